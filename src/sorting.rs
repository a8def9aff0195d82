//! Stable sorting outside the hot loops. The standard sort is compiled anew for each type and closure,
//! which came to a twentieth of the page's code. Here all callers share one copy, which sorts places.

use std::cmp::Ordering;
use std::vec::IntoIter;

fn places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}

pub trait Ordered: Iterator + Sized {
    fn ordered_by(
        self,
        compare: impl Fn(&Self::Item, &Self::Item) -> Ordering,
    ) -> IntoIter<Self::Item> {
        let mut items: Vec<_> = self.collect();
        let mut pending = places(items.len(), &|a, b| compare(&items[a], &items[b]));
        // Each cycle of the permutation is followed once.
        for start in 0..items.len() {
            let mut at = start;
            while let from = std::mem::replace(&mut pending[at], at)
                && from != start
                && from != at
            {
                items.swap(at, from);
                at = from;
            }
        }
        items.into_iter()
    }

    fn ordered_by_key<K: Ord>(self, key: impl Fn(&Self::Item) -> K) -> IntoIter<Self::Item> {
        self.ordered_by(|a, b| key(a).cmp(&key(b)))
    }

    fn ordered(self) -> IntoIter<Self::Item>
    where
        Self::Item: Ord,
    {
        self.ordered_by(Ord::cmp)
    }
}

impl<I: Iterator> Ordered for I {}

#[test]
fn it_agrees_with_the_standard_sort() {
    for mut rng in crate::testing::seeds(200) {
        let mut items: Vec<(u8, usize)> = (0..rng.usize(..30))
            .map(|place| (rng.u8(..8), place))
            .collect();
        let ordered: Vec<_> = items
            .iter()
            .copied()
            .ordered_by_key(|item| item.0)
            .collect();
        items.sort_by_key(|item| item.0);
        assert_eq!(ordered, items);
    }
}
