//! One step, laid out and ready to draw.

use std::rc::Rc;

use serde::Serialize;

use super::Lesson;
use super::figures::Figure;
use super::form::Form;
use super::sentence::{Sentence, StateName};
use super::sheet::Sheet;
use crate::diagnostic::Diagnostic;
use crate::drawing::{self, Diagram, Highlights};
use crate::formats::{Format, Written};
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
        let scene = self.scene(step);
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
        traps: traps.into_iter().map(|state| sheet.name(state)).collect(),
    }
}
