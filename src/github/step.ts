import path from "node:path";
import * as core from "@actions/core";
import { context } from "@actions/github";
import { ACTION_FORMAT, type Options, withDefaults } from "../config/options.ts";
import { Disk } from "../files/disk.ts";
import { foldersAbove } from "../files/paths.ts";
import { writeFile } from "../files/write.ts";
import { failure, problemsOf } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { assemble, gateOf, problemsOnly } from "../report/assemble.ts";
import { forTerminal, urlPath } from "../report/escape.ts";
import type { RenderContext } from "../report/phrases.ts";
import { render } from "../report/render.ts";
import type { Invocation } from "../run/inputs.ts";
import { withHeadLines } from "./anchors.ts";
import { fetchChange } from "./change.ts";
import { GitHub } from "./client.ts";
import { triggerOf } from "./event.ts";
import { readInputs } from "./inputs.ts";
import { annotate, conclude, log, setOutputs, writeSummary } from "./results.ts";
import { review, type ReviewOutcome } from "./review.ts";

type Check = (invocation: Invocation, options: Options) => Promise<Report>;

/** One step of a workflow: inputs and event in; comments, annotations, summary, outputs and verdict out. */
export async function runStep(check: Check): Promise<void> {
  let report: Report;
  try {
    report = await checkAndPublish(readInputs(), check);
  } catch (error) {
    if (process.env.GATELINT_DEBUG && error instanceof Error) log(error.stack ?? "");
    report = assemble([problemsOnly(problemsOf(error))], { gate: gateOf(withDefaults()), scope: "all" });
    annotate([], report, {});
    await writeSummary(report, {});
  }
  setOutputs(report);
  conclude(report);
}

async function checkAndPublish(given: Partial<Options>, check: Check): Promise<Report> {
  const options = withDefaults(given);
  const { disk, prefix } = openFolder(options.workingDirectory);
  const trigger = triggerOf(context);
  const pull = trigger?.kind === "pull" ? trigger : undefined;
  if (trigger && !options.githubToken)
    throw failure("There is no token with which to read the change. Leave github-token unset, or give it one.");
  const github = trigger && new GitHub(options.githubToken, context.repo, log);
  const change = github && (await fetchChange(github, trigger, disk, prefix));

  // With a token that can write, the change must not bring its own policies or configuration.
  const policiesFrom = pull?.privileged ? "base" : given.policiesFrom;
  const invocation = {
    directory: disk.root,
    options: { ...given, githubToken: undefined, policiesFrom },
    head: change?.head,
    base: change?.base,
    diskIsBase: change?.diskIsBase,
  };
  const rendering = {
    prefix,
    link: linker(disk, prefix, trigger?.head ?? context.sha),
    complianceOnly: options.complianceOnly,
  };
  const report = await saved(await check(invocation, options), disk, given, rendering);
  for (const piece of await render(report, "text")) log(piece);

  const shown = change ? withHeadLines(report, disk, change.shifted) : report;
  // A shard sees only a part, so the step that joins the shards does the talking.
  const speaks = !report.shard;
  const outcome: ReviewOutcome =
    github && pull && change && options.comments && speaks
      ? await review(github, { pull, files: change.files }, shown, rendering, options)
      : { uncommented: shown.findings };
  if (outcome.obstacle) core.notice(forTerminal(outcome.obstacle));
  if (options.annotations && speaks) annotate(outcome.uncommented, shown, rendering);
  await writeSummary(shown, rendering, outcome.obstacle);
  return report;
}

/** Writes the file that `output` names. If it cannot, that is one more problem, and the findings are still posted. */
async function saved(
  report: Report,
  disk: Disk,
  { output, format = ACTION_FORMAT }: Partial<Options>,
  rendering: RenderContext,
): Promise<Report> {
  try {
    if (output)
      writeFile(
        path.resolve(disk.root, output),
        await render(report, format, { ...rendering, seconds: process.uptime() }),
      );
    return report;
  } catch (error) {
    return assemble([report, problemsOnly(problemsOf(error))], report);
  }
}

function openFolder(workingDirectory: string): { disk: Disk; prefix: string } {
  const workspace = path.resolve(process.env.GITHUB_WORKSPACE || ".");
  const directory = path.resolve(workspace, workingDirectory);
  const disk = new Disk(directory);
  const fromWorkspace = path.relative(workspace, directory).replaceAll(path.sep, "/");
  return { disk, prefix: disk.git?.prefix ?? (fromWorkspace && `${fromWorkspace}/`) };
}

function linker(disk: Disk, prefix: string, commit: string): RenderContext["link"] {
  const repository = process.env.GITHUB_REPOSITORY;
  // A second checkout inside the workspace is another repository.
  const isForeign = (file: string) =>
    !file.startsWith("../") && foldersAbove(file).some((folder) => folder && disk.kindOf(`${folder}/.git`));
  return (file, line) => {
    const fromTop = path.posix.join(prefix, file);
    if (!repository || fromTop.startsWith("../") || isForeign(file)) return undefined;
    return `${context.serverUrl}/${repository}/blob/${commit}/${urlPath(fromTop)}${line ? `#L${line}` : ""}`;
  };
}
