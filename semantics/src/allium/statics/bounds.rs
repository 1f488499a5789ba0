//! The options of an Int, Char or Dec kind.

/// A number that can end a range.
pub trait Bound: Copy + PartialOrd + Default {
    /// Whether a range that starts at `next` leaves no gap after one that ends at `self`.
    fn touches(self, next: Self) -> bool;
}

impl Bound for i64 {
    fn touches(self, next: Self) -> bool {
        next <= self.saturating_add(1)
    }
}

impl Bound for f64 {
    fn touches(self, next: Self) -> bool {
        next <= self
    }
}

/// A union of closed ranges that is not empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds<T> {
    runs: Vec<(T, T)>,
    first: T,
}

impl<T: Bound> Bounds<T> {
    /// Everything from `low` to `high`, which must be in order.
    pub fn between(low: T, high: T) -> Self {
        Self { runs: vec![(low, high)], first: low }
    }

    /// The union of some ranges, unless there is none or one is reversed.
    pub fn new(mut ranges: Vec<(T, T)>) -> Option<Self> {
        let first = ranges.first().filter(|_| ranges.iter().all(|(low, high)| low <= high))?.0;
        ranges
            .sort_by(|one, other| one.0.partial_cmp(&other.0).unwrap_or(std::cmp::Ordering::Equal));
        ranges.dedup_by(|next, run| {
            let is_joined = run.1.touches(next.0);
            if is_joined && next.1 > run.1 {
                run.1 = next.1;
            }
            is_joined
        });
        Some(Self { runs: ranges, first })
    }

    /// The maximal ranges, in ascending order.
    pub fn runs(&self) -> &[(T, T)] {
        &self.runs
    }

    /// The least and the greatest option.
    pub fn hull(&self) -> (T, T) {
        (self.runs[0].0, self.runs[self.runs.len() - 1].1)
    }

    /// The maximal range that holds `value`.
    #[inline]
    pub fn run_of(&self, value: T) -> Option<(T, T)> {
        let run = self.runs.get(self.runs.partition_point(|run| run.1 < value));
        run.copied().filter(|run| run.0 <= value)
    }

    /// Whether `value` is an option.
    #[inline]
    pub fn contains(&self, value: T) -> bool {
        self.run_of(value).is_some()
    }

    /// Whether every option of `other` is one of these.
    pub fn includes(&self, other: &Self) -> bool {
        other.runs.iter().all(|&(low, high)| self.run_of(low).is_some_and(|run| high <= run.1))
    }

    /// Zero if it is an option, and else the first literal of the definition.
    pub fn default_value(&self) -> T {
        if self.contains(T::default()) { T::default() } else { self.first }
    }

    /// The ranges as a definition would write them.
    pub fn describe(&self, show: impl Fn(T) -> String) -> String {
        let range = |&(low, high): &(T, T)| match low == high {
            true => show(low),
            false => format!("{} to {}", show(low), show(high)),
        };
        self.runs.iter().map(range).collect::<Vec<_>>().join(" or ")
    }
}

impl Bounds<i64> {
    /// The number of options.
    pub fn options(&self) -> u128 {
        self.runs.iter().map(|&(low, high)| u128::from(high.abs_diff(low)) + 1).sum()
    }
}
