language: cal
cases:
  - name: spacing-is-normalised
    program: |
      { a+b ,c*d }
      {a=1,@-b:=2,$a,o.k,f(a),:s,`(a,2.50)}
    expect:
      stdout: |
        {a + b, c * d}
        {a = 1, @-b := 2, $a, o.k, f a, :s, `(a, 2.5)}
      status: ok
  - name: only-needed-brackets-stay
    program: |
      {((a * b)) + (c)}
      {(a + b) * c}
      {(a - b) - (c - d)}
      {a / (b * c)}
    expect:
      stdout: |
        {a * b + c}
        {(a + b) * c}
        {a - b - (c - d)}
        {a / (b * c)}
      status: ok
  - name: brackets-around-applications
    program: |
      {(f a) (g b) + (h c)}
      {$(f a)}
      {($o).k}
    expect: {stdout: "{f a (g b) + h c}\n{$(f a)}\n{($o).k}\n", status: ok}
  - name: brackets-of-several-items-stay
    program: |
      {(a, b) + ()}
    expect: {stdout: "{(a, b) + ()}\n", status: ok}
  - name: captured-literals-show-their-values
    program: |
      n = 0 - 2
      c = "c"
      l = `(1.5)
      s = :other
      {`(n, c, l, s)}
    expect: {stdout: "{`(-2, \"c\", `(1.5), :other)}\n", status: ok}
  - name: other-names-stay
    program: |
      f = a -> (a)
      o = {1}
      none = _
      @-hidden = 1
      {`(f, o, none, hidden, unknown)}
    expect: {stdout: "{`(f, o, none, hidden, unknown)}\n", status: ok}
  - name: locals-and-parameters-stay
    program: |
      a = 1
      b = 2
      {a = b, a}
      a -> (a + b)
      {a + (a = 5, a)}
      {`(a, a -> a)}
    expect:
      stdout: |
        {a = 2, a}
        :a -> (a + 2)
        {1 + (a = 5, a)}
        {`(1, :a -> a)}
      status: ok
  - name: written-members-show
    program: |
      o = {a + b}
      o.a = 1
      o
    expect: {stdout: "{1 + b}\n", status: ok}
  - name: arguments-show-their-expression
    program: |
      n = 4
      f = v -> {v * v}
      f (n + m)
      (w -> (f (w / 2))) 9
    expect: {stdout: "{(4 + m) * (4 + m)}\n{9 / 2 * (9 / 2)}\n", status: ok}
  - name: captured-transient-shows-its-body
    program: |
      t = [2 + 3]
      {t}
      {t * 4}
    expect: {stdout: "{2 + 3}\n{(2 + 3) * 4}\n", status: ok}
  - name: forced-lazy-object-shows-its-body
    program: |
      l = {2 + 3}
      [$l]
      [4 * $(l)]
    expect: {stdout: "[2 + 3]\n[4 * (2 + 3)]\n", status: ok}
  - name: body-of-several-items-shows-in-round-brackets
    program: |
      t = [k = 2, k]
      {t + 1}
    expect: {stdout: "{(k = 2, k) + 1}\n", status: ok}
  - name: function-is-not-expanded
    program: |
      f = a -> {a}
      [$f]
    expect: {stdout: "[$f]\n", status: ok}
  - name: a-name-being-expanded-stays
    program: |
      u = [u + 1]
      u = [u * 2]
      {u}
    expect: {stdout: "{u * 2}\n", status: ok}
  - name: an-object-inside-its-own-list
    program: |
      o = {l}
      o.l = `(o)
      o
    expect: {stdout: "{`({l})}\n", status: ok}
  - name: functions
    program: |
      a -> b -> a + b
      a -> (a + 1)
      a -> [a]
      {a} <- a
      (a -> b -> (a + b)) 1
    expect:
      stdout: |
        :a -> :b -> (a + b)
        :a -> (a + 1)
        :a -> [a]
        :a -> {a}
        :b -> (1 + b)
      status: ok
  - name: function-made-over-a-name
    program: |
      t = [a + b]
      f = b -> t
      a -> f
      f 1
    expect: {stdout: ":a -> :b -> t\n[a + 1]\n", status: ok}
  - name: sections
    program: |
      (2 * 3 *)
      ("ab" +)
      {(a + 1 +)}
    expect: {stdout: "(6 *)\n(`(\"a\", \"b\") +)\n{(a + 1 +)}\n", status: ok}
  - name: strings-in-a-body
    program: |
      {"ab" + "c"}
    expect: {stdout: "{`(\"a\", \"b\") + \"c\"}\n", status: ok}
