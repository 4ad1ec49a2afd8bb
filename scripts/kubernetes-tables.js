import { execFileSync } from "node:child_process";
import { clusterModule, tool } from "./tools.js";

// Their Go types have left Kubernetes, and manifests still have them.
const GONE = {
  "autoscaling/v2beta1 HorizontalPodAutoscaler": { introduced: 8, removed: 25 },
  "autoscaling/v2beta2 HorizontalPodAutoscaler": { introduced: 12, removed: 26 },
  "extensions/v1beta1 PodSecurityPolicy": { introduced: 2, removed: 16 },
  "policy/v1beta1 PodSecurityPolicy": { introduced: 10, removed: 25 },
};

/** The text of src/kubernetes/tables.json, with a line for each kind and each type. */
export function kubernetesTables() {
  const [folder, version] = ["Dir", "Version"].map((field) => clusterModule("k8s.io/kubernetes", field));
  const { kinds, types } = JSON.parse(execFileSync(tool("tables"), [folder], { maxBuffer: Infinity }));
  const lines = (table) =>
    Object.keys(table)
      .sort()
      .map((name) => `${JSON.stringify(name)}: ${JSON.stringify(table[name])}`)
      .join(",\n");
  return `{"minor": ${version.split(".")[1]},\n"kinds": {\n${lines({ ...GONE, ...kinds })}\n},\n"types": {\n${lines(types)}\n}}\n`;
}
