language: sympl
cases:
  - name: for-counts
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (for ((i 0 (+ i 1))) ((< i 3) (list "end" i)) (say i)))
    expect: {stdout: "0\n1\n2\n(end 3)\n", status: ok}
  - name: for-with-one-bare-binding
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for (i 0 (+ i 1)) ((< i 2)) (say i))
    expect: {stdout: "0\n1\n", status: ok}
  - name: for-as-while
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set n 2)
      (say (eq nil (for () ((> n 0)) (say n) (set n (- n 1)))))
    expect: {stdout: "2\n1\nTrue\n", status: ok}
  - name: for-that-never-starts
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (for ((i 5 (note "step"))) (nil i) (say "body")))
    expect: {stdout: "5\n", status: ok}
  - name: for-binds-and-steps-in-order
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for ((a 1 (+ a 1)) (b (* a 10) (* a 100))) ((< a 3)) (say (list a b)))
    expect: {stdout: "(1 10)\n(2 200)\n", status: ok}
  - name: for-step-sees-a-later-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (for ((sum 0 (+ sum i)) (i 1 (+ i 1))) ((< i 5) sum)))
    expect: {stdout: "10\n", status: ok}
  - name: for-binding-without-a-step
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for ((i 0) (limit 2)) ((< i limit)) (say i) (set i (+ i 1)))
    expect: {stdout: "0\n1\n", status: ok}
    otherwise:
      sympl.for-variable=fresh: {stdout: "0\n1\n", status: ok}
  - name: for-variable-is-local
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set i "outer")
      (for ((i 0 (+ i 1))) ((< i 1)))
      (say i)
    expect: {stdout: "outer\n", status: ok}
  - name: break-skips-the-result-of-for
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (for ((i 0 (+ i 1))) (true (note "result")) (if (= i 2) (break i))))
    expect: {stdout: "2\n", status: ok}
  - name: continue-runs-the-steps
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for ((i 0 (+ i 1))) ((< i 4)) (if (= i 1) (continue)) (say i))
    expect: {stdout: "0\n2\n3\n", status: ok}
  - name: continue-in-the-test-runs-the-steps
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for ((i 0 (+ i 1))) ((if (= i 1) (continue) (< i 3))) (say i))
    expect: {stdout: "0\n2\n", status: ok}
  - name: break-in-a-step
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (for ((i 0 (break "stepped"))) (true) (say i)))
    expect: {stdout: "0\nstepped\n", status: ok}
  - name: break-in-a-result-leaves-the-outer-loop
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (for () (false (break "outer"))) (break "late")))
    expect: {stdout: "outer\n", status: ok}
  - name: break-in-an-initial-value
    program: |
      (for ((i (break))) (false))
    expect: {stdout: "", status: rejected, error: sympl/loop-exit}
  - name: for-without-a-test
    program: |
      (for ((i 0)) ())
    expect: {stdout: "", status: rejected, error: sympl/for-form}
  - name: for-with-two-results
    program: |
      (for () (false 1 2))
    expect: {stdout: "", status: rejected, error: sympl/for-form}
  - name: for-binding-with-two-steps
    program: |
      (for ((i 0 1 2)) (false))
    expect: {stdout: "", status: rejected, error: sympl/for-form}
  - name: for-binding-without-a-value
    program: |
      (for ((i)) (false))
    expect: {stdout: "", status: rejected, error: sympl/for-form}
  - name: defun-inside-a-for
    program: |
      (for () (false) (defun f () "f"))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: foreach-over-a-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (foreach (x (list 1 nil "c") "end") (say x)))
    expect: {stdout: "1\n\nc\nend\n", status: ok}
  - name: foreach-over-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq nil (foreach (x nil) (say x))))
    expect: {stdout: "True\n", status: ok}
  - name: foreach-over-a-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (foreach (c "abc") (say (list c (c.GetType).Name)))
      (foreach (c "") (say c))
    expect: {stdout: "(a Char)\n(b Char)\n(c Char)\n", status: ok}
  - name: foreach-over-an-array
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set a (array system.int32 3))
      (set (elt a 1) 7)
      (foreach (x a) (say x))
    expect: {stdout: "0\n7\n0\n", status: ok}
  - name: foreach-over-a-grid
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (set g (grid system.int32 2 2))
      (set (elt g 0 1) 1)
      (set (elt g 1 0) 2)
      (foreach (x g) (system.console.write x))
    expect: {stdout: "0120", status: ok}
  - name: foreach-over-a-generic-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.string))
      (l.Add "a")
      (l.Add "b")
      (foreach (x l) (say x))
    expect: {stdout: "a\nb\n", status: ok}
  - name: foreach-evaluates-its-sequence-once
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (foreach (x (note '(1 2))) (say x))
    expect: {stdout: "(1 2)\n1\n2\n", status: ok}
  - name: foreach-sees-a-changed-tail
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1 2))
      (foreach (x l) (say x) (set l.Rest (list 3)))
    expect: {stdout: "1\n3\n", status: ok}
  - name: foreach-binds-anew
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set saved nil)
      (foreach (x '(1 2)) (set saved (cons (lambda () x) saved)))
      (foreach (f saved) (say (f)))
    expect: {stdout: "2\n1\n", status: ok}
  - name: foreach-result-is-outside-the-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set x "outer")
      (say (foreach (x (list x) x)))
    expect: {stdout: "outer\n", status: ok}
  - name: foreach-with-break-and-continue
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (foreach (x '(1 2 3 4) "result") (if (= x 1) (continue)) (if (= x 3) (break "broken")) (say x)))
    expect: {stdout: "2\nbroken\n", status: ok}
  - name: foreach-over-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (foreach (x 5) (say x))
    expect: {stdout: "", status: failed, error: sympl/not-a-sequence}
  - name: foreach-over-a-builder
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (foreach (x (builder "a")) (say x))
    expect: {stdout: "", status: failed, error: sympl/not-a-sequence}
  - name: foreach-reaches-a-dotted-tail
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (foreach (x (cons 1 "ab")) (say x))
    expect: {stdout: "1\n", status: failed, error: sympl/not-a-sequence}
  - name: foreach-without-a-sequence
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (foreach (x) (say x))
    expect: {stdout: "", status: rejected, error: sympl/foreach-form}
  - name: foreach-with-two-results
    program: |
      (foreach (x nil 1 2))
    expect: {stdout: "", status: rejected, error: sympl/foreach-form}
