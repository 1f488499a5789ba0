language: symlah
cases:
  - name: greatest-common-divisor
    program: |
      <output a>
      top<assign t[1] b>
      b<mod a b>
      <assign a[1] t>
      more<greater b '0'>
      <callif more 'top'>
    input: "a=1071|b=462"
    expect: {stdout: "a=21\n"}
  - name: fibonacci-numbers
    program: |
      <assign r '1' '1'>
      n<count r>
      m<subtract n '1'>
      next<add r[m] r[n]>
      <assign r next>
      more<less n '9'>
      <callif more 'n'>
      <output r>
    expect: {stdout: "r=1|r=1|r=2|r=3|r=5|r=8|r=13|r=21|r=34|r=55\n"}
  - name: selection-sort
    program: |
      <assign rest x>
      n<count rest>
      again<assign least[1] rest>
      <foreach v rest 'lower'>
      <assign r least>
      at<equal least rest>
      slot<deref at>
      <discard slot>
      <callif rest 'again'>
      <output r>
    input: "x=10|x=3|x=-2|x=4.5|x=3"
    files:
      lower: |
        keep<greaterorequal v least>
        <exit keep>
        <assign least[1] v>
    expect: {stdout: "r=-2|r=3|r=3|r=4.5|r=10\n"}
  - name: primes-by-trial-division
    program: |
      <for n [2 to 30] 'try'>
      <output r>
    files:
      try: |
        found<count r>
        i<add '0' '1'>
        first<not r>
        <callif first 'keep'>
        rest<mod n r[i]>
        divides<equal rest '0'>
        <exit divides>
        i<add i '1'>
        more<lessorequal i found>
        <callif more 'rest'>
        keep<assign r n>
    expect: {stdout: "r=2|r=3|r=5|r=7|r=11|r=13|r=17|r=19|r=23|r=29\n"}
  - name: recursive-factorial
    program: |
      <linkif '1' 'fact'>
      <output r>
    input: "n=20"
    files:
      fact: |
        <unique own>
        <assign own n>
        r<add '0' '1'>
        base<lessorequal n '1'>
        <exit base>
        n<subtract n '1'>
        <linkif '1' 'fact'>
        r<multiply r own>
    expect: {stdout: "r=2432902008176640000\n"}
  - name: reverse-a-word
    program: |
      letters<split w '//'>
      n<count letters>
      <assign back letters[n to 1 step -1]>
      <foreach l back 'join'>
      <output r>
    input: "w=stressed"
    files:
      join: |
        r<add r l>
        <persist r>
    expect: {stdout: "r=desserts\n"}
  - name: word-frequencies
    program: |
      words<split text '/\W+/'>
      <foreach w words 'tally'>
      <output word times>
    input: "text=to be, or not to be"
    files:
      tally: |
        at<equal w word>
        <callif at 'known'>
        <assign word w>
        <assign times '1'>
        <exit '1'>
        known<match at '/(\d+)/'>
        i<last>
        more<add times[i] '1'>
        <assign times[i] more>
    expect: {stdout: "word=to|word=be|word=or|word=not|times=2|times=2|times=1|times=1\n"}
  - name: visit-counter
    program: |
      visits<add visits '1'>
      <persist visits>
      <output visits>
    expect: {stdout: "visits=1\n"}
    then:
      - expect: {stdout: "visits=2\n"}
      - expect: {stdout: "visits=3\n"}
  - name: order-totals
    program: |
      <persist price>
      n<count order>
      <for i [1 to n] 'total'>
      <output order totals>
    input: "order=a(price=1|price=2.5)|order=b(price=10)"
    files:
      total: |
        t<add order[i].price>
        <assign totals t>
    expect: {stdout: "order=a|order=b|totals=3.5|totals=10\n"}
  - name: towers-of-hanoi
    program: |
      <output r>
      <unique a b c k>
      <assign a from>
      <assign b to>
      <assign c via>
      <assign k n>
      done<equal k '0'>
      <exit done>
      n<subtract k '1'>
      <assign to[1] c>
      <assign via[1] b>
      <linkif '1' 'main'>
      move<add a b>
      <assign r move>
      n<subtract k '1'>
      <assign from[1] c>
      <assign to[1] b>
      <assign via[1] a>
      <linkif '1' 'main'>
    input: "n=3|from=A|to=C|via=B"
    expect: {stdout: "r=AC|r=AB|r=CB|r=AC|r=BA|r=BC|r=AC\n"}
