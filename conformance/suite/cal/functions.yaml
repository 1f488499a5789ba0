language: cal
cases:
  - name: bare-body
    program: |
      f = n -> n * 2 + 1
      f 4
    expect: {stdout: "9\n", status: ok}
  - name: body-of-several-items
    program: |
      f = n -> (m = n + 1, m * m)
      f 2
    expect: {stdout: "9\n", status: ok}
  - name: lazy-body-is-returned
    program: |
      f = n -> {n + 1}
      f 2
      $(f 2)
    expect: {stdout: "{2 + 1}\n3\n", status: ok}
  - name: returned-transient-is-no-operand
    program: |
      f = n -> [n + 1]
      f 2 + 1
    expect: {stdout: "(E) invalid operand\n", status: ok}
  - name: partial-application-leaves-the-function-alone
    program: |
      f = a -> b -> (a - b)
      g = f 10
      h = f 20
      `(g 1, h 1, f 3 1)
    expect: {stdout: "`(9, 19, 2)\n", status: ok}
  - name: right-arrows-add-outwards
    program: |
      f = (a - b) <- a <- b
      f 1 10
    expect: {stdout: "9\n", status: ok}
  - name: parameter-hides-a-name
    program: |
      n = 1
      (n -> (n)) 2
      n
    expect: {stdout: "2\n1\n", status: ok}
  - name: repeated-parameter-takes-the-later-argument
    program: |
      (n -> n -> (n)) 1 2
    expect: {stdout: "2\n", status: ok}
  - name: nil-as-a-parameter
    program: |
      (_ -> `(_)) 1
    expect: {stdout: "`(_)\n", status: ok}
  - name: substitution-for-a-parameter-is-local
    program: |
      n = 1
      f = p -> (p = p + 1, p)
      `(f n, n)
    expect: {stdout: "`(2, 1)\n", status: ok}
  - name: too-many-arguments
    program: |
      (n -> (n)) 1 2
      {1} 2
      :f 2
      `(1) 0
    expect:
      stdout: |
        (E) too many arguments
        (E) too many arguments
        (E) too many arguments
        (E) too many arguments
      status: ok
  - name: applying-nil
    program: |
      missing 1 (1 / 0)
      `(_ 1)
    expect: {stdout: "(E) undefined\n`(_)\n", status: ok}
  - name: transient-may-give-the-function
    program: |
      t = [n -> (n + 1)]
      t 1
    expect: {stdout: "2\n", status: ok}
  - name: argument-is-evaluated-on-each-use
    program: |
      c = {}
      c.n = 0
      twice = v -> `(v, v)
      twice (c.n = c.n + 1, c.n)
    expect: {stdout: "`(1, 2)\n", status: ok}
  - name: argument-keeps-the-callers-names
    program: |
      n = 1
      f = v -> (n = 100, v + n)
      f (n + 1)
    expect: {stdout: "102\n", status: ok}
  - name: argument-takes-a-snapshot
    program: |
      n = 1
      g = (a -> b -> (a + b)) (n * 2)
      n = 50
      g 0
    expect: {stdout: "2\n", status: ok}
  - name: argument-sees-private-names
    program: |
      @-n = 4
      (v -> (v + 1)) n
    expect: {stdout: "5\n", status: ok}
  - name: nil-can-be-passed
    program: |
      (v -> `(v)) _
    expect: {stdout: "`(_)\n", status: ok}
  - name: parameter-runs-a-transient
    program: |
      (v -> (v + 1)) [2]
    expect: {stdout: "3\n", status: ok}
  - name: passing-a-transient-on-runs-it-once
    program: |
      t = [[2 + 2]]
      same = v -> (v)
      same t
      (w -> (same w)) t
    expect: {stdout: "[2 + 2]\n[2 + 2]\n", status: ok}
  - name: no-recursion-by-name
    program: |
      f = n -> (f n)
      f 1
    expect: {stdout: "(E) undefined\n", status: ok}
  - name: closure
    program: |
      adder = a -> (b -> (a + b))
      add3 = adder 3
      add3 4
    expect: {stdout: "7\n", status: ok}
  - name: sections-of-each-operator
    program: |
      (8 -) 2
      (8 /) 2
      (8 %) 3
      ("a" +) "b"
    expect: {stdout: "6\n4\n2\n`(\"a\", \"b\")\n", status: ok}
  - name: section-takes-all-that-precedes-its-operator
    program: |
      (2 * 3 +) 1
      (9 - 3 -) 1
      (2 * 3 *) 2
    expect: {stdout: "7\n5\n12\n", status: ok}
  - name: section-evaluates-its-operand-at-once
    program: |
      s = (1 / 0 +)
      n = 2
      s = (n *)
      n = 3
      s 5
    expect: {stdout: "(E) division by zero\n10\n", status: ok}
  - name: section-takes-one-argument
    program: |
      (1 +) 2 3
    expect: {stdout: "(E) too many arguments\n", status: ok}
  - name: section-as-an-argument
    program: |
      twice = f -> v -> (f (f v))
      twice (3 *) 2
    expect: {stdout: "18\n", status: ok}
  - name: forced-section-gets-nil
    program: |
      $(2 *)
    expect: {stdout: "(E) undefined\n", status: ok}
    otherwise:
      cal.nil-operand=ignored: {stdout: "2\n", status: ok}
  - name: nil-is-no-unbound-name
    program: |
      _ + 1
      q + 1
    expect: {stdout: "(E) undefined\n(E) undefined\n", status: ok}
    otherwise:
      cal.unbound-name=inert: {stdout: "(E) undefined\nq + 1\n", status: ok}
