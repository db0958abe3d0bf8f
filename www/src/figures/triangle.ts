// The triangle of pairs, as a real table with one tab stop.
import { html, nothing, type TemplateResult } from "lit";
import { inline } from "../common/inline.ts";
import type { Cell, FigureBody, StateName } from "../engine/types.ts";
import { type Pen, stateChip } from "./sentence.ts";

type Triangle = Extract<FigureBody, { kind: "triangle" }>;

/** With more columns, a cell is too small for its word. */
const COLUMNS_WITH_WORDS = 10;
const ARROWS: Record<string, readonly [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

try {
  // As a length it is worked out once for the table, and not again for each rule of each cell.
  CSS.registerProperty({ name: "--nerode-triangle-cell", syntax: "<length>", inherits: true, initialValue: "24px" });
} catch {
  // The script was loaded twice, or the browser has no such registry.
}

function moveFocus(event: KeyboardEvent): void {
  const [arrow, from] = [ARROWS[event.key], (event.target as Element).closest("td")];
  const rows = from?.closest("tbody")?.rows;
  if (!arrow || !from || !rows) return;
  event.preventDefault();
  let [row, column] = [(from.parentElement as HTMLTableRowElement).sectionRowIndex, from.cellIndex];
  let cell: HTMLTableCellElement | undefined;
  do {
    [row, column] = [row + arrow[0], column + arrow[1]];
    cell = rows[row]?.cells[column];
  } while (cell && !cell.querySelector("button"));
  cell?.querySelector("button")?.focus();
}

function cellView(cell: Cell, [row, column]: [StateName, StateName], isTabStop: boolean, pen: Pen): TemplateResult {
  const { word, probe, emphasis } = cell;
  const isEquivalent = emphasis === "equivalent";
  const label = `${row.name}, ${column.name}: ${word ? `marked, with the word ${word}` : "blank"}`;
  const marks = html`<span class="mark" aria-hidden="true">${word ? "×" : isEquivalent ? "≡" : nothing}</span><span class="cell-word math">${word}</span>`;
  const content =
    probe && !pen.isStill
      ? html`<button type="button" tabindex=${isTabStop ? 0 : -1} aria-label=${label} title=${word ? `${label}. Select to run it.` : label}
        @click=${() => pen.run(probe)}>${marks}</button>`
      : html`<div>${marks}<span class="unseen">${word ? "marked" : isEquivalent ? "equivalent" : "blank"}</span></div>`;
  const pointed = pen.palette.isPointed(row.key) && pen.palette.isPointed(column.key) ? "pointed" : "";
  return html`<td class="${word ? "marked" : ""} ${emphasis ?? ""} ${pointed}" data-keys="${row.key} ${column.key}"
    aria-current=${emphasis === "current" ? "true" : nothing}>${content}</td>`;
}

export function triangle({ rows, columns, cells }: Triangle, title: string, pen: Pen): TemplateResult {
  const tabStop = cells.flat().find((cell) => cell.probe && !pen.isStill);
  const isDense = columns.length > COLUMNS_WITH_WORDS;
  const isOpen = cells.flat().some((cell) => cell.probe && !cell.word);
  const rowView = (row: StateName, index: number): TemplateResult =>
    html`<tr><th scope="row">${stateChip(row, pen)}</th>${columns.map((column, place) => {
      const cell = cells[index]?.[place];
      return cell ? cellView(cell, [row, column], cell === tabStop, pen) : nothing;
    })}</tr>`;
  const isLong = columns.some((column) => column.name.length > (columns.length > 5 ? 3 : 5));
  // The head comes first for screen readers, and is shown below, as in the textbooks.
  return html`<table class="triangle ${isDense ? "dense" : ""} ${isLong ? "long-names" : ""}"
      aria-label=${title} .style=${inline({ "--columns": columns.length })} @keydown=${moveFocus}>
      <thead><tr><td></td>${columns.map((column) => html`<th scope="col"><div>${stateChip(column, pen)}</div></th>`)}</tr></thead>
      <tbody>${rows.map(rowView)}</tbody>
    </table>
    <p class="note">${isOpen ? "Select a blank cell to mark its pair." : tabStop ? "Select a marked pair to run its word." : isDense ? "A cross marks a pair that some word separates." : "A marked cell shows a word that separates its pair."}</p>`;
}
