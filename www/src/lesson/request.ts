// From the element's attributes to what the engine is asked for.
import type { Choices } from "../common/controls.ts";
import { ask } from "../engine/client.ts";
import { Failure } from "../engine/failure.ts";
import type {
  CompareAlgorithm,
  DeadState,
  Diagnostic,
  Draft,
  LessonRequest,
  MinimizeAlgorithm,
  Topic,
  Variant,
} from "../engine/types.ts";

export type LessonName = "minimize" | "compare";

export const LESSONS: Choices<LessonName> = [
  ["minimize", "Minimize"],
  ["compare", "Compare"],
];
const MINIMIZERS: Choices<MinimizeAlgorithm> = [
  ["table", "Table filling"],
  ["moore", "Moore"],
  ["hopcroft", "Hopcroft"],
];
const COMPARERS: Choices<CompareAlgorithm> = [
  ["hopcroft-karp", "Hopcroft–Karp"],
  ["table", "Table filling"],
];
export const VARIANTS: Choices<Variant> = [
  ["in-place", "Marks count at once"],
  ["by-length", "Marks count from the next round"],
  ["lists", "Cells keep waiting lists"],
];
export const DEAD_STATES: Choices<DeadState> = [
  ["auto", "As in the input"],
  ["keep", "Keep it"],
  ["drop", "Leave it out"],
];

/** The automata of a lesson, once they are read. */
export interface Inputs {
  first: Draft;
  second?: Draft;
  states?: [number, number];
}

export interface Settings {
  lesson: string | null;
  algorithm: string | null;
  variant: string | null;
  deadState: string | null;
  keepUnreachable: boolean;
  hideDead: boolean;
  emptyWord: string | null;
}

export interface Sources {
  lesson: string | null;
  text: string;
  src: string | null;
  regex: string | null;
  second: string | null;
  secondRegex: string | null;
  secondSrc: string | null;
  firstState: string | null;
  secondState: string | null;
}

export function algorithmsOf(lesson: string | null): Choices<string> {
  return lesson === "compare" ? COMPARERS : MINIMIZERS;
}

/** A missing attribute takes the first choice. */
function chosen<Value extends string>(attribute: string, value: string | null, choices: Choices<Value>): Value {
  const found = choices.find(([choice]) => !value || choice === value);
  if (found) return found[0];
  throw Failure.of(
    `${attribute}="${value}" is not known`,
    `choose from ${choices.map(([choice]) => choice).join(", ")}`,
  );
}

function topicOf(settings: Settings, { second, states }: Inputs): Topic {
  const variant = chosen("variant", settings.variant, VARIANTS);
  if (chosen("lesson", settings.lesson, LESSONS) === "minimize") {
    const algorithm = chosen("algorithm", settings.algorithm, MINIMIZERS);
    const deadState = chosen("dead-state", settings.deadState, DEAD_STATES);
    return { minimize: { options: { algorithm, variant, deadState, keepUnreachable: settings.keepUnreachable } } };
  }
  const options = { algorithm: chosen("algorithm", settings.algorithm, COMPARERS), variant };
  if (states) return { compareStates: { states, options } };
  if (second) return { compare: { second, options } };
  throw Failure.of(
    "there is nothing to compare the automaton with",
    "set second, second-src or second-regex, or first-state and second-state",
  );
}

export function requestOf(settings: Settings, inputs: Inputs): LessonRequest {
  const notation = { emptyWord: settings.emptyWord || "ε", hideDead: settings.hideDead };
  return { first: inputs.first, topic: topicOf(settings, inputs), notation };
}

async function download(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch(() => signal.throwIfAborted());
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  const help = response
    ? "check its address"
    : "a page opened from disk cannot load files, so put the automaton inside the element";
  throw Failure.of(`the file ${url} could not be loaded${response ? ` (status ${response.status})` : ""}`, help);
}

export async function readInputs(
  sources: Sources,
  signal: AbortSignal,
): Promise<{ inputs: Inputs; warnings: Diagnostic[] }> {
  const warnings: Diagnostic[] = [];
  const read = async (url: string | null, regex: string | null, text: string): Promise<Draft> => {
    const bytes = url ? await download(url, signal) : new TextEncoder().encode(regex ?? text);
    const format = url ? (/\.att($|[?#])/i.test(url) ? "att" : undefined) : regex === null ? undefined : "regex";
    const document = await ask("read", [bytes, { format }, undefined], signal);
    warnings.push(...document.warnings);
    return document.draft;
  };
  const { text, src, regex, second, secondRegex, secondSrc, firstState, secondState } = sources;
  const inputs: Inputs = { first: await read(src, regex, text) };
  if (sources.lesson !== "compare") return { inputs, warnings };
  if (second || secondSrc || secondRegex !== null) {
    inputs.second = await read(secondSrc, secondRegex, second ?? "");
  } else if (firstState && secondState) {
    const find = (name: string): Promise<number> => ask("findState", [inputs.first, name], signal);
    inputs.states = [await find(firstState), await find(secondState)];
  }
  return { inputs, warnings };
}
