language: symlah
cases:
  - name: jump-forwards
    program: |
      <callif '1' end>
      <assign r 'skipped'>
      end<assign r 'end'>
      <output r>
    expect: {stdout: "r=end\n"}
  - name: jump-to-a-quoted-label
    program: |
      <callif '1' 'end'>
      <assign r 'skipped'>
      end<assign r 'end'>
      <output r>
    expect: {stdout: "r=end\n"}
  - name: false-condition-falls-through
    program: |
      <callif none 'end'>
      <assign r 'next'>
      end<assign r 'end'>
      <output r>
    expect: {stdout: "r=next|r=end\n"}
  - name: condition-is-the-first-value
    program: |
      <callif x 'end'>
      <assign r 'next'>
      end<assign r 'end'>
      <output r>
    input: "x=|x=1"
    expect: {stdout: "r=next|r=end\n"}
  - name: condition-is-a-slot
    program: |
      <callif x[2] 'end'>
      <assign r 'next'>
      end<assign r 'end'>
      <output r>
    input: "x=|x=1"
    expect: {stdout: "r=end\n"}
  - name: false-condition-takes-the-second-target
    program: |
      <callif '' 'a' 'b'>
      a<assign r 'a'>
      b<assign r 'b'>
      <output r>
    expect: {stdout: "r=b\n"}
  - name: jump-to-the-first-statement
    program: |
      r<add r '1'>
      more<less r '3'>
      <callif more 'r'>
      <output r>
    expect: {stdout: "r=3\n"}
  - name: label-with-a-selector
    program: |
      <callif '1' 'r'>
      <exit '1'>
      r[2]<count x>
      <output r>
    expect: {stdout: "r=|r=0\n"}
  - name: jump-must-not-take-a-prefix
    program: |
      <callif '1' 'go'>
      gone<assign r 'a'>
      go<assign r 'b'>
      <output r>
    expect: {stdout: "r=b\n"}
  - name: return-from-the-second-target
    program: |
      <output r>
      <callif '' 'sub' 'sub'>
      <assign r 'back'>
      <exit '1'>
      sub<assign r 'sub'>
      <return>
    expect: {stdout: "r=sub|r=back\n"}
  - name: jump-not-taken-keeps-the-comeback
    program: |
      <output r>
      <callif '1' 'sub'>
      <assign r 'back'>
      <exit '1'>
      sub<callif '' 'sub'>
      <return>
    expect: {stdout: "r=back\n"}
  - name: return-clears-the-comeback
    program: |
      <callif '1' 'sub'>
      <assign r 'back'>
      sub<return>
      <assign r 'end'>
      <output r>
    expect: {stdout: "r=back|r=end\n"}
  - name: comeback-belongs-to-one-call
    program: |
      <output r>
      <callif '1' 'sub'>
      <assign r 'back'>
      <exit '1'>
      sub<linkif '1' 'other'>
      <return>
    files:
      other: |
        <return>
        <callif '1' 'end'>
        end<assign r 'other'>
    expect: {stdout: "r=other|r=back\n"}
  - name: exit-with-a-true-condition
    program: |
      <output r>
      <assign r 'a'>
      <exit r>
      <assign r 'b'>
    expect: {stdout: "r=a\n"}
  - name: exit-looks-at-the-first-value
    program: |
      <output r>
      <exit x>
      <assign r 'b'>
    input: "x=|x=1"
    expect: {stdout: "r=b\n"}
  - name: exit-ends-only-the-callee
    program: |
      <linkif '1' 'early'>
      <assign r 'caller'>
      <output r>
    files:
      early: |
        <assign r 'callee'>
        <exit '1'>
        <assign r 'never'>
    expect: {stdout: "r=callee|r=caller\n"}
