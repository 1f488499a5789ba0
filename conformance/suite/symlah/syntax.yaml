language: symlah
cases:
  - name: empty-program
    program: ""
    expect: {stdout: "\n"}
  - name: blank-lines-are-skipped
    program: "\n  \t\n<output x>\n\n"
    input: "x=1"
    expect: {stdout: "x=1\n"}
  - name: no-line-end-after-the-last-statement
    program: "<output x>"
    input: "x=1"
    expect: {stdout: "x=1\n"}
  - name: lines-may-end-in-crlf
    program: "r<count x>\r\n<output r>\r\n"
    input: "x=1"
    expect: {stdout: "r=1\n"}
  - name: blanks-inside-the-brackets
    program: |
      r < count   x >
      <  output r  >
    input: "x=1|x=2"
    expect: {stdout: "r=2\n"}
  - name: tabs-between-parts
    program: "\tr\t<count\tx>\t\n\t\t<output r>\n"
    input: "x=1"
    expect: {stdout: "r=1\n"}
  - name: blanks-inside-a-selector
    program: |
      <assign r x[ 1 , 3 ] x[ 4  to  5  step  1 ]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=a|r=c|r=d|r=e\n"}
  - name: literal-holds-angle-brackets
    program: |
      <assign r '<b> & </b>'>
      <output r>
    expect: {stdout: "r=<b> & </b>\n"}
  - name: literal-has-no-escapes
    program: |
      <assign r 'a\n\'>
      <output r>
    expect: {stdout: "r=a\\n\\\n"}
  - name: empty-literal
    program: |
      <assign r ''>
      <output r>
    expect: {stdout: "r=\n"}
  - name: literal-keeps-its-blanks
    program: |
      <assign r '  two  '>
      <output r>
    expect: {stdout: "r=  two  \n"}
  - name: literal-beyond-ascii
    program: |
      <assign r 'naïve “café” 日本'>
      <output r>
    expect: {stdout: "r=naïve “café” 日本\n"}
  - name: name-may-start-with-a-digit
    program: |
      2nd<count a1b2>
      <output 2nd>
    input: "a1b2=x"
    expect: {stdout: "2nd=1\n"}
  - name: names-differ-after-a-digit
    program: |
      <output a1 a2>
    input: "a2=y|a1=x"
    expect: {stdout: "a1=x|a2=y\n"}
  - name: name-of-thirty-characters
    program: |
      <assign nnnnnnnnnnnnnnnnnnnnnnnnnnnnnn 'v'>
      <output nnnnnnnnnnnnnnnnnnnnnnnnnnnnnn>
    expect: {stdout: "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnn=v\n"}
  - name: keywords-are-free-as-names
    program: |
      count<count output>
      <output count output>
    input: "output=1"
    expect: {stdout: "count=1|output=1\n"}
  - name: to-and-step-are-free-as-names
    program: |
      <assign r x[to to step step to]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|to=2|step=4"
    expect: {stdout: "r=b|r=d\n"}
  - name: labels-ignore-case
    program: |
      <callif '1' 'SKIP'>
      <assign r 'no'>
      Skip<output r>
    expect: {stdout: "\n"}
  - name: name-on-a-statement-without-result-is-a-label
    program: |
      r<assign x 'a'>
      s[2]<discard y>
      <output r s x>
    expect: {stdout: "x=a\n"}
  - name: name-of-thirty-one-characters
    program: |
      <output nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn>
    expect: {status: rejected, error: symlah/name}
  - name: label-of-thirty-one-characters
    program: |
      nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn<return>
    expect: {status: rejected, error: symlah/name}
  - name: name-of-digits-only
    program: |
      <assign x 12>
    expect: {status: rejected, error: symlah/name}
  - name: label-of-digits-only
    program: |
      10<return>
    expect: {status: rejected, error: symlah/name}
  - name: underscore-in-a-name
    program: |
      <output my_name>
    expect: {status: rejected, error: symlah/name}
  - name: accent-in-a-name
    program: |
      <output café>
    expect: {status: rejected, error: symlah/name}
  - name: keyword-in-capitals
    program: |
      <OUTPUT x>
    expect: {status: rejected, error: symlah/keyword}
  - name: keyword-is-missing
    program: |
      <>
    expect: {status: rejected, error: symlah/keyword}
  - name: keyword-with-a-suffix
    program: |
      <outputs x>
    expect: {status: rejected, error: symlah/keyword}
  - name: closing-bracket-is-missing
    program: |
      <output x
    expect: {status: rejected, error: symlah/statement}
  - name: opening-bracket-is-missing
    program: |
      output x>
    expect: {status: rejected, error: symlah/statement}
  - name: two-statements-on-a-line
    program: |
      <output x> <return>
    expect: {status: rejected, error: symlah/statement}
  - name: text-after-a-statement
    program: |
      <output x> # shows x
    expect: {status: rejected, error: symlah/statement}
  - name: statement-over-two-lines
    program: |
      <output x
      y>
    expect: {status: rejected, error: symlah/statement}
  - name: two-names-on-a-statement
    program: |
      a b<count x>
    expect: {status: rejected, error: symlah/statement}
  - name: path-as-a-statement-name
    program: |
      a.b<count x>
    expect: {status: rejected, error: symlah/statement}
  - name: comma-between-arguments
    program: |
      <output x, y>
    expect: {status: rejected, error: symlah/statement}
  - name: double-quotes
    program: |
      <assign x "a">
    expect: {status: rejected, error: symlah/statement}
  - name: curly-quotes
    program: |
      <assign x ‘a’>
    expect: {status: rejected, error: symlah/statement}
  - name: doubled-quote-is-no-escape
    program: |
      <assign x 'it''s'>
    expect: {status: rejected, error: symlah/statement}
  - name: dot-without-a-child
    program: |
      <assign x p.>
    expect: {status: rejected, error: symlah/statement}
  - name: literal-is-not-closed
    program: |
      <assign x 'a>
    expect: {status: rejected, error: symlah/literal}
  - name: selector-is-empty
    program: |
      <assign r x[]>
    expect: {status: rejected, error: symlah/selector}
  - name: selector-is-not-closed
    program: |
      <assign r x[1>
    expect: {status: rejected, error: symlah/selector}
  - name: selector-ends-in-a-comma
    program: |
      <assign r x[1,]>
    expect: {status: rejected, error: symlah/selector}
  - name: range-without-an-end
    program: |
      <assign r x[1 to]>
    expect: {status: rejected, error: symlah/selector}
  - name: step-without-a-range
    program: |
      <assign r x[1 step 2]>
    expect: {status: rejected, error: symlah/selector}
  - name: list-and-range-mixed
    program: |
      <assign r x[1, 3 to 4]>
    expect: {status: rejected, error: symlah/selector}
  - name: selector-inside-a-selector
    program: |
      <assign r x[y[1]]>
    expect: {status: rejected, error: symlah/selector}
  - name: quoted-index
    program: |
      <assign r x['1']>
    expect: {status: rejected, error: symlah/selector}
  - name: index-ends-in-a-dot
    program: |
      <assign r x[1.]>
    expect: {status: rejected, error: symlah/selector}
