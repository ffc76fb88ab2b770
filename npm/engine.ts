// The life of the WebAssembly module: it is loaded by the first call, and replaced after a crash.

import initialize, { execute, exportAs, __wbg_reset_state as reset } from "../pkg/pizarron.js";

const engine = { execute, exportAs };

let loading: Promise<unknown> | undefined;
let crashed = false;

export async function withEngine<Result>(call: (loaded: typeof engine) => Result): Promise<Result> {
  loading ??= load().catch((cause) => {
    loading = undefined;
    throw new Error(`the engine could not be loaded: ${cause}`, { cause });
  });
  await loading;
  // A trap unwinds nothing, so it leaves the module's stack and heap as they were in mid-call.
  if (crashed) reset();
  crashed = false;
  try {
    return call(engine);
  } catch (cause) {
    // The engine refuses with a plain `Error`. A trap or a full stack has a class of its own.
    if (cause instanceof Error && cause.name === "Error") throw new TypeError(cause.message);
    crashed = true;
    throw new Error(`the engine crashed: ${cause}`, { cause });
  }
}

async function load(): Promise<unknown> {
  // Bundlers recognise this expression, and copy the file.
  const address = new URL("../pkg/pizarron_bg.wasm", import.meta.url);
  // Node.js cannot fetch a file. An `import` of its module would make a bundler look for it in a browser.
  const files = address.protocol === "file:" && globalThis.process?.getBuiltinModule("node:fs/promises");
  return initialize({ module_or_path: files ? await files.readFile(address) : address });
}
