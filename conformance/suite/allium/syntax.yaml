language: allium
cases:
  - name: only-a-comment
    program: |
      // nothing here
    expect: {stdout: "", status: ok}
  - name: empty-statements
    program: |
      ;;print(1);;{};
    expect: {stdout: "1\n", status: ok}
  - name: semicolon-after-a-brace
    program: |
      func f() { print(2); };
      nspace n { };
      f();
    expect: {stdout: "2\n", status: ok}
  - name: comments-do-not-nest
    program: |
      /* a /* b */ print(1); // */ print(2);
    expect: {stdout: "1\n", status: ok}
  - name: comment-separates-tokens
    program: |
      Int/**/x/***/=4;print(x);
    expect: {stdout: "4\n", status: ok}
  - name: unclosed-comment
    program: |
      print(1); /*/
    expect: {stdout: "", status: rejected, error: allium/comment}
  - name: names-have-digits-and-underscores
    program: |
      Int a_1 = 1; Int A_1 = 2; Int tox = 3; Int Integer = 4;
      print(a_1 + A_1 * tox + Integer);
    expect: {stdout: "11\n", status: ok}
  - name: name-starts-with-a-letter
    program: |
      Int _x = 1;
    expect: {stdout: "", status: rejected, error: allium/symbol}
  - name: removed-keywords-are-names
    program: |
      Int void = 1; Int typedef = 2; Int namespace = 3; Int nullptr = 4; Int int = 5; Int size = 6;
      print(void + typedef + namespace + nullptr + int + size);
    expect: {stdout: "21\n", status: ok}
  - name: keyword-is-no-name
    program: |
      Int to = 1;
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: base-type-is-no-name
    program: |
      Int Dec = 1;
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: unknown-character
    program: |
      print(1); # remark
    expect: {stdout: "", status: rejected, error: allium/symbol}
  - name: no-bit-operators
    program: |
      print(6 & 3);
    expect: {stdout: "", status: rejected, error: allium/symbol}
  - name: no-single-quotes
    program: |
      Char c = 'a';
    expect: {stdout: "", status: rejected, error: allium/symbol}
  - name: curly-quotes
    program: |
      print(“a”);
    expect: {stdout: "", status: rejected, error: allium/symbol}
  - name: any-character-in-a-comment
    program: |
      // größer “als” @
      print(1);
    expect: {stdout: "1\n", status: ok}
  - name: escapes
    program: |
      print("a\tb\n\"c\"\\");
    expect: {stdout: "a\tb\n\"c\"\\\n", status: ok}
  - name: unknown-escape
    program: |
      print("\q");
    expect: {stdout: "", status: rejected, error: allium/text}
  - name: text-stays-on-one-line
    program: |
      print("a
      b");
    expect: {stdout: "", status: rejected, error: allium/text}
  - name: text-is-ascii
    program: |
      print("é");
    expect: {stdout: "", status: rejected, error: allium/text}
  - name: minus-after-a-name-subtracts
    program: |
      Int n = 5; print(n-1); print(n - -1); print(- -n);
    expect: {stdout: "4\n6\n5\n", status: ok}
  - name: longest-match
    program: |
      Int a = 5; Int b = 2; print(a---b); print(a);
    expect: {stdout: "3\n4\n", status: ok}
  - name: extreme-literals
    program: |
      print(9223372036854775807); print(-9223372036854775808);
    expect: {stdout: "9223372036854775807\n-9223372036854775808\n", status: ok}
  - name: oversized-literal
    program: |
      print(9223372036854775808);
    expect: {stdout: "", status: rejected, error: allium/number}
  - name: leading-zeros-are-decimal
    program: |
      print(010); print(01.50);
    expect: {stdout: "10\n1.5\n", status: ok}
  - name: point-needs-digits
    program: |
      Dec d = 1.;
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: missing-semicolon
    program: |
      print(1) print(2);
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: unclosed-block
    program: |
      { print(1);
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: call-has-no-value
    program: |
      func f() { }
      Int x = f();
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: no-return
    program: |
      func f() { return; }
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: print-takes-one-argument
    program: |
      print(1, 2);
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: array-needs-a-tydef
    program: |
      Int[3] a;
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: several-variables-at-once
    program: |
      Int a = 2, b, c = a + 1; print(a); print(b); print(c);
    expect: {stdout: "2\n0\n3\n", status: ok}
