language: symbolprose
cases:
  - name: isatom
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("isatom" a))
            (RUN stdlib ("isatom" "a"))
            (RUN stdlib ("isatom" ()))
            (RUN stdlib ("isatom" ("a"))))))
          (TARGET END)))
    expect: {stdout: "(true true false false)\n", status: ok}
  - name: nth
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("nth" "0" (a b c)))
            (RUN stdlib ("nth" "2" (a b c)))
            (RUN stdlib ("nth" 1 (a (b) c))))))
          (TARGET END)))
    expect: {stdout: "(a c (b))\n", status: ok}
  - name: nth-needs-plain-digits
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("nth" "1.0" (a b)))
            (RUN stdlib ("nth" "01" (a b)))
            (RUN stdlib ("nth" "x" (a b)))
            (RUN stdlib ("nth" "-1" (a b)))
            (RUN stdlib ("nth" "+1" (a b)))
            (RUN stdlib ("nth" "" (a b)))
            (RUN stdlib ("nth" "2" (a b))))))
          (TARGET END)))
    expect: {stdout: "(() () () () () () ())\n", status: ok}
  - name: nth-of-the-empty-list
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("nth" "0" ())))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: nth-of-a-leaf
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("nth" "0" "abc")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: first
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("first" (a b)))
            (RUN stdlib ("first" ((a) b))))))
          (TARGET END)))
    expect: {stdout: "(a (a))\n", status: ok}
  - name: rest
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("rest" (a b c)))
            (RUN stdlib ("rest" (a))))))
          (TARGET END)))
    expect: {stdout: "((b c) ())\n", status: ok}
  - name: rest-of-the-empty-list
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("rest" ())))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: first-of-a-leaf
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("first" "a")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: prepend
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("prepend" a (b c)))
            (RUN stdlib ("prepend" (a) ())))))
          (TARGET END)))
    expect: {stdout: "((a b c) ((a)))\n", status: ok}
  - name: append
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("append" (a b) c))
            (RUN stdlib ("append" () (c))))))
          (TARGET END)))
    expect: {stdout: "((a b c) ((c)))\n", status: ok}
  - name: concat
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("concat" (a b) (c (d))))
            (RUN stdlib ("concat" () (a)))
            (RUN stdlib ("concat" (a) ())))))
          (TARGET END)))
    expect: {stdout: "((a b c (d)) (a) (a))\n", status: ok}
  - name: prepend-to-a-leaf
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("prepend" (a) b)))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: append-to-a-leaf
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("append" a (b))))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: concat-with-a-leaf
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("concat" (a) b)))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: lstlen
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("lstlen" ()))
            (RUN stdlib ("lstlen" (a (b c) d))))))
          (TARGET END)))
    expect: {stdout: "(0 3)\n", status: ok}
  - name: lstlen-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("lstlen" (a b))) "2") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: lstlen-of-a-leaf
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("lstlen" a)))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: extending-leaves-the-original
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x (a)) (ASGN y (RUN stdlib ("append" x b)))) (TARGET n))
        (EDGE (SOURCE n) (INSTR (ASGN z (RUN stdlib ("append" x c))) (ASGN RESULT (x y z))) (TARGET END)))
    expect: {stdout: "((a) (a b) (a c))\n", status: ok}
  - name: longer-lists
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN both (RUN stdlib ("concat" PARAMS PARAMS)))) (TARGET n))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT ((RUN stdlib ("nth" "18" both)) (RUN stdlib ("rest" PARAMS))))) (TARGET END)))
    input: "(a b c d e f g h i j k l m n o p q)"
    expect: {stdout: "(b (b c d e f g h i j k l m n o p q))\n", status: ok}
  - name: first-of-exhausted-list
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN todo PARAMS)) (TARGET seek))
        (EDGE (SOURCE seek)
          (INSTR
            (TEST (RUN stdlib ("first" todo)) "9")
            (ASGN RESULT "found"))
          (TARGET END))
        (EDGE (SOURCE seek) (INSTR (ASGN todo (RUN stdlib ("rest" todo)))) (TARGET seek)))
    input: "(1 2 3)"
    expect:
      stdout: ""
      status: failed
      error: symbolprose/empty-list
