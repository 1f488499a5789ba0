language: allium
cases:
  - name: if-and-else
    program: |
      if (1 < 2) print("a"); else print("b");
      if (1 > 2) print("c"); else print("d");
      if (false) print("e");
    expect: {stdout: "a\nd\n", status: ok}
  - name: else-belongs-to-the-nearest-if
    program: |
      if (true) if (false) print(1); else print(2);
      if (false) if (true) print(3); else print(4);
    expect: {stdout: "2\n", status: ok}
  - name: while-tests-first
    program: |
      Int n = 3; while (n > 0) print(n--); while (n > 0) print("never");
    expect: {stdout: "3\n2\n1\n", status: ok}
  - name: do-runs-once
    program: |
      Int n = 5; do print(n++); while (n < 3); do { n--; } while (n > 2); print(n);
    expect: {stdout: "5\n2\n", status: ok}
  - name: for-without-parts
    program: |
      Int n = 0; for (;;) { if (++n == 3) break; } print(n);
    expect: {stdout: "3\n", status: ok}
  - name: for-with-lists
    program: |
      for (Int i = 0, j = 5; i < j; i++, j--) print(j - i);
    expect: {stdout: "5\n3\n1\n", status: ok}
  - name: for-over-an-outer-variable
    program: |
      Int i = 9; for (i = 0; i < 2; i++); print(i);
    expect: {stdout: "2\n", status: ok}
  - name: for-variable-ends-with-the-loop
    program: |
      for (Int i = 0; i < 2; i++) { } print(i);
    expect: {stdout: "", status: rejected, error: allium/visible-name}
  - name: continue-runs-the-update
    program: |
      for (Int i = 0; i < 5; i++) { if (i % 2 == 0) continue; print(i); }
    expect: {stdout: "1\n3\n", status: ok}
  - name: continue-in-do-goes-to-the-test
    program: |
      Int n = 0; do { n++; if (n < 9) continue; print("late"); } while (n < 2); print(n);
    expect: {stdout: "2\n", status: ok}
  - name: break-leaves-one-loop
    program: |
      for (Int i = 0; i < 2; i++) { while (true) { { break; print("no"); } print("no"); } print(i); }
    expect: {stdout: "0\n1\n", status: ok}
  - name: break-skips-the-update
    program: |
      Int i; for (i = 0; i < 9; i++) if (i == 4) break; print(i);
    expect: {stdout: "4\n", status: ok}
  - name: break-outside-a-loop
    program: |
      break;
    expect: {stdout: "", status: rejected, error: allium/jump}
  - name: continue-needs-more-than-a-switch
    program: |
      switch (1) { case 1: continue; }
    expect: {stdout: "", status: rejected, error: allium/jump}
  - name: break-does-not-leave-a-function
    program: |
      while (true) { func f() { break; } }
    expect: {stdout: "", status: rejected, error: allium/jump}
  - name: switch-on-characters
    program: |
      Char c = "b"; switch (c) { case "a": print(1); case "b": print(2); case "c": print(3); break; default: print(4); }
    expect: {stdout: "2\n3\n", status: ok}
  - name: switch-without-a-match
    program: |
      switch (9) { case 1: print(1); } switch (9) { } print("end");
    expect: {stdout: "end\n", status: ok}
  - name: default-in-the-middle
    program: |
      for (Int n = -1; n < 2; n++) switch (n) { case -1: print("m"); break; default: print("d"); case 1: print("p"); }
    expect: {stdout: "m\nd\np\np\n", status: ok}
  - name: last-label-is-empty
    program: |
      switch (2) { default: print("d"); case 2: } print("end");
    expect: {stdout: "end\n", status: ok}
  - name: continue-passes-through-a-switch
    program: |
      for (Int i = 0; i < 3; i++) { switch (i) { case 1: continue; case 2: break; } print(i); }
    expect: {stdout: "0\n2\n", status: ok}
  - name: subject-is-evaluated-once
    program: |
      Int n = 1; switch (n++) { case 2: print("two"); case 1: print("one"); } print(n);
    expect: {stdout: "one\n2\n", status: ok}
  - name: switch-on-a-bounded-type
    program: |
      tydef D Int 1 to 3; D d = 3; switch (d) { case 3: print("three"); }
    expect: {stdout: "three\n", status: ok}
  - name: no-switch-on-decimals
    program: |
      switch (1.5) { default: }
    expect: {stdout: "", status: rejected, error: allium/type-switch}
  - name: labels-differ
    program: |
      switch (1) { case 1: case 1: }
    expect: {stdout: "", status: rejected, error: allium/type-switch}
  - name: one-default
    program: |
      switch (1) { default: default: }
    expect: {stdout: "", status: rejected, error: allium/type-switch}
  - name: label-is-of-the-kind
    program: |
      switch (97) { case "a": }
    expect: {stdout: "", status: rejected, error: allium/type-switch}
  - name: label-is-a-literal
    program: |
      Int n = 1; switch (1) { case n: }
    expect: {stdout: "", status: rejected, error: allium/grammar}
  - name: loop-test-is-a-truth-value
    program: |
      Ref r; while (r) { }
    expect: {stdout: "", status: rejected, error: allium/type-test}
  - name: dead-code-is-checked
    program: |
      print(1); if (false) { Int n = true; }
    expect: {stdout: "", status: rejected, error: allium/type-literal}
