language: cal
cases:
  - name: literal-kinds
    program: |
      42
      2.75
      "q"
      `(4, 5, 6)
      `("h", "i")
      $7
    expect:
      stdout: "42\n2.75\n\"q\"\n`(4, 5, 6)\n`(\"h\", \"i\")\n7\n"
      status: ok
  - name: product-before-sum
    program: |
      2 + 3 * 4
      (2 + 3) * 4
      2 * 3 + 4 * 5
      20 - 5 - 3
      17 / 5
      17 % 5
    expect:
      stdout: "14\n20\n26\n12\n3\n2\n"
      status: ok
  - name: running-balance
    program: |
      balance = 100
      balance = balance + 25
      balance
      saved = balance
      balance = balance * 2
      saved
      balance
    expect:
      stdout: "125\n125\n250\n"
      status: ok
  - name: constant-cannot-be-reset
    program: |
      dozen := 12
      dozen = 13
      dozen
      dozen := 14
      dozen * 2
    expect:
      stdout: "(E) dozen is a constant symbol\n12\n(E) dozen is a constant symbol\n24\n"
      status: ok
  - name: unbound-name-then-defined
    program: |
      width
      width = 8
      width
      width * height
      height = 2
      width * height
    expect:
      stdout: "(E) undefined\n8\n(E) undefined\n16\n"
      status: ok
  - name: nil-absorbs-everything
    program: |
      none = _
      none
      none.size = 4
      none.size
      _ = 5
      _
      `(1, none, 3)
    expect:
      stdout: "(E) undefined\n(E) undefined\n(E) undefined\n`(1, _, 3)\n"
      status: ok
  - name: sequence-yields-its-last-item
    program: |
      (3 + 4, 5 * 6)
      (w = 3, h = 5, w * h)
      w
      ()
    expect:
      stdout: "30\n15\n(E) undefined\n(E) undefined\n"
      status: ok
  - name: operator-sections
    program: |
      triple = (3 *)
      triple 7
      (10 +) 5
      ((2 + 2) *) (1 + 4)
      triple (triple 2)
    expect:
      stdout: "21\n15\n20\n18\n"
      status: ok
  - name: transient-runs-when-named
    program: |
      [6 * 7]
      answer = [6 * 7]
      answer
      answer + answer
      $[6 * 7]
    expect:
      stdout: "[6 * 7]\n42\n84\n42\n"
      status: ok
  - name: transient-function-result
    program: |
      later = n -> [n * 3]
      later 5
      $(later 5)
      kept = later 4
      kept
    expect:
      stdout: "[5 * 3]\n15\n12\n"
      status: ok
  - name: lazy-needs-forcing
    program: |
      task = {4 * 5 + 1}
      task
      $task
      $(task)
      $ task
      task
    expect:
      stdout: "{4 * 5 + 1}\n21\n21\n21\n{4 * 5 + 1}\n"
      status: ok
  - name: forcing-layer-by-layer
    program: |
      onion = {{{3 * 3}}}
      $onion
      $$onion
      $$$onion
      $$$$onion
    expect:
      stdout: "{{3 * 3}}\n{3 * 3}\n9\n9\n"
      status: ok
  - name: curried-application
    program: |
      mix = a -> b -> c -> (a * 100 + b * 10 + c)
      mix 1 2 3
      first = mix 4
      second = first 5
      second 6
      first 0 0
      mix 1 1 1 + 1
    expect:
      stdout: "123\n456\n400\n112\n"
      status: ok
  - name: unused-argument-is-never-evaluated
    program: |
      pick = a -> b -> (a)
      pick 5 (missing + 1)
      pick (missing + 1) 5
      show = v -> [v * 2]
      show (3 + 4)
    expect:
      stdout: "5\n(E) undefined\n[(3 + 4) * 2]\n"
      status: ok
  - name: bind-parameters-afterwards
    program: |
      volume = {w * h * d}
      volume.w = 2
      f = :h -> :d -> volume
      f 3
      $(f 3 4)
      $(f 3)
      f.d = 10
      $(f 3)
    expect:
      stdout: ":d -> volume\n24\n(E) undefined\n60\n"
      status: ok
  - name: free-a-parameter
    program: |
      line = m -> v -> (m * v + 1)
      fixed = m >- line
      fixed 5
      fixed.m = 3
      fixed 5
      line 2 5
    expect:
      stdout: "(E) undefined\n16\n11\n"
      status: ok
  - name: capture-at-definition
    program: |
      tax = 2
      gross = net -> (net + tax)
      quote = {tax * 100}
      tax = 9
      gross 10
      $quote
      quote.tax
      tax
    expect:
      stdout: "12\n200\n2\n9\n"
      status: ok
  - name: lazy-object-as-map
    program: |
      stock = {apples = 3, pears = 4}
      stock.apples
      stock.plums
      stock.plums = 10
      stock.apples = 5
      stock.apples + stock.pears + stock.plums
    expect:
      stdout: "3\n(E) undefined\n19\n"
      status: ok
  - name: member-visibility
    program: |
      acct = {id = 7, @+owner = "m", @#pin = 1234, @-key = 99, pin + key}
      acct.id
      acct.owner
      acct.pin
      acct.key
      $acct
    expect:
      stdout: "7\n\"m\"\n(E) access denied\n(E) access denied\n1333\n"
      status: ok
  - name: private-names-are-not-captured
    program: |
      open = 10
      @#guarded = 20
      @-hidden = 30
      view = {`(open, guarded, hidden)}
      $view
      view.open
      view.guarded
      view.hidden
      hidden
    expect:
      stdout: "`(10, 20, _)\n10\n(E) access denied\n(E) access denied\n30\n"
      status: ok
  - name: symbol-object-indirection
    program: |
      target = :score
      target
      $(:score) = 15   // assigns through the symbol
      score
      $target
      score = 16 /* the symbol follows the name */
      $target
    expect:
      stdout: ":score\n15\n15\n16\n"
      status: ok
  - name: unclosed-bracket-rejects-the-file
    program: |
      2 + 2
      total = (3 + 4
      total
    expect:
      stdout: ""
      status: rejected
      error: cal/brackets
  - name: selectors-as-conditionals
    program: |
      yes = a -> b -> (a)
      no = a -> b -> (b)
      not = p -> (p no yes)
      and = p -> q -> (p q no)
      and yes (not no) "y" (1 / 0)
      and yes no (1 / 0) "n"
    expect: {stdout: "\"y\"\n\"n\"\n", status: ok}
  - name: church-numerals
    program: |
      zero = f -> v -> (v)
      next = n -> f -> v -> (f (n f v))
      times = m -> n -> f -> (m (n f))
      two = next (next zero)
      three = next two
      times two three (1 +) 0
      three two (1 +) 0
    expect: {stdout: "6\n8\n", status: ok}
  - name: pairs
    program: |
      pair = a -> b -> take -> (take a b)
      left = p -> (p (a -> b -> (a)))
      right = p -> (p (a -> b -> (b)))
      step = p -> (x = left p, y = right p, pair y (x + y))
      five = f -> v -> (f (f (f (f (f v)))))
      left (five step (five step (pair 0 1)))
    expect: {stdout: "55\n", status: ok}
  - name: recursion-by-self-application
    program: |
      empty = none -> some -> (none)
      link = head -> tail -> none -> some -> (some head tail)
      walk = me -> l -> (l 0 (h -> t -> (h + me me t)))
      walk walk (link 1 (link 20 (link 300 empty)))
    expect: {stdout: "321\n", status: ok}
  - name: recursion-through-a-member
    program: |
      zero = z -> s -> (z)
      above = n -> z -> s -> (s n)
      power = n -> (n 1 (m -> (2 * again m)))
      power.again = power
      power (above (above (above (above zero))))
    expect: {stdout: "16\n", status: ok}
  - name: account-with-methods
    program: |
      state = {balance = 100}
      deposit = amount -> (state.balance = state.balance + amount, state.balance)
      deposit 25
      deposit (0 - 5)
      state.balance
    expect: {stdout: "125\n120\n120\n", status: ok}
  - name: queue-of-delayed-work
    program: |
      log = {lines = `()}
      job = n -> {log.lines = log.lines + n, n}
      first = job 1
      second = job 2
      log.lines
      $second + $first + $second
      log.lines
    expect: {stdout: "`()\n5\n`(2, 1, 2)\n", status: ok}
  - name: many-calls-with-garbage
    program: |
      ten = f -> v -> (f (f (f (f (f (f (f (f (f (f v))))))))))
      step = v -> (cell = {}, cell.me = cell, cell.k = `(v + 1), cell.n = 1, cell.me.n)
      bump = v -> (n = v, n + step n)
      ten (ten (ten (ten bump))) 0
    expect: {stdout: "10000\n", status: ok}
