language: sympl
cases:
  - name: empty-parentheses
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ())
    expect: {stdout: "", status: rejected, error: sympl/combination}
  - name: keyword-as-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say list)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: operator-as-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say +)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: setting-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set nil 3)
      (say "set")
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: setting-true
    program: |
      (set true 3)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: keyword-as-a-parameter
    program: |
      (defun f (list) "x")
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: keyword-as-a-binding
    program: |
      (let* ((new 1)) "x")
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: keyword-as-a-function-name
    program: |
      (defun cons (a b) a)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: try-is-a-keyword
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set try 1)
      (say try)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: catch-is-a-keyword
    program: |
      (set catch 1)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: finally-is-a-keyword
    program: |
      (set finally 1)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: throw-is-a-keyword
    program: |
      (set throw 1)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: eq-is-a-keyword
    program: |
      (set eq 1)
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: foreach-is-a-keyword
    program: |
      (set foreach 1)
    expect: {stdout: "", status: rejected, error: sympl/variable}
    otherwise:
      sympl.extra-loops=names: {stdout: "", status: ok}
  - name: defclass-and-defmethod-are-names
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set defclass 1)
      (set defmethod 2)
      (say (+ defclass defmethod))
    expect: {stdout: "3\n", status: ok}
  - name: number-as-a-parameter
    program: |
      (lambda (1) "x")
    expect: {stdout: "", status: rejected, error: sympl/variable}
  - name: keyword-after-a-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (set m.if 2)
      (say (+ m.list m.if))
    files:
      m.sympl: |
        (set \list 1)
    expect: {stdout: "3\n", status: ok}
  - name: minus-with-one-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (- 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: times-with-three-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (* 1 2 3))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: less-with-three-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (< 1 2 3))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: eq-with-one-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: and-with-three-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (and 1 2 3))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: or-with-one-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (or 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: not-with-two-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (not 1 2))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: cons-with-one-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (cons 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: if-with-only-a-test
    program: |
      (if true)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: if-with-four-operands
    program: |
      (if true 1 2 3)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: set-without-a-value
    program: |
      (set x)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: set-with-two-values
    program: |
      (set x 1 2)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: elt-without-an-index
    program: |
      (elt "a")
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: set-elt-without-an-index
    program: |
      (set (elt '(1)) 2)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: elt-without-an-object
    program: (elt)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: set-elt-without-an-object
    program: (set (elt) 1)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: new-without-a-type
    program: |
      (new)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: there-is-no-less-or-equal
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (<= 1 2))
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: setting-a-number
    program: |
      (set 1 2)
    expect: {stdout: "", status: rejected, error: sympl/place}
  - name: setting-a-call
    program: |
      (set (f 1) 2)
    expect: {stdout: "", status: rejected, error: sympl/place}
  - name: setting-a-first-form
    program: |
      (set x '(1))
      (set (first x) 2)
    expect: {stdout: "", status: rejected, error: sympl/place}
  - name: setting-a-dotted-call
    program: |
      (set x "a")
      (set x.(Trim) 2)
    expect: {stdout: "", status: rejected, error: sympl/place}
  - name: empty-call-after-a-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a".())
    expect: {stdout: "", status: rejected, error: sympl/member}
  - name: number-called-after-a-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a".(1))
    expect: {stdout: "", status: rejected, error: sympl/member}
  - name: empty-block
    program: |
      (block)
    expect: {stdout: "", status: rejected, error: sympl/body}
    otherwise:
      sympl.empty-body=nil: {stdout: "", status: ok}
      sympl.empty-body=last-binding: {stdout: "", status: rejected, error: sympl/body}
  - name: empty-function
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f ())
      (say (eq (f) nil))
    expect: {stdout: "", status: rejected, error: sympl/body}
    otherwise:
      sympl.empty-body=nil: {stdout: "True\n", status: ok}
  - name: empty-lambda
    program: |
      (lambda (x))
    expect: {stdout: "", status: rejected, error: sympl/body}
  - name: empty-loop
    program: |
      (loop)
    expect: {stdout: "", status: rejected, error: sympl/body}
    otherwise:
      sympl.empty-body=nil: {stdout: "", status: rejected, error: sympl/body}
  - name: let-with-nothing
    program: |
      (let* ())
    expect: {stdout: "", status: rejected, error: sympl/body}
    otherwise:
      sympl.empty-body=last-binding: {stdout: "", status: rejected, error: sympl/body}
  - name: let-without-a-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* x (say x))
    expect: {stdout: "", status: rejected, error: sympl/let-form}
  - name: binding-without-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((x)) (say x))
    expect: {stdout: "", status: rejected, error: sympl/let-form}
  - name: binding-that-is-a-bare-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* (x) (say x))
    expect: {stdout: "", status: rejected, error: sympl/let-form}
  - name: binding-with-two-values
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((x 1 2)) (say x))
    expect: {stdout: "", status: rejected, error: sympl/let-form}
  - name: lambda-without-a-list
    program: |
      (lambda x x)
    expect: {stdout: "", status: rejected, error: sympl/function-form}
  - name: defun-without-a-name
    program: |
      (defun)
    expect: {stdout: "", status: rejected, error: sympl/function-form}
  - name: defun-without-parameters
    program: |
      (defun f)
    expect: {stdout: "", status: rejected, error: sympl/function-form}
  - name: defun-inside-a-let
    program: |
      (let* ((x 1)) (defun f () x))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: defun-inside-a-binding
    program: |
      (let* ((x (defun f () "f"))) x)
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: defun-inside-a-loop
    program: |
      (loop (defun f () "f") (break))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: defun-inside-a-lambda
    program: |
      (lambda () (defun f () "f"))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: import-inside-a-function
    program: |
      (defun f () (import system))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: import-under-if-and-block
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (if true (block (import system math) (say (math.Abs -2))))
    expect: {stdout: "2\n", status: ok}
  - name: fault-in-code-that-never-runs
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "before")
      (if false (+ 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: syntax-plus-takes-two-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 1 2))
      (say (+ 1 2 3))
    expect:
      stdout: ""
      status: rejected
      error: sympl/operand-count
  - name: syntax-top-level-forms-are-expressions
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      42
      "a bare string"
      (set verbose false)
      (if verbose
          (defun describe (n) (list 'number n))
          (defun describe (n) (n.ToString)))
      (block
        (defun double (n) (* n 2))
        (say (describe (double 21))))
      (say (set a (set b 5)))
      (say (+ a b))
      (say ((lambda (x y) (- x y)) 10 4))
    expect:
      stdout: "42\n5\n10\n6\n"
      status: ok
