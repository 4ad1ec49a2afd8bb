// Records what Argo CD's and Flux's own code makes of the generated samples, so that the tests need no Go.
// With --check, it fails if the recording is not what they answer now.
import "./scratch-root.js";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { projectFile } from "../__tests__/support/process.js";
import { digestOf, filesOf, GROUPS, RECORDING, REFUSED } from "../__tests__/support/references/groups.js";
import { GIT_ENV, Repository } from "../__tests__/support/repository.js";
import { tool, TOOLS_FOLDER } from "./tools.js";

/** Each program's flags. Argo CD is large and runs briefly, so it is not optimised. */
const BUILDS = {
  argo: ["-gcflags=all=-N -l -dwarf=false"],
  "flux-values": [],
};

function built(program) {
  const file = path.join(TOOLS_FOLDER, process.platform === "win32" ? `${program}.exe` : program);
  const args = ["build", "-buildvcs=false", "-ldflags=-s -w", ...BUILDS[program], "-o", file];
  execFileSync("go", args, { cwd: projectFile(`tools/gitops/${program}`), stdio: "inherit" });
  return file;
}

function answersTo(group) {
  const { directory } = new Repository().commit(filesOf(group));
  const output = execFileSync(built(group.program), {
    input: group.samples.map((sample) => JSON.stringify(group.question(sample, directory))).join("\n"),
    env: {
      ...process.env,
      ...GIT_ENV,
      ARGOCD_LOG_LEVEL: "fatal",
      PATH: [TOOLS_FOLDER, process.env.PATH].join(path.delimiter),
    },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** One sample a line, so that a diff names those that changed. */
function textOf([title, group]) {
  const lines = answersTo(group).map((answer, index) => {
    const sample = group.samples[index];
    return `"${sample.name}": ${JSON.stringify(answer.refused ? REFUSED : group.theirs(answer, sample))}`;
  });
  return `"${title}": {"digest": "${digestOf(group)}", "answers": {\n${lines.join(",\n")}\n}}`;
}

["helm", "kustomize"].forEach(tool);
const text = `{\n${Object.entries(GROUPS).map(textOf).join(",\n")}\n}\n`;
if (!process.argv.includes("--check")) fs.writeFileSync(RECORDING, text);
else if (text !== fs.readFileSync(RECORDING, "utf8")) {
  console.error("The recording is out of date. Run node scripts/record-gitops.js.");
  process.exitCode = 1;
}
