//! The boundary to JavaScript. It converts and delegates; a failure is thrown as a `Diagnostic`.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::automaton::StateId;
use crate::editing::{Document, Draft, Edit};
use crate::lessons::{Notation, Outline};
use crate::operations::compare::state_named;
use crate::operations::theory::{Asked, Inquiry, Theory};
use crate::{CombineOptions, CompareOptions, Diagnostic, Lesson, MinimizeOptions, Operation, Reading, RegexAlgorithm};

type Reply = Result<JsValue, JsValue>;

impl From<Diagnostic> for JsValue {
    fn from(diagnostic: Diagnostic) -> Self {
        reply(&diagnostic).unwrap_or_else(|error| error)
    }
}

fn reply(value: &impl Serialize) -> Reply {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// By way of JSON, so that the module holds one deserializer and not two.
fn take<T: DeserializeOwned>(value: &JsValue) -> Result<T, JsValue> {
    let json = js_sys::JSON::stringify(value)?.as_string().unwrap_or_else(|| "null".into());
    serde_json::from_str(&json).map_err(|error| {
        Diagnostic::new(format!("the engine was asked for something that it does not know: {error}")).into()
    })
}

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

#[wasm_bindgen(unchecked_return_type = "Document")]
pub fn read(
    input: &[u8],
    #[wasm_bindgen(unchecked_param_type = "ReadOptions")] options: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Draft | undefined")] previous: &JsValue,
) -> Reply {
    reply(&Document::read(input, &take(options)?, take::<Option<Draft>>(previous)?.as_ref())?)
}

#[wasm_bindgen(unchecked_return_type = "Document")]
pub fn edit(
    #[wasm_bindgen(unchecked_param_type = "Draft")] draft: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edit[]")] edits: &JsValue,
    table: &str,
) -> Reply {
    reply(&take::<Draft>(draft)?.edited(&take::<Vec<Edit>>(edits)?)?.with_comments_of(table))
}

#[wasm_bindgen(unchecked_return_type = "Diagram")]
pub fn diagram(#[wasm_bindgen(unchecked_param_type = "Draft")] draft: &JsValue, empty_word: &str) -> Reply {
    reply(&take::<Draft>(draft)?.diagram(empty_word)?)
}

#[wasm_bindgen(unchecked_return_type = "Written")]
pub fn write(
    #[wasm_bindgen(unchecked_param_type = "Draft")] draft: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Format")] format: &JsValue,
) -> Reply {
    reply(&crate::write(&take::<Draft>(draft)?.automaton()?, take(format)?)?)
}

#[wasm_bindgen(js_name = findState)]
pub fn find_state(#[wasm_bindgen(unchecked_param_type = "Draft")] draft: &JsValue, name: &str) -> Result<u32, JsValue> {
    Ok(state_named(&take::<Draft>(draft)?.automaton()?, name)?.0)
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum Topic {
    Minimize { options: MinimizeOptions },
    Compare { second: Draft, options: CompareOptions },
    RegexToNfa,
    Subsets,
    Combine { operation: Operation, second: Option<Draft>, options: CombineOptions },
    ToRegex { algorithm: RegexAlgorithm, order: Vec<u32> },
    Language,
    CompareStates { states: (u32, u32), options: CompareOptions },
    Theory { theory: Theory, second: Option<Draft>, asked: Asked },
}

#[derive(Deserialize, Tsify)]
struct LessonRequest {
    /// None for the lessons that start from text.
    first: Option<Draft>,
    topic: Topic,
    notation: Notation,
}

#[wasm_bindgen]
pub struct OpenLesson(Lesson);

#[wasm_bindgen]
impl OpenLesson {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "LessonRequest")] request: &JsValue,
    ) -> Result<OpenLesson, JsValue> {
        let LessonRequest { first: draft, topic, notation } = take(request)?;
        if let Topic::Theory { theory, second, asked } = topic {
            let mut inquiry = Inquiry::new(theory, asked, None);
            for draft in draft.iter().chain(&second) {
                inquiry.add(Reading { automaton: draft.automaton()?, ..draft.reading()? });
            }
            return Ok(Self(inquiry.lesson_in(&notation)?));
        }
        let draft = draft.ok_or_else(|| Diagnostic::new("this lesson needs an automaton"))?;
        let first = draft.automaton()?;
        let lesson = match topic {
            Topic::Theory { .. } => unreachable!(),
            Topic::Minimize { options } => Lesson::minimize_in(&notation, &first, &options),
            Topic::RegexToNfa => Ok(Lesson::regex_to_nfa_in(&notation, &draft.reading()?)?),
            Topic::Subsets => Lesson::subsets_in(&notation, &first, None),
            Topic::Language => Lesson::language_in(&notation, &first, None),
            Topic::ToRegex { algorithm, order } => Lesson::to_regex_in(
                &notation,
                &first,
                Some(algorithm),
                &order.into_iter().map(StateId).collect::<Vec<_>>(),
            ),
            Topic::Combine { operation, second, options } => {
                let second = second.map(|second| second.automaton()).transpose()?;
                Ok(Lesson::combine_in(
                    &notation,
                    operation,
                    &std::iter::once(&first).chain(&second).collect::<Vec<_>>(),
                    &options,
                )?)
            }
            Topic::Compare { second, options } => Lesson::compare_in(&notation, &first, &second.automaton()?, &options),
            Topic::CompareStates { states: (p, q), .. } if p.max(q) as usize >= first.state_count() => {
                return Err(Diagnostic::new("choose two of the automaton's states").into());
            }
            Topic::CompareStates { states: (p, q), options } => {
                Lesson::compare_states_in(&notation, &first, (StateId(p), StateId(q)), &options)
            }
        };
        Ok(Self(lesson.map_err(Diagnostic::from)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Reply {
        reply(&Outline { has_automaton: self.0.has_result(), ..self.0.outline.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(&self, step: usize) -> Reply {
        reply(&self.0.frame(step))
    }

    pub fn detour(
        &self,
        step: usize,
        #[wasm_bindgen(unchecked_param_type = "Probe")] probe: &JsValue,
    ) -> Result<OpenLesson, JsValue> {
        Ok(Self(self.0.detour(step, &take(probe)?)?))
    }

    /// Whether each of the lesson's inputs accepts a typed word.
    #[wasm_bindgen(unchecked_return_type = "boolean[]")]
    pub fn verdicts(&self, word: &str) -> Reply {
        reply(&self.0.verdicts(word)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Written")]
    pub fn picture(&self, step: usize, #[wasm_bindgen(unchecked_param_type = "Format")] format: &JsValue) -> Reply {
        reply(&self.0.picture(step, take(format)?)?)
    }

    pub fn expression(&self) -> Option<String> {
        self.0.expression.clone()
    }

    #[wasm_bindgen(unchecked_return_type = "Draft | undefined")]
    pub fn result(&self) -> Reply {
        reply(&self.0.result().as_ref().map(Draft::of_file))
    }
}
