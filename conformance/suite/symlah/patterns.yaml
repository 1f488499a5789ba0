language: symlah
cases:
  - name: match-is-not-anchored
    program: |
      r<match x '/an/'>
      <output r>
    input: "x=banana|x=kiwi|x=mango"
    expect: {stdout: "r=x[1]|r=x[3]\n"}
  - name: match-ignoring-case
    program: |
      r<match x '/^k/i'>
      <output r>
    input: "x=Kiwi|x=kale|x=leek"
    expect: {stdout: "r=x[1]|r=x[2]\n"}
  - name: match-with-free-layout
    program: |
      r<match x '/^ \d+ \s [a-z]+ $ # count and unit/x'>
      <output r>
    input: "x=3kg|x=3 kg"
    expect: {stdout: "r=x[2]\n"}
  - name: match-with-a-back-reference
    program: |
      r<match x '/(\w)\1/'>
      <output r>
    input: "x=pear|x=apple"
    expect: {stdout: "r=x[2]\n"}
  - name: match-with-a-named-back-reference
    program: |
      r<match x '/^(?<c>.).*\k<c>$/'>
      <output r>
    input: "x=level|x=lever"
    expect: {stdout: "r=x[1]\n"}
  - name: match-looking-ahead
    program: |
      r<match x '/^(?=.*\d)(?!.*_)/'>
      <output r>
    input: "x=a1|x=a_1|x=ab"
    expect: {stdout: "r=x[1]\n"}
  - name: match-looking-behind
    program: |
      r<match x '/(?<=\$)\d|(?<!\w)-/'>
      <output r>
    input: "x=$5|x=5-|x=-5"
    expect: {stdout: "r=x[1]|r=x[3]\n"}
  - name: match-an-escaped-slash
    program: |
      r<match x '/a\/b/'>
      <output r>
    input: "x=a/b|x=ab"
    expect: {stdout: "r=x[1]\n"}
  - name: match-a-posix-class
    program: |
      r<match x '/^[[:upper:]][[:digit:]]$/'>
      <output r>
    input: "x=a1|x=A1"
    expect: {stdout: "r=x[2]\n"}
  - name: match-a-class-with-brackets
    program: |
      r<match x '/^[][&]+$/'>
      <output r>
    input: "x=[&]|x=a"
    expect: {stdout: "r=x[1]\n"}
  - name: match-a-literal-brace
    program: |
      r<match x '/a{b}/'>
      <output r>
    input: "x=a{b}|x=ab"
    expect: {stdout: "r=x[1]\n"}
  - name: match-escaped-angle-brackets
    program: |
      r<match x '/\<b\>/'>
      <output r>
    input: "x=<b>|x=b"
    expect: {stdout: "r=x[1]\n"}
  - name: match-horizontal-space
    program: |
      r<match x '/a\hb/'>
      <output r>
    input: "x=a b|x=a1b"
    expect: {stdout: "r=x[1]\n"}
  - name: match-possessively
    program: |
      r<match x '/^a++a/'>
      <output r>
    input: "x=aaa"
    expect: {stdout: "\n"}
  - name: match-an-empty-slot
    program: |
      r<match x '/^$/'>
      <output r>
    input: "x=a|x="
    expect: {stdout: "r=x[2]\n"}
  - name: match-an-unset-variable
    program: |
      r<match x '/^$/'>
      <output r>
    expect: {stdout: "\n"}
  - name: dot-is-one-character
    program: |
      r<match x '/^.$/'>
      <output r>
    input: "x=é|x=ab"
    expect: {stdout: "r=x[1]\n"}
  - name: match-a-selection
    program: |
      r<match x[3 to 5] '/[bd]/'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=x[4]\n"}
  - name: match-a-literal
    program: |
      r<match 'abc' '/b/'>
      <output r>
    expect: {stdout: "r=1\n"}
  - name: pattern-from-a-variable
    program: |
      r<match x p>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|p=/b/|p=/c/"
    expect: {stdout: "r=x[2]\n"}
  - name: pattern-from-a-slot
    program: |
      r<match x p[2]>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|p=/b/|p=/c/"
    expect: {stdout: "r=x[3]\n"}
  - name: match-miss-clears-the-result
    program: |
      r<match x '/z/'>
      <output r>
    input: "x=a|x=b|x=c|x=d|x=e|r=old"
    expect: {stdout: "\n"}
  - name: dollar-matches-before-a-final-line-break
    program: |
      <substitute x 's/~/\n/g'>
      r<match x '/a$/'>
      <output r>
    input: "x=a~|x=a~~"
    expect: {stdout: "r=x[1]\n"}
  - name: flag-m-anchors-at-lines
    program: |
      <substitute x 's/~/\n/g'>
      r<match x '/^b$/m'>
      <output r>
    input: "x=a~b~c"
    expect: {stdout: "r=x[1]\n"}
  - name: flag-s-lets-a-dot-take-a-line-break
    program: |
      <substitute x 's/~/\n/g'>
      r[1]<match x '/a.b/'>
      r[2]<match x '/a.b/s'>
      <output r>
    input: "x=a~b"
    expect: {stdout: "r=|r=x[1]\n"}
  - name: pattern-without-slashes
    program: |
      r<match x 'a'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-without-its-last-slash
    program: |
      r<match x '/a'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-with-an-open-group
    program: |
      r<match x '/(a/'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-with-an-open-class
    program: |
      r<match x '/[a/'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-repeats-nothing
    program: |
      r<match x '/*a/'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-refers-to-no-group
    program: |
      r<match x '/(a)\2/'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: pattern-with-an-unknown-flag
    program: |
      r<match x '/a/q'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: substitution-given-to-match
    program: |
      r<match x 's/a/b/'>
      <output r>
    input: "x=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: bad-pattern-fails-without-a-subject
    program: |
      r<match x '/(/'>
      <output r>
    expect: {status: failed, error: symlah/bad-pattern}
  - name: substitute-the-first-match
    program: |
      <substitute r 's/a/o/'>
      <output r>
    input: "r=banana"
    expect: {stdout: "r=bonana\n"}
  - name: substitute-every-match
    program: |
      <substitute r 's/A/o/gi'>
      <output r>
    input: "r=banana"
    expect: {stdout: "r=bonono\n"}
  - name: substitute-in-every-slot
    program: |
      <substitute r 's/a/o/'>
      <output r>
    input: "r=cat|r=dig|r=hat"
    expect: {stdout: "r=cot|r=dig|r=hot\n"}
  - name: substitute-with-groups
    program: |
      <substitute r 's/(\d+)-(\d+)/$2:${1}0/'>
      <output r>
    input: "r=1-22"
    expect: {stdout: "r=22:10\n"}
  - name: substitute-with-an-unused-group
    program: |
      <substitute r 's/(a)|(b)/[$1$2$3]/g'>
      <output r>
    input: "r=ab"
    expect: {stdout: "r=[a][b]\n"}
  - name: substitute-with-escapes
    program: |
      <substitute r 's/x/\$1\t\/\\/'>
      <output r>
    input: "r=x"
    expect: {stdout: "r=$1\t/\\\n"}
  - name: substitute-changes-case
    program: |
      <substitute r 's/(\w+) (\w+)/\u$1 \U$2\E!x/'>
      <output r>
    input: "r=ann lee"
    expect: {stdout: "r=Ann LEE!x\n"}
  - name: substitute-by-nothing
    program: |
      <substitute r 's/.*//'>
      <output r>
    input: "r=gone"
    expect: {stdout: "r=\n"}
  - name: substitute-empty-matches
    program: |
      <substitute r 's/x*/-/g'>
      <output r>
    input: "r=axb"
    expect: {stdout: "r=-a--b-\n"}
  - name: substitute-retries-after-an-empty-match
    program: |
      <substitute r 's/|b/-/g'>
      <output r>
    input: "r=ab"
    expect: {stdout: "r=-a---\n"}
  - name: substitute-lazily
    program: |
      <substitute r 's/<.+?>//g'>
      <output r>
    input: "r=<b>bold</b>"
    expect: {stdout: "r=bold\n"}
  - name: substitute-at-look-arounds
    program: |
      <substitute r 's/(?<=\d)(?=(\d{3})+$)/,/g'>
      <output r>
    input: "r=1234567"
    expect: {stdout: "r=1,234,567\n"}
  - name: substitute-does-not-evaluate
    program: |
      <substitute r 's/a/1+1/e'>
      <output r>
    input: "r=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: substitute-needs-a-text
    program: |
      <substitute r '/a/'>
      <output r>
    input: "r=a"
    expect: {status: failed, error: symlah/bad-pattern}
  - name: substitute-lists-its-hits
    program: |
      r<substitute x[4,2,1] 's/[bde]/-/'>
      <output r x>
    input: "x=a|x=b|x=c|x=d|x=e"
    expect: {stdout: "r=x[4]|r=x[2]|x=a|x=-|x=c|x=-|x=e\n"}
  - name: split-at-each-blank
    program: |
      r<split x '/ /'>
      <output r>
    input: "x=a  b"
    expect: {stdout: "r=a|r=|r=b\n"}
  - name: split-keeps-leading-and-drops-trailing-fields
    program: |
      r<split x '/:/'>
      <output r>
    input: "x=:a::b::"
    expect: {stdout: "r=|r=a|r=|r=b\n"}
  - name: split-includes-groups
    program: |
      r<split x '/([-+])/'>
      <output r>
    input: "x=1+2-3"
    expect: {stdout: "r=1|r=+|r=2|r=-|r=3\n"}
  - name: split-includes-unused-groups
    program: |
      r<split x '/(-)|:/'>
      <output r>
    input: "x=a:b"
    expect: {stdout: "r=a|r=|r=b\n"}
  - name: split-into-characters
    program: |
      r<split x '//'>
      <output r>
    input: "x=añb"
    expect: {stdout: "r=a|r=ñ|r=b\n"}
  - name: split-at-optional-separators
    program: |
      r<split x '/-*/'>
      <output r>
    input: "x=a--bc"
    expect: {stdout: "r=a|r=b|r=c\n"}
  - name: split-before-capitals
    program: |
      r<split x '/(?=[A-Z])/'>
      <output r>
    input: "x=BigCat"
    expect: {stdout: "r=Big|r=Cat\n"}
  - name: split-without-a-match
    program: |
      r<split x '/:/'>
      <output r>
    input: "x=abc"
    expect: {stdout: "r=abc\n"}
  - name: split-an-empty-value
    program: |
      r<split x '/:/'>
      <output r>
    input: "x=|r=old"
    expect: {stdout: "\n"}
  - name: split-only-separators
    program: |
      r<split x '/:/'>
      <output r>
    input: "x=:::"
    expect: {stdout: "\n"}
  - name: split-a-literal
    program: |
      r<split 'a-b' '/-/'>
      <output r>
    input: "r=1|r=2|r=3"
    expect: {stdout: "r=a|r=b\n"}
  - name: split-a-slot
    program: |
      r<split x[2] '/-/'>
      <output r>
    input: "x=a-b|x=c-d"
    expect: {stdout: "r=c|r=d\n"}
  - name: last-before-any-match
    program: |
      r<last>
      <output r>
    input: "r=old"
    expect: {stdout: "\n"}
  - name: last-of-the-last-slot-hit
    program: |
      <match x '/(\d)(\w)/'>
      r<last>
      <output r>
    input: "x=1a|x=2b|x=none"
    expect: {stdout: "r=2|r=b\n"}
  - name: last-of-the-first-hit-in-a-value
    program: |
      <match 'a1 b2' '/(\w)\d/'>
      r<last>
      <output r>
    expect: {stdout: "r=a\n"}
  - name: last-of-the-last-hit-under-g
    program: |
      <match 'a1 b2' '/(\w)\d/g'>
      r<last>
      <output r>
    expect: {stdout: "r=b\n"}
  - name: last-after-substitute
    program: |
      <substitute x 's/(\w)(\d)/-/g'>
      r<last>
      <output r>
    input: "x=a1 b2"
    expect: {stdout: "r=b|r=2\n"}
  - name: last-has-an-empty-slot-for-an-unused-group
    program: |
      <match 'b' '/(a)?(b)(c)?/'>
      r<last>
      <output r>
    expect: {stdout: "r=|r=b|r=\n"}
  - name: last-outlives-a-miss-and-a-split
    program: |
      <match 'a' '/(a)/'>
      <match 'a' '/(b)/'>
      <split 'a-b' '/(-)/'>
      r<last>
      <output r>
    expect: {stdout: "r=a\n"}
  - name: last-after-a-match-without-groups
    program: |
      <match 'a' '/(a)/'>
      <match 'a' '/a/'>
      r<last>
      <output r>
    expect: {stdout: "\n"}
  - name: last-belongs-to-one-call
    program: |
      <match 'a' '/(a)/'>
      <linkif '1' 'other'>
      r<last>
      <output r inner>
    files:
      other: |
        inner<last>
        <match 'b' '/(b)/'>
    expect: {stdout: "r=a\n"}
  - name: loop-ends-with-an-empty-turn
    note: The group's last turn is the one that takes nothing.
    program: |
      <match 'aab' '/(a*)+(b)/'>
      r<last>
      <output r>
    expect: {stdout: "r=|r=b\n"}
  - name: greedy-loop-over-a-lazy-one
    program: |
      <substitute r 's/(a+?)*/[$1]/'>
      <output r>
    input: "r=aab"
    expect: {stdout: "r=[a]b\n"}
