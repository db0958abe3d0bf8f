// A box to try any word: the verdict comes as one types, and Run shows the moves.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { asSentence } from "../common/controls.ts";
import { define, LightElement, valueIn } from "../common/elements.ts";
import { Latest } from "../engine/client.ts";
import { diagnosticOf } from "../engine/failure.ts";
import type { RemoteLesson } from "../engine/remote-lesson.ts";
import type { Probe } from "../engine/types.ts";
import { verdict } from "../figures/figure.ts";

export class WordBox extends LightElement {
  @property({ attribute: false }) lesson: RemoteLesson | undefined;
  @property({ attribute: false }) run: (probe: Probe) => void = () => undefined;
  /** Undefined until the box is used. After that, an empty box is the empty word. */
  @state() private word: string | undefined;
  @state() private outcome: boolean[] | string = [];

  private readonly checks = new Latest();

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("lesson") || changed.has("word")) void this.check();
  }

  private async check(): Promise<void> {
    if (this.word === undefined || !this.lesson) return;
    try {
      this.outcome = await this.lesson.verdicts(this.word, this.checks.next());
    } catch (thrown) {
      this.outcome = diagnosticOf(thrown)?.message ?? this.outcome;
    }
  }

  private submit(event: Event): void {
    event.preventDefault();
    this.word ??= "";
    if (typeof this.outcome !== "string") this.run({ kind: "typed", word: this.word });
  }

  private outcomeView(): unknown {
    const { outcome } = this;
    if (typeof outcome === "string") return asSentence(outcome);
    const sides = outcome.length > 1 ? ["first ", "second "] : [];
    const text = (accepted: boolean, side: number): string | undefined =>
      sides[side]?.concat(accepted ? "accepts" : "rejects");
    return html`${this.word === "" ? "The empty word:" : nothing} ${outcome.map((accepted, side) => verdict(accepted, text(accepted, side)))}`;
  }

  protected override render(): TemplateResult {
    // No form element, since a sandboxed frame may not submit one.
    return html`<div class="word-head"><label class="caption" for="word">Try a word</label><output class="note" for="word">${this.outcomeView()}</output></div>
      <div class="word-entry">
        <input id="word" class="math" type="text" autocomplete="off" autocapitalize="off" spellcheck="false" placeholder="Type its symbols"
          @input=${(event: Event) => {
            this.word = valueIn(event);
          }}
          @keydown=${(event: KeyboardEvent) => event.key === "Enter" && this.submit(event)} />
        <button type="button" aria-disabled=${typeof this.outcome === "string"} @click=${this.submit}>Run</button>
      </div>`;
  }
}

define("nerode-word-box", WordBox);
