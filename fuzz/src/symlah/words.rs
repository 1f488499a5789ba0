//! The names and literals that programs are made of.

/// Variables that mostly hold numbers.
pub const NUMERIC: &[&str] = &["a", "b", "c", "a", "b", "A"];
/// Variables that hold anything.
pub const TEXTUAL: &[&str] = &["s", "t", "u", "s", "t", "T"];
/// Variables that mostly hold small indices.
pub const INDICES: &[&str] = &["i", "j"];
/// Variables that are mostly aliases.
pub const ALIASES: &[&str] = &["r", "q"];
/// All of these once.
pub const ALL: &str = "a b c s t u i j r q";

/// Numbers of which most operations give a result.
pub const NUMBERS: &[&str] =
    &["1", "2", "3", "7", "10", "-1", "-7", "2.5", "1.25", "007", "+4", "3.0", "1e3", "100"];
/// Spellings of zero, which must all compare as equal.
pub const ZEROS: &[&str] = &["0", "-0", "0.0", "-0.0", "-0e0"];
/// Numbers where exactness, rounding or spelling changes.
pub const EDGES: &[&str] = &[
    "0",
    "-0",
    "0.0",
    "-0.0",
    "0.1",
    "0.5",
    "-0.5",
    "1e-5",
    "0.0001",
    "1e15",
    "999999999999999",
    "999999999999999.5",
    "0.999999999999999944",
    "1.000000000000005",
    "9007199254740993",
    "3037000500",
    "4294967296",
    "9223372036854775807",
    "-9223372036854775808",
    "9223372036854775808",
    "-9223372036854775809",
    "1e19",
    "1e308",
    "1.7976931348623157e308",
    "-1e308",
    "1e999",
    "5e-324",
];
/// Texts, some of which nearly are numbers or references. Input can hold each.
pub const TEXTS: &[&str] = &[
    "x", "ab", "", "a", "b", "s", "a b", "a,b,,c,", "aab", "0", "12", "1.", ".5", "-", "1e", " 1",
    "a[2]", "é", "B", "x=y",
];
pub const SLOTS: &[&str] = &["1", "2", "3", "1", "2", "4", "2.0", "+1"];
/// Slots at the edges of the store's pages.
pub const FAR_SLOTS: &[&str] = &["64", "65", "128", "130", "200"];
pub const BAD_SLOTS: &[&str] = &["0", "-1", "1.5", "s", "1 to 2 step 0"];
pub const PATTERNS: &[&str] = &[
    "/a/",
    "/,/",
    "//",
    "/^$/",
    "/(.)(.)?/",
    "/([0-9])/g",
    "/B/i",
    r"/(a)\1/",
    "/(?<=a)(b)|x/",
    "/ /",
    "/1$/",
];
pub const SUBSTITUTIONS: &[&str] = &[
    "s/a/b/",
    "s/1/2/g",
    "s/^/1/",
    "s/(.)(.)/$2$1/",
    "s/.*//",
    r"s/,/\n/g",
    r"s/$/\r/",
    "s/([0-9])$/$1$1/",
];
pub const BAD_PATTERNS: &[&str] = &["/(/", "a", "s/a/b/e"];
/// Lines that break one syntax or static rule each.
pub const BAD_LINES: &[&str] = &[
    "<nonsense>",
    "<assign a 'open>",
    "<count>",
    "<assign 'a' b>",
    "<callif a nowhere>",
    "a b<count a>",
    "<count a[1 to]>",
    "<count 12>",
];
