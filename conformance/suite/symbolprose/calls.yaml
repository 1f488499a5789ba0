language: symbolprose
cases:
  - name: call-passes-its-argument
    program: |
      (GRAPH
        (COMPUTE (NAME twice)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (PARAMS PARAMS))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN twice "a"))) (TARGET END)))
    expect: {stdout: "(a a)\n", status: ok}
  - name: definition-may-follow-the-call
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END))
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "later")) (TARGET END)))))
    expect: {stdout: "later\n", status: ok}
  - name: calls-inside-a-list
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (PARAMS))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("a" (RUN f (RUN f "b")) "c"))) (TARGET END)))
    expect: {stdout: "(a ((b)) c)\n", status: ok}
  - name: call-in-a-test
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "k")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN f ()) "k") (ASGN RESULT "yes")) (TARGET END)))
    expect: {stdout: "yes\n", status: ok}
  - name: callee-cannot-read-the-caller
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT x)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "mine") (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "x\n", status: ok}
  - name: callee-keeps-nothing-between-calls
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT x) (ASGN x "kept")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN f ()) (RUN f ())))) (TARGET END)))
    expect: {stdout: "(x x)\n", status: ok}
  - name: callee-assigns-its-own-params
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (ASGN PARAMS "inner") (ASGN RESULT PARAMS)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN f ()) PARAMS))) (TARGET END)))
    input: "outer"
    expect: {stdout: "(inner outer)\n", status: ok}
  - name: callee-without-result
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN f ())))) (TARGET END)))
    expect: {stdout: "(NIL)\n", status: ok}
  - name: sibling-is-visible
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN g ()))) (TARGET END))))
        (COMPUTE (NAME g)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "g")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "g\n", status: ok}
  - name: uncle-is-visible
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH
            (COMPUTE (NAME inner)
              (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN g ()))) (TARGET END))))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN inner ()))) (TARGET END))))
        (COMPUTE (NAME g)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "uncle")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "uncle\n", status: ok}
  - name: nephew-is-not-visible
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN nephew ()))) (TARGET END))))
        (COMPUTE (NAME g)
          (GRAPH
            (COMPUTE (NAME nephew)
              (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "n")) (TARGET END))))
            (EDGE (SOURCE BEGIN) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: names-resolve-where-the-callee-stands
    program: |
      (GRAPH
        (COMPUTE (NAME name)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "outer")) (TARGET END))))
        (COMPUTE (NAME ask)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN name ()))) (TARGET END))))
        (COMPUTE (NAME f)
          (GRAPH
            (COMPUTE (NAME name)
              (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "inner")) (TARGET END))))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN ask ()))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "outer\n", status: ok}
  - name: graph-named-like-a-host-method
    program: |
      (GRAPH
        (COMPUTE (NAME map)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "m")) (TARGET END))))
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN map ()))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "m\n", status: ok}
  - name: graph-named-length
    program: |
      (GRAPH
        (COMPUTE (NAME length)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "l")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN length ()))) (TARGET END)))
    expect: {stdout: "l\n", status: ok}
  - name: unknown-graph
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN missing ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: unknown-graph-on-an-edge-not-taken
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "fine")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN missing ()))) (TARGET END)))
    expect: {stdout: "fine\n", status: ok}
  - name: string-does-not-find-an-atom-name
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "f")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN "f" ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: string-does-not-find-the-library
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN "stdlib" ("add" "1" "2")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: input-chooses-a-graph-named-by-a-string
    program: |
      (GRAPH
        (COMPUTE (NAME "left")
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "L")) (TARGET END))))
        (COMPUTE (NAME "right")
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "R")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN PARAMS ()))) (TARGET END)))
    input: "right"
    expect: {stdout: "R\n", status: ok}
  - name: graph-passed-as-an-argument
    program: |
      (GRAPH
        (COMPUTE (NAME wrap)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (PARAMS))) (TARGET END))))
        (COMPUTE (NAME apply)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN PARAMS "x"))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN apply wrap))) (TARGET END)))
    expect: {stdout: "(x)\n", status: ok}
  - name: call-computes-the-name
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "called")) (TARGET END))))
        (COMPUTE (NAME pick)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT f)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN (RUN pick ()) ()))) (TARGET END)))
    expect: {stdout: "called\n", status: ok}
    otherwise:
      symbolprose.run-name=literal: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: list-as-a-name
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "f")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN (f) ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: name-is-evaluated-once
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "f")) (TARGET END))))
        (COMPUTE (NAME g)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "g")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x f) (ASGN f g) (ASGN RESULT (RUN x ()))) (TARGET END)))
    expect: {stdout: "f\n", status: ok}
  - name: argument-is-evaluated-once
    program: |
      (GRAPH
        (COMPUTE (NAME same)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x (y)) (ASGN y "late") (ASGN RESULT (RUN same x))) (TARGET END)))
    expect: {stdout: "(y)\n", status: ok}
  - name: library-argument-is-evaluated-once
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x (y)) (ASGN y "late") (ASGN RESULT (RUN stdlib ("first" x)))) (TARGET END)))
    expect: {stdout: "y\n", status: ok}
  - name: data-shaped-like-a-call-is-not-run
    program: |
      (GRAPH
        (COMPUTE (NAME same)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN data (RUN stdlib ("prepend" RUN (missing "a")))) (ASGN RESULT (RUN same data))) (TARGET END)))
    expect: {stdout: "(RUN missing a)\n", status: ok}
  - name: assigning-run-does-not-stop-calls
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "called")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RUN "word") (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "called\n", status: ok}
    otherwise:
      symbolprose.run-head=evaluated: {stdout: "(word f ())\n", status: ok}
  - name: string-run-is-no-call
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("RUN" f x))) (TARGET END)))
    expect: {stdout: "(RUN f x)\n", status: ok}
  - name: run-with-three-operands
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f a b))) (TARGET END)))
    expect: {stdout: "(RUN f a b)\n", status: ok}
  - name: error-in-an-argument
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "ignored")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f (RUN stdlib ("rest" ()))))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: callee-without-begin
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE a) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/dead-end}
  - name: deep-recursion
    program: |
      (GRAPH
        (COMPUTE (NAME depth)
          (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "0") (ASGN RESULT "0")) (TARGET END))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN less (RUN stdlib ("sub" PARAMS "1")))) (TARGET down))
            (EDGE (SOURCE down) (INSTR (ASGN RESULT (RUN stdlib ("add" (RUN depth less) "1")))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN depth PARAMS))) (TARGET END)))
    input: "5000"
    expect: {stdout: "5000\n", status: ok}
  - name: callee-has-own-variables
    program: |
      (GRAPH
        (COMPUTE (NAME square)
          (GRAPH
            (EDGE (SOURCE BEGIN)
              (INSTR
                (ASGN x (RUN stdlib ("mul" PARAMS PARAMS)))
                (ASGN RESULT x))
              (TARGET END))))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (ASGN x (RUN stdlib ("add" PARAMS "2")))
            (ASGN RESULT ((RUN stdlib ("add" (RUN square PARAMS) (RUN square x))) x PARAMS)))
          (TARGET END)))
    input: "6"
    expect:
      stdout: "(100 8 6)\n"
      status: ok
  - name: inner-graph-shadows-outer
    program: |
      (GRAPH
        (COMPUTE (NAME fee)
          (GRAPH
            (EDGE (SOURCE BEGIN)
              (INSTR
                (ASGN RESULT (RUN stdlib ("add" PARAMS "5"))))
              (TARGET END))))
        (COMPUTE (NAME member-price)
          (GRAPH
            (COMPUTE (NAME fee)
              (GRAPH
                (EDGE (SOURCE BEGIN)
                  (INSTR
                    (ASGN RESULT (RUN stdlib ("add" PARAMS "1"))))
                  (TARGET END))))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN fee PARAMS))) (TARGET END))))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (ASGN RESULT ((RUN fee PARAMS) (RUN member-price PARAMS))))
          (TARGET END)))
    input: "50"
    expect:
      stdout: "(55 51)\n"
      status: ok
  - name: grandchild-is-not-visible
    program: |
      (GRAPH
        (COMPUTE (NAME outer)
          (GRAPH
            (COMPUTE (NAME secret)
              (GRAPH
                (EDGE (SOURCE BEGIN)
                  (INSTR
                    (ASGN RESULT (RUN stdlib ("mul" PARAMS "10"))))
                  (TARGET END))))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN secret PARAMS))) (TARGET END))))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (ASGN allowed (RUN outer PARAMS))
            (ASGN RESULT (RUN secret PARAMS)))
          (TARGET END)))
    input: "4"
    expect:
      stdout: ""
      status: failed
      error: symbolprose/unknown-graph
