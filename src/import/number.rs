//! Numbers in data files, where one decimal mark holds for a whole column.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub const ALL: [Self; 2] = [Self::Point, Self::Comma];

    pub fn id(self) -> &'static str {
        match self {
            Self::Point => "point",
            Self::Comma => "comma",
        }
    }

    pub fn mark(self) -> u8 {
        match self {
            Self::Point => b'.',
            Self::Comma => b',',
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// A cell read with one decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// Whether the other mark was taken to part thousands.
    pub grouped: bool,
}

/// Any finite number: `+56`, `−3,5`, `1.234,5`, `2E-3`.
pub fn parse(cell: &str, decimal: Decimal) -> Option<Number> {
    let cell = cell.replace(['−', '–'], "-");
    let (mantissa, exponent) = cell.split_once(['e', 'E']).unwrap_or((&cell, "0"));
    let (sign, digits) = mantissa.split_at(usize::from(mantissa.starts_with(['+', '-'])));
    let (whole, fraction) = digits.split_once(char::from(decimal.mark())).unwrap_or((digits, ""));
    let other_mark = char::from(decimal.other().mark());
    let groups: Vec<&str> = whole.split([other_mark, ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    let well_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let all_digits = groups.iter().chain([&fraction]).all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
    if !all_digits || (groups.len() > 1 && !well_grouped) {
        return None;
    }
    let value: f64 = format!("{sign}{}.{fraction}e{exponent}", groups.concat()).parse().ok()?;
    value.is_finite().then_some(Number { value, grouped: whole.contains(other_mark) })
}

/// What a cell shows about its column's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    /// It has no mark.
    Whole(f64),
    Certain {
        decimal: Decimal,
        grouped: bool,
    },
    /// Such as `1.234`, whose mark may also part thousands.
    Doubtful(Decimal),
}

/// `None` if the cell is no number with either mark.
pub fn evidence(cell: &str) -> Option<Evidence> {
    match Decimal::ALL.map(|decimal| parse(cell, decimal)) {
        [None, None] => None,
        [Some(Number { grouped, .. }), None] => Some(Evidence::Certain { decimal: Decimal::Point, grouped }),
        [None, Some(Number { grouped, .. })] => Some(Evidence::Certain { decimal: Decimal::Comma, grouped }),
        [Some(point), Some(_)] if point.grouped => Some(Evidence::Doubtful(Decimal::Comma)),
        [Some(_), Some(comma)] if comma.grouped => Some(Evidence::Doubtful(Decimal::Point)),
        [Some(whole), Some(_)] => Some(Evidence::Whole(whole.value)),
    }
}

/// Every one is exact as an `f64`.
const POWERS_OF_TEN: [f64; 16] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// The plain number that `bytes` starts with and its length: the quick way, which [`parse`] backs up.
#[inline]
pub fn parse_plain(bytes: &[u8], mark: u8) -> Option<(f64, usize)> {
    let first = *bytes.first()?;
    let sign = usize::from((first == b'-') | (first == b'+'));
    let (mut at, mut digits) = (sign, 0_u64);
    let mut take_digits = |at: &mut usize| {
        let from = *at;
        while let Some(digit) = bytes.get(*at).map(|byte| byte.wrapping_sub(b'0')).filter(|digit| *digit < 10) {
            digits = digits.wrapping_mul(10).wrapping_add(u64::from(digit));
            *at += 1;
        }
        *at - from
    };
    let whole = take_digits(&mut at);
    let mut decimals = 0;
    if bytes.get(at) == Some(&mark) {
        at += 1;
        decimals = take_digits(&mut at);
    }
    if !(1..POWERS_OF_TEN.len()).contains(&(whole + decimals)) || matches!(bytes.get(at), Some(b'e' | b'E')) {
        return parse_long(bytes, mark, sign + whole);
    }
    // Both terms are exact, so the quotient is correctly rounded.
    let magnitude = digits as i64 as f64 / POWERS_OF_TEN[decimals];
    Some((f64::from_bits(magnitude.to_bits() | (u64::from(first == b'-') << 63)), at))
}

/// A number with many digits or an exponent, whose whole part ends at `whole_end`.
fn parse_long(bytes: &[u8], mark: u8, whole_end: usize) -> Option<(f64, usize)> {
    let parsed = match bytes.get(whole_end) {
        Some(b'.') if mark != b'.' => return None,
        Some(b',') if mark == b',' => {
            let mut copy = *bytes.first_chunk::<32>()?;
            *copy.get_mut(whole_end)? = b'.';
            fast_float2::parse_partial::<f64, _>(&copy).ok().filter(|(_, length)| *length < copy.len())
        }
        _ => fast_float2::parse_partial(bytes).ok(),
    };
    parsed.filter(|(value, _)| value.is_finite())
}
