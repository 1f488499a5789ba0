language: symlah
cases:
  - name: assign-appends-every-source
    program: |
      <assign r 'a' x 'b'>
      <output r>
    input: "r=z|x=1|x=2"
    expect: {stdout: "r=z|r=a|r=1|r=2|r=b\n"}
  - name: assign-keeps-empty-slots
    program: |
      <assign r x>
      <output r>
    input: "x=1|x=|x=3"
    expect: {stdout: "r=1|r=|r=3\n"}
  - name: assign-to-itself-reads-first
    program: |
      <assign r r r>
      <output r>
    input: "r=1|r=2"
    expect: {stdout: "r=1|r=2|r=1|r=2|r=1|r=2\n"}
  - name: assign-of-an-unset-variable
    program: |
      <assign r none>
      <output r>
    expect: {stdout: "\n"}
  - name: assign-one-slot
    program: |
      <assign r[2] 'x'>
      <output r>
    input: "r=1|r=2|r=3"
    expect: {stdout: "r=1|r=x|r=3\n"}
  - name: assign-pads-with-empty-slots
    program: |
      <assign r[3] 'x'>
      <output r>
    expect: {stdout: "r=|r=|r=x\n"}
  - name: assign-slots-swap
    program: |
      <assign r[1,2] r[2] r[1]>
      <output r>
    input: "r=a|r=b"
    expect: {stdout: "r=b|r=a\n"}
  - name: assign-slots-takes-the-first-of-a-plain-source
    program: |
      <assign r[1 to 2] x x>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=a|r=a\n"}
  - name: assign-slots-takes-each-of-a-selection
    program: |
      <assign r[3 to 1 step -1] x[1,2] 'z'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=z|r=b|r=a\n"}
  - name: assign-slot-from-an-unset-variable
    program: |
      <assign r[1] none>
      <output r>
    input: "r=1"
    expect: {stdout: "r=\n"}
  - name: assign-same-slot-twice
    program: |
      <assign r[1,1] 'a' 'b'>
      <output r>
    expect: {stdout: "r=b\n"}
  - name: assign-no-slots-from-no-values
    program: |
      <assign r[2 to 1] x[2 to 1]>
      <output r>
    input: "r=k"
    expect: {stdout: "r=k\n"}
  - name: assign-too-many-values
    program: |
      <assign r[1] 'a' 'b'>
      <output r>
    expect: {status: failed, error: symlah/assign-count}
  - name: assign-plain-source-counts-once
    program: |
      <assign r[1 to 2] x>
      <output r>
    input: "x=1|x=2"
    expect: {status: failed, error: symlah/assign-count}
  - name: discard-whole
    program: |
      <discard r>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "\n"}
  - name: discard-one-slot
    program: |
      <discard r[2]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=c|r=d|r=e\n"}
  - name: discard-last-slot
    program: |
      <discard r[5]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=b|r=c|r=d\n"}
  - name: discard-range
    program: |
      <discard r[2 to 4]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=e\n"}
  - name: discard-list-means-positions-before
    program: |
      <discard r[4,1,2]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=c|r=e\n"}
  - name: discard-same-slot-twice
    program: |
      <discard r[2,2]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=c|r=d|r=e\n"}
  - name: discard-past-the-end
    program: |
      <discard r[6,9]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=a|r=b|r=c|r=d|r=e\n"}
  - name: discard-two-selections-of-one-variable
    program: |
      <discard r[1] r[2]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=c|r=d|r=e\n"}
  - name: discard-selection-and-whole
    program: |
      <discard r[1] r r[2]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "\n"}
  - name: discard-an-unset-variable
    program: |
      <discard none r[1]>
      <output r>
    input: "r=a|r=b|r=c|r=d|r=e"
    expect: {stdout: "r=b|r=c|r=d|r=e\n"}
  - name: discard-several-variables
    program: |
      <discard a b[1]>
      <output a b c>
    input: "a=1|b=1|b=2|c=1"
    expect: {stdout: "b=2|c=1\n"}
  - name: discard-reads-its-indices-first
    program: |
      <discard i x[i]>
      <output i x>
    input: "i=2|x=a|x=b"
    expect: {stdout: "x=a\n"}
  - name: discard-slots-of-a-stored-variable
    program: |
      <assign r x>
      <discard r[2,4]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=a|r=c|r=e\n"}
  - name: count-of-an-unset-variable
    program: |
      r<count x>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: count-includes-padding
    program: |
      <assign x[4] 'a'>
      r<count x>
      <output r>
    expect: {stdout: "r=4\n"}
  - name: count-of-a-selection
    program: |
      r<count x[2 to 9]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=8\n"}
  - name: count-of-a-literal
    program: |
      r<count 'a b'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: result-to-one-slot
    program: |
      r[2]<count x>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|r=k|r=l|r=m"
    expect: {stdout: "r=k|r=5|r=m\n"}
  - name: result-to-listed-slots
    program: |
      r[3,1]<add x '1'>
      <output r>
    input: "x=1|x=2"
    expect: {stdout: "r=3|r=|r=2\n"}
  - name: surplus-results-are-dropped
    program: |
      r[1]<add x '1'>
      <output r>
    input: "x=1|x=2"
    expect: {stdout: "r=2\n"}
  - name: missing-results-are-empty
    program: |
      r[1 to 3]<count x>
      <output r>
    input: "r=a|r=b|r=c|r=d"
    expect: {stdout: "r=0|r=|r=|r=d\n"}
  - name: hits-to-listed-slots-keep-the-rest
    program: |
      r[2]<equal 'z' x>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|r=k|r=l|r=m"
    expect: {stdout: "r=k|r=|r=m\n"}
  - name: result-slot-below-one
    program: |
      r[0]<count x>
      <output r>
    expect: {status: failed, error: symlah/index-below-one}
  - name: result-without-a-name-is-dropped
    program: |
      <add x '1'>
      <count x>
      <output x add count>
    input: "x=1"
    expect: {stdout: "x=1\n"}
  - name: result-without-a-name-can-fail
    program: |
      <divide '1' '0'>
    expect: {status: failed, error: symlah/zero-divisor}
