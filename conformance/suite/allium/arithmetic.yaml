language: allium
cases:
  - name: precedence-and-association
    program: |
      print(2 + 3 * 4); print(20 - 5 - 3); print(100 / 10 / 5); print(17 % 10 * 2); print(-2 * -3);
    expect: {stdout: "14\n12\n2\n14\n6\n", status: ok}
  - name: signs-of-quotients
    program: |
      Int a = 7; Int b = -2; print(a / b); print(-a / b); print(a % b); print(-a % b);
    expect: {stdout: "-3\n3\n1\n-1\n", status: ok}
  - name: remainder-by-zero
    program: |
      Int z = 0; print(1); print(5 % z);
    expect: {stdout: "1\n", status: failed, error: allium/zero-divisor}
  - name: literal-zero-divisor-fails-when-run
    program: |
      print(1); print(1 / 0);
    expect: {stdout: "1\n", status: failed, error: allium/zero-divisor}
  - name: sum-overflows
    program: |
      Int a = 9223372036854775806; a++; print(a); a++;
    expect: {stdout: "9223372036854775807\n", status: failed, error: allium/overflow}
  - name: difference-overflows
    program: |
      Int a = -9223372036854775807; print(a - 1); print(a - 2);
    expect: {stdout: "-9223372036854775808\n", status: failed, error: allium/overflow}
  - name: product-overflows
    program: |
      Int a = 3037000499; print(a * a); a++; print(a * a);
    expect: {stdout: "9223372030926249001\n", status: failed, error: allium/overflow}
  - name: least-int-negated
    program: |
      Int a = -9223372036854775808; print(-a);
    expect: {stdout: "", status: failed, error: allium/overflow}
  - name: least-int-by-minus-one
    program: |
      Int a = -9223372036854775808; print(a % -1); print(a / -1);
    expect: {stdout: "0\n", status: failed, error: allium/overflow}
  - name: intermediate-overflow
    program: |
      Int a = 9223372036854775807; print(a + 1 - 1);
    expect: {stdout: "", status: failed, error: allium/overflow}
  - name: decimal-operators
    program: |
      Dec a = 7.5; print(a + 0.25); print(a - 10); print(a * 2); print(a / 2); print(-a);
    expect: {stdout: "7.75\n-2.5\n15.0\n3.75\n-7.5\n", status: ok}
  - name: decimal-remainder
    program: |
      Dec a = 7.5; print(a % 2); print(-a % 2); print(a % -2);
    expect: {stdout: "1.5\n-1.5\n1.5\n", status: ok}
  - name: decimal-zero-divisor
    program: |
      Dec z = 0; print(1.5 / z);
    expect: {stdout: "", status: failed, error: allium/zero-divisor}
  - name: decimal-remainder-by-zero
    program: |
      Dec z = -0.0; print(1.5 % z);
    expect: {stdout: "", status: failed, error: allium/zero-divisor}
  - name: shortest-digits
    program: |
      print(0.1 + 0.2); print(1.0 / 3); print(100.0); print(0.000001 * 0.5);
    expect: {stdout: "0.30000000000000004\n0.3333333333333333\n100.0\n0.0000005\n", status: ok}
  - name: large-decimal-has-no-exponent
    program: |
      Dec a = 100000000000; print(a * a);
    expect: {stdout: "10000000000000000000000.0\n", status: ok}
  - name: decimal-grows-infinite
    program: |
      Dec a = 1000000000; for (Int i = 0; i < 9; i++) a *= a;
    expect: {stdout: "", status: failed, error: allium/not-finite}
  - name: zeros-are-equal
    program: |
      Dec z = 0; print(-z == z); print(-z < z);
    expect: {stdout: "true\nfalse\n", status: ok}
  - name: literals-compute-in-the-wanted-type
    program: |
      Dec half = 1 / 2; Int none = 1 / 2; print(half); print(none); print(7 / 2); print(7 / 2 + 0.5);
    expect: {stdout: "0.5\n0\n3\n4.0\n", status: ok}
  - name: literals-follow-the-other-operand
    program: |
      Dec d = 2; print(d * (1 / 4)); print(1 / 4 * d); print(1 / 2 < d / 5);
    expect: {stdout: "0.5\n0.5\nfalse\n", status: ok}
  - name: decimal-literal-is-no-int
    program: |
      Int n = 1.0;
    expect: {stdout: "", status: rejected, error: allium/type-literal}
  - name: int-and-dec-do-not-add
    program: |
      Int n = 1; Dec d = 1; print(n + d);
    expect: {stdout: "", status: rejected, error: allium/type-add}
  - name: int-and-decimal-literal-do-not-multiply
    program: |
      Int n = 1; print(n * 1.5);
    expect: {stdout: "", status: rejected, error: allium/type-multiply}
  - name: no-subtraction-of-truth
    program: |
      print(true - false);
    expect: {stdout: "", status: rejected, error: allium/type-subtract}
  - name: no-division-of-tuples
    program: |
      tydef P (Int, Int); P p; print(p / p);
    expect: {stdout: "", status: rejected, error: allium/type-divide}
  - name: no-remainder-of-references
    program: |
      Ref r; print(r % r);
    expect: {stdout: "", status: rejected, error: allium/type-remainder}
  - name: no-concatenation
    program: |
      tydef S Char[+]; S s = "ab"; print(s + "cd");
    expect: {stdout: "", status: rejected, error: allium/type-add}
  - name: no-negative-truth
    program: |
      Bool b; print(-b);
    expect: {stdout: "", status: rejected, error: allium/type-negate}
  - name: compound-assignments
    program: |
      Int a = 10; a += 5; print(a); a -= 3; print(a); a *= 2; print(a); a /= 5; print(a); a %= 3; print(a);
    expect: {stdout: "15\n12\n24\n4\n1\n", status: ok}
  - name: prefix-and-postfix
    program: |
      Int a = 5; print(a++); print(a); print(++a); print(a--); print(--a);
    expect: {stdout: "5\n6\n7\n7\n5\n", status: ok}
  - name: decimal-increment
    program: |
      Dec d = 0.5; d++; print(d); d -= 2; print(d);
    expect: {stdout: "1.5\n-0.5\n", status: ok}
  - name: operands-from-left-to-right
    program: |
      Int a = 1; print(a++ * 10 + a++); print(a + (a = 10)); print((a = 2) - a);
    expect: {stdout: "12\n13\n0\n", status: ok}
  - name: compound-reads-its-target-first
    program: |
      Int a = 1; a += a++ + 10; print(a); a = a++; print(a);
    expect: {stdout: "12\n12\n", status: ok}
  - name: assignments-chain-to-the-right
    program: |
      Int a; Int b; a = b = 4; a += b += 1; print(a); print(b);
    expect: {stdout: "9\n5\n", status: ok}
  - name: only-places-are-assigned
    program: |
      Int a; a + 1 = 2;
    expect: {stdout: "", status: rejected, error: allium/type-place}
  - name: only-places-are-incremented
    program: |
      Int a; a++ ++;
    expect: {stdout: "", status: rejected, error: allium/type-place}
  - name: assignment-keeps-the-type
    program: |
      Int a; Bool b; a = b;
    expect: {stdout: "", status: rejected, error: allium/type-assign}
  - name: exact-division-of-mixed-signs
    program: |
      print(-6 / 2); print(6 % -2); print(-1 / 2); print(0 / -2); print(-7 / -2); print(2 / -3);
    expect: {stdout: "-3\n0\n0\n0\n3\n0\n", status: ok}
    otherwise:
      allium.division=floor: {stdout: "-3\n0\n-1\n0\n3\n-1\n", status: ok}
