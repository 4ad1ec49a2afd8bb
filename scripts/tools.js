// The reference programs, built from the versions that the modules in tools/ pin.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

const moduleAt = (folder) => fileURLToPath(new URL(`../tools/${folder}`, import.meta.url));

/** By module. Kubernetes needs one of its own, because it replaces its libraries. */
const PROGRAMS = {
  ".": {
    gator: "github.com/open-policy-agent/gatekeeper/v3/cmd/gator",
    helm: "helm.sh/helm/v4/cmd/helm",
    kustomize: "sigs.k8s.io/kustomize/kustomize/v5",
    actionlint: "github.com/rhysd/actionlint/cmd/actionlint",
  },
  cluster: {
    tables: "./tables",
    decode: "./decode",
    read: "./read",
    "pod-security": "./pod-security",
    etcd: "go.etcd.io/etcd/server/v3",
    gatekeeper: "github.com/open-policy-agent/gatekeeper/v3",
    "kube-apiserver": "k8s.io/kubernetes/cmd/kube-apiserver",
    "kube-controller-manager": "k8s.io/kubernetes/cmd/kube-controller-manager",
    kubectl: "k8s.io/kubernetes/cmd/kubectl",
  },
  gitops: { helm3: "helm.sh/helm/v3/cmd/helm", flux: "./flux", registry: "./registry" },
};

export const TOOLS_FOLDER = fileURLToPath(new URL("../.tools", import.meta.url));

const goIn = (folder, ...args) =>
  execFileSync("go", args, { cwd: moduleAt(folder), encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

export const go = (...args) => goIn(".", ...args);

/** A field of a module that tools/cluster/go.mod pins, such as its Version or its Dir. */
export const clusterModule = (name, field) => JSON.parse(goIn("cluster", "mod", "download", "-json", name))[field];

/** Builds the program if it is not up to date, and gives its path. */
export function tool(name) {
  const file = path.join(TOOLS_FOLDER, process.platform === "win32" ? `${name}.exe` : name);
  const [folder, programs] = Object.entries(PROGRAMS).find(([, each]) => each[name]);
  const version = () => `-X k8s.io/component-base/version.gitVersion=${clusterModule("k8s.io/kubernetes", "Version")}`;
  const flags = folder === "cluster" ? ["-ldflags", `-s -w ${version()}`] : [];
  goIn(folder, "build", "-buildvcs=false", ...flags, "-o", file, programs[name]);
  return file;
}

export const gatorVersion = () => go("list", "-m", "-f", "{{.Version}}", "github.com/open-policy-agent/gatekeeper/v3");

if (process.argv[1] === fileURLToPath(import.meta.url)) process.argv.slice(2).forEach(tool);
