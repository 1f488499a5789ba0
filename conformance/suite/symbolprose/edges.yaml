language: symbolprose
cases:
  - name: edge-without-instructions
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET n))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT "there")) (TARGET END)))
    expect: {stdout: "there\n", status: ok}
  - name: edges-of-a-node-may-stand-apart
    program: |
      (GRAPH
        (EDGE (SOURCE n) (INSTR (TEST "a" "b")) (TARGET END))
        (EDGE (SOURCE BEGIN) (TARGET n))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT "second")) (TARGET END))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT "third")) (TARGET END)))
    expect: {stdout: "second\n", status: ok}
  - name: failed-test-skips-the-rest
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "1") (TEST x "2") (ASGN x "3")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT x)) (TARGET END)))
    expect: {stdout: "1\n", status: ok}
  - name: next-edge-starts-at-its-first-instruction
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "a") (ASGN y "b") (TEST x y)) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "c") (ASGN RESULT (x y))) (TARGET END)))
    expect: {stdout: "(c b)\n", status: ok}
  - name: only-edge-fails
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (TEST "a" "b")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
  - name: result-is-lost-when-the-run-fails
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "early")) (TARGET n))
        (EDGE (SOURCE n) (INSTR (TEST "a" "b")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
  - name: no-edge-from-begin
    program: |
      (GRAPH (EDGE (SOURCE start) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/dead-end}
  - name: dead-end-does-not-go-back
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET nowhere))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "fallback")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/dead-end}
    otherwise:
      symbolprose.exhausted-node=backtrack: {stdout: "", status: failed, error: symbolprose/dead-end}
  - name: dead-end-that-is-never-reached
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "fine")) (TARGET END))
        (EDGE (SOURCE BEGIN) (TARGET nowhere)))
    expect: {stdout: "fine\n", status: ok}
  - name: edge-out-of-end-never-runs
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "first")) (TARGET END))
        (EDGE (SOURCE END) (INSTR (ASGN RESULT "second")) (TARGET END)))
    expect: {stdout: "first\n", status: ok}
  - name: edge-back-to-begin
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST seen "yes") (ASGN RESULT "twice")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN seen "yes")) (TARGET BEGIN)))
    expect: {stdout: "twice\n", status: ok}
  - name: node-is-not-a-variable
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN n m)) (TARGET n))
        (EDGE (SOURCE m) (INSTR (ASGN RESULT "m")) (TARGET END))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT "n")) (TARGET END)))
    expect: {stdout: "n\n", status: ok}
  - name: string-node-differs-from-atom-node
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET "n"))
        (EDGE (SOURCE n) (INSTR (ASGN RESULT "atom")) (TARGET END))
        (EDGE (SOURCE "n") (INSTR (ASGN RESULT "string")) (TARGET END)))
    expect: {stdout: "string\n", status: ok}
  - name: string-end-is-an-ordinary-node
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (TARGET "END")))
    expect: {stdout: "", status: failed, error: symbolprose/dead-end}
  - name: node-names-have-case
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET end))
        (EDGE (SOURCE end) (INSTR (ASGN RESULT "lower")) (TARGET END)))
    expect: {stdout: "lower\n", status: ok}
  - name: node-named-like-a-host-method
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET sort))
        (EDGE (SOURCE sort) (TARGET length))
        (EDGE (SOURCE length) (INSTR (ASGN RESULT "through")) (TARGET END)))
    expect: {stdout: "through\n", status: ok}
  - name: long-loop
    note: The language has no limit on the edges that one activation takes.
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN n "0")) (TARGET loop))
        (EDGE (SOURCE loop) (INSTR (TEST n "34000") (ASGN RESULT n)) (TARGET END))
        (EDGE (SOURCE loop) (INSTR (ASGN n (RUN stdlib ("add" n "1")))) (TARGET one))
        (EDGE (SOURCE one) (TARGET two))
        (EDGE (SOURCE two) (TARGET loop)))
    expect: {stdout: "34000\n", status: ok}
  - name: assignment-survives-failed-test
    program: |
      (GRAPH
        // every rejected role leaves its mark in `tried`
        (EDGE (SOURCE BEGIN) (INSTR (ASGN tried ())) (TARGET roles))
        (EDGE (SOURCE roles)
          (INSTR
            (ASGN tried (RUN stdlib ("append" tried "admin")))
            (TEST PARAMS "admin")
            (ASGN RESULT ("all" tried)))
          (TARGET END))
        (EDGE (SOURCE roles)
          (INSTR
            (ASGN tried (RUN stdlib ("append" tried "editor")))
            (TEST PARAMS "editor")
            (ASGN RESULT ("write" tried)))
          (TARGET END))
        (EDGE (SOURCE roles) (INSTR (ASGN RESULT ("read" tried))) (TARGET END)))
    input: "guest"
    expect:
      stdout: "(read (admin editor))\n"
      status: ok
  - name: first-matching-edge-wins
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST (RUN stdlib ("mod" PARAMS "7")) "0")
            (ASGN RESULT "seven"))
          (TARGET END))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST (RUN stdlib ("mod" PARAMS "5")) "0")
            (ASGN RESULT "five"))
          (TARGET END))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST (RUN stdlib ("mod" PARAMS "3")) "0")
            (ASGN RESULT "three"))
          (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "none")) (TARGET END)))
    input: "30"
    expect:
      stdout: "five\n"
      status: ok
  - name: no-return-to-earlier-node
    program: |
      (GRAPH
        // once `verify` is entered, the second BEGIN edge is out of reach
        (EDGE (SOURCE BEGIN) (INSTR (ASGN ticket PARAMS)) (TARGET verify))
        (EDGE (SOURCE verify)
          (INSTR
            (TEST ticket "valid")
            (ASGN RESULT "admitted"))
          (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "turned-away")) (TARGET END)))
    input: "expired"
    expect:
      stdout: ""
      status: failed
      error: symbolprose/exhausted
