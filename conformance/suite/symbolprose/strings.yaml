language: symbolprose
cases:
  - name: strlen
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("strlen" "abc"))
            (RUN stdlib ("strlen" ""))
            (RUN stdlib ("strlen" "é ü")))))
          (TARGET END)))
    expect: {stdout: "(3 0 3)\n", status: ok}
  - name: strlen-of-an-atom
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strlen" four)))) (TARGET END)))
    expect: {stdout: "4\n", status: ok}
  - name: strlen-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("strlen" ab)) "2") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: strlen-counts-quotes-from-the-input
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strlen" PARAMS)))) (TARGET END)))
    input: "\"ab\""
    expect: {stdout: "4\n", status: ok}
  - name: strcat
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("strcat" "a" "b"))
            (RUN stdlib ("strcat" "" "x"))
            (RUN stdlib ("strcat" "a " "b")))))
          (TARGET END)))
    expect: {stdout: "(ab x 'a b')\n", status: ok}
  - name: strcat-of-atoms-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("strcat" a b)) "ab") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: strcat-makes-a-number
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("add" (RUN stdlib ("strcat" "1" "2")) "1")))) (TARGET END)))
    expect: {stdout: "13\n", status: ok}
  - name: charat
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("charat" "abc" "0"))
            (RUN stdlib ("charat" "abc" "2")))))
          (TARGET END)))
    expect: {stdout: "(a c)\n", status: ok}
  - name: charat-out-of-range
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("charat" "abc" "3"))
            (RUN stdlib ("charat" "abc" "-1"))
            (RUN stdlib ("charat" "abc" "Infinity"))
            (RUN stdlib ("charat" "" "0")))))
          (TARGET END)))
    expect: {stdout: "('' '' '' '')\n", status: ok}
  - name: charat-truncates-its-position
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("charat" abc 1.9))
            (RUN stdlib ("charat" abc -0.5))
            (RUN stdlib ("charat" abc x)))))
          (TARGET END)))
    expect: {stdout: "(b a a)\n", status: ok}
  - name: charat-is-a-string
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN stdlib ("charat" abc 1)) "b") (ASGN RESULT "same")) (TARGET END))
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "different")) (TARGET END)))
    expect: {stdout: "same\n", status: ok}
  - name: substr
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("substr" "abcde" "1" "3"))
            (RUN stdlib ("substr" "abcde" "0" "5"))
            (RUN stdlib ("substr" "abcde" "2" "2")))))
          (TARGET END)))
    expect: {stdout: "(bc abcde '')\n", status: ok}
  - name: substr-clamps
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("substr" abcde -3 2))
            (RUN stdlib ("substr" abcde 3 99))
            (RUN stdlib ("substr" abcde 7 9)))))
          (TARGET END)))
    expect: {stdout: "(ab de '')\n", status: ok}
  - name: substr-swaps
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("substr" abcde 4 1))
            (RUN stdlib ("substr" abcde 2.9 x)))))
          (TARGET END)))
    expect: {stdout: "(bcd ab)\n", status: ok}
  - name: strcmp
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("strcmp" "a" "b"))
            (RUN stdlib ("strcmp" "b" "b"))
            (RUN stdlib ("strcmp" "b" "a"))
            (RUN stdlib ("strcmp" "Z" "a"))
            (RUN stdlib ("strcmp" "10" "9")))))
          (TARGET END)))
    expect: {stdout: "(-1 0 1 -1 -1)\n", status: ok}
  - name: strcmp-of-a-prefix
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN)
          (INSTR (ASGN RESULT (
            (RUN stdlib ("strcmp" "a" "a b"))
            (RUN stdlib ("strcmp" "" "!")))))
          (TARGET END)))
    expect: {stdout: "(-1 -1)\n", status: ok}
  - name: strcmp-ignores-the-kind
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strcmp" a "a")))) (TARGET END)))
    expect: {stdout: "0\n", status: ok}
  - name: strcmp-orders-by-units
    program: |
      (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strcmp" 😀 Ａ)))) (TARGET END)))
    expect: {stdout: "-1\n", status: ok}
  - name: halves-of-a-character-join-again
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN high (RUN stdlib ("charat" 😀 0))) (ASGN low (RUN stdlib ("charat" 😀 1))) (ASGN RESULT ((RUN stdlib ("strcat" high low)) high))) (TARGET END)))
    expect: {stdout: "(😀 �)\n", status: ok}
  - name: positions-after-wide-characters
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN stdlib ("substr" 😀a😀bc 2 3)) (RUN stdlib ("substr" 😀a😀bc 3 9))))) (TARGET END)))
    expect: {stdout: "(a 😀bc)\n", status: ok}
    otherwise:
      symbolprose.text-unit=code-point: {stdout: "(😀 bc)\n", status: ok}
  - name: list-as-text
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("strlen" ("a"))))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
  - name: list-as-a-position
    program: |
      (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN stdlib ("charat" abc ())))) (TARGET END)))
    expect: {stdout: "", status: failed, error: symbolprose/argument-kind}
