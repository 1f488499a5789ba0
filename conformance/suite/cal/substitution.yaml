language: cal
cases:
  - name: a-name-can-be-reset
    program: |
      n = 1
      n = "z"
      n
    expect: {stdout: "\"z\"\n", status: ok}
  - name: a-failed-substitution-changes-nothing
    program: |
      n = 1
      n = 1 / 0
      n := missing + 1
      n = n + 1
      n
    expect: {stdout: "(E) division by zero\n(E) undefined\n2\n", status: ok}
  - name: nil-can-be-stored
    program: |
      n = 1
      n = _
      n
      `(n)
    expect: {stdout: "(E) undefined\n`(_)\n", status: ok}
  - name: nil-takes-no-value
    program: |
      _ := 5
      _ = 6
      `(_)
    expect: {stdout: "`(_)\n", status: ok}
  - name: right-side-of-nil-is-evaluated
    program: |
      _ = 1 / 0
    expect: {stdout: "(E) division by zero\n", status: ok}
  - name: constant-freezes-an-existing-name
    program: |
      n = 1
      n := 2
      n = 3
      n
    expect: {stdout: "(E) n is a constant symbol\n2\n", status: ok}
  - name: target-is-checked-before-the-right-side
    program: |
      c := 1
      c = 1 / 0
      1 = 1 / 0
    expect: {stdout: "(E) c is a constant symbol\n(E) invalid substitution\n", status: ok}
  - name: right-side-freezes-the-target
    program: |
      c = c := 1
      c
    expect: {stdout: "(E) c is a constant symbol\n1\n", status: ok}
  - name: constant-inside-round-brackets
    program: |
      c := 1
      (c = 2, c)
    expect: {stdout: "(E) c is a constant symbol\n", status: ok}
  - name: constant-inside-an-object
    program: |
      c := 1
      ${c = 2, c}
    expect: {stdout: "(E) c is a constant symbol\n", status: ok}
  - name: constant-is-no-parameter
    program: |
      c := 1
      c -> (c)
      a -> c -> (a)
      ${c -> (1)}
    expect:
      stdout: |
        (E) c is a constant symbol
        (E) c is a constant symbol
        (E) c is a constant symbol
      status: ok
  - name: constant-made-later-does-not-reach-an-object
    program: |
      o = {c = 2, c}
      c := 1
      $o
    expect: {stdout: "2\n", status: ok}
  - name: local-constant-ends-with-its-bracket
    program: |
      (c := 1, c)
      c = 2
      c
    expect: {stdout: "1\n2\n", status: ok}
  - name: copy-of-a-constant-is-free
    program: |
      c := 1
      d = c
      d = 2
      d
    expect: {stdout: "2\n", status: ok}
  - name: invalid-targets
    program: |
      (n) = 1
      {n} = 1
      a + b = 1
      f n := 1
    expect:
      stdout: |
        (E) invalid substitution
        (E) invalid substitution
        (E) invalid substitution
        (E) invalid substitution
      status: ok
  - name: substitution-in-brackets-is-a-line-with-a-result
    program: |
      (n = 1)
    expect: {stdout: "(E) undefined\n", status: ok}
  - name: round-brackets-hide-their-substitutions
    program: |
      n = 1
      (n = n + 1, (n = n * 10, n) + n)
      n
    expect: {stdout: "22\n1\n", status: ok}
  - name: an-error-leaves-the-inner-scope
    program: |
      n = 1
      (n = 2, 1 / 0)
      n
    expect: {stdout: "(E) division by zero\n1\n", status: ok}
  - name: earlier-items-may-be-nil
    program: |
      (_, missing, 3)
    expect: {stdout: "3\n", status: ok}
  - name: an-error-in-an-earlier-item-ends-the-line
    program: |
      (1 / 0, 3)
    expect: {stdout: "(E) division by zero\n", status: ok}
