language: cal
cases:
  - name: empty-list
    program: |
      `()
      ""
    expect: {stdout: "`()\n`()\n", status: ok}
  - name: one-character-is-a-char
    program: |
      "é"
      " "
    expect: {stdout: "\"é\"\n\" \"\n", status: ok}
  - name: string-is-a-list
    program: |
      "abc"
    expect: {stdout: "`(\"a\", \"b\", \"c\")\n", status: ok}
  - name: backslash-is-an-ordinary-character
    program: |
      "\n"
    expect: {stdout: "`(\"\\\", \"n\")\n", status: ok}
  - name: characters-join
    program: |
      "a" + "b"
      "a" + "b" + "c"
    expect: {stdout: "`(\"a\", \"b\")\n`(\"a\", \"b\", \"c\")\n", status: ok}
  - name: lists-join
    program: |
      `(1, 2) + `(3)
      `(1) + (`(2) + `(3))
    expect: {stdout: "`(1, 2, 3)\n`(1, 2, 3)\n", status: ok}
  - name: a-non-list-joins-as-one-element
    program: |
      `(1) + 2
      0 + `(1)
      `(1) + {2}
      :s + `()
    expect: {stdout: "`(1, 2)\n`(0, 1)\n`(1, {2})\n`(:s)\n", status: ok}
  - name: joining-the-empty-list
    program: |
      `() + `(1)
      `(1) + `()
      `() + `()
      `() + 5
    expect: {stdout: "`(1)\n`(1)\n`()\n`(5)\n", status: ok}
  - name: lists-nest
    program: |
      `(1, `(2, `()), "ab")
      `(`(1)) + `(`(2))
    expect: {stdout: "`(1, `(2, `()), `(\"a\", \"b\"))\n`(`(1), `(2))\n", status: ok}
  - name: joining-leaves-its-operands-alone
    program: |
      a = `(1)
      b = a + 2
      c = a + 3
      `(a, b, c)
    expect: {stdout: "`(`(1), `(1, 2), `(1, 3))\n", status: ok}
  - name: elements-are-evaluated-with-the-list
    program: |
      n = 2
      t = [n * 5]
      l = `(n + 1, t, [n], {n})
      n = 9
      l
    expect: {stdout: "`(3, 10, [2], {2})\n", status: ok}
  - name: an-error-in-an-element-ends-the-line
    program: |
      `(1, 1 / 0, 2 2)
    expect: {stdout: "(E) division by zero\n", status: ok}
  - name: lists-only-add
    program: |
      `(1) - `(1)
      `(1) * 2
    expect: {stdout: "(E) invalid operand\n(E) invalid operand\n", status: ok}
  - name: substitutions-stay-inside-a-list
    program: |
      `(k = 2, k)
      k
    expect: {stdout: "`(_, 2)\n(E) undefined\n", status: ok}
