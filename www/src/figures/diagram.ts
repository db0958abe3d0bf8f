// A state diagram that glides from each drawing to the next.
import { html, nothing, type PropertyValues, svg, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define, LightElement, originOf, prefersReducedMotion } from "../common/elements.ts";
import { iconButton } from "../common/icons.ts";
import type { Diagram, DrawnEdge, Key } from "../engine/types.ts";
import { morph, type Picture } from "./morph.ts";
import { Palette } from "./palette.ts";
import { pathOf, pictureShapes } from "./shapes.ts";
import { type View, Viewport } from "./viewport.ts";
import { selectorOf, stopAt, WALK_HINT, walk } from "./walk.ts";

const GLIDE_MS = 1100;
/** Below this scale names are hard to read, so the zoom buttons appear. */
const LEGIBLE = 0.72;
/** More lit edges than this get no travelling dots, which would only flicker. */
const MOST_DOTS = 6;
const CROWD = 24;

const ease = (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);

export class DiagramView extends LightElement {
  @property({ attribute: false }) diagram: Diagram | undefined;
  /** The states with moves that the diagram leaves out. */
  @property({ attribute: false }) cut: Key[] | undefined;
  @property({ attribute: false }) palette = new Palette();
  @property({ attribute: false }) label = "";
  /** Changes with each step, and so sets the dots off again. */
  @property({ attribute: false }) beat: unknown;
  @property({ attribute: false }) speed = 1;
  @state() private picture: Picture | undefined;

  private readonly viewport = new Viewport(this);
  private animation = 0;
  private drawn = "";
  private dragged: PointerEvent | undefined;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("diagram") || !this.diagram) return;
    const drawn = JSON.stringify(this.diagram);
    if (drawn !== this.drawn) this.glideTo(this.diagram);
    this.drawn = drawn;
  }

  protected override updated(): void {
    this.dispatchEvent(new Event("drawn", { bubbles: true }));
  }

  private glideTo(diagram: Diagram): void {
    cancelAnimationFrame(this.animation);
    this.viewport.manual = undefined;
    const isRelated = this.picture?.states.some(({ key, name }) =>
      diagram.states.some((state) => state.key === key && (state.name === name || state.absorbs.length > 0)),
    );
    if (
      !this.picture ||
      prefersReducedMotion() ||
      !(isRelated || this.picture.states.some(({ absorbs }) => absorbs.length > 0))
    ) {
      this.picture = diagram;
      return;
    }
    const [pictureAt, begun] = [morph(this.picture, diagram), performance.now()];
    const advance = (): void => {
      const t = ((performance.now() - begun) * this.speed) / GLIDE_MS;
      this.picture = t < 1 ? pictureAt(ease(t)) : diagram;
      if (t < 1) this.animation = requestAnimationFrame(advance);
    };
    advance();
  }

  private onKey(event: KeyboardEvent, view: View): void {
    const { diagram } = this;
    if (!diagram || event.ctrlKey || event.metaKey || event.altKey) return;
    const from = stopAt(diagram, originOf(event));
    const to = walk(diagram, from, event.key);
    if (to) {
      this.querySelector<SVGElement>(selectorOf(to))?.focus({ preventScroll: true });
      if (this.viewport.manual) this.viewport.reveal(view, "key" in to ? to.center : to.labelCenter);
    } else if (from && event.key === "Escape") {
      this.querySelector("svg")?.focus();
    } else {
      return;
    }
    event.preventDefault();
  }

  private onPointerDown(event: PointerEvent): void {
    this.dragged = this.viewport.manual && event;
    if (this.dragged) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  private onPointerMove(event: PointerEvent): void {
    const { dragged, viewport } = this;
    if (!dragged || !viewport.manual || event.buttons === 0) return;
    viewport.pan(viewport.manual, event.clientX - dragged.clientX, event.clientY - dragged.clientY);
    this.dragged = event;
  }

  /** A click would focus a state, and the arrow keys would then walk the diagram instead of the lesson. */
  private onMouseDown(event: MouseEvent): void {
    event.preventDefault();
    this.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
  }

  private onWheel(event: WheelEvent, view: View): void {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.viewport.zoom(view, Math.exp(-event.deltaY / 200), this.viewport.toDrawing(view, event));
  }

  private dots(picture: Picture): unknown {
    const lit = picture.edges.filter(({ from, to }) => this.palette.isLit(from, to));
    if (lit.length > MOST_DOTS || picture.edges.some((edge) => edge.opacity !== undefined)) return nothing;
    const dot = ({ from, to, arrow }: DrawnEdge): TemplateResult =>
      svg`<circle class="dot ${this.palette.edge(from, to)}" r="4" .style=${`offset-path: path("${pathOf(arrow)}")`}></circle>`;
    return keyed(this.beat, svg`<g aria-hidden="true">${lit.map(dot)}</g>`);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { picture, viewport } = this;
    if (!picture) return nothing;
    const view = viewport.manual ?? viewport.fit(picture.bounds);
    const out = html`${iconButton("fit", "Fit the diagram", () => viewport.set(undefined))}${iconButton("minus", "Zoom out", () => viewport.zoom(view, 1 / 1.5))}`;
    const zoom = html`<div class="zoom">${viewport.manual ? out : nothing}${iconButton("magnify", "Zoom in", () => viewport.zoom(view, 1.5))}</div>`;
    return html`<svg class="diagram ${viewport.manual ? "pannable" : ""} ${view.scale < LEGIBLE && picture.edges.length > CROWD ? "crowded" : ""}" viewBox=${viewport.viewBox(view)} tabindex="0" role="group"
        aria-label="${this.label}. Press Enter to explore it. ${WALK_HINT}"
        @keydown=${(event: KeyboardEvent) => this.onKey(event, view)} @wheel=${(event: WheelEvent) => this.onWheel(event, view)}
        @mousedown=${this.onMouseDown} @pointerdown=${this.onPointerDown} @pointermove=${this.onPointerMove}
      >${pictureShapes(picture, this.palette, this.cut)}${this.dots(picture)}</svg>${viewport.manual || view.scale < LEGIBLE ? zoom : nothing}`;
  }
}

define("nerode-diagram", DiagramView);
