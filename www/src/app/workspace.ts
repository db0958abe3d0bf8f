// Everything that the user has set up: the automata of both pages, and the options.
import type { Inputs } from "../lesson/topics.ts";
import { EXAMPLES, type Example, exampleFor } from "./examples.ts";
import { isTheory, pageOf, type Slot, slotsOf, type Task, type TextKind, textKindOf } from "./pages.ts";
import { type Preferences, restore, setAside, store } from "./storage.ts";
import { type Saved, Workpiece } from "./workpiece.ts";

const SAVE_DELAY_MS = 300;

export class Workspace {
  preferences: Preferences;
  isUnsaved = false;

  /** Each is read only when it is first shown. */
  private readonly pieces = new Map<Slot, { piece: Workpiece; begun: Promise<void> }>();
  private readonly stored: Partial<Record<Slot, Saved>>;
  private saveTimer = 0;
  private latestInputs: Inputs | undefined;

  constructor(private readonly onChange: () => void) {
    ({ preferences: this.preferences, automata: this.stored } = restore());
    addEventListener("pagehide", () => this.saveTimer && this.save());
  }

  private entry(slot: Slot, task: Task): { piece: Workpiece; begun: Promise<void> } {
    const known = this.pieces.get(slot);
    if (known) return known;
    const piece = new Workpiece(() => this.changed());
    const begin = async (): Promise<void> => {
      const [saved, { title, first, second }] = [this.stored[slot], exampleFor(task)];
      if (saved) await piece.restore(saved).catch(setAside);
      if (piece.draft) return;
      if (slot === slotsOf(task)[0]) await piece.load(task === "compare" ? "" : title, first ?? "");
      else await piece.load("", second ?? "");
    };
    const entry = { piece, begun: Promise.resolve().then(begin) };
    this.pieces.set(slot, entry);
    return entry;
  }

  /** An automaton of the open task. */
  piece(slot: Slot): Workpiece {
    return this.entry(slot, this.task).piece;
  }

  /** Any task's automaton, once what was saved of it is back, so that Undo can return to that. */
  async restored(task: Task, side = 0): Promise<Workpiece | undefined> {
    const slot = slotsOf(task)[side];
    const entry = slot && this.entry(slot, task);
    await entry?.begun;
    return entry?.piece;
  }

  get task(): Task {
    const { page, construction, theory } = this.preferences;
    return page === "construct" ? construction : page === "theory" ? theory : page;
  }

  /** The automata of the task that is open. */
  get slots(): Slot[] {
    return this.task === "compare" && this.preferences.comparesStates ? ["first"] : slotsOf(this.task);
  }

  textOf(kind: TextKind): string {
    return this.preferences.texts[kind] ?? exampleFor(kind === "classes" ? "from-classes" : "game").text ?? "";
  }

  setText(kind: TextKind, text: string): void {
    this.prefer({ texts: { ...this.preferences.texts, [kind]: text } });
  }

  /** The chosen states, or others where an edit has removed them. */
  get states(): [number, number] {
    const last = (this.piece("first").current.document?.names.length ?? 1) - 1;
    return [Math.min(this.preferences.states[0], last), Math.min(this.preferences.states[1], last)];
  }

  /** The same object until an automaton really changes, so that a lesson is not reopened for nothing. */
  get inputs(): Inputs | undefined {
    const [first, second] = this.slots.map((slot) => this.piece(slot).draft);
    if (this.slots.some((slot) => !this.piece(slot).draft)) return undefined;
    const kind = textKindOf(this.task);
    const text = kind && this.textOf(kind);
    const states = this.preferences.page === "compare" && !second ? this.states : undefined;
    const old = this.latestInputs;
    const isSame =
      old &&
      old.text === text &&
      old.first?.json === first?.json &&
      `${old.first?.expression}` === `${first?.expression}` &&
      old.second?.json === second?.json &&
      `${old.states}` === `${states}`;
    if (!isSame) this.latestInputs = { first, second, states, text };
    return this.latestInputs;
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    this.changed();
  }

  turnTo(task: Task): void {
    if (task === "minimize" || task === "compare") this.prefer({ page: task });
    else this.prefer(isTheory(task) ? { page: "theory", theory: task } : { page: "construct", construction: task });
  }

  /** Until the user brings an automaton of their own, each lesson comes with an example that suits it. */
  async choose(task: Task): Promise<void> {
    const [piece, { title, first }] = [await this.restored(task), exampleFor(task)];
    const shown = EXAMPLES[pageOf(task)].find((example) => example.title === piece?.current.name);
    if (shown && first && shown.title !== title && task !== "morphism") await piece?.load(title, first);
    this.turnTo(task);
  }

  async openExample({ title, first, second, states, text, suits }: Example): Promise<void> {
    const task = !suits || suits.includes(this.task) ? this.task : (suits[0] ?? this.task);
    const kind = textKindOf(task);
    if (kind) this.setText(kind, text ?? "");
    if (first) await (await this.restored(task))?.load(task === "compare" ? "" : title, first);
    if (second) await (await this.restored(task, 1))?.load("", second);
    if (task === "compare") this.prefer({ comparesStates: !second, states: states ?? this.preferences.states });
    this.turnTo(task);
  }

  private changed(): void {
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.onChange();
  }

  private save(): void {
    for (const [slot, { piece }] of this.pieces) this.stored[slot] = piece.saved ?? this.stored[slot];
    this.saveTimer = 0;
    this.isUnsaved = !store({ preferences: this.preferences, automata: this.stored });
    this.onChange();
  }
}
