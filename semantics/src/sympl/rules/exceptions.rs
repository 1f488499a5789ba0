//! throw, catch and finally.

use crate::kernel::{Rule, Step, Stop};
use crate::rule;
use crate::sympl::library::{Class, Object, Runtime, Scalar, View, utf16};
use crate::sympl::machine::{Cell, Control, Exit, Frame, Site, State, Thrown, Value};
use crate::sympl::messages;
use crate::sympl::statics::{Body, Handler, Id, Run};

/// Ends a step in which `rule` raises a new exception.
#[cold]
pub(super) fn raise(
    state: &mut State,
    rule: &'static Rule,
    site: Site,
    class: Class,
    message: String,
) -> Step {
    if state.tries == 0 {
        return Err(messages::failure(rule, state.span(site), class, &message));
    }
    let exception = Cell::Object(Box::new(Object::Exception(class, utf16(&message))));
    let exception = state.store.heap.allocate(exception);
    state.control = Control::Leave(Exit::Throw(Thrown { exception, site }));
    rule.fired()
}

fn contents(state: &State, thrown: Thrown) -> Result<(Class, &[u16]), Stop> {
    match state.store.view(Value::Reference(thrown.exception)) {
        View::Object(Object::Exception(class, message)) => Ok((*class, message)),
        _ => Err(Stop::stuck("what was thrown is no exception")),
    }
}

rule! {
    /// A throw starts to leave with its exception.
    Transition THROW = "sympl/throw", section "21.4.4",
    "(throw v) ▷ K  ⟶  throw v ↑ K      if v is an exception"
}
pub(super) fn throw(state: &mut State, site: Site, value: Value) -> Step {
    let (Value::Reference(exception), View::Object(Object::Exception(..))) =
        (value, state.store.view(value))
    else {
        return not_an_exception(state, site, value);
    };
    state.control = Control::Leave(Exit::Throw(Thrown { exception, site }));
    THROW.fired()
}

rule! {
    /// It is an error to throw anything but an exception.
    Transition NOT_AN_EXCEPTION = "sympl/not-an-exception", section "21.4.4",
    "(throw v) ▷ K  ⟶  raise InvalidCastException      if v is no exception"
}
fn not_an_exception(state: &mut State, site: Site, value: Value) -> Step {
    let message = messages::unfit(&state.store, messages::EXCEPTION, &[value]);
    raise(state, &NOT_AN_EXCEPTION, site, Class::InvalidCast, message)
}

rule! {
    /// An exception with no try left around it ends the run.
    Transition UNCAUGHT = "sympl/uncaught", section "21.4.4",
    "throw v ↑ K  ⟶  error      if K has no try"
}
pub(super) fn uncaught(state: &State, thrown: Thrown) -> Step {
    let (class, message) = contents(state, thrown)?;
    let message = String::from_utf16_lossy(message);
    Err(messages::failure(&UNCAUGHT, state.span(thrown.site), class, &message))
}

rule! {
    /// A try evaluates its expression under its clauses. The finally lies outside the catches.
    Transition TRY = "sympl/try", section "21.4.4",
    "(try e clauses) ▷ K  ⟶  e ▷ (try □ clauses) · K"
}
pub(super) fn protect(state: &mut State, protected: Site, clauses: Frame) -> Step {
    state.tries += 1;
    state.evaluate(protected, clauses);
    TRY.fired()
}

rule! {
    /// A value passes the catches of its try.
    Transition TRY_END = "sympl/try-end", section "21.4.4",
    "v ◁ (try □ catches) · K  ⟶  v ◁ K"
}
pub(super) fn try_end(state: &mut State, value: Value) -> Step {
    state.tries -= 1;
    state.give(value);
    TRY_END.fired()
}

rule! {
    /// The type of a catch is evaluated when an exception reaches it, outside the try's catches.
    Transition CATCH_TYPE = "sympl/catch-type", section "21.4.4",
    "throw v ↑ (try □ (catch (x t) es) cs) · K  ⟶  t ▷ (catch (x □) es) cs for v · K"
}
pub(super) fn catch_type(state: &mut State, mut rest: Run<Handler>, thrown: Thrown) -> Step {
    let handler = rest.next().ok_or_else(|| Stop::stuck("a try has no catch"))?;
    state.tries -= 1;
    state.evaluate(
        state.program.handlers[handler].class,
        Frame::CatchType { handler, rest, thrown },
    );
    CATCH_TYPE.fired()
}

pub(super) fn select(
    state: &mut State,
    handler: Id<Handler>,
    rest: Run<Handler>,
    thrown: Thrown,
    class: Value,
) -> Step {
    let Value::Plain(Scalar::TypeName(wanted) | Scalar::Type(wanted)) = class else {
        return super::members::not_a_type(state, state.program.handlers[handler].class, class);
    };
    if state.store.interned().types.is_a(contents(state, thrown)?.0.into(), wanted) {
        catch(state, handler, thrown)
    } else {
        catch_miss(state, rest, thrown)
    }
}

rule! {
    /// A catch takes an exception of its type or of a derived one, and gives the try its value.
    Transition CATCH = "sympl/catch", section "21.4.4",
    "T ◁ (catch (x □) es) cs for v · K  ⟶  es ▷ K      with x new, holding v, if v is a T"
}
fn catch(state: &mut State, handler: Id<Handler>, thrown: Thrown) -> Step {
    let Handler { variable, caught, body, .. } = state.program.handlers[handler];
    state.bind(variable, Value::Reference(thrown.exception));
    state.bind(caught, Value::Reference(thrown.exception));
    state.run(body);
    CATCH.fired()
}

rule! {
    /// Any other exception goes on to the next clause.
    Transition CATCH_MISS = "sympl/catch-miss", section "21.4.4",
    "T ◁ (catch (x □) es) cs for v · K  ⟶  throw v ↑ (try □ cs) · K      if v is no T"
}
fn catch_miss(state: &mut State, rest: Run<Handler>, thrown: Thrown) -> Step {
    if !rest.is_empty() {
        state.tries += 1;
        state.frames.push(Frame::Catch(rest));
    }
    state.control = Control::Leave(Exit::Throw(thrown));
    CATCH_MISS.fired()
}

rule! {
    /// A finally runs on every way out of its try, while the value or the exit waits.
    Transition FINALLY = "sympl/finally", section "21.4.4",
    "c (try □ (finally es)) · K  ⟶  es ▷ (finally □) then c · K      for c in v ◁, x ↑"
}
pub(super) fn finally(state: &mut State, cleanup: Body, pending: Frame) -> Step {
    state.tries -= 1;
    state.run_in(cleanup, pending);
    FINALLY.fired()
}

rule! {
    /// The value of a finally is dropped, and what waited goes on.
    Transition FINALLY_END = "sympl/finally-end", section "21.4.4",
    "v ◁ (finally □) then c · K  ⟶  c K"
}
pub(super) fn finally_end(state: &mut State, pending: Control) -> Step {
    state.control = pending;
    FINALLY_END.fired()
}
