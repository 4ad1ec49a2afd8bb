import path from "node:path";
import type { HelmRelease } from "../../config/options.ts";
import type { Tree } from "../../files/tree.ts";
import { failure, type Problem, type ProblemError } from "../../model/problem.ts";
import type { Resource } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { resourcesIn } from "../manifests.ts";
import { renderInSandbox, type RenderRequest } from "../sandbox.ts";
import { type Chart, layoutOf, resolveTemplate } from "./chart.ts";

export interface Release extends HelmRelease {
  namespace: string;
  values: string[];
  allowRemote: boolean;
}

/** An object in helm's output, whose origin is that output. */
export interface RenderedObject extends Resource {
  /** The template, as helm names it. */
  template: string;
}

const NO_TEMPLATE = "./Chart.yaml";

/** `replaced` stands in for the content of some files. */
export function renderChart(
  tree: Tree,
  chart: Chart,
  release: Release,
  replaced = new Map<string, string>(),
): { objects: RenderedObject[]; problems: Problem[] } {
  const chartFile = path.posix.join(chart.folder, "Chart.yaml");
  const missing = release.values.find((file) => !tree.kindOf(file));
  if (missing)
    throw failure(
      `The values file ${missing} does not exist. Correct the entry under helm in .gatelint.yaml.`,
      chartFile,
    );
  const result = renderInSandbox(requestFor(tree, chart, release, replaced));
  if ("missing" in result)
    throw failure(
      "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart.",
      chartFile,
    );
  if ("error" in result) throw renderFailure(chart, chartFile, result.error);

  const { documents, problems } = readDocuments(chartFile, result.output);
  let template = NO_TEMPLATE;
  const objects = documents.flatMap((document) => {
    template = /^# Source: (.+)/m.exec(document.text)?.[1] ?? template;
    return resourcesIn(document, problems).map((resource) => ({ ...resource, template }));
  });
  const inOutput = ({ level, file, message }: Problem) => ({
    level,
    file,
    message: `In this chart's output: ${message}`,
  });
  return { objects, problems: problems.map(inOutput) };
}

function requestFor(tree: Tree, chart: Chart, release: Release, replaced: Map<string, string>): RenderRequest {
  const { allowRemote, namespace, releaseName = "release-name" } = release;
  // helm splits the name of a values file at commas.
  const values = release.values.map((file, index): [string, string] => [`.gatelint-values/${index}.yaml`, file]);
  const contents = tree.copyOf([...chart.files, ...release.values]);
  for (const [file, text] of replaced) contents.set(file, Buffer.from(text));
  const files = new Map(
    [...layoutOf(chart), ...values].map(([place, file]) => [place, contents.get(file) ?? Buffer.alloc(0)]),
  );
  const hasRemoteSchema = chart.files.some(
    (file) => file.endsWith(".schema.json") && /"\$ref"\s*:\s*"\w+:/.test(tree.text(file)?.text ?? ""),
  );
  const flags = ["--include-crds", "--skip-tests", `--namespace=${namespace}`];
  flags.push(...values.map(([place]) => `--values={}/${place}`));
  if (release.kubeVersion) flags.push(`--kube-version=${release.kubeVersion}`);
  if (allowRemote) flags.push("--dependency-update");
  else if (hasRemoteSchema) flags.push("--skip-schema-validation");
  return { commands: [["helm", "template", ...flags, "--", releaseName, `{}/${chart.folder}`]], files, allowRemote };
}

/** On the template and line that helm's error names, if it names one. */
function renderFailure(chart: Chart, chartFile: string, error: string): ProblemError {
  const [, name = NO_TEMPLATE, line] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(error) ?? [];
  const { file } = resolveTemplate(chart, name);
  const remedy = error.includes("missing in charts/")
    ? "Run helm dependency build first, or opt in to downloads with allow-remote."
    : "Correct it, or give the chart its values under helm in .gatelint.yaml.";
  const row = line && file !== chartFile ? Number(line) : undefined;
  return failure(`Helm cannot render this chart: ${error}. ${remedy}`, file, row);
}
