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

// src/engines/rego/compiler.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);

// src/model/collections.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
var uniqueBy = (items, keyOf) => [...groupBy(items, keyOf).values()].map(([first]) => first);
function sortBy(items, keysOf) {
  const keyed = [...items].map((item) => ({ item, keys: keysOf(item) }));
  keyed.sort((a, b) => {
    const index = a.keys.findIndex((key, at) => key !== b.keys[at]);
    if (index < 0) return 0;
    return (a.keys[index] ?? "") < (b.keys[index] ?? "") ? -1 : 1;
  });
  return keyed.map(({ item }) => item);
}
function remember(store, key, make) {
  const known = store.get(key);
  if (known !== void 0 || store.has(key)) return known;
  const value = make();
  store.set(key, value);
  return value;
}
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
var BoundedMap = class extends Map {
  constructor(capacity) {
    super();
    this.capacity = capacity;
  }
  capacity;
  set(key, value) {
    if (this.size >= this.capacity) this.clear();
    return super.set(key, value);
  }
};

// src/model/digest.ts
var import_node_crypto = require("node:crypto");
var sha256 = (content) => (0, import_node_crypto.createHash)("sha256").update(content).digest("hex");
var digestOf = (...parts) => sha256(JSON.stringify(parts)).slice(0, 32);

// src/model/problem.ts
var messageOf = (error) => typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);

// src/package-files.ts
var import_node_fs = __toESM(require("node:fs"), 1);
var import_node_path = __toESM(require("node:path"), 1);
var import_node_url = require("node:url");
function rootAbove(folder) {
  const parent = import_node_path.default.dirname(folder);
  return parent === folder || import_node_fs.default.existsSync(import_node_path.default.join(folder, "dist", "opa")) ? folder : rootAbove(parent);
}
var ROOT = rootAbove(import_node_path.default.dirname((0, import_node_url.fileURLToPath)(__url)));
var packageFile = (file) => import_node_path.default.join(ROOT, file);

// src/wasm/watchdog.ts
var import_node_vm = __toESM(require("node:vm"), 1);
var runner = once(() => ({ script: new import_node_vm.default.Script("work()"), context: import_node_vm.default.createContext({}) }));
function finishesWithin(seconds, work) {
  const { script, context } = runner();
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.ceil(seconds * 1e3), displayErrors: false });
    return true;
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}

// src/wasm/go-module.ts
var import_node_crypto2 = require("node:crypto");
var import_node_fs2 = __toESM(require("node:fs"), 1);
var GoMemoryExceeded = class extends Error {
};
var GoCrashed = class extends Error {
};
var manifest = JSON.parse(import_node_fs2.default.readFileSync(packageFile("dist/opa/manifest.json"), "utf8"));
var COMPILER_DIGEST = manifest.compiler.sha256;
var BAD_DESCRIPTOR = 8;
var GoModule = class {
  constructor(name) {
    this.name = name;
  }
  name;
  module;
  exports;
  maxBytes = Infinity;
  /** Starts the program before its first call. */
  prepare() {
    this.exports ??= this.start();
  }
  call(request, maxMegabytes) {
    this.maxBytes = maxMegabytes * 2 ** 20;
    const exports2 = this.exports ?? this.start();
    this.exports = void 0;
    const bytes = Buffer.from(JSON.stringify(request));
    const address = exports2.reserve(bytes.length) >>> 0;
    new Uint8Array(exports2.memory.buffer).set(bytes, address);
    const reply = shared(exports2, exports2.serve()).toString();
    this.exports = exports2;
    return JSON.parse(reply);
  }
  /** The bytes that came with the last reply. */
  attachment() {
    return this.exports ? Buffer.from(shared(this.exports, this.exports.attachment())) : Buffer.alloc(0);
  }
  /** Lets go of the program's memory. The next call starts it again. */
  release() {
    this.exports = this.module = void 0;
  }
  start() {
    if (!this.module) {
      const packed = import_node_fs2.default.readFileSync(packageFile(`dist/opa/${this.name}.wasm.br`));
      const wasm = process.getBuiltinModule("node:zlib").brotliDecompressSync(packed, { chunkSize: manifest[this.name].bytes + 1 });
      this.module = new WebAssembly.Module(wasm);
    }
    const unavailable = WebAssembly.Module.imports(this.module).map(
      ({ name }) => [name, () => BAD_DESCRIPTOR]
    );
    const wasi = { ...Object.fromEntries(unavailable), ...this.systemCalls(() => new DataView(exports2.memory.buffer)) };
    const exports2 = new WebAssembly.Instance(this.module, { wasi_snapshot_preview1: wasi }).exports;
    return exports2;
  }
  systemCalls(memory) {
    return {
      random_get: (address, size) => {
        (0, import_node_crypto2.randomFillSync)(new Uint8Array(memory().buffer, address >>> 0, size));
        return 0;
      },
      sched_yield: () => 0,
      // Go's collector reads the clock, so this is called as the heap grows.
      clock_time_get: (clock, _precision, address) => {
        if (memory().byteLength > this.maxBytes) throw new GoMemoryExceeded();
        memory().setBigUint64(
          address >>> 0,
          clock === 0 ? BigInt(Date.now()) * 1000000n : process.hrtime.bigint(),
          true
        );
        return 0;
      },
      proc_exit: () => {
        throw new GoCrashed(`The ${this.name} module crashed`);
      }
    };
  }
};
var shared = ({ memory }, word) => Buffer.from(memory.buffer, Number(BigInt.asUintN(32, word >> 32n)), Number(word & 0xffffffffn));
function onBaselineTier(work) {
  const v8 = process.getBuiltinModule("node:v8");
  const set = (flags) => flags.split(" ").forEach((flag) => v8.setFlagsFromString(`--${flag}`));
  set("no-wasm-dynamic-tiering no-wasm-tier-up wasm-lazy-validation");
  try {
    return work();
  } finally {
    set("wasm-tier-up wasm-dynamic-tiering");
  }
}

// src/model/packages.ts
var import_node_module = require("node:module");
var load = (0, import_node_module.createRequire)(__url);
var onDemand = (name) => once(() => load(packageFile(`dist/packages/${name}.js`)));
var ajvPackage = onDemand("ajv");
var celPackage = onDemand("cel");
var ignorePackage = onDemand("ignore");
var ipaddrPackage = onDemand("ipaddr");
var minimatchPackage = onDemand("minimatch");
var re2Package = onDemand("re2js");
var semverPackage = onDemand("semver");
var tarPackage = onDemand("tar");
var yamlPackage = onDemand("yaml");

// src/model/re2.ts
var compiled = new BoundedMap(1e3);
var re2 = (pattern) => remember(compiled, pattern, () => re2Package().RE2JS.compile(pattern));
var CHARACTER = String.raw`(?:[\w /:@=,.-]|\\[.dw/-]|\[\^?(?:a-[fz]|A-[FZ]|[01]-9|[\w./])+-?\])`;
var RUN = String.raw`(?:${CHARACTER}[+*?]?)`;
var PLAIN = new RegExp(String.raw`^\^?(?:${RUN}|\(${RUN}+(?:\|${RUN}+)*\)\??)*\$?$`);
var [MOST_CHOICES, LONGEST_TEXT] = [3, 100];
var plain = new BoundedMap(1e3);
function matchesRe2(pattern, text) {
  const native = remember(
    plain,
    pattern,
    () => pattern.length <= 60 && pattern.replace(/[^+*?|]/g, "").length <= MOST_CHOICES && PLAIN.test(pattern) ? new RegExp(pattern) : void 0
  );
  return native && text.length <= LONGEST_TEXT && !/[^ -~]/.test(text) ? native.test(text) : re2(pattern).test(text);
}

// src/engines/go-float.ts
function goFloat(value) {
  if (Math.abs(value) === Infinity) return value > 0 ? "+Inf" : "-Inf";
  const [digits, exponent = "0"] = value.toExponential().split("e");
  const power = Number(exponent);
  if (power >= -4 && power < 6) return String(value);
  return `${digits}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

// src/engines/rego/values.ts
var RegoNumber = class {
  /** A number must be such a whole one. */
  constructor(given) {
    this.given = given;
    this.whole = typeof given === "number" || /^(0|-?[1-9]\d{0,14})$/.test(given) ? Number(given) : void 0;
  }
  given;
  /** Its value, if it is a whole number in plain spelling that a double holds exactly. */
  whole;
  get text() {
    return String(this.given);
  }
};
var RegoSet = class {
  constructor(items) {
    this.items = items;
  }
  items;
};
var RegoObject = class {
  constructor(entries) {
    this.entries = entries;
  }
  entries;
};
function printValue(value, quote = JSON.stringify) {
  const print = (item) => printValue(item, quote);
  if (typeof value === "string") return quote(value);
  if (value instanceof RegoNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (value instanceof RegoSet) return value.items.length > 0 ? `{${value.items.map(print).join(", ")}}` : "set()";
  if (value instanceof RegoObject) return `{${value.entries.map((entry) => entry.map(print).join(": ")).join(", ")}}`;
  return String(value);
}

// src/engines/rego/sprintf.ts
var PLAIN2 = /^[ -~\n\t\r]*$/;
var VERBS = new Set("vsdq%");
function sprintf(format, args) {
  let used = 0;
  let understood = true;
  const quote = (text) => {
    understood &&= PLAIN2.test(text);
    return JSON.stringify(text);
  };
  const formatOne = (verb, value) => {
    if (value instanceof RegoNumber) {
      const whole = /^(0|-?[1-9]\d{0,17})$/.test(value.text);
      understood &&= verb !== "q" && (whole || /[.e]/i.test(value.text) && Math.abs(Number(value.text)) % Infinity > 0);
      const text2 = whole ? value.text : goFloat(Number(value.text));
      return verb === "v" || verb === "d" && whole ? text2 : `%!${verb}(${whole ? "int" : "float64"}=${text2})`;
    }
    const text = typeof value === "string" ? value : printValue(value, quote);
    if (verb === "d") return `%!d(string=${text})`;
    return verb === "q" ? quote(text) : text;
  };
  let result = "";
  let start = 0;
  for (let at; (at = format.indexOf("%", start)) >= 0; start = at + 2) {
    const verb = format.charAt(at + 1);
    const value = verb === "%" ? "%" : args[used++];
    if (!VERBS.has(verb) || value === void 0) return void 0;
    result += format.slice(start, at) + formatOne(verb, value);
  }
  return understood && used === args.length ? result + format.slice(start) : void 0;
}

// src/engines/rego/quick-builtins.ts
var FAILS = /* @__PURE__ */ Symbol("fails");
var isAscii = (value) => typeof value === "string" && new RegExp("^\\p{ASCII}*$", "u").test(value);
var onAscii = (convert) => (text) => {
  if (typeof text !== "string") return FAILS;
  return isAscii(text) ? convert(text) : void 0;
};
function stringsOf(value) {
  const items = value instanceof RegoSet ? value.items : value;
  return Array.isArray(items) && items.every((item) => typeof item === "string") ? items : void 0;
}
var anyMatch = (matches) => (...args) => {
  const [texts, affixes] = args.map((arg) => stringsOf(typeof arg === "string" ? [arg] : arg));
  return texts && affixes ? texts.some((text) => affixes.some((affix) => matches(text, affix))) : FAILS;
};
var isExact = (value) => !Object.is(value, -0) && (Number.isSafeInteger(value) || Math.abs(value) < 1e5 && Number.isInteger(value * 256));
var arithmetic = (operate) => (first, second = first) => {
  if (!(first instanceof RegoNumber && second instanceof RegoNumber)) return FAILS;
  const a = first.whole ?? (first.text.length < 16 ? Number(first.text) : NaN);
  const b = second.whole ?? (second.text.length < 16 ? Number(second.text) : NaN);
  const result = isExact(a) && isExact(b) ? operate(a, b) : NaN;
  if (!isExact(result)) return void 0;
  return new RegoNumber(Number.isInteger(result) ? result : goFloat(result));
};
var regexMatch = (pattern, text) => {
  if (typeof pattern !== "string" || typeof text !== "string") return FAILS;
  try {
    return matchesRe2(pattern, text);
  } catch {
    return void 0;
  }
};
var toNumber = (value) => {
  if (value instanceof RegoNumber) return value;
  if (value === null || typeof value === "boolean") return new RegoNumber(value ? "1" : "0");
  if (typeof value !== "string") return FAILS;
  const plain2 = new RegoNumber(value);
  if (plain2.whole !== void 0) return plain2;
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)) return /^[-+]?0x/i.test(value) ? void 0 : FAILS;
  if (!Number.isFinite(Number(value))) return FAILS;
  return new RegoNumber(/^-?(0|[1-9]\d*)(\.\d+)?(e|$)/i.test(value) ? value : String(Number(value)));
};
var wholeNumber = (value) => value instanceof RegoNumber ? value.whole : void 0;
var QUICK_BUILTINS = new Map(
  Object.entries({
    sprintf: (format, args) => typeof format === "string" && Array.isArray(args) ? sprintf(format, args) : FAILS,
    "strings.any_prefix_match": anyMatch((text, prefix) => text.startsWith(prefix)),
    "strings.any_suffix_match": anyMatch((text, suffix) => text.endsWith(suffix)),
    concat: (separator, items) => typeof separator === "string" ? stringsOf(items)?.join(separator) : FAILS,
    lower: onAscii((text) => text.toLowerCase()),
    upper: onAscii((text) => text.toUpperCase()),
    replace: (text, old, replacement) => {
      if (typeof text !== "string" || typeof old !== "string" || typeof replacement !== "string") return FAILS;
      if (old) return text.split(old).join(replacement);
      return Buffer.byteLength(text) === text.length ? ["", ...text, ""].join(replacement) : void 0;
    },
    indexof: (text, part) => isAscii(text) && isAscii(part) && part ? new RegoNumber(text.indexOf(part)) : void 0,
    format_int: (number, base) => wholeNumber(base) === 10 ? wholeNumber(number)?.toString() : void 0,
    "regex.match": regexMatch,
    re_match: regexMatch,
    to_number: toNumber,
    plus: arithmetic((a, b) => a + b),
    minus: arithmetic((a, b) => a - b),
    mul: arithmetic((a, b) => a * b),
    div: arithmetic((a, b) => a * 256 % b === 0 ? a / b : NaN),
    rem: arithmetic((a, b) => Number.isInteger(a) && Number.isInteger(b) ? a % b : NaN),
    abs: arithmetic(Math.abs),
    ceil: arithmetic(Math.ceil),
    floor: arithmetic(Math.floor),
    round: arithmetic((a) => Math.sign(a) * Math.round(Math.abs(a)))
  })
);

// src/engines/rego/builtins.ts
var NATIVE_BUILTINS = `
  eq equal neq lt lte gt gte and or intersection union set_diff internal.member_2 internal.member_3
  is_number is_string is_boolean is_array is_set is_object is_null type_name count sort max min
  array.concat array.reverse object.get object.keys object.remove object.filter walk numbers.range
  contains startswith endswith substring split trim_prefix trim_suffix trim trim_left trim_right trim_space base64.encode`.trim().split(/\s+/);
var FORBIDDEN_BUILTINS = ["http.send", "external_data", "net.lookup_ip_addr"];
var opa = new GoModule("builtins");
var startedAt = `${Date.now()}000000`;
var results = new BoundedMap(5e4);

// src/engines/rego/compiler.ts
var ENTRY_PACKAGE = "gatelint_entry";
var COMPILE_SECONDS = 60;
var COMPILE_MEGABYTES = 2048;
var opa2 = new GoModule("compiler");
var startCompiler = () => onBaselineTier(() => opa2.prepare());
var prefixOf = (unit) => `u${digestOf(COMPILER_DIGEST, NATIVE_BUILTINS, FORBIDDEN_BUILTINS, unit)}`;
var shipped = once(() => JSON.parse(import_node_fs3.default.readFileSync(packageFile("dist/rules.json"), "utf8")));
function compileUnits(units, cache) {
  const pending = units.map((unit) => ({
    ...unit,
    prefix: prefixOf(unit)
  }));
  const compiled2 = /* @__PURE__ */ new Map();
  for (const { prefix } of pending) {
    const known = cache.getJson(prefix);
    const usable = known && (!known.wasm || cache.get(known.wasm)) ? known : shipped().find((each) => each.prefix === prefix);
    if (usable) compiled2.set(prefix, usable);
  }
  const missing = uniqueBy(pending, ({ prefix }) => prefix).filter(({ prefix }) => !compiled2.has(prefix));
  if (missing.length > 0) {
    for (const unit of onBaselineTier(() => compileTogether(missing, cache))) compiled2.set(unit.prefix, unit);
    opa2.release();
  }
  return pending.map(({ prefix }) => compiled2.get(prefix));
}
function compileTogether(units, cache) {
  if (units.length === 0) return [];
  const reply = callCompiler(units);
  const results2 = units.map(({ prefix }) => {
    const own = (list) => (list ?? []).filter(
      ({ file, kind, text }) => file.startsWith(`${prefix}/`) && (kind !== "name" || FORBIDDEN_BUILTINS.includes(text))
    ).map(({ file, ...fact }) => ({ ...fact, module: Number(file.slice(prefix.length + 1)) }));
    return { prefix, facts: own(reply.facts), errors: own(reply.errors) };
  });
  const store = (unit) => {
    cache.putJson(unit.prefix, unit);
    return unit;
  };
  if (!reply.errors) {
    const bytes = opa2.attachment();
    const wasm = `${sha256(bytes)}.wasm`;
    cache.put(wasm, bytes);
    return results2.map((unit) => store({ ...unit, wasm }));
  }
  const broken = results2.filter(({ errors: errors2 }) => errors2.length > 0).map(store);
  if (broken.length > 0) {
    const others = units.filter((_unit, index) => results2[index]?.errors.length === 0);
    return [...broken, ...compileTogether(others, cache)];
  }
  const errors = reply.errors.map((error) => ({ ...error, module: 0 }));
  if (units.length === 1) return results2.map((unit) => ({ ...unit, errors }));
  return units.flatMap((unit) => compileTogether([unit], cache));
}
function callCompiler(units) {
  const request = {
    units: units.map((unit) => ({
      ...unit,
      modules: unit.modules.map((module2, index) => ({ ...module2, file: `${unit.prefix}/${index}` }))
    })),
    native: NATIVE_BUILTINS,
    entryPackage: ENTRY_PACKAGE
  };
  const failed = (text) => ({ facts: [], errors: [{ kind: "compiler", text, file: "", row: 0 }] });
  let reply = failed(`compiling took longer than the limit of ${COMPILE_SECONDS} s`);
  try {
    finishesWithin(COMPILE_SECONDS, () => reply = opa2.call(request, COMPILE_MEGABYTES));
    return reply;
  } catch (error) {
    return failed(
      error instanceof GoMemoryExceeded ? `compiling needed more than the limit of ${COMPILE_MEGABYTES} MB` : messageOf(error)
    );
  }
}

// src/files/cache.ts
var import_node_crypto3 = require("node:crypto");
var import_node_fs6 = __toESM(require("node:fs"), 1);
var import_node_path3 = __toESM(require("node:path"), 1);

// src/files/cache-eviction.ts
var import_node_fs4 = __toESM(require("node:fs"), 1);
var import_node_path2 = __toESM(require("node:path"), 1);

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
    import_node_fs4.default.rmSync(file, { recursive: true, force: true });
  } catch {
  }
}
function tidyCache(directory) {
  const root = import_node_path2.default.dirname(directory);
  for (const name of import_node_fs4.default.readdirSync(root))
    if (name !== import_node_path2.default.basename(directory) && BUILD_FOLDER.test(name)) remove(import_node_path2.default.join(root, name));
  const entries = import_node_fs4.default.readdirSync(directory).flatMap((name) => {
    const stats = import_node_fs4.default.statSync(import_node_path2.default.join(directory, name), { throwIfNoEntry: false });
    return stats ? { name, size: stats.size, age: Date.now() - stats.mtimeMs } : [];
  });
  let room = LIMITS.cacheMegabytes * 2 ** 20;
  for (const { name, size, age } of sortBy(entries, (each) => [each.age])) {
    if (name.endsWith(".tmp") ? age > OLDEST_DRAFT : (room -= size) < 0) remove(import_node_path2.default.join(directory, name));
  }
}

// src/version.ts
var import_node_fs5 = __toESM(require("node:fs"), 1);
var read = (file) => JSON.parse(import_node_fs5.default.readFileSync(packageFile(file), "utf8"));
var manifest2 = read("package.json");
var VERSION = manifest2.version;
var BUILD = read("dist/package.json").build;
var ACTION_REFERENCE = `${manifest2.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;

// src/files/cache.ts
var CHECKSUM_LENGTH = 64;
var FROM_OBJECTS = /^(render|valid)-/;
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
    return this.memory.size === 0 && !(this.directory && import_node_fs6.default.existsSync(this.directory));
  }
  get(key) {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = import_node_fs6.default.readFileSync(`${this.directory}${import_node_path3.default.sep}${key}`);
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
    const draft = import_node_path3.default.join(this.directory, `${(0, import_node_crypto3.randomUUID)()}.tmp`);
    try {
      import_node_fs6.default.mkdirSync(this.directory, { recursive: true, mode: 448 });
      if (!this.isTidy) tidyCache(this.directory);
      this.isTidy = true;
      for (const [key, content] of entries) {
        import_node_fs6.default.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
        import_node_fs6.default.renameSync(draft, import_node_path3.default.join(this.directory, key));
      }
    } catch {
      remove(draft);
    }
  }
};

// src/run/threads/thread.ts
var import_node_worker_threads = require("node:worker_threads");
function answerWith(work) {
  import_node_worker_threads.parentPort?.once("message", (message) => import_node_worker_threads.parentPort?.postMessage({ answer: work(message) }));
}

// src/run/threads/compiler-main.ts
startCompiler();
answerWith((units) => {
  const cache = new Cache();
  compileUnits(units, cache);
  return cache.entries();
});
