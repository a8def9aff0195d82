//! Constructors that keep an expression short, by identities such as ε + rr* = r* and rs + ts = (r+t)s.

use super::{Term, TermId, Terms};
use crate::error::Result;
use itertools::Itertools;

/// Longer alternatives are not compared with each other. This also bounds the recursion of factoring.
const COMPARED: usize = 120;
const ALTERNATIVES: usize = 16;

impl Terms {
    fn starred(&self, id: TermId) -> Option<TermId> {
        if let Term::Star(inner) = *self.get(id) {
            Some(inner)
        } else {
            None
        }
    }

    /// Whether each word of `id` is plainly in `star`, which is r*. It may miss cases.
    fn is_within(&self, id: TermId, star: TermId) -> bool {
        let Some(inner) = self.starred(star).filter(|_| self.length(id) <= COMPARED) else {
            return id == star;
        };
        id == inner
            || matches!(self.get(inner), Term::Union(parts) if parts.contains(&id))
            || match self.get(id) {
                Term::Empty | Term::Epsilon => true,
                Term::Symbol(_) => false,
                Term::Union(parts) => parts.iter().all(|&part| self.is_within(part, star)),
                &Term::Concat(head, tail) => {
                    self.is_within(head, star) && self.is_within(tail, star)
                }
                &Term::Star(repeated) => self.is_within(repeated, star),
            }
    }

    /// r*, if the term is rr* or r*r.
    fn as_plus(&self, id: TermId) -> Option<TermId> {
        let factors = self.factors(id).collect_vec();
        let repeats = |(&star, rest): (&TermId, &[TermId])| {
            self.factors(self.starred(star)?)
                .eq(rest.iter().copied())
                .then_some(star)
        };
        factors
            .split_last()
            .and_then(repeats)
            .or_else(|| factors.split_first().and_then(repeats))
    }

    pub fn tidy_star(&mut self, inner: TermId) -> Result<TermId> {
        let parts = self
            .alternatives(inner)
            .into_iter()
            .filter(|&part| part != Self::EPSILON);
        let parts = parts
            .map(|part| {
                self.starred(self.as_plus(part).unwrap_or(part))
                    .unwrap_or(part)
            })
            .collect_vec();
        self.union(&parts).and_then(|inner| self.star(inner))
    }

    /// Beside r*, a factor that is nullable and within r* adds nothing.
    pub fn tidy_concat(&mut self, parts: &[TermId]) -> Result<TermId> {
        let mut factors: Vec<TermId> = Vec::new();
        for factor in parts.iter().flat_map(|&part| self.factors(part)) {
            let absorbs = |star: TermId, other: TermId| {
                self.starred(star).is_some()
                    && self.is_nullable(other)
                    && self.is_within(other, star)
            };
            while factors.pop_if(|&mut last| absorbs(factor, last)).is_some() {}
            if factors.last().is_none_or(|&last| !absorbs(last, factor)) {
                factors.push(factor);
            }
        }
        self.concat(&factors)
    }

    pub fn tidy_union(&mut self, parts: &[TermId]) -> Result<TermId> {
        let mut parts = self.union(parts).map(|union| self.alternatives(union))?;
        'again: while parts.len() <= ALTERNATIVES {
            for (i, j) in (0..parts.len()).tuple_combinations() {
                if let Some(merged) = self.merge(parts[i], parts[j])? {
                    parts[i] = merged;
                    parts.remove(j);
                    parts = self.union(&parts).map(|union| self.alternatives(union))?;
                    continue 'again;
                }
            }
            break;
        }
        self.union(&parts)
    }

    /// A shorter way to write a + b, if one is found. `a` has the smaller id.
    fn merge(&mut self, a: TermId, b: TermId) -> Result<Option<TermId>> {
        let length = self.length(a) + self.length(b);
        if length > 2 * COMPARED {
            return Ok(None);
        }
        self.spend(length)?;
        if a == Self::EPSILON {
            return Ok(if self.is_nullable(b) {
                Some(b)
            } else {
                self.as_plus(b)
            });
        } else if let Some((_, wider)) = [(a, b), (b, a)]
            .into_iter()
            .find(|&(part, star)| self.is_within(part, star))
        {
            return Ok(Some(wider));
        }
        let (left, right) = (self.factors(a).collect_vec(), self.factors(b).collect_vec());
        let prefix = left.iter().zip(&right).take_while(|(x, y)| x == y).count();
        let suffix = left[prefix..]
            .iter()
            .rev()
            .zip(right[prefix..].iter().rev())
            .take_while(|(x, y)| x == y)
            .count();
        if prefix + suffix == 0 {
            return Ok(None);
        }
        let middles = [
            self.concat(&left[prefix..left.len() - suffix])?,
            self.concat(&right[prefix..right.len() - suffix])?,
        ];
        let middle = self.tidy_union(&middles)?;
        let factored =
            self.tidy_concat(&[&left[..prefix], &[middle], &left[left.len() - suffix..]].concat())?;
        Ok((self.length(factored) <= length).then_some(factored))
    }
}
