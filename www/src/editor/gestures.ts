// What a mouse, a pen or fingers do on the canvas.
import type { Diagram, DrawnEdge, DrawnState, Edit, Point, Rect } from "../engine/types.ts";
import { edgeId } from "../figures/palette.ts";
import type { View, Viewport } from "../figures/viewport.ts";
import type { Drawing } from "./drawing.ts";
import { bendThrough, contains, distance, midpoint, minus, rectOf, stateAt } from "./geometry.ts";

/** A press that strays less than this, in screen pixels, is a tap. */
const SLOP = 5;
const DOUBLE_TAP_MS = 400;

interface Gesture {
  drag?(point: Point, screenStep: Point): void;
  drop?(point: Point): void;
  tap?(isDouble: boolean): void;
}

const screenPoint = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

export class Gestures {
  marquee: Rect | undefined;
  /** Where the edge that is being drawn ends for now. */
  tip: Point | undefined;

  private readonly pointers = new Map<number, Point>();
  private active: { gesture: Gesture; from: Point; hasMoved: boolean } | undefined;
  private lastTap = { time: -Infinity, at: { x: 0, y: 0 } };

  constructor(
    private readonly drawing: Drawing,
    private readonly viewport: Viewport,
    private readonly view: () => View,
  ) {}

  down(event: PointerEvent): void {
    const { diagram } = this.drawing;
    if (!diagram || event.button === 2 || this.drawing.keepTyping()) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.viewport.set(this.view());
    this.pointers.set(event.pointerId, screenPoint(event));
    if (this.pointers.size > 1) this.abandon();
    else this.active = { gesture: this.gestureFor(event, diagram), from: screenPoint(event), hasMoved: false };
  }

  move(event: PointerEvent): void {
    const [before, now, { active }] = [this.pointers.get(event.pointerId), screenPoint(event), this];
    const point = this.viewport.toDrawing(this.view(), event);
    if (before) this.pointers.set(event.pointerId, now);
    if (before && this.pointers.size > 1) this.pinch(event.pointerId, before, now);
    if (before && active) {
      active.hasMoved ||= distance(active.from, now) > SLOP;
      if (active.hasMoved) active.gesture.drag?.(point, minus(now, before));
    }
    this.tip = this.drawing.source === undefined ? undefined : point;
    if (this.tip || active) this.drawing.changed();
  }

  up(event: PointerEvent): void {
    const [{ active }, at] = [this, screenPoint(event)];
    this.pointers.delete(event.pointerId);
    if (event.type === "pointercancel") {
      this.abandon();
    } else if (active?.hasMoved) {
      active.gesture.drop?.(this.viewport.toDrawing(this.view(), event));
    } else if (active) {
      const isDouble = event.timeStamp - this.lastTap.time < DOUBLE_TAP_MS && distance(at, this.lastTap.at) < 4 * SLOP;
      this.lastTap = { time: isDouble ? -Infinity : event.timeStamp, at };
      active.gesture.tap?.(isDouble);
    }
    [this.active, this.marquee] = [undefined, undefined];
    this.drawing.changed();
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey)
      this.viewport.zoom(this.view(), Math.exp(-event.deltaY / 200), this.viewport.toDrawing(this.view(), event));
    else this.viewport.pan(this.view(), -event.deltaX, -event.deltaY);
  }

  private abandon(): void {
    [this.active, this.marquee] = [undefined, undefined];
    this.drawing.showPreview(undefined);
    this.drawing.settle();
  }

  private pinch(moved: number, before: Point, now: Point): void {
    const other = [...this.pointers].find(([id]) => id !== moved)?.[1] ?? now;
    const { x: clientX, y: clientY } = midpoint(other, now);
    const factor = Math.max(1, distance(other, now)) / Math.max(1, distance(other, before));
    this.viewport.pan(this.view(), (now.x - before.x) / 2, (now.y - before.y) / 2);
    this.viewport.zoom(this.view(), factor, this.viewport.toDrawing(this.view(), { clientX, clientY }));
  }

  private gestureFor(event: PointerEvent, diagram: Diagram): Gesture {
    const { drawing } = this;
    const [point, target] = [this.viewport.toDrawing(this.view(), event), event.target as Element];
    const [state, id] = [stateAt(diagram, point), target.closest("[data-edge]")?.getAttribute("data-edge")];
    const edge = diagram.edges.find(({ from, to }) => edgeId(from, to) === id);
    const [{ source, isPlacing }, chosen] = [drawing, drawing.selected.at(-1)];
    drawing.settle();
    if (event.button === 1) return this.panning();
    if (isPlacing && chosen) return { tap: () => this.moving(chosen, chosen.center, false).drop?.(point) };
    if (source !== undefined && state) return { tap: () => drawing.askForLabel([source, state.key], true) };
    if (chosen && target.closest(".connector")) return this.connecting(chosen, diagram);
    if (state && drawing.tool === "edge") return this.connecting(state, diagram);
    if (state) return this.moving(state, point, event.shiftKey || event.ctrlKey || event.metaKey);
    if (edge) return this.bending(edge, diagram);
    const tap = (isDouble: boolean): void => {
      if (drawing.tool === "state" ? !isDouble : isDouble) drawing.inTurn(() => drawing.addState(point));
      else drawing.select(undefined);
    };
    return { ...(drawing.tool === "select" ? this.selecting(point, diagram) : this.panning()), tap };
  }

  private panning(): Gesture {
    return { drag: (_, { x, y }) => this.viewport.pan(this.view(), x, y) };
  }

  private selecting(from: Point, { states }: Diagram): Gesture {
    const drag = (point: Point): void => {
      const marquee = rectOf(from, point);
      this.marquee = marquee;
      this.drawing.select(
        undefined,
        states.filter(({ center }) => contains(marquee, center)).map(({ key }) => key),
      );
    };
    return { drag };
  }

  /** A drag that shows an edit as it goes, and makes it when it ends. */
  private editing(editAt: (point: Point) => Edit, announcement: string): Gesture {
    const { drawing } = this;
    return {
      drag: (point) => drawing.showPreview(editAt(point)),
      drop: (point) => {
        const edit = editAt(point);
        drawing.inTurn(() => drawing.commit(edit, announcement));
      },
    };
  }

  private moving(state: DrawnState, grip: Point, isAdding: boolean): Gesture {
    const { drawing } = this;
    const wasSelected = drawing.states.includes(state.key);
    drawing.select(state, wasSelected || isAdding ? drawing.states : []);
    const editAt = (point: Point): Edit =>
      drawing.movement(minus(drawing.snap(minus(point, minus(grip, state.center)), drawing.states), state.center));
    const tap = (isDouble: boolean): void => {
      if (!isAdding) drawing.select(state);
      else if (wasSelected) drawing.select(undefined, drawing.states.slice(0, -1));
      if (isDouble && !isAdding) drawing.askForText();
    };
    return { ...this.editing(editAt, "Moved."), tap };
  }

  private bending(edge: DrawnEdge, diagram: Diagram): Gesture {
    const { drawing } = this;
    drawing.select(edge);
    const editAt = (point: Point): Edit => ({
      kind: "bend",
      from: edge.from,
      to: edge.to,
      angle: bendThrough(diagram, edge, point, drawing.snaps),
    });
    return { ...this.editing(editAt, "Bent."), tap: (isDouble) => isDouble && drawing.askForText() };
  }

  /** A tap leaves the source chosen, so that the next tap can give the target. */
  private connecting(from: DrawnState, diagram: Diagram): Gesture {
    const { drawing } = this;
    drawing.select(from);
    drawing.source = from.key;
    const drop = (point: Point): void =>
      drawing.inTurn(async () => {
        const target = stateAt(diagram, point, 14);
        drawing.settle();
        if (!target) await drawing.addState(point);
        drawing.askForLabel([from.key, target?.key ?? diagram.states.length], true);
      });
    return { drop };
  }
}
