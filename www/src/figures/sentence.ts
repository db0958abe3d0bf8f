import { html, type TemplateResult } from "lit";
import type { Block, Probe, Sentence, Span, StateName } from "../engine/types.ts";
import { blockClass, type Palette } from "./palette.ts";

/** What every figure is drawn with. */
export interface Pen {
  palette: Palette;
  run(probe: Probe): void;
  /** Opens the lesson again with the reader's choice, so many steps on. */
  pick(order: number[], stepsOn: number): void;
}

export function plain(sentence: Sentence): string {
  const text = (span: Span): string =>
    span.kind === "state" ? span.state.name : span.kind === "block" ? span.block.label : span.text;
  return sentence.map(text).join("");
}

export function stateChip({ key, name, runs }: StateName, { palette }: Pen): TemplateResult {
  const parts = runs.map(({ text, subscript }) => (subscript ? html`<sub>${text}</sub>` : text));
  return html`<span class="chip math ${palette.state(key)}" data-keys=${key} title=${name}>${parts}</span>`;
}

export function blockChip(block: Block): TemplateResult {
  return html`<span class="block-chip ${blockClass(block)}">${block.label}</span>`;
}

function span(span: Span, pen: Pen): TemplateResult | string {
  switch (span.kind) {
    case "text":
      return span.text;
    case "state":
      return stateChip(span.state, pen);
    case "block":
      return blockChip(span.block);
    case "word": {
      const { probe, text } = span;
      if (!probe) return html`<span class="math">${text}</span>`;
      return html`<button type="button" class="word math" title="Run this word" @click=${() => pen.run(probe)}>${text}</button>`;
    }
  }
}

export function sentence(spans: Sentence, pen: Pen): Array<TemplateResult | string> {
  return spans.map((each) => span(each, pen));
}
