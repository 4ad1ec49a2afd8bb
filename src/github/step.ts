import path from "node:path";
import * as core from "@actions/core";
import { context } from "@actions/github";
import { fixCommandFor } from "../config/command-line.ts";
import { ACTION_FORMAT, withDefaults } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import type { Disk } from "../files/disk.ts";
import { foldersAbove } from "../files/paths.ts";
import { Tree } from "../files/tree.ts";
import { writeFile } from "../files/write.ts";
import { failure, problemsOf } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { assemble, gateOf, problemsOnly } from "../report/assemble.ts";
import { forTerminal, urlPath } from "../report/escape.ts";
import type { RenderContext } from "../report/phrases.ts";
import { onLinesOfChange, withoutMadeUpNames } from "../report/readable.ts";
import { render } from "../report/render.ts";
import { type Invocation, resolveInputs } from "../run/inputs.ts";
import { withHeadLines } from "./anchors.ts";
import { fetchChange, type Fetched } from "./change.ts";
import { openFolder, workspace } from "./checkout.ts";
import { GitHub } from "./client.ts";
import { type Trigger, triggerOf } from "./event.ts";
import { movedInputs, readInputs } from "./inputs.ts";
import { annotate, conclude, log, setOutputs, writeSummary } from "./results.ts";
import { review, type ReviewOutcome } from "./review.ts";

type Check = (invocation: Invocation, options: Options) => Promise<Report>;

/** One step of a workflow: inputs and event in; comments, annotations, summary, outputs and verdict out. */
export async function runStep(check: Check): Promise<void> {
  let report: Report;
  let commenting: Options | undefined;
  try {
    commenting = withDefaults(readInputs(["githubToken", "id", "comments", "shard"]));
    const given = readInputs();
    // No child process has any use for it.
    delete process.env["INPUT_GITHUB-TOKEN"];
    report = await checkAndPublish(given, check);
  } catch (error) {
    if (process.env.GATELINT_DEBUG && error instanceof Error) log(error.stack ?? "");
    report = assemble([problemsOnly(problemsOf(error))], { gate: gateOf(withDefaults()), scope: "all" });
    annotate(report, {});
    await writeSummary(report, {});
    // An earlier run's summary comment must not stay green.
    const pull = triggerOf(context);
    if (pull?.kind === "pull" && commenting?.comments && commenting.githubToken && !commenting.shard) {
      const github = new GitHub(commenting.githubToken, context.repo, log);
      await review(github, { pull, files: [], dropsExisting: () => true }, report, {}, commenting);
    }
  }
  setOutputs(report);
  conclude(report);
}

async function checkAndPublish(inputs: Partial<Options>, check: Check): Promise<Report> {
  const { workingDirectory, githubToken } = withDefaults(inputs);
  const named = openFolder(path.resolve(workspace(), workingDirectory));
  const trigger = triggerOf(context);
  const pull = trigger?.kind === "pull" ? trigger : undefined;
  if (trigger && !githubToken)
    throw failure("There is no token with which to read the change. Leave github-token unset, or give it one.");
  const github =
    trigger || (githubToken && named.git?.isSparse()) ? new GitHub(githubToken, context.repo, log) : undefined;
  const fetched: Fetched = github
    ? await fetchChange(github, trigger, named, withDefaults(inputs))
    : { checkout: named };
  const { checkout, absent, change } = fetched;
  const { disk, prefix } = checkout;
  const given = movedInputs(inputs, named.disk, disk);
  const options = withDefaults(given);

  // With a token that can write, the change must not bring its own policies or configuration.
  const policiesFrom = pull?.privileged ? "base" : given.policiesFrom;
  const invocation = {
    directory: disk.root,
    options: { ...given, githubToken: undefined, policiesFrom },
    absent,
    head: change?.head,
    base: change?.base,
    diskIsBase: change?.diskIsBase,
    allFiles: options.allFiles,
  };
  const base = change && trigger && !options.allFiles ? baseOf(trigger) : undefined;
  const rendering = {
    prefix,
    link: linker(disk, prefix, trigger?.head ?? context.sha),
    complianceOnly: options.complianceOnly,
    fixCommand:
      options.merge.length > 0
        ? undefined
        : fixCommandFor(
            {
              ...given,
              base,
              policiesFrom: base ? policiesFrom : undefined,
              onlyNew: base ? given.onlyNew : undefined,
            },
            prefix.slice(0, -1) || ".",
          ),
  };
  const report = await saved(await check(invocation, options), disk, given, rendering);
  for (const piece of await render(report, "text", { fixCommand: rendering.fixCommand })) log(piece);
  if (given.output && given.format === "sarif" && report.scope === "change" && context.eventName === "push")
    core.warning(
      "This SARIF has only the changed files, so its upload would close every other alert. Set all-files: true.",
    );

  const shown = withoutMadeUpNames(
    change ? withHeadLines(onLinesOfChange(report), new Tree(disk, absent).with(change.head), change.shifted) : report,
  );
  // A shard sees only a part, so the step that joins the shards does the talking.
  const speaks = !report.shard;
  const dropsExisting = () => options.merge.length > 0 || resolveInputs(invocation).options.onlyNew;
  const outcome: ReviewOutcome =
    github && pull && change && options.comments && speaks
      ? await review(github, { pull, files: change.files, dropsExisting }, shown, rendering, options)
      : { uncommented: shown };
  if (outcome.obstacle) core.notice(forTerminal(outcome.obstacle));
  if (options.annotations && speaks) annotate(outcome.uncommented, rendering);
  await writeSummary(shown, rendering, outcome.obstacle);
  return report;
}

/** What a person compares with in a clone. */
function baseOf(trigger: Trigger): string | undefined {
  if (trigger.kind === "range") return trigger.bases[0];
  return trigger.branch ? `origin/${trigger.branch}` : trigger.base;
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
