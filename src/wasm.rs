//! The JavaScript boundary. It converts values and reads the clock; all logic lives behind it.

use crate::board::practice::Move;
use crate::board::{Room, Source, Span};
use crate::session::Session;
use crate::{Command, Locale, Options, lang};
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Returned = Result<JsValue, JsError>;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;

    #[wasm_bindgen(js_namespace = JSON, js_name = parse)]
    fn parse_json(text: &str) -> JsValue;
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> Returned {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}

fn options_from(options: JsValue) -> Result<Options, JsError> {
    Ok(serde_wasm_bindgen::from_value::<Option<Options>>(options)?.unwrap_or_default())
}

/// Reads an argument that names one of an enum's variants.
#[cfg(not(feature = "lean"))]
fn variant<T: serde::de::DeserializeOwned>(what: &str, name: JsValue) -> Result<T, JsError> {
    use serde::de::{IntoDeserializer, value::Error};
    let name =
        name.as_string().ok_or_else(|| JsError::new(&format!("the {what} must be a string")))?;
    T::deserialize(name.into_deserializer())
        .map_err(|error: Error| JsError::new(&error.to_string().replacen("variant", what, 1)))
}

/// Carries out a command of the command line, and returns the same JSON report.
#[cfg(not(feature = "lean"))]
#[wasm_bindgen(unchecked_return_type = "JsonReport")]
pub fn execute(
    #[wasm_bindgen(unchecked_param_type = "Command")] command: JsValue,
    source: &str,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Returned {
    let command: Command = variant("command", command)?;
    let report = crate::execute(command, source, &options_from(options)?)?;
    // Building the object field by field would lose a variable named `__proto__`.
    Ok(parse_json(&report.render(crate::Format::Json)))
}

/// Carries out a command, and writes its report as `--format` does.
#[cfg(not(feature = "lean"))]
#[wasm_bindgen(
    js_name = exportAs,
    unchecked_return_type = "{ document: string; status: Status; diagnostics: Diagnostic[] }"
)]
pub fn export_as(
    #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Command")] command: JsValue,
    source: &str,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Returned {
    #[derive(Serialize)]
    struct Exported {
        document: String,
        status: crate::board::Status,
        diagnostics: Vec<crate::board::Diagnostic>,
    }
    let format = variant("format", format)?;
    let report = crate::execute(variant("command", command)?, source, &options_from(options)?)?;
    let (document, status) = (report.render(format), report.status());
    to_js(&Exported { document, status, diagnostics: report.diagnostics })
}

/// The page's own handle on one program. It is not part of the JavaScript API.
/// `room` is roughly how many nodes of a term are printed before the rest is elided.
/// @internal
#[wasm_bindgen]
pub struct PageSession(Session);

#[wasm_bindgen]
impl PageSession {
    /// The first language is the default.
    #[wasm_bindgen(unchecked_return_type = "LanguageInfo[]")]
    pub fn languages(#[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
        let locale: Locale = serde_wasm_bindgen::from_value(locale)?;
        to_js(&lang::LANGUAGES.iter().map(|language| language.describe(locale)).collect::<Vec<_>>())
    }

    /// Whether the lean module can open this program.
    #[wasm_bindgen(js_name = isLeanEnough)]
    pub fn is_lean_enough(
        source: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    ) -> Result<bool, JsError> {
        Ok(lang::chosen(&options_from(options)?)?.is_lean_enough(&Source::new(source)))
    }

    /// Throws on an unknown language, setting or choice.
    #[wasm_bindgen(constructor)]
    pub fn new(
        source: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    ) -> Result<PageSession, JsError> {
        Ok(PageSession(Session::open(source, &options_from(options)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Analysis")]
    pub fn analysis(&self) -> Returned {
        to_js(&self.0.analysis(Room::VERDICT))
    }

    #[wasm_bindgen(unchecked_return_type = "Analysis")]
    pub fn reanalysis(&self, room: Option<usize>) -> Returned {
        to_js(&self.0.reanalysis(room.map_or(Room::VERDICT, Room)))
    }

    #[wasm_bindgen(unchecked_return_type = "Excerpt | undefined")]
    pub fn excerpt(&mut self, view: &str, from: Option<usize>, room: usize) -> Returned {
        to_js(&self.0.excerpt(view, from, Room(room)))
    }

    #[wasm_bindgen(unchecked_return_type = "Hover | undefined")]
    pub fn hover(&self, offset: u32) -> Returned {
        to_js(&self.0.hover(offset))
    }

    #[wasm_bindgen(js_name = namesInScope, unchecked_return_type = "Completion[]")]
    pub fn names_in_scope(&self, offset: u32) -> Returned {
        to_js(&self.0.names_in_scope(offset))
    }

    #[wasm_bindgen(unchecked_return_type = "Section[]")]
    pub fn sections(&self, view: &str, room: usize) -> Returned {
        to_js(&self.0.sections(view, Room(room)))
    }

    /// Moves towards step `target`, which may be `Infinity`, for about `milliseconds`.
    #[wasm_bindgen(unchecked_return_type = "Progress | undefined")]
    pub fn seek(&mut self, view: &str, target: f64, milliseconds: f64) -> Returned {
        let deadline = now() + milliseconds;
        to_js(&self.0.seek(view, target as u64, || now() < deadline))
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot | undefined")]
    pub fn snapshot(&mut self, view: &str, room: usize) -> Returned {
        to_js(&self.0.snapshot(view, Room(room)))
    }

    #[wasm_bindgen(unchecked_return_type = "Line[]")]
    pub fn history(&mut self, view: &str, from: f64, to: f64, room: usize) -> Returned {
        to_js(&self.0.history(view, from as u64, to as u64, Room(room)))
    }
}

/// The page fetches the whole module when it first needs one of these.
#[cfg(not(feature = "lean"))]
#[wasm_bindgen]
impl PageSession {
    /// The same arguments always give the same program.
    #[wasm_bindgen(unchecked_return_type = "Generated | undefined")]
    pub fn generate(
        mode: &str,
        topic: &str,
        difficulty: usize,
        seed: u32,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    ) -> Returned {
        let options = options_from(options)?;
        to_js(&lang::chosen(&options)?.generate(mode, topic, difficulty, seed, &options))
    }

    #[wasm_bindgen(unchecked_return_type = "Worksheet | undefined")]
    pub fn practise(
        &self,
        mode: &str,
        #[wasm_bindgen(unchecked_param_type = "Move[]")] moves: JsValue,
        room: usize,
    ) -> Returned {
        let moves: Vec<Move> = serde_wasm_bindgen::from_value(moves)?;
        to_js(&self.0.practise(mode, &moves, Room(room)))
    }

    /// Carries on for about `milliseconds`. It gives nothing while a declaration is faulty.
    #[wasm_bindgen(unchecked_return_type = "Findings | undefined")]
    pub fn test(&mut self, milliseconds: f64) -> Returned {
        let deadline = now() + milliseconds;
        to_js(&self.0.test(|| now() < deadline))
    }

    /// Like `seek`, for stepping over, stepping out and running to a line. Until it has arrived, ask
    /// again with the same destination.
    #[wasm_bindgen(unchecked_return_type = "Progress | undefined")]
    pub fn pursue(
        &mut self,
        view: &str,
        #[wasm_bindgen(unchecked_param_type = "Destination")] destination: JsValue,
        milliseconds: f64,
    ) -> Returned {
        let destination = serde_wasm_bindgen::from_value(destination)?;
        let deadline = now() + milliseconds;
        to_js(&self.0.pursue(view, destination, || now() < deadline))
    }

    /// One or more lines for the console, or nothing for the end of input. It takes no step.
    #[wasm_bindgen(js_name = giveInput)]
    pub fn give_input(&mut self, view: &str, input: Option<String>) {
        self.0.give_input(view, input.as_deref());
    }

    /// Goes back to step 0 and forgets the input.
    pub fn restart(&mut self, view: &str) {
        self.0.restart(view);
    }

    /// The innermost judgment about the source between two offsets, to give to `excerpt`.
    #[wasm_bindgen(js_name = judgmentAt)]
    pub fn judgment_at(&mut self, view: &str, from: u32, to: u32) -> Option<usize> {
        self.0.judgment_at(view, Span { from, to })
    }

    /// The part of a view's tree that concludes one judgment, as a whole document.
    #[wasm_bindgen(js_name = exportJudgment)]
    pub fn export_judgment(
        &mut self,
        view: &str,
        id: usize,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
    ) -> Result<Option<String>, JsError> {
        Ok(self.0.export_judgment(view, id, serde_wasm_bindgen::from_value(format)?))
    }

    /// A whole document, or nothing if the view has no such part.
    pub fn export(
        &mut self,
        view: &str,
        #[wasm_bindgen(unchecked_param_type = "Exported")] what: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
    ) -> Result<Option<String>, JsError> {
        let what = serde_wasm_bindgen::from_value(what)?;
        Ok(self.0.export(view, what, serde_wasm_bindgen::from_value(format)?))
    }
}
