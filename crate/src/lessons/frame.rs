//! One step, laid out and ready to draw.

use std::rc::Rc;

use serde::Serialize;

use super::chapters::moves::moves_at;
use super::figures::Figure;
use super::form::Form;
use super::scene::Scene;
use super::sentence::{Sentence, StateName};
use super::sheet::Sheet;
use super::{Lesson, Look, neighbourhood};
use crate::automaton::StateId;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::drawing::{self, Diagram, Highlights, Key, Tone};
use crate::formats::{Format, Written};
use crate::operations::compare::state_named;
use crate::operations::write::too_large_to_draw;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Panel {
    /// The same from step to step while the panel shows forms of one automaton.
    pub series: u32,
    pub title: String,
    pub state_count: usize,
    /// None when there is too much to draw.
    pub diagram: Option<Diagram>,
    /// Set when the diagram is only a neighbourhood: the states with a move that leads out of it.
    pub cut: Option<Vec<Key>>,
    /// Dead states, which the reader may hide.
    pub traps: Vec<StateName>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Frame {
    pub step: usize,
    pub sentence: Sentence,
    pub routine: bool,
    pub panels: Vec<Panel>,
    pub highlights: Highlights,
    pub figures: Vec<Figure>,
    pub form: Option<Form>,
}

impl Lesson {
    /// A step past the end gives the last one.
    pub(crate) fn frame(&self, step: usize) -> Frame {
        let step = step.min(self.step_count() - 1);
        self.frame_of(step, self.scene(step))
    }

    /// The same for a reader, who gets a part of whatever is too large, and can look round in it.
    pub(crate) fn frame_for(&self, step: usize, look: &Look) -> Frame {
        let step = step.min(self.step_count() - 1);
        let scene = self.scene(step);
        let (sheets, progress, of_interest) =
            (scene.sheets.clone(), scene.progress.clone(), neighbourhood::keys_of_interest(&scene));
        let mut frame = self.frame_of(step, scene);
        let mut turned = Vec::new();
        for (index, (sheet, panel)) in sheets.iter().zip(&mut frame.panels).enumerate() {
            let chosen = look.around.iter().rev().find_map(|&key| Some((key, sheet.state_of(key)?)));
            if panel.diagram.is_none() {
                let keys = chosen.map_or(of_interest.clone(), |(key, _)| vec![key]);
                let part = neighbourhood::around(sheet, &keys, progress.as_ref().filter(|_| index + 1 == sheets.len()));
                (panel.diagram, panel.cut) = part.map(|part| (part.diagram, part.cut)).unzip();
            }
            if let Some((key, state)) = chosen {
                frame.highlights.states.insert(0, (key, Tone::Focus));
                turned.push(moves_at(sheet, (state.index(), 0), Some(state)));
            }
        }
        let (chapter, within) = self.locate(step);
        for (title, spot) in &look.turned {
            let candidates =
                sheets.iter().map(|sheet| moves_at(sheet, *spot, None)).chain(chapter.turned(within, *spot));
            turned.extend(candidates.filter(|figure| figure.title == *title));
        }
        for figure in turned {
            if let Some(own) = frame.figures.iter_mut().find(|own| own.title == figure.title) {
                *own = figure;
            }
        }
        frame
    }

    /// The state with a name in one of a step's automata, or else the first whose name lists it, as {A,B} does.
    pub(crate) fn find(&self, step: usize, series: u32, name: &str) -> Result<Key, Diagnostic> {
        let Scene { sheets, progress, .. } = self.scene(step);
        let sheet = sheets.iter().find(|sheet| sheet.series == series);
        let sheet = sheet.ok_or_else(|| Diagnostic::new("this step does not show that automaton"))?;
        let (automaton, name) = (&sheet.automaton, name.trim());
        let lists = |state: &StateId| automaton.name(*state).split(['{', '}', '[', ']', ',']).any(|part| part == name);
        let state = state_named(automaton, name).or_else(|error| automaton.nfa.states().find(lists).ok_or(error))?;
        let progress = progress.filter(|_| sheets.last().is_some_and(|last| last.series == series));
        if sheet.left_out.contains(&state) || progress.is_some_and(|built| !built.states.contains(&sheet.key(state))) {
            return Err(Diagnostic::new(format!("“{}” is not there at this step", excerpt(name))));
        }
        Ok(sheet.key(state))
    }

    fn frame_of(&self, step: usize, scene: Scene) -> Frame {
        let mut panels: Vec<Panel> = scene.sheets.iter().map(panel).collect();
        if let Some((progress, diagram)) =
            scene.progress.zip(panels.last_mut().and_then(|panel| panel.diagram.as_mut()))
        {
            diagram.states.retain(|state| progress.states.contains(&state.key));
            diagram.edges.retain(|edge| progress.edges.contains(&(edge.from, edge.to)));
        }
        let (routine, highlights, figures) = (scene.routine, scene.highlights, scene.figures);
        Frame { step, sentence: self.spans(step), routine, panels, highlights, figures, form: scene.form }
    }

    /// The diagrams of a step, with its colours, as SVG or else as TikZ.
    pub(crate) fn picture(&self, step: usize, format: Format) -> Result<Written, Diagnostic> {
        let frame = self.frame(step);
        let diagrams: Option<Vec<&Diagram>> = frame.panels.iter().map(|panel| panel.diagram.as_ref()).collect();
        let diagrams = diagrams.ok_or_else(too_large_to_draw)?;
        if diagrams.is_empty() {
            return Err(Diagnostic::new("this step has no diagram").with_help("go to a step that has one"));
        }
        Ok(match format {
            Format::Svg => drawing::svg(&diagrams, &frame.highlights).into(),
            _ => drawing::tikz(&diagrams, &frame.highlights),
        })
    }
}

fn panel(sheet: &Rc<Sheet>) -> Panel {
    let diagram = sheet.diagram().map(|diagram| Diagram::clone(&diagram));
    let traps = if diagram.is_some() { sheet.traps() } else { Vec::new() };
    Panel {
        series: sheet.series,
        title: sheet.title.clone(),
        state_count: sheet.automaton.state_count() - sheet.left_out.len(),
        diagram,
        cut: None,
        traps: traps.into_iter().map(|state| sheet.name(state)).collect(),
    }
}
