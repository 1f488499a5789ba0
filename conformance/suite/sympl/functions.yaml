language: sympl
cases:
  - name: function-ending-in-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun one () 1)
      (say (one))
    expect: {stdout: "1\n", status: ok}
  - name: function-ending-in-eq-or-not
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun empty? (l) (eq l nil))
      (say (empty? nil))
      (say ((lambda (v) (not v)) 1))
    expect: {stdout: "True\nFalse\n", status: ok}
  - name: defun-gives-the-function
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set g (defun f (a) (+ a 1)))
      (say (eq f g))
      (say (g 1))
    expect: {stdout: "True\n2\n", status: ok}
  - name: no-hoisting
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (later))
      (defun later () "later")
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: redefinition-is-seen-by-callers
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun g () "old")
      (defun f () (g))
      (say (f))
      (defun g () "new")
      (say (f))
    expect: {stdout: "old\nnew\n", status: ok}
  - name: mutual-recursion
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun even? (n) (if (= n 0) true (odd? (- n 1))))
      (defun odd? (n) (if (= n 0) false (even? (- n 1))))
      (say (list (even? 10) (odd? 10)))
    expect: {stdout: "(True False)\n", status: ok}
  - name: callee-then-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      ((block (say "callee") (lambda (a b) (say "body"))) (note 1) (note 2))
    expect: {stdout: "callee\n1\n2\nbody\n", status: ok}
  - name: callee-is-read-before-the-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a) "old")
      (say (f (set f (lambda (a) "new"))))
    expect: {stdout: "old\n", status: ok}
  - name: unbound-callee-fails-before-the-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (nowhere (say "argument"))
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: non-function-fails-after-the-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      ("text" (note 1))
    expect: {stdout: "1\n", status: failed, error: sympl/not-a-function}
  - name: calling-true
    program: |
      (true)
    expect: {stdout: "", status: failed, error: sympl/not-a-function}
  - name: calling-a-list
    program: |
      ('(1) 0)
    expect: {stdout: "", status: failed, error: sympl/not-a-function}
  - name: calling-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (set f nil)
      (f (note 1))
    expect: {stdout: "1\n", status: failed, error: sympl/nil-object}
  - name: too-few-arguments
    program: |
      (defun f (a b) a)
      (f 1)
    expect: {stdout: "", status: failed, error: sympl/argument-count}
  - name: sixteen-parameters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a b c d e f g h i j k l m n o p) (list a p))
      (say (f 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16))
    expect: {stdout: "(1 16)\n", status: ok}
    otherwise:
      sympl.many-parameters=sixteen: {stdout: "(1 16)\n", status: ok}
      sympl.duplicate-parameter=reject: {stdout: "(1 16)\n", status: ok}
  - name: deep-recursion
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun depth (n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
      (say (depth 10000))
    expect: {stdout: "10000\n", status: ok}
  - name: locals-survive-a-call
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun inner (a) (let* ((b (* a 2))) b))
      (defun outer (a) (let* ((b (inner 5)) (c (inner 6))) (list a b c)))
      (say (outer 1))
    expect: {stdout: "(1 10 12)\n", status: ok}
  - name: closures-share-a-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((n 0)) (set bump (lambda () (set n (+ n 1)))) (set peek (lambda () n)) (bump) (set n (* n 10)) (bump) (say n))
      (say (peek))
    expect: {stdout: "11\n11\n", status: ok}
  - name: closure-through-two-levels
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a) (lambda (b) (lambda (c) (set a (+ a 1)) (list a b c))))
      (set g (f 1))
      (say ((g 2) 3))
      (say ((g 4) 5))
    expect: {stdout: "(2 2 3)\n(3 4 5)\n", status: ok}
  - name: closure-and-its-inner-closure-share
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a b) (lambda () (set b (+ b a)) ((lambda () (set b (* b 2)))) (list a b)))
      (say ((f 1 2)))
    expect: {stdout: "(1 6)\n", status: ok}
  - name: recursive-lambda
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((count nil)) (set count (lambda (l) (if l (+ 1 (count l.Rest)) 0))) (say (count '(a b c))))
    expect: {stdout: "3\n", status: ok}
  - name: each-round-binds-anew
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set saved nil)
      (let* ((i 0))
        (loop
          (if (= i 3) (break))
          (let* ((mine i))
            (set saved (cons (lambda () (list mine i)) saved)))
          (set i (+ i 1))))
      (say (list ((elt saved 0)) ((elt saved 1)) ((elt saved 2))))
    expect: {stdout: "((2 3) (1 3) (0 3))\n", status: ok}
  - name: printing-functions
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (lambda () "a"))
      (say (lambda (a b) a))
      (say ((lambda (a b) a).GetType).Name)
    expect: {stdout: "System.Func`1[System.Object]\nSystem.Func`3[System.Object,System.Object,System.Object]\nFunc`3\n", status: ok}
  - name: return-without-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () (return) "late")
      (say (eq (f) nil))
    expect: {stdout: "True\n", status: ok}
  - name: return-from-nested-loops
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () (loop (loop (list 1 (return "out")))) "late")
      (say (list 0 (f) 2))
    expect: {stdout: "(0 out 2)\n", status: ok}
  - name: return-leaves-only-the-lambda
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a) (list ((lambda (b) (return b) "late") "inner") a))
      (say (f "outer"))
    expect: {stdout: "(inner outer)\n", status: ok}
  - name: return-at-file-level
    program: |
      (let* ((a 1)) (return a))
    expect: {stdout: "", status: rejected, error: sympl/function-exit}
  - name: return-with-two-values
    program: |
      (defun f () (return 1 2))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: closure-independent-counters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun make-counter (step)
        (let* ((count 0))
          (lambda () (set count (+ count step)))))
      (set ones (make-counter 1))
      (set tens (make-counter 10))
      (ones)
      (ones)
      (tens)
      (say (list (ones) (tens) (ones)))
    expect:
      stdout: "(3 20 4)\n"
      status: ok
  - name: call-wrong-argument-count
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (defun area (w h) (* w h))
      (say (area 2 3))
      (say (area (note 1) (note 2) (note 3)))
    expect:
      stdout: "6\n1\n2\n3\n"
      status: failed
      error: sympl/argument-count
  - name: call-non-function
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set total 10)
      (say total)
      (say (total 1))
    expect:
      stdout: "10\n"
      status: failed
      error: sympl/not-a-function
  - name: regroupable-sum-after-a-variable
    program: |
      (import system)
      (defun f (n) (list n (+ (+ n 1) 2) (set n 0)))
      (system.console.writeline (f 4))
    expect: {stdout: "(4 7 0)\n", status: ok}
