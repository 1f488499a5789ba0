language: symlah
cases:
  - name: empty-input
    program: |
      <output x>
    input: ""
    expect: {stdout: "\n"}
  - name: repeated-name-appends
    program: |
      <output x y>
    input: "x=1|y=2|x=3"
    expect: {stdout: "x=1|x=3|y=2\n"}
  - name: input-names-ignore-case
    program: |
      <output Tag>
    input: "tag=1|TAG=2"
    expect: {stdout: "Tag=1|Tag=2\n"}
  - name: input-value-is-not-trimmed
    program: |
      <output x y>
    input: "x= a b |y=1"
    expect: {stdout: "x= a b |y=1\n"}
  - name: input-value-may-be-empty
    program: |
      r<count x>
      <output x r>
    input: "x=|x="
    expect: {stdout: "x=|x=|r=2\n"}
  - name: input-value-holds-equals-signs
    program: |
      <output x>
    input: "x=a=b=c"
    expect: {stdout: "x=a=b=c\n"}
  - name: input-value-holds-symbols
    program: |
      <output x>
    input: "x=\"a\", [b] {c} <d> +-*/"
    expect: {stdout: "x=\"a\", [b] {c} <d> +-*/\n"}
  - name: exclamation-mark-is-a-value
    program: |
      <output x>
    input: "x=1|x=!"
    expect: {stdout: "x=1|x=!\n"}
  - name: group-values-are-printed-flat
    program: |
      <output p c>
    input: "p=1(c=a)|p=2(c=b)"
    expect: {stdout: "p=1|p=2|c=a|c=b\n"}
  - name: group-links-its-own-slots
    program: |
      <assign r p[2].c>
      <output r>
    input: "c=z|p=1(c=a)|p=2(c=b|e=1|c=d)|c=y"
    expect: {stdout: "r=b|r=d\n"}
  - name: group-without-a-value-adds-no-slot
    program: |
      n<count p>
      r<relations p>
      <output n r>
    input: "p(c=a|d=b|c=c)"
    expect: {stdout: "n=0|r=p.c|r=p.d\n"}
  - name: group-without-a-value-links-all-slots
    program: |
      <assign r p.c>
      <output r>
    input: "c=z|p(c=a)"
    expect: {stdout: "r=z|r=a\n"}
  - name: nested-groups-link-level-by-level
    program: |
      r<relations a>
      s<relations b>
      <output r s>
    input: "a=1(b=2(c=3)|b=4(c=5))"
    expect: {stdout: "r=a[1].b[1,2]|s=b[1].c[1]|s=b[2].c[2]\n"}
  - name: inner-group-without-a-value-is-linked-whole
    program: |
      r<relations a>
      s<relations b>
      <output r s>
    input: "a=1(b=2|b(c=3))"
    expect: {stdout: "r=a[1].b|s=b.c\n"}
  - name: slot-after-a-whole-link-leaves-it-whole
    program: |
      r<relations a>
      <output r>
    input: "a=1(b(c=3)|b=2)"
    expect: {stdout: "r=a[1].b\n"}
  - name: path-through-a-group-without-slots
    program: |
      <assign r a.b.c>
      <output r>
    input: "a(b(c=1))"
    expect: {stdout: "r=1\n"}
  - name: empty-group
    program: |
      r<relations p>
      <output p q r>
    input: "p=1()|q=2"
    expect: {stdout: "p=1|q=2\n"}
  - name: groups-replace-earlier-links-of-their-pair
    program: |
      r<relations p>
      <output r>
    input: "p=1(c=a|d=b)|p=2(c=c)"
    expect: {stdout: "r=p[1].c[1]|r=p[1].d[1]|r=p[2].c[2]\n"}
    then:
      - input: "p=1(c=a|c=b)"
        expect: {stdout: "r=p[1].d[1]|r=p[1].c[1,2]\n"}
  - name: whole-group-over-a-many-many
    program: |
      <output p>
    input: "p(c=1)|p=2(c(d=3))"
    expect: {status: failed, error: symlah/link-overlap}
  - name: input-name-without-a-value
    program: |
      <output x>
    input: "x"
    expect: {status: rejected, error: symlah/input}
  - name: input-value-without-a-name
    program: |
      <output x>
    input: "=1"
    expect: {status: rejected, error: symlah/input}
  - name: input-ends-in-a-bar
    program: |
      <output x>
    input: "x=1|"
    expect: {status: rejected, error: symlah/input}
  - name: input-has-an-empty-item
    program: |
      <output x>
    input: "x=1||y=2"
    expect: {status: rejected, error: symlah/input}
  - name: input-group-is-not-closed
    program: |
      <output x>
    input: "p(c=1"
    expect: {status: rejected, error: symlah/input}
  - name: input-group-is-not-opened
    program: |
      <output x>
    input: "x=1)"
    expect: {status: rejected, error: symlah/input}
  - name: input-text-after-a-group
    program: |
      <output x>
    input: "p(c=1)x=2"
    expect: {status: rejected, error: symlah/input}
  - name: input-two-groups-for-one-item
    program: |
      <output x>
    input: "p(c=1)(d=2)"
    expect: {status: rejected, error: symlah/input}
  - name: input-blank-before-a-name
    program: |
      <output x>
    input: "x=1| y=2"
    expect: {status: rejected, error: symlah/input}
  - name: input-name-of-digits
    program: |
      <output x>
    input: "12=a"
    expect: {status: rejected, error: symlah/name}
  - name: input-name-too-long
    program: |
      <output x>
    input: "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn=a"
    expect: {status: rejected, error: symlah/name}
  - name: output-shows-final-values
    program: |
      <output x>
      <assign x 'late'>
    expect: {stdout: "x=late\n"}
  - name: output-spells-names-as-written
    program: |
      <assign total '1'>
      <output ToTaL>
    expect: {stdout: "ToTaL=1\n"}
  - name: output-names-a-variable-twice
    program: |
      <output x y x>
    input: "x=1|y=2"
    expect: {stdout: "x=1|y=2|x=1\n"}
  - name: output-that-is-not-executed
    program: |
      <output x>
      <exit '1'>
      <output y>
    input: "x=1|y=2"
    expect: {stdout: "x=1\n"}
  - name: output-starts-with-an-empty-slot
    program: |
      <assign x[2] 'b'>
      <output none x>
    expect: {stdout: "x=|x=b\n"}
  - name: output-does-not-escape
    program: |
      <assign r 'a|b=(c)'>
      <output r>
    expect: {stdout: "r=a|b=(c)\n"}
  - name: line-breaks-print-as-blanks
    program: |
      <substitute x 's/-/\r\n/'>
      <output x>
    input: "x=a-b"
    expect: {stdout: "x=a  b\n"}
