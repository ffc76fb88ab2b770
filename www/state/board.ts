import { batch, computed, signal } from "@preact/signals";
import type { Analysis, Completion, Diagnostic, Hover, RuleCard, Span, View } from "#engine";
import type { Engine } from "../engine/engine";
import type { Place, Program } from "./program";
import { Reading } from "./reading";
import type { Stepper } from "./stepper";

const DEBOUNCE_MILLISECONDS = 120;

export type Checked = { reading: Reading; analysis: Analysis };

/** What the reader is pointing at: a judgment, the name of a rule, or a place in the source. */
export type Pointed = { rule?: string; span?: Span };

/** The rule sheet is open, at one rule or at its top. */
export type Consulted = { rule?: string };

/** What is on the board: the text, what the engine made of it, and the view on display. */
export class Board {
  readonly program = signal<Program>({ lang: "", source: "", settings: {} });
  /** Counts the texts that were opened, as opposed to typed. */
  readonly openings = signal(0);
  /** The newest analysis, which gives the type and the diagnostics. */
  readonly checked = signal<Checked | undefined>(undefined);
  /** What the views draw. It stays behind while the text does not parse, so typing does not flicker. */
  readonly shown = signal<Checked | undefined>(undefined);
  readonly pointed = signal<Pointed | undefined>(undefined);
  /** The line of the editor's cursor, which counts from 1. */
  readonly cursorLine = signal(1);
  /** What the reader clicked or selected in the source, to see its derivation. An edit forgets it. */
  readonly picked = signal<Span | undefined>(undefined);
  /** Adds to the end of the text, as an edit that can be undone. It is there while an editor is. */
  readonly append = signal<((text: string) => void) | undefined>(undefined);
  readonly consulted = signal<Consulted | undefined>(undefined);
  readonly chosenView = signal<string | undefined>(undefined);
  readonly chosenMode = signal<string | undefined>(undefined);

  /** The text has changed, and the engine has not yet answered. */
  readonly pending = computed(() => this.checked.value?.reading.program !== this.program.value);
  readonly outdated = computed(() => this.shown.value !== this.checked.value);

  readonly view = computed(() => {
    const views = this.shown.value?.analysis.views;
    return views?.find((view) => view.id === this.chosenView.value) ?? (views && openingView(views));
  });

  /** While the student practises, the page keeps the answers to itself. */
  readonly practising = computed(() => this.view.value?.kind === "practice");

  /** Why a mode is unavailable may be the answer to another one, so it opens only when it is chosen. */
  readonly mode = computed(() => {
    const modes = this.shown.value?.analysis.modes ?? [];
    const chosen = modes.find(({ id }) => id === this.chosenMode.value);
    return chosen ?? modes.find(({ unavailable }) => !unavailable) ?? modes[0];
  });

  /**
   * The text's diagnostics, and the warnings of its run up to the step on display. Practice hides some:
   * that a term has no type, or no value, is the answer to an exercise.
   */
  readonly diagnostics = computed((): Diagnostic[] => {
    const snapshot = this.outdated.value ? undefined : this.stepper.value?.frame.value?.snapshot;
    const warnings = snapshot?.warnings.map(({ diagnostic }) => diagnostic) ?? [];
    const all = [...(this.checked.value?.analysis.diagnostics ?? []), ...warnings];
    return this.practising.value ? all.filter(({ phase }) => phase !== "type" && phase !== "runtime") : all;
  });

  /** The rules in force, by name, in the order of the rule sheet. */
  readonly rules = computed(
    () => new Map<string, RuleCard>(this.shown.value?.analysis.rules.map((rule) => [rule.name, rule])),
  );

  /** The run on display, if the view has one. */
  readonly stepper = computed(() => {
    const view = this.view.value;
    return view?.kind === "steps" && !view.unavailable
      ? this.shown.value?.reading.stepper(view.id)
      : undefined;
  });

  /** The run on display has calls and follows the source, so it can step over, step out and go to a line. */
  readonly hasCalls = computed(() => this.stepper.value?.frame.value?.snapshot.depth !== undefined);

  private reading?: Reading;
  /** The rules of the language and its options, which typing does not change. */
  private builtInRules?: RuleCard[];
  private debounce?: ReturnType<typeof setTimeout>;

  constructor(readonly engine: Engine) {}

  /** Puts another text on the board. Resolves to its analysis. */
  async open({ program, view, mode, step }: Place): Promise<Analysis | undefined> {
    batch(() => {
      // The editor has one kind of line break, and spans must count as it does.
      this.program.value = { ...program, source: program.source.replace(/\r\n?/g, "\n") };
      this.chosenView.value = view;
      this.chosenMode.value = mode;
      this.cursorLine.value = 1;
      this.picked.value = undefined;
      this.openings.value++;
    });
    return this.check({ typed: false, step });
  }

  edit(source: string): void {
    this.program.value = { ...this.program.value, source };
    this.picked.value = undefined;
    clearTimeout(this.debounce);
    this.debounce = setTimeout(() => this.check({ typed: true }), DEBOUNCE_MILLISECONDS);
  }

  /** Sets an option, or with no value puts it back to its default. */
  configure(id: string, value: string | undefined, { keepStep }: { keepStep: boolean }): void {
    const step = keepStep ? this.place().step : undefined;
    const { [id]: _, ...others } = this.program.value.settings;
    this.program.value = { ...this.program.value, settings: value ? { ...others, [id]: value } : others };
    this.check({ typed: false, step });
  }

  /** Asks the engine everything again, and stays on the same step. */
  recheck(): void {
    this.check({ typed: false, step: this.place().step });
  }

  showView(id: string): void {
    this.reading?.stop();
    this.chosenView.value = id;
    this.pointed.value = undefined;
  }

  point(pointed: Pointed | undefined): void {
    this.pointed.value = pointed;
  }

  pick(span: Span | undefined): void {
    this.picked.value = span;
  }

  consult(consulted: Consulted | undefined): void {
    this.consulted.value = consulted;
  }

  async hover(offset: number): Promise<Hover | undefined> {
    return this.practising.value ? undefined : this.engine.ask(this.program.value, "hover", offset);
  }

  namesInScope(offset: number): Promise<Completion[] | undefined> {
    return this.engine.ask(this.program.value, "namesInScope", offset);
  }

  /** The run that a command is for: that of the text as it is now, even before the debounce. */
  commanded(): Stepper | undefined {
    const view = this.view.value;
    if (view?.kind !== "steps") return undefined;
    if (this.reading?.program !== this.program.value) this.check({ typed: true });
    return this.reading?.stepper(view.id);
  }

  place(): Place {
    const current = !this.pending.value && !this.outdated.value;
    const step = current ? this.stepper.value?.destination() : undefined;
    const mode = this.practising.value ? this.mode.value?.id : undefined;
    return { program: this.program.value, view: this.view.value?.id, mode, step };
  }

  private async check({ typed, step }: { typed: boolean; step?: number }): Promise<Analysis | undefined> {
    clearTimeout(this.debounce);
    this.reading?.close();
    const reading = new Reading(this.engine, this.program.value);
    this.reading = reading;

    if (!typed) this.builtInRules = undefined;
    const known = this.builtInRules;
    const analysis = await (known ? reading.reanalyse() : reading.analyse());
    if (reading !== this.reading) return undefined;
    if (!analysis) {
      // The worker was lost, and the last verdict is not this text's. The next command or edit tries again.
      this.reading = undefined;
      this.checked.value = undefined;
      return undefined;
    }
    if (known && analysis.rules.length === 0) analysis.rules = known;
    this.builtInRules = known ?? analysis.rules.filter(({ own }) => !own);
    const stillDraws = analysis.views.some(
      ({ id, kind }) => kind === "declarations" && id === this.view.value?.id,
    );
    const halfTyped = typed && !stillDraws && reading.program.source.trim() !== "" && !parses(analysis);
    batch(() => {
      this.checked.value = { reading, analysis };
      if (!halfTyped || !this.shown.value || !parses(this.shown.value.analysis)) {
        this.shown.value = this.checked.value;
      }
      this.pointed.value = undefined;
      if (step) this.stepper.value?.goTo(step);
    });
    return analysis;
  }
}

/** The first view, unless declarations are all that the program has to show. */
function openingView(views: View[]): View | undefined {
  const available = views.find(({ unavailable }) => !unavailable);
  return available?.kind === "declarations" ? available : views[0];
}

function parses({ diagnostics }: Analysis): boolean {
  return !diagnostics.some(
    ({ severity, phase }) => severity === "error" && ["lexical", "syntax"].includes(phase),
  );
}
