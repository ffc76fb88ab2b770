// Links like these are in people's notes, and drafts like these in their browsers. Add rows, and never edit one.

import { expect } from "@playwright/test";
import { type Student, test } from "./student";

type Frozen = {
  lang: string;
  /** The text of both the link and the draft, and the options that both choose, as the page lists them. */
  source: string;
  options: string[];
  link: string;
  opens: [tab: string, step: number, term: string];
  /** The value of `pizarron.drafts.LANG`, and the tab that it opens on. */
  draft: string;
  tab: string;
};

const FROZEN: Frozen[] = [
  {
    lang: "lambda",
    source: "(λx:Nat. 0) pred(1)",
    options: ["Notation: Modern", "Strategy: By name"],
    link: "#v=1&lang=lambda&z=0zi3u8LKL7FET8FAU6GgKDVFw1ATAA&set.notation=modern&set.strategy=name&view=inference&step=2",
    opens: ["Inference", 2, "⊢ (λx:Nat. zero) pred(1)"],
    draft: `{"version":1,"current":{"source":"(λx:Nat. 0) pred(1)","settings":{"notation":"modern","strategy":"name"},"view":"syntax","savedAt":1797000000000},"earlier":[]}`,
    tab: "Syntax",
  },
  {
    lang: "sigma",
    source: "([a = 1, b = ς(s) s.a].a := 2).b",
    options: [],
    link: "#v=1&lang=sigma&z=04hOVLBVMNRRSFKwVTjfpFGsqVCslxirl6hgZatgpKmXBAA&view=evaluation&step=7",
    opens: ["Evaluation", 7, "2 ⟶ 2"],
    draft: `{"version":1,"current":{"source":"([a = 1, b = ς(s) s.a].a := 2).b","settings":{},"view":"derivation","savedAt":1797000000000},"earlier":[]}`,
    tab: "Derivation",
  },
  {
    lang: "fj",
    source:
      "class A extends Object { A() { super(); } A id(A a) { return a; } } new A().id(new A().id(new A()))",
    options: ["Strategy: By name"],
    link: "#v=1&lang=fj&z=S85JLC5WcFRIrShJzUspVvBPykpNLlGoVnDU0FSoViguLUgt0tC0VqhVcFTITNFwVEgECRellpQW5SkkgsRrFfJSy0HK9TJTNDCZmpoA&set.strategy=name&view=evaluation&step=1",
    opens: ["Evaluation", 1, "new A().id(new A())"],
    draft: `{"version":1,"current":{"source":"class A extends Object { A() { super(); } A id(A a) { return a; } } new A().id(new A().id(new A()))","settings":{"strategy":"name"},"view":"classes","savedAt":1797000000000},"earlier":[]}`,
    tab: "Classes",
  },
  {
    lang: "mintyracket",
    source: "(+ (* 2 3) true)",
    options: ["Evaluate without types"],
    link: "#v=1&lang=mintyracket&z=09BW0NBSMFIw1lQoKSpN1QQA&set.unchecked=true&view=evaluation&step=1",
    opens: ["Evaluation", 1, "(+ 6 true)"],
    draft: `{"version":1,"current":{"source":"(+ (* 2 3) true)","settings":{"unchecked":"true"},"view":"typing","savedAt":1797000000000},"earlier":[]}`,
    tab: "Typing",
  },
  {
    lang: "cool",
    source: 'class Main inherits IO { main() : Object { { out_string("hola"); out_int(7); } }; };',
    options: [],
    link: "#v=1&lang=cool&z=HchBCoAgEAXQq3xc6QmCPEGL8AgxieSEjaDTSrx70Fu-WKh37MQClpwaa8cWMPAQi3VYEc47RcXAQH316NpYLmtyLWSc_49F7eI8JqbH9B8&view=evaluation&step=7",
    opens: ["Evaluation", 7, "7 ⇓ 7"],
    draft: String.raw`{"version":1,"current":{"source":"class Main inherits IO { main() : Object { { out_string(\"hola\"); out_int(7); } }; };","settings":{},"view":"typing","savedAt":1797000000000},"earlier":[]}`,
    tab: "Typing",
  },
  {
    lang: "ddlang",
    source: "run var a : array [1..2] of int a := [9, 4] swap(a, 1, 2) show a end run",
    options: [],
    link: "#v=1&lang=ddlang&z=KyrNUyhLLFJIVLBSSCwqSqxUiDbU0zOKVchPU8jMKwGJ2ypEW-oomMQqFJcnFmgk6igY6igYaSoUZ-SXA6VT81IUikrzAA&view=evaluation&step=3",
    opens: ["Evaluation", 3, "swap(a, 1, 2)"],
    draft: `{"version":1,"current":{"source":"run var a : array [1..2] of int a := [9, 4] swap(a, 1, 2) show a end run","settings":{},"view":"typing","savedAt":1797000000000},"earlier":[]}`,
    tab: "Typing",
  },
];

async function expectOpen({ page, editor }: Student, { lang, source, options }: Frozen, tab: string) {
  await expect(page.getByRole("tab", { selected: true })).toHaveText(tab);
  await expect(page.getByRole("combobox", { name: "Language" })).toHaveValue(lang);
  await expect(editor).toHaveText(source);
  await expect(page.locator(".chosen li")).toHaveText(options);
  await expect(page.getByRole("alert")).toHaveCount(0);
}

for (const frozen of FROZEN) {
  const { lang, link, opens, draft, tab } = frozen;

  test(`${lang}: a version 1 link opens with its options, on its view and step`, async ({ student }) => {
    const [view, step, term] = opens;
    await student.open(link);
    await expect(student.sees("step-count")).toHaveText(String(step));
    await expect(student.sees("term")).toHaveText(term);
    await expectOpen(student, frozen, view);
  });

  test(`${lang}: a version 1 draft opens with its options, on its view`, async ({ student, page }) => {
    const stored = { "pizarron.language": lang, [`pizarron.drafts.${lang}`]: draft };
    await page.addInitScript((stored) => void Object.assign(localStorage, stored), stored);
    await student.open();
    await expectOpen(student, frozen, tab);
  });
}
