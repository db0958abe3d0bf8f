// An exercise: a prompt, and a target language that the student's answer is checked against.
import { html, nothing, type TemplateResult } from "lit";
import type { Draft, Requirements } from "../engine/types.ts";

export interface Exercise {
  prompt: string;
  target: Draft;
  requires: Requirements;
}

/** Each exercise keeps its own answer, under an FNV-1a hash. Stored answers depend on it, so it must not change. */
export function answerSlot({ prompt, target }: Exercise): `answer-${string}` {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(prompt + target.json)) hash = Math.imul(hash ^ byte, 0x01000193);
  return `answer-${(hash >>> 0).toString(36)}`;
}

function symbolsOf({ target }: Exercise): string[] {
  try {
    const { alphabet }: { alphabet: unknown[] } = JSON.parse(target.json);
    return alphabet.map(String);
  } catch {
    // The engine reads the target too, and says what is wrong with it.
    return [];
  }
}

/** One state and no moves, over the target's symbols. */
export function blankAnswer(exercise: Exercise): string {
  const states = [{ name: "q0", start: true, x: 0, y: 0 }];
  return JSON.stringify({ format: "nerode", version: 1, alphabet: symbolsOf(exercise), states, transitions: [] });
}

const MOST_SYMBOLS_NAMED = 12;

export function exercisePrompt(exercise: Exercise): TemplateResult {
  const { deterministic, complete, minimal } = exercise.requires;
  const symbols = symbolsOf(exercise);
  const kind = [minimal && "minimal", complete && "complete", "DFA"].filter(Boolean).join(" ");
  const how =
    deterministic || complete || minimal
      ? `Draw a ${kind}, or type its table`
      : "Draw an automaton, or type a table or a regular expression";
  const over =
    symbols.length && symbols.length <= MOST_SYMBOLS_NAMED
      ? html`, over <span class="math">{${symbols.join(", ")}}</span>`
      : nothing;
  return html`<section class="prompt-card" aria-label="Exercise"><p class="task">${exercise.prompt}</p>
    <p class="note">${how}${over}. This is for practice: the answer is in the link, and nothing is handed in.</p></section>`;
}
