language: symlah
cases:
  - name: false-link-loads-nothing
    program: |
      <linkif '' 'missing'>
      <output r>
    expect: {stdout: "\n"}
  - name: link-takes-the-second-program
    program: |
      <linkif '' 'missing' 'b'>
      <output r>
    files:
      b: |
        <assign r 'b'>
    expect: {stdout: "r=b\n"}
  - name: program-name-from-a-variable
    program: |
      <linkif '1' n>
      <output r>
    input: "n=a|n=b"
    files:
      a: |
        <assign r 'a'>
      b: |
        <assign r 'b'>
    expect: {stdout: "r=a\n"}
  - name: program-file-with-the-extension
    program: |
      <linkif '1' 'a'>
      <output r>
    files:
      a.symlah: |
        <assign r 'a'>
    expect: {stdout: "r=a\n"}
  - name: file-without-the-extension-comes-first
    program: |
      <linkif '1' 'a'>
      <output r>
    files:
      a: |
        <assign r 'bare'>
      a.symlah: |
        <assign r 'extended'>
    expect: {stdout: "r=bare\n"}
  - name: program-in-a-folder
    program: |
      <linkif '1' 'lib/a'>
      <linkif '1' '/lib/a'>
      <output r>
    files:
      lib/a: |
        <assign r 'a'>
    expect: {stdout: "r=a|r=a\n"}
  - name: slash-starts-at-the-service-folder
    program: |
      <linkif '1' 'lib/a'>
      <output r>
    files:
      lib/a: |
        <linkif '1' '/b'>
      b: |
        <assign r 'top'>
      lib/b: |
        <assign r 'lib'>
    expect: {stdout: "r=top\n"}
  - name: program-name-leaves-the-service-folder
    program: |
      <linkif '1' '../nowhere'>
      <output r>
    expect: {status: failed, error: symlah/missing-program}
  - name: program-name-is-unset
    program: |
      <linkif '1' none>
      <output r>
    expect: {status: failed, error: symlah/missing-program}
  - name: called-program-is-malformed
    program: |
      <linkif '1' 'bad'>
      <output r>
    files:
      bad: |
        <frobnicate>
    expect: {status: failed, error: symlah/malformed-program}
  - name: labels-do-not-cross-programs
    program: |
      here<linkif '1' 'bad'>
      <output r>
    files:
      bad: |
        <callif '1' 'here'>
    expect: {status: failed, error: symlah/malformed-program}
  - name: malformed-program-is-not-called
    program: |
      <linkif '' 'bad'>
      <assign r 'fine'>
      <output r>
    files:
      bad: |
        <frobnicate>
    expect: {stdout: "r=fine\n"}
  - name: failure-in-a-callee-ends-the-run
    program: |
      <linkif '1' 'bad'>
      <output r>
    files:
      bad: |
        <divide '1' '0'>
    expect: {status: failed, error: symlah/zero-divisor}
  - name: callee-reads-results
    program: |
      n<add '1' '2'>
      <linkif '1' 'twice'>
      <output r>
    files:
      twice: |
        r<multiply n '2'>
    expect: {stdout: "r=6\n"}
  - name: callee-overwrites-a-result
    program: |
      <linkif '1' 'one'>
      <output r>
    input: "r=a|r=b"
    files:
      one: |
        r<count none>
    expect: {stdout: "r=0|r=b\n"}
  - name: callee-clears-a-result
    program: |
      <linkif '1' 'miss'>
      <output r>
    input: "r=a"
    files:
      miss: |
        r<equal 'a' 'b'>
    expect: {stdout: "\n"}
  - name: callee-discards-input
    program: |
      <linkif '1' 'drop'>
      <output r>
    input: "r=a"
    files:
      drop: |
        <discard r>
    expect: {stdout: "\n"}
  - name: results-come-back-through-two-calls
    program: |
      <linkif '1' 'a'>
      <output r>
    files:
      a: |
        <linkif '1' 'b'>
      b: |
        r<add '1' '1'>
    expect: {stdout: "r=2\n"}
  - name: program-calls-itself
    program: |
      <assign r n>
      n<subtract n '1'>
      more<greater n '0'>
      <linkif more 'main'>
      <output r>
    input: "n=3"
    expect: {stdout: "r=3|r=2|r=1\n"}
  - name: foreach-includes-empty-slots
    program: |
      <foreach v x 'log'>
      <output r>
    input: "x=a|x=|x=c"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=a|r=|r=c\n"}
  - name: foreach-over-a-selection
    program: |
      <foreach v x[4,2] 'log'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=d|r=b\n"}
  - name: foreach-over-a-path
    program: |
      <foreach v p[1].c 'log'>
      <output r>
    input: "p=1(c=a)|p=2(c=b)"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=a\n"}
  - name: foreach-over-a-literal
    program: |
      <foreach v 'a b' 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=a b\n"}
  - name: foreach-over-nothing-loads-nothing
    program: |
      <foreach r none 'missing'>
      <output r>
    input: "r=old"
    expect: {stdout: "r=old\n"}
  - name: foreach-fixes-its-list
    program: |
      <assign r 'a' 'b'>
      <foreach v r 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=a|r=b|r=a|r=b\n"}
  - name: loop-variable-is-one-slot-and-keeps-its-last-value
    program: |
      <foreach r x 'idle'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|r=1|r=2"
    files:
      idle: |
        <exit '1'>
    expect: {stdout: "r=e\n"}
  - name: loop-variable-is-its-own-list
    program: |
      <foreach v v 'log'>
      <output r>
    input: "v=a|v=b"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=a|r=b\n"}
  - name: body-changes-the-loop-variable
    program: |
      <for r [1 to 3] 'double'>
      <output r>
    files:
      double: |
        r<multiply r '2'>
    expect: {stdout: "r=6\n"}
  - name: body-results-come-back
    program: |
      <for v [1 to 3] 'square'>
      <output r>
    input: "r=1|r=2"
    files:
      square: |
        r<multiply v v>
    expect: {stdout: "r=9\n"}
  - name: body-does-not-see-its-earlier-results
    program: |
      <for v [1 to 3] 'sum'>
      <output r>
    files:
      sum: |
        r<add r v>
    expect: {stdout: "r=3\n"}
  - name: body-sums-through-the-store
    program: |
      <for v [1 to 4] 'sum'>
      <output r>
    files:
      sum: |
        r<add r v>
        <persist r>
    expect: {stdout: "r=10\n"}
  - name: body-write-replaces-the-callers-input
    program: |
      <for v [1 to 2] 'log'>
      <output r>
    input: "r=input"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=1|r=2\n"}
  - name: exit-ends-one-cycle
    program: |
      <for v [1 to 4] 'odd'>
      <output r>
    files:
      odd: |
        m<mod v '2'>
        even<equal m '0'>
        <exit even>
        <assign r v>
    expect: {stdout: "r=1|r=3\n"}
  - name: for-counts-down-through-zero
    program: |
      <for v [2 to -2 step -2] 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=2|r=0|r=-2\n"}
  - name: for-over-a-list
    program: |
      <for v [5, i, -1] 'log'>
      <output r>
    input: "i=7|i=8"
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=5|r=7|r=8|r=-1\n"}
  - name: for-over-an-empty-range
    program: |
      <for v [1 to 0] 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {stdout: "\n"}
  - name: for-fixes-its-bounds
    program: |
      <assign n '2'>
      <for v [1 to n] 'grow'>
      <output r>
    files:
      grow: |
        <assign n[1] '9'>
        <assign r v>
    expect: {stdout: "r=1|r=2\n"}
  - name: for-reaches-the-largest-integer
    program: |
      <for v [9223372036854775806 to 9223372036854775807] 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {stdout: "r=9223372036854775806|r=9223372036854775807\n"}
  - name: for-with-step-zero
    program: |
      <for v [1 to 2 step 0] 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {status: failed, error: symlah/zero-step}
  - name: for-with-a-fraction
    program: |
      <for v [1 to 2.5] 'log'>
      <output r>
    files:
      log: |
        <assign r v>
    expect: {status: failed, error: symlah/not-an-integer}
  - name: loop-body-is-missing
    program: |
      <for v [1] 'missing'>
      <output r>
    expect: {status: failed, error: symlah/missing-program}
  - name: loops-nest
    program: |
      <for i [1 to 2] 'row'>
      <output r>
    files:
      row: |
        <assign line[1] i>
        <assign letter[1,2] 'a' 'b'>
        <foreach j letter 'cell'>
      cell: |
        t<add line j>
        <assign r t>
    expect: {stdout: "r=1a|r=1b|r=2a|r=2b\n"}
