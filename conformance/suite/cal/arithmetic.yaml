language: cal
cases:
  - name: integer-operators
    program: |
      7 + 5
      7 - 12
      7 * 5
      35 / 5
      38 % 5
    expect: {stdout: "12\n-5\n35\n7\n3\n", status: ok}
  - name: leading-zeros
    program: |
      007
      01.50
    expect: {stdout: "7\n1.5\n", status: ok}
  - name: quotients-truncate
    program: |
      (0 - 17) / 5
      17 / (0 - 5)
      (0 - 17) / (0 - 5)
      3 / 4
    expect: {stdout: "-3\n-3\n3\n0\n", status: ok}
  - name: remainders-follow-the-dividend
    program: |
      (0 - 17) % 5
      17 % (0 - 5)
      (0 - 17) % (0 - 5)
    expect: {stdout: "-2\n2\n-2\n", status: ok}
  - name: float-operators
    program: |
      1.5 + 2.25
      1.5 - 2.25
      2.5 * 4.0
      1.0 / 8.0
      7.5 % 2.0
      (0.0 - 7.5) % 2.0
    expect: {stdout: "3.75\n-0.75\n10.0\n0.125\n1.5\n-1.5\n", status: ok}
  - name: mixed-operations-are-float
    program: |
      1 + 1.0
      7.0 / 2
      7 / 2.0
    expect: {stdout: "2.0\n3.5\n3.5\n", status: ok}
  - name: floats-print-their-shortest-digits
    program: |
      0.1 + 0.2
      1.0 / 3
      100000.0 * 100000
    expect: {stdout: "0.30000000000000004\n0.3333333333333333\n10000000000.0\n", status: ok}
  - name: largest-and-smallest-integer
    program: |
      9223372036854775806 + 1
      0 - 9223372036854775807 - 1
    expect: {stdout: "9223372036854775807\n-9223372036854775808\n", status: ok}
  - name: integers-overflow
    program: |
      9223372036854775807 + 1
      0 - 9223372036854775807 - 2
      4294967296 * 2147483648
    expect: {stdout: "(E) overflow\n(E) overflow\n(E) overflow\n", status: ok}
  - name: smallest-integer-by-minus-one
    program: |
      least = 0 - 9223372036854775807 - 1
      least / (0 - 1)
      least % (0 - 1)
    expect: {stdout: "(E) overflow\n0\n", status: ok}
  - name: floats-overflow
    program: |
      square = x -> (x * x)
      big = square (square (square (square 10000000000.0)))
      big * big
    expect: {stdout: "(E) overflow\n", status: ok}
  - name: division-by-zero
    program: |
      1 / 0
      1 % 0
      1.5 / 0
      1 / 0.0
    expect:
      stdout: |
        (E) division by zero
        (E) division by zero
        (E) division by zero
        (E) division by zero
      status: ok
  - name: zero-is-an-ordinary-operand-elsewhere
    program: |
      0 / 5
      5 * 0
      5 - 0
    expect: {stdout: "0\n0\n5\n", status: ok}
  - name: nil-is-no-operand
    program: |
      _ + 1
      1 * _
      _ / 0
      `(1) + _
    expect:
      stdout: |
        (E) undefined
        (E) undefined
        (E) undefined
        (E) undefined
      status: ok
  - name: objects-are-no-operands
    program: |
      {1} + 1
      1 + [1]
      (x -> (x)) * 2
      :x + 1
    expect:
      stdout: |
        (E) invalid operand
        (E) invalid operand
        (E) invalid operand
        (E) invalid operand
      status: ok
  - name: characters-are-no-numbers
    program: |
      "a" + 1
      "a" - "b"
      "a" / 0
    expect:
      stdout: |
        (E) invalid operand
        (E) invalid operand
        (E) invalid operand
      status: ok
  - name: left-operand-errs-first
    program: |
      1 / 0 + 1 1
      1 1 + 1 / 0
    expect: {stdout: "(E) division by zero\n(E) too many arguments\n", status: ok}
  - name: both-operands-are-evaluated-before-either-is-checked
    program: |
      _ + 1 / 0
    expect: {stdout: "(E) division by zero\n", status: ok}
