import { computed, type Signal, signal } from "@preact/signals";
import type { Analysis, Example, LanguageInfo, Locale } from "#engine";
import type { Languages } from "../engine/engine";
import { strings } from "../strings";
import type { Board } from "./board";
import { type Draft, type Drafts, forgetDraft, loadDrafts, saveDraft } from "./drafts";
import { embedding } from "./embedding";
import { type Link, LinkError, readLink } from "./links";
import { announce, notices, warn } from "./notices";
import { locale } from "./preferences";
import { type Place, sortSettings } from "./program";
import { pinToAddress } from "./sharing";
import { recall, remember } from "./storage";

/** A text on the board that is not the reader's own. A counterexample remembers what it took the place of. */
export type Visit =
  | { from: "example"; id: string }
  | { from: "link" }
  | { from: "file"; name: string }
  | { from: "exercise" }
  | { from: "counterexample"; origin: Origin };

type Origin = { place: Place; visit: Visit | undefined };

/**
 * Where the board's text comes from and where it is kept: drafts, examples, links and files.
 * A visit is never saved. Editing it makes it the draft, and displaces the one before.
 */
export class Workspace {
  readonly visit = signal<Visit | undefined>(undefined);
  readonly drafts = signal<Drafts>({ earlier: [] });
  readonly languages: Signal<Languages>;
  readonly language = computed(() => this.find(this.board.program.value.lang) ?? this.languages.value[0]);
  /** The file that the text came from, even once it has been edited. */
  fileName?: string;

  /** The saved text that the board's text grew from. */
  private revises?: string;
  private warnedUnsaved = false;

  constructor(
    readonly board: Board,
    languages: Languages,
  ) {
    this.languages = signal(languages);
  }

  /** Opens what the address asks for, or else what the reader left here. */
  async start(): Promise<void> {
    if (!(await this.followAddress())) this.resume(this.find(recall("language")) ?? this.languages.value[0]);
  }

  /** Says whether the address held a link that could be opened. */
  async followAddress(): Promise<boolean> {
    const fragment = location.hash;
    if (fragment === "") return false;
    notices.value = [];
    try {
      const link = await readLink(fragment);
      return fragment === location.hash && this.openLink(link);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      warn(strings.links.problems[error.problem]);
      return false;
    }
  }

  /** Opens the reader's draft in a language, or its first example if there is none. */
  resume(language = this.language.value): void {
    const { current } = loadDrafts(language.id);
    const [example] = language.examples;
    remember("language", language.id);
    leaveLink();
    if (!current && example) this.openExample(example, language);
    else this.open(placeOf(language, current ?? { source: "", settings: {} }), undefined);
  }

  openExample(example: Example, language = this.language.value): void {
    leaveLink();
    this.open(placeOf(language, { ...example, source: example.source.trimEnd() }), {
      from: "example",
      id: example.id,
    });
  }

  /** A file has no options of its own, so it keeps those on the board if it is in the same language. */
  openFile(name: string, source: string, language = this.language.value): void {
    const settings = language === this.language.value ? this.board.program.value.settings : {};
    leaveLink();
    this.open(placeOf(language, { source, settings }), { from: "file", name });
  }

  /** Opens a program that was made up for practice. */
  async openExercise(exercise: Omit<Draft, "savedAt">): Promise<void> {
    await this.open(placeOf(this.language.value, exercise), { from: "exercise" });
    this.keepPlace();
  }

  /** Opens the reader's declarations with another term after them, in the first view. */
  openCounterexample(source: string): void {
    const visit = this.visit.value;
    const place = this.board.place();
    const origin = visit?.from === "counterexample" ? visit.origin : { place, visit };
    this.open(
      { program: { ...place.program, source: source.trimEnd() } },
      { from: "counterexample", origin },
    );
  }

  returnTo({ place, visit }: Origin): void {
    this.open(place, visit);
  }

  /** Makes a reload come back here. A visit is never saved, so the address has to hold it. */
  keepPlace(): void {
    if (!embedding && (this.visit.value || location.hash)) pinToAddress(this.board);
  }

  /** Makes an earlier draft the current one, which takes its place among the earlier ones. */
  restore(draft: Draft): void {
    const lang = this.language.value.id;
    saveDraft(lang, draft, undefined);
    forgetDraft(lang, draft);
    this.resume();
  }

  forget(draft: Draft): void {
    forgetDraft(this.language.value.id, draft);
    this.drafts.value = loadDrafts(this.language.value.id);
  }

  edit(source: string): void {
    this.board.edit(source);
    this.visit.value = undefined;
    leaveLink();
    this.save();
  }

  configure(id: string, value: string | undefined): void {
    // A view's own setting makes it another run, in which the step number would mean something else.
    const isLocal = this.language.value.settings.some((setting) => setting.id === id && setting.local);
    this.board.configure(id, value, { keepStep: !isLocal });
    if (this.visit.value) return;
    leaveLink();
    this.save();
  }

  showView(id: string): void {
    this.board.showView(id);
    if (!this.visit.value) this.save();
  }

  chooseMode(id: string): void {
    this.board.chosenMode.value = id;
    if (!this.visit.value) this.save();
    this.keepPlace();
  }

  /** Words everything anew, the engine's part included, and stays on the same step. */
  async translate(chosen: Locale): Promise<void> {
    locale.choose(chosen);
    notices.value = [];
    this.languages.value = (await this.board.engine.languages()) ?? this.languages.value;
    await this.board.open(this.board.place());
  }

  /** Another tab wrote to the storage. Nothing is lost by it, but the reader should know that the two differ. */
  noticeOtherTabs(): void {
    const before = this.drafts.value.current?.source;
    this.drafts.value = loadDrafts(this.language.value.id);
    const now = this.drafts.value.current?.source;
    if (!this.visit.value && now !== before && before === this.revises) warn(strings.drafts.otherTab);
  }

  private openLink({ lang = this.languages.value[0].id, source, settings, view, mode, step }: Link): boolean {
    const language = this.find(lang);
    if (!language) {
      warn(strings.links.unknownLanguage(shorten(lang)));
      return false;
    }
    const { known, unknown } = sortSettings(language, settings);
    if (unknown.length > 0) warn(strings.links.unknownSetting(shorten(unknown.join(", "))));
    const isOwn = loadDrafts(lang).current?.source === source;
    const place = { program: { lang, source, settings: known }, view, mode, step };
    this.open(place, isOwn ? undefined : { from: "link" }).then((analysis) => {
      if (view && analysis?.views.every(({ id }) => id !== view))
        warn(strings.links.unknownView(shorten(view)));
    });
    return true;
  }

  private open(place: Place, visit: Visit | undefined): Promise<Analysis | undefined> {
    this.visit.value = visit;
    this.fileName = visit?.from === "file" ? visit.name : undefined;
    this.revises = visit ? undefined : place.program.source;
    this.drafts.value = loadDrafts(place.program.lang);
    return this.board.open(place);
  }

  private save(): void {
    const { lang, source, settings } = this.board.program.value;
    const [view, mode] = [this.board.chosenView.value, this.board.chosenMode.value];
    const draft = { source, settings, view, mode, savedAt: Date.now() };
    const { displaced, lasting } = saveDraft(lang, draft, this.revises);
    remember("language", lang);
    this.revises = source;
    this.drafts.value = loadDrafts(lang);
    if (displaced) announce(strings.drafts.displaced);
    if (!lasting && !this.warnedUnsaved) warn(strings.drafts.unsaved);
    this.warnedUnsaved = !lasting;
  }

  private find(id: string | undefined): LanguageInfo | undefined {
    return this.languages.value.find((language) => language.id === id);
  }
}

function placeOf(language: LanguageInfo, { source, settings, view, mode }: Omit<Draft, "savedAt">): Place {
  return {
    program: { lang: language.id, source, settings: sortSettings(language, settings).known },
    view,
    mode,
  };
}

/** A link left in the address would open again on reload, in place of what the reader did since. */
function leaveLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

/** A link's words are quoted in messages, and may be of any length. */
function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
