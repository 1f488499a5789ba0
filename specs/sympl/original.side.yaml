# The side file for chapter 21 of *SymPL Implementation on the Dynamic Language Runtime*.
# It is model-written. docs/documents.md describes the format.
format: 1
language: sympl
# Grammar, and calls on objects that the text leaves undefined.
fragments: [71-72@dce19f3d, 88-89@51abf1af, 95-97@d731a674, 103-104@76b58283, 110-111@5eb3ad22, 121@814f2f9a, 131@b7d4d8d1, 137@63791cc1, 145-148@9d2058e6, 158-160@dcc053ec, 224@6d6cb36e]
examples:
  - name: The example of 21.6.2, as printed
    before: (import system)
    listings: [244-251@2c166a00]
    claims:
      - {at: 254@391c913d, output: "3\n5\n10\n3\n"}
  - name: The example of 21.6.2, repaired
    before: (import system)
    listings: [244-251@2c166a00]
    repairs:
      - {line: 3, replace: let, with: let*}
      - {line: 4, replace: )), with: )}
      - {line: 5, replace: )), with: )}
    claims:
      - {at: 254@391c913d, output: "3\n5\n10\n3\n"}
  - name: The example of 21.9, with the names that it assumes
    before: |
      (import system)
      (defun princ (text) (system.console.write text))
      (set x 1)
      (set alist nil)
    listings: [305-386@b162f839]
    files:
      lists.sympl: |
        (defun assoc (key pairs)
          (if pairs (if (eq key pairs.First.First) pairs.First (assoc key pairs.Rest)) nil))
        (defun member (item items)
          (if items (if (eq item items.First) items (member item items.Rest)) nil))
    claims:
      - {at: 302@392dc3ab}
  - name: A false test without an alternative
    before: |
      (import system)
      (system.console.writeline (if nil 1))
    claims:
      - {at: 124@3041d89f, output: "False"}
  - name: The value of a loop
    before: |
      (import system)
      (system.console.writeline (loop (break 4)))
      (system.console.writeline (eq nil (loop (break))))
    claims:
      - {at: 140@952e118f, output: "4\nTrue\n"}
  - name: Each turn of a loop has its own variables
    before: |
      (import system)
      (set turn 0)
      (set saved nil)
      (loop
        (if (= turn 2) (break))
        (let* ((own turn)) (set saved (cons (lambda () own) saved)))
        (set turn (+ turn 1)))
      (system.console.writeline ((elt saved 0)))
      (system.console.writeline ((elt saved 1)))
    claims:
      - {at: 256@b5bfa16b, output: "1\n0\n"}
