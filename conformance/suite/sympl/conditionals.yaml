language: sympl
cases:
  - name: if-runs-one-branch
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (if true (say "yes") (say "no"))
      (if false (say "yes") (say "no"))
      (if nil (say "yes") (say "no"))
    expect: {stdout: "yes\nno\nno\n", status: ok}
  - name: if-without-else-gives-false
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (if nil "a"))
      (say (if false "a"))
      (say (if 1 "a"))
    expect: {stdout: "False\nFalse\na\n", status: ok}
  - name: and-stops-at-a-false-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (and (note false) (note "skipped")))
      (say (and (note 1) (note 2)))
    expect: {stdout: "False\nFalse\n1\n2\n2\n", status: ok}
  - name: and-keeps-a-last-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq (and 1 nil) nil))
      (say (eq (and nil 1) false))
    expect: {stdout: "True\nTrue\n", status: ok}
  - name: or-stops-at-a-true-operand
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (or (note 1) (note "skipped")))
      (say (or (note false) (note 2)))
    expect: {stdout: "1\n1\nFalse\n2\n2\n", status: ok}
  - name: or-is-never-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (or nil nil) (or false nil) (or nil false)))
    expect: {stdout: "(False False False)\n", status: ok}
  - name: or-does-not-capture-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set tmp1 "mine")
      (set __tmpletvariable1 "mine too")
      (say (or nil tmp1))
      (say (or nil __tmpLetVariable1))
    expect: {stdout: "mine\nmine too\n", status: ok}
  - name: not-of-each-kind
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (not nil) (not false) (not true) (not 0) (not "") (not 'nil) (not '())))
    expect: {stdout: "(True True False False False False True)\n", status: ok}
  - name: block-gives-its-last-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (block (note "a") (note "b") "c"))
    expect: {stdout: "a\nb\nc\n", status: ok}
  - name: block-ending-in-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (block "a" 1))
    expect: {stdout: "1\n", status: ok}
  - name: control-truth-and-boolean-results
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun show (v) (say (if (eq v nil) "<nil>" v)))
      (show (if 0 "zero is true" "zero is false"))
      (show (if "" "empty is true" "empty is false"))
      (show (if '() "a" "b"))
      (show (if nil "unused"))
      (show (and 1 2))
      (show (and nil 2))
      (show (and 1 nil))
      (show (or nil 7))
      (show (or false nil))
      (show (not 0))
      (show (not nil))
    expect:
      stdout: "zero is true\nempty is true\nb\nFalse\n2\nFalse\n<nil>\n7\nFalse\nFalse\nTrue\n"
      status: ok
