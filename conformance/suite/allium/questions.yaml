language: allium
cases:
  - name: type-of-at-most
    program: |
      Int a = 2; print(a <= 1); print(a <= 2);
    expect: {stdout: "false\ntrue\n", status: ok}
    otherwise:
      allium.less-or-equal=operand: {stdout: "0\n1\n", status: ok}
  - name: mean-of-two-digits
    program: |
      tydef Digit Int 0 to 9; Digit a = 7; Digit mean = (a + 9) / 2; print(mean);
    expect: {stdout: "8\n", status: ok}
    otherwise:
      allium.closure=results: {stdout: "", status: failed, error: allium/out-of-range}
  - name: one-option
    program: |
      tydef Only Int 7; Only o; print(o);
    expect: {stdout: "7\n", status: ok}
    otherwise:
      allium.width=formula: {stdout: "", status: rejected, error: allium/bounds}
  - name: letter-plus-number
    program: |
      Char c = "a"; print(c + 1);
    expect: {stdout: "b\n", status: ok}
    otherwise:
      allium.letter-shift=reject: {stdout: "", status: rejected, error: allium/type-shift}
  - name: shift-past-the-last-letter
    program: |
      tydef Sign Char "a" to "z" or "_"; Sign s = "z"; print(s + 1);
    expect: {stdout: "a\n", status: ok}
    otherwise:
      allium.shift-past-end=options: {stdout: "_\n", status: ok}
      allium.shift-past-end=sum: {stdout: "{\n", status: ok}
  - name: store-above-the-range
    program: |
      tydef Hour Int 1 to 12; Hour h = 11; h += 3; print(h);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
    otherwise:
      allium.out-of-range=wrap: {stdout: "2\n", status: ok}
      allium.out-of-range=clamp: {stdout: "12\n", status: ok}
      allium.out-of-range=keep: {stdout: "14\n", status: ok}
  - name: store-in-a-gap
    program: |
      tydef T Int 1 to 2 or 8 to 9; T t = 2; t += 4; print(t);
    expect: {stdout: "", status: failed, error: allium/out-of-range}
    otherwise:
      allium.out-of-range=wrap: {stdout: "", status: failed, error: allium/out-of-range}
      allium.out-of-range=clamp: {stdout: "8\n", status: ok}
  - name: literal-that-is-never-stored
    program: |
      tydef Hour Int 1 to 12; Hour h; if (false) h = 13; print(h);
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
    otherwise:
      allium.literal-range=dynamic: {stdout: "1\n", status: ok}
  - name: literal-for-a-declared-type
    program: |
      tydef Count Int; Count c = 3; print(c);
    expect: {stdout: "3\n", status: ok}
    otherwise:
      allium.literal-type=base: {stdout: "", status: rejected, error: allium/type-literal}
  - name: one-past-the-greatest-int
    program: |
      print(9223372036854775807 + 1);
    expect: {stdout: "", status: failed, error: allium/overflow}
    otherwise:
      allium.overflow=wrap: {stdout: "-9223372036854775808\n", status: ok}
  - name: negative-dividend
    program: |
      print(-7 / 2); print(-7 % 2);
    expect: {stdout: "-3\n-1\n", status: ok}
    otherwise:
      allium.division=floor: {stdout: "-4\n1\n", status: ok}
  - name: integer-as-a-test
    program: |
      if (2) print("yes"); if (0) print("no");
    expect: {stdout: "", status: rejected, error: allium/type-test}
    otherwise:
      allium.conditions=non-zero: {stdout: "yes\n", status: ok}
  - name: alias-meets-its-base
    program: |
      tydef Count Int; Count c; Int n = c; print(n);
    expect: {stdout: "", status: rejected, error: allium/type-declare}
    otherwise:
      allium.alias=synonym: {stdout: "0\n", status: ok}
  - name: no-initial-value
    program: |
      Int n; print(n);
    expect: {stdout: "0\n", status: ok}
    otherwise:
      allium.uninitialized=reject: {stdout: "", status: rejected, error: allium/type-declare}
  - name: fraction-to-int
    program: |
      tycon Int : Dec; Dec d = 2.5; Int n = d; print(n);
    expect: {stdout: "2\n", status: ok}
    otherwise:
      allium.rounding=nearest: {stdout: "3\n", status: ok}
      allium.rounding=fail: {stdout: "", status: failed, error: allium/out-of-range}
  - name: conversion-in-a-sum
    program: |
      tycon Dec : Int; Dec d = 0.5; Int n = 1; print(d + n);
    expect: {stdout: "", status: rejected, error: allium/type-add}
    otherwise:
      allium.operand-conversion=right: {stdout: "1.5\n", status: ok}
  - name: compared-with-a-value-outside
    program: |
      tydef T Int 0 to 5; tycon T : Int; T t; Int n = 6; print(t == n);
    expect: {stdout: "false\n", status: ok}
    otherwise:
      allium.compared-conversion=checked: {stdout: "", status: failed, error: allium/out-of-range}
  - name: one-variable-for-two-results
    program: |
      func f(out Int a, out Int b) { a = 1; b = 2; } Int n; f(n, n); print(n);
    expect: {stdout: "2\n", status: ok}
    otherwise:
      allium.copy-back=right-to-left: {stdout: "1\n", status: ok}
  - name: null-is-assigned
    program: |
      tydef R Ref Int; Int n = 9; R r = n; r = null; print(n);
    expect: {stdout: "9\n", status: ok}
    otherwise:
      allium.null-assignment=referent: {stdout: "0\n", status: ok}
  - name: reference-without-a-target
    program: |
      Ref r = null; print(r);
    expect: {stdout: "null\n", status: ok}
    otherwise:
      allium.bare-reference=reject: {stdout: "", status: rejected, error: allium/visible-name}
  - name: stores-past-the-end
    program: |
      tydef A Int[+]; A a; a[0] = 1; print(a); a[2] = 3; print(a);
    expect: {stdout: "[1]\n", status: failed, error: allium/out-of-bounds}
    otherwise:
      allium.growth=fail: {stdout: "", status: failed, error: allium/out-of-bounds}
      allium.growth=pad: {stdout: "[1]\n[1, 0, 3]\n", status: ok}
  - name: gap-in-an-array-of-tuples
    program: |
      tydef P (Int a, Bool b); tydef A P[+]; A a; a[1] = (3, true); print(a[0].a); print(a[0].b);
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
    otherwise:
      allium.growth=pad: {stdout: "0\nfalse\n", status: ok}
  - name: call-above-the-function
    program: |
      f(); func f() { print(1); }
    expect: {stdout: "1\n", status: ok}
    otherwise:
      allium.hoisting=textual: {stdout: "", status: rejected, error: allium/visible-name}
  - name: call-above-a-variable
    program: |
      f(); Int n = 5; func f() { print(n); } f();
    expect: {stdout: "0\n5\n", status: ok}
    otherwise:
      allium.early-use=fail: {stdout: "", status: failed, error: allium/early-use}
  - name: variable-named-like-a-function
    program: |
      func sum(out Int n) { n = 3; } Int sum; sum(sum); print(sum);
    expect: {stdout: "3\n", status: ok}
    otherwise:
      allium.name-kinds=shared: {stdout: "", status: rejected, error: allium/unique-name}
  - name: file-imported-twice
    program: |
      import("a.am"); import("a.am");
    files:
      a.am: |
        print("a");
    expect: {stdout: "a\n", status: ok}
    otherwise:
      allium.repeated-import=again: {stdout: "a\na\n", status: ok}
