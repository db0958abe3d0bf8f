//! DOT's statements as nodes and edges, with the attributes that bear on an automaton.

use std::collections::HashMap;

use super::tokens::{self, Token, value};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::Session;
use crate::limits::{self, grouped};

/// Other attributes are dropped.
const KEYS: [&str; 13] = [
    "label",
    "xlabel",
    "taillabel",
    "headlabel",
    "shape",
    "style",
    "peripheries",
    "root",
    "width",
    "height",
    "pos",
    "dir",
    "texlbl",
];
/// Any value but a label is short. Without this, one long default would be read again for every node.
const LONGEST_SETTING: usize = 200;

#[derive(Clone, Copy, Default)]
pub struct Attributes<'a>([Option<&'a str>; KEYS.len()]);

impl<'a> Attributes<'a> {
    /// As it is written.
    pub fn source(&self, key: &str) -> Option<&'a str> {
        self.0[KEYS.iter().position(|known| *known == key)?]
    }

    /// In lower case, and empty if it is not set.
    pub fn setting(&self, key: &str) -> String {
        self.source(key)
            .filter(|source| source.len() < LONGEST_SETTING)
            .map(value)
            .unwrap_or_default()
            .trim()
            .to_lowercase()
    }

    fn overlay(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own = other.or(*own));
    }
}

pub struct Node<'a> {
    pub id: String,
    pub attributes: Attributes<'a>,
}

pub struct Edge {
    pub from: u32,
    pub to: u32,
    /// An index into `Graph::statements`.
    pub statement: u32,
}

#[derive(Default)]
pub struct Graph<'a> {
    pub nodes: Vec<Node<'a>>,
    pub edges: Vec<Edge>,
    /// Each edge statement's arrow, for pointing at, and its attributes.
    pub statements: Vec<(&'a str, Attributes<'a>)>,
}

/// The graph's body or a subgraph's, while it is being read.
#[derive(Default)]
struct Scope<'a> {
    node_defaults: Attributes<'a>,
    edge_defaults: Attributes<'a>,
    /// Where its nodes begin in `Parser::mentions`.
    first_mention: usize,
    /// The statement so far: each operand as a range of mentions.
    operands: Vec<std::ops::Range<usize>>,
    arrow: Option<&'a str>,
    has_subgraph: bool,
}

struct Parser<'s, 'a> {
    session: &'s Session<'a>,
    token: Token<'a>,
    rest: &'a str,
    graph: Graph<'a>,
    ids: HashMap<String, u32>,
    mentions: Vec<u32>,
    scope: Scope<'a>,
    outer: Vec<Scope<'a>>,
}

/// `body` follows the graph's opening brace. Gives the text after its closing one too.
pub fn parse<'a>(session: &Session<'a>, body: &'a str) -> Result<(Graph<'a>, &'a str), Diagnostic> {
    let (token, rest) = tokens::next(body);
    let (graph, ids, scope) = Default::default();
    let mut parser = Parser { session, token, rest, graph, ids, mentions: Vec::new(), scope, outer: Vec::new() };
    while !(parser.token == Token::Sign("}") && parser.outer.is_empty() && parser.scope.operands.is_empty()) {
        parser.step()?;
    }
    Ok((parser.graph, parser.rest))
}

impl<'a> Parser<'_, 'a> {
    fn advance(&mut self) -> &'a str {
        let source = self.token.source();
        (self.token, self.rest) = tokens::next(self.rest);
        source
    }

    fn take(&mut self, sign: &str) -> bool {
        let is_there = self.token == Token::Sign(sign);
        if is_there {
            self.advance();
        }
        is_there
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let (message, help) = match self.token {
            Token::End(_) => (
                format!("the graph stops where {what} should come"),
                "check that the file is whole, and its braces match",
            ),
            Token::Unclosed(opener) => (format!("this {opener} is never closed"), "close it"),
            token => (
                format!("“{}” stands where {what} should", excerpt(token.source())),
                "put names and labels with signs in them in double quotes",
            ),
        };
        self.session.error(self.token.source(), message, help)
    }

    fn id(&mut self, what: &str) -> Result<&'a str, Diagnostic> {
        if matches!(self.token, Token::Id(_)) { Ok(self.advance()) } else { Err(self.expected(what)) }
    }

    /// Reads up to the end of the next operand, or a whole statement that has none.
    fn step(&mut self) -> Result<(), Diagnostic> {
        let is_between_statements = self.scope.operands.is_empty();
        if self.token == Token::Sign("{") || self.token.is_keyword("subgraph") {
            return self.open_subgraph();
        }
        if is_between_statements && (self.take(";") || self.take(",")) {
            return Ok(());
        }
        if is_between_statements && self.take("}") {
            let inner = std::mem::replace(&mut self.scope, self.outer.pop().unwrap_or_default());
            self.scope.has_subgraph = true;
            return self.end_operand(inner.first_mention);
        }
        if let Some(keyword) = ["node", "edge", "graph"]
            .into_iter()
            .find(|keyword| is_between_statements && self.token.is_keyword(keyword))
        {
            self.advance();
            let attributes = self.attributes()?;
            match keyword {
                "node" => self.scope.node_defaults.overlay(&attributes),
                "edge" => self.scope.edge_defaults.overlay(&attributes),
                _ => {}
            }
            return Ok(());
        }
        let (first, mut id) = (self.mentions.len(), self.id("a node")?);
        if is_between_statements && self.take("=") {
            return self.id("a value").map(drop);
        }
        loop {
            self.mention(id)?;
            while self.take(":") {
                self.id("a port")?;
            }
            if !(self.take(",") && matches!(self.token, Token::Id(_))) {
                return self.end_operand(first);
            }
            id = self.advance();
        }
    }

    fn open_subgraph(&mut self) -> Result<(), Diagnostic> {
        if self.outer.len() >= limits::NESTING {
            return Err(self.session.too_deep(self.token.source()));
        }
        for _ in 0..2 {
            if matches!(self.token, Token::Id(_)) {
                self.advance();
            }
        }
        if !self.take("{") {
            return Err(self.expected("{"));
        }
        let Scope { node_defaults, edge_defaults, .. } = self.scope;
        let inner = Scope { node_defaults, edge_defaults, first_mention: self.mentions.len(), ..Scope::default() };
        self.outer.push(std::mem::replace(&mut self.scope, inner));
        Ok(())
    }

    /// Defaults apply only to nodes that are first seen after them.
    fn mention(&mut self, source: &'a str) -> Result<(), Diagnostic> {
        let Graph { nodes, .. } = &mut self.graph;
        if nodes.len() >= limits::DOT_NODES {
            return Err(Diagnostic::new(format!(
                "the graph is past the limit of {} nodes",
                grouped(limits::DOT_NODES)
            )));
        }
        let node = *self.ids.entry(value(source)).or_insert_with_key(|id| {
            nodes.push(Node { id: id.clone(), attributes: self.scope.node_defaults });
            nodes.len() as u32 - 1
        });
        self.mentions.push(node);
        Ok(())
    }

    fn end_operand(&mut self, first_mention: usize) -> Result<(), Diagnostic> {
        self.scope.operands.push(first_mention..self.mentions.len());
        if self.token == Token::Sign("--") {
            return Err(self.session.error(self.token.source(), "this edge has no direction", "write ->"));
        }
        if self.token == Token::Sign("->") {
            self.scope.arrow = Some(self.advance());
            return Ok(());
        }
        let (own, operands) = (self.attributes()?, std::mem::take(&mut self.scope.operands));
        let has_subgraph = std::mem::take(&mut self.scope.has_subgraph);
        let Some(arrow) = self.scope.arrow.take() else {
            let nodes = &self.mentions[if has_subgraph { 0..0 } else { operands[0].clone() }];
            nodes.iter().for_each(|&node| self.graph.nodes[node as usize].attributes.overlay(&own));
            return Ok(());
        };
        let (mut attributes, statement) = (self.scope.edge_defaults, self.graph.statements.len() as u32);
        attributes.overlay(&own);
        self.graph.statements.push((arrow, attributes));
        for pair in operands.windows(2).filter(|pair| !pair[1].is_empty()) {
            if pair[0].len().saturating_mul(pair[1].len()) > limits::DOT_EDGES - self.graph.edges.len() {
                return Err(Diagnostic::new(format!(
                    "the graph is past the limit of {} edges",
                    grouped(limits::DOT_EDGES)
                )));
            }
            for &from in &self.mentions[pair[0].clone()] {
                self.graph.edges.extend(self.mentions[pair[1].clone()].iter().map(|&to| Edge { from, to, statement }));
            }
        }
        Ok(())
    }

    fn attributes(&mut self) -> Result<Attributes<'a>, Diagnostic> {
        let mut attributes = Attributes::default();
        while self.take("[") {
            while !self.take("]") {
                let key = value(self.id("an attribute or ]")?);
                let setting = if self.take("=") { self.id("a value")? } else { "true" };
                if let Some(index) = KEYS.iter().position(|known| *known == key) {
                    attributes.0[index] = Some(setting);
                }
                _ = self.take(",") || self.take(";");
            }
        }
        Ok(attributes)
    }
}
