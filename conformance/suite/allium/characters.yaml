language: allium
cases:
  - name: shift-within-a-run
    program: |
      Char c = "a"; Int n = 2; print(c + n); print(c + 25); print("z" - 1); c++; print(c);
    expect: {stdout: "c\nz\ny\nb\n", status: ok}
  - name: shift-rotates-both-ways
    program: |
      tydef L Char "a" to "z"; L l = "y"; print(l + 2); print(l - 25); print(l + 52); l = "a"; l--; print(l); l += 1; print(l);
    expect: {stdout: "a\nz\ny\nz\na\n", status: ok}
  - name: lone-option-stays
    program: |
      tydef L Char "a" to "c" or "!"; L l = "!"; print(l + 5);
    expect: {stdout: "!\n", status: ok}
  - name: listed-neighbours-are-one-run
    program: |
      tydef L Char "c" or "a" or "b" or "e"; L l = "c"; print(l + 1);
    expect: {stdout: "a\n", status: ok}
  - name: plain-char-rotates-in-ascii
    program: |
      Char c = "~"; print(c + 35); print(c - 128);
    expect: {stdout: "!\n~\n", status: ok}
  - name: huge-shift
    program: |
      tydef L Char "a" to "b"; L l = "b"; print(l + 9223372036854775807); print(l - -9223372036854775808);
    expect: {stdout: "a\nb\n", status: ok}
  - name: literal-letter-takes-the-wanted-type
    program: |
      tydef L Char "a" to "e"; Int n = 6; L l = "a" + n; print(l); print("a" + n);
    expect: {stdout: "b\ng\n", status: ok}
  - name: characters-compute-on-codes
    program: |
      Char a = "a"; Char s = " "; print(a - s); print(s + s); print(a % "@"); print(a / s * s);
    expect: {stdout: "A\n@\n!\n`\n", status: ok}
  - name: code-above-ascii
    program: |
      Char a = "a"; print(a + a);
    expect: {stdout: "", status: failed, error: allium/not-ascii}
  - name: code-below-zero
    program: |
      Char a = "a"; print(a - "b");
    expect: {stdout: "", status: failed, error: allium/not-ascii}
  - name: code-result-is-checked-when-stored
    program: |
      tydef L Char "a" to "z"; L l = "b"; print(l - " "); l = l - " ";
    expect: {stdout: "B\n", status: failed, error: allium/out-of-range}
  - name: integer-is-not-shifted
    program: |
      Char c = "a"; Int n; print(n + c);
    expect: {stdout: "", status: rejected, error: allium/type-add}
  - name: character-is-not-scaled
    program: |
      Char c = "a"; print(c * 2);
    expect: {stdout: "", status: rejected, error: allium/type-shift}
  - name: character-is-one-long
    program: |
      Char c = "ab";
    expect: {stdout: "", status: rejected, error: allium/type-literal}
  - name: letter-outside-its-type
    program: |
      tydef L Char "a" to "z"; L l = "A";
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: text-outside-its-alphabet
    program: |
      tydef L Char "a" to "z"; tydef W L[+]; W w = "abC";
    expect: {stdout: "", status: rejected, error: allium/type-bounds}
  - name: texts-of-any-length
    program: |
      tydef S Char[+]; S s = ""; print(s); print(s.size); s = "x"; print(s.size); s = "xyz"; print(s[2]);
    expect: {stdout: "\n0\n1\nz\n", status: ok}
  - name: static-text-has-its-length
    program: |
      tydef S Char[3]; S s = "ab";
    expect: {stdout: "", status: rejected, error: allium/type-literal}
  - name: texts-compare
    program: |
      tydef L Char "a" to "z"; tydef W L[+]; W w = "ab"; print(w == "ab"); print("abc" == w); print(w != "AB"); print(w == "a");
    expect: {stdout: "true\nfalse\ntrue\nfalse\n", status: ok}
  - name: nested-text-prints-bare
    program: |
      tydef S Char[+]; tydef Two S[2]; tydef P (S name, Char c); Two t = ("ab", "c"); P p = ("de", "f"); print(t); print(p);
    expect: {stdout: "[ab, c]\n(de, f)\n", status: ok}
  - name: text-from-a-list
    program: |
      tydef S Char[+]; S s = ("h", "i"); s[2] = "!"; print(s);
    expect: {stdout: "hi!\n", status: ok}
  - name: text-is-no-array-of-numbers
    program: |
      tydef A Int[+]; A a = "ab";
    expect: {stdout: "", status: rejected, error: allium/type-literal}
