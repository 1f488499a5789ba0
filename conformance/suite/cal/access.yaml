language: cal
cases:
  - name: hidden-members-cannot-be-written
    program: |
      o = {@#a = 1, @-b = 2, a + b}
      o.a = 5
      o.b = 1 / 0
      $o
    expect: {stdout: "(E) access denied\n(E) access denied\n3\n", status: ok}
  - name: a-mark-may-stand-apart
    program: |
      @- n = 1
      @# m := 2
      ${`(n, m)}
    expect: {stdout: "`(_, 2)\n", status: ok}
  - name: declaration-keeps-the-value
    program: |
      n := 1
      @-n
      n
      n = 2
    expect: {stdout: "1\n(E) n is a constant symbol\n", status: ok}
  - name: declaration-of-an-unbound-name
    program: |
      @#n
      {n}.n
    expect: {stdout: "(E) access denied\n", status: ok}
  - name: later-marks-do-not-reach-an-object
    program: |
      n = 1
      o = {n}
      @-n
      o.n
      p = {n}
      @+n
      p.n
      $p
      {n}.n
    expect: {stdout: "1\n(E) access denied\n(E) undefined\n1\n", status: ok}
  - name: unmarked-substitution-is-public
    program: |
      @-n = 1
      n = 2
      {n}.n
    expect: {stdout: "2\n", status: ok}
  - name: round-brackets-see-private-names
    program: |
      @-n = 1
      (m = n + 1, m)
    expect: {stdout: "2\n", status: ok}
  - name: declaration-stays-inside-its-bracket
    program: |
      n = 1
      (@-n, `(n, ${n}))
      ${n}
    expect: {stdout: "`(1, _)\n1\n", status: ok}
  - name: functions-do-not-capture-private-names
    program: |
      @-n = 1
      (a -> (a + n)) 1
    expect: {stdout: "(E) undefined\n", status: ok}
  - name: private-name-can-be-a-parameter
    program: |
      @-n = 1
      (n -> (n + 1)) 5
    expect: {stdout: "6\n", status: ok}
  - name: protected-names-are-captured-at-any-depth
    program: |
      @#n = 1
      o = {inner = {n + 1}}
      $o.inner
      o.inner.n
    expect: {stdout: "2\n(E) access denied\n", status: ok}
  - name: public-member-made-from-a-private-one
    program: |
      o = {@-secret = 21, answer = secret * 2, peek = {secret}}
      o.answer
      $o.peek
    expect: {stdout: "42\n(E) undefined\n", status: ok}
  - name: the-last-mark-in-a-body-counts
    program: |
      o = {a = 1, @-a, @-b = 2, b = 3, @#c = 4, @+c}
      o.a
      `(o.b, o.c)
    expect: {stdout: "(E) access denied\n`(3, 4)\n", status: ok}
  - name: a-body-declares-a-captured-name
    program: |
      n = 1
      @#m = 2
      o = {@-n, @+m}
      o.n
      o.m
    expect: {stdout: "(E) access denied\n2\n", status: ok}
  - name: only-names-take-marks
    program: |
      @#(n)
      @+5
      @-o.k = 1
      @+{a,b*2}
      @#:s = 1
    expect:
      stdout: |
        (E) (n) is not a symbol
        (E) 5 is not a symbol
        (E) o.k is not a symbol
        (E) {a, b * 2} is not a symbol
        (E) :s is not a symbol
      status: ok
  - name: member-made-public-after-its-definition
    program: |
      o = {@-n = 1, @+n}
      o.n
      o.n
    expect: {stdout: "1\n1\n", status: ok}
