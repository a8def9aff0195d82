//! Constructors that keep an expression short.
//!
//! They apply identities such as ε + rr* = r* and rs + ts = (r+t)s. The result always has the same
//! language, but it need not be the shortest expression that has it.

use super::{Term, TermId, Terms};
use crate::error::Result;
use itertools::Itertools;

/// Longer terms are not compared with each other. This also bounds the recursion of factoring.
const MAX_COMPARED_LENGTH: usize = 120;
/// A union with more alternatives is not shortened, since each pair of them would be tried.
const MAX_ALTERNATIVES: usize = 16;

impl Terms {
    /// Returns r, if the term is r*.
    fn under_star(&self, id: TermId) -> Option<TermId> {
        match *self.get(id) {
            Term::Star(inner) => Some(inner),
            _ => None,
        }
    }

    /// Whether the form of the terms shows that each word of `id` is in `outer`. This looks further
    /// than equality only if `outer` is a star, and it may miss cases even then.
    fn is_within(&self, id: TermId, outer: TermId) -> bool {
        let Some(inner) = self.under_star(outer) else {
            return id == outer;
        };
        if self.length(id) > MAX_COMPARED_LENGTH {
            return id == outer;
        }
        if id == inner || matches!(self.get(inner), Term::Union(parts) if parts.contains(&id)) {
            return true;
        }
        match *self.get(id) {
            Term::Empty | Term::Epsilon => true,
            Term::Symbol(_) => false,
            Term::Union(ref parts) => parts.iter().all(|&part| self.is_within(part, outer)),
            Term::Concat(head, tail) => self.is_within(head, outer) && self.is_within(tail, outer),
            Term::Star(repeated) => self.is_within(repeated, outer),
        }
    }

    /// Returns r*, if the term is rr* or r*r.
    fn star_of_plus(&self, id: TermId) -> Option<TermId> {
        let factors = self.factors(id).collect_vec();
        if let [rest @ .., last] = &factors[..]
            && self.is_star_of(*last, rest)
        {
            return Some(*last);
        }
        if let [first, rest @ ..] = &factors[..]
            && self.is_star_of(*first, rest)
        {
            return Some(*first);
        }
        None
    }

    /// Whether the term is the star of the concatenation of these factors.
    fn is_star_of(&self, id: TermId, factors: &[TermId]) -> bool {
        self.under_star(id)
            .is_some_and(|inner| self.factors(inner).eq(factors.iter().copied()))
    }

    /// Makes a star. Under it, an alternative ε adds nothing, and r* and rr* add no more than r.
    pub fn tidy_star(&mut self, inner: TermId) -> Result<TermId> {
        let mut parts = Vec::new();
        for part in self.alternatives(inner) {
            if part != Self::EPSILON {
                let star = self.star_of_plus(part).unwrap_or(part);
                parts.push(self.under_star(star).unwrap_or(part));
            }
        }
        let union = self.union(&parts)?;
        self.star(union)
    }

    /// Makes a concatenation, without the factors that a star beside them absorbs.
    pub fn tidy_concat(&mut self, parts: &[TermId]) -> Result<TermId> {
        let mut kept: Vec<TermId> = Vec::new();
        for factor in parts.iter().flat_map(|&part| self.factors(part)) {
            while kept.last().is_some_and(|&last| self.absorbs(factor, last)) {
                kept.pop();
            }
            if !kept.last().is_some_and(|&last| self.absorbs(last, factor)) {
                kept.push(factor);
            }
        }
        self.concat(&kept)
    }

    /// Beside r*, a factor adds nothing if it is nullable and within r*.
    fn absorbs(&self, star: TermId, factor: TermId) -> bool {
        self.under_star(star).is_some() && self.is_nullable(factor) && self.is_within(factor, star)
    }

    /// Makes a union, and merges pairs of its alternatives for as long as any pair merges.
    pub fn tidy_union(&mut self, parts: &[TermId]) -> Result<TermId> {
        let mut parts = parts.to_vec();
        loop {
            let union = self.union(&parts)?;
            parts = self.alternatives(union);
            if parts.len() > MAX_ALTERNATIVES || !self.merge_first_pair(&mut parts)? {
                return self.union(&parts);
            }
        }
    }

    /// Replaces the first two alternatives that merge by one term. Returns whether any did.
    fn merge_first_pair(&mut self, parts: &mut Vec<TermId>) -> Result<bool> {
        for (i, j) in (0..parts.len()).tuple_combinations() {
            if let Some(merged) = self.merge(parts[i], parts[j])? {
                parts[i] = merged;
                parts.remove(j);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Looks for a shorter way to write a + b. `a` has the smaller id, so only it can be ε.
    fn merge(&mut self, a: TermId, b: TermId) -> Result<Option<TermId>> {
        let length = self.length(a) + self.length(b);
        if length > 2 * MAX_COMPARED_LENGTH {
            return Ok(None);
        }
        self.spend(length)?;
        let merged = if a == Self::EPSILON && self.is_nullable(b) {
            Some(b)
        } else if a == Self::EPSILON {
            self.star_of_plus(b)
        } else if self.is_within(a, b) {
            Some(b)
        } else if self.is_within(b, a) {
            Some(a)
        } else {
            let factored = self.factor_out(a, b)?;
            factored.filter(|&term| self.length(term) <= length)
        };
        Ok(merged)
    }

    /// Writes prs + pts as p(r+t)s, if the two terms share a prefix p or a suffix s.
    fn factor_out(&mut self, a: TermId, b: TermId) -> Result<Option<TermId>> {
        let left = self.factors(a).collect_vec();
        let right = self.factors(b).collect_vec();
        let prefix_length = common_length(left.iter(), right.iter());
        let (prefix, left) = left.split_at(prefix_length);
        let right = &right[prefix_length..];
        let suffix_length = common_length(left.iter().rev(), right.iter().rev());
        let (left, suffix) = left.split_at(left.len() - suffix_length);
        let right = &right[..right.len() - suffix_length];
        if prefix.is_empty() && suffix.is_empty() {
            return Ok(None);
        }
        let middles = [self.concat(left)?, self.concat(right)?];
        let middle = self.tidy_union(&middles)?;
        let factored = self.tidy_concat(&[prefix, &[middle], suffix].concat())?;
        Ok(Some(factored))
    }
}

/// Counts the items at the start of two sequences that are equal.
fn common_length<T: PartialEq>(a: impl Iterator<Item = T>, b: impl Iterator<Item = T>) -> usize {
    a.zip(b).take_while(|(x, y)| x == y).count()
}
