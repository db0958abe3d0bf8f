// The surface that is drawn on.
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define, LightElement } from "../common/elements.ts";
import { iconButton } from "../common/icons.ts";
import type { Diagram, Point } from "../engine/types.ts";
import { Palette } from "../figures/palette.ts";
import { pictureShapes } from "../figures/shapes.ts";
import { type View, Viewport } from "../figures/viewport.ts";
import type { Drawing, Prompt } from "./drawing.ts";
import { midpoint } from "./geometry.ts";
import { Gestures } from "./gestures.ts";
import { type Camera, Keys } from "./keys.ts";
import { overlay, underlay } from "./overlay.ts";
import { promptBox } from "./prompt.ts";

/** Smaller than in a lesson, to leave room for more states. */
const LARGEST_FIT = 1.3;
const ROOM = 30;
const PAN_STEP = 60;

export class Canvas extends LightElement implements Camera {
  @property({ attribute: false }) drawing!: Drawing;
  @property({ attribute: false }) palette = new Palette();

  private readonly viewport = new Viewport(this);
  private gestures!: Gestures;
  private keys!: Keys;
  private prompted: Prompt | undefined;

  private get view(): View {
    const { left = 0, top = 0, right = 0, bottom = 0 } = this.drawing.diagram?.bounds ?? {};
    // A lone first state sits to the left, since drawings grow to the right.
    const room = this.drawing.diagram?.states.length === 1 ? Math.min(300, this.viewport.size.x / 3) : ROOM;
    return (
      this.viewport.manual ??
      this.viewport.fit({ left: left - ROOM, top: top - ROOM, right: right + room, bottom: bottom + ROOM }, LARGEST_FIT)
    );
  }

  zoom(factor: number): void {
    this.viewport.zoom(this.view, factor);
  }

  pan({ x, y }: Point): void {
    this.viewport.pan(this.view, -x * PAN_STEP, -y * PAN_STEP);
  }

  fit(): void {
    this.viewport.set(undefined);
  }

  override focus(): void {
    this.querySelector<SVGElement>(".canvas")?.focus({ preventScroll: true });
  }

  /** Does something to the drawing with the view held still, and then keeps the selection in sight. */
  act(action: () => unknown): void {
    this.focus();
    this.drawing.keepTyping();
    this.drawing.inTurn(async () => {
      const before = this.drawing.cursor;
      this.viewport.set(this.view);
      await action();
      const { cursor } = this.drawing;
      if (cursor && cursor !== before)
        this.viewport.reveal(this.view, "key" in cursor ? cursor.center : cursor.labelCenter);
    });
  }

  protected override willUpdate(): void {
    this.gestures ??= new Gestures(this.drawing, this.viewport, () => this.view);
    this.keys ??= new Keys(this.drawing, this);
  }

  protected override updated(): void {
    const { prompt } = this.drawing;
    if (prompt === this.prompted) return;
    this.prompted = prompt;
    const input = this.querySelector("input");
    (input ?? this).focus();
    input?.setSelectionRange(input.value.endsWith(", ") ? input.value.length : 0, input.value.length);
  }

  private onKey(event: KeyboardEvent): void {
    const action = this.keys.action(event);
    if (!action) return;
    event.preventDefault();
    this.act(action);
  }

  private promptView(prompt: Prompt, { states }: Diagram): unknown {
    const [from, to] = (prompt.kind === "name" ? [prompt.state, prompt.state] : prompt.ends).map(
      (key) => states[key]?.center,
    );
    if (!from || !to) return nothing;
    const { x, y } = midpoint(from, to);
    return promptBox(this.drawing, prompt, this.viewport.toHost(this.view, { x, y: y + 32 }));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { drawing, gestures } = this;
    const diagram = drawing.preview ?? drawing.diagram;
    if (!diagram) return nothing;
    const viewBox = this.viewport.viewBox(this.view);
    const up = (event: PointerEvent): void => gestures.up(event);
    const down = (event: PointerEvent): void => {
      // The focus is given here, and not by the click that follows, which would take it from a prompt.
      event.preventDefault();
      this.focus();
      gestures.down(event);
    };
    return html`<svg class="diagram canvas tool-${drawing.tool}" viewBox=${viewBox} tabindex="0" role="application"
        aria-label="Drawing. The arrow keys select states and edges, N adds a state and E an edge. Help lists the other keys."
        @keydown=${this.onKey} @pointerdown=${down} @pointermove=${(event: PointerEvent) => gestures.move(event)} @pointerup=${up} @pointercancel=${up}
        @mousedown=${(event: Event) => event.preventDefault()} @wheel=${(event: WheelEvent) => gestures.wheel(event)}
      >${underlay(drawing, diagram, viewBox)}${pictureShapes(diagram, this.palette)}${overlay(drawing, diagram, gestures)}</svg>
      <div class="zoom" ?hidden=${drawing.prompt}>${iconButton("plus", "Zoom in", () => this.zoom(1.25))}${iconButton("minus", "Zoom out", () => this.zoom(0.8))}
        ${iconButton("fit", "Fit the drawing", () => this.fit())}</div>
      ${drawing.prompt ? this.promptView(drawing.prompt, diagram) : nothing}`;
  }
}

define("nerode-canvas", Canvas);
