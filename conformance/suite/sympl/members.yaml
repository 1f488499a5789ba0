language: sympl
cases:
  - name: call-after-a-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "abc".(Substring 1))
      (say "abc".(Substring 1).Length)
      (say " a ".(Trim).(PadLeft 2))
    expect: {stdout: "bc\n2\n a\n", status: ok}
  - name: call-after-a-dot-in-a-dotted-call
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ("abcd".(Substring 1).Substring 1 1))
    expect: {stdout: "c\n", status: ok}
  - name: calling-the-result-of-a-dotted-call
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say (m.(adder 1) 2))
    files:
      m.sympl: |
        (defun adder (a) (lambda (b) (+ a b)))
    expect: {stdout: "3\n", status: ok}
  - name: dotted-call-on-a-call
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (("abc".Substring 1) . ToUpper))
    expect: {stdout: "BC\n", status: ok}
  - name: calling-a-property
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set cell (list (lambda (a) (+ a 1))))
      (say (cell.First 2))
    expect: {stdout: "3\n", status: ok}
  - name: calling-a-property-that-is-no-function
    program: |
      ("abc".Length)
    expect: {stdout: "", status: failed, error: sympl/not-a-function}
  - name: receiver-then-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say ((note "abc").Substring (note 1) (note 2)))
    expect: {stdout: "abc\n1\n2\nbc\n", status: ok}
  - name: unknown-method-fails-after-the-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      ("abc".Reverse (note 1))
    expect: {stdout: "1\n", status: failed, error: sympl/missing-member}
  - name: method-read-as-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "abc".Trim)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: read-only-property
    program: |
      (set s "abc")
      (set s.Length 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: setting-an-unknown-member
    program: |
      (set l (list 1))
      (set l.Second 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: setting-a-static-constant
    program: |
      (import system)
      (set type system.int32)
      (set type.MaxValue 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: setting-a-member-of-a-form
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set l (list (list 1)))
      (set (elt l 0).First 7)
      (say l)
    expect: {stdout: "((7))\n", status: ok}
  - name: set-evaluates-target-then-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (set (note (list 1)).First (note 2))
    expect: {stdout: "(1)\n2\n", status: ok}
  - name: set-evaluates-target-index-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (set (elt (note (list 5)) (note 0)) (note 2))
    expect: {stdout: "(5)\n0\n2\n", status: ok}
  - name: method-of-nil
    program: |
      (set a nil)
      (a.ToString)
    expect: {stdout: "", status: failed, error: sympl/nil-object}
  - name: setting-a-member-of-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (set a nil)
      (set a.First (note 1))
    expect: {stdout: "1\n", status: failed, error: sympl/nil-object}
  - name: no-overload-for-the-types
    program: |
      ("abc".Substring "1")
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: no-overload-for-the-count
    program: |
      (import system)
      (system.math.Max 1 2 3)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: no-widening-of-a-character
    program: |
      ("abc".Substring (elt "a" 0))
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: nil-is-no-integer
    program: |
      ("abc".Substring nil)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
    otherwise:
      sympl.nil-argument=reference: {stdout: "", status: failed, error: sympl/missing-member}
  - name: nil-is-no-string
    program: |
      ("abc".StartsWith nil)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
    otherwise:
      sympl.nil-argument=reference: {stdout: "", status: failed, error: ArgumentNullException}
  - name: instance-method-on-a-type
    program: |
      (import system)
      (system.string.Trim)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: static-method-on-an-instance
    program: |
      ("a".Concat "b" "c")
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: unknown-name-in-a-namespace
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say system.nowhere)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: write-and-write-line
    program: |
      (import system)
      (system.console.Write "a")
      (system.console.Write 1)
      (system.console.Write nil)
      (system.console.Write (elt "c" 0))
      (system.console.WriteLine)
      (system.console.WriteLine nil)
      (system.console.Write true)
    expect: {stdout: "a1c\n\nTrue", status: ok}
  - name: writing-gives-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq (system.console.Write "a") nil))
      (say (eq (system.console.WriteLine "b") nil))
    expect: {stdout: "aTrue\nb\nTrue\n", status: ok}
  - name: braces-are-plain-text
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "{0} {")
    expect: {stdout: "{0} {\n", status: ok}
  - name: to-string-of-each-kind
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (12.ToString).Length (true.ToString) ('sym.ToString) ('(1 "a").ToString).Length ((elt "c" 0).ToString)))
    expect: {stdout: "(2 True sym 5 c)\n", status: ok}
  - name: names-of-types
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (defun name (v) (v.GetType).Name)
      (say (list (name 1) (name true) (name "a") (name (elt "a" 0)) (name (builder "")) (name '(1)) (name 'a)))
    expect: {stdout: "(Int32 Boolean String Char StringBuilder Cons Symbol)\n", status: ok}
  - name: new-object
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (new system.object))
      (say (eq (new system.object) (new system.object)))
    expect: {stdout: "System.Object\nFalse\n", status: ok}
  - name: new-evaluates-type-then-arguments
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (new (block (say "type") system.text.stringbuilder) (note "text")))
    expect: {stdout: "type\ntext\ntext\n", status: ok}
  - name: new-on-a-struct
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (new system.datetime 2024 2 29))
    expect: {stdout: "02/29/2024 00:00:00\n", status: ok}
  - name: new-date-that-does-not-exist
    program: |
      (import system)
      (new system.datetime 1900 2 29)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: the-first-date
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say system.datetime.MinValue)
    expect: {stdout: "01/01/0001 00:00:00\n", status: ok}
  - name: new-exception
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set e (new system.invalidoperationexception "why"))
      (say e.Message)
      (say e)
    expect: {stdout: "why\nSystem.InvalidOperationException: why\n", status: ok}
  - name: new-on-an-integer
    program: |
      (new 5)
    expect: {stdout: "", status: failed, error: sympl/not-a-type}
  - name: new-on-nil
    program: |
      (new nil)
    expect: {stdout: "", status: failed, error: sympl/not-a-type}
  - name: new-on-a-namespace
    program: |
      (import system)
      (new system.text)
    expect: {stdout: "", status: failed, error: sympl/not-a-type}
  - name: new-without-a-constructor
    program: |
      (import system)
      (new system.console)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: new-with-unfit-arguments
    program: |
      (import system)
      (new system.text.stringbuilder true)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
