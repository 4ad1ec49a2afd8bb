// The files of tools that deploy to a cluster in ways of their own, such as Fleet, Helmfile, Skaffold and Tanka.
import path from "node:path";
import { foldersAbove } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";

const CONFIGURATION = /\.(ya?ml|json|toml|gotmpl|tf|hcl|jsonnet|libsonnet|cue)$/i;

/** Tools for CI, releases and updates name charts too, and deploy nothing. So do the files of a chart itself. */
const OTHER_TOOLS =
  /(^|\/)(\.|(Chart|requirements|index|package(-lock)?|renovate|release-please|artifacthub)\b[^/]*$)|schema\.json$/;

/** Whatever the tool, its file has to say what to deploy or where: a chart, a release, manifests or a cluster. */
const DEPLOYING = [
  /^[ \t-]*"?(chart|chartPath|remoteChart|releaseName|valuesFiles?|helmfiles|rawYaml|apiServer|kubeContext)"?[ \t]*[:=]/m,
  /^(helm|kustomize|manifests|releases|defaultNamespace|targetCustomizations):/m,
  /^[ \t]*(helm|kustomize|kubectl):\s+(paths?|dir|manifests|values|releases):/m,
  /^apiVersion: *["']?skaffold\/|^resource "(kubernetes|kubectl)_/m,
];

/** The line on which a file that is no manifest has a tool deploy something, if it does. */
export function deployingLine(tree: Tree, file: string): number | undefined {
  if (!CONFIGURATION.test(file) || OTHER_TOOLS.test(file)) return undefined;
  const text = tree.skim(file);
  const starts = DEPLOYING.map((pattern) => text.search(pattern)).filter((start) => start >= 0);
  if (starts.length > 0) return text.slice(0, Math.min(...starts)).split("\n").length;
  // A Jsonnet program need not spell out any of its objects.
  const isProgram =
    /\.(jsonnet|libsonnet)$/.test(file) &&
    (/import\s*["'][^"']*(\bk\.libsonnet|ksonnet|k8s|kube|tanka)/.test(text) ||
      foldersAbove(file).some((folder) => tree.skim(path.posix.join(folder, "spec.json")).includes("tanka.dev")));
  return isProgram ? 1 : undefined;
}
