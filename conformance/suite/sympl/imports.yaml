language: sympl
cases:
  - name: import-gives-nil
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (eq (import m) nil))
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "True\n", status: ok}
  - name: import-ignores-the-case-of-a-global
    program: |
      (import SYSTEM)
      (system.console.writeline "found")
    expect: {stdout: "found\n", status: ok}
  - name: dotted-import
    program: |
      (import system.text)
      (import system.console)
      (console.writeline (new text.stringbuilder "built"))
    expect: {stdout: "built\n", status: ok}
  - name: dotted-import-binds-only-the-last-name
    program: |
      (import system.io.textreader) textreader system
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: dotted-import-with-a-member
    program: |
      (import system.int32 maxvalue most)
      (import system.console)
      (console.writeline most)
    expect: {stdout: "2147483647\n", status: ok}
  - name: dotted-import-of-an-absent-member
    program: |
      (import system.nowhere.deeper)
    expect: {stdout: "", status: failed, error: sympl/import-absent}
  - name: dotted-import-of-a-file
    program: |
      (import m)
      (import m.a)
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/import-not-found}
  - name: importing-windows-forms
    note: "The example of 21.9 starts with this import."
    program: |
      (import system.windows.forms)
      (import system)
      (defun last-cell (cell) (if (eq cell.Rest nil) cell (last-cell cell.Rest)))
      (set crew (list (cons 'ada 'design) (cons 'bob 'test)))
      (set (last-cell crew).Rest (list (cons 'cy 'docs)))
      (system.console.writeline crew)
      (system.console.writeline (eq forms nil))
    expect: {stdout: "((ada . design) (bob . test) (cy . docs))\nFalse\n", status: ok}
  - name: importing-a-list-of-members
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m (a b))
      (say (list a b))
    files:
      m.sympl: |
        (set a 1)
        (set b 2)
    expect: {stdout: "(1 2)\n", status: ok}
  - name: renaming-a-list-of-members
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m (a b) (b c))
      (say (list b c))
    files:
      m.sympl: |
        (set a 1)
        (set b 2)
    expect: {stdout: "(1 2)\n", status: ok}
  - name: one-member-as-a-name-or-a-list
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m a (x))
      (import m (a) y)
      (say (list x y))
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "(1 1)\n", status: ok}
  - name: importing-members-leaves-the-file-unbound
    program: |
      (import m (a)) m
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: renaming-leaves-the-old-name-unbound
    program: |
      (import m a b) a
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: keyword-as-an-imported-member
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m list)
      (say \list)
    files:
      m.sympl: |
        (set \list 1)
    expect: {stdout: "1\n", status: ok}
  - name: keywords-as-file-and-new-name
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import loop a if)
      (say \if)
    files:
      loop.sympl: |
        (set a 1)
    expect: {stdout: "1\n", status: ok}
  - name: fewer-new-names-than-members
    program: |
      (import m (a b) (x))
    files:
      m.sympl: |
        (set a 1)
        (set b 2)
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: more-new-names-than-members
    program: |
      (import m a (x y))
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: import-of-nothing
    program: |
      (import)
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: import-of-a-string
    program: |
      (import "m")
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: import-with-an-empty-list
    program: |
      (import system ())
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: import-with-four-operands
    program: |
      (import system math m n)
    expect: {stdout: "", status: rejected, error: sympl/import-form}
  - name: file-name-in-another-case
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import tools)
      (say tools.a)
    files:
      Tools.sympl: |
        (set a 1)
    expect: {stdout: "1\n", status: ok}
  - name: file-name-as-spelled-comes-first
    note: "Needs a file system that tells cases apart."
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import tools)
      (say tools.a)
      (import Tools)
      (say tools.a)
    files:
      Tools.sympl: |
        (set a "upper")
      tools.sympl: |
        (set a "lower")
    expect: {stdout: "lower\nupper\n", status: ok}
  - name: host-global-wins-over-a-file
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "host")
    files:
      system.sympl: |
        (/ 1 0)
    expect: {stdout: "host\n", status: ok}
  - name: file-has-a-scope-of-its-own
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set a "main")
      (import m)
      (say (list a m.a (m.peek)))
    files:
      m.sympl: |
        (set a "m")
        (defun peek () a)
    expect: {stdout: "(main m m)\n", status: ok}
  - name: file-does-not-see-its-importer
    program: |
      (set a 1)
      (import m)
    files:
      m.sympl: |
        (set b a)
    expect: {stdout: "", status: failed, error: sympl/unbound}
  - name: members-are-copied
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (import m a)
      (m.bump)
      (say (list a m.a))
      (set a 9)
      (say m.a)
    files:
      m.sympl: |
        (set a 1)
        (defun bump () (set a (+ a 1)))
    expect: {stdout: "(1 2)\n2\n", status: ok}
  - name: importers-share-one-scope
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import left)
      (import base)
      (say (eq base left.base))
      (say base.mark)
    files:
      left.sympl: |
        (import base)
        (set base.mark "left")
      base.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "base")
    expect: {stdout: "base\nTrue\nleft\n", status: ok}
  - name: set-adds-a-name-to-a-file
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say (set m.later 1))
      (say (m.peek))
      (set m.fresh 2)
      (say m.FRESH)
    files:
      m.sympl: |
        (defun peek () later)
    expect: {stdout: "1\n1\n2\n", status: ok}
  - name: name-that-a-file-only-mentions
    program: |
      (import m) m.later
    files:
      m.sympl: |
        (defun peek () later)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: calling-an-absent-member-of-a-file
    program: |
      (import m)
      (m.nowhere)
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: calling-a-member-that-is-no-function
    program: |
      (import m)
      (m.a)
    files:
      m.sympl: |
        (set a 1)
    expect: {stdout: "", status: failed, error: sympl/not-a-function}
  - name: member-of-a-file-hides-a-method
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say (m.ToString))
    files:
      m.sympl: |
        (defun tostring () "own")
    expect: {stdout: "own\n", status: ok}
  - name: importing-an-empty-file
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say "after")
    files:
      m.sympl: |
        ; nothing
    expect: {stdout: "after\n", status: ok}
  - name: locals-survive-an-import
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list (let* ((a 1)) a) (block (import m) m.b) (let* ((c 3)) c)))
    files:
      m.sympl: |
        (let* ((x 2) (y 0)) (set b x))
    expect: {stdout: "(1 2 3)\n", status: ok}
  - name: malformed-file-fails-at-the-import
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "before")
      (import m)
    files:
      m.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "never")
        (+ 1)
    expect: {stdout: "before\n", status: failed, error: sympl/import-malformed}
  - name: fault-in-an-imported-file
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import m)
      (say "after")
    files:
      m.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "inside")
        (set zero 0)
        (/ 1 zero)
    expect: {stdout: "inside\n", status: failed, error: sympl/divide-by-zero}
  - name: importing-the-main-file
    program: |
      (import system)
      (system.console.writeline "once")
      (import main)
    expect: {stdout: "once\n", status: failed, error: sympl/import-cycle}
  - name: import-file-as-module
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import geometry)
      (set sides 99)
      (say (geometry.perimeter 5))
      (set geometry.sides 6)
      (say (geometry.perimeter 5))
      (say (list sides geometry.SIDES))
    files:
      geometry.sympl: |
        (set sides 4)
        (defun perimeter (edge) (* sides edge))
    expect:
      stdout: "20\n30\n(99 6)\n"
      status: ok
  - name: import-member-and-rename
    program: |
      (import system console out)
      (import system math)
      (import units per-hour)
      (import units to-minutes minutes)
      (out.WriteLine per-hour)
      (out.WriteLine (minutes 3))
      (out.WriteLine (math.Min per-hour 45))
    files:
      units.sympl: |
        (set per-hour 60)
        (defun to-minutes (hours) (* hours per-hour))
    expect:
      stdout: "60\n180\n45\n"
      status: ok
  - name: import-missing-file
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "loading")
      (import absent)
      (say "loaded")
    expect:
      stdout: "loading\n"
      status: failed
      error: sympl/import-not-found
