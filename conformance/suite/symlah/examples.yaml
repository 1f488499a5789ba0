language: symlah
cases:
  - name: order-slip-follows-scope-order
    program: |
      <output qty voucher item>
    input: "item=tea|qty=2|item=plum jam|qty=5|memo=not shown"
    expect:
      stdout: "qty=2|qty=5|item=tea|item=plum jam\n"
      status: ok
  - name: silent-without-output-scope
    program: |
      samples<count reading>
      <assign archive reading>
    input: "reading=12|reading=19"
    expect:
      stdout: "\n"
      status: ok
  - name: serve-head-of-merged-queue
    program: |
      <assign queue booked walkin>
      <assign serving queue[1]>
      <discard queue[1]>
      waiting<count queue>
      <output serving queue waiting>
    input: "booked=mia|booked=raj|walkin=lee|walkin=zoe"
    expect:
      stdout: "serving=mia|queue=raj|queue=lee|queue=zoe|waiting=3\n"
      status: ok
  - name: slices-lists-and-steps
    program: |
      <assign day 'mon' 'tue' 'wed' 'thu' 'fri' 'sat' 'sun'>
      <assign mid day[2 to 4]>
      <assign ends day[7, 1]>
      <assign odd day[1 to 7 step 2]>
      <assign back day[6 to 1 step -2]>
      <output mid ends odd back>
    expect:
      stdout: "mid=tue|mid=wed|mid=thu|ends=sun|ends=mon|odd=mon|odd=wed|odd=fri|odd=sun|back=sat|back=thu|back=tue\n"
      status: ok
  - name: fold-one-variable
    program: |
      sum<add amount>
      rest<subtract amount>
      product<multiply amount>
      <output sum rest product>
    input: "amount=120|amount=7.5|amount=2"
    expect:
      stdout: "sum=129.5|rest=110.5|product=1800\n"
      status: ok
  - name: invoice-lines-and-average
    program: |
      line<multiply price qty>
      total<add line>
      lines<count line>
      mean<divide total lines>
      label<add 'total: ' total>
      <output line total mean label>
    input: "price=2.5|price=10|price=4|qty=4|qty=3|qty=1"
    expect:
      stdout: "line=10|line=30|line=4|total=44|mean=14.6666666666667|label=total: 44\n"
      status: ok
  - name: hypotenuse-and-remainder
    program: |
      square<multiply leg leg>
      both<add square>
      hyp<squareroot both>
      rest<mod hyp '5'>
      root<squareroot '2'>
      <output hyp rest root>
    input: "leg=5|leg=12"
    expect:
      stdout: "hyp=13|rest=3|root=1.4142135623731\n"
      status: ok
  - name: attendance-slot-by-slot
    program: |
      full<and am pm>
      part<or am pm>
      away<not part>
      <output full part away>
    input: "am=y|am=|am=y|am=|pm=y|pm=y|pm=|pm="
    expect:
      stdout: "full=1|full=|full=|full=|part=1|part=1|part=1|part=|away=|away=|away=|away=1\n"
      status: ok
  - name: unset-variable-is-false
    program: |
      anonymous<not user>
      untrusted<not token>
      challenge<and user untrusted>
      <output anonymous untrusted challenge>
    input: "user=kim"
    expect:
      stdout: "anonymous=|untrusted=1|challenge=1\n"
      status: ok
  - name: threshold-checks-against-literals
    program: |
      adult<greaterorequal age '18'>
      over<greater age '18'>
      exact<equal age '18.0'>
      young<less age '100'>
      child<lessorequal age '12'>
      <output adult over exact young child>
    input: "age=18"
    expect:
      stdout: "adult=1|exact=1|young=1\n"
      status: ok
  - name: find-every-position-of-a-value
    program: |
      at<equal want roll>
      times<count at>
      higher<less want roll>
      <output at times higher>
    input: "want=7|roll=3|roll=7|roll=10|roll=7"
    expect:
      stdout: "at=roll[2]|at=roll[4]|times=2|higher=roll[3]\n"
      status: ok
  - name: two-way-branch-returns-to-caller
    program: |
      low<less stock '5'>
      <callif low 'reorder' 'hold'>
      <assign step[2] 'logged'>
      <output step>
      <exit '1'>
      hold<assign step[1] 'hold'>
      <return>
      reorder<assign step[1] 'reorder'>
      <return>
    input: "stock=3"
    expect:
      stdout: "step=reorder|step=logged\n"
      status: ok
  - name: factorial-loop-with-conditional-exit
    program: |
      <output product k>
      <assign product '1'>
      again<exit finished>
      k<add k '1'>
      product<multiply product k>
      finished<greaterorequal k n>
      <callif '1' again>
    input: "n=12"
    expect:
      stdout: "product=479001600|k=12\n"
      status: ok
  - name: linked-program-sees-and-extends-the-flow
    program: |
      before<count basket>
      <linkif member 'reward' 'plain'>
      <output basket before after>
    input: "member=yes|basket=soap|basket=rice|gift=candle"
    files:
      reward: |
        <assign basket gift>
        after<count basket>
      plain: |
        after<count basket>
    expect:
      stdout: "basket=soap|basket=rice|basket=candle|before=2|after=3\n"
      status: ok
  - name: unique-variable-stays-with-its-program
    program: |
      <unique note>
      <linkif '1' 'visitor'>
      <assign kept note>
      <output seen inside kept>
    input: "note=mine|spare=theirs"
    files:
      visitor: |
        seen<count note>
        <assign note spare>
        <assign inside note>
    expect:
      stdout: "seen=0|inside=theirs|kept=mine\n"
      status: ok
  - name: foreach-splits-marks-into-two-lists
    program: |
      <foreach mark marks 'grade'>
      <output passed failed>
    input: "marks=71|marks=38|marks=50|marks=9"
    files:
      grade: |
        good<greaterorequal mark '50'>
        <callif good 'keep'>
        <assign failed mark>
        <exit '1'>
        keep<assign passed mark>
    expect:
      stdout: "passed=71|passed=50|failed=38|failed=9\n"
      status: ok
  - name: for-body-reads-a-persisted-result
    program: |
      factor<multiply base '2'>
      <persist factor>
      <for i [1 to 3] 'times'>
      <output table>
    input: "base=3"
    files:
      times: |
        cell<multiply i factor>
        <assign table cell>
    expect:
      stdout: "table=6|table=12|table=18\n"
      status: ok
  - name: match-lists-hits-and-last-gives-groups
    program: |
      images<match file '/^(\w+)\.(png)$/i'>
      parts<last>
      <output images parts>
    input: "file=notes.txt|file=cat.PNG|file=todo.md|file=dog.png"
    expect:
      stdout: "images=file[2]|images=file[4]|parts=dog|parts=png\n"
      status: ok
  - name: tidy-a-record-then-split-it
    program: |
      changed<substitute record 's/ *, */;/g'>
      field<split record '/;/'>
      <output record changed field>
    input: "record=ann ,  31,oslo , no"
    expect:
      stdout: "record=ann;31;oslo;no|changed=record[1]|field=ann|field=31|field=oslo|field=no\n"
      status: ok
  - name: one-shelf-overrides-the-general-link
    program: |
      <assign shelf 'top' 'locked'>
      <assign book 'Emma' 'Dune' 'Ulysses'>
      <associate shelf book>
      <associate shelf[2] book[3]>
      links<relations shelf>
      <assign onFirst shelf[1].book>
      <assign onSecond shelf[2].book>
      <dissociate shelf book>
      after<relations shelf>
      remaining<count after>
      <output links onFirst onSecond remaining>
    expect:
      stdout: "links=shelf.book|links=shelf[2].book[3]|onFirst=Emma|onFirst=Dune|onFirst=Ulysses|onSecond=Ulysses|remaining=0\n"
      status: ok
  - name: input-groups-link-orders-to-items
    program: |
      <assign first order[1].item>
      <assign second order[2].item>
      <assign staff shop.clerk>
      links<relations shop>
      <output first second staff links>
    input: "order=A1(item=pen|item=ink)|order=B2(item=pad)|shop(clerk=jo|clerk=al)"
    expect:
      stdout: "first=pen|first=ink|second=pad|staff=jo|staff=al|links=shop.clerk\n"
      status: ok
  - name: write-through-a-reference
    program: |
      account<deref choice>
      <assign account '25'>
      balance<add account>
      <output savings current choice balance>
    input: "choice=savings|savings=10|current=99"
    expect:
      stdout: "savings=10|savings=25|current=99|choice=savings|balance=35\n"
      status: ok
  - name: clock-values-have-the-right-shape
    program: |
      stamp<now>
      secs<whence>
      shaped<match stamp '/^\d\d:\d\d:\d\d \d\d.\d\d.\d\d$/'>
      whole<match secs '/^\d+$/'>
      recent<greater secs '1000000000'>
      <output shaped whole recent>
    expect:
      stdout: "shaped=stamp[1]|whole=secs[1]|recent=1\n"
      status: ok
  - name: too-few-values-for-the-indices
    program: |
      <output podium>
      <assign podium[1 to 3] 'gold' 'silver'>
    expect:
      stdout: ""
      status: failed
      error: symlah/assign-count
  - name: unknown-keyword
    program: |
      <output total>
      <assign total '1'>
      <exit '1'>
      total<average total>
    expect:
      stdout: ""
      status: rejected
      error: symlah/keyword
