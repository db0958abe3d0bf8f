// The editor's buttons: the tools above the canvas, and what can be done with the selection.
import { html, nothing, type TemplateResult } from "lit";
import { type IconName, icon } from "../common/icons.ts";
import type { Drawing, Tool } from "./drawing.ts";

const TOOLS: ReadonlyArray<readonly [Tool, IconName, string]> = [
  ["select", "pointer", "Select"],
  ["state", "state", "State"],
  ["edge", "edge", "Edge"],
];

const HINTS: Record<Tool, string> = {
  select:
    "Drag a state to move it, or an edge to bend it. Double-click to add a state, or to rename one. N adds a state, E an edge.",
  state: "Click an empty spot to add a state. Drag the background to pan.",
  edge: "Drag from one state to another, or click them in turn. Click one state twice for a loop.",
};

export function toolChoice(drawing: Drawing): TemplateResult {
  const button = ([tool, picture, label]: (typeof TOOLS)[number]): TemplateResult => {
    const choose = (): void => {
      drawing.tool = tool;
      drawing.keepTyping();
      drawing.inTurn(() => {
        drawing.select(undefined);
        drawing.settle();
      });
    };
    return html`<button type="button" aria-pressed=${drawing.tool === tool} @click=${choose}>${icon(picture)}${label}</button>`;
  };
  return html`<div class="segmented" role="group" aria-label="Tool">${TOOLS.map(button)}</div>`;
}

/** `act` does an action in its turn, and gives the focus back to the canvas. */
export function selectionBar(drawing: Drawing, act: (action: () => unknown) => void): TemplateResult {
  const { selected, edge, source, isPlacing, tool } = drawing;
  const button = (label: string, action: () => unknown, pressed?: boolean): TemplateResult =>
    html`<button type="button" aria-pressed=${pressed ?? nothing} @click=${() => act(action)}>${label}</button>`;
  const hint = (text: string, more: unknown = nothing): TemplateResult =>
    html`<div class="selection-bar"><p class="note">${text}</p>${more}</div>`;
  if (source !== undefined)
    return hint(
      "Now choose the state that the edge enters: click it, or use ← → and Enter.",
      button("Cancel", () => drawing.settle()),
    );
  if (isPlacing)
    return hint(
      "Click the place to move to.",
      button("Cancel", () => drawing.settle()),
    );
  if (!drawing.cursor) return hint(HINTS[tool]);

  const place = (): void => {
    drawing.isPlacing = true;
  };
  const forOne = html`${button("Rename", () => drawing.askForText())}${button("Add edge", () => drawing.beginEdge())}`;
  const forStates = html`${button(
    "Start",
    () => drawing.makeStart(),
    selected.every(({ start }) => start),
  )}
    ${button(
      "Accepting",
      () => drawing.toggleAccepting(),
      selected.every(({ accepting }) => accepting),
    )}
    ${selected.length === 1 ? forOne : nothing}${button("Move to…", place)}`;
  const verb = edge?.from === edge?.to ? "Turn" : "Bend";
  const forEdge = html`${button("Change symbols", () => drawing.askForText())}${button(`${verb} left`, () => drawing.bend(1))}
    ${button(`${verb} right`, () => drawing.bend(-1))}${button("Automatic shape", () => drawing.bend(undefined))}`;
  return html`<div class="selection-bar" role="group" aria-label="Selection">${edge ? forEdge : forStates}
    <button type="button" @click=${() => act(() => drawing.remove())}>${icon("trash")}Delete</button></div>`;
}
