// What survives a reload. docs/formats.md describes the record; a change to it needs a new version and a migration.
import type { DeadState, Variant } from "../engine/types.ts";
import type { TheoryName } from "../lesson/topics.ts";
import type { Construction, Page, Slot, Task, TextKind } from "./pages.ts";
import type { Saved } from "./workpiece.ts";

const KEY = "nerode";
const VERSION = 1;

export interface Preferences {
  page: Page;
  construction: Construction;
  theory: TheoryName;
  texts: Partial<Record<TextKind, string>>;
  unionSign: string;
  algorithms: Partial<Record<Task, string>>;
  variant: Variant;
  deadState: DeadState;
  keepUnreachable: boolean;
  hideDead: boolean;
  emptyWord: string;
  comparesStates: boolean;
  states: [number, number];
}

export interface Stored {
  preferences: Preferences;
  automata: Partial<Record<Slot, Saved>>;
}

const DEFAULTS: Preferences = {
  page: "minimize",
  construction: "regex-to-nfa",
  theory: "classes",
  texts: {},
  unionSign: "|",
  algorithms: {},
  variant: "in-place",
  deadState: "auto",
  keepUnreachable: false,
  hideDead: false,
  emptyWord: "ε",
  comparesStates: false,
  states: [0, 1],
};

/** Keeps a record that cannot be used from being written over. */
export function setAside(): void {
  try {
    localStorage.setItem(`${KEY}-unread`, localStorage.getItem(KEY) ?? "");
  } catch {
    // With no storage, there is nothing to lose.
  }
}

export function restore(): Stored {
  try {
    const text = localStorage.getItem(KEY);
    const record: Partial<Stored> & { version?: number } = text ? JSON.parse(text) : { version: VERSION };
    if (record.version === VERSION)
      return { preferences: { ...DEFAULTS, ...record.preferences }, automata: record.automata ?? {} };
  } catch {
    // Storage is forbidden here, or its text is broken.
  }
  setAside();
  return { preferences: DEFAULTS, automata: {} };
}

/** False when the browser has no room for it, or forbids storage. */
export function store(stored: Stored): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...stored }));
    return true;
  } catch {
    return false;
  }
}
