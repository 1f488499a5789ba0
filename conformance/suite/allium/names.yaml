language: allium
cases:
  - name: inner-block-shadows
    program: |
      Int x = 1; { print(x); Dec x = 2; print(x); } print(x);
    expect: {stdout: "1\n2.0\n1\n", status: ok}
  - name: initial-value-sees-the-outer-variable
    program: |
      Int x = 1; { Int x = x + 1; print(x); }
    expect: {stdout: "2\n", status: ok}
  - name: variable-ends-with-its-block
    program: |
      { Int x; } print(x);
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: variable-starts-at-its-declaration
    program: |
      print(x); Int x;
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: function-does-not-see-later-variables
    program: |
      func f() { print(x); } Int x;
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: duplicate-variable
    program: |
      Int x; Dec x;
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: duplicate-type
    program: |
      tydef T Int; tydef T Int;
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: unknown-type
    program: |
      Thing t;
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: types-hold-in-their-whole-block
    program: |
      { Pair p = (1, 2); print(p); tydef Pair (Small, Small); tydef Small Int 1 to 2; }
    expect: {stdout: "(1, 2)\n", status: ok}
  - name: inner-type-is-another-type
    program: |
      tydef T Int; T a; { tydef T Int; T b = a; }
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: function-ends-with-its-block
    program: |
      { func f() { } } f();
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: declaration-starts-afresh-each-round
    program: |
      for (Int i = 0; i < 2; i++) { Int n; n++; print(n); }
    expect: {stdout: "1\n1\n", status: ok}
  - name: switch-goes-past-a-declaration
    program: |
      for (Int i = 0; i < 2; i++) switch (i) { case 0: Int n = 5; case 1: n++; print(n); }
    expect: {stdout: "6\n1\n", status: ok}
  - name: namespace-runs-in-place
    program: |
      print(1); nspace n { print(2); Int x = 3; } print(n::x); n::x++; print(n::x);
    expect: {stdout: "1\n2\n3\n4\n", status: ok}
  - name: member-needs-qualifying
    program: |
      nspace n { func f() { } } f();
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: type-needs-qualifying
    program: |
      nspace n { tydef T Int; } T t;
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: qualified-name-looks-only-inside
    program: |
      Int x; nspace n { } print(n::x);
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: namespace-is-reopened
    program: |
      nspace n { Int x = 1; func f() { g(); } } nspace n { func g() { print(x); } } n::f();
    expect: {stdout: "1\n", status: ok}
  - name: duplicate-in-a-reopened-namespace
    program: |
      nspace n { Int x; } nspace n { Int x; }
    expect: {stdout: "", status: rejected, error: allium/unique-name}
  - name: namespaces-nest
    program: |
      nspace a { Int x = 1; nspace b { Int x = 2; Int y = a::x + x; } print(b::y); } print(a::b::x);
    expect: {stdout: "3\n2\n", status: ok}
  - name: conversion-leaves-its-namespace
    program: |
      nspace a { nspace b { tydef T Int; tycon Int : T * 3; } } a::b::T t = 2; Int n = t; print(n);
    expect: {stdout: "6\n", status: ok}
  - name: import-cycle-is-harmless
    program: |
      print("main"); import("a.am"); print("end");
    files:
      a.am: |
        import("b.am"); print("a");
      b.am: |
        import("a.am"); import("main.am"); print("b");
    expect: {stdout: "main\nb\na\nend\n", status: ok}
  - name: import-is-relative-to-its-file
    program: |
      import("lib/a.am"); import("./lib/../c.am");
    files:
      lib/a.am: |
        import("b.am"); import("../c.am");
      lib/b.am: |
        print("inner");
      b.am: |
        print("outer");
      c.am: |
        print("c");
    expect: {stdout: "inner\nc\n", status: ok}
  - name: import-into-a-namespace
    program: |
      nspace n { import("a.am"); } n::f();
    files:
      a.am: |
        func f() { print("f"); }
    expect: {stdout: "f\n", status: ok}
  - name: imported-functions-are-hoisted
    program: |
      f(); Int x = 4; import("a.am");
    files:
      a.am: |
        func f() { print("f"); } print(x);
    expect: {stdout: "f\n4\n", status: ok}
  - name: missing-import
    program: |
      print(1); import("nowhere.am");
    expect: {stdout: "", status: rejected, error: allium/import}
  - name: error-in-an-import
    program: |
      print(1); import("a.am");
    files:
      a.am: |
        func unused() { Int n = "x"; }
    expect: {stdout: "", status: rejected, error: allium/type-literal}
