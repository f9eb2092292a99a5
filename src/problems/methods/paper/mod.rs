//! The method of the Fatiga 1.0 paper (Almaguer-Zaldivar and others, 2009). Equations and tables have its numbers.

pub mod charts;
mod coefficients;
mod concentration;
pub mod figures;
pub mod quantities;
mod solver;
pub mod tables;

pub use coefficients::Coefficients;
pub use concentration::has_data_for;
pub use solver::{Factors, check};
