language: allium
cases:
  - name: decimal-formula
    program: |
      tydef Metres Dec; tydef Feet Dec; tycon Feet : (Metres * 3.25 + 1); Metres m = 4; Feet f = m; print(f);
    expect: {stdout: "14.0\n", status: ok}
  - name: literal-is-not-converted
    program: |
      tydef A Int; tycon A : Int * 2; A a = 5; Int n = 5; print(a); a = n; print(a);
    expect: {stdout: "5\n10\n", status: ok}
  - name: literal-of-another-kind-is-converted
    program: |
      tycon Int : Dec; Int n = 2.75; print(n);
    expect: {stdout: "2\n", status: ok}
  - name: integer-formula-truncates-each-division
    program: |
      tydef A Int; tycon A : Int / 4 * 4; Int n = 7; A a = n; print(a);
    expect: {stdout: "4\n", status: ok}
  - name: decimal-literal-makes-the-formula-decimal
    program: |
      tydef A Int; tycon A : Int / 4 * 4.0; Int n = 7; A a = n; print(a);
    expect: {stdout: "7\n", status: ok}
  - name: decimal-target-makes-the-formula-decimal
    program: |
      tycon Dec : Int / 2; Int n = 7; Dec d = n; print(d);
    expect: {stdout: "3.5\n", status: ok}
  - name: truncation-is-towards-zero
    program: |
      tycon Int : Dec; Dec d = -2.9; Int n = d; print(n); n = -d; print(n);
    expect: {stdout: "-2\n2\n", status: ok}
  - name: source-may-repeat
    program: |
      tydef Side Int; tydef Area Int; tycon Area : -Side * Side % 7; Side s = 5; Area a = s; print(a);
    expect: {stdout: "-4\n", status: ok}
  - name: characters-convert-as-codes
    program: |
      tycon Int : Char; tycon Char : Int + 1; Char c = "A"; Int n = c; print(n); c = n; print(c);
    expect: {stdout: "65\nB\n", status: ok}
  - name: character-literal-in-a-formula
    program: |
      tydef Digit Char "0" to "9"; tycon Int : Digit - "0"; Digit d = "7"; Int n = d; print(n);
    expect: {stdout: "7\n", status: ok}
  - name: conversion-leaves-ascii
    program: |
      tycon Char : Int; Int n = 128; Char c = n;
    expect: {stdout: "", status: failed, error: allium/not-ascii}
  - name: conversion-leaves-int
    program: |
      tycon Int : Dec; Dec d = 9223372036854775807; Int n = d;
    expect: {stdout: "", status: failed, error: allium/overflow}
  - name: conversion-is-checked
    program: |
      tydef T Int 0 to 10; tycon T : Int * 2; Int n = 5; T t = n; print(t); t = n + 1;
    expect: {stdout: "10\n", status: failed, error: allium/out-of-range}
  - name: truncated-before-the-check
    program: |
      tydef T Int 0 to 10; tycon T : Dec; Dec d = 10.9; T t = d; print(t);
    expect: {stdout: "10\n", status: ok}
  - name: source-is-not-checked
    program: |
      tydef T Int 0 to 10; tycon Int : T; T t = 10; Int n = t * t; print(n);
    expect: {stdout: "100\n", status: ok}
  - name: formula-divides-by-zero
    program: |
      tydef T Int; tycon T : 10 / Int; Int n; T t = n;
    expect: {stdout: "", status: failed, error: allium/zero-divisor}
  - name: components-are-converted
    program: |
      tycon Dec : Int; tydef P (Dec, Dec); Int n = 2; P p = (n, n + 1); print(p);
    expect: {stdout: "(2.0, 3.0)\n", status: ok}
  - name: results-are-converted-both-ways
    program: |
      tydef A Int; tydef B Int; tycon B : A * 10; tycon A : B + 1;
      func f(inout B b) { print(b); b += 5; } A a = 2; f(a); print(a);
    expect: {stdout: "20\n26\n", status: ok}
  - name: no-chain
    program: |
      tydef A Int; tydef B Int; tydef C Int; tycon B : A; tycon C : B; A a; C c = a;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: only-the-right-operand-converts
    program: |
      tydef A Int; tydef B Int; tycon B : A; A a; B b; print(a == b);
    expect: {stdout: "", status: rejected, error: allium/type-equal}
  - name: not-in-compound-assignment
    program: |
      tycon Dec : Int; Dec d; Int n; d += n;
    expect: {stdout: "", status: rejected, error: allium/type-add}
  - name: not-through-the-arrow
    program: |
      tycon Dec : Int; tydef R Ref Dec; Dec d; R r = d; Int n; r => n;
    expect: {stdout: "", status: rejected, error: allium/type-write}
  - name: duplicate-pair
    program: |
      tycon Dec : Int; tycon Dec : Int * 2;
    expect: {stdout: "", status: rejected, error: allium/conversion-pair}
  - name: type-to-itself
    program: |
      tycon Int : Int + 1;
    expect: {stdout: "", status: rejected, error: allium/conversion-pair}
  - name: inner-block-has-its-own
    program: |
      tycon Dec : Int; Int n = 1; { Dec d = n; print(d); tycon Dec : Int * 2; } Dec d = n; print(d);
    expect: {stdout: "2.0\n1.0\n", status: ok}
  - name: conversion-ends-with-its-block
    program: |
      { tycon Dec : Int; } Int n; Dec d = n;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: two-sources
    program: |
      tydef A Int; tycon A : Int + Dec;
    expect: {stdout: "", status: rejected, error: allium/conversion-formula}
  - name: no-source
    program: |
      tydef A Int; tycon A : 5;
    expect: {stdout: "", status: rejected, error: allium/conversion-formula}
  - name: formula-has-no-comparison
    program: |
      tydef A Int; tycon A : Int < 5;
    expect: {stdout: "", status: rejected, error: allium/conversion-formula}
  - name: formula-has-no-variable
    program: |
      Int n; tydef A Int; tycon A : Int + n;
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: truth-converts-to-its-alias
    program: |
      tydef Flag Bool; tycon Flag : Bool; Int n; Flag f = n == 0; print(f);
    expect: {stdout: "true\n", status: ok}
  - name: truth-is-no-number
    program: |
      tycon Int : Bool;
    expect: {stdout: "", status: rejected, error: allium/conversion-shape}
  - name: tuples-convert-by-parts
    program: |
      tydef P (Int a, Char b, Int c); tydef Q (Dec a, Char b, Int c); tycon Q : P; tycon Dec : Int / 2;
      P p = (3, "x", 5); Q q = p; print(q); print(q == p);
    expect: {stdout: "(1.5, x, 5)\ntrue\n", status: ok}
  - name: nested-arrays-convert
    program: |
      tydef A Int[+]; tydef B Dec[+]; tydef AA A[2]; tydef BB B[2]; tycon Dec : Int + 1; tycon B : A; tycon BB : AA;
      AA a = ((1, 2, 3), ()); BB b = a; print(b);
    expect: {stdout: "[[2.0, 3.0, 4.0], []]\n", status: ok}
  - name: converted-part-is-checked
    program: |
      tydef T Int 0 to 5; tydef A Int[2]; tydef B T[2]; tycon T : Int; tycon B : A; A a = (5, 6); B b = a;
    expect: {stdout: "", status: failed, error: allium/out-of-range}
  - name: composites-need-their-own-tycon
    program: |
      tydef A Int[2]; tydef B Dec[2]; tycon Dec : Int; A a; B b = a;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: parts-need-a-tycon
    program: |
      tydef A Int[2]; tydef B Dec[2]; tycon B : A;
    expect: {stdout: "", status: rejected, error: allium/conversion-shape}
  - name: lengths-agree
    program: |
      tydef A Int[2]; tydef B Int[3]; tycon B : A;
    expect: {stdout: "", status: rejected, error: allium/conversion-shape}
  - name: composite-formula-is-bare
    program: |
      tydef A Int[2]; tydef B Int[2]; tycon B : A * 2;
    expect: {stdout: "", status: rejected, error: allium/conversion-shape}
