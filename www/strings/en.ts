const number = (value: number) => value.toLocaleString("en");

/**
 * Every word of the page's own. Words about a programming language come from the engine.
 * Code goes between backticks. The six buttons of the public contract are found by name,
 * so no other button's name may contain theirs.
 */
export const en = {
  locale: "en" as const,
  title: "Pizarrón",
  loading: "Loading…",
  dismiss: "Dismiss",

  header: {
    language: "Language",
    examples: "Examples",
    options: "Options",
    drafts: "Drafts",
    share: "Share",
    theme: "Theme",
    themes: { system: "Automatic", light: "Light", dark: "Dark" },
    keyboard: "Keyboard",
  },

  editor: {
    name: "Program",
    placeholder: "Write a term, or pick an example.",
    symbols: "Symbols",
    symbolHint: (name: string, typed?: string) => (typed ? `${name}: type ${typed}` : name),
  },

  verdict: {
    hasType: "Type",
    accepted: "No errors",
    place: (line: number, column: number) => `line ${line}, column ${column}`,
    note: "Note",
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
    outdated: "This is the last version that could be read.",
    elided: "Show what is left out",
    rule: "Rule",
  },

  controls: { step: "Step", back: "Back", run: "Run", stop: "Stop", reset: "Reset" },

  steps: {
    position: "Position",
    count: "step",
    total: (steps: number) => `of ${number(steps)}`,
    ready: "ready",
    running: "running",
    stopped: "stopped",
    unavailable: "nothing to evaluate",
    history: "History",
    earlier: (lines: number) => `Show earlier lines (${number(lines)})`,
    redex: "next redex",
    result: "just produced",
    why: "Why this step",
    before: "was",
    emptyPanel: "empty",
    omitted: (rows: number) => `and ${number(rows)} more`,
    touches: { created: "new", written: "written", read: "read" },
  },

  tree: {
    name: "Derivation",
    hint: "Point at a judgment to see its rule and its source. Click a rule’s name to fold it.",
    unfold: "Unfold the premises",
    climb: "Continue the derivation from here",
    descend: "↓ Previous part",
    whole: "Whole derivation",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    fails: "fails",
    where: "where",
  },

  drafts: {
    kept: "Your draft is kept.",
    resume: "Return to my draft",
    displaced: "This is now your draft. The one before it is kept under Drafts.",
    earlier: "Earlier drafts",
    forget: "Delete this draft",
    confirmForget: "Delete this draft for good?",
    unsaved: "This browser is not saving your draft. Use Share to keep a copy of it.",
  },

  links: {
    opened: "Opened from a link",
    copied: "Link copied. It opens on this same step.",
    notCopied: "The link is in the address bar: copy it from there.",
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

  engine: {
    restarted: "The engine stopped answering and was restarted. Your text is kept.",
    missing: "The engine could not be loaded. Check your connection and reload: your draft is kept.",
  },
};
