# The side file for the first revision of the design document of babyron64/Common-Abstract-Language.
# It is model-written. docs/documents.md describes the format.
format: 1
language: cal
# The prompt lines need no side file. These show a rule that the document goes on to disown.
fragments: [667-669@9c95bb33]
examples:
  - name: A member of a bracketed number can be written
    before: (7).size = 3
    claims:
      - {at: 624@108e627b, output: ""}
  - name: Freeing gives the name back its value
    before: |
      b = 5
      pair = a -> b -> (a + b)
      (b >- pair) 1
    claims:
      - {at: 203@72bac4c7, output: 6}
  - name: Comments are as in C
    before: |
      2 /* to the closer */ + 3 // to the end
    claims:
      - {at: 277@ad4fe3f4, output: 5}
