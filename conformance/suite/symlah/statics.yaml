language: symlah
cases:
  - name: output-without-names
    program: |
      <output>
    expect: {status: rejected, error: symlah/argument-count}
  - name: assign-without-a-source
    program: |
      <assign x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: discard-of-nothing
    program: |
      <discard>
    expect: {status: rejected, error: symlah/argument-count}
  - name: count-of-two
    program: |
      r<count a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: count-of-nothing
    program: |
      r<count>
    expect: {status: rejected, error: symlah/argument-count}
  - name: deref-of-two
    program: |
      r<deref a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: not-of-two
    program: |
      r<not a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: and-of-nothing
    program: |
      r<and>
    expect: {status: rejected, error: symlah/argument-count}
  - name: add-of-nothing
    program: |
      r<add>
    expect: {status: rejected, error: symlah/argument-count}
  - name: equal-of-one
    program: |
      r<equal a>
    expect: {status: rejected, error: symlah/argument-count}
  - name: less-of-three
    program: |
      r<less a b c>
    expect: {status: rejected, error: symlah/argument-count}
  - name: squareroot-of-two
    program: |
      r<squareroot a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: match-without-a-pattern
    program: |
      r<match a>
    expect: {status: rejected, error: symlah/argument-count}
  - name: substitute-with-two-patterns
    program: |
      <substitute a 's/a/b/' 's/b/c/'>
    expect: {status: rejected, error: symlah/argument-count}
  - name: last-with-an-argument
    program: |
      r<last x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: now-with-an-argument
    program: |
      r<now x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: whence-with-an-argument
    program: |
      r<whence x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: return-with-an-argument
    program: |
      <return x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: exit-with-two-conditions
    program: |
      <exit a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: callif-without-a-target
    program: |
      <callif a>
    expect: {status: rejected, error: symlah/argument-count}
  - name: callif-with-three-targets
    program: |
      l<callif a l l l>
    expect: {status: rejected, error: symlah/argument-count}
  - name: linkif-without-a-program
    program: |
      <linkif a>
    expect: {status: rejected, error: symlah/argument-count}
  - name: linkif-with-three-programs
    program: |
      <linkif a 'p' 'q' 'r'>
    expect: {status: rejected, error: symlah/argument-count}
  - name: foreach-without-a-program
    program: |
      <foreach v x>
    expect: {status: rejected, error: symlah/argument-count}
  - name: for-over-a-variable
    program: |
      <for v x 'p'>
    expect: {status: rejected, error: symlah/argument-count}
  - name: associate-without-a-child
    program: |
      <associate p>
    expect: {status: rejected, error: symlah/argument-count}
  - name: dissociate-without-a-child
    program: |
      <dissociate p>
    expect: {status: rejected, error: symlah/argument-count}
  - name: relations-of-two
    program: |
      r<relations a b>
    expect: {status: rejected, error: symlah/argument-count}
  - name: persist-of-nothing
    program: |
      <persist>
    expect: {status: rejected, error: symlah/argument-count}
  - name: unique-of-nothing
    program: |
      <unique>
    expect: {status: rejected, error: symlah/argument-count}
  - name: unreachable-statement-is-checked
    program: |
      <exit '1'>
      r<count>
    expect: {status: rejected, error: symlah/argument-count}
  - name: output-of-a-selection
    program: |
      <output x[1]>
    expect: {status: rejected, error: symlah/argument-form}
  - name: output-of-a-path
    program: |
      <output p.c>
    expect: {status: rejected, error: symlah/argument-form}
  - name: output-of-a-literal
    program: |
      <output x 'a'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: assign-to-a-literal
    program: |
      <assign 'x' 'a'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: discard-of-a-literal
    program: |
      <discard x 'y'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: substitute-in-a-literal
    program: |
      <substitute 'a' 's/a/b/'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: associate-with-a-literal
    program: |
      <associate p 'c'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: unique-of-a-selection
    program: |
      <unique x[1]>
    expect: {status: rejected, error: symlah/argument-form}
  - name: persist-of-a-literal
    program: |
      <persist 'x'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: relations-of-a-slot
    program: |
      r<relations p[1]>
    expect: {status: rejected, error: symlah/argument-form}
  - name: target-with-a-selector
    program: |
      l[1]<callif '' l[1]>
    expect: {status: rejected, error: symlah/argument-form}
  - name: loop-variable-with-a-selector
    program: |
      <foreach v[1] x 'p'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: for-without-a-range
    program: |
      <for v 'p'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: for-over-a-path
    program: |
      <for v[1].c 'p'>
    expect: {status: rejected, error: symlah/argument-form}
  - name: unknown-second-target
    program: |
      <callif '1' here nowhere>
      here<output x>
    expect: {status: rejected, error: symlah/jump-target}
  - name: label-must-match-in-full
    program: |
      <callif '1' 'he'>
      here<output x>
    expect: {status: rejected, error: symlah/jump-target}
  - name: rejected-program-stores-nothing
    program: |
      <assign x 'a'>
      <frobnicate>
    expect: {status: rejected, error: symlah/keyword}
    then:
      - program: |
          <output x>
        expect: {stdout: "\n"}
