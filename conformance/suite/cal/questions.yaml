language: cal
cases:
  - name: lazy-object-as-a-result
    program: |
      {2 * 3}
    expect: {stdout: "{2 * 3}\n", status: ok}
    otherwise:
      cal.lazy-printing=type: {stdout: "{int}\n", status: ok}
  - name: types-of-lazy-objects
    program: |
      {0.5}
      {"a"}
      {"a" + "b"}
      {`(1)}
      [1]
      a -> {a}
    expect: {stdout: "{0.5}\n{\"a\"}\n{\"a\" + \"b\"}\n{`(1)}\n[1]\n:a -> {a}\n", status: ok}
    otherwise:
      cal.lazy-printing=type: {stdout: "{float}\n{char}\n{string}\n{list}\n[1]\n:a -> {a}\n", status: ok}
  - name: storing-an-open-sum
    program: |
      f = 2 * n
      (n -> f) 4
    expect: {stdout: "(E) undefined\n(E) undefined\n", status: ok}
    otherwise:
      cal.open-sum=kept: {stdout: "8\n", status: ok}
  - name: nil-as-an-operand
    program: |
      5 + _
    expect: {stdout: "(E) undefined\n", status: ok}
    otherwise:
      cal.nil-operand=ignored: {stdout: "5\n", status: ok}
  - name: message-for-an-unbound-operand
    program: |
      5 + n
      n
    expect: {stdout: "(E) undefined\n(E) undefined\n", status: ok}
    otherwise:
      cal.unbound-message=named: {stdout: "(E) `n` symbol does not exist in this context.\n(E) undefined\n", status: ok}
  - name: unbound-letter
    program: |
      n
    expect: {stdout: "(E) undefined\n", status: ok}
    otherwise:
      cal.unbound-name=inert: {stdout: "n\n", status: ok}
  - name: formulas
    program: |
      (p + 1) * q - (r - 2)
      p * q + r
    expect: {stdout: "(E) undefined\n(E) undefined\n", status: ok}
    otherwise:
      cal.unbound-name=inert: {stdout: "(p + 1) * q - (r - 2)\np * q + r\n", status: ok}
  - name: substitution-after-capture
    program: |
      n = 1
      o = {n}
      n = 2
      $o
    expect: {stdout: "1\n", status: ok}
    otherwise:
      cal.capture=live: {stdout: "2\n", status: ok}
  - name: live-capture-keeps-privacy
    program: |
      @-n = 1
      m = 2
      o = {`(n)}
      $o
      o.m
    expect: {stdout: "`(_)\n(E) undefined\n", status: ok}
    otherwise:
      cal.capture=live: {stdout: "`(_)\n(E) undefined\n", status: ok}
  - name: definition-after-capture
    program: |
      f = a -> (g a)
      g = a -> (a * 2)
      f 4
    expect: {stdout: "(E) undefined\n", status: ok}
    otherwise:
      cal.capture=live: {stdout: "8\n", status: ok}
  - name: sum-then-product
    program: |
      1 + 2 * 3
    expect: {stdout: "7\n", status: ok}
    otherwise:
      cal.precedence=flat: {stdout: "9\n", status: ok}
  - name: empty-line
    program: |
      1

      // a comment is not an empty line
      2
    expect: {stdout: "1\n2\n", status: ok}
    otherwise:
      cal.blank-line=undefined: {stdout: "1\n(E) undefined\n2\n", status: ok}
  - name: inexact-quotient
    program: |
      (0 - 7) / 2
    expect: {stdout: "-3\n", status: ok}
    otherwise:
      cal.integer-division=floor: {stdout: "-4\n", status: ok}
      cal.integer-division=real: {stdout: "-3.5\n", status: ok}
  - name: rounding-by-sign
    program: |
      `(7 / 2, 8 / 2, 7 % (0 - 2), 7 % 2, (0 - 8) / 2)
    expect: {stdout: "`(3, 4, 1, 1, -4)\n", status: ok}
    otherwise:
      cal.integer-division=floor: {stdout: "`(3, 4, -1, 1, -4)\n", status: ok}
      cal.integer-division=real: {stdout: "`(3.5, 4, 1, 1, -4)\n", status: ok}
  - name: past-the-largest-integer
    program: |
      9223372036854775807 + 1
    expect: {stdout: "(E) overflow\n", status: ok}
    otherwise:
      cal.overflow=wrap: {stdout: "-9223372036854775808\n", status: ok}
  - name: string-as-a-result
    program: |
      "hi"
    expect: {stdout: "`(\"h\", \"i\")\n", status: ok}
    otherwise:
      cal.string-printing=quoted: {stdout: "\"hi\"\n", status: ok}
  - name: character-times-number
    program: |
      `("a" * 2)
    expect: {stdout: "(E) invalid operand\n", status: ok}
    otherwise:
      cal.bad-operand=nil: {stdout: "`(_)\n", status: ok}
  - name: section-with-its-right-operand
    program: |
      (- 1) 5
    expect: {stdout: "", status: rejected, error: cal/operand}
    otherwise:
      cal.right-section=allowed: {stdout: "4\n", status: ok}
  - name: right-sections-print
    program: |
      (/ 2)
      {(/ n)}
    expect: {stdout: "", status: rejected, error: cal/operand}
    otherwise:
      cal.right-section=allowed: {stdout: "(/ 2)\n{(/ n)}\n", status: ok}
  - name: value-of-a-substitution
    program: |
      (n = 3)
    expect: {stdout: "(E) undefined\n", status: ok}
    otherwise:
      cal.substitution-value=stored: {stdout: "3\n", status: ok}
  - name: substitution-in-round-brackets
    program: |
      (n = 3, 0)
      n
    expect: {stdout: "0\n(E) undefined\n", status: ok}
    otherwise:
      cal.round-scope=shared: {stdout: "0\n3\n", status: ok}
  - name: running-twice
    program: |
      n = 0
      o = {n = n + 1, n}
      $o + $o
    expect: {stdout: "2\n", status: ok}
    otherwise:
      cal.run-table=kept: {stdout: "3\n", status: ok}
  - name: second-name-for-an-object
    program: |
      a = {}
      b = a
      b.k = 1
      a.k
    expect: {stdout: "1\n", status: ok}
    otherwise:
      cal.sharing=copied: {stdout: "(E) undefined\n", status: ok}
  - name: transient-inside-a-transient
    program: |
      t = [[7]]
      t
    expect: {stdout: "[7]\n", status: ok}
    otherwise:
      cal.transient-runs=repeatedly: {stdout: "7\n", status: ok}
  - name: unused-faulty-argument
    program: |
      (a -> 1) (1 / 0)
    expect: {stdout: "1\n", status: ok}
    otherwise:
      cal.arguments=by-value: {stdout: "(E) division by zero\n", status: ok}
  - name: argument-by-value-arrives
    program: |
      (a -> {a}) (1 + 2)
    expect: {stdout: "{1 + 2}\n", status: ok}
    otherwise:
      cal.arguments=by-value: {stdout: "{3}\n", status: ok}
  - name: parameter-for-a-named-object
    program: |
      o = {a}
      (a -> o) 1
    expect: {stdout: "{1}\n", status: ok}
    otherwise:
      cal.bind-over-name=constant: {stdout: "{a}\n", status: ok}
  - name: member-of-an-object-that-never-ran
    program: |
      {k = 1}.k
    expect: {stdout: "1\n", status: ok}
    otherwise:
      cal.body-members=absent: {stdout: "(E) undefined\n", status: ok}
  - name: captured-private-name
    program: |
      @-n = 1
      {n}.n
    expect: {stdout: "(E) access denied\n", status: ok}
    otherwise:
      cal.private-capture=nothing: {stdout: "(E) undefined\n", status: ok}
  - name: writing-a-protected-member
    program: |
      @#n = 1
      o = {n}
      o.n = 2
      $o
      o.n
    expect: {stdout: "(E) access denied\n1\n(E) access denied\n", status: ok}
    otherwise:
      cal.hidden-write=allowed: {stdout: "2\n(E) access denied\n", status: ok}
  - name: resetting-a-private-name
    program: |
      @-n = 1
      n = 2
      ${n}
    expect: {stdout: "2\n", status: ok}
    otherwise:
      cal.unmarked-access=kept: {stdout: "(E) undefined\n", status: ok}
  - name: constant-as-a-parameter
    program: |
      c := 1
      (c -> c) 2
    expect: {stdout: "(E) c is a constant symbol\n", status: ok}
    otherwise:
      cal.constant-scope=own: {stdout: "2\n", status: ok}
  - name: constant-in-its-own-scope
    program: |
      c := 1
      c = 2
      ${c = 3, c}
    expect: {stdout: "(E) c is a constant symbol\n(E) c is a constant symbol\n", status: ok}
    otherwise:
      cal.constant-scope=own: {stdout: "(E) c is a constant symbol\n3\n", status: ok}
  - name: captured-number-in-a-body
    program: |
      n = 1
      {n}
    expect: {stdout: "{1}\n", status: ok}
    otherwise:
      cal.body-printing=source: {stdout: "{n}\n", status: ok}
