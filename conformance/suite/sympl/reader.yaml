language: sympl
cases:
  - name: only-a-comment
    program: |
      ; nothing to run
    expect: {stdout: "", status: ok}
  - name: integer-literals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 0)
      (say -5)
      (say 007)
      (say -0)
      (say 2147483647)
      (say -2147483648)
    expect: {stdout: "0\n-5\n7\n0\n2147483647\n-2147483648\n", status: ok}
  - name: integer-just-too-large
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 2147483648)
    expect: {stdout: "", status: rejected, error: sympl/number}
  - name: integer-just-too-small
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say -2147483649)
    expect: {stdout: "", status: rejected, error: sympl/number}
  - name: plus-sign-starts-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set +5 "name")
      (say +5)
    expect: {stdout: "name\n", status: ok}
  - name: minus-sign-starts-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set --5 1)
      (set -a 2)
      (say (- --5 -a))
    expect: {stdout: "-1\n", status: ok}
  - name: name-that-starts-with-a-digit
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun 1+ (n) (+ n 1))
      (set 12abc 4)
      (say (1+ 12abc))
    expect: {stdout: "5\n", status: ok}
  - name: digits-and-a-minus-are-one-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(1-2 1e5).First)
      (say (elt '(1-2 1e5) 1))
    expect: {stdout: "1-2\n1e5\n", status: ok}
  - name: names-ignore-case
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (SET Total 3)
      (DeFun Twice (N) (* n 2))
      (say (TWICE total))
      (say (If NIL 1 True))
    expect: {stdout: "6\nTrue\n", status: ok}
  - name: names-beyond-ascii-ignore-case
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set Größe 3)
      (say GRÖßE)
    expect: {stdout: "3\n", status: ok}
  - name: backquote-and-brackets-in-names
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a`1 1)
      (set [b]{c}#: 2)
      (say (+ a`1 [b]{c}#:))
    expect: {stdout: "3\n", status: ok}
  - name: backslash-makes-a-keyword-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set \if 3)
      (defun \list (\set) (+ \set \IF))
      (say (\list 4))
    expect: {stdout: "7\n", status: ok}
  - name: backslash-before-a-plain-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set \foo 3)
      (say foo)
    expect: {stdout: "3\n", status: ok}
  - name: backslash-makes-digits-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set \5 "five")
      (say \5)
      (say 5)
    expect: {stdout: "five\n5\n", status: ok}
  - name: backslash-inside-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a\b 1)
      (say a\b)
    expect: {stdout: "", status: rejected, error: sympl/name}
  - name: backslash-after-digits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(1\b))
    expect: {stdout: "", status: rejected, error: sympl/name}
  - name: backslash-alone
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(\ a))
    expect: {stdout: "", status: rejected, error: sympl/name}
  - name: two-backslashes
    program: |
      (set \\a 1)
    expect: {stdout: "", status: rejected, error: sympl/name}
  - name: comma
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(1, 2))
    expect: {stdout: "", status: rejected, error: sympl/character}
  - name: at-sign
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say '(@a))
    expect: {stdout: "", status: rejected, error: sympl/character}
  - name: punctuation-inside-a-string
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a, @b; (c). 'd")
    expect: {stdout: "a, @b; (c). 'd\n", status: ok}
  - name: carriage-return-escape
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a\rb".Length)
      (say (system.convert.toint32 (elt "\r" 0)))
    expect: {stdout: "3\n13\n", status: ok}
  - name: string-never-closed
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "open)
    expect: {stdout: "", status: rejected, error: sympl/string}
  - name: string-closed-by-a-curly-quote
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "open”)
    expect: {stdout: "", status: rejected, error: sympl/string}
  - name: curly-quotes-are-part-of-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say “hello”)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: strings-count-utf-16-units
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "é😀".Length)
      (say "é😀")
      (say (system.convert.toint32 (elt "😀" 1)))
    expect: {stdout: "3\né😀\n56832\n", status: ok}
  - name: tokens-need-no-blanks
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list"a"'b(+ 1 2)"c"))(say'd)
    expect: {stdout: "(a b 3 c)\nd\n", status: ok}
  - name: comment-ends-a-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a 1)
      (say a;b
      )
    expect: {stdout: "1\n", status: ok}
  - name: stray-closing-parenthesis
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 1))
    expect: {stdout: "", status: rejected, error: sympl/parentheses}
  - name: dots-with-blanks
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "ab" . length)
      (say "abc". length)
      (say "abcd" .length)
    expect: {stdout: "2\n3\n4\n", status: ok}
  - name: dot-after-an-integer
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (5.ToString))
      (say (-12.ToString).Length)
    expect: {stdout: "5\n3\n", status: ok}
  - name: dot-after-a-form
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () "abc")
      (say (f).Length)
      (say (if true "ab").Length)
    expect: {stdout: "3\n2\n", status: ok}
  - name: dot-after-a-quotation
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 'abc.Name.Length)
      (say '(1 2).Rest)
    expect: {stdout: "3\n(2)\n", status: ok}
  - name: dot-with-nothing-before
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (. a))
    expect: {stdout: "", status: rejected, error: sympl/dot}
  - name: two-dots
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "a"..Length)
    expect: {stdout: "", status: rejected, error: sympl/dot}
  - name: number-after-a-dot
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set x '(1))
      (say (list x.1))
    expect: {stdout: "", status: rejected, error: sympl/dot}
  - name: apostrophe-with-nothing-to-quote
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ')
    expect: {stdout: "", status: rejected, error: sympl/apostrophe}
  - name: apostrophe-at-the-end
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say 1) '
    expect: {stdout: "", status: rejected, error: sympl/apostrophe}
  - name: lex-identifier-characters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a+b 3)
      (set empty? false)
      (set *limit* 40)
      (set ->next 7)
      (set -neg -2)
      (set x<=y "holds")
      (say (+ a+b *limit*))
      (say empty?)
      (say (* ->next -neg))
      (say x<=y)
    expect:
      stdout: "43\nFalse\n-14\nholds\n"
      status: ok
  - name: lex-string-escapes-and-comments
    program: |
      ; a comment before anything else
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "col1\tcol2") ; trailing comment with " and (
      (say "she said \"go\"")
      (say "one\ntwo")
      (say "C:\\dir")
      (say "; still text")
      (say "a\\n".Length)
      (say "".Length)
      ;; the file ends in a comment
    expect:
      stdout: "col1\tcol2\nshe said \"go\"\none\ntwo\nC:\\dir\n; still text\n3\n0\n"
      status: ok
  - name: lex-unclosed-form
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "never printed")
      (defun twice (n)
        (* n 2)
      (say (twice 4))
    expect:
      stdout: ""
      status: rejected
      error: sympl/parentheses
