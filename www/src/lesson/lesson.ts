// <nerode-lesson>. docs/embedding.md lists what is public; members marked @internal serve the app alone.
import "./stage.ts";
import "./word-box.ts";
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { notice, segmented } from "../common/controls.ts";
import { define, originOf, sheets } from "../common/elements.ts";
import { addFonts } from "../common/fonts.ts";
import { icon, iconButton } from "../common/icons.ts";
import { Failure } from "../engine/failure.ts";
import type { Frame, Key, Probe } from "../engine/types.ts";
import { figureView } from "../figures/figure.ts";
import { formView } from "../figures/form.ts";
import { keysAt, Palette } from "../figures/palette.ts";
import { keepCurrentInView } from "../figures/scrolling.ts";
import { type Pen, plain, sentence } from "../figures/sentence.ts";
import base from "../styles/base.css";
import diagram from "../styles/diagram.css";
import figures from "../styles/figures.css";
import layout from "../styles/lesson.css";
import playerStyles from "../styles/player.css";
import triangle from "../styles/triangle.css";
import words from "../styles/words.css";
import { handlePlayerKey } from "./keys.ts";
import { Loader } from "./loader.ts";
import { type Place, Playback } from "./playback.ts";
import { player } from "./player.ts";
import type { Sources } from "./sources.ts";
import { algorithmsOf, type Inputs, type Replies } from "./topics.ts";

const INPUTS = [
  "inputs",
  "text",
  "lesson",
  "operation",
  "src",
  "regex",
  "second",
  "secondRegex",
  "secondSrc",
  "firstState",
  "secondState",
];
const OPTIONS = ["variant", "deadState", "keepUnreachable", "hideDead", "emptyWord", "unionSign"];
const ASKED = ["word", "secondWord", "times"];

export class NerodeLesson extends LitElement {
  static override styles = sheets(base, diagram, figures, triangle, words, playerStyles, layout);

  @property() lesson: string | null = null;
  @property({ reflect: true }) algorithm: string | null = null;
  @property() operation: string | null = null;
  @property({ attribute: "union-sign" }) unionSign: string | null = null;
  @property() src: string | null = null;
  @property() regex: string | null = null;
  @property({ attribute: "second-regex" }) secondRegex: string | null = null;
  @property() second: string | null = null;
  @property({ attribute: "second-src" }) secondSrc: string | null = null;
  @property({ attribute: "first-state" }) firstState: string | null = null;
  @property({ attribute: "second-state" }) secondState: string | null = null;
  @property() variant: string | null = null;
  @property({ attribute: "dead-state" }) deadState: string | null = null;
  @property({ attribute: "keep-unreachable", type: Boolean }) keepUnreachable = false;
  @property({ attribute: "hide-dead", type: Boolean, reflect: true }) hideDead = false;
  @property({ attribute: "empty-word" }) emptyWord: string | null = null;
  @property() word: string | null = null;
  @property({ attribute: "second-word" }) secondWord: string | null = null;
  @property() times: string | null = null;

  /** @internal Automata that are read already. They take the place of the text and the addresses. */
  @property({ attribute: false }) inputs: Inputs | undefined;
  /** @internal */
  @property({ attribute: false }) pointed: readonly Key[] = [];
  /** @internal */
  @property({ attribute: false }) replies: Replies = {};
  /** @internal Called after each change that shows. */
  onShown: (() => void) | undefined;
  /** @internal */
  readonly playback: Playback = new Playback(this, (thrown) => this.loader.fail(thrown));
  /** @internal */
  palette = new Palette();

  @state() private text = "";
  private readonly loader = new Loader(this, this.playback);
  private readonly textObserver = new MutationObserver(() => this.readText());
  /** Whether the reader has just made a move, so that the next one should get the focus. */
  private hasMoved = false;
  private scrolledFor: Frame | undefined;

  /** Resolves when the current input and step are shown, and rejects when the input cannot be used. */
  get ready(): Promise<void> {
    return this.settle();
  }

  get stepCount(): number {
    return this.playback.main?.lesson.outline.stepCount ?? 0;
  }

  get step(): number {
    return this.loader.wantedStep ?? this.playback.main?.step ?? 0;
  }

  set step(step: number) {
    if (this.loader.pending || !this.playback.main) this.loader.wantedStep = Math.trunc(Number(step)) || 0;
    if (this.playback.detour) this.playback.endDetour();
    this.playback.seek(Number(step));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.textObserver.observe(this, { childList: true, characterData: true, subtree: true });
    this.readText();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.textObserver.disconnect();
  }

  /** While the page is being parsed, the element's text may be there only in part. */
  protected override async scheduleUpdate(): Promise<void> {
    if (document.readyState === "loading" && !this.inputs) {
      await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
    }
    this.readText();
    super.scheduleUpdate();
  }

  private get sources(): Sources {
    const { lesson, text, src, regex, second, secondSrc, secondRegex, firstState, secondState } = this;
    return { lesson, text, src, regex, second, secondSrc, secondRegex, firstState, secondState };
  }

  private readText(): void {
    // Slotted elements belong to the app, and are not input.
    this.text = this.inputs ? "" : (this.textContent ?? "");
  }

  private async settle(): Promise<void> {
    this.readText();
    await this.updateComplete;
    while (this.loader.pending) await this.loader.pending;
    await this.playback.settled;
    await this.updateComplete;
    for (const part of ["nerode-stage", "nerode-diagram"]) {
      await Promise.all([...this.renderRoot.querySelectorAll<LitElement>(part)].map((each) => each.updateComplete));
    }
    if (this.loader.error) throw new Failure(this.loader.error);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const has = (names: string[]): boolean => names.some((name) => changed.has(name));
    const isReply = has([...ASKED, "replies"]);
    const change = has(INPUTS)
      ? "input"
      : has(["algorithm"])
        ? "algorithm"
        : isReply
          ? "reply"
          : has(OPTIONS)
            ? "option"
            : undefined;
    if (!changed.has("replies")) {
      if (change === "input" || has(ASKED)) this.replies = {};
      else if (change === "algorithm") this.replies = { ...this.replies, moves: [] };
    }
    if (change) this.loader.load(change, this.inputs ?? this.sources, this);
    this.palette = new Palette(this.playback.frame?.highlights, this.pointed);
  }

  protected override updated(): void {
    if (this.scrolledFor !== this.playback.frame) {
      keepCurrentInView(this.renderRoot.querySelector(".figures"));
      if (this.hasMoved) this.renderRoot.querySelector<HTMLElement>(".figures input")?.focus({ preventScroll: true });
      this.hasMoved = false;
    }
    this.scrolledFor = this.playback.frame;
    this.onShown?.();
  }

  /** @internal */
  handleKey(event: KeyboardEvent): void {
    handlePlayerKey(event, this.playback, () => this.toggleFullScreen());
  }

  /** @internal */
  point(keys: readonly Key[]): void {
    if (keys.join() !== this.pointed.join()) this.pointed = keys;
  }

  private get root(): HTMLElement | null {
    return this.renderRoot.querySelector(".lesson");
  }

  private toggleFullScreen(): void {
    const change = this.root?.matches(":fullscreen") ? document.exitFullscreen() : this.root?.requestFullscreen?.();
    change?.catch(() => this.loader.fail(Failure.of("this page does not allow full screen")));
  }

  private run(probe: Probe, step: number): void {
    // The button that was pressed is about to go, and the keys should go on working.
    if (probe.kind === "run" || probe.kind === "move") this.root?.focus({ preventScroll: true });
    this.hasMoved = probe.kind === "move";
    if (probe.kind === "choose") this.reply({ word: probe.word });
    else if (probe.kind === "move")
      this.reply({ moves: [...(this.replies.moves ?? []).slice(0, probe.after), probe.parts] });
    else this.playback.run(probe, step).catch((thrown) => this.loader.fail(thrown));
  }

  private reply(replies: Replies): void {
    this.replies = { ...this.replies, ...replies };
  }

  private header({ lesson: { outline } }: Place, pen: Pen): TemplateResult {
    const { playback } = this;
    const isFull = this.root?.matches(":fullscreen");
    const lead = outline.isInteractive
      ? html`<button type="button" aria-disabled=${outline.stepCount === 1} @click=${() => this.reply({ moves: [] })}>Start again</button>`
      : html`<button type="button" title="Jump to the result" @click=${() => playback.showResult()}>Result</button>`;
    const summary = playback.detour
      ? html`<button type="button" @click=${() => playback.endDetour()}>${icon("back")}Back to the lesson</button>
          <p class="summary">${sentence(outline.summary, pen)}</p>`
      : html`${lead}
          <p class="summary">${sentence(outline.summary, { ...pen, palette: new Palette(undefined, this.pointed), run: (probe) => this.run(probe, outline.resultStep) })}</p>`;
    return html`<div class="head">${summary}<slot name="actions"></slot>
      ${document.fullscreenEnabled ? iconButton(isFull ? "shrink" : "expand", isFull ? "Leave full screen" : "Full screen", () => this.toggleFullScreen()) : nothing}</div>`;
  }

  private side(frame: Frame, pen: Pen): TemplateResult {
    const algorithms = algorithmsOf(this);
    const isAtResult = !this.playback.detour && frame.step === this.playback.main?.lesson.outline.resultStep;
    const choose = (algorithm: string): void => {
      this.algorithm = algorithm;
    };
    return html`<div class="side">
      ${algorithms[0] ? segmented("Algorithm", algorithms, this.algorithm || algorithms[0][0], choose) : nothing}
      <div class="figures" tabindex="0" role="group" aria-label="Figures">${repeat(
        frame.figures.slice(frame.panels.length ? 0 : 1),
        ({ title }) => title,
        (figure) => figureView(figure, pen),
      )}${isAtResult ? html`<slot name="onward"></slot>` : nothing}</div>
      ${this.question(pen)}</div>`;
  }

  /** What the reader may ask at any step. */
  private question(pen: Pen): TemplateResult | typeof nothing {
    const lesson = this.playback.main?.lesson;
    const { form, isInteractive } = lesson?.outline ?? {};
    if (form)
      return html`<div class="question" role="group" aria-label=${form.title}><span class="caption">${form.title}</span>${formView(form, pen)}</div>`;
    return isInteractive
      ? nothing
      : html`<nerode-word-box class="question" .lesson=${lesson} .run=${pen.run}></nerode-word-box>`;
  }

  private notices(): TemplateResult {
    const { error, warnings, isSlow } = this.loader;
    const working = html`<div class="notice working" role="status"><span class="spinner"></span>Working…
      <button type="button" @click=${() => this.loader.cancel()}>Cancel</button></div>`;
    const dismiss = (): void => {
      this.loader.error = undefined;
      this.requestUpdate();
    };
    const stale = this.playback.main
      ? html`<p class="help">What is shown is the last lesson that worked. <button type="button" class="link" @click=${dismiss}>Dismiss</button></p>`
      : nothing;
    return html`<div class="notices">${isSlow ? working : error ? notice("error", error, error.place ? "The input" : "", stale) : nothing}${warnings.map((warning) => notice("warning", warning))}</div>`;
  }

  private content(place: Place, frame: Frame): TemplateResult {
    const { playback } = this;
    const pick = (order: number[], stepsOn: number): void => {
      this.loader.wantedStep = this.step + stepsOn;
      this.reply({ order });
    };
    const pen: Pen = {
      palette: this.palette,
      run: (probe) => this.run(probe, playback.main?.step ?? 0),
      pick,
      reply: (settings) => this.reply(settings),
      seek: (step) => playback.seek(step),
    };
    const setHidesDead = (hides: boolean): void => {
      this.hideDead = hides;
    };
    return html`${this.header(place, pen)}
      <nerode-stage class=${frame.panels.length > 1 ? "double" : ""} .frame=${frame} .pen=${pen} .speed=${playback.speed}
        .hidesDead=${this.hideDead} .setHidesDead=${setHidesDead}></nerode-stage>
      ${this.side(frame, pen)}
      <div class="bar" part="bar"><p class="sentence">${sentence(frame.sentence, pen)}</p>${player(playback, place)}</div>`;
  }

  protected override render(): TemplateResult {
    const { place, frame } = this.playback;
    const point = (event: Event): void => this.point(keysAt(originOf(event)));
    return html`<div class="lesson" tabindex="-1" @keydown=${this.handleKey} @fullscreenchange=${() => this.requestUpdate()}
        @pointerover=${point} @focusin=${point} @pointerleave=${() => this.point([])}>
      <div class="layout ${place && frame ? "" : "vacant"}">${this.notices()}${place && frame ? this.content(place, frame) : nothing}</div>
      <p class="unseen" aria-live="polite">${frame ? plain(frame.sentence) : ""}</p></div>`;
  }
}

addFonts();
define("nerode-lesson", NerodeLesson);
