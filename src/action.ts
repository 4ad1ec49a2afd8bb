import { runStep } from "./github/step.ts";
import { runJob } from "./run.ts";

await runStep((job) => runJob(job));
