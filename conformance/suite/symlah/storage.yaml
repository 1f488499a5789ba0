language: symlah
cases:
  - name: assign-survives
    program: |
      <assign X 'a' '' 'b'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a|x=|x=b\n"}
  - name: append-on-a-second-run
    program: |
      <assign x 'a'>
      <output x>
    expect: {stdout: "x=a\n"}
    then:
      - expect: {stdout: "x=a|x=a\n"}
      - expect: {stdout: "x=a|x=a|x=a\n"}
  - name: indexed-assign-repeats-cleanly
    program: |
      <assign x[1] 'a'>
      <output x>
    expect: {stdout: "x=a\n"}
    then:
      - expect: {stdout: "x=a\n"}
  - name: result-is-not-stored
    program: |
      x<count y>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: result-hides-but-keeps-the-stored-copy
    program: |
      <assign x 'a' 'b'>
      x<count y>
      <output x>
    expect: {stdout: "x=0|x=b\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a|x=b\n"}
  - name: empty-result-hides-the-stored-copy
    program: |
      <assign x 'a'>
      x<equal 'a' 'b'>
      <output x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: loop-variable-is-not-stored
    program: |
      <for x [1 to 2] 'idle'>
    files:
      idle: |
        <exit '1'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: alias-is-not-stored
    program: |
      <assign y 'a'>
      x<deref 'y'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: assign-stores-the-whole-variable
    program: |
      <assign x 'b'>
    input: "x=a"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a|x=b\n"}
  - name: discard-stores-the-rest
    program: |
      <discard x[1]>
    input: "x=a|x=b"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=b\n"}
  - name: discard-of-no-slot-stores-too
    program: |
      <discard x[9]>
    input: "x=a"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: discard-survives
    program: |
      <assign x 'a'>
      <discard x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: substitute-stores-on-a-hit
    program: |
      <substitute x 's/a/z/'>
    input: "x=a|x=b"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=z|x=b\n"}
  - name: substitute-stores-nothing-on-a-miss
    program: |
      <substitute x 's/q/z/'>
    input: "x=a"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: write-through-an-alias-stores-the-target
    program: |
      a<deref 'x'>
      <assign a 'v'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=v\n"}
  - name: persist-stores-once
    program: |
      x<add '1' '1'>
      <persist x>
      x<add x '1'>
      <output x>
    expect: {stdout: "x=3\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=2\n"}
  - name: persist-of-a-stored-variable
    program: |
      <assign x 'a'>
      <persist x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: persist-of-an-empty-result
    program: |
      <assign x 'a'>
      x<last>
      <persist x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: persist-several
    program: |
      <persist x y>
    input: "x=1|y=2|z=3"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x y z>
        expect: {stdout: "x=1|y=2\n"}
  - name: persist-stores-the-alias
    program: |
      x<deref 'y[2]'>
      <persist x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        input: "y=a|y=b"
        expect: {stdout: "x=b\n"}
      - program: |
          <assign x 'z'>
          <output y>
        expect: {stdout: "y=|y=z\n"}
  - name: input-hides-for-one-run
    program: |
      <assign x 'old'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        input: "x=new"
        expect: {stdout: "x=new\n"}
      - program: |
          <output x>
        expect: {stdout: "x=old\n"}
  - name: write-over-input-replaces-the-stored-copy
    program: |
      <assign x 'a' 'b' 'c'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <assign x 'e'>
        input: "x=d"
        expect: {stdout: "\n"}
      - program: |
          <output x>
        expect: {stdout: "x=d|x=e\n"}
  - name: writes-before-a-failure-stay
    program: |
      <assign x 'a'>
      <divide '1' '0'>
      <assign x 'b'>
    expect: {status: failed, error: symlah/zero-divisor}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: links-survive
    program: |
      <assign c 'a' 'b'>
      <associate p[1] c[2]>
    expect: {stdout: "\n"}
    then:
      - program: |
          <assign r p[1].c>
          <dissociate p c>
          <output r>
        expect: {stdout: "r=b\n"}
      - program: |
          s<relations p>
          <output s>
        expect: {stdout: "\n"}
  - name: long-stored-variable
    program: |
      <for v [1 to 150] 'log'>
      <discard r[60 to 70]>
      <assign r[200] 'z'>
    files:
      log: |
        <assign r v>
    expect: {stdout: "\n"}
    then:
      - program: |
          n<count r>
          <assign s r[59, 60, 139, 140, 200]>
          <output n s>
        expect: {stdout: "n=200|s=59|s=71|s=150|s=|s=z\n"}
  - name: unique-is-not-stored
    program: |
      <unique x>
      <assign x 'a'>
      <output x>
    expect: {stdout: "x=a\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
  - name: unique-keeps-the-stored-values
    program: |
      <assign x 'a'>
      <unique x>
      <assign x 'b'>
      <output x>
    expect: {stdout: "x=a|x=b\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: discard-of-a-unique-spares-the-stored-copy
    program: |
      <assign x 'a'>
      <unique x>
      <discard x>
      <output x>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: stored-copy-is-put-back-after-a-failure
    program: |
      <assign x 'a'>
      <unique x>
      <linkif '1' 'bad'>
    files:
      bad: |
        <assign x 'b'>
        <divide '1' '0'>
    expect: {status: failed, error: symlah/zero-divisor}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: unique-hides-the-stored-copy-from-callees
    program: |
      <assign x 'a'>
      <unique x>
      <linkif '1' 'peek'>
      <for i [1] 'peek'>
      <output seen>
    files:
      peek: |
        <assign seen x>
    expect: {stdout: "\n"}
  - name: unique-twice-is-unique-once
    program: |
      <assign x 'a'>
      <linkif '1' 'twice'>
      <output x>
    files:
      twice: |
        <unique x x>
        <assign x 'b'>
        <unique x>
    expect: {stdout: "x=a\n"}
  - name: callees-share-their-own-variable
    program: |
      <assign x 'a'>
      <unique x>
      <linkif '1' 'write'>
      <linkif '1' 'peek'>
      <output x seen>
    files:
      write: |
        <assign x 'b'>
      peek: |
        <assign seen x>
    expect: {stdout: "x=a|seen=b\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a\n"}
  - name: unique-in-a-callee-is-not-handed-back
    program: |
      <linkif '1' 'own'>
      <output x seen>
    input: "x=1"
    files:
      own: |
        x<add x '1'>
        <unique x>
        <assign seen x>
    expect: {stdout: "x=1|seen=2\n"}
  - name: unique-is-not-overwritten-on-return
    program: |
      <linkif '1' 'middle'>
      <output x seen>
    input: "x=1"
    files:
      middle: |
        <unique x>
        <linkif '1' 'inner'>
        <assign seen x>
      inner: |
        x<add '4' '5'>
    expect: {stdout: "x=1|seen=1\n"}
  - name: unique-ends-with-its-call
    program: |
      <assign x 'a'>
      <linkif '1' 'own'>
      <assign x 'c'>
      <output x>
    files:
      own: |
        <unique x>
        <assign x 'b'>
    expect: {stdout: "x=a|x=c\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=a|x=c\n"}
  - name: persist-lets-callees-read-a-unique
    program: |
      <assign x 'old'>
      <unique x>
      <assign x[1] 'new'>
      <persist x>
      <assign x 'private'>
      <linkif '1' 'peek'>
      <output seen x>
    files:
      peek: |
        <assign seen x>
    expect: {stdout: "seen=new|x=new|x=private\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=new\n"}
  - name: persisted-unique-is-put-back
    program: |
      <unique x>
      <assign x 'mine'>
      <persist x>
      <linkif '1' 'write'>
    files:
      write: |
        <assign x 'theirs'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        expect: {stdout: "x=mine\n"}
  - name: unique-alias-stays-private
    program: |
      x<deref 'y'>
      <unique x>
      <assign x 'a'>
      <linkif '1' 'peek'>
      <output y seen>
    files:
      peek: |
        <assign seen x>
    expect: {stdout: "y=a\n"}
  - name: unique-sets-a-stored-alias-aside
    program: |
      <assign y 'a'>
      x<deref 'y'>
      <persist x>
      <unique x>
      <linkif '1' 'peek'>
      <output x seen>
    files:
      peek: |
        <assign seen x>
    expect: {stdout: "x=a\n"}
  - name: unique-loop-variable-is-still-passed
    program: |
      <unique x>
      <for x [1 to 2] 'peek'>
      <output seen x>
    files:
      peek: |
        <assign seen x>
    expect: {stdout: "seen=1|seen=2|x=2\n"}
  - name: long-variable-is-edited-in-later-runs
    program: |
      <assign x[2500] 'end'>
      <assign x[1024, 1025] 'a' 'b'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <assign x 'more'>
          <assign x[3] 'c'>
          <assign r x[1025, 2501, 3]>
          <output r>
        expect: {stdout: "r=b|r=more|r=c\n"}
      - program: |
          <discard x[1 to 2] r>
        expect: {stdout: "\n"}
      - program: |
          n<count x>
          r<less '' x>
          <output n r>
        expect: {stdout: "n=2499|r=x[1]|r=x[1022]|r=x[1023]|r=x[2498]|r=x[2499]\n"}
