//! Measured data, as people save it.
