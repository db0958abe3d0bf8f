// One automaton's part of the input panel.
import { html, nothing, type TemplateResult } from "lit";
import { notice } from "../common/controls.ts";
import { icon, iconButton } from "../common/icons.ts";
import type { Diagnostic, Labels, Plus, ReadOptions } from "../engine/types.ts";
import { working } from "../lesson/working.ts";
import { type RowColours, tableBox } from "./table-box.ts";
import { isTyped, type Workpiece } from "./workpiece.ts";

/** More ways to read an input than this go into a list. */
const MOST_CHOICE_BUTTONS = 4;

const WARNINGS_SHOWN = 2;
const READINGS: Record<Plus | Labels, string> = {
  union: "+ is read as union.",
  repeat: "+ is read as one or more.",
  symbol: "A label is read as one symbol.",
  set: "A label is read as a choice of its characters.",
  literal: "A label is read character by character.",
};

export interface SourceView {
  piece: Workpiece;
  title: string;
  colours: RowColours;
  isDrawing: boolean;
  toggleDrawing(): void;
}

function choiceButtons(
  { choices }: Diagnostic,
  choose: (options: ReadOptions) => void,
): TemplateResult | typeof nothing {
  if (choices.length === 0) return nothing;
  if (choices.length <= MOST_CHOICE_BUTTONS) {
    return html`<div class="actions">${choices.map(({ label, options }) => html`<button type="button" @click=${() => choose(options)}>${label}</button>`)}</div>`;
  }
  const onChange = (event: Event): void => {
    const choice = choices[(event.currentTarget as HTMLSelectElement).selectedIndex - 1];
    if (choice) choose(choice.options);
  };
  return html`<div class="actions"><select aria-label="Read it another way" @change=${onChange}>
    <option>Choose…</option>${choices.map(({ label }) => html`<option>${label}</option>`)}</select></div>`;
}

function notices(piece: Workpiece): unknown {
  const { problem, document, input } = piece.current;
  if (problem) {
    const choices = choiceButtons(problem.diagnostic, (options) => piece.reread(problem.input, options));
    const kept = problem.isInText
      ? html`<p class="help">The diagram still shows the last text that read well.</p>`
      : html`<p class="help">Your automaton is unchanged. <button type="button" class="link" @click=${() => piece.dismiss()}>Dismiss</button></p>`;
    return notice("error", problem.diagnostic, problem.input.name, html`${choices}${kept}`);
  }
  if (!document) return nothing;
  const source = isTyped(document) ? "" : input?.name;
  const warnings = document.warnings.map((warning) =>
    notice(
      "warning",
      warning,
      warning.place && source,
      input ? choiceButtons(warning, (options) => piece.reread(input, options)) : nothing,
    ),
  );
  const rest = warnings.slice(WARNINGS_SHOWN);
  return html`${chosenReading(piece)}${warnings.slice(0, WARNINGS_SHOWN)}
    ${rest.length ? html`<details class="more"><summary>${rest.length} more to check</summary><div>${rest}</div></details>` : nothing}`;
}

/** Once the user has switched to another reading, this says so and offers the way back. */
function chosenReading(piece: Workpiece): TemplateResult | typeof nothing {
  const { input } = piece.current;
  const { plus, labels, start, format } = input?.options ?? {};
  const said = [plus && READINGS[plus], labels && READINGS[labels], start && `It starts in ${start}.`].filter(Boolean);
  if (!input || said.length === 0) return nothing;
  return html`<p class="note">${said.join(" ")}
    <button type="button" class="link" @click=${() => piece.reread(input, { format })}>Switch back</button></p>`;
}

function openButton(piece: Workpiece, title: string): TemplateResult {
  const pick = (event: Event): void => (event.currentTarget as Element).parentElement?.querySelector("input")?.click();
  const onPicked = (event: Event): void => {
    const picker = event.currentTarget as HTMLInputElement;
    const [file] = picker.files ?? [];
    if (file) void piece.open(file);
    picker.value = "";
  };
  return html`<button type="button" @click=${pick}>${icon("open")}Open…</button><input type="file" hidden aria-label="File for ${title}" @change=${onPicked} />`;
}

export function sourcePanel({ piece, title, colours, isDrawing, toggleDrawing }: SourceView): TemplateResult {
  const { name, document } = piece.current;
  return html`<div class="source-head"><h2 title=${name}><span class="caption">${title}</span><span class="note">${name}</span></h2>
      ${iconButton("undo", "Undo", () => piece.undo(), !piece.canUndo)}${iconButton("redo", "Redo", () => piece.redo(), !piece.canRedo)}</div>
    ${tableBox(piece, `${title}: transition table or regular expression`, colours)}
    <div class="status"><p><strong>${document?.status.headline}</strong></p>
      ${document?.status.reasons.map((reason) => html`<p class="note">${reason}.</p>`)}</div>
    <div class="actions">${openButton(piece, title)}
      <button type="button" aria-pressed=${isDrawing} @click=${toggleDrawing}>${icon("draw")}Draw</button></div>
    ${piece.isReading ? html`<div class="delayed">${working("Reading…", () => piece.cancel())}</div>` : notices(piece)}`;
}
