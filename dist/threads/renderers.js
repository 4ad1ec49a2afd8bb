"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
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

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports2) {
    "use strict";
    exports2.__esModule = true;
    exports2.distance = exports2.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports2.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports2.closest = closest2;
  }
});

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

// src/sources/render/sandbox.ts
var import_node_child_process = require("node:child_process");
var import_node_fs = __toESM(require("node:fs"), 1);
var import_node_path = __toESM(require("node:path"), 1);

// src/model/limits.ts
var LIMITS = {
  fileMegabytes: 64,
  nestingDepth: 200,
  /** Values that aliases may add to one YAML document. */
  aliasValues: 2e5,
  renderSeconds: 120,
  /** For one remote chart: a download, and the archive unpacked. */
  chartMegabytes: 64,
  fetchSeconds: 60,
  /** Appliers that apply appliers. */
  deliveryDepth: 20,
  /** Of one generator of an ApplicationSet. */
  applications: 1e4
};

// src/model/wording.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function shorten(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}

// src/sources/render/sandbox.ts
var BASIC_ENVIRONMENT = ["PATH", "PATHEXT", "SystemRoot"];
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
var LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;
async function runInSandbox(request, scratch) {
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
function copyInto(scratch, files) {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0
  );
  const root = import_node_path.default.join(scratch, ...Array(depth + 1).fill("tree"));
  for (const folder of new Set([...files.keys()].map((file) => import_node_path.default.dirname(file))))
    import_node_fs.default.mkdirSync(import_node_path.default.join(root, folder), { recursive: true });
  for (const [file, bytes] of files) import_node_fs.default.writeFileSync(import_node_path.default.join(root, file), bytes);
  return root;
}
function environmentFor({ allowRemote }, scratch) {
  const passed = [...BASIC_ENVIRONMENT, ...allowRemote ? NETWORK_ENVIRONMENT : []];
  const nowhere = import_node_path.default.join(scratch, "none");
  return {
    HOME: scratch,
    TMPDIR: scratch,
    TEMP: scratch,
    KUBECONFIG: nowhere,
    HELM_PLUGINS: nowhere,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.filter((name) => process.env[name]).map((name) => [name, process.env[name]]))
  };
}
function execute(program, args, cwd, env) {
  const limits = { maxBuffer: LONGEST_OUTPUT, timeout: LIMITS.renderSeconds * 1e3, killSignal: "SIGKILL" };
  return new Promise((resolve) => {
    const child = (0, import_node_child_process.execFile)(
      program,
      args,
      { cwd, env, ...limits },
      (error, stdout, stderr) => resolve({ error, stdout, stderr })
    );
    child.stdin?.destroy();
  });
}
function causeOf({ code, killed, signal, message }) {
  if (code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER")
    return `its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB`;
  if (killed) return `it ran for longer than the limit of ${LIMITS.renderSeconds} s`;
  return typeof code === "string" ? message : `it exited with ${code ?? signal}`;
}
function tidy(stderr, root) {
  const fromError = stderr.slice(Math.max(0, stderr.search(/^error: /im))).replace(/^error: |\s*Use --debug flag.*/gis, "").replace(/^E\d{4} [\d:.]+ +\d+ \S+ "command failed" err=/m, "");
  const text = fromError.replaceAll(root + import_node_path.default.sep, "").replaceAll(root, ".").replace(/\s+/g, " ").trim().replace(/\.$/, "");
  return shorten(text, 1e3);
}

// src/sources/render/scratch.ts
var import_node_child_process2 = require("node:child_process");
var import_node_fs2 = __toESM(require("node:fs"), 1);
var import_node_os = __toESM(require("node:os"), 1);
var import_node_path2 = __toESM(require("node:path"), 1);
var sweeper;
var parent;
var foldersMade = 0;
function startSweeper() {
  if (process.platform === "win32") return void 0;
  const script = 'while IFS= read -r line; do last=$line; done; [ -z "$last" ] || rm -rf -- "$last"';
  const child = (0, import_node_child_process2.spawn)("/bin/sh", ["-c", script], {
    detached: true,
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", 2]
  });
  child.on("error", () => void 0).unref();
  return child.stdin?.on("error", () => void 0).unref();
}
function makeParent() {
  sweeper ??= startSweeper();
  try {
    const folder = import_node_fs2.default.realpathSync(import_node_fs2.default.mkdtempSync(import_node_path2.default.join(import_node_os.default.tmpdir(), "gatelint-")));
    if (!folder.includes("\n")) sweeper?.write(`${folder}
`);
    return folder;
  } catch (error) {
    const message = `The temporary folder ${import_node_os.default.tmpdir()} cannot be written (${error.code}), so nothing was rendered. Create it, or set TMPDIR.`;
    throw failure(message);
  }
}
async function inScratch(work) {
  const own = parent ??= { folder: makeParent(), users: 0 };
  const folder = import_node_path2.default.join(own.folder, String(foldersMade++));
  own.users++;
  try {
    import_node_fs2.default.mkdirSync(folder);
    return await work(folder);
  } finally {
    if (--own.users === 0) parent = void 0;
    import_node_fs2.default.rmSync(parent ? folder : own.folder, { recursive: true, force: true });
    if (!parent) sweeper?.write("\n");
  }
}

// src/sources/render/renderers-main.ts
var MOST_AT_ONCE = 8;
var { port, replies } = import_node_worker_threads.workerData;
var queue = [];
var freeCores = Math.min(import_node_os2.default.availableParallelism(), MOST_AT_ONCE);
var outcomeOf = ({ request }) => inScratch((scratch) => runInSandbox(request, scratch)).catch(
  (error) => error instanceof ProblemError ? { fault: error.message } : { stopped: `This was not rendered: ${messageOf(error)}` }
);
async function serve() {
  freeCores--;
  for (let order = queue.shift(); order; order = queue.shift()) {
    port.postMessage({ key: order.key, outcome: await outcomeOf(order) });
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  }
  freeCores++;
}
port.on("message", (order) => {
  queue.push(order);
  if (freeCores > 0) void serve();
});
