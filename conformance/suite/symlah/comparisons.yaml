language: symlah
cases:
  - name: equal-lists-its-hits
    program: |
      r<equal '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[2]\n"}
  - name: greater-lists-its-hits
    program: |
      r<greater '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[1]\n"}
  - name: less-lists-its-hits
    program: |
      r<less '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[3]\n"}
  - name: greaterorequal-lists-its-hits
    program: |
      r<greaterorequal '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[1]|r=x[2]\n"}
  - name: lessorequal-lists-its-hits
    program: |
      r<lessorequal '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[2]|r=x[3]\n"}
  - name: only-the-first-value-is-compared
    program: |
      r<equal y x>
      <output r>
    input: "x=1|x=2|x=3|y=3|y=1"
    expect: {stdout: "r=x[3]\n"}
  - name: first-value-of-a-selection
    program: |
      r<equal y[2,1] x>
      <output r>
    input: "x=1|x=2|x=3|y=3|y=1"
    expect: {stdout: "r=x[1]\n"}
  - name: hits-have-real-indices
    program: |
      r<less '1' x[3,1,2]>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[3]|r=x[2]\n"}
  - name: hits-spell-the-name-as-written
    program: |
      r<equal '1' X>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=X[1]\n"}
  - name: hit-in-a-path
    program: |
      r<equal 'b' p[2].c>
      <output r>
    input: "p=1(c=b)|p=2(c=b)"
    expect: {stdout: "r=c[2]\n"}
  - name: miss-on-a-literal-gives-no-slots
    program: |
      r<equal 'a' 'b'>
      <output r>
    expect: {stdout: "\n"}
  - name: comparison-with-an-unset-list
    program: |
      r<equal '' x>
      <output r>
    expect: {stdout: "\n"}
  - name: unset-first-value-is-empty
    program: |
      r<equal none x>
      <output r>
    input: "x=a|x="
    expect: {stdout: "r=x[2]\n"}
  - name: numbers-in-other-spellings-are-equal
    program: |
      r<equal '10' x>
      <output r>
    input: "x=010|x=+10|x=10.00|x=1E1"
    expect: {stdout: "r=x[1]|r=x[2]|r=x[3]|r=x[4]\n"}
  - name: zero-equals-negative-zero
    program: |
      r<equal '0.0' '-0.0'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: negative-numbers-by-size
    program: |
      r<less '-10' '-9.5'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: large-integers-compare-exactly
    program: |
      r<less '9007199254740992' '9007199254740993'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: words-by-code-point
    program: |
      r<less 'Zoo' x>
      <output r>
    input: "x=apple|x=Zn|x=Zoom"
    expect: {stdout: "r=x[1]|r=x[3]\n"}
  - name: values-keep-their-case
    program: |
      r<equal 'a' 'A'>
      <output r>
    expect: {stdout: "\n"}
  - name: number-against-text-is-text
    program: |
      r<less '10' '9a'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: padded-number-is-text
    program: |
      r<equal '1' x>
      <output r>
    input: "x= 1|x=1 |y=1"
    expect: {stdout: "\n"}
  - name: code-points-beyond-ascii
    program: |
      r<less 'z' 'é'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: miss-clears-the-result
    program: |
      r<equal 'a' 'b'>
      <output r>
    input: "r=old|r=older"
    expect: {stdout: "\n"}
  - name: comparison-with-its-own-result
    program: |
      r<equal 'b' r>
      <output r>
    input: "r=a|r=b|r=c"
    expect: {stdout: "r=r[2]\n"}
  - name: hit-far-past-the-end
    program: |
      r<equal '' x[5000000000]>
      s<equal '' x[5000000000, 2]>
      <output r s>
    expect: {stdout: "r=x[5000000000]|s=x[5000000000]|s=x[2]\n"}
