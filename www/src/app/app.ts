// The app: the input panel round one <nerode-lesson>, with the editor in its place while drawing.
import "../editor/editor.ts";
import "../lesson/lesson.ts";
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { notice } from "../common/controls.ts";
import { define, isTyping, originOf, sheets } from "../common/elements.ts";
import { icon } from "../common/icons.ts";
import { Failure } from "../engine/failure.ts";
import { Palette } from "../figures/palette.ts";
import type { NerodeLesson } from "../lesson/lesson.ts";
import layout from "../styles/app.css";
import base from "../styles/base.css";
import diagram from "../styles/diagram.css";
import dialogs from "../styles/dialogs.css";
import editor from "../styles/editor.css";
import { dialog, examplesList, help } from "./dialogs.ts";
import { lessonOf, PAGES, type Page, type Slot, type Task, textKindOf } from "./pages.ts";
import { destinations, Trail, usualNext } from "./trail.ts";
import "./export.ts";
import { compareChoice, lessonChoice, optionsDisclosure, stateChoice } from "./options.ts";
import { sourcePanel } from "./source-panel.ts";
import { subjects } from "./subjects.ts";
import { textPanel } from "./text-panel.ts";
import { PASTED, type Workpiece } from "./workpiece.ts";
import { Workspace } from "./workspace.ts";

type DialogName = "Examples" | "Export" | "Help" | "Send to";

const UNSAVED = Failure.of(
  "this browser cannot keep your work over a reload",
  "use Export to save it as a file",
).diagnostic;

class NerodeApp extends LitElement {
  static override styles = sheets(base, diagram, editor, dialogs, layout);

  @query("nerode-lesson") private lesson?: NerodeLesson | null;
  @state() private drawing: Slot | undefined;
  @state() private dialog: DialogName | undefined;
  @state() private dropTarget: Slot | undefined;
  /** On a phone the input panel folds away. */
  @state() private isInputOpen = false;

  private readonly workspace = new Workspace(() => this.requestUpdate());

  private readonly trail = new Trail(this.workspace);

  constructor() {
    super();
    addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("paste", (event) => this.onPaste(event));
    addEventListener("dragover", (event) => this.onDrag(event));
    addEventListener("drop", (event) => this.onDrag(event));
    addEventListener("dragleave", (event) => {
      if (!event.relatedTarget) this.dropTarget = undefined;
    });
  }

  /** The automaton that an event is about. */
  private slotAt(event: Event): Slot | undefined {
    const { slots } = this.workspace;
    const around = originOf(event)?.closest("[data-slot]")?.getAttribute("data-slot");
    return slots.find((slot) => slot === (around ?? this.drawing)) ?? slots[0];
  }

  private pieceAt(event: Event): Workpiece | undefined {
    const slot = this.slotAt(event);
    return slot && this.workspace.piece(slot);
  }

  private onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (this.dialog || event.defaultPrevented) return;
    if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y") && !originOf(event)?.matches("input")) {
      const piece = this.pieceAt(event);
      if (piece) event.preventDefault();
      piece?.[key === "y" || event.shiftKey ? "redo" : "undo"]();
    } else if (key.length > 1 || originOf(event) === document.body) {
      // Single characters act only where no control has the focus, so that speech input cannot set them off.
      this.lesson?.handleKey(event);
    }
  }

  private onPaste(event: ClipboardEvent): void {
    const [file, text] = [event.clipboardData?.files[0], event.clipboardData?.getData("text/plain")];
    if (isTyping(event) || this.dialog) return;
    const piece = this.pieceAt(event);
    if (text) void piece?.load(PASTED, text);
    else if (file) void piece?.open(file);
  }

  private onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const { slots } = this.workspace;
    const files = [...event.dataTransfer.files];
    this.dropTarget = event.type === "drop" ? undefined : this.slotAt(event);
    // Two files dropped on Compare are its two automata.
    for (const [index, slot] of (files.length > 1 ? slots : [this.slotAt(event)]).entries()) {
      if (slot && files[index]) void this.workspace.piece(slot).open(files[index]);
    }
  }

  private onLessonShown = (): void => {
    const { lesson, workspace } = this;
    const [{ task }, { algorithms, hideDead }] = [workspace, workspace.preferences];
    const isCurrent = lesson && (lesson.operation ?? lesson.lesson) === task;
    if (isCurrent && ((lesson.algorithm ?? undefined) !== algorithms[task] || lesson.hideDead !== hideDead)) {
      workspace.prefer({
        algorithms: { ...algorithms, [task]: lesson.algorithm ?? undefined },
        hideDead: lesson.hideDead,
      });
    }
    this.requestUpdate();
  };

  private titleOf(slot: Slot): string {
    const { slots, task } = this.workspace;
    if (slots.length === 1) return task === "regex-to-nfa" ? "Expression" : "Automaton";
    return slot === slots[0] ? "First automaton" : "Second automaton";
  }

  private async send(task: Task): Promise<void> {
    await this.lesson?.ready.catch(() => undefined);
    await this.trail.send(await this.lesson?.playback.main?.lesson.resultText(), task);
  }

  private flowButtons(): TemplateResult | typeof nothing {
    if (this.workspace.slots.length === 0 && !this.lesson?.playback.main?.lesson.outline.hasAutomaton) return nothing;
    const usual = usualNext(this.workspace.task);
    const choose = (): void => {
      this.dialog = "Send to";
    };
    return html`<div class="flow" slot="actions">
      ${usual ? html`<button type="button" class="usual" title="Take the result on" @click=${() => this.send(usual[0])}>${usual[1]}</button>` : nothing}
      <button type="button" class="square" aria-label="Send to another lesson" title="Send to another lesson" aria-haspopup="dialog"
        @click=${choose}>${icon("send")}</button></div>
      <div slot="onward" ?hidden=${this.workspace.preferences.page === "theory"} role="group" aria-label="Send it to"><span class="caption">Send it to</span>
        ${destinations(this.workspace.task, (task) => this.send(task), "onward")}</div>`;
  }

  private header(): TemplateResult {
    const turnTo = (page: Page): void => {
      this.drawing = undefined;
      this.workspace.prefer({ page });
    };
    const tab = ([page, title]: readonly [Page, string]): TemplateResult =>
      html`<button type="button" aria-current=${page === this.workspace.preferences.page ? "page" : nothing} @click=${() => turnTo(page)}>${title}</button>`;
    const opener = (name: DialogName, picture: TemplateResult): TemplateResult => {
      const open = (): void => {
        this.lesson?.playback.pause();
        this.dialog = name;
      };
      return html`<button type="button" aria-label=${name} aria-haspopup="dialog" @click=${open}>${picture}<span>${name}</span></button>`;
    };
    return html`<header><h1>Nerode</h1><nav aria-label="Lessons">${PAGES.map(tab)}</nav>
      <div class="tools">${opener("Examples", icon("examples"))}${opener("Export", icon("download"))}${opener("Help", icon("help"))}</div></header>`;
  }

  private source(slot: Slot, side: number): TemplateResult {
    const { lesson, drawing } = this;
    const piece = this.workspace.piece(slot);
    const colours = drawing
      ? { palette: new Palette(piece.current.document?.status.highlights), firstKey: 0, point: () => undefined }
      : {
          palette: lesson?.palette ?? new Palette(),
          firstKey: lesson?.playback.main?.lesson.outline.inputKeys[side],
          point: (keys: number[]) => lesson?.point(keys),
        };
    const toggleDrawing = (): void => {
      [this.drawing, this.isInputOpen] = [drawing === slot ? undefined : slot, false];
    };
    return html`<section class="source ${this.dropTarget === slot ? "drop-target" : ""}" data-slot=${slot} aria-label=${this.titleOf(slot)}>
      ${sourcePanel({ piece, title: this.titleOf(slot), colours, isDrawing: drawing === slot, toggleDrawing })}</section>`;
  }

  private inputPanel(): TemplateResult {
    const { workspace } = this;
    const { slots, preferences } = workspace;
    const kind = textKindOf(workspace.task);
    const isCompare = preferences.page === "compare";
    const versions = slots.map((slot) => workspace.piece(slot).current);
    const isOpen = this.isInputOpen || versions.some(({ problem }) => problem);
    const warnings = versions.flatMap(({ document }) => document?.warnings ?? []).length;
    const toggle = (): void => {
      this.isInputOpen = !isOpen;
    };
    return html`<aside aria-label="Input" class=${isOpen ? "open" : ""}>
      ${preferences.page === "construct" || preferences.page === "theory" ? html`<div class="construction">${lessonChoice(workspace)}</div>` : nothing}
      <button type="button" class="fold" aria-expanded=${isOpen} @click=${toggle}><strong>Edit or open</strong>
        <span class="note">${warnings ? `${warnings} to check · ` : ""}${kind ? workspace.textOf(kind) : versions.map(({ document }) => document?.status.headline).join(" · ")}</span>${icon("chevron")}</button>
      <div class="inputs">${isCompare ? compareChoice(workspace) : nothing}
        ${kind ? textPanel(workspace, kind) : nothing}${slots.map((slot, side) => keyed(slot, this.source(slot, side)))}
        ${isCompare && preferences.comparesStates ? stateChoice(workspace) : nothing}
        ${workspace.isUnsaved ? notice("warning", UNSAVED) : nothing}${optionsDisclosure(workspace)}</div></aside>`;
  }

  private main(): unknown {
    const { inputs, preferences, slots, task } = this.workspace;
    const { page, algorithms, variant, deadState, keepUnreachable, hideDead, emptyWord, unionSign } = preferences;
    const { lesson, operation } = lessonOf(task);
    const finish = async (): Promise<void> => {
      this.drawing = undefined;
      await this.updateComplete;
      await this.lesson?.ready.catch(() => undefined);
      this.lesson?.shadowRoot?.querySelector<HTMLElement>(".play")?.focus();
    };
    if (this.drawing && slots.includes(this.drawing)) {
      const label = { minimize: "Minimize it", compare: "Compare", construct: "Done", theory: "Done" }[page];
      const piece = this.workspace.piece(this.drawing);
      return keyed(
        this.drawing,
        html`<nerode-editor .piece=${piece} .document=${piece.current.document}
        .emptyWord=${emptyWord} .doneLabel=${label} .done=${finish}></nerode-editor>`,
      );
    }
    if (!inputs) return nothing;
    return keyed(
      task,
      html`<nerode-lesson .lesson=${lesson} .operation=${operation} .inputs=${inputs} .algorithm=${algorithms[task] ?? null} .unionSign=${unionSign}
      .variant=${variant}
      .deadState=${deadState} .keepUnreachable=${keepUnreachable} .hideDead=${hideDead} .emptyWord=${emptyWord} .onShown=${this.onLessonShown}>${this.flowButtons()}</nerode-lesson>`,
    );
  }

  private dialogView(name: DialogName): TemplateResult {
    const { workspace } = this;
    const contents: Record<DialogName, () => TemplateResult> = {
      Examples: () => examplesList(workspace),
      Help: help,
      Export: () =>
        html`<nerode-export .subjects=${subjects(workspace, this.lesson?.playback, (slot) => this.titleOf(slot))}></nerode-export>`,
      "Send to": () => destinations(workspace.task, (task) => this.send(task), "cards"),
    };
    return dialog(name, contents[name](), () => {
      this.dialog = undefined;
    });
  }

  protected override render(): TemplateResult {
    return html`${this.header()}${this.inputPanel()}<main>${this.drawing ? nothing : this.trail.view()}${this.main()}</main>${this.dialog ? this.dialogView(this.dialog) : nothing}`;
  }
}

define("nerode-app", NerodeApp);
