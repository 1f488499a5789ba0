language: allium
cases:
  - name: copies-share-the-referent
    program: |
      tydef R Ref Int; Int n = 1; R a = n; R b = a; b => 5; print(n); n = 6; Int m = a; print(m); print(a);
    expect: {stdout: "5\n6\nref\n", status: ok}
  - name: equality-is-of-addresses
    program: |
      tydef R Ref Int; Int x; Int y; R a = x; R b = y; print(a == b); b = x; print(a == b); print(a != null); print(null == b);
    expect: {stdout: "false\ntrue\ntrue\nfalse\n", status: ok}
  - name: parts-have-their-own-addresses
    program: |
      tydef P (Int x, Int y); P p; Ref whole = p; Ref x = p.x; Ref y = p.y; Ref again = p.x;
      print(whole == x); print(x == y); print(x == again);
    expect: {stdout: "false\nfalse\ntrue\n", status: ok}
  - name: reference-to-an-element
    program: |
      tydef A Int[+]; tydef R Ref Int; A a = (1, 2); R r = a[1]; A b = a; r => 9; print(a); print(b); a = (7, 8, 9); Int n = r; print(n);
    expect: {stdout: "[1, 9]\n[1, 2]\n8\n", status: ok}
  - name: referent-element-has-gone
    program: |
      tydef A Int[+]; tydef R Ref Int; A a = (1, 2); R r = a[1]; a = (); Int n = r;
    expect: {stdout: "", status: failed, error: allium/element-gone}
  - name: fields-through-a-typed-reference
    program: |
      tydef P (Int x, Int y); tydef R Ref P; P p; R r = p; r.x = 3; r.y += r.x + 1; print(p); r => (8, 9); print(r.y);
    expect: {stdout: "(3, 4)\n9\n", status: ok}
  - name: elements-through-a-typed-reference
    program: |
      tydef A Int[+]; tydef R Ref A; A a; R r = a; r[r.size] = 4; print(r[0]); print(a);
    expect: {stdout: "4\n[4]\n", status: ok}
  - name: field-of-null
    program: |
      tydef P (Int x); tydef R Ref P; R r; print(r.x);
    expect: {stdout: "", status: failed, error: allium/null-reference}
  - name: write-through-null
    program: |
      tydef R Ref Int; R r; r => 1;
    expect: {stdout: "", status: failed, error: allium/null-reference}
  - name: write-is-checked
    program: |
      tydef T Int 0 to 5; tydef R Ref T; T t = 5; R r = t; r => t + 1;
    expect: {stdout: "", status: failed, error: allium/out-of-range}
  - name: written-literal-is-outside
    program: |
      tydef T Int 0 to 5; tydef R Ref T; R r; r => 6;
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: write-gives-the-reference
    program: |
      tydef R Ref Int; Int n; R a = n; R b = a => 3; b => n + 1; print(n);
    expect: {stdout: "4\n", status: ok}
  - name: write-needs-a-reference
    program: |
      Int n; n => 1;
    expect: {stdout: "", status: rejected, error: allium/type-write}
  - name: write-does-not-follow
    program: |
      tydef R Ref Int; R a; R b; a => b;
    expect: {stdout: "", status: rejected, error: allium/type-write}
  - name: literal-has-no-address
    program: |
      tydef R Ref Int; R r = 5;
    expect: {stdout: "", status: rejected, error: allium/type-address}
  - name: sum-has-no-address
    program: |
      Int n; Ref r = n + 1;
    expect: {stdout: "", status: rejected, error: allium/type-address}
  - name: address-of-another-type
    program: |
      tydef R Ref Int; Dec d; R r = d;
    expect: {stdout: "", status: rejected, error: allium/type-address}
  - name: read-as-another-type
    program: |
      tydef R Ref Int; R r; Dec d = r;
    expect: {stdout: "", status: rejected, error: allium/type-follow}
  - name: reference-types-are-distinct
    program: |
      tydef R Ref Int; R r; Ref bare = r;
    expect: {stdout: "", status: rejected, error: allium/type-follow}
  - name: null-is-no-number
    program: |
      Int n = null;
    expect: {stdout: "", status: rejected, error: allium/type-follow}
  - name: no-arithmetic-through-a-reference
    program: |
      tydef R Ref Int; Int n; R r = n; print(n + r);
    expect: {stdout: "", status: rejected, error: allium/type-add}
  - name: comparison-does-not-follow
    program: |
      tydef R Ref Int; Int n; R r = n; print(n == r);
    expect: {stdout: "", status: rejected, error: allium/type-equal}
  - name: bare-reference-changes-its-type
    program: |
      Int n = 1; Dec d = 2; Ref r = n; r => n + 1; r = d; r => d * 2; print(n); Dec e = r; print(e);
    expect: {stdout: "2\n4.0\n", status: ok}
  - name: bare-read-as-another-type
    program: |
      tydef A Int; Int n; Ref r = n; A a = r;
    expect: {stdout: "", status: failed, error: allium/wrong-referent}
  - name: bare-write-of-another-type
    program: |
      Int n; Dec d; Ref r = n; r => d;
    expect: {stdout: "", status: failed, error: allium/wrong-referent}
  - name: bare-write-of-literals
    program: |
      func set(Ref r) { r => 7 / 2; }
      tydef T Int 0 to 5; T t; Dec d; set(t); set(d); print(t); print(d); Bool b; set(b);
    expect: {stdout: "3\n3.5\n", status: failed, error: allium/wrong-referent}
  - name: bare-write-is-checked
    program: |
      tydef T Int 0 to 5; T t; Ref r = t; r => 6;
    expect: {stdout: "", status: failed, error: allium/out-of-range}
  - name: bare-write-of-a-list
    program: |
      tydef P (Int x, Ref next); P p; Ref r = p; r => (4, null); print(p);
    expect: {stdout: "(4, null)\n", status: ok}
  - name: bare-reference-has-no-fields
    program: |
      tydef P (Int x); P p; Ref r = p; print(r.x);
    expect: {stdout: "", status: rejected, error: allium/type-field}
  - name: reference-to-a-reference
    program: |
      tydef R Ref Int; tydef RR Ref R; Int a = 1; Int b = 2; R r = a; RR rr = r; R other = b; rr => other; Int n = r; print(n);
    expect: {stdout: "2\n", status: ok}
  - name: local-outlives-its-call
    program: |
      tydef R Ref Int; func make(Int n, out R r) { Int kept = n; r = kept; } R a; R b; make(1, a); make(2, b);
      Int x = a; Int y = b; print(x); print(y);
    expect: {stdout: "1\n2\n", status: ok}
  - name: each-round-has-a-fresh-cell
    program: |
      tydef N (Int v, P next); tydef P Ref N; P head;
      for (Int i = 1; i < 4; i++) { N n = (i, head); head = n; }
      for (P at = head; at != null; at = at.next) print(at.v);
    expect: {stdout: "3\n2\n1\n", status: ok}
  - name: cycle-prints-and-compares
    program: |
      tydef N (Int v, Ref next); N n = (1, null); n.next = n; N m = n; print(n); print(n == m);
    expect: {stdout: "(1, ref)\ntrue\n", status: ok}
  - name: reference-to-a-parameter-is-to-the-copy
    program: |
      tydef R Ref Int; R r; func f(inout Int x) { r = x; r => 2; } Int n; f(n); r => 3; print(n);
    expect: {stdout: "2\n", status: ok}
  - name: argument-gives-its-address
    program: |
      tydef R Ref Int; func set(R r) { r => 4; } func show(Int n) { print(n); } Int n; set(n); R r = n; show(r);
    expect: {stdout: "4\n", status: ok}
  - name: inout-reference-from-a-variable
    program: |
      tydef R Ref Int; Int other = 9; Int n = 1; func f(inout R r) { r => 2; print(n); r = other; } f(n); print(n);
    expect: {stdout: "2\n9\n", status: ok}
  - name: linking-copies-leaves-the-original
    program: |
      tydef N (Int v, Ref next); N first = (1, null);
      func link(N added) { N last = first; last.next = added; }
      link((2, null)); print(first);
    expect: {stdout: "(1, null)\n", status: ok}
