// Arrows from the states of one diagram to those of another. They follow the states on the screen, as those glide.
import { html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define, LightElement } from "../common/elements.ts";
import type { Arrow, Key, Point, Tone } from "../engine/types.ts";
import { mixPoints } from "./morph.ts";
import { blockClass, Palette, toneClass } from "./palette.ts";
import { arrowShape } from "./shapes.ts";

const GAP = 4;
const HEAD = 8;
/** Arrows bow a little, so that they are not taken for edges, nor run along a row of states. */
const BOW = 0.14;

/** Where the line from a state's centre to `toward` leaves its outline, and `beyond` further on. */
function onRim({ x, y, width, height }: DOMRect, toward: Point, beyond: number): Point {
  const center = { x: x + width / 2, y: y + height / 2 };
  const [dx, dy] = [toward.x - center.x, toward.y - center.y];
  return mixPoints(center, toward, 1 / Math.hypot(dx / (width / 2 + beyond), dy / (height / 2 + beyond)));
}

function arrowBetween(from: DOMRect, to: DOMRect): Arrow {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bowed = (t: number): Point => ({
    x: from.x + from.width / 2 + dx * t + dy * BOW,
    y: from.y + from.height / 2 + dy * t - dx * BOW,
  });
  const [near, far] = [bowed(0.33), bowed(0.67)];
  return { curve: [onRim(from, near, GAP), near, far, onRim(to, far, GAP + HEAD)], tip: onRim(to, far, GAP) };
}

export class Links extends LightElement {
  @property({ attribute: false }) links: ReadonlyArray<readonly [Key, Key, Tone]> = [];
  @property({ attribute: false }) palette = new Palette();

  private rim(key: Key): DOMRect | undefined {
    const own = this.getBoundingClientRect();
    const rim = this.parentElement?.querySelector(`.state[data-keys="${key}"] .rim`)?.getBoundingClientRect();
    return rim?.width ? new DOMRect(rim.x - own.x, rim.y - own.y, rim.width, rim.height) : undefined;
  }

  protected override render(): TemplateResult {
    const link = ([from, to, tone]: readonly [Key, Key, Tone]): SVGTemplateResult[] => {
      const [start, end] = [this.rim(from), this.rim(to)];
      const look = this.palette.isPointed(from) || this.palette.isPointed(to) ? "bold" : toneClass(tone);
      return start && end
        ? [
            svg`<g class="link line ${blockClass(this.palette.block(from))} ${look}">${arrowShape(arrowBetween(start, end))}</g>`,
          ]
        : [];
    };
    return html`<svg aria-hidden="true">${this.links.flatMap(link)}</svg>`;
  }
}

define("nerode-links", Links);
