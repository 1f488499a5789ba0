language: symlah
cases:
  - name: alias-reads-its-target-as-it-is-now
    program: |
      r<deref 'x'>
      <assign x 'b'>
      <output r>
    input: "x=a"
    expect: {stdout: "r=a|r=b\n"}
  - name: deref-takes-the-first-value
    program: |
      r<deref n>
      <output r>
    input: "n=x|n=y|x=1|y=2"
    expect: {stdout: "r=1\n"}
  - name: deref-of-a-slot
    program: |
      r<deref n[2]>
      <output r>
    input: "n=x|n=y|x=1|y=2"
    expect: {stdout: "r=2\n"}
  - name: deref-ignores-case
    program: |
      r<deref 'X'>
      <output r>
    input: "x=1"
    expect: {stdout: "r=1\n"}
  - name: alias-is-resolved-once
    program: |
      r<deref n>
      <assign n[1] 'y'>
      <output r>
    input: "n=x|x=1|y=2"
    expect: {stdout: "r=1\n"}
  - name: alias-indices-are-resolved-once
    program: |
      r<deref 'x[i]'>
      <assign i[1] '1'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=3"
    expect: {stdout: "r=c\n"}
  - name: alias-of-a-range
    program: |
      r<deref 'x[2 to 3]'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=b|r=c\n"}
  - name: alias-of-a-path
    program: |
      r<deref 'p[2].c'>
      <output r>
    input: "p=1(c=a)|p=2(c=b)"
    expect: {stdout: "r=b\n"}
  - name: write-through-a-hit
    program: |
      h<equal 'c' r>
      a<deref h>
      <assign a 'Z'>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=b|r=Z|r=d|r=e\n"}
  - name: write-a-slot-through-an-alias
    program: |
      a<deref 'r'>
      <assign a[2] 'Z'>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=Z|r=c|r=d|r=e\n"}
  - name: discard-through-an-alias
    program: |
      a<deref 'r[2,3]'>
      <discard a>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=d|r=e\n"}
  - name: result-through-an-alias
    program: |
      a<deref 'r'>
      a<count r>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=5|r=b|r=c|r=d|r=e\n"}
  - name: substitute-through-an-alias
    program: |
      a<deref 'r'>
      <substitute a 's/b/B/'>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=B|r=c|r=d|r=e\n"}
  - name: alias-as-an-index
    program: |
      a<deref 'i'>
      <assign r x[a] x[a to 5]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=4"
    expect: {stdout: "r=d|r=d|r=e\n"}
  - name: alias-creates-its-target
    program: |
      a<deref 'r'>
      <assign a 'new'>
      <output r>
    expect: {stdout: "r=new\n"}
  - name: only-deref-rebinds-an-alias
    program: |
      a<deref 'x'>
      a<deref 'y'>
      <assign a '3'>
      <output x y>
    input: "x=1|y=2"
    expect: {stdout: "x=1|y=2|y=3\n"}
  - name: alias-of-an-alias-is-one-of-its-target
    program: |
      a<deref 'x'>
      r<deref 'a'>
      a<deref 'y'>
      <output r>
    input: "x=1|y=2"
    expect: {stdout: "r=1\n"}
  - name: target-becomes-an-alias
    program: |
      r<deref 'x'>
      x<deref 'y'>
      <output r>
    input: "x=1|y=2"
    expect: {stdout: "r=2\n"}
  - name: position-past-an-alias-selects-nothing
    program: |
      a<deref 'x[2,3]'>
      <assign r a[3]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "\n"}
  - name: hit-names-the-alias
    program: |
      a<deref 'x'>
      r<equal 'b' a>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=a[2]\n"}
  - name: associate-through-an-alias
    program: |
      a<deref 'p'>
      <associate a c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.c\n"}
  - name: alias-reaches-a-linked-program
    program: |
      a<deref 'r'>
      <linkif '1' 'write'>
      <output r>
    files:
      write: |
        <assign a 'w'>
    expect: {stdout: "r=w\n"}
  - name: loop-variable-is-an-alias
    program: |
      v<deref 'r[2]'>
      <for v [7 to 8] 'idle'>
      <output r>
    input: "r=k"
    files:
      idle: |
        <exit '1'>
    expect: {stdout: "r=k|r=8\n"}
  - name: deref-without-a-name
    program: |
      <deref 'x'>
      <output x>
    input: "x=1"
    expect: {stdout: "x=1\n"}
  - name: alias-of-itself
    program: |
      r<deref 'R'>
      <output r>
    expect: {status: failed, error: symlah/alias-cycle}
  - name: alias-of-its-own-name-again
    program: |
      r<deref 'x'>
      r<deref 'r'>
      <output r>
    expect: {status: failed, error: symlah/alias-cycle}
  - name: alias-of-its-own-alias
    program: |
      a<deref 'r'>
      r<deref 'a'>
      <output r>
    expect: {status: failed, error: symlah/alias-cycle}
  - name: aliases-made-apart-form-a-cycle
    program: |
      r<deref 'b'>
      <for i [1] 'back'>
      <output r>
    files:
      back: |
        b<deref 'r'>
    expect: {status: failed, error: symlah/alias-cycle}
  - name: deref-of-prose
    program: |
      r<deref 'two words'>
      <output r>
    expect: {status: failed, error: symlah/not-a-reference}
  - name: deref-of-a-number
    program: |
      r<deref '12'>
      <output r>
    expect: {status: failed, error: symlah/not-a-reference}
  - name: deref-of-an-unset-variable
    program: |
      r<deref none>
      <output r>
    expect: {status: failed, error: symlah/not-a-reference}
