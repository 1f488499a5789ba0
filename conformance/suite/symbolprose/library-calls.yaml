language: symbolprose
cases:
  - name: function-name-from-a-variable
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN f "mul") (ASGN RESULT (RUN stdlib (f "3" "4")))) (TARGET END)))
    expect: {stdout: "12\n", status: ok}
  - name: whole-request-from-the-input
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib PARAMS))) (TARGET END)))
    input: "(sub 8 3)"
    expect: {stdout: "5\n", status: ok}
  - name: library-name-from-a-variable
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN lib stdlib) (ASGN RESULT (RUN lib ("add" "1" "1")))) (TARGET END)))
    expect: {stdout: "2\n", status: ok}
  - name: library-inside-a-nested-graph
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" PARAMS "1")))) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f "1"))) (TARGET END)))
    expect: {stdout: "2\n", status: ok}
  - name: function-name-as-an-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib (add "1" "2")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: unknown-function
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("sqrt" "4")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: function-names-have-case
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("ADD" "1" "2")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: host-function-is-unknown
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("quote" a)))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: empty-request
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ()))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: request-is-a-leaf
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib "add"))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
  - name: too-few-arguments
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" "1")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-count}
  - name: too-many-arguments
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" "1" "2" "3")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-count}
