// A step's highlights as class names, so that a state has one colour in every figure.
import type { Block, Highlights, Key, Tone } from "../engine/types.ts";

const BLOCK_COLOURS = 8;
const NONE: Highlights = { states: [], edges: [], blocks: [], links: [] };

export function blockClass(block: Block | undefined): string {
  return block ? `tinted block-${block.index % BLOCK_COLOURS}` : "";
}

export function toneClass(tone: Tone | undefined): string {
  if (!tone) return "";
  return tone === "faded" ? "faded" : tone === "focus" ? "bold" : `bold tinted tone-${tone}`;
}

export function edgeId(from: Key, to: Key): string {
  return `${from}>${to}`;
}

export class Palette {
  private readonly tones: Map<Key, Tone>;
  private readonly edges: Map<string, Tone>;
  private readonly blocks: Map<Key, Block>;

  /** `pointed` are the states that the pointer or the focus is on, in any figure. */
  constructor(
    highlights: Highlights = NONE,
    private readonly pointed: readonly Key[] = [],
  ) {
    this.tones = new Map(highlights.states);
    this.edges = new Map(highlights.edges.map(([from, to, tone]) => [edgeId(from, to), tone]));
    this.blocks = new Map(highlights.blocks);
  }

  block(key: Key): Block | undefined {
    return this.blocks.get(key);
  }

  isPointed(key: Key): boolean {
    return this.pointed.includes(key);
  }

  isLit(from: Key, to: Key): boolean {
    return this.edges.has(edgeId(from, to));
  }

  state(key: Key): string {
    return `${blockClass(this.blocks.get(key))} ${toneClass(this.tones.get(key))} ${this.isPointed(key) ? "pointed" : ""}`;
  }

  edge(from: Key, to: Key): string {
    const tone = this.edges.get(edgeId(from, to));
    if (tone) return `${tone === "focus" ? blockClass(this.blocks.get(from)) : ""} ${toneClass(tone)}`;
    return this.tones.get(from) === "faded" || this.tones.get(to) === "faded" ? "faded" : "";
  }
}

/** The states that an element stands for. */
export function keysAt(element: Element | undefined): Key[] {
  return element?.closest("[data-keys]")?.getAttribute("data-keys")?.split(" ").map(Number) ?? [];
}
