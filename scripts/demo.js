// Shows what a pull request gets. Nothing leaves this machine.
import "./scratch-root.js";
import { reviewExample } from "./demo-review.js";

const { workflow, run, comments } = await reviewExample();

console.log("A pull request adds apps/web.yaml to examples/required-labels, on a local stand-in for GitHub.\n");
console.log(`Review: ${workflow.pull.reviews[0]?.body}\n`);
for (const { path: file, line, source, body } of comments) {
  console.log(`┌ ${file}:${line}   ${source.at(-1).trim()}`);
  console.log(`${body.replace(/\s*<!--.*-->$/, "").replace(/^/gm, "│ ")}\n└\n`);
}
console.log(`Verdict: ${run.outputs.result} (the Action exits with ${run.exit})`);
const again = await workflow.run();
console.log(`A second run posts ${again.writes.length === 0 ? "nothing" : again.writes.join(", ")}.`);

const shows = (action) => comments.some(({ body }) => body.includes(`**${action}**`));
if (!shows("deny") || !shows("warn") || run.exit !== 1 || again.writes.length > 0) {
  console.error(`The demonstration did not go as it should:\n${run.log}`);
  process.exitCode = 1;
}
