language: sympl
cases:
  - name: string-index-at-the-ends
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (elt "abc" 0))
      (say (elt "abc" 2))
      (elt "abc" 3)
    expect: {stdout: "a\nc\n", status: failed, error: IndexOutOfRangeException}
  - name: negative-string-index
    program: |
      (elt "abc" -1)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: two-indexes-on-a-string
    program: |
      (elt "abc" 0 1)
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: storing-into-a-string
    program: |
      (set (elt "abc" 0) (elt "x" 0))
    expect: {stdout: "", status: failed, error: sympl/missing-member}
  - name: substring-at-the-ends
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list ("abc".Substring 0) ("abc".Substring 3).Length ("abc".Substring 1 2) ("abc".Substring 3 0).Length))
    expect: {stdout: "(abc 0 bc 0)\n", status: ok}
  - name: substring-starts-past-the-end
    program: |
      ("abc".Substring 4)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: substring-too-long
    program: |
      ("abc".Substring 1 3)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: substring-of-negative-length
    program: |
      ("abc".Substring 1 -1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: searching
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list ("banana".IndexOf "an") ("banana".IndexOf "") ("an".IndexOf "banana") ("banana".Contains "N") ("".Contains "")))
    expect: {stdout: "(1 0 -1 False True)\n", status: ok}
  - name: prefixes-and-suffixes
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (list ("abc".StartsWith "ab") ("abc".StartsWith "bc") ("abc".EndsWith "bc") ("abc".EndsWith "ab")))
    expect: {stdout: "(True False True False)\n", status: ok}
  - name: replacing
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ("aaaaa".Replace "aa" "b"))
      (say ("a-b-".Replace "-" ""))
      (say ("ab".Replace "a" "aa"))
      (say ("ab".Replace "x" "y"))
    expect: {stdout: "bba\nab\naab\nab\n", status: ok}
  - name: replacing-the-empty-string
    program: |
      ("ab".Replace "" "x")
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: changing-case
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ("Straße é1".ToUpper))
      (say ("ÀB1".ToLower))
    expect: {stdout: "STRAßE É1\nàb1\n", status: ok}
  - name: trimming
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (" \t a b\r\n".Trim))
      (say ("  ".Trim).Length)
    expect: {stdout: "a b\n0\n", status: ok}
  - name: padding
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say ("ab".PadLeft 4))
      (say ("ab".PadLeft 1))
    expect: {stdout: "  ab\nab\n", status: ok}
  - name: padding-to-a-negative-width
    program: |
      ("ab".PadLeft -1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: concatenating-objects
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (say (system.string.Concat 1 'b))
      (say (system.string.Concat true nil '(1 2)))
    expect: {stdout: "1b\nTrue(1 2)\n", status: ok}
  - name: empty-builder
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set b (new system.text.stringbuilder))
      (say b.Length)
      (b.Append nil)
      (b.Append 'a)
      (b.Append (elt "c" 0))
      (say b)
    expect: {stdout: "0\nac\n", status: ok}
  - name: builder-appends-itself
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "ab"))
      (b.Append b)
      (say b)
    expect: {stdout: "abab\n", status: ok}
  - name: builder-text-is-a-copy
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "ab"))
      (set text (b.ToString))
      (b.Append "c")
      (say text)
    expect: {stdout: "ab\n", status: ok}
  - name: builder-insert
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "ac"))
      (b.Insert 1 "b")
      (say (eq b (b.Insert 3 "d")))
      (say b)
      (b.Insert 5 "e")
    expect: {stdout: "True\nabcd\n", status: failed, error: ArgumentOutOfRangeException}
  - name: builder-grows-with-zeros
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "a"))
      (say (set b.Length 3))
      (say (system.convert.ToInt32 (elt b 2)))
    expect: {stdout: "3\n0\n", status: ok}
  - name: builder-of-negative-length
    program: |
      (import system)
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "a"))
      (set b.Length -1)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: builder-index-past-the-end
    program: |
      (import system)
      (defun builder (text) (new system.text.stringbuilder text))
      (elt (builder "a") 1)
    expect: {stdout: "", status: failed, error: IndexOutOfRangeException}
  - name: builder-part-past-the-end
    program: |
      (import system)
      (defun builder (text) (new system.text.stringbuilder text))
      ((builder "abc").ToString 2 2)
    expect: {stdout: "", status: failed, error: ArgumentOutOfRangeException}
  - name: storing-into-a-builder
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (defun builder (text) (new system.text.stringbuilder text))
      (set b (builder "ab"))
      (set (elt b 1) (elt "x" 0))
      (say b)
    expect: {stdout: "ax\n", status: ok}
  - name: storing-a-string-into-a-builder
    program: |
      (import system)
      (defun builder (text) (new system.text.stringbuilder text))
      (set (elt (builder "ab") 1) "x")
    expect: {stdout: "", status: failed, error: ArgumentException}
  - name: text-string-methods
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set line ("  Rain in Spain  ".Trim))
      (say line.Length)
      (say (line.ToUpper))
      (say (line.Substring 8))
      (say (line.Substring 0 4))
      (say (line.IndexOf "ain"))
      (say (line.IndexOf "snow"))
      (say (line.Replace "ain" "ust"))
      (say (list (line.StartsWith "Rain") (line.EndsWith "spain") (line.Contains " in ")))
      (say ((line.Substring 5 2).ToUpper))
      (say (elt line 1))
    expect:
      stdout: "13\nRAIN IN SPAIN\nSpain\nRain\n1\n-1\nRust in Spust\n(True False True)\nIN\na\n"
      status: ok
  - name: text-builder-basics
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set sb (new system.text.stringbuilder "id="))
      (say (eq sb (sb.Append 42)))
      (((sb.Append ";").Append true).Append '(x y))
      (say sb)
      (say sb.Length)
      (say (sb.ToString 3 2))
      (say (elt sb 0))
      (set copy (new (sb.GetType) (sb.ToString)))
      (set sb.Length 5)
      (sb.Insert 0 "#")
      (say (sb.ToString))
      (say (copy.ToString))
    expect:
      stdout: "True\nid=42;True(x y)\n15\n42\ni\n#id=42\nid=42;True(x y)\n"
      status: ok
  - name: text-unknown-member
    program: |
      (import system)
      (defun say (v) (system.console.writeline v))
      (set word "kettle")
      (say word.length)
      (say word.size)
    expect:
      stdout: "6\n"
      status: failed
      error: sympl/missing-member
