import fs from "node:fs";
import path from "node:path";
import { findProgram, searchPath, variableOf } from "../../files/programs.ts";
import { execute } from "./execute.ts";
import type { Outcome, RenderRequest } from "./protocol.ts";

const BASIC_ENVIRONMENT = ["PATHEXT", "SystemRoot"];
const NETWORK_ENVIRONMENT = [
  "HOME",
  "USERPROFILE",
  "APPDATA",
  "SSH_AUTH_SOCK",
  "SSL_CERT_FILE",
  "SSL_CERT_DIR",
  "HTTP_PROXY",
  "HTTPS_PROXY",
  "NO_PROXY",
];

// Each core has a renderer of its own, and a quarter of a renderer's time would go to collecting garbage.
const GO_RUNTIME = { GOMAXPROCS: "1", GOGC: "400", GOMEMLIMIT: "512MiB" };

/**
 * Runs a renderer on a copy of its inputs. The copy can be a base, or have one value changed; it has no symbolic
 * links, and nothing is ever written to the work tree.
 */
export async function runInSandbox(request: RenderRequest, scratch: string): Promise<Outcome> {
  const root = copyInto(scratch, request.files);
  const env = environmentFor(request, scratch);
  for (const [program = "", ...args] of request.commands) {
    const placed = args.map((arg) =>
      arg.replace(/^(--[\w-]+=|--set-file=[^=]*=)?\{\}/, (_all, flag = "") => `${flag}${root}`),
    );
    const file = findProgram(program);
    if (file === undefined) continue;
    const { status, stdout, stderr, trouble } = await execute(file, placed, scratch, env);
    if (status === 0 && !trouble) return { output: stdout };
    const said = trouble ? "" : tidy(stderr, root);
    return said
      ? { error: said }
      : { stopped: `${program} did not render this: ${trouble ?? `it exited with ${status}`}` };
  }
  return { missing: true };
}

/** Gives the folder that stands for that of the run. */
export function copyInto(scratch: string, files: RenderRequest["files"]): string {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0,
  );
  const root = path.join(scratch, ...Array<string>(depth + 1).fill("tree"));
  for (const folder of new Set([...files.keys()].map((file) => path.dirname(file))))
    fs.mkdirSync(path.join(root, folder), { recursive: true });
  for (const [file, bytes] of files) fs.writeFileSync(path.join(root, file), bytes);
  return root;
}

function environmentFor({ allowRemote }: RenderRequest, scratch: string): NodeJS.ProcessEnv {
  const passed = [...BASIC_ENVIRONMENT, ...(allowRemote ? NETWORK_ENVIRONMENT : [])];
  const nowhere = path.join(scratch, "none");
  return {
    PATH: searchPath().join(path.delimiter),
    HOME: scratch,
    // On Windows, Node would pass the real one on.
    USERPROFILE: scratch,
    TMPDIR: scratch,
    TEMP: scratch,
    KUBECONFIG: nowhere,
    HELM_PLUGINS: nowhere,
    ...GO_RUNTIME,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.filter((name) => variableOf(name)).map((name) => [name, variableOf(name)])),
  };
}

function tidy(stderr: string, root: string): string {
  const fromError = stderr
    .slice(Math.max(0, stderr.search(/^error: /im)))
    .replace(/^error: |\s*Use --debug flag.*/gis, "")
    // Some builds of kubectl log the time first, which would make an old fault look new.
    .replace(/^E\d{4} [\d:.]+ +\d+ \S+ "command failed" err=/m, "")
    // So would the memory addresses that Kustomize prints for a generator.
    .replace(/ &\{0x[\da-f]+ 0x[\da-f]+\}/g, "");
  // On Windows, Go's programs spell a path with either separator.
  return [root, root.replaceAll("\\", "/")]
    .reduce(
      (text, each) => text.replaceAll(`${each}/`, "").replaceAll(`${each}\\`, "").replaceAll(each, "."),
      fromError,
    )
    .replace(/\s+/g, " ")
    .trim()
    .replace(/\.$/, "");
}
