language: symbolprose
cases:
  - name: assignment-overwrites
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN x "1") (ASGN x "2") (ASGN RESULT x)) (TARGET END)))
    expect: {stdout: "2\n", status: ok}
  - name: assignment-reads-the-old-value
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "a") (ASGN x (x x)) (ASGN RESULT (x x))) (TARGET END)))
    expect: {stdout: "((a a) (a a))\n", status: ok}
  - name: assignment-copies
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "1") (ASGN y x) (ASGN x "2") (ASGN RESULT (x y))) (TARGET END)))
    expect: {stdout: "(2 1)\n", status: ok}
  - name: variables-have-case
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "lower") (ASGN X "upper") (ASGN RESULT (x X))) (TARGET END)))
    expect: {stdout: "(lower upper)\n", status: ok}
  - name: quoted-atom-is-looked-up
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN x "v") (ASGN RESULT 'x')) (TARGET END)))
    expect: {stdout: "v\n", status: ok}
  - name: string-is-not-looked-up
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN x "v") (ASGN RESULT "x")) (TARGET END)))
    expect: {stdout: "x\n", status: ok}
  - name: number-like-atom-is-a-variable
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN 1 "one") (ASGN RESULT (1 2))) (TARGET END)))
    expect: {stdout: "(one 2)\n", status: ok}
  - name: variable-named-like-a-host-member
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (length constructor toString))) (TARGET END)))
    expect: {stdout: "(length constructor toString)\n", status: ok}
  - name: list-value-is-not-spliced
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN x ("a" "b")) (ASGN RESULT (x "c"))) (TARGET END)))
    expect: {stdout: "((a b) c)\n", status: ok}
  - name: value-is-not-looked-up-again
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x y) (ASGN y "late") (ASGN RESULT x)) (TARGET END)))
    expect: {stdout: "y\n", status: ok}
  - name: result-is-readable-before-assignment
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST RESULT NIL) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
    otherwise:
      symbolprose.initial-result=empty-list: {stdout: "different\n", status: ok}
      symbolprose.initial-result=error: {stdout: "", status: failed, error: symbolprose/unset-result}
  - name: result-is-a-variable
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "a") (ASGN RESULT (RESULT RESULT))) (TARGET END)))
    expect: {stdout: "(a a)\n", status: ok}
  - name: equal-nested-lists
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST ("a" ("b" ())) ("a" ("b" ()))) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: lists-differ-deep-inside
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST ("a" ("b" "c") "d") ("a" ("b" "x") "d")) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: lists-differ-in-the-first-item
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST ("a" "b") ("x" "b")) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: list-and-its-prefix
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST ("a" "b") ("a")) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: prefix-and-its-list
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST ("a") ("a" "b")) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: leaf-and-list
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST "a" ("a")) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: empty-list-is-not-nil
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST () NIL) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: empty-list-is-not-empty-text
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST () "") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: list-equals-itself
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x ("a" ("b"))) (TEST x x) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: shared-part-against-two-parts
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x ("a")) (TEST (x x) (("b") ("a"))) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: nan-equals-itself
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("div" "0" "0")) "NaN") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: text-has-case
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST "a" "A") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "different\n", status: ok}
  - name: test-evaluates-both-operands
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN x "v") (ASGN y "v") (TEST x y) (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: error-in-a-test-is-no-failed-test
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("first" ())) "a") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: error-inside-a-list
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN unused ("a" (RUN stdlib ("first" ()))))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: items-are-evaluated-left-to-right
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN stdlib ("first" ())) (RUN missing ())))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/empty-list}
  - name: left-operand-is-evaluated-first
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN missing ()) (RUN stdlib ("first" ())))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/unknown-graph}
  - name: result-never-assigned
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN scratch PARAMS)) (TARGET middle))
        (EDGE (SOURCE middle) (TARGET END)))
    input: "anything"
    expect:
      stdout: "NIL\n"
      status: ok
  - name: atom-differs-from-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS on) (ASGN RESULT "matched-atom")) (TARGET END))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST PARAMS "on")
            (ASGN RESULT ("matched-string" off)))
          (TARGET END)))
    input: "on"
    expect:
      stdout: "(matched-string off)\n"
      status: ok
  - name: numbers-compare-as-text
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST PARAMS "7")
            (ASGN RESULT "equal-as-written"))
          (TARGET END))
        (EDGE (SOURCE BEGIN)
          (INSTR
            (TEST (RUN stdlib ("add" PARAMS "0")) "7")
            (ASGN RESULT ("equal-once-normalised" PARAMS)))
          (TARGET END)))
    input: "07.0"
    expect:
      stdout: "(equal-once-normalised 07.0)\n"
      status: ok
