language: sympl
cases:
  - name: eight-queens
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun safe? (column placed distance)
        (if placed
            (if (or (= column placed.First) (= distance (system.math.Abs (- column placed.First))))
                false
                (safe? column placed.Rest (+ distance 1)))
            true))
      (defun solutions (size row placed)
        (if (= row size)
            1
            (let* ((column 0) (count 0))
              (loop
                (if (= column size) (break count))
                (if (safe? column placed 1)
                    (set count (+ count (solutions size (+ row 1) (cons column placed)))))
                (set column (+ column 1))))))
      (say (list (solutions 4 0 nil) (solutions 6 0 nil) (solutions 8 0 nil)))
    expect: {stdout: "(2 4 92)\n", status: ok}
  - name: evaluator-for-arithmetic
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun look-up (name bindings)
        (if (eq name bindings.First.First) bindings.First.Rest (look-up name bindings.Rest)))
      (defun evaluate (form bindings)
        (let* ((kind (form.GetType).Name))
          (if (= kind "Int32")
              form
              (if (= kind "Symbol")
                  (look-up form bindings)
                  (if (eq form.First 'with)
                      (evaluate (elt form 3)
                                (cons (cons (elt form 1) (evaluate (elt form 2) bindings)) bindings))
                      ((look-up form.First bindings)
                       (evaluate (elt form 1) bindings)
                       (evaluate (elt form 2) bindings)))))))
      (set operators (list (cons '+ (lambda (a b) (+ a b))) (cons '* (lambda (a b) (* a b)))))
      (say (evaluate '(with x (+ 1 2) (* x (with x 10 (+ x 4)))) operators))
    expect: {stdout: "42\n", status: ok}
  - name: church-numerals
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun zero (f) (lambda (x) x))
      (defun next (n) (lambda (f) (lambda (x) (f ((n f) x)))))
      (defun times (m n) (lambda (f) (m (n f))))
      (defun value (n) ((n (lambda (x) (+ x 1))) 0))
      (set three (next (next (next zero))))
      (say (value (times three (next three))))
      (say (value (three three)))
    expect: {stdout: "12\n27\n", status: ok}
  - name: lazy-stream-of-primes
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun from (n) (cons n (lambda () (from (+ n 1)))))
      (defun tail (stream) (let* ((force stream.Rest)) (force)))
      (defun without (k stream)
        (if (= stream.First (* k (/ stream.First k)))
            (without k (tail stream))
            (cons stream.First (lambda () (without k (tail stream))))))
      (defun sieve (stream)
        (cons stream.First (lambda () (sieve (without stream.First (tail stream))))))
      (defun take (n stream) (if (= n 0) nil (cons stream.First (take (- n 1) (tail stream)))))
      (say (take 10 (sieve (from 2))))
    expect: {stdout: "(2 3 5 7 11 13 17 19 23 29)\n", status: ok}
  - name: edit-distance
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun grid (type rows columns)
        (let* ((lengths (array system.int32 2)))
          (lengths.SetValue rows 0)
          (lengths.SetValue columns 1)
          (array type lengths)))
      (defun distance (a b)
        (let* ((cost (grid system.int32 (+ a.Length 1) (+ b.Length 1))))
          (for ((i 0 (+ i 1))) ((< i (cost.GetLength 0)) (elt cost a.Length b.Length))
            (for ((j 0 (+ j 1))) ((< j (cost.GetLength 1)))
              (set (elt cost i j)
                (if (= (* i j) 0)
                    (+ i j)
                    (system.math.Min
                      (+ 1 (system.math.Min (elt cost (- i 1) j) (elt cost i (- j 1))))
                      (+ (elt cost (- i 1) (- j 1))
                         (if (= (elt a (- i 1)) (elt b (- j 1))) 0 1)))))))))
      (say (list (distance "kitten" "sitting") (distance "" "abc") (distance "flaw" "lawn")))
    expect: {stdout: "(3 3 2)\n", status: ok}
  - name: counting-letters
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (defun list-of (element)
        (let* ((types (array system.type 1)))
          (set (elt types 0) element)
          (new (system.collections.generic.list`1.MakeGenericType types))))
      (set counts (dictionary-of system.char system.int32))
      (set order (list-of system.char))
      (foreach (letter "mississippi")
        (if (not (counts.ContainsKey letter)) (block (counts.Add letter 0) (order.Add letter)))
        (set (elt counts letter) (+ (elt counts letter) 1)))
      (foreach (letter order) (say (system.string.Concat letter "=" (elt counts letter))))
    expect: {stdout: "m=1\ni=4\ns=4\np=2\n", status: ok}
  - name: garbage-is-made-while-data-lives
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (defun churn (n)
        (loop
          (if (= n 0) (break "done"))
          (list n (n.ToString) n)
          (set n (- n 1))))
      (defun keeper (held) (lambda () (churn 20000) held))
      (defun quoted () '(q "r"))
      (quoted)
      (set table (dictionary-of system.object system.object))
      (table.Add "key" (list "in" "table"))
      (let* ((local (list 1 2)))
        (say (list (list 3 4) ((keeper (list 5 6))) local (quoted) (elt table "key"))))
    expect: {stdout: "((3 4) (5 6) (1 2) (q r) (in table))\n", status: ok}
  - name: algo-merge-sort
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun alternate (xs)
        (if xs (cons xs.First (if xs.Rest (alternate xs.Rest.Rest) nil)) nil))
      (defun merge (less? a b)
        (if (and a b)
            (if (less? b.First a.First)
                (cons b.First (merge less? a b.Rest))
                (cons a.First (merge less? a.Rest b)))
            (if a a b)))
      (defun sort (less? xs)
        (if (and xs xs.Rest)
            (merge less? (sort less? (alternate xs)) (sort less? (alternate xs.Rest)))
            xs))
      (set data '(38 -27 43 3 9 82 10 3 0))
      (say (sort (lambda (a b) (< a b)) data))
      (say (sort (lambda (a b) (> a b)) data))
      (say data)
    expect:
      stdout: "(-27 0 3 3 9 10 38 43 82)\n(82 43 38 10 9 3 3 0 -27)\n(38 -27 43 3 9 82 10 3 0)\n"
      status: ok
  - name: algo-towers-of-hanoi
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun hanoi (n from to spare)
        (if (= n 0)
            0
            (let* ((before (hanoi (- n 1) from spare to)))
              (say (list 'disc n from '-> to))
              (+ (+ before 1) (hanoi (- n 1) spare to from)))))
      (say (hanoi 3 'left 'right 'middle))
    expect:
      stdout: "(disc 1 left -> right)\n(disc 2 left -> middle)\n(disc 1 right -> middle)\n(disc 3 left -> right)\n(disc 1 middle -> left)\n(disc 2 middle -> right)\n(disc 1 left -> right)\n7\n"
      status: ok
  - name: algo-collatz-and-gcd
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun rem (a b) (- a (* (/ a b) b)))
      (defun gcd (a b) (if (= b 0) a (gcd b (rem a b))))
      (defun collatz-steps (n)
        (let* ((steps 0))
          (loop
            (if (= n 1) (break steps))
            (set n (if (= (rem n 2) 0) (/ n 2) (+ (* 3 n) 1)))
            (set steps (+ steps 1)))))
      (say (gcd 1071 462))
      (say (collatz-steps 27))
      (let* ((n 1) (best (cons 1 0)))
        (loop
          (if (> n 300) (break))
          (let* ((steps (collatz-steps n)))
            (if (> steps best.Rest) (set best (cons n steps))))
          (set n (+ n 1)))
        (say best))
    expect:
      stdout: "21\n111\n(231 . 127)\n"
      status: ok
