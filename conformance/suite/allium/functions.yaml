language: allium
cases:
  - name: in-is-a-local-copy
    program: |
      tydef A Int[2]; func f(A a, in Int n) { a[0] = 9; n++; print(a); print(n); } A a; Int n; f(a, n); print(a); print(n);
    expect: {stdout: "[9, 0]\n1\n[0, 0]\n0\n", status: ok}
  - name: out-starts-at-its-default
    program: |
      tydef M Int 3 to 9; func f(out M m) { } M m = 7; f(m); print(m);
    expect: {stdout: "3\n", status: ok}
  - name: results-arrive-at-the-end
    program: |
      Int g = 1; func f(inout Int x) { x = 5; print(g); g = 7; } f(g); print(g);
    expect: {stdout: "1\n5\n", status: ok}
  - name: result-is-located-at-the-call
    program: |
      tydef A Int[2]; A a; Int i; func f(out Int x) { i = 1; x = 8; } f(a[i]); print(a);
    expect: {stdout: "[8, 0]\n", status: ok}
  - name: results-into-fields
    program: |
      tydef P (Int x, Int y); func f(out Int a, inout Int b) { a = b; b = -1; } P p = (1, 2); f(p.x, p.y); print(p);
    expect: {stdout: "(2, -1)\n", status: ok}
  - name: arguments-from-left-to-right
    program: |
      func f(inout Int a, Int b, Int c) { print(a); print(b); print(c); } Int n = 1; f(n, n++, n); print(n);
    expect: {stdout: "1\n1\n2\n1\n", status: ok}
  - name: copy-back-is-checked
    program: |
      tydef T Int 0 to 5; tycon T : Int; func f(out Int n) { n = 6; print("body"); } T t; f(t);
    expect: {stdout: "body\n", status: failed, error: allium/out-of-range}
  - name: result-element-has-gone
    program: |
      tydef A Int[+]; A a = (1, 2, 3); func f(out Int x) { a = (1, 2); } f(a[2]);
    expect: {stdout: "", status: failed, error: allium/element-gone}
  - name: result-does-not-append
    program: |
      tydef A Int[+]; A a; func f(out Int x) { print("body"); } f(a[0]);
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
  - name: result-needs-a-place
    program: |
      func f(out Int x) { } f(1);
    expect: {stdout: "", status: rejected, error: allium/type-place}
  - name: result-has-its-type
    program: |
      func f(out Int x) { } Dec d; f(d);
    expect: {stdout: "", status: rejected, error: allium/type-copy-back}
  - name: inout-needs-both-directions
    program: |
      tycon Dec : Int; func f(inout Int x) { } Dec d; f(d);
    expect: {stdout: "", status: rejected, error: allium/type-convert}
  - name: too-few-arguments
    program: |
      func f(Int a, Int b) { } f(1);
    expect: {stdout: "", status: rejected, error: allium/type-call}
  - name: argument-has-its-type
    program: |
      func f(Int a) { } Bool b; f(b);
    expect: {stdout: "", status: rejected, error: allium/type-call}
  - name: list-and-text-arguments
    program: |
      tydef S Char[+]; tydef P (Int, S); func f(P p, S s) { print(p); print(s); } f((1, "one"), "two");
    expect: {stdout: "(1, one)\ntwo\n", status: ok}
  - name: each-call-has-its-own-locals
    program: |
      func f(Int n) { Int twice = n * 2; if (n > 0) f(n - 1); print(twice); } f(2);
    expect: {stdout: "0\n2\n4\n", status: ok}
  - name: product-by-recursion
    program: |
      func product(Int upTo, out Int p) { p = 1; if (upTo > 1) { product(upTo - 1, p); p *= upTo; } }
      Int p; product(20, p); print(p); product(21, p);
    expect: {stdout: "2432902008176640000\n", status: failed, error: allium/overflow}
  - name: mutual-recursion
    program: |
      func even(Int n, out Bool b) { if (n == 0) b = true; else odd(n - 1, b); }
      func odd(Int n, out Bool b) { if (n != 0) even(n - 1, b); }
      Bool b; even(10, b); print(b); even(7, b); print(b);
    expect: {stdout: "true\nfalse\n", status: ok}
  - name: inner-function-sees-its-own-call
    program: |
      func outer(Int n) { func show() { print(n); n += 10; } if (n > 0) outer(n - 1); show(); show(); } outer(1);
    expect: {stdout: "0\n10\n1\n11\n", status: ok}
  - name: scope-is-lexical
    program: |
      Int x = 1; func show() { print(x); } func f() { Int x = 2; show(); } f();
    expect: {stdout: "1\n", status: ok}
  - name: callers-locals-are-hidden
    program: |
      func show() { print(x); } func f() { Int x = 2; show(); }
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: parameters-differ
    program: |
      func f(Int a, Dec a) { }
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: local-repeats-a-parameter
    program: |
      func f(Int a) { Int a; }
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: no-overloading
    program: |
      func f(Int a) { } func f(Dec a) { }
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: variable-is-not-called
    program: |
      Int f; f();
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: one-variable-twice-before-an-in-parameter
    program: |
      func f(out Int a, out Int b, in Int c) { a = c; b = c + 1; }
      Int x; f(x, x, 1); print(x);
    expect: {stdout: "2\n", status: ok}
    otherwise:
      allium.copy-back=right-to-left: {stdout: "1\n", status: ok}
