language: allium
cases:
  - name: integer-orderings
    program: |
      Int a = 1; Int b = 2;
      print(a < b); print(a < a); print(b < a); print(a <= b); print(a <= a); print(b <= a);
      print(a > b); print(a > a); print(b > a); print(a >= b); print(a >= a); print(b >= a);
    expect: {stdout: "true\nfalse\nfalse\ntrue\ntrue\nfalse\nfalse\nfalse\ntrue\nfalse\ntrue\ntrue\n", status: ok}
  - name: other-orderings
    program: |
      print(1.5 < 2); print(2.5 <= 2); print("B" < "a"); print("b" >= "c"); print(false < true); print(false >= true);
    expect: {stdout: "true\nfalse\ntrue\nfalse\ntrue\nfalse\n", status: ok}
  - name: equality-of-scalars
    program: |
      print(1 == 1); print(1 != 1); print(0.5 == 0.25); print("a" != "b"); print(true == false); print(null == null);
    expect: {stdout: "true\nfalse\nfalse\ntrue\nfalse\ntrue\n", status: ok}
  - name: truth-tables
    program: |
      Bool t = true; Bool f;
      print(t && t); print(t && f); print(f && t); print(f || f); print(f || t); print(t || f); print(!t); print(!f);
    expect: {stdout: "true\nfalse\nfalse\nfalse\ntrue\ntrue\nfalse\ntrue\n", status: ok}
  - name: and-binds-tighter-than-or
    program: |
      print(true || false && false); print(1 < 2 == 2 < 3); print(!true || true);
    expect: {stdout: "true\ntrue\ntrue\n", status: ok}
  - name: short-circuits
    program: |
      Int n = 0; print(n != 0 && 5 / n > 1); print(n == 0 || n++ > 0); print(n); print(n == 0 && n++ == 0); print(n);
    expect: {stdout: "false\ntrue\n0\ntrue\n1\n", status: ok}
  - name: conditional-evaluates-one-branch
    program: |
      Int z = 0; print(z == 0 ? 7 : 1 / z); print(z != 0 ? 1 / z : 8);
    expect: {stdout: "7\n8\n", status: ok}
  - name: conditional-nests-to-the-right
    program: |
      Int n = 2; print(n == 1 ? "one" : n == 2 ? "two" : "many");
    expect: {stdout: "two\n", status: ok}
  - name: conditional-of-literals-adapts
    program: |
      tydef M Int 1 to 12; Bool b = true; M m = b ? 3 : 13; Dec d = b ? 1 : 2; print(m); print(d); m = !b ? 3 : 13;
    expect: {stdout: "3\n1.0\n", status: failed, error: allium/out-of-range}
  - name: conditional-of-lists
    program: |
      tydef D Int 0 to 9; tydef P (D x, D y); Bool b = true;
      P p = b ? (1, 2) : (3, 10); print(p); print((b ? p : (0, 0)).y); p = !b ? (1, 2) : (3, 10);
    expect: {stdout: "(1, 2)\n2\n", status: failed, error: allium/out-of-range}
  - name: branches-agree
    program: |
      Int n; Dec d; print(true ? n : d);
    expect: {stdout: "", status: rejected, error: allium/type-conditional}
  - name: alias-of-bool
    program: |
      tydef Flag Bool; Flag f = true; Flag g = !f; if (f && !g) print(f || g);
    expect: {stdout: "true\n", status: ok}
  - name: comparison-is-no-alias-of-bool
    program: |
      tydef Flag Bool; Int n; Flag f = n < 1;
    expect: {stdout: "", status: rejected, error: allium/type-declare}
  - name: logic-wants-truth
    program: |
      print(1 && 2);
    expect: {stdout: "", status: rejected, error: allium/type-logic}
  - name: not-wants-truth
    program: |
      print(!0);
    expect: {stdout: "", status: rejected, error: allium/type-not}
  - name: less-wants-one-type
    program: |
      Int n; Dec d; print(n < d);
    expect: {stdout: "", status: rejected, error: allium/type-less}
  - name: references-are-not-ordered
    program: |
      Ref r; print(r <= r);
    expect: {stdout: "", status: rejected, error: allium/type-at-most}
  - name: texts-are-not-ordered
    program: |
      print("ab" > "aa");
    expect: {stdout: "", status: rejected, error: allium/type-greater}
  - name: tuples-are-not-ordered
    program: |
      tydef P (Int, Int); P p; print(p >= p);
    expect: {stdout: "", status: rejected, error: allium/type-at-least}
  - name: character-is-no-number
    program: |
      Char c = "a"; print(c != 97);
    expect: {stdout: "", status: rejected, error: allium/type-not-equal}
