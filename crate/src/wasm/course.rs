//! Grading and random exercises, and what the npm package offers.

use wasm_bindgen::prelude::*;

use super::{Reply, reply, take};
use crate::editing::Draft;
use crate::operations::drills::random_automata;
use crate::operations::grade::Grader;
use crate::{Format, ReadOptions};

/// Each as a table.
#[wasm_bindgen(js_name = randomAutomata)]
pub fn random(
    #[wasm_bindgen(unchecked_param_type = "Drill")] drill: &JsValue,
    size: usize,
    rounds: usize,
    seed: u32,
) -> Result<Vec<String>, JsValue> {
    let automata = random_automata(take(drill)?, size, rounds, seed)?;
    automata.iter().map(|automaton| Ok(crate::write(automaton, Format::Table)?.text)).collect()
}

#[wasm_bindgen]
pub struct OpenGrader(Grader);

#[wasm_bindgen]
impl OpenGrader {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Draft")] reference: &JsValue) -> Result<OpenGrader, JsValue> {
        Ok(Self(Grader::new(&take::<Draft>(reference)?.automaton()?, None)?))
    }

    /// `problem` says why there is no content.
    pub fn add(&mut self, file: &str, content: &[u8], problem: Option<String>) {
        self.0.add(file, problem.map_or(Ok(content), Err), &ReadOptions::default());
    }

    /// The report as JSON and as CSV.
    pub fn report(&self) -> Vec<String> {
        let report = self.0.report();
        vec![serde_json::to_string(&report).unwrap_or_default(), report.csv()]
    }
}

#[wasm_bindgen(unchecked_return_type = "[string, number, number, string[][], string[]]")]
pub fn minimize(
    #[wasm_bindgen(unchecked_param_type = "Draft")] draft: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MinimizeOptions")] options: &JsValue,
) -> Reply {
    let minimized = crate::minimize(&take::<Draft>(draft)?.automaton()?, &take(options)?)?;
    let json = crate::formats::write_json(minimized.automaton());
    reply(&(
        json,
        minimized.minimal_states(),
        minimized.without_dead_state(),
        minimized.classes(),
        minimized.unreachable(),
    ))
}

#[wasm_bindgen(unchecked_return_type = "Witness | undefined")]
pub fn compare(
    #[wasm_bindgen(unchecked_param_type = "Draft")] first: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Draft")] second: &JsValue,
) -> Reply {
    let [first, second] = [take::<Draft>(first)?.automaton()?, take::<Draft>(second)?.automaton()?];
    reply(&crate::compare(&first, &second, &Default::default())?)
}
