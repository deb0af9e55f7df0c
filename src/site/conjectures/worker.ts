// The entry point of the sandbox's worker. It is bundled whole, since it can fetch nothing.
import { serve } from "../worker/serve.js";
import { CLAIM_TASKS } from "./tasks.js";

serve(CLAIM_TASKS);
