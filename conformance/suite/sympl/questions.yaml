language: sympl
cases:
  - name: literal-beyond-32-bits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 4294967297)
      (say -4294967298)
    expect: {stdout: "", status: rejected, error: sympl/number}
    otherwise:
      sympl.large-integer=wrap: {stdout: "1\n-2\n", status: ok}
  - name: number-with-a-point
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list 1.5))
    expect: {stdout: "(1.5)\n", status: ok}
    otherwise:
      sympl.double-literal=two-integers: {stdout: "(1 5)\n", status: ok}
  - name: unknown-escape
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a\qb")
    expect: {stdout: "", status: rejected, error: sympl/escape}
    otherwise:
      sympl.unknown-escape=drop: {stdout: "ab\n", status: ok}
      sympl.unknown-escape=keep: {stdout: "aqb\n", status: ok}
  - name: line-break-in-a-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a
      b")
    expect: {stdout: "", status: rejected, error: sympl/string}
    otherwise:
      sympl.line-in-string=allow: {stdout: "a\nb\n", status: ok}
  - name: dangling-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "ab".)
    expect: {stdout: "", status: rejected, error: sympl/dot}
    otherwise:
      sympl.dangling-dot=ignore: {stdout: "ab\n", status: ok}
  - name: let-without-a-star
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (let ((a 1)) (say a))
    expect: {stdout: "", status: failed, error: sympl/unbound}
    otherwise:
      sympl.plain-let=let-star: {stdout: "1\n", status: ok}
  - name: for-as-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set for 1)
      (say for)
    expect: {stdout: "", status: rejected, error: sympl/variable}
    otherwise:
      sympl.extra-loops=names: {stdout: "1\n", status: ok}
  - name: return-is-built
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () (return "early") "late")
      (say (f))
    expect: {stdout: "early\n", status: ok}
    otherwise:
      sympl.unused-jumps=reserved: {stdout: "", status: rejected, error: sympl/built}
  - name: continue-is-built
    program: |
      (loop (break) (continue))
    expect: {stdout: "", status: ok}
    otherwise:
      sympl.unused-jumps=reserved: {stdout: "", status: rejected, error: sympl/built}
  - name: let-without-a-body
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (let* ((a 4))))
    expect: {stdout: "", status: rejected, error: sympl/body}
    otherwise:
      sympl.empty-body=nil: {stdout: "\n", status: ok}
      sympl.empty-body=last-binding: {stdout: "4\n", status: ok}
  - name: two-parameters-of-one-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ((lambda (a A) a) 1 2))
    expect: {stdout: "2\n", status: ok}
    otherwise:
      sympl.duplicate-parameter=reject: {stdout: "", status: rejected, error: sympl/function-form}
  - name: seventeen-parameters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a b c d e f g h i j k l m n o p q) q)
      (say (f 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17))
    expect: {stdout: "17\n", status: ok}
    otherwise:
      sympl.many-parameters=sixteen: {stdout: "", status: rejected, error: sympl/function-form}
  - name: defun-inside-a-function
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun outer (a) (defun inner () a))
      (outer 1)
      (say (inner))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
    otherwise:
      sympl.nested-definition=file-scope: {stdout: "1\n", status: ok}
  - name: set-through-two-dots
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1 2))
      (set l.Rest.First 3)
      (say l)
    expect: {stdout: "(1 3)\n", status: ok}
    otherwise:
      sympl.chained-set=reject: {stdout: "", status: rejected, error: sympl/place}
  - name: set-through-one-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1))
      (set l.First 3)
      (say l)
    expect: {stdout: "(3)\n", status: ok}
    otherwise:
      sympl.chained-set=reject: {stdout: "(3)\n", status: ok}
  - name: quoted-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 'nil)
    expect: {stdout: "nil\n", status: ok}
    otherwise:
      sympl.quoted-keyword=capitalised: {stdout: "Nil\n", status: ok}
      sympl.quoted-keyword=constant: {stdout: "\n", status: ok}
  - name: symbols-in-two-cases
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(Up up))
    expect: {stdout: "(Up Up)\n", status: ok}
    otherwise:
      sympl.symbol-case=significant: {stdout: "(Up up)\n", status: ok}
  - name: changing-a-quoted-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun cells () '(1))
      (set (cells).First 2)
      (say (cells))
    expect: {stdout: "(2)\n", status: ok}
    otherwise:
      sympl.quoted-list=fresh: {stdout: "(1)\n", status: ok}
  - name: sum-beyond-32-bits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ 2147483647 1))
    expect: {stdout: "-2147483648\n", status: ok}
    otherwise:
      sympl.overflow=fail: {stdout: "", status: failed, error: sympl/overflow}
  - name: negative-quotient
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (/ -7 2))
    expect: {stdout: "-3\n", status: ok}
    otherwise:
      sympl.division=floor: {stdout: "-4\n", status: ok}
  - name: integer-minus-a-double
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (- 1 (real 3)))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.mixed-numbers=promote: {stdout: "-2\n", status: ok}
  - name: adding-strings
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ "a" "b"))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.string-addition=concatenate: {stdout: "ab\n", status: ok}
  - name: integer-equal-to-a-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (= 1 "1"))
    expect: {stdout: "", status: failed, error: sympl/operand-types}
    otherwise:
      sympl.unlike-equality=unequal: {stdout: "False\n", status: ok}
  - name: eq-on-a-computed-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq "12" (12.ToString)))
    expect: {stdout: "False\n", status: ok}
    otherwise:
      sympl.string-identity=content: {stdout: "True\n", status: ok}
  - name: sense-of-the-for-test
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (for ((i 0 (+ i 1))) ((= i 2) i)))
    expect: {stdout: "0\n", status: ok}
    otherwise:
      sympl.for-test=until: {stdout: "2\n", status: ok}
  - name: closure-over-a-for-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (for ((i 0 (+ i 1))) ((< i 1)) (set peek (lambda () i)))
      (say (peek))
    expect: {stdout: "1\n", status: ok}
    otherwise:
      sympl.for-variable=fresh: {stdout: "0\n", status: ok}
  - name: nil-into-a-string-array
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set (elt (array system.string 1) 0) nil)
      (say "stored")
    expect: {stdout: "", status: failed, error: ArgumentException}
    otherwise:
      sympl.nil-argument=reference: {stdout: "stored\n", status: ok}
  - name: printing-nil-in-a-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list 1 nil 2))
    expect: {stdout: "(1 nil 2)\n", status: ok}
    otherwise:
      sympl.nil-in-list=empty: {stdout: "(1  2)\n", status: ok}
      sympl.nil-in-list=fail: {stdout: "", status: failed, error: NullReferenceException}
  - name: digits-of-a-third
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun real (n) (system.convert.todouble n))
      (say (/ (real 1) (real 3)))
    expect: {stdout: "0.333333333333333\n", status: ok}
    otherwise:
      sympl.double-digits=shortest: {stdout: "0.3333333333333333\n", status: ok}
  - name: importing-an-absent-member
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m nowhere)
      (say (eq nowhere nil))
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/import-absent}
    otherwise:
      sympl.absent-member=placeholder: {stdout: "False\n", status: ok}
  - name: importing-twice
    program: |
      (import m)
      (import m)
    files:
      m.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "ran")
    expect: {stdout: "ran\n", status: ok}
    otherwise:
      sympl.repeated-import=again: {stdout: "ran\nran\n", status: ok}
  - name: files-that-import-each-other
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import left)
      (say left.right.seen)
    files:
      left.sympl: |
        (import system)
        (system.console.writeline "left")
        (set early 1)
        (import right)
      right.sympl: |
        (import left)
        (set seen left.early)
    expect: {stdout: "left\n", status: failed, error: sympl/import-cycle}
    otherwise:
      sympl.cyclic-import=partial: {stdout: "left\n1\n", status: ok}
