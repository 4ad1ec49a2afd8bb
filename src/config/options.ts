import { listOfType, oneOf, record, type Schema, text, texts } from "../model/schema.ts";
import { type Format, FORMATS, NATIVE_ADMISSION, type Options } from "./types.ts";

export const DEFAULT_USER = { username: "gatelint", groups: ["system:authenticated"] };

export type Surface = "flag" | "input" | "file";

export interface OptionSpec {
  on: readonly Surface[];
  schema: Schema;
  default?: unknown;
  /** The placeholder in `--flag VALUE`. */
  value?: string;
  description: string;
}

const ALL = ["flag", "input", "file"] as const;
const CALLER = ["flag", "input"] as const;
const switchOption = (on: readonly Surface[], isOn: boolean, description: string) => ({
  on,
  schema: { type: "boolean" },
  default: isOn,
  description,
});
const listOption = (on: readonly Surface[], value: string, description: string) => ({
  on,
  schema: texts,
  default: [],
  value,
  description,
});
const choice = (on: readonly Surface[], values: readonly string[], description: string) => ({
  on,
  schema: oneOf(...values),
  default: values[0],
  value: "VALUE",
  description,
});
const section = (item: Schema, description: string) => ({
  on: ["file"] as const,
  schema: listOfType(item),
  default: [],
  description,
});

const filled: Schema = { type: "string", minLength: 1 };
const kubeVersion: Schema = { type: "string", pattern: "^v?1\\.\\d+(\\.\\d+([-+][\\w.+-]+)?)?$" };
const release = record({ chart: filled, values: texts, releaseName: filled, namespace: filled, kubeVersion }, [
  "chart",
]);

/** The one list of options. Flags, Action inputs, the configuration file's schema and their docs come from it. */
export const OPTIONS: Record<keyof Options, OptionSpec> = {
  paths: listOption(
    ["input", "file"],
    "PATH",
    "Files, folders or globs to check. Policies are still looked for everywhere.",
  ),
  exclude: listOption(ALL, "GLOB", "Manifests, kustomizations and charts to leave unchecked."),
  policies: listOption(
    ALL,
    "PATH",
    "Look for policies only in these files, folders or globs, which may lie outside the work tree. A flag or an input may also name an artifact, as `oci://HOST/NAME:TAG`.",
  ),
  base: {
    on: ["flag"],
    schema: filled,
    value: "REF",
    description: "Check only what has changed since the merge base with this commit.",
  },
  onlyNew: switchOption(ALL, false, "Drop the findings that the base had too."),
  policiesFrom: choice(
    CALLER,
    ["head", "base"],
    "Whether to use the policies and configuration of the change or of its base.",
  ),
  policyImpact: choice(
    ALL,
    ["fail", "report"],
    "Whether the check fails for untouched manifests that a change newly breaks, through a policy or an object that they depend on.",
  ),
  failOn: choice(ALL, ["deny", "warn", "never"], "The mildest action that fails the check."),
  strict: switchOption(ALL, false, "Treat warning problems as errors."),
  namespace: {
    on: ALL,
    schema: filled,
    default: "default",
    value: "NAME",
    description: "The namespace of namespaced objects that name none.",
  },
  kubeVersion: {
    on: ALL,
    schema: kubeVersion,
    value: "VERSION",
    description: "The cluster's version of Kubernetes, such as `1.33`, instead of the newest that gatelint knows.",
  },
  asWritten: switchOption(
    ALL,
    false,
    "Check objects as gator does: without the API server's defaults and plug-ins, and whatever the webhook's selectors say.",
  ),
  also: {
    ...listOption(ALL, "PART", "Enforce Kubernetes' own `validating-admission-policies` or `pod-security` too."),
    schema: listOfType(oneOf(...NATIVE_ADMISSION)),
  },
  workloadPods: switchOption(ALL, true, "Review the Pods, and other objects, that workloads would create."),
  inventory: listOption(ALL, "PATH", "More objects that exist in the cluster, such as a `kubectl get -o yaml` dump."),
  engine: choice(ALL, ["cel", "rego"], "The engine for templates that have code for both."),
  reviewDeletes: switchOption(
    ALL,
    false,
    "Review every object that a change removes, even if no webhook here is sent deletions.",
  ),
  userInfo: {
    on: ALL,
    schema: record({
      username: text,
      uid: text,
      groups: texts,
      extra: { type: "object", additionalProperties: texts },
    }),
    default: DEFAULT_USER,
    value: "JSON",
    description:
      "Who applies the manifests, as policies see it. By default, what a GitOps controller delivers has its account.",
  },
  conftestPackages: listOption(
    ALL,
    "PACKAGE",
    "Rego packages to enforce as Conftest policies, besides `main` in `policy/`.",
  ),
  fetch: choice(
    CALLER,
    ["none", "known", "all"],
    "Which remote charts, chart dependencies and Kustomize entries to download. `known` is those at addresses that the base already uses as sources.",
  ),
  allowRemote: switchOption(
    CALLER,
    false,
    "Let Kustomize and Helm download from any address themselves. Prefer `fetch`.",
  ),
  gitops: switchOption(ALL, true, "Follow Flux, Argo CD and Config Sync."),
  remoteCharts: choice(
    CALLER,
    ["none", "known", "all"],
    "Like `fetch`, but only for the charts that Flux, Argo CD and Config Sync install.",
  ),
  exhaustive: switchOption(
    ALL,
    false,
    "Take no shortcut: fetch, render and check everything. This is slower, and the report is the same unless more is fetched.",
  ),
  timeLimit: {
    on: ALL,
    schema: { type: "number", exclusiveMinimum: 0, maximum: 3600 },
    default: 10,
    value: "SECONDS",
    description: "Seconds that one constraint may take on one object.",
  },
  memoryLimit: {
    on: ALL,
    schema: { type: "integer", minimum: 16, maximum: 2000 },
    default: 512,
    value: "MB",
    description: "Megabytes that a policy may use, the inventory included.",
  },
  config: {
    on: CALLER,
    schema: filled,
    value: "FILE",
    description: "The configuration file, instead of `.gatelint.yaml`.",
  },
  cacheDir: {
    on: CALLER,
    schema: filled,
    value: "DIR",
    description: "Where compiled policies and renders are kept, instead of the user's cache folder.",
  },
  workers: {
    on: CALLER,
    schema: { type: "integer", minimum: 1, maximum: 64 },
    value: "COUNT",
    description: "Threads to use, instead of choosing by the amount of work.",
  },
  shard: { on: CALLER, schema: filled, value: "I/N", description: "Take share I of N of the work, such as `2/8`." },
  helm: section(release, "How to render charts: values files, release name and namespace."),
  environments: section(
    record(
      {
        name: filled,
        paths: listOfType(text, 1),
        policies: texts,
        namespace: filled,
        kubeVersion,
        inventory: texts,
        helm: listOfType(release),
      },
      ["name", "paths"],
    ),
    "Clusters with their own manifests, policies, default namespace and inventory.",
  ),
  exemptions: section(
    record({ constraint: filled, path: filled, resource: filled, reason: filled, expires: filled }, ["reason"]),
    "Findings to leave out, each with a reason.",
  ),
  skip: section(
    record({ constraint: filled, reason: filled }, ["constraint", "reason"]),
    "Constraints that are not evaluated, each with a reason.",
  ),
  externalData: section(
    record({ provider: filled, answers: listOfType(record({ key: text, value: {}, error: filled }, ["key"])) }, [
      "provider",
      "answers",
    ]),
    "Stand-ins for providers of external data: the answer that each gives for a key.",
  ),
  format: { ...choice(CALLER, FORMATS, "The format of the report."), value: "FORMAT" },
  output: { on: CALLER, schema: filled, value: "FILE", description: "Write the report to this file." },
  complianceOnly: switchOption(
    CALLER,
    false,
    'Show only templates annotated `knodex.io/compliance: "true"` when the HTML page opens.',
  ),
  stats: switchOption(CALLER, false, "Say where the time went, by stage and by constraint."),
  fix: switchOption(["flag"], false, "Apply the suggested fixes, and report what is left."),
  githubToken: {
    on: ["input"],
    schema: text,
    default: "",
    description: "The token with which to read the change and post comments.",
  },
  workingDirectory: {
    on: ["input"],
    schema: filled,
    default: ".",
    description: "The folder to run in, from the workspace.",
  },
  id: {
    on: ["input"],
    schema: { type: "string", pattern: "^[\\w.-]{1,64}$" },
    default: "default",
    description: "A name that keeps this step's comments apart from those of other gatelint steps.",
  },
  comments: switchOption(["input"], true, "Post review comments and the summary comment."),
  annotations: switchOption(["input"], true, "Annotate the problems and findings that have no comment."),
  maxComments: {
    on: ["input"],
    schema: { type: "integer", minimum: 0 },
    default: 30,
    description: "The most review comments to keep. The summary comment lists the other findings too.",
  },
  commentPer: choice(["input"], ["violation", "line"], "With `line`, everything on a line shares one comment."),
  allFiles: switchOption(["input"], false, "Check everything, and not only what the event changed."),
  suites: listOption(["input"], "PATH", "gator Suites to run as well, such as `policy/...`."),
  merge: listOption(
    ["input"],
    "PATH",
    "Join these JSON reports of shards (files, folders or globs) instead of checking.",
  ),
};

/** The Action always prints text, so its `format` is that of the output file, and has its own default. */
export const ACTION_FORMAT: Format = "json";

export const optionsOn = (surface: Surface): [keyof Options, OptionSpec][] =>
  (Object.entries(OPTIONS) as [keyof Options, OptionSpec][]).filter(([, spec]) => spec.on.includes(surface));

/** The spelling of an option as a flag or an input. */
export const kebabCase = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Later layers win. */
export function withDefaults(...layers: Partial<Options>[]): Options {
  const defaults = Object.entries(OPTIONS).map(([key, spec]) => [key, spec.default]);
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...defaults, ...given]) as Options;
}
