language: sympl
cases:
  - name: double-literals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 1.5)
      (say -0.25)
      (say 2.0)
      (say 1.5e3)
      (say 25.0E-2)
      (say 1.0e+2)
      (say '(0.5))
    expect: {stdout: "1.5\n-0.25\n2\n1500\n0.25\n100\n(0.5)\n", status: ok}
  - name: double-literal-too-large
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 1.0e999)
    expect: {stdout: "", status: rejected, error: sympl/number}
  - name: dot-after-a-double
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (1.5.ToString).Length)
      (say (2.5.GetType).Name)
    expect: {stdout: "3\nDouble\n", status: ok}
  - name: double-operators
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (list (+ (real 7) (real 2)) (- (real 7) (real 2)) (* (real 7) (real 2)) (/ (real 7) (real 2))))
    expect: {stdout: "(9 5 14 3.5)\n", status: ok}
  - name: double-division-by-zero
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (/ (real 1) (real 0)))
      (say (/ (real -1) (real 0)))
      (say (/ (real 0) (real 0)))
    expect: {stdout: "Infinity\n-Infinity\nNaN\n", status: ok}
  - name: minus-zero-prints-as-zero
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (* (real 0) (real -1)))
    expect: {stdout: "0\n", status: ok}
  - name: large-doubles
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (set big (* (real 10000000) (real 10000000)))
      (say big)
      (say (* big (real 10)))
      (say (* big (real -125)))
    expect: {stdout: "100000000000000\n1E+15\n-1.25E+16\n", status: ok}
  - name: small-doubles
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (/ (real 1) (real 10000)))
      (say (/ (real 1) (real 100000)))
      (say (/ (real -3) (real 200)))
    expect: {stdout: "0.0001\n1E-05\n-0.015\n", status: ok}
  - name: rounding-to-fifteen-digits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (/ (real 2) (real 3)))
      (say (system.math.Sqrt (real 2)))
    expect: {stdout: "0.666666666666667\n1.4142135623731\n", status: ok}
  - name: rounding-that-carries
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 999999999999999.9)
      (say 1.0e300)
      (say 0.000099999999999999995)
    expect: {stdout: "1E+15\n1E+300\n0.0001\n", status: ok}
  - name: ordering-doubles
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (list (< (real 1) (real 2)) (< (real 2) (real 2)) (< (real 3) (real 2)) (> (real 3) (real 2)) (= (real 2) (real 2)) (!= (real 2) (real 3))))
    expect: {stdout: "(True False False True True True)\n", status: ok}
  - name: not-a-number-is-unordered
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (set nan (/ (real 0) (real 0)))
      (say (list (= nan nan) (!= nan nan) (< nan (real 1)) (> nan (real 1))))
    expect: {stdout: "(False True False False)\n", status: ok}
  - name: eq-on-doubles
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (set nan (/ (real 0) (real 0)))
      (say (list (eq (real 2) (real 2)) (eq (real 2) (real 3)) (eq (real 2) 2) (eq nan nan) (eq nan (real 1)) (eq (real 1) nan)))
    expect: {stdout: "(True False False True False False)\n", status: ok}
  - name: integer-equal-to-a-double
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (= 2 (real 2)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.mixed-numbers=promote: {stdout: "True\n", status: ok}
  - name: double-less-than-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (< (real 1) 2))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.mixed-numbers=promote: {stdout: "True\n", status: ok}
  - name: double-divided-by-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (/ (real 1) 0))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.mixed-numbers=promote: {stdout: "Infinity\n", status: ok}
  - name: double-equal-to-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (= (real 1) nil))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: rounding-ties-to-even
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (defun half (n) (system.convert.ToInt32 (/ (real n) (real 2))))
      (say (list (half 1) (half 3) (half 5) (half -3) (half 4)))
    expect: {stdout: "(0 2 2 -2 2)\n", status: ok}
  - name: double-too-large-for-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (system.convert.ToInt32 (real 2147483647)))
      (system.convert.ToInt32 (+ (real 2147483647) (real 1)))
    expect: {stdout: "2147483647\n", status: failed, error: OverflowException}
  - name: root-of-a-negative-double
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (system.math.Sqrt (real -1)))
    expect: {stdout: "NaN\n", status: ok}
  - name: root-of-an-integer
    program: |
      (import system)
      (system.math.Sqrt 4)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
