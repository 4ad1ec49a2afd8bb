import path from "node:path";
import type { HelmRelease } from "../../config/options.ts";
import { failure, type Problem } from "../../model/problem.ts";
import type { Resource } from "../../model/resource.ts";
import { resourcesIn } from "../manifests.ts";
import { renderInSandbox } from "../sandbox.ts";
import type { Tree } from "../tree.ts";
import { readDocuments } from "../yaml/documents.ts";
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
  // helm splits the name of a values file at commas.
  const values = release.values.map((file, index): [string, string] => [`.gatelint-values/${index}.yaml`, file]);
  const contents = new Map([
    ...tree.copyOf([...chart.files, ...release.values]),
    ...[...replaced].map(([file, text]) => [file, Buffer.from(text)] as const),
  ]);
  const files = new Map(
    [...layoutOf(chart), ...values].map(([place, file]) => [place, contents.get(file) ?? Buffer.alloc(0)]),
  );
  const reachesOut = chart.files.some(
    (file) => file.endsWith(".schema.json") && /"\$ref"\s*:\s*"\w+:/.test(tree.text(file)?.text ?? ""),
  );
  const flags = [
    ...[
      "--include-crds",
      "--skip-tests",
      `--namespace=${release.namespace}`,
      ...values.map(([place]) => `--values={}/${place}`),
    ],
    ...(release.allowRemote ? ["--dependency-update"] : reachesOut ? ["--skip-schema-validation"] : []),
  ];
  const command = ["helm", "template", ...flags, "--", release.releaseName ?? "release-name", `{}/${chart.folder}`];
  const result = renderInSandbox({ commands: [command], files, allowRemote: release.allowRemote });
  if ("missing" in result)
    throw failure(
      "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart.",
      chartFile,
    );
  if ("error" in result) {
    const [, name, line] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(result.error) ?? [];
    const { file } = resolveTemplate(chart, name ?? "./Chart.yaml");
    const remedy = result.error.includes("missing in charts/")
      ? "Run helm dependency build first, or opt in to downloads with allow-remote."
      : "Correct it, or give the chart its values under helm in .gatelint.yaml.";
    throw failure(
      `Helm cannot render this chart: ${result.error}. ${remedy}`,
      file,
      line && file !== chartFile ? Number(line) : undefined,
    );
  }

  const { documents, problems } = readDocuments(chartFile, result.output);
  let template = "./Chart.yaml";
  const objects = documents.flatMap((document) => {
    template = /^# Source: (.+)/m.exec(document.text)?.[1] ?? template;
    return resourcesIn(document, problems).map((resource) => ({ ...resource, template }));
  });
  return {
    objects,
    problems: problems.map((problem) => ({
      ...problem,
      line: undefined,
      message: `In this chart's output: ${problem.message}`,
    })),
  };
}
