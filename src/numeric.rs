//! Numerical methods that several topics share.

/// The root of a continuous `f` between `low` and `high`, to about twelve digits.
///
/// `None` if the ends do not bracket one or `f` is undefined on the way. Interpolation (the Illinois method) makes it
/// quick on smooth functions, and a halving whenever that stalls makes it sure on the rest.
pub fn root(mut low: f64, mut high: f64, f: impl Fn(f64) -> f64) -> Option<f64> {
    let (mut f_low, mut f_high) = (f(low), f(high));
    if f_low == 0.0 || f_high == 0.0 {
        return Some(if f_low == 0.0 { low } else { high });
    }
    if f_low.is_nan() || f_high.is_nan() || (f_low < 0.0) == (f_high < 0.0) {
        return None;
    }
    let mut earlier_width = f64::INFINITY;
    for round in 0..4000 {
        let width = (high - low).abs();
        if width <= 1e-13 * high.abs().max(low.abs()) {
            break;
        }
        let stalled = round % 4 == 3 && width > std::mem::replace(&mut earlier_width, width) / 2.0;
        let secant = high - f_high * (high - low) / (f_high - f_low);
        let x = if !stalled && secant > low.min(high) && secant < low.max(high) { secant } else { low.midpoint(high) };
        let f_x = f(x);
        if f_x == 0.0 || f_x.is_nan() {
            return (f_x == 0.0).then_some(x);
        }
        if (f_x < 0.0) == (f_high < 0.0) {
            f_low /= 2.0;
        } else {
            (low, f_low) = (high, f_high);
        }
        (high, f_high) = (x, f_x);
    }
    Some(high)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn finds_closed_form_roots() {
        assert_close(root(0.0, 2.0, |x| x * x - 2.0).unwrap(), 2_f64.sqrt(), 1e-12);
        assert_close(root(-700.0, 700.0, |x| x.exp() - 1e-200).unwrap(), -200.0 * 10_f64.ln(), 1e-12);
        assert_close(root(0.0, 1e9, |x| x.powi(9) - 1e-27).unwrap(), 1e-3, 1e-12);
        assert_eq!(root(0.0, 1.0, |x| x + 1.0), None);
    }
}
