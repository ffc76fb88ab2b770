// The worker of the first load, which checks and steps the first language.

import load, { PageSession } from "#lean";
import { commonCalls, serve } from "./serve";

serve(load(), commonCalls(PageSession, {}));
