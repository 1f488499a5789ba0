language: cal
cases:
  - name: symbol-object-is-not-read
    program: |
      :nowhere
      $:nowhere
    expect: {stdout: ":nowhere\n(E) undefined\n", status: ok}
  - name: forcing-follows-one-symbol-at-a-time
    program: |
      a = :b
      b = :c
      c = 3
      $a
      $$a
    expect: {stdout: ":c\n3\n", status: ok}
  - name: forced-symbol-runs-a-transient
    program: |
      t = [2 * 4]
      $:t
    expect: {stdout: "8\n", status: ok}
  - name: forced-symbol-leaves-a-lazy-object
    program: |
      l = {2 * 4}
      $:l
      $$:l
    expect: {stdout: "{2 * 4}\n8\n", status: ok}
  - name: forced-symbol-reads-the-scope-in-force
    program: |
      n = 1
      s = :n
      (n = 2, $s)
    expect: {stdout: "2\n", status: ok}
  - name: symbol-object-counts-as-a-mention
    program: |
      n = 1
      o = {$:n}
      n = 2
      $o
    expect: {stdout: "1\n", status: ok}
  - name: object-sees-only-what-it-mentions
    program: |
      n = 1
      s = :n
      ${$s}
    expect: {stdout: "(E) undefined\n", status: ok}
  - name: bare-symbol-object-is-no-target
    program: |
      :n = 1
    expect: {stdout: "(E) invalid substitution for a symbol object\n", status: ok}
  - name: forced-symbol-is-a-target
    program: |
      s = :n
      $s = 4
      $s := n + 1
      n
      $s = 6
      s
    expect: {stdout: "5\n(E) n is a constant symbol\n:n\n", status: ok}
  - name: twice-forced-target
    program: |
      a = :b
      b = :c
      $$a = 7
      c
    expect: {stdout: "7\n", status: ok}
  - name: forced-target-must-give-a-symbol
    program: |
      n = 1
      $n = 2
      ${:n} = 2
    expect: {stdout: "(E) invalid substitution\n(E) invalid substitution\n", status: ok}
  - name: keyword
    program: |
      until := :until
      $until
      $$$until
      until = 1
      until -> (1)
    expect:
      stdout: |
        :until
        :until
        (E) until is a constant symbol
        (E) until is a constant symbol
      status: ok
