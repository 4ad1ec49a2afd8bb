import { runStep } from "./github/step.ts";
import { assemble } from "./report/assemble.ts";
import { runJob } from "./run.ts";
import { suitesPart } from "./verify/findings.ts";
import { Workspace } from "./workspace.ts";

await runStep(async (job, { suites }) => {
  const report = await runJob(job);
  if (suites.length === 0) return report;
  const { tree, options, services } = new Workspace(job);
  return assemble([report, suitesPart(tree, suites, options, services)], report);
});
