// Figures made of words: a tree of them, a matrix, and a word cut into parts.
import { html, nothing, type TemplateResult } from "lit";
import { segmented } from "../common/controls.ts";
import type { Branch, FigureBody, Piece, Row, Sentence, Strip } from "../engine/types.ts";
import { blockClass, toneClass } from "./palette.ts";
import { blockChip, mathText, type Pen, sentence } from "./sentence.ts";

type Body<Kind extends FigureBody["kind"]> = Extract<FigureBody, { kind: Kind }>;

export function wordTree({ root, views }: Body<"words">, pen: Pen): TemplateResult {
  const branch = ({ word, state, probe, children }: Branch): TemplateResult => {
    const block = pen.palette.block(state.key);
    return html`<li><button type="button" class="${blockClass(block)} ${pen.palette.isPointed(state.key) ? "pointed" : ""}" data-keys=${state.key}
        title="${word} reaches ${state.name}. Select to run it." @click=${() => pen.run(probe)}><span class="math">${word}</span>${block ? blockChip(block) : nothing}</button>
      ${children.length ? html`<ul>${children.map(branch)}</ul>` : nothing}</li>`;
  };
  const choices = views.map(({ label, step }) => [`${step}`, label] as const);
  return html`${segmented("Colour the words", choices, `${views.find(({ current }) => current)?.step}`, (step) => pen.seek(Number(step)))}
    <ul class="word-tree">${branch(root)}</ul>`;
}

export function matrix({ header, rows, column }: Body<"matrix">, title: string, pen: Pen): TemplateResult {
  const lit = (index: number): string => (index === column ? "lit" : "");
  const cell = (content: Sentence, index: number): TemplateResult =>
    html`<td class=${lit(index)}>${sentence(content, pen)}</td>`;
  const row = ({ cells: [head = [], ...cells], current }: Row): TemplateResult =>
    html`<tr class=${current ? "lit" : ""} aria-current=${current ? "true" : nothing}><th scope="row">${sentence(head, pen)}</th>${cells.map(cell)}</tr>`;
  return html`<table class="matrix" aria-label=${title}>
    <thead><tr><td></td>${header.slice(1).map((head, index) => html`<th scope="col" class=${lit(index)}>${sentence(head, pen)}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody></table>`;
}

export function strips({ strips }: Body<"strips">, pen: Pen): TemplateResult {
  const piece = ({ label, tone, cells }: Piece): TemplateResult =>
    html`<li class="piece ${toneClass(tone)}"><span class="cells">${cells.map((cell) => html`<span>${sentence(cell, pen)}</span>`)}</span>
      <span class="math">${mathText(label)}</span></li>`;
  const strip = ({ pieces, remark }: Strip): TemplateResult =>
    html`<div class="strip"><ol>${pieces.map(piece)}</ol>${remark.length ? html`<p>${sentence(remark, pen)}</p>` : nothing}</div>`;
  return html`${strips.map(strip)}`;
}
