// The worker of the first load, which checks and steps the first language's plain programs.

import load, { type Options, PageSession } from "#lean";
import { commonCalls, serve } from "./serve";

const calls = {
  ...commonCalls(PageSession, {}),
  isLeanEnough: (source: string, options: Options) => PageSession.isLeanEnough(source, options),
};

export type LeanCalls = typeof calls;

serve(load(), calls);
