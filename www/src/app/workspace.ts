// Everything that the user has set up: the automata of both pages, and the options.
import { type Inputs, takesTwo } from "../lesson/topics.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { type Construction, isConstruction, lessonOf, type Task } from "./pages.ts";
import { type Preferences, restore, type Slot, setAside, store } from "./storage.ts";
import { Workpiece } from "./workpiece.ts";

const SAVE_DELAY_MS = 300;

function exampleFor(construction: Construction): Example {
  return EXAMPLES.construct.find(({ suits }) => suits?.includes(construction)) ?? EXAMPLES.construct[0];
}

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
    [this.preferences, this.pieces] = [
      preferences,
      { minimize: piece(), first: piece(), second: piece(), construct: piece(), operand: piece() },
    ];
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
      begin("construct", EXAMPLES.construct[0].title, EXAMPLES.construct[0].first),
      begin("operand", "", exampleFor("union").second ?? ""),
    ];
    void Promise.all(begun).then(() => {
      this.isRestored = true;
    });
    addEventListener("pagehide", () => this.saveTimer && this.save());
  }

  get task(): Task {
    const { page, construction } = this.preferences;
    return page === "construct" ? construction : page;
  }

  /** The automata of the task that is open. */
  get slots(): [Slot, ...Slot[]] {
    const { task } = this;
    if (task === "minimize") return ["minimize"];
    if (task === "compare") return this.preferences.comparesStates ? ["first"] : ["first", "second"];
    const { operation } = lessonOf(task);
    return operation && takesTwo(operation) ? ["construct", "operand"] : ["construct"];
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
      old?.first.json === first.json &&
      `${old.first.expression}` === `${first.expression}` &&
      old.second?.json === second?.json &&
      `${old.states}` === `${states}`;
    if (!isSame) this.latestInputs = { first, second, states };
    return this.latestInputs;
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    this.changed();
  }

  turnTo(task: Task): void {
    this.prefer(isConstruction(task) ? { page: "construct", construction: task } : { page: task });
  }

  /** Until the user brings an automaton of their own, each construction comes with an example that suits it. */
  async choose(construction: Construction): Promise<void> {
    const [{ name }, { title, first }] = [this.pieces.construct.current, exampleFor(construction)];
    if (name !== title && EXAMPLES.construct.some((example) => example.title === name))
      await this.pieces.construct.load(title, first);
    this.turnTo(construction);
  }

  async openExample({ title, first, second, states, suits }: Example): Promise<void> {
    const { page, construction } = this.preferences;
    const { minimize, construct, operand } = this.pieces;
    if (page === "minimize") return minimize.load(title, first);
    if (page === "construct") {
      await Promise.all([construct.load(title, first), second && operand.load("", second)]);
      return this.turnTo(suits?.includes(construction) ? construction : (suits?.[0] ?? construction));
    }
    await Promise.all([this.pieces.first.load("", first), second && this.pieces.second.load("", second)]);
    this.prefer({ comparesStates: !second, states: states ?? this.preferences.states });
  }

  private changed(): void {
    clearTimeout(this.saveTimer);
    if (this.isRestored) this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.onChange();
  }

  private save(): void {
    const automata = Object.fromEntries(Object.entries(this.pieces).map(([slot, piece]) => [slot, piece.saved]));
    this.saveTimer = 0;
    this.isUnsaved = !store({
      preferences: this.preferences,
      automata,
    });
    this.onChange();
  }
}
