import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { writeFile } from "../files/write.ts";
import { messageOf } from "../model/problem.ts";
import { EXIT_CODES, type Report } from "../model/report.ts";
import { annotationsFor } from "../report/annotations.ts";
import { forTerminal, prose } from "../report/escape.ts";
import { renderJson } from "../report/formats/json.ts";
import { renderMarkdown } from "../report/formats/markdown.ts";
import { headlineOf, type RenderContext } from "../report/phrases.ts";
import { enforced } from "./remarks.ts";

// GitHub drops a summary of more than 1 MiB whole.
const SUMMARY_BYTES = 1_000_000;
// It keeps ten annotations of a level, and the log has every finding anyway.
const ANNOTATIONS_PER_LEVEL = 10;

export const OUTPUTS: Record<
  string,
  { description: string; value: (report: Report, file: string) => string | number }
> = {
  result: {
    description:
      "`passed` (also with warnings, unless `strict` is set), `failed`, or `error` if an error kept something from being checked.",
    value: ({ result }) => result,
  },
  "deny-count": { description: "The number of `deny` findings.", value: ({ summary }) => summary.deny },
  "warn-count": { description: "The number of `warn` findings.", value: ({ summary }) => summary.warn },
  "dryrun-count": { description: "The number of `dryrun` findings.", value: ({ summary }) => summary.dryrun },
  "problem-count": {
    description: "The number of problems, errors and warnings alike.",
    value: ({ problems }) => problems.length,
  },
  "report-path": { description: "The path of the JSON report.", value: (_report, file) => file },
};

export const log = (text: string): void => core.info(forTerminal(text));

export function setOutputs(report: Report): void {
  const file = path.join(fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), "gatelint-")), "report.json");
  writeFile(file, renderJson(report));
  for (const [name, { value }] of Object.entries(OUTPUTS)) core.setOutput(name, value(report, file));
}

export function annotate(
  { findings, problems }: Pick<Report, "findings" | "problems">,
  { prefix }: RenderContext,
): void {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { level, message, ...properties } of annotationsFor(enforced(findings), problems, prefix)) {
    if (counts[level]++ < ANNOTATIONS_PER_LEVEL) core[level](message, properties);
  }
}

export async function writeSummary(report: Report, context: RenderContext, note?: string): Promise<void> {
  try {
    await core.summary
      .addRaw(renderMarkdown(report, context, SUMMARY_BYTES) + (note ? `\n> ${prose(note)}\n` : ""))
      .write();
  } catch (error) {
    core.warning(forTerminal(`The job summary could not be written (${messageOf(error)}). The log has the findings.`));
  }
}

export function conclude(report: Report): void {
  if (report.result === "passed") return;
  core.setFailed(`gatelint: ${headlineOf(report)}. The job summary has the details.`);
  process.exitCode = EXIT_CODES[report.result];
}
