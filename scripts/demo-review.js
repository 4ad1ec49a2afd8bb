import { Workflow } from "../__tests__/support/github/workflow.js";
import { projectFile } from "../__tests__/support/process.js";
import { filesIn } from "../__tests__/support/repository.js";

/** Runs the committed Action on a pull request that adds the example's app, against the loopback stand-in. */
export async function reviewExample() {
  const { "apps/web.yaml": app, ...base } = filesIn(projectFile("examples/required-labels"));
  const workflow = new Workflow(base, { "apps/web.yaml": app });
  const run = await workflow.run();
  const comments = workflow.pull.comments.map((comment) => ({
    ...comment,
    source: app.split("\n").slice(0, comment.line),
  }));
  return { workflow, run, comments };
}
