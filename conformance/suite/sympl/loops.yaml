language: sympl
cases:
  - name: break-without-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq (loop (break)) nil))
    expect: {stdout: "True\n", status: ok}
  - name: break-with-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (say "once") (break "value") (say "never")))
    expect: {stdout: "once\nvalue\n", status: ok}
  - name: break-with-a-literal
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (break 1)))
      (say (loop (break true)))
    expect: {stdout: "1\nTrue\n", status: ok}
  - name: break-sees-the-innermost-binding
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a "outer")
      (say (loop (let* ((a "inner")) (break a))))
    expect: {stdout: "inner\n", status: ok}
  - name: break-leaves-the-inner-loop
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (say (loop (break "inner"))) (break "outer")))
    expect: {stdout: "inner\nouter\n", status: ok}
  - name: break-in-mid-argument
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list "a" (loop (list "b" (break "c") (say "never"))) "d"))
    expect: {stdout: "(a c d)\n", status: ok}
  - name: break-inside-its-own-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (break (block (break "first") "second"))))
    expect: {stdout: "first\n", status: ok}
  - name: break-at-file-level
    program: |
      (break)
    expect: {stdout: "", status: rejected, error: sympl/loop-exit}
  - name: break-across-a-lambda
    program: |
      (loop ((lambda () (break))))
    expect: {stdout: "", status: rejected, error: sympl/loop-exit}
  - name: break-with-two-values
    program: |
      (loop (break "a" "b"))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: loop-inside-a-lambda-inside-a-loop
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (break ((lambda () (loop (break "deep")))))))
    expect: {stdout: "deep\n", status: ok}
  - name: continue-in-a-loop
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let* ((i 0)) (loop (set i (+ i 1)) (if (= i 2) (continue)) (if (> i 3) (break)) (say i)))
    expect: {stdout: "1\n3\n", status: ok}
  - name: continue-outside-a-loop
    program: |
      (defun f () (continue))
    expect: {stdout: "", status: rejected, error: sympl/loop-exit}
  - name: continue-with-an-operand
    program: |
      (loop (continue 1))
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: control-nested-loops
    program: |
      (import system)
      (let* ((row 1))
        (loop
          (if (> row 4) (break))
          (let* ((col 1))
            (loop
              (if (> col row) (break))
              (system.console.write (((* row col).ToString).PadLeft 3))
              (set col (+ col 1))))
          (system.console.writeline)
          (set row (+ row 1))))
    expect:
      stdout: "  1\n  2  4\n  3  6  9\n  4  8 12 16\n"
      status: ok
  - name: control-break-outside-loop
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "before")
      (defun stop () (break))
      (loop (stop))
    expect:
      stdout: ""
      status: rejected
      error: sympl/loop-exit
