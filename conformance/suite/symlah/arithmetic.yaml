language: symlah
cases:
  - name: add-slot-by-slot
    program: |
      r<add x y>
      <output r>
    input: "x=1|x=2|y=10|y=20"
    expect: {stdout: "r=11|r=22\n"}
  - name: add-three
    program: |
      r<add '1' '2' '4'>
      <output r>
    expect: {stdout: "r=7\n"}
  - name: add-repeats-a-literal
    program: |
      r<add x '10'>
      <output r>
    input: "x=1|x=2"
    expect: {stdout: "r=11|r=12\n"}
  - name: add-skips-missing-values
    program: |
      r<add x y>
      <output r>
    input: "x=1|x=2|y=10"
    expect: {stdout: "r=11|r=2\n"}
  - name: add-skips-an-empty-value-between-numbers
    program: |
      r<add '1' '' '2'>
      <output r>
    expect: {stdout: "r=3\n"}
  - name: add-of-empty-values
    program: |
      r<add x y>
      <output r>
    expect: {stdout: "r=\n"}
  - name: add-joins-text
    program: |
      r<add 'tea' 'pot'>
      <output r>
    expect: {stdout: "r=teapot\n"}
  - name: add-sums-then-joins
    program: |
      r<add '1' '2' 'x'>
      <output r>
    expect: {stdout: "r=3x\n"}
  - name: add-joins-and-goes-on-joining
    program: |
      r<add 'x' '1' '2'>
      <output r>
    expect: {stdout: "r=x12\n"}
  - name: add-joins-a-number-as-written
    program: |
      r<add '007' 'x'>
      <output r>
    expect: {stdout: "r=007x\n"}
  - name: add-joins-into-a-number
    program: |
      r<add '-' '5' '1'>
      <output r>
    expect: {stdout: "r=-4\n"}
  - name: add-sums-selections
    program: |
      r<add x[2] x[1] x[9]>
      <output r>
    input: "x=1|x=2"
    expect: {stdout: "r=3\n"}
  - name: sum-ignores-text
    program: |
      r<add x>
      <output r>
    input: "x=1|x=a|x=|x=2.5"
    expect: {stdout: "r=3.5\n"}
  - name: sum-of-nothing
    program: |
      r<add x>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: sum-of-a-selection
    program: |
      r<add x[2 to 3]>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=5\n"}
  - name: sum-of-one-literal
    program: |
      r<add '007'>
      <output r>
    expect: {stdout: "r=7\n"}
  - name: subtract-from-the-left
    program: |
      r<subtract '10' '3' '2'>
      <output r>
    expect: {stdout: "r=5\n"}
  - name: subtract-with-a-missing-value
    program: |
      r<subtract x y>
      <output r>
    input: "x=1|x=2|y=10"
    expect: {stdout: "r=-9|r=\n"}
  - name: subtract-from-a-literal
    program: |
      r<subtract '10' x>
      <output r>
    input: "x=1|x=2|x=3"
    expect: {stdout: "r=9|r=8|r=7\n"}
  - name: multiply-with-an-empty-value
    program: |
      r<multiply x '2'>
      <output r>
    input: "x=1|x=|x=3"
    expect: {stdout: "r=2|r=|r=6\n"}
  - name: multiply-unset-variables
    program: |
      r<multiply x y>
      <output r>
    expect: {stdout: "r=\n"}
  - name: empty-value-hides-text
    program: |
      r<multiply 'a' ''>
      <output r>
    expect: {stdout: "r=\n"}
  - name: fold-skips-empty-slots
    program: |
      r<multiply x>
      <output r>
    input: "x=2|x=|x=3"
    expect: {stdout: "r=6\n"}
  - name: fold-of-nothing
    program: |
      r<subtract x>
      <output r>
    expect: {stdout: "r=\n"}
  - name: fold-of-one-value
    program: |
      r<divide x>
      <output r>
    input: "x=4.0"
    expect: {stdout: "r=4\n"}
  - name: divide-folds
    program: |
      r<divide x>
      <output r>
    input: "x=100|x=8|x=5"
    expect: {stdout: "r=2.5\n"}
  - name: divide-gives-a-fraction
    program: |
      r<divide '7' '2'>
      <output r>
    expect: {stdout: "r=3.5\n"}
  - name: divide-zero
    program: |
      r<divide '0' '5'>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: divide-by-a-fraction
    program: |
      r<divide '1' '0.5'>
      <output r>
    expect: {stdout: "r=2\n"}
  - name: multiply-by-zero
    program: |
      r<multiply '5' '0'>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: divide-rounds-to-fifteen-digits
    program: |
      r<divide '2' '3'>
      <output r>
    expect: {stdout: "r=0.666666666666667\n"}
  - name: fold-rounds-only-at-the-end
    program: |
      r<divide '1' '3' '0.333333333333333333'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: rounding-hides-binary-noise
    program: |
      r<add '0.1' '0.2'>
      <output r>
    expect: {stdout: "r=0.3\n"}
  - name: subtract-fractions
    program: |
      r<subtract '1.5' '0.25'>
      <output r>
    expect: {stdout: "r=1.25\n"}
  - name: integers-add-exactly
    program: |
      r<add '9007199254740992' '1'>
      <output r>
    expect: {stdout: "r=9007199254740993\n"}
  - name: integers-subtract-exactly
    program: |
      r<subtract '-9223372036854775807' '1'>
      <output r>
    expect: {stdout: "r=-9223372036854775808\n"}
  - name: integers-multiply-exactly
    program: |
      r<multiply '3037000499' '3037000499'>
      <output r>
    expect: {stdout: "r=9223372030926249001\n"}
  - name: integers-divide-exactly
    program: |
      r<divide '9223372036854775806' '2'>
      <output r>
    expect: {stdout: "r=4611686018427387903\n"}
  - name: sum-beyond-64-bits
    program: |
      r<add '9223372036854775807' '1'>
      <output r>
    expect: {stdout: "r=9.22337203685478e+18\n"}
  - name: product-beyond-64-bits
    program: |
      r<multiply '10000000000' '10000000000'>
      <output r>
    expect: {stdout: "r=1e+20\n"}
  - name: quotient-beyond-64-bits
    program: |
      r<divide '-9223372036854775808' '-1'>
      <output r>
    expect: {stdout: "r=9.22337203685478e+18\n"}
  - name: largest-plain-double
    program: |
      r<multiply '1e14' '9'>
      <output r>
    expect: {stdout: "r=900000000000000\n"}
  - name: smallest-double-with-an-exponent
    program: |
      r<multiply '1e14' '10'>
      <output r>
    expect: {stdout: "r=1e+15\n"}
  - name: smallest-plain-double
    program: |
      r<divide '1' '10000'>
      <output r>
    expect: {stdout: "r=0.0001\n"}
  - name: small-double-with-an-exponent
    program: |
      r<divide '1' '40000'>
      <output r>
    expect: {stdout: "r=2.5e-05\n"}
  - name: negative-zero-prints-as-zero
    program: |
      r<multiply '-1.5' '0'>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: signs-and-exponents
    program: |
      r<multiply '+2' '-1.5E+2' '1e-1'>
      <output r>
    expect: {stdout: "r=-30\n"}
  - name: mod-slot-by-slot
    program: |
      r<mod x '3'>
      <output r>
    input: "x=7|x=9|x=2"
    expect: {stdout: "r=1|r=0|r=2\n"}
  - name: modulus-is-mod
    program: |
      r<modulus '17' '5'>
      <output r>
    expect: {stdout: "r=2\n"}
  - name: mod-of-a-negative-divisor
    program: |
      r<mod x '-3'>
      <output r>
    input: "x=7|x=-7|x=6"
    expect: {stdout: "r=-2|r=-1|r=0\n"}
  - name: mod-truncates
    program: |
      r<mod '7.9' '2.9'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: mod-truncates-towards-zero
    program: |
      r<mod '-7.9' '5'>
      <output r>
    expect: {stdout: "r=3\n"}
  - name: mod-is-exact
    program: |
      r<mod '9223372036854775807' '10'>
      <output r>
    expect: {stdout: "r=7\n"}
  - name: mod-of-the-least-integer
    program: |
      r<mod '-9223372036854775808' '-1'>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: mod-beyond-64-bits
    program: |
      r<mod x '7.5'>
      <output r>
    input: "x=1e20|x=-1e20"
    expect: {stdout: "r=2|r=5\n"}
  - name: mod-with-a-missing-value
    program: |
      r<mod x y>
      <output r>
    input: "x=7|x=8|y=3"
    expect: {stdout: "r=1|r=\n"}
  - name: squareroot-of-each-slot
    program: |
      r<squareroot x>
      <output r>
    input: "x=9|x=|x=0|x=2.25"
    expect: {stdout: "r=3|r=|r=0|r=1.5\n"}
  - name: squareroot-of-nothing
    program: |
      r<squareroot x>
      <output r>
    expect: {stdout: "\n"}
  - name: negative-radicand
    program: |
      r<squareroot '-0.5'>
      <output r>
    expect: {status: failed, error: symlah/negative-root}
  - name: squareroot-of-text
    program: |
      r<squareroot 'four'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: subtract-text
    program: |
      r<subtract '1' 'a'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: fold-of-one-word
    program: |
      r<multiply x>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/not-a-number}
  - name: number-with-a-blank
    program: |
      r<multiply '1 ' '2'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: number-without-a-leading-digit
    program: |
      r<multiply '.5' '2'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: number-ending-in-a-dot
    program: |
      r<multiply '5.' '2'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: number-with-a-bare-exponent
    program: |
      r<multiply '5e' '2'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: infinity-is-no-number
    program: |
      r<multiply 'inf' '2'>
      <output r>
    expect: {status: failed, error: symlah/not-a-number}
  - name: fold-meets-a-zero-divisor
    program: |
      r<divide x>
      <output r>
    input: "x=1|x=0.0"
    expect: {status: failed, error: symlah/zero-divisor}
  - name: mod-by-zero
    program: |
      r<mod '1' '0'>
      <output r>
    expect: {status: failed, error: symlah/zero-divisor}
  - name: mod-by-a-half
    program: |
      r<mod '1' '0.5'>
      <output r>
    expect: {status: failed, error: symlah/zero-divisor}
  - name: product-is-infinite
    program: |
      r<multiply '1e200' '1e200'>
      <output r>
    expect: {status: failed, error: symlah/overflow}
  - name: sum-is-infinite
    program: |
      r<add x>
      <output r>
    input: "x=1e308|x=1e308"
    expect: {status: failed, error: symlah/overflow}
  - name: operand-is-infinite
    program: |
      r<divide '1' '1e999'>
      <output r>
    expect: {status: failed, error: symlah/overflow}
  - name: result-is-rounded-when-it-is-kept
    program: |
      t<divide '1' '3'>
      r<multiply t '3'>
      <output r>
    expect: {stdout: "r=0.999999999999999\n"}
