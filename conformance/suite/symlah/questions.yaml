language: symlah
cases:
  - name: line-of-prose
    program: |
      shows x
      <output x>
    input: "x=1"
    expect: {status: rejected, error: symlah/statement}
    otherwise:
      symlah.other-lines=skip: {stdout: "x=1\n"}
  - name: word-that-is-no-keyword
    program: |
      <print x>
      <output x>
    input: "x=1"
    expect: {status: rejected, error: symlah/keyword}
    otherwise:
      symlah.unknown-keyword=skip: {stdout: "x=1\n"}
  - name: opening-quote-is-lost
    program: |
      <assign x 'a' b' 'c'>
      <output x>
    expect: {status: rejected, error: symlah/literal}
    otherwise:
      symlah.stray-quote=literal: {stdout: "x=a|x=b|x=c\n"}
  - name: name-in-two-cases
    program: |
      <output x>
    input: "x=1|X=2"
    expect: {stdout: "x=1|x=2\n"}
    otherwise:
      symlah.name-case=significant: {stdout: "x=1\n"}
  - name: capital-v-in-the-input
    program: |
      <output x>
    input: "x=V"
    expect: {stdout: "x=V\n"}
    otherwise:
      symlah.letter-v=excluded: {status: rejected, error: symlah/input}
  - name: label-twice
    program: |
      <callif '1' 'l'>
      l<assign x 'a'>
      l<assign x 'b'>
      <output x>
    expect: {stdout: "x=a|x=b\n"}
    otherwise:
      symlah.repeated-label=last: {stdout: "x=b\n"}
      symlah.repeated-label=reject: {status: rejected, error: symlah/label}
  - name: jump-to-nowhere
    program: |
      <callif '1' 'l'>
      <output x>
    input: "x=1"
    expect: {status: rejected, error: symlah/jump-target}
    otherwise:
      symlah.unknown-label=stay: {stdout: "x=1\n"}
  - name: target-without-quotes
    program: |
      <callif '1' l>
      l<assign x 'a'>
      m<output x>
    input: "l=m"
    expect: {stdout: "x=a\n"}
    otherwise:
      symlah.bare-target=variable: {stdout: "\n"}
  - name: exit-without-a-condition
    program: |
      <output x>
      <exit>
      <discard x>
    input: "x=1"
    expect: {stdout: "x=1\n"}
    otherwise:
      symlah.bare-exit=reject: {status: rejected, error: symlah/argument-count}
  - name: modulus-of-three
    program: |
      r<modulus '29' '10' '4'>
      <output r>
    expect: {status: rejected, error: symlah/argument-count}
    otherwise:
      symlah.modulus-operands=any: {stdout: "r=1\n"}
  - name: modulus-of-one
    program: |
      r<mod x>
      <output r>
    input: "x=9|x=5"
    expect: {status: rejected, error: symlah/argument-count}
    otherwise:
      symlah.modulus-operands=any: {stdout: "r=4\n"}
  - name: plain-and-selected-logic
    program: |
      r<and x[1] x>
      <output r>
    input: "x=1"
    expect: {stdout: "r=1\n"}
    otherwise:
      symlah.mixed-logic=reject: {status: rejected, error: symlah/logic-operands}
  - name: logic-with-selectors-throughout
    program: |
      r<or x[1] x[2] ''>
      s<or x x>
      <output r s>
    input: "x=1"
    expect: {stdout: "r=1|s=1\n"}
    otherwise:
      symlah.mixed-logic=reject: {stdout: "r=1|s=1\n"}
  - name: result-over-old-values
    program: |
      r<add '1' '2'>
      <output r>
    input: "r=a|r=b"
    expect: {stdout: "r=3|r=b\n"}
    otherwise:
      symlah.named-result=append: {stdout: "r=a|r=b|r=3\n"}
      symlah.named-result=replace: {stdout: "r=3\n"}
  - name: total-over-its-parts
    program: |
      r[1]<add '1' '1'>
      r[2]<add '4' '4'>
      r<add r>
      <output r>
    expect: {stdout: "r=10|r=8\n"}
    otherwise:
      symlah.named-result=append: {stdout: "r=2|r=8|r=10\n"}
      symlah.named-result=replace: {stdout: "r=10\n"}
  - name: hits-over-old-values
    program: |
      r<equal 'a' 'a'>
      <output r>
    input: "r=a|r=b"
    expect: {stdout: "r=1\n"}
    otherwise:
      symlah.list-result=append: {stdout: "r=a|r=b|r=1\n"}
  - name: slot-past-the-end
    program: |
      <assign r x[2]>
      <output r>
    input: "x=1"
    expect: {stdout: "r=\n"}
    otherwise:
      symlah.past-the-end=fail: {status: failed, error: symlah/past-the-end}
  - name: slot-at-the-end
    program: |
      <assign r x[1]>
      <exit none>
      <output r>
    input: "x=1"
    expect: {stdout: "r=1\n"}
    otherwise:
      symlah.past-the-end=fail: {stdout: "r=1\n"}
  - name: fewer-values-than-slots
    program: |
      <assign r[1,2] 'a'>
      <output r>
    expect: {status: failed, error: symlah/assign-count}
    otherwise:
      symlah.assign-count=fit: {stdout: "r=a|r=\n"}
  - name: gap-after-discard
    program: |
      <discard x[1]>
      <output x>
    input: "x=a|x=b"
    expect: {stdout: "x=b\n"}
    otherwise:
      symlah.discard=blank: {stdout: "x=|x=b\n"}
  - name: count-with-an-empty-slot
    program: |
      r<count x>
      <output r>
    input: "x=|x=b|x=c"
    expect: {stdout: "r=3\n"}
    otherwise:
      symlah.count=values: {stdout: "r=2\n"}
  - name: write-through-deref
    program: |
      a<deref n>
      <assign a '1'>
      <output n x>
    input: "n=x"
    expect: {stdout: "n=x|x=1\n"}
    otherwise:
      symlah.deref-target=holder: {stdout: "n=x|n=1\n"}
  - name: selector-on-an-alias
    program: |
      a<deref 'x[2,3]'>
      <assign r a[2]>
      <output r>
    input: "x=a|x=b|x=c"
    expect: {stdout: "r=c\n"}
    otherwise:
      symlah.alias-selector=index: {stdout: "r=b\n"}
  - name: link-made-from-a-path
    program: |
      <associate q[1] p[1].c>
      r<relations q>
      <output r>
    input: "p=1(c=a)"
    expect: {stdout: "r=q[1].p[1].c\n"}
    otherwise:
      symlah.path-child=short: {stdout: "r=q[1].c[1]\n"}
  - name: input-and-results-in-the-next-run
    program: |
      <unique u>
      u<count x>
      r<count x>
    input: "x=1"
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x r u>
        expect: {stdout: "\n"}
    otherwise:
      symlah.persistence=everything: {stdout: "x=1|r=1\n"}
  - name: input-for-a-stored-variable
    program: |
      <assign x 'a'>
    expect: {stdout: "\n"}
    then:
      - program: |
          <output x>
        input: "x=b"
        expect: {stdout: "x=b\n"}
    otherwise:
      symlah.input-over-store=append: {stdout: "x=a|x=b\n"}
  - name: values-of-a-unique
    program: |
      <unique x>
      <output x>
    input: "x=1"
    expect: {stdout: "x=1\n"}
    otherwise:
      symlah.unique-values=clear: {stdout: "\n"}
  - name: truth-of-zero
    program: |
      r<not '0'>
      <output r>
    expect: {stdout: "r=\n"}
    otherwise:
      symlah.zero-truth=false: {stdout: "r=1\n"}
  - name: not-of-an-unset-variable
    program: |
      r<not x>
      <output r>
    expect: {stdout: "r=1\n"}
    otherwise:
      symlah.not-of-nothing=nothing: {stdout: "\n"}
  - name: and-of-an-unset-variable
    program: |
      r<and x>
      <output r>
    expect: {stdout: "r=\n"}
    otherwise:
      symlah.and-of-nothing=true: {stdout: "r=1\n"}
  - name: which-is-less
    program: |
      r<less '2' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=x[3]\n"}
    otherwise:
      symlah.direction=second-first: {stdout: "r=x[1]\n"}
  - name: nine-and-ten
    program: |
      r<less '9' '10'>
      <output r>
    expect: {stdout: "r=1\n"}
    otherwise:
      symlah.number-order=text: {stdout: "\n"}
  - name: hit-after-the-first-slot
    program: |
      r<equal 'a' x>
      <output r>
    input: "x=a|x=a"
    expect: {stdout: "r=x[1]|r=x[2]\n"}
    otherwise:
      symlah.compared-values=first: {stdout: "r=x[1]\n"}
  - name: single-value-beside-a-list
    program: |
      r<multiply x k>
      <output r>
    input: "x=1|x=2|k=3"
    expect: {stdout: "r=3|r=\n"}
    otherwise:
      symlah.short-operand=repeat: {stdout: "r=3|r=6\n"}
  - name: two-values-beside-three
    program: |
      r<add x y k>
      <output r>
    input: "x=1|x=2|x=3|y=1|y=2|k=10"
    expect: {stdout: "r=12|r=4|r=3\n"}
    otherwise:
      symlah.short-operand=repeat: {stdout: "r=12|r=14|r=13\n"}
  - name: division-by-zero
    program: |
      r<divide '1' '0'>
      <output r>
    expect: {status: failed, error: symlah/zero-divisor}
    otherwise:
      symlah.zero-divisor=empty: {stdout: "r=\n"}
  - name: remainder-of-a-negative
    program: |
      r<mod '-7' '3'>
      <output r>
    expect: {stdout: "r=2\n"}
    otherwise:
      symlah.modulus-sign=dividend: {stdout: "r=-1\n"}
  - name: result-of-a-match
    program: |
      r<match x '/b/'>
      <output r>
    input: "x=a|x=b|x=c"
    expect: {stdout: "r=x[2]\n"}
    otherwise:
      symlah.match-result=positions: {stdout: "r=|r=1|r=\n"}
  - name: match-outside-the-selector
    program: |
      r<match x[3] '/a/'>
      <output r>
    input: "x=a|x=a"
    expect: {stdout: "\n"}
    otherwise:
      symlah.pattern-selector=ignored: {stdout: "r=x[1]|r=x[2]\n"}
  - name: substitute-outside-the-selector
    program: |
      <substitute x[2] 's/a/b/'>
      <output x>
    input: "x=a|x=a"
    expect: {stdout: "x=a|x=b\n"}
    otherwise:
      symlah.pattern-selector=ignored: {stdout: "x=b|x=b\n"}
  - name: dollar-inside-a-value
    program: |
      <substitute x 's/~/\n/g'>
      r<match x '/a$/'>
      <output r>
    input: "x=a~b"
    expect: {stdout: "\n"}
    otherwise:
      symlah.dollar=line: {stdout: "r=x[1]\n"}
  - name: split-of-two-values
    program: |
      r<split x '/-/'>
      <output r>
    input: "x=a-b|x=c"
    expect: {stdout: "r=a|r=b\n"}
    otherwise:
      symlah.split-values=each: {stdout: "r=a|r=b|r=c\n"}
  - name: return-from-a-nested-jump
    program: |
      <output r>
      <callif '1' 'outer'>
      <assign r 'top'>
      <exit '1'>
      outer<callif '1' 'inner'>
      <return>
      <assign r 'lost'>
      inner<return>
    expect: {stdout: "r=lost\n"}
    otherwise:
      symlah.return-depth=stack: {stdout: "r=top\n"}
  - name: return-from-three-jumps
    program: |
      <output r>
      <callif '1' 'a'>
      <assign r 'top'>
      <exit '1'>
      a<callif '1' 'b'>
      <assign r 'a'>
      <return>
      b<callif '1' 'c'>
      <assign r 'b'>
      c<return>
    expect: {stdout: "r=b\n"}
    otherwise:
      symlah.return-depth=stack: {stdout: "r=b|r=a|r=top\n"}
  - name: return-without-a-jump
    program: |
      <output n>
      n<add n '1'>
      done<equal n '2'>
      <exit done>
      <return>
    expect: {stdout: "n=1\n"}
    otherwise:
      symlah.idle-return=second-statement: {stdout: "n=2\n"}
      symlah.idle-return=fail: {status: failed, error: symlah/idle-return}
  - name: exit-on-false
    program: |
      <exit ''>
      <output x>
    input: "x=1"
    expect: {stdout: "x=1\n"}
    otherwise:
      symlah.false-exit=exit: {stdout: "\n"}
  - name: program-beside-its-caller
    program: |
      <linkif '1' 'lib/a'>
      <output r>
    files:
      lib/a: |
        <linkif '1' 'b'>
      b: |
        <assign r 'top'>
      lib/b: |
        <assign r 'lib'>
    expect: {stdout: "r=lib\n"}
    otherwise:
      symlah.program-folder=service: {stdout: "r=top\n"}
  - name: call-of-a-missing-program
    program: |
      <linkif '1' 'missing'>
      <output x>
    input: "x=1"
    expect: {status: failed, error: symlah/missing-program}
    otherwise:
      symlah.missing-program=skip: {stdout: "x=1\n"}
  - name: input-in-a-loop-body
    program: |
      <for i [1] 'body'>
      <output r>
    input: "x=1"
    files:
      body: |
        r<count x>
    expect: {stdout: "r=0\n"}
    otherwise:
      symlah.loop-flow=whole: {stdout: "r=1\n"}
  - name: two-outputs
    program: |
      <output x y>
      <output y z>
    input: "x=1|y=2|z=3"
    expect: {stdout: "y=2|z=3\n"}
    otherwise:
      symlah.several-outputs=all: {stdout: "x=1|y=2|z=3\n"}
  - name: output-in-a-callee
    program: |
      <output x>
      <linkif '1' 'show'>
    input: "x=1|y=2"
    files:
      show: |
        <output y>
    expect: {stdout: "x=1\n"}
    otherwise:
      symlah.callee-output=counts: {stdout: "y=2\n"}
