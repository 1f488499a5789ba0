language: sympl
cases:
  - name: set-gives-the-stored-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (set a 1))
      (let* ((b 0)) (say (set b 2)) (say b))
      (say a)
    expect: {stdout: "1\n2\n2\n1\n", status: ok}
  - name: unbound-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "before")
      (say nowhere)
    expect: {stdout: "before\n", status: failed, error: sympl/unbound}
  - name: unbound-name-never-reached
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () nowhere)
      (if false nowhere)
      (say "fine")
    expect: {stdout: "fine\n", status: ok}
  - name: global-holding-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a nil)
      (say (eq a nil))
    expect: {stdout: "True\n", status: ok}
  - name: system-needs-an-import
    program: |
      (set s system)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: set-in-a-function-makes-a-global
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () (set made "here"))
      (f)
      (say made)
    expect: {stdout: "here\n", status: ok}
  - name: set-of-a-parameter-is-local
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a "global")
      (defun f (a) (set a "changed") a)
      (say (f a))
      (say a)
    expect: {stdout: "changed\nglobal\n", status: ok}
  - name: shadowing-a-parameter
    note: "What the example of 21.6.2 claims, once its form is repaired."
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun show-scopes (n)
        (say n)
        (let* ((n 5))
          (say n)
          (set n 10)
          (say n))
        (say n))
      (show-scopes 3)
    expect: {stdout: "3\n5\n10\n3\n", status: ok}
  - name: shadowing-with-surplus-parentheses
    note: "The example of 21.6.2 has this fault as printed."
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun show-scopes (n)
        (let* ((n 5))
          (say n))
          (set n 10))
        (say n))
      (show-scopes 3)
    expect: {stdout: "", status: rejected, error: sympl/parentheses}
  - name: let-is-an-ordinary-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun let (a) (+ a 1))
      (say (let 1))
    expect: {stdout: "2\n", status: ok}
  - name: initialiser-sees-the-outer-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((a 1)) (let* ((a (+ a 1)) (b (* a 10))) (say (list a b))) (say a))
    expect: {stdout: "(2 20)\n1\n", status: ok}
  - name: initialiser-does-not-see-its-own-name
    program: |
      (let* ((f (lambda () f))) (f))
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: binding-ends-with-its-let
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((a 1)) a)
      (say a)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: let-without-bindings
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (let* () "body"))
    expect: {stdout: "body\n", status: ok}
  - name: let-ending-in-a-boolean
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (let* ((a 1)) true))
    expect: {stdout: "True\n", status: ok}
  - name: repeated-binding-is-a-new-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((a 1) (old (lambda () a)) (a 2)) (set a 3) (say (list (old) a)))
    expect: {stdout: "(1 3)\n", status: ok}
  - name: scope-is-not-dynamic
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a "global")
      (defun peek () a)
      (defun f (a) (peek))
      (say (f "parameter"))
    expect: {stdout: "global\n", status: ok}
  - name: first-and-rest-are-variables
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((first 1) (rest '(2 3))) (say (cons first rest)))
    expect: {stdout: "(1 2 3)\n", status: ok}
  - name: operand-is-read-before-a-later-set
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((a 1)) (say (+ a (set a 10))) (say a))
    expect: {stdout: "11\n10\n", status: ok}
  - name: scope-let-star-is-sequential
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set width 3)
      (defun peek () width)
      (let* ((area (* width width))
             (width (+ width 1))
             (width (* width 10)))
        (say area)
        (say width)
        (say (peek))
        (set width 0)
        (set fresh (+ area 1)))
      (say width)
      (say fresh)
    expect:
      stdout: "9\n40\n3\n3\n10\n"
      status: ok
