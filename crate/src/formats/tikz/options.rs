//! What a list of options in square brackets says about a node or an edge.

use std::collections::HashMap;

use super::positions::{Offset, length_pair};
use super::scanner::{significant, without_leading_comments};

/// A style that sets more than this is not worth reading again for each node.
const LONGEST_STYLE: usize = 2_000;
/// Styles may name each other, even in a circle. This bounds the work for one list.
const MOST_EXPANSIONS: usize = 16;

#[derive(Clone, Copy, Default)]
pub struct Traits<'a> {
    pub is_state: bool,
    pub is_initial: bool,
    pub is_accepting: bool,
    pub is_loop: bool,
    /// Whether there is an arrowhead at the start, and at the end.
    pub heads: Option<(bool, bool)>,
    /// From the `quotes` library.
    pub label: Option<&'a str>,
    pub name: Option<&'a str>,
    pub node_distance: Option<(f64, f64)>,
    pub is_on_grid: bool,
    pub offset: Option<Offset<'a>>,
    pub shift: (f64, f64),
}

impl Traits<'_> {
    /// What the paths and nodes inside a scope or a path inherit.
    pub fn for_scope(self) -> Self {
        Self { heads: self.heads, node_distance: self.node_distance, is_on_grid: self.is_on_grid, ..Self::default() }
    }
}

#[derive(Default)]
pub struct Styles<'a>(HashMap<&'a str, &'a str>);

/// Each option's key and value. Braces and quotes keep commas and equals signs in.
fn split(list: &str) -> Vec<(&str, &str)> {
    let (mut options, mut start, mut equals) = (Vec::new(), 0, None);
    let (mut depth, mut is_quoted) = (0usize, false);
    for (at, c) in significant(list).chain([(list.len(), ',')]) {
        match c {
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            '"' if depth == 0 => is_quoted = !is_quoted,
            '=' if depth == 0 && !is_quoted => equals = equals.or(Some(at)),
            ',' if depth == 0 && !is_quoted => {
                let (key, value) = equals
                    .take()
                    .map_or((&list[start..at], ""), |equals| (&list[start..equals], &list[equals + 1..at]));
                let key = without_leading_comments(key);
                let key = if key.starts_with('"') { key } else { key.split('%').next().unwrap_or(key) }.trim_end();
                let value = value.trim();
                options.push((key, value.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(value)));
                start = at + 1;
            }
            _ => {}
        }
    }
    options
}

impl<'a> Styles<'a> {
    pub fn define(&mut self, name: &'a str, options: &'a str) {
        if options.len() < LONGEST_STYLE {
            self.0.insert(name.trim(), options);
        }
    }

    pub fn apply(&mut self, mut traits: Traits<'a>, list: &'a str) -> Traits<'a> {
        let mut pending = split(list);
        pending.reverse();
        let mut expansions = 0;
        while let Some((key, value)) = pending.pop() {
            if let Some(name) = key.strip_suffix("/.style").or(key.strip_suffix("/.append style")) {
                self.define(name, value);
                continue;
            }
            set(&mut traits, key, value);
            if let Some(style) = self.0.get(key).filter(|_| expansions < MOST_EXPANSIONS) {
                pending.extend(split(style).into_iter().rev());
                expansions += 1;
            }
        }
        traits
    }
}

fn set<'a>(traits: &mut Traits<'a>, key: &'a str, value: &'a str) {
    let (first, more) = key.split_once(' ').unwrap_or((key, ""));
    let is_form = matches!(more, "" | "above" | "below" | "left" | "right") || more.starts_with("by ");
    let length = || length_pair(value).map_or(0.0, |(length, _)| length);
    match first {
        "state" | "circle" => traits.is_state = true,
        "initial" if is_form => (traits.is_state, traits.is_initial) = (true, true),
        "accepting" if is_form => (traits.is_state, traits.is_accepting) = (true, true),
        "double" if more.is_empty() => traits.is_accepting = true,
        "loop" => traits.is_loop = true,
        "name" => traits.name = Some(value),
        "node" if more.trim() == "distance" => traits.node_distance = length_pair(value),
        "on" if more == "grid" => traits.is_on_grid = value != "false",
        "xshift" => traits.shift.0 = length(),
        "yshift" => traits.shift.1 = length(),
        "above" | "below" | "left" | "right" => traits.offset = Offset::parse(key, value).or(traits.offset),
        _ if key.starts_with('"') => traits.label = key[1..].rsplit_once('"').map(|(label, _)| label),
        _ => {
            if let Some((before, after)) = if key == "arrows" { value } else { key }
                .split_once('-')
                .filter(|_| key == "arrows" || value.is_empty())
            {
                let is_head = |tip: &str| {
                    ["<", ">", "latex", "stealth", "to"].iter().any(|head| tip.to_lowercase().contains(head))
                };
                traits.heads = Some((is_head(before), is_head(after)))
                    .filter(|&(back, on)| back || on || key == "-")
                    .or(traits.heads);
            }
        }
    }
}
