// The reference programs, built from the versions that tools/go.mod and tools/cluster/go.mod pin.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

const MODULE = fileURLToPath(new URL("../tools", import.meta.url));
const PACKAGES = {
  gator: "github.com/open-policy-agent/gatekeeper/v3/cmd/gator",
  helm: "helm.sh/helm/v4/cmd/helm",
  kustomize: "sigs.k8s.io/kustomize/kustomize/v5",
  actionlint: "github.com/rhysd/actionlint/cmd/actionlint",
};

// Kubernetes needs a module of its own, because it replaces its libraries.
const CLUSTER_MODULE = path.join(MODULE, "cluster");
const CLUSTER_PACKAGES = {
  tables: "./tables",
  decode: "./decode",
  etcd: "go.etcd.io/etcd/server/v3",
  gatekeeper: "github.com/open-policy-agent/gatekeeper/v3",
  "kube-apiserver": "k8s.io/kubernetes/cmd/kube-apiserver",
  "kube-controller-manager": "k8s.io/kubernetes/cmd/kube-controller-manager",
  kubectl: "k8s.io/kubernetes/cmd/kubectl",
};

export const TOOLS_FOLDER = fileURLToPath(new URL("../.tools", import.meta.url));

const goIn = (cwd, ...args) =>
  execFileSync("go", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

export const go = (...args) => goIn(MODULE, ...args);

/** A field of a module that tools/cluster/go.mod pins, such as its Version or its Dir. */
export const clusterModule = (name, field) => JSON.parse(goIn(CLUSTER_MODULE, "mod", "download", "-json", name))[field];

/** Builds the program if it is not up to date, and gives its path. */
export function tool(name) {
  const file = path.join(TOOLS_FOLDER, process.platform === "win32" ? `${name}.exe` : name);
  if (PACKAGES[name]) go("build", "-buildvcs=false", "-o", file, PACKAGES[name]);
  else {
    const version = `-X k8s.io/component-base/version.gitVersion=${clusterModule("k8s.io/kubernetes", "Version")}`;
    goIn(
      CLUSTER_MODULE,
      "build",
      "-buildvcs=false",
      "-ldflags",
      `-s -w ${version}`,
      "-o",
      file,
      CLUSTER_PACKAGES[name],
    );
  }
  return file;
}

export const gatorVersion = () => go("list", "-m", "-f", "{{.Version}}", "github.com/open-policy-agent/gatekeeper/v3");

if (process.argv[1] === fileURLToPath(import.meta.url)) process.argv.slice(2).forEach(tool);
