//! The page that a solver writes: quantities, expressions, steps, look-ups and notices.

mod error;
mod expr;
mod lookup;
mod quantity;
mod sheet;
mod solution;
mod summary;

pub use error::{InputError, Place};
pub use expr::{Expr, Function, Node, Operator, PI, Var, lit};
pub use lookup::{BLANK, Beyond, Column, Lookup, Printed, Reading, Safer, Table};
pub(crate) use quantity::quantities;
pub use quantity::{Quantity, Rule};
pub use sheet::{Detail, Overrides, Sheet};
pub use solution::{DataTable, Entry, Layout, Notice, Page, Row, Severity, Solution, Step, Working, merged_columns};
pub use summary::{Gauge, Outcome, Summary, Tone, Verdict};
