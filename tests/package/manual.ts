import { readFileSync } from "node:fs";

/** The examples of the API's manual. A comment at the end of a line is what the line prints. */
export const EXAMPLES = [...readFileSync("pkg/README.md", "utf8").matchAll(/```js\n(.*?)```/gs)].map(
  ([, code = ""]) => ({ code, printed: [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line) }),
);
