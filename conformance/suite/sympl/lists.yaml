language: sympl
cases:
  - name: first-and-rest-members
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l '(1 2 3))
      (say l.First)
      (say l.rest)
      (say l.REST.Rest.first)
      (say (eq l.Rest.Rest.Rest nil))
    expect: {stdout: "1\n(2 3)\n3\nTrue\n", status: ok}
  - name: first-and-rest-forms
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (first '(1 2)))
      (say (Rest '(1 2)))
      (say (first (rest '(1 2))))
    expect: {stdout: "1\n(2)\n2\n", status: ok}
  - name: first-form-ignores-a-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun first (a) "function")
      (say (first '(1)))
      (say (\first '(1)))
    expect: {stdout: "1\nfunction\n", status: ok}
  - name: first-with-two-arguments-is-a-call
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun first (a b) a)
      (say (first "a" "b"))
    expect: {stdout: "a\n", status: ok}
  - name: first-of-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l nil)
      (say l.First)
    expect: {stdout: "", status: failed, error: sympl/nil-object}
  - name: first-form-of-an-integer
    program: |
      (first 5)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: setting-first-and-rest
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1 2))
      (set alias l)
      (say (set l.First "a"))
      (set l.Rest "b")
      (say alias)
    expect: {stdout: "a\n(a . b)\n", status: ok}
  - name: cons-shares-its-tail
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set tail (list 2))
      (set l (cons 1 tail))
      (set tail.First 3)
      (say l)
      (say (eq l.Rest tail))
    expect: {stdout: "(1 3)\nTrue\n", status: ok}
  - name: list-makes-new-cells
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun make () (list 1))
      (say (eq (make) (make)))
      (say (eq (list) nil))
    expect: {stdout: "False\nTrue\n", status: ok}
  - name: list-evaluates-in-order
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (list (note 1) (note 2) (cons (note 3) (note 4))))
    expect: {stdout: "1\n2\n3\n4\n(1 2 (3 . 4))\n", status: ok}
  - name: storing-into-a-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1 2 3))
      (say (set (elt l 2) "c"))
      (set (elt l 0) (+ 1 1))
      (say l)
    expect: {stdout: "c\n(2 2 c)\n", status: ok}
  - name: storing-past-the-end-of-a-list
    program: |
      (set (elt (list 1) 1) 2)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: negative-index-of-a-list
    program: |
      (elt '(1) -1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: index-of-a-dotted-tail
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (elt (cons 1 2) 0))
      (elt (cons 1 2) 1)
    expect: {stdout: "1\n", status: failed, error: sympl/library-error}
  - name: string-as-an-index
    program: |
      (elt '(1) "0")
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: indexing-nil
    program: |
      (elt nil 0)
    expect: {stdout: "", status: failed, error: sympl/nil-object}
  - name: indexing-a-circular-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list 1 2))
      (set l.Rest.Rest l)
      (say (elt l 7))
    expect: {stdout: "2\n", status: ok}
  - name: shared-cells-print-twice
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a (list 1 2))
      (say (list a a (cons a a)))
    expect: {stdout: "((1 2) (1 2) ((1 2) 1 2))\n", status: ok}
  - name: quoted-literals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (+ '1 '(2).First))
      (say '"s".Length)
      (say (eq '() nil))
      (say (eq '(()).First nil))
    expect: {stdout: "3\n1\nTrue\nTrue\n", status: ok}
  - name: quoted-code-does-not-run
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(+ 1 (nowhere "two")))
    expect: {stdout: "(+ 1 (nowhere two))\n", status: ok}
  - name: quoted-lists-at-two-places-differ
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq '(1) '(1)))
    expect: {stdout: "False\n", status: ok}
  - name: quoted-keywords-are-symbols
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(if LET* true false nil + \set))
      (say (if 'false "true" "false"))
    expect: {stdout: "(if LET* true false nil + set)\ntrue\n", status: ok}
    otherwise:
      sympl.quoted-keyword=capitalised: {stdout: "(If LetStar True False Nil + set)\ntrue\n", status: ok}
      sympl.quoted-keyword=constant: {stdout: "(if LET* True False nil + set)\nfalse\n", status: ok}
  - name: quote-of-a-quote
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ''a)
    expect: {stdout: "", status: rejected, error: sympl/datum}
  - name: quote-inside-a-quoted-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(a 'b))
    expect: {stdout: "", status: rejected, error: sympl/datum}
  - name: dot-inside-a-quoted-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(a . b))
    expect: {stdout: "", status: rejected, error: sympl/datum}
  - name: symbol-keeps-its-first-spelling
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun unused () 'MiXed)
      (say 'mixed)
      (say 'MIXED.Name)
      (say (eq 'mixed 'other))
    expect: {stdout: "MiXed\nMiXed\nFalse\n", status: ok}
  - name: symbol-spelling-follows-load-order
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say 'Shared)
      (say m.own)
    files:
      m.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say 'SHARED)
        (set own 'Own)
    expect: {stdout: "Shared\nShared\nOwn\n", status: ok}
  - name: list-printing
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(1 (2 (3)) "four" five))
      (say (cons 1 2))
      (say (cons 1 (cons 2 3)))
      (say (cons (cons 'a 'b) (list (cons 'c 'd))))
      (say (list true false -1))
      (say (list))
      (say (eq '() nil))
      (say '"quoted text")
      (say (+ '4 '-6))
    expect:
      stdout: "(1 (2 (3)) four five)\n(1 . 2)\n(1 2 . 3)\n((a . b) (c . d))\n(True False -1)\n\nTrue\nquoted text\n-2\n"
      status: ok
  - name: list-map-filter-fold
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun map (f xs) (if xs (cons (f xs.First) (map f xs.Rest)) nil))
      (defun filter (keep? xs)
        (if xs
            (if (keep? xs.First)
                (cons xs.First (filter keep? xs.Rest))
                (filter keep? xs.Rest))
            nil))
      (defun fold (f acc xs) (if xs (fold f (f acc xs.First) xs.Rest) acc))
      (defun range (from to) (if (> from to) nil (cons from (range (+ from 1) to))))
      (set odds (filter (lambda (n) (!= n (* 2 (/ n 2)))) (range 1 10)))
      (say odds)
      (say (map (lambda (n) (* n n)) odds))
      (say (fold (lambda (a n) (+ a n)) 0 odds))
      (say (fold (lambda (a n) (cons n a)) nil odds))
    expect:
      stdout: "(1 3 5 7 9)\n(1 9 25 49 81)\n25\n(9 7 5 3 1)\n"
      status: ok
  - name: list-index-past-end
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set days '(mon tue wed))
      (say (elt days 0))
      (say (elt days 2))
      (say (elt days 3))
    expect:
      stdout: "mon\nwed\n"
      status: failed
      error: ArgumentOutOfRangeException
