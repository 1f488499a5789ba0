language: symlah
cases:
  - name: one-index
    program: |
      <assign r x[2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=b\n"}
  - name: list-keeps-order-and-repeats
    program: |
      <assign r x[3,1,3]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=c|r=a|r=c\n"}
  - name: range-includes-both-ends
    program: |
      <assign r x[2 to 4]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=b|r=c|r=d\n"}
  - name: range-of-one
    program: |
      <assign r x[3 to 3]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=c\n"}
  - name: range-backwards-is-empty
    program: |
      <assign r x[5 to 4]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "\n"}
  - name: range-up-with-a-step-down-is-empty
    program: |
      <assign r x[1 to 2 step -2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "\n"}
  - name: range-step-misses-the-end
    program: |
      <assign r x[1 to 4 step 2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=a|r=c\n"}
  - name: range-down
    program: |
      <assign r x[4 to 2 step -1]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=d|r=c|r=b\n"}
  - name: range-down-stops-above-zero
    program: |
      <assign r x[5 to 0 step -2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=e|r=c|r=a\n"}
  - name: empty-range-below-one
    program: |
      <assign r x[0 to -1]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "\n"}
  - name: signed-index
    program: |
      <assign r x[+2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=b\n"}
  - name: variable-gives-all-its-values
    program: |
      <assign r x[i]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=4|i=2"
    expect: {stdout: "r=d|r=b\n"}
  - name: variables-and-numbers-in-a-list
    program: |
      <assign r x[1, i, 5]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=4|i=2"
    expect: {stdout: "r=a|r=d|r=b|r=e\n"}
  - name: unset-variable-selects-nothing
    program: |
      <assign r x[i]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "\n"}
  - name: bounds-take-first-values
    program: |
      <assign r x[i to j step k]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=5|i=1|j=2|j=9|k=-2|k=1"
    expect: {stdout: "r=e|r=c\n"}
  - name: index-written-with-a-fraction
    program: |
      <assign r x[i]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=2.0"
    expect: {stdout: "r=b\n"}
  - name: range-past-the-end-reads-empty
    program: |
      <assign r x[5 to 7]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=e|r=|r=\n"}
  - name: index-zero
    program: |
      <assign r x[0]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/index-below-one}
  - name: index-negative
    program: |
      <assign r x[-1]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/index-below-one}
  - name: range-reaches-zero
    program: |
      <assign r x[2 to 0 step -1]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/index-below-one}
  - name: index-with-a-fraction
    program: |
      <assign r x[1.5]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/not-an-integer}
  - name: index-is-text
    program: |
      <assign r x[i]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i=two"
    expect: {status: failed, error: symlah/not-an-integer}
  - name: index-is-empty
    program: |
      <assign r x[i]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|i="
    expect: {status: failed, error: symlah/not-an-integer}
  - name: bound-is-unset
    program: |
      <assign r x[1 to n]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/not-an-integer}
  - name: step-zero
    program: |
      <assign r x[1 to 3 step 0]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {status: failed, error: symlah/zero-step}
  - name: step-zero-in-an-empty-range
    program: |
      <assign r x[3 to 1 step k]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|k=0"
    expect: {status: failed, error: symlah/zero-step}
  - name: bad-index-fails-only-when-reached
    program: |
      <output x>
      <exit '1'>
      <assign r x[0]>
    input: "x=1"
    expect: {stdout: "x=1\n"}
  - name: reading-past-the-end-adds-no-slot
    program: |
      <assign r x[3]>
      <output x>
    input: "x=1"
    expect: {stdout: "x=1\n"}
