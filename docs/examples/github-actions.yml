# For an implementer's repository, as .github/workflows/conform.yml. It has not been run on GitHub.
# Set the repository variable CONFORM_GIT to conform's git URL, and change the lines marked "yours".
name: conform
on: [push, pull_request]

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      LANGUAGE: sympl # yours
      INTERPRETER: ./build/interpreter # yours
    steps:
      - uses: actions/checkout@v4
      - run: make # yours
      # Judging and fuzzing need no z3.
      - run: cargo install --locked --no-default-features --git "${{ vars.CONFORM_GIT }}" conform
      - run: >
          conform run --lang "$LANGUAGE" --shard ${{ matrix.shard }}/4 --any-readings
          --json run-${{ matrix.shard }}.json -- "$INTERPRETER" {file}
      - if: ${{ !cancelled() }}
        run: >
          conform fuzz --lang "$LANGUAGE" --shard ${{ matrix.shard }}/4 --seed ${{ github.run_id }}
          --duration 120 --out findings --json fuzz-${{ matrix.shard }}.json -- "$INTERPRETER" {file}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: |
            run-*.json
            fuzz-*.json
            findings

  whole:
    if: ${{ !cancelled() }}
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: cargo install --locked --no-default-features --git "${{ vars.CONFORM_GIT }}" conform
      - run: conform merge run-*.json
      - if: ${{ !cancelled() }}
        run: conform merge fuzz-*.json
