language: cal
cases:
  - name: binding-over-a-lazy-object
    program: |
      o = {a * b}
      f = a -> b -> o
      f 2 3
      $(f 2 3)
      o
    expect: {stdout: "{2 * 3}\n6\n{a * b}\n", status: ok}
  - name: binding-over-a-transient-object
    program: |
      t = [a + 1]
      f = t <- a
      f 2
    expect: {stdout: "[2 + 1]\n", status: ok}
  - name: binding-over-a-function
    program: |
      f = b -> (a - b)
      g = a -> f
      g 10 1
      g
    expect: {stdout: "9\n:a -> :b -> (a - b)\n", status: ok}
  - name: binding-over-a-section
    program: |
      s = (2 *)
      f = ignored -> s
      f 0 4
      f
    expect: {stdout: "8\n:ignored -> (2 *)\n", status: ok}
  - name: binding-over-a-plain-name
    program: |
      n = 5
      f = a -> n
      f 1
    expect: {stdout: "5\n", status: ok}
  - name: binding-over-a-parameter
    program: |
      o = {1}
      same = o -> o
      same 4
      first = o -> b -> o
      first 4 5
    expect: {stdout: "4\n4\n", status: ok}
  - name: binding-over-a-supplied-parameter
    program: |
      keep = o -> (b -> o)
      keep {b} 5
    expect: {stdout: "{b}\n", status: ok}
  - name: binding-over-a-member-is-ordinary
    program: |
      box = {o = {a}}
      f = a -> box.o
      f 1
    expect: {stdout: "{a}\n", status: ok}
  - name: binding-copies-the-table
    program: |
      o = {a + k}
      o.k = 1
      f = a -> o
      o.k = 20
      f.k = 300
      `($(f 1), o.k)
    expect: {stdout: "`(301, 20)\n", status: ok}
  - name: argument-replaces-a-captured-value
    program: |
      a = 1
      o = {a}
      $((a -> o) 2)
    expect: {stdout: "2\n", status: ok}
  - name: binding-a-constant-of-the-object
    program: |
      o = (k := 1, {k})
      k -> o
    expect: {stdout: "(E) k is a constant symbol\n", status: ok}
  - name: freeing-a-later-parameter
    program: |
      f = a -> b -> c -> `(a, b, c)
      (b >- f) 1 3
      f 1 2 3
    expect: {stdout: "`(1, _, 3)\n`(1, 2, 3)\n", status: ok}
  - name: freed-name-has-its-captured-value
    program: |
      b = 7
      f = a -> b -> (a * b)
      b = 0
      (f -< b) 2
    expect: {stdout: "14\n", status: ok}
  - name: freeing-two
    program: |
      f = a -> b -> c -> {`(a, b, c)}
      a >- c >- f
      f -< a -< b
    expect: {stdout: ":b -> {`(a, b, c)}\n:c -> {`(a, b, c)}\n", status: ok}
  - name: freeing-the-last-parameter
    program: |
      n = 3
      n >- n -> (n + 1)
      n >- n -> {n + 1}
      n >- n -> [n + 1]
    expect: {stdout: "4\n{3 + 1}\n[3 + 1]\n", status: ok}
  - name: freeing-what-is-no-parameter
    program: |
      f = a -> (a)
      (z >- f) 2
      z >- 5
      z >- {1}
    expect: {stdout: "2\n5\n{1}\n", status: ok}
  - name: freeing-nothing-makes-no-copy
    program: |
      o = {}
      p = z >- o
      p.k = 1
      o.k
    expect: {stdout: "1\n", status: ok}
  - name: moving-a-parameter-to-the-front
    program: |
      f = a -> b -> (a - b)
      g = b -> b >- f
      g 1 10
    expect: {stdout: "9\n", status: ok}
  - name: binding-over-a-freeing-of-a-plain-value
    program: |
      (a -> z >- 5) 1
    expect: {stdout: "5\n", status: ok}
