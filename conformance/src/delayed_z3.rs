//! Loads libz3 at its first use, and not with the process. Loading it would double the time of a
//! short run, and no command could start where it is missing.
//!
//! The binary defines the functions of z3 that it uses, as jumps through a table. Each needs a
//! context, which needs `Z3_mk_config`, which fills the table. A function that is missing from the
//! list makes the linker load the library with the process again, and a test notices that.

#![allow(unsafe_code)]

use std::ffi::c_void;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use libloading::Library;

static LIBRARY: LazyLock<Library> = LazyLock::new(|| {
    load().unwrap_or_else(|error| {
        let cause = std::error::Error::source(&error).unwrap_or(&error);
        eprintln!("error: this needs z3, which is in Debian's package libz3-dev: {cause}");
        std::process::exit(2)
    })
});

fn load() -> Result<Library, libloading::Error> {
    // SAFETY: these are the initializers that would otherwise have run before `main`.
    let library = unsafe { Library::new("libz3.so").or_else(|_| Library::new("libz3.so.4")) }?;
    for (name, slot) in TABLE {
        // SAFETY: any symbol can be read as an address.
        slot.store(*unsafe { library.get::<usize>(name.as_bytes()) }?, Ordering::Release);
    }
    Ok(library)
}

/// Defines the functions that need no context, all of which take nothing and give a pointer.
macro_rules! entrances {
    ($($name:ident)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> *mut c_void {
            type Entrance = extern "C" fn() -> *mut c_void;
            // SAFETY: that is the function's type in z3_api.h.
            let real = unsafe { LIBRARY.get::<Entrance>(stringify!($name).as_bytes()) };
            real.map_or(std::ptr::null_mut(), |real| real())
        }
    )*};
}

/// Defines all the others. A jump leaves the arguments as they are, whatever their types.
macro_rules! jumps {
    ($($name:ident)*) => {
        static TABLE: &[(&str, &AtomicUsize)] = &[$({
            static SLOT: AtomicUsize = AtomicUsize::new(0);
            #[unsafe(no_mangle)]
            #[unsafe(naked)]
            unsafe extern "C" fn $name() {
                std::arch::naked_asm!("jmp qword ptr [rip + {}]", sym SLOT)
            }
            (stringify!($name), &SLOT)
        }),*];
    };
}

entrances!(Z3_mk_config Z3_get_full_version);

jumps! {
    Z3_ast_to_string Z3_ast_vector_dec_ref Z3_ast_vector_get Z3_ast_vector_inc_ref
    Z3_ast_vector_size Z3_dec_ref Z3_del_config Z3_del_context Z3_get_app_num_args Z3_get_ast_id
    Z3_get_bool_value Z3_get_numeral_decimal_string Z3_get_numeral_int64 Z3_get_numeral_uint64
    Z3_get_sort Z3_get_sort_kind Z3_inc_ref Z3_is_eq_ast Z3_is_eq_sort Z3_mk_add Z3_mk_and
    Z3_mk_bool_sort Z3_mk_bv_sort Z3_mk_const Z3_mk_context_rc Z3_mk_div Z3_mk_eq Z3_mk_false
    Z3_mk_fresh_const Z3_mk_ge Z3_mk_gt Z3_mk_iff Z3_mk_implies Z3_mk_int2real Z3_mk_int64
    Z3_mk_int_sort Z3_mk_int_symbol Z3_mk_ite Z3_mk_le Z3_mk_lt Z3_mk_mod Z3_mk_mul Z3_mk_not
    Z3_mk_numeral Z3_mk_optimize Z3_mk_or Z3_mk_params Z3_mk_pbeq Z3_mk_real2int Z3_mk_real_sort
    Z3_mk_solver Z3_mk_string_symbol Z3_mk_sub Z3_mk_true Z3_mk_unary_minus Z3_mk_xor
    Z3_model_dec_ref Z3_model_eval Z3_model_inc_ref Z3_optimize_assert Z3_optimize_assert_soft
    Z3_optimize_check Z3_optimize_dec_ref Z3_optimize_get_model Z3_optimize_inc_ref
    Z3_optimize_set_params Z3_params_dec_ref Z3_params_inc_ref Z3_params_set_uint
    Z3_set_error_handler Z3_solver_assert Z3_solver_check Z3_solver_check_assumptions
    Z3_solver_dec_ref Z3_solver_from_string Z3_solver_get_assertions Z3_solver_get_model
    Z3_solver_get_unsat_core Z3_solver_inc_ref Z3_solver_pop Z3_solver_push Z3_solver_set_params
    Z3_sort_to_ast Z3_sort_to_string Z3_to_app
}
