language: cal
cases:
  - name: members-of-a-transient-map
    program: |
      m = [a = 1, b = a + 1]
      m.b
      m.c = 3
      m.c
    expect: {stdout: "2\n3\n", status: ok}
  - name: only-the-needed-definitions-run
    program: |
      o = {a = 1, 1 / 0, b = 2, c = 1 / 0, d = 4}
      o.b
      o.c
      o.d
    expect: {stdout: "2\n(E) division by zero\n(E) division by zero\n", status: ok}
  - name: last-definition-counts
    program: |
      o = {a = 1, b = a, a = a + 10}
      `(o.a, o.b)
    expect: {stdout: "`(11, 1)\n", status: ok}
  - name: definition-hides-a-captured-value
    program: |
      a = 1
      o = {a = a + 1}
      `(o.a, o.a)
    expect: {stdout: "`(2, 2)\n", status: ok}
  - name: definitions-in-inner-brackets-are-no-members
    program: |
      o = {(a = 1), {b = 2}}
      `(o.a, o.b)
    expect: {stdout: "`(_, _)\n", status: ok}
  - name: member-writes-are-no-definitions
    program: |
      log = {}
      o = {log.seen = 1, a = 2}
      `(o.a, log.seen)
    expect: {stdout: "`(2, _)\n", status: ok}
  - name: a-member-is-remembered
    program: |
      o = {b = a + 1}
      o.a = 1
      o.b
      o.a = 50
      o.b
    expect: {stdout: "2\n2\n", status: ok}
  - name: a-remembered-member-does-not-change-runs
    program: |
      n = 0
      o = {n = n + 1, n}
      o.n
      $o
    expect: {stdout: "1\n1\n", status: ok}
  - name: nested-maps
    program: |
      o = {inner = {}}
      o.inner.k = 4
      o.inner.k
    expect: {stdout: "4\n", status: ok}
  - name: a-written-member-wins
    program: |
      o = {a = 1}
      o.a
      o.a = 2
      o.a
    expect: {stdout: "1\n2\n", status: ok}
  - name: the-body-overrides-a-written-member-when-it-runs
    program: |
      o = {a = 1, a + b}
      o.a = 10
      o.b = 5
      $o
    expect: {stdout: "6\n", status: ok}
  - name: unmentioned-names-are-no-members
    program: |
      n = 1
      {2}.n
      {n}.n
    expect: {stdout: "(E) undefined\n1\n", status: ok}
  - name: member-that-holds-a-transient-runs
    program: |
      o = {t = [2 * 3]}
      o.u = [4 * 5]
      `(o.t, o.t, o.u)
    expect: {stdout: "`(6, 6, 20)\n", status: ok}
  - name: member-left-of-a-dot-is-not-run
    program: |
      o = {t = [k = 1]}
      o.u = [k = 2]
      `(o.t.k, o.u.k)
    expect: {stdout: "`(1, 2)\n", status: ok}
  - name: parameter-left-of-a-dot-is-not-run
    program: |
      m = [k = 1]
      get = o -> (o.k)
      `(get m, get [k = 2])
    expect: {stdout: "`(1, 2)\n", status: ok}
  - name: bracketed-name-left-of-a-dot-is-run
    program: |
      t = [k = 1, {k = 2}]
      `(t.k, (t).k)
    expect: {stdout: "`(1, 2)\n", status: ok}
  - name: two-names-share-one-object
    program: |
      a = {}
      b = a
      b.k = 1
      a.k
    expect: {stdout: "1\n", status: ok}
  - name: a-function-writes-through-its-argument
    program: |
      o = {}
      set = target -> (target.k = 9, 0)
      set o
      o.k
    expect: {stdout: "0\n9\n", status: ok}
  - name: members-depend-on-the-argument
    program: |
      make = v -> {k = v}
      make.k
      `((make 1).k, (make 2).k, (make 3).v)
    expect: {stdout: "(E) undefined\n`(1, 2, 3)\n", status: ok}
  - name: members-of-plain-values-are-lost
    program: |
      n = 1
      n.k = 2
      `(n, n.k, (1).k, :s.k)
    expect: {stdout: "`(1, _, _, _)\n", status: ok}
  - name: a-lost-write-still-evaluates
    program: |
      _.k = 1 / 0
    expect: {stdout: "(E) division by zero\n", status: ok}
  - name: literals-have-no-members
    program: |
      7.k
      2.5.k = 1
      "q".k
      `(1, 2).k = 1
    expect:
      stdout: |
        (E) 7 is a literal value
        (E) 2.5 is a literal value
        (E) "q" is a literal value
        (E) `(1, 2) is a literal value
      status: ok
  - name: constant-member
    program: |
      o = {}
      o.k := 1
      o.k = 2
      o.k
    expect: {stdout: "(E) k is a constant symbol\n1\n", status: ok}
  - name: member-that-the-body-makes-constant
    program: |
      o = {k := 1}
      o.k = 2
      o.k
      o.k = 2
    expect:
      stdout: |
        (E) k is a constant symbol
        1
        (E) k is a constant symbol
      status: ok
  - name: captured-constant-member
    program: |
      k := 1
      o = {k}
      o.k = 2
    expect: {stdout: "(E) k is a constant symbol\n", status: ok}
  - name: constant-name-of-a-map-that-changes
    program: |
      o := {}
      o.k = 2
      o.k
    expect: {stdout: "2\n", status: ok}
  - name: an-object-may-hold-itself
    program: |
      o = {}
      o.me = o
      o.k = 3
      o.me.me.me.k
    expect: {stdout: "3\n", status: ok}
