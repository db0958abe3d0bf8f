// Drawing with the keyboard alone.
import type { Key, Point } from "../engine/types.ts";
import { walk } from "../figures/walk.ts";
import type { Drawing } from "./drawing.ts";
import { GRID } from "./geometry.ts";

export const EDITOR_KEYS: ReadonlyArray<readonly [string, string]> = [
  ["N", "A new state"],
  ["← →", "Select the state before or after"],
  ["↑ ↓", "Select the state’s edges in turn"],
  ["E", "A new edge: choose its target with ← →, then press Enter"],
  ["Enter", "Rename the state, or relabel the edge"],
  ["S", "Make it the start"],
  ["A", "Accepting or not"],
  ["Shift arrows", "Move the states, or bend the edge"],
  ["Space", "Keep the state selected while you select others"],
  ["Ctrl A", "Select every state"],
  ["Delete", "Delete the selection"],
  ["+ − 0", "Zoom in, zoom out, fit"],
  ["Ctrl arrows", "Pan"],
  ["Ctrl Z, Ctrl Y", "Undo, redo"],
];

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export interface Camera {
  zoom(factor: number): void;
  pan(direction: Point): void;
  fit(): void;
}

export class Keys {
  /** States that stay selected while the arrows move on. */
  private held: Key[] = [];

  constructor(
    private readonly drawing: Drawing,
    private readonly camera: Camera,
  ) {}

  /** What a key does, if anything. */
  action(event: KeyboardEvent): (() => unknown) | undefined {
    const { drawing, camera } = this;
    const [direction, key] = [DIRECTIONS[event.key], event.key.toLowerCase()];
    if (event.altKey) return undefined;
    if (event.ctrlKey || event.metaKey) {
      if (direction) return () => camera.pan(direction);
      return key === "a"
        ? () =>
            drawing.select(
              undefined,
              drawing.diagram?.states.map((state) => state.key),
            )
        : undefined;
    }
    if (direction) return () => (event.shiftKey ? this.shift(direction) : this.step(event.key));
    const actions: Record<string, () => unknown> = {
      n: () => drawing.addState(),
      e: () => this.onState(() => drawing.beginEdge()),
      s: () => drawing.makeStart(),
      a: () => drawing.toggleAccepting(),
      " ": () => this.hold(),
      enter: () => this.confirm(),
      f2: () => drawing.askForText(),
      delete: () => drawing.remove(),
      backspace: () => drawing.remove(),
      escape: () => (drawing.source === undefined && !drawing.isPlacing ? drawing.select(undefined) : drawing.settle()),
      "+": () => camera.zoom(1.25),
      "=": () => camera.zoom(1.25),
      "-": () => camera.zoom(0.8),
      "0": () => camera.fit(),
    };
    return actions[key];
  }

  /** From an edge, goes on from the state that it enters. */
  private onState(act: () => void): void {
    const { drawing } = this;
    if (!drawing.selected.length) drawing.select(drawing.diagram?.states[drawing.edge?.to ?? 0]);
    act();
  }

  private step(key: string): void {
    const { diagram, cursor, source, states } = this.drawing;
    if (!diagram || (source !== undefined && (key === "ArrowUp" || key === "ArrowDown"))) return;
    const stop = walk(diagram, cursor, cursor ? key : "Enter");
    this.held = stop && "key" in stop ? this.held.filter((held) => states.includes(held)) : [];
    this.drawing.select(stop, this.held);
  }

  private hold(): void {
    const { drawing } = this;
    const key = drawing.states.at(-1);
    if (key === undefined) return;
    this.held = this.held.includes(key) ? this.held.filter((held) => held !== key) : [...this.held, key];
    drawing.announcement = this.held.includes(key) ? "Kept in the selection." : "No longer kept.";
  }

  private async shift({ x, y }: Point): Promise<void> {
    const { drawing } = this;
    if (drawing.edge) await drawing.bend(x + y < 0 ? 1 : -1);
    else if (drawing.selected.length) await drawing.commit(drawing.movement({ x: x * GRID, y: y * GRID }), "Moved.");
  }

  private confirm(): void {
    const { drawing } = this;
    const [source, target] = [drawing.source, drawing.states.at(-1)];
    if (source !== undefined && target !== undefined) drawing.askForLabel([source, target], true);
    else if (drawing.cursor) drawing.askForText();
    else this.step("Enter");
  }
}
