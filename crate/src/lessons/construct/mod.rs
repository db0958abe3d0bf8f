//! The Construct lessons: to an automaton, between automata, and back to an expression.

mod combine;
mod determinize;
mod express;
mod language;

use std::rc::Rc;

use super::Lesson;
use super::chapter::Slides;
use super::chapters::moves::moves_scene;
use super::sentence::Sentence;
use super::sheet::Sheet;

impl Lesson {
    /// The last step of a lesson that builds an automaton.
    fn arrive_at(&mut self, lead: Sentence, summary: Sentence, result: Rc<Sheet>) {
        let scene = moves_scene(&result);
        self.add(Slides::one("Result", lead.then(summary.clone()), scene));
        self.conclude(summary);
        self.result = Some(result);
    }
}
