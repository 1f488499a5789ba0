language: cal
cases:
  - name: forcing-each-kind
    program: |
      $(2 + 3)
      $[2 + 3]
      ${2 + 3}
    expect: {stdout: "5\n5\n5\n", status: ok}
  - name: forcing-plain-values
    program: |
      $2.5
      $"a"
      $`({1})
      $_
    expect: {stdout: "2.5\n\"a\"\n`({1})\n(E) undefined\n", status: ok}
  - name: empty-objects
    program: |
      {}
      []
      $[]
    expect: {stdout: "{}\n[]\n(E) undefined\n", status: ok}
  - name: body-is-not-evaluated-when-it-is-made
    program: |
      l = {1 / 0}
      t = [1 / 0]
      l
      t
    expect: {stdout: "{1 / 0}\n(E) division by zero\n", status: ok}
  - name: transient-runs-once
    program: |
      t = [[4 + 4]]
      t
      $t
      t + 1
    expect: {stdout: "[4 + 4]\n8\n(E) invalid operand\n", status: ok}
  - name: round-brackets-do-not-run-a-transient
    program: |
      ([4 + 4])
    expect: {stdout: "[4 + 4]\n", status: ok}
  - name: substitution-stores-the-result-of-a-transient
    program: |
      t = [[4 + 4]]
      u = t
      u
    expect: {stdout: "8\n", status: ok}
  - name: forcing-a-transient-name-evaluates-twice
    program: |
      t = [{4 + 4}]
      t
      $t
    expect: {stdout: "{4 + 4}\n8\n", status: ok}
  - name: transient-runs-on-every-naming
    program: |
      counter = {}
      counter.n = 0
      next = [counter.n = counter.n + 1, counter.n]
      `(next, next, next)
    expect: {stdout: "`(1, 2, 3)\n", status: ok}
  - name: transient-takes-a-snapshot
    program: |
      n = 1
      t = [n + 1]
      n = 10
      t
    expect: {stdout: "2\n", status: ok}
  - name: later-definitions-are-unseen
    program: |
      o = {late}
      late = 1
      $o
    expect: {stdout: "(E) undefined\n", status: ok}
  - name: nested-objects-are-captured-through
    program: |
      n = 3
      o = {{[n * n]}}
      n = 4
      $$$o
    expect: {stdout: "9\n", status: ok}
  - name: an-object-sees-the-earlier-holder-of-its-name
    program: |
      t = [1]
      t = [t * 2]
      t = [t * 2]
      t
    expect: {stdout: "4\n", status: ok}
  - name: every-run-starts-afresh
    program: |
      n = 0
      o = {n = n + 1, n}
      `($o, $o, n)
    expect: {stdout: "`(1, 1, 0)\n", status: ok}
  - name: inner-object-captures-locals
    program: |
      o = {k = 6, {k * 7}}
      $$o
    expect: {stdout: "42\n", status: ok}
  - name: captured-object-is-shared
    program: |
      o = {}
      view = [o.k]
      o.k = 5
      view
    expect: {stdout: "5\n", status: ok}
  - name: forcing-takes-missing-arguments-from-the-table
    program: |
      n = 5
      f = n -> (n + 1)
      $f
      g = m -> {`(m, n)}
      $g
    expect: {stdout: "6\n`(_, 5)\n", status: ok}
  - name: forcing-a-section
    program: |
      $(1 +)
    expect: {stdout: "(E) undefined\n", status: ok}
