# The side file for docs/symbolprose.md of tearflake/symbolprose at b506aaf.
# It is model-written. docs/documents.md describes the format.
format: 1
language: symbolprose
examples:
  - name: Example 1
    listings: [94-100@8ddf77f5]
    claims:
      - {at: 91@06ee8292, input: hello, output: hello}
  - name: Example 2
    listings: [108-114@a677db53]
    claims:
      - {at: 105@45787c33, input: ping, output: pong}
      - {at: 105@45787c33, input: pang, status: failed}
  - name: Example 3
    listings: [124-142@3c27cc43]
    claims:
      - {at: 121@1ca10a9c, input: hi, output: greeting}
      - {at: 121@1ca10a9c, input: bye, output: farewell}
      - {at: 121@1ca10a9c, input: hm, output: unknown}
  - name: Example 4
    listings: [150-190@f52c9e8f]
    claims:
      - {at: 147@b1dc1702, input: foo, output: alpha}
      - {at: 147@b1dc1702, input: bar, output: beta}
      - {at: 147@b1dc1702, input: baz, output: unknown}
  - name: Example 5
    listings: [198-228@07f0a8af]
    claims:
      - {at: 195@aff5287e, input: (b (a b)), output: true}
      - {at: 195@aff5287e, input: (c (a b)), output: false}
  - name: Example 6
    listings: [236-266@ed805a78]
    claims:
      - {at: 233@7fbee5e4, input: (a b c), matches: '^\("?c"? "?b"? "?a"?\)$'}
  - name: Example 7
    listings: [274-301@ebb48948]
    claims:
      - {at: 271@7a03f2aa, input: 5, output: 120}
  - name: Example 8
    listings: [309-359@bc3a5827]
    claims:
      # The prose leaves the length of the list open, so any list will do.
      - {at: 306@09e5f2cc, input: 10, matches: '(?s)^\(.*\)$'}
      - {at: 322@54bbbca8, input: 1, output: '("0" "1")'}
