// Runs actionlint on every workflow. The examples' steps are pointed at this checkout, so that their inputs and
// action.yml itself are checked too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tool } from "./tools.js";

const actionlint = tool("actionlint");
const inFolder = (folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);
const examples = inFolder("examples").filter((each) => !each.endsWith(".md"));
const workflows = [".", ...examples].flatMap((root) => inFolder(`${root}/.github/workflows`));

const failed = workflows.filter((file) => {
  const input = fs.readFileSync(file, "utf8").replaceAll("OWNER/gatelint@v0", "./");
  const { status, stdout, stderr } = spawnSync(actionlint, ["-stdin-filename", ".github/workflows/ci.yml", "-"], {
    input,
    encoding: "utf8",
  });
  if (status !== 0) console.log(`In ${file}:\n${stdout}${stderr}`);
  return status !== 0;
});
console.log(`${workflows.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
