language: allium
cases:
  - name: fields-are-read-and-written
    program: |
      tydef P (Int x, Dec y); P p = (1, 2); p.x += 4; p.y = p.y / 4; print(p.x); print(p);
    expect: {stdout: "5\n(5, 0.5)\n", status: ok}
  - name: list-is-evaluated-before-the-store
    program: |
      tydef P (Int x, Int y); P p = (1, 2); p = (p.y, p.x); print(p);
    expect: {stdout: "(2, 1)\n", status: ok}
  - name: items-from-left-to-right
    program: |
      tydef A Int[3]; Int n; A a = (n++, n++, n++); print(a);
    expect: {stdout: "[0, 1, 2]\n", status: ok}
  - name: nested-copy-is-deep
    program: |
      tydef Row Int[2]; tydef Grid Row[2]; Grid a = ((1, 2), (3, 4)); Grid b = a; b[1][0] = 9; print(a); print(b); print(a == b);
    expect: {stdout: "[[1, 2], [3, 4]]\n[[1, 2], [9, 4]]\nfalse\n", status: ok}
  - name: default-rows-are-separate
    program: |
      tydef Row Int[2]; tydef Grid Row[2]; Grid g; g[0][1] = 5; print(g);
    expect: {stdout: "[[0, 5], [0, 0]]\n", status: ok}
  - name: lengths-count-in-equality
    program: |
      tydef A Int[+]; A a = (1, 2); A b = (1, 2, 3); print(a == b); print(b == a); print((1, 2) == a); print(a != (1, 3));
    expect: {stdout: "false\nfalse\ntrue\ntrue\n", status: ok}
  - name: list-of-one
    program: |
      tydef A Int[+]; tydef One (Int only); Int n = 3; A a = (7); One o = (n + 1); print(a); print(o); A b = (a); print(b);
    expect: {stdout: "[7]\n(4)\n[7]\n", status: ok}
  - name: list-of-one-list
    program: |
      tydef P (Int, Int); tydef A P[+]; A a = ((1, 2)); P p = ((3, 4)); print(a); print(p);
    expect: {stdout: "[(1, 2)]\n(3, 4)\n", status: ok}
  - name: empty-list
    program: |
      tydef A Int[+]; A a = (1, 2); a = (); print(a);
    expect: {stdout: "[]\n", status: ok}
  - name: too-many-elements
    program: |
      tydef A Int[2]; A a = (1, 2, 3);
    expect: {stdout: "", status: rejected, error: allium/type-list}
  - name: list-needs-a-type
    program: |
      print((1, 2));
    expect: {stdout: "", status: rejected, error: allium/type-list}
  - name: component-has-its-type
    program: |
      tydef P (Int, Int); Dec d; P p = (1, d);
    expect: {stdout: "", status: rejected, error: allium/type-list}
  - name: same-shape-is-not-one-type
    program: |
      tydef P (Int, Int); tydef Q (Int, Int); P p; Q q = p;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: unknown-field
    program: |
      tydef P (Int x, Int); P p; print(p.y);
    expect: {stdout: "", status: rejected, error: allium/type-field}
  - name: tuple-has-no-size
    program: |
      tydef P (Int x, Int y); P p; print(p.size);
    expect: {stdout: "", status: rejected, error: allium/type-field}
  - name: field-named-size
    program: |
      tydef P (Dec size); P p; p.size = 2; print(p.size);
    expect: {stdout: "2.0\n", status: ok}
  - name: fields-differ
    program: |
      tydef P (Int x, Dec x);
    expect: {stdout: "", status: rejected, error: allium/tuple-fields}
  - name: tuple-is-not-indexed
    program: |
      tydef P (Int, Int); P p; print(p[0]);
    expect: {stdout: "", status: rejected, error: allium/type-index}
  - name: index-is-an-integer
    program: |
      tydef A Int[2]; A a; print(a[1.0]);
    expect: {stdout: "", status: rejected, error: allium/type-index}
  - name: index-of-any-int-kind
    program: |
      tydef A Int[3]; tydef I Int 0 to 2; A a = (4, 5, 6); I i = 2; print(a[i]); print(a[i - 2]);
    expect: {stdout: "6\n4\n", status: ok}
  - name: size-is-an-int
    program: |
      tydef A Int[3]; tydef I Int 0 to 3; A a; I i; print(i < a.size);
    expect: {stdout: "", status: rejected, error: allium/type-less}
  - name: size-is-read-only
    program: |
      tydef A Int[+]; A a; a.size = 2;
    expect: {stdout: "", status: rejected, error: allium/type-place}
  - name: index-past-the-end
    program: |
      tydef A Int[2]; A a = (1, 2); print(a[1]); print(a[2]);
    expect: {stdout: "2\n", status: failed, error: allium/out-of-bounds}
  - name: negative-index
    program: |
      tydef A Int[+]; A a = (1, 2); a[-1] = 0;
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
  - name: static-array-does-not-grow
    program: |
      tydef A Int[2]; A a; a[2] = 1;
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
  - name: only-plain-assignment-appends
    program: |
      tydef A Int[+]; A a; a[0] += 1;
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
  - name: part-of-a-missing-element
    program: |
      tydef P (Int x); tydef A P[+]; A a; a[0].x = 1;
    expect: {stdout: "", status: failed, error: allium/out-of-bounds}
  - name: append-follows-the-value
    program: |
      tydef A Int[+]; A a; a[a.size] = a.size; a[a.size] = a.size; print(a);
    expect: {stdout: "[0, 1]\n", status: ok}
  - name: append-to-an-inner-array
    program: |
      tydef A Int[+]; tydef B A[+]; B b; b[0] = (1, 2); B c = b; b[0][2] = 3; print(b); print(c);
    expect: {stdout: "[[1, 2, 3]]\n[[1, 2]]\n", status: ok}
  - name: target-before-value
    program: |
      tydef A Int[3]; A a; Int i; a[i++] = i; a[i] = i++ + 5; print(a);
    expect: {stdout: "[1, 6, 0]\n", status: ok}
  - name: compound-target-is-located-once
    program: |
      tydef A Int[3]; A a = (1, 2, 3); Int i; a[i++] += 10; a[i++]++; print(a); print(i);
    expect: {stdout: "[11, 3, 3]\n2\n", status: ok}
  - name: element-store-is-checked
    program: |
      tydef D Int 0 to 9; tydef A D[2]; A a = (9, 1); a[1] = a[0] + a[1];
    expect: {stdout: "", status: failed, error: allium/out-of-range}
  - name: part-of-a-value-is-no-place
    program: |
      tydef P (Int x, Int y); P p; (true ? p : p).x = 1;
    expect: {stdout: "", status: rejected, error: allium/type-place}
  - name: tuple-contains-itself
    program: |
      tydef P (Int x, P rest);
    expect: {stdout: "", status: rejected, error: allium/finite-type}
  - name: dynamic-array-contains-itself
    program: |
      tydef Tree (Int x, Forest below); tydef Forest Tree[+];
    expect: {stdout: "", status: rejected, error: allium/finite-type}
  - name: aliases-in-a-circle
    program: |
      tydef A B; tydef B A;
    expect: {stdout: "", status: rejected, error: allium/finite-type}
