# The side file for *The Sym Lah language*.
# It is model-written. docs/documents.md describes the format.
format: 1
language: symlah
# Grammar, placeholders and Perl.
fragments: [114-116@548e0435, 124-128@e14000dc, 166@219d2193, 372@5f1acd03, 526@c6c8205e, 763-764@d44f3c58]
examples:
  - name: Listing 4, called twice
    listings: [146@dec56afd, 146@dec56afd]
    after: |
      calls<count add>
      <output calls>
    claims:
      - {at: 151@fad39287, input: number1=1|number2=2|number3=3, output: calls=2}
  - name: Listing 5
    listings: [156-158@f1f0b227]
    after: |
      <output divide>
    claims:
      - {at: 163-166@5a1876f5, input: number1=1|number2=2|number3=3|number4=4|number5=8, output: divide=3}
  - name: Listing 8
    listings: [186-187@2a045f36]
  - name: Listing 11, upwards
    before: |
      <assign somevariable 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j'>
    listings: [226@e5ed5358]
    repairs: [{replace: some, with: <assign taken some}, {replace: "]", with: "]>"}]
    after: |
      <output taken>
    claims:
      - {at: 232@47232385, output: taken=c|taken=e|taken=g|taken=i}
  - name: Listing 11, downwards
    before: |
      <assign somevariable 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j'>
    listings: [227@88acedde]
    repairs: [{replace: some, with: <assign taken some}, {replace: "]", with: "]>"}]
    after: |
      <output taken>
    claims:
      - {at: 232@47232385, output: taken=j|taken=i|taken=h|taken=g|taken=f|taken=e}
  - name: Listing 14
    before: |
      <assign somevariable 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j'>
    listings: [255@3254278b]
    after: |
      <output lastElement>
    claims:
      - {at: 260@3c43bcec, output: lastElement=10}
  - name: A literal needs both its quotes
    before: <assign word tin'>
    claims:
      - {at: 289@8dbab5e1, status: rejected}
  - name: Listing 18
    before: |
      <assign somevariable 'a'>
    listings: [294@f52a1bde]
    after: |
      <output somevariable>
    claims:
      - {at: 299@df963e81, input: anothervariable=b|hisvariable=c|hervariable=d, output: somevariable=a|somevariable=b|somevariable=c|somevariable=d}
  - name: Listing 19, with a source too few
    before: |
      <assign target[1 to 3] 'a' 'b'>
    claims:
      - {at: 308@4552f087, status: failed}
  - name: Listing 22, read
    listings: [336-338@70231a71]
    after: |
      <output anothervariable>
    claims:
      - {at: 343@76cd7eeb, output: anothervariable=hello}
  - name: Listing 22, written
    listings: [336-338@70231a71]
    after: |
      <assign anothervariable[1] 'new'>
      <output somevariable>
    claims:
      - {at: 359@9452c32f, output: somevariable=new}
  - name: Listing 31
    listings: [435-436@520811f7]
    claims:
      - {at: 432@45a617e5}
  - name: Listing 32
    listings: [444-445@98631b36]
    claims:
      - {at: 441@f78edce6, status: failed}
  - name: Listing 34
    listings: [475-478@322ba074]
    after: |
      <output somevariableRelations>
    claims:
      - {at: 483@b5b7e3cb, output: somevariableRelations=somevariable.anothervariable}
  - name: Listing 35
    listings: [490-494@bf3dcc07]
    after: |
      <output allrelations>
    claims:
      - {at: 500@deb67a2a, output: "allrelations=somevariable.anothervariable|allrelations=somevariable[2].anothervariable[3]"}
  - name: Listing 36, as printed
    listings: [508-512@e57e3ba9]
    after: |
      links<relations college>
      <output links>
    claims:
      - {at: 518@10270b28, matches: 'links=college\[2\]\.college\[1\]\.student'}
  - name: Listing 36, repaired
    listings: [508-512@e57e3ba9]
    repairs: [{line: 2, replace: "' Ja", with: "' 'Ja"}]
    after: |
      links<relations college>
      <output links>
    claims:
      - {at: 518@10270b28, matches: 'links=college\[2\]\.college\[1\]\.student'}
  - name: Listing 41
    listings: [573@80786d09]
    after: |
      <output results>
    claims:
      - {at: 578@89c9a72a, input: first=e|second=a|second=b|second=c|second=d|second=e, output: "results=second[5]"}
  - name: Listing 42
    before: |
      <output name>
    listings: [589-593@2980b7aa]
    claims:
      - {at: 586@39a75598, output: name=Symlah}
  - name: Listing 49
    listings: [672@a41f2eeb]
    after: |
      <output result>
    claims:
      - {at: 677@93758eec, input: somevariable=2|somevariable=5|anothervariable=7|anothervariable=3, output: result=9|result=8}
      - {at: 679@f3855b8f, input: somevariable=up |anothervariable=hill, output: result=up hill}
  - name: Listing 50
    listings: [684-686@fc297953]
    after: |
      <assign first result[1]>
      <output first>
    claims:
      - {at: 691@3a3b3ed3, output: first=25}
  - name: Listing 53
    listings: [725-726@35654b64]
    after: |
      <output testResult>
    claims:
      - {at: 743@554ca469, output: "testResult=somevariable[3]"}
  - name: Listing 55
    listings: [746-749@761ca757]
    after: |
      <output testResult>
    claims:
      - {at: 754-756@8dba7ad6, output: "testResult=somevariable[1]|testResult=somevariable[2]"}
  - name: An index limits a match
    before: |
      <assign words 'tin' 'tan'>
      found<match words[2] '/t/'>
      hits<count found>
      <output hits>
    claims:
      - {at: 722@8c8544e6, output: hits=1}
  - name: Listing 57
    listings: [772-773@756a8c90]
    after: |
      <output somevariable>
    claims:
      - {at: 778-780@a2cc2180, matches: '^somevariable=woman .* a woman\. '}
  - name: Listing 59
    listings: [797-798@bbc35aaa]
    after: |
      <output somevariable>
    claims:
      - {at: 803@41f08c93, output: somevariable=woman man}
  - name: Listing 60
    listings: [810@3df6c0e3]
    repairs: [{replace: "' />", with: " /'>"}]
    after: |
      <output results>
    claims:
      - {at: 815@14c8a3dc, input: somevariable=a b, output: results=a|results=b}
  - name: Listing 61
    listings: [822-824@a7200a79]
    after: |
      <output listofmatches>
    claims:
      - {at: 829-831@46144c9b, output: listofmatches=man|listofmatches=woman}
  - name: Listing 63
    listings: [853@8136aa38]
    files: {program2: "sum<add total tempvariable>\n<assign total[1] sum>\n"}
    after: |
      <output total>
    claims:
      - {at: 858@016d3c93, output: total=55}
