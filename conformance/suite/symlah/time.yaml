language: symlah
cases:
  - name: now-pads-each-field
    program: |
      r<now>
      <output r>
    clock: 1230865445
    expect: {stdout: "r=03:04:05 02/01/09\n"}
  - name: now-has-24-hours
    program: |
      r<now>
      <output r>
    clock: 946684799
    expect: {stdout: "r=23:59:59 31/12/99\n"}
  - name: now-on-a-leap-day
    program: |
      r<now>
      <output r>
    clock: 951782400
    expect: {stdout: "r=00:00:00 29/02/00\n"}
  - name: whence-gives-unix-seconds
    program: |
      r<whence>
      <output r>
    clock: 1230865445
    expect: {stdout: "r=1230865445\n"}
  - name: time-overwrites-the-first-slot
    program: |
      r<whence>
      r[3]<now>
      <output r>
    input: "r=a|r=b"
    clock: 60
    expect: {stdout: "r=60|r=b|r=00:01:00 01/01/70\n"}
