// Runs actionlint on every workflow, those in the docs too. The examples' steps are pointed at this checkout, so that their inputs and
// action.yml itself are checked too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tool } from "./tools.js";

const actionlint = tool("actionlint");
const inFolder = (folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);
const examples = inFolder("examples").filter((each) => !each.endsWith(".md"));
const files = [".", ...examples].flatMap((root) => inFolder(`${root}/.github/workflows`));
const pages = ["README.md", "examples/README.md", ...inFolder("docs").filter((each) => each.endsWith(".md"))];

/** A block of YAML with `jobs` is a whole workflow, which people paste as it is. */
const workflowsOn = (page) =>
  [...fs.readFileSync(page, "utf8").matchAll(/^```ya?ml\n(.*?)^```/gms)]
    .map(([, text]) => ({ file: page, text }))
    .filter(({ text }) => /^jobs:/m.test(text));

const workflows = [
  ...files.map((file) => ({ file, text: fs.readFileSync(file, "utf8") })),
  ...pages.flatMap(workflowsOn),
];

const failed = workflows.filter(({ file, text }) => {
  const input = text.replaceAll("OWNER/gatelint@v0", "./");
  const { status, stdout, stderr } = spawnSync(actionlint, ["-stdin-filename", ".github/workflows/ci.yml", "-"], {
    input,
    encoding: "utf8",
  });
  if (status !== 0) console.log(`In ${file}:\n${stdout}${stderr}`);
  return status !== 0;
});
console.log(`${workflows.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
