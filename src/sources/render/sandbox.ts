import { execFile, type ExecFileException } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { LIMITS } from "../../model/limits.ts";
import { shorten } from "../../model/wording.ts";
import type { Outcome, RenderRequest } from "./protocol.ts";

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

/**
 * Runs a renderer on a copy of its inputs. The copy can be a base, or have one value changed; it has no symbolic
 * links, and nothing is ever written to the work tree.
 */
export async function runInSandbox(request: RenderRequest, scratch: string): Promise<Outcome> {
  const root = copyInto(scratch, request.files);
  const env = environmentFor(request, scratch);
  for (const [program = "", ...args] of request.commands) {
    const placed = args.map((arg) => arg.replace(/^(--[\w-]+=)?\{\}/, (_all, flag = "") => `${flag}${root}`));
    const { error, stdout, stderr } = await execute(program, placed, scratch, env);
    if (!error) return { output: stdout };
    if (error.code === "ENOENT") continue;
    const said = tidy(stderr, root);
    const isRefusal = typeof error.code === "number" && !error.killed && said;
    return isRefusal ? { error: said } : { stopped: `${program} did not render this: ${causeOf(error)}` };
  }
  return { missing: true };
}

/** Gives the folder that stands for that of the run. */
function copyInto(scratch: string, files: RenderRequest["files"]): string {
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
    HOME: scratch,
    TMPDIR: scratch,
    TEMP: scratch,
    KUBECONFIG: nowhere,
    HELM_PLUGINS: nowhere,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.filter((name) => process.env[name]).map((name) => [name, process.env[name]])),
  };
}

function execute(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const limits = { maxBuffer: LONGEST_OUTPUT, timeout: LIMITS.renderSeconds * 1000, killSignal: "SIGKILL" } as const;
  return new Promise<{ error: ExecFileException | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(program, args, { cwd, env, ...limits }, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    );
    child.stdin?.destroy();
  });
}

function causeOf({ code, killed, signal, message }: ExecFileException): string {
  if (code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER")
    return `its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB`;
  if (killed) return `it ran for longer than the limit of ${LIMITS.renderSeconds} s`;
  return typeof code === "string" ? message : `it exited with ${code ?? signal}`;
}

function tidy(stderr: string, root: string): string {
  const fromError = stderr
    .slice(Math.max(0, stderr.search(/^error: /im)))
    .replace(/^error: |\s*Use --debug flag.*/gis, "")
    // Some builds of kubectl log the time first, which would make an old fault look new.
    .replace(/^E\d{4} [\d:.]+ +\d+ \S+ "command failed" err=/m, "");
  const text = fromError
    .replaceAll(root + path.sep, "")
    .replaceAll(root, ".")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/\.$/, "");
  return shorten(text, 1000);
}
