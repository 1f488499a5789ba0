//! The rows of the library, and the choice among them.

use super::call::{Answer, Call, Reply, mismatch};
use super::types::Recipe;
use super::{
    Class, Fault, Object, Runtime, Scalar, Type, View, collections, system, text, type_of,
};
use crate::kernel::Context;
use crate::sympl::questions::NilArgument;

/// The ways to use a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// `(receiver.name argument…)`.
    Invoke,
    /// `receiver.name`.
    Get,
    /// `(set receiver.name argument)`.
    Set,
    /// `(elt receiver argument…)`, with no name.
    Index,
    /// `(set (elt receiver argument…) argument)`, with no name.
    SetIndex,
    /// `(new receiver argument…)`, with no name.
    New,
}

/// What a member accepts in one position.
#[derive(Clone, Copy, Debug)]
pub enum Parameter {
    /// An instance of the class.
    Of(Class),
    /// An array of the class, with one dimension.
    ArrayOf(Class),
    /// An instance of the receiver's element type.
    Element,
    /// An instance of the receiver's key type.
    Key,
    /// As many integers as the receiver has dimensions.
    Indexes,
}

pub(super) const ANY: Parameter = Parameter::Of(Class::Object);
pub(super) const INTEGER: Parameter = Parameter::Of(Class::Int32);
pub(super) const DOUBLE: Parameter = Parameter::Of(Class::Double);
pub(super) const CHAR: Parameter = Parameter::Of(Class::Char);
pub(super) const STRING: Parameter = Parameter::Of(Class::String);
pub(super) const TYPE: Parameter = Parameter::Of(Class::Type);

type Body<R> = fn(&mut Call<R>) -> Answer<R>;
pub(super) type Table<R> = &'static [Member<R>];

/// One constructor, method, property or indexer.
pub struct Member<R: Runtime> {
    /// How it is used.
    pub access: Access,
    /// Its name in .NET, if its access has one.
    pub name: &'static str,
    /// What it accepts after the receiver.
    pub parameters: &'static [Parameter],
    body: Body<R>,
}

pub(super) const fn row<R: Runtime>(
    access: Access,
    name: &'static str,
    parameters: &'static [Parameter],
    body: Body<R>,
) -> Member<R> {
    Member { access, name, parameters, body }
}

impl<R: Runtime> Member<R> {
    /// Runs the member on the operands that [`find`] chose it for. A store gives the stored value.
    #[inline]
    pub fn apply(
        &self,
        runtime: &mut R,
        operands: &[R::Value],
        context: &mut Context,
    ) -> Result<R::Value, Fault> {
        let mut answer = (self.body)(&mut Call { runtime, context, operands });
        // Moving the whole answer out first would cost more than most members do.
        Ok(match (&mut answer, self.access, operands) {
            (Ok(_), Access::Set | Access::SetIndex, [.., stored]) => *stored,
            (Ok(Reply::Scalar(scalar)), ..) => runtime.scalar(*scalar),
            (Ok(Reply::Value(value)), ..) => *value,
            (Ok(Reply::Object(object)), ..) => {
                runtime.allocate(std::mem::replace(object, Object::Plain))
            }
            (Err(_), ..) => return Err(answer.err().unwrap_or_else(mismatch)),
        })
    }
}

/// The first member with this access and name, in any case, that accepts the operands: a receiver
/// and then the arguments. The choice depends only on the operands' types, and on the type that the
/// receiver names, if it names one.
pub fn find<R: Runtime>(
    runtime: &R,
    access: Access,
    name: &str,
    operands: &[R::Value],
    context: &mut Context,
) -> Option<&'static Member<R>> {
    let (&receiver, arguments) = operands.split_first()?;
    let own = type_of(runtime, receiver)?;
    let tables: [Table<R>; 3] = match (runtime.view(receiver), access) {
        (View::Scalar(Scalar::TypeName(named) | Scalar::Type(named)), Access::New) => {
            [statics(runtime, named), &[], &[]]
        }
        (View::Scalar(Scalar::TypeName(named)), Access::Invoke) => {
            [statics(runtime, named), system::of_type(), system::of_object()]
        }
        (View::Scalar(Scalar::TypeName(named)), _) => [statics(runtime, named), &[], &[]],
        _ => [instance(runtime, own), system::of_object(), &[]],
    };
    tables.into_iter().flatten().find(|member| {
        member.access == access
            && member.name.eq_ignore_ascii_case(name)
            && accepts(runtime, own, member.parameters, arguments, context)
    })
}

/// The constructors and static members of a type.
fn statics<R: Runtime>(runtime: &R, of: Type) -> Table<R> {
    match (of, runtime.interned().types.recipe(of)) {
        (Type::Class(Class::Object), _) => system::object(),
        (Type::Class(Class::Console), _) => system::console(),
        (Type::Class(Class::Int32), _) => system::int32(),
        (Type::Class(Class::Math), _) => system::math(),
        (Type::Class(Class::Convert), _) => system::convert(),
        (Type::Class(Class::DateTime), _) => system::date_time(),
        (Type::Class(Class::String), _) => text::string(),
        (Type::Class(Class::StringBuilder), _) => text::builder(),
        (Type::Class(Class::Array), _) => collections::array(),
        (Type::Class(class), _) if class.is_a(Class::Exception) => system::exception(),
        (_, Some(Recipe::List { .. })) => collections::list(),
        (_, Some(Recipe::Dictionary { .. })) => collections::dictionary(),
        _ => &[],
    }
}

/// The members of a type's instances, without those of Object.
fn instance<R: Runtime>(runtime: &R, of: Type) -> Table<R> {
    match (of, runtime.interned().types.recipe(of)) {
        (Type::Class(Class::Cons), _) => collections::of_cons(),
        (Type::Class(Class::String), _) => text::of_string(),
        (Type::Class(Class::StringBuilder), _) => text::of_builder(),
        (Type::Class(Class::Symbol), _) => system::of_symbol(),
        (Type::Class(Class::Type), _) => system::of_type(),
        (Type::Class(class), _) if class.is_a(Class::Exception) => system::of_exception(),
        (_, Some(Recipe::Array { .. })) => collections::of_array(),
        (_, Some(Recipe::List { .. })) => collections::of_list(),
        (_, Some(Recipe::Dictionary { .. })) => collections::of_dictionary(),
        _ => &[],
    }
}

fn accepts<R: Runtime>(
    runtime: &R,
    receiver: Type,
    parameters: &[Parameter],
    arguments: &[R::Value],
    context: &mut Context,
) -> bool {
    let types = &runtime.interned().types;
    let rank = match types.recipe(receiver) {
        Some(Recipe::Array { rank, .. }) => rank,
        _ => 1,
    };
    let width = |parameter: &Parameter| if let Parameter::Indexes = parameter { rank } else { 1 };
    let each = parameters.iter().flat_map(|it| std::iter::repeat_n(*it, width(it)));
    let mut accepted = |(parameter, &argument)| {
        let wanted = match (parameter, types.recipe(receiver)) {
            (Parameter::Of(class), _) => Some(class.into()),
            (Parameter::Indexes, _) => Some(Class::Int32.into()),
            (Parameter::Key, Some(Recipe::Dictionary { key, .. })) => Some(key),
            (Parameter::Key | Parameter::Element, _) => types.element(receiver),
            (Parameter::ArrayOf(class), _) => {
                let recipe = type_of(runtime, argument).and_then(|own| types.recipe(own));
                return recipe == Some(Recipe::Array { element: class.into(), rank: 1 });
            }
        };
        wanted.is_some_and(|wanted| fits(runtime, argument, wanted, context))
    };
    parameters.iter().map(width).sum::<usize>() == arguments.len()
        && each.zip(arguments).all(&mut accepted)
}

/// Whether a value may be passed or stored where a type is wanted.
pub(super) fn fits<R: Runtime>(
    runtime: &R,
    value: R::Value,
    wanted: Type,
    context: &mut Context,
) -> bool {
    match type_of(runtime, value) {
        _ if wanted == Class::Object.into() => true,
        None => wanted.is_reference() && context.ask::<NilArgument>() == NilArgument::Reference,
        Some(Type::Class(Class::TypeName)) => wanted == Class::Type.into(),
        Some(own) => runtime.interned().types.is_a(own, wanted),
    }
}
