language: symbolprose
cases:
  - name: no-blanks-around-parentheses
    program: |
      (GRAPH(EDGE(SOURCE BEGIN)(INSTR(ASGN RESULT(a(b)c)))(TARGET END)))
    expect: {stdout: "(a (b) c)\n", status: ok}
  - name: tabs-separate-tokens
    program: "(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a\tb))) (TARGET END)))"
    expect: {stdout: "(a b)\n", status: ok}
  - name: no-break-space-separates-tokens
    program: "(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a\u00a0b))) (TARGET END)))"
    expect: {stdout: "(a b)\n", status: ok}
  - name: crlf-line-ends
    program: "(GRAPH\r\n  // remark\r\n  (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END)))\r\n"
    expect: {stdout: "a\n", status: ok}
  - name: line-comment-ends-an-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a// b
      c))) (TARGET END)))
    expect: {stdout: "(a c)\n", status: ok}
  - name: block-comment-ends-an-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a/* b */c))) (TARGET END)))
    expect: {stdout: "(a c)\n", status: ok}
  - name: block-comment-over-lines
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT /* one (
      two " */ a)) (TARGET END)))
    expect: {stdout: "a\n", status: ok}
  - name: block-comment-holds-accents
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT /* é → ü */ a)) (TARGET END)))
    expect: {stdout: "a\n", status: ok}
  - name: empty-block-comment
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a/**/b))) (TARGET END)))
    expect: {stdout: "(a b)\n", status: ok}
  - name: opener-and-closer-share-no-star
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a /*/ b */ c))) (TARGET END)))
    expect: {stdout: "(a c)\n", status: ok}
  - name: comment-after-the-program
    program: "(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END))) // the end"
    expect: {stdout: "a\n", status: ok}
  - name: single-slash-is-ordinary
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (a/b / c/ */))) (TARGET END)))
    expect: {stdout: "(a/b / c/ */)\n", status: ok}
  - name: comment-marks-inside-a-string
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("a//b" "/*c*/"))) (TARGET END)))
    expect: {stdout: "(a//b /*c*/)\n", status: ok}
  - name: quote-mark-inside-a-bare-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (it's a"b))) (TARGET END)))
    expect: {stdout: "(it's a\"b)\n", status: ok}
  - name: adjacent-strings
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("a""b"))) (TARGET END)))
    expect: {stdout: "(a b)\n", status: ok}
  - name: atom-straight-after-a-string
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("a"b))) (TARGET END)))
    expect: {stdout: "(a b)\n", status: ok}
  - name: four-marks-are-two-empty-strings
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (""""))) (TARGET END)))
    expect: {stdout: "('' '')\n", status: ok}
  - name: quoted-atom-with-special-characters
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT 'a (b) // c')) (TARGET END)))
    expect: {stdout: "'a (b) // c'\n", status: ok}
  - name: quoted-atom-is-the-bare-atom
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST 'a' a) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: quoted-keyword
    program: |
      ('GRAPH' ('EDGE' (SOURCE 'BEGIN') (INSTR ('ASGN' RESULT a)) (TARGET END)))
    expect: {stdout: "a\n", status: ok}
  - name: atom-holding-double-quotes-is-no-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST '"a"' "a") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: empty-atom-as-a-variable
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN '' "v") (ASGN RESULT '')) (TARGET END)))
    expect: {stdout: "v\n", status: ok}
  - name: single-quote-inside-a-string
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "it's")) (TARGET END)))
    expect: {stdout: "it's\n", status: ok}
  - name: backslash-keeps-a-string-open
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a\"b")) (TARGET END)))
    expect: {stdout: "a\\\"b\n", status: ok}
    otherwise:
      symbolprose.escapes=decoded: {stdout: "a\"b\n", status: ok}
  - name: doubled-backslash-does-not-protect-the-quote
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a\\")) (TARGET END)))
    expect: {stdout: "a\\\\\n", status: ok}
  - name: backslash-in-a-bare-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a\n)) (TARGET END)))
    expect: {stdout: "a\\n\n", status: ok}
  - name: letters-beyond-ascii
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (größe "日本" 😀))) (TARGET END)))
    expect: {stdout: "(größe 日本 😀)\n", status: ok}
  - name: multi-line-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT '''
      one
      two
      ''')) (TARGET END)))
    expect: {stdout: "'one\\ntwo\\n'\n", status: ok}
  - name: multi-line-string
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT """
      one
      two
      """)) (TARGET END)))
    expect: {stdout: "'one\\ntwo\\n'\n", status: ok}
  - name: multi-line-margin-is-removed
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          one
            two
          '''))
          (TARGET END)))
    expect: {stdout: "'one\\n  two\\n'\n", status: ok}
  - name: multi-line-empty-line
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          one

          two
          '''))
          (TARGET END)))
    expect: {stdout: "'one\\n\\ntwo\\n'\n", status: ok}
  - name: multi-line-tab-margin
    program: "(GRAPH\n  (EDGE (SOURCE BEGIN)\n\t(INSTR (ASGN RESULT '''\n\tone\n\t'''))\n    (TARGET END)))\n"
    expect: {stdout: "'one\\n'\n", status: ok}
  - name: multi-line-with-crlf
    program: "(GRAPH\r\n  (EDGE (SOURCE BEGIN)\r\n    (INSTR (ASGN RESULT '''\r\n    one\r\n    '''))\r\n    (TARGET END)))\r\n"
    expect: {stdout: "'one\\n'\n", status: ok}
  - name: multi-line-without-lines
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          '''))
          (TARGET END)))
    expect: {stdout: "''\n", status: ok}
  - name: five-marks-enclose-three
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''''
          '''
          '''''))
          (TARGET END)))
    expect: {stdout: "''''\\n'\n", status: ok}
  - name: marks-inside-a-line-do-not-close
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          a'''b
           '''
          '''))
          (TARGET END)))
    expect: {stdout: "'a'''b\\n '''\\n'\n", status: ok}
  - name: multi-line-holds-comments-and-parentheses
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          // (
          '''))
          (TARGET END)))
    expect: {stdout: "'// (\\n'\n", status: ok}
  - name: multi-line-on-one-line
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT """a""")) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/multi-line-literal}
  - name: multi-line-never-closed
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT '''
      one
      )) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/multi-line-literal}
  - name: multi-line-line-inside-the-margin
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT '''
          one
        two
          '''))
          (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/multi-line-literal}
  - name: line-break-in-a-string
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a
      b")) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/one-line-literal}
  - name: line-break-after-a-backslash
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a\
      b")) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/one-line-literal}
  - name: quoted-atom-never-closed
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT 'a)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/one-line-literal}
  - name: block-comment-never-closed
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END))) /* to the end
    expect: {stdout: "", status: rejected, error: symbolprose/comment}
  - name: empty-program
    program: ""
    expect: {stdout: "", status: rejected, error: symbolprose/one-term}
  - name: only-a-comment
    program: |
      // nothing here
    expect: {stdout: "", status: rejected, error: symbolprose/one-term}
  - name: text-after-the-program
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END))) b
    expect: {stdout: "", status: rejected, error: symbolprose/one-term}
  - name: two-programs
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END)))
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/one-term}
  - name: surplus-closing-parenthesis
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT a)) (TARGET END))))
    expect: {stdout: "", status: rejected, error: symbolprose/parentheses}
  - name: closing-parenthesis-first
    program: |
      )
    expect: {stdout: "", status: rejected, error: symbolprose/parentheses}
  - name: comments-wherever-space-is
    program: |
      /* a header
         over two lines (with an unmatched paren */
      (GRAPH // the whole program
        (EDGE /* from */ (SOURCE/**/BEGIN)
          (INSTR
            (ASGN path "a//b") // the string is not a comment
            // (ASGN path "dropped")
            (ASGN RESULT (path/* tight */"/*kept*/" 1/2)))
          (TARGET END)))
      // trailing remark
    expect:
      stdout: "(a//b /*kept*/ 1/2)\n"
      status: ok
  - name: unclosed-parenthesis
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT ("one" "two"))
          (TARGET END)))
    expect:
      stdout: ""
      status: rejected
      error: symbolprose/parentheses
