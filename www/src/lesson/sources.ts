// Reads the automata that the element's text and attributes give.
import { ask } from "../engine/client.ts";
import { Failure } from "../engine/failure.ts";
import type { Diagnostic, Draft } from "../engine/types.ts";
import { type Inputs, takesText } from "./topics.ts";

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
  if (takesText(sources.lesson)) {
    const own = src ? new TextDecoder().decode(await download(src, signal)) : regex === null ? text : `re:${regex}`;
    return { inputs: { text: own }, warnings };
  }
  const first = await read(src, regex, text);
  const inputs: Inputs = { first };
  if (!["compare", "combine", "morphism"].includes(sources.lesson ?? "")) return { inputs, warnings };
  if (second || secondSrc || secondRegex !== null) {
    inputs.second = await read(secondSrc, secondRegex, second ?? "");
  } else if (firstState && secondState) {
    const find = (name: string): Promise<number> => ask("findState", [first, name], signal);
    inputs.states = [await find(firstState), await find(secondState)];
  }
  return { inputs, warnings };
}
