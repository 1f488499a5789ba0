# The side file for *Allium: Language Summary and Example Programs*, version 0.0.2.
# It is model-written. docs/documents.md describes the format.
format: 1
language: allium
# The typing rules, and the form of a definition.
fragments: [304-321@77f60539, 354@bf5721dc]
examples:
  - name: Hello World
    listings: [57-59@d0d9d7c3]
    claims:
      - {at: 54@e4fb51ac, output: Hello World}
  - name: The example of 1.3
    listings: [74-92@f573e3c0, 96@f793f508]
    repairs:
      - {replace: '\&\&', with: "&&"}
      - {replace: (0), with: (o)}
    files: {other-file.am: ""}
    claims:
      - {at: 99@71fa1e31, output: ""}
  - name: The cipher of 4.1
    listings: [420-438@398aeae2]
    repairs: [{replace: </pre>, with: ""}]
    claims:
      # The comments say that it encrypts and decrypts.
      - {at: 434-437@61868a3e, matches: '^[a-z ]{43}\n[a-z ]{43}\n[a-z]{3}( [a-z]{3,5}){8}$'}
  - name: The rule for + wants operands of one type
    before: |
      Char letter = "a";
      Int distance = 1;
      print(letter + distance);
    claims:
      - {at: 324@6fb60d89, status: rejected}
  - name: The rule for <= gives the type of its operands
    before: |
      Int low = 1;
      Int answer = low <= low;
    claims:
      - {at: 324@6fb60d89}
  - name: Factorial
    listings: [444-448@ce0482ab]
    after: |
      Int answer;
      factorial(5, answer);
      print(answer);
    claims:
      - {at: 441@45a75e33, output: 120}
  - name: The tree of 4.4
    listings: [455@bca8b745, 458-460@c8724ac6, 464-466@651bd9ca, 470@674137ea]
    repairs: [{line: 1, replace: Ref 1, with: Ref l}]
    after: |
      BinNode left = treeHead.l;
      print(left.value);
    claims:
      - {at: 453@1eca0ac2, output: 2}
  - name: The list of 4.5
    listings: [476-495@7d4725cd]
    after: print(head.next != null);
    claims:
      - {at: 473@32ff668e, output: "true"}
