//! The modelled types, their names and how they derive from each other.

use std::borrow::Cow;
use std::collections::HashMap;

use super::{Object, Runtime, Scalar, View};
use crate::kernel::{Context, Limit};

macro_rules! classes {
    ($($class:ident $namespace:literal $name:literal : $base:ident,)+) => {
        /// A type with a fixed name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Class {
            $(#[doc = concat!("``", $namespace, ".", $name, "``")] $class,)+
        }

        impl Class {
            /// Every class, in the order of their discriminants.
            pub const ALL: &[Self] = &[$(Self::$class,)+];
            const ROWS: &[(&str, &str, Self)] = &[$(($namespace, $name, Self::$base),)+];
        }
    };
}

classes! {
    Object "System" "Object": Object,
    Boolean "System" "Boolean": Object,
    Int32 "System" "Int32": Object,
    Double "System" "Double": Object,
    Char "System" "Char": Object,
    DateTime "System" "DateTime": Object,
    String "System" "String": Object,
    Type "System" "Type": Object,
    Array "System" "Array": Object,
    Console "System" "Console": Object,
    Math "System" "Math": Object,
    Convert "System" "Convert": Object,
    TextReader "System.IO" "TextReader": Object,
    StringBuilder "System.Text" "StringBuilder": Object,
    List "System.Collections.Generic" "List`1": Object,
    Dictionary "System.Collections.Generic" "Dictionary`2": Object,
    Exception "System" "Exception": Object,
    SystemException "System" "SystemException": Exception,
    Arithmetic "System" "ArithmeticException": SystemException,
    DivideByZero "System" "DivideByZeroException": Arithmetic,
    Overflow "System" "OverflowException": Arithmetic,
    Argument "System" "ArgumentException": SystemException,
    ArgumentNull "System" "ArgumentNullException": Argument,
    ArgumentOutOfRange "System" "ArgumentOutOfRangeException": Argument,
    Format "System" "FormatException": SystemException,
    IndexOutOfRange "System" "IndexOutOfRangeException": SystemException,
    InvalidCast "System" "InvalidCastException": SystemException,
    InvalidOperation "System" "InvalidOperationException": SystemException,
    KeyNotFound "System.Collections.Generic" "KeyNotFoundException": SystemException,
    MissingMember "System" "MissingMemberException": SystemException,
    NullReference "System" "NullReferenceException": SystemException,
    Cons "Sympl" "Cons": Object,
    Symbol "Sympl" "Symbol": Object,
    Scope "Sympl" "Scope": Object,
    TypeName "Sympl" "TypeName": Object,
}

/// Namespaces that can be imported although none of their types is modelled.
pub const EMPTY_NAMESPACES: &[&str] = &["System.Windows.Forms"];

impl Class {
    /// The namespace, with dots.
    pub fn namespace(self) -> &'static str {
        Self::ROWS[self as usize].0
    }

    /// The name without the namespace. For an exception, this is the error class of a failed run.
    pub fn name(self) -> &'static str {
        Self::ROWS[self as usize].1
    }

    /// Whether a program can reach the class by its name.
    pub fn is_visible(self) -> bool {
        self.namespace() != "Sympl"
    }

    /// Whether this is `other` or derives from it.
    pub fn is_a(self, other: Self) -> bool {
        let base = |class: &Self| (*class != Self::Object).then(|| Self::ROWS[*class as usize].2);
        std::iter::successors(Some(self), base).any(|class| class == other)
    }
}

/// A type. Equal types are equal values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// One with a fixed name.
    Class(Class),
    /// That of the functions with this many parameters.
    Function(u32),
    /// An array, List or Dictionary type, by its number in [`Types`].
    Built(u32),
}

impl From<Class> for Type {
    fn from(class: Class) -> Self {
        Self::Class(class)
    }
}

impl Type {
    /// Whether its values are references, which may be compared with nil.
    pub fn is_reference(self) -> bool {
        use Class::{Boolean, Char, DateTime, Double, Int32};
        !matches!(self, Self::Class(Boolean | Int32 | Double | Char | DateTime))
    }
}

/// How a type is made from others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Recipe {
    Array { element: Type, rank: usize },
    List { element: Type },
    Dictionary { key: Type, element: Type },
}

/// The array and generic types of one run.
#[derive(Debug, Default)]
pub struct Types {
    /// Each full name is kept, so that naming a deeply nested type needs no recursion.
    built: Vec<(Recipe, String)>,
    by_recipe: HashMap<Recipe, Type>,
}

impl Types {
    pub(super) fn build(&mut self, recipe: Recipe, context: &Context) -> Result<Type, Limit> {
        if let Some(known) = self.by_recipe.get(&recipe) {
            return Ok(*known);
        }
        let name = |part: Type| self.full_name(part);
        let parts: Vec<Cow<str>> = match recipe {
            Recipe::Array { element, rank } => {
                vec![name(element), "[".into(), ",".repeat(rank - 1).into()]
            }
            Recipe::List { element } => vec![name(Class::List.into()), "[".into(), name(element)],
            Recipe::Dictionary { key, element } => {
                vec![
                    name(Class::Dictionary.into()),
                    "[".into(),
                    name(key),
                    ",".into(),
                    name(element),
                ]
            }
        };
        context.reserve(parts.iter().map(|part| 2 * part.len()).sum())?;
        let (new, full_name) = (Type::Built(self.built.len() as u32), parts.concat() + "]");
        self.built.push((recipe, full_name));
        self.by_recipe.insert(recipe, new);
        Ok(new)
    }

    #[inline]
    pub(super) fn recipe(&self, of: Type) -> Option<Recipe> {
        if let Type::Built(number) = of { Some(self.built[number as usize].0) } else { None }
    }

    /// The type of the elements of an array or List, or of the values of a Dictionary.
    #[inline]
    pub fn element(&self, of: Type) -> Option<Type> {
        let (Recipe::Array { element, .. }
        | Recipe::List { element }
        | Recipe::Dictionary { element, .. }) = self.recipe(of)?;
        Some(element)
    }

    /// Whether `own` is `other` or derives from it.
    pub fn is_a(&self, own: Type, other: Type) -> bool {
        match (own, other) {
            (Type::Class(own), Type::Class(other)) => own.is_a(other),
            (_, Type::Class(Class::Array)) => {
                matches!(self.recipe(own), Some(Recipe::Array { .. }))
            }
            _ => own == other || other == Class::Object.into(),
        }
    }

    /// The name with its namespace and its type arguments.
    pub fn full_name(&self, of: Type) -> Cow<'_, str> {
        match of {
            Type::Class(class) => format!("{}.{}", class.namespace(), class.name()).into(),
            Type::Function(arity) => {
                let parameters = "System.Object,".repeat(arity as usize);
                format!("System.{}[{parameters}System.Object]", self.name(of)).into()
            }
            Type::Built(number) => self.built[number as usize].1.as_str().into(),
        }
    }

    /// The name without namespace and type arguments.
    pub fn name(&self, mut of: Type) -> String {
        let mut ranks = Vec::new();
        while let Some(Recipe::Array { element, rank }) = self.recipe(of) {
            ranks.push(format!("[{}]", ",".repeat(rank - 1)));
            of = element;
        }
        let innermost = match (of, self.recipe(of)) {
            (Type::Class(class), _) => class.name().to_owned(),
            (Type::Function(arity), _) => format!("Func`{}", arity + 1),
            (_, Some(Recipe::List { .. })) => Class::List.name().to_owned(),
            _ => Class::Dictionary.name().to_owned(),
        };
        std::iter::once(innermost).chain(ranks.into_iter().rev()).collect()
    }
}

/// The run-time type of a value. nil has none.
#[inline(always)]
pub fn type_of<R: Runtime>(runtime: &R, value: R::Value) -> Option<Type> {
    Some(Type::Class(match runtime.view(value) {
        View::Scalar(Scalar::Nil) => return None,
        View::Scalar(Scalar::Boolean(_)) => Class::Boolean,
        View::Scalar(Scalar::Integer(_)) => Class::Int32,
        View::Scalar(Scalar::Double(_)) => Class::Double,
        View::Scalar(Scalar::Char(_)) => Class::Char,
        View::Scalar(Scalar::Symbol(_)) => Class::Symbol,
        View::Scalar(Scalar::Scope(_)) => Class::Scope,
        View::Scalar(Scalar::TypeName(_)) => Class::TypeName,
        View::Scalar(Scalar::Type(_)) => Class::Type,
        View::Cons(..) => Class::Cons,
        View::Function(arity) => return Some(Type::Function(arity as u32)),
        View::Object(Object::Plain) => Class::Object,
        View::Object(Object::String(_)) => Class::String,
        View::Object(Object::Builder(_)) => Class::StringBuilder,
        View::Object(Object::Date(_)) => Class::DateTime,
        View::Object(Object::Exception(class, _)) => *class,
        View::Object(
            Object::Array { own, .. } | Object::List { own, .. } | Object::Dictionary { own, .. },
        ) => return Some(*own),
    }))
}

/// The type of a value, as messages name it.
pub fn type_name<R: Runtime>(runtime: &R, value: R::Value) -> String {
    let types = &runtime.interned().types;
    match (runtime.view(value), type_of(runtime, value)) {
        (View::Scalar(Scalar::TypeName(named)), _) => format!("the type {}", types.name(named)),
        (View::Scalar(Scalar::Scope(_)), _) => "a file or namespace".to_owned(),
        (_, Some(own)) => types.name(own),
        (_, None) => "nil".to_owned(),
    }
}
