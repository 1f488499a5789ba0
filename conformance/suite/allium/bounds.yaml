language: allium
cases:
  - name: both-ends-are-options
    program: |
      tydef T Int -3 to 4; T t = -3; print(t); t = 4; print(t); t++;
    expect: {stdout: "-3\n4\n", status: failed, error: allium/out-of-range}
  - name: below-the-range
    program: |
      tydef T Int -3 to 4; T t = -2; t--; print(t); t -= 1;
    expect: {stdout: "-3\n", status: failed, error: allium/out-of-range}
  - name: gap-between-options
    program: |
      tydef T Int 1 or 3 to 4 or 9; T t = 1; t += 2; print(t); t *= 3; print(t); t -= 4;
    expect: {stdout: "3\n9\n", status: failed, error: allium/out-of-range}
  - name: overlaps-merge
    program: |
      tydef T Int 5 to 9 or 1 to 6 or 2 to 3; tydef U T 2 to 8; U u = 8; print(u);
    expect: {stdout: "8\n", status: ok}
  - name: neighbours-merge
    program: |
      tydef T Int 1 to 2 or 3 to 4; tydef U T 2 to 3; U u; print(u);
    expect: {stdout: "2\n", status: ok}
  - name: literal-above-the-range
    program: |
      tydef T Int 1 to 4; print(0); T t = 5;
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: negative-literal-below-the-range
    program: |
      tydef T Int 0 to 4; T t; t = -1;
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: computed-from-literals-fails-when-run
    program: |
      tydef T Int 1 to 4; print(0); T t = 2 + 3;
    expect: {stdout: "0\n", status: failed, error: allium/out-of-range}
  - name: literal-in-a-list-outside
    program: |
      tydef T Int 1 to 4; tydef P (T, T); P p = (1, 5);
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: computed-component-outside
    program: |
      tydef T Int 1 to 4; tydef P (T, T); T t = 4; P p = (1, t + 1);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
  - name: literal-argument-outside
    program: |
      tydef T Int 1 to 4; func f(T t) { } f(0);
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: computed-argument-outside
    program: |
      tydef T Int 1 to 4; func f(T t) { print(t); f(t * 2); } f(1);
    expect: {stdout: "1\n2\n4\n", status: failed, error: allium/out-of-range}
  - name: comparisons-are-not-checked
    program: |
      tydef T Int 1 to 4; tydef P (T, T); T t = 4; P p; print(t == 99); print(t * t > 15); print(t + 10); print(p != (0, 9));
    expect: {stdout: "false\ntrue\n14\ntrue\n", status: ok}
  - name: decimal-range-is-closed
    program: |
      tydef U Dec 0 to 1.0; U u = 0; u += 1; print(u); u += 0.001;
    expect: {stdout: "1.0\n", status: failed, error: allium/out-of-range}
  - name: decimal-literal-outside
    program: |
      tydef U Dec 0.5 to 1 or 2; U u = 1.5;
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: defaults-of-base-types
    program: |
      Int n; Dec d; Bool b; Ref r; Char c; print(n); print(d); print(b); print(r); print(c + 65);
    expect: {stdout: "0\n0.0\nfalse\nnull\nA\n", status: ok}
  - name: default-is-zero-or-the-first-literal
    program: |
      tydef A Int -5 to 5; tydef B Int 7 to 9 or 1; tydef C Char "x" or "a"; tydef D Dec 2.5 to 3;
      A a; B b; C c; D d; print(a); print(b); print(c); print(d);
    expect: {stdout: "0\n7\nx\n2.5\n", status: ok}
  - name: defaults-of-composites
    program: |
      tydef M Int 1 to 12; tydef Two M[2]; tydef Any M[+]; tydef All (Two t, Any a, Bool b); All x; print(x);
    expect: {stdout: "([1, 1], [], false)\n", status: ok}
  - name: alias-keeps-the-bounds
    program: |
      tydef T Int 1 to 2; tydef U T; U u; print(u); u += 2;
    expect: {stdout: "1\n", status: failed, error: allium/out-of-range}
  - name: bounds-without-a-base
    program: |
      tydef T 1 to 3; tydef C "a" or "b"; T t = 3; C c; print(t / 2); print(c);
    expect: {stdout: "1\na\n", status: ok}
  - name: reversed-range
    program: |
      tydef T Int 5 to 1;
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: decimal-bounds-on-int
    program: |
      tydef T Int 1.5 to 3;
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: numbers-do-not-bound-char
    program: |
      tydef T Char 1 to 3;
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: long-text-does-not-bound-char
    program: |
      tydef T Char "ab";
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: no-bounds-on-bool
    program: |
      tydef T Bool true;
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: no-bounds-on-ref
    program: |
      tydef T Ref 1 to 2;
    expect: {stdout: "", status: rejected, error: allium/bounds}
  - name: child-leaves-its-parent
    program: |
      tydef T Int 1 to 5; tydef U T 2 to 6;
    expect: {stdout: "", status: rejected, error: allium/within-parent}
  - name: child-spans-a-gap
    program: |
      tydef T Int 1 to 2 or 4 to 5; tydef U T 2 to 4;
    expect: {stdout: "", status: rejected, error: allium/within-parent}
  - name: no-widening
    program: |
      tydef T Int 1 to 5; T t; Int n = t;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: no-widening-to-dec
    program: |
      Int n; Dec d = n;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: equal-bounds-are-not-one-type
    program: |
      tydef T Int 1 to 5; tydef U Int 1 to 5; T t; U u; t = u;
    expect: {stdout: "", status: rejected, error: allium/type-assign}
  - name: character-past-its-bounds
    program: |
      tydef Early Char "a" to "e"; tycon Early : Char;
      Char g = "g"; Early e = g; print(e);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
    otherwise:
      allium.out-of-range=wrap: {stdout: "b\n", status: ok}
      allium.out-of-range=clamp: {stdout: "e\n", status: ok}
  - name: decimal-past-its-bounds
    program: |
      tydef Share Dec 1.0 to 2.0 or 8.0 to 9.0;
      Share s = 1.5; s = s * 2.0; print(s); s = s * 3.5; print(s);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
    otherwise:
      allium.out-of-range=wrap: {stdout: "", status: failed, error: allium/out-of-range}
      allium.out-of-range=clamp: {stdout: "2.0\n8.0\n", status: ok}
  - name: value-midway-between-two-options
    program: |
      tydef Ends Int 1 to 2 or 6 to 7;
      Ends e = 2; e = e + 2; print(e);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
    otherwise:
      allium.out-of-range=clamp: {stdout: "2\n", status: ok}
      allium.out-of-range=wrap: {stdout: "", status: failed, error: allium/out-of-range}
  - name: result-within-its-bounds
    program: |
      tydef Digit Int 0 to 9; Digit a = 4; print(a + a); print(a + 6);
    expect: {stdout: "8\n10\n", status: ok}
    otherwise:
      allium.closure=results: {stdout: "8\n", status: failed, error: allium/out-of-range}
  - name: shift-far-past-the-last-letter
    program: |
      tydef Sign Char "a" to "c" or "x" to "z"; Sign s = "b"; print(s + 3); print(s - 2);
    expect: {stdout: "b\nc\n", status: ok}
    otherwise:
      allium.shift-past-end=options: {stdout: "y\nz\n", status: ok}
