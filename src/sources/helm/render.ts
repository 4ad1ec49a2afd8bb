import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { minorOf } from "../../kubernetes/kinds.ts";
import { remember } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asText } from "../../model/json.ts";
import { causedBy, failure, type Problem, type ProblemError } from "../../model/problem.ts";
import type { Origin, Resource } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { resourcesIn } from "../manifests.ts";
import type { Fetcher } from "../remote.ts";
import { NO_HELM, refusalText } from "../render/failures.ts";
import type { Rendering, RenderRequest } from "../render/protocol.ts";
import { renderingOf } from "../render/renderings.ts";
import { type Chart, resolveTemplate } from "./chart.ts";
import { chartFilesFor, hasRemoteSchema } from "./chart-files.ts";
import { withoutMarks } from "./marks.ts";
import { withoutChance } from "./random.ts";
import { textOfFlag, textOfValues, type Values } from "./values.ts";

/** How a chart is rendered. */
export interface Release {
  name: string;
  namespace: string;
  /** Later layers win. */
  values: Values[];
  /** In place of the chart's values.yaml. */
  defaults?: Values[];
  kubeVersion?: string;
  /** In place of the cluster's kinds. */
  apiVersions?: string[];
  /** By default, a hook is left out if it is only a test. "skipped" leaves out any that is a test, as `--skip-tests` does. */
  tests?: "kept" | "skipped";
  skipsSchema?: boolean;
  /** What the controller puts after a + in the chart's version. */
  versionMetadata?: string;
  /** The chart's files that the controller does not get. */
  leftOut?: string[];
  /** The warning for a dependency whose repository is a name, such as `@stable`. */
  onAlias?: (dependency: string, alias: string) => Problem[];
  /** Whether the cluster gets the CRDs of a file. By default it gets all of the repository's. */
  gets?: (file: string) => boolean;
  /** Those of its values that came from a Secret. */
  secrets?: string[];
  isUpgrade?: boolean;
  allowRemote?: boolean;
  /** For its dependencies. */
  fetcher?: Fetcher;
  /** The chart as it was fetched. Helm is given this, and not the files of its folder. */
  archive?: Uint8Array;
  /** For a chart that is not the repository's own: where the release's first values go, as keys below a line. */
  valuesAt?: { origin: Origin; keys: string[] };
  /** Its templates have the marks of `marks.ts`. */
  isMarked?: boolean;
}

/** An object in helm's output, whose origin is that output. */
export interface RenderedObject extends Resource {
  /** The template, as helm names it. */
  template: string;
  /** In a marked render, the mark on each line of the output. */
  marks?: Map<number, number>;
}

export const hookOf = ({ object }: Resource): string | undefined =>
  asText(valueAt(object, ["metadata", "annotations", "helm.sh/hook"]));

export const isOnlyTest = (resource: Resource): boolean =>
  hookOf(resource)
    ?.split(",")
    .every((hook) => /^test(-\w+)?$/i.test(hook.trim())) ?? false;

const NO_TEMPLATE = "./Chart.yaml";

/** How the cause of a problem starts that other values may mend. */
export const NEEDS_VALUES = "values of";

/** What helm says when `required`, `fail` or a schema refuses the values, or a template reads one that is not set. */
const ABOUT_VALUES =
  /execution error at|don't meet the specifications|nil pointer|untyped nil|wrong type for value|invalid value; expected|is nil, not|got <nil>/;

/** A chart is asked for the same render again and again, and its CRDs may be megabytes. */
const outputs = new WeakMap<Rendering, ReturnType<typeof readDocuments> & Pick<RenderedObject, "marks">>();

/** `replaced` stands in for the content of some of the chart's files. */
export function renderChart(
  tree: Tree,
  chart: Chart,
  release: Release,
  replaced = new Map<string, string>(),
): { objects: RenderedObject[]; problems: Problem[] } {
  const chartFile = path.posix.join(chart.folder, "Chart.yaml");
  const result = renderingOf(requestFor(tree, chart, release, replaced), chartFile);
  if ("missing" in result)
    throw causedBy(NO_HELM, {
      level: "error",
      file: chartFile,
      message: "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart.",
    });
  if ("error" in result) throw renderFailure(chart, chartFile, refusalText(result.error, release.secrets));

  const read = remember(outputs, result, () => {
    const { text, marks } = release.isMarked ? withoutMarks(result.output) : { text: result.output, marks: undefined };
    return { ...readDocuments(chartFile, text), marks };
  });
  const [{ documents, marks }, problems] = [read, [...read.problems]];
  let template = NO_TEMPLATE;
  const objects = documents.flatMap((document) => {
    template = /^# Source: (.+)/m.exec(document.text)?.[1]?.replaceAll("\\", "/") ?? template;
    return resourcesIn(document, problems)
      .filter((resource) => release.tests !== undefined || !isOnlyTest(resource))
      .map((resource) => ({ ...resource, template, marks }));
  });
  const inOutput = ({ level, file, message }: Problem) => ({
    level,
    file,
    message: `In this chart's output: ${message}`,
  });
  return { objects, problems: problems.map(inOutput) };
}

const VALUES = ".gatelint-values.json";

function requestFor(tree: Tree, chart: Chart, release: Release, replaced: Map<string, string>): RenderRequest {
  const { name, namespace, apiVersions = [], allowRemote = false, kubeVersion = `1.${minorOf()}.0` } = release;
  const { files, location } = chartFilesFor(tree, chart, release, replaced);
  files.set(VALUES, Buffer.from(textOfValues(release.values.filter(({ flag }) => !flag))));
  const flags = [
    "--include-crds",
    `--namespace=${namespace}`,
    `--kube-version=${kubeVersion}`,
    `--values={}/${VALUES}`,
  ];
  for (const [index, layer] of release.values.entries()) {
    if (!layer.flag) continue;
    const [{ option, name: key }, text, file] = [
      layer.flag,
      withoutChance(textOfFlag(layer)),
      `.gatelint-file-${index}`,
    ];
    if (option === "--set-file") files.set(file, Buffer.from(text));
    flags.push(`${option}=${key}=${option === "--set-file" ? `{}/${file}` : text}`);
  }
  if (release.tests === "skipped") flags.push("--skip-tests");
  if (apiVersions.length > 0) flags.push(`--api-versions=${apiVersions.join()}`);
  if (release.isUpgrade) flags.push("--is-upgrade");
  if (allowRemote) flags.push("--dependency-update");
  if (release.skipsSchema || (!allowRemote && hasRemoteSchema(tree, chart))) flags.push("--skip-schema-validation");
  const commands = [["helm", "template", ...flags, "--", name, `{}/${location}`]];
  return { commands, files, allowRemote, takesTurns: allowRemote && chart.remoteDependencies.length > 0 };
}

/** On the template and line that helm's error names, if it names one. */
function renderFailure(chart: Chart, chartFile: string, error: string): ProblemError {
  const [, name = NO_TEMPLATE, line] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(error) ?? [];
  const { file } = resolveTemplate(chart, name);
  const remedy = error.includes("missing in charts/")
    ? "Add the dependency under charts/, or give it a repository in Chart.yaml."
    : "Correct it, or give the chart its values: where it is deployed, or under helm in .gatelint.yaml.";
  const row = line && file !== chartFile ? Number(line) : undefined;
  const own = failure(`Helm cannot render this chart: ${error}. ${remedy}`, file, row);
  return ABOUT_VALUES.test(error) ? causedBy(`${NEEDS_VALUES} ${file} ${error}`, ...own.problems) : own;
}
