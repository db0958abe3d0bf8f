// Which part of a drawing is in view. It fits the whole until the user pans or zooms.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { clamp } from "../common/elements.ts";
import type { Point, Rect } from "../engine/types.ts";

export interface View {
  center: Point;
  /** Screen pixels for each pixel of the drawing. */
  scale: number;
}

/** How large a drawing gets when there is room to spare, for each pixel of the surrounding type. */
const SCALE_PER_FONT_PIXEL = 0.105;
const [SMALLEST, LARGEST] = [0.05, 6];

export class Viewport implements ReactiveController {
  manual: View | undefined;
  size: Point = { x: 0, y: 0 };
  largestFit = 1.6;
  private readonly observer = new ResizeObserver(() => this.measure());

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  hostUpdate(): void {
    if (this.size.x === 0) this.measure();
  }

  private measure(): void {
    this.size = { x: this.host.clientWidth, y: this.host.clientHeight };
    this.largestFit = SCALE_PER_FONT_PIXEL * (Number.parseFloat(getComputedStyle(this.host).fontSize) || 15);
    this.host.requestUpdate();
  }

  fit({ left, top, right, bottom }: Rect, largest = this.largestFit): View {
    const scale = Math.min(this.size.x / (right - left), this.size.y / (bottom - top), largest);
    return { center: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale: scale > 0 ? scale : 1 };
  }

  viewBox({ center, scale }: View): string {
    const [width, height] = [this.size.x / scale, this.size.y / scale];
    return `${center.x - width / 2} ${center.y - height / 2} ${width} ${height}`;
  }

  /** The point of the drawing that lies under a point of the window. */
  toDrawing({ center, scale }: View, { clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.host.getBoundingClientRect();
    return {
      x: center.x + (clientX - left - this.size.x / 2) / scale,
      y: center.y + (clientY - top - this.size.y / 2) / scale,
    };
  }

  /** Where a point of the drawing lies in the host. */
  toHost({ center, scale }: View, { x, y }: Point): Point {
    return { x: (x - center.x) * scale + this.size.x / 2, y: (y - center.y) * scale + this.size.y / 2 };
  }

  set(view: View | undefined): void {
    this.manual = view;
    this.host.requestUpdate();
  }

  /** `fixed` stays where it is on the screen. */
  zoom(view: View, factor: number, fixed: Point = view.center): void {
    const scale = clamp(view.scale * factor, SMALLEST, LARGEST);
    const kept = view.scale / scale;
    this.set({
      scale,
      center: { x: fixed.x + (view.center.x - fixed.x) * kept, y: fixed.y + (view.center.y - fixed.y) * kept },
    });
  }

  /** By screen pixels. */
  pan({ center, scale }: View, dx: number, dy: number): void {
    this.set({ scale, center: { x: center.x - dx / scale, y: center.y - dy / scale } });
  }

  /** Pans just enough to bring a point into view. */
  reveal(view: View, point: Point): void {
    const margin = 45 * view.scale;
    const { x, y } = this.toHost(view, point);
    const [dx, dy] = [clamp(x, margin, this.size.x - margin) - x, clamp(y, margin, this.size.y - margin) - y];
    if (dx || dy) this.pan(view, dx, dy);
  }
}
