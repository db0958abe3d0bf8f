// What the Share dialog hands over: HTML for a course site, and the app itself with a lesson in it.
import type { ReadOptions } from "../../engine/types.ts";
import { lessonOf, textKindOf } from "../pages.ts";
import { DEFAULTS } from "../preferences.ts";
import type { Workspace } from "../workspace.ts";
import type { Snapshot } from "./link.ts";

/** The page as it came, before anything has touched it. */
const PAGE = document.documentElement.cloneNode(true) as HTMLElement;

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

function quoted(text: string): string {
  return `"${escaped(text).replaceAll('"', "&quot;")}"`;
}

export function savedPage(link: string): string {
  return `<!doctype html>\n${PAGE.outerHTML.replace(/<nerode-app[^>]*>/, () => `<nerode-app link=${quoted(link)}>`)}`;
}

export function frameSnippet(home: URL, link: string, title: string): string {
  const address = new URL(`?embed#${link}`, home).href;
  return `<iframe title=${quoted(`Nerode: ${title}`)} width="100%" height="620" sandbox="allow-scripts" allow="fullscreen" loading="lazy"\n  src=${quoted(address)}></iframe>`;
}

type Attributes = Record<string, string | boolean | null | undefined>;

/** The element reads all its automata in one way, so one that was read in a special way goes as JSON. */
function sourcesOf(workspace: Workspace): { text: string; attributes: Attributes } {
  const kind = textKindOf(workspace.task);
  if (kind) return { text: workspace.textOf(kind), attributes: {} };
  const pieces = workspace.slots.map((slot) => workspace.piece(slot));
  const plus = pieces[0]?.draft?.expression?.[1].plus;
  const [first, second] = pieces.map(({ draft, portable }): { regex?: string; text?: string } => {
    const isPlain = ({ labels, start }: ReadOptions): boolean => !labels && !start;
    if (draft?.expression && draft.expression[1].plus === plus) return { regex: draft.expression[0].trim() };
    return { text: !draft?.expression && isPlain(portable.options) ? portable.content : draft?.json };
  });
  return {
    text: first?.text ?? "",
    attributes: {
      regex: first?.regex,
      plus,
      "second-regex": second?.regex,
      second: second?.text && `\n${second.text}`,
    },
  };
}

export function elementSnippet(
  home: URL,
  workspace: Workspace,
  { step, replies = {} }: Snapshot,
  isStatic: boolean,
): string {
  const { task, preferences, slots, inputs } = workspace;
  const { text, attributes: sources } = sourcesOf(workspace);
  const names = (slots[0] && workspace.piece(slots[0]).current.document?.names) ?? [];
  const changed = <Name extends keyof typeof DEFAULTS>(name: Name): (typeof DEFAULTS)[Name] | undefined =>
    preferences[name] === DEFAULTS[name] ? undefined : preferences[name];
  const attributes: Attributes = {
    ...lessonOf(task),
    algorithm: preferences.algorithms[task] || undefined,
    static: isStatic,
    step: step || isStatic ? `${step}` : undefined,
    variant: changed("variant"),
    "dead-state": changed("deadState"),
    "keep-unreachable": changed("keepUnreachable"),
    "hide-dead": changed("hideDead"),
    "empty-word": changed("emptyWord"),
    "union-sign": changed("unionSign"),
    "first-state": inputs?.states && names[inputs.states[0]],
    "second-state": inputs?.states && names[inputs.states[1]],
    word: replies.word,
    "second-word": replies.secondWord,
    times: replies.times,
    order: replies.order?.map((state) => names[state] ?? "").join(" "),
    ...sources,
  };
  const written = Object.entries(attributes).map(([name, value]) =>
    value === true ? ` ${name}` : typeof value === "string" ? ` ${name}=${quoted(value)}` : "",
  );
  const content = text && `\n${escaped(text.trimEnd())}\n`;
  return `<script src=${quoted(new URL("nerode.js", home).href)}></script>\n<nerode-lesson${written.join("")}>${content}</nerode-lesson>`;
}
