language: sympl
cases:
  - name: try-without-an-exception
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (try "value" (catch (e (note system.exception)) "handler")))
    expect: {stdout: "value\n", status: ok}
  - name: fault-after-a-try-has-ended
    program: |
      (import system)
      (try 1 (catch (e system.exception) 2) (finally 3))
      (try (/ 1 0) (catch (e system.formatexception) 1) (catch (e system.exception) 2))
      (loop (try (break) (catch (e system.exception) 1)))
      (/ 1 0)
    expect: {stdout: "", status: failed, error: sympl/divide-by-zero}
  - name: catch-gives-the-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (throw (new system.exception "boom")) (catch (e system.exception) (say "caught") e.Message)))
    expect: {stdout: "caught\nboom\n", status: ok}
  - name: catch-gets-the-same-object
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set sent (new system.formatexception))
      (say (try (throw sent) (catch (e system.exception) (eq e sent))))
    expect: {stdout: "True\n", status: ok}
  - name: first-matching-catch-wins
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (/ 1 0)
        (catch (e (block (say "one") system.formatexception)) "format")
        (catch (e (block (say "two") system.arithmeticexception)) "arithmetic")
        (catch (e (block (say "three") system.dividebyzeroexception)) "zero")))
    expect: {stdout: "one\ntwo\narithmetic\n", status: ok}
  - name: catch-matches-derived-classes-only
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (elt '(1) 5) (catch (e system.argumentexception) "base")))
      (say (try (throw (new system.argumentexception))
        (catch (e system.argumentoutofrangeexception) "derived")
        (catch (e system.object) "object")))
    expect: {stdout: "base\nobject\n", status: ok}
  - name: catch-type-from-get-type
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set class ((new system.formatexception).GetType))
      (say (try (system.int32.Parse "x") (catch (e class) "caught")))
    expect: {stdout: "caught\n", status: ok}
  - name: catch-type-that-is-no-type
    program: |
      (import system)
      (try (/ 1 0) (catch (e 5) "a") (catch (e system.exception) "b"))
    expect: {stdout: "", status: failed, error: sympl/not-a-type}
  - name: unmatched-exception-goes-outwards
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (try (/ 1 0) (catch (e system.formatexception) "inner")) (catch (e system.exception) "outer")))
    expect: {stdout: "outer\n", status: ok}
  - name: unmatched-exception-ends-the-run
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (/ 1 0) (catch (e system.formatexception) "a"))
      (say "late")
    expect: {stdout: "", status: failed, error: DivideByZeroException}
  - name: uncaught-throw
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say "before")
      (throw (new system.exception "boom"))
      (say "late")
    expect: {stdout: "before\n", status: failed, error: sympl/uncaught}
  - name: exception-in-a-handler-skips-its-siblings
    program: |
      (import system)
      (try (/ 1 0) (catch (e system.exception) (system.int32.Parse "x")) (catch (e system.formatexception) "sibling"))
    expect: {stdout: "", status: failed, error: FormatException}
  - name: catch-variable-is-local
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set e "outer")
      (try (/ 1 0) (catch (e system.exception) (set e "inner")))
      (say e)
    expect: {stdout: "outer\n", status: ok}
  - name: closure-over-a-catch-variable
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set saved nil)
      (foreach (text '("a" "b")) (try (throw (new system.exception text)) (catch (e system.exception) (set saved (cons (lambda () e.Message) saved)))))
      (foreach (f saved) (say (f)))
    expect: {stdout: "b\na\n", status: ok}
  - name: exception-leaves-calls-and-operands
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun dive (n) (list n (if (= n 0) (/ 1 0) (dive (- n 1)))))
      (defun f (a) (list a (try (dive 5) (catch (e system.exception) a)) a))
      (say (f "mine"))
    expect: {stdout: "(mine mine mine)\n", status: ok}
  - name: classes-of-the-language-faults
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun attempt (action)
        (say (try (action) (catch (e system.exception) (e.GetType).Name))))
      (attempt (lambda () (/ 1 0)))
      (attempt (lambda () (/ -2147483648 -1)))
      (attempt (lambda () nowhere))
      (attempt (lambda () "a".size))
      (attempt (lambda () ("a".Trim 1 2)))
      (attempt (lambda () (elt 5 0)))
      (attempt (lambda () (say)))
      (attempt (lambda () (5)))
      (attempt (lambda () (+ 1 "a")))
      (attempt (lambda () (new 5)))
      (attempt (lambda () (foreach (x 5))))
      (attempt (lambda () nil.First))
      (attempt (lambda () (throw "text")))
    expect: {stdout: "DivideByZeroException\nOverflowException\nMissingMemberException\nMissingMemberException\nMissingMemberException\nMissingMemberException\nInvalidOperationException\nInvalidOperationException\nInvalidOperationException\nInvalidOperationException\nInvalidOperationException\nNullReferenceException\nInvalidCastException\n", status: ok}
  - name: catching-a-missing-key
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun array (type size) (system.array.createinstance type size))
      (defun dictionary-of (key element)
        (let* ((types (array system.type 2)))
          (set (elt types 0) key)
          (set (elt types 1) element)
          (new (system.collections.generic.dictionary`2.MakeGenericType types))))
      (say (try (elt (dictionary-of system.string system.int32) "a") (catch (e system.collections.generic.keynotfoundexception) "missing")))
    expect: {stdout: "missing\n", status: ok}
  - name: catching-failed-imports
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (import absent) (catch (e system.argumentexception) (say "no file")))
      (try (import broken) (catch (e system.argumentexception) (say "malformed")))
      (try (import main) (catch (e system.argumentexception) (say "cycle")))
      (set a "kept")
      (try (import m (a b)) (catch (e system.missingmemberexception) (say a)))
    files:
      broken.sympl: |
        (+ 1)
      m.sympl: |
        (set a 1)
    expect: {stdout: "no file\nmalformed\ncycle\nkept\n", status: ok}
  - name: failed-file-runs-again
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (import good)
      (try (import bad) (catch (e system.exception) (say "one")))
      (try (import bad) (catch (e system.exception) (say "two")))
      (import good)
    files:
      bad.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "bad")
        (/ 1 0)
      good.sympl: |
        (import system)
        (defun say (v) (system.console.writeline v))
        (say "good")
    expect: {stdout: "good\nbad\none\nbad\ntwo\n", status: ok}
  - name: throwing-nil
    program: |
      (throw nil)
    expect: {stdout: "", status: failed, error: sympl/not-an-exception}
  - name: throwing-a-string
    program: |
      (throw "text")
    expect: {stdout: "", status: failed, error: sympl/not-an-exception}
  - name: rethrow
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (try (throw (new system.exception "first")) (catch (e system.exception) (set e nil) (throw))) (catch (e system.exception) e.Message)))
    expect: {stdout: "first\n", status: ok}
  - name: rethrow-after-an-inner-catch
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (/ 1 0) (catch (e system.exception) (try nowhere (catch (f system.exception) (say "inner"))) (throw)))
    expect: {stdout: "inner\n", status: failed, error: DivideByZeroException}
  - name: rethrow-outside-a-catch
    program: |
      (import system)
      (try (throw) (catch (e system.exception) 1))
    expect: {stdout: "", status: rejected, error: sympl/rethrow}
  - name: rethrow-across-a-lambda
    program: |
      (import system)
      (try 1 (catch (e system.exception) (lambda () (throw))))
    expect: {stdout: "", status: rejected, error: sympl/rethrow}
  - name: throw-with-two-operands
    program: |
      (throw 1 2)
    expect: {stdout: "", status: rejected, error: sympl/operand-count}
  - name: finally-after-a-value
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (try (note "value") (finally (say "cleanup") "dropped")))
    expect: {stdout: "value\ncleanup\nvalue\n", status: ok}
  - name: finally-after-a-handler
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun note (v) (say v) v)
      (say (try (/ 1 0) (catch (e system.exception) (note "handler")) (finally (say "cleanup"))))
    expect: {stdout: "handler\ncleanup\nhandler\n", status: ok}
  - name: finally-before-an-outer-handler
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (try (/ 1 0) (finally (say "cleanup"))) (catch (e (block (say "type") system.exception)) (say "handler")))
    expect: {stdout: "cleanup\ntype\nhandler\n", status: ok}
  - name: finally-before-the-run-fails
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (try (/ 1 0) (finally (say "inner"))) (finally (say "outer")))
    expect: {stdout: "inner\nouter\n", status: failed, error: sympl/uncaught}
  - name: finally-after-a-failing-handler
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (/ 1 0) (catch (e system.exception) nowhere) (finally (say "cleanup")))
    expect: {stdout: "cleanup\n", status: failed, error: MissingMemberException}
  - name: finally-on-break-and-continue
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (foreach (x '(1 2)) (try (if (= x 1) (continue) (break "broken")) (finally (say x)))))
    expect: {stdout: "1\n2\nbroken\n", status: ok}
  - name: finally-on-return
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f (a) (try (return a) (catch (e system.exception) "handler") (finally (set a "changed") (say a))) "late")
      (say (f "first"))
    expect: {stdout: "changed\nfirst\n", status: ok}
  - name: throw-from-finally-replaces
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try (try (throw (new system.exception "old")) (finally (throw (new system.exception "new")))) (catch (e system.exception) e.Message)))
    expect: {stdout: "new\n", status: ok}
  - name: exception-handled-inside-finally
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (try (/ 1 0) (finally (try nowhere (catch (e system.exception) (say "inner")))))
    expect: {stdout: "inner\n", status: failed, error: DivideByZeroException}
  - name: jumps-that-stay-inside-finally
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun f () (loop (try (break "outer") (finally (say (loop (break "loop"))) (say ((lambda () (return "lambda"))))))))
      (say (f))
    expect: {stdout: "loop\nlambda\nouter\n", status: ok}
  - name: break-out-of-a-handler
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (loop (try (/ 1 0) (catch (e system.exception) (break "out")))))
    expect: {stdout: "out\n", status: ok}
  - name: break-out-of-finally
    program: |
      (loop (try 1 (finally (break))))
    expect: {stdout: "", status: rejected, error: sympl/finally-exit}
  - name: continue-out-of-finally
    program: |
      (loop (try (break) (finally (continue))))
    expect: {stdout: "", status: rejected, error: sympl/finally-exit}
  - name: return-out-of-finally
    program: |
      (defun f () (try 1 (finally (loop (return 2)))))
    expect: {stdout: "", status: rejected, error: sympl/finally-exit}
  - name: break-in-finally-without-a-loop
    program: |
      (try 1 (finally (break)))
    expect: {stdout: "", status: rejected, error: sympl/loop-exit}
  - name: try-without-a-clause
    program: |
      (try 1)
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: try-with-two-expressions
    program: |
      (try 1 2 (finally 3))
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: finally-before-catch
    program: |
      (import system)
      (try 1 (finally 2) (catch (e system.exception) 3))
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: two-finally-clauses
    program: |
      (try 1 (finally 2) (finally 3))
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: catch-without-a-type
    program: |
      (try 1 (catch (e) 2))
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: catch-outside-a-try
    program: |
      (import system)
      (catch (e system.exception) 1)
    expect: {stdout: "", status: rejected, error: sympl/try-form}
  - name: empty-catch
    program: |
      (import system)
      (try 1 (catch (e system.exception)))
    expect: {stdout: "", status: rejected, error: sympl/body}
  - name: empty-finally
    program: |
      (try 1 (finally))
    expect: {stdout: "", status: rejected, error: sympl/body}
  - name: defun-inside-a-catch
    program: |
      (import system)
      (try 1 (catch (e system.exception) (defun f () 1)))
    expect: {stdout: "", status: rejected, error: sympl/top-level}
  - name: try-is-built
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (try "value" (finally 1)))
    expect: {stdout: "value\n", status: ok}
    otherwise:
      sympl.exceptions=reserved: {stdout: "", status: rejected, error: sympl/built}
  - name: throw-is-built
    program: |
      (if false (throw 1))
    expect: {stdout: "", status: ok}
    otherwise:
      sympl.exceptions=reserved: {stdout: "", status: rejected, error: sympl/built}
  - name: garbage-is-made-while-an-exit-waits
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun churn () (for ((n 0 (+ n 1))) ((< n 20000)) (list n (n.ToString) n)))
      (say (try (list 1) (finally (churn))))
      (say (loop (try (break (list 2)) (finally (churn)))))
      (say (try (try (throw (new system.exception "three")) (finally (churn)))
        (catch (e (block (churn) system.exception)) e.Message)))
      (foreach (x (list 4 5)) (churn) (say x))
    expect: {stdout: "(1)\n(2)\nthree\n4\n5\n", status: ok}
