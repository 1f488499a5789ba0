language: symbolprose
cases:
  - name: going-back
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET trap))
        (EDGE (SOURCE trap) (INSTR (TEST "a" "b")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "second")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
    otherwise:
      symbolprose.exhausted-node=backtrack: {stdout: "second\n", status: ok}
  - name: going-back-keeps-assignments
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "early")) (TARGET a))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "too-far")) (TARGET END))
        (EDGE (SOURCE a) (INSTR (ASGN x "late")) (TARGET b))
        (EDGE (SOURCE a) (INSTR (ASGN RESULT x)) (TARGET END))
        (EDGE (SOURCE b) (TARGET c))
        (EDGE (SOURCE c) (INSTR (TEST "a" "b")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
    otherwise:
      symbolprose.exhausted-node=backtrack: {stdout: "late\n", status: ok}
  - name: going-back-runs-out
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (TARGET trap))
        (EDGE (SOURCE BEGIN) (INSTR (TEST "a" "b")) (TARGET END))
        (EDGE (SOURCE trap) (INSTR (TEST "a" "b")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
    otherwise:
      symbolprose.exhausted-node=backtrack: {stdout: "", status: failed, error: symbolprose/exhausted}
  - name: first-result
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (TARGET END)))
    expect: {stdout: "NIL\n", status: ok}
    otherwise:
      symbolprose.initial-result=empty-list: {stdout: "()\n", status: ok}
      symbolprose.initial-result=error: {stdout: "", status: failed, error: symbolprose/unset-result}
  - name: unassigned-atom
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT word)) (TARGET END)))
    expect: {stdout: "word\n", status: ok}
    otherwise:
      symbolprose.unbound-atom=nil: {stdout: "NIL\n", status: ok}
      symbolprose.unbound-atom=error: {stdout: "", status: failed, error: symbolprose/unbound}
  - name: unassigned-atom-as-an-argument
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib request))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-function}
    otherwise:
      symbolprose.unbound-atom=error: {stdout: "", status: failed, error: symbolprose/unbound}
  - name: calling-a-child
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "child")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "child\n", status: ok}
    otherwise:
      symbolprose.visibility=outer: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: graph-defined-twice
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "one")) (TARGET END))))
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "two")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "two\n", status: ok}
    otherwise:
      symbolprose.duplicate-graph=first: {stdout: "one\n", status: ok}
      symbolprose.duplicate-graph=reject: {stdout: "", status: rejected, error: symbolprose/compute}
  - name: node-without-edges
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "so-far")) (TARGET nowhere)))
    expect: {stdout: "", status: failed, error: symbolprose/dead-end}
    otherwise:
      symbolprose.dead-end=end: {stdout: "so-far\n", status: ok}
  - name: callee-runs-out-of-edges
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (TEST "a" "b")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN f ())))) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "next")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/exhausted}
    otherwise:
      symbolprose.failed-call=fail-edge: {stdout: "next\n", status: ok}
  - name: atom-against-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST a "a") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
    otherwise:
      symbolprose.atom-and-string=equal: {stdout: "same\n", status: ok}
  - name: one-number-spelled-two-ways
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST "1" "1.0") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
    otherwise:
      symbolprose.number-equality=numeric: {stdout: "same\n", status: ok}
  - name: variable-hides-a-graph
    program: |
      (GRAPH
        (COMPUTE (NAME f)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "f")) (TARGET END))))
        (COMPUTE (NAME g)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "g")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN f g) (ASGN RESULT (RUN f ()))) (TARGET END)))
    expect: {stdout: "g\n", status: ok}
    otherwise:
      symbolprose.run-name=literal: {stdout: "f\n", status: ok}
  - name: variable-holding-run
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN go RUN) (ASGN RESULT (go stdlib ("add" "1" "2")))) (TARGET END)))
    expect: {stdout: "(RUN stdlib (add 1 2))\n", status: ok}
    otherwise:
      symbolprose.run-head=evaluated: {stdout: "3\n", status: ok}
  - name: run-with-one-operand
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN f))) (TARGET END)))
    expect: {stdout: "(RUN f)\n", status: ok}
    otherwise:
      symbolprose.malformed-run=reject: {stdout: "", status: rejected, error: symbolprose/call}
  - name: assigning-params
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN PARAMS "new") (ASGN RESULT PARAMS)) (TARGET END)))
    expect: {stdout: "new\n", status: ok}
    otherwise:
      symbolprose.params-assignment=reject: {stdout: "", status: rejected, error: symbolprose/variable}
  - name: graph-named-stdlib
    program: |
      (GRAPH
        (COMPUTE (NAME stdlib)
          (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "mine")) (TARGET END))))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" "1" "2")))) (TARGET END)))
    expect: {stdout: "mine\n", status: ok}
    otherwise:
      symbolprose.library-name=reserved: {stdout: "3\n", status: ok}
  - name: double-quoted-input
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT PARAMS)) (TARGET END)))
    input: "\"a\""
    expect: {stdout: "\"a\"\n", status: ok}
    otherwise:
      symbolprose.input-leaves=as-written: {stdout: "a\n", status: ok}
  - name: backslash-letters
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a\nb\tc\rd")) (TARGET END)))
    expect: {stdout: "a\\nb\\tc\\rd\n", status: ok}
    otherwise:
      symbolprose.escapes=decoded: {stdout: "'a\\nb\tc\\rd'\n", status: ok}
  - name: comment-inside-a-comment
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ("a" /* /* */ "b" /* */ "c" */))) (TARGET END)))
    expect: {stdout: "(a b c */)\n", status: ok}
    otherwise:
      symbolprose.nested-comments=nested: {stdout: "(a)\n", status: ok}
  - name: word-as-a-number
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" "two" "1")))) (TARGET END)))
    expect: {stdout: "NaN\n", status: ok}
    otherwise:
      symbolprose.non-number=error: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: one-divided-by-zero
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("div" "1" "0")))) (TARGET END)))
    expect: {stdout: "Infinity\n", status: ok}
    otherwise:
      symbolprose.zero-divisor=error: {stdout: "", status: failed, error: symbolprose/div}
  - name: item-past-the-end
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("nth" "1" ("a"))))) (TARGET END)))
    expect: {stdout: "()\n", status: ok}
    otherwise:
      symbolprose.missing-item=error: {stdout: "", status: failed, error: symbolprose/nth}
  - name: length-of-a-wide-character
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strlen" 😀)))) (TARGET END)))
    expect: {stdout: "2\n", status: ok}
    otherwise:
      symbolprose.text-unit=code-point: {stdout: "1\n", status: ok}
