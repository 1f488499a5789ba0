language: sympl
cases:
  - name: blank-elements
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (say (list (elt (array system.int32 1) 0) (elt (array system.boolean 1) 0) (eq (elt (array system.object 1) 0) nil) (elt (array system.double 1) 0)))
    expect: {stdout: "(0 False True 0)\n", status: ok}
  - name: printing-collections
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (say (array system.int32 0))
      (say (grid system.string 1 1))
      (say (list-of system.int32))
      (say (dictionary-of system.string system.object))
    expect: {stdout: "System.Int32[]\nSystem.String[,]\nSystem.Collections.Generic.List`1[System.Int32]\nSystem.Collections.Generic.Dictionary`2[System.String,System.Object]\n", status: ok}
  - name: names-of-collection-types
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (say ((grid system.int32 1 1).GetType).Name)
      (say ((list-of system.int32).GetType).Name)
      (say ((dictionary-of system.int32 system.int32).GetType).Name)
    expect: {stdout: "Int32[,]\nList`1\nDictionary`2\n", status: ok}
  - name: storing-a-computed-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set a (array system.int32 2))
      (set i 1)
      (set (elt a i) (+ 20 22))
      (say (elt a i))
    expect: {stdout: "42\n", status: ok}
  - name: storing-an-integer-as-an-object
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set a (array system.object 2))
      (set (elt a 0) 1)
      (set (elt a 1) "b")
      (set (elt a 1) nil)
      (say (elt a 0))
      (say (eq (elt a 1) nil))
    expect: {stdout: "1\nTrue\n", status: ok}
  - name: storing-an-unfit-value
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (set (elt (array system.int32 1) 0) "a")
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: array-of-arrays
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set row (array system.int32 1))
      (set rows (array (row.GetType) 2))
      (rows.SetValue row 1)
      (set (elt (elt rows 1) 0) 5)
      (say (elt row 0))
      (say rows)
    expect: {stdout: "5\nSystem.Int32[][]\n", status: ok}
  - name: array-index-past-the-end
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set a (array system.int32 2))
      (say (elt a 1))
      (elt a 2)
    expect: {stdout: "0\n", status: failed, error: IndexOutOfRangeException}
  - name: storing-at-a-negative-index
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (set (elt (array system.int32 2) -1) 0)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: array-of-negative-length
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (array system.int32 -1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: array-without-dimensions
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (array system.int32 (array system.int32 0))
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: lengths-that-are-no-integers
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (array system.int32 (array system.string 1))
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: grid-cells-are-distinct
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (set g (grid system.int32 2 3))
      (set (elt g 0 2) 1)
      (set (elt g 1 0) 2)
      (set (elt g 1 2) 3)
      (say (list (elt g 0 2) (elt g 1 0) (elt g 1 2) (elt g 0 1) (g.GetLength 0) g.Length))
    expect: {stdout: "(1 2 3 0 2 6)\n", status: ok}
  - name: grid-column-past-the-end
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (elt (grid system.int32 2 3) 0 3)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: grid-with-one-index
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (elt (grid system.int32 2 3) 0)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: dimension-that-does-not-exist
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      ((array system.int32 1).GetLength 1)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: set-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set a (array system.int32 2))
      (a.SetValue (+ 1 2) 1)
      (say (elt a 1))
      (a.SetValue nil 1)
      (say (elt a 1))
    expect: {stdout: "3\n0\n", status: ok}
  - name: set-value-of-an-unfit-type
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      ((array system.int32 1).SetValue "a" 0)
    expect: {stdout: "", status: failed, error: InvalidCastException}
  - name: set-value-past-the-end
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      ((array system.int32 1).SetValue 1 1)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: set-value-on-a-grid
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      ((grid system.int32 1 1).SetValue 1 0)
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: stored-type-name-becomes-a-type
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (set types (array system.type 1))
      (set (elt types 0) system.int32)
      (say (elt types 0).Name)
      (say (eq (elt types 0) (1.GetType)))
    expect: {stdout: "Int32\nTrue\n", status: ok}
  - name: too-many-type-arguments
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (set types (array system.type 2))
      (set (elt types 0) system.int32)
      (set (elt types 1) system.int32)
      (system.collections.generic.list`1.MakeGenericType types)
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: type-argument-left-nil
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (system.collections.generic.list`1.MakeGenericType (array system.type 1))
    expect: {stdout: "", status: failed, error: ArgumentNullException}
  - name: type-arguments-for-a-plain-type
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (system.int32.MakeGenericType (array system.type 0))
    expect: {stdout: "", status: failed, error: InvalidOperationException}
  - name: new-list-without-type-arguments
    program: |
      (import system)
      (new system.collections.generic.list`1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: adding-an-unfit-element
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      ((list-of system.int32).Add "a")
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: list-of-objects
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.object))
      (set cell (list 1))
      (l.Add nil)
      (l.Add 1)
      (l.Add "ab")
      (l.Add cell)
      (say (list (l.IndexOf nil) (l.IndexOf 1) (l.IndexOf (system.string.Concat "a" "b")) (l.IndexOf cell) (l.IndexOf (list 1)) (l.Contains true)))
    expect: {stdout: "(0 1 2 3 -1 False)\n", status: ok}
  - name: list-index-past-the-count
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.int32))
      (l.Add 1)
      (elt l 1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: storing-past-the-count
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set (elt (list-of system.int32) 0) 1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: storing-an-unfit-element
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.int32))
      (l.Add 1)
      (set (elt l 0) "a")
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: inserting-at-the-end-and-beyond
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.int32))
      (l.Insert 0 5)
      (l.Insert 1 6)
      (say (elt l 1))
      (l.Insert 3 7)
    expect: {stdout: "6\n", status: failed, error: ArgumentOutOfRangeException}
  - name: removing-past-the-count
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set l (list-of system.int32))
      (l.Add 1)
      (l.RemoveAt 1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: dictionary-operations
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (set d (dictionary-of system.string system.int32))
      (d.Add "a" 1)
      (set (elt d "b") 2)
      (set (elt d "a") 3)
      (say (list d.Count (elt d "a") (d.ContainsKey "b") (d.Remove "b") (d.Remove "b") d.Count))
    expect: {stdout: "(2 3 True True False 1)\n", status: ok}
  - name: dictionary-keys-of-each-kind
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (set d (dictionary-of system.object system.string))
      (set cell (list 1))
      (d.Add 1 "integer")
      (d.Add "1" "string")
      (d.Add 'a "symbol")
      (d.Add cell "cell")
      (say (list (elt d (+ 0 1)) (elt d (1.ToString)) (elt d 'A) (elt d cell) (d.ContainsKey (list 1))))
    expect: {stdout: "(integer string symbol cell False)\n", status: ok}
  - name: dictionary-stores-computed-values
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (set d (dictionary-of system.object system.int32))
      (set (elt d 1) (* 6 7))
      (say (elt d 1))
    expect: {stdout: "42\n", status: ok}
  - name: adding-a-key-twice
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (set d (dictionary-of system.int32 system.int32))
      (d.Add 1 1)
      (d.Add 1 2)
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: key-of-an-unfit-type
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (elt (dictionary-of system.string system.int32) 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: value-of-an-unfit-type
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (set (elt (dictionary-of system.string system.int32) "a") "b")
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: nil-as-a-key
    program: |
      (import system)
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      ((dictionary-of system.object system.int32).Add nil 1)
    expect: {stdout: "", status: failed, error: ArgumentNullException}
  - name: array-defaults-and-grid
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set flags (system.array.createinstance system.boolean 2))
      (set names (system.array.createinstance system.string 2))
      (set (elt flags 1) true)
      (set (elt names 0) "ada")
      (say (list (elt flags 0) (elt flags 1) (elt names 0) names.Length))
      (say (eq (elt names 1) nil))
      (set shape (system.array.createinstance system.int32 2))
      (set (elt shape 0) 2)
      (set (elt shape 1) 4)
      (set grid (system.array.createinstance system.int32 shape))
      (say (set (elt grid 1 3) 7))
      (say (list (elt grid 1 3) (elt grid 0 3) grid.Length (grid.GetLength 1)))
    expect:
      stdout: "(False True ada 2)\nTrue\n7\n(7 0 8 4)\n"
      status: ok
  - name: generic-list-operations
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set args (system.array.createinstance system.type 1))
      (set (elt args 0) system.int32)
      (set scores (new (system.collections.generic.list`1.MakeGenericType args)))
      (defun contents (xs i) (if (< i xs.Count) (cons (elt xs i) (contents xs (+ i 1))) nil))
      (scores.Add 40)
      (scores.Add (* 5 5))
      (scores.Add -3)
      (scores.Insert 1 99)
      (say (contents scores 0))
      (scores.RemoveAt 0)
      (set (elt scores 1) 26)
      (scores.Sort)
      (say (contents scores 0))
      (say (list scores.Count (scores.Contains 40) (scores.IndexOf 99)))
    expect:
      stdout: "(40 99 25 -3)\n(-3 26 99)\n(3 False 2)\n"
      status: ok
  - name: dictionary-missing-key
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set args (system.array.createinstance system.type 2))
      (set (elt args 0) system.string)
      (set (elt args 1) system.int32)
      (set stock (new (system.collections.generic.dictionary`2.MakeGenericType args)))
      (set (elt stock "nails") 120)
      (stock.Add "screws" 45)
      (say (+ (elt stock "nails") (elt stock "screws")))
      (say (stock.ContainsKey "Nails"))
      (say (elt stock "Nails"))
    expect:
      stdout: "165\nFalse\n"
      status: failed
      error: KeyNotFoundException
