language: sympl
cases:
  - name: four-operators
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 7 2))
      (say (- 7 2))
      (say (* 7 -2))
      (say (/ 7 2))
      (say (- 2 7))
    expect: {stdout: "9\n5\n-14\n3\n-5\n", status: ok}
  - name: division-in-each-quadrant
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (/ 7 2) (/ -7 2) (/ 7 -2) (/ -7 -2) (/ -6 2) (/ 6 -2) (/ 0 -5) (/ -1 5)))
    expect: {stdout: "(3 -3 -3 3 -3 -3 0 0)\n", status: ok}
    otherwise:
      sympl.division=floor: {stdout: "(3 -4 -4 3 -3 -3 0 -1)\n", status: ok}
  - name: zero-as-the-other-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (+ 5 0) (- 5 0) (* 5 0) (/ 0 5)))
    expect: {stdout: "(5 5 0 0)\n", status: ok}
  - name: results-at-the-edges
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 2147483646 1))
      (say (- -2147483647 1))
      (say (/ -2147483648 1))
      (say (/ 2147483647 -1))
    expect: {stdout: "2147483647\n-2147483648\n-2147483648\n-2147483647\n", status: ok}
    otherwise:
      sympl.overflow=fail: {stdout: "2147483647\n-2147483648\n-2147483648\n-2147483647\n", status: ok}
  - name: negating-the-least-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (* -2147483648 -1))
      (say (- 0 -2147483648))
    expect: {stdout: "-2147483648\n-2147483648\n", status: ok}
    otherwise:
      sympl.overflow=fail: {stdout: "", status: failed, error: sympl/overflow}
  - name: least-integer-divided-by-minus-one
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set least -2147483648)
      (say (/ least -1))
    expect: {stdout: "", status: failed, error: sympl/overflow}
  - name: division-by-zero-has-its-class
    program: |
      (set zero 0)
      (/ 1 zero)
    expect: {stdout: "", status: failed, error: DivideByZeroException}
  - name: adding-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 1 nil))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: adding-booleans
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ true true))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: subtracting-characters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (- (elt "b" 0) (elt "a" 0)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: subtracting-strings
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (- "ab" "b"))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.string-addition=concatenate: {stdout: "", status: failed, error: sympl/operand-types}
  - name: adding-a-string-and-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ "a" 1))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.string-addition=concatenate: {stdout: "", status: failed, error: sympl/operand-types}
  - name: dividing-a-string-by-zero
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (/ "a" 0))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: operands-run-before-the-fault
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (+ (note "left") (note 2))
    expect: {stdout: "left\n2\n", status: failed, error: InvalidOperationException}
  - name: limits-of-int32
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say system.int32.MaxValue)
      (say system.int32.MinValue)
    expect: {stdout: "2147483647\n-2147483648\n", status: ok}
  - name: parsing-integers
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ (system.int32.Parse "42") 1))
      (say (system.int32.Parse " +12\t"))
      (say (system.int32.Parse "-2147483648"))
    expect: {stdout: "43\n12\n-2147483648\n", status: ok}
  - name: parsing-a-word
    program: |
      (import system)
      (system.int32.Parse "4x")
    expect: {stdout: "", status: failed, error: FormatException}
  - name: parsing-a-lone-sign
    program: |
      (import system)
      (system.int32.Parse "-")
    expect: {stdout: "", status: failed, error: FormatException}
  - name: parsing-too-many-digits
    program: |
      (import system)
      (system.int32.Parse "2147483648")
    expect: {stdout: "", status: failed, error: OverflowException}
  - name: absolute-least-and-greatest
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (system.math.Abs -3) (system.math.Abs 3) (system.math.Min 2 -5) (system.math.Max 2 -5)))
    expect: {stdout: "(3 3 -5 2)\n", status: ok}
  - name: absolute-value-of-the-least-integer
    program: |
      (import system)
      (system.math.Abs -2147483648)
    expect: {stdout: "", status: failed, error: OverflowException}
  - name: characters-and-their-codes
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (system.convert.ToInt32 (elt "A" 0)))
      (say (system.convert.ToChar 98))
      (say (system.convert.ToInt32 (system.convert.ToChar 65535)))
    expect: {stdout: "65\nb\n65535\n", status: ok}
  - name: code-too-large-for-a-character
    program: |
      (import system)
      (system.convert.ToChar 65536)
    expect: {stdout: "", status: failed, error: OverflowException}
  - name: negative-code
    program: |
      (import system)
      (system.convert.ToChar -1)
    expect: {stdout: "", status: failed, error: OverflowException}
  - name: arith-wraps-at-32-bits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 2147483647 1))
      (say (- -2147483648 1))
      (say (* 65536 65536))
      (say (* 100000 100000))
      (defun factorial (n) (if (< n 2) 1 (* n (factorial (- n 1)))))
      (say (factorial 12))
      (say (factorial 13))
      (say (factorial 20))
    expect:
      stdout: "-2147483648\n2147483647\n0\n1410065408\n479001600\n1932053504\n-2102132736\n"
      status: ok
  - name: arith-divide-by-zero
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun mean (total count) (/ total count))
      (say (mean 10 4))
      (say (mean 0 0))
      (say "unreachable")
    expect:
      stdout: "2\n"
      status: failed
      error: sympl/divide-by-zero
