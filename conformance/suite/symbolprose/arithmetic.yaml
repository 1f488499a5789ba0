language: symbolprose
cases:
  - name: add
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "2" "3"))
            (RUN stdlib ("add" "-2" "0.5"))
            (RUN stdlib ("add" "0.1" "0.2")))))
          (TARGET END)))
    expect: {stdout: "(5 -1.5 0.30000000000000004)\n", status: ok}
  - name: sub
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("sub" "2" "5"))
            (RUN stdlib ("sub" "1.5" "-1")))))
          (TARGET END)))
    expect: {stdout: "(-3 2.5)\n", status: ok}
  - name: mul
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("mul" "6" "7"))
            (RUN stdlib ("mul" "-4" "0.25")))))
          (TARGET END)))
    expect: {stdout: "(42 -1)\n", status: ok}
  - name: div
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("div" "7" "2"))
            (RUN stdlib ("div" "1" "3"))
            (RUN stdlib ("div" "0" "5")))))
          (TARGET END)))
    expect: {stdout: "(3.5 0.3333333333333333 0)\n", status: ok}
  - name: div-by-zero
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("div" "-1" "0"))
            (RUN stdlib ("div" "0" "0"))
            (RUN stdlib ("div" "1" "-0")))))
          (TARGET END)))
    expect: {stdout: "(-Infinity NaN -Infinity)\n", status: ok}
  - name: mod
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("mod" "7" "3"))
            (RUN stdlib ("mod" "-7" "3"))
            (RUN stdlib ("mod" "7" "-3"))
            (RUN stdlib ("mod" "5.5" "2")))))
          (TARGET END)))
    expect: {stdout: "(1 -1 1 1.5)\n", status: ok}
  - name: mod-by-zero
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("mod" "1" "0")))) (TARGET END)))
    expect: {stdout: "NaN\n", status: ok}
    otherwise:
      symbolprose.zero-divisor=error: {stdout: "", status: failed, error: symbolprose/mod}
  - name: pow
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("pow" "2" "10"))
            (RUN stdlib ("pow" "4" "0.5"))
            (RUN stdlib ("pow" "2" "-2"))
            (RUN stdlib ("pow" "0" "0"))
            (RUN stdlib ("pow" "1" "5"))
            (RUN stdlib ("pow" "-1" "3")))))
          (TARGET END)))
    expect: {stdout: "(1024 2 0.25 1 1 -1)\n", status: ok}
  - name: pow-without-a-finite-value
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("pow" "10" "400"))
            (RUN stdlib ("pow" "-8" "0.5"))
            (RUN stdlib ("pow" "1" "Infinity"))
            (RUN stdlib ("pow" "-1" "-Infinity"))
            (RUN stdlib ("pow" "1" "NaN"))
            (RUN stdlib ("pow" "2" "Infinity")))))
          (TARGET END)))
    expect: {stdout: "(Infinity NaN NaN NaN NaN Infinity)\n", status: ok}
  - name: log
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("log" "1"))
            (RUN stdlib ("log" "2"))
            (RUN stdlib ("log" "0"))
            (RUN stdlib ("log" "-1")))))
          (TARGET END)))
    expect: {stdout: "(0 0.6931471805599453 -Infinity NaN)\n", status: ok}
  - name: leq
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("leq" "1" "2"))
            (RUN stdlib ("leq" "2" "2"))
            (RUN stdlib ("leq" "3" "2"))
            (RUN stdlib ("leq" "9" "10"))
            (RUN stdlib ("leq" "NaN" "1"))
            (RUN stdlib ("leq" "1" "NaN")))))
          (TARGET END)))
    expect: {stdout: "(true true false true false false)\n", status: ok}
  - name: arithmetic-takes-atoms
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" 2 3)))) (TARGET END)))
    expect: {stdout: "5\n", status: ok}
  - name: number-result-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("add" 2 3)) "5") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: truth-result-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("leq" 2 3)) "true") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: decimal-spellings
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "007" "0"))
            (RUN stdlib ("add" "5." "0"))
            (RUN stdlib ("add" "+.5" "0"))
            (RUN stdlib ("add" "1e3" "0"))
            (RUN stdlib ("add" "25E-1" "0")))))
          (TARGET END)))
    expect: {stdout: "(7 5 0.5 1000 2.5)\n", status: ok}
  - name: other-bases
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "0x1F" "0"))
            (RUN stdlib ("add" "0Xa" "0"))
            (RUN stdlib ("add" "0o17" "0"))
            (RUN stdlib ("add" "0O7" "0"))
            (RUN stdlib ("add" "0b11" "0"))
            (RUN stdlib ("add" "0B10" "0")))))
          (TARGET END)))
    expect: {stdout: "(31 10 15 7 3 2)\n", status: ok}
  - name: long-hexadecimal-is-rounded-once
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("div" "0x10000000000000000000000000000000000000000" "0x1000000000000000000000000000000000000000"))
            (RUN stdlib ("div" "0x10000000000000800000000000000000000000001" "0x10000000000000000000000000000000000000000"))
            (RUN stdlib ("div" "0x10000000000000800000000000000000000000000" "0x10000000000000000000000000000000000000000")))))
          (TARGET END)))
    expect: {stdout: "(16 1.0000000000000002 1)\n", status: ok}
  - name: blanks-around-a-number
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" " 4 " "1"))
            (RUN stdlib ("add" "" "1"))
            (RUN stdlib ("add" "  " "1")))))
          (TARGET END)))
    expect: {stdout: "(5 1 1)\n", status: ok}
  - name: infinity-is-read
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "Infinity" "1"))
            (RUN stdlib ("add" "-Infinity" "1"))
            (RUN stdlib ("add" "+Infinity" "-Infinity")))))
          (TARGET END)))
    expect: {stdout: "(Infinity -Infinity NaN)\n", status: ok}
  - name: not-numbers
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "inf" "0"))
            (RUN stdlib ("add" "infinity" "0"))
            (RUN stdlib ("add" "-0x1" "0"))
            (RUN stdlib ("add" "0x" "0"))
            (RUN stdlib ("add" "0b2" "0"))
            (RUN stdlib ("add" "1_0" "0"))
            (RUN stdlib ("add" "1 2" "0"))
            (RUN stdlib ("add" "1e" "0"))
            (RUN stdlib ("add" "." "0"))
            (RUN stdlib ("add" "--1" "0")))))
          (TARGET END)))
    expect: {stdout: "(NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN)\n", status: ok}
  - name: large-numbers-print
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("mul" "1e20" "1"))
            (RUN stdlib ("mul" "1e21" "1"))
            (RUN stdlib ("mul" "4294967296" "4294967296")))))
          (TARGET END)))
    expect: {stdout: "(100000000000000000000 1e+21 18446744073709552000)\n", status: ok}
  - name: small-numbers-print
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("mul" "1e-6" "1"))
            (RUN stdlib ("mul" "1e-7" "1"))
            (RUN stdlib ("mul" "0" "-1")))))
          (TARGET END)))
    expect: {stdout: "(0.000001 1e-7 0)\n", status: ok}
  - name: integers-are-exact-to-53-bits
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("add" "9007199254740991" "1"))
            (RUN stdlib ("add" "9007199254740992" "1")))))
          (TARGET END)))
    expect: {stdout: "(9007199254740992 9007199254740992)\n", status: ok}
  - name: negative-zero-is-printed-before-reuse
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("div" "1" (RUN stdlib ("mul" "0" "-1")))))) (TARGET END)))
    expect: {stdout: "Infinity\n", status: ok}
  - name: list-as-a-number
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" () "1")))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: list-as-the-second-number
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("leq" "1" ("2"))))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
