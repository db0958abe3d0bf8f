// Everything that the user has set up: the automata of both pages, and the options.
import type { Inputs } from "../lesson/request.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { type Preferences, restore, type Slot, setAside, store } from "./storage.ts";
import { Workpiece } from "./workpiece.ts";

const SAVE_DELAY_MS = 300;

export class Workspace {
  preferences: Preferences;
  readonly pieces: Record<Slot, Workpiece>;
  isUnsaved = false;

  private isRestored = false;
  private saveTimer = 0;
  private latestInputs: Inputs | undefined;

  constructor(private readonly onChange: () => void) {
    const piece = (): Workpiece => new Workpiece(() => this.changed());
    const { preferences, automata } = restore();
    [this.preferences, this.pieces] = [preferences, { minimize: piece(), first: piece(), second: piece() }];
    const [minimize, compare] = [EXAMPLES.minimize[0], EXAMPLES.compare[0]];
    const begin = async (slot: Slot, title: string, table: string): Promise<void> => {
      const saved = automata[slot];
      if (saved) await this.pieces[slot].restore(saved).catch(setAside);
      if (!this.pieces[slot].draft) await this.pieces[slot].load(title, table);
    };
    const begun = [
      begin("minimize", minimize.title, minimize.first),
      begin("first", "", compare.first),
      begin("second", "", compare.second ?? ""),
    ];
    void Promise.all(begun).then(() => {
      this.isRestored = true;
    });
    addEventListener("pagehide", () => this.saveTimer && this.save());
  }

  /** The automata of the page that is open. */
  get slots(): [Slot, ...Slot[]] {
    const { page, comparesStates } = this.preferences;
    return page === "minimize" ? ["minimize"] : comparesStates ? ["first"] : ["first", "second"];
  }

  /** The chosen states, or others where an edit has removed them. */
  get states(): [number, number] {
    const last = (this.pieces.first.current.document?.names.length ?? 1) - 1;
    return [Math.min(this.preferences.states[0], last), Math.min(this.preferences.states[1], last)];
  }

  /** The same object until an automaton really changes, so that a lesson is not reopened for nothing. */
  get inputs(): Inputs | undefined {
    const [first, second] = this.slots.map((slot) => this.pieces[slot].draft);
    if (!first || (this.slots.length > 1 && !second)) return undefined;
    const states = this.preferences.page === "compare" && !second ? this.states : undefined;
    const old = this.latestInputs;
    const isSame =
      old?.first.json === first.json && old.second?.json === second?.json && `${old.states}` === `${states}`;
    if (!isSame) this.latestInputs = { first, second, states };
    return this.latestInputs;
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    this.changed();
  }

  async openExample({ title, first, second, states }: Example): Promise<void> {
    if (this.preferences.page === "minimize") return this.pieces.minimize.load(title, first);
    await Promise.all([this.pieces.first.load("", first), second && this.pieces.second.load("", second)]);
    this.prefer({ comparesStates: !second, states: states ?? this.preferences.states });
  }

  private changed(): void {
    clearTimeout(this.saveTimer);
    if (this.isRestored) this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.onChange();
  }

  private save(): void {
    const { minimize, first, second } = this.pieces;
    this.saveTimer = 0;
    this.isUnsaved = !store({
      preferences: this.preferences,
      automata: { minimize: minimize.saved, first: first.saved, second: second.saved },
    });
    this.onChange();
  }
}
