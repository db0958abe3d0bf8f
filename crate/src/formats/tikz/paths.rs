//! One picture's nodes and the lines between them, read from its path commands.

use super::options::{Styles, Traits};
use super::scanner::Scanner;
use crate::diagnostic::Diagnostic;
use crate::limits;

pub struct Node<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub at: Option<&'a str>,
    pub traits: Traits<'a>,
}

#[derive(Clone, Copy)]
pub enum End<'a> {
    Named(&'a str),
    /// A plain coordinate.
    Elsewhere,
}

pub struct Link<'a> {
    pub from: End<'a>,
    pub to: End<'a>,
    pub labels: Vec<&'a str>,
    pub is_forward: bool,
    pub is_backward: bool,
}

pub struct Picture<'a> {
    /// Where it begins.
    pub source: &'a str,
    pub nodes: Vec<Node<'a>>,
    pub links: Vec<Link<'a>>,
    /// A `\foreach` that would have to be run to know the automaton.
    pub repeat: Option<&'a str>,
}

/// An `edge`, `to` or `--`, until the next one begins.
struct Stroke<'a> {
    from: End<'a>,
    to: Option<End<'a>>,
    /// After an `edge`, the path goes on from the same source.
    is_edge: bool,
    traits: Traits<'a>,
    labels: Vec<&'a str>,
}

impl<'a> Picture<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, nodes: Vec::new(), links: Vec::new(), repeat: None }
    }

    /// Reads up to the semicolon that ends a command.
    pub fn read_path(
        &mut self,
        scanner: &mut Scanner<'_, 'a>,
        styles: &mut Styles<'a>,
        mut traits: Traits<'a>,
        command: &str,
    ) -> Result<(), Diagnostic> {
        let (mut current, mut at, mut depth) = (End::Elsewhere, None, 0);
        let mut stroke: Option<Stroke> = None;
        let mut wants_node = matches!(command, "node" | "coordinate");
        while scanner.peek().is_some_and(|c| c != ';') && !scanner.rest.starts_with("\\end") {
            let is_open = stroke.as_ref().is_some_and(|stroke| stroke.to.is_none());
            if std::mem::take(&mut wants_node) || scanner.take("node") || scanner.take("coordinate") {
                let node = read_node(scanner, styles, traits.for_scope(), at)?;
                match &mut stroke {
                    Some(stroke)
                        if is_open || (stroke.labels.is_empty() && node.name.is_empty() && !node.traits.is_state) =>
                    {
                        stroke.labels.push(node.text)
                    }
                    _ if node.name.is_empty() && !node.traits.is_state => {}
                    _ => {
                        current = End::Named(node.name);
                        self.nodes.push(node);
                    }
                }
            } else if let Some(options) = scanner.group('[')? {
                let target = stroke.as_mut().filter(|_| is_open).map_or(&mut traits, |stroke| &mut stroke.traits);
                *target = styles.apply(*target, options);
            } else if scanner.take("controls") || scanner.take("and") {
                while scanner.take("+") {}
                scanner.group('(')?;
            } else if let Some(place) = scanner.group('(')?.map(str::trim) {
                let is_name = !place.contains([',', ':', '$', '[', '|']);
                let end = if place.is_empty() {
                    current
                } else if is_name {
                    End::Named(place)
                } else {
                    End::Elsewhere
                };
                match stroke.as_mut().filter(|_| is_open) {
                    Some(stroke) if stroke.is_edge => stroke.to = Some(end),
                    Some(stroke) => (stroke.to, current) = (Some(end), end),
                    None => {
                        self.finish(stroke.take());
                        (current, at) = (end, Some(place));
                    }
                }
            } else if let Some(operation) =
                ["edge", "to", "--", "-|", "|-", ".."].into_iter().find(|operation| scanner.take(operation))
            {
                match &mut stroke {
                    _ if operation == ".." && is_open => {}
                    // A line that passes through plain coordinates is still one line.
                    Some(Stroke { to: to @ Some(End::Elsewhere), is_edge: false, .. }) if operation != "edge" => {
                        *to = None
                    }
                    _ => {
                        let next = Stroke {
                            from: current,
                            to: None,
                            is_edge: operation == "edge",
                            traits,
                            labels: Vec::new(),
                        };
                        self.finish(stroke.replace(next));
                    }
                }
            } else {
                if scanner.rest.starts_with("\\foreach") || scanner.rest.starts_with("foreach") {
                    self.repeat = self.repeat.or(Some(&scanner.rest[..7]));
                }
                depth += isize::from(scanner.rest.starts_with('{')) - isize::from(scanner.rest.starts_with('}'));
                if depth > limits::NESTING as isize {
                    return Err(scanner.too_deep());
                }
                scanner.skip();
            }
        }
        self.finish(stroke);
        Ok(())
    }

    /// A line with no label and no arrowhead is only decoration, unless it is an `edge` between nodes.
    fn finish(&mut self, stroke: Option<Stroke<'a>>) {
        let Some(Stroke { from, to, is_edge, traits, mut labels }) = stroke else { return };
        let Some(to) = (if traits.is_loop { Some(from) } else { to }) else { return };
        labels.extend(traits.label);
        if labels.len() > 1 {
            labels.retain(|label| !label.trim().is_empty());
        }
        let (is_backward, has_head) = traits.heads.unwrap_or_default();
        let is_between_nodes = matches!((from, to), (End::Named(_), End::Named(_)));
        if is_backward || has_head || (is_between_nodes && (is_edge || !labels.is_empty())) {
            self.links.push(Link { from, to, labels, is_forward: has_head || !is_backward, is_backward });
        }
    }
}

/// Options, a name and a place may come in any order before the text.
fn read_node<'a>(
    scanner: &mut Scanner<'_, 'a>,
    styles: &mut Styles<'a>,
    traits: Traits<'a>,
    at: Option<&'a str>,
) -> Result<Node<'a>, Diagnostic> {
    let mut node = Node { name: "", text: "", at, traits };
    loop {
        if let Some(options) = scanner.group('[')? {
            node.traits = styles.apply(node.traits, options);
        } else if scanner.take("at") {
            node.at = scanner.group('(')?;
        } else if let Some(name) = if node.name.is_empty() { scanner.group('(')? } else { None } {
            node.name = name.trim();
        } else {
            node.text = scanner.group('{')?.unwrap_or_default();
            node.name = node.traits.name.unwrap_or(node.name);
            node.traits.is_state |= !node.name.is_empty() && styles.apply(Traits::default(), "every node").is_state;
            return Ok(node);
        }
    }
}
