"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/sources/render/renderers-main.ts
var import_node_os2 = __toESM(require("node:os"), 1);
var import_node_worker_threads = require("node:worker_threads");

// src/model/problem.ts
var ProblemError = class extends Error {
  problems;
  constructor(...problems) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
};
var failure = (message, file, line) => new ProblemError({ level: "error", file, line, message });
var messageOf = (error) => typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);

// src/sources/render/download.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);
var import_node_path4 = __toESM(require("node:path"), 1);

// src/files/paths.ts
var import_node_path = __toESM(require("node:path"), 1);
function isInside(folder2, file) {
  const relative = import_node_path.default.relative(folder2, file);
  return relative.split(import_node_path.default.sep)[0] !== ".." && !import_node_path.default.isAbsolute(relative);
}

// src/files/programs.ts
var import_node_fs = __toESM(require("node:fs"), 1);
var import_node_path2 = __toESM(require("node:path"), 1);
function isProgram(file) {
  try {
    import_node_fs.default.accessSync(file, import_node_fs.default.constants.X_OK);
    return import_node_fs.default.statSync(file).isFile();
  } catch {
    return false;
  }
}
var variableOf = (name, environment = process.env) => environment[name] ?? Object.entries(environment).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
var searchPath = ({ paths, environment } = { paths: import_node_path2.default, environment: process.env }) => (variableOf("PATH", environment) ?? "").split(paths.delimiter).map((folder2) => folder2.replace(/^"(.*)"$/, "$1")).filter((folder2) => paths.isAbsolute(folder2));
function findProgram(name, system = { paths: import_node_path2.default, environment: process.env, isProgram }) {
  const names = system.paths.sep === "\\" ? [`${name}.exe`, `${name}.com`] : [name];
  return searchPath(system).flatMap((folder2) => names.map((each) => system.paths.join(folder2, each))).find(system.isProgram);
}

// src/model/collections.ts
var sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}

// src/model/limits.ts
var LIMITS = {
  fileMegabytes: 64,
  nestingDepth: 200,
  /** Values that aliases may add to one YAML document. */
  aliasValues: 2e5,
  renderSeconds: 120,
  /** What a run finds in the cache and leaves there. It adds its own entries to that. */
  cacheMegabytes: 512,
  /** For each thing that is fetched: as it comes, and unpacked. */
  fetchMegabytes: 64,
  fetchSeconds: 60,
  /** Appliers that apply appliers. */
  deliveryDepth: 20,
  /** Of one generator of an ApplicationSet. */
  applications: 1e4
};
var FETCH_BYTES = LIMITS.fetchMegabytes * 2 ** 20;

// src/sources/render/execute.ts
var import_node_child_process2 = require("node:child_process");

// src/sources/render/sweeper.ts
var import_node_child_process = require("node:child_process");
var SCRIPT = `
while IFS= read -r line; do last=$line; done
for group in \${last%%:*}; do kill -s KILL -- "-$group" 2>/dev/null; done
[ -z "\${last#*:}" ] || rm -rf -- "\${last#*:}"`;
var groups = /* @__PURE__ */ new Set();
var folder = "";
var sweeper = once(() => {
  if (process.platform === "win32") return void 0;
  const child = (0, import_node_child_process.spawn)("/bin/sh", ["-c", SCRIPT], {
    detached: true,
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", 2]
  });
  child.on("error", () => void 0).unref();
  return child.stdin?.on("error", () => void 0).unref();
});
var tell = () => void sweeper()?.write(`${[...groups].join(" ")}:${folder}
`);
function removeAfterRun(path6) {
  folder = path6.includes("\n") ? "" : path6;
  tell();
}
function endWithRun(group) {
  if (group === void 0) return () => void 0;
  groups.add(group);
  tell();
  return () => {
    groups.delete(group);
    tell();
  };
}

// src/sources/render/execute.ts
var LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;
var WATCH_MILLISECONDS = 100;
function execute(program, args, cwd, env, watch) {
  const detached = process.platform !== "win32";
  const child = (0, import_node_child_process2.spawn)(program, args, { cwd, env, detached, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
  const release = endWithRun(child.pid);
  const output = { stdout: [], stderr: [] };
  let [size, trouble] = [0];
  const stop = (reason) => {
    trouble ??= reason;
    try {
      if (child.pid !== void 0) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
    } catch {
    }
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  };
  const timer = setTimeout(
    stop,
    LIMITS.renderSeconds * 1e3,
    `it ran for longer than the limit of ${LIMITS.renderSeconds} s`
  );
  const check = () => {
    const reason = child.pid !== void 0 && watch?.(child.pid);
    if (reason) stop(reason);
  };
  const watcher = watch && setInterval(check, WATCH_MILLISECONDS);
  for (const name of ["stdout", "stderr"])
    child[name].on("data", (chunk) => {
      if ((size += chunk.length) <= LONGEST_OUTPUT) output[name].push(chunk);
      else stop(`its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB`);
    });
  child.on("error", ({ message }) => trouble ??= message);
  return new Promise(
    (resolve) => child.on("close", (status, signal) => {
      clearTimeout(timer);
      clearInterval(watcher);
      release();
      resolve({
        status,
        stdout: Buffer.concat(output.stdout).toString(),
        stderr: Buffer.concat(output.stderr).toString(),
        trouble: trouble ?? (signal ? `it exited with ${signal}` : void 0)
      });
    })
  );
}

// src/sources/render/sandbox.ts
var import_node_fs2 = __toESM(require("node:fs"), 1);
var import_node_path3 = __toESM(require("node:path"), 1);
var BASIC_ENVIRONMENT = ["PATHEXT", "SystemRoot"];
var NETWORK_ENVIRONMENT = [
  "HOME",
  "USERPROFILE",
  "APPDATA",
  "SSH_AUTH_SOCK",
  "SSL_CERT_FILE",
  "SSL_CERT_DIR",
  "HTTP_PROXY",
  "HTTPS_PROXY",
  "NO_PROXY"
];
var GO_RUNTIME = { GOMAXPROCS: "1", GOGC: "400", GOMEMLIMIT: "512MiB" };
async function runInSandbox(request, scratch) {
  const root = copyInto(scratch, request.files);
  const env = environmentFor(request, scratch);
  for (const [program = "", ...args] of request.commands) {
    const placed = args.map(
      (arg) => arg.replace(/^(--[\w-]+=|--set-file=[^=]*=)?\{\}/, (_all, flag = "") => `${flag}${root}`)
    );
    const file = findProgram(program);
    if (file === void 0) continue;
    const { status, stdout, stderr, trouble } = await execute(file, placed, scratch, env);
    if (status === 0 && !trouble) return { output: stdout };
    const said = trouble ? "" : tidy(stderr, root);
    return said ? { error: said } : { stopped: `${program} did not render this: ${trouble ?? `it exited with ${status}`}` };
  }
  return { missing: true };
}
function copyInto(scratch, files) {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0
  );
  const root = import_node_path3.default.join(scratch, ...Array(depth + 1).fill("tree"));
  for (const folder2 of new Set([...files.keys()].map((file) => import_node_path3.default.dirname(file))))
    import_node_fs2.default.mkdirSync(import_node_path3.default.join(root, folder2), { recursive: true });
  for (const [file, bytes] of files) import_node_fs2.default.writeFileSync(import_node_path3.default.join(root, file), bytes);
  return root;
}
function environmentFor({ allowRemote }, scratch) {
  const passed = [...BASIC_ENVIRONMENT, ...allowRemote ? NETWORK_ENVIRONMENT : []];
  const nowhere = import_node_path3.default.join(scratch, "none");
  return {
    PATH: searchPath().join(import_node_path3.default.delimiter),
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
    ...Object.fromEntries(passed.filter((name) => variableOf(name)).map((name) => [name, variableOf(name)]))
  };
}
function tidy(stderr, root) {
  const fromError = stderr.slice(Math.max(0, stderr.search(/^error: /im))).replace(/^error: |\s*Use --debug flag.*/gis, "").replace(/^E\d{4} [\d:.]+ +\d+ \S+ "command failed" err=/m, "").replace(/ &\{0x[\da-f]+ 0x[\da-f]+\}/g, "");
  return [root, root.replaceAll("\\", "/")].reduce(
    (text, each) => text.replaceAll(`${each}/`, "").replaceAll(`${each}\\`, "").replaceAll(each, "."),
    fromError
  ).replace(/\s+/g, " ").trim().replace(/\.$/, "");
}

// src/sources/render/download.ts
var MOST_FILES = 1e5;
async function runDownload({ commands, files, env }, scratch) {
  const root = copyInto(scratch, files);
  const out = import_node_path4.default.join(root, "out");
  import_node_fs3.default.mkdirSync(out, { recursive: true });
  const placed = (text) => text.replace(/^(--[\w-]+=)?\{\}/, (_all, flag = "") => `${flag}${root}`);
  const environment = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, placed(value)]));
  const deadline = Date.now() + LIMITS.fetchSeconds * 1e3;
  const most = 2 * FETCH_BYTES + sum([...files.values()].map(({ length }) => length));
  const isTooLarge = (pid) => Math.max(bytesUnder(scratch), bytesReadBy(pid)) > most;
  let said = "";
  for (const [program = "", ...args] of commands) {
    const file = import_node_path4.default.isAbsolute(program) ? program : findProgram(program);
    if (file === void 0) return { missing: program };
    const watch = (pid) => Date.now() > deadline ? "time" : isTooLarge(pid) && "size";
    const { status, stdout, stderr, trouble } = await execute(file, args.map(placed), root, environment, watch);
    if (trouble === "time" || trouble === "size") return { limit: trouble };
    said = (stdout + stderr).replaceAll(root, "");
    if (status !== 0) return { said };
  }
  const left = filesUnder(out);
  if (!left) return { limit: "size" };
  return left.size > 0 ? { files: left } : { said };
}
function bytesUnder(folder2) {
  try {
    const entries = import_node_fs3.default.readdirSync(folder2, { withFileTypes: true });
    const sizeOf = (entry, file = import_node_path4.default.join(folder2, entry.name)) => entry.isDirectory() ? bytesUnder(file) : import_node_fs3.default.lstatSync(file, { throwIfNoEntry: false })?.size ?? 0;
    return sum(entries.map((entry) => sizeOf(entry)));
  } catch {
    return 0;
  }
}
function bytesReadBy(pid) {
  try {
    return Number(/^rchar: (\d+)/.exec(import_node_fs3.default.readFileSync(`/proc/${pid}/io`, "utf8"))?.[1] ?? 0);
  } catch {
    return 0;
  }
}
function filesUnder(top) {
  const files = /* @__PURE__ */ new Map();
  let [bytes, count] = [0, 0];
  const visit = (name, above) => {
    const file = import_node_path4.default.join(top, name);
    const real = import_node_fs3.default.existsSync(file) ? import_node_fs3.default.realpathSync(file) : void 0;
    const isOwn = real && isInside(top, real) && !import_node_path4.default.relative(top, real).split(import_node_path4.default.sep).includes(".git");
    if (!isOwn || above.includes(real)) return true;
    const stats = import_node_fs3.default.statSync(real);
    if (++count > MOST_FILES || (bytes += stats.isFile() ? stats.size : 0) > FETCH_BYTES) return false;
    if (stats.isFile()) files.set(name, new Uint8Array(import_node_fs3.default.readFileSync(real)));
    const entries = stats.isDirectory() ? import_node_fs3.default.readdirSync(real) : [];
    return entries.every((entry) => visit(import_node_path4.default.posix.join(name, entry), [...above, real]));
  };
  return visit(".", []) ? files : void 0;
}

// src/sources/render/protocol.ts
var REPLIES = 0;
var BEATS = 2;

// src/sources/render/scratch.ts
var import_node_fs4 = __toESM(require("node:fs"), 1);
var import_node_os = __toESM(require("node:os"), 1);
var import_node_path5 = __toESM(require("node:path"), 1);
var parent;
var foldersMade = 0;
function makeParent() {
  removeAfterRun("");
  try {
    const folder2 = import_node_fs4.default.realpathSync(import_node_fs4.default.mkdtempSync(import_node_path5.default.join(import_node_os.default.tmpdir(), "gatelint-")));
    removeAfterRun(folder2);
    return folder2;
  } catch (error) {
    const message = `The temporary folder ${import_node_os.default.tmpdir()} cannot be written (${error.code}), so nothing was rendered. Create it, or set TMPDIR.`;
    throw failure(message);
  }
}
async function inScratch(work) {
  const own = parent ??= { folder: makeParent(), users: 0 };
  const folder2 = import_node_path5.default.join(own.folder, String(foldersMade++));
  own.users++;
  try {
    import_node_fs4.default.mkdirSync(folder2);
    return await work(folder2);
  } finally {
    if (--own.users === 0) parent = void 0;
    import_node_fs4.default.rmSync(parent ? folder2 : own.folder, { recursive: true, force: true });
    if (!parent) removeAfterRun("");
  }
}

// src/sources/render/renderers-main.ts
var MOST_AT_ONCE = 8;
var { port, signals } = import_node_worker_threads.workerData;
var queue = [];
var freeCores = Math.min(import_node_os2.default.availableParallelism(), MOST_AT_ONCE);
var outcomeOf = (order) => inScratch(
  (scratch) => "download" in order ? runDownload(order.download, scratch) : runInSandbox(order.request, scratch)
).catch(
  (error) => error instanceof ProblemError ? { fault: error.message } : { stopped: `This was not rendered: ${messageOf(error)}` }
);
async function serve() {
  freeCores--;
  for (let order = queue.shift(); order; order = queue.shift()) {
    port.postMessage({ key: order.key, outcome: await outcomeOf(order) });
    Atomics.add(signals, REPLIES, 1);
    Atomics.notify(signals, REPLIES);
  }
  freeCores++;
}
setInterval(() => Atomics.add(signals, BEATS, 1), 1e3);
port.on("message", (order) => {
  queue.push(order);
  if (freeCores > 0) void serve();
});
