language: symlah
cases:
  - name: not-slot-by-slot
    program: |
      r<not x>
      <output r>
    input: "x=a|x=|x=b"
    expect: {stdout: "r=|r=1|r=\n"}
  - name: not-of-a-selection
    program: |
      r<not x[2,5,1]>
      <output r>
    input: "x=a|x="
    expect: {stdout: "r=1|r=1|r=\n"}
  - name: not-of-a-literal
    program: |
      r<not 'a'>
      <output r>
    expect: {stdout: "r=\n"}
  - name: not-of-an-empty-literal
    program: |
      r<not ''>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: blank-is-true
    program: |
      r<not ' '>
      <output r>
    expect: {stdout: "r=\n"}
  - name: and-folds-true
    program: |
      r<and x>
      <output r>
    input: "x=a|x=b"
    expect: {stdout: "r=1\n"}
  - name: and-folds-false
    program: |
      r<and x>
      <output r>
    input: "x=a|x=|x=b"
    expect: {stdout: "r=\n"}
  - name: and-folds-a-selection
    program: |
      r<and x[1,3]>
      <output r>
    input: "x=a|x=|x=b"
    expect: {stdout: "r=1\n"}
  - name: or-folds-true
    program: |
      r<or x>
      <output r>
    input: "x=|x=b"
    expect: {stdout: "r=1\n"}
  - name: or-folds-false
    program: |
      r<or x>
      <output r>
    input: "x=|x="
    expect: {stdout: "r=\n"}
  - name: or-of-an-unset-variable
    program: |
      r<or x>
      <output r>
    expect: {stdout: "r=\n"}
  - name: and-missing-slots-are-false
    program: |
      r<and x y>
      <output r>
    input: "x=a|x=b|x=c|y=a"
    expect: {stdout: "r=1|r=|r=\n"}
  - name: or-covers-the-longest
    program: |
      r<or x y>
      <output r>
    input: "x=a|y=|y=|y=c"
    expect: {stdout: "r=1|r=|r=1\n"}
  - name: and-repeats-a-literal
    program: |
      r<and x '1'>
      <output r>
    input: "x=a|x=|x=c"
    expect: {stdout: "r=1|r=|r=1\n"}
  - name: or-repeats-a-literal
    program: |
      r<or '1' x>
      <output r>
    input: "x=|x="
    expect: {stdout: "r=1|r=1\n"}
  - name: and-of-unset-variables-has-one-slot
    program: |
      r<and x y>
      <output r>
    expect: {stdout: "r=\n"}
  - name: or-of-unset-variables-has-one-slot
    program: |
      r<or x y>
      <output r>
    expect: {stdout: "r=\n"}
  - name: and-of-three-slots
    program: |
      r<and x[2] y[1] z[3]>
      <output r>
    input: "x=|x=a|y=b|z=|z=|z=c"
    expect: {stdout: "r=1\n"}
  - name: or-of-three
    program: |
      r<or x y z>
      <output r>
    input: "x=|y=|y=|z=|z=a"
    expect: {stdout: "r=|r=1\n"}
  - name: logic-keeps-later-slots
    program: |
      r<not ''>
      <output r>
    input: "r=a|r=b"
    expect: {stdout: "r=1|r=b\n"}
