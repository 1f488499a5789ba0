# Model-written cases for Tally.
language: tally
cases:
  - name: counts-down
    program: |
      n = 2
      while n
        print n * 10
        n = n - 1
      end
    expect: {stdout: "20\n10\n"}
  - name: division-by-zero
    program: print 1 / 0
    expect: {status: failed, error: tally/no-result}
  - name: unset-name
    program: print x
    expect: {status: failed, error: tally/unset}
    otherwise:
      tally.unset=zero: {stdout: "0\n"}
  - name: no-statement
    program: print 1 +
    expect: {status: rejected, error: tally/statement}
  - name: no-end
    program: while 1
    expect: {status: rejected, error: tally/nesting}
