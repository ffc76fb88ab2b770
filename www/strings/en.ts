import type { Locale } from "#engine";

const number = (value: number) => value.toLocaleString("en");

/**
 * Every word of the page's own. Words about a programming language come from the engine.
 * Code goes between backticks. The six buttons of the public contract are found by name,
 * so no other button's name may contain theirs.
 */
export const en = {
  locale: "en" as Locale,
  ownName: "English",
  title: "Pizarrón",
  loading: "Loading…",
  dismiss: "Dismiss",
  close: "Close",

  header: {
    language: "Language",
    examples: "Examples",
    examplesHint: "Opening an example leaves your draft as it is.",
    options: "Options",
    chosen: "Options in force",
    toDefault: "Return to the default",
    drafts: "Drafts",
    share: "Share",
    theme: "Theme",
    themes: { system: "Automatic", light: "Light", dark: "Dark" },
    size: "Size",
    sizes: { normal: "Normal", presentation: "Presentation" },
    keyboard: "Keyboard",
  },

  /** What is printed on a key, under the browser's name for it. */
  keys: { PageUp: "Page Up", PageDown: "Page Down", Home: "Home", End: "End", Space: "Space" },

  editor: {
    name: "Program",
    placeholder: "Write a program, or pick an example.",
    symbols: "Symbols",
    symbolHint: (name: string, typed?: string) => (typed ? `${name}: type ${typed}` : name),
    complete: "Complete a name",
    inspect: "Type at the cursor",
    /** What CodeMirror says to a screen reader, under its own English words. */
    phrases: { Completions: "Completions", "Selection deleted": "Selection deleted" },
  },

  verdict: {
    hasType: "Type",
    answer: "Answer",
    accepted: "No static errors",
    place: (line: number, column: number) => `line ${line}, column ${column}`,
    severities: { note: "Note", warning: "Warning" },
    phases: {
      lexical: "Syntax error",
      syntax: "Syntax error",
      type: "Type error",
      runtime: "Run-time error",
      limit: "Limit reached",
    },
  },

  views: {
    name: "Views",
    remedy: "Try it anyway",
    offers: "The call is added at the end of your text, where you can change its values or undo it.",
    outdated: "This is the last version that could be read.",
    elided: "Show what is left out",
    rule: "Rule",
  },

  controls: {
    step: "Step",
    back: "Back",
    run: "Run",
    play: "Play",
    stop: "Stop",
    reset: "Reset",
    over: "Over",
    out: "Out",
    toLine: "To line",
  },

  player: { hint: "Plays the steps one after another, or pauses.", pause: "Pause", speed: "Speed" },

  steps: {
    position: "Position",
    count: "step",
    total: (steps: number) => `of ${steps}`,
    ready: "ready",
    running: "running",
    playing: "playing",
    stopped: "stopped",
    waiting: "waiting for input",
    unavailable: "nothing to evaluate",
    history: "History",
    earlier: (lines: number) => `Show earlier lines (${number(lines)})`,
    inner: (steps: number) => (steps === 1 ? "1 step inside" : `${number(steps)} steps inside`),
    stages: "Stages",
    redex: "next redex",
    result: "just produced",
    why: "Why this step",
    before: "was",
    emptyPanel: "empty",
    omitted: (rows: number) => `and ${number(rows)} more`,
    touches: { created: "new", written: "written", read: "read" },
  },

  machine: {
    hints: {
      over: "Step over: takes a step, and finishes any call that it starts.",
      out: "Step out: finishes the current call.",
      toLine: "Runs to the line of the cursor. A click on a line’s number runs to that line.",
    },
    calls: "Unfinished calls",
    line: (line: number) => `line ${line}`,
    omittedCalls: (calls: number) => (calls === 1 ? "1 more call" : `${number(calls)} more calls`),
    memory: "Memory",
    cut: "Only the nearest objects are drawn.",
    frames: "Calls",
    marks: { read: "read", compared: "compared", written: "written" },
    fates: { freed: "freed", leaked: "leaked" },
  },

  grids: {
    owner: (call: string) => `in ${call}`,
    window: (first: string, last: string, indices: number) => `${first} to ${last}, of ${number(indices)}`,
    undefined: "undefined",
  },

  console: {
    title: "Console",
    silent: "Nothing printed yet.",
    cut: "Earlier output is left out.",
    input: "Input",
    prompt: "Type a line and press Enter",
    send: "Send",
    end: "End of input",
    ended: "The input has ended. Reset forgets it.",
    unread: (lines: number) =>
      `${lines === 1 ? "1 line" : `${number(lines)} lines`} of input still to be read. Reset forgets the input.`,
  },

  tree: {
    derivation: "Derivation",
    syntax: "Tree",
    hint: "Point at a judgment to see its rule and its source. The button beside its bar folds it.",
    pick: "Click or select a part of the program to see its own derivation.",
    picked: "This is the derivation of the part that you picked.",
    unpick: "Show the whole program’s",
    premises: (rule: string) => `Premises ${rule}`,
    fold: "Fold this branch",
    unfold: "Unfold this branch",
    climb: "Continue the tree from here",
    more: (count: number) => `${count} more on this side`,
    descend: "Previous part",
    whole: "Whole tree",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    fails: "fails",
    open: "not established",
    where: "where",
  },

  sheet: {
    hints: {
      source: "Point at a node to see its source.",
      links: "Point at a name to light up its uses, and to box the place that introduces it.",
      free: "A free one has dots under it.",
    },
    roles: { binder: "introduced here", bound: "refers to the boxed name", free: "free" },
  },

  practice: {
    mode: "Mode",
    hidden: "The answer is hidden while you practise.",
    check: "Check",
    hint: "Hint",
    reveal: "Reveal",
    undo: "Undo",
    restart: "Start over",
    done: "The exercise is done.",
    feedback: {
      right: "Right",
      wrong: "Not quite",
      unreadable: "Could not be read",
      hint: "Hint",
      revealed: "Revealed",
    },
    score: (mistakes: number, revealed: number) =>
      `${mistakes} ${mistakes === 1 ? "mistake" : "mistakes"} · ${revealed} revealed`,
    occurrence: (text: string, place: number, count: number) => `${text}, occurrence ${place} of ${count}`,
    topic: "Topic",
    difficulty: "Level",
    difficulties: ["Easy", "Medium", "Hard"],
    another: "Another one",
    madeUp: "An exercise made up for you",
    failed: "The exercise could not be prepared.",
    unsaved: "This browser is not saving your answers, so a reload will start the exercise over.",
  },

  declarations: {
    name: "Declarations",
    test: "Test the rules",
    carryOn: "Carry on testing",
    invitation: "Looks for a counterexample among generated programs.",
    progress: "Cases tried",
    tried: (tried: number, planned: number) => `${number(tried)} of ${number(planned)}`,
    faulty: "A declaration has an error, which is shown under the editor. Correct it, and test again.",
    counterexample: "Counterexample",
    open: "Evaluate this term",
    unexercised: "No case used:",
    visiting: "These are your rules, with the term that they fail on. Your own program is kept.",
    leave: "Return to my program",
  },

  rules: { title: "Rules", contents: "Contents", print: "Print" },

  export: {
    title: "Export",
    format: "Format",
    formats: { text: "Text", latex: "LaTeX", typst: "Typst", svg: "SVG", json: "JSON" },
    part: "Part",
    trace: (step: number) => (step === 0 ? "Step 0" : `Steps 0 to ${number(step)}`),
    tree: "This step’s tree",
    unfinished: "The trace ends at the step on the board. For all of it, press Run first.",
    preview: "Preview",
    cut: "The preview ends here. The copy and the file are whole.",
    failed: "The export could not be made. Check your connection.",
    download: "Download",
  },

  clipboard: {
    copy: "Copy",
    copied: "Copied.",
    blocked: "This browser blocks the clipboard. Select the text and copy it yourself.",
  },

  files: {
    title: "File",
    open: "Open…",
    openHint: "Or drop it on the page. Several make one program.",
    save: "Save",
    saveHint: "Downloads the text in the editor.",
    untitled: "program",
    tooLarge: (name: string) => `\`${name}\` holds more than 1 MB of text, which is too large to open.`,
    unreadable: (name: string) => `\`${name}\` could not be read as text.`,
  },

  drafts: {
    kept: "Your draft is kept.",
    resume: "Return to my draft",
    displaced: "This is now your draft. The one before it is kept under Drafts.",
    otherTab: "Another tab has changed the draft. If you edit here, its text is kept under Drafts.",
    earlier: "Earlier drafts",
    forget: "Delete this draft",
    confirmForget: "Delete this draft for good?",
    unsaved: "This browser is not saving your draft. Use Share or File to keep a copy of it.",
  },

  links: {
    opened: "Opened from a link",
    link: "Link",
    copied: "Link copied. It opens on this same step.",
    notCopied: "This browser blocks the clipboard. Copy the link from here, or from the address bar.",
    tooLargeToShare: "This text is larger than 1 MB, which is too large for a link.",
    problems: {
      damaged:
        "This link is damaged, perhaps cut short when it was copied. Ask for it again. Your draft is untouched.",
      oversized: "This link is too large: it holds more than 1 MB of text. Your draft is untouched.",
      newer: "This link is damaged, or comes from a newer version of Pizarrón. Your draft is untouched.",
    },
    unknownLanguage: (id: string) =>
      `This link is for \`${id}\`, a language that this page does not have. Your draft is untouched.`,
    unknownSetting: (setting: string) =>
      `This link asks for the option \`${setting}\`, which this page does not have. It was left out.`,
    unknownView: (id: string) => `This link asks for the view \`${id}\`, which this page does not have.`,
  },

  embed: {
    title: "Embed in course notes",
    description: "It shows this view alone, and leaves the reader’s draft as it is.",
    copy: "Copy the markup",
    open: "Open in Pizarrón",
  },

  updates: {
    ready: "A new version of Pizarrón is ready. Your text is kept.",
    apply: "Update",
    otherTabs: "First close Pizarrón’s other tabs, which still use this version.",
  },

  engine: {
    restarted: "The engine stopped answering and was restarted. Your text is kept.",
    notDownloaded: "A part of the engine could not be downloaded. Check your connection.",
    retry: "Try again",
    partMissing:
      "A part of the page could not be downloaded. Check your connection and reload: your draft is kept.",
    reload: "Reload",
    missing: "The engine could not be loaded. Check your connection and reload: your draft is kept.",
  },
};

/** A translation has this type, so one that lacks an entry does not compile. */
export type Strings = typeof en;
