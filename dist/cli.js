#!/usr/bin/env node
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

// src/commands/launch.ts
var import_node_fs5 = __toESM(require("node:fs"), 1);
var import_node_module = require("node:module");
var import_node_path5 = __toESM(require("node:path"), 1);
var import_node_util = require("node:util");
var import_node_v8 = __toESM(require("node:v8"), 1);
var import_node_vm = __toESM(require("node:vm"), 1);

// src/files/cache.ts
var import_node_crypto2 = require("node:crypto");
var import_node_fs4 = __toESM(require("node:fs"), 1);
var import_node_os = __toESM(require("node:os"), 1);
var import_node_path3 = __toESM(require("node:path"), 1);

// src/model/digest.ts
var import_node_crypto = require("node:crypto");

// src/model/collections.ts
function sortBy(items, keysOf) {
  const keyed = [...items].map((item) => ({ item, keys: keysOf(item) }));
  keyed.sort((a, b) => {
    const index = a.keys.findIndex((key, at) => key !== b.keys[at]);
    if (index < 0) return 0;
    return (a.keys[index] ?? "") < (b.keys[index] ?? "") ? -1 : 1;
  });
  return keyed.map(({ item }) => item);
}

// src/model/digest.ts
var sha256 = (content) => (0, import_node_crypto.createHash)("sha256").update(content).digest("hex");

// src/files/cache-eviction.ts
var import_node_fs = __toESM(require("node:fs"), 1);
var import_node_path = __toESM(require("node:path"), 1);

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

// src/files/cache-eviction.ts
var BUILD_FOLDER = /^\d+\.\d+\.\d+(-[\w.]+)?-[\da-f]{12,}$/;
var OLDEST_DRAFT = 60 * 60 * 1e3;
function remove(file) {
  try {
    import_node_fs.default.rmSync(file, { recursive: true, force: true });
  } catch {
  }
}
function tidyCache(directory) {
  const root = import_node_path.default.dirname(directory);
  for (const name of import_node_fs.default.readdirSync(root))
    if (name !== import_node_path.default.basename(directory) && BUILD_FOLDER.test(name)) remove(import_node_path.default.join(root, name));
  const entries = import_node_fs.default.readdirSync(directory).flatMap((name) => {
    const stats = import_node_fs.default.statSync(import_node_path.default.join(directory, name), { throwIfNoEntry: false });
    return stats ? { name, size: stats.size, age: Date.now() - stats.mtimeMs } : [];
  });
  let room = LIMITS.cacheMegabytes * 2 ** 20;
  for (const { name, size, age } of sortBy(entries, (each) => [each.age])) {
    if (name.endsWith(".tmp") ? age > OLDEST_DRAFT : (room -= size) < 0) remove(import_node_path.default.join(directory, name));
  }
}

// src/version.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);

// src/package-files.ts
var import_node_fs2 = __toESM(require("node:fs"), 1);
var import_node_path2 = __toESM(require("node:path"), 1);
var import_node_url = require("node:url");
function rootAbove(folder) {
  const parent = import_node_path2.default.dirname(folder);
  return parent === folder || import_node_fs2.default.existsSync(import_node_path2.default.join(folder, "dist", "opa")) ? folder : rootAbove(parent);
}
var ROOT = rootAbove(import_node_path2.default.dirname((0, import_node_url.fileURLToPath)(__url)));
var packageFile = (file) => import_node_path2.default.join(ROOT, file);

// src/version.ts
var read = (file) => JSON.parse(import_node_fs3.default.readFileSync(packageFile(file), "utf8"));
var manifest = read("package.json");
var VERSION = manifest.version;
var BUILD = read("dist/package.json").build;
var ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;

// src/files/cache.ts
var CHECKSUM_LENGTH = 64;
var FROM_OBJECTS = /^(render|valid)-/;
function defaultCacheDirectory() {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || import_node_path3.default.join(import_node_os.default.homedir(), ".cache");
  return import_node_path3.default.join(home, "gatelint");
}
var Cache = class {
  memory = /* @__PURE__ */ new Map();
  unwritten = /* @__PURE__ */ new Map();
  directory;
  mayHoldSecrets = false;
  isTidy = false;
  /** Each build of gatelint has its own folder in `root`. */
  constructor(root) {
    this.directory = root && import_node_path3.default.join(root, `${VERSION}-${BUILD}`);
  }
  isEmpty() {
    return this.memory.size === 0 && !(this.directory && import_node_fs4.default.existsSync(this.directory));
  }
  get(key) {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = import_node_fs4.default.readFileSync(`${this.directory}${import_node_path3.default.sep}${key}`);
      const content = stored.subarray(CHECKSUM_LENGTH);
      if (stored.toString("latin1", 0, CHECKSUM_LENGTH) !== sha256(content)) return void 0;
      this.memory.set(key, content);
      return content;
    } catch {
      return void 0;
    }
  }
  /** From now on, a Secret's values may be in any object, so nothing that is made from objects outlives the run. */
  keepObjectsOffDisk() {
    this.mayHoldSecrets = true;
  }
  put(key, content) {
    this.memory.set(key, content);
    if (this.mayHoldSecrets && FROM_OBJECTS.test(key)) return;
    if (this.unwritten.size === 0) queueMicrotask(() => this.write());
    this.unwritten.set(key, content);
  }
  /** What this thread has put or got, for another to adopt. */
  entries() {
    return this.memory;
  }
  adopt(entries) {
    for (const [key, content] of entries) this.memory.set(key, content);
  }
  getJson(key) {
    const content = this.get(key);
    return content && JSON.parse(Buffer.from(content.buffer, content.byteOffset, content.length).toString());
  }
  putJson(key, value) {
    this.put(key, Buffer.from(JSON.stringify(value)));
  }
  write() {
    const entries = [...this.unwritten];
    this.unwritten.clear();
    if (!this.directory) return;
    const draft = import_node_path3.default.join(this.directory, `${(0, import_node_crypto2.randomUUID)()}.tmp`);
    try {
      import_node_fs4.default.mkdirSync(this.directory, { recursive: true, mode: 448 });
      if (!this.isTidy) tidyCache(this.directory);
      this.isTidy = true;
      for (const [key, content] of entries) {
        import_node_fs4.default.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
        import_node_fs4.default.renameSync(draft, import_node_path3.default.join(this.directory, key));
      }
    } catch {
      remove(draft);
    }
  }
};

// src/files/paths.ts
var import_node_path4 = __toESM(require("node:path"), 1);
function isInside(folder, file) {
  const relative = import_node_path4.default.relative(folder, file);
  return relative.split(import_node_path4.default.sep)[0] !== ".." && !import_node_path4.default.isAbsolute(relative);
}

// src/run/threads/compiler-thread.ts
var import_node_os2 = __toESM(require("node:os"), 1);

// src/run/threads/thread.ts
var import_node_worker_threads = require("node:worker_threads");
var resourceLimits = { maxYoungGenerationSizeMb: 48 };
var Thread = class {
  constructor(name, workerData) {
    this.name = name;
    this.worker = new import_node_worker_threads.Worker(packageFile(`dist/threads/${name}.js`), { workerData, execArgv: [], resourceLimits });
    [this.interim, this.answer] = [this.posted("interim"), this.posted("answer")];
  }
  name;
  interim;
  answer;
  worker;
  send(message) {
    this.worker.postMessage(message);
  }
  stop() {
    void this.worker.terminate();
  }
  posted(key) {
    const promise = new Promise((resolve, reject) => {
      this.worker.on("message", (message) => key in message && resolve(message[key])).once("error", reject).once("exit", () => reject(new Error(`the ${this.name} thread ended without a result`)));
    });
    promise.catch(() => void 0);
    return promise;
  }
};

// src/run/threads/compiler-thread.ts
var startCompilerThread = (cache) => import_node_os2.default.availableParallelism() > 1 && cache.isEmpty() ? new Thread("compiler") : void 0;

// src/commands/launch.ts
var KEY = `bytecode-${process.version}-${process.arch}`;
function isInRepository(folder) {
  const parent = import_node_path5.default.dirname(folder);
  return import_node_fs5.default.existsSync(import_node_path5.default.join(folder, ".git")) || parent !== folder && isInRepository(parent);
}
function glanceAt(args2) {
  const options = { "cache-dir": { type: "string" }, directory: { type: "string", short: "C" } };
  const { values, positionals } = (0, import_node_util.parseArgs)({ args: args2, options, strict: false });
  const [cacheDir, directory] = [
    String(values["cache-dir"] ?? defaultCacheDirectory()),
    String(values.directory ?? ".")
  ];
  return positionals[0] === "check" ? { cacheDir, directory, hasBase: "base" in values } : void 0;
}
var compilerFor = (check2) => check2 && !check2.hasBase && import_node_path5.default.isAbsolute(check2.cacheDir) ? startCompilerThread(new Cache(check2.cacheDir)) : void 0;
function bytecodeFolder({ cacheDir, directory }) {
  if (!directory || !import_node_path5.default.isAbsolute(cacheDir)) return void 0;
  try {
    const real = import_node_fs5.default.realpathSync(cacheDir);
    return isInRepository(real) || isInside(import_node_fs5.default.realpathSync(directory), real) ? void 0 : cacheDir;
  } catch {
    return void 0;
  }
}
function delayOptimising() {
  if (process.versions.v8.startsWith("11.")) import_node_v8.default.setFlagsFromString("--interrupt-budget=1000000");
}
function loadCommands(check2) {
  delayOptimising();
  const [filename, cache] = [packageFile("dist/commands.js"), new Cache(check2 && bytecodeFolder(check2))];
  const [isWarm, cachedData] = [!cache.isEmpty(), cache.get(KEY)];
  const source = `(function (module, exports, require, __filename) {${import_node_fs5.default.readFileSync(filename, "utf8")}
})`;
  const script = new import_node_vm.default.Script(source, { filename, cachedData });
  const module2 = { exports: {} };
  const define = script.runInThisContext();
  define(module2, module2.exports, (0, import_node_module.createRequire)(filename), filename);
  const isOutdated = !cachedData || script.cachedDataRejected;
  return {
    ...module2.exports,
    keepBytecode: () => void (isWarm && isOutdated && cache.put(KEY, script.createCachedData()))
  };
}

// src/cli.ts
var isLost = false;
process.stderr.on("error", () => void 0);
process.stdout.on("error", ({ code }) => {
  if (code === "EPIPE" || isLost) return;
  isLost = true;
  process.exitCode = 2;
  process.stderr.write(`gatelint: error: The output cannot be written (${code}). Make room, or use --output.
`);
});
var args = process.argv.slice(2);
var check = glanceAt(args);
var compiler = compilerFor(check);
var { main, keepBytecode } = loadCommands(check);
void main(args, process, compiler).then((exitCode) => {
  compiler?.stop();
  if (!isLost) process.exitCode = exitCode;
  keepBytecode();
});
