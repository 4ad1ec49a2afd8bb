// The reference programs, built from the versions that tools/go.mod pins.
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

export const TOOLS_FOLDER = fileURLToPath(new URL("../.tools", import.meta.url));

export const go = (...args) =>
  execFileSync("go", args, { cwd: MODULE, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/** Builds the program if it is not up to date, and gives its path. */
export function tool(name) {
  const file = path.join(TOOLS_FOLDER, process.platform === "win32" ? `${name}.exe` : name);
  go("build", "-buildvcs=false", "-o", file, PACKAGES[name]);
  return file;
}

export const gatorVersion = () => go("list", "-m", "-f", "{{.Version}}", "github.com/open-policy-agent/gatekeeper/v3");

if (process.argv[1] === fileURLToPath(import.meta.url)) process.argv.slice(2).forEach(tool);
