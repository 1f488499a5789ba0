language: sympl
cases:
  - name: ordering-integers
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (< 1 2) (< 2 2) (< 3 2) (> 1 2) (> 2 2) (> 3 2) (< -1 0)))
    expect: {stdout: "(True False False False False True True)\n", status: ok}
  - name: ordering-characters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a (elt "ab" 0))
      (set b (elt "ab" 1))
      (say (list (< a b) (< a a) (< b a) (> b a) (= a a) (= a b)))
    expect: {stdout: "(True False False True True False)\n", status: ok}
  - name: greater-evaluates-left-first
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (> (note 1) (note 2)))
    expect: {stdout: "1\n2\nFalse\n", status: ok}
  - name: ordering-strings
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (< "a" "b"))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: ordering-booleans
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (> true false))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: ordering-a-character-and-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (< (elt "a" 0) 100))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: equal-by-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (= 1 1) (= 1 2) (!= 1 1) (!= 1 2) (= true true) (= true false) (= "a" "a") (= "a" "A") (!= "a" "b")))
    expect: {stdout: "(True False False True True False True False True)\n", status: ok}
  - name: equal-by-identity
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (defun make () (lambda () "f"))
      (set f (make))
      (set b (builder "x"))
      (say (list (= f f) (= f (make)) (= 'a 'a) (= b b) (= b (builder "x"))))
    expect: {stdout: "(True False True True False)\n", status: ok}
  - name: equal-dates
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= system.datetime.MinValue system.datetime.MinValue))
      (say (eq system.datetime.MinValue system.datetime.MinValue))
    expect: {stdout: "True\nFalse\n", status: ok}
  - name: equal-across-derived-types
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set base (new system.exception))
      (set derived (new system.formatexception))
      (say (= base derived))
      (say (!= derived base))
    expect: {stdout: "False\nTrue\n", status: ok}
  - name: equal-across-sibling-types
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= (new system.overflowexception) (new system.formatexception)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: integer-equal-to-an-object
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= 1 (new system.object)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: symbol-equal-to-a-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= 'a "a"))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: integer-unequal-to-a-boolean
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (!= 1 true))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.unlike-equality=unequal: {stdout: "True\n", status: ok}
  - name: functions-of-unlike-arity
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= (lambda (a) a) (lambda (a b) a)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: nil-equals-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= nil nil))
      (say (!= nil nil))
    expect: {stdout: "True\nFalse\n", status: ok}
  - name: nil-against-references
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (= nil "a") (= '(1) nil) (!= 'a nil) (= nil (lambda (a) a))))
    expect: {stdout: "(False False True False)\n", status: ok}
  - name: nil-equal-to-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= nil 0))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: false-equal-to-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= false nil))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: character-equal-to-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= (elt "a" 0) nil))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
  - name: eq-by-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (eq 1 1) (eq 1 2) (eq true true) (eq true false) (eq (elt "a" 0) (elt "ba" 1)) (eq nil nil)))
    expect: {stdout: "(True False True False True True)\n", status: ok}
  - name: eq-never-fails
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (eq 0 nil) (eq 'a "a") (eq (elt "a" 0) 97) (eq say '(1))))
    expect: {stdout: "(False False False False)\n", status: ok}
  - name: eq-on-string-literals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun word () "ab")
      (say (list (eq "ab" "ab") (eq (word) '("ab").First) (eq "ab" "cd")))
    expect: {stdout: "(True True False)\n", status: ok}
    otherwise:
      sympl.string-identity=content: {stdout: "(True True False)\n", status: ok}
  - name: eq-on-literals-of-two-files
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say (eq m.word "ab"))
      (say (eq m.tag 'tag))
    files:
      m.sympl: |
        (set word "ab")
        (set tag 'tag)
    expect: {stdout: "True\nTrue\n", status: ok}
  - name: eq-on-types
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq system.int32 system.int32))
      (say (eq (1.GetType) (2.GetType)))
      (say (eq (1.GetType) ("a".GetType)))
    expect: {stdout: "True\nTrue\nFalse\n", status: ok}
  - name: compare-eq-versus-equals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set built (system.string.concat "sy" "mpl"))
      (say (= built "sympl"))
      (say (eq built "sympl"))
      (say (eq built built))
      (say (eq 123456 (+ 123000 456)))
      (set pair (list 1 2))
      (say (eq pair (list 1 2)))
      (say (= pair (list 1 2)))
      (say (= pair pair))
      (say (eq nil false))
      (say (eq 1 "1"))
      (say (!= 'up 'down))
    expect:
      stdout: "True\nFalse\nTrue\nTrue\nFalse\nFalse\nTrue\nFalse\nFalse\nTrue\n"
      status: ok
