language: cal
cases:
  - name: empty-program
    program: ""
    expect: {stdout: "", status: ok}
  - name: comments-are-blanks
    program: |
      // nothing here
      1 /* one */ + /* two */ 2 // three
      /* alone */
    expect: {stdout: "3\n", status: ok}
  - name: block-comment-joins-lines
    program: |
      1 + /* first
      second */ 2
    expect: {stdout: "3\n", status: ok}
  - name: brackets-may-hold-a-long-comment
    program: |
      (1, /* first
      second */ 2)
    expect: {stdout: "2\n", status: ok}
  - name: block-comments-do-not-nest
    program: |
      /* a /* b */ 5
    expect: {stdout: "5\n", status: ok}
  - name: comment-marks-inside-quotes
    program: |
      "//"
      "/*"
    expect: {stdout: "`(\"/\", \"/\")\n`(\"/\", \"*\")\n", status: ok}
  - name: operators-need-no-blanks
    program: |
      f=x->(x*2+1)
      f(3)-1
      g=(x-1)<-x
      g 5
    expect: {stdout: "6\n4\n", status: ok}
  - name: names-take-digits-and-underscores
    program: |
      _a1 = 4
      A1 = 5
      größe = 6
      _a1 * A1 + größe
      a1
    expect: {stdout: "26\n(E) undefined\n", status: ok}
  - name: parameter-spellings
    program: |
      (x -> x + 1) 1
      (:x -> x + 1) 2
      (\x -> x + 1) 3
      (x + 1 <- x) 4
      (x + 1 <- :x) 5
      (x + 1 <- \x) 6
    expect: {stdout: "2\n3\n4\n5\n6\n7\n", status: ok}
  - name: freeing-spellings
    program: |
      k = 5
      f = k -> (k * 2)
      k >- f
      :k >- f
      \k >- f
      f -< k
      f -< :k
      f -< \k
    expect: {stdout: "10\n10\n10\n10\n10\n10\n", status: ok}
  - name: application-binds-tighter-than-products
    program: |
      double = n -> (n * 2)
      double 3 * 5 + double 1
    expect: {stdout: "32\n", status: ok}
  - name: force-binds-tighter-than-application
    program: |
      box = {n -> (n + 1)}
      $box 4
      (n -> (n * 3)) ${2}
    expect: {stdout: "5\n6\n", status: ok}
  - name: dot-binds-tighter-than-force
    program: |
      o = {inner = {6 * 7}, 0}
      $o.inner
    expect: {stdout: "42\n", status: ok}
  - name: products-group-from-the-left
    program: |
      100 / 5 / 2
      7 % 4 * 2
      2 * 7 % 4
      1 + 12 / 3 / 2 - 1
    expect: {stdout: "10\n6\n2\n2\n", status: ok}
  - name: substitution-groups-from-the-right
    program: |
      a = b = 3
      b
      a
    expect: {stdout: "3\n(E) undefined\n", status: ok}
  - name: binding-is-looser-than-sums
    program: |
      f = a -> a + 1 <- b
      f
    expect: {stdout: ":a -> :b -> (a + 1)\n", status: ok}
  - name: a-syntax-error-stops-every-line
    program: |
      1 + 1
      2 *
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: no-unary-minus
    program: |
      -3
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: no-empty-item
    program: |
      (1, , 2)
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: no-trailing-comma
    program: |
      {1, 2,}
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: force-needs-an-operand
    program: |
      $
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: mark-needs-an-operand
    program: |
      @+
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: substitution-needs-a-right-side
    program: |
      x =
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: no-comma-outside-brackets
    program: |
      1, 2
    expect: {stdout: "", status: rejected, error: cal/line}
  - name: no-backslash-name-as-an-argument
    program: |
      f \x
    expect: {stdout: "", status: rejected, error: cal/line}
  - name: brackets-close-on-their-line
    program: |
      {1 +  1
      }
    expect: {stdout: "", status: rejected, error: cal/brackets}
  - name: brackets-match
    program: |
      (1 + 1]
    expect: {stdout: "", status: rejected, error: cal/brackets}
  - name: stray-closer
    program: |
      1 + 1)
    expect: {stdout: "", status: rejected, error: cal/brackets}
  - name: list-closes-with-a-round-bracket
    program: |
      `(1, 2}
    expect: {stdout: "", status: rejected, error: cal/brackets}
  - name: section-ends-in-its-outermost-operator
    program: |
      (1 + 2 *)
    expect: {stdout: "", status: rejected, error: cal/section-form}
  - name: section-is-one-item
    program: |
      (1, 2 +)
    expect: {stdout: "", status: rejected, error: cal/section-form}
  - name: section-is-no-substitution
    program: |
      (x = 2 +)
    expect: {stdout: "", status: rejected, error: cal/section-form}
  - name: list-is-no-section
    program: |
      `(2 +)
    expect: {stdout: "", status: rejected, error: cal/section-form}
  - name: square-bracket-is-no-section
    program: |
      [2 +]
    expect: {stdout: "", status: rejected, error: cal/operand}
  - name: parameter-is-a-name
    program: |
      1 -> (2)
    expect: {stdout: "", status: rejected, error: cal/parameter}
  - name: parameter-is-no-sum
    program: |
      a + b -> (2)
    expect: {stdout: "", status: rejected, error: cal/parameter}
  - name: parameter-on-the-right-is-a-name
    program: |
      (2) <- 1
    expect: {stdout: "", status: rejected, error: cal/parameter}
  - name: backslash-needs-an-arrow
    program: |
      \x
    expect: {stdout: "", status: rejected, error: cal/parameter}
  - name: no-comparison
    program: |
      1 < 2
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: type-notation-is-no-syntax
    program: |
      (1) :: (int)
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: curly-quotes
    program: |
      “a”
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: backquote-needs-a-bracket
    program: |
      `[1]
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: unknown-mark
    program: |
      @*x
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: float-needs-digits-after-its-point
    program: |
      1.
    expect: {stdout: "", status: rejected, error: cal/token}
  - name: integer-too-large
    program: |
      9223372036854775808
    expect: {stdout: "", status: rejected, error: cal/number}
  - name: letter-after-a-number
    program: |
      1e3
    expect: {stdout: "", status: rejected, error: cal/number}
  - name: text-closes-on-its-line
    program: |
      "open
    expect: {stdout: "", status: rejected, error: cal/quoted-text}
  - name: comment-needs-its-closer
    program: |
      1 /* open
    expect: {stdout: "", status: rejected, error: cal/comment}
