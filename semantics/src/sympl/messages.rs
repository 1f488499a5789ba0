//! The wording of the exceptions that the language raises. A program can read it as `Message`, so
//! engines share it, though no case may depend on it.

use super::library::{Access, Class, Runtime, type_name};
use crate::kernel::{Rule, Span, Stop};

/// For an integer division by zero.
pub const DIVIDE_BY_ZERO: &str = "the divisor is zero";
/// For any use of nil as an object.
pub const NIL_OBJECT: &str = "nil cannot be called, and has no members or elements";

/// What arithmetic needs, for [`unfit`].
pub const ARITHMETIC: &str = "arithmetic needs two integers or two doubles";
/// What `<` and `>` need, for [`unfit`].
pub const ORDER: &str = "an order needs two integers, two characters or two doubles";
/// What `=` and `!=` need, for [`unfit`].
pub const EQUALITY: &str = "equality needs values of like types";
/// What a call needs, for [`unfit`].
pub const FUNCTION: &str = "only a function can be called";
/// What `throw` needs, for [`unfit`].
pub const EXCEPTION: &str = "only an exception can be thrown";
/// What `new` and `catch` need, for [`unfit`].
pub const TYPE: &str = "a type is needed here";
/// What `foreach` needs, for [`unfit`].
pub const SEQUENCE: &str = "foreach needs a string, an array, a List or a list that ends in nil";

/// The end of a run that an exception has left.
pub fn failure(rule: &'static Rule, span: Span, class: Class, message: &str) -> Stop {
    rule.fail(span, format!("{message:.500}")).with_class(class.name())
}

/// For values that are not what a form needs.
pub fn unfit<R: Runtime>(runtime: &R, need: &str, values: &[R::Value]) -> String {
    let types: Vec<_> = values.iter().map(|it| type_name(runtime, *it)).collect();
    format!("{need}, not {}", types.join(" and "))
}

/// For a result that is no Int32.
pub fn overflow(exact: i64) -> String {
    format!("{exact} does not fit in 32 bits")
}

/// For a call with too few or too many arguments.
pub fn argument_count(wanted: usize, given: usize) -> String {
    format!("the number of arguments must be {wanted}, not {given}")
}

/// For a receiver, the first of `operands`, that has no member for the others.
pub fn missing_member<R: Runtime>(
    runtime: &R,
    access: Access,
    name: &str,
    operands: &[R::Value],
) -> String {
    let mut types = operands.iter().take(9).map(|it| type_name(runtime, *it));
    let (receiver, arguments) = (types.next(), types.collect::<Vec<_>>().join(", "));
    let lack = match access {
        Access::Invoke => format!("no method `{name}` for ({arguments})"),
        Access::Get => format!("no property or variable `{name}`"),
        Access::Set => format!("no property `{name}` that can be set to {arguments}"),
        Access::Index => format!("no indexer for ({arguments})"),
        Access::SetIndex => format!("no indexer that can store with ({arguments})"),
        Access::New => format!("no constructor for ({arguments})"),
    };
    format!("{} has {lack}", receiver.unwrap_or_default())
}

/// For an import of a member that its source lacks.
pub fn absent<R: Runtime>(runtime: &R, source: R::Value, name: &str) -> String {
    format!("{} has no member `{name}` to import", type_name(runtime, source))
}

/// For an import whose first name is neither a global of the host nor, undotted, a file.
pub fn not_found(name: &str, is_dotted: bool) -> String {
    if is_dotted {
        format!("a dotted import starts at System, not `{name}`")
    } else {
        format!("there is no file {name}.sympl to import")
    }
}

/// For an import of a file that has not ended.
pub fn cycle(file: &str) -> String {
    format!("{file} is imported while it is still running")
}

/// For a free name that nothing has set.
pub fn unbound(name: &str) -> String {
    format!("`{name:.60}` has no value{}", hint(name))
}

/// Typographic characters are legal in names, so text pasted from a page fails only here.
fn hint(name: &str) -> &'static str {
    match name.to_lowercase().as_str() {
        name if name.contains(['“', '”']) => "; curly quotes make no string, so use \"",
        name if name.contains(['‘', '’']) => "; a curly apostrophe quotes nothing, so use '",
        name if name.starts_with(['−', '–', '—']) => {
            "; it starts with a dash that is not the minus -"
        }
        name if name.contains(['\u{200b}', '\u{ad}', '\u{feff}']) => {
            "; it has an invisible character"
        }
        name if name.contains(['ﬁ', 'ﬂ', 'ﬀ']) => {
            "; it has a ligature in place of two letters"
        }
        "system" => "; (import system) gives it one",
        "let" => "; the binding form is let*",
        _ => "",
    }
}
