//! The expressions that bind nothing and jump nowhere, as text with holes.

/// What an expression gives, unless it is faulty on purpose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Integer,
    Boolean,
    Text,
    /// A list of at least one integer.
    Cells,
    Character,
    Double,
    /// A function of this many integers, which gives one.
    Function(usize),
    Builder,
    /// An array of three integers.
    Array,
    /// An array of two by two objects.
    Grid,
    /// A List of integers.
    List,
    /// A Dictionary from objects to integers.
    Dictionary,
    /// Anything that can be printed.
    Any,
    /// The same, from a form that is there for its effect.
    Effect,
    Exception,
}

use Sort::*;

/// The sorts of variables, by weight. All can be printed.
pub const STORABLE: &[(usize, Sort)] = &[
    (12, Integer),
    (2, Boolean),
    (3, Text),
    (4, Cells),
    (1, Character),
    (2, Double),
    (2, Function(0)),
    (2, Function(1)),
    (1, Function(2)),
    (1, Builder),
    (2, Array),
    (1, Grid),
    (1, List),
    (1, Dictionary),
    (3, Any),
];

/// The sort of the hole that `%` and this letter make.
pub fn hole(letter: char) -> Sort {
    match letter {
        'i' => Integer,
        'b' => Boolean,
        't' => Text,
        'c' => Cells,
        'h' => Character,
        'd' => Double,
        '0' => Function(0),
        '1' => Function(1),
        '2' => Function(2),
        'B' => Builder,
        'A' => Array,
        'G' => Grid,
        'L' => List,
        'D' => Dictionary,
        'x' => Exception,
        _ => Any,
    }
}

/// The hole for a small index, which is out of range only in a risky place.
pub const INDEX: char = 'n';

/// Definitions that the patterns use, each after the name that shows a need for it. One may
/// need those after it.
pub const HELPERS: [(&str, &str); 5] = [
    ("(say ", "(defun say (v) (system.console.WriteLine v))"),
    (
        "(grid)",
        "(defun grid () (set of (array system.int32 2)) (set (elt of 0) 2) (set (elt of 1) 2) \
         (array system.object of))",
    ),
    (
        "(stack)",
        "(defun stack () (set of (array system.type 1)) (set (elt of 0) system.int32) \
         (set of (new (system.collections.generic.List`1.MakeGenericType of))) \
         (of.Add 5) (of.Add -3) of)",
    ),
    (
        "(table)",
        "(defun table () (set of (array system.type 2)) \
         (set (elt of 0) system.object) (set (elt of 1) system.int32) \
         (new (system.collections.generic.Dictionary`2.MakeGenericType of)))",
    ),
    ("(array ", "(defun array (of size) (system.array.CreateInstance of size))"),
];

/// Expressions without holes, separated by `|`, the simplest first.
pub fn leaves(sort: Sort) -> &'static str {
    match sort {
        Integer => {
            "1 | 2 | 3 | 0 | -1 | 5 | 7 | -7 | 10 | 97 | 65536 | 46341 | 2147483647 | -2147483648"
        }
        Boolean => "true | false",
        Text => r#""ab" | "abc" | "Ab C" | " 12 " | "-5" | "b\n" | "ßé" | "😀" | "ab" | "aab""#,
        Cells => "'(1 2) | '(0 -1 2147483647) | (list 4 5 6) | (cons 7 '(8))",
        Character => r#"(elt "a" 0) | (elt "ab" 1) | (elt "é" 0)"#,
        Double => "1.5 | 0.0 | -0.0 | 2.5 | 0.1 | -3.0 | 1.0e15 | 1.0e-5 | 1.0e308 | 2147483647.5",
        Function(0) => "(lambda () (+ 0 1))",
        Function(1) => "(lambda (n) n)",
        Function(_) => "(lambda (n m) (- n m))",
        Builder => r#"(new system.text.StringBuilder "sb")"#,
        Array => "(array system.int32 3)",
        Grid => "(grid)",
        List => "(stack)",
        Dictionary => "(table)",
        Any | Effect => {
            "0 | nil | false | true | 1 | \"ab\" | \"\" | 'a | 'A | 'b | '() | '(a (\"b\" 1) ()) | \
             system.datetime.MinValue | (new system.object)"
        }
        Exception => {
            "(new system.Exception) | (new system.ArgumentNullException \"null\") | \
             (new system.OverflowException) | (new system.InvalidOperationException \"no\")"
        }
    }
}

/// Expressions with holes, each with its weight.
pub fn patterns(sort: Sort) -> &'static [(usize, &'static str)] {
    match sort {
        Integer => INTEGERS,
        Boolean => BOOLEANS,
        Text => TEXTS,
        Cells => &[
            (3, "(cons %i %c)"),
            (2, "(list %i %i)"),
            (1, "(list %i %i %i %i %i)"),
            (1, "(cons %i %c).Rest"),
            (1, "(rest (list %i %i %i))"),
        ],
        Character => &[(3, "(elt %t %n)"), (1, "(elt %B %n)"), (1, "(system.convert.ToChar %n)")],
        Double => &[
            (2, "(+ %d %d)"),
            (2, "(- %d %d)"),
            (2, "(* %d %d)"),
            (3, "(/ %d %d)"),
            (1, "(system.convert.ToDouble %i)"),
            (1, "(system.math.Sqrt %d)"),
        ],
        Builder => &[
            (3, "(%B.Append %a)"),
            (1, "(%B.Insert %n %t)"),
            (1, "(new system.text.StringBuilder %t)"),
            (1, "(new (%B.GetType) %t)"),
        ],
        Exception => &[(1, "(new system.FormatException %t)")],
        Any => ANYTHING,
        Effect => EFFECTS,
        Function(_) | Array | Grid | List | Dictionary => &[],
    }
}

const INTEGERS: &[(usize, &str)] = &[
    (12, "(+ %i %i)"),
    (9, "(- %i %i)"),
    (7, "(* %i %i)"),
    (1, "(/ %i %i)"),
    (2, "(/ %i 3)"),
    (1, "(/ %i -1)"),
    (4, "(%0)"),
    (6, "(%1 %i)"),
    (3, "(%2 %i %i)"),
    (1, "((list %1).First %i)"),
    (3, "%c.First"),
    (1, "(first %c)"),
    (1, "(elt %c %n)"),
    (1, "(set %c.First %i)"),
    (3, "(elt %A %n)"),
    (1, "(set (elt %A %n) %i)"),
    (1, "(elt %L %n)"),
    (1, "%t.Length"),
    (1, "%B.Length"),
    (1, "%A.Length"),
    (1, "%G.Length"),
    (1, "(%G.GetLength %n)"),
    (1, "%L.Count"),
    (1, "(%L.IndexOf %i)"),
    (1, "%D.Count"),
    (1, "(%t.IndexOf %t)"),
    (1, "(system.math.Max %i %i)"),
    (1, "(system.math.Min %i system.int32.MaxValue)"),
    (1, "(system.convert.ToInt32 %h)"),
    (1, "(system.int32.Parse (%i.ToString))"),
];

const BOOLEANS: &[(usize, &str)] = &[
    (6, "(< %i %i)"),
    (6, "(> %i %i)"),
    (4, "(= %i %i)"),
    (3, "(!= %i %i)"),
    (4, "(not %a)"),
    (3, "(and %b %b)"),
    (3, "(or %b %b)"),
    (4, "(eq %a %a)"),
    (1, "(eq %i %i)"),
    (1, "(eq %d %d)"),
    (1, "(eq (/ %d 0.0) (/ %d 0.0))"),
    (1, "(eq %t %t)"),
    (1, "(eq %1 %1)"),
    (1, "(< %d %d)"),
    (1, "(> %d %d)"),
    (1, "(= %d %d)"),
    (1, "(< %h %h)"),
    (1, "(> %h %h)"),
    (1, "(= %h %h)"),
    (1, "(= %b %b)"),
    (2, "(= %t %t)"),
    (1, "(!= %c %c)"),
    (1, "(= %c.Rest nil)"),
    (1, "(= nil %t)"),
    (1, "(= %c.Rest %c.Rest)"),
    (1, "(= (new system.datetime 2000 1 2) (new system.datetime 2000 1 (+ 1 %n)))"),
    (1, "(!= %A nil)"),
    (1, "(= %1 %1)"),
    (1, "(%t.Contains %t)"),
    (1, "(%t.StartsWith %t)"),
    (1, "(%t.EndsWith %t)"),
    (1, "(%L.Contains %i)"),
    (1, "(%D.ContainsKey %i)"),
    (1, "(%D.Remove %t)"),
];

const TEXTS: &[(usize, &str)] = &[
    (3, "(system.string.Concat %t %a)"),
    (1, "(system.string.Concat %a %t %i)"),
    (1, "(%t.Substring 0 2)"),
    (1, "(%t.Replace \"a\" %t)"),
    (1, "(%t.ToUpper)"),
    (1, "%t.(ToLower)"),
    (1, "%t.(Trim).(PadLeft 2)"),
    (2, "(%B.ToString)"),
    (1, "(%c.ToString)"),
    (1, "(%1.GetType).Name"),
    (1, "(%x.GetType).Name"),
    (1, "'sym.Name"),
];

const ANYTHING: &[(usize, &str)] = &[
    (3, "(and %a %a)"),
    (3, "(or %a %a)"),
    (2, "(if %a %a)"),
    (2, "(cons %a %a)"),
    (2, "(list %a %a %a)"),
    (1, "(list)"),
    (2, "%c.Rest"),
    (1, "(elt %G %n %n)"),
    // What only an array holds must outlive a collection.
    (
        1,
        "(let* ((box ((lambda (v) (set v (list (grid) v)) (set (elt v.First 0 1) v.Rest) \
         (list v.First)) %c))) (list %i %c %c %c) (elt box.First 0 1))",
    ),
];

const EFFECTS: &[(usize, &str)] = &[
    (20, "(say %a)"),
    (2, "(system.console.Write %a)"),
    (4, "(%1 %i)"),
    (2, "(%0)"),
    (4, "(set (elt %A %n) %i)"),
    (1, "(%A.SetValue %i %n)"),
    (1, "(set (elt %G %n %n) %a)"),
    (1, "(set (elt %L %n) %i)"),
    (1, "(set (elt %c %n) %i)"),
    (1, "(set %c.First %i)"),
    (1, "(set %c.Rest (list %i))"),
    (1, "(%L.Insert %n %i)"),
    (1, "(%L.Sort)"),
    (2, "(set (elt %D %i) %i)"),
    (1, "(set (elt %D %t) %i)"),
    (1, "(set (elt %B %n) %h)"),
    (1, "(set %B.Length 2)"),
    (1, "(%B.Append %a)"),
];

/// Forms that fail, always or often.
pub const FAULTS: &[&str] = &[
    "(/ %i 0)",
    "(/ %i %i)",
    "(/ -2147483648 -1)",
    "(+ %a %a)",
    "(< %a %a)",
    "(= %a %a)",
    "(!= %a nil)",
    "nowhere",
    "(nowhere %a)",
    "(%a %i)",
    "((list 1).Rest %i)",
    "(%1)",
    "(%0 %a)",
    "%a.First",
    "%a.Length",
    "%a.Count",
    "(%a.First %i)",
    "(%a.Append %a)",
    "(set %a.First %i)",
    "(set %t.Length %i)",
    "(elt %a %i)",
    "(elt %a %n)",
    "(elt %A %a)",
    "(elt %D %a)",
    "(elt %G %n)",
    "(set (elt %A %n) %a)",
    "(set (elt %L %n) %a)",
    "(set (elt %G %n) %i)",
    "(set (elt %t %n) %h)",
    "(set (elt (array system.string 2) %n) %a)",
    "(set (elt (array system.boolean 2) %n) %a)",
    "(set (elt (array system.double 2) %n) %a)",
    "(set (elt (array system.char 2) %n) %a)",
    "(%D.Add %a %a)",
    "(%L.Add %a)",
    "(%L.RemoveAt %i)",
    "(%t.Substring %i)",
    "(%B.ToString %n %i)",
    "(system.int32.Parse %t)",
    "(system.math.Abs %a)",
    "(system.convert.ToInt32 %d)",
    "(new %a)",
    "(new system.datetime 2000 %i %i)",
    "system.nowhere",
];

/// The types that a `catch` names.
pub const CLASSES: &[(usize, &str)] = &[
    (10, "system.Exception"),
    (2, "system.ArithmeticException"),
    (2, "system.ArgumentException"),
    (2, "system.InvalidOperationException"),
    (2, "system.MissingMemberException"),
    (1, "system.NullReferenceException"),
    (1, "(%x.GetType)"),
];

/// Forms that break a rule of syntax or a static rule.
pub const MALFORMED: &[&str] = &[
    "(",
    ")",
    "()",
    ",",
    "a\\b",
    "2147483648",
    "\"a",
    "\"\\q\"",
    "a..b",
    "'",
    "''a",
    "(+ 1)",
    "(set nil 1)",
    "(set 1 2)",
    "a.(1)",
    "(block)",
    "(let* (a) 1)",
    "(lambda a 1)",
    "(break)",
    "(return)",
    "(throw)",
    "(try 1)",
    "(loop (try 1 (finally (break))))",
    "(for (1) 2)",
    "(foreach (a))",
    "(loop (defun f () 1))",
    "(import a (b c) (d))",
];
