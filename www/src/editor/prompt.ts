// The box that asks for a state's name or an edge's symbols, beside the thing itself.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { icon } from "../common/icons.ts";
import { inline } from "../common/inline.ts";
import type { Point } from "../engine/types.ts";
import type { Drawing, Prompt } from "./drawing.ts";

export function promptBox(drawing: Drawing, prompt: Prompt, at: Point): unknown {
  const inputOf = (event: Event): HTMLInputElement | null | undefined =>
    (event.target as Element).closest(".prompt")?.querySelector("input");
  const submit = (event: Event): void => {
    const text = inputOf(event)?.value ?? "";
    drawing.inTurn(() => drawing.answer(prompt, text));
  };
  const noteTyping = (event: Event): void => {
    prompt.typed = inputOf(event)?.value;
  };
  const addEmptyWord = (event: Event): void => {
    const input = inputOf(event);
    if (input) input.value = [input.value.replace(/[\s,]+$/, ""), drawing.emptyWord].filter(Boolean).join(", ");
    noteTyping(event);
    input?.focus();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape") drawing.settle();
    else if (event.key === "Enter" && event.target === inputOf(event)) submit(event);
    else return;
    event.preventDefault();
  };
  const isLabel = prompt.kind === "label";
  const emptyMove: TemplateResult = html`<button type="button" class="square math" title="Add an empty move" aria-label="Add an empty move"
    @click=${addEmptyWord}>${drawing.emptyWord}</button>`;
  return keyed(
    prompt,
    html`<div class="prompt" .style=${inline({ "--x": `${at.x}px`, "--y": `${at.y}px` })} @keydown=${onKey}>
      <label class="note" for="answer">${isLabel ? "Symbols, such as a, b or 0-9" : "The state’s name"}</label>
      <div><input id="answer" @input=${noteTyping} type="text" class="math" .value=${prompt.text} placeholder=${isLabel ? drawing.emptyWord : ""} autocomplete="off" autocapitalize="off" spellcheck="false" />
        ${isLabel ? emptyMove : nothing}
        <button type="button" class="square primary" aria-label="OK" @click=${submit}>${icon("check")}</button>
        <button type="button" class="square" aria-label="Cancel" @click=${() => drawing.settle()}>${icon("cross")}</button></div></div>`,
  );
}
