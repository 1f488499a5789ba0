language: symbolprose
cases:
  - name: no-input-is-the-empty-list
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    expect: {stdout: "()\n", status: ok}
  - name: nested-input
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: " ( a(b  (c))()\n d ) "
    expect: {stdout: "(a (b (c)) () d)\n", status: ok}
  - name: input-word-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "go") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    input: "go"
    expect: {stdout: "same\n", status: ok}
  - name: input-word-is-no-atom
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS go) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    input: "go"
    expect: {stdout: "different\n", status: ok}
  - name: nested-input-words-are-strings
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS ("a" ("b"))) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    input: "(a (b))"
    expect: {stdout: "same\n", status: ok}
  - name: quoted-input-atom
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "a b") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    input: "'a b'"
    expect: {stdout: "same\n", status: ok}
  - name: double-quotes-stay-in-input
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "go") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    input: "\"go\""
    expect: {stdout: "different\n", status: ok}
  - name: double-quoted-input-prints-unmarked
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "\"a b\""
    expect: {stdout: "\"a b\"\n", status: ok}
  - name: input-is-not-evaluated
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "(RUN stdlib (add 1 2))"
    expect: {stdout: "(RUN stdlib (add 1 2))\n", status: ok}
  - name: input-keeps-leading-zeros
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "007"
    expect: {stdout: "007\n", status: ok}
  - name: negative-input
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("sub" PARAMS "1")))) (TARGET END)))
    input: "-5"
    expect: {stdout: "-6\n", status: ok}
  - name: comment-in-input
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "(a /* c */ b) // d"
    expect: {stdout: "(a b)\n", status: ok}
  - name: unclosed-input
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "(a"
    expect: {stdout: "", status: rejected, error: symbolprose/parentheses}
  - name: two-inputs
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "a b"
    expect: {stdout: "", status: rejected, error: symbolprose/one-term}
  - name: text-with-a-blank-is-marked
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a b")) (TARGET END)))
    expect: {stdout: "'a b'\n", status: ok}
  - name: text-with-a-parenthesis-is-marked
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("(" "a)"))) (TARGET END)))
    expect: {stdout: "('(' 'a)')\n", status: ok}
  - name: text-with-a-tab-is-marked
    program: "(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT \"a\tb\")) (TARGET END)))"
    expect: {stdout: "'a\tb'\n", status: ok}
  - name: carriage-return-prints-as-an-escape
    program: "(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT \"a\rb\")) (TARGET END)))"
    expect: {stdout: "'a\\rb'\n", status: ok}
  - name: text-that-starts-with-a-double-quote
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT '"a b')) (TARGET END)))
    expect: {stdout: "\"a b\n", status: ok}
  - name: text-that-ends-with-a-double-quote
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT 'a b"')) (TARGET END)))
    expect: {stdout: "a b\"\n", status: ok}
  - name: empty-text
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "")) (TARGET END)))
    expect: {stdout: "''\n", status: ok}
  - name: empty-lists-inside-a-list
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (() (()) ()))) (TARGET END)))
    expect: {stdout: "(() (()) ())\n", status: ok}
