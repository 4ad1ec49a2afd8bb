import type { Json, JsonObject } from "../model/json.ts";
import type { FailOn } from "../model/report.ts";

export const FORMATS = [
  "text",
  "json",
  "sarif",
  "junit",
  "github",
  "markdown",
  "html",
  "prometheus",
  "gitlab",
] as const;
export type Format = (typeof FORMATS)[number];

/** Kubernetes' own admission, which can be enforced beside Gatekeeper's. */
export const NATIVE_ADMISSION = ["validating-admission-policies", "pod-security"] as const;

export interface HelmRelease {
  chart: string;
  values?: string[];
  releaseName?: string;
  namespace?: string;
  kubeVersion?: string;
}

export interface EnvironmentOptions {
  name: string;
  paths: string[];
  policies?: string[];
  namespace?: string;
  kubeVersion?: string;
  inventory?: string[];
  helm?: HelmRelease[];
}

export interface Exemption {
  constraint?: string;
  path?: string;
  resource?: string;
  reason: string;
  /** The last day on which it holds, as YYYY-MM-DD. */
  expires?: string;
}

/** It has a `value` or an `error`. In `key`, `*` stands for any text. */
export interface ProviderAnswer {
  key: string;
  value?: Json;
  error?: string;
}

/** Stands in for a provider of external data. The first answer that fits counts. */
export interface ProviderStandIn {
  provider: string;
  answers: ProviderAnswer[];
}

/** What a check takes. `docs/configuration.md` describes each option. */
export interface CheckOptions {
  paths: string[];
  exclude: string[];
  policies: string[];
  base?: string;
  onlyNew: boolean;
  policiesFrom: "head" | "base";
  policyImpact: "fail" | "report";
  failOn: FailOn;
  strict: boolean;
  namespace: string;
  kubeVersion?: string;
  asWritten?: boolean;
  also?: (typeof NATIVE_ADMISSION)[number][];
  workloadPods: boolean;
  inventory: string[];
  engine: "cel" | "rego";
  reviewDeletes: boolean;
  userInfo: JsonObject;
  conftestPackages: string[];
  fetch?: "none" | "known" | "all";
  allowRemote: boolean;
  gitops?: boolean;
  remoteCharts?: "none" | "known" | "all";
  exhaustive?: boolean;
  timeLimit: number;
  memoryLimit: number;
  config?: string;
  cacheDir?: string;
  workers?: number;
  shard?: string;
  helm: HelmRelease[];
  environments: EnvironmentOptions[];
  exemptions: Exemption[];
  skip: { constraint: string; reason: string }[];
  externalData?: ProviderStandIn[];
}

/** What the CLI and the Action do with the report. */
export interface OutputOptions {
  format: Format;
  output?: string;
  complianceOnly: boolean;
  stats: boolean;
  fix: boolean;
}

export interface ActionOptions {
  githubToken: string;
  workingDirectory: string;
  id: string;
  comments: boolean;
  annotations: boolean;
  maxComments: number;
  commentPer: "violation" | "line";
  allFiles: boolean;
  suites: string[];
  merge: string[];
}

export type Options = CheckOptions & OutputOptions & ActionOptions;
