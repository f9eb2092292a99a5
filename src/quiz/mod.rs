//! Questions, marking and exams.
