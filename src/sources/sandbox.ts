import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Cache } from "../files/cache.ts";
import { BoundedMap, once, remember } from "../model/collections.ts";
import { digestOf, sha256 } from "../model/digest.ts";
import { LIMITS } from "../model/limits.ts";
import { shorten } from "../model/wording.ts";
import { inScratch } from "./scratch.ts";

export type Rendering = { output: string } | { error: string } | { missing: true };

export interface RenderRequest {
  /** The commands to try, in order. `{}` at the start of an argument, or after its `=`, is the folder of the copy. */
  commands: string[][];
  /** By their path from the folder of the run, which may start with `../`. */
  files: Map<string, Uint8Array>;
  allowRemote: boolean;
}

const BASIC_ENVIRONMENT = ["PATH", "PATHEXT", "SystemRoot"];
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
const LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;

/** By a digest of the request. A thread starts with those that finding the sources needed. */
export const renderings = new BoundedMap<string, Rendering>(2048);

/**
 * Runs a renderer on a copy of its inputs. The copy can be a base, or have one value changed; it has no symbolic
 * links, and nothing is ever written to the work tree.
 */
export function renderInSandbox(request: RenderRequest): Rendering {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file, bytes]) => [file, sha256(bytes)]),
  );
  return remember(renderings, key, () => {
    const name = `render-${digestOf(key, installedRenderers())}`;
    const kept = request.allowRemote ? undefined : store?.get(name);
    if (kept) return { output: Buffer.from(kept).toString() };
    const rendering = inScratch((scratch) => run(request, scratch));
    if ("output" in rendering && !request.allowRemote && !HAS_SECRET.test(rendering.output))
      store?.put(name, Buffer.from(rendering.output));
    return rendering;
  });
}

const HAS_SECRET = /\bkind["']?\s*:\s*["']?Secret/;

let store: Cache | undefined;

/** From now on, renders that fetch nothing and make no Secret outlive the run. */
export const keepRenderingsIn = (cache: Cache): void => void (store = cache);

/** Changes when one of them is installed, replaced or removed. */
const installedRenderers = once(() =>
  (process.env.PATH ?? "").split(path.delimiter).flatMap((folder) =>
    ["kustomize", "kubectl", "helm"].flatMap((name) => {
      const file = path.join(folder, process.platform === "win32" ? `${name}.exe` : name);
      const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
      return stats ? `${file} ${stats.size} ${stats.mtimeMs}` : [];
    }),
  ),
);

function run({ commands, files, allowRemote }: RenderRequest, scratch: string): Rendering {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0,
  );
  const root = path.join(scratch, ...Array<string>(depth + 1).fill("tree"));
  for (const [file, bytes] of files) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), bytes);
  }
  const passed = [...BASIC_ENVIRONMENT, ...(allowRemote ? NETWORK_ENVIRONMENT : [])].filter(
    (name) => process.env[name],
  );
  const nowhere = path.join(scratch, "none");
  const env = {
    ...{
      HOME: scratch,
      TMPDIR: scratch,
      TEMP: scratch,
      KUBECONFIG: nowhere,
      HELM_PLUGINS: nowhere,
      GIT_TERMINAL_PROMPT: "0",
    },
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.map((name) => [name, process.env[name]])),
  };
  for (const [program = "", ...args] of commands) {
    const options = {
      cwd: scratch,
      env,
      encoding: "utf8",
      maxBuffer: LONGEST_OUTPUT,
      timeout: LIMITS.renderSeconds * 1000,
      killSignal: "SIGKILL",
    } as const;
    const { error, status, stdout, stderr } = spawnSync(
      program,
      args.map((arg) => arg.replace(/^(--[\w-]+=)?\{\}/, (_all, flag = "") => `${flag}${root}`)),
      options,
    );
    const code = error && "code" in error ? error.code : undefined;
    if (code === "ENOENT") continue;
    if (code === "ETIMEDOUT") return { error: `it ran for longer than the limit of ${LIMITS.renderSeconds} s` };
    if (error)
      return {
        error:
          code === "ENOBUFS" ? `its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB` : error.message,
      };
    return status === 0 ? { output: stdout } : { error: tidy(stderr, root) || `it exited with ${status}` };
  }
  return { missing: true };
}

function tidy(stderr: string, root: string): string {
  const fromError = stderr
    .slice(Math.max(0, stderr.search(/^error: /im)))
    .replace(/^error: |\s*Use --debug flag.*/gis, "");
  const text = fromError
    .replaceAll(root + path.sep, "")
    .replaceAll(root, ".")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/\.$/, "");
  return shorten(text, 1000);
}
