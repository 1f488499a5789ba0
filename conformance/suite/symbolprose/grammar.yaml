language: symbolprose
cases:
  - name: program-is-an-atom
    program: |
      GRAPH
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: graph-without-elements
    program: |
      (GRAPH)
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: keywords-are-upper-case
    program: |
      (graph (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: keyword-as-a-string
    program: |
      ("GRAPH" (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: unknown-element
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET END))
        (NODE a))
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: atom-as-an-element
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET END))
        EDGE)
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: edge-without-target
    program: |
      (GRAPH (EDGE (SOURCE BEGIN)))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: edge-without-source
    program: |
      (GRAPH (EDGE (INSTR (ASGN a b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: edge-parts-out-of-order
    program: |
      (GRAPH (EDGE (TARGET END) (SOURCE BEGIN)))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: instructions-after-the-target
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (TARGET END) (INSTR (ASGN a b))))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: two-instruction-lists
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN a b)) (INSTR (ASGN a b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: list-as-a-node
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (TARGET (END))))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: two-targets
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (TARGET END END)))
    expect: {stdout: "", status: rejected, error: symbolprose/edge}
  - name: unknown-instruction
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (SET a b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/instruction}
  - name: run-is-no-instruction
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (RUN stdlib ("add" "1" "2"))) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/instruction}
  - name: test-with-one-operand
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (TEST a)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/instruction}
  - name: assignment-with-three-operands
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN a b c)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/instruction}
  - name: list-as-a-variable
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN (a) b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/variable}
  - name: string-as-a-variable
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN "a" b)) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/variable}
  - name: compute-without-a-name
    program: |
      (GRAPH
        (COMPUTE (GRAPH (EDGE (SOURCE BEGIN) (TARGET END))))
        (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/compute}
  - name: compute-named-by-a-list
    program: |
      (GRAPH
        (COMPUTE (NAME (f))
          (GRAPH (EDGE (SOURCE BEGIN) (TARGET END))))
        (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/compute}
  - name: compute-without-a-graph
    program: |
      (GRAPH
        (COMPUTE (NAME f) (EDGE (SOURCE BEGIN) (TARGET END)))
        (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/graph}
  - name: fault-in-a-graph-that-is-never-called
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (TEST)) (TARGET END))))
        (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "", status: rejected, error: symbolprose/instruction}
  - name: keywords-as-variables
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN EDGE "e") (ASGN TEST "t") (ASGN RESULT (EDGE TEST))) (TARGET END)))
    expect: {stdout: "(e t)\n", status: ok}
  - name: empty-instruction-list
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "fine")) (TARGET END))
        (EDGE (SOURCE unused) (INSTR) (TARGET END)))
    expect:
      stdout: ""
      status: rejected
      error: symbolprose/edge
