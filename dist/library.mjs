const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target2, all) => {
  for (var name2 in all)
    __defProp(target2, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open3, close, replace2 = open3) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open3.length);
      return ~index ? open3 + replaceClose(string2, close, replace2, index) + close : open3 + string2 + close;
    };
    var replaceClose = (string2, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/model/collections.ts
function groupBy(items, keyOf4) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf4(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
function sortBy(items, keysOf3) {
  const keyed2 = [...items].map((item) => ({ item, keys: keysOf3(item) }));
  keyed2.sort((a, b) => {
    const index = a.keys.findIndex((key, at) => key !== b.keys[at]);
    if (index < 0) return 0;
    return (a.keys[index] ?? "") < (b.keys[index] ?? "") ? -1 : 1;
  });
  return keyed2.map(({ item }) => item);
}
function remember(store2, key, make) {
  const known3 = store2.get(key);
  if (known3 !== void 0 || store2.has(key)) return known3;
  const value = make();
  store2.set(key, value);
  return value;
}
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
var uniqueBy, unique, sum, BoundedMap, chunksOf;
var init_collections = __esm({
  "src/model/collections.ts"() {
    "use strict";
    uniqueBy = (items, keyOf4) => [...groupBy(items, keyOf4).values()].map(([first]) => first);
    unique = (items) => [...new Set(items)];
    sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
    BoundedMap = class extends Map {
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
    chunksOf = (items, size2) => Array.from(
      { length: Math.ceil(items.length / size2) },
      (_none, index) => items.slice(index * size2, (index + 1) * size2)
    );
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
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
      var start2 = j * 32;
      var vlen = Math.min(32, m - start2) + start2;
      for (var k = start2; k < vlen; k++) {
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
      for (var k = start2; k < vlen; k++) {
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
    exports.distance = distance2;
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
    exports.closest = closest2;
  }
});

// src/model/wording.ts
function shorten(text3, length) {
  return text3.length <= length ? text3 : `${text3.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function nearestWord(word, known3) {
  if (known3.length === 0) return void 0;
  const best = (0, import_fastest_levenshtein.closest)(word, known3);
  return (0, import_fastest_levenshtein.distance)(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, word.length / 3) ? best : void 0;
}
var import_fastest_levenshtein, plural, listOf;
var init_wording = __esm({
  "src/model/wording.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    plural = (count, noun, several = `${noun}s`) => `${count} ${count === 1 ? noun : several}`;
    listOf = (items, conjunction = "and") => items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
  }
});

// src/model/coverage.ts
var STATES;
var init_coverage = __esm({
  "src/model/coverage.ts"() {
    "use strict";
    STATES = ["unchecked", "checked", "policy", "input", "left-out", "not-kubernetes"];
  }
});

// src/report/coverage.ts
function joinCoverage(entries) {
  const ordered2 = sortBy(entries, ({ file, state, reason, option }) => [
    file,
    STATES.indexOf(state),
    reason ?? option ?? ""
  ]);
  return [...groupBy(ordered2, ({ file }) => file).values()].map(([first, ...others]) => {
    const all = [first, ...others.filter(({ state }) => state === first.state)];
    if (first.state === "input")
      return { ...first, renders: unique(all.flatMap(({ renders = [] }) => renders)).sort() };
    if (first.state !== "checked") return first;
    return {
      ...first,
      objects: sum(all.map(({ objects = 0 }) => objects)),
      constraints: Math.max(...all.map(({ constraints = 0 }) => constraints))
    };
  });
}
var countOf;
var init_coverage2 = __esm({
  "src/report/coverage.ts"() {
    "use strict";
    init_collections();
    init_coverage();
    countOf = (coverage, wanted) => (coverage ?? []).filter(({ state }) => state === wanted).length;
  }
});

// src/report/escape.ts
function inlineCode(text3) {
  const line2 = withoutCommands(withoutComments(oneLine(text3))) || " ";
  const fence = "`".repeat(longestRun(line2) + 1);
  return line2.includes("`") ? `${fence} ${line2} ${fence}` : fence + line2 + fence;
}
function prose(text3) {
  return oneLine(text3).replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&").replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;").replace(/[@#]|:(?=\/\/|\w+:)|www(?=\.)/gi, "$&\u200B");
}
var CONTROL, visible, oneLine, withoutCommands, forTerminal, forXml, longestRun, withoutComments, codeCell, urlPath;
var init_escape = __esm({
  "src/report/escape.ts"() {
    "use strict";
    CONTROL = new RegExp("[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]|\\p{Surrogate}", "gu");
    visible = (text3) => text3.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
    oneLine = (text3) => visible(text3).trim().replace(/\s+/g, (space) => space.includes("\n") ? " " : space);
    withoutCommands = (text3) => text3.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
    forTerminal = (text3) => withoutCommands(visible(text3));
    forXml = (text3) => visible(text3).replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);
    longestRun = (text3) => (text3.match(/`+/g) ?? []).reduce((longest, run3) => Math.max(longest, run3.length), 0);
    withoutComments = (text3) => text3.replaceAll("<!--", "<!\u200B--");
    codeCell = (text3) => inlineCode(text3).replace(/(\\*)\|/g, "$1$1\\|");
    urlPath = (file) => visible(file).split("/").map(
      (step) => encodeURIComponent(step).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    ).join("/");
  }
});

// src/model/problem.ts
function problemAt(origin, path41, message, row) {
  const { file, line: line2 } = origin.place(path41, row);
  return { level: "error", file, line: line2, message };
}
function collecting(problems, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return void 0;
  }
}
var isError, asWarning, ProblemError, causedBy, failure, ignoringFailure, UsageError, messageOf;
var init_problem = __esm({
  "src/model/problem.ts"() {
    "use strict";
    isError = ({ level }) => level === "error";
    asWarning = (problem) => ({ ...problem, level: "warning" });
    ProblemError = class extends Error {
      problems;
      constructor(...problems) {
        super(problems.map((problem) => problem.message).join("\n"));
        this.problems = problems;
      }
    };
    causedBy = (cause, ...problems) => new ProblemError(...problems.map((problem) => ({ ...problem, cause })));
    failure = (message, file, line2) => new ProblemError({ level: "error", file, line: line2, message });
    ignoringFailure = (work) => collecting([], work);
    UsageError = class extends Error {
    };
    messageOf = (error) => typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
  }
});

// src/package-files.ts
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
function rootAbove(folder) {
  const parent = path.dirname(folder);
  return parent === folder || fs.existsSync(path.join(folder, "dist", "opa")) ? folder : rootAbove(parent);
}
var ROOT, packageFile;
var init_package_files = __esm({
  "src/package-files.ts"() {
    "use strict";
    ROOT = rootAbove(path.dirname(fileURLToPath(import.meta.url)));
    packageFile = (file) => path.join(ROOT, file);
  }
});

// src/model/packages.ts
import { createRequire } from "node:module";
var load, onDemand, ajvPackage, celPackage, ignorePackage, ipaddrPackage, minimatchPackage, re2Package, semverPackage, yamlPackage;
var init_packages = __esm({
  "src/model/packages.ts"() {
    "use strict";
    init_package_files();
    init_collections();
    load = createRequire(import.meta.url);
    onDemand = (name2) => once(() => load(packageFile(`dist/packages/${name2}.js`)));
    ajvPackage = onDemand("ajv");
    celPackage = onDemand("cel");
    ignorePackage = onDemand("ignore");
    ipaddrPackage = onDemand("ipaddr");
    minimatchPackage = onDemand("minimatch");
    re2Package = onDemand("re2js");
    semverPackage = onDemand("semver");
    yamlPackage = onDemand("yaml");
  }
});

// src/model/globs.ts
function pathMatcher(patterns) {
  if (patterns.length === 0) return () => false;
  const literals = new Set(patterns.map(normalise));
  const globs = [...literals].filter(isGlob).map(
    (pattern2) => new (minimatchPackage()).Minimatch(`${pattern2}{,/**}`, { dot: true, nonegate: true, nocomment: true })
  );
  return (file) => {
    if (literals.has(".") && !file.startsWith("../")) return true;
    for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (literals.has(file.slice(0, end))) return true;
    }
    return globs.some((glob) => glob.match(file));
  };
}
var normalise, isGlob, nameMatches;
var init_globs = __esm({
  "src/model/globs.ts"() {
    "use strict";
    init_packages();
    normalise = (pattern2) => pattern2.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "") || ".";
    isGlob = (pattern2) => /[*?[{]|[+@!]\(/.test(pattern2);
    nameMatches = (pattern2, name2) => pattern2 === name2 || isGlob(pattern2) && minimatchPackage().minimatch(name2, pattern2, { dot: true, nonegate: true });
  }
});

// src/model/report.ts
function resultOf({ error, failed }) {
  if (error) return "error";
  return failed ? "failed" : "passed";
}
var ACTIONS, strictest, constraintId, constraintKey, namesConstraint;
var init_report = __esm({
  "src/model/report.ts"() {
    "use strict";
    init_globs();
    ACTIONS = ["deny", "warn", "dryrun"];
    strictest = (actions) => ACTIONS.find((action) => actions.includes(action));
    constraintId = ({ kind, name: name2 }) => `${kind}/${name2}`;
    constraintKey = (constraint, environment2) => environment2 === void 0 ? constraintId(constraint) : `${environment2}/${constraintId(constraint)}`;
    namesConstraint = (pattern2, constraint) => nameMatches(pattern2, pattern2.includes("/") ? constraintId(constraint) : constraint.name);
  }
});

// src/model/json.ts
function setKey(object, key, value) {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
function append(parent, key, ...items) {
  if (items.length > 0) parent[key] = [...asList(parent[key]), ...items];
}
function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isObject(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) if (value[key] !== void 0) setKey(copy, key, copyOf(value[key]));
  return copy;
}
function merged(earlier, later, nullRemoves = false) {
  if (!isObject(later)) return later === void 0 ? earlier : later;
  const result = { ...asObject(earlier) };
  for (const [key, value] of Object.entries(later)) {
    if (value === null && nullRemoves) delete result[key];
    else setKey(result, key, merged(Object.hasOwn(result, key) ? result[key] : void 0, value, nullRemoves));
  }
  return result;
}
var isObject, isCollection, asObject, asList, asText, asTexts, asObjects, asNumber, sizeOf, ensureObject, wellFormed;
var init_json = __esm({
  "src/model/json.ts"() {
    "use strict";
    isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    isCollection = (value) => typeof value === "object" && value !== null;
    asObject = (value) => isObject(value) ? value : {};
    asList = (value) => Array.isArray(value) ? value : [];
    asText = (value) => typeof value === "string" ? value : void 0;
    asTexts = (value) => asList(value).filter((item) => typeof item === "string");
    asObjects = (value) => asList(value).filter(isObject);
    asNumber = (value) => typeof value === "number" ? value : void 0;
    sizeOf = (value) => isCollection(value) ? Object.keys(value).length : 0;
    ensureObject = (parent, key) => asObject(parent[key] ??= {});
    wellFormed = (json) => json.includes("\\ud") ? json.replace(/\\\\|\\ud[89a-f][\da-f]{2}/g, (each) => each.length > 2 ? "\uFFFD" : each) : json;
  }
});

// src/model/field-path.ts
import { isDeepStrictEqual } from "node:util";
function childOf(parent, step) {
  if (Array.isArray(parent)) return typeof step === "number" ? parent[step] : void 0;
  return isObject(parent) && Object.hasOwn(parent, step) ? parent[step] : void 0;
}
function childrenOf(parent) {
  if (Array.isArray(parent)) return [...parent.entries()];
  return Object.entries(asObject(parent)).filter((entry) => entry[1] !== void 0);
}
function* descendants(root, path41 = []) {
  for (const [step, child] of childrenOf(root)) {
    const childPath = [...path41, step];
    yield [childPath, child];
    if (isCollection(child)) yield* descendants(child, childPath);
  }
}
function changed(root, { path: path41, value }) {
  const rebuild = (node, depth2) => {
    const step = path41[depth2];
    if (step === void 0) return value;
    const child = rebuild(childOf(node, step), depth2 + 1);
    if (Array.isArray(node)) return node.toSpliced(Number(step), 1, ...child === void 0 ? [] : [child]);
    if (typeof step === "number" && !isObject(node)) return child === void 0 ? node : [child];
    const [original, copy, name2] = [asObject(node), {}, String(step)];
    for (const key of Object.keys(original)) if (key !== name2) setKey(copy, key, original[key]);
    if (child !== void 0) setKey(copy, name2, child);
    return copy;
  };
  return rebuild(root, 0);
}
function existingPart(root, path41) {
  let node = root;
  const missing = path41.findIndex((step) => (node = childOf(node, step)) === void 0);
  return missing < 0 ? path41 : path41.slice(0, missing);
}
function formatPath(path41) {
  const format2 = (step) => /^[a-z_][\w-]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`;
  return path41.map(format2).join("").replace(/^\./, "");
}
function fromPointer(root, pointer) {
  const path41 = [];
  for (const escaped of pointer.split("/").slice(1)) {
    const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    path41.push(Array.isArray(valueAt(root, path41)) && /^\d+$/.test(key) ? Number(key) : key);
  }
  return path41;
}
function pathIn(earlier, later, path41) {
  const found = [];
  for (const step of path41) {
    if (earlier === later) return [...found, ...existingPart(earlier ?? null, path41.slice(found.length))];
    const item = childOf(later, step);
    const key = typeof step === "number" ? MERGE_KEYS.find((each) => childOf(item, each) !== void 0) : void 0;
    const isSame = (other) => key ? childOf(other, key) === childOf(item, key) : isDeepStrictEqual(other, item);
    const index = typeof step === "number" && !isSame(childOf(earlier, step) ?? null) ? asList(earlier).findIndex(isSame) : void 0;
    const isByPosition = isObject(item) && (!key || childOf(childOf(earlier, step), key) === void 0);
    const own = index === void 0 || index < 0 && isByPosition ? step : index;
    if (childOf(earlier, own) === void 0) break;
    found.push(own);
    [earlier, later] = [childOf(earlier, own), item];
  }
  return found;
}
var valueAt, startsWith, MERGE_KEYS;
var init_field_path = __esm({
  "src/model/field-path.ts"() {
    "use strict";
    init_json();
    valueAt = (root, path41) => path41.reduce(childOf, root);
    startsWith = (path41, prefix) => prefix.length <= path41.length && prefix.every((step, index) => step === path41[index]);
    MERGE_KEYS = ["name", "mountPath", "containerPort", "port", "ip", "topologyKey", "devicePath"];
  }
});

// src/model/resource.ts
function refOf(object) {
  const name2 = nameOf(object) || (asText(metadataOf(object).generateName) ?? "");
  return { apiVersion: object.apiVersion, kind: object.kind, namespace: namespaceOf(object), name: name2 };
}
function unknownAt({ object, unknowns }, path41) {
  const texts3 = unknowns && [path41.at(-1), valueAt(object, path41)].filter((each) => typeof each === "string");
  return unknowns?.find((unknown) => texts3?.some((text3) => text3.includes(unknown)));
}
var lineOrigin, isKubeObject, groupOf, versionOf, apiVersionOf, metadataOf, nameOf, namespaceOf, isKind, identityOf, describeRef, ENCRYPTED, batchOf;
var init_resource = __esm({
  "src/model/resource.ts"() {
    "use strict";
    init_field_path();
    init_json();
    lineOrigin = (file, line2 = 1) => ({
      file,
      place: (_path, row) => ({ file, line: row || line2, column: 1 })
    });
    isKubeObject = (value) => isObject(value) && typeof value.apiVersion === "string" && typeof value.kind === "string";
    groupOf = ({ apiVersion }) => apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));
    versionOf = ({ apiVersion }) => apiVersion.slice(apiVersion.indexOf("/") + 1);
    apiVersionOf = (group, version) => group ? `${group}/${version}` : version;
    metadataOf = (object) => asObject(object.metadata);
    nameOf = (object) => asText(metadataOf(object).name) ?? "";
    namespaceOf = (object) => asText(metadataOf(object).namespace) || void 0;
    isKind = (object, group, kind) => object.kind === kind && groupOf(object) === group;
    identityOf = (ref) => [groupOf(ref), ref.kind, ref.namespace ?? "", ref.name].join("/");
    describeRef = ({ kind, namespace: namespace2, name: name2 }) => `${kind} ${namespace2 ? `${namespace2}/` : ""}${name2}`;
    ENCRYPTED = "ENC[";
    batchOf = ({ delivery, target: target2 }) => delivery === void 0 ? target2 : `${delivery} ${target2}`;
  }
});

// src/report/phrases.ts
function objectOf({ resource, via, targets, environment: environment2 }) {
  return [
    via && `${via} of`,
    describeRef(resource),
    targets && `in ${some(targets, 5)}`,
    environment2 && `(${environment2})`
  ].filter(Boolean).join(" ");
}
function explained(finding) {
  const { message, filledIn, note: note2, dueTo } = finding;
  return [message, ...[filledIn, note2, dueTo && statusOf(finding)].flatMap((text3) => text3 ? `(${text3})` : [])].join(
    " "
  );
}
function statusOf(finding, quote2) {
  if (finding.dueTo) return `newly flagged because this change ${changesOf(finding, quote2)}`;
  if (finding.untouched) return "newly flagged by the changed policy or configuration";
  return finding.status === "existing" ? ALREADY_THERE : void 0;
}
function countsOf({ summary, problems, constraints }) {
  const errors = problems.filter(isError).length;
  const skipped = constraints.filter((each) => each.skipped).length;
  const counts3 = [
    ...ACTIONS.map((action) => summary[action] && `${summary[action]} ${action}`),
    summary.exempted && `${summary.exempted} exempted`,
    errors && plural(errors, "error"),
    problems.length > errors && plural(problems.length - errors, "warning"),
    skipped && `${plural(skipped, "constraint")} not evaluated`
  ];
  return counts3.filter(Boolean).join(", ") || "no violations";
}
function headlineOf(report) {
  const unchecked2 = report.result === "error" ? 0 : countOf(report.coverage, "unchecked");
  return `${RESULT_NAMES[report.result]}${unchecked2 ? `, with ${plural(unchecked2, "file")} not checked` : ""}: ${countsOf(report)}`;
}
function remarksOf({ notes = [], baseProblems = [], coverage }) {
  const counts3 = STATES.flatMap(
    (state) => countOf(coverage, state) ? `${countOf(coverage, state)} ${STATE_NAMES[state]}` : []
  );
  const [first] = baseProblems;
  const where2 = first?.file ? `, such as in ${placeOf(first)}` : "";
  return [
    ...notes.slice(0, 10).map((note2) => `Note: ${note2}`),
    ...first ? [`The base has ${plural(baseProblems.length, "problem")} of its own${where2}. A run without a base shows them.`] : [],
    ...counts3.length > 0 ? [`Files: ${counts3.join(", ")}.`] : []
  ];
}
function coverageOf({ summary, shard, scope }) {
  const share = shard ? ` (shard ${shard.index}/${shard.count})` : "";
  if (scope === "change" && summary.resources === 0) return `The change has no manifest to check${share}.`;
  return `Checked ${plural(summary.resources, "object")} in ${plural(summary.files, "file")} against ${plural(summary.constraints, "constraint")}${share}.`;
}
var placeOf, some, wayOf, VERBS, changesOf, byChange, ALREADY_THERE, RESULT_NAMES, STATE_NAMES, describeExemption, templateOf, judgesOf;
var init_phrases = __esm({
  "src/report/phrases.ts"() {
    "use strict";
    init_collections();
    init_coverage();
    init_problem();
    init_report();
    init_resource();
    init_wording();
    init_coverage2();
    placeOf = ({ file, line: line2 }) => file && line2 ? `${file}:${line2}` : file ?? "";
    some = (items, most) => listOf(items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items);
    wayOf = ({ deliveries }) => deliveries && some(deliveries, 2);
    VERBS = { added: "adds", edited: "edits", removed: "removes" };
    changesOf = ({ dueTo }, quote2 = (name2) => name2) => dueTo && some(
      dueTo.map(({ change, resource }) => `${VERBS[change]} ${quote2(describeRef(resource))}`),
      3
    );
    byChange = (findings) => [
      ...groupBy(
        findings.filter(({ dueTo }) => dueTo),
        (finding) => JSON.stringify(finding.dueTo)
      ).values()
    ];
    ALREADY_THERE = "already in the base";
    RESULT_NAMES = { passed: "Passed", failed: "Failed", error: "Not fully checked" };
    STATE_NAMES = {
      unchecked: "not checked",
      checked: "checked",
      policy: "of policy",
      input: "rendered",
      "left-out": "left out",
      "not-kubernetes": "not Kubernetes"
    };
    describeExemption = ({ constraint, resource, path: path41 }) => [constraint ?? "all constraints", resource && `on ${resource}`, path41 && `in ${path41}`].filter(Boolean).join(" ");
    templateOf = ({ templates }, { kind }) => templates.find((each) => each.kind === kind);
    judgesOf = ({ constraints, findings }) => uniqueBy(
      [
        ...constraints,
        ...findings.map(({ constraint, action, file, line: line2, environment: environment2 }) => ({
          ...constraint,
          action,
          file,
          line: line2,
          environment: environment2,
          matched: 0
        }))
      ],
      (each) => constraintKey(each, each.environment)
    );
  }
});

// src/report/formats/text.ts
var text_exports = {};
__export(text_exports, {
  problemBlock: () => problemBlock,
  renderText: () => renderText
});
function frameOf({ frame, line: marked, column }, colours) {
  const width = String((frame?.line ?? 0) + (frame?.lines.length ?? 1) - 1).length;
  return (frame?.lines ?? []).flatMap((source, index) => {
    const number = (frame?.line ?? 0) + index;
    const row = `${String(number).padStart(width)} | ${forTerminal(source)}`.trimEnd();
    if (number !== marked) return [colours.dim(`    ${row}`)];
    const pointer = source.slice(0, column - 1).replace(/[^\t]/g, " ");
    return [`  > ${row}`, `    ${" ".repeat(width)} | ${pointer}${colours.bold("^")}`];
  });
}
function findingBlock(finding, colours) {
  const { action, constraint, excerpt, filledIn, note: note2, fix, gap } = finding;
  const paint = { deny: colours.red, warn: colours.yellow, dryrun: colours.cyan }[action];
  const status = statusOf(finding);
  return [
    `${colours.bold(line(`${placeOf(finding)}:${finding.column}`))}: ${paint(action)} ${line(constraint.name)}: ${line(objectOf(finding))}${status ? colours.dim(` (${line(status)})`) : ""}`,
    indented(finding.message),
    ...frameOf(finding, colours),
    ...[filledIn, note2].flatMap((text3) => text3 ? `  ${colours.cyan("note:")} ${line(text3)}` : []),
    ...finding.deliveries ? [colours.dim(`  delivered by ${line(wayOf(finding) ?? "")}`)] : [],
    ...excerpt ? [colours.dim(`  rendered as:
${indented(indented(excerpt))}`)] : [],
    ...fix ? [`  ${colours.green("fix:")} ${line(fix.description)}`] : [],
    ...gap ? [`  ${colours.green("add:")}
${indented(indented(gap.lines.join("\n")))}`] : []
  ].join("\n");
}
function problemBlock(problem, colours = import_picocolors.default.createColors(false)) {
  const level = problem.level === "error" ? colours.red("error") : colours.yellow("warning");
  return `${colours.bold(line(placeOf(problem) || "gatelint"))}: ${level}: ${indented(problem.message).trimStart()}`;
}
function renderText(report, { colour = false }) {
  const colours = import_picocolors.default.createColors(colour);
  const fixable = report.findings.filter(({ fix }) => fix).length;
  const notes = [
    ...byChange(report.findings).map(
      (same) => `This change ${changesOf(same[0])}, which breaks what it does not touch: ${some(unique(same.map(objectOf)), 5)}.`
    ),
    ...remarksOf(report),
    ...report.constraints.filter(({ skipped }) => skipped).map(({ name: name2, skipped }) => `Not evaluated: ${name2}: ${skipped}`),
    ...report.exemptions.filter(({ count }) => count > 0).map((each) => `Exempted: ${plural(each.count, "finding")} of ${describeExemption(each)}: ${each.reason}`)
  ];
  const paint = report.result === "passed" ? colours.green : colours.red;
  const closing2 = [
    ...notes.map(line),
    `${colours.bold(paint(`${headlineOf(report)}.`))} ${coverageOf(report)}`,
    ...fixable > 0 ? [`gatelint check --fix can fix ${plural(fixable, "finding")}.`] : []
  ];
  const isPartial = report.result === "passed" && countOf(report.coverage, "unchecked") > 0;
  const blocks = [
    ...isPartial ? [colours.bold(colours.yellow(`${headlineOf(report)}.`))] : [],
    ...report.findings.map((each) => findingBlock(each, colours)),
    ...report.problems.map((each) => problemBlock(each, colours))
  ];
  return `${[...blocks, closing2.join("\n")].join("\n\n")}
`;
}
var import_picocolors, line, indented;
var init_text = __esm({
  "src/report/formats/text.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors(), 1);
    init_collections();
    init_wording();
    init_coverage2();
    init_escape();
    init_phrases();
    line = (text3) => forTerminal(oneLine(text3));
    indented = (text3) => forTerminal(text3.trimEnd()).replace(/^/gm, "  ");
  }
});

// src/report/formats/json.ts
var json_exports = {};
__export(json_exports, {
  renderJson: () => renderJson,
  toJson: () => toJson
});
function* renderJson(report) {
  const rest = toJson({ ...report, findings: [] });
  const gap = rest.indexOf("[]", rest.indexOf('"findings"')) + 1;
  yield rest.slice(0, gap);
  for (const [index, findings] of chunksOf(report.findings, FINDINGS_PER_PIECE).entries()) {
    const piece = toJson({ findings });
    yield (index > 0 ? "," : "") + piece.slice(piece.indexOf("[") + 1, piece.lastIndexOf("\n  ]"));
  }
  yield (report.findings.length > 0 ? "\n  " : "") + rest.slice(gap);
}
var unicodeEscape, toJson, FINDINGS_PER_PIECE;
var init_json2 = __esm({
  "src/report/formats/json.ts"() {
    "use strict";
    init_collections();
    init_json();
    unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    toJson = (value) => `${wellFormed(JSON.stringify(value, void 0, 2)).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}
`;
    FINDINGS_PER_PIECE = 500;
  }
});

// src/version.ts
import fs2 from "node:fs";
var read, manifest, VERSION, BUILD, ACTION_REFERENCE;
var init_version = __esm({
  "src/version.ts"() {
    "use strict";
    init_package_files();
    read = (file) => JSON.parse(fs2.readFileSync(packageFile(file), "utf8"));
    manifest = read("package.json");
    VERSION = manifest.version;
    BUILD = read("dist/package.json").build;
    ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;
  }
});

// src/report/formats/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  renderSarif: () => renderSarif
});
import path2 from "node:path";
function ruleOf(report, constraint) {
  const description = templateOf(report, constraint)?.description ?? `The Gatekeeper constraint ${constraint.name}, of kind ${constraint.kind}.`;
  return {
    id: constraintId(constraint),
    name: constraint.name,
    shortDescription: { text: shorten(constraint.name, 1024) },
    fullDescription: { text: shorten(description, 1024) },
    help: { text: `${description}

Defined in ${constraint.file}.` },
    defaultConfiguration: { level: LEVELS[constraint.action] }
  };
}
function fixOf({ description, startLine, endLine, lines }, artifactLocation) {
  const replacement2 = {
    deletedRegion: { startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 },
    insertedContent: { text: lines.map((each) => `${each}
`).join("") }
  };
  return { description: plainText(description), artifactChanges: [{ artifactLocation, replacements: [replacement2] }] };
}
function renderSarif(report, { prefix = "" }) {
  const artifact = (file) => ({ uri: urlPath(path2.posix.join(prefix, file)) });
  const locations = (file, region) => [
    { physicalLocation: { artifactLocation: artifact(file), region } }
  ];
  const rules = uniqueBy(judgesOf(report), constraintId).map((constraint) => ruleOf(report, constraint));
  const occurrences = /* @__PURE__ */ new Map();
  const resultOf2 = (finding) => {
    const { file, line: line2, column, frame, fingerprint, status, fix } = finding;
    const ruleId = constraintId(finding.constraint);
    const occurrence = (occurrences.get(file + fingerprint) ?? 0) + 1;
    occurrences.set(file + fingerprint, occurrence);
    const endColumn = Math.max(column, frame?.lines[line2 - frame.line]?.length ?? 0) + 1;
    return {
      ruleId,
      ruleIndex: rules.findIndex(({ id }) => id === ruleId),
      level: LEVELS[finding.action],
      message: plainText(`${objectOf(finding)}: ${explained(finding)}`),
      locations: locations(file, { startLine: line2, startColumn: column, endLine: line2, endColumn }),
      // GitHub's uploader adds primaryLocationLineHash, and warns of each one that it did not compute itself.
      partialFingerprints: { "gatelint/v1": `${fingerprint}:${occurrence}` },
      baselineState: status && BASELINE_STATES[status],
      fixes: fix && [fixOf(fix, artifact(file))]
    };
  };
  const notificationOf = ({ level, message, file, line: line2 }) => ({
    level,
    message: plainText(message),
    locations: file && locations(file, line2 ? { startLine: line2 } : void 0)
  });
  const invocation = {
    executionSuccessful: report.result !== "error",
    toolExecutionNotifications: report.problems.map(notificationOf)
  };
  const run3 = {
    tool: { driver: { name: "gatelint", semanticVersion: VERSION, rules } },
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results: report.findings.map(resultOf2)
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run3] });
}
var LEVELS, BASELINE_STATES, plainText;
var init_sarif = __esm({
  "src/report/formats/sarif.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_wording();
    init_version();
    init_escape();
    init_phrases();
    init_json2();
    LEVELS = { deny: "error", warn: "warning", dryrun: "note" };
    BASELINE_STATES = { new: "new", existing: "unchanged" };
    plainText = (text3) => ({ text: text3.replace(/\](?=\()/g, "\\]") });
  }
});

// src/sources/render/failures.ts
function unlessRefused(render2) {
  const problems = [];
  const result = collecting(problems, render2);
  if (problems.some(isUnanswered)) throw new ProblemError(...problems);
  return result;
}
var NO_KUSTOMIZE, NO_HELM, STOPPED, wasStopped, isUnanswered;
var init_failures = __esm({
  "src/sources/render/failures.ts"() {
    "use strict";
    init_problem();
    NO_KUSTOMIZE = "no kustomize";
    NO_HELM = "no helm";
    STOPPED = "renderer stopped";
    wasStopped = ({ cause }) => cause === STOPPED;
    isUnanswered = ({ cause }) => [NO_KUSTOMIZE, NO_HELM, STOPPED].includes(cause ?? "");
  }
});

// src/lookup/problems.ts
var LOOKUP, isSerious, explainedBy, asLookupProblems;
var init_problems = __esm({
  "src/lookup/problems.ts"() {
    "use strict";
    init_problem();
    init_failures();
    LOOKUP = "lookup";
    isSerious = ({ isDeclared, hasFailed: hasFailed2, problems }) => isDeclared && hasFailed2 || problems.some(isUnanswered);
    explainedBy = (problem, consequence, cause = `${LOOKUP} ${problem.file}`) => wasStopped(problem) ? problem : { ...problem, level: "warning", message: `${consequence} ${problem.message}`, cause };
    asLookupProblems = (miss, what) => isSerious(miss) ? miss.problems.filter(isError).map(
      (problem) => explainedBy(
        problem,
        `This may hold a ${what} that other objects depend on, and they were checked without it.`
      )
    ) : [];
  }
});

// src/report/causes.ts
function withoutEchoes(problems) {
  const isEcho2 = ({ cause }) => cause?.startsWith(`${LOOKUP} `);
  const byFile = groupBy(problems.filter(isError), ({ file }) => file);
  return problems.filter(
    (each) => !isEcho2(each) || !byFile.get(each.file)?.some(({ message }) => each.message.endsWith(message))
  );
}
function joinCauses(problems) {
  return [...groupBy(problems, (problem) => problem.cause ?? problem).values()].map(
    ([{ cause, ...first }, ...others]) => {
      const places = unique(others.map(placeOf)).filter((place) => place !== placeOf(first));
      if (places.length === 0) return first;
      const more = places.length > PLACES_SHOWN ? [`${places.length - PLACES_SHOWN} more`] : [];
      const count = places.length + 1;
      return {
        ...first,
        message: `${first.message} This has one cause in ${count} places; the others are ${listOf([...places.slice(0, PLACES_SHOWN), ...more])}.`,
        count
      };
    }
  );
}
var PLACES_SHOWN;
var init_causes = __esm({
  "src/report/causes.ts"() {
    "use strict";
    init_problems();
    init_collections();
    init_problem();
    init_wording();
    init_phrases();
    PLACES_SHOWN = 3;
  }
});

// src/report/targets.ts
function joinTargets(findings) {
  const causeOf = ({ constraint, action, message, resource, file, line: line2, via, environment: environment2, fieldPath }) => {
    const names = [resource.name, resource.namespace].flatMap((name2) => name2 || []);
    const bare2 = names.reduce((text3, name2) => text3.replaceAll(name2, ""), message);
    const where2 = [constraint, action, resource.kind, file, line2, via, environment2, fieldPath.at(-1)];
    return [JSON.stringify([...where2, message]), JSON.stringify([...where2, bare2, "unnamed"])];
  };
  const batchesOf = ({ targets = [], deliveries = [] }) => `${targets.join()} ${deliveries.join()}`;
  const isRendered = ({ targets, deliveries }) => targets ?? deliveries;
  const distinct = uniqueBy(
    findings.filter(isRendered),
    (each) => JSON.stringify([each.fingerprint, batchesOf(each), each.file, each.line, each.fieldPath])
  );
  const joined2 = [];
  const byCause = /* @__PURE__ */ new Map();
  const passed = /* @__PURE__ */ new Map();
  const firstWithout = (cause, batch) => {
    const all = byCause.get(cause) ?? [];
    let index = passed.get(cause + batch) ?? 0;
    while (all[index]?.batches.has(batch)) index++;
    passed.set(cause + batch, index);
    return all[index];
  };
  const both = (one, other) => (one ?? other) && unique([...one ?? [], ...other ?? []]).sort();
  for (const finding of sortBy(distinct, (each) => [each.targets?.[0] ?? "", each.fingerprint, batchesOf(each)])) {
    const [causes, batch] = [causeOf(finding), batchesOf(finding)];
    const known3 = causes.map((cause) => firstWithout(cause, batch)).find(Boolean);
    if (known3) {
      const twin = known3.finding;
      known3.batches.add(batch);
      twin.targets = both(twin.targets, finding.targets);
      twin.deliveries = both(twin.deliveries, finding.deliveries);
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = twin.dueTo = void 0;
    } else {
      const first = { finding: { ...finding }, batches: /* @__PURE__ */ new Set([batch]) };
      joined2.push(first.finding);
      for (const cause of causes) remember(byCause, cause, () => []).push(first);
    }
  }
  return [...findings.filter((each) => !isRendered(each)), ...joined2];
}
var init_targets = __esm({
  "src/report/targets.ts"() {
    "use strict";
    init_collections();
  }
});

// src/report/assemble.ts
function problemsOnly(problems) {
  return {
    findings: [],
    problems,
    templates: [],
    constraints: [],
    exemptions: [],
    unchecked: problems.some(isError) ? ["*"] : [],
    summary: { files: 0, resources: 0 }
  };
}
function addProblems(report, problems, affected = []) {
  for (const problem of problems) report.problems.push(problem);
  if (problems.length > 0) for (const file of affected) report.unchecked.push(file);
}
function addBaseProblems(report, problems, affected = []) {
  if (problems.length === 0) return;
  (report.baseProblems ??= []).push(...problems);
  for (const file of affected) report.unchecked.push(file);
}
function failsGate({ action, untouched }, { failOn, policyImpact }) {
  if (failOn === "never" || untouched && policyImpact === "report") return false;
  return ACTIONS.indexOf(action) <= ACTIONS.indexOf(failOn);
}
function assemble(reports, { gate, scope, shard }) {
  const findings = inOrder(joinTargets(reports.flatMap((report) => report.findings)));
  const { templates, constraints, exemptions } = joinPolicies(reports);
  const count = (action) => findings.filter((finding) => finding.action === action).length;
  const summary = {
    files: sum(reports.map((report) => report.summary.files)),
    resources: sum(reports.map((report) => report.summary.resources)),
    constraints: constraints.length,
    deny: count("deny"),
    warn: count("warn"),
    dryrun: count("dryrun"),
    exempted: sum(exemptions.map((each) => each.count))
  };
  const found = withoutEchoes(reports.flatMap((report) => report.problems));
  const overall = shard || found.some(isError) ? [] : overallWarnings({ summary, exemptions, scope });
  const keyOf4 = ({ file, line: line2, message }) => JSON.stringify([file, line2, message]);
  const tidied = (all) => {
    const distinct = uniqueBy(
      sortBy(all, ({ level, file, line: line2, message }) => [level, file ?? "", line2 ?? 0, message]),
      keyOf4
    );
    return shard ? distinct : joinCauses(distinct);
  };
  const [problems, told] = [tidied([...found, ...overall]), new Set(found.map(keyOf4))];
  const baseProblems = tidied(
    reports.flatMap((report) => report.baseProblems ?? []).filter((each) => !told.has(keyOf4(each)))
  );
  const result = resultOf({
    error: problems.some((problem) => gate.strict || isError(problem)),
    failed: findings.some((finding) => failsGate(finding, gate))
  });
  const unchecked2 = unique(reports.flatMap((report) => report.unchecked)).sort();
  const notes = unique(reports.flatMap((report) => report.notes ?? [])).sort();
  return {
    version: 1,
    result,
    findings,
    problems,
    summary,
    templates,
    constraints,
    exemptions,
    unchecked: unchecked2,
    coverage: joinCoverage(reports.flatMap((report) => report.coverage ?? [])),
    baseProblems: baseProblems.length > 0 ? baseProblems : void 0,
    notes: notes.length > 0 ? notes : void 0,
    gate,
    scope,
    shard
  };
}
function joinPolicies(reports) {
  const copiesOf = (listOf2, keyOf4) => [
    ...groupBy(reports.flatMap(listOf2), keyOf4).values()
  ];
  const templates = copiesOf(
    (report) => report.templates,
    ({ kind, file }) => `${kind}/${file}`
  ).map((copies2) => copies2.find(({ broken }) => broken) ?? copies2[0]);
  const constraints = copiesOf(
    (report) => report.constraints,
    (each) => constraintKey(each, each.environment)
  ).map((copies2) => ({
    ...copies2.find(({ skipped }) => skipped) ?? copies2[0],
    matched: sum(copies2.map(({ matched }) => matched))
  }));
  const exemptions = copiesOf(
    (report) => report.exemptions,
    (each) => JSON.stringify({ ...each, count: 0 })
  ).map((copies2) => ({ ...copies2[0], count: sum(copies2.map(({ count }) => count)) }));
  return {
    templates: sortBy(templates, ({ kind, file }) => [kind, file]),
    constraints: sortBy(constraints, ({ environment: environment2, kind, name: name2 }) => [environment2 ?? "", kind, name2]),
    exemptions
  };
}
function overallWarnings({ summary, exemptions, scope }) {
  const warnings = exemptions.filter(({ count, expired }) => scope === "all" && count === 0 && !expired).map(({ file, line: line2 }) => ({
    level: "warning",
    file,
    line: line2,
    message: "This exemption matches no finding. Remove it."
  }));
  if (summary.resources === 0 && scope !== "change") {
    const message = "No manifests were found, so nothing was checked. Look at the folder, paths and exclude.";
    warnings.push({ level: "warning", message });
  }
  return warnings;
}
var gateOf, inOrder;
var init_assemble = __esm({
  "src/report/assemble.ts"() {
    "use strict";
    init_collections();
    init_problem();
    init_report();
    init_causes();
    init_coverage2();
    init_targets();
    gateOf = ({ failOn, strict, policyImpact }) => ({ failOn, strict, policyImpact });
    inOrder = (findings) => sortBy(findings, (each) => [
      each.file,
      each.line,
      each.column,
      each.constraint.name,
      each.constraint.kind,
      each.message,
      each.environment ?? "",
      each.fingerprint
    ]);
  }
});

// src/report/formats/junit.ts
var junit_exports = {};
__export(junit_exports, {
  renderJunit: () => renderJunit
});
function counts(cases) {
  const count = (outcome) => cases.filter((each) => each.outcome === outcome).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error") };
}
function suiteLines([suite, cases]) {
  const caseLine = ({ name: name2, file, line: line2, outcome, text: text3 }) => {
    const note2 = text3 ? `<system-out>${forXml(text3)}</system-out>` : "";
    const detail = outcome ? `<${outcome}${attributes({ message: text3 })}/>` : note2;
    return `    <testcase${attributes({ name: name2, classname: suite, file, line: line2 })}>${detail}</testcase>`;
  };
  const skipped = cases.filter(({ outcome }) => outcome === "skipped").length;
  return [
    `  <testsuite${attributes({ name: suite, ...counts(cases), skipped })}>`,
    ...cases.map(caseLine),
    "  </testsuite>"
  ];
}
function renderJunit(report) {
  const findings = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  const suites = judgesOf(report).map((constraint) => {
    const suite = constraintKey(constraint, constraint.environment);
    const cases = (findings.get(suite) ?? []).map((finding) => ({
      name: `${objectOf(finding)} at ${placeOf(finding)}`,
      file: finding.file,
      line: finding.line,
      outcome: failsGate(finding, report.gate) ? "failure" : void 0,
      text: `${finding.action}: ${explained(finding)}`
    }));
    if (constraint.skipped) cases.push({ name: "not evaluated", outcome: "skipped", text: constraint.skipped });
    return [suite, cases.length > 0 ? cases : [{ name: "no violations" }]];
  });
  const problems = report.problems.map(({ level, file, line: line2, message }) => {
    return {
      name: placeOf({ file, line: line2 }) || "gatelint",
      file,
      line: line2,
      outcome: level === "error" || report.gate.strict ? "error" : "skipped",
      text: message
    };
  });
  if (problems.length > 0) suites.push(["problems", problems]);
  const total = attributes({ name: "gatelint", ...counts(suites.flatMap(([, cases]) => cases)) });
  return withoutCommands(
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites${total}>`,
      ...suites.flatMap(suiteLines),
      "</testsuites>",
      ""
    ].join("\n")
  );
}
var attributes;
var init_junit = __esm({
  "src/report/formats/junit.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_assemble();
    init_escape();
    init_phrases();
    attributes = (values) => Object.entries(values).flatMap(([key, value]) => value === void 0 ? [] : ` ${key}="${forXml(String(value))}"`).join("");
  }
});

// src/report/annotations.ts
import path3 from "node:path";
function annotationsFor(findings, problems, prefix = "") {
  const fileOf = (file) => file && withoutCommands(visible(path3.posix.join(prefix, file)));
  const text3 = (message) => withoutCommands(shorten(visible(message), 4e3));
  return [
    ...problems.map(({ level, message, file, line: line2 }) => ({
      level,
      title: "gatelint",
      message: text3(message),
      file: fileOf(file),
      startLine: line2
    })),
    ...sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)]).map((finding) => ({
      level: LEVELS2[finding.action],
      title: text3(oneLine(`${finding.action}: ${finding.constraint.name}`)),
      message: text3(`${objectOf(finding)}: ${explained(finding)}`),
      file: fileOf(finding.file),
      startLine: finding.line,
      startColumn: finding.column
    }))
  ];
}
var LEVELS2;
var init_annotations = __esm({
  "src/report/annotations.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_wording();
    init_escape();
    init_phrases();
    LEVELS2 = { deny: "error", warn: "warning", dryrun: "notice" };
  }
});

// src/report/formats/github.ts
var github_exports = {};
__export(github_exports, {
  renderGithub: () => renderGithub
});
function renderGithub(report, { prefix }) {
  const commands = annotationsFor(report.findings, report.problems, prefix).map(
    ({ level, title, file, startLine, startColumn, message }) => {
      const properties = Object.entries({ title, file, line: startLine, col: startColumn });
      return `::${level} ${properties.flatMap(([key, value]) => value === void 0 ? [] : `${key}=${property(value)}`).join(",")}::${data(message)}`;
    }
  );
  return `${[...commands, `${headlineOf(report)}. ${coverageOf(report)}`].join("\n")}
`;
}
var data, property;
var init_github = __esm({
  "src/report/formats/github.ts"() {
    "use strict";
    init_annotations();
    init_phrases();
    data = (text3) => text3.replace(/[%\r\n]/g, encodeURIComponent);
    property = (value) => data(String(value)).replace(/[:,]/g, encodeURIComponent);
  }
});

// src/report/formats/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  ACTION_ICONS: () => ACTION_ICONS,
  LEVEL_ICONS: () => LEVEL_ICONS,
  RESULT_ICONS: () => RESULT_ICONS,
  linkTo: () => linkTo,
  renderMarkdown: () => renderMarkdown
});
function linkTo(place, { link }) {
  if (place.file === void 0) return "";
  const [text3, url] = [cell(placeOf(place)), link?.(place.file, place.line)];
  return url ? `[${text3}](${url})` : text3;
}
function table(headers, rows, maxBytes) {
  const format2 = (cells) => `| ${cells.join(" | ")} |`;
  let used = 0;
  const shown = rows.map(format2).filter((row) => (used += Buffer.byteLength(row) + 1) <= maxBytes);
  const rest = shown.length < rows.length ? ["", `\u2026and ${rows.length - shown.length} more. The JSON report has them all.`] : [];
  return [format2(headers), format2(headers.map(() => "---")), ...shown, ...rest].join("\n");
}
function findingsTable(findings, context, maxBytes) {
  const rows = sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)]).map((finding) => [
    `${ACTION_ICONS[finding.action]} ${finding.action}`,
    cell(finding.constraint.name),
    [cell(objectOf(finding)), statusOf(finding, cell)].filter(Boolean).join(", "),
    linkTo(finding, context),
    cell(explained({ ...finding, dueTo: void 0 }))
  ]);
  return table(["Action", "Constraint", "Resource", "Where", "Message"], rows, maxBytes);
}
function renderMarkdown(report, context, maxBytes = Infinity) {
  const { findings, problems, exemptions } = report;
  const skipped = report.constraints.filter((each) => each.skipped);
  const minor = (title, headers, rows) => rows.length > 0 ? [`### ${title}`, table(headers, rows, maxBytes * 0.1)] : [];
  const text3 = (untrusted) => prose(shorten(untrusted, 1e3));
  const [direct, groups] = [findings.filter(({ dueTo }) => !dueTo), byChange(findings)];
  const indirect = [
    ...groups.slice(0, MOST_HEADINGS),
    ...groups.length > MOST_HEADINGS ? [groups.slice(MOST_HEADINGS).flat()] : []
  ];
  const shareOf = (some3) => maxBytes * 0.65 * some3.length / findings.length;
  const sections = [
    `## ${RESULT_ICONS[report.result]} gatelint`,
    `**${headlineOf(report)}.** ${coverageOf(report)}`,
    ...remarksOf(report).map(text3),
    ...minor(
      "Problems",
      ["Level", "Where", "Cause and remedy"],
      problems.map((each) => [each.level, linkTo(each, context), text3(each.message)])
    ),
    ...direct.length > 0 ? ["### Findings", findingsTable(direct, context, shareOf(direct))] : [],
    ...indirect.flatMap((same, index) => [
      index < MOST_HEADINGS ? `### Because this change ${changesOf(same[0], cell)}` : "### Because of other changed objects",
      findingsTable(same, context, shareOf(same))
    ]),
    ...minor(
      "Constraints not evaluated",
      ["Constraint", "Where", "Why"],
      skipped.map((each) => [cell(each.name), linkTo(each, context), text3(each.skipped ?? "")])
    ),
    ...minor(
      "Exemptions",
      ["Exempts", "Findings", "Reason", "Until"],
      exemptions.map((each) => [
        cell(describeExemption(each)),
        String(each.count),
        text3(each.reason),
        `${text3(each.expires ?? "")}${each.expired ? " (expired)" : ""}`
      ])
    )
  ];
  return `${sections.join("\n\n")}
`;
}
var ACTION_ICONS, LEVEL_ICONS, RESULT_ICONS, MOST_HEADINGS, cell;
var init_markdown = __esm({
  "src/report/formats/markdown.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_wording();
    init_escape();
    init_phrases();
    ACTION_ICONS = { deny: "\u26D4", warn: "\u26A0\uFE0F", dryrun: "\u{1F50D}" };
    LEVEL_ICONS = { error: "\u2757", warning: "\u26A0\uFE0F" };
    RESULT_ICONS = { passed: "\u2705", failed: "\u26D4", error: "\u2757" };
    MOST_HEADINGS = 10;
    cell = (text3) => codeCell(shorten(text3, 500));
  }
});

// src/report/html/client.ts
function client({ templates, constraints, findings }) {
  const PAGE_SIZE = 100;
  const MOST_NAMESPACES2 = 8;
  const control = (id) => document.getElementById(id);
  const [search, action, constraint, namespace2, compliance, more] = [
    control("search"),
    control("action"),
    control("constraint"),
    control("namespace"),
    control("compliance"),
    control("more")
  ];
  let shown = PAGE_SIZE;
  function element(tag, properties, ...children) {
    const created2 = Object.assign(document.createElement(tag), properties);
    created2.append(...children);
    return created2;
  }
  const cell2 = (content, className = "") => element("td", { className }, content);
  const row = (...cells) => element("tr", {}, ...cells);
  const link = ({ text: text3, href }) => element("a", { href }, text3);
  const badge = (name2) => element("span", { className: `badge ${name2}` }, name2);
  const number = (count) => count.toLocaleString("en-US");
  const fill2 = (id, rows) => control(id).replaceChildren(...rows);
  const isInView = (item) => !compliance.checked || item?.compliance === true;
  const inView = () => findings.filter((finding) => isInView(constraints[finding.constraint]));
  function tally(names) {
    const counts3 = /* @__PURE__ */ new Map();
    for (const name2 of names) counts3.set(name2, (counts3.get(name2) ?? 0) + 1);
    return [...counts3].sort((a, b) => b[1] - a[1]);
  }
  function jump(count, index, where2 = "") {
    const onclick = () => {
      [search.value, action.value, constraint.value, namespace2.value] = ["", "", String(index), where2];
      showFindings();
      search.focus();
    };
    const ariaLabel = `Show the ${number(count)} findings of ${constraints[index]?.name}${where2 && ` in ${where2}`}`;
    return count === 0 ? "0" : element("button", { className: "count", onclick, ariaLabel }, number(count));
  }
  function showChart() {
    const all = inView();
    const columns = tally(all.map((finding) => finding.namespace)).map(([name2]) => name2);
    const named4 = columns.slice(0, MOST_NAMESPACES2);
    const cells = new Map(tally(all.map((finding) => `${finding.constraint} ${finding.namespace}`)));
    const totals = tally(all.map((finding) => String(finding.constraint)));
    const hottest = [...cells.values()][0] ?? 1;
    const headings = ["Constraint", "All namespaces", ...named4, ...columns.length > named4.length ? ["others"] : []];
    fill2("chart-head", [
      row(
        ...headings.map((text3, index) => element("th", { scope: "col", className: index > 1 ? "number" : "" }, text3))
      )
    ]);
    const rows = totals.map(([key, total]) => {
      const [index, counts3] = [Number(key), named4.map((name2) => cells.get(`${key} ${name2}`) ?? 0)];
      const bar = element("span", { className: `bar ${constraints[index]?.action}` });
      bar.style.width = `${75 * total / (totals[0]?.[1] ?? 1)}%`;
      const heat = counts3.map((count, column) => {
        const created2 = cell2(jump(count, index, named4[column]), "number heat");
        created2.style.setProperty("--heat", `${count && 6 + 30 * count / hottest}%`);
        return created2;
      });
      const rest = columns.length > named4.length ? [cell2(number(counts3.reduce((left, count) => left - count, total)), "number")] : [];
      return row(
        element("th", { scope: "row" }, constraints[index]?.name ?? ""),
        element("td", { className: "bars" }, bar, jump(total, index)),
        ...heat,
        ...rest
      );
    });
    fill2("chart", rows);
    control("chart-section").hidden = rows.length === 0;
  }
  function showFindings(limit = PAGE_SIZE) {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    const matching2 = inView().filter((each) => {
      const text3 = `${constraints[each.constraint]?.name} ${each.object} ${each.message} ${each.source.text}`.toLowerCase();
      const fits3 = (filter, value) => filter.value === "" || filter.value === value;
      return fits3(action, each.action) && fits3(constraint, String(each.constraint)) && fits3(namespace2, each.namespace) && words.every((word) => text3.includes(word));
    });
    const rows = matching2.slice(0, shown).map(
      (each) => row(
        cell2(badge(each.action)),
        cell2(constraints[each.constraint]?.name ?? "", "name"),
        cell2(each.object),
        cell2(each.message, "message"),
        element("td", {}, link(each.source), element("code", {}, each.code))
      )
    );
    fill2("findings", rows);
    control("status").textContent = `Showing ${number(rows.length)} of ${number(matching2.length)} findings`;
    more.hidden = matching2.length <= shown;
  }
  function showAll() {
    fill2(
      "constraints",
      constraints.flatMap(
        (each, index) => isInView(each) ? row(
          element("th", { scope: "row" }, element("a", { href: each.source.href }, each.name)),
          cell2(each.kind),
          cell2(badge(each.action)),
          cell2(number(each.matched), "number"),
          cell2(jump(each.violations, index), "number"),
          cell2(each.note, each.note.startsWith("Clean:") ? "ready" : "note")
        ) : []
      )
    );
    fill2(
      "templates",
      templates.filter(isInView).map(
        (each) => row(element("th", { scope: "row" }, each.kind), cell2(each.description, "message"), cell2(link(each.source)))
      )
    );
    showChart();
    showFindings();
  }
  constraint.append(...constraints.map(({ name: name2 }, index) => new Option(name2, String(index))));
  for (const name2 of [...new Set(findings.map((finding) => finding.namespace))].sort())
    namespace2.append(new Option(name2));
  for (const filter of [search, action, constraint, namespace2]) filter.addEventListener("input", () => showFindings());
  compliance.addEventListener("change", showAll);
  more.addEventListener("click", () => {
    const first = shown;
    showFindings(shown + PAGE_SIZE * 4);
    control("findings").children[first]?.querySelector("a")?.focus();
  });
  showAll();
}
var init_client = __esm({
  "src/report/html/client.ts"() {
    "use strict";
  }
});

// src/report/html/data.ts
function noteOn(report, constraint, violations) {
  if (constraint.skipped) return `Not evaluated: ${visible(constraint.skipped)}`;
  if (violations > 0 || report.scope !== "all" || report.shard) return "";
  if (constraint.matched === 0) return "Matches nothing";
  if (constraint.action === "deny" || report.unchecked.length > 0) return "";
  const isExempted = report.exemptions.some(
    (each) => each.count > 0 && namesConstraint(each.constraint ?? "*", constraint)
  );
  return isExempted ? "Clean but for exemptions, which the cluster does not know" : "Clean: ready for deny";
}
function pageData(report, context) {
  const constraints = judgesOf(report);
  const indexes = new Map(constraints.map((each, index) => [constraintKey(each, each.environment), index]));
  const found = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  return {
    templates: report.templates.map((each) => ({
      kind: each.kind,
      description: visible(each.description ?? ""),
      compliance: isCompliance(each.annotations),
      source: linkFor(each, context)
    })),
    constraints: constraints.map((each) => {
      const { name: name2, kind, action, matched, environment: environment2 } = each;
      const violations = found.get(constraintKey(each, environment2))?.length ?? 0;
      const compliance = isCompliance(templateOf(report, each)?.annotations);
      return {
        name: environment2 ? `${name2} (${environment2})` : name2,
        kind,
        action,
        matched,
        violations,
        note: noteOn(report, each, violations),
        compliance,
        source: linkFor(each, context)
      };
    }),
    findings: report.findings.map((each) => ({
      constraint: indexes.get(constraintKey(each.constraint, each.environment)) ?? 0,
      action: each.action,
      namespace: visible(each.resource.namespace ?? "(cluster)"),
      object: visible(objectOf(each)),
      message: visible(explained(each)),
      code: visible(each.frame?.lines[each.line - each.frame.line]?.trim() ?? ""),
      source: linkFor(each, context)
    }))
  };
}
var isCompliance, linkFor;
var init_data = __esm({
  "src/report/html/data.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_escape();
    init_phrases();
    isCompliance = (annotations = {}) => Object.entries(annotations).some(
      ([key, value]) => key.toLowerCase() === "knodex.io/compliance" && value.toLowerCase() === "true"
    );
    linkFor = (place, { link }) => ({
      text: visible(placeOf(place)),
      href: link?.(place.file, place.line) ?? `./${urlPath(place.file)}${place.line ? `#L${place.line}` : ""}`
    });
  }
});

// src/report/html/style.ts
var STYLE;
var init_style = __esm({
  "src/report/html/style.ts"() {
    "use strict";
    STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --text: #1f2328; --faint: #59636e;
  --link: #0550ae; --deny: #b3212c; --warn: #7d5400; --dryrun: #0550ae; --good: #116329; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --panel: #151b23; --line: #3d444d; --text: #f0f6fc; --faint: #a2aab4;
    --link: #79b8ff; --deny: #ff8e86; --warn: #e3b341; --dryrun: #79b8ff; --good: #56d364; }
}
* { box-sizing: border-box; }
body { max-width: 78rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
a, .count { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header p, #status, .note { color: var(--faint); }
nav, .filters, .totals { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; margin: 1rem 0; }
nav label { margin-left: auto; }
.totals div { flex: 1 1 8rem; padding: .7rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.totals dd { margin: 0; font-size: 1.6rem; font-weight: 600; }
.filters label { display: grid; gap: .2rem; color: var(--faint); font-size: .85rem; }
.filters label:first-child { flex: 1 1 14rem; }
.filters input, select, #more { max-width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: var(--text); font: inherit; font-size: 15px; }
#more { margin-top: .8rem; }
.scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .45rem .7rem; text-align: left; vertical-align: top; }
thead th { background: var(--panel); font-size: .85rem; }
tbody tr { border-top: 1px solid var(--line); }
tbody th, .name { font-weight: 500; white-space: nowrap; }
code { display: block; max-width: 22rem; overflow: hidden; color: var(--faint); font-size: .85rem; text-overflow: ellipsis; white-space: nowrap; }
.message { min-width: 16rem; overflow-wrap: anywhere; white-space: pre-wrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.count { padding: 0; border: 0; background: none; font: inherit; text-decoration: underline; cursor: pointer; }
.heat { background: color-mix(in srgb, var(--link) var(--heat), transparent); }
.heat .count { color: var(--text); }
.bars { width: 30%; min-width: 12rem; white-space: nowrap; }
.bar { display: inline-block; min-width: 2px; height: .8rem; margin-right: .5rem; border-radius: 2px; background: currentColor; }
.badge { padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .85rem; font-weight: 600; }
.deny, .error, .failed { color: var(--deny); }
.warn, .warning { color: var(--warn); }
.dryrun { color: var(--dryrun); }
.ready, .passed { color: var(--good); font-weight: 600; }
`;
  }
});

// src/report/html/page.ts
var page_exports = {};
__export(page_exports, {
  renderHtml: () => renderHtml
});
import { createHash } from "node:crypto";
function table2(id, headings, rows = []) {
  const head = headings.map(
    (text3) => `<th scope="col"${text3.endsWith("#") ? ' class="number"' : ""}>${text3.replace("#", "")}</th>`
  );
  const body = rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`);
  return `<div class="scroll" tabindex="0" role="group" aria-label="Table of ${id}"><table><thead id="${id}-head"><tr>${head.join("")}</tr></thead><tbody id="${id}">${body.join("")}</tbody></table></div>`;
}
function renderHtml(report, context) {
  const { summary, problems, exemptions, result } = report;
  const anchor2 = ({ file, line: line2 }) => {
    const link = file === void 0 ? void 0 : linkFor({ file, line: line2 }, context);
    return link ? `<a href="${forXml(link.href)}">${forXml(link.text)}</a>` : "";
  };
  const totals = [
    ...ACTIONS.map((action) => [action, summary[action], action]),
    ["objects", summary.resources],
    ["constraints", summary.constraints]
  ];
  const problemRows = problems.map((each) => [
    `<span class="badge ${each.level}">${each.level}</span>`,
    anchor2(each),
    forXml(each.message)
  ]);
  const exemptionRows = exemptions.map(
    (each) => [describeExemption(each), String(each.count), each.reason, each.expires ?? ""].map(forXml)
  );
  const filters = [
    '<label>Search<input id="search" type="search" placeholder="Resource, message or file"></label>',
    select("action", "Action", ACTIONS.map((action) => `<option>${action}</option>`).join("")),
    select("constraint", "Constraint"),
    select("namespace", "Namespace")
  ];
  const body = `<header><h1>Compliance report</h1>
<p><strong class="${result}">${headlineOf(report)}.</strong> ${coverageOf(report)}</p>
<dl class="totals">${totals.map(([name2, count, colour = ""]) => `<div><dt>${name2}</dt><dd class="${colour}">${count?.toLocaleString("en-US")}</dd></div>`).join("")}</dl>
<nav><a href="#constraints-section">Constraints</a><a href="#templates-section">Templates</a><a href="#findings-section">Findings</a>
<label><input id="compliance" type="checkbox" role="switch"${context.complianceOnly ? " checked" : ""}> Only compliance templates</label></nav></header>
<main><noscript>The tables need JavaScript. The markdown format shows the same findings without it.</noscript>
${problems.length > 0 ? section("problems", "Problems", table2("problems", ["Level", "Where", "Cause and remedy"], problemRows)) : ""}
${section("chart", "Violations by constraint and namespace", table2("chart", []))}
${section("constraints", "Constraints", table2("constraints", ["Constraint", "Template", "Action", "Objects matched#", "Violations#", "Note"]))}
${section("templates", "Templates", table2("templates", ["Template", "Description", "Source"]))}
${exemptions.length > 0 ? section("exemptions", "Exemptions", table2("exemptions", ["Exempts", "Findings", "Reason", "Until"], exemptionRows)) : ""}
${section("findings", "Findings", `<div class="filters">${filters.join("")}</div><p id="status" role="status"></p>${table2("findings", ["Action", "Constraint", "Resource", "Message", "Where"])}<button id="more">Show more</button>`)}
</main>`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}">
<title>gatelint compliance report</title><style>${STYLE}</style></head>
<body>${withoutCommands(body)}
<script id="data" type="application/json">${JSON.stringify(pageData(report, context)).replaceAll("<", "\\u003c").replaceAll("#[", "\\u0023[")}</script>
<script>${SCRIPT}</script></body></html>
`;
}
var SCRIPT, hashOf, section, select;
var init_page = __esm({
  "src/report/html/page.ts"() {
    "use strict";
    init_report();
    init_escape();
    init_phrases();
    init_client();
    init_data();
    init_style();
    SCRIPT = `(${client.toString()})(JSON.parse(document.getElementById("data").textContent));`;
    hashOf = (text3) => `'sha256-${createHash("sha256").update(text3).digest("base64")}'`;
    section = (id, title, content) => `<section id="${id}-section"><h2>${title}</h2>
${content}</section>`;
    select = (id, label2, options = "") => `<label>${label2}<select id="${id}"><option value="">All</option>${options}</select></label>`;
  }
});

// src/report/formats/prometheus.ts
var prometheus_exports = {};
__export(prometheus_exports, {
  renderPrometheus: () => renderPrometheus
});
function family(name2, type, help, samples) {
  const quote2 = (value) => `"${withoutCommands(visible(value)).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([labels, value, suffix = ""]) => {
    const pairs = Object.entries(labels).flatMap(([key, text3]) => text3 === void 0 ? [] : `${key}=${quote2(text3)}`);
    return `${name2}${suffix}${pairs.length > 0 ? `{${pairs.join(",")}}` : ""} ${value}`;
  });
  return [`# HELP ${name2} ${help}`, `# TYPE ${name2} ${type}`, ...lines];
}
function renderPrometheus({ constraints, templates, findings, problems, summary }, { seconds = 0 }) {
  const statuses = ["active", "error"];
  const statusOf2 = (failed) => failed ? "error" : "active";
  const byConstraint = groupBy(findings, ({ constraint, environment: environment2 }) => constraintKey(constraint, environment2));
  const lines = [
    family(
      "gatekeeper_constraints",
      "gauge",
      "Constraints, by action and by whether they were evaluated.",
      ACTIONS.flatMap(
        (action) => statuses.map((status) => [
          { enforcement_action: action, status },
          constraints.filter((each) => each.action === action && statusOf2(each.skipped) === status).length
        ])
      )
    ),
    family(
      "gatekeeper_constraint_templates",
      "gauge",
      "Templates, by whether they could be loaded.",
      statuses.map((status) => [{ status }, templates.filter((each) => statusOf2(each.broken) === status).length])
    ),
    family(
      "gatekeeper_violations",
      "gauge",
      "Violations, by action.",
      ACTIONS.map((action) => [{ enforcement_action: action }, summary[action]])
    ),
    family("gatekeeper_audit_duration_seconds", "histogram", "How long the check took.", [
      [{ le: "+Inf" }, 1, "_bucket"],
      [{}, Number(seconds.toFixed(3)), "_sum"],
      [{}, 1, "_count"]
    ]),
    family("gatekeeper_audit_last_run_time", "gauge", "When the check started, in seconds since the epoch.", [
      [{}, Math.floor(Date.now() / 1e3 - seconds)]
    ]),
    family(
      "gatelint_constraint_violations",
      "gauge",
      "Violations, by constraint.",
      constraints.map(({ kind, name: name2, environment: environment2 }) => [
        { kind, name: name2, environment: environment2 },
        byConstraint.get(constraintKey({ kind, name: name2 }, environment2))?.length ?? 0
      ])
    ),
    family(
      "gatelint_problems",
      "gauge",
      "What could not be checked, by level.",
      ["error", "warning"].map((level) => [{ level }, problems.filter((each) => each.level === level).length])
    )
  ];
  return `${lines.flat().join("\n")}
`;
}
var init_prometheus = __esm({
  "src/report/formats/prometheus.ts"() {
    "use strict";
    init_collections();
    init_report();
    init_escape();
  }
});

// node_modules/@open-policy-agent/opa-wasm/src/builtins/index.js
var require_builtins = __commonJS({
  "node_modules/@open-policy-agent/opa-wasm/src/builtins/index.js"(exports, module) {
    module.exports = {};
  }
});

// node_modules/@open-policy-agent/opa-wasm/src/opa.js
var require_opa = __commonJS({
  "node_modules/@open-policy-agent/opa-wasm/src/opa.js"(exports, module) {
    var builtIns2 = require_builtins();
    function stringDecoder(mem) {
      return function(addr) {
        const i8 = new Int8Array(mem.buffer);
        let s = "";
        while (i8[addr] !== 0) {
          s += String.fromCharCode(i8[addr++]);
        }
        return s;
      };
    }
    function _loadJSON(wasmInstance, memory, value) {
      if (value === void 0) {
        return 0;
      }
      let valueBuf;
      if (value instanceof ArrayBuffer) {
        valueBuf = new Uint8Array(value);
      } else {
        const valueAsText = JSON.stringify(value);
        valueBuf = new TextEncoder().encode(valueAsText);
      }
      const valueBufLen = valueBuf.byteLength;
      const rawAddr = wasmInstance.exports.opa_malloc(valueBufLen);
      const memoryBuffer = new Uint8Array(memory.buffer);
      memoryBuffer.set(valueBuf, rawAddr);
      const parsedAddr = wasmInstance.exports.opa_json_parse(rawAddr, valueBufLen);
      if (parsedAddr === 0) {
        throw "failed to parse json value";
      }
      return parsedAddr;
    }
    function _dumpJSON(wasmInstance, memory, addr) {
      const rawAddr = wasmInstance.exports.opa_json_dump(addr);
      return _dumpJSONRaw(memory, rawAddr);
    }
    function _dumpJSONRaw(memory, addr) {
      const buf = new Uint8Array(memory.buffer);
      let idx = addr;
      while (buf[idx] !== 0) {
        idx++;
      }
      const utf8View = new Uint8Array(memory.buffer, addr, idx - addr);
      const jsonAsText = new TextDecoder().decode(utf8View);
      return JSON.parse(jsonAsText);
    }
    var builtinFuncs = builtIns2;
    function _builtinCall(wasmInstance, memory, builtins, customBuiltins, builtinId) {
      const builtInName = builtins[builtinId];
      const impl = builtinFuncs[builtInName] || customBuiltins[builtInName];
      if (impl === void 0) {
        throw {
          message: "not implemented: built-in function " + builtinId + ": " + builtins[builtinId]
        };
      }
      const argArray = Array.prototype.slice.apply(arguments);
      const args = [];
      for (let i = 5; i < argArray.length; i++) {
        const jsArg = _dumpJSON(wasmInstance, memory, argArray[i]);
        args.push(jsArg);
      }
      const result = impl(...args);
      return _loadJSON(wasmInstance, memory, result);
    }
    function _importObject(env, memory, customBuiltins) {
      const addr2string = stringDecoder(memory);
      return {
        env: {
          memory,
          opa_abort: function(addr) {
            throw addr2string(addr);
          },
          opa_println: function(addr) {
            console.log(addr2string(addr));
          },
          opa_builtin0: function(builtinId, _ctx) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId
            );
          },
          opa_builtin1: function(builtinId, _ctx, arg1) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1
            );
          },
          opa_builtin2: function(builtinId, _ctx, arg1, arg2) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2
            );
          },
          opa_builtin3: function(builtinId, _ctx, arg1, arg2, arg3) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2,
              arg3
            );
          },
          opa_builtin4: function(builtinId, _ctx, arg1, arg2, arg3, arg4) {
            return _builtinCall(
              env.instance,
              memory,
              env.builtins,
              customBuiltins,
              builtinId,
              arg1,
              arg2,
              arg3,
              arg4
            );
          }
        }
      };
    }
    function _preparePolicy(env, wasm, memory) {
      env.instance = wasm.instance ? wasm.instance : wasm;
      const abiVersionGlobal = env.instance.exports.opa_wasm_abi_version;
      if (abiVersionGlobal !== void 0) {
        const abiVersion = typeof abiVersionGlobal === "number" ? abiVersionGlobal : abiVersionGlobal.value;
        if (abiVersion !== 1) {
          throw `unsupported ABI version ${abiVersion}`;
        }
      } else {
        console.error("opa_wasm_abi_version undefined");
      }
      const abiMinorVersionGlobal = env.instance.exports.opa_wasm_abi_minor_version;
      let abiMinorVersion;
      if (abiMinorVersionGlobal !== void 0) {
        abiMinorVersion = typeof abiMinorVersionGlobal === "number" ? abiMinorVersionGlobal : abiMinorVersionGlobal.value;
      } else {
        console.error("opa_wasm_abi_minor_version undefined");
      }
      const builtins = _dumpJSON(
        env.instance,
        memory,
        env.instance.exports.builtins()
      );
      env.builtins = {};
      for (const key of Object.keys(builtins)) {
        env.builtins[builtins[key]] = key;
      }
      return { policy: wasm, minorVersion: abiMinorVersion };
    }
    async function _loadPolicy(policyWasm, memory, customBuiltins) {
      const env = {};
      const isStreaming = policyWasm instanceof Response || policyWasm instanceof Promise;
      const importObject = _importObject(env, memory, customBuiltins);
      const wasm = await (isStreaming ? WebAssembly.instantiateStreaming(policyWasm, importObject) : WebAssembly.instantiate(policyWasm, importObject));
      return _preparePolicy(env, wasm, memory);
    }
    function _loadPolicySync(policyWasm, memory, customBuiltins) {
      const env = {};
      if (policyWasm instanceof ArrayBuffer || policyWasm.buffer instanceof ArrayBuffer) {
        policyWasm = new WebAssembly.Module(policyWasm);
      }
      const wasm = new WebAssembly.Instance(
        policyWasm,
        _importObject(env, memory, customBuiltins)
      );
      return _preparePolicy(env, wasm, memory);
    }
    var LoadedPolicy2 = class {
      /**
       * Loads and initializes a compiled Rego policy.
       * @param {WebAssembly.WebAssemblyInstantiatedSource} policy
       * @param {WebAssembly.Memory} memory
       */
      constructor(policy, memory, minorVersion) {
        this.minorVersion = minorVersion;
        this.mem = memory;
        this.wasmInstance = policy.instance ? policy.instance : policy;
        this.dataAddr = _loadJSON(this.wasmInstance, this.mem, {});
        this.baseHeapPtr = this.wasmInstance.exports.opa_heap_ptr_get();
        this.dataHeapPtr = this.baseHeapPtr;
        this.entrypoints = _dumpJSON(
          this.wasmInstance,
          this.mem,
          this.wasmInstance.exports.entrypoints()
        );
      }
      /**
       * Evaluates the loaded policy with the given input and
       * return the result set. This should be re-used for multiple evaluations
       * of the same policy with different inputs.
       *
       * To call a non-default entrypoint in your WASM specify it as the second
       * param. A list of entrypoints can be accessed with the `this.entrypoints`
       * property.
       * @param {any | ArrayBuffer} input input to be evaluated in form of `object`, literal primitive or ArrayBuffer (last is assumed to be a well-formed stringified JSON)
       * @param {number | string} entrypoint ID or name of the entrypoint to call (optional)
       */
      evaluate(input, entrypoint = 0) {
        if (typeof entrypoint === "number") {
        } else if (typeof entrypoint === "string") {
          if (Object.prototype.hasOwnProperty.call(this.entrypoints, entrypoint)) {
            entrypoint = this.entrypoints[entrypoint];
          } else {
            throw `entrypoint ${entrypoint} is not valid in this instance`;
          }
        } else {
          throw `entrypoint value is an invalid type, must be either string or number`;
        }
        if (this.minorVersion >= 2) {
          let inputBuf = null;
          let inputLen = 0;
          let inputAddr2 = 0;
          if (input) {
            if (input instanceof ArrayBuffer) {
              inputBuf = new Uint8Array(input);
            } else {
              const inputAsText = JSON.stringify(input);
              inputBuf = new TextEncoder().encode(inputAsText);
            }
            inputAddr2 = this.dataHeapPtr;
            inputLen = inputBuf.byteLength;
            const delta = inputAddr2 + inputLen - this.mem.buffer.byteLength;
            if (delta > 0) {
              const pages = roundup(delta);
              this.mem.grow(pages);
            }
            const buf = new Uint8Array(this.mem.buffer);
            buf.set(inputBuf, this.dataHeapPtr);
          }
          const heapPtr = this.dataHeapPtr + inputLen;
          const ret = this.wasmInstance.exports.opa_eval(
            0,
            entrypoint,
            this.dataAddr,
            inputAddr2,
            inputLen,
            heapPtr,
            0
          );
          return _dumpJSONRaw(this.mem, ret);
        }
        this.wasmInstance.exports.opa_heap_ptr_set(this.dataHeapPtr);
        const inputAddr = _loadJSON(this.wasmInstance, this.mem, input);
        const ctxAddr = this.wasmInstance.exports.opa_eval_ctx_new();
        this.wasmInstance.exports.opa_eval_ctx_set_input(ctxAddr, inputAddr);
        this.wasmInstance.exports.opa_eval_ctx_set_data(ctxAddr, this.dataAddr);
        this.wasmInstance.exports.opa_eval_ctx_set_entrypoint(ctxAddr, entrypoint);
        this.wasmInstance.exports.eval(ctxAddr);
        const resultAddr = this.wasmInstance.exports.opa_eval_ctx_get_result(
          ctxAddr
        );
        return _dumpJSON(this.wasmInstance, this.mem, resultAddr);
      }
      /**
       * evalBool will evaluate the policy and return a boolean answer
       * depending on the return code from the policy evaluation.
       * @deprecated Use `evaluate` instead.
       * @param {object} input
       */
      evalBool(input) {
        const rs = this.evaluate(input);
        return rs && rs.length === 1 && rs[0] === true;
      }
      /**
       * Loads data for use in subsequent evaluations.
       * @param {object | ArrayBuffer} data  data in form of `object` or ArrayBuffer (last is assumed to be a well-formed stringified JSON)
       */
      setData(data2) {
        this.wasmInstance.exports.opa_heap_ptr_set(this.baseHeapPtr);
        this.dataAddr = _loadJSON(this.wasmInstance, this.mem, data2);
        this.dataHeapPtr = this.wasmInstance.exports.opa_heap_ptr_get();
      }
    };
    function roundup(bytes2) {
      const pageSize = 64 * 1024;
      return Math.ceil(bytes2 / pageSize);
    }
    module.exports = {
      /**
       * Takes in either an ArrayBuffer or WebAssembly.Module
       * and will return a Promise of a LoadedPolicy object which
       * can be used to evaluate the policy.
       *
       * To set custom memory size specify number of memory pages
       * as second param.
       * Defaults to 5 pages (320KB).
       * @param {BufferSource | WebAssembly.Module | Response | Promise<Response>} regoWasm
       * @param {number | WebAssembly.MemoryDescriptor} memoryDescriptor For backwards-compatibility, a 'number' argument is taken to be the initial memory size.
       * @param {{ [builtinName: string]: Function }} customBuiltins A map from string names to builtin functions
       * @returns {Promise<LoadedPolicy>}
       */
      async loadPolicy(regoWasm, memoryDescriptor = {}, customBuiltins = {}) {
        if (typeof memoryDescriptor === "number") {
          memoryDescriptor = { initial: memoryDescriptor };
        }
        memoryDescriptor.initial = memoryDescriptor.initial || 5;
        const memory = new WebAssembly.Memory(memoryDescriptor);
        const { policy, minorVersion } = await _loadPolicy(
          regoWasm,
          memory,
          customBuiltins
        );
        return new LoadedPolicy2(policy, memory, minorVersion);
      },
      /**
       * Takes in either an ArrayBuffer or WebAssembly.Module
       * and will return a LoadedPolicy object which can be
       * used to evaluate the policy.
       *
       * This cannot be used from the main thread in a browser.
       * You must use the `loadPolicy` function instead, or call
       * from a worker thread.
       *
       * To set custom memory size specify number of memory pages
       * as second param.
       * Defaults to 5 pages (320KB).
       * @param {BufferSource | WebAssembly.Module} regoWasm
       * @param {number | WebAssembly.MemoryDescriptor} memoryDescriptor For backwards-compatibility, a 'number' argument is taken to be the initial memory size.
       * @param {{ [builtinName: string]: Function }} customBuiltins A map from string names to builtin functions
       * @returns {LoadedPolicy}
       */
      loadPolicySync(regoWasm, memoryDescriptor = {}, customBuiltins = {}) {
        if (typeof memoryDescriptor === "number") {
          memoryDescriptor = { initial: memoryDescriptor };
        }
        memoryDescriptor.initial = memoryDescriptor.initial || 5;
        const memory = new WebAssembly.Memory(memoryDescriptor);
        const { policy, minorVersion } = _loadPolicySync(
          regoWasm,
          memory,
          customBuiltins
        );
        return new LoadedPolicy2(policy, memory, minorVersion);
      },
      LoadedPolicy: LoadedPolicy2
    };
  }
});

// src/report/render.ts
var RENDERERS = {
  text: async () => (await Promise.resolve().then(() => (init_text(), text_exports))).renderText,
  json: async () => (await Promise.resolve().then(() => (init_json2(), json_exports))).renderJson,
  sarif: async () => (await Promise.resolve().then(() => (init_sarif(), sarif_exports))).renderSarif,
  junit: async () => (await Promise.resolve().then(() => (init_junit(), junit_exports))).renderJunit,
  github: async () => (await Promise.resolve().then(() => (init_github(), github_exports))).renderGithub,
  markdown: async () => (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).renderMarkdown,
  html: async () => (await Promise.resolve().then(() => (init_page(), page_exports))).renderHtml,
  prometheus: async () => (await Promise.resolve().then(() => (init_prometheus(), prometheus_exports))).renderPrometheus
};
async function render(report, format2, context = {}) {
  const rendered3 = (await RENDERERS[format2]())(report, context);
  return typeof rendered3 === "string" ? [rendered3] : rendered3;
}

// src/model/schema.ts
init_collections();
init_packages();

// src/model/re2.ts
init_collections();
init_packages();
var compiled = new BoundedMap(1e3);
var re2 = (pattern2) => remember(compiled, pattern2, () => re2Package().RE2JS.compile(pattern2));
var CHARACTER = String.raw`(?:[\w /:@=,.-]|\\[.dw/-]|\[\^?(?:a-[fz]|A-[FZ]|[01]-9|[\w./])+-?\])`;
var RUN = String.raw`(?:${CHARACTER}[+*?]?)`;
var PLAIN = new RegExp(String.raw`^\^?(?:${RUN}|\(${RUN}+(?:\|${RUN}+)*\)\??)*\$?$`);
var [MOST_CHOICES, LONGEST_TEXT] = [3, 100];
var plain = new BoundedMap(1e3);
function matchesRe2(pattern2, text3) {
  const native = remember(
    plain,
    pattern2,
    () => pattern2.length <= 60 && pattern2.replace(/[^+*?|]/g, "").length <= MOST_CHOICES && PLAIN.test(pattern2) ? new RegExp(pattern2) : void 0
  );
  return native && text3.length <= LONGEST_TEXT && !/[^ -~]/.test(text3) ? native.test(text3) : re2(pattern2).test(text3);
}

// src/model/schema-faults.ts
init_field_path();
init_json();
init_wording();
var describeFault = ({ path: path41, complaint }) => `${formatPath(path41) || "The document"} ${complaint}`;
var TYPE_NAMES = {
  array: "a list",
  object: "a mapping",
  string: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false"
};
function describeValue(value) {
  if (Array.isArray(value)) return "a list";
  return isObject(value) ? "a mapping" : JSON.stringify(value);
}
function remedyForKey(key, known3) {
  const meant = nearestWord(key, known3);
  if (meant) return `Did you mean "${meant}"?`;
  return known3.length > 0 ? `Use ${listOf(known3, "or")}.` : "Remove it.";
}
var complaints = {
  missing: () => "is missing. Add it.",
  notAllowed(value, allowed) {
    const choices = allowed.map((each) => JSON.stringify(each));
    return `is ${describeValue(value)}, which is not allowed. Use ${listOf(choices, "or")}.`;
  },
  type(value, wanted) {
    const quotable = wanted === TYPE_NAMES.string && typeof value !== "object";
    return `must be ${wanted}, not ${describeValue(value)}. ${quotable ? "Put it in quotes." : "Change its value."}`;
  },
  /** For objects with too many fields to list. */
  unknownField(key, known3) {
    const meant = nearestWord(key, known3);
    return `is not a known field. ${meant ? `Did you mean "${meant}"?` : "Move it to where it belongs, or remove it."}`;
  }
};
function explain(error, data2) {
  const path41 = fromPointer(data2, error.instancePath);
  const params = error.params;
  const given = describeValue(error.data);
  const fault2 = (complaint, key) => ({
    path: typeof key === "string" ? [...path41, key] : path41,
    complaint
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const known3 = Object.keys(error.parentSchema?.properties ?? {});
      const remedy = remedyForKey(String(params.additionalProperty), known3);
      return fault2(`is not a known key. ${remedy}`, params.additionalProperty);
    }
    case "required":
      return fault2(complaints.missing(), params.missingProperty);
    case "enum":
      return fault2(complaints.notAllowed(error.data, params.allowedValues));
    case "type": {
      const types = [params.type].flat().map((type) => TYPE_NAMES[type] ?? type);
      return fault2(complaints.type(error.data, listOf(types, "or")));
    }
    default:
      return fault2(`is ${given}, but ${error.message}. Change its value.`);
  }
}

// src/model/schema.ts
var regExp = Object.assign(
  (pattern2) => {
    const expression = re2(pattern2);
    return { test: (text3) => expression.test(text3), toString: () => pattern2 };
  },
  { code: "re2" }
);
var ajv = once(
  () => new (ajvPackage()).Ajv({
    allErrors: true,
    verbose: true,
    useDefaults: true,
    ownProperties: true,
    strict: false,
    meta: false,
    validateSchema: false,
    validateFormats: false,
    logger: false,
    code: { regExp, optimize: false }
  })
);
var validators = /* @__PURE__ */ new WeakMap();
function validate(schema, data2) {
  const check4 = remember(validators, schema, () => ajv().compile(schema));
  check4(data2);
  const insideAlternative = (error) => /\/(anyOf|oneOf)\/\d/.test(error.schemaPath) || error.keyword === "if";
  return (check4.errors ?? []).filter((error) => !insideAlternative(error)).map((error) => explain(error, data2));
}
var text = { type: "string" };
var oneOf = (...values) => ({ enum: values });
var listOfType = (items, minItems = 0) => ({
  type: "array",
  items,
  ...minItems ? { minItems } : {}
});
var texts = listOfType(text);
var openRecord = (properties, required = []) => ({
  type: "object",
  properties,
  ...required.length > 0 ? { required } : {}
});
var record = (properties, required) => ({
  ...openRecord(properties, required),
  additionalProperties: false
});

// src/config/types.ts
var FORMATS = ["text", "json", "sarif", "junit", "github", "markdown", "html", "prometheus"];
var NATIVE_ADMISSION = ["validating-admission-policies", "pod-security"];

// src/config/options.ts
var ALL = ["flag", "input", "file"];
var CALLER = ["flag", "input"];
var switchOption = (on, isOn, description) => ({
  on,
  schema: { type: "boolean" },
  default: isOn,
  description
});
var listOption = (on, value, description) => ({
  on,
  schema: texts,
  default: [],
  value,
  description
});
var choice = (on, values, description) => ({
  on,
  schema: oneOf(...values),
  default: values[0],
  value: "VALUE",
  description
});
var section2 = (item, description) => ({
  on: ["file"],
  schema: listOfType(item),
  default: [],
  description
});
var filled = { type: "string", minLength: 1 };
var kubeVersion = { type: "string", pattern: "^v?1\\.\\d+(\\.\\d+([-+][\\w.+-]+)?)?$" };
var release = record({ chart: filled, values: texts, releaseName: filled, namespace: filled, kubeVersion }, [
  "chart"
]);
var OPTIONS = {
  paths: listOption(
    ["input", "file"],
    "PATH",
    "Files, folders or globs to check. Policies are still sought everywhere."
  ),
  exclude: listOption(ALL, "GLOB", "Manifests, kustomizations and charts to leave unchecked."),
  policies: listOption(
    ALL,
    "PATH",
    "Seek policies only in these files, folders or globs, which may lie outside the work tree."
  ),
  base: {
    on: ["flag"],
    schema: filled,
    value: "REF",
    description: "Check only what has changed since the merge base with this commit."
  },
  onlyNew: switchOption(ALL, false, "Drop the findings that the base had too."),
  policiesFrom: choice(CALLER, ["head", "base"], "Which side's policies and configuration judge a change."),
  policyImpact: choice(
    ALL,
    ["fail", "report"],
    "Whether the check fails for untouched manifests that a change newly breaks, through a policy or an object that they depend on."
  ),
  failOn: choice(ALL, ["deny", "warn", "never"], "The mildest action that fails the check."),
  strict: switchOption(ALL, false, "Treat warning problems as errors."),
  namespace: {
    on: ALL,
    schema: filled,
    default: "default",
    value: "NAME",
    description: "The namespace of namespaced objects that name none."
  },
  kubeVersion: {
    on: ALL,
    schema: kubeVersion,
    value: "VERSION",
    description: "The cluster's version of Kubernetes, such as `1.33`, instead of the newest that gatelint knows."
  },
  asWritten: switchOption(ALL, false, "Judge objects without the API server's part, as gator does."),
  also: {
    ...listOption(ALL, "PART", "Enforce Kubernetes' own `validating-admission-policies` or `pod-security` too."),
    schema: listOfType(oneOf(...NATIVE_ADMISSION))
  },
  workloadPods: switchOption(ALL, true, "Review the Pods, and other objects, that workloads would create."),
  inventory: listOption(ALL, "PATH", "More objects that exist in the cluster, such as a `kubectl get -o yaml` dump."),
  engine: choice(ALL, ["cel", "rego"], "The engine for templates that have code for both."),
  reviewDeletes: switchOption(ALL, false, "Review the objects that a change removes, as DELETE requests."),
  userInfo: {
    on: ALL,
    schema: record({
      username: text,
      uid: text,
      groups: texts,
      extra: { type: "object", additionalProperties: texts }
    }),
    default: { username: "gatelint", groups: ["system:authenticated"] },
    value: "JSON",
    description: "Who applies the manifests, as policies see it."
  },
  conftestPackages: listOption(
    ALL,
    "PACKAGE",
    "Rego packages to enforce as Conftest policies, besides `main` in `policy/`."
  ),
  allowRemote: switchOption(CALLER, false, "Let Kustomize fetch remote bases, and Helm download dependencies."),
  gitops: switchOption(ALL, true, "Follow Flux, Argo CD and Config Sync."),
  remoteCharts: choice(
    CALLER,
    ["none", "known", "all"],
    "Which remote charts of Flux, Argo CD and Config Sync to fetch. `known` is those at addresses that the base names."
  ),
  exhaustive: switchOption(
    ALL,
    false,
    "Take no shortcut: render and judge everything. The report is the same, and slower."
  ),
  timeLimit: {
    on: ALL,
    schema: { type: "number", exclusiveMinimum: 0, maximum: 3600 },
    default: 10,
    value: "SECONDS",
    description: "Seconds that one constraint may take on one object."
  },
  memoryLimit: {
    on: ALL,
    schema: { type: "integer", minimum: 16, maximum: 2e3 },
    default: 512,
    value: "MB",
    description: "Megabytes that a policy may use, the inventory included."
  },
  config: {
    on: CALLER,
    schema: filled,
    value: "FILE",
    description: "The configuration file, instead of `.gatelint.yaml`."
  },
  cacheDir: {
    on: CALLER,
    schema: filled,
    value: "DIR",
    description: "Where compiled policies and renders are kept, instead of the user's cache folder."
  },
  workers: {
    on: CALLER,
    schema: { type: "integer", minimum: 1, maximum: 64 },
    value: "COUNT",
    description: "Threads to use, instead of as many as pay off."
  },
  shard: { on: CALLER, schema: filled, value: "I/N", description: "Take share I of N of the work, such as `2/8`." },
  helm: section2(release, "How to render charts: values files, release name and namespace."),
  environments: section2(
    record(
      {
        name: filled,
        paths: listOfType(text, 1),
        policies: texts,
        namespace: filled,
        kubeVersion,
        inventory: texts,
        helm: listOfType(release)
      },
      ["name", "paths"]
    ),
    "Clusters with their own manifests, policies, default namespace and inventory."
  ),
  exemptions: section2(
    record({ constraint: filled, path: filled, resource: filled, reason: filled, expires: filled }, ["reason"]),
    "Findings to leave out, each with a reason."
  ),
  skip: section2(
    record({ constraint: filled, reason: filled }, ["constraint", "reason"]),
    "Constraints that are not evaluated, each with a reason."
  ),
  format: { ...choice(CALLER, FORMATS, "The format of the report."), value: "FORMAT" },
  output: { on: CALLER, schema: filled, value: "FILE", description: "Write the report to this file." },
  complianceOnly: switchOption(
    CALLER,
    false,
    'Show only templates annotated `knodex.io/compliance: "true"` when the HTML page opens.'
  ),
  stats: switchOption(CALLER, false, "Say where the time went, by stage and by constraint."),
  fix: switchOption(["flag"], false, "Apply the suggested fixes, and report what is left."),
  githubToken: {
    on: ["input"],
    schema: text,
    default: "",
    description: "The token with which to read the change and post comments."
  },
  workingDirectory: {
    on: ["input"],
    schema: filled,
    default: ".",
    description: "The folder to run in, from the workspace."
  },
  id: {
    on: ["input"],
    schema: { type: "string", pattern: "^[\\w.-]{1,64}$" },
    default: "default",
    description: "A name that keeps this step's comments apart from those of other gatelint steps."
  },
  comments: switchOption(["input"], true, "Post review comments and the summary comment."),
  annotations: switchOption(["input"], true, "Annotate the problems and findings that have no comment."),
  maxComments: {
    on: ["input"],
    schema: { type: "integer", minimum: 0 },
    default: 30,
    description: "The most review comments to keep. The summary comment lists the other findings too."
  },
  commentPer: choice(["input"], ["violation", "line"], "With `line`, everything on a line shares one comment."),
  allFiles: switchOption(["input"], false, "Check everything, and not only what the event changed."),
  suites: listOption(["input"], "PATH", "gator Suites to run as well, such as `policy/...`."),
  merge: listOption(
    ["input"],
    "PATH",
    "Join these JSON reports of shards (files, folders or globs) instead of checking."
  )
};
var optionsOn = (surface) => Object.entries(OPTIONS).filter(([, spec2]) => spec2.on.includes(surface));
var kebabCase = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
function withDefaults(...layers) {
  const defaults = Object.entries(OPTIONS).map(([key, spec2]) => [key, spec2.default]);
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== void 0);
  return Object.fromEntries([...defaults, ...given]);
}

// src/config/values.ts
init_problem();
function parseShard(text3) {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text3)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`shard is "${text3}", which is not a share. Write I/N with I from 1 to N, such as 2/8.`);
  return { index, count };
}
function isPlainlyValid({ schema }, value) {
  if (Array.isArray(schema.enum)) return schema.enum.includes(value);
  if (schema.type === "array")
    return Array.isArray(value) && schema.items.type === "string" && value.every((item) => typeof item === "string");
  return !schema.pattern && schema.type === typeof value && (typeof value === "boolean" || typeof value === "string" && value !== "");
}
function checkOptions(options) {
  const doubtful = Object.entries(options).filter(
    ([key, value]) => value !== void 0 && !(Object.hasOwn(OPTIONS, key) && isPlainlyValid(OPTIONS[key], value))
  );
  if (doubtful.length > 0) {
    const known3 = Object.entries(OPTIONS).map(
      ([key, { schema }]) => [key, doubtful.some(([name2]) => name2 === key) ? schema : {}]
    );
    const faults = validate(record(Object.fromEntries(known3)), Object.fromEntries(doubtful));
    const spelled2 = faults.map(
      (fault2) => describeFault({ ...fault2, path: [kebabCase(String(fault2.path[0])), ...fault2.path.slice(1)] })
    );
    if (faults.length > 0) throw new UsageError(spelled2.join("\n"));
  }
  if (options.shard !== void 0) parseShard(options.shard);
}
var hasExpired = ({ expires }) => expires !== void 0 && expires < (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);

// src/run/run.ts
init_problem();

// src/model/stopwatch.ts
init_report();
var Stopwatch = class {
  timings = { stages: {}, constraints: {} };
  /** Off unless someone asks, since it adds a twentieth to each evaluation. */
  timesConstraints = false;
  insideStages = 0;
  /** Stages start each other lazily, so each counts only its own time. */
  stage(name2, work) {
    const [start2, insideBefore] = [performance.now(), this.insideStages];
    try {
      return work();
    } finally {
      const elapsed = performance.now() - start2;
      this.count("stages", name2, elapsed - (this.insideStages - insideBefore));
      this.insideStages = insideBefore + elapsed;
    }
  }
  async waiting(name2, work) {
    const start2 = performance.now();
    await work;
    this.count("stages", name2, performance.now() - start2);
  }
  constraint(constraint, work) {
    if (!this.timesConstraints) return work();
    const start2 = performance.now();
    const result = work();
    this.count("constraints", constraintId(constraint), performance.now() - start2);
    return result;
  }
  add(other) {
    for (const table3 of ["stages", "constraints"]) {
      for (const [name2, milliseconds] of Object.entries(other[table3])) this.count(table3, name2, milliseconds);
    }
  }
  count(table3, name2, milliseconds) {
    this.timings[table3][name2] = (this.timings[table3][name2] ?? 0) + milliseconds;
  }
};

// src/run/run.ts
init_assemble();

// src/run/account.ts
import path19 from "node:path";

// src/files/paths.ts
import path4 from "node:path";
function isInside(folder, file) {
  const relative = path4.relative(folder, file);
  return relative.split(path4.sep)[0] !== ".." && !path4.isAbsolute(relative);
}
var foldersAbove = (file) => file.split("/").map((_step, depth2, steps) => steps.slice(0, depth2).join("/"));
var isUnder = (folder, file) => folder === "." ? !file.startsWith("../") : file === folder || file.startsWith(`${folder}/`);

// src/run/account.ts
init_collections();
init_globs();
init_problem();

// src/policies/load.ts
init_collections();

// src/model/digest.ts
import { createHash as createHash2 } from "node:crypto";
var sha256 = (content) => createHash2("sha256").update(content).digest("hex");
var digestOf = (...parts) => sha256(JSON.stringify(parts)).slice(0, 32);

// src/policies/load.ts
init_field_path();
init_problem();
init_report();
init_resource();
init_wording();

// src/policies/constraint.ts
init_json();
init_report();
init_resource();

// src/policies/shape.ts
init_field_path();
init_json();
init_problem();
init_resource();
function refusal({ object, origin }, path41, message) {
  return new ProblemError(problemAt(origin, path41, `${object.kind} ${nameOf(object)}: ${message}`));
}
var hasNull = (value) => value === null || isCollection(value) && Object.values(value).some(hasNull);
function withoutNulls(value, keep = () => false) {
  if (!hasNull(value)) return value;
  const nulls = [...descendants(value)].filter(
    ([path41, child]) => child === null && typeof path41.at(-1) === "string" && !keep(path41)
  );
  return nulls.reduce((rest, [path41]) => changed(rest, { path: path41 }), value);
}
function conform(resource, schema, data2, cache, root = []) {
  const key = `valid-${digestOf(schema, data2)}`;
  const known3 = cache.getJson(key);
  if (known3 !== void 0) return known3;
  const copy = JSON.parse(JSON.stringify(data2));
  const faults = validate(schema, copy).map((fault2) => ({ ...fault2, path: [...root, ...fault2.path] }));
  if (faults.length > 0) {
    throw new ProblemError(...faults.flatMap((fault2) => refusal(resource, fault2.path, describeFault(fault2)).problems));
  }
  cache.putJson(key, copy);
  return copy;
}

// src/policies/match-schema.ts
var selector = record({
  matchLabels: { type: "object", additionalProperties: text },
  matchExpressions: listOfType(
    record({ key: text, operator: oneOf("In", "NotIn", "Exists", "DoesNotExist"), values: texts }, ["key", "operator"])
  )
});
var MATCH = record({
  kinds: listOfType(record({ apiGroups: texts, kinds: texts })),
  scope: text,
  namespaces: texts,
  excludedNamespaces: texts,
  name: text,
  labelSelector: selector,
  namespaceSelector: selector,
  source: oneOf("All", "Original", "Generated")
});
var some2 = listOfType(text, 1);
var APPLY_TO = listOfType(
  record({ groups: some2, versions: some2, kinds: some2, operations: listOfType(oneOf("CREATE", "UPDATE", "*")) }, [
    "groups",
    "versions",
    "kinds"
  ]),
  1
);
var WILDCARD = /^\*?[-:a-z\d]*\*?$/;
var LABEL_VALUE = /^([a-z\d]([-\w.]{0,61}[a-z\d])?)?$/i;
var LABEL_KEY = /^([a-z\d]([-a-z\d.]{0,251}[a-z\d])?\/)?[a-zA-Z\d]([-\w.]{0,61}[a-zA-Z\d])?$/;
function checkMatch(resource, match) {
  const refuseUnless = (valid, path41, message) => {
    if (!valid) throw refusal(resource, ["spec", "match", ...path41], message);
  };
  const checkWildcard = (pattern2, ...path41) => {
    const remedy = "Use lower-case letters, digits, - and :, with * only at the start or the end.";
    refuseUnless(WILDCARD.test(pattern2), path41, `Gatekeeper does not accept the name "${pattern2}". ${remedy}`);
  };
  checkWildcard(match.name ?? "", "name");
  for (const field of ["namespaces", "excludedNamespaces"]) {
    match[field]?.forEach((pattern2, index) => checkWildcard(pattern2, field, index));
  }
  for (const field of ["labelSelector", "namespaceSelector"]) {
    const checkLabel = (key, values, ...path41) => {
      const wrong = LABEL_KEY.test(key) ? values.find((value) => !LABEL_VALUE.test(value)) : key;
      const message = `"${wrong}" is not valid in a label. Use up to 63 letters, digits, -, _ and dots.`;
      refuseUnless(wrong === void 0, [field, ...path41], message);
    };
    for (const [key, value] of Object.entries(match[field]?.matchLabels ?? {}))
      checkLabel(key, [value], "matchLabels", key);
    match[field]?.matchExpressions?.forEach(({ key, operator, values = [] }, index) => {
      checkLabel(key, values, "matchExpressions", index);
      const needsValues = operator.endsWith("In");
      const message = needsValues ? `${operator} needs values. List at least one.` : `${operator} takes no values. Remove them.`;
      refuseUnless(needsValues === values.length > 0, [field, "matchExpressions", index], message);
    });
  }
}

// src/policies/parameter-schema.ts
init_json();
init_problem();
init_wording();
var TYPES = ["object", "array", "string", "integer", "number", "boolean"];
var PRESERVE = "x-kubernetes-preserve-unknown-fields";
var INT_OR_STRING = "x-kubernetes-int-or-string";
var NUMERIC = [
  "minimum",
  "maximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties"
];
function toParameterSchema(root, legacy, refuse) {
  const convert = (node, path41, structural = true) => {
    if (!isObject(node)) return refuse(path41, "this part of the schema must be a mapping, such as {type: string}.");
    const open3 = legacy || !structural || node[PRESERVE] === true;
    if (structural) checkStructure(node, path41, legacy, refuse);
    const schema = valueRules(node, path41, refuse);
    if (isObject(node.properties)) {
      const entries = Object.entries(node.properties);
      schema.properties = Object.fromEntries(
        entries.map(([key, child]) => [key, convert(child ?? {}, [...path41, "properties", key], structural)])
      );
    }
    if (isObject(node.items)) schema.items = convert(node.items, [...path41, "items"], structural);
    if (isObject(node.additionalProperties)) {
      schema.additionalProperties = convert(node.additionalProperties, [...path41, "additionalProperties"], structural);
    } else if (node.additionalProperties === false || !open3 && node.additionalProperties !== true) {
      schema.additionalProperties = false;
    }
    for (const junction of ["allOf", "anyOf", "oneOf"]) {
      const branches = asList(node[junction]).map(
        (branch, index) => convert(branch, [...path41, junction, index], false)
      );
      if (branches.length > 0) schema[junction] = branches;
    }
    if (node.not) schema.not = convert(node.not, [...path41, "not"], false);
    return schema;
  };
  return convert(root, []);
}
function checkStructure(node, path41, legacy, refuse) {
  if (node.type && !TYPES.includes(asText(node.type) ?? "")) {
    refuse([...path41, "type"], `${JSON.stringify(node.type)} is not a schema type. Use ${listOf(TYPES, "or")}.`);
  }
  if (!legacy && !node.type && !node[PRESERVE] && !node[INT_OR_STRING]) {
    refuse(path41, "a v1 template needs a type at every level of its schema. Add one here, or set legacySchema: true.");
  }
  if (Array.isArray(node.items) || !legacy && node.type === "array" && !isObject(node.items)) {
    refuse([...path41, "items"], "an array needs one schema for its items. Write, for example, items: {type: string}.");
  }
  if (node.properties !== void 0 && !isObject(node.properties)) {
    refuse([...path41, "properties"], "properties must map each name to its schema. Make it a mapping.");
  }
  if (node.required !== void 0 && !Array.isArray(node.required)) {
    refuse([...path41, "required"], "required must be a list of names. Put it on the parent, as required: [name].");
  }
  for (const key of ["$ref", "patternProperties", "definitions", "dependencies", "uniqueItems"]) {
    if (node[key]) refuse([...path41, key], `Kubernetes does not allow ${key} in a schema. Remove it.`);
  }
}
function valueRules(node, path41, refuse) {
  const schema = {};
  const types = node[INT_OR_STRING] ? ["integer", "string"] : TYPES.filter((type) => type === node.type);
  if (node.nullable) schema["x-nullable"] = true;
  if (types.length > 0 && node.nullable) types.push("null");
  if (types.length > 0) schema.type = types.length > 1 ? types : types[0];
  for (const key of NUMERIC.filter((each) => node[each] !== void 0)) {
    if (typeof node[key] !== "number") refuse([...path41, key], `${key} must be a number. Change its value.`);
    const exclusive = `exclusive${key.replace("m", "M")}`;
    schema[node[exclusive] === true ? exclusive : key] = node[key];
  }
  for (const key of ["enum", "required"]) if (asList(node[key]).length > 0) schema[key] = node[key];
  if (node.default !== void 0) schema.default = node.default;
  if (typeof node.pattern === "string") {
    try {
      re2(node.pattern);
    } catch (error) {
      refuse([...path41, "pattern"], `the pattern is not valid (${messageOf(error)}). Write it in RE2 syntax.`);
    }
    schema.pattern = node.pattern;
  }
  return schema;
}
function keepsNull(schema, path41) {
  let node = schema;
  for (const step of path41) {
    const child = typeof step === "number" ? node.items : asObject(node.properties)[step] ?? node.additionalProperties;
    if (!isObject(child)) return true;
    node = child;
  }
  return node["x-nullable"] === true;
}

// src/policies/constraint.ts
var enforcementPoints = listOfType(record({ name: text }, ["name"]));
var CONSTRAINT = record(
  {
    apiVersion: oneOf("constraints.gatekeeper.sh/v1beta1", "constraints.gatekeeper.sh/v1alpha1"),
    kind: text,
    metadata: openRecord({ name: text }, ["name"]),
    spec: record({
      enforcementAction: oneOf(...ACTIONS, "scoped"),
      scopedEnforcementActions: listOfType(
        record({ action: oneOf(...ACTIONS), enforcementPoints }, ["action", "enforcementPoints"])
      ),
      match: MATCH,
      parameters: {}
    }),
    status: {}
  },
  ["metadata"]
);
function readConstraint(resource, template, cache) {
  const { object, origin } = resource;
  const tidy = withoutNulls(object, (path41) => path41.length > 2 && path41[1] === "parameters");
  const { spec: spec2 = {} } = conform(resource, CONSTRAINT, tidy, cache);
  const name2 = nameOf(object);
  if (name2.length > 63 || !name2.split(".").every((label2) => /^[a-z\d]([-a-z\d]*[a-z\d])?$/.test(label2))) {
    throw refusal(
      resource,
      ["metadata", "name"],
      "this is not a valid name. Use up to 63 lower-case letters, digits, - and dots."
    );
  }
  const match = spec2.match ?? {};
  checkMatch(resource, match);
  const parameters = object.spec ? parametersOf(resource, spec2.parameters, template, cache) : void 0;
  return {
    kind: object.kind,
    name: name2,
    template,
    ...enforcementOf(resource, spec2),
    match,
    parameters,
    object: parameters === void 0 ? tidy : { ...tidy, spec: { ...asObject(tidy.spec), parameters } },
    origin
  };
}
function parametersOf(resource, given, { parameterSchema }, cache) {
  if (parameterSchema) {
    const parameters = given === void 0 ? void 0 : withoutNulls(given, (path41) => keepsNull(parameterSchema, path41));
    const schema = openRecord({ parameters: parameterSchema });
    return conform(resource, schema, { parameters }, cache, ["spec"]).parameters;
  }
  if (given === void 0) return void 0;
  const message = "its template declares no parameters. Remove them, or describe them in the template's openAPIV3Schema.";
  throw refusal(resource, ["spec", "parameters"], message);
}
function enforcementOf(resource, spec2) {
  const { enforcementAction = "deny", scopedEnforcementActions: scoped = [] } = spec2;
  if (enforcementAction !== "scoped") return { action: enforcementAction, reachesGator: true };
  if (scoped.length === 0) {
    throw refusal(
      resource,
      ["spec", "enforcementAction"],
      "a scoped action needs scopedEnforcementActions. List at least one."
    );
  }
  const actionAt = (...points) => strictest(
    scoped.filter((each) => each.enforcementPoints.some(({ name: name2 }) => points.includes(name2))).map((each) => each.action)
  );
  const gator = actionAt("gator.gatekeeper.sh", "*");
  return {
    action: gator ?? actionAt("validation.gatekeeper.sh", "vap.k8s.io") ?? "dryrun",
    reachesGator: gator !== void 0
  };
}

// src/policies/copies.ts
init_collections();
init_field_path();
init_problem();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";
var isExample = ({ resource }) => /(^|\/)(samples?|examples?|demos?|e2e|tests?|testdata|fixtures?)\//i.test(resource.origin.file);
function likeliest(all) {
  const tiers = [
    ({ delivery }) => delivery,
    (each) => !each.isSample && !isExample(each),
    (each) => !isExample(each),
    (each) => !each.isSample
  ];
  return tiers.map((tier) => all.filter(tier)).find(({ length }) => length > 0) ?? all;
}
var leniency = ({ resource }) => ["warn", "dryrun"].indexOf(valueAt(resource.object, ["spec", "enforcementAction"]));
var where = ({ target: target2, origin }) => target2 ? `${origin.file} as rendered by ${target2}` : origin.file;
function withoutCopies(copies2, onClash) {
  const groups = groupBy(copies2, ({ resource: { object } }) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`);
  return [...groups.values()].map((all) => {
    const kept = likeliest(all);
    if (kept.every((each) => each.isSample && !each.delivery))
      return (sortBy(kept, ({ resource }) => [resource.origin.file.split("/").length])[0] ?? all[0]).resource;
    const byCluster = [...groupBy(kept, ({ delivery }) => delivery?.cluster).values()];
    for (const [{ resource: first }, ...others] of byCluster) {
      for (const { resource: other } of others.filter(
        ({ resource }) => !isDeepStrictEqual2(resource.object.spec, first.object.spec)
      )) {
        const message = `${other.object.kind} ${nameOf(other.object)} in ${where(other)} differs from the one in ${where(first)}, and a cluster can hold only one. Rename one, or give each cluster its own policies under environments in .gatelint.yaml.`;
        onClash(other, {
          ...problemAt(other.origin, ["metadata", "name"], message),
          cause: `clash ${other.object.kind} ${nameOf(other.object)}`
        });
      }
    }
    return (sortBy(
      byCluster.map(([first]) => first),
      (each) => [leniency(each)]
    )[0] ?? all[0]).resource;
  });
}

// src/policies/expansion.ts
init_report();
init_resource();
var generatedGVK = record({ group: text, version: text, kind: text }, ["version", "kind"]);
var spec = record(
  { applyTo: APPLY_TO, templateSource: text, generatedGVK, enforcementAction: oneOf(...ACTIONS, "") },
  ["applyTo", "templateSource", "generatedGVK"]
);
var EXPANSION = openRecord({ metadata: openRecord({ name: text }, ["name"]), spec }, ["metadata", "spec"]);
function readExpansion(resource, cache) {
  const { applyTo, templateSource, generatedGVK: generatedGVK2, enforcementAction } = conform(
    resource,
    EXPANSION,
    withoutNulls(resource.object),
    cache
  ).spec;
  return {
    name: nameOf(resource.object),
    applyTo,
    source: templateSource.split("."),
    generated: { apiVersion: apiVersionOf(generatedGVK2.group ?? "", generatedGVK2.version), kind: generatedGVK2.kind },
    action: enforcementAction || void 0,
    origin: resource.origin
  };
}

// src/policies/find.ts
init_problems();
init_collections();
init_problem();

// src/sources/query.ts
init_collections();
init_resource();
var isOpen = (text3) => text3 === void 0 || text3.includes("$");
var fits = ({ namespace: namespace2, name: name2, isRenamed }, query) => (query.namespace === void 0 || isOpen(namespace2) || query.namespace === namespace2 || namespace2 === "" && query.orUnplaced === true) && (query.name === void 0 || isOpen(name2) || (isRenamed ? query.name.includes(name2) : query.name === name2));
var headersFitting = (source, query) => source.headers(query).filter((header) => fits(header, query));
var mayHave = (source, query) => headersFitting(source, query).length > 0;
var declares = (source, query) => headersFitting(source, query).some(({ guess }) => !guess);
function answers({ object, namespace: fallback }, query) {
  const { kinds, apiVersion, mentions: mentions2 = [], namespace: namespace2, name: name2 } = query;
  const own = namespaceOf(object) ?? fallback;
  return (kinds?.includes(object.kind) ?? true) && (apiVersion?.test(object.apiVersion) ?? true) && (name2 === void 0 || name2 === nameOf(object)) && (namespace2 === void 0 || (own === void 0 ? query.orUnplaced === true : own === namespace2)) && (mentions2.length === 0 || hasWords(JSON.stringify(object), query));
}
var headersOfResource = (resource, query) => answers(resource, { ...query, namespace: void 0, name: void 0 }) ? [
  {
    file: resource.origin.file,
    kind: resource.object.kind,
    namespace: namespaceOf(resource.object) ?? "",
    name: nameOf(resource.object)
  }
] : [];
var hasWords = (text3, { mentions: mentions2 = [] }) => mentions2.every((words) => words.some((word) => text3.includes(word)));
var wordless = /* @__PURE__ */ new WeakMap();
var withoutWords = (query) => remember(wordless, query, () => ({ ...query, mentions: void 0 }));
function beforeAdding(query, added) {
  if (!query.mentions?.length) return query;
  const text3 = added();
  const left = query.mentions.filter((words) => !words.some((word) => text3.includes(word)));
  return left.length === query.mentions.length ? query : { ...query, mentions: left };
}
var movedTo = (header, namespace2) => ({
  ...header,
  namespace: namespace2,
  ...header.kind === "Namespace" && { name: namespace2, isRenamed: false }
});
var placedIn = (header, namespace2) => namespace2 && header.namespace === "" ? { ...header, namespace: namespace2 } : header;
var typeKeys = /* @__PURE__ */ new WeakMap();
var typeKeyOf = (query) => remember(typeKeys, query, () => JSON.stringify([query.kinds, query.apiVersion?.source, query.mentions]));
var keyOf = (query) => JSON.stringify([typeKeyOf(query), query.namespace, query.orUnplaced, query.name]);

// src/policies/find.ts
init_failures();
var POLICY_QUERIES = [
  // A slip in the group is found too, so that it can be reported.
  {
    apiVersion: /(?<!admission\.|metadata\.)gatekeeper\.sh|(?<![\w.$])(?:constraint|template|mutation|expansion)s?\.gat/
  },
  { apiVersion: /kyverno\.io/ },
  { kinds: ["ValidatingAdmissionPolicy", "ValidatingAdmissionPolicyBinding", "MutatingAdmissionPolicy"] },
  { kinds: ["ValidatingWebhookConfiguration", "MutatingWebhookConfiguration"], mentions: [[".gatekeeper.sh"]] },
  { kinds: ["ConfigMap"], mentions: [["openpolicyagent.org/policy"]] }
];
var POLICY_WORDS = ["gatekeeper.sh", ".gat", "kyverno.io", "atingAdmissionPolicy", "openpolicyagent.org"];
var declaresPolicies = (source) => POLICY_QUERIES.some((each) => declares(source, each));
function findPolicies(view) {
  const objects = view.policyObjects();
  const found = POLICY_QUERIES.map((query) => objects.find(query));
  const bySource = groupBy(
    found.flatMap(({ misses }) => misses),
    ({ source }) => source
  );
  const result = { matches: found.flatMap(({ matches: matches3 }) => matches3), problems: [], doubts: [] };
  for (const [source, misses] of bySource) {
    const [{ problems, isDeclared }] = sortBy(misses, (each) => [Number(!each.isDeclared)]);
    if (isDeclared) result.problems.push(...problems);
    else if (source.isUnfetched || view.repository.isExcluded(source.file)) continue;
    else if (!problems.some(isUnanswered)) result.doubts.push(...problems.filter(isError));
    else
      result.problems.push(
        ...problems.map((each) => explainedBy(each, "This may hold policies, which were not enforced."))
      );
  }
  return { ...result, matches: uniqueBy(result.matches, ({ resource }) => resource) };
}

// src/policies/foreign.ts
init_collections();
init_problem();
init_resource();
var isNative = (kind) => (object) => isKind(object, "admissionregistration.k8s.io", kind);
var ENGINES = [
  {
    name: "Kyverno policies",
    isIts: (object) => /(^|\.)kyverno\.io$/.test(groupOf(object)) && object.kind.endsWith("Policy"),
    advice: "refuse more than gatelint does. Check them with another tool"
  },
  {
    name: "ValidatingAdmissionPolicies",
    isIts: isNative("ValidatingAdmissionPolicy"),
    advice: "refuse more than gatelint does. Enforce them with --also validating-admission-policies, or the input or key also"
  },
  {
    name: "MutatingAdmissionPolicies",
    isIts: isNative("MutatingAdmissionPolicy"),
    advice: "judge other objects than gatelint does. Check what they change in the cluster"
  }
];
function foreignPolicies(resources2) {
  return ENGINES.flatMap(({ name: name2, isIts, advice }) => {
    const [first, ...others] = uniqueBy(
      resources2.filter(({ object }) => isIts(object)),
      ({ object }) => identityOf(refOf(object))
    );
    const message = `${name2} are not evaluated (${others.length + 1} found), so the cluster may ${advice}; to drop this warning, narrow policies.`;
    return first ? [asWarning(problemAt(first.origin, ["kind"], message))] : [];
  });
}

// src/policies/mutator.ts
init_json();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
init_wording();

// src/policies/location.ts
var WORD = String.raw`[\w-]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
var STEP = new RegExp(String.raw`\s*(${WORD})\s*(?:\[\s*(${WORD})\s*:\s*(\*|${WORD})\s*\]\s*)?(?:\.(?!$)|$)`, "gy");
var unquoted = (word) => /^["']/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
var keyValue = (word) => /^\d+$/.test(word) ? Number(word) : unquoted(word);
function parseLocation(text3) {
  const matches3 = [...text3.matchAll(STEP)];
  if (matches3.length === 0 || matches3.map(([whole]) => whole).join("") !== text3) return void 0;
  return matches3.flatMap(([, field = "", key, value = ""]) => {
    const item = key && {
      key: unquoted(key),
      value: value === "*" ? void 0 : keyValue(value)
    };
    return [{ field: unquoted(field) }, ...item ? [item] : []];
  });
}

// src/policies/mutator.ts
var pathTests = listOfType(
  record({ subPath: text, condition: oneOf("MustExist", "MustNotExist") }, ["subPath", "condition"])
);
var assign = record({
  value: {},
  fromMetadata: record({ field: oneOf("name", "namespace") }, ["field"]),
  externalData: {}
});
function schemaOf(parameters, needsApplyTo = true) {
  const spec2 = record({ applyTo: APPLY_TO, match: MATCH, location: text, parameters }, [
    "location",
    "parameters",
    ...needsApplyTo ? ["applyTo"] : []
  ]);
  return openRecord({ spec: spec2 }, ["spec"]);
}
var SCHEMAS = {
  Assign: schemaOf(record({ assign, pathTests }, ["assign"])),
  AssignMetadata: schemaOf(record({ assign }, ["assign"]), false),
  AssignImage: schemaOf(record({ assignDomain: text, assignPath: text, assignTag: text, pathTests })),
  ModifySet: schemaOf(
    record(
      { operation: oneOf("merge", "prune"), values: record({ fromList: { type: "array" } }, ["fromList"]), pathTests },
      ["values"]
    )
  )
};
function readMutator(resource, cache) {
  if (!Object.hasOwn(SCHEMAS, resource.object.kind))
    throw refusal(resource, ["kind"], `Gatekeeper has no such mutator. Use ${listOf(Object.keys(SCHEMAS), "or")}.`);
  const kind = resource.object.kind;
  const { spec: spec2 } = conform(
    resource,
    SCHEMAS[kind],
    withoutNulls(resource.object, (path41) => path41.includes("value")),
    cache
  );
  const { applyTo, match = {}, parameters } = spec2;
  checkMatch(resource, match);
  const parse5 = (location2, path41) => {
    const steps = parseLocation(location2);
    if (!steps)
      throw refusal(resource, path41, `"${location2}" is not a path. Write it like spec.containers[name: *].image.`);
    return steps;
  };
  const location = parse5(spec2.location, ["spec", "location"]);
  const mustExist = new Map(kind === "AssignMetadata" ? [[location.length - 1, false]] : []);
  parameters.pathTests?.forEach(({ subPath, condition }, index) => {
    const path41 = ["spec", "parameters", "pathTests", index, "subPath"];
    const steps = parse5(subPath, path41);
    if (!isDeepStrictEqual3(steps, location.slice(0, steps.length)))
      throw refusal(resource, path41, "a subPath must be a start of the location. Change one of them.");
    mustExist.set(steps.length - 1, condition === "MustExist");
  });
  const valueKey = Object.keys(parameters).find((key) => /^(assign|values)/.test(key)) ?? "assign";
  const valuePath = ["spec", "parameters", valueKey, "value"];
  const mutator = {
    kind,
    name: nameOf(resource.object),
    applyTo,
    match,
    location,
    mustExist,
    parameters,
    valuePath,
    origin: resource.origin
  };
  const [ofValue, ofLocation] = [objectionToValue(mutator), objectionToLocation(mutator)];
  if (ofValue) throw refusal(resource, valuePath, ofValue);
  if (ofLocation) throw refusal(resource, ["spec", "location"], ofLocation);
  return mutator;
}
function objectionToValue({ kind, parameters }) {
  const { assign: assign2, assignDomain, assignPath, assignTag } = parameters;
  const { value, fromMetadata, externalData } = asObject(assign2);
  if (externalData) return void 0;
  if (assign2 && value === void 0 === (fromMetadata === void 0))
    return "assign needs either value or fromMetadata. Give one.";
  if (kind === "AssignMetadata" && value !== void 0 && typeof value !== "string")
    return "a label or annotation must be a string. Put it in quotes.";
  const hasImagePart = (assignDomain ?? assignPath ?? assignTag) !== void 0;
  if (kind === "AssignImage" && (!hasImagePart || typeof assignTag === "string" && !/^[:@]/.test(assignTag)))
    return "it needs assignDomain, assignPath, or an assignTag that starts with : or @. Give one.";
  return void 0;
}
function objectionToLocation({ kind, location, parameters }) {
  const fields = location.map((step) => "field" in step ? step.field : void 0);
  const [root, section3 = "", key] = fields;
  if (kind === "AssignMetadata") {
    const isAllowed = root === "metadata" && /^(labels|annotations)$/.test(section3) && key && fields.length === 3;
    return isAllowed ? void 0 : "it can set only a label or an annotation. Use metadata.labels.KEY or metadata.annotations.KEY.";
  }
  if (root === "metadata") return "it cannot change metadata. Use AssignMetadata.";
  const [parent, last] = [location.at(-2), location.at(-1)];
  if (parent && "key" in parent && parent.key === fields.at(-1))
    return "it would change the key by which it finds the item. Set another field.";
  if (!last || !("key" in last)) return void 0;
  const assigned = asObject(asObject(parameters.assign).value);
  return kind === "Assign" && last.value !== void 0 && assigned[last.key] === last.value ? void 0 : "only Assign may end at a list item, and its value must have that item's key. End at a field.";
}

// src/kubernetes/decoding.ts
init_json();

// src/model/way.ts
init_field_path();
init_json();
function derive(from, object, author, moves = []) {
  const trace = (path41) => {
    const [to, source] = moves.find(([start2]) => startsWith(path41, start2)) ?? [[], []];
    const rest = path41.slice(to.length);
    const earlier = valueAt(from.object, source);
    const kept = pathIn(earlier, valueAt(object, to), rest);
    const lacking = rest.slice(kept.length);
    const isMadeUp = lacking.length > 0 && valueAt(object, path41.slice(0, to.length + kept.length + 1)) !== void 0;
    if (!isMadeUp) return { path: [...source, ...kept, ...lacking] };
    return { path: [...source, ...kept], filled: { ...author, path: lacking } };
  };
  return { object, last: { from, by: author.by, trace } };
}
function edited(from, author, edit) {
  const object = copyOf(from.object);
  edit(object);
  return derive(from, object, author);
}
var withSpec = (from, author, fields) => derive(from, { ...from.object, spec: { ...asObject(from.object.spec), ...fields } }, author);
function traceField(way, path41) {
  if (!way.last) return { path: path41 };
  const own = way.last.trace(path41);
  const earlier = traceField(way.last.from, own.path);
  if (own.place) return { path: earlier.path, place: own.place, isExternal: own.isExternal };
  const filled2 = own.filled && { ...own.filled, path: [...earlier.filled?.path ?? [], ...own.filled.path] };
  return { ...earlier, filled: filled2 ?? earlier.filled };
}

// src/kubernetes/custom-resource.ts
init_collections();
init_field_path();
init_json();

// src/kubernetes/go-types.ts
init_collections();
init_json();

// src/kubernetes/defaults/index.ts
init_json();

// src/kubernetes/service.ts
init_json();

// src/kubernetes/stand-ins.ts
init_collections();
init_resource();
var RANDOM_SUFFIX = "x7k2p";
var TEMPLATE_HASH = "5d4f8c7b96";
var CREATION_TIME = "2025-01-01T00:00:00Z";
var SCHEDULED_MINUTE = Date.parse(CREATION_TIME) / 6e4;
var NODE_NAME = "node";
var uids = new BoundedMap(100);
function uidOf(object) {
  const identity = identityOf(refOf(object));
  return remember(
    uids,
    identity,
    () => digestOf(identity).replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "$1-$2-4$3-8$4-$5")
  );
}
var numberFrom = (uid, limit) => parseInt(uid.slice(0, 8), 16) % limit;
var generatedName = (prefix) => prefix.slice(0, 63 - RANDOM_SUFFIX.length) + RANDOM_SUFFIX;

// src/kubernetes/service.ts
var [FIRST_NODE_PORT, NODE_PORTS] = [3e4, 2768];
var hasNodePorts = ({ type }) => type === "NodePort" || type === "LoadBalancer";
var isExternallyAccessible = (spec2) => hasNodePorts(spec2) || spec2.type === "ClusterIP" && sizeOf(spec2.externalIPs) > 0;
var hasHealthCheckPort = (spec2) => spec2.type === "LoadBalancer" && spec2.externalTrafficPolicy === "Local";
function allocate(spec2, uid) {
  if (spec2.type === "ExternalName") return;
  const hasNoEndpoints = spec2.clusterIP === "None" && !spec2.selector;
  spec2.ipFamilyPolicy ??= hasNoEndpoints ? "RequireDualStack" : "SingleStack";
  const [family2 = asText(spec2.clusterIP)?.includes(":") ? "IPv6" : "IPv4"] = asTexts(spec2.ipFamilies);
  const hasBoth = hasNoEndpoints && spec2.ipFamilyPolicy !== "SingleStack";
  if (sizeOf(spec2.ipFamilies) < 2) spec2.ipFamilies = hasBoth ? [family2, family2 === "IPv4" ? "IPv6" : "IPv4"] : [family2];
  const host = numberFrom(uid, 250 * 250);
  spec2.clusterIP ??= asList(spec2.clusterIPs)[0] ?? (family2 === "IPv6" ? `fd00::${host.toString(16)}` : `10.96.${1 + Math.floor(host / 250)}.${1 + host % 250}`);
  spec2.clusterIPs ??= [spec2.clusterIP];
  const nodePortFor = (port2) => FIRST_NODE_PORT + (numberFrom(uid, NODE_PORTS) + (Number(port2) || 0)) % NODE_PORTS;
  const ports = hasNodePorts(spec2) && spec2.allocateLoadBalancerNodePorts !== false ? asObjects(spec2.ports) : [];
  for (const each of ports)
    each.nodePort ??= ports.find(({ port: port2, nodePort }) => port2 === each.port && nodePort)?.nodePort ?? nodePortFor(each.port);
  if (hasHealthCheckPort(spec2)) spec2.healthCheckNodePort ??= nodePortFor(0);
}
function release2(spec2) {
  const drop = (...keys) => keys.forEach((key) => delete spec2[key]);
  if (spec2.type === "ExternalName")
    drop("clusterIP", "clusterIPs", "ipFamilies", "ipFamilyPolicy", "internalTrafficPolicy");
  if (spec2.type !== "LoadBalancer") drop("allocateLoadBalancerNodePorts", "loadBalancerClass");
  if (!hasHealthCheckPort(spec2)) drop("healthCheckNodePort");
  if (!isExternallyAccessible(spec2)) drop("externalTrafficPolicy");
  if (!hasNodePorts(spec2)) for (const port2 of asObjects(spec2.ports)) delete port2.nodePort;
}

// src/kubernetes/defaults/pods.ts
init_json();

// src/kubernetes/pod.ts
init_json();

// src/kubernetes/quantity.ts
init_collections();
var NANO = 1000000000n;
var MILLI = NANO / 1000n;
var LARGEST = (2n ** 63n - 1n) * NANO;
var BINARY = "KMGTPE";
var DECIMAL = ["n", "u", "m", "", "k", "M", "G", "T", "P", "E"];
var SYNTAX = /^([-+]?)(\d*)(?:\.(\d*))?(?:([KMGTPE])i|[eE]([-+]?\d{1,3})|([numkMGTPE]?))$/;
var roundedUp = (amount, unit) => (amount + (amount < 0n ? 1n - unit : unit - 1n)) / unit;
function parseQuantity(text3) {
  const [matched, sign2, written = "", fraction = "", binary, exponent, suffix = ""] = SYNTAX.exec(text3) ?? [];
  if (!matched) return void 0;
  const whole = written.replace(/^0+/, "") || "0";
  const [digits, power] = [whole + fraction, binary ? BINARY.indexOf(binary) + 1 : 0];
  const scale = Number(exponent ?? DECIMAL.indexOf(suffix) * 3 - 9) - fraction.length;
  const [amount, unit] = [BigInt(digits) * 1024n ** BigInt(power), 10n ** BigInt(Math.abs(scale + 9))];
  const exact2 = scale + 9 >= 0 ? amount * unit : roundedUp(amount, unit);
  const nanos = binary && exact2 > LARGEST ? LARGEST : exact2;
  const decimal = exponent === void 0 ? "decimal" : "exponent";
  return {
    nanos: sign2 === "-" ? -nanos : nanos,
    format: binary ? "binary" : decimal,
    isInteger: scale >= 0 && exact2 <= LARGEST,
    keepsText: binary ? !fraction && whole.length + 3 * power <= 14 && Number(whole) % 8 !== 0 : digits.length <= 18 && scale >= -9 && scale % 3 === 0 && !/^0|000$/.test(digits)
  };
}
function formatQuantity({ nanos, format: format2 }) {
  if (nanos === 0n) return "0";
  const isBinary = format2 === "binary" && nanos % NANO === 0n && (nanos < 0n ? -nanos : nanos) >= 1024n * NANO;
  const base = isBinary ? 1024n : 1000n;
  let [amount, steps] = [isBinary ? nanos / NANO : nanos, 0];
  for (; amount % base === 0n; steps++) amount /= base;
  if (isBinary) return `${amount}${steps === 0 ? "" : `${BINARY[steps - 1]}i`}`;
  return `${amount}${format2 === "exponent" && steps !== 3 ? `e${steps * 3 - 9}` : DECIMAL[steps] ?? ""}`;
}
var texts2 = new BoundedMap(1e3);
function read2(value) {
  if (typeof value !== "string" && typeof value !== "number") return {};
  return remember(texts2, value, () => {
    const text3 = String(value).trim();
    const quantity2 = text3 ? parseQuantity(text3) : void 0;
    if (!quantity2) return {};
    const spell = (nanos) => quantity2.keepsText && nanos === quantity2.nanos ? text3 : formatQuantity({ ...quantity2, nanos });
    return { quantity: quantity2, plain: spell(quantity2.nanos), resource: spell(roundedUp(quantity2.nanos, MILLI) * MILLI) };
  });
}
var quantityOf = (value) => read2(value).quantity;
var canonicalQuantity = (value, isResource) => read2(value)[isResource ? "resource" : "plain"];

// src/kubernetes/pod.ts
var containersOf = (spec2) => [
  ...asObjects(spec2.containers),
  ...asObjects(spec2.initContainers)
];
var amountsOf = (holder, bound) => asObject(asObject(holder.resources)[bound]);
function sumOf(containers, bound) {
  const total = /* @__PURE__ */ new Map();
  for (const [name2, value] of containers.flatMap((each) => Object.entries(amountsOf(each, bound)))) {
    const [sum2, amount] = [total.get(name2), quantityOf(value)];
    if (amount) total.set(name2, sum2?.nanos ? { ...sum2, nanos: sum2.nanos + amount.nanos } : amount);
  }
  return total;
}
function totalOf(spec2, bound) {
  const init = asObjects(spec2.initContainers);
  const sidecarsIn = (containers) => containers.filter(({ restartPolicy }) => restartPolicy === "Always");
  const most = sumOf([...asObjects(spec2.containers), ...sidecarsIn(init)], bound);
  for (const [index, each] of init.entries()) {
    for (const [name2, amount] of sumOf([each, ...sidecarsIn(init.slice(0, index))], bound))
      if (!most.has(name2) || amount.nanos > (most.get(name2)?.nanos ?? 0n)) most.set(name2, amount);
  }
  return Object.fromEntries([...most].map(([name2, amount]) => [name2, formatQuantity(amount)]));
}
function qosClassOf(spec2) {
  const holders = spec2.resources ? [spec2] : containersOf(spec2);
  const amounts = (bound, name2) => holders.map((each) => quantityOf(amountsOf(each, bound)[name2])?.nanos ?? 0n);
  const total = (list2) => list2.reduce((sum2, each) => sum2 + each, 0n);
  const resources2 = ["cpu", "memory"].map((name2) => ({
    requests: amounts("requests", name2),
    limits: amounts("limits", name2)
  }));
  if (resources2.every(({ requests, limits }) => total(requests) + total(limits) === 0n)) return "BestEffort";
  const isGuaranteed = resources2.every(
    ({ requests, limits }) => !limits.includes(0n) && total(requests) === total(limits)
  );
  return isGuaranteed ? "Guaranteed" : "Burstable";
}

// src/kubernetes/defaults/setter.ts
init_json();
function fill(target2, defaults) {
  for (const key in defaults) if (defaults[key] !== void 0) target2[key] ??= copyOf(defaults[key]);
}
var plain2 = (defaults) => (value) => fill(value, defaults);
function dropAnnotations(object, keys) {
  const metadata = asObject(object.metadata);
  const annotations = asObject(metadata.annotations);
  const dropped = Object.keys(annotations).filter((key) => keys.test(key));
  for (const key of dropped) delete annotations[key];
  if (dropped.length > 0 && sizeOf(annotations) === 0) delete metadata.annotations;
}

// src/kubernetes/defaults/pods.ts
var HOST = String.raw`(?:[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*|\[[a-fA-F\d:]+\])(?::\d+)?`;
var COMPONENT = String.raw`[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*`;
var LATEST = new RegExp(
  String.raw`^(?![a-f\d]{64}$)(?:${HOST}/)?${COMPONENT}(?:/${COMPONENT})*(?::latest(?:@sha256:[a-f\d]{64})?)?$`
);
function pullPolicyOf(image) {
  const reference = asText(image) ?? "";
  return reference.length < 400 && LATEST.test(reference) ? "Always" : "IfNotPresent";
}
function container(value) {
  value.imagePullPolicy ??= pullPolicyOf(value.image);
  value.terminationMessagePath ??= "/dev/termination-log";
  value.terminationMessagePolicy ??= "File";
}
function requestsFromLimits(resources2) {
  if (sizeOf(resources2.limits) > 0)
    resources2.requests = { ...asObject(resources2.limits), ...asObject(resources2.requests) };
}
var pick = (amounts, names) => Object.fromEntries(Object.entries(amounts).filter(([name2]) => names.test(name2)));
function podResources(spec2, resources2) {
  const requests = asObject(resources2.requests);
  if (sizeOf(resources2.limits) + sizeOf(requests) === 0) return;
  const hugePages = Object.entries(pick(totalOf(spec2, "limits"), /^hugepages-/)).filter(
    ([name2]) => !(name2 in requests)
  );
  const limits = { ...Object.fromEntries(hugePages), ...asObject(resources2.limits) };
  if (sizeOf(limits) === 0) return;
  resources2.limits = limits;
  const implied = {
    ...pick(limits, /^(cpu$|memory$|hugepages-)/),
    ...pick(totalOf(spec2, "requests"), /^(cpu|memory)$/)
  };
  if (sizeOf(implied) > 0) resources2.requests = { ...implied, ...requests };
}
var podTemplate = (value) => dropAnnotations(value, /^pod\.(alpha|beta)\.kubernetes\.io\/init-container(s|-statuses)$/);
function pod(value) {
  const spec2 = ensureObject(value, "spec");
  podTemplate(value);
  for (const each of containersOf(spec2)) {
    requestsFromLimits(asObject(each.resources));
    for (const port2 of spec2.hostNetwork ? asObjects(each.ports) : [])
      fill(port2, { hostPort: port2.containerPort || void 0 });
  }
  if (isObject(spec2.resources)) podResources(spec2, spec2.resources);
  spec2.enableServiceLinks ??= true;
  if (Number(spec2.terminationGracePeriodSeconds) < 0) spec2.terminationGracePeriodSeconds = 1;
}
function podSpec(spec2) {
  fill(spec2, {
    dnsPolicy: "ClusterFirst",
    restartPolicy: "Always",
    securityContext: {},
    terminationGracePeriodSeconds: 30,
    schedulerName: "default-scheduler"
  });
  const account = spec2.serviceAccountName ?? spec2.serviceAccount;
  if (account !== void 0) spec2.serviceAccountName = spec2.serviceAccount = account;
}
function volume(value) {
  if (sizeOf(value) === 1) value.emptyDir = {};
  if (isObject(value.image)) value.image.pullPolicy ??= pullPolicyOf(value.image.reference);
}
var readable = plain2({ defaultMode: 420 });
var rbd = plain2({ pool: "rbd", user: "admin", keyring: "/etc/ceph/keyring" });
var iscsi = plain2({ iscsiInterface: "default" });
var scaleIo = plain2({ storageMode: "ThinProvisioned", fsType: "xfs" });
var POD_DEFAULTS = {
  "core/v1.Pod": pod,
  "core/v1.PodTemplateSpec": podTemplate,
  "core/v1.PodSpec": podSpec,
  "core/v1.Container": container,
  "core/v1.EphemeralContainer": container,
  "core/v1.ContainerPort": plain2({ protocol: "TCP" }),
  "core/v1.Probe": plain2({ timeoutSeconds: 1, periodSeconds: 10, successThreshold: 1, failureThreshold: 3 }),
  "core/v1.HTTPGetAction": plain2({ path: "/", scheme: "HTTP" }),
  "core/v1.GRPCAction": plain2({ service: "" }),
  "core/v1.ObjectFieldSelector": plain2({ apiVersion: "v1" }),
  "core/v1.FileKeySelector": plain2({ optional: false }),
  "core/v1.Volume": volume,
  "core/v1.SecretVolumeSource": readable,
  "core/v1.ConfigMapVolumeSource": readable,
  "core/v1.DownwardAPIVolumeSource": readable,
  "core/v1.ProjectedVolumeSource": readable,
  "core/v1.ServiceAccountTokenProjection": plain2({ expirationSeconds: 3600 }),
  "core/v1.HostPathVolumeSource": plain2({ type: "" }),
  "core/v1.AzureDiskVolumeSource": plain2({ cachingMode: "ReadWrite", fsType: "ext4", readOnly: false, kind: "Shared" }),
  "core/v1.RBDVolumeSource": rbd,
  "core/v1.RBDPersistentVolumeSource": rbd,
  "core/v1.ISCSIVolumeSource": iscsi,
  "core/v1.ISCSIPersistentVolumeSource": iscsi,
  "core/v1.ScaleIOVolumeSource": scaleIo,
  "core/v1.ScaleIOPersistentVolumeSource": scaleIo
};

// src/kubernetes/defaults/workloads.ts
init_field_path();
init_json();
var TEMPLATE_GENERATION = "deprecated.daemonset.template.generation";
function rolling(strategy, defaults) {
  if ((strategy.type ??= "RollingUpdate") === "RollingUpdate") fill(ensureObject(strategy, "rollingUpdate"), defaults);
  else for (const key in defaults) asObject(strategy.rollingUpdate)[key] ??= 0;
}
function statefulSetSpec(spec2) {
  fill(spec2, { podManagementPolicy: "OrderedReady", replicas: 1, revisionHistoryLimit: 10 });
  const strategy = ensureObject(spec2, "updateStrategy");
  if (!strategy.type || strategy.rollingUpdate) rolling(strategy, { partition: 0 });
  fill(ensureObject(spec2, "persistentVolumeClaimRetentionPolicy"), { whenDeleted: "Retain", whenScaled: "Retain" });
  for (const claim2 of asObjects(spec2.volumeClaimTemplates))
    Object.assign(claim2, { apiVersion: "v1", kind: "PersistentVolumeClaim" });
}
var templateLabelsOf = (workload) => valueAt(workload, ["spec", "template", "metadata", "labels"]);
function replicationController(value) {
  const labels = templateLabelsOf(value);
  fill(ensureObject(value, "spec"), { replicas: 1, selector: labels });
  fill(ensureObject(value, "metadata"), { labels });
}
function job(value) {
  const spec2 = ensureObject(value, "spec");
  fill(spec2, {
    completions: spec2.parallelism === void 0 ? 1 : void 0,
    parallelism: 1,
    backoffLimit: spec2.backoffLimitPerIndex === void 0 ? 6 : 2 ** 31 - 1,
    completionMode: "NonIndexed",
    suspend: false,
    podReplacementPolicy: spec2.podFailurePolicy ? "Failed" : "TerminatingOrFailed",
    manualSelector: false
  });
  fill(ensureObject(value, "metadata"), { labels: templateLabelsOf(value) });
}
var PERCENT = { type: "Percent", value: 100, periodSeconds: 15 };
var CPU_METRIC = {
  type: "Resource",
  resource: { name: "cpu", target: { type: "Utilization", averageUtilization: 80 } }
};
function autoscalerSpec(spec2) {
  spec2.minReplicas ??= 1;
  if (sizeOf(spec2.metrics) === 0) spec2.metrics = [copyOf(CPU_METRIC)];
  if (!isObject(spec2.behavior)) return;
  const policies = [{ type: "Pods", value: 4, periodSeconds: 15 }, PERCENT];
  fill(ensureObject(spec2.behavior, "scaleUp"), { stabilizationWindowSeconds: 0, selectPolicy: "Max", policies });
  fill(ensureObject(spec2.behavior, "scaleDown"), { selectPolicy: "Max", policies: [PERCENT] });
}
function olderAutoscaler(value) {
  const hasMetrics = valueAt(value, ["metadata", "annotations", "autoscaling.alpha.kubernetes.io/metrics"]);
  fill(ensureObject(value, "spec"), { minReplicas: 1, targetCPUUtilizationPercentage: hasMetrics ? void 0 : 80 });
  dropAnnotations(value, /^autoscaling\.alpha\.kubernetes\.io\/(conditions|current-metrics)$/);
}
var WORKLOAD_DEFAULTS = {
  "apps/v1.DeploymentSpec": plain2({ replicas: 1, revisionHistoryLimit: 10, progressDeadlineSeconds: 600 }),
  "apps/v1.DeploymentStrategy": (strategy) => rolling(strategy, { maxUnavailable: "25%", maxSurge: "25%" }),
  "apps/v1.DaemonSet": ({ metadata }) => fill(ensureObject(asObject(metadata), "annotations"), { [TEMPLATE_GENERATION]: "0" }),
  "apps/v1.DaemonSetSpec": plain2({ revisionHistoryLimit: 10 }),
  "apps/v1.DaemonSetUpdateStrategy": (strategy) => rolling(strategy, { maxUnavailable: 1, maxSurge: 0 }),
  "apps/v1.StatefulSetSpec": statefulSetSpec,
  "apps/v1.ReplicaSetSpec": plain2({ replicas: 1 }),
  "core/v1.ReplicationController": replicationController,
  "batch/v1.Job": job,
  "batch/v1.CronJobSpec": plain2({
    concurrencyPolicy: "Allow",
    suspend: false,
    successfulJobsHistoryLimit: 3,
    failedJobsHistoryLimit: 1
  }),
  "batch/v1.PodFailurePolicyOnPodConditionsPattern": (pattern2) => void (pattern2.status ||= "True"),
  "autoscaling/v1.HorizontalPodAutoscaler": olderAutoscaler,
  "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscalerSpec
};

// src/kubernetes/defaults/index.ts
var NAME_LABEL = "kubernetes.io/metadata.name";
var RBAC = "rbac.authorization.k8s.io";
function serviceSpec(spec2) {
  fill(spec2, { sessionAffinity: "None", type: "ClusterIP" });
  if (spec2.sessionAffinity === "None") delete spec2.sessionAffinityConfig;
  if (spec2.sessionAffinity === "ClientIP")
    fill(ensureObject(ensureObject(spec2, "sessionAffinityConfig"), "clientIP"), { timeoutSeconds: 10800 });
  for (const port2 of asObjects(spec2.ports)) port2.targetPort ||= port2.port;
  if (isExternallyAccessible(spec2)) spec2.externalTrafficPolicy ??= "Cluster";
  if (spec2.type !== "ExternalName") spec2.internalTrafficPolicy ??= "Cluster";
  if (spec2.type === "LoadBalancer") spec2.allocateLoadBalancerNodePorts ??= true;
}
function secret(value) {
  value.type ??= "Opaque";
  for (const [key, text3] of Object.entries(asObject(value.stringData)))
    setKey(ensureObject(value, "data"), key, Buffer.from(asText(text3) ?? JSON.stringify(text3)).toString("base64"));
  delete value.stringData;
}
function namespace({ metadata }) {
  const { name: name2 } = asObject(metadata);
  if (name2) ensureObject(asObject(metadata), "labels")[NAME_LABEL] = name2;
}
function nodeSpec(spec2) {
  const [first] = asList(spec2.podCIDRs);
  if (spec2.podCIDR && spec2.podCIDR !== first) spec2.podCIDRs = [spec2.podCIDR];
  else if (first) spec2.podCIDR = first;
}
function limitRangeItem(item) {
  if (item.type !== "Container") return;
  const limits = { ...asObject(item.max), ...asObject(item.default) };
  const requests = { ...asObject(item.min), ...limits, ...asObject(item.defaultRequest) };
  if (sizeOf(limits) > 0) item.default = limits;
  if (sizeOf(requests) > 0) item.defaultRequest = requests;
}
function definitionSpec(spec2) {
  const names = asObject(spec2.names);
  const kind = asText(names.kind);
  if (kind) fill(names, { singular: kind.toLowerCase(), listKind: `${kind}List` });
  spec2.conversion ??= { strategy: "None" };
}
function deviceRequest(request) {
  if ((request.allocationMode ??= "ExactCount") === "ExactCount") request.count ??= 1;
}
var SELECTS_ALL = { matchPolicy: "Equivalent", namespaceSelector: {}, objectSelector: {} };
var WEBHOOK = { ...SELECTS_ALL, failurePolicy: "Fail", timeoutSeconds: 10 };
var [tcp, https, anyScope] = [plain2({ protocol: "TCP" }), plain2({ port: 443 }), plain2({ scope: "*" })];
var DEFAULTS = {
  ...POD_DEFAULTS,
  ...WORKLOAD_DEFAULTS,
  "core/v1.ServiceSpec": serviceSpec,
  "core/v1.ServicePort": tcp,
  "core/v1.EndpointPort": tcp,
  "core/v1.Secret": secret,
  "core/v1.Namespace": namespace,
  "core/v1.NamespaceStatus": plain2({ phase: "Active" }),
  "core/v1.NodeSpec": nodeSpec,
  "core/v1.NodeStatus": (status) => fill(status, { allocatable: status.capacity }),
  "core/v1.LimitRangeItem": limitRangeItem,
  "core/v1.PersistentVolume": ({ spec: spec2 }) => fill(asObject(spec2), { persistentVolumeReclaimPolicy: "Retain", volumeMode: "Filesystem" }),
  "core/v1.PersistentVolumeStatus": plain2({ phase: "Pending" }),
  "core/v1.PersistentVolumeClaimSpec": plain2({ volumeMode: "Filesystem" }),
  "core/v1.PersistentVolumeClaimStatus": plain2({ phase: "Pending" }),
  "discovery/v1.EndpointPort": plain2({ name: "", protocol: "TCP" }),
  "networking/v1.NetworkPolicyPort": tcp,
  "networking/v1.NetworkPolicySpec": (spec2) => fill(spec2, { policyTypes: spec2.egress ? ["Ingress", "Egress"] : ["Ingress"] }),
  "networking/v1.IngressClassParametersReference": plain2({ scope: "Cluster" }),
  "rbac/v1.RoleRef": (reference) => void (reference.apiGroup ||= RBAC),
  "rbac/v1.Subject": (each) => void ((each.kind === "User" || each.kind === "Group") && (each.apiGroup ??= RBAC)),
  "scheduling/v1.PriorityClass": plain2({ preemptionPolicy: "PreemptLowerPriority" }),
  "storage/v1.StorageClass": plain2({ reclaimPolicy: "Delete", volumeBindingMode: "Immediate" }),
  "storage/v1.CSIDriverSpec": plain2({
    attachRequired: true,
    podInfoOnMount: false,
    storageCapacity: false,
    fsGroupPolicy: "ReadWriteOnceWithFSType",
    volumeLifecycleModes: ["Persistent"],
    requiresRepublish: false,
    seLinuxMount: false
  }),
  "admissionregistration/v1.ValidatingWebhook": plain2(WEBHOOK),
  "admissionregistration/v1.MutatingWebhook": plain2({ ...WEBHOOK, reinvocationPolicy: "Never" }),
  "admissionregistration/v1.RuleWithOperations": anyScope,
  "admissionregistration/v1.NamedRuleWithOperations": anyScope,
  "admissionregistration/v1.MatchResources": plain2(SELECTS_ALL),
  "admissionregistration/v1.ValidatingAdmissionPolicySpec": plain2({ failurePolicy: "Fail" }),
  "admissionregistration/v1.MutatingAdmissionPolicySpec": plain2({ failurePolicy: "Fail" }),
  "admissionregistration/v1.ServiceReference": https,
  "apiregistration/v1.ServiceReference": https,
  "apiextensions/v1.ServiceReference": https,
  "apiextensions/v1.CustomResourceDefinitionSpec": definitionSpec,
  "flowcontrol/v1.FlowSchemaSpec": (spec2) => void (spec2.matchingPrecedence ||= 1e3),
  "flowcontrol/v1.ExemptPriorityLevelConfiguration": plain2({ nominalConcurrencyShares: 0, lendablePercent: 0 }),
  "flowcontrol/v1.LimitedPriorityLevelConfiguration": plain2({ nominalConcurrencyShares: 30, lendablePercent: 0 }),
  "flowcontrol/v1.QueuingConfiguration": (queuing) => {
    queuing.handSize ||= 8;
    queuing.queues ||= 64;
    queuing.queueLengthLimit ||= 50;
  },
  "resource/v1.ExactDeviceRequest": deviceRequest,
  "resource/v1.DeviceSubRequest": deviceRequest,
  "resource/v1.DeviceToleration": plain2({ operator: "Equal" })
};

// src/kubernetes/scalars.ts
init_json();

// src/model/whole-numbers.ts
var exact = /* @__PURE__ */ new Map();
function standInFor(whole) {
  let double = Number(whole);
  if (Number.isSafeInteger(double)) return double;
  while ((exact.get(double) ?? whole) !== whole) double *= 1 + Number.EPSILON;
  exact.set(double, whole);
  return double;
}
function asInt64(value) {
  if (Number.isSafeInteger(value)) return BigInt(value);
  const whole = exact.get(value) ?? (Number.isInteger(value) ? BigInt(value) : void 0);
  return whole !== void 0 && BigInt.asIntN(64, whole) === whole ? whole : void 0;
}
var asDouble = (value) => Number(exact.get(value) ?? value);

// src/kubernetes/scalars.ts
var integer = (bits) => (value) => typeof value === "number" && Number.isInteger(value) && value >= -(2 ** bits) && value < 2 ** bits ? value : void 0;
var int64 = (value) => typeof value === "number" && asInt64(value) !== void 0 ? value : void 0;
var quantity = (isResource) => ({
  name: "a quantity, such as 500m or 1Gi",
  zero: "0",
  read: (value) => canonicalQuantity(value, isResource)
});
var TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.(\d+))?(?:Z|[-+]\d\d:\d\d)$/;
var time = (hasMicroseconds) => ({
  name: `a time, such as 2030-01-31T12:00:00${hasMicroseconds ? ".000000" : ""}Z`,
  zero: null,
  read(value) {
    const [text3, fraction = ""] = TIME.exec(asText(value) ?? "") ?? [];
    const seconds = text3 && new Date(text3).toJSON()?.slice(0, 19);
    if (!seconds || hasMicroseconds && fraction.length !== 6) return void 0;
    return `${seconds}${hasMicroseconds ? `.${fraction}` : ""}Z`;
  }
});
function bytes(value) {
  const text3 = asText(value)?.replace(/[\r\n]/g, "");
  const isBase64 = text3 !== void 0 && text3.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text3);
  return isBase64 ? Buffer.from(text3, "base64").toString("base64") : void 0;
}
var SCALARS = {
  string: { name: "a string", zero: "", read: asText },
  bool: { name: "true or false", zero: false, read: (value) => typeof value === "boolean" ? value : void 0 },
  int32: { name: "a whole number of 32 bits", zero: 0, read: integer(31) },
  int64: { name: "a whole number", zero: 0, read: int64 },
  float64: { name: "a number", zero: 0, read: (value) => typeof value === "number" ? value : void 0 },
  intOrString: { name: "a whole number or a string", zero: 0, read: (value) => asText(value) ?? integer(31)(value) },
  bytes: { name: "base64", zero: null, read: bytes },
  quantity: quantity(false),
  resource: quantity(true),
  time: time(false),
  microTime: time(true)
};

// src/kubernetes/tables.ts
init_collections();
init_package_files();
import fs3 from "node:fs";
var isListType = (type = "") => type.startsWith("[]");
var isMappingType = (type = "") => /^(\{\}|\w+\/|resources$)/.test(type);
var text2 = once(() => fs3.readFileSync(packageFile("dist/kubernetes.json"), "latin1"));
var TYPES2 = ',\n"types": {';
var tables = once(
  () => JSON.parse(`${text2().slice(0, text2().indexOf(TYPES2))}}`)
);
var entryOf = ({ apiVersion, kind }) => tables().kinds[`${apiVersion} ${kind}`];
var structs = /* @__PURE__ */ new Map();
var fieldsOf = (type = "") => remember(structs, type, () => {
  const start2 = text2().indexOf(`
"${type}": {`, text2().indexOf(TYPES2) + TYPES2.length);
  const line2 = start2 < 0 ? "{}" : text2().slice(start2 + type.length + 4, text2().indexOf("\n", start2 + 1));
  return new Map(Object.entries(JSON.parse(line2.replace(/,$/, ""))));
});
function fieldAt(object, path41) {
  const root = entryOf(object)?.type;
  if (root === void 0) return void 0;
  let field = { type: root };
  for (const step of path41) {
    const type = field.type === "resources" ? "{}resource" : field.type;
    if (type === "any" || type.startsWith("?")) return void 0;
    field = /^(\[\]|\{\})/.test(type) ? { type: type.slice(2), enum: field.enum } : fieldsOf(type).get(String(step));
    if (!field) return null;
  }
  return field;
}

// src/kubernetes/validation/index.ts
init_json();

// src/kubernetes/validation/admission.ts
init_json();

// src/kubernetes/validation/faults.ts
var under = (complain, ...start2) => (path41, complaint) => complain([...start2, ...path41], complaint);
var Faults = class {
  /** `isSecret` keeps the object's values out of the complaints. */
  constructor(isSecret = false) {
    this.isSecret = isSecret;
  }
  isSecret;
  path = [];
  /** Off where the API server ignores the values, as in `status`. */
  checksValues = true;
  ofShape = [];
  ofValue = [];
  /** An unknown field or a wrong type. */
  shape(complaint, below2 = []) {
    this.ofShape.push({ path: [...this.path, ...below2], complaint });
  }
  value = (below2, complaint) => {
    this.ofValue.push({ path: [...this.path, ...below2], complaint });
  };
  /** A misplaced field is also missing where it belongs, so faults of shape hide the others, as in the API server. */
  all() {
    return this.ofShape.length > 0 ? this.ofShape : this.ofValue;
  }
};

// src/kubernetes/validation/rules.ts
init_json();
init_wording();
var form = (pattern2, longest, characters) => ({
  fits: (text3) => text3.length <= longest && pattern2.test(text3),
  remedy: `at most ${longest} ${characters}`
});
var ENDS = "with a letter or digit at each end";
var LABEL = "[a-z\\d](?:[-a-z\\d]*[a-z\\d])?";
var WORD2 = /^[a-z\d](?:[-\w.]*[a-z\d])?$/i;
var DNS_LABEL = form(new RegExp(`^${LABEL}$`), 63, `lower-case letters, digits and -, ${ENDS}`);
var DNS_NAME = form(
  new RegExp(`^${LABEL}(?:\\.${LABEL})*$`),
  253,
  `lower-case letters, digits, - and ., ${ENDS}`
);
var LABEL_VALUE2 = form(WORD2, 63, `letters, digits, -, _ and ., ${ENDS}`);
var DATA_KEY = form(/^(?!\.$|\.\.)[-\w.]+$/, 253, "letters, digits, -, _ and .");
var PORT_NAME = form(
  /^(?=.*[a-z])[a-z\d]+(?:-[a-z\d]+)*$/,
  15,
  "lower-case letters, digits and -, with a letter among them"
);
var PATH_SEGMENT = { fits: (text3) => !/^\.\.?$|[/%]/.test(text3), remedy: "a name without / and %" };
var QUALIFIED_NAME = {
  fits(text3) {
    const slash = text3.indexOf("/");
    return (slash < 0 || DNS_NAME.fits(text3.slice(0, slash))) && LABEL_VALUE2.fits(text3.slice(slash + 1));
  },
  remedy: `${LABEL_VALUE2.remedy}, after a domain and / if you like`
};
var isIP = (text3) => process.getBuiltinModule("node:net").isIP(text3);
var ADDRESS = { fits: (text3) => isIP(text3) !== 0, remedy: "an IP address" };
var CIDR = {
  fits(text3) {
    const [, address = "", bits] = /^(.*)\/(\d+)$/.exec(text3) ?? [];
    return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
  },
  remedy: "an address and a prefix length, such as 10.0.0.0/8"
};
function checkForm(value, wanted, path41, complain) {
  if (typeof value === "string" && value && !wanted.fits(value))
    complain(path41, `is ${JSON.stringify(value)}, which is not allowed. Use ${wanted.remedy}.`);
}
function checkKeys(map, wanted, path41, complain) {
  for (const key of Object.keys(asObject(map)))
    if (!wanted.fits(key)) complain([...path41, key], `is not allowed as a key. Use ${wanted.remedy}.`);
}
function checkLabels(labels, path41, complain) {
  checkKeys(labels, QUALIFIED_NAME, path41, complain);
  for (const [key, value] of Object.entries(asObject(labels))) checkForm(value, LABEL_VALUE2, [...path41, key], complain);
}
function checkRange(holder, key, [least, most], complain) {
  const value = holder[key];
  if (typeof value === "number" && (value < least || value > (most ?? Infinity)))
    complain([key], `is ${value}, which is out of range. Use ${most ? `${least} to ${most}` : `${least} or more`}.`);
}
function checkPort(holder, key, complain) {
  checkRange(holder, key, [1, 65535], complain);
  checkForm(holder[key], PORT_NAME, [key], complain);
}
function checkPresent(holder, keys, complain) {
  for (const key of keys) if (!holder[key]) complain([key], complaints.missing());
}
function checkOneOf(holder, keys, complain, isOptional2 = false) {
  const given = keys.filter((key) => holder[key] !== void 0);
  if (given.length > 1) complain([given[1] ?? ""], `cannot stand beside ${given[0]}. Keep one of them.`);
  if (given.length === 0 && !isOptional2) complain([], `needs ${listOf(keys, "or")}. Add one.`);
}
function checkChoice(value, allowed, path41, complain) {
  if (typeof value === "string" && value && !allowed.includes(value))
    complain(path41, complaints.notAllowed(value, allowed));
}
function checkUnique(holder, lists, key, complain) {
  const seen = /* @__PURE__ */ new Set();
  for (const list2 of lists) {
    for (const [index, item] of asList(holder[list2]).entries()) {
      const value = asObject(item)[key];
      if (value && seen.has(value))
        complain([list2, index, key], `is ${JSON.stringify(value)} again. Give each its own.`);
      if (value) seen.add(value);
    }
  }
}
function eachIn(holder, key, complain, check4) {
  asObjects(holder[key]).forEach((item, index) => check4(item, (path41, text3) => complain([key, index, ...path41], text3)));
}

// src/kubernetes/validation/admission.ts
var PREFIX = "admissionregistration/v1";
var ADMISSION_CHECKS = {
  [`${PREFIX}.ValidatingAdmissionPolicySpec`]: (spec2, complain) => {
    checkPresent(spec2, spec2.auditAnnotations ? ["matchConstraints"] : ["matchConstraints", "validations"], complain);
    if (spec2.matchConstraints)
      checkPresent(asObject(spec2.matchConstraints), ["resourceRules"], under(complain, "matchConstraints"));
    if (spec2.paramKind) checkPresent(asObject(spec2.paramKind), ["apiVersion", "kind"], under(complain, "paramKind"));
    eachIn(spec2, "variables", complain, ({ name: name2 }, complainOfIt) => {
      if (name2 && !/^[a-z_]\w*$/i.test(asText(name2) ?? ""))
        complainOfIt(["name"], "is no CEL identifier. Use letters, digits and _.");
    });
  },
  [`${PREFIX}.Validation`]: ({ message, reason }, complain) => {
    if (asText(message)?.trim().includes("\n")) complain(["message"], "has a line break. Write it on one line.");
    checkChoice(reason, ["Forbidden", "Invalid", "RequestEntityTooLarge"], ["reason"], complain);
  },
  [`${PREFIX}.NamedRuleWithOperations`]: (rule, complain) => checkPresent(rule, ["apiGroups", "apiVersions", "operations", "resources"], complain),
  [`${PREFIX}.ValidatingAdmissionPolicyBindingSpec`]: ({ validationActions }, complain) => {
    if (["Deny", "Warn"].every((action) => asTexts(validationActions).includes(action)))
      complain(["validationActions"], "has both Deny and Warn. Keep one of them.");
  },
  [`${PREFIX}.ParamRef`]: (ref, complain) => {
    if (Boolean(ref.name) === Boolean(ref.selector))
      complain([], "needs either a name or a selector. Give one of them.");
    checkPresent(ref, ["parameterNotFoundAction"], complain);
    checkChoice(ref.parameterNotFoundAction, ["Allow", "Deny"], ["parameterNotFoundAction"], complain);
  }
};

// src/kubernetes/validation/metadata.ts
init_json();
init_resource();
var MOST_ANNOTATION_BYTES = 256 * 1024;
var ANNOTATION_KEY = { ...QUALIFIED_NAME, fits: (key) => QUALIFIED_NAME.fits(key.toLowerCase()) };
var shorter = (longest) => ({
  fits: (text3) => text3.length <= longest && DNS_NAME.fits(text3),
  remedy: DNS_NAME.remedy.replace(/\d+/, String(longest))
});
var NAMES = new Map([
  ...["Namespace", "Service", "StatefulSet"].map((kind) => [kind, DNS_LABEL]),
  // These names go into labels.
  ["Job", shorter(63)],
  ["CronJob", shorter(52)],
  ...[
    "PodDisruptionBudget",
    "CertificateSigningRequest",
    "APIService",
    "IPAddress",
    "Event",
    "CSIDriver",
    "ClusterTrustBundle"
  ].map((kind) => [kind, PATH_SEGMENT])
]);
function nameFormOf(object) {
  if (groupOf(object) === "rbac.authorization.k8s.io") return PATH_SEGMENT;
  return (entryOf(object) && NAMES.get(object.kind)) ?? DNS_NAME;
}
function checkLabelsAndAnnotations({ labels, annotations }, complain) {
  checkLabels(labels, ["labels"], complain);
  checkKeys(annotations, ANNOTATION_KEY, ["annotations"], complain);
  if (annotations && Buffer.byteLength(Object.entries(annotations).flat().join("")) > MOST_ANNOTATION_BYTES)
    complain(["annotations"], "are larger than 256 KiB. Shorten them.");
}
function checkMetadata(object, complainOfObject) {
  const [metadata, complain] = [metadataOf(object), under(complainOfObject, "metadata")];
  const prefix = asText(metadata.generateName);
  if (!metadata.name && !prefix) complain(["name"], complaints.missing());
  checkForm(metadata.name, nameFormOf(object), ["name"], complain);
  if (prefix && !nameFormOf(object).fits(`${prefix.slice(0, 40)}x`))
    checkForm(prefix, nameFormOf(object), ["generateName"], complain);
  checkForm(metadata.namespace, DNS_LABEL, ["namespace"], complain);
  checkLabelsAndAnnotations(metadata, complain);
}
var checkRequirement = (...more) => ({ key, operator, values }, complain) => {
  checkForm(key, QUALIFIED_NAME, ["key"], complain);
  checkChoice(operator, ["In", "NotIn", "Exists", "DoesNotExist", ...more], ["operator"], complain);
  if ((operator === "In" || operator === "NotIn") && sizeOf(values) === 0) complain(["values"], complaints.missing());
  if ((operator === "Exists" || operator === "DoesNotExist") && sizeOf(values) > 0)
    complain(["values"], `cannot stand beside the operator ${operator}. Remove them.`);
};
var METADATA_CHECKS = {
  "meta/v1.LabelSelector": ({ matchLabels }, complain) => checkLabels(matchLabels, ["matchLabels"], complain),
  "meta/v1.LabelSelectorRequirement": checkRequirement(),
  "core/v1.PodTemplateSpec": ({ metadata }, complain) => checkLabelsAndAnnotations(asObject(metadata), under(complain, "metadata"))
};

// src/kubernetes/validation/networking.ts
init_json();
var HOST2 = {
  fits: (host) => DNS_NAME.fits(host.replace(/^\*\./, "")) && !ADDRESS.fits(host),
  remedy: "a DNS name in lower case, which may start with *."
};
var service = (value, complainOfIt) => {
  const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
  const { type, clusterIP } = spec2;
  checkLabels(spec2.selector, ["selector"], complain);
  checkUnique(spec2, ["ports"], "name", complain);
  if (type === "ExternalName") {
    checkPresent(spec2, ["externalName"], complain);
    checkForm(asText(spec2.externalName)?.replace(/\.$/, ""), DNS_NAME, ["externalName"], complain);
  } else if (clusterIP !== "None") {
    checkPresent(spec2, ["ports"], complain);
    checkForm(clusterIP, ADDRESS, ["clusterIP"], complain);
  }
  if (clusterIP && (type === "ExternalName" || clusterIP === "None" && type !== "ClusterIP"))
    complain(["clusterIP"], `cannot stand beside the type ${asText(type)}. Remove it.`);
  if (spec2.externalTrafficPolicy && !isExternallyAccessible(spec2))
    complain(["externalTrafficPolicy"], "is only for a Service that is reached from outside. Remove it.");
  for (const key of type === "LoadBalancer" ? [] : ["loadBalancerSourceRanges", "loadBalancerClass", "allocateLoadBalancerNodePorts"])
    if (spec2[key] !== void 0) complain([key], "is only for the type LoadBalancer. Remove it.");
  for (const [key, form2] of [
    ["externalIPs", ADDRESS],
    ["loadBalancerSourceRanges", CIDR]
  ])
    asTexts(spec2[key]).forEach((each, index) => checkForm(each.trim(), form2, [key, index], complain));
  const ports = asObjects(spec2.ports);
  eachIn(spec2, "ports", complain, (each, complainOfPort) => {
    if (ports.length > 1 && each === ports.find(({ name: name2 }) => !name2))
      complainOfPort(["name"], "is missing. Of several ports, give each a name.");
    checkForm(each.name, DNS_LABEL, ["name"], complainOfPort);
    if (each.port) checkPort(each, "port", complainOfPort);
    if (each.targetPort !== each.port) checkPort(each, "targetPort", complainOfPort);
    if (each.nodePort && type === "ClusterIP")
      complainOfPort(["nodePort"], "needs the type NodePort or LoadBalancer. Set that, or remove it.");
    if (ports.find(({ port: port2, protocol }) => port2 === each.port && protocol === each.protocol) !== each)
      complainOfPort(["port"], "is there twice. Keep one.");
  });
};
var NETWORKING_CHECKS = {
  "core/v1.Service": service,
  "core/v1.EndpointAddress": ({ ip }, complain) => checkForm(ip, ADDRESS, ["ip"], complain),
  "networking/v1.IngressSpec": (spec2, complain) => {
    if (!spec2.rules && !spec2.defaultBackend) complain(["rules"], complaints.missing());
    checkForm(spec2.ingressClassName, DNS_NAME, ["ingressClassName"], complain);
  },
  "networking/v1.IngressRule": ({ host }, complain) => checkForm(host, HOST2, ["host"], complain),
  "networking/v1.IngressTLS": ({ hosts, secretName }, complain) => {
    asTexts(hosts).forEach((host, index) => checkForm(host.replace(/^\*\./, ""), DNS_NAME, ["hosts", index], complain));
    checkForm(secretName, DNS_NAME, ["secretName"], complain);
  },
  "networking/v1.HTTPIngressPath": ({ path: path41, pathType }, complain) => {
    if ((path41 ?? (pathType === "Exact" || pathType === "Prefix")) && !asText(path41)?.startsWith("/"))
      complain(["path"], "must start with /. Write it so.");
  },
  "networking/v1.IngressBackend": (backend, complain) => checkOneOf(backend, ["service", "resource"], complain),
  "networking/v1.IngressServiceBackend": ({ name: name2 }, complain) => checkForm(name2, DNS_LABEL, ["name"], complain),
  "networking/v1.ServiceBackendPort": (port2, complain) => {
    checkOneOf(port2, ["name", "number"], complain);
    checkForm(port2.name, PORT_NAME, ["name"], complain);
    checkPort(port2, "number", complain);
  },
  "networking/v1.NetworkPolicyPort": (value, complain) => checkPort(value, "port", complain),
  "networking/v1.IPBlock": ({ cidr }, complain) => checkForm(cidr, CIDR, ["cidr"], complain),
  "networking/v1.NetworkPolicyPeer": (peer, complain) => {
    if (sizeOf(peer) === 0) complain([], "needs podSelector, namespaceSelector or ipBlock. Add one.");
    if (peer.ipBlock && sizeOf(peer) > 1)
      complain(["ipBlock"], "cannot stand beside a selector. Make it an item of its own.");
  }
};

// src/kubernetes/validation/pods.ts
init_json();
var CONTAINER_LISTS = ["containers", "initContainers"];
var PROBES = ["livenessProbe", "readinessProbe", "startupProbe"];
var RESOURCE_NAME = {
  fits: (name2) => name2.includes("/") ? QUALIFIED_NAME.fits(name2) : /^(cpu|memory|ephemeral-storage|hugepages-.+)$/.test(name2),
  remedy: "cpu, memory, ephemeral-storage, hugepages-SIZE, or a name with a domain"
};
var VARIABLE_NAME = { fits: (name2) => /^[ -<>-~]+$/.test(name2), remedy: "printable ASCII without =" };
var RELATIVE_PATH = {
  fits: (path41) => !/^\/|(^|\/)\.\.(\/|$)/.test(path41),
  remedy: "a relative path without .."
};
var OWN_FIELD = {
  fits: (path41) => /^(metadata\.(name|namespace|uid|(labels|annotations)\['.+'\])|spec\.(nodeName|host|serviceAccountName)|status\.(host|pod)IPs?)$/.test(
    path41
  ),
  remedy: "a field that a container can be told, such as metadata.name or status.podIP"
};
var resources = (value, complain) => {
  const [requests, limits] = [asObject(value.requests), asObject(value.limits)];
  for (const bound of ["requests", "limits"]) checkKeys(value[bound], RESOURCE_NAME, [bound], complain);
  for (const [name2, request] of Object.entries(requests)) {
    const [asked = 0n, most] = [quantityOf(request)?.nanos, quantityOf(limits[name2])?.nanos];
    const isExclusive = /^hugepages-|\//.test(name2) && !name2.includes("kubernetes.io/");
    if (most !== void 0 && asked > most)
      complain(["requests", name2], `is more than the limit of ${asText(limits[name2])}. Lower it, or raise the limit.`);
    else if (isExclusive && asked !== most)
      complain(["requests", name2], "needs a limit of the same amount. Give it one.");
  }
};
var container2 = (value, complain) => {
  checkPresent(value, ["image"], complain);
  checkForm(value.name, DNS_LABEL, ["name"], complain);
  checkUnique(value, ["ports"], "name", complain);
  checkUnique(value, ["volumeMounts"], "mountPath", complain);
  for (const probe of ["livenessProbe", "startupProbe"])
    if (Number(asObject(value[probe]).successThreshold) > 1)
      complain([probe, "successThreshold"], "must be 1 here. Remove it.");
};
var podSpec2 = (spec2, complain) => {
  checkUnique(spec2, CONTAINER_LISTS, "name", complain);
  checkUnique(spec2, ["volumes"], "name", complain);
  checkLabels(spec2.nodeSelector, ["nodeSelector"], complain);
  for (const key of ["serviceAccountName", "nodeName", "priorityClassName", "runtimeClassName"])
    checkForm(spec2[key], DNS_NAME, [key], complain);
  for (const key of ["hostname", "subdomain"]) checkForm(spec2[key], DNS_LABEL, [key], complain);
  if (spec2.dnsPolicy === "None") checkPresent(spec2, ["dnsConfig"], complain);
  if (spec2.ephemeralContainers) complain(["ephemeralContainers"], "can only be added to a running Pod. Remove them.");
  eachIn(spec2, "initContainers", complain, (each, complainOfIt) => {
    for (const key of each.restartPolicy === "Always" ? [] : [...PROBES, "lifecycle"])
      if (each[key]) complainOfIt([key], "is only for an init container with restartPolicy: Always. Remove it.");
  });
};
function checkMounts(spec2, complain, claims = []) {
  const volumes = [...asObjects(spec2.volumes).map(({ name: name2 }) => name2), ...claims];
  for (const list2 of CONTAINER_LISTS) {
    eachIn(
      spec2,
      list2,
      complain,
      (each, complainOfContainer) => eachIn(each, "volumeMounts", complainOfContainer, ({ name: name2 }, complainOfMount) => {
        if (name2 && !volumes.includes(name2))
          complainOfMount(["name"], `is ${JSON.stringify(name2)}, and no volume has that name. Add the volume.`);
      })
    );
  }
}
var pod2 = (value, complainOfPod) => {
  const [spec2, complain] = [asObject(value.spec), under(complainOfPod, "spec")];
  checkMounts(spec2, complain);
  eachIn(spec2, "containers", complain, (each, complainOfContainer) => {
    if (asText(each.image) !== asText(each.image)?.trim())
      complainOfContainer(["image"], "has spaces around it. Remove them.");
    eachIn(each, "ports", complainOfContainer, ({ hostPort, containerPort }, complainOfPort) => {
      if (spec2.hostNetwork && containerPort && hostPort !== containerPort)
        complainOfPort(["hostPort"], "must be the containerPort on the host's network. Remove it.");
    });
  });
};
var toleration = ({ key, operator, value, effect, tolerationSeconds }, complain) => {
  checkForm(key, QUALIFIED_NAME, ["key"], complain);
  checkForm(value, LABEL_VALUE2, ["value"], complain);
  if (!key && operator !== "Exists")
    complain(["operator"], "must be Exists when there is no key. Change it, or add a key.");
  if (value && operator === "Exists") complain(["value"], "cannot stand beside the operator Exists. Remove it.");
  if (tolerationSeconds !== void 0 && effect !== "NoExecute")
    complain(["tolerationSeconds"], "needs the effect NoExecute. Set that, or remove it.");
};
var users = (context, complain) => {
  for (const key of ["runAsUser", "runAsGroup", "fsGroup"]) checkRange(context, key, [0, 2 ** 31 - 1], complain);
  if (context.privileged && context.allowPrivilegeEscalation === false)
    complain(["allowPrivilegeEscalation"], "cannot be false in a privileged container. Change one of the two.");
};
var port = (action, complain) => checkPort(action, "port", complain);
var keyed = (selector2, complain) => {
  checkPresent(selector2, ["name"], complain);
  checkForm(selector2.name, DNS_NAME, ["name"], complain);
  checkForm(selector2.key, DATA_KEY, ["key"], complain);
};
var mode = (...required) => (source, complain) => {
  checkPresent(source, required, complain);
  checkRange(source, "defaultMode", [0, 511], complain);
};
var POD_CHECKS = {
  "core/v1.Pod": pod2,
  "core/v1.PodSpec": podSpec2,
  "core/v1.Container": container2,
  "core/v1.ResourceRequirements": resources,
  "core/v1.Toleration": toleration,
  "core/v1.SecurityContext": users,
  "core/v1.PodSecurityContext": users,
  "core/v1.NodeSelectorRequirement": checkRequirement("Gt", "Lt"),
  "core/v1.ContainerPort": (value, complain) => {
    checkForm(value.name, PORT_NAME, ["name"], complain);
    for (const key of ["containerPort", "hostPort"]) if (value[key]) checkPort(value, key, complain);
  },
  "core/v1.EnvVar": (variable, complain) => {
    checkForm(variable.name, VARIABLE_NAME, ["name"], complain);
    checkOneOf(variable, ["value", "valueFrom"], complain, true);
  },
  "core/v1.EnvVarSource": (source, complain) => {
    checkOneOf(source, ["fieldRef", "resourceFieldRef", "configMapKeyRef", "secretKeyRef", "fileKeyRef"], complain);
    checkForm(asObject(source.fieldRef).fieldPath, OWN_FIELD, ["fieldRef", "fieldPath"], complain);
  },
  "core/v1.EnvFromSource": (source, complain) => checkOneOf(source, ["configMapRef", "secretRef"], complain),
  "core/v1.ConfigMapEnvSource": keyed,
  "core/v1.SecretEnvSource": keyed,
  "core/v1.ConfigMapKeySelector": keyed,
  "core/v1.SecretKeySelector": keyed,
  "core/v1.Probe": (probe, complain) => {
    checkOneOf(probe, ["exec", "httpGet", "tcpSocket", "grpc"], complain);
    for (const key of ["initialDelaySeconds", "timeoutSeconds", "periodSeconds", "failureThreshold"])
      checkRange(probe, key, [0], complain);
  },
  "core/v1.LifecycleHandler": (handler, complain) => checkOneOf(handler, ["exec", "httpGet", "tcpSocket", "sleep"], complain),
  "core/v1.ExecAction": (action, complain) => checkPresent(action, ["command"], complain),
  "core/v1.HTTPGetAction": port,
  "core/v1.TCPSocketAction": port,
  "core/v1.VolumeMount": ({ subPath }, complain) => checkForm(subPath, RELATIVE_PATH, ["subPath"], complain),
  "core/v1.KeyToPath": ({ path: path41 }, complain) => checkForm(path41, RELATIVE_PATH, ["path"], complain),
  "core/v1.Volume": ({ name: name2, ...sources }, complain) => {
    checkForm(name2, DNS_LABEL, ["name"], complain);
    checkOneOf(sources, Object.keys(sources), complain, true);
  },
  "core/v1.SecretVolumeSource": mode("secretName"),
  "core/v1.ConfigMapVolumeSource": mode("name"),
  "core/v1.ProjectedVolumeSource": mode(),
  "core/v1.WeightedPodAffinityTerm": (term, complain) => void (term.weight && checkRange(term, "weight", [1, 100], complain))
};

// src/kubernetes/validation/workloads.ts
init_field_path();
init_json();
init_resource();

// src/kubernetes/selector.ts
init_field_path();
init_json();
function selects({ matchLabels = {}, matchExpressions = [] }, { labels, known: known3 }) {
  const equalities = Object.entries(matchLabels).map(([key, value]) => ({ key, operator: "In", values: [value] }));
  const answers4 = [...equalities, ...matchExpressions].map(({ key, operator, values = [] }) => {
    const label2 = childOf(labels, key);
    if (label2 === void 0 && !known3) return void 0;
    const holds = operator.endsWith("In") ? typeof label2 === "string" && values.includes(label2) : label2 !== void 0;
    return holds === (operator === "In" || operator === "Exists");
  });
  if (answers4.includes(false)) return false;
  return answers4.includes(void 0) ? void 0 : true;
}
var keysOf = ({ matchLabels = {}, matchExpressions = [] }) => [
  ...Object.keys(matchLabels),
  ...matchExpressions.map(({ key }) => key)
];
var asSelector = (value) => ({
  matchLabels: asObject(childOf(value, "matchLabels")),
  matchExpressions: asObjects(childOf(value, "matchExpressions")).map(({ key, operator, values }) => ({
    key: asText(key) ?? "",
    operator: asText(operator) ?? "",
    values: asTexts(values)
  }))
});

// src/kubernetes/validation/workloads.ts
var POD_SPEC = ["template", "spec"];
function checkTemplate(spec2, restartPolicies, complain) {
  const pod3 = asObject(valueAt(spec2, POD_SPEC));
  if (sizeOf(pod3.containers) === 0) return;
  const claims = asObjects(spec2.volumeClaimTemplates).map((claim2) => metadataOf(claim2).name);
  checkMounts(pod3, under(complain, ...POD_SPEC), claims);
  if (!restartPolicies.includes(asText(pod3.restartPolicy) ?? ""))
    complain(
      [...POD_SPEC, "restartPolicy"],
      `must be ${restartPolicies.join(" or ")} in this kind of workload. Set it so.`
    );
}
function checkReplicated(spec2, selector2, complain) {
  for (const key of ["replicas", "minReadySeconds", "revisionHistoryLimit"]) checkRange(spec2, key, [0], complain);
  checkTemplate(spec2, ["Always"], complain);
  const labels = asObject(valueAt(spec2, ["template", "metadata", "labels"]));
  const isWhole = selector2.matchExpressions?.every(({ operator, values }) => operator !== "In" || values?.length);
  if (isWhole && sizeOf(valueAt(spec2, [...POD_SPEC, "containers"])) > 0 && !selects(selector2, { labels, known: true }))
    complain(["selector"], "does not select the template's labels. Make the two agree.");
  if (valueAt(spec2, [...POD_SPEC, "activeDeadlineSeconds"]))
    complain([...POD_SPEC, "activeDeadlineSeconds"], "is only for Pods that end. Remove it.");
}
var replicated = (spec2, complain) => {
  if (spec2.selector && sizeOf(spec2.selector) === 0) complain(["selector"], "is empty. Give it the template's labels.");
  checkReplicated(spec2, asSelector(spec2.selector), complain);
};
var rollsOnly = ({ type, rollingUpdate }, complain) => {
  if (rollingUpdate && (type === "Recreate" || type === "OnDelete"))
    complain(["rollingUpdate"], `cannot stand beside the type ${type}. Remove it.`);
};
var PERCENTAGE = { fits: (text3) => /^\d+%$/.test(text3), remedy: "a number without quotes, or a percentage" };
var shares = (value, complain) => {
  for (const key of ["maxUnavailable", "maxSurge", "minAvailable"]) checkForm(value[key], PERCENTAGE, [key], complain);
  if ([value.maxUnavailable, value.maxSurge].every((each) => each === 0 || each === "0%"))
    complain(["maxUnavailable"], "cannot be 0 while maxSurge is 0 too. Raise one of them.");
};
var CRON_FIELDS = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 6]
];
function isCronField(text3, [least, most]) {
  return text3.split(",").every((part2) => {
    const [range, from = "", to = ""] = /^(?:[*?]|(\d+|[a-z]{3})(?:-(\d+|[a-z]{3}))?)(?:\/0*[1-9]\d*)?$|^$/i.exec(part2) ?? [];
    const numbers = [from, to].filter((each) => /^\d/.test(each)).map(Number);
    return range !== void 0 && numbers.every((each) => each >= least && each <= most);
  });
}
var SCHEDULE = {
  fits(text3) {
    const fields = text3.trim().split(/\s+/);
    if (text3.startsWith("@")) return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every .+)$/.test(text3);
    return fields.length === 5 && CRON_FIELDS.every((range, index) => isCronField(fields[index] ?? "", range));
  },
  remedy: "minute, hour, day, month and weekday, as in 0 3 * * 1"
};
var autoscaler = (spec2, complain) => {
  if (spec2.maxReplicas) checkRange(spec2, "maxReplicas", [Number(spec2.minReplicas)], complain);
};
var WORKLOAD_CHECKS = {
  "apps/v1.DeploymentSpec": replicated,
  "apps/v1.ReplicaSetSpec": replicated,
  "apps/v1.DaemonSetSpec": replicated,
  "apps/v1.StatefulSetSpec": (spec2, complain) => {
    replicated(spec2, complain);
    checkForm(spec2.serviceName, DNS_LABEL, ["serviceName"], complain);
  },
  "core/v1.ReplicationController": (value, complainOfIt) => {
    const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
    checkPresent(spec2, [spec2.template ? "selector" : "template"], complain);
    checkLabels(spec2.selector, ["selector"], complain);
    checkReplicated(spec2, asSelector({ matchLabels: spec2.selector }), complain);
  },
  "apps/v1.DeploymentStrategy": rollsOnly,
  "apps/v1.StatefulSetUpdateStrategy": rollsOnly,
  "apps/v1.RollingUpdateDeployment": shares,
  "apps/v1.RollingUpdateDaemonSet": shares,
  "batch/v1.JobSpec": (spec2, complain) => {
    checkTemplate(spec2, spec2.podFailurePolicy ? ["Never"] : ["OnFailure", "Never"], complain);
    for (const key of ["parallelism", "completions", "backoffLimit", "ttlSecondsAfterFinished"])
      checkRange(spec2, key, [0], complain);
    if (sizeOf(spec2.selector) > 0 && !spec2.manualSelector)
      complain(["selector"], "is for the cluster to make. Remove it, or set manualSelector: true.");
  },
  "batch/v1.CronJobSpec": ({ schedule }, complain) => checkForm(schedule, SCHEDULE, ["schedule"], complain),
  "policy/v1.PodDisruptionBudgetSpec": (spec2, complain) => {
    checkOneOf(spec2, ["minAvailable", "maxUnavailable"], complain, true);
    shares(spec2, complain);
  },
  "autoscaling/v1.HorizontalPodAutoscalerSpec": autoscaler,
  "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscaler
};

// src/kubernetes/validation/index.ts
var RBAC2 = "rbac.authorization.k8s.io";
var SECRET_KEYS = /* @__PURE__ */ new Map([
  ["kubernetes.io/tls", ["tls.crt", "tls.key"]],
  ["kubernetes.io/dockerconfigjson", [".dockerconfigjson"]],
  ["kubernetes.io/dockercfg", [".dockercfg"]],
  ["kubernetes.io/ssh-auth", ["ssh-privatekey"]]
]);
var secret2 = ({ type, data: data2 }, complain) => {
  checkKeys(data2, DATA_KEY, ["data"], complain);
  for (const key of SECRET_KEYS.get(asText(type) ?? "") ?? [])
    if (asObject(data2)[key] === void 0) complain(["data", key], complaints.missing());
};
var binding = (isClusterWide) => (value, complain) => {
  const { kind, apiGroup } = asObject(value.roleRef);
  checkChoice(kind, isClusterWide ? ["ClusterRole"] : ["Role", "ClusterRole"], ["roleRef", "kind"], complain);
  checkChoice(apiGroup, [RBAC2], ["roleRef", "apiGroup"], complain);
  eachIn(value, "subjects", complain, (each, complainOfIt) => {
    const isAccount = each.kind === "ServiceAccount";
    checkChoice(each.kind, ["ServiceAccount", "User", "Group"], ["kind"], complainOfIt);
    checkChoice(each.apiGroup, [isAccount ? "" : RBAC2], ["apiGroup"], complainOfIt);
    if (isAccount) checkForm(each.name, DNS_NAME, ["name"], complainOfIt);
    if (isAccount && isClusterWide) checkPresent(each, ["namespace"], complainOfIt);
  });
};
var storage = (...amounts) => (value, complainOfIt) => {
  const [spec2, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
  checkPresent(spec2, ["accessModes"], complain);
  checkPresent(
    amounts.reduce((parent, key) => asObject(parent[key]), spec2),
    ["storage"],
    under(complain, ...amounts)
  );
  checkForm(spec2.storageClassName, DNS_NAME, ["storageClassName"], complain);
};
var CHECKS = {
  ...ADMISSION_CHECKS,
  ...METADATA_CHECKS,
  ...POD_CHECKS,
  ...WORKLOAD_CHECKS,
  ...NETWORKING_CHECKS,
  "core/v1.Secret": secret2,
  "core/v1.ConfigMap": (value, complain) => ["data", "binaryData"].forEach((key) => checkKeys(value[key], DATA_KEY, [key], complain)),
  "core/v1.PersistentVolumeClaim": storage("resources", "requests"),
  "core/v1.PersistentVolume": storage("capacity"),
  "rbac/v1.RoleBinding": binding(false),
  "rbac/v1.ClusterRoleBinding": binding(true),
  "rbac/v1.PolicyRule": (rule, complain) => {
    if (sizeOf(rule.nonResourceURLs) === 0) checkPresent(rule, ["apiGroups", "resources"], complain);
  },
  "rbac/v1.Role": (role, complain) => eachIn(role, "rules", complain, ({ nonResourceURLs }, complainOfRule) => {
    if (nonResourceURLs) complainOfRule(["nonResourceURLs"], "are only for a ClusterRole. Remove them.");
  })
};

// src/kubernetes/validation/unenforced.ts
var UNENFORCED = {
  required: {
    "admissionregistration/v1.MutatingWebhook": "clientConfig",
    "admissionregistration/v1.ValidatingWebhook": "clientConfig",
    "apiextensions/v1.CustomResourceDefinitionVersion": "served storage",
    "apiextensions/v1.ServiceReference": "name namespace",
    "apiextensions/v1.WebhookConversion": "conversionReviewVersions",
    "apps/v1.ControllerRevision": "revision",
    "batch/v1.PodFailurePolicy": "rules",
    "core/v1.ClusterTrustBundleProjection": "path",
    "core/v1.ConfigMapNodeConfigSource": "kubeletConfigKey name namespace",
    "core/v1.Event": "involvedObject metadata",
    "core/v1.HTTPHeader": "value",
    "core/v1.ISCSIPersistentVolumeSource": "lun",
    "core/v1.ISCSIVolumeSource": "lun",
    "core/v1.LimitRangeSpec": "limits",
    "core/v1.PodCertificateProjection": "keyType signerName",
    "core/v1.PreferredSchedulingTerm": "preference",
    "core/v1.ScaleIOPersistentVolumeSource": "secretRef",
    "core/v1.ScaleIOVolumeSource": "secretRef",
    "core/v1.SleepAction": "seconds",
    "core/v1.Sysctl": "value",
    "core/v1.TypedLocalObjectReference": "kind name",
    "discovery/v1.ForZone": "name",
    "events/v1.EventSeries": "count",
    "flowcontrol/v1.GroupSubject": "name",
    "flowcontrol/v1.ServiceAccountSubject": "name namespace",
    "flowcontrol/v1.UserSubject": "name",
    "networking/v1.HTTPIngressPath": "backend",
    "resource/v1.CapacityRequestPolicyRange": "min",
    "resource/v1.Counter": "value",
    "resource/v1.DeviceCapacity": "value",
    "resource/v1.DeviceClass": "spec",
    "resource/v1.DeviceSubRequest": "deviceClassName name",
    "resource/v1.ResourceClaim": "spec",
    "resource/v1.ResourceClaimTemplate": "spec",
    "resource/v1.ResourceClaimTemplateSpec": "spec",
    "resource/v1.ResourcePool": "generation",
    "storage/v1.CSIDriver": "spec",
    "storage/v1.CSINode": "spec",
    "storage/v1.CSINodeSpec": "drivers",
    "storage/v1.TokenRequest": "audience",
    "storage/v1.VolumeAttachmentSpec": "source"
  },
  enum: {
    "core/v1.Lifecycle": "stopSignal",
    "resource/v1.DeviceSubRequest": "allocationMode"
  }
};
var isEnforced = (mark, type, key) => !/alpha|beta/.test(type) && !UNENFORCED[mark][type]?.split(" ").includes(key);

// src/kubernetes/go-types.ts
var decoders = /* @__PURE__ */ new Map();
var decode = (type, value, faults) => decoderOf(type)(value, faults);
var decoderOf = (type) => remember(decoders, type, () => makeDecoder(type));
function makeDecoder(type) {
  if (type === "any") return (value) => value;
  if (type === "resources") return mapDecoder("resource");
  if (type.startsWith("[]")) return listDecoder(type.slice(2));
  if (type.startsWith("{}")) return mapDecoder(type.slice(2));
  if (type.startsWith("?")) return (value) => isObject(value) ? decode(type.slice(1), value) : value;
  const scalar = SCALARS[type];
  if (!scalar) return structDecoder(type);
  return (value, faults) => {
    const decoded2 = value === null ? scalar.zero : scalar.read(value);
    return decoded2 === void 0 ? mistyped(value, scalar.name, faults) : decoded2;
  };
}
function mistyped(value, wanted, faults) {
  faults?.shape(faults.isSecret ? `must be ${wanted}. Change its value.` : complaints.type(value, wanted));
  return value;
}
function below(step, decoder, value, faults) {
  faults?.path.push(step);
  const decoded2 = decoder(value, faults);
  faults?.path.pop();
  return decoded2;
}
function listDecoder(itemType) {
  return (value, faults) => {
    if (!Array.isArray(value)) return value === null ? null : mistyped(value, "a list", faults);
    const decoder = decoderOf(itemType);
    return value.map((item, index) => below(index, decoder, item, faults));
  };
}
function mapDecoder(valueType) {
  return (value, faults) => {
    if (!isObject(value)) return value === null ? null : mistyped(value, "a mapping", faults);
    const [decoder, decoded2] = [decoderOf(valueType), {}];
    for (const key of Object.keys(value)) setKey(decoded2, key, below(key, decoder, value[key] ?? null, faults));
    return decoded2;
  };
}
var Slot = class {
  constructor(holder, key, field) {
    this.key = key;
    this.field = field;
    this.isStruct = /^\w+\//.test(field.type);
    this.isRequired = Boolean(field.required) && isEnforced("required", holder, key);
    this.allowed = field.enum && isEnforced("enum", holder, key) ? field.enum : void 0;
  }
  key;
  field;
  isStruct;
  isRequired;
  allowed;
  decoder;
  /** Whether Go's `omitempty` leaves the value out. */
  isEmpty(value) {
    if (value === void 0 || value === null) return true;
    if (this.isStruct || this.field.pointer || this.field.type === "any") return false;
    return isCollection(value) ? sizeOf(value) === 0 : !value;
  }
  decode(value, faults) {
    const { key } = this;
    this.decoder ??= decoderOf(this.field.type);
    if (!faults?.checksValues || !this.isStruct) return below(key, this.decoder, value, faults);
    const isMissing = value === null && this.isRequired;
    faults.checksValues = !(isMissing || key === "status" || key === "metadata" && faults.path.length > 0);
    const decoded2 = below(key, this.decoder, value, faults);
    faults.checksValues = true;
    return decoded2;
  }
  check(written, decoded2, faults) {
    const { key, allowed } = this;
    if (this.isRequired && this.isEmpty(this.isStruct ? written : decoded2)) faults.value([key], complaints.missing());
    if (!allowed || !decoded2) return;
    const checkOne = (each, path41) => {
      if (each && !allowed.includes(each)) faults.value(path41, complaints.notAllowed(each, allowed));
    };
    if (Array.isArray(decoded2)) decoded2.forEach((each, index) => checkOne(each, [key, index]));
    else checkOne(decoded2, [key]);
  }
};
function structDecoder(type) {
  const all = [...fieldsOf(type)].map(([key, field]) => new Slot(type, key, field));
  const slots = new Map(all.map((slot) => [slot.key, slot]));
  const always = all.filter(({ field }) => field.always);
  const marked = all.filter(({ isRequired, allowed }) => isRequired || allowed);
  const [setDefaults, check4] = [DEFAULTS[type], CHECKS[type]];
  return (value, faults) => {
    if (value !== null && !isObject(value)) return mistyped(value, "a mapping", faults);
    const written = value ?? {};
    const decoded2 = {};
    for (const key of Object.keys(written)) {
      const slot = slots.get(key);
      const child = written[key];
      if (!slot) faults?.shape(complaints.unknownField(key, [...slots.keys()]), [key]);
      if (!slot || child === null || child === void 0) continue;
      const result = slot.decode(child, faults);
      if (slot.field.always || !slot.isEmpty(result)) decoded2[key] = result;
    }
    for (const slot of always)
      if (decoded2[slot.key] === void 0) decoded2[slot.key] = slot.field.pointer ? null : slot.decode(null, faults);
    setDefaults?.(decoded2);
    if (!faults?.checksValues) return decoded2;
    for (const slot of marked) slot.check(written[slot.key], decoded2[slot.key], faults);
    check4?.(decoded2, faults.value);
    return decoded2;
  };
}

// src/kubernetes/custom-resource.ts
var META = "meta/v1.ObjectMeta";
function decodeCustom(object, schema, faults) {
  const { apiVersion, kind, metadata = null, ...rest } = object;
  faults?.path.push("metadata");
  const own = { apiVersion, kind, metadata: decode(META, metadata, faults) };
  faults?.path.pop();
  if (!schema) return { ...own, ...copyOf(rest) };
  const decoded2 = { ...own, ...fieldsOf2(rest, schema, [], faults) };
  check(decoded2, schema, [], faults);
  return decoded2;
}
function walk(value, schema, path41, faults, keepsUnknown = false) {
  let result = value;
  if (Array.isArray(value) && isObject(schema.items)) {
    const [items, keeps] = [schema.items, keepsUnknown || schema[KEEPS_UNKNOWN] === true];
    result = value.map((item, index) => walk(item ?? orDefault(items), items, [...path41, index], faults, keeps));
  } else if (isObject(value) && (schema.type ?? "object") === "object") {
    result = fieldsOf2(value, schema, path41, faults, keepsUnknown);
  }
  if (result !== null || !schema.nullable) check(result, schema, path41, faults);
  return result;
}
var KEEPS_UNKNOWN = "x-kubernetes-preserve-unknown-fields";
var OWN_KEYS = ["apiVersion", "kind", "metadata"];
var orDefault = (schema) => schema.nullable ? null : schema.default ?? null;
function fieldsOf2(value, schema, path41, faults, keepsUnknown = false) {
  const [properties, decoded2] = [asObject(schema.properties), {}];
  const isOpen2 = keepsUnknown || schema[KEEPS_UNKNOWN] === true || schema.additionalProperties === true;
  for (const key of /* @__PURE__ */ new Set([...Object.keys(value), ...Object.keys(properties)])) {
    const [written, child] = [childOf(value, key), childOf(properties, key) ?? schema.additionalProperties];
    const isOwn = (path41.length === 0 || schema["x-kubernetes-embedded-resource"] === true) && OWN_KEYS.includes(key);
    if (isObject(child) && !isOwn) {
      const given = written === null && child.nullable ? null : written ?? child.default;
      const own = path41.length === 0 && key === "status" ? void 0 : faults;
      if (given !== void 0) setKey(decoded2, key, walk(given, child, [...path41, key], own));
    } else if (written !== void 0 && (isOpen2 || isOwn)) setKey(decoded2, key, copyOf(written));
    else if (written !== void 0)
      faults?.shape(complaints.unknownField(key, Object.keys(properties)), [...path41, key]);
  }
  return decoded2;
}
var RULES = [
  "enum",
  "required",
  "pattern",
  "multipleOf",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties"
];
var rulesByNode = /* @__PURE__ */ new WeakMap();
var rulesByText = /* @__PURE__ */ new Map();
function rulesOf(node) {
  const rules = Object.fromEntries(RULES.map((key) => [key, node[key]]));
  rules.type = node["x-kubernetes-int-or-string"] ? ["integer", "string"] : node.type || void 0;
  rules[node.exclusiveMinimum ? "exclusiveMinimum" : "minimum"] = node.minimum;
  rules[node.exclusiveMaximum ? "exclusiveMaximum" : "maximum"] = node.maximum;
  if (node["x-kubernetes-int-or-string"]) rules.anyOf = void 0;
  const text3 = JSON.stringify(rules);
  return remember(rulesByText, text3, () => JSON.parse(text3));
}
function check(value, node, path41, faults) {
  if (!faults) return;
  try {
    for (const fault2 of validate(
      remember(rulesByNode, node, () => rulesOf(node)),
      value
    ))
      faults.value([...path41, ...fault2.path], fault2.complaint);
  } catch {
  }
  const listType = node["x-kubernetes-list-type"];
  if (listType !== "set" && listType !== "map") return;
  const keys = asTexts(node["x-kubernetes-list-map-keys"]);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, item] of asList(value).entries()) {
    const identity = JSON.stringify(listType === "set" ? item : keys.map((key) => childOf(item, key)));
    if (seen.has(identity)) faults.value([...path41, index], "is there twice. Keep one.");
    seen.add(identity);
  }
}

// src/kubernetes/decoding.ts
var API_SERVER = { by: "The API server" };
var POD_SPECS = [
  ["spec"],
  ["spec", "template", "spec"],
  ["spec", "jobTemplate", "spec", "template", "spec"]
];
function movesIn(object) {
  if (object.kind === "Secret")
    return Object.keys(asObject(object.stringData)).map((key) => [
      ["data", key],
      ["stringData", key]
    ]);
  return POD_SPECS.flatMap((path41) => {
    const spec2 = path41.reduce((parent, step) => asObject(parent[step]), asObject(object));
    const [written, other] = spec2.serviceAccountName ? ["serviceAccountName", "serviceAccount"] : ["serviceAccount", "serviceAccountName"];
    return spec2[written] ? [
      [
        [...path41, other],
        [...path41, written]
      ]
    ] : [];
  });
}
function decoded(way, { type, definition }, faults) {
  const object = type ? decode(type, way.object, faults) : decodeCustom(way.object, definition?.schema, faults);
  const author = definition ? { by: `The CRD of ${way.object.kind}` } : API_SERVER;
  return derive(way, object, author, movesIn(way.object));
}
function validated(way, kind) {
  const faults = new Faults(way.object.kind === "Secret");
  const result = decoded(way, kind, faults);
  if (kind.type ?? kind.definition) checkMetadata(result.object, faults.value);
  else
    checkLabelsAndAnnotations(
      asObject(result.object.metadata),
      (path41, complaint) => faults.value(["metadata", ...path41], complaint)
    );
  return { way: result, faults: faults.all() };
}
var refusalOf = ({ kind }, fault2) => `The API server would refuse this ${kind}: ${describeFault(fault2)}`;

// src/kubernetes/kinds.ts
init_collections();
init_field_path();
init_json();
init_resource();
init_wording();

// src/kubernetes/custom-kinds.ts
init_resource();
var CLUSTER_SCOPED = {
  "cert-manager.io": "ClusterIssuer",
  "trust.cert-manager.io": "Bundle",
  "policy.cert-manager.io": "CertificateRequestPolicy",
  "external-secrets.io": "ClusterSecretStore ClusterExternalSecret ClusterPushSecret",
  "kyverno.io": "ClusterPolicy ClusterCleanupPolicy GlobalContextEntry",
  "policies.kyverno.io": "ValidatingPolicy MutatingPolicy GeneratingPolicy DeletingPolicy ImageValidatingPolicy",
  "argoproj.io": "ClusterWorkflowTemplate ClusterAnalysisTemplate",
  "gateway.networking.k8s.io": "GatewayClass",
  "policy.networking.k8s.io": "AdminNetworkPolicy BaselineAdminNetworkPolicy",
  "snapshot.storage.k8s.io": "VolumeSnapshotClass VolumeSnapshotContent",
  "kueue.x-k8s.io": "ClusterQueue ResourceFlavor WorkloadPriorityClass AdmissionCheck",
  "karpenter.sh": "NodePool NodeClaim Provisioner",
  "karpenter.k8s.aws": "EC2NodeClass AWSNodeTemplate",
  "karpenter.azure.com": "AKSNodeClass",
  "elbv2.k8s.aws": "IngressClassParams",
  "crd.k8s.amazonaws.com": "ENIConfig",
  "cloud.google.com": "ComputeClass",
  "cilium.io": "CiliumClusterwideNetworkPolicy CiliumClusterwideEnvoyConfig CiliumLoadBalancerIPPool CiliumL2AnnouncementPolicy CiliumEgressGatewayPolicy CiliumCIDRGroup CiliumBGPPeeringPolicy CiliumBGPClusterConfig CiliumBGPPeerConfig CiliumBGPAdvertisement",
  "projectcalico.org": "GlobalNetworkPolicy GlobalNetworkSet IPPool BGPPeer BGPConfiguration FelixConfiguration HostEndpoint",
  "operator.tigera.io": "Installation APIServer",
  "keda.sh": "ClusterTriggerAuthentication",
  "pkg.crossplane.io": "Provider Configuration Function DeploymentRuntimeConfig ControllerConfig",
  "apiextensions.crossplane.io": "CompositeResourceDefinition Composition EnvironmentConfig",
  "tekton.dev": "ClusterTask",
  "triggers.tekton.dev": "ClusterTriggerBinding ClusterInterceptor",
  "monitoring.googleapis.com": "ClusterPodMonitoring ClusterRules GlobalRules",
  "nfd.k8s-sigs.io": "NodeFeatureRule",
  "nvidia.com": "ClusterPolicy",
  "policy.sigstore.dev": "ClusterImagePolicy",
  "capsule.clastix.io": "Tenant",
  "configmanagement.gke.io": "ConfigManagement ClusterSelector NamespaceSelector",
  "security.openshift.io": "SecurityContextConstraints",
  "project.openshift.io": "Project ProjectRequest",
  "quota.openshift.io": "ClusterResourceQuota",
  "user.openshift.io": "User Group",
  "config.openshift.io": "APIServer ClusterVersion Image Ingress Network OAuth OperatorHub Proxy Scheduler",
  "console.openshift.io": "ConsoleLink ConsoleNotification ConsolePlugin",
  "machineconfiguration.openshift.io": "MachineConfig MachineConfigPool KubeletConfig ContainerRuntimeConfig",
  "cluster.open-cluster-management.io": "ManagedCluster ManagedClusterSet"
};
function isKnownClusterScoped(object) {
  const group = groupOf(object).replace(/^crd\.(?=projectcalico)/, "");
  return Object.hasOwn(CLUSTER_SCOPED, group) && (CLUSTER_SCOPED[group]?.split(" ").includes(object.kind) ?? false);
}

// src/kubernetes/kinds.ts
var builtIns = once(
  () => Object.entries(tables().kinds).map(([name2, entry]) => {
    const [apiVersion = "", kind = ""] = name2.split(" ");
    return { ...entry, apiVersion, kind };
  })
);
function guessPlural(kind) {
  return `${kind.toLowerCase().replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;
}
var minorOf = (kubeVersion2) => Number(kubeVersion2?.split(".")[1] ?? tables().minor);
var isServed = ({ introduced = 0, removed = Infinity }, minor) => introduced <= minor && minor < removed;
var servedKinds = (minor) => builtIns().filter(
  (each) => isServed(each, minor) && !each.apiVersion.includes("alpha") && (!each.apiVersion.includes("beta") || (each.introduced ?? 0) < 24)
).map(({ apiVersion, kind }) => `${apiVersion}/${kind}`);
var isBuiltInGroup = (group) => builtIns().some((each) => groupOf(each) === group);
var builtInGroupsOf = (kind) => builtIns().filter((each) => each.kind === kind).map(groupOf);
var builtInKindLike = (word) => builtIns().find(
  ({ kind, plural: plural2 }) => plural2 !== void 0 && [kind.toLowerCase(), plural2].includes(word.toLowerCase())
)?.kind;
function describeKind(object, minor, definitions) {
  const [group, entry] = [groupOf(object), entryOf(object)];
  if (group.endsWith(".gatekeeper.sh"))
    return { namespaced: object.kind === "Config", plural: guessPlural(object.kind) };
  if (entry?.plural && isServed(entry, minor))
    return { namespaced: entry.namespaced ?? false, plural: entry.plural, type: entry.type };
  const namesakes = builtIns().filter(({ kind }) => kind === object.kind);
  const spec2 = entry || !group.includes(".") ? void 0 : definitionOf(object, definitions());
  if (spec2) return customKind(object, spec2);
  const isBuiltIn = isBuiltInGroup(group) && /^v\d/.test(versionOf(object));
  if (!isBuiltIn && (group.includes(".") || namesakes.length === 0))
    return { namespaced: !isKnownClusterScoped(object), plural: guessPlural(object.kind) };
  const { plural: plural2 = guessPlural(object.kind), namespaced } = entry?.plural ? entry : namesakes.find((each) => each.plural) ?? {};
  return {
    namespaced: namespaced ?? namesakes.length === 0,
    plural: plural2,
    type: entry?.type,
    absence: entry && isServed(entry, minor) ? void 0 : absenceOf(object, namesakes, minor)
  };
}
function definitionOf(object, candidates) {
  const specs = candidates.filter((each) => isKind(each, "apiextensions.k8s.io", "CustomResourceDefinition")).map((each) => asObject(each.spec)).filter((spec2) => spec2.group === groupOf(object) && asObject(spec2.names).kind === object.kind);
  return specs.find((spec2) => servedBy(spec2).some(({ name: name2 }) => name2 === versionOf(object))) ?? specs[0];
}
var servedBy = (spec2) => asObjects(spec2.versions).filter(({ served }) => served !== false);
function customKind(object, spec2) {
  const version = servedBy(spec2).find(({ name: name2 }) => name2 === versionOf(object));
  const schema = valueAt(version, ["schema", "openAPIV3Schema"]);
  const others = servedBy(spec2).map(({ name: name2 }) => `${groupOf(object)}/${asText(name2)}`);
  const message = `The CRD of ${object.kind} does not serve ${object.apiVersion}, so the cluster would refuse this object. Use apiVersion: ${listOf(others, "or")}.`;
  return {
    namespaced: spec2.scope !== "Cluster",
    plural: asText(asObject(spec2.names).plural) ?? guessPlural(object.kind),
    definition: version && {
      schema: isObject(schema) ? schema : void 0,
      hasStatus: isObject(asObject(version.subresources).status)
    },
    absence: version || others.length === 0 ? void 0 : { field: "apiVersion", message }
  };
}
function absenceOf(object, namesakes, minor) {
  const { apiVersion, kind } = object;
  const entry = entryOf(object);
  const served = namesakes.filter((each) => isServed(each, minor)).map((each) => each.apiVersion);
  const instead = served.findLast((each) => /\bv\d+$/.test(each)) ?? served.at(-1);
  const remedy = instead ? `Use apiVersion: ${instead}` : "Remove it";
  if (entry) {
    const when2 = minor < (entry.introduced ?? 0) ? `only from 1.${entry.introduced} on` : `only before 1.${entry.removed}`;
    const message = `Kubernetes serves ${kind} in ${apiVersion} ${when2}, so a cluster of 1.${minor} would refuse this object. ${remedy}, or set kubeVersion to your cluster's.`;
    return { field: "apiVersion", message };
  }
  const consequence = "so the cluster would refuse this object, and policies for the kind that was meant do not see it";
  if (namesakes.length > 0)
    return { field: "kind", message: `${apiVersion} has no ${kind}, ${consequence}. ${remedy}.` };
  const known3 = builtIns().map((each) => each.kind);
  const meant = known3.find((each) => each.toLowerCase() === kind.toLowerCase()) ?? nearestWord(kind, known3);
  const advice = meant ? `Did you mean ${meant}?` : "Correct the kind, or give it the apiVersion of its CRD.";
  return { field: "kind", message: `Kubernetes has no kind "${kind}", ${consequence}. ${advice}` };
}

// src/policies/native.ts
init_problems();
init_collections();
init_field_path();
init_json();
init_problem();
init_report();
init_resource();

// src/sources/manifests.ts
init_field_path();
init_json();
init_problem();
init_resource();

// src/yaml/documents.ts
init_collections();
init_json();
init_problem();
init_wording();

// src/yaml/edit.ts
init_field_path();
import { isDeepStrictEqual as isDeepStrictEqual4 } from "node:util";

// src/yaml/outline.ts
init_json();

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

// src/yaml/outline.ts
init_packages();

// src/yaml/continuations.ts
var KEY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n#]*?)[ \t]*:[ \t]+`;
var VALUE_START = new RegExp(
  String.raw`(( *)(?:- +)*)(?:${KEY})?(?:[&!]\S* +)*(["'[{]|[|>][-+\d]*[ \t]*(?:#.*)?$)`,
  "my"
);
var FLOW_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?<=\s)#[^\n]*|[[\]{}]|[^\s[\]{},:"'][^\s[\]{},]*/gs;
var LONGEST_KEY = 1024;
function indentContinuations(text3) {
  const lineEnd2 = (from) => text3.indexOf("\n", from) + 1 || text3.length;
  let result = "";
  let blockIndent = Infinity;
  for (let start2 = 0, end; start2 < text3.length; start2 = end) {
    end = lineEnd2(start2);
    const line2 = text3.slice(start2, Math.min(end, start2 + LONGEST_KEY));
    const indent2 = line2.search(/\S/);
    const insideBlock = indent2 < 0 || indent2 > blockIndent;
    VALUE_START.lastIndex = 0;
    const [head, dashes = "", , opener] = (insideBlock ? void 0 : VALUE_START.exec(line2)) ?? [];
    if (!insideBlock) blockIndent = opener && "|>".includes(opener.charAt(0)) ? indent2 : Infinity;
    if (head && blockIndent === Infinity) end = lineEnd2(endOfFlow(text3, start2 + head.length - 1));
    result += text3.slice(start2, end).replace(/\n(?=.)/g, `
${" ".repeat(dashes.length + 1)}`);
  }
  return result;
}
function endOfFlow(text3, start2) {
  let depth2 = 0;
  FLOW_TOKEN.lastIndex = start2;
  for (let token; token = FLOW_TOKEN.exec(text3); ) {
    if (token[0] === "[" || token[0] === "{") depth2++;
    else if (token[0] === "]" || token[0] === "}") depth2--;
    if (depth2 <= 0) return FLOW_TOKEN.lastIndex;
  }
  return text3.length;
}

// src/yaml/scalars.ts
var spelled = (value, spellings) => spellings.split(" ").map((word) => [word, value]);
var WORDS = new Map([
  ...spelled(true, "y Y yes Yes YES true True TRUE on On ON"),
  ...spelled(false, "n N no No NO false False FALSE off Off OFF"),
  ...spelled(null, " ~ null Null NULL"),
  ...spelled(NaN, ".nan .NaN .NAN"),
  ...spelled(Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"),
  ...spelled(-Infinity, "-.inf -.Inf -.INF")
]);
var INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
var FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
var BARE_FRACTION = /^\.\d+(_\d+)*(e[-+]?\d+(_\d+)*)?$/i;
function typePlainScalar(text3) {
  const word = text3.length <= 5 ? WORDS.get(text3) : void 0;
  if (word !== void 0) return word;
  if (!/^[-+\d]/.test(text3) && !BARE_FRACTION.test(text3)) return text3;
  const digits = text3.replaceAll("_", "");
  const [, sign2, magnitude] = INTEGER.exec(digits.replace(/^0b([-+])(?=[01]+$)/, "$10b")) ?? [];
  if (magnitude) {
    const value = BigInt(magnitude.replace(/^0(?=\d)/, "0o"));
    const fits3 = sign2 === "-" ? value <= 2n ** 63n : value < 2n ** (sign2 ? 63n : 64n);
    if (fits3) return standInFor(sign2 === "-" ? -value : value);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 : text3;
}

// src/yaml/outline.ts
var YamlFault = class extends Error {
  constructor(message, line2 = 0) {
    super(message);
    this.line = line2;
  }
  line;
};
var tooDeep = () => new YamlFault(`Values are nested deeper than the limit of ${LIMITS.nestingDepth} levels. Flatten the document.`);
function lineAt(text3, offset) {
  let line2 = 0;
  for (let at = text3.indexOf("\n"); at >= 0 && at < offset; at = text3.indexOf("\n", at + 1)) line2++;
  return line2;
}
var parse = (text3) => yamlPackage().parseDocument(text3, {
  schema: "failsafe",
  uniqueKeys: false,
  prettyErrors: false,
  resolveKnownTags: false
});
function withDashesQuoted(text3) {
  const offsets = /-[,\]}]/.test(text3) ? parse(text3).errors.map(({ pos: [start2] }) => start2) : [];
  return text3.replace(/(?<![^\s,[{])-(?=[,\]}])/g, (dash, at) => offsets.includes(at) ? '"-"' : dash);
}
function outlineOf(original) {
  let text3 = original;
  let document2 = parse(text3);
  const [error] = document2.errors;
  if (error) {
    text3 = withDashesQuoted(indentContinuations(original));
    document2 = parse(text3);
    const [remaining] = document2.errors;
    if (document2.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
    if (remaining) {
      const isUnclosed = remaining.code === "MISSING_CHAR" || /^\s*$|^[[{"']/.test(text3.slice(remaining.pos[0]));
      const [{ message, pos }, source] = isUnclosed ? [error, original] : [remaining, text3];
      const line2 = lineAt(source, Math.min(pos[0], source.trimEnd().length));
      throw new YamlFault(`This is not valid YAML: ${message.replace(/:.*/s, "")}. Correct the syntax here.`, line2);
    }
  }
  return { root: new OutlineBuilder(text3).entryOf(document2.contents, 0), text: text3 };
}
var OutlineBuilder = class {
  constructor(text3) {
    this.text = text3;
  }
  text;
  anchors = /* @__PURE__ */ new Map();
  aliased = 0;
  entryOf(node, depth2, keyStart) {
    const [valueStart, end] = node?.range ?? [keyStart ?? 0, keyStart ?? 0];
    if (yamlPackage().isAlias(node)) return this.follow(node.source, valueStart, depth2);
    if (depth2 > LIMITS.nestingDepth) throw tooDeep();
    const entry = { value: null, start: keyStart ?? valueStart, valueStart, end, size: 1, height: 0 };
    if (yamlPackage().isScalar(node)) entry.value = this.scalar(node);
    else if (node) {
      entry.flow = node.flow;
      entry.children = yamlPackage().isMap(node) ? this.fields(node, depth2) : new Map(node.items.map((item, index) => [index, this.entryOf(item, depth2 + 1)]));
      const object = {};
      const list2 = [];
      for (const [step, child] of entry.children) {
        if (typeof step === "string") setKey(object, step, child.value);
        else list2.push(child.value);
        entry.size += child.size;
        entry.height = Math.max(entry.height, child.height + 1);
      }
      entry.value = yamlPackage().isMap(node) ? object : list2;
    }
    if (node?.anchor) this.anchors.set(node.anchor, entry);
    return entry;
  }
  fields(map, depth2) {
    const fields = /* @__PURE__ */ new Map();
    for (const pair of map.items) {
      const key = this.entryOf(pair.key, depth2 + 1);
      const entry = this.entryOf(pair.value, depth2 + 1, pair.key.range[0]);
      if (key.value === "<<" && yamlPackage().isScalar(pair.key) && pair.key.type === "PLAIN") {
        const merged2 = Array.isArray(entry.value) ? [...entry.children?.values() ?? []].reverse() : [entry];
        for (const { children, value } of merged2) {
          if (!children || Array.isArray(value))
            this.refuse("Only mappings can be merged. Put one after <<.", key.start);
          for (const [step, child] of children) fields.set(step, child);
        }
      } else if (typeof key.value === "object") {
        this.refuse(
          "This key is not a string. If it is a {{ template }}, render it first or exclude the file.",
          key.start
        );
      } else fields.set(String(key.value), entry);
    }
    return fields;
  }
  scalar(node) {
    const text3 = node.source;
    if (node.tag?.endsWith(":binary")) return Buffer.from(text3, "base64").toString();
    const typed2 = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
    const value = typed2 ? typePlainScalar(text3) : text3;
    if (typeof value === "number" && !Number.isFinite(value)) {
      this.refuse(`${text3} is not a number that Kubernetes can store. Quote it.`, node.range[0]);
    }
    return value;
  }
  follow(name2, offset, depth2) {
    const entry = this.anchors.get(name2);
    if (!entry)
      this.refuse(
        "This alias has no finished anchor above it in the document. Define one, or quote the value.",
        offset
      );
    if (depth2 + entry.height > LIMITS.nestingDepth) throw tooDeep();
    if ((this.aliased += entry.size) > LIMITS.aliasValues) {
      this.refuse(`Aliases expand to more than the limit of ${LIMITS.aliasValues} values. Nest fewer aliases.`, offset);
    }
    return entry;
  }
  refuse(message, offset) {
    throw new YamlFault(message, lineAt(this.text, offset));
  }
};

// src/yaml/write.ts
var yamlScalar = (value) => typeof value === "string" && /^\w[\w./-]*$/.test(value) && typePlainScalar(value) === value ? value : JSON.stringify(value);
function blockOf([step, ...rest], value) {
  if (step === void 0) return [yamlScalar(value)];
  const [first = "", ...others] = blockOf(rest, value);
  const indented2 = (lines) => lines.map((line2) => `  ${line2}`);
  if (typeof step === "number") return [`- ${first}`, ...indented2(others)];
  return rest.length === 0 ? [`${yamlScalar(step)}: ${first}`] : [`${yamlScalar(step)}:`, ...indented2([first, ...others])];
}
function flowOf([step, ...rest], value) {
  if (step === void 0) return yamlScalar(value);
  const inner = flowOf(rest, value);
  const wrapped = { undefined: inner, number: `[${inner}]`, string: `{${inner}}` }[typeof rest[0]];
  return typeof step === "number" ? wrapped : `${yamlScalar(step)}: ${wrapped}`;
}

// src/yaml/edit.ts
function editFor(original, changes, { read: read4, outline }) {
  const splices = changes.map((change) => spliceFor(original, change));
  let text3 = original.text;
  for (const [index, change] of changes.entries()) {
    const current = index === 0 ? original : outline(text3);
    const splice = current && (index === 0 ? splices[0] : spliceFor(current, change));
    if (!splice || !splices[index]) return void 0;
    text3 = text3.slice(0, splice.from) + splice.inserted + text3.slice(splice.to);
  }
  const isPlainFlip = ({ path: path41, value }) => original.isLiteral && typeof value === "boolean" && typeof entryAt(original, path41)?.value === "boolean";
  if (!changes.every(isPlainFlip) && !isDeepStrictEqual4(read4(text3), changes.reduce(changed, original.root.value)))
    return void 0;
  const all = splices.flatMap((splice) => splice ?? []);
  const from = Math.min(...all.map((splice) => splice.from));
  const last = Math.max(...all.map((splice) => Math.max(splice.from, splice.to - 1)));
  const [start2, end] = [lineStart(original.text, from), lineEnd(original.text, last)];
  const replacement2 = text3.slice(start2, text3.length - (original.text.length - end));
  if (original.text.slice(0, start2) + replacement2 + original.text.slice(end) !== text3) return void 0;
  const lines = replacement2 ? replacement2.replace(/\n$/, "").split("\n") : [];
  return { startLine: lineAt(original.text, from), endLine: lineAt(original.text, last), lines };
}
var entryAt = ({ root }, path41) => path41.reduce((entry, step) => entry?.children?.get(step), root);
var lineStart = (text3, offset) => text3.slice(0, offset).lastIndexOf("\n") + 1;
var lineEnd = (text3, offset) => text3.indexOf("\n", offset) + 1 || text3.length;
var leadOf = (text3, offset) => text3.slice(lineStart(text3, offset), offset);
function spliceFor(outline, { path: path41, value }) {
  const known3 = existingPart(outline.root.value, path41);
  const [parent, entry] = [entryAt(outline, known3.slice(0, -1)), entryAt(outline, known3)];
  if (!parent || !entry) return void 0;
  if (known3.length < path41.length)
    return value === void 0 ? void 0 : addition(outline.text, parent, entry, path41.slice(known3.length), value);
  if (value === void 0) return { ...removalSpan(outline.text, parent, entry), inserted: "" };
  const space = outline.text[entry.valueStart - 1] === ":" ? " " : "";
  const isQuoted2 = typeof value === "string" && outline.text[entry.valueStart] === '"';
  return {
    from: entry.valueStart,
    to: entry.end,
    inserted: space + (isQuoted2 ? JSON.stringify(value) : yamlScalar(value))
  };
}
function addition(text3, parent, holder, rest, value) {
  const children = [...holder.children?.values() ?? []];
  const [first, last] = [children[0], children.at(-1)];
  const block = (indent2) => blockOf(rest, value).map((line2) => `
${" ".repeat(indent2)}${line2}`).join("");
  const after = (offset, indent2) => {
    const end = text3.includes("\n", offset) ? text3.indexOf("\n", offset) : text3.length;
    return { from: end, to: end, inserted: block(indent2) };
  };
  const isJson2 = /^\s*[{[]/.test(text3);
  if (!first || !last) {
    const tail = text3.slice(holder.end, lineEnd(text3, holder.end)).replace("\n", "");
    if (parent.flow || isJson2 || Array.isArray(parent.value) || !/^\s*(#.*)?$/.test(tail)) return void 0;
    const from = text3.slice(0, holder.valueStart).trimEnd().length;
    return { from, to: holder.end + tail.length, inserted: tail + block(leadOf(text3, holder.start).length + 2) };
  }
  if (holder.flow) return isJson2 ? void 0 : { from: last.end, to: last.end, inserted: `, ${flowOf(rest, value)}` };
  const lead = leadOf(text3, first.start);
  if (Array.isArray(holder.value)) return after(last.end - 1, lead.lastIndexOf("-"));
  return after(first.start === holder.start ? first.end - 1 : holder.start, lead.length);
}
function removalSpan(text3, parent, entry) {
  const siblings = [...parent.children?.values() ?? []];
  const index = siblings.indexOf(entry);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  const ownsItsLines = !parent.flow && (Array.isArray(parent.value) ? /^ *- +$/ : /^ *$/).test(leadOf(text3, entry.start));
  if (ownsItsLines) return { from: lineStart(text3, entry.start), to: lineEnd(text3, entry.end - 1) };
  return next ? { from: entry.start, to: next.start } : { from: previous?.end ?? entry.start, to: entry.end };
}

// src/yaml/lines.ts
var Lines = class {
  constructor(text3) {
    this.text = text3;
    for (let at = text3.indexOf("\n"); at >= 0; at = text3.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }
  text;
  starts = [0];
  indexAt(offset) {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
  startOf(index) {
    return this.starts[index] ?? this.text.length + 1;
  }
  textOf(index) {
    return this.text.slice(this.startOf(index), this.startOf(index + 1) - 1);
  }
  slice(first, end) {
    return this.starts.slice(first, end).map((_start, offset) => this.textOf(first + offset));
  }
};

// src/yaml/parts.ts
var OTHER_BREAKS = /[\x85\u2028\u2029]/g;
var JSON_TOKEN = /"(?:[^"\\\n]|\\.)*"|[{}]/g;
function isJson(text3) {
  try {
    JSON.parse(text3);
    return true;
  } catch {
    return false;
  }
}
function streamOf(text3) {
  const pieces = [];
  let [start2, depth2] = [0, 0];
  for (const { 0: token, index } of /^\s*\{/.test(text3) && /\}\s*\{/.test(text3) ? text3.matchAll(JSON_TOKEN) : []) {
    depth2 += Number(token === "{") - Number(token === "}");
    if (depth2 !== 0 || token !== "}") continue;
    if (!isJson(text3.slice(start2, index + 1))) break;
    pieces.push(text3.slice(start2, index + 1));
    start2 = index + 1;
  }
  return pieces.length > 1 ? [...pieces, text3.slice(start2)] : [text3];
}
var isJsonStream = (text3) => streamOf(text3).length > 1;
function partsOf(file) {
  const pieces = streamOf(file);
  let next = 1;
  return pieces.flatMap((piece) => piece.split(/(?<=\n)(?=---(?:[\s#]|$))/)).map((written) => {
    const first = next;
    for (let at = written.indexOf("\n"); at >= 0; at = written.indexOf("\n", at + 1)) next++;
    const text3 = written.replace(/(?<=^|\n)%(?=YAML |TAG )/g, "#").replace(/^---(?=#)/, "--- ").replace(/^(---.*\n)?\ufeff/, "$1");
    const isVerbatim = pieces.length === 1 && text3.length === written.length;
    if (text3.search(OTHER_BREAKS) < 0 || isJson(text3)) return { text: text3, lineOf: (index) => first + index, isVerbatim };
    const lines = [first];
    for (const [mark] of text3.matchAll(/[\n\x85\u2028\u2029]/g))
      lines.push((lines.at(-1) ?? first) + Number(mark === "\n"));
    return { text: text3.replace(OTHER_BREAKS, "\n"), lineOf: (index) => lines[index] ?? next, isVerbatim: false };
  });
}
var CAUSES = [
  [/^(<{7} |={7}$|>{7} )/, "This is a marker of a merge conflict. Resolve the conflict."],
  [
    /^\s*(- )?\.\.\.\s*$/,
    "A line of ... ends a document or stands for what was left out, so this is no whole manifest. Complete it, or exclude the file."
  ],
  [
    /[[{,][^"'#]*\$\{\w+[^}]*\}/,
    "A ${VARIABLE} cannot stand in a flow list or mapping without quotes. Put it in quotes, or fill it in first."
  ]
];
function commonFaultIn(text3, faulty) {
  const lines = text3.split("\n");
  for (const [index, [pattern2, message]] of CAUSES.entries()) {
    const line2 = lines.findIndex(
      (each, at) => (index === 0 || Math.abs(at - faulty) <= 2) && pattern2.test(each.slice(0, 1e3))
    );
    if (line2 >= 0) return { line: line2, message };
  }
  return void 0;
}

// node_modules/js-yaml/dist/js-yaml.mjs
var NOT_RESOLVED = /* @__PURE__ */ Symbol("NOT_RESOLVED");
function defineScalarTag(tagName, options) {
  return {
    tagName,
    nodeKind: "scalar",
    implicit: options.implicit ?? false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    implicitFirstChars: options.implicitFirstChars ?? null,
    resolve: options.resolve,
    checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
    identify: options.identify,
    represent: options.represent ?? ((data2) => String(data2)),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineSequenceTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "sequence",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addItem: options.addItem,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data2) => data2),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineMappingTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "mapping",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addPair: options.addPair,
    has: options.has,
    keys: options.keys,
    get: options.get,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data2) => data2),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
  resolve: (source) => source,
  identify: (data2) => typeof data2 === "string"
});
var NULL_VALUES$1 = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES$1.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: ["n"],
  resolve: (source, isExplicit) => {
    if (source === "null" || isExplicit && source === "") return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var NULL_VALUES = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var TRUE_VALUES$2 = [
  "true",
  "True",
  "TRUE"
];
var FALSE_VALUES$2 = [
  "false",
  "False",
  "FALSE"
];
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "t",
    "T",
    "f",
    "F"
  ],
  resolve: (source) => {
    if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: ["t", "f"],
  resolve: (source) => {
    if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES = [
  "true",
  "True",
  "TRUE",
  "y",
  "Y",
  "yes",
  "Yes",
  "YES",
  "on",
  "On",
  "ON"
];
var FALSE_VALUES = [
  "false",
  "False",
  "FALSE",
  "n",
  "N",
  "no",
  "No",
  "NO",
  "off",
  "Off",
  "OFF"
];
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "y",
    "Y",
    "n",
    "N",
    "t",
    "T",
    "f",
    "F",
    "o",
    "O"
  ],
  resolve: (source) => {
    if (TRUE_VALUES.indexOf(source) !== -1) return true;
    if (FALSE_VALUES.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
  let value = source;
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign2 * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$2(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger$2,
  checkPattern: checkYamlInteger$2,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
  let value = source;
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign2 * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$1(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlInteger$1,
  checkPattern: checkYamlInteger$1,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
  let value = source.replace(/_/g, "");
  let sign2 = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign2 = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign2 * parseInt(value.slice(2), 2);
  if (value.startsWith("0x")) return sign2 * parseInt(value.slice(2), 16);
  if (value.includes(":")) {
    let result = 0;
    for (const part2 of value.split(":")) result = result * 60 + Number(part2);
    return sign2 * result;
  }
  if (value !== "0" && value[0] === "0") return sign2 * parseInt(value, 8);
  return sign2 * parseInt(value, 10);
}
function checkYamlInteger(source) {
  return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
  if (!checkYamlInteger(source)) return NOT_RESOLVED;
  const result = parseYamlInteger(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger,
  checkPattern: checkYamlInteger,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
  return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
  if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
  let value = source.toLowerCase();
  const sign2 = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  const result = sign2 * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat$2,
  checkPattern: checkYamlFloat$2,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$2
});
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
  return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
    let value = source.toLowerCase();
    const sign2 = value[0] === "-" ? -1 : 1;
    if ("+-".includes(value[0])) value = value.slice(1);
    if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    if (value === ".nan") return NaN;
    const result2 = sign2 * parseFloat(value);
    return Number.isFinite(result2) ? result2 : NOT_RESOLVED;
  }
  if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
  const result = Number(source);
  if (Number.isFinite(result)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlFloat$1,
  checkPattern: checkYamlFloat$1,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$1
});
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
  return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
  if (!checkYamlFloat(source)) return NOT_RESOLVED;
  let value = source.toLowerCase().replace(/_/g, "");
  const sign2 = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign2 === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  let result = 0;
  if (value.includes(":")) {
    for (const part2 of value.split(":")) result = result * 60 + Number(part2);
    result *= sign2;
  } else result = sign2 * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat,
  checkPattern: checkYamlFloat,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat
});
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
  implicit: true,
  implicitFirstChars: ["<"],
  resolve: (source, isExplicit) => {
    if (source === "<<" || isExplicit && source === "") return "<<";
    return NOT_RESOLVED;
  },
  identify: () => false
});
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
  const input = source.replace(/\s/g, "");
  if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
  const binary = atob(input);
  const result = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
  return result;
}
function representYamlBinary(object) {
  let binary = "";
  for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
  return btoa(binary);
}
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
  resolve: resolveYamlBinary,
  identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
  represent: representYamlBinary
});
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
  const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
  date.setUTCFullYear(year, month, day);
  return date;
}
function checkYamlTimestamp(source) {
  return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
  let match = YAML_DATE_REGEXP.exec(source);
  if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
  if (match === null) return NOT_RESOLVED;
  const year = +match[1];
  const month = +match[2] - 1;
  const day = +match[3];
  if (!match[4]) {
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
  }
  const hour = +match[4];
  const minute = +match[5];
  const second = +match[6];
  let fraction = 0;
  if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
  if (match[7]) {
    let value = match[7].slice(0, 3);
    while (value.length < 3) value += "0";
    fraction = +value;
  }
  const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
  if (match[9]) {
    const offsetHour = +match[10];
    const offsetMinute = +(match[11] || 0);
    if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
    const offset = (offsetHour * 60 + offsetMinute) * 6e4;
    date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
  }
  return date;
}
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
  implicit: true,
  implicitFirstChars: [..."0123456789"],
  resolve: resolveYamlTimestamp,
  checkPattern: checkYamlTimestamp,
  identify: (object) => object instanceof Date,
  represent: (object) => object.toISOString()
});
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
  create: () => [],
  addItem: (container3, item) => {
    container3.push(item);
  },
  identify: Array.isArray
});
function isPlainObject(data2) {
  if (data2 === null || typeof data2 !== "object" || Array.isArray(data2)) return false;
  const prototype = Object.getPrototypeOf(data2);
  return prototype === null || prototype === Object.prototype;
}
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
  create: () => ({
    list: [],
    seen: /* @__PURE__ */ new Set()
  }),
  addItem: (carrier, item) => {
    let key;
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve an ordered map item";
      key = item.keys().next().value;
    } else if (isPlainObject(item)) {
      const itemKeys = Object.keys(item);
      if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
      key = itemKeys[0];
    } else return "cannot resolve an ordered map item";
    if (carrier.seen.has(key)) return "duplicate key in ordered map";
    carrier.seen.add(key);
    carrier.list.push(item);
    return "";
  },
  finalize: (carrier) => carrier.list,
  identify: () => false
});
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
  create: () => [],
  addItem: (container3, item) => {
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve a pairs item";
      container3.push(item.entries().next().value);
      return "";
    }
    if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
    const object = item;
    const keys = Object.keys(object);
    if (keys.length !== 1) return "cannot resolve a pairs item";
    container3.push([keys[0], object[keys[0]]]);
    return "";
  },
  identify: () => false
});
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container3, key, value) => {
    if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
    const normalizedKey = String(key);
    if (normalizedKey === "__proto__") Object.defineProperty(container3, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container3[normalizedKey] = value;
    return "";
  },
  has: (container3, key) => {
    if (key !== null && typeof key === "object") return false;
    return Object.prototype.hasOwnProperty.call(container3, String(key));
  },
  keys: (container3) => Object.keys(container3),
  get: (container3, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container3, normalizedKey)) return null;
    return container3[normalizedKey];
  }
});
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
  create: () => /* @__PURE__ */ new Set(),
  identify: (data2) => data2 instanceof Set,
  represent: (data2) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of data2) map.set(key, null);
    return map;
  },
  addPair: (container3, key, value) => {
    if (value !== null) return "cannot resolve a set item";
    container3.add(key);
    return "";
  },
  has: (container3, key) => container3.has(key),
  keys: (container3) => container3.keys(),
  get: () => null
});
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
  };
}
function createTagDefinitionListMap() {
  return {
    scalar: [],
    sequence: [],
    mapping: []
  };
}
function compileTags(tags) {
  const result = [];
  for (const tag of tags) {
    let index = result.length;
    for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
      const previous = result[previousIndex];
      if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
        index = previousIndex;
        break;
      }
    }
    result[index] = tag;
  }
  return result;
}
var Schema = class Schema2 {
  tags;
  /** @internal */
  implicitScalarTags;
  /**
  * Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
  * the resolvers that may match that key, in schema order; a key absent from
  * the map uses
  * {@link Schema.implicitScalarAnyFirstChar}
  * (resolvers that declared no first-char constraint, so they apply to any
  * first character).
  */
  implicitScalarByFirstChar;
  implicitScalarAnyFirstChar;
  /**
  * The default scalar tag (`!!str`), resolved once so the composer's fallback
  * for unresolved plain scalars avoids a keyed lookup per scalar.
  *
  * @internal
  */
  defaultScalarTag;
  /**
  * The default container tags (`!!seq` / `!!map`), used by the dumper: when a
  * value is identified by its default tag, the tag is implicit and not
  * printed. Undefined if the schema does not define them (then such values
  * can't be dumped).
  *
  * @internal
  */
  defaultSequenceTag;
  /** @internal */
  defaultMappingTag;
  exact;
  prefix;
  constructor(tags) {
    const compiledTags = compileTags(tags);
    const implicitScalarTags = [];
    const exact2 = createTagDefinitionMap();
    const prefix = createTagDefinitionListMap();
    for (const tag of compiledTags) {
      if (tag.nodeKind === "scalar" && tag.implicit) {
        if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
        implicitScalarTags.push(tag);
      }
      switch (tag.nodeKind) {
        case "scalar":
          if (tag.matchByTagPrefix) prefix.scalar.push(tag);
          else exact2.scalar[tag.tagName] = tag;
          break;
        case "sequence":
          if (tag.matchByTagPrefix) prefix.sequence.push(tag);
          else exact2.sequence[tag.tagName] = tag;
          break;
        case "mapping":
          if (tag.matchByTagPrefix) prefix.mapping.push(tag);
          else exact2.mapping[tag.tagName] = tag;
      }
    }
    const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
    const keys = /* @__PURE__ */ new Set();
    for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
    const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
    for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
    const defaultScalarTag = exact2.scalar["tag:yaml.org,2002:str"];
    if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
    this.tags = compiledTags;
    this.implicitScalarTags = implicitScalarTags;
    this.implicitScalarByFirstChar = implicitScalarByFirstChar;
    this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
    this.defaultScalarTag = defaultScalarTag;
    this.defaultSequenceTag = exact2.sequence["tag:yaml.org,2002:seq"];
    this.defaultMappingTag = exact2.mapping["tag:yaml.org,2002:map"];
    this.exact = exact2;
    this.prefix = prefix;
  }
  /** @internal */
  lookupScalarTag(tagName) {
    const exactTag = this.exact.scalar[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupSequenceTag(tagName) {
    const exactTag = this.exact.sequence[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupMappingTag(tagName) {
    const exactTag = this.exact.mapping[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  resolveImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag2 of candidates) {
      const value = tag2.resolve(source, false, tag2.tagName);
      if (value !== NOT_RESOLVED) return {
        value,
        tag: tag2
      };
    }
    const tag = this.defaultScalarTag;
    return {
      value: tag.resolve(source, false, tag.tagName),
      tag
    };
  }
  /** @internal */
  checkImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag of candidates) if (tag.checkPattern(source)) return tag;
    return this.defaultScalarTag;
  }
  /**
  * Creates a new schema with the specified tags added. If a tag already
  * exists, it is replaced by the specified tag.
  *
  * @example
  *
  * ```javascript
  * import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
  *
  * const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
  * ```
  */
  withTags(...tags) {
    let flatTags = [];
    for (const tag of tags) flatTags = flatTags.concat(tag);
    return new Schema2([...this.tags, ...flatTags]);
  }
};
var FAILSAFE_SCHEMA = new Schema([
  strTag,
  seqTag,
  mapTag
]);
var JSON_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullJsonTag,
  boolJsonTag,
  intJsonTag,
  floatJsonTag
]);
var CORE_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullCoreTag,
  boolCoreTag,
  intCoreTag,
  floatCoreTag
]);
var YAML11_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullYaml11Tag,
  boolYaml11Tag,
  intYaml11Tag,
  floatYaml11Tag,
  timestampTag,
  mergeTag,
  binaryTag,
  omapTag,
  pairsTag,
  setTag
]);
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
  ...intYaml11Tag,
  checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
  ...floatYaml11Tag,
  checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => /* @__PURE__ */ new Map(),
  addPair: (container3, key, value) => {
    container3.set(key, value);
    return "";
  },
  has: (container3, key) => container3.has(key),
  keys: (container3) => container3.keys(),
  get: (container3, key) => container3.get(key),
  identify: (data2) => data2 instanceof Map || isPlainObject(data2),
  represent: (data2) => {
    if (data2 instanceof Map) return data2;
    const map = /* @__PURE__ */ new Map();
    const obj = data2;
    for (const key of Object.keys(obj)) map.set(key, obj[key]);
    return map;
  }
});
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
  if (Array.isArray(key)) {
    let result = "";
    for (let index = 0; index < key.length; index++) {
      if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
      let item = key[index];
      if (Array.isArray(item)) return null;
      if (index > 0) result += ",";
      const remaining = MAX_SEQ_KEY_LENGTH - result.length;
      if (item === null || item === void 0) item = "";
      else if (typeof item === "object") {
        const cls = Object.prototype.toString.call(item);
        if (cls === "[object Object]") item = "[object Object]";
        else if (cls === "[object Uint8Array]") item = "[Binary]";
      }
      const part2 = String(item);
      if (part2.length > remaining) return result + part2.slice(0, remaining) + "...";
      result += part2;
    }
    return result;
  }
  if (typeof key === "object" && key !== null) {
    const cls = Object.prototype.toString.call(key);
    if (cls === "[object Object]") return "[object Object]";
    if (cls === "[object Uint8Array]") return null;
  }
  return String(key);
}
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container3, key, value) => {
    const normalizedKey = normalizeKey(key);
    if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
    if (normalizedKey === "__proto__") Object.defineProperty(container3, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container3[normalizedKey] = value;
    return "";
  },
  has: (container3, key) => {
    const normalizedKey = normalizeKey(key);
    return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container3, normalizedKey);
  },
  keys: (container3) => Object.keys(container3),
  get: (container3, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container3, normalizedKey)) return null;
    return container3[normalizedKey];
  }
});
var DEFAULT_SNIPPET_OPTIONS = {
  maxLength: 79,
  indent: 1,
  linesBefore: 3,
  linesAfter: 2
};
function getLine(buffer, lineStart2, lineEnd2, position2, maxLineLength) {
  let head = "";
  let tail = "";
  const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
  if (position2 - lineStart2 > maxHalfLength) {
    head = " ... ";
    lineStart2 = position2 - maxHalfLength + head.length;
  }
  if (lineEnd2 - position2 > maxHalfLength) {
    tail = " ...";
    lineEnd2 = position2 + maxHalfLength - tail.length;
  }
  return {
    str: head + buffer.slice(lineStart2, lineEnd2).replace(/\t/g, "\u2192") + tail,
    pos: position2 - lineStart2 + head.length
  };
}
function padStart(string2, max) {
  return " ".repeat(Math.max(max - string2.length, 0)) + string2;
}
function makeSnippet(mark, options) {
  if (!mark.buffer) return null;
  const opts = {
    ...DEFAULT_SNIPPET_OPTIONS,
    ...options
  };
  const re = /\r?\n|\r|\0/g;
  const lineStarts = [0];
  const lineEnds = [];
  let match;
  let foundLineNo = -1;
  while (match = re.exec(mark.buffer)) {
    lineEnds.push(match.index);
    lineStarts.push(match.index + match[0].length);
    if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
  }
  if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
  let result = "";
  const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
  const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
  for (let i = 1; i <= opts.linesBefore; i++) {
    if (foundLineNo - i < 0) break;
    const line3 = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
    result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line3.str}
${result}`;
  }
  const line2 = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
  result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line2.str}
`;
  result += `${"-".repeat(opts.indent + lineNoLength + 3 + line2.pos)}^
`;
  for (let i = 1; i <= opts.linesAfter; i++) {
    if (foundLineNo + i >= lineEnds.length) break;
    const line3 = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
    result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line3.str}
`;
  }
  return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
  let where2 = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where2 += `in "${exception.mark.name}" `;
  where2 += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where2 += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where2}`;
}
var YAMLException = class YAMLException2 extends Error {
  reason;
  mark;
  /**
  * Optional `mark` contains source snippet data. Usually, use
  * {@link YAMLException.throwAt} instead of passing it directly.
  */
  constructor(reason, mark) {
    super();
    this.name = "YAMLException";
    this.reason = reason;
    this.mark = mark;
    this.message = formatError(this, false);
    if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
  }
  /**
  * Returns the formatted error, omitting the source snippet in compact mode.
  */
  toString(compact) {
    return `${this.name}: ${formatError(this, compact)}`;
  }
  /**
  * Builds a YAMLException with a source snippet and throws it. `source` is
  * the raw input text; `position` is an offset into it.
  */
  static throwAt(source, position2, message, filename = "") {
    let line2 = 0;
    let lineStart2 = 0;
    for (let index = 0; index < position2; index++) {
      const ch = source.charCodeAt(index);
      if (ch === 10) {
        line2++;
        lineStart2 = index + 1;
      } else if (ch === 13) {
        line2++;
        if (source.charCodeAt(index + 1) === 10) index++;
        lineStart2 = index + 1;
      }
    }
    const mark = {
      name: filename,
      buffer: source,
      position: position2,
      line: line2,
      column: position2 - lineStart2
    };
    mark.snippet = makeSnippet(mark);
    throw new YAMLException2(message, mark);
  }
};
var EVENT_ID = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6
};
var SCALAR_STYLE = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
  BLOCK: 1,
  FLOW: 2
};
var CHOMPING_MODE = {
  CLIP: 1,
  STRIP: 2,
  KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
  }
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
  simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
  simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
  if (c <= 65535) return String.fromCharCode(c);
  return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  return 8;
}
function skipFoldedBreaks(input, position2, end) {
  let breaks = 0;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 10) {
      breaks++;
      position2++;
    } else if (ch === 13) {
      breaks++;
      position2++;
      if (input.charCodeAt(position2) === 10) position2++;
    } else if (ch === 32 || ch === 9) position2++;
    else break;
  }
  return {
    position: position2,
    breaks
  };
}
function foldedBreaks(count) {
  if (count === 1) return " ";
  return "\n".repeat(count - 1);
}
function getPlainValue(input, start2, end) {
  let result = "";
  let position2 = start2;
  let captureStart = start2;
  let captureEnd = start2;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start2, end) {
  let result = "";
  let position2 = start2;
  let captureStart = start2;
  let captureEnd = start2;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 39) {
      result += input.slice(captureStart, position2) + "'";
      position2 += 2;
      captureStart = captureEnd = position2;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start2, end) {
  let result = "";
  let position2 = start2;
  let captureStart = start2;
  let captureEnd = start2;
  while (position2 < end) {
    const ch = input.charCodeAt(position2);
    if (ch === 92) {
      result += input.slice(captureStart, position2);
      position2++;
      const escaped = input.charCodeAt(position2);
      if (escaped === 10 || escaped === 13) position2 = skipFoldedBreaks(input, position2, end).position;
      else if (escaped < 256 && simpleEscapeCheck[escaped]) {
        result += simpleEscapeMap[escaped];
        position2++;
      } else {
        let hexLength = escapedHexLen$1(escaped);
        let hexResult = 0;
        for (; hexLength > 0; hexLength--) {
          position2++;
          const digit = fromHexCode$1(input.charCodeAt(position2));
          hexResult = (hexResult << 4) + digit;
        }
        result += charFromCodepoint(hexResult);
        position2++;
      }
      captureStart = captureEnd = position2;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position2, end);
      result += foldedBreaks(fold.breaks);
      position2 = captureStart = captureEnd = fold.position;
    } else {
      position2++;
      if (ch !== 32 && ch !== 9) captureEnd = position2;
    }
  }
  return result + input.slice(captureStart, end);
}
function getBlockValue(input, start2, end, indent2, chomping, folded) {
  const textIndent = indent2 < 0 ? 0 : indent2;
  const region = input.slice(start2, end).replace(/\r\n?/g, "\n");
  const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
  let result = "";
  let didReadContent = false;
  let emptyLines = 0;
  let atMoreIndented = false;
  for (const line2 of lines) {
    let column = 0;
    while (column < textIndent && line2.charCodeAt(column) === 32) column++;
    if (indent2 < 0 || column >= line2.length) {
      emptyLines++;
      continue;
    }
    const content = line2.slice(textIndent);
    const first = content.charCodeAt(0);
    if (folded) {
      if (first === 32 || first === 9) {
        atMoreIndented = true;
        result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
      } else if (atMoreIndented) {
        atMoreIndented = false;
        result += "\n".repeat(emptyLines + 1);
      } else if (emptyLines === 0) {
        if (didReadContent) result += " ";
      } else result += "\n".repeat(emptyLines);
    } else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
    result += content;
    didReadContent = true;
    emptyLines = 0;
  }
  if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
  else if (chomping !== CHOMPING_MODE.STRIP) {
    if (didReadContent) result += "\n";
  }
  return result;
}
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
  }
}
var DEFAULT_TAG_HANDLERS = Object.assign(/* @__PURE__ */ Object.create(null), {
  "!": "!",
  "!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
  filename: "",
  schema: CORE_SCHEMA,
  json: false,
  maxTotalMergeKeys: 1e4,
  maxAliases: -1
};
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
  filename: "",
  maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
  state.events.push({
    type: EVENT_ID.DOCUMENT,
    explicitStart,
    explicitEnd,
    directives: state.directives
  });
}
function addSequenceEvent(state, start2, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.SEQUENCE,
    start: start2,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function addMappingEvent(state, start2, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.MAPPING,
    start: start2,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function insertFlowPairMappingEvent(state, snapshot) {
  state.events.splice(snapshot.eventsLength, 0, {
    type: EVENT_ID.MAPPING,
    start: snapshot.position,
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1,
    style: COLLECTION_STYLE.FLOW
  });
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent2 = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style,
    chomping,
    indent: indent2,
    fast
  });
}
function addAliasEvent(state, anchorStart, anchorEnd) {
  state.events.push({
    type: EVENT_ID.ALIAS,
    anchorStart,
    anchorEnd
  });
}
function addPopEvent(state) {
  state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
  addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
  return {
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1
  };
}
function snapshotState(state) {
  return {
    position: state.position,
    line: state.line,
    lineStart: state.lineStart,
    lineIndent: state.lineIndent,
    firstTabInLine: state.firstTabInLine,
    eventsLength: state.events.length
  };
}
function restoreState(state, snapshot) {
  state.position = snapshot.position;
  state.line = snapshot.line;
  state.lineStart = snapshot.lineStart;
  state.lineIndent = snapshot.lineIndent;
  state.firstTabInLine = snapshot.firstTabInLine;
  state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
  YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
  return c === 10 || c === 13;
}
function isWhiteSpace(c) {
  return c === 9 || c === 32;
}
function isWsOrEol(c) {
  return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
  return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
  return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
  return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
  if (c >= 48 && c <= 57) return c - 48;
  const lc = c | 32;
  if (lc >= 97 && lc <= 102) return lc - 97 + 10;
  return -1;
}
function escapedHexLen(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  if (c === 85) return 8;
  return 0;
}
function isSimpleEscape(c) {
  return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
  if (state.input.charCodeAt(state.position) === 10) state.position++;
  else {
    state.position++;
    if (state.input.charCodeAt(state.position) === 10) state.position++;
  }
  state.line++;
  state.lineStart = state.position;
  state.lineIndent = 0;
  state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
  let lineBreaks = 0;
  let ch = state.input.charCodeAt(state.position);
  let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
  while (ch !== 0) {
    while (isWhiteSpace(ch)) {
      hasSeparation = true;
      if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
      ch = state.input.charCodeAt(++state.position);
    }
    if (allowComments && hasSeparation && ch === 35) do
      ch = state.input.charCodeAt(++state.position);
    while (!isEol(ch) && ch !== 0);
    if (!isEol(ch)) break;
    consumeLineBreak(state);
    lineBreaks++;
    hasSeparation = true;
    ch = state.input.charCodeAt(state.position);
    while (ch === 32) {
      state.lineIndent++;
      ch = state.input.charCodeAt(++state.position);
    }
  }
  return lineBreaks;
}
function testDocumentSeparator(state, position2 = state.position) {
  const ch = state.input.charCodeAt(position2);
  if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position2 + 1) && ch === state.input.charCodeAt(position2 + 2)) {
    const following = state.input.charCodeAt(position2 + 3);
    return following === 0 || isWsOrEol(following);
  }
  return false;
}
function skipByteOrderMark(state) {
  if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
    state.position++;
    state.lineStart = state.position;
  }
}
function testDocumentBoundary(state) {
  if (state.position !== state.lineStart) return false;
  if (testDocumentSeparator(state)) return true;
  if (state.input.charCodeAt(state.position) !== 65279) return false;
  const snapshot = snapshotState(state);
  skipByteOrderMark(state);
  skipSeparationSpace(state, true);
  const ch = state.input.charCodeAt(state.position);
  const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
  restoreState(state, snapshot);
  return result;
}
function skipUntilLineEnd(state) {
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start2, end) {
  const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start2, end));
  if (match !== null) {
    state.position = start2 + match.index + match[0].length - 1;
    throwError(state, "the stream contains non-printable characters");
  }
}
function readTagProperty(state, props, inFlow) {
  if (state.input.charCodeAt(state.position) !== 33) return false;
  if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
  const start2 = state.position;
  let isVerbatim = false;
  let isNamed = false;
  let tagHandle = "!";
  let ch = state.input.charCodeAt(++state.position);
  if (ch === 60) {
    isVerbatim = true;
    ch = state.input.charCodeAt(++state.position);
  } else if (ch === 33) {
    isNamed = true;
    tagHandle = "!!";
    ch = state.input.charCodeAt(++state.position);
  }
  let suffixStart = state.position;
  let tagName;
  if (isVerbatim) {
    while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
    if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
    tagName = state.input.slice(suffixStart, state.position);
    state.position++;
  } else {
    while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
      if (ch === 33) {
        if (!isNamed) {
          tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
          if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
          isNamed = true;
          suffixStart = state.position + 1;
        } else throwError(state, "tag suffix cannot contain exclamation marks");
      }
      ch = state.input.charCodeAt(++state.position);
    }
    tagName = state.input.slice(suffixStart, state.position);
    if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
  }
  if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
  if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
  props.tagStart = start2;
  props.tagEnd = state.position;
  return true;
}
function readAnchorProperty(state, props) {
  if (state.input.charCodeAt(state.position) !== 38) return false;
  if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
  state.position++;
  const start2 = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start2) throwError(state, "name of an anchor node must contain at least one character");
  props.anchorStart = start2;
  props.anchorEnd = state.position;
  return true;
}
function readAlias(state, props) {
  if (state.input.charCodeAt(state.position) !== 42) return false;
  if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
  state.position++;
  const start2 = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start2) throwError(state, "name of an alias node must contain at least one character");
  addAliasEvent(state, start2, state.position);
  return true;
}
function readFlowScalarBreak(state, nodeIndent) {
  skipSeparationSpace(state, false);
  if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 39) return false;
  state.position++;
  const start2 = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 39) {
      if (state.input.charCodeAt(state.position + 1) === 39) {
        simple = false;
        state.position += 2;
        continue;
      }
      const end = state.position;
      state.position++;
      addScalarEvent(state, start2, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 34) return false;
  state.position++;
  const start2 = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 34) {
      const end = state.position;
      state.position++;
      addScalarEvent(state, start2, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (ch === 92) {
      simple = false;
      const escaped = state.input.charCodeAt(++state.position);
      if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
      else if (isSimpleEscape(escaped)) state.position++;
      else {
        let hexLength = escapedHexLen(escaped);
        if (hexLength === 0) throwError(state, "unknown escape sequence");
        while (hexLength-- > 0) {
          state.position++;
          if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
        }
        state.position++;
      }
    } else if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  let chomping = CHOMPING_MODE.CLIP;
  let indent2 = -1;
  let detectedIndent = false;
  if (ch !== 124 && ch !== 62) return false;
  const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    const current = state.input.charCodeAt(state.position);
    const digit = fromDecimalCode(current);
    if (current === 43 || current === 45) {
      if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
      chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
      state.position++;
    } else if (digit >= 0) {
      if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
      if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
      indent2 = parentIndent + digit - 1;
      detectedIndent = true;
      state.position++;
    } else break;
  }
  let hadWhitespace = false;
  while (isWhiteSpace(state.input.charCodeAt(state.position))) {
    hadWhitespace = true;
    state.position++;
  }
  if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
  let contentIndent = detectedIndent ? indent2 : -1;
  let maxLeadingIndent = 0;
  const valueStart = state.position;
  let valueEnd = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd = linePosition + column;
      } else if (column > 0) valueEnd = linePosition + column;
      break;
    }
    if (testDocumentBoundary(state)) break;
    if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
    if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
      if (first === 9 && column < parentIndent) {
        state.position = linePosition + column;
        throwError(state, "tab characters must not be used in indentation");
      }
      if (column >= parentIndent && column < maxLeadingIndent) {
        state.position = linePosition + column;
        throwError(state, "bad indentation of a mapping entry");
      }
    }
    if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
    const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
    if (first !== 0 && !isEol(first) && column < requiredIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    skipUntilLineEnd(state);
    valueEnd = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd);
  addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
  return true;
}
function canStartPlainScalar(state, nodeContext) {
  const ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
  if (ch === 63 || ch === 45) {
    const following = state.input.charCodeAt(state.position + 1);
    if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
  }
  return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
  if (!canStartPlainScalar(state, nodeContext)) return false;
  const start2 = state.position;
  let end = state.position;
  let ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  let multiline = false;
  while (ch !== 0) {
    if (testDocumentBoundary(state)) break;
    if (ch === 58) {
      const following = state.input.charCodeAt(state.position + 1);
      if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
    } else if (ch === 35) {
      if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
    } else if (inFlow && isFlowIndicator(ch)) break;
    else if (isEol(ch)) {
      const savedPosition = state.position;
      const savedLine = state.line;
      const savedLineStart = state.lineStart;
      const savedLineIndent = state.lineIndent;
      skipSeparationSpace(state, false);
      if (state.lineIndent >= nodeIndent) {
        multiline = true;
        ch = state.input.charCodeAt(state.position);
        continue;
      }
      state.position = savedPosition;
      state.line = savedLine;
      state.lineStart = savedLineStart;
      state.lineIndent = savedLineIndent;
      break;
    }
    if (!isWhiteSpace(ch)) end = state.position + 1;
    ch = state.input.charCodeAt(++state.position);
  }
  if (end === start2) return false;
  checkPrintable(state, start2, end);
  addScalarEvent(state, start2, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
  return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
  const startLine = state.line;
  skipSeparationSpace(state, true);
  if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  const isMapping = ch === 123;
  const start2 = state.position;
  let readNext = true;
  if (ch !== 91 && ch !== 123) return false;
  const terminator = isMapping ? 125 : 93;
  if (isMapping) addMappingEvent(state, start2, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  else addSequenceEvent(state, start2, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    skipFlowSeparationSpace(state, nodeIndent);
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
      isPair = true;
      state.position++;
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) {
        insertFlowPairMappingEvent(state, entryStart);
        if (!keyWasRead) addEmptyScalarEvent(state);
      } else if (!keyWasRead) addEmptyScalarEvent(state);
      if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) addPopEvent(state);
    } else if (isMapping && isPair) {
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
    } else if (isMapping) addEmptyScalarEvent(state);
    else if (isPair) {
      insertFlowPairMappingEvent(state, entryStart);
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
      addPopEvent(state);
    }
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
      readNext = true;
      state.position++;
    } else readNext = false;
  }
  throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
  if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
  addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
  while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
    if (state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const entryLine = state.line;
    state.position++;
    const hadBreak = skipSeparationSpace(state, true) > 0;
    if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
    if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
    else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
    skipSeparationSpace(state, true);
    if (state.lineIndent < nodeIndent || state.position >= state.length) break;
    if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
    if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
  }
  addPopEvent(state);
  return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
  let atExplicitKey = false;
  let detected = false;
  let mappingOpened = false;
  let pendingExplicitKey = false;
  if (state.firstTabInLine !== -1) return false;
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0) {
    if (!atExplicitKey && state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const following = state.input.charCodeAt(state.position + 1);
    const entryLine = state.line;
    if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
      if (!mappingOpened) {
        addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
        mappingOpened = true;
      }
      if (ch === 63) {
        if (atExplicitKey) addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = true;
      } else if (atExplicitKey) atExplicitKey = false;
      else {
        addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = false;
      }
      state.position += 1;
      pendingExplicitKey = true;
    } else {
      if (atExplicitKey) {
        addEmptyScalarEvent(state);
        atExplicitKey = false;
      }
      const beforeKey = snapshotState(state);
      if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
      if (state.line === entryLine) {
        ch = state.input.charCodeAt(state.position);
        while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
        if (ch === 58) {
          ch = state.input.charCodeAt(++state.position);
          if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
          if (!mappingOpened) {
            state.events.splice(beforeKey.eventsLength, 0, {
              type: EVENT_ID.MAPPING,
              start: beforeKey.position,
              anchorStart: props.anchorStart,
              anchorEnd: props.anchorEnd,
              tagStart: props.tagStart,
              tagEnd: props.tagEnd,
              style: COLLECTION_STYLE.BLOCK
            });
            mappingOpened = true;
          }
          detected = true;
          atExplicitKey = false;
          pendingExplicitKey = false;
        } else if (detected) throwError(state, "expected ':' after a mapping key");
        else {
          if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
            restoreState(state, beforeKey);
            return false;
          }
          return true;
        }
      } else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
      else {
        if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
          restoreState(state, beforeKey);
          return false;
        }
        return true;
      }
    }
    if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
    if (!atExplicitKey) {
      if (pendingExplicitKey) {
        addEmptyScalarEvent(state);
        pendingExplicitKey = false;
      }
    }
    skipSeparationSpace(state, true);
    ch = state.input.charCodeAt(state.position);
    if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
    else if (state.lineIndent < nodeIndent) break;
  }
  if (!detected) return false;
  if (atExplicitKey) addEmptyScalarEvent(state);
  if (mappingOpened) addPopEvent(state);
  return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
  if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
  state.depth++;
  let indentStatus = 1;
  let atNewLine = false;
  let hasContent = false;
  let propertyStart = null;
  const props = emptyProperties();
  let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
  let allowBlockCollections = allowBlockScalars;
  const allowBlockStyles = allowBlockScalars;
  if (allowToSeek && skipSeparationSpace(state, true)) {
    atNewLine = true;
    if (state.lineIndent > parentIndent) indentStatus = 1;
    else if (state.lineIndent === parentIndent) indentStatus = 0;
    else indentStatus = -1;
  }
  if (indentStatus === 1) while (true) {
    const ch = state.input.charCodeAt(state.position);
    if (ch !== 33 && ch !== 38) break;
    if (atNewLine && indentStatus !== 1) break;
    if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
      const fallbackState = snapshotState(state);
      const flowIndent = parentIndent + 1;
      if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
        state.depth--;
        return true;
      }
      restoreState(state, fallbackState);
    }
    if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
    const propertyState = snapshotState(state);
    if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
    if (propertyStart === null) propertyStart = propertyState;
    if (skipSeparationSpace(state, true)) {
      atNewLine = true;
      allowBlockCollections = allowBlockStyles;
      if (state.lineIndent > parentIndent) indentStatus = 1;
      else if (state.lineIndent === parentIndent) indentStatus = 0;
      else indentStatus = -1;
    } else allowBlockCollections = false;
  }
  if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
  if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
    const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
    const blockIndent = state.position - state.lineStart;
    if (indentStatus === 1) {
      if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
      else {
        const ch = state.input.charCodeAt(state.position);
        if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
          const fallbackState = snapshotState(state);
          const propertyIndent = propertyStart.position - propertyStart.lineStart;
          restoreState(state, propertyStart);
          if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
          else restoreState(state, fallbackState);
        }
        if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
      }
    } else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
  }
  allowBlockScalars = allowBlockScalars && !hasContent;
  if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
    addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
    hasContent = true;
  }
  state.depth--;
  return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
  if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
  state.position++;
  const nameStart = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
  const name2 = state.input.slice(nameStart, state.position);
  const args = [];
  if (name2.length === 0) throwError(state, "directive name must not be less than one character in length");
  while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
    while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
    if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
    const start2 = state.position;
    while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
    args.push(state.input.slice(start2, state.position));
  }
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  if (name2 === "YAML") {
    if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
    if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
    const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
    state.directives.push({
      kind: "yaml",
      version: args[0]
    });
  } else if (name2 === "TAG") {
    if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
    const [handle, prefix] = args;
    if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
    if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
    if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
    state.tagHandlers[handle] = prefix;
    state.directives.push({
      kind: "tag",
      handle,
      prefix
    });
  }
  return true;
}
function readDocument(state) {
  state.directives = [];
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
  let hasDirectives = false;
  skipSeparationSpace(state, true);
  while (readDirective(state)) {
    hasDirectives = true;
    skipSeparationSpace(state, true);
  }
  let explicitStart = false;
  let explicitEnd = false;
  let allowCompact = true;
  if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
    explicitStart = true;
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    allowCompact = state.line > markerLine;
  } else if (hasDirectives) throwError(state, "directives end mark is expected");
  const documentEventIndex = state.events.length;
  if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    return;
  }
  addDocumentEvent(state, explicitStart, false);
  if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
  skipSeparationSpace(state, true);
  if (state.position === state.lineStart && testDocumentSeparator(state)) {
    explicitEnd = state.input.charCodeAt(state.position) === 46;
    if (explicitEnd) {
      const markerLine = state.line;
      state.position += 3;
      skipSeparationSpace(state, true);
      if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    }
  }
  const documentEvent = state.events[documentEventIndex];
  if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
  addPopEvent(state);
  if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
  const length = input.length;
  const state = {
    ...DEFAULT_PARSER_OPTIONS,
    ...options,
    input: `${input}\0`,
    length,
    position: 0,
    line: 0,
    lineStart: 0,
    lineIndent: 0,
    firstTabInLine: -1,
    depth: 0,
    directives: [],
    tagHandlers: /* @__PURE__ */ Object.create(null),
    events: []
  };
  const nullpos = input.indexOf("\0");
  if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
  while (state.position < state.length) {
    skipByteOrderMark(state);
    skipSeparationSpace(state, true);
    if (state.position >= state.length) break;
    const documentStart = state.position;
    readDocument(state);
    if (state.position === documentStart)
      throwError(state, "can not read a document");
  }
  return state.events;
}
var DEFAULT_LOAD_OPTIONS = {
  ...DEFAULT_PARSER_OPTIONS,
  ...DEFAULT_CONSTRUCTOR_OPTIONS
};
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
var DEFAULT_SCALAR_STYLE_RULES = {
  applyQuoteFlowKeysOption,
  doubleQuoteForInvisibles,
  doubleQuoteWhitespaceOnly,
  applyForceQuotesOption,
  tryLongOrMultilineAsBlock,
  forbidRootBlockScalarWithIndentIndicator,
  quoteInvalidPlain,
  fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
  if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
  return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
  if (!layout.presenterOptions.quoteFlowKeys) return;
  if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
  layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
  if (!layout.presenterOptions.forceQuotes) return;
  if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
  if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
  layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
  if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
  const value = layout.node.value;
  const multiline = value.indexOf("\n") !== -1;
  if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
    if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return;
  }
  const w = layout.presenterOptions.lineWidth;
  if (w === -1) {
    if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
    return;
  }
  const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
  let position2 = 0;
  let shouldFold = false;
  while (position2 <= value.length) {
    let lineEnd2 = value.length;
    const nextLineBreak = value.indexOf("\n", position2);
    if (nextLineBreak !== -1) lineEnd2 = nextLineBreak;
    const line2 = value.slice(position2, lineEnd2);
    if (line2.length > availableWidth && line2[0] !== " " && / [^ \t]/.test(line2)) shouldFold = true;
    if (nextLineBreak === -1) break;
    position2 = nextLineBreak + 1;
  }
  if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
  else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
  if (layout.parent !== null) return;
  if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
  if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
  if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var DEFAULT_PRESENTER_OPTIONS = {
  indent: 2,
  seqNoIndent: false,
  seqInlineFirst: true,
  lineWidth: 80,
  flowBracketPadding: false,
  flowSkipCommaSpace: false,
  flowSkipColonSpace: false,
  quoteFlowKeys: false,
  quoteStyle: "single",
  forceQuotes: false,
  scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name2) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name2)),
  tagBeforeAnchor: false
};
var DEFAULT_DUMP_OPTIONS = {
  ...DEFAULT_PRESENTER_OPTIONS,
  schema: DUMP_SCHEMA,
  skipInvalid: false,
  noRefs: false,
  flowLevel: -1,
  sortKeys: false,
  transform: () => {
  }
};
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
var EVENT_MAPPING = EVENT_ID.MAPPING;
var EVENT_SCALAR = EVENT_ID.SCALAR;
var EVENT_ALIAS = EVENT_ID.ALIAS;
var EVENT_POP = EVENT_ID.POP;
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;

// src/yaml/quick-outline.ts
init_field_path();

// src/yaml/quick-read.ts
init_collections();
init_json();
var TOO_DEEP = /* @__PURE__ */ Symbol("too deep");
var recent = new BoundedMap(64);
var LONGEST_KEPT = 2e4;
function eventsOf(text3) {
  const parse5 = () => parseEvents(text3, { maxDepth: LIMITS.nestingDepth });
  return text3.length > LONGEST_KEPT ? parse5() : remember(recent, text3, parse5);
}
function quickRead(text3) {
  const root = [];
  const open3 = [];
  let key;
  let events;
  try {
    events = eventsOf(text3);
  } catch (error) {
    return String(error).includes("exceeded maxDepth") ? TOO_DEEP : void 0;
  }
  for (const event of events) {
    if (event.type === EVENT_ID.ALIAS) return void 0;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) {
      if (event.type === EVENT_ID.POP) open3.pop();
      else open3.push(root);
      continue;
    }
    if (event.anchorStart >= 0 || event.tagStart >= 0) return void 0;
    let value;
    if (event.type === EVENT_ID.SCALAR) {
      value = getScalarValue(text3, event);
      if (event.style === SCALAR_STYLE.PLAIN) value = typePlainScalar(value);
      if (typeof value === "number" && !Number.isFinite(value)) return void 0;
    } else value = event.type === EVENT_ID.MAPPING ? {} : [];
    const parent = open3.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== void 0) {
      setKey(parent, key, value);
      key = void 0;
    } else if (typeof value === "string" && value !== "<<") key = value;
    else return void 0;
    if (typeof value === "object" && value !== null) open3.push(value);
  }
  return root.length > 1 ? void 0 : root[0] ?? null;
}

// src/yaml/quick-outline.ts
var FLOW_END = /(?:[\s,]|#.*)*[\]}]/y;
function quickOutline(text3, value) {
  const open3 = [];
  let root;
  let key;
  for (const event of eventsOf(text3)) {
    const parent = open3.at(-1);
    if (event.type === EVENT_ID.POP && parent) {
      FLOW_END.lastIndex = parent.end;
      if (parent.flow && FLOW_END.test(text3)) parent.end = FLOW_END.lastIndex;
      open3.pop();
      const outer = open3.at(-1);
      if (outer) outer.end = parent.end;
    }
    if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.MAPPING && event.type !== EVENT_ID.SEQUENCE) continue;
    const isScalar = event.type === EVENT_ID.SCALAR;
    const quote2 = Number(
      isScalar && (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED)
    );
    const flow = !isScalar && event.style === COLLECTION_STYLE.FLOW;
    let [start2, end] = isScalar ? [event.valueStart - quote2, event.valueEnd + quote2] : [event.start, event.start + Number(flow)];
    const isBlock = isScalar && (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK);
    if (start2 < 0 || isBlock) {
      if (!key) return void 0;
      [start2, end] = isBlock ? [key.end + text3.slice(key.end, start2 + 1).search(/[|>]/), end] : [key.end + 1, key.end + 1];
    }
    if (isScalar && !key && parent && !Array.isArray(parent.value)) {
      key = { name: getScalarValue(text3, event), start: start2, end };
      continue;
    }
    const step = key?.name ?? parent?.children?.size ?? 0;
    if (parent?.children?.has(step)) return void 0;
    const entry = {
      value: parent ? childOf(parent.value, step) ?? null : value,
      start: key?.start ?? start2,
      valueStart: start2,
      end,
      flow
    };
    root ??= entry;
    key = void 0;
    parent?.children?.set(step, entry);
    if (parent) parent.end = end;
    if (!isScalar) open3.push(Object.assign(entry, { children: /* @__PURE__ */ new Map() }));
  }
  return root && { root, text: text3, isLiteral: true };
}

// src/yaml/documents.ts
var outlines = new BoundedMap(32);
var linesOf = new BoundedMap(32);
var LONGEST_SURROUNDING = 200;
function valueOf(text3, value) {
  if (value === TOO_DEEP) throw tooDeep();
  return value === void 0 ? outlineOf(text3).root.value : value;
}
function readingOf(text3, cache) {
  const key = cache && /^kind: ConstraintTemplate$/m.test(text3) ? `yaml-${sha256(text3)}` : void 0;
  const known3 = key === void 0 ? void 0 : cache?.getJson(key);
  if (known3) return known3;
  const quick = quickRead(text3);
  const reading = {
    value: /\\u[dD][89a-fA-F]/.test(text3) ? JSON.parse(wellFormed(JSON.stringify(valueOf(text3, quick)))) : valueOf(text3, quick),
    isOrdinary: quick !== void 0
  };
  if (key) cache?.putJson(key, reading);
  return reading;
}
var outlineFor = (text3, { value, isOrdinary }) => (isOrdinary ? quickOutline(text3, value) : void 0) ?? outlineOf(text3);
var editOf = (outline, changes) => editFor(outline, changes, {
  read: (text3) => unlessFaulty(() => readingOf(text3).value),
  outline: (text3) => unlessFaulty(() => outlineFor(text3, readingOf(text3)))
});
function unlessFaulty(read4) {
  try {
    return read4();
  } catch (error) {
    if (error instanceof YamlFault) return void 0;
    throw error;
  }
}
var YamlDocument = class {
  constructor(file, part2, cache) {
    this.file = file;
    this.part = part2;
    [this.text, this.firstLine] = [part2.text, part2.lineOf(0)];
    ({ value: this.value, isOrdinary: this.isOrdinary } = readingOf(part2.text, cache));
  }
  file;
  part;
  value;
  text;
  firstLine;
  isOrdinary;
  hasSecret;
  /** The origin of the value at `root`. */
  origin(root = []) {
    return {
      file: this.file,
      place: (path41, row) => this.place([...root, ...path41], row),
      edit: (changes) => this.edit(changes, root)
    };
  }
  edit(changes, root = []) {
    const outline = this.outline();
    if (outline?.text !== this.text || !this.part.isVerbatim || this.holdsSecret()) return void 0;
    const edit = outline.isLiteral && root.length > 0 ? this.editOfItem(outline, root, changes) : editOf(
      outline,
      changes.map((each) => ({ ...each, path: [...root, ...each.path] }))
    );
    return edit && { ...edit, startLine: edit.startLine + this.firstLine, endLine: edit.endLine + this.firstLine };
  }
  /** An item of a List is edited as a text of its own, or each edit would read the whole List back. */
  editOfItem(outline, root, changes) {
    const { start: start2 = 0, end = 0, flow } = entryAt(outline, root) ?? {};
    const [lines, first, last] = [this.lines(), this.lines().indexAt(start2), this.lines().indexAt(end - 1)];
    const lead = this.text.slice(lines.startOf(first), start2);
    const tail = flow ? lines.textOf(last).slice(end - lines.startOf(last)) : "";
    if (lead.length + tail.length > LONGEST_SURROUNDING) return void 0;
    const text3 = `${" ".repeat(lead.length)}${this.text.slice(start2, lines.startOf(last) + lines.textOf(last).length - tail.length)}
`;
    const own = unlessFaulty(() => outlineFor(text3, readingOf(text3)));
    const edit = own?.text === text3 ? editOf(own, changes) : void 0;
    if (!edit || edit.startLine === 0 && edit.lines.length === 0) return void 0;
    const restored = edit.lines.map((line2, index) => {
      const start3 = edit.startLine + index === 0 ? lead + line2.slice(lead.length) : line2;
      return edit.endLine === last - first && index === edit.lines.length - 1 ? start3 + tail : start3;
    });
    return { startLine: edit.startLine + first, endLine: edit.endLine + first, lines: restored };
  }
  /** The fields that are written at a place, outermost first. A list item starts where its first field does. */
  pathsAt({ line: line2, column }) {
    const outline = this.outline();
    if (outline?.text !== this.text) return [];
    const offset = this.lines().startOf(line2 - this.firstLine) + column - 1;
    const search = (entry, path41) => [
      ...entry.start === offset ? [path41] : [],
      ...[...entry.children ?? []].flatMap(
        ([step, child]) => child.start <= offset && offset <= child.end ? search(child, [...path41, step]) : []
      )
    ];
    return search(outline.root, []);
  }
  place(path41, row) {
    const start2 = path41.length === 0 ? this.text.search(/^[\w"']/m) : -1;
    if (start2 >= 0 && !/^\s*[^\s#-]/m.test(this.text.slice(0, start2))) {
      const index2 = lineAt(this.text, start2);
      return { file: this.file, line: this.part.lineOf(index2), column: 1, frame: this.frameAt(index2) };
    }
    const outline = this.outline();
    if (!outline) return { file: this.file, line: this.firstLine, column: 1 };
    const { text: text3 } = outline;
    let entry = outline.root;
    for (const step of path41) {
      const child = entry.children?.get(step);
      if (!child) break;
      entry = child;
    }
    const inLiteralBlock = row !== void 0 && text3[entry.valueStart] === "|";
    const lines = text3 === this.text ? this.lines() : new Lines(text3);
    const index = inLiteralBlock ? lines.indexAt(entry.valueStart) + row : lines.indexAt(entry.start);
    const column = inLiteralBlock ? 1 : entry.start - lines.startOf(index) + 1;
    return { file: this.file, line: this.part.lineOf(index), column, frame: this.frameAt(index) };
  }
  outline() {
    const reading = { value: this.value, isOrdinary: this.isOrdinary };
    return remember(outlines, this, () => unlessFaulty(() => outlineFor(this.text, reading)));
  }
  lines() {
    return remember(linesOf, this, () => new Lines(this.text));
  }
  holdsSecret() {
    return this.hasSecret ??= /\bkind["']?\s*:\s*["']?Secret(List)?\b|\bsecretGenerator\b/.test(this.text);
  }
  frameAt(index) {
    if (this.holdsSecret() || this.part.lineOf(index + 1) !== this.firstLine + index + 1) return void 0;
    const first = Math.max(0, index - 1);
    const lines = this.lines().slice(first, index + 2);
    if (lines.at(-1) === "") lines.pop();
    return {
      line: this.firstLine + first,
      lines: lines.map((line2) => shorten(line2, 201))
    };
  }
};
function readDocuments(file, text3, cache) {
  const documents = [];
  const problems = [];
  for (const part2 of partsOf(text3)) {
    try {
      const document2 = new YamlDocument(file, part2, cache);
      if (document2.value !== null) documents.push(document2);
    } catch (error) {
      if (!(error instanceof YamlFault)) throw error;
      const { line: line2, message } = commonFaultIn(part2.text, error.line) ?? error;
      problems.push({ level: "error", file, line: part2.lineOf(line2), message });
    }
  }
  return { documents, problems };
}
var documentsByText = /* @__PURE__ */ new WeakMap();
function documentsOf(tree, file, problems) {
  const text3 = collecting(problems, () => tree.exactText(file));
  const read4 = remember(documentsByText, text3 && tree.text(file) || {}, () => readDocuments(file, text3 ?? ""));
  problems.push(...read4.problems);
  return read4.documents;
}

// src/sources/openshift.ts
init_json();
init_resource();
var isOpenShiftTemplate = (object) => object.kind === "Template" && ["template.openshift.io", ""].includes(groupOf(object));
function processed(template, resource) {
  const parameters = asObjects(template.parameters);
  const values = new Map(parameters.map(({ name: name2, value }) => [asText(name2), value]));
  const unknowns = /* @__PURE__ */ new Set();
  const substitute = (text3) => text3.replace(/\$\{\{(\w+)\}\}|\$\{(\w+)\}/g, (reference, bare2, quoted2) => {
    const value = values.get(bare2 ?? quoted2);
    if (!value && values.has(bare2 ?? quoted2)) unknowns.add(reference);
    return value ? String(value) : reference;
  });
  const process2 = (value) => {
    if (Array.isArray(value)) return value.map((item) => process2(item) ?? null);
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, child]) => [substitute(key), process2(child)]));
    if (typeof value !== "string") return value;
    return /^\$\{\{\w+\}\}$/.test(value) ? unquoted2(substitute(value)) : substitute(value);
  };
  const metadata = metadataOf(resource.object);
  const labels = template.labels && { labels: { ...asObject(metadata.labels), ...asObject(template.labels) } };
  const object = process2({ ...resource.object, metadata: { ...metadata, ...labels } });
  return { ...resource, object, unknowns: unknowns.size > 0 ? [...unknowns] : void 0 };
}
function unquoted2(text3) {
  try {
    const value = JSON.parse(text3);
    return typeof value === "object" ? text3 : value;
  } catch {
    return text3;
  }
}

// src/sources/manifests.ts
var isDataFile = (file) => /\.(ya?ml|json)$/i.test(file);
var looksLikeManifest = (text3) => /\bapiVersion["']?\s*[:\s]/.test(text3) && /\bkind["']?\s*[:\s]/.test(text3) || // One of the two keys may be misspelt.
/^(metadata:|[ {]{0,4}"metadata":)/m.test(text3) && /^(kind|apiVersion):|^[ {]{0,4}"(kind|apiVersion)":/im.test(text3);
function readManifests(file, { text: text3, fault: fault2 }, cache) {
  if (!looksLikeManifest(text3)) return { resources: [], problems: [] };
  if (fault2) return { resources: [], problems: [{ level: "error", file, ...fault2 }] };
  const { documents, problems } = readDocuments(file, text3, cache);
  const resources2 = documents.flatMap((document2) => resourcesIn(document2, problems));
  return { resources: resources2, problems };
}
function resourcesIn(document2, problems) {
  const collect2 = (value, path41, list2) => {
    const type = list2 && list2.kind !== "List" ? { apiVersion: list2.apiVersion, kind: list2.kind.slice(0, -4) } : void 0;
    const object = type && isObject(value) ? { ...type, ...value } : value;
    if (!isKubeObject(object)) {
      if (isObject(object) && isObject(object.metadata) && (asText(object.kind) ?? asText(object.apiVersion) ?? asText(object.Kind))) {
        const message = `This object has no ${asText(object.kind) ? "apiVersion" : "kind"}, so it was not checked. Add one, or correct the key.`;
        problems.push({ ...problemAt(document2.origin(path41), [], message), level: "warning" });
      }
      return [];
    }
    if (isObject(object.sops)) return encrypted({ object, origin: document2.origin(path41) }, problems);
    if (isOpenShiftTemplate(object)) {
      const inner = asList(object.objects).flatMap((item, index) => collect2(item, [...path41, "objects", index]));
      return [{ object, origin: document2.origin(path41) }, ...inner.map((each) => processed(object, each))];
    }
    if (!object.kind.endsWith("List") || !Array.isArray(object.items))
      return [{ object, origin: document2.origin(path41) }];
    return asList(object.items).flatMap((item, index) => collect2(item, [...path41, "items", index], object));
  };
  if (asList(document2.value).some(isKubeObject)) {
    const message = "kubectl does not read an array of objects, so these were not checked. Make them the items of a List.";
    problems.push(asWarning(problemAt(document2.origin(), [], message)));
  }
  return collect2(document2.value, []);
}
function encrypted(resource, problems) {
  const { sops, ...object } = resource.object;
  const hides = ([[field], value]) => asText(value)?.startsWith(ENCRYPTED) && !(object.kind === "Secret" && /^(data|stringData)$/.test(String(field)));
  const [path41] = [...descendants(object)].find(hides) ?? [];
  const message = "SOPS has encrypted fields of this object, so they were not checked. Encrypt only a Secret's values, with encrypted_regex, or exclude the file.";
  if (path41) problems.push({ ...asWarning(problemAt(resource.origin, path41, message)), cause: message });
  return object.kind.startsWith(ENCRYPTED) ? [] : [{ ...resource, unknowns: [ENCRYPTED] }];
}
var TOOL_GROUPS = /(^|\.)(config\.k8s\.io|config\.kubernetes\.io|kpt\.dev|eksctl\.io|backstage\.io|kind\.x-k8s\.io)$|^skaffold$/;
var TOOL_KINDS = /* @__PURE__ */ new Set([
  "Config",
  "Policy",
  "AdmissionReview",
  "EncryptionConfiguration",
  "AdmissionConfiguration"
]);
function isForCluster(object) {
  const group = groupOf(object);
  if (TOOL_GROUPS.test(group) || object.apiVersion === "builtin") return false;
  if (object.metadata !== void 0) {
    const { annotations } = metadataOf(object);
    return !(isObject(annotations) && annotations["config.kubernetes.io/local-config"] === "true");
  }
  return !group.includes(".") && !TOOL_KINDS.has(object.kind);
}

// src/policies/native.ts
var GROUP = "admissionregistration.k8s.io";
var [POLICY, BINDING] = ["ValidatingAdmissionPolicy", "ValidatingAdmissionPolicyBinding"];
var ACTION_OF = { Deny: "deny", Warn: "warn", Audit: "dryrun" };
var POD_SECURITY_LABELS = "pod-security.kubernetes.io/";
var isNativePolicy = ({ object }, { also = [] }) => also.includes("validating-admission-policies") && (isKind(object, GROUP, POLICY) || isKind(object, GROUP, BINDING));
var isGeneratedFrom = (templates, { object }) => asText(valueAt(object, ["spec", "paramKind", "apiVersion"]))?.startsWith("constraints.gatekeeper.sh/") === true && templates.some(({ kind }) => kind === valueAt(object, ["spec", "paramKind", "kind"]));
function nativePolicies(resources2, { also = [] }, context) {
  const all = { constraints: [], templates: [], notes: [], settings: [] };
  if (also.includes("validating-admission-policies")) addAdmissionPolicies(all, resources2, context);
  if (also.includes("pod-security")) addPodSecurity(all, context.view);
  return all;
}
function specOf({ object, origin }) {
  const current = { ...object, apiVersion: `${GROUP}/v1` };
  const { way, faults } = validated(
    { object: current },
    describeKind(current, minorOf(), () => [])
  );
  if (faults.length > 0)
    throw new ProblemError(...faults.map((fault2) => problemAt(origin, fault2.path, refusalOf(object, fault2))));
  return asObject(way.object.spec);
}
function addAdmissionPolicies(all, resources2, context) {
  const { templates, problems, about } = context;
  const ofKind = (kind) => resources2.filter(({ object }) => isKind(object, GROUP, kind));
  const policyNameOf = ({ object }) => asText(valueAt(object, ["spec", "policyName"])) ?? "";
  for (const resource of ofKind(POLICY).filter((each) => !isGeneratedFrom(templates, each))) {
    const [{ object, origin }, name2] = [resource, nameOf(resource.object)];
    const spec2 = about(resource, () => specOf(resource));
    if (!spec2) continue;
    const { matchConditions, paramKind, ...source } = spec2;
    const template = {
      kind: POLICY,
      annotations: {},
      code: {
        engine: "cel",
        source: { ...source, matchCondition: matchConditions },
        path: ["spec"],
        native: { name: name2, hasParameters: paramKind !== void 0 }
      },
      operations: [],
      origin
    };
    all.templates.push(template);
    const own = ofKind(BINDING).filter((each) => policyNameOf(each) === name2);
    if (own.length === 0) all.notes.push(`The ValidatingAdmissionPolicy ${name2} has no binding, so it does nothing.`);
    const bindings = own.flatMap((each) => about(each, () => bindingOf(each, asObject(paramKind), context)) ?? []);
    const action = strictest(bindings.map((each) => each.action));
    if (!action) continue;
    const native = {
      matchConstraints: asObject(spec2.matchConstraints),
      bindings: sortBy(bindings, (each) => [ACTIONS.indexOf(each.action)]),
      failsClosed: spec2.failurePolicy !== "Ignore"
    };
    all.constraints.push({
      kind: POLICY,
      name: name2,
      template,
      action,
      reachesGator: false,
      match: {},
      native,
      object,
      origin
    });
    all.settings.push(bindings.flatMap(({ parameters }) => parameters.map((each) => each.object)));
  }
  const names = [
    ...ofKind(POLICY).map(({ object }) => nameOf(object)),
    ...templates.map(({ kind }) => `gatekeeper-${kind.toLowerCase()}`)
  ];
  for (const binding2 of ofKind(BINDING)) {
    const name2 = policyNameOf(binding2);
    if (names.includes(name2) || !about(binding2, () => specOf(binding2))) continue;
    const message = `The ValidatingAdmissionPolicy ${name2} is not in the repository, so this binding is not enforced. Add the policy, or correct the name.`;
    problems.push(asWarning(problemAt(binding2.origin, ["spec", "policyName"], message)));
  }
}
function bindingOf(resource, paramKind, { view, problems }) {
  const spec2 = specOf(resource);
  const action = strictest(asTexts(spec2.validationActions).flatMap((each) => ACTION_OF[each] ?? [])) ?? "deny";
  const matchResources = asObject(spec2.matchResources);
  const [kind, apiVersion = ""] = [asText(paramKind.kind), asText(paramKind.apiVersion)];
  if (!kind || !spec2.paramRef) return { action, matchResources, parameters: [] };
  const { name: name2, namespace: namespace2, selector: selector2, parameterNotFoundAction } = asObject(spec2.paramRef);
  const paramRef = {
    name: asText(name2),
    namespace: asText(namespace2),
    selector: selector2 === void 0 ? void 0 : asSelector(selector2),
    isRequired: parameterNotFoundAction === "Deny"
  };
  const { matches: matches3, misses } = view.objects(resource.delivery !== void 0).seen.find({ kinds: [kind], name: paramRef.name });
  const parameters = matches3.map((each) => each.resource).filter(({ object }) => isKind(object, groupOf({ apiVersion }), kind) && isForCluster(object));
  const consequence = "A ValidatingAdmissionPolicy may have parameters here, and was applied without them.";
  const unread2 = misses.filter(
    (miss) => !view.repository.isExcluded(miss.source.file) && (isSerious(miss) || parameters.length === 0)
  );
  for (const problem of unread2.flatMap((miss) => miss.problems).filter(isError))
    problems.push(explainedBy(problem, consequence, "parameters"));
  return { action, matchResources, paramRef, paramKind: kind, parameters };
}
function addPodSecurity(all, view) {
  const labelsOf3 = ({ object }) => Object.entries(asObject(metadataOf(object).labels)).filter(([key]) => key.startsWith(POD_SECURITY_LABELS));
  const { matches: matches3 } = view.objects().seen.find({ kinds: ["Namespace"], mentions: [[POD_SECURITY_LABELS]] });
  const namespaces = matches3.map(({ resource }) => resource).filter((each) => isKind(each.object, "", "Namespace") && isForCluster(each.object) && labelsOf3(each).length > 0);
  const kind = "PodSecurity";
  for (const name2 of ["baseline", "restricted"]) {
    const { origin = lineOrigin("") } = namespaces.find((each) => labelsOf3(each).some(([, level]) => level === name2)) ?? namespaces[0] ?? {};
    const template = { kind, annotations: {}, code: { engine: "built-in" }, operations: ["CREATE"], origin };
    const match = { kinds: [{ apiGroups: [""], kinds: ["Pod"] }] };
    const object = { apiVersion: "v1", kind, spec: { match } };
    all.templates.push(template);
    all.constraints.push({
      kind,
      name: name2,
      template,
      action: "deny",
      reachesGator: false,
      match,
      native: { isPodSecurity: true },
      object,
      origin
    });
  }
}

// src/policies/reach.ts
init_field_path();
init_json();
init_problem();
init_resource();
var IGNORE_LABEL = "admission.gatekeeper.sh/ignore";
var HOME = "gatekeeper-system";
var DEFAULT_SELECTOR = {
  matchExpressions: [
    { key: IGNORE_LABEL, operator: "DoesNotExist" },
    { key: "kubernetes.io/metadata.name", operator: "NotIn", values: [HOME] }
  ]
};
var OPERATORS_EXCLUSIONS = {
  excludedNamespaces: [
    "kube-*",
    "multicluster-engine",
    "hypershift",
    "hive",
    "rhacs-operator",
    "open-cluster-*",
    "openshift-*"
  ],
  processes: ["webhook", "mutation-webhook"]
};
var webhooksIn = ({ object }, name2) => groupOf(object) === "admissionregistration.k8s.io" ? asObjects(object.webhooks).filter(
  (each) => new RegExp(`^(${name2 ?? "validation|mutation"})\\.gatekeeper\\.sh$`).test(asText(each.name) ?? "")
) : [];
var configuresWebhooks = (resource) => webhooksIn(resource).length > 0;
function effectiveConfigs(resources2, problems) {
  const homes = resources2.flatMap((each) => webhooksIn(each)).flatMap((each) => asText(valueAt(each, ["clientConfig", "service", "namespace"])) ?? []);
  const isHome = (name2) => homes.length > 0 ? homes.includes(name2) : name2.includes("gatekeeper");
  return resources2.filter(({ object, origin }) => {
    if (!isKind(object, "config.gatekeeper.sh", "Config")) return false;
    const home = namespaceOf(object);
    const passOver = (field, which, remedy2) => {
      const message = `Gatekeeper reads only the Config ${which}, so this one excludes and syncs nothing. ${remedy2}`;
      problems.push(asWarning(problemAt(origin, ["metadata", field], message)));
      return false;
    };
    if (nameOf(object) !== "config") return passOver("name", 'named "config"', "Rename it.");
    if (home === void 0 || isHome(home)) return true;
    const remedy = `Move it to ${homes[0] ?? `${HOME}, or, if Gatekeeper runs here, add its webhook configuration to the repository`}.`;
    return passOver("namespace", "in its own namespace", remedy);
  });
}
function reachOf(resources2, configs) {
  const operator = resources2.find(({ object }) => isKind(object, "operator.gatekeeper.sh", "Gatekeeper"))?.object;
  const settings = asObject(operator?.spec);
  const own = configs.flatMap(({ object }) => asObjects(valueAt(object, ["spec", "match"])));
  const { matches: matches3, disableDefaultMatches } = asObject(settings.config);
  const entries = own.length > 0 || !operator ? own : [...disableDefaultMatches ? [] : [OPERATORS_EXCLUSIONS], ...asObjects(matches3)];
  const reach = (name2, process2, ofOperator) => {
    const configured2 = resources2.flatMap((each) => webhooksIn(each, name2));
    const fallback = { namespaceSelector: asObject(ofOperator).namespaceSelector ?? DEFAULT_SELECTOR };
    return {
      webhooks: (configured2.length > 0 ? configured2 : [fallback]).map(
        ({ namespaceSelector, objectSelector, rules }) => ({
          namespaceSelector: asSelector(namespaceSelector),
          objectSelector: asSelector(objectSelector),
          rules: rules ? asObjects(rules) : void 0
        })
      ),
      excluded: entries.filter(({ processes }) => asTexts(processes).some((each) => each === "*" || each === process2)).flatMap((entry) => asTexts(entry.excludedNamespaces))
    };
  };
  const mutation = reach("mutation", "mutation-webhook", settings.mutatingWebhookConfig ?? settings.webhook);
  return {
    validation: reach("validation", "webhook", settings.webhook),
    mutation: settings.mutatingWebhook === "Disabled" ? { ...mutation, webhooks: [] } : mutation
  };
}

// src/policies/reachable-kinds.ts
init_problem();
function impossibleKinds({ name: name2, match, origin, object }) {
  return (match.kinds ?? []).flatMap(({ apiGroups = [], kinds = [] }, index) => {
    const warning = (field, at, text3, meant = kinds) => [
      asWarning(
        problemAt(origin, ["spec", "match", "kinds", index, field, at], `Constraint ${name2} can never match ${text3}`)
      ),
      { ...object, spec: { match: { kinds: [{ kinds: meant }] } } }
    ];
    const isNoGroup = (group) => /^(v\d\w*|core)$|\//.test(group);
    if (apiGroups.length > 0 && apiGroups.every(isNoGroup))
      return [
        warning(
          "apiGroups",
          0,
          `the group "${apiGroups[0]}". Write the group without its version, and "" for the core group.`
        )
      ];
    const isOpen2 = apiGroups.length === 0 || apiGroups.includes("*");
    return kinds.flatMap((kind, at) => {
      const groups = builtInGroupsOf(kind);
      const meant = groups.length === 0 && (isOpen2 || apiGroups.every(isBuiltInGroup)) ? builtInKindLike(kind) : void 0;
      if (meant) return [warning("kinds", at, `the kind "${kind}". Write ${meant}.`, [meant])];
      const isElsewhere = groups.length > 0 && !isOpen2 && apiGroups.every((group) => isBuiltInGroup(group) && group !== "extensions" && !groups.includes(group));
      const right = groups.find((group) => group !== "extensions") ?? groups[0];
      return isElsewhere ? [warning("kinds", at, `a ${kind} in these groups. Add the group "${right}".`, [kind])] : [];
    });
  });
}

// src/policies/rego/load.ts
init_field_path();
init_json();
init_problem();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual5 } from "node:util";

// src/policies/template.ts
init_resource();
var TARGET = "admission.k8s.gatekeeper.sh";
var TARGET_PATH = ["spec", "targets", 0];
var SCHEMA_PATH = ["spec", "crd", "spec", "validation", "openAPIV3Schema"];
var crd = openRecord(
  {
    names: openRecord({ kind: text }, ["kind"]),
    validation: openRecord({ legacySchema: { type: "boolean" }, openAPIV3Schema: { type: "object" } })
  },
  ["names"]
);
var target = openRecord(
  {
    target: oneOf(TARGET),
    rego: text,
    libs: texts,
    operations: listOfType(oneOf("CREATE", "UPDATE", "DELETE", "CONNECT", "*")),
    code: listOfType(openRecord({ engine: text, source: { type: "object" } }, ["engine", "source"]))
  },
  ["target"]
);
var TEMPLATE = openRecord(
  {
    apiVersion: oneOf(...["v1", "v1beta1", "v1alpha1"].map((version) => `templates.gatekeeper.sh/${version}`)),
    metadata: openRecord({ name: text, annotations: { type: "object", additionalProperties: text } }, ["name"]),
    spec: openRecord({ crd: openRecord({ spec: crd }, ["spec"]), targets: listOfType(target, 1) }, ["crd", "targets"])
  },
  ["metadata", "spec"]
);
var REGO_SOURCE = openRecord({ rego: text, libs: texts, version: text }, ["rego"]);
var named = listOfType(openRecord({ name: text, expression: text }, ["name", "expression"]));
var CEL_SOURCE = openRecord({
  variables: named,
  matchConditions: named,
  matchCondition: named,
  validations: listOfType(openRecord({ expression: text, message: text, messageExpression: text }, ["expression"])),
  failurePolicy: oneOf("Fail", "Ignore")
});
function readTemplate(resource, preferred, cache) {
  const { metadata, spec: spec2 } = conform(resource, TEMPLATE, withoutNulls(resource.object), cache);
  const { names, validation } = spec2.crd.spec;
  if (nameOf(resource.object) !== names.kind.toLowerCase()) {
    const message = `its name must be its kind in lower case. Name it ${names.kind.toLowerCase()}.`;
    throw refusal(resource, ["metadata", "name"], message);
  }
  if (!/^[a-z]([-a-z\d]*[a-z\d])?$/i.test(names.kind)) {
    throw refusal(
      resource,
      ["spec", "crd", "spec", "names", "kind"],
      "its kind is not a valid name. Use letters and digits."
    );
  }
  if (spec2.targets.length > 1)
    throw refusal(resource, ["spec", "targets", 1], "Gatekeeper allows one target. Remove the others.");
  const legacy = validation?.legacySchema ?? !resource.object.apiVersion.endsWith("/v1");
  const openApi = validation?.openAPIV3Schema ?? (legacy ? {} : void 0);
  const refuse = (path41, message) => {
    throw refusal(resource, [...SCHEMA_PATH, ...path41], message);
  };
  const [first, second] = preferred === "cel" ? [celCode, regoCode] : [regoCode, celCode];
  const code = first(resource, spec2.targets[0], cache) ?? second(resource, spec2.targets[0], cache);
  if (!code)
    throw refusal(
      resource,
      TARGET_PATH,
      "it has no code. Add rego, or code for the engine Rego or K8sNativeValidation."
    );
  return {
    kind: names.kind,
    annotations: metadata.annotations ?? {},
    code,
    parameterSchema: openApi === void 0 ? void 0 : toParameterSchema(openApi, legacy, refuse),
    operations: spec2.targets[0].operations ?? [],
    origin: resource.origin
  };
}
function sourceFor(target2, engine) {
  const index = target2.code?.findIndex((code2) => code2.engine === engine) ?? -1;
  const code = target2.code?.[index];
  return code && { source: code.source, path: [...TARGET_PATH, "code", index, "source"] };
}
function regoCode(resource, target2, cache) {
  const found = target2.rego ? { source: { rego: target2.rego, libs: target2.libs }, path: TARGET_PATH } : sourceFor(target2, "Rego");
  if (!found) return void 0;
  const { rego = "", libs = [], version } = conform(resource, REGO_SOURCE, found.source, cache, found.path);
  const module = (source, ...path41) => ({
    text: source,
    version: version === "v1" ? "v1" : "v0",
    origin: resource.origin,
    path: [...found.path, ...path41]
  });
  const modules2 = [module(rego, "rego"), ...libs.map((lib, index) => module(lib, "libs", index))];
  return { engine: "rego", dialect: { name: "gatekeeper" }, modules: modules2 };
}
function celCode(resource, target2, cache) {
  const found = sourceFor(target2, "K8sNativeValidation");
  if (!found) return void 0;
  return {
    engine: "cel",
    source: conform(resource, CEL_SOURCE, found.source, cache, found.path),
    path: found.path
  };
}

// src/policies/rego/file.ts
init_collections();
var COMMENT_OR_STRING = /#.*|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;
var V1_HEAD = /^(?!import )\w[^\n{]*\b(if|contains)\b(?!\()|^\} if\b/m;
var codeOf = (text3) => text3.replace(COMMENT_OR_STRING, (token) => token.startsWith("#") ? "" : '""');
var isV1 = (text3) => /^import rego\.v1/m.test(text3) || V1_HEAD.test(codeOf(text3)) && !/^import future\.keywords/m.test(text3);
function regoFile(text3, origin, path41 = []) {
  const code = codeOf(text3.replace(/\["(\w+)"\]/g, ".$1"));
  const [, indent2 = "", name2 = ""] = /^([ \t]*)package\s+([\w.]+)/m.exec(code) ?? [];
  const heads = [
    ...code.matchAll(new RegExp(`^${indent2}(?:default\\s+)?(?!package\\b|import\\b|else\\b)(\\w+)(?![\\w(])`, "gm"))
  ];
  return {
    text: text3,
    origin,
    path: path41,
    version: isV1(text3) ? "likely-v1" : "likely-v0",
    package: name2,
    rules: unique(heads.map(([, rule = ""]) => rule)),
    references: unique([...code.matchAll(/(?<![\w.])data\.([\w.]*\w)/g)].map(([, reference = ""]) => reference))
  };
}
var isWithin = (reference, name2) => `${reference}.`.startsWith(`${name2}.`);
function librariesOf(policy, all) {
  const home = policy[0]?.origin.file.split("/") ?? [];
  const nearness = ({ origin }) => origin.file.split("/").findIndex((step, depth2) => step !== home[depth2]);
  const found = new Set(policy);
  const visit = (file) => {
    for (const reference of file.references) {
      const exact2 = all.filter((each) => isWithin(reference, each.package));
      const longest = sortBy(exact2, (each) => [-each.package.length])[0]?.package;
      const named4 = longest === void 0 ? all.filter((each) => isWithin(each.package, reference)) : exact2.filter((each) => each.package === longest);
      const isNearest = (each) => !named4.some((other) => other.package === each.package && nearness(other) > nearness(each));
      for (const library of named4.filter(isNearest)) {
        if (found.has(library) || policy.some((each) => each.package === library.package)) continue;
        found.add(library);
        visit(library);
      }
    }
  };
  policy.forEach(visit);
  return [...found].slice(policy.length);
}

// src/policies/rego/konstraint.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_report();
import path5 from "node:path";

// src/policies/rego/header.ts
init_json();
init_problem();
init_resource();

// src/policies/rego/tags.ts
init_problem();
var TAG = /^@(title|enforcement|kinds|matchlabels|matchExpression|namespaces|excludedNamespaces|parameter|skip-constraint)\b\s*(.*)/i;
var isTag = (comment) => TAG.test(comment.trim());
var unlessEmpty = (value) => Object.values(value).some((each) => each !== void 0) ? value : void 0;
var Tags = class {
  prose = [];
  title;
  custom = {};
  kinds = /* @__PURE__ */ new Map();
  selector = {};
  namespaces = {};
  parameters = {};
  /** Gives the parameter that the tag declares, since its description may go on in the next lines. */
  add(tag, rest, malformed) {
    const words = rest.split(/\s+/).filter(Boolean);
    const pairs = (separator, example) => words.map(
      (word) => word.includes(separator) ? word.split(separator) : malformed(example)
    );
    switch (tag.toLowerCase()) {
      case "title":
        this.title = rest;
        break;
      case "enforcement":
        this.custom.enforcement = rest;
        break;
      case "skip-constraint":
        this.custom.skipConstraint = true;
        break;
      case "kinds":
        for (const [group, kind] of pairs("/", "apps/Deployment core/Pod"))
          this.kinds.set(group, [...this.kinds.get(group) ?? [], kind]);
        break;
      case "matchlabels":
        this.selector.matchLabels = { ...this.selector.matchLabels, ...Object.fromEntries(pairs("=", "tier=web")) };
        break;
      case "matchexpression": {
        const [key, operator = malformed("tier In web,api"), values] = words;
        (this.selector.matchExpressions ??= []).push({ key, operator, values: values?.split(",") });
        break;
      }
      case "namespaces":
        this.namespaces.namespaces = words;
        break;
      case "excludednamespaces":
        this.namespaces.excludedNamespaces = words;
        break;
      case "parameter":
        return this.addParameter(rest, () => malformed("labels array string"));
    }
    return void 0;
  }
  toMetadata() {
    const kinds = [...this.kinds].map(([group, names]) => ({
      apiGroups: [group === "core" ? "" : group],
      kinds: names
    }));
    const matchers2 = { kinds: unlessEmpty(kinds), labelSelector: unlessEmpty(this.selector), ...this.namespaces };
    const metadata = {
      title: this.title,
      description: this.prose.join("\n").trim() || void 0,
      custom: unlessEmpty({
        ...this.custom,
        matchers: unlessEmpty(matchers2),
        parameters: unlessEmpty(this.parameters)
      })
    };
    return JSON.parse(JSON.stringify(metadata));
  }
  addParameter(rest, malformed) {
    const [declaration = "", description] = rest.split(/ --(.*)/).map((part2) => part2.trim());
    const [name2 = "", type = malformed(), itemType] = declaration.split(/\s+/);
    const parameter = { type, description, items: type === "array" ? { type: itemType ?? malformed() } : void 0 };
    this.parameters[name2] = parameter;
    return parameter;
  }
};
function metadataFromTags(comments, file, firstLine) {
  const tags = new Tags();
  let parameter;
  for (const [index, comment] of comments.entries()) {
    const text3 = comment.trim();
    if (parameter && text3.startsWith("--")) {
      parameter.description = [parameter.description, text3.slice(2).trim()].filter(Boolean).join(" ");
      continue;
    }
    const [, tag, rest = ""] = TAG.exec(text3) ?? [];
    const malformed = (example) => {
      throw failure(`This @${tag} tag cannot be read. Write it like @${tag} ${example}.`, file, firstLine + index);
    };
    parameter = tag === void 0 ? void 0 : tags.add(tag, rest, malformed);
    if (tag === void 0) tags.prose.push(comment);
  }
  return tags.toMetadata();
}

// src/policies/rego/header.ts
function headerOf({ text: text3, origin: { file } }) {
  const lines = text3.split("\n");
  const packageLine = lines.findIndex((line2) => /^\s*package\s/.test(line2));
  const above = lines.slice(0, Math.max(0, packageLine));
  const blockEnd = (start3) => start3 + [...above.slice(start3), ""].findIndex((line2) => !line2.startsWith("#"));
  const start2 = above.findLastIndex((line2) => /^#\s*METADATA\s*$/.test(line2)) + 1;
  if (start2 > 0) {
    const yaml = above.slice(0, blockEnd(start2)).map((line2, index) => index < start2 ? "" : line2.replace("#", " "));
    const { documents, problems } = readDocuments(file, yaml.join("\n"));
    const [document2] = documents;
    if (problems.length > 0)
      throw new ProblemError(
        ...problems.map((each) => ({ ...each, message: `In the METADATA header: ${each.message}` }))
      );
    return { metadata: asObject(document2?.value), origin: document2?.origin() ?? lineOrigin(file) };
  }
  const comments = above.map((line2) => line2.replace(/^#\s?/, "").trimEnd());
  if (!comments.some(isTag)) return void 0;
  const first = above.slice(0, comments.findIndex(isTag)).findLastIndex((line2) => !line2.startsWith("#")) + 1;
  const tagLines = [first, blockEnd(comments.findLastIndex(isTag))];
  return {
    metadata: metadataFromTags(comments.slice(...tagLines), file, first + 1),
    origin: lineOrigin(file, first + 1),
    tagLines
  };
}

// src/policies/rego/konstraint.ts
var [flag, mapping, strings] = [
  { type: "boolean" },
  { type: "object" },
  { type: "object", additionalProperties: text }
];
var METADATA = openRecord({
  title: text,
  description: text,
  custom: openRecord({
    enforcement: oneOf(...ACTIONS),
    matchers: mapping,
    parameters: mapping,
    skipConstraint: flag,
    skipTemplate: flag,
    annotations: strings,
    labels: strings
  })
});
function readKonstraint(file, all, root) {
  const header = headerOf(file);
  const faults = header ? validate(METADATA, header.metadata) : [];
  if (header && faults.length > 0)
    throw new ProblemError(...faults.map((fault2) => problemAt(header.origin, fault2.path, describeFault(fault2))));
  const { title, description, custom = {} } = header?.metadata ?? {};
  const folder = path5.basename(path5.resolve(root, path5.dirname(file.origin.file)));
  const kind = folder.split(/[-_ .]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("");
  return {
    kind,
    file,
    libraries: librariesOf(
      [file],
      all.filter((each) => !isWithin(each.package, "inventory"))
    ),
    title,
    description,
    custom,
    header
  };
}
function isForGatekeeper({ header, custom, file, libraries }) {
  const isMatched = custom.matchers ?? custom.enforcement ?? header?.tagLines;
  return header !== void 0 && (isMatched !== void 0 || [file, ...libraries].some((each) => each.text.includes("input.review")));
}
function withTemplates(policies, problems) {
  const wanted = policies.filter(({ custom }) => !custom.skipTemplate);
  return [...groupBy(wanted, ({ kind }) => kind).values()].map(([first, ...twins]) => {
    const message = `This policy and ${first.file.origin.file} would both be named ${first.kind}, after their folders. Give each its own folder name.`;
    problems.push(...twins.map(({ file }) => problemAt(file.origin, [], message)));
    return first;
  });
}
var hasParameters = ({ custom }) => Object.keys(custom.parameters ?? {}).length > 0;
var KEYWORD_IMPORTS = ["contains", "every", "if", "in"].map((word) => `import future.keywords.${word}`).join("\n");
function embedded({ text: source }) {
  const lines = source.replaceAll("	", "  ").split("\n").map((line2) => line2.trimEnd());
  const bare2 = lines.filter((line2) => !line2.startsWith("#")).join("\n").trim();
  return isV1(source) ? bare2.replace(/\n+import rego\.v1$/m, "").replace(/^package .*/m, `$&

${KEYWORD_IMPORTS}`) : bare2;
}
function viaHeader({ header, file }, root, key) {
  const place = (fieldPath) => (header ?? file).origin.place(startsWith(fieldPath, root) ? ["custom", key, ...fieldPath.slice(root.length)] : []);
  return { file: file.origin.file, place };
}
function templateResource(policy, version = "v1") {
  const { kind, file, libraries, custom } = policy;
  const openAPIV3Schema = { properties: custom.parameters, type: version === "v1" ? "object" : void 0 };
  const object = {
    apiVersion: `templates.gatekeeper.sh/${version}`,
    kind: "ConstraintTemplate",
    metadata: { name: kind.toLowerCase() },
    spec: {
      crd: { spec: { names: { kind }, validation: hasParameters(policy) ? { openAPIV3Schema } : void 0 } },
      targets: [
        { libs: libraries.length > 0 ? libraries.map(embedded) : void 0, rego: embedded(file), target: TARGET }
      ]
    }
  };
  return { object, origin: viaHeader(policy, [...SCHEMA_PATH, "properties"], "parameters") };
}
function constraintResource(policy, action = policy.custom.enforcement) {
  const { annotations, labels, matchers: matchers2, parameters } = policy.custom;
  const blanks = Object.fromEntries(Object.keys(asObject(parameters)).map((name2) => [name2, null]));
  const spec2 = {
    enforcementAction: action === "deny" ? void 0 : action,
    match: matchers2,
    parameters: hasParameters(policy) ? blanks : void 0
  };
  const object = {
    apiVersion: "constraints.gatekeeper.sh/v1beta1",
    kind: policy.kind,
    metadata: { annotations, labels, name: policy.kind.toLowerCase() },
    spec: Object.values(spec2).some(Boolean) ? spec2 : void 0
  };
  return { object, origin: viaHeader(policy, ["spec", "match"], "matchers") };
}

// src/policies/rego/plain.ts
init_collections();
init_problem();
var ADMISSION_PACKAGE = "kubernetes.admission";
var ADMISSION = [{ kind: "OpaAdmission", dialect: "admission", rules: /^deny$/, action: "deny" }];
var CONFTEST = [
  { kind: "ConftestDeny", dialect: "conftest", rules: /^(deny|violation)(_\w+)?$/, action: "deny" },
  { kind: "ConftestWarn", dialect: "conftest", rules: /^warn(_\w+)?$/, action: "warn" }
];
function plainConstraints(meant, all, problems) {
  return [...groupBy(meant, (file) => file.package)].flatMap(([name2, files]) => {
    const modules2 = [...files, ...librariesOf(files, all)];
    const flavours = name2 === ADMISSION_PACKAGE ? ADMISSION : CONFTEST;
    const constraints = flavours.flatMap(({ kind, dialect, rules: pattern2, action }) => {
      const rules = [...new Set(files.flatMap((file) => file.rules))].filter((rule) => pattern2.test(rule));
      const first = files.find((file) => file.rules.some((rule) => pattern2.test(rule)));
      if (!first) return [];
      const origin = { file: first.origin.file, place: () => first.origin.place(first.path) };
      const code = { engine: "rego", dialect: { name: dialect, package: name2, rules }, modules: modules2 };
      const template = { kind, annotations: {}, code, operations: [], origin };
      return [
        { kind, name: name2, template, action, reachesGator: false, match: {}, object: { apiVersion: "", kind }, origin }
      ];
    });
    if (constraints.length > 0)
      problems.push(
        ...files.flatMap(needsCombine),
        ...unsuppliedData(modules2, name2 === ADMISSION_PACKAGE ? ["kubernetes"] : [])
      );
    return constraints;
  });
}
function needsCombine({ text: text3, origin, path: path41 }) {
  const row = /\bin input\b(?![.[])|\binput\[\w+\]/.test(text3) ? text3.split("\n").findIndex((line2) => /^[^#]*\.contents\b/.test(line2)) + 1 : 0;
  const message = "These rules are written for conftest --combine, and gatelint shows them one object at a time, so they never fire. Write them as a Gatekeeper template that reads data.inventory.";
  return row > 0 ? [asWarning(problemAt(origin, path41, message, row))] : [];
}
function unsuppliedData(modules2, supplied) {
  const provided = [...supplied, ...modules2.map((each) => each.package)];
  return modules2.flatMap(
    ({ references, origin, path: path41, text: text3 }) => references.filter((reference) => !provided.some((name2) => isWithin(reference, name2) || isWithin(name2, reference))).map((reference) => {
      const row = text3.split("\n").findIndex((line2) => line2.includes(`data.${reference}`)) + 1;
      const message = `data.${reference} is in no Rego file, so rules that need it find nothing. Write it as a Rego package.`;
      return asWarning(problemAt(origin, path41, message, row));
    })
  );
}

// src/policies/rego/load.ts
function readRegoFiles(tree, files, problems) {
  return files.filter((file) => /(?<!_test)\.rego$/i.test(file)).flatMap((file) => collecting(problems, () => regoFile(tree.exactText(file) ?? "", lineOrigin(file))) ?? []);
}
function configMapModules(resources2) {
  return resources2.filter(
    ({ object }) => isKind(object, "", "ConfigMap") && valueAt(object, ["metadata", "labels", "openpolicyagent.org/policy"]) === "rego"
  ).flatMap(
    ({ object, origin }) => Object.entries(asObject(object.data)).flatMap(
      ([key, text3]) => typeof text3 === "string" ? regoFile(text3, origin, ["data", key]) : []
    )
  );
}
function konstraintTemplate(policy, cache) {
  const { title, description = title, custom, file, libraries } = policy;
  const annotations = { ...custom.annotations, ...description ? { description } : {} };
  const code = { engine: "rego", dialect: { name: "gatekeeper" }, modules: [file, ...libraries] };
  return { ...readTemplate(templateResource(policy), "rego", cache), annotations, code };
}
var READS_MANIFEST = /\binput\.(kind|apiVersion|metadata|spec)\b/;
var readsReview = ({ file, libraries }) => [file, ...libraries].some(({ text: text3 }) => /\binput(\.|\["|, *\[?")review\b/.test(text3));
function regoPolicies(modules2, context) {
  const { root, options, problems } = context;
  const isPolicyPlace = ({ origin }) => origin.file.startsWith("policy/") || options.policies.length > 0;
  const isConftest = (file) => options.conftestPackages.includes(file.package) || file.package === "main" && isPolicyPlace(file);
  const candidates = modules2.filter((file) => file.rules.includes("violation") && file.path.length === 0);
  const konstraint = candidates.flatMap((file) => collecting(problems, () => readKonstraint(file, modules2, root)) ?? []).filter(isForGatekeeper).filter(
    (policy) => !isConftest(policy.file) || readsReview(policy) && !policy.custom.skipConstraint && !policy.custom.skipTemplate
  );
  for (const { file } of konstraint.filter((policy) => !readsReview(policy) && READS_MANIFEST.test(policy.file.text)))
    problems.push(
      asWarning(
        problemAt(
          file.origin,
          [],
          `This policy reads the manifest as input, as Conftest gives it, so as a constraint it never fires. Add ${file.package} to conftest-packages.`
        )
      )
    );
  const isPlain2 = (file) => file.package === ADMISSION_PACKAGE || isConftest(file) && file.path.length === 0;
  const plain3 = plainConstraints(
    modules2.filter((file) => isPlain2(file) && !konstraint.some((policy) => policy.file === file)),
    modules2,
    problems
  );
  const used = new Set(plain3.flatMap(({ template: { code } }) => code.engine === "rego" ? code.modules : []));
  const isStray = (file) => file.package !== "" && file.path.length === 0 && isPolicyPlace(file) && !used.has(file) && !konstraint.some((policy) => policy.file === file || policy.libraries.includes(file)) && file.rules.some((rule) => /^(deny|warn|violation)(_\w+)?$/.test(rule)) && READS_MANIFEST.test(file.text);
  for (const { origin, package: name2 } of modules2.filter(isStray)) {
    const message = `Conftest rules in the package ${name2} are not enforced, since only main is. Add it to conftest-packages.`;
    problems.push({ ...asWarning(problemAt(origin, [], message)), cause: "conftest-packages" });
  }
  const generated2 = withTemplates(konstraint, problems).flatMap(
    (policy) => collecting(problems, () => enforce(policy, context)) ?? []
  );
  for (const { origin, path: path41 } of modules2.filter(
    (file) => !file.package && isPolicyPlace(file) && file.rules.length > 0
  )) {
    const message = "This Rego has no package line that can be read, so it is not enforced. Start it with one, such as package main.";
    problems.push(asWarning(problemAt(origin, path41, message)));
  }
  return {
    templates: [...generated2.map(({ template }) => template), ...plain3.map(({ template }) => template)],
    constraints: [...generated2.flatMap(({ constraint }) => constraint ?? []), ...plain3]
  };
}
function enforce(policy, { resources: resources2, cache, problems }) {
  const { kind, custom, file } = policy;
  const name2 = kind.toLowerCase();
  const constraints = resources2.filter(
    ({ object }) => groupOf(object) === "constraints.gatekeeper.sh" && object.kind === kind
  );
  const namesake = constraints.find(({ object }) => nameOf(object) === name2);
  const written = resources2.find(({ object }) => object.kind === "ConstraintTemplate" && nameOf(object) === name2);
  if (written) {
    const message2 = `This was generated from ${file.origin.file}, which has changed since. The YAML is what counts; run gatelint create to renew it.`;
    const matches3 = [namesake?.object, constraintResource(policy).object].map(
      (object) => valueAt(object, ["spec", "match"])
    );
    if (isStale(written, policy, cache)) problems.push(asWarning(problemAt(written.origin, [], message2)));
    if (namesake && custom.matchers && !hasParameters(policy) && !isDeepStrictEqual5(matches3[0], matches3[1]))
      problems.push(asWarning(problemAt(namesake.origin, ["spec", "match"], message2)));
    return void 0;
  }
  const template = konstraintTemplate(policy, cache);
  if (custom.skipConstraint || namesake) return { template };
  if (!hasParameters(policy))
    return { template, constraint: readConstraint(constraintResource(policy), template, cache) };
  const message = `This policy takes parameters, so it is not enforced until a constraint of kind ${kind} gives them. gatelint create --partial-constraints starts one.`;
  if (constraints.length === 0) problems.push(asWarning(problemAt(file.origin, [], message)));
  return { template };
}
function isStale(written, policy, cache) {
  const essence = (resource) => {
    const { code } = readTemplate(resource, "rego", cache);
    const modules2 = code.engine === "rego" ? code.modules.map((each) => embedded(each).replace(/\s+/g, " ")).sort() : [];
    return [modules2, valueAt(resource.object, [...SCHEMA_PATH, "properties"])];
  };
  return ignoringFailure(() => !isDeepStrictEqual5(essence(written), essence(templateResource(policy)))) ?? false;
}

// src/policies/sync.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_resource();
init_wording();
function needsOf({ annotations, code }) {
  if (code.engine !== "rego") return [];
  const declared = annotations["metadata.gatekeeper.sh/requires-sync-data"];
  try {
    const requirements = JSON.parse(declared?.trim().replace(/^"|"$/g, "") ?? "");
    return asList(requirements).map(
      (alternatives) => asList(alternatives).map(asObject).flatMap(
        ({ groups, versions, kinds }) => asTexts(groups).flatMap(
          (group) => asTexts(versions).flatMap(
            (version) => asTexts(kinds).map((kind) => `${apiVersionOf(group, version)}/${kind}`)
          )
        )
      )
    );
  } catch {
    const reference = /data\.inventory(?:\.cluster|\.namespace(?:\[[^\]]*\]|\.\w+))(?:\[[^\]]*\]|\.\w+)(?:\["(\w+)"\]|\.(\w+))/g;
    return unique(
      code.modules.flatMap(({ text: text3 }) => [...text3.matchAll(reference)].map(([, quoted2, bare2]) => `/${quoted2 ?? bare2}`))
    ).map((kind) => [kind]);
  }
}
var namespaceLookers = /* @__PURE__ */ new WeakMap();
var looksUpNamespaces = (template) => remember(
  namespaceLookers,
  template,
  () => needsOf(template).flat().some((need) => need.endsWith("/Namespace"))
);
function unsyncedKinds(resources2, configs, templates) {
  const syncers = [...configs, ...resources2.filter(({ object }) => isKind(object, "syncset.gatekeeper.sh", "SyncSet"))];
  const synced = syncers.flatMap(
    ({ object }) => [...asList(valueAt(object, ["spec", "sync", "syncOnly"])), ...asList(valueAt(object, ["spec", "gvks"]))].map(
      asObject
    )
  ).map(({ group, version, kind }) => `${apiVersionOf(asText(group) ?? "", asText(version) ?? "")}/${asText(kind)}`);
  const isSynced = (need) => synced.some((each) => need.startsWith("/") ? each.endsWith(need) : each === need);
  return (syncers.length === 0 ? [] : templates).flatMap(
    (template) => needsOf(template).filter((alternatives) => alternatives.length > 0 && !alternatives.some(isSynced)).map((alternatives) => {
      const kinds = listOf(
        alternatives.map((each) => each.replace(/^\//, "")),
        "or"
      );
      const message = `Policy ${template.kind} looks up ${kinds}, which no Config or SyncSet here syncs, so the cluster would not see those objects. Sync the kind in ${syncers[0]?.origin.file}.`;
      return asWarning(problemAt(template.origin, ["metadata", "name"], message));
    })
  );
}

// src/policies/types.ts
var MISSING_TEMPLATE = "its template is missing";
var NEEDS_PROVIDER = "it needs a provider of external data";
var speaks = ({ code }, dialect) => code.engine === "rego" && code.dialect.name === dialect;
var descriptionOf = ({ annotations }) => annotations.description?.trim() || void 0;

// src/policies/load.ts
var isGatekeepers = ({ object }) => groupOf(object).endsWith(".gatekeeper.sh");
function loadPolicies(view, options, cache, onTemplates) {
  const { repository } = view;
  const { matches: matches3, problems: unread2, doubts } = findPolicies(view);
  const problems = [...repository.unreadablePolicyFiles(), ...unread2];
  const found = matches3.map(({ resource }) => resource);
  const lost = /* @__PURE__ */ new Map();
  const copies2 = matches3.filter(
    ({ resource: each2 }) => isGatekeepers(each2) && each2.object.kind !== "Suite" || isNativePolicy(each2, options)
  ).map(({ resource, source }) => ({
    resource,
    delivery: source.delivery,
    isSample: repository.isSample(resource.origin.file)
  }));
  const about = (resource, work) => {
    const own = [];
    const result = collecting(own, work);
    const kind = own.length > 0 ? valueAt(resource.object, ["spec", "crd", "spec", "names", "kind"]) : void 0;
    const policies = () => kind ? copies2.map((each2) => each2.resource.object).filter((each2) => each2.kind === kind) : [resource.object];
    for (const problem of own) lost.set(problem, policies());
    problems.push(...own);
    return result;
  };
  const resources2 = withoutCopies(
    copies2,
    (resource, problem) => about(resource, () => {
      throw new ProblemError(problem);
    })
  );
  for (const resource of found) about(resource, () => checkGroup(resource));
  const inGroup = (group) => resources2.filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`);
  const each = (group, read4) => inGroup(group).flatMap((resource) => about(resource, () => read4(resource)) ?? []);
  const unusable = [];
  const setAside = (resource, reason, error) => {
    const skip = options.skip.find(
      ({ constraint }) => namesConstraint(constraint, { kind: resource.object.kind, name: nameOf(resource.object) })
    );
    unusable.push({ resource, reason: skip?.reason ?? reason });
    if (!skip) throw error;
    return void 0;
  };
  const modules2 = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules2, { root: repository.tree.disk.root, resources: resources2, options, cache, problems });
  const templates = [
    ...each("templates", (resource) => readTemplate(resource, options.engine, cache)),
    ...fromRego.templates
  ];
  onTemplates?.(templates);
  const constraints = [
    ...each("constraints", (resource) => {
      const template = templates.find(({ kind }) => kind === resource.object.kind);
      return template ? readConstraint(resource, template, cache) : setAside(resource, ...withoutTemplate(resource, templates, resources2));
    }),
    ...fromRego.constraints
  ];
  const settings = [...resources2, ...found.filter(configuresWebhooks)];
  const configs = effectiveConfigs(settings, problems);
  const reach = reachOf(settings, configs);
  const used = unique(constraints.map(({ template }) => template));
  problems.push(
    ...unsyncedKinds(resources2, configs, used),
    ...used.flatMap(ignoredConditions),
    ...foreignPolicies(found.filter((each2) => !isNativePolicy(each2, options) && !isGeneratedFrom(templates, each2)))
  );
  for (const problem of problems.filter((each2) => each2.level === "warning" && !lost.has(each2))) {
    const users2 = constraints.filter(({ template }) => template.origin.file === problem.file);
    if (users2.length > 0)
      lost.set(
        problem,
        users2.map(({ object }) => object)
      );
  }
  for (const [problem, meant] of constraints.flatMap(impossibleKinds)) {
    problems.push(problem);
    lost.set(problem, [meant]);
  }
  const external = "it takes its value from an external provider, which gatelint cannot ask, so what depends on that value is not judged. Name it under skip in .gatelint.yaml.";
  for (const resource of inGroup("mutations").filter(({ object }) => valueAt(object, EXTERNAL_DATA)))
    about(resource, () => setAside(resource, NEEDS_PROVIDER, refusal(resource, EXTERNAL_DATA.slice(0, -1), external)));
  const native = nativePolicies(resources2, options, { view, templates, problems, about });
  return {
    templates: [...templates, ...native.templates],
    constraints: [...constraints, ...native.constraints],
    notes: native.notes,
    expansions: each("expansion", (resource) => readExpansion(resource, cache)),
    mutators: sortBy(
      each("mutations", (resource) => readMutator(resource, cache)),
      ({ kind, name: name2 }) => [kind, name2]
    ),
    reach,
    digest: once(
      () => digestOf(
        reach,
        native.settings,
        resources2.map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec])).sort(),
        fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text: text3 }) => text3))
      )
    ),
    problems,
    doubts,
    lost,
    unusable
  };
}
var EXTERNAL_DATA = ["spec", "parameters", "assign", "externalData"];
var GROUPS = ["templates", "constraints", "mutations", "expansion", "config", "syncset"];
function checkGroup(resource) {
  const { apiVersion } = resource.object;
  const [group = "", domain = ""] = apiVersion.split(".");
  const meant = domain.startsWith("gat") ? nearestWord(group, GROUPS) : void 0;
  if (meant && groupOf(resource.object) !== `${meant}.gatekeeper.sh` && (isGatekeepers(resource) || nearestWord(domain, ["gatekeeper"])))
    throw refusal(
      resource,
      ["apiVersion"],
      `Gatekeeper has no such group${apiVersion.includes("/") ? "" : " without a version"}, so it is not enforced. Did you mean ${meant}.gatekeeper.sh?`
    );
}
function ignoredConditions({ kind, code, origin }) {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}
function withoutTemplate(resource, templates, all) {
  const { kind } = resource.object;
  const isDefined = all.some(
    ({ object }) => isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") && valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind
  );
  const meant = nearestWord(
    kind,
    templates.map((each) => each.kind)
  );
  const ifMissing = meant ? `Did you mean ${meant}?` : "Add the template, point policies at it, or name the constraint under skip in .gatelint.yaml.";
  const remedy = isDefined ? "Correct the errors in its template." : ifMissing;
  const { problems } = refusal(
    resource,
    ["kind"],
    `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`
  );
  return [isDefined ? "its template could not be loaded" : MISSING_TEMPLATE, causedBy(`template ${kind}`, ...problems)];
}

// src/run/account.ts
init_assemble();

// src/sources/kustomize/source.ts
init_globs();

// src/sources/kustomize/build.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_resource();
import path16 from "node:path";

// src/sources/headers.ts
init_collections();
init_json();
init_resource();
var UNINDENTED = /^[^\s#].*/gm;
var INDENTED = /^[ \t]+[^\s#]/m;
var KEY2 = /^([\w./-]+):(?:\s|$)/;
var ONE_WORD = /^\w+: +(["']?)([\w./-]+)\1 *(?: #.*)?$/;
function typesIn(text3) {
  if (/[\r\x85\u2028\u2029\ufeff]/.test(text3)) return void 0;
  const types = { kind: [], apiVersion: [] };
  let start2 = 0;
  for (const { 0: line2, index } of text3.matchAll(UNINDENTED)) {
    if (start2 !== void 0 && index > start2 + 1 && INDENTED.test(text3.slice(start2, index))) return void 0;
    const key = KEY2.exec(line2)?.[1];
    if (key === "kind" || key === "apiVersion") {
      const value = ONE_WORD.exec(line2)?.[2];
      if (value === void 0 || /List$|^Template$/.test(value)) return void 0;
      if (!types[key].includes(value)) types[key].push(value);
    }
    if (key !== void 0) start2 = void 0;
    else if (/^--- *(#.*)?$/.test(line2)) start2 = index + line2.length;
    else if (!/^-(\s|$)/.test(line2)) return void 0;
  }
  return start2 !== void 0 && INDENTED.test(text3.slice(start2)) ? void 0 : types;
}
var ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|\n\s*|(\/))|~(1)|!!binary[\s|>"'-]+([\w+/=\s]+)/g;
function spelledOut(text3) {
  const plain3 = text3.replace(ESCAPE, (_all, ...groups) => {
    const [short, middle, long, slash, pointer, binary] = groups;
    if (binary) return Buffer.from(binary, "base64").toString();
    const code = parseInt(short ?? middle ?? long ?? "", 16);
    return code < 128 ? String.fromCharCode(code) : slash ?? (pointer ? "/" : "");
  });
  return plain3 === text3 ? text3 : `${text3}
${plain3}`;
}
var knownTypes = /* @__PURE__ */ new WeakMap();
var knownWords = /* @__PURE__ */ new WeakMap();
function typesOfFile(tree, file) {
  const text3 = tree.skim(file);
  return text3 ? remember(knownTypes, tree.text(file) ?? {}, () => typesIn(text3)) : void 0;
}
var rulesOut = (types, { kinds, apiVersion }) => types !== void 0 && (kinds !== void 0 && !types.kind.some((each) => kinds.includes(each)) || !types.apiVersion.some((each) => apiVersion?.test(each) ?? true));
function wordsOf(tree, file) {
  const text3 = tree.skim(file);
  return text3 && remember(knownWords, tree.text(file) ?? {}, () => spelledOut(text3));
}
var ENDS_VALUE = /^(List)?(["'`\\]|[ \t]*([,#\]{}\n]|$))/;
function hasAsValue(text3, word) {
  for (let at = text3.indexOf(word); at >= 0; at = text3.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (!/[\w.$]/.test(text3[at - 1] ?? "") && ENDS_VALUE.test(text3.slice(end, end + 200))) return true;
  }
  return false;
}
function kindsInText(texts3, { kinds, apiVersion, mentions: mentions2 = [] }) {
  const has = (word) => texts3.some((text3) => text3.includes(word));
  if (!mentions2.every((words) => words.some(has)) || apiVersion && !texts3.some((text3) => apiVersion.test(text3)))
    return [];
  return kinds?.filter((kind) => texts3.some((text3) => hasAsValue(text3, kind))) ?? [void 0];
}
var namesVersion = (text3, { apiVersion }) => !apiVersion || new RegExp(`(?:${apiVersion.source})[\\w.-]*\\\\?/v\\d`).test(text3);
function headersOfFile(tree, file, load2, query) {
  const { kinds, mentions: mentions2 } = query;
  const text3 = tree.skim(file);
  if (!text3) return load2().problems.length > 0 ? [{ file, guess: "missing" }] : [];
  const types = typesOfFile(tree, file);
  if (rulesOut(types, query)) return [];
  const lacks = (kind) => !wordsOf(tree, file).includes(kind);
  if (!types && kinds?.every(lacks) && !text3.includes("$")) return [];
  if (mentions2?.length && !hasWords(wordsOf(tree, file), query) && (types || lacks("Template"))) return [];
  const { resources: resources2, problems } = load2();
  const unread2 = problems.length > 0 && namesVersion(text3, query) ? kindsInText([wordsOf(tree, file)], query) : [];
  return [...resources2.flatMap((each) => headerOf2(each, file, query)), ...unread2.map((kind) => ({ file, kind }))];
}
var unlessVariable = (text3) => text3.includes("$") ? void 0 : text3;
function headerOf2({ object }, file, { kinds, apiVersion }) {
  const [kind, version] = [unlessVariable(object.kind), unlessVariable(object.apiVersion)];
  if (kind && kinds && !kinds.includes(kind) || version && apiVersion?.test(version) === false) return [];
  if (!kind || !version || !isObject(object.metadata)) return [{ file, kind }];
  return [{ file, kind, namespace: namespaceOf(object) ?? "", name: nameOf(object) }];
}

// src/sources/kustomize/build.ts
init_failures();

// src/sources/render/renderings.ts
init_collections();
import fs4 from "node:fs";
import path6 from "node:path";
init_problem();
init_failures();

// src/sources/render/overlap.ts
var Unfinished = class extends Error {
  constructor(wait) {
    super();
    this.wait = wait;
  }
  wait;
};
var MOST_WAITING = 32;
var depth = 0;
function yieldIfOverlapping(wait) {
  if (depth > 0) throw new Unfinished(wait);
}
function mapOverlapping(items, work) {
  const results2 = new Array(items.length);
  const waiting = [];
  const attempt2 = (index) => {
    depth++;
    try {
      results2[index] = work(items[index]);
    } catch (error) {
      if (!(error instanceof Unfinished)) throw error;
      waiting.push({ index, wait: error.wait });
    } finally {
      depth--;
    }
  };
  const resumeDownTo = (count) => {
    while (waiting.length > count) {
      yieldIfOverlapping(() => waiting.forEach(({ wait: wait2 }) => wait2()));
      const { index, wait } = waiting.shift();
      wait();
      attempt2(index);
    }
  };
  for (const index of items.keys()) {
    attempt2(index);
    resumeDownTo(MOST_WAITING);
  }
  resumeDownTo(0);
  return results2;
}

// src/sources/render/renderers.ts
init_collections();
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";
init_package_files();
var LONGEST_SILENCE = 3 * LIMITS.renderSeconds * 1e3;
var ordered = /* @__PURE__ */ new Map();
var channel = once(() => {
  const { port1, port2 } = new MessageChannel();
  const workerData = { port: port2, replies: new Int32Array(new SharedArrayBuffer(4)) };
  const options = { workerData, transferList: [port2], env: SHARE_ENV, execArgv: [] };
  new Worker(packageFile("dist/threads/renderers.js"), options).unref();
  return { ...workerData, port: port1 };
});
function start(order2) {
  if (ordered.has(order2.key)) return;
  ordered.set(order2.key, void 0);
  channel().port.postMessage(order2);
}
function collect(order2) {
  start(order2);
  const { port: port2, replies } = channel();
  for (; ; ) {
    const known3 = ordered.get(order2.key);
    if (known3 && ordered.delete(order2.key)) return known3;
    const count = Atomics.load(replies, 0);
    const reply = receiveMessageOnPort(port2)?.message;
    if (reply) ordered.set(reply.key, reply.outcome);
    else if (Atomics.wait(replies, 0, count, LONGEST_SILENCE) === "timed-out")
      throw new Error("the thread that runs renderers does not answer");
  }
}

// src/sources/render/renderings.ts
var renderings = new BoundedMap(2048);
var digests = /* @__PURE__ */ new WeakMap();
function renderingOf(request, file) {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file2, bytes2]) => [file2, remember(digests, bytes2, () => sha256(bytes2))])
  );
  const name2 = `render-${digestOf(key, installedRenderers())}`;
  const kept = renderings.has(key) || request.allowRemote ? void 0 : store?.get(name2);
  if (kept) renderings.set(key, { output: Buffer.from(kept).toString() });
  const wait = () => remember(renderings, key, () => {
    const outcome2 = collect({ key, request });
    if ("output" in outcome2 && !request.allowRemote && !HAS_SECRET.test(outcome2.output))
      store?.put(name2, Buffer.from(outcome2.output));
    return outcome2;
  });
  if (!renderings.has(key) && !request.takesTurns) {
    start({ key, request });
    yieldIfOverlapping(wait);
  }
  const outcome = wait();
  if ("fault" in outcome) throw causedBy(STOPPED, { level: "error", message: outcome.fault });
  if ("stopped" in outcome) {
    const message = `${outcome.stopped}. Run the check again, or split or exclude this folder.`;
    throw causedBy(STOPPED, { level: "error", file, message });
  }
  return outcome;
}
var HAS_SECRET = /\bkind["']?\s*:\s*["']?Secret/;
var store;
var keepRenderingsIn = (cache) => void (store = cache);
var installedRenderers = once(
  () => (process.env.PATH ?? "").split(path6.delimiter).flatMap(
    (folder) => ["kustomize", "kubectl", "helm"].flatMap((name2) => {
      const file = path6.join(folder, process.platform === "win32" ? `${name2}.exe` : name2);
      const stats = fs4.existsSync(file) ? fs4.statSync(file) : void 0;
      return stats ? `${file} ${stats.size} ${stats.mtimeMs}` : [];
    })
  )
);

// src/sources/source.ts
init_collections();
init_problem();
var loadAll = (sources) => mapOverlapping(sources, (source) => source.load());
var manifestsOf = (source) => source.load().resources.filter(({ object }) => isForCluster(object));
var loadOnce = (load2) => once(() => {
  const problems = [];
  return collecting(problems, load2) ?? { resources: [], problems };
});
var manifestsByText = /* @__PURE__ */ new WeakMap();
function fileSource(tree, file, cache) {
  const load2 = loadOnce(() => {
    const text3 = tree.text(file) ?? { text: "" };
    return remember(manifestsByText, text3, () => readManifests(file, text3, cache));
  });
  const headers = (query) => headersOfFile(tree, file, load2, query);
  return { file, id: file, rendered: false, inputs: [file], load: load2, headers };
}

// src/sources/kustomize/headers.ts
init_collections();
init_json();

// src/sources/helm/headers.ts
init_collections();
init_field_path();
init_json();

// src/sources/helm/chart.ts
init_collections();
init_json();
init_problem();
import path7 from "node:path";

// src/sources/helm/helmignore.ts
init_packages();
var MATCHING = { dot: true, nobrace: true, noext: true, noglobstar: true, nocomment: true, nonegate: true };
function helmIgnore(text3) {
  const lines = text3.split("\n").map((line2) => line2.trim());
  if (lines.some((line2) => line2.startsWith("!"))) return () => false;
  const rules = lines.filter((line2) => line2 && !line2.startsWith("#") && !/[[\\]/.test(line2)).map((line2) => {
    const pattern2 = line2.replace(/\/$/, "");
    const matches3 = (name2, glob = pattern2.replace(/^\//, "")) => /[*?]/.test(glob) ? minimatchPackage().minimatch(name2, glob, MATCHING) : name2 === glob;
    return {
      isForFolders: line2.endsWith("/"),
      matches: (file) => matches3(pattern2.includes("/") ? file : file.slice(file.lastIndexOf("/") + 1))
    };
  });
  return (file) => rules.some(
    ({ isForFolders, matches: matches3 }) => !isForFolders && matches3(file) || foldersAbove(file).some((folder) => folder && matches3(folder))
  );
}

// src/sources/helm/chart.ts
var hasArchive = ({ files }) => files.some((file) => file.endsWith(".tgz"));
var extrasOf = (chart) => [
  ...chart.extras(),
  ...chart.subcharts.flatMap((each) => extrasOf(each.chart))
];
var OWN_FILE = /^((Chart|requirements)\.(yaml|lock)|values\.(yaml|schema\.json)|\.helmignore)$/;
var DEEPEST = 16;
var DEEPEST_LINK = 3;
var byTree = /* @__PURE__ */ new WeakMap();
var readChart = (tree, folder) => remember(
  remember(byTree, tree, () => /* @__PURE__ */ new Map()),
  folder,
  () => unedited(tree, folder) ?? chartAt(tree, folder, 0)
);
function unedited({ edited: edited3 }, folder) {
  const same = edited3 && readChart(edited3.from, folder);
  return same?.files.some((file) => edited3?.files.has(file)) ? void 0 : same;
}
function followed(tree, place, file = place, depth2 = 0) {
  const target2 = depth2 < DEEPEST_LINK ? tree.disk.linkTarget(file) : void 0;
  if (target2 === void 0) return [[place, file]];
  return tree.walk(target2).flatMap((each) => followed(tree, path7.posix.join(place, path7.posix.relative(target2, each)), each, depth2 + 1));
}
function chartAt(tree, folder, depth2) {
  const inside = (...names) => path7.posix.join(folder, ...names);
  const valueOf2 = (file) => asObject(documentsOf(tree, inside(file), [])[0]?.value);
  const metadata = valueOf2("Chart.yaml");
  const dependencies = asList(metadata.dependencies ?? valueOf2("requirements.yaml").dependencies).map(asObject);
  const [templates = [], vendored = [], crds = []] = ["templates", "charts", "crds"].map(
    (name2) => tree.walk(inside(name2))
  );
  const texts3 = [...templates, inside("values.yaml")].map((file) => tree.skim(file));
  const readsFiles = texts3.some((text3) => /[."]Files\b/.test(text3));
  const readsAny2 = readsFiles && folder !== "." && texts3.some((text3) => /\.Files\b(?!\.\w+ "[^*])/.test(text3));
  const isRead = (name2) => readsAny2 || readsFiles && texts3.some((text3) => (/[."]Files\b/.test(text3) || text3 === texts3.at(-1)) && text3.includes(name2));
  const all = readsFiles && folder !== "." ? tree.walk(folder) : tree.filesUnder(folder);
  const isIgnored = once(() => helmIgnore(tree.skim(inside(".helmignore"))));
  const nameOf2 = (file) => file.slice(folder === "." ? 0 : folder.length + 1);
  const others = all.filter(
    (file) => OWN_FILE.test(nameOf2(file)) || isRead(nameOf2(file).split("/")[0] ?? "") && !isIgnored()(nameOf2(file))
  );
  const unpacked = vendored.filter((file) => path7.posix.relative(inside("charts"), file).replace(/^[^/]+/, "") === "/Chart.yaml").map((file) => path7.posix.dirname(file));
  const isVendored = (name2 = "") => vendored.some(
    (file) => file.startsWith(inside("charts", `${name2}/`)) || file.startsWith(inside("charts", `${name2}-`))
  );
  const linked = dependencies.filter(({ name: name2, repository }) => /^file:\/\/[^/]/.test(asText(repository) ?? "") && !isVendored(asText(name2))).map(({ repository }) => inside(asText(repository)?.slice("file://".length) ?? "").replace(/\/$/, "")).filter((each) => tree.kindOf(path7.posix.join(each, "Chart.yaml")));
  const subcharts = (depth2 < DEEPEST ? unique([...unpacked, ...linked]) : []).flatMap((each) => {
    const chart = chartAt(tree, each, depth2 + 1);
    const aliases = dependencies.filter(({ name: name2 }) => name2 === chart.name).map(({ alias }) => asText(alias) ?? chart.name);
    return (aliases.length > 0 ? aliases : [chart.name]).map((name2) => ({
      name: name2,
      chart,
      linked: linked.includes(each)
    }));
  });
  const locked = asList(valueOf2("Chart.lock").dependencies).map(asObject);
  const remoteDependencies = uniqueBy(dependencies, ({ name: name2 }) => name2).map(({ name: name2, repository, version }) => ({
    name: asText(name2) ?? "",
    address: asText(repository) ?? "",
    version: asText(locked.find((each) => each.name === name2)?.version ?? version)
  })).filter(({ name: name2, address }) => /^(https?|oci):/.test(address) && !isVendored(name2));
  const found = [...others, ...templates, ...vendored, ...crds].flatMap((file) => followed(tree, file));
  const links = new Map(found.filter(([place, file]) => place !== file));
  const files = unique([...found.map(([, file]) => file), ...subcharts.flatMap(({ chart }) => chart.files)]);
  const extras = once(() => {
    const own = /* @__PURE__ */ new Set([...others, ...files]);
    return all.filter((file) => !own.has(file) && !isIgnored()(nameOf2(file)));
  });
  return {
    folder,
    name: asText(metadata.name) ?? "",
    isLibrary: metadata.type === "library",
    files,
    extras,
    readsFiles,
    links,
    remoteDependencies,
    subcharts
  };
}
function layoutOf(tree, chart, at = chart.folder) {
  const placed2 = (place, file) => [
    path7.posix.join(at, path7.posix.relative(chart.folder, place)),
    file
  ];
  const own = chart.files.map((file) => placed2(file, file));
  const below2 = chart.subcharts.flatMap(
    ({ chart: sub, linked }) => layoutOf(
      tree,
      sub,
      path7.posix.join(
        at,
        linked ? `charts/${path7.posix.basename(sub.folder)}` : path7.posix.relative(chart.folder, sub.folder)
      )
    )
  );
  return [
    ...own.filter(([, file]) => at === chart.folder || !path7.posix.relative(chart.folder, file).startsWith("../")),
    ...[...chart.links].map(([place, file]) => placed2(place, file)),
    ...chart.extras().flatMap((file) => followed(tree, file)).filter(([, file]) => chart.readsFiles ? tree.text(file) : ignoringFailure(() => tree.text(file))).map(([place, file]) => placed2(place, file)),
    ...below2
  ];
}
function resolveTemplate(top, name2) {
  const charts = [top];
  let chart = top;
  let steps = name2.split("/").slice(1);
  while (steps[0] === "charts") {
    const sub = chart.subcharts.find((each) => each.name === steps[1]);
    if (!sub) return { file: path7.posix.join(chart.folder, "Chart.yaml"), charts };
    charts.push(chart = sub.chart);
    steps = steps.slice(2);
  }
  const place = path7.posix.join(chart.folder, ...steps);
  return { file: chart.links.get(place) ?? place, charts };
}

// src/sources/helm/headers.ts
var valuesAsText = (layers) => layers.flatMap(({ value, setAt }) => [...descendants({ [setAt?.at(-1) ?? ""]: value })]).map(([path41, value]) => `${path41.at(-1)}: ${isCollection(value) ? "" : String(value)}`).join("\n");
var COMPUTED_KIND = /^(.*?)\bkind["']?\s*:(.*\{\{.*|\s*\{\{)/gm;
var CHOSEN_KINDS = [
  /^"?\{\{-? *[$\w.]*\.kind *(\| *(default +"\w+"|quote) *)*\}\}"?$/,
  /^\{\{-? *if [^}]*\}\} *\w+ *(\{\{-? *else[^}]*\}\} *\w+ *)*\{\{-? *end *\}\}$/
];
var HIDDEN_KIND = /["`]kind["`] +[^"`\s:]|^\{\{(?![- ]*(?:if|else|with|range|\$\w+ :?=)).*b(?:64|32)dec/m;
function computesKind(template) {
  return HIDDEN_KIND.test(template) || [...template.matchAll(COMPUTED_KIND)].some(({ 1: lead = "", 2: value = "", index }) => {
    if (/^\s*#/.test(lead) || CHOSEN_KINDS.some((each) => each.test(value.trim()))) return false;
    const depth2 = /^[ -]*/.exec(lead)?.[0].length ?? 0;
    const above = template.slice(Math.max(0, index - 2e3), index).matchAll(/^([ -]*)([\w-]+):/gm);
    const parent = [...above].findLast(([, indent2 = ""]) => indent2.length < depth2)?.[2];
    return !/Ref$|^subjects$|Refs$|References$/.test(parent ?? "");
  });
}
function namespacesIn(text3) {
  const written = [...text3.matchAll(/\bnamespace["'`]?(?:\s*:|(?<=["`]) )(.*)/g)].flatMap(([, rest = ""]) => {
    const value = rest.replace(/ #.*|["']/g, "").trim();
    if (/^(|null|\{\{-? *\$?\.Release\.Namespace *(\| *quote *)?\}\})$/.test(value)) return [];
    return /^[\w.-]+$/.test(value) ? value : [void 0];
  });
  return unique(written);
}
var readings = /* @__PURE__ */ new WeakMap();
var isInCrds = (file) => /(^|\/)crds\//.test(file) && !/(^|\/)templates\//.test(file);
var readingOf2 = (tree, chart) => remember(readings, chart, () => {
  const files = chart.files.filter((file) => chart.readsFiles || !isInCrds(file));
  const texts3 = files.map((file) => file.endsWith(".tgz") ? "" : wordsOf(tree, file));
  return {
    plain: chart.files.filter(isInCrds),
    text: texts3.join("\n"),
    isOpaque: hasArchive(chart) || texts3.some(computesKind)
  };
});
var textOfChart = (tree, chart) => readingOf2(tree, chart).text;
function headersOfRelease(tree, file, chart, given) {
  const reading = once(() => {
    const own = chart ? readingOf2(tree, chart) : { plain: [], text: "", isOpaque: false };
    const readsFiles = chart && [own.text, given.values].some((text3) => /[."]Files\b/.test(text3));
    const added = [given.values, ...readsFiles ? extrasOf(chart).map((each) => wordsOf(tree, each)) : []].join("\n");
    const lacksParts = given.fetches && (!chart || chart.remoteDependencies.length > 0);
    return { plain: own.plain, texts: [own.text, added], isOpaque: own.isOpaque || lacksParts || computesKind(added) };
  });
  const namespaces = once(() => unique([given.namespace, ...reading().texts.flatMap(namespacesIn)]));
  return (query) => {
    const { plain: plain3, texts: texts3, isOpaque: isOpaque2 } = reading();
    const kinds = kindsInText(texts3, query);
    const guess = kinds.length > 0 && !texts3.some((text3) => namesVersion(text3, query)) ? "computed" : void 0;
    return [
      ...kinds.flatMap((kind) => namespaces().map((namespace2) => ({ file, kind, namespace: namespace2, guess }))),
      ...plain3.flatMap((each) => fileSource(tree, each).headers(query)).map((header) => ({ ...header, namespace: header.namespace || given.namespace })),
      ...isOpaque2 ? [{ file, guess: "computed" }] : []
    ];
  };
}

// src/sources/kustomize/charts.ts
init_collections();
init_json();
init_problem();
import path11 from "node:path";

// src/sources/helm/release.ts
init_collections();
init_field_path();
init_json();
init_failures();
import path10 from "node:path";

// src/sources/steps.ts
init_field_path();
init_json();
init_resource();
function stepped(resource, object, placer) {
  const { origin } = resource;
  if (!placer) return { ...resource, object };
  const place = (...args) => placer(...args) ?? origin.place(...args);
  return { ...resource, object, origin: { file: origin.file, place } };
}
var originUnder = (origin, ...start2) => ({
  file: origin.file,
  place: (path41, row, message) => origin.place([...start2, ...path41], row, message)
});
function withMetadata(resource, added, written) {
  const metadata = { ...metadataOf(resource.object) };
  for (const key of ["labels", "annotations"])
    if (added[key]) metadata[key] = { ...asObject(metadata[key]), ...asObject(added[key]) };
  const placer = ([first, ...path41], row, message) => first === "metadata" && path41.length === 2 && valueAt(added, path41) !== void 0 ? written?.place(path41, row, message) : void 0;
  return stepped(resource, { ...resource.object, metadata }, written && placer);
}
var NAMESPACE = ["metadata", "namespace"];
function withFallbackNamespace(resource, namespace2, written) {
  if (!namespace2 || valueAt(resource.object, NAMESPACE)) return resource;
  const object = changed(resource.object, { path: NAMESPACE, value: namespace2 });
  return stepped(
    resource,
    object,
    (path41, _row, message) => startsWith(path41, NAMESPACE) ? written.place([], void 0, message) : void 0
  );
}

// src/sources/helm/capabilities.ts
init_collections();
init_field_path();
init_json();
var GATEKEEPERS = [
  "templates.gatekeeper.sh/v1/ConstraintTemplate",
  "templates.gatekeeper.sh/v1beta1/ConstraintTemplate",
  "config.gatekeeper.sh/v1alpha1/Config",
  "syncset.gatekeeper.sh/v1alpha1/SyncSet",
  "expansion.gatekeeper.sh/v1alpha1/ExpansionTemplate",
  ...["Assign", "AssignMetadata", "ModifySet"].map((kind) => `mutations.gatekeeper.sh/v1/${kind}`)
];
var kindsDefinedBy = (objects) => objects.flatMap(({ kind, spec: spec2 }) => {
  if (kind === "ConstraintTemplate")
    return `constraints.gatekeeper.sh/v1beta1/${asText(valueAt(spec2, ["crd", "spec", "names", "kind"]))}`;
  const { group, names, versions } = asObject(spec2);
  const served = kind === "CustomResourceDefinition" ? asObjects(versions).filter((each) => each.served !== false) : [];
  return served.map(({ name: name2 }) => `${asText(group)}/${asText(name2)}/${asText(asObject(names).kind)}`);
});
var DEFINING = ["CustomResourceDefinition", "ConstraintTemplate"];
var isTemplated = (text3) => partsOf(text3).every((part2) => /^\{\{/m.test(part2.text) || !looksLikeManifest(part2.text));
var CONSTRAINTS = "constraints.gatekeeper.sh";
var groupsIn = (text3) => unique(text3.match(/(?<![\w.-])[a-z\d-]+(?:\.[a-z\d-]+)+/g) ?? []);
var chartGroups = /* @__PURE__ */ new WeakMap();
var fileGroups = /* @__PURE__ */ new WeakMap();
var definers = /* @__PURE__ */ new WeakMap();
function definersFor(tree, chart, values, gets = () => true) {
  if (!asksForKinds(tree, chart, values)) return { files: [], isAsked: () => false };
  const all = remember(
    definers,
    tree,
    () => tree.files().filter((file) => isDataFile(file) && DEFINING.some((kind) => wordsOf(tree, file).includes(kind)))
  );
  const named4 = /* @__PURE__ */ new Set([
    ...groupsIn(values),
    ...remember(chartGroups, chart, () => groupsIn(textOfChart(tree, chart)))
  ]);
  const isNamed = (group) => hasArchive(chart) || named4.has(group);
  const groupsOf = (file) => remember(fileGroups, tree.text(file) ?? {}, () => {
    const text3 = wordsOf(tree, file);
    return isTemplated(text3) ? [] : [...groupsIn(text3), ...text3.includes("ConstraintTemplate") ? [CONSTRAINTS] : []];
  });
  return {
    files: all.filter((file) => gets(file) && groupsOf(file).some(isNamed)),
    isAsked: (kind) => isNamed(kind.split("/")[0] ?? "")
  };
}
var kindsIn = (tree, file) => kindsDefinedBy(manifestsOf(fileSource(tree, file)).map(({ object }) => object));
function kindsInRepository(tree, chart, values, gets) {
  const { files, isAsked } = definersFor(tree, chart, values, gets);
  return files.flatMap((file) => kindsIn(tree, file)).filter(isAsked);
}
function kindsToCompare(changed2, ...args) {
  const { files, isAsked } = definersFor(...args);
  return files.flatMap((file) => changed2.has(file) ? kindsIn(args[0], file).filter(isAsked) : file);
}
var asksForKinds = (tree, chart, values) => hasArchive(chart) || textOfChart(tree, chart).includes("APIVersions") || values.includes("APIVersions");
function apiVersionsFor(kubeVersion2, more) {
  const kinds = [...servedKinds(minorOf(kubeVersion2)), ...GATEKEEPERS, ...more];
  const versions = kinds.map((each) => each.replace(/\/[A-Z]\w*$/, ""));
  return unique([...kinds, ...versions]).filter((each) => /^[\w./-]+$/.test(each)).sort();
}

// src/sources/helm/origin.ts
init_collections();
init_field_path();
init_problem();
import path9 from "node:path";

// src/sources/helm/render.ts
import path8 from "node:path";
init_collections();
init_problem();
init_failures();

// src/sources/helm/random.ts
var firstOf = (characters) => `printf \`%.[2]*[1]s\` (repeat 200 \`${characters}\`)`;
var STAND_INS = {
  randAlphaNum: firstOf(RANDOM_SUFFIX),
  randAscii: firstOf(RANDOM_SUFFIX),
  randAlpha: firstOf("xqkzp"),
  randNumeric: firstOf("73921"),
  uuidv4: "(print `00000000-0000-4000-8000-000000000000`)",
  now: `(toDate \`2006-01-02T15:04:05Z07:00\` \`${CREATION_TIME}\`)`
};
var NAMES2 = Object.keys(STAND_INS).join("|");
var MENTION = new RegExp(`\\b(?:${NAMES2})\\b`);
var STRING_OR_CALL = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|${"`[^`]*`"}|(?<![\w.$])(${NAMES2})\b`, "g");
function withoutChance(text3) {
  if (!MENTION.test(text3)) return text3;
  return text3.replace(
    /\{\{[^]*?(?:\}\}|$)/g,
    (action) => action.replace(STRING_OR_CALL, (whole, name2) => name2 && STAND_INS[name2] || whole)
  );
}

// src/sources/helm/values.ts
init_field_path();
init_json();
init_problem();
function valuesIn(tree, file) {
  const problems = [];
  const documents = documentsOf(tree, file, problems);
  if (problems.length > 0) throw new ProblemError(...problems);
  return documents.map((document2) => ({ value: document2.value, origin: document2.origin() }));
}
function valuesInText(text3, holder) {
  const { documents, problems } = readDocuments(holder.file, text3);
  const [problem] = problems;
  if (problem) throw new ProblemError(problemAt(holder, [], problem.message, problem.line));
  const originOf = (document2) => ({
    file: holder.file,
    place: (path41, row, message) => holder.place([], document2.place(path41, row).line, message)
  });
  return documents.map((document2) => ({ value: document2.value, origin: originOf(document2) }));
}
function pathOfName(name2) {
  return [...name2.matchAll(/\[(\d{1,4})\]|((?:\\.|[^.[\\])+)/g)].map(
    ([, index, key = ""]) => index ? Number(index) : key.replace(/\\(.)/g, "$1")
  );
}
function typed(text3) {
  if (/^(true|false|null)$/i.test(text3)) return JSON.parse(text3.toLowerCase());
  return /^(0|-?[1-9]\d{0,14})$/.test(text3) ? Number(text3) : text3;
}
function setting(name2, text3, isString, written) {
  const read4 = (each) => isString ? each : typed(each);
  const value = /^\{[^]*\}$/.test(text3) && !isString ? text3.slice(1, -1).split(",").filter(Boolean).map(read4) : read4(text3);
  return {
    value,
    setAt: pathOfName(name2),
    origin: { file: written.file, place: (_path, row, message) => written.place([], row, message) }
  };
}
function mergedValues(layers) {
  const set = (root, path41, value) => path41.reduce((result, step, depth2) => {
    const parent = path41.slice(0, depth2);
    if (typeof step !== "number") return depth2 < path41.length - 1 ? result : changed(result, { path: path41, value });
    const items = asList(valueAt(result, parent));
    const padded = changed(result, {
      path: parent,
      value: [...items, ...Array(Math.max(0, step + 1 - items.length)).fill(null)]
    });
    return depth2 < path41.length - 1 ? padded : changed(padded, { path: path41, value });
  }, root);
  return layers.reduce(
    (all, { value, setAt }) => setAt ? set(all, setAt, value) : asObject(merged(all, asObject(value))),
    {}
  );
}

// src/sources/helm/render.ts
var NO_TEMPLATE = "./Chart.yaml";
var MISSING_DEPENDENCIES = "chart dependencies";
var outputs = /* @__PURE__ */ new WeakMap();
function renderChart(tree, chart, release3, replaced2 = /* @__PURE__ */ new Map()) {
  const chartFile = path8.posix.join(chart.folder, "Chart.yaml");
  const result = renderingOf(requestFor(tree, chart, release3, replaced2), chartFile);
  if ("missing" in result)
    throw causedBy(NO_HELM, {
      level: "error",
      file: chartFile,
      message: "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart."
    });
  if ("error" in result) throw renderFailure(chart, chartFile, result.error);
  const read4 = remember(outputs, result, () => readDocuments(chartFile, result.output));
  const [{ documents }, problems] = [read4, [...read4.problems]];
  let template = NO_TEMPLATE;
  const objects = documents.flatMap((document2) => {
    template = /^# Source: (.+)/m.exec(document2.text)?.[1] ?? template;
    return resourcesIn(document2, problems).map((resource) => ({ ...resource, template }));
  });
  const inOutput = ({ level, file, message }) => ({
    level,
    file,
    message: `In this chart's output: ${message}`
  });
  return { objects, problems: problems.map(inOutput) };
}
var VALUES = ".gatelint-values.json";
var textOf = (layers) => JSON.stringify(
  mergedValues(layers),
  (_key, value) => typeof value === "string" ? withoutChance(value) : value
).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
function requestFor(tree, chart, release3, replaced2) {
  const {
    name: name2,
    namespace: namespace2,
    defaults,
    apiVersions = [],
    allowRemote = false,
    kubeVersion: kubeVersion2 = `1.${minorOf()}.0`
  } = release3;
  const layout = layoutOf(tree, chart);
  const contents = tree.copyOf(layout.map(([, file]) => file));
  for (const file of chart.files.filter(
    (each) => /\.(ya?ml|tpl|txt)$/.test(each) && !/(^|\/)values\.yaml$/.test(each)
  )) {
    const [text3, steady] = [tree.skim(file), withoutChance(tree.skim(file))];
    if (steady !== text3) contents.set(file, Buffer.from(steady));
  }
  for (const [file, text3] of replaced2) contents.set(file, Buffer.from(text3));
  const files = new Map(layout.map(([place, file]) => [place, contents.get(file) ?? Buffer.alloc(0)]));
  files.set(VALUES, Buffer.from(textOf(release3.values)));
  if (defaults) files.set(path8.posix.join(chart.folder, "values.yaml"), Buffer.from(textOf(defaults)));
  const hasRemoteSchema = chart.files.some(
    (file) => file.endsWith(".schema.json") && /"\$ref"\s*:\s*"\w+:/.test(tree.skim(file))
  );
  const flags = [
    "--include-crds",
    "--skip-tests",
    `--namespace=${namespace2}`,
    `--kube-version=${kubeVersion2}`,
    `--values={}/${VALUES}`
  ];
  if (apiVersions.length > 0) flags.push(`--api-versions=${apiVersions.join()}`);
  if (release3.isUpgrade) flags.push("--is-upgrade");
  if (allowRemote) flags.push("--dependency-update");
  else if (hasRemoteSchema) flags.push("--skip-schema-validation");
  const commands = [["helm", "template", ...flags, "--", name2, `{}/${chart.folder}`]];
  return { commands, files, allowRemote, takesTurns: allowRemote && chart.remoteDependencies.length > 0 };
}
function renderFailure(chart, chartFile, error) {
  const [, name2 = NO_TEMPLATE, line2] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(error) ?? [];
  const { file } = resolveTemplate(chart, name2);
  const remedy = error.includes("missing in charts/") ? "Run helm dependency build first, or opt in to downloads with allow-remote." : "Correct it, or give the chart its values: where it is deployed, or under helm in .gatelint.yaml.";
  const row = line2 && file !== chartFile ? Number(line2) : void 0;
  const own = failure(`Helm cannot render this chart: ${error}. ${remedy}`, file, row);
  return error.includes("missing in charts/") ? causedBy(MISSING_DEPENDENCIES, ...own.problems) : own;
}

// src/sources/helm/template-lines.ts
var LINE = /^( *)(- +)?(?:["']?([\w./-]+)["']?:(?: +|$))?(.*)$/;
function lineInTemplate(text3, kind, path41, namesOfItems) {
  const open3 = [];
  let best;
  let isRightKind = true;
  const itemNames = /* @__PURE__ */ new Map();
  const consider = (line2, column) => {
    const fits3 = open3.length <= path41.length && open3.every(
      ({ step }, depth2) => step === path41[depth2] || typeof step === "number" && typeof path41[depth2] === "number"
    );
    if (!fits3 || !isRightKind) return;
    const agreement = open3.reduce((total, entry, depth2) => {
      const name2 = itemNames.get(entry);
      if (name2 === void 0) return total + Number(entry.step === path41[depth2]);
      return total + (name2 === namesOfItems[depth2] ? 2 : -1e3);
    }, 0);
    const score = open3.length * 100 + agreement;
    if (score > (best?.score ?? 0)) best = { line: line2, column, depth: open3.length, score };
  };
  text3.split("\n").forEach((source, index) => {
    const [, spaces = "", dash, key, rest = ""] = LINE.exec(source) ?? [];
    if (source.startsWith("---")) [open3.length, isRightKind] = [0, true];
    const column = spaces.length + (dash?.length ?? 0);
    const enter = (indent2, step) => {
      while ((open3.at(-1)?.indent ?? -1) >= indent2) open3.pop();
      open3.push({ indent: indent2, step: step(open3.at(-1)), items: 0 });
    };
    const literal = rest.includes("{{") ? void 0 : rest.replace(/ #.*|["']/g, "").trim();
    if (key === "kind" && column === 0 && literal) isRightKind = literal === kind;
    if (dash) enter(spaces.length + 0.5, (parent) => parent ? parent.items++ : 0);
    const item = open3.findLast(({ indent: indent2 }) => indent2 < column);
    if (key === "name" && literal && typeof item?.step === "number") itemNames.set(item, literal);
    if (dash) consider(index + 1, column + 1);
    if (!key) return;
    enter(column, () => key);
    consider(index + 1, column + 1);
  });
  return best;
}

// src/sources/helm/values-lines.ts
init_collections();
init_field_path();
init_json();
import { isDeepStrictEqual as isDeepStrictEqual6 } from "node:util";
var MOST_RENDERS = 6;
function placeInValues(layers, field, message) {
  const { path: path41, value } = field;
  const words = (typeof value === "string" ? message.replaceAll(value, "") : message).split(/\W+/);
  const candidates = layers.flatMap(
    (layer) => [...layer.setAt ? [[[], layer.value]] : [], ...descendants(layer.value)].filter(([, written]) => mayGive(written, value)).map(([at, written]) => ({ layer, at, written, name: [...layer.setAt ?? [], ...at] }))
  );
  const key = String(path41.at(-1)).toLowerCase();
  const isPlausible = ({ name: name2, written }) => !isCollection(written) || sizeOf(written) > 0 || String(name2.at(-1)).toLowerCase().includes(key.replace(/s$/, ""));
  const likeliest2 = sortBy(candidates.filter(isPlausible), ({ name: name2, written }) => [
    -sharedEnding(name2, path41),
    // Of an image's repository and tag, the one that the message speaks of.
    -Number(written !== value && words.some((word) => word === name2.at(-1) || word === written)),
    -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
    -JSON.stringify(written).length
  ]);
  const source = likeliest2.slice(0, MOST_RENDERS).find(({ layer, at, name: name2, written }) => {
    if (isNamedIn(field.source, name2)) return true;
    const after = field.valueWith(layer, { path: at, value: varied(written) });
    const isSwitch = typeof written === "boolean" && name2.at(-1) === path41.at(-1);
    return (after !== void 0 || isSwitch) && !isDeepStrictEqual6(after, value);
  });
  return source && withOwnLineOnly(source.layer.origin.place(source.at, void 0, message));
}
var isNamedIn = (source, name2) => [...source.matchAll(/\.Values((?:\.\w+)+)/g)].some(([, steps]) => steps === `.${name2.join(".")}`);
function withOwnLineOnly({ frame, ...place }) {
  const lines = frame?.lines.slice(place.line - frame.line).slice(0, 1);
  return { ...place, frame: lines && { line: place.line, lines } };
}
function mayGive(written, value) {
  if (isCollection(written) || isCollection(value)) return isDeepStrictEqual6(written, value);
  if (written === null || written === "") return written === value;
  return String(written) === String(value) || typeof value === "string" && typeof written !== "boolean" && value.includes(String(written));
}
function varied(value) {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return value + 1;
  if (!isCollection(value)) return `${value ?? ""}x`;
  return Array.isArray(value) ? [...value, value[0] ?? "x"] : { ...value, gatelint: "x" };
}
function sharedEnding(one, other) {
  const differing2 = one.toReversed().findIndex((step, index) => step !== other.at(-1 - index));
  return differing2 < 0 ? one.length : differing2;
}

// src/sources/helm/origin.ts
var FIRST_LINE = { line: 1, column: 1, depth: 0 };
var MOST_VARIATIONS = 16;
var keyOf2 = ({ template, object }) => `${template} ${object.kind}`;
var byTemplate = /* @__PURE__ */ new WeakMap();
var positions = /* @__PURE__ */ new WeakMap();
var variations = /* @__PURE__ */ new WeakMap();
function helmOrigin(tree, chart, release3, all, rendered3) {
  const { object } = rendered3;
  const { file, charts } = resolveTemplate(chart, rendered3.template);
  const siblingsIn = (objects) => remember(byTemplate, objects, () => groupBy(objects, keyOf2)).get(keyOf2(rendered3)) ?? [];
  const position2 = () => remember(positions, siblingsIn(all), () => new Map(siblingsIn(all).map((each, index) => [each, index]))).get(
    rendered3
  ) ?? 0;
  const lineOf = (fieldPath) => {
    const text3 = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth2) => valueAt(object, [...fieldPath.slice(0, depth2 + 1), "name"]));
    return { text: text3, ...lineInTemplate(text3, object.kind, fieldPath, names) ?? FIRST_LINE };
  };
  const sourceOf2 = (fieldPath) => {
    const { text: text3, line: line2, depth: depth2 } = lineOf(fieldPath);
    if (depth2 < fieldPath.length || charts.length > 1) return "";
    const own = text3.split("\n", line2 + 1).slice(Math.max(0, line2 - 2));
    const included = [...(own.at(-2) ?? "").matchAll(/\b(?:include|template) +("[^"]+") +[.$] /g)];
    return [...own, ...included.map(([, name2 = ""]) => definitionOf2(tree, chart, name2))].join("\n");
  };
  const inValues = (fieldPath, message, row) => {
    const valueIn = (each) => {
      const value = valueAt(each, fieldPath);
      return row !== void 0 && typeof value === "string" ? value.split("\n")[row - 1] : value;
    };
    const files = charts.slice(release3.defaults ? 1 : 0).map(({ folder }) => path9.posix.join(folder, "values.yaml"));
    const own = files.flatMap((each) => ignoringFailure(() => valuesIn(tree, each)) ?? []);
    const valueWith = (layer, { path: at, value }) => {
      const render2 = () => {
        const edited3 = { ...layer, value: changed(layer.value, { path: at, value }) };
        const swapped = (layers2) => layers2?.map((each) => each === layer ? edited3 : each);
        const varied2 = { ...release3, values: swapped(release3.values) ?? [], defaults: swapped(release3.defaults) };
        const replaced2 = new Map(own.includes(layer) ? [[layer.origin.file, JSON.stringify(edited3.value)]] : []);
        return ignoringFailure(() => renderChart(tree, chart, varied2, replaced2))?.objects ?? [];
      };
      const known3 = remember(variations, all, () => new BoundedMap(MOST_VARIATIONS));
      const again = remember(known3, JSON.stringify([layers.indexOf(layer), at]), render2);
      return valueIn(siblingsIn(again)[position2()]?.object);
    };
    const layers = [...release3.values.toReversed(), ...(release3.defaults ?? []).toReversed(), ...own];
    return placeInValues(
      layers,
      { path: fieldPath, value: valueIn(object), source: sourceOf2(fieldPath), valueWith },
      message
    );
  };
  const inTemplate = (fieldPath, row) => {
    const { text: text3, line: line2, column, depth: depth2 } = lineOf(fieldPath);
    if (row !== void 0) return { file, line: depth2 === fieldPath.length ? line2 + row : line2, column };
    const frame = depth2 > 0 ? { line: line2, lines: text3.split("\n", line2).slice(-1) } : void 0;
    return { file, line: line2, column, frame, excerpt: rendered3.origin.place(fieldPath).frame?.lines.join("\n") };
  };
  return {
    file,
    place: (fieldPath, row, message) => (message === void 0 ? void 0 : inValues(fieldPath, message, row)) ?? inTemplate(fieldPath, row)
  };
}
var definitionOf2 = (tree, { files }, name2) => files.filter((file) => file.endsWith(".tpl")).flatMap((file) => tree.skim(file).split(/\{\{-? *define +/)).find((text3) => text3.startsWith(name2));

// src/sources/helm/release.ts
function resourcesOfRelease(tree, chart, given, upgrades = false) {
  const values = valuesAsText([...given.defaults ?? [], ...given.values]);
  const text3 = `${textOfChart(tree, chart)}
${values}`;
  const knowing = (kinds) => {
    const more = [...kindsInRepository(tree, chart, values, given.gets), ...given.apiVersions ?? [], ...kinds];
    return { ...given, apiVersions: apiVersionsFor(given.kubeVersion, more) };
  };
  const render2 = (release4) => {
    const { objects, problems } = renderChart(tree, chart, release4);
    const resources2 = objects.map((each) => ({
      object: each.object,
      target: chart.folder,
      namespace: release4.namespace,
      kubeVersion: release4.kubeVersion,
      origin: helmOrigin(tree, chart, release4, objects, each),
      template: path10.posix.join(chart.folder, each.template.replace(/^[^/]*/, ".")),
      isFromCrds: !each.template.includes("/templates/")
    }));
    return { resources: resources2, problems };
  };
  const ownKinds = () => kindsDefinedBy(renderChart(tree, chart, knowing([])).objects.map(({ object }) => object)).filter(
    (kind) => hasArchive(chart) || text3.includes(kind.split("/")[0] ?? "")
  );
  const release3 = asksForKinds(tree, chart, values) ? knowing(ownKinds()) : given;
  const installed2 = render2(release3);
  if (!upgrades || !(hasArchive(chart) || /\bIs(Upgrade|Install)\b/.test(text3))) return installed2;
  const upgraded = unlessRefused(() => render2({ ...release3, isUpgrade: true }))?.resources ?? [];
  return {
    ...installed2,
    resources: uniqueBy([...installed2.resources, ...upgraded], ({ object }) => JSON.stringify(object))
  };
}
var hookOf = ({ object }) => asText(valueAt(object, ["metadata", "annotations", "helm.sh/hook"]));
var INSTALL_WORDS = "app.kubernetes.io/managed-by Helm meta.helm.sh/release-name meta.helm.sh/release-namespace";
function asInstalled(resource, { name: name2, namespace: namespace2 }) {
  if (resource.isFromCrds || hookOf(resource) !== void 0) return resource;
  return withMetadata(resource, {
    labels: { "app.kubernetes.io/managed-by": "Helm" },
    annotations: { "meta.helm.sh/release-name": name2, "meta.helm.sh/release-namespace": namespace2 }
  });
}

// src/sources/kustomize/charts.ts
function localChartsOf(tree, { folder, fields }) {
  return asObjects(fields.helmCharts).flatMap((entry, index) => {
    const name2 = asText(entry.name) ?? "";
    const home = path11.posix.join(folder, asText(asObject(fields.helmGlobals).chartHome) ?? "charts");
    return [name2, `${name2}-${asText(entry.version)}/${name2}`].map((each) => path11.posix.join(home, each)).filter((each) => tree.kindOf(`${each}/Chart.yaml`)).map((each) => ({ entry, index, chart: readChart(tree, each) }));
  });
}
var rendered = /* @__PURE__ */ new WeakMap();
function chartResourcesOf(tree, layer, kubeVersion2) {
  const { folder, fields, origin } = layer;
  return remember(
    rendered,
    layer,
    () => localChartsOf(tree, layer).flatMap(({ entry, index, chart }) => {
      const inFiles = (files) => files.flatMap((file) => valuesIn(tree, path11.posix.join(folder, file)));
      const release3 = () => ({
        name: asText(entry.releaseName) ?? "release-name",
        namespace: asText(entry.namespace ?? fields.namespace) ?? "default",
        kubeVersion: asText(entry.kubeVersion) ?? kubeVersion2,
        values: [
          ...inFiles(asTexts([entry.valuesFile ?? null])),
          { value: asObject(entry.valuesInline), origin: originUnder(origin, "helmCharts", index, "valuesInline") },
          ...inFiles(asTexts(entry.additionalValuesFiles))
        ]
      });
      return ignoringFailure(() => resourcesOfRelease(tree, chart, release3()).resources) ?? [];
    })
  );
}

// src/sources/kustomize/effects.ts
init_collections();
init_field_path();
init_json();

// src/sources/kustomize/patches.ts
init_field_path();
init_json();
init_problem();
import path12 from "node:path";
init_resource();
var PATCH_FIELDS = ["patchesStrategicMerge", "patches", "patchesJson6902"];
var spelledOut2 = (entry) => /\n|: /.test(entry) ? { patch: entry } : { path: entry };
function patchesOf(tree, { fields, folder, origin, file }, unread2 = []) {
  return PATCH_FIELDS.flatMap(
    (field) => asList(fields[field]).flatMap((entry, index) => {
      const { path: named4, patch, target: target2 } = typeof entry === "string" ? spelledOut2(entry) : asObject(entry);
      const selector2 = isObject(target2) ? target2 : void 0;
      if (typeof named4 === "string") {
        const documents2 = documentsOf(tree, path12.posix.join(folder, named4), unread2);
        return documents2.map((document2) => ({
          value: document2.value,
          text: document2.text,
          at: [field, index],
          target: selector2,
          place: (at, row) => document2.place(at, row)
        }));
      }
      const holder = typeof entry === "string" ? [field, index] : [field, index, "patch"];
      const { documents, problems } = readDocuments(file, asText(patch) ?? "");
      unread2.push(...problems.map(({ message, line: line2 }) => problemAt(origin, holder, message, line2)));
      return documents.map((document2) => ({
        value: document2.value,
        text: document2.text,
        at: [field, index],
        target: selector2,
        place: (at, row, message) => origin.place(holder, document2.place(at, row).line, message)
      }));
    })
  );
}
function aimsAt({ value, target: target2 }, object, writtenName) {
  const fits3 = (pattern2, ...names) => {
    try {
      return typeof pattern2 !== "string" || names.some((name3) => re2(`^(?:${pattern2})$`).test(name3));
    } catch {
      return false;
    }
  };
  const { kind, name: name2 } = target2 ?? { kind: childOf(value, "kind"), name: nameOf(asObject(value)) };
  const isHalfRenamed = typeof name2 === "string" && name2.includes(writtenName) && nameOf(object).includes(name2);
  return fits3(kind, object.kind) && (isHalfRenamed || fits3(name2, writtenName, nameOf(object)));
}
function patchWritings(tree, layer, object, writtenName, fieldPath) {
  const within2 = (patch, holder, depth2) => {
    const source = valueAt(patch.value, holder);
    const rest = pathIn(source, valueAt(object, fieldPath.slice(0, depth2)), fieldPath.slice(depth2));
    const value = rest.length === fieldPath.length - depth2 ? valueAt(source, rest) : void 0;
    return value === void 0 ? [] : [{ value, place: (row, message) => patch.place([...holder, ...rest], row, message) }];
  };
  const operationWritings = (patch, operation, index) => {
    const steps = fromPointer(object, asText(childOf(operation, "path")) ?? "/none");
    const isAppended = (item, depth2) => pathIn([item ?? null], valueAt(object, fieldPath.slice(0, depth2)), [fieldPath[depth2] ?? 0]).length > 0;
    const leadsThere = steps.every(
      (step, depth2) => step === fieldPath[depth2] || step === "-" && isAppended(childOf(operation, "value"), depth2)
    );
    return leadsThere && childOf(operation, "op") !== "test" ? within2(patch, [index, "value"], steps.length) : [];
  };
  return patchesOf(tree, layer).filter((patch) => aimsAt(patch, object, writtenName)).flatMap(
    (patch) => Array.isArray(patch.value) ? patch.value.flatMap((operation, index) => operationWritings(patch, operation, index)) : within2(patch, [], 0)
  ).reverse();
}

// src/sources/kustomize/effects.ts
var KNOWN = new Set(
  `apiVersion kind metadata resources bases components namespace namePrefix nameSuffix labels commonLabels
  commonAnnotations images imageTags replicas patches patchesStrategicMerge patchesJson6902 replacements vars
  configurations crds openapi configMapGenerator secretGenerator generatorOptions helmCharts helmGlobals buildMetadata
  sortOptions generators transformers validators`.split(/\s+/)
);
var SIMPLE = /^(Namespace|Label|Annotations|ImageTag|ReplicaCount|Prefix|Suffix|PrefixSuffix)Transformer$/;
var TYPE_FIELD = /^[./]?(kind|apiVersion)?$/;
var IDENTITY_FIELD = /^[./]?metadata([./]name(space)?)?$/;
var known = /* @__PURE__ */ new WeakMap();
var effectsOf = (tree, layer) => remember(known, layer, () => {
  const { resources: resources2, bases, components, ...fields } = layer.fields;
  const has = (key) => sizeOf(fields[key]) > 0 || Boolean(asText(fields[key]));
  const ownFiles = () => layer.files.filter((file) => !layer.entries.some((each) => each.file === file));
  const transformers = layer.builtIns.flatMap(
    ({ at, configurations }) => at[0] === "transformers" && configurations.length > 0 ? configurations : [{}]
  );
  const transforms = (pattern2) => transformers.map(({ kind }) => pattern2.test(asText(kind) ?? ""));
  const effects = {
    isOpaque: Object.keys(fields).some((key) => !KNOWN.has(key) && has(key)) || transforms(SIMPLE).includes(false),
    apiVersions: [],
    moves: transforms(/Namespace|Prefix|Suffix/).includes(true) ? ["*"] : [],
    renames: transforms(/Prefix|Suffix/).includes(true),
    hasAffix: has("namePrefix") || has("nameSuffix"),
    words: once(() => [spelledOut(JSON.stringify(fields)), ...ownFiles().map((each) => wordsOf(tree, each))].join())
  };
  const writes = (field, kind = "*", value) => {
    if (field === "/apiVersion" && typeof value === "string") effects.apiVersions.push(value);
    else if (TYPE_FIELD.test(field)) effects.isOpaque = true;
    else if (IDENTITY_FIELD.test(field)) {
      effects.moves.push(/^\w+$/.test(kind) ? kind : "*");
      effects.renames ||= !field.endsWith("namespace");
    }
  };
  const unread2 = [];
  const patches = patchesOf(tree, layer, unread2);
  effects.isOpaque ||= unread2.length > 0;
  for (const { value, target: target2 } of patches)
    for (const { op, path: path41, from, value: written } of asObjects(value).filter(({ op: op2 }) => op2 !== "test"))
      for (const field of op === "move" ? [path41, from] : [path41])
        writes(asText(field) ?? "", asText(target2?.kind), written);
  if (patches.length > 0 && effects.words().includes("allowKindChange")) writes("/kind");
  if (patches.length > 0 && effects.words().includes("allowNameChange")) writes("/metadata/name");
  if (["replacements", "configurations", "transformers"].some(has) || asObjects(fields.labels).some((each) => each.fields)) {
    const inFiles = ownFiles().flatMap((file) => documentsOf(tree, file, []).map(({ value }) => value));
    for (const [at, value] of descendants([
      fields.replacements ?? null,
      fields.labels ?? null,
      ...transformers,
      ...inFiles
    ])) {
      const { select: select3, fieldPaths = ["metadata.name"], path: path41 } = asObject(value);
      const isTarget = at.at(-2) === "targets" && select3 !== void 0;
      for (const field of isTarget ? asList(fieldPaths) : [path41])
        if (typeof field === "string" && field) writes(field, asText(asObject(select3).kind));
    }
  }
  return effects;
});
var beforeEffects = (query, all) => beforeAdding(query, () => all.map(({ words }) => words()).join());
function afterEffects(tree, [first, ...others], headers, query) {
  const all = [first, ...others].map((layer) => effectsOf(tree, layer));
  const isOpaque2 = all.some((each) => each.isOpaque || each.apiVersions.some((one) => query.apiVersion?.test(one)));
  const namespace2 = asText(first.fields.namespace);
  const moved = headers.map((written) => {
    if (all.some(({ moves }) => moves.some((kind) => kind === "*" || kind === (written.kind ?? kind))))
      return { ...written, namespace: void 0, name: void 0 };
    const byComponent = others.some(({ fields }) => fields.namespace) ? movedTo(written, void 0) : written;
    const header = namespace2 ? movedTo(byComponent, namespace2) : byComponent;
    return all.some(({ hasAffix }) => hasAffix) ? { ...header, isRenamed: true } : header;
  });
  return isOpaque2 ? [...moved, { file: first.file, guess: "computed" }] : moved;
}

// src/sources/kustomize/layers.ts
init_collections();

// src/sources/kustomize/kustomization.ts
init_json();
init_resource();
import path14 from "node:path";

// src/sources/kustomize/references.ts
init_field_path();
init_json();
init_problem();
import path13 from "node:path";
var KUSTOMIZATION_NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];
var ENTRY_FIELDS = ["resources", "bases", "components"];
var PLUGIN_FIELDS = ["generators", "transformers", "validators"];
var FILE_KEY = /^(paths?|files|envs?|crds|configurations|patches(StrategicMerge)?|valuesFile|additionalValuesFiles)$/;
var DATA_KEY2 = /labels|annotations|pairs|fieldspecs|^fields$|valuesInline|^target/i;
var REMOTE = /^([a-z][\w+.-]*:\/\/|git::|[\w.-]+@[\w.-]+:|[\w-]+(\.[\w-]+)+[/:][\w.-]+\/[\w.-]+)/i;
var OPT_IN = "Vendor it, or opt in with allow-remote.";
function referencesOf(tree, folder, fields, origin) {
  const finder = new ReferenceFinder(tree, folder, origin);
  for (const field of [...ENTRY_FIELDS, ...PLUGIN_FIELDS]) {
    for (const [index, entry] of asList(fields[field]).entries())
      if (typeof entry === "string") finder.addEntry(entry, [field, index], PLUGIN_FIELDS.includes(field));
  }
  finder.addFilesIn(fields);
  collecting(finder.found.problems, () => finder.addCharts(fields));
  return finder.found;
}
var ReferenceFinder = class {
  constructor(tree, folder, origin) {
    this.tree = tree;
    this.folder = folder;
    this.origin = origin;
  }
  tree;
  folder;
  origin;
  found = {
    entries: [],
    includes: [],
    files: [],
    builtIns: [],
    problems: [],
    plugins: [],
    remote: []
  };
  /** An entry is a file, a folder, or a plug-in's configuration written in place. */
  addEntry(entry, at, isPlugin) {
    let configurations = [];
    if (entry.includes("\n") || entry.startsWith("{"))
      configurations = readDocuments(this.origin.file, entry).documents;
    else {
      const file = this.add(entry, at, true);
      if (file && isPlugin) configurations = documentsOf(this.tree, file, this.found.problems);
    }
    if (!isPlugin) return;
    const plugin = configurations.map(({ value }) => asObject(value)).find(({ apiVersion }) => apiVersion !== "builtin");
    for (const { value } of configurations) this.addFilesIn(value, at, plugin !== void 0);
    if (!plugin)
      return void this.found.builtIns.push({ at, configurations: configurations.map(({ value }) => asObject(value)) });
    const message = `${asText(plugin.kind) ?? entry} is a plug-in, and plug-ins are never run, so what it makes or changes was not checked. Pipe the built output to gatelint check -, or exclude this folder.`;
    this.found.plugins.push({ at, problem: problemAt(this.origin, at, message) });
  }
  /** The fields of the kustomization, or of a built-in plug-in's configuration, that name files. */
  addFilesIn(value, at, isForeign = false) {
    for (const [where2, text3] of descendants(value)) {
      const key = where2.findLast((step) => typeof step === "string") ?? "";
      const isFileField = FILE_KEY.test(key) && !where2.some((step) => DATA_KEY2.test(String(step)));
      if (typeof text3 !== "string" || !text3 || !isFileField || /\n|: /.test(text3)) continue;
      const reference = key === "files" ? text3.slice(text3.indexOf("=") + 1) : text3;
      if (!isForeign || this.tree.kindOf(path13.posix.join(this.folder, reference)) === "file")
        this.add(reference, at ?? where2, false);
    }
  }
  addCharts({ helmGlobals, helmCharts }) {
    const home = path13.posix.join(this.folder, asText(asObject(helmGlobals).chartHome) ?? "charts");
    for (const [index, chart] of asList(helmCharts).map(asObject).entries()) {
      const problem = (message) => problemAt(this.origin, ["helmCharts", index], message);
      const name2 = asText(chart.name) ?? "";
      const versioned = `${name2}-${asText(chart.version)}`;
      const files = [name2, versioned].flatMap((each) => this.tree.walk(path13.posix.join(home, each)));
      const pulled = path13.posix.join(home, chart.version ? versioned : "", name2, "Chart.yaml");
      this.found.files.push(...files);
      if ([...descendants({ ...chart, valuesInline: null })].some(([, value]) => asText(value)?.startsWith("-")))
        this.found.problems.push(
          problem("A field of this chart starts with -, so helm would take it for a flag. Change it.")
        );
      else if (chart.repo && !files.includes(pulled))
        this.found.remote.push({
          at: ["helmCharts", index],
          problem: {
            ...problem(`The chart ${name2} would have to be downloaded, so it was not checked. ${OPT_IN}`),
            cause: "allow-remote"
          }
        });
    }
  }
  /** Gives the path if the reference is to a file. */
  add(reference, at, mayBeFolder) {
    const { tree, found, origin } = this;
    const isEntry = mayBeFolder && ENTRY_FIELDS.includes(String(at[0]));
    const target2 = path13.posix.join(this.folder, reference).replace(/(?<=.)\/$/, "");
    const kind = reference.includes("://") || path13.isAbsolute(reference) ? void 0 : tree.kindOf(target2);
    if (kind === "file") {
      found.files.push(target2);
      if (isEntry) found.entries.push({ at, text: reference, file: target2, isFolder: false });
      return target2;
    }
    const included = kind && KUSTOMIZATION_NAMES.map((name2) => path13.posix.join(target2, name2)).find((each) => tree.kindOf(each));
    if (included && isEntry) found.entries.push({ at, text: reference, file: included, isFolder: true });
    if (included && mayBeFolder) found.includes.push(included);
    else if (!kind && REMOTE.test(reference))
      found.remote.push({
        at,
        problem: {
          ...problemAt(origin, at, `${reference} is remote, so it was not checked. ${OPT_IN}`),
          cause: "allow-remote"
        }
      });
    else {
      const wanted = mayBeFolder ? "a file or a folder with a kustomization" : "a file";
      found.problems.push(problemAt(origin, at, `${reference} is not ${wanted} here. Correct the path.`));
    }
    return void 0;
  }
};

// src/sources/kustomize/kustomization.ts
var GROUP2 = "kustomize.config.k8s.io/";
function readKustomization(tree, file) {
  const problems = [];
  const [document2] = documentsOf(tree, file, problems);
  const fields = asObject(document2?.value);
  if (!(asText(fields.apiVersion) ?? GROUP2).startsWith(GROUP2)) return void 0;
  const folder = path14.posix.dirname(file);
  const origin = document2?.origin() ?? lineOrigin(file);
  const references = referencesOf(tree, folder, fields, origin);
  problems.push(...references.problems);
  return { file, folder, fields, origin, ...references, problems };
}

// src/sources/kustomize/layers.ts
var byTree2 = /* @__PURE__ */ new WeakMap();
var kustomizationAt = (tree, file) => remember(
  remember(byTree2, tree, () => /* @__PURE__ */ new Map()),
  file,
  () => unedited2(tree, file) ?? readKustomization(tree, file)
);
function unedited2({ edited: edited3 }, file) {
  const same = edited3 && !edited3.files.has(file) ? kustomizationAt(edited3.from, file) : void 0;
  return same?.files.some((each) => edited3?.files.has(each)) ? void 0 : same;
}
function layersOf(tree, outer, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(outer.file)) return [];
  seen.add(outer.file);
  const inner = outer.includes.toReversed().flatMap((file) => kustomizationAt(tree, file) ?? []);
  return [outer, ...inner.flatMap((each) => layersOf(tree, each, seen))];
}
var inputsOf = (layers) => unique(layers.flatMap(({ file, files }) => [file, ...files]));

// src/sources/kustomize/headers.ts
var GENERATORS = { configMapGenerator: "ConfigMap", secretGenerator: "Secret" };
var MOST_HEADERS = 1e5;
var known2 = /* @__PURE__ */ new WeakMap();
function headersOfLayer(tree, layer, query) {
  if (rulesOut(typesOfLayer(tree, layer), query)) return [];
  const byLayer = remember(
    remember(known2, tree, () => /* @__PURE__ */ new Map()),
    typeKeyOf(query),
    () => /* @__PURE__ */ new Map()
  );
  return remember(byLayer, layer, () => {
    byLayer.set(layer, []);
    const acting = withComponents(tree, layer);
    const inner = beforeEffects(
      query,
      acting.map((each) => effectsOf(tree, each))
    );
    const headers = [...ofEntries(tree, layer, inner), ...generated(tree, layer, inner)];
    if (headers.length > MOST_HEADERS) return [{ file: layer.file, guess: "computed" }];
    return afterEffects(tree, acting, headers, query);
  });
}
var knownTypes2 = /* @__PURE__ */ new WeakMap();
function typesOfLayer(tree, layer) {
  const byLayer = remember(knownTypes2, tree, () => /* @__PURE__ */ new Map());
  return remember(byLayer, layer, () => {
    byLayer.set(layer, void 0);
    const { isOpaque: isOpaque2, apiVersions } = effectsOf(tree, layer);
    const all = layer.entries.map(({ file, isFolder }) => {
      const inner = isFolder ? kustomizationAt(tree, file) : void 0;
      return inner ? typesOfLayer(tree, inner) : typesOfFile(tree, file);
    });
    if (isOpaque2 || layer.fields.helmCharts || all.includes(void 0)) return void 0;
    const made = Object.entries(GENERATORS).flatMap(([field, kind]) => layer.fields[field] ? kind : []);
    return {
      kind: unique([...made, ...all.flatMap((each) => each?.kind ?? [])]),
      apiVersion: unique(["v1", ...apiVersions, ...all.flatMap((each) => each?.apiVersion ?? [])])
    };
  });
}
function withComponents(tree, layer) {
  const all = [layer];
  for (const { entries } of all)
    for (const { at, file, isFolder } of entries) {
      const component = at[0] === "components" && isFolder ? kustomizationAt(tree, file) : void 0;
      if (component && !all.includes(component)) all.push(component);
    }
  return all;
}
function ofEntries(tree, layer, query) {
  return layer.entries.flatMap(({ file, isFolder }) => {
    const step = [layer.file, file];
    if (isFolder) {
      const inner = kustomizationAt(tree, file);
      return (inner ? headersOfLayer(tree, inner, query) : []).map((each) => ({
        ...each,
        route: each.route && [step, ...each.route]
      }));
    }
    const text3 = tree.skim(file);
    if (text3.includes("\\") && !looksLikeManifest(text3) && looksLikeManifest(spelledOut(text3)))
      return [{ file, guess: "computed" }];
    return fileSource(tree, file).headers(query).map((written) => ({ ...written, written, route: [step] }));
  });
}
function generated(tree, layer, query) {
  const { file, fields } = layer;
  const isWanted = (kind) => !query.mentions?.length && (query.kinds?.includes(kind) ?? true) && (query.apiVersion?.test("v1") ?? true);
  const made = Object.entries(GENERATORS).flatMap(
    ([field, kind]) => (fields[field] && isWanted(kind) ? asObjects(fields[field]) : []).map(({ name: name2, namespace: namespace2 }) => ({
      file,
      kind,
      name: asText(name2),
      namespace: asText(namespace2) ?? "",
      isRenamed: true
    }))
  );
  const rendered3 = localChartsOf(tree, layer).flatMap(
    ({ chart }) => headersOfRelease(tree, file, chart, { values: effectsOf(tree, layer).words() })(query)
  );
  return [...made, ...rendered3];
}

// src/sources/kustomize/origin.ts
init_collections();
init_field_path();
init_json();
init_resource();

// src/sources/kustomize/generators.ts
init_json();
init_resource();
import path15 from "node:path";
function placeInGenerator(tree, { fields, folder, origin }, object, [field, key], row = 1) {
  const list2 = { ConfigMap: "configMapGenerator", Secret: "secretGenerator" }[object.kind] ?? "helmCharts";
  const entries = asList(fields[list2]).map(asObject);
  const index = Math.max(
    0,
    entries.findIndex(({ name: name2 }) => nameOf(object).includes(asText(name2) ?? ""))
  );
  if (field !== "data" || key === void 0) return origin.place([list2, index]);
  const { files, envs, literals } = entries[index] ?? {};
  const inFile = (written, line2) => ({ file: path15.posix.join(folder, written), line: line2, column: 1 });
  const assigns = (text3) => text3.startsWith(`${key}=`);
  const file = asTexts(files).find((each) => assigns(each) || path15.posix.basename(each) === key);
  if (file) return inFile(file.slice(file.indexOf("=") + 1), row);
  for (const each of asTexts(envs)) {
    const line2 = tree.skim(path15.posix.join(folder, each)).split("\n").findIndex(assigns) + 1;
    if (line2 > 0) return inFile(each, line2);
  }
  const literal = asTexts(literals).findIndex(assigns);
  return origin.place([list2, index, ...literal < 0 ? [] : ["literals", literal]]);
}

// src/sources/kustomize/origin.ts
var named2 = /* @__PURE__ */ new WeakMap();
function writtenIn(tree, file, object, layers, { kubeVersion: kubeVersion2 }) {
  const generator = layers.find((layer) => layer.file === file);
  const resources2 = generator ? chartResourcesOf(tree, generator, kubeVersion2) : fileSource(tree, file).load().resources;
  const byName2 = remember(
    named2,
    resources2,
    () => groupBy(resources2, (each) => `${each.object.kind} ${nameOf(each.object)}`)
  );
  const [unrenamed] = byName2.get(`${object.kind} ${nameOf(object)}`) ?? [];
  if (unrenamed) return unrenamed;
  const namesakes = resources2.filter((each) => each.object.kind === object.kind);
  const closeness = (each) => nameOf(object).includes(nameOf(each.object)) ? -nameOf(each.object).length : 0;
  return sortBy(generator ? namesakes.filter(closeness) : namesakes, (each) => [closeness(each)])[0];
}
function kustomizeOrigin(tree, object, start2, layers) {
  const [{ file }, base] = [start2, once(start2.written)];
  const generator = layers.findLast((layer) => layer.file === file);
  const reaches = (layer, depth2 = 0) => [layer.file, ...layer.files].includes(file) || depth2 < layers.length && layers.some((inner) => layer.includes.includes(inner.file) && reaches(inner, depth2 + 1));
  return {
    file,
    place(path41, row, message) {
      const written = base();
      const own = pathIn(written?.object, object, path41);
      const name2 = nameOf(written?.object ?? object);
      const value = valueAt(object, path41);
      const inBase = own.length === path41.length ? valueAt(written?.object, own) : void 0;
      const above = layers.filter((layer) => layer.fields.kind === "Component" || reaches(layer));
      const writings = above.flatMap((layer) => [
        ...fieldWritings(layer, object, name2, path41, message ?? ""),
        ...patchWritings(tree, layer, object, name2, path41)
      ]);
      const beginning = inBase === void 0 ? writings.at(-1) : void 0;
      const writing = isCollection(value) ? beginning : writings.find((each) => each.value === value);
      const replacement2 = inBase === value || isCollection(value) ? void 0 : above.flatMap((layer) => replacementsOf(layer, path41))[0];
      const identifies = path41.length === 2 && path41[0] === "metadata" && path41[1] === "name";
      if (writing && !identifies) return writing.place(row, message);
      return replacement2?.() ?? written?.origin.place(own, row, message) ?? (generator && placeInGenerator(tree, generator, object, path41, row)) ?? { file, line: 1, column: 1 };
    }
  };
}
function fieldWritings({ fields, origin }, object, name2, path41, message) {
  const value = valueAt(object, path41) ?? null;
  const [parent, key] = [path41.at(-2), path41.at(-1) ?? ""];
  const at = (...where2) => {
    const written = valueAt(fields, where2);
    return written === void 0 ? [] : [{ value: written, place: () => origin.place(where2, void 0, message) }];
  };
  const entries = (field) => [...asList(fields[field]).map(asObject).entries()].reverse();
  if (parent === "labels" || parent === "matchLabels")
    return [...entries("labels").flatMap(([index]) => at("labels", index, "pairs", key)), ...at("commonLabels", key)];
  if (parent === "annotations") return at("commonAnnotations", key);
  if (parent === "metadata" && key === "namespace") return at("namespace");
  if (key === "replicas")
    return entries("replicas").flatMap(
      ([index, entry]) => asText(entry.name)?.includes(name2) ? at("replicas", index, "count") : []
    );
  if (key !== "image" || typeof value !== "string") return [];
  return entries("images").flatMap(([index, { name: old, newName, newTag, digest }]) => {
    const [repository, tag = ""] = value.split(/(?=@|:[^/]*$)/);
    if (repository !== (newName ?? old) || newTag && tag !== `:${asText(newTag)}`) return [];
    const isAboutTag = /\b(tags?|digests?|latest)\b/i.test(message.replaceAll(value, ""));
    const version = newTag ? "newTag" : "digest";
    const field = newName && !(isAboutTag && (newTag ?? digest)) ? "newName" : version;
    return at("images", index, field).map((writing) => ({ ...writing, value }));
  });
}
function replacementsOf({ fields, origin }, path41) {
  const aimsThere = (where2, text3) => where2.includes("fieldPaths") && asText(text3)?.endsWith(`.${path41.at(-1)}`);
  return [...descendants(fields.replacements)].filter(([where2, text3]) => aimsThere(where2, text3)).map(
    ([where2]) => () => origin.place(["replacements", ...where2])
  );
}

// src/sources/kustomize/partial.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_resource();
function withoutObstacles(tree, layer, obstacles) {
  const fields = { ...layer.fields };
  for (const field of new Set(obstacles.map(({ at }) => String(at[0])))) {
    const isObstacle = (index) => obstacles.some(({ at }) => at[0] === field && at[1] === index);
    fields[field] = asList(fields[field]).filter((_entry, index) => !isObstacle(index));
  }
  const { patchesStrategicMerge, ...rest } = fields;
  const unread2 = [];
  const patches = patchesOf(tree, { ...layer, fields: { ...fields, patchesJson6902: [] } }, unread2).map(
    ({ value, target: target2, at: [field = "", index = 0] }) => ({
      patch: JSON.stringify(value),
      target: target2 ?? { kind: asObject(value).kind, name: nameOf(asObject(value)) },
      options: valueAt(fields, [field, index, "options"])
    })
  );
  if (unread2.length > 0) throw new ProblemError(...unread2);
  return { ...layer, fields: { ...rest, patches } };
}
var MAKING = ["generators", "configMapGenerator", "secretGenerator", "helmCharts"];
var hasLocalResources = (layers) => layers.some(
  ({ fields, includes: includes2 }) => sum(ENTRY_FIELDS.map((key) => sizeOf(fields[key]))) > includes2.length || MAKING.some((key) => sizeOf(fields[key]) > 0)
);

// src/sources/kustomize/slice.ts
init_collections();
init_json();
init_resource();
var SELF_CONTAINED = /^(Namespace|CustomResourceDefinition|LimitRange|PodDisruptionBudget|(Priority|Runtime|Ingress)Class)$/;
var NEVER_ALONE = /^(ConfigMap|Secret|APIService)$|RoleBinding$|WebhookConfiguration$/;
var SCALED = /^(Deployment|ReplicaSet|ReplicationController|StatefulSet)$/;
var SHARED_FIELDS = ["openapi", "configurations", "crds"];
function sliceOf(tree, layers, wanted) {
  if (wanted.some(({ route, kind }) => !route || !kind || NEVER_ALONE.test(kind))) return void 0;
  const byFile = new Map(layers.map((layer) => [layer.file, layer]));
  const has = ({ fields }, key) => sizeOf(fields[key]) > 0;
  const routes = groupBy(
    wanted.flatMap(({ route = [] }) => route),
    ([layer]) => layer
  );
  const sharing = withIncluders(
    layers,
    layers.filter((layer) => SHARED_FIELDS.some((key) => has(layer, key)))
  );
  const kept = /* @__PURE__ */ new Map();
  const keep = (layer) => {
    if (!layer || kept.has(layer.file)) return;
    const leading = new Set(routes.get(layer.file)?.map(([, entry]) => entry));
    const entries = layer.entries.filter(
      ({ at, file }) => leading.has(file) || sharing.has(file) || at[0] === "components"
    );
    kept.set(layer.file, { ...layer, entries, includes: entries.flatMap((each) => each.isFolder ? each.file : []) });
    for (const { file, isFolder } of entries) if (isFolder) keep(byFile.get(file));
  };
  keep(layers[0]);
  const originals = [...kept.keys()].flatMap((file) => byFile.get(file) ?? []);
  if (originals.some((layer) => has(layer, "replacements") || effectsOf(tree, layer).isOpaque)) return void 0;
  const texts3 = unique(wanted.map(({ file }) => file)).map((file) => wordsOf(tree, file));
  for (const layer of originals) texts3.push(JSON.stringify(patchesOf(tree, layer).map(({ value }) => value)));
  const isUsed = (word) => texts3.some((text3) => text3.includes(word));
  const usesVariables = isUsed("$(") || originals.some((layer) => JSON.stringify(layer.fields).includes("$("));
  if (usesVariables && layers.some((layer) => has(layer, "vars"))) return void 0;
  const refers = wanted.some(({ kind = "" }) => !SELF_CONTAINED.test(kind)) || layers.some((layer) => has(layer, "configurations") || has(layer, "crds"));
  if (refers && layers.some((layer) => mayRename(tree, layer, isUsed))) return void 0;
  const isScaled = wanted.some(({ kind = "" }) => SCALED.test(kind));
  const mayAimAtOne = aimTest(tree, originals, wanted);
  return [...kept.values()].map((layer) => {
    const { configMapGenerator, secretGenerator, helmCharts, vars, replicas, ...fields } = layer.fields;
    for (const key of ENTRY_FIELDS) fields[key] = layer.entries.flatMap(({ at, text: text3 }) => at[0] === key ? text3 : []);
    const gone = new Set(byFile.get(layer.file)?.entries.map(({ file }) => file));
    for (const { file } of layer.entries) gone.delete(file);
    return {
      ...layer,
      files: layer.files.filter((file) => !gone.has(file)),
      fields: { ...fields, ...patchFieldsOf(tree, layer, mayAimAtOne), replicas: isScaled ? replicas : void 0 }
    };
  });
}
function withIncluders(layers, some3) {
  const files = new Set(some3.map(({ file }) => file));
  for (const file of files) for (const layer of layers) if (layer.includes.includes(file)) files.add(layer.file);
  return files;
}
function mayRename(tree, layer, isUsed) {
  const { hasAffix, renames, isOpaque: isOpaque2 } = effectsOf(tree, layer);
  const generators = [...asObjects(layer.fields.configMapGenerator), ...asObjects(layer.fields.secretGenerator)];
  return hasAffix || isOpaque2 || renames || generators.some(({ name: name2 }) => isUsed(asText(name2) ?? ""));
}
function aimTest(tree, layers, wanted) {
  const isMoved = layers.some((layer) => effectsOf(tree, layer).moves.length > 0);
  const namespaces = layers.flatMap(({ fields }) => asText(fields.namespace) ?? []);
  return ({ value, target: target2 }) => {
    if (target2 || !isKubeObject(value)) return true;
    const namespace2 = entryOf(value)?.namespaced ? namespaceOf(value) : void 0;
    const hasHad = ({ name: name2 = "", namespace: own = namespace2 }) => [name2, ...value.kind === "Namespace" ? namespaces : []].some((each) => nameOf(value).includes(each)) && [own, ...namespaces, "default", void 0].includes(namespace2);
    return wanted.some(({ written }) => written?.kind === value.kind && (isMoved || hasHad(written)));
  };
}
function patchFieldsOf(tree, layer, isKept) {
  const byEntry = groupBy(patchesOf(tree, layer), ({ at }) => at.join());
  const remaining = (field) => asList(layer.fields[field]).flatMap((entry, index) => {
    const patches = byEntry.get([field, index].join()) ?? [];
    if (patches.every(isKept)) return [entry];
    const texts3 = patches.filter(isKept).map(({ text: text3 }) => text3);
    return typeof entry === "string" ? texts3 : texts3.map((patch) => ({ ...asObject(entry), path: void 0, patch }));
  });
  return Object.fromEntries(PATCH_FIELDS.map((field) => [field, remaining(field)]));
}

// src/sources/kustomize/build.ts
var ORIGIN = "config.kubernetes.io/origin";
var obstaclesOf = (layer, { allowRemote }) => [
  ...layer.plugins,
  ...allowRemote ? [] : layer.remote
];
function contentsOf(tree, layers, options) {
  const root = layers[0];
  const fatal = once(() => layers.flatMap((layer) => layer.problems));
  const problems = once(() => layers.flatMap((layer) => obstaclesOf(layer, options)).map(({ problem }) => problem));
  const buildable = once(
    () => problems().length > 0 ? layers.map((layer) => withoutObstacles(tree, layer, obstaclesOf(layer, options))) : layers
  );
  const guesses = once(() => [
    ...fatal().length + problems().length > 0 ? [{ file: root.file, guess: "missing" }] : [],
    ...options.allowRemote && layers.some(({ remote }) => remote.length > 0) ? [{ file: root.file, guess: "computed" }] : []
  ]);
  const copies2 = once(() => layers.some(({ fields }) => fields.replacements ?? fields.vars));
  const isSomewhere = (piece) => layers.some(({ fields }) => JSON.stringify(fields).includes(piece)) || inputsOf(layers).some((file) => wordsOf(tree, file).includes(piece));
  const headers = (query) => {
    const copied = () => (copies2() ? query.mentions?.flat() ?? [] : []).filter((word) => word.split(/\W+/).every(isSomewhere));
    const local = headersOfLayer(
      tree,
      root,
      beforeAdding(query, () => copied().join())
    );
    return guesses().length > 0 ? [...local, ...guesses()] : local;
  };
  const load2 = () => {
    if (fatal().length > 0) throw new ProblemError(...fatal(), ...problems());
    if (problems().length === 0)
      return isBare(layers) ? { resources: [], problems: [] } : build(tree, layers, layers, options);
    const rest = unlessRefused(
      () => hasLocalResources(buildable()) ? build(tree, layers, buildable(), options) : void 0
    );
    return { resources: rest?.resources ?? [], problems: problems() };
  };
  const slice = (query, isWanted) => {
    if (fatal().length > 0) return void 0;
    const wanted = headers(query).filter((header) => header.guess !== "missing" && isWanted(header));
    if (wanted.length === 0) return { resources: [], problems: problems() };
    const built2 = unlessRefused(() => {
      const sliced = sliceOf(tree, buildable(), wanted);
      return sliced && build(tree, layers, sliced, options);
    });
    return built2 && { resources: built2.resources, problems: problems() };
  };
  return { load: loadOnce(load2), headers, slice };
}
var isBare = (layers) => !hasLocalResources(layers) && layers.every(
  ({ fields, includes: includes2 }, depth2) => Array.isArray(fields.resources) && Object.keys(fields).every((key) => /^(apiVersion|kind|resources|components)$/.test(key)) && layers.slice(0, depth2 + 1).every(({ file }) => !includes2.includes(file))
);
function build(tree, layers, built2, options) {
  const root = layers[0];
  const files = tree.copyOf(inputsOf(built2));
  const asked = asTexts(root.fields.buildMetadata);
  const buildMetadata = unique([...asked, "originAnnotations"]);
  for (const { file, fields } of built2 === layers ? [root] : built2)
    files.set(file, Buffer.from(JSON.stringify({ ...fields, buildMetadata })));
  const flags = [
    ...built2.some((layer) => layer.fields.helmCharts) ? ["--enable-helm"] : [],
    ...options.unrestricted ? ["--load-restrictor=LoadRestrictionsNone"] : []
  ];
  const loaded = runKustomize(root.folder, files, {
    flags,
    allowRemote: options.allowRemote,
    blamed: (options.edits ?? root).origin.file
  });
  const { edits, unedited: unedited3 = root } = options;
  const all = edits ? [edits, { ...root, fields: unedited3.fields }, ...layers.slice(1)] : layers;
  const resources2 = loaded.resources.map(({ object: annotated }) => {
    const { object, file: from } = withoutOrigin(annotated);
    const file = from ? path16.posix.join(root.folder, from) : root.file;
    const own = asked.includes("originAnnotations") ? annotated : object;
    const origin = kustomizeOrigin(
      tree,
      own,
      { file, written: () => writtenIn(tree, file, own, layers, options) },
      all
    );
    return { object: own, target: root.folder, origin };
  });
  const message = "Kustomize reads only the first of these JSON objects, so the others are neither applied nor checked. Put --- between them.";
  const streams = inputsOf(built2).filter((file) => isJsonStream(tree.skim(file)));
  return {
    resources: resources2,
    problems: [...loaded.problems, ...streams.map((file) => ({ level: "warning", file, message }))]
  };
}
function withoutOrigin(annotated) {
  const { [ORIGIN]: note2, ...annotations } = asObject(metadataOf(annotated).annotations);
  const { path: written, configuredIn, repo } = asObject(readDocuments("", asText(note2) ?? "").documents[0]?.value);
  const value = Object.keys(annotations).length > 0 ? annotations : void 0;
  return {
    object: changed(annotated, { path: ["metadata", "annotations"], value }),
    file: repo ? void 0 : asText(written ?? configuredIn)
  };
}
var outputs2 = /* @__PURE__ */ new WeakMap();
function runKustomize(folder, files, { flags = [], allowRemote = false, blamed }) {
  const args = [`{}/${folder}`, ...flags];
  const commands = [
    ["kustomize", "build", ...args],
    ["kubectl", "kustomize", ...args]
  ];
  const result = renderingOf({ commands, files, allowRemote }, blamed);
  if ("missing" in result)
    throw causedBy(NO_KUSTOMIZE, {
      level: "error",
      file: blamed,
      message: "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder."
    });
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${result.error}. Correct it, or exclude this folder; plug-ins are never run.`,
      blamed
    );
  const known3 = remember(outputs2, result, () => /* @__PURE__ */ new Map());
  const { resources: resources2, problems } = remember(known3, blamed, () => readManifests(blamed, { text: result.output }));
  return { resources: resources2, problems: problems.map((problem) => ({ ...problem, line: void 0 })) };
}

// src/sources/kustomize/source.ts
var isKustomizationFile = (file) => KUSTOMIZATION_NAMES.includes(file.slice(file.lastIndexOf("/") + 1));
function findKustomizations(tree, files, options) {
  const all = files.filter(isKustomizationFile).flatMap((file) => kustomizationAt(tree, file) ?? []);
  const layers = new Map(all.map((each) => [each, layersOf(tree, each)]));
  const included = new Set([...layers.values()].flatMap((each) => each.slice(1)));
  const isExcluded2 = pathMatcher(options.exclude);
  const includedByChecked = new Set([...layers].flatMap(([{ file }, each]) => isExcluded2(file) ? [] : each.slice(1)));
  const isOrphan = (each) => included.has(each) && !includedByChecked.has(each) && !isExcluded2(each.file);
  const includesItself = (each) => layers.get(each)?.some(({ includes: includes2 }) => includes2.includes(each.file));
  const named4 = options.environments.map(({ paths }) => paths);
  const isNamed = ({ folder, file }, paths) => paths.includes(folder) || paths.includes(file);
  const isDeployed = (each) => named4.some(
    (paths) => isNamed(each, paths) && !all.some((other) => other !== each && isNamed(other, paths) && layers.get(other)?.includes(each))
  );
  const roots = all.filter(
    (each) => (!included.has(each) || isOrphan(each) || isDeployed(each)) && each.fields.kind !== "Component" || includesItself(each)
  );
  return {
    claimed: [...layers.values()].flatMap(inputsOf),
    sources: roots.map((root) => ({
      file: root.file,
      id: root.file,
      rendered: true,
      standsIn: isOrphan(root) && !isDeployed(root),
      target: root.folder,
      inputs: inputsOf(layers.get(root) ?? []),
      ...contentsOf(tree, layers.get(root) ?? [root], options)
    }))
  };
}

// src/sources/repository.ts
init_collections();
init_globs();
init_problem();

// src/sources/fixtures.ts
import path17 from "node:path";
init_json();
init_resource();
var isInSampleFolder = (file) => /(^|\/)(samples?|examples?|demos?|docs?|e2e|tests?|testdata|fixtures?)\//i.test(file);
function suitesAmong(tree, files) {
  const found = { fixtures: /* @__PURE__ */ new Map(), samples: /* @__PURE__ */ new Set() };
  for (const file of files.filter((each) => isDataFile(each) && tree.skim(each).includes("test.gatekeeper.sh"))) {
    const beside = (name2) => path17.posix.join(path17.posix.dirname(file), name2);
    const suites = fileSource(tree, file).load().resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"));
    for (const test of suites.flatMap(({ object }) => asObjects(object.tests)).filter(({ template, constraint }) => asText(template) && asText(constraint))) {
      const inputs = asObjects(test.cases).flatMap(
        ({ object = null, inventory }) => asTexts([object, ...asList(inventory)])
      );
      for (const input of [...inputs, ...test.invalid ? asTexts([test.constraint ?? null]) : []])
        found.fixtures.set(beside(input), file);
      for (const policy of asTexts([test.template ?? null, test.constraint ?? null])) found.samples.add(beside(policy));
    }
  }
  return found;
}
function doubtfulAmong({ fixtures }, base) {
  const isAtHome = (file, suite) => suite.includes("/") && isUnder(path17.posix.dirname(suite), file) && !base.kindOf(file);
  const away = [...fixtures].filter(([file, suite]) => !isAtHome(file, suite)).map(([file]) => file);
  const known3 = away.length > 0 ? suitesAmong(base, base.files()).fixtures : fixtures;
  return away.filter((file) => !known3.has(file));
}

// src/sources/helm/source.ts
init_collections();
init_problem();
import path18 from "node:path";
init_failures();
function findCharts(tree, files, options) {
  const charts = files.filter((file) => file === "Chart.yaml" || file.endsWith("/Chart.yaml")).map((file) => readChart(tree, path18.posix.dirname(file)));
  const dependencies = new Set(charts.flatMap(({ subcharts }) => subcharts.map(({ chart }) => chart.folder)));
  const sources = charts.flatMap((chart) => {
    const configured2 = options.helm.filter((release3) => release3.chart === chart.folder);
    if (configured2.length === 0)
      return chart.isLibrary || dependencies.has(chart.folder) ? [] : chartSource(tree, chart, options, chart.folder);
    return configured2.map((release3) => {
      const label2 = [release3.releaseName, release3.namespace, ...release3.values ?? []].filter(Boolean).join(", ");
      return chartSource(
        tree,
        chart,
        options,
        configured2.length > 1 && label2 ? `${chart.folder} (${label2})` : chart.folder,
        release3
      );
    });
  });
  return { sources, claimed: [...charts.flatMap((chart) => chart.files), ...sources.flatMap(({ inputs }) => inputs)] };
}
function chartSource(tree, chart, options, target2, configured2) {
  const file = path18.posix.join(chart.folder, "Chart.yaml");
  const {
    releaseName: name2 = "release-name",
    namespace: namespace2 = options.namespace,
    kubeVersion: kubeVersion2 = options.kubeVersion,
    values = []
  } = configured2 ?? {};
  const examples = configured2 ? [] : tree.entriesOf(path18.posix.join(chart.folder, "ci")).filter((each) => each.endsWith("-values.yaml"));
  const renderWith = (files) => {
    const missing = files.find((each) => !tree.kindOf(each));
    if (missing)
      throw failure(`The values file ${missing} does not exist. Correct the entry under helm in .gatelint.yaml.`, file);
    const release3 = {
      name: name2,
      namespace: namespace2,
      kubeVersion: kubeVersion2,
      allowRemote: options.allowRemote,
      values: files.flatMap((each) => valuesIn(tree, each))
    };
    const { resources: resources2, problems } = resourcesOfRelease(tree, chart, release3, true);
    return {
      resources: resources2.map((each) => ({ ...options.asWritten ? each : asInstalled(each, release3), target: target2 })),
      problems
    };
  };
  const load2 = loadOnce(() => {
    const problems = [];
    const own = collecting(problems, () => renderWith(values));
    const tried = own || problems.some((each) => each.cause === MISSING_DEPENDENCIES || isUnanswered(each)) ? [] : examples;
    const loaded = [own, ...mapOverlapping(tried, (each) => unlessRefused(() => renderWith([each])))].flatMap(
      (each) => each ?? []
    );
    if (loaded.length === 0) throw new ProblemError(...problems);
    return { resources: loaded.flatMap((each) => each.resources), problems: loaded.flatMap((each) => each.problems) };
  });
  const text3 = once(() => [...values, ...examples].map((each) => wordsOf(tree, each)).join("\n"));
  const headers = once(
    () => headersOfRelease(tree, file, chart, { values: text3(), namespace: namespace2, fetches: options.allowRemote })
  );
  return {
    file,
    id: `${file} ${target2}`,
    rendered: true,
    target: target2,
    inputs: unique([...chart.files, ...values, ...examples]),
    extras: () => extrasOf(chart),
    settings: (changed2) => [
      name2,
      namespace2,
      kubeVersion2,
      values,
      options.asWritten,
      kindsToCompare(changed2, tree, chart, text3())
    ],
    load: load2,
    headers: (query) => headers()(beforeAdding(query, () => INSTALL_WORDS))
  };
}

// src/sources/repository.ts
var STANDARD_INPUT = "-";
var Repository = class {
  constructor(tree, options, cache, trusted) {
    this.tree = tree;
    this.options = options;
    this.cache = cache;
    this.trusted = trusted;
    this.isExcluded = pathMatcher(options.exclude);
  }
  tree;
  options;
  cache;
  trusted;
  isExcluded;
  sourcesByFile = /* @__PURE__ */ new Map();
  /** Manifests and policies are usually sought in one and the same list of files. */
  discovered = /* @__PURE__ */ new Map();
  /** The files that git lists, and those that the user named although it does not. */
  manifestFiles = once(() => this.withUnlisted(this.options.paths));
  policyFiles = once(() => {
    const { policies } = this.options;
    return policies.length === 0 ? this.tree.files() : this.withUnlisted(policies).filter(pathMatcher(policies));
  });
  /** The sources as they are without GitOps. */
  written = once(() => {
    const isInventory = pathMatcher(this.options.inventory);
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.manifestFiles()).filter(({ file }) => !fixtures.has(file) && !isInventory(file));
  });
  /** The same, among the files in which policies are sought. */
  writtenForPolicies = once(() => this.sourcesAmong(this.policyFiles()));
  /** The files that `inventory` names. */
  dumps = once(() => this.options.inventory.flatMap((location) => this.dumpsAt(location)));
  /** A file that cannot be read may be a policy, which would then go unenforced without a word. */
  unreadablePolicyFiles() {
    const problems = [];
    for (const file of this.policyFiles()) if (isDataFile(file)) collecting(problems, () => this.tree.text(file));
    const told = problems.filter(
      ({ file = "", message }) => !this.isExcluded(file) || message.includes("cannot be read")
    );
    return this.options.policies.length > 0 ? told : told.map(asWarning);
  }
  suites = once(
    () => suitesAmong(this.tree, unique([this.manifestFiles(), this.policyFiles()]).flat())
  );
  fixtures = once(() => {
    const doubtful = this.trusted ? this.doubtfulFixtures(this.trusted) : [];
    return new Set([...this.suites().fixtures.keys()].filter((file) => !doubtful.includes(file)));
  });
  isFixture(file) {
    return this.fixtures().has(file);
  }
  /** Whether a Suite tests the policies in the file. */
  isSample(file) {
    return this.suites().samples.has(file);
  }
  doubtfulFixtures(base) {
    return doubtfulAmong(this.suites(), base);
  }
  sourcesAmong(files) {
    return remember(this.discovered, files, () => this.discover(files));
  }
  discover(files) {
    const kustomize = findKustomizations(this.tree, files, this.options);
    const claimed = new Set(kustomize.claimed);
    const helm = findCharts(
      this.tree,
      files.filter((file) => !claimed.has(file)),
      this.options
    );
    const inCharts = new Set(helm.claimed);
    const named4 = new Set(
      [...this.options.paths, ...this.options.policies].filter(
        (each) => each !== STANDARD_INPUT && !/\.rego$/i.test(each)
      )
    );
    const plain3 = files.filter(
      (file) => (isDataFile(file) || named4.has(file)) && !claimed.has(file) && !inCharts.has(file)
    );
    const piped = files.includes(STANDARD_INPUT) ? [STANDARD_INPUT] : [];
    return [
      ...kustomize.sources.filter(({ file }) => !inCharts.has(file)),
      ...helm.sources,
      ...[...plain3, ...piped].map((file) => this.plain(file))
    ];
  }
  plain(file) {
    return remember(this.sourcesByFile, file, () => fileSource(this.tree, file, this.cache));
  }
  dumpsAt(location) {
    if (this.tree.kindOf(location) === "file") return [this.plain(location)];
    return this.under(location).filter(isDataFile).map((file) => this.plain(file));
  }
  /** The files on disk that a path or glob names. */
  under(pattern2) {
    return this.tree.walk(this.tree.disk.folderOf(pattern2)).filter(pathMatcher([pattern2]));
  }
  withUnlisted(patterns) {
    const listed2 = this.tree.files();
    const hasFiles = (pattern2, covers2 = pathMatcher([pattern2])) => listed2.some((file) => covers2(file) && this.tree.kindOf(file) === "file");
    const isListed = (pattern2) => this.tree.kindOf(pattern2) === "file" && listed2.includes(pattern2) || hasFiles(pattern2);
    const unlisted = patterns.filter((pattern2) => !isListed(pattern2)).flatMap((pattern2) => this.under(pattern2));
    return unlisted.length > 0 ? unique([...listed2, ...unlisted]) : listed2;
  }
};

// src/run/account.ts
var isCandidate = (file) => /\.(ya?ml|json|rego)[\w.-]*$|(^|\/)Kustomization$/i.test(file);
var NOT_KUBERNETES = { state: "not-kubernetes" };
var leftOut = (option) => ({ state: "left-out", option });
var unchecked = (reason) => ({ state: "unchecked", reason });
function accountForTheRest(inputs, environments, reports) {
  const { tree, base, options } = inputs;
  const report = problemsOnly([]);
  const settled = new Set(reports.flatMap(({ coverage = [] }) => coverage.map(({ file }) => file)));
  const { absent, unreadable } = tree.disk.listing();
  const isInScope = pathMatcher(options.paths.length > 0 ? options.paths : ["."]);
  const named4 = options.paths.filter((each) => tree.kindOf(each) === "file");
  const missing = [
    ...absent.filter((file) => isCandidate(file) && !tree.replaces(file) && !tree.kindOf(file)),
    ...unreadable
  ];
  const files = unique([
    ...base ? base.contents.keys() : [...tree.files().filter((file) => isCandidate(file) && isInScope(file)), ...named4],
    ...missing
  ]);
  const accountant = new Accountant(inputs, unique(environments.map(({ view }) => view)), new Set(missing));
  const elsewhere = once(
    () => new Set(environments.flatMap(({ sources }) => sources.flatMap((source) => source.inputs)))
  );
  const told = once(() => {
    const byFile = new Map(
      [...reports.flatMap(({ problems }) => problems), ...inputs.problems].map(({ file, message }) => [file, message])
    );
    for (const { file, inputs: files2 } of environments[0]?.view.repository.written() ?? [])
      for (const input of byFile.has(file) ? files2 : []) byFile.set(input, byFile.get(input) ?? byFile.get(file) ?? "");
    return byFile;
  });
  report.coverage = files.filter((file) => !settled.has(file)).map((file) => {
    const own = accountant.claim(file);
    const isOthers = (own.state === "unchecked" || own.option === "gitops") && options.shard !== void 0 && elsewhere().has(file);
    const claim2 = isOthers ? leftOut("shard") : own;
    if (claim2.reason === void 0) return { file, ...claim2 };
    if (told().has(file)) return { file, ...claim2, reason: told().get(file) };
    addProblems(
      report,
      [{ level: file === STANDARD_INPUT ? "error" : "warning", file, message: claim2.reason, cause: claim2.reason }],
      [file]
    );
    return { file, ...claim2 };
  });
  for (const problem of newFixtures(inputs, environments)) report.problems.push(problem);
  return report;
}
var Accountant = class {
  constructor(inputs, views, missing) {
    this.inputs = inputs;
    this.views = views;
    this.missing = missing;
  }
  inputs;
  views;
  missing;
  claim(file) {
    const claim2 = this.byAbsence(file) ?? this.byRole(file) ?? this.byContent(file);
    return claim2.state === "unchecked" ? this.byOption(file) ?? claim2 : claim2;
  }
  byAbsence(file) {
    const { tree, base } = this.inputs;
    const { submodules, unreadable } = tree.disk.listing();
    if (submodules.includes(file))
      return unchecked(
        "This submodule is not checked out, so what the change brings in it was not checked. Check it out, or exclude it."
      );
    if (unreadable.includes(file))
      return unchecked("This folder cannot be read, so it was not checked. Change its permissions, or exclude it.");
    if (this.missing.has(file))
      return unchecked(
        "git tracks this file, and the sparse checkout left it out, so it was neither checked nor read for policies. Check it out, or exclude it."
      );
    if (tree.kindOf(file)) return void 0;
    if (file.includes("\uFFFD") && isCandidate(file))
      return unchecked("This file's name is not UTF-8, so it was not checked. Rename it.");
    if (/\.rego$/i.test(file)) return { state: "policy" };
    return looksLikeManifest(base?.tree.skim(file) ?? "") ? leftOut("review-deletes") : NOT_KUBERNETES;
  }
  byRole(file) {
    const { tree, options } = this.inputs;
    if (this.views.some(({ repository }) => repository.isFixture(file))) return leftOut("Suite");
    if (this.isInventory()(file)) return leftOut("inventory");
    if (/(^|\/)\.gatelint\.ya?ml$/.test(file) || file === options.config) return { state: "policy" };
    if (/\.rego$/i.test(file))
      return /_test\.rego$/i.test(file) || this.isPolicy()(file) ? { state: "policy" } : leftOut("policies");
    const reader = this.readers().get(file) ?? this.links().get(file);
    if (reader !== void 0) return { state: "input", renders: [reader] };
    const resources2 = isDataFile(file) && tree.skim(file).includes(".gatekeeper.sh") ? fileSource(tree, file).load().resources : [];
    return resources2.length > 0 && resources2.every(isGatekeepers) && this.policyInputs().has(file) ? { state: "policy" } : void 0;
  }
  byContent(file) {
    const { tree } = this.inputs;
    const faults = [];
    const text3 = (isCandidate(file) ? collecting(faults, () => tree.text(file))?.text : tree.skim(file)) ?? "";
    if (faults[0]) return unchecked(faults[0].message);
    if (file === STANDARD_INPUT)
      return unchecked(
        "Standard input has no Kubernetes object, so nothing was checked. Look at the command that writes it."
      );
    const above = foldersAbove(file);
    const chart = above.findLast((folder) => tree.kindOf(path19.posix.join(folder, "Chart.yaml")));
    if (this.isValues(file, text3, chart))
      return unchecked(
        "No release uses these values, so they were not checked. Name them under helm in .gatelint.yaml, or exclude them."
      );
    if (isKustomizationFile(file) || looksLikeManifest(text3) && (isDataFile(file) || chart && file.endsWith(".tpl"))) {
      const { resources: resources2, problems } = fileSource(tree, file).load();
      const isPart = isKustomizationFile(file) || chart !== void 0 || problems.length > 0 || resources2.some(({ object }) => isForCluster(object));
      if (!isPart) return NOT_KUBERNETES;
      if (this.delivered().has(file)) return leftOut("gitops");
      if (above.some((folder) => tree.disk.listing().submodules.includes(folder)))
        return unchecked("This is in a submodule, so it was not checked. Name the submodule in paths, or exclude it.");
      return unchecked(
        "Nothing that is rendered uses this file, as with a Component or a library chart that nothing includes, so it was not checked. Include it, or exclude it."
      );
    }
    const startsLikeOne = /^(\s*(#.*|---.*)\n)*\s*(\{|(apiVersion|kind|metadata) *:)/.test(text3.slice(0, 2e3)) && !/\.(md|mdx|[cm]?[jt]s|ipynb)$/.test(file);
    return looksLikeManifest(text3) && (startsLikeOne || /\.(jsonnet|libsonnet|cue)$/.test(file)) ? unchecked(
      "This seems to hold Kubernetes objects, but is no .yaml, .yml or .json file, so it was not checked. Name it in paths, pipe what it renders to gatelint check -, or exclude it."
    ) : NOT_KUBERNETES;
  }
  isValues(file, text3, chart) {
    if (!/\.ya?ml$/i.test(file) || !/^[\w"'-]+.*:/m.test(text3) || looksLikeManifest(text3) || /(^|\/)(\.|tests?\/)/.test(file))
      return false;
    if (chart !== void 0 && file === path19.posix.join(chart, "values.yaml")) return false;
    const isInChart = chart && !/(Chart|requirements|artifacthub[\w-]*)\.ya?ml$/.test(file);
    return Boolean(isInChart) || /values[^/]*$|(^|\/)values\//i.test(file) && this.hasReleases();
  }
  byOption(file) {
    const { paths } = this.inputs.options;
    if (this.isExcluded()(file) || this.ofExcluded().has(file)) return leftOut("exclude");
    return paths.length > 0 && !this.isWanted()(file) ? leftOut("paths") : void 0;
  }
  isExcluded = once(() => pathMatcher(this.inputs.options.exclude));
  isWanted = once(() => pathMatcher(this.inputs.options.paths));
  isInventory = once(
    () => pathMatcher([this.inputs.options, ...this.inputs.options.environments].flatMap(({ inventory = [] }) => inventory))
  );
  isPolicy = once(() => {
    const files = new Set(this.views.flatMap(({ repository }) => repository.policyFiles()));
    return (file) => files.has(file);
  });
  policyInputs = once(
    () => new Set(this.views.flatMap((each) => each.policyObjects().sources.flatMap(({ inputs }) => inputs)))
  );
  ofExcluded = once(
    () => new Set(
      this.views.flatMap((each) => [...each.repository.written(), ...each.delivered]).filter(({ file }) => this.isExcluded()(file)).flatMap(({ inputs }) => inputs)
    )
  );
  delivered = once(
    () => new Set(
      this.views.flatMap((each) => each.selected().flatMap(({ delivery, inputs }) => delivery ? inputs : []))
    )
  );
  links = once(() => {
    const { disk } = this.inputs.tree;
    return new Map(
      disk.listing().links.filter(isDataFile).map((link) => [disk.linkTarget(link), link])
    );
  });
  readers = once(
    () => new Map(this.views.flatMap(({ placement }) => [...placement.deliveries?.read ?? []]))
  );
  hasReleases = once(
    () => this.inputs.tree.files().some((file) => file.endsWith("Chart.yaml")) || this.views.some(({ placement }) => placement.deliveries)
  );
};
function newFixtures({ base }, environments) {
  const message = "This change makes the file a fixture of a Suite, so it was not checked. If it is one, keep it in the Suite's folder; if it is deployed, take it out of the Suite.";
  const repository = environments[0]?.view.repository;
  return base && repository ? repository.doubtfulFixtures(base.tree).filter((file) => repository.isFixture(file)).map((file) => ({ level: "warning", file, message, cause: message })) : [];
}

// src/admission/cluster.ts
init_problems();
init_collections();
init_problem();
init_resource();

// src/engines/cel/program.ts
init_problem();

// src/engines/cel/activation.ts
init_collections();

// src/engines/program.ts
var partsForAny = ({ kinds }) => [
  kinds?.includes("Namespace") ? {} : { kinds }
];
var InventoryNeeded = class extends Error {
  constructor(parts) {
    super();
    this.parts = parts;
  }
  parts;
};
var EvaluationStopped = class extends Error {
};
var outOfTime = ({ timeLimit }) => new EvaluationStopped(
  `it ran for longer than the limit of ${timeLimit} s. Simplify the policy, or raise time-limit.`
);
var outOfMemory = ({ memoryLimit }) => new EvaluationStopped(
  `it needed more memory than the limit of ${memoryLimit} MB. Simplify the policy, or raise memory-limit.`
);

// src/engines/cel/values.ts
init_problem();
function fail(message = "no such overload") {
  throw new Error(message);
}
var Undecided = class extends Error {
};
function celMessage(error) {
  const [line2 = ""] = messageOf(error).split("\n");
  return line2.replace(/^No such key: index out of bounds, index (\S+).*/, "index out of bounds: $1").replace(/^No such key/, "no such key").replace(/^(no such overload|found no matching overload).*/s, "no such overload");
}
var bool = (value) => typeof value === "boolean" ? value : fail();
var string = (value) => typeof value === "string" ? value : fail();
var int = (value) => typeof value === "bigint" ? Number(value) : fail();
var list = (value) => Array.isArray(value) ? value : fail();
function instance(type, value) {
  return value instanceof type ? value : fail();
}
var succeeds = (parse5) => (text3, ...rest) => {
  string(text3);
  try {
    return parse5(text3, ...rest) !== void 0;
  } catch {
    return false;
  }
};
var Opaque = class {
};
var Optional = class extends Opaque {
  /** Without a value, it is empty. */
  constructor(value) {
    super();
    this.value = value;
  }
  value;
  get hasValue() {
    return this.value !== void 0;
  }
  equals(other) {
    return equal(this.value, other.value);
  }
};
var Ordered = class extends Opaque {
  equals(other) {
    return this.compareTo(other) === 0;
  }
};
var isNumber = (value) => typeof value === "bigint" || typeof value === "number";
function equal(a, b) {
  if (typeof a !== "object" && typeof a === typeof b) return a === b;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    const [left, right] = [a, b].map(
      (value) => typeof value === "object" && value !== null ? value.valueOf() : value
    );
    return isNumber(left) && isNumber(right) ? left == right : a === b;
  }
  if (a.constructor !== b.constructor) return false;
  if (Array.isArray(a)) return a.length === list(b).length && a.every((item, index) => equal(item, list(b)[index]));
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a.keys()].every((key) => equal(a.get(key), b.get(key)));
  if (a instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  return a instanceof Opaque ? a.equals(b) : a.valueOf() === b.valueOf();
}
function compare(a, b) {
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  const [left, right] = [a, b].map((value) => value?.valueOf());
  if (!(isNumber(left) && isNumber(right)) && !(typeof a === "boolean" && typeof b === "boolean")) fail();
  return Number(left > right) - Number(left < right);
}
function toCel(value, log, path41 = []) {
  if (typeof value === "number") return asInt64(value) ?? value;
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map((item, index) => toCel(item, log, log && [...path41, index]));
  const map = /* @__PURE__ */ new Map();
  for (const key of Object.keys(value))
    if (value[key] !== void 0) map.set(key, toCel(value[key], log, log && [...path41, key]));
  return log ? Object.assign(map, TRACING, { log, path: path41 }) : map;
}
var note = ({ log, path: path41 }, key) => log.reads.push({ path: [...path41, key], kind: "field" });
var TRACING = {
  get(key) {
    note(this, key);
    return Map.prototype.get.call(this, key);
  },
  has(key) {
    note(this, key);
    return Map.prototype.has.call(this, key);
  },
  keys() {
    this.log.reads.push({ path: this.path, kind: "scanned" });
    for (const [key] of this) note(this, key);
    return Map.prototype.keys.call(this);
  }
};

// src/engines/cel/activation.ts
var GATEKEEPERS_VARIABLES = [
  {
    name: "params",
    run: ({ bindings }) => bindings.params.get("spec")?.get("parameters") ?? null
  },
  { name: "anyObject", run: ({ bindings }) => bindings.object ?? bindings.oldObject }
];
var convertedParameters = /* @__PURE__ */ new WeakMap();
var convertedReviews = new BoundedMap(1);
var tracedObjects = new BoundedMap(1);
function probed({ object, reads }, review) {
  if (!reads || object !== review.object) return toCel(object, reads && { reads });
  const { log, value } = remember(tracedObjects, object, () => {
    const log2 = { reads };
    return { log: log2, value: toCel(object, log2) };
  });
  log.reads = reads;
  return value;
}
function bindingsOf(review, constraint, probe) {
  const { object, oldObject, namespaceObject, request } = remember(convertedReviews, review, () => {
    const { object: object2, oldObject: oldObject2, namespaceObject: namespaceObject2, params: params2, ...request2 } = review;
    return {
      object: review.operation === "DELETE" ? null : toCel(object2),
      oldObject: toCel(oldObject2),
      namespaceObject: toCel(namespaceObject2),
      request: toCel(request2)
    };
  });
  const given = constraint.native ? review.params : constraint.object;
  const params = given ? remember(convertedParameters, given, () => toCel(given)) : null;
  return { object: probe ? probed(probe, review) : object, oldObject, namespaceObject, request, params };
}
var TemplateActivation = class {
  constructor(variables, bindings, limits) {
    this.variables = variables;
    this.bindings = bindings;
    this.limits = limits;
  }
  variables;
  bindings;
  limits;
  /** By index. A variable that fails has its error here. */
  values = [];
  bytes = 0;
  variable(index) {
    if (this.values[index] === void 0) {
      const { name: name2, run: run3 } = this.variables[index];
      try {
        this.values[index] = run3(this);
      } catch (error) {
        this.values[index] = error instanceof Undecided ? error : new Error(`composited variable "${name2}" fails to evaluate: ${celMessage(error)}`);
      }
    }
    const value = this.values[index];
    if (value instanceof Error) throw value;
    return value;
  }
  charge(bytes2) {
    if ((this.bytes += bytes2) > this.limits.memoryLimit * 2 ** 20) throw outOfMemory(this.limits);
  }
};

// src/engines/cel/libraries/authorizer.ts
var METHODS = "path group serviceAccount resource subresource namespace name fieldSelector labelSelector check allowed reason errored error";
var AUTHORIZER = {
  "@authorizer": () => {
    throw new Undecided("it asks the authorizer, which only a cluster has");
  },
  ...Object.fromEntries(METHODS.split(" ").map((name2) => [`.${name2}`, () => fail()]))
};

// src/engines/cel/libraries/core.ts
init_packages();

// src/engines/go-float.ts
function goFloat(value) {
  if (Math.abs(value) === Infinity) return value > 0 ? "+Inf" : "-Inf";
  const [digits, exponent = "0"] = value.toExponential().split("e");
  const power = Number(exponent);
  if (power >= -4 && power < 6) return String(value);
  return `${digits}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

// src/engines/cel/standard.ts
init_collections();
init_packages();

// src/engines/cel/libraries/network.ts
init_packages();
var Ip = class extends Opaque {
  constructor(address) {
    super();
    this.address = address;
  }
  address;
  equals(other) {
    return this.toString() === other.toString();
  }
  isIn(...ranges) {
    return ranges.map(parseCidr).some((range) => range.contains(this));
  }
  toString() {
    return this.address instanceof ipaddrPackage().IPv6 ? this.address.toRFC5952String() : this.address.toString();
  }
};
var Cidr = class extends Opaque {
  constructor(ip, bits) {
    super();
    this.ip = ip;
    this.bits = bits;
  }
  ip;
  bits;
  equals(other) {
    return this.toString() === other.toString();
  }
  contains({ address }) {
    return address.kind() === this.ip.address.kind() && address.match(this.ip.address, this.bits);
  }
  toString() {
    return `${this.ip.toString()}/${this.bits}`;
  }
};
function parseIp(source) {
  const text3 = string(source);
  const isStrict = text3.includes(":") ? /^[\da-f:.]+$/i.test(text3) && !/[\da-f]{5}/i.test(text3) && ipaddrPackage().IPv6.isValid(text3) : ipaddrPackage().IPv4.isValidFourPartDecimal(text3);
  const address = isStrict ? ipaddrPackage().parse(text3) : fail(`IP Address "${text3}" parse error during conversion from string`);
  return address.range() === "ipv4Mapped" ? fail(`IPv4-mapped IPv6 address "${text3}" is not allowed`) : new Ip(address);
}
function parseCidr(source) {
  const [, address, bits] = /^(.*)\/(0|[1-9]\d*)$/.exec(string(source)) ?? [];
  const ip = address === void 0 ? void 0 : parseIp(address);
  const isValid = ip && Number(bits) <= ip.address.toByteArray().length * 8;
  return isValid ? new Cidr(ip, Number(bits)) : fail(`network address parse error during conversion from string: "${string(source)}"`);
}
var within = (...ranges) => (value) => instance(Ip, value).isIn(...ranges);
var [UNSPECIFIED, LOOPBACK, LINK_LOCAL] = [
  ["0.0.0.0/32", "::/128"],
  ["127.0.0.0/8", "::1/128"],
  ["169.254.0.0/16", "fe80::/10"]
];
var NETWORK = {
  ip: parseIp,
  isIP: succeeds(parseIp),
  "ip.isCanonical": (text3) => parseIp(text3).toString() === text3,
  ".family": (value) => instance(Ip, value).address.kind() === "ipv4" ? 4n : 6n,
  ".isUnspecified": within(...UNSPECIFIED),
  ".isLoopback": within(...LOOPBACK),
  ".isLinkLocalUnicast": within(...LINK_LOCAL),
  ".isLinkLocalMulticast": within("224.0.0.0/24", ...[..."0123456789abcdef"].map((flags) => `ff${flags}2::/16`)),
  ".isGlobalUnicast": (value) => !instance(Ip, value).isIn(
    ...UNSPECIFIED,
    ...LOOPBACK,
    ...LINK_LOCAL,
    "224.0.0.0/4",
    "255.255.255.255/32",
    "ff00::/8"
  ),
  cidr: parseCidr,
  isCIDR: succeeds(parseCidr),
  ".containsIP": (range, ip) => instance(Cidr, range).contains(ip instanceof Ip ? ip : parseIp(ip)),
  ".containsCIDR": (range, other) => {
    const inner = other instanceof Cidr ? other : parseCidr(other);
    return instance(Cidr, range).bits <= inner.bits && instance(Cidr, range).contains(inner.ip);
  },
  ".ip": (range) => instance(Cidr, range).ip,
  ".prefixLength": (range) => BigInt(instance(Cidr, range).bits),
  ".masked": (range) => {
    const cidr = instance(Cidr, range);
    const family2 = cidr.ip.address.kind() === "ipv4" ? ipaddrPackage().IPv4 : ipaddrPackage().IPv6;
    return new Cidr(new Ip(family2.networkAddressFromCIDR(cidr.toString())), cidr.bits);
  }
};

// src/engines/cel/libraries/quantity.ts
var Quantity = class extends Ordered {
  constructor(nanos, isInteger) {
    super();
    this.nanos = nanos;
    this.isInteger = isInteger;
  }
  nanos;
  isInteger;
  compareTo({ nanos }) {
    return Math.sign(Number(this.nanos - nanos));
  }
};
function parse2(source) {
  const text3 = string(source);
  const parsed2 = parseQuantity(text3);
  if (!parsed2) {
    const hasOddSuffix = /^[-+]?[\d.]+[eEinumkKMGTP]*[-+]?\d*$/.test(text3);
    fail(
      hasOddSuffix ? "unable to parse quantity's suffix" : "quantities must match the regular expression '^([+-]?[0-9.]+)([eEinumkKMGTP]*[-+]?[0-9]*)$'"
    );
  }
  return new Quantity(parsed2.nanos, parsed2.isInteger);
}
function combine(receiver, operand2, sign2) {
  const [a, b] = [
    instance(Quantity, receiver),
    typeof operand2 === "bigint" ? new Quantity(operand2 * NANO, true) : instance(Quantity, operand2)
  ];
  return new Quantity(a.nanos + sign2 * b.nanos, a.isInteger && b.isInteger);
}
var sign = (value) => BigInt(Math.sign(Number(instance(Quantity, value).nanos)));
var QUANTITY = {
  quantity: parse2,
  isQuantity: succeeds(parse2),
  sign,
  ".add": (a, b) => combine(a, b, 1n),
  ".sub": (a, b) => combine(a, b, -1n),
  ".isInteger": (value) => instance(Quantity, value).isInteger,
  ".asInteger": (value) => instance(Quantity, value).isInteger ? instance(Quantity, value).nanos / NANO : fail("cannot convert value to integer"),
  ".asApproximateFloat": (value) => Number(`${instance(Quantity, value).nanos}e-9`)
};

// src/engines/cel/libraries/semver.ts
init_packages();
var Version = class extends Ordered {
  constructor(version) {
    super();
    this.version = version;
  }
  version;
  compareTo(other) {
    return this.version.compare(other.version);
  }
};
function normalise2(text3) {
  const [major = "", minor = "0", ...rest] = text3.replace(/^v/, "").split(".");
  return [major, minor, rest.join(".") || "0"].map((each) => each.replace(/^0+(?=\d)/, "")).join(".");
}
function parse3(source, normalising = false) {
  const text3 = normalising ? normalise2(string(source)) : string(source);
  return /^\d\S*$/.test(text3) ? new Version(new (semverPackage())(text3)) : fail(`Invalid Version: ${text3}`);
}
var SEMVER = {
  semver: parse3,
  isSemver: succeeds(parse3),
  ".major": (value) => BigInt(instance(Version, value).version.major),
  ".minor": (value) => BigInt(instance(Version, value).version.minor),
  ".patch": (value) => BigInt(instance(Version, value).version.patch)
};

// src/engines/cel/libraries/url.ts
var SYNTAX2 = /^(?:(?<scheme>[a-z][a-z\d+.-]*):(?:\/\/(?:[^/?#]*@)?(?<host>(?<hostname>\[[^\]/]*\]|[^\s/?#:\\^`{|}]*)(?::(?<port>\d*))?)(?=[/?#]|$)|(?!\/\/)(?:[^/?#][^?#]*)?)|(?=\/))(?<path>\/[^?#]*)?(?:\?(?<query>[^#]*))?(?:#.*)?$/i;
var Url = class extends Opaque {
  constructor(text3) {
    super();
    this.text = text3;
    const parts = new RegExp("\\p{Cc}", "u").test(text3) ? void 0 : SYNTAX2.exec(text3)?.groups;
    const isValid = parts && !/%(?![\da-f]{2})/i.test(parts.path ?? "");
    this.parts = isValid ? parts : fail(`URL parse error during conversion from string: parse "${text3}": invalid URI for request`);
  }
  text;
  parts;
  equals(other) {
    return this.text === other.text;
  }
};
var parse4 = (text3) => new Url(string(text3));
var part = (value, name2) => instance(Url, value).parts[name2] ?? "";
var URLS = {
  url: parse4,
  isURL: succeeds(parse4),
  ".getScheme": (url) => part(url, "scheme").toLowerCase(),
  ".getHost": (url) => part(url, "host"),
  ".getHostname": (url) => part(url, "hostname").replace(/^\[|\]$/g, ""),
  ".getPort": (url) => part(url, "port"),
  ".getEscapedPath": (url) => part(url, "path").replace(/[^\w.~!$&'()*+,;=:@/[\]%-]/gu, encodeURIComponent),
  ".getQuery": (url) => {
    const query = new URLSearchParams(part(url, "query"));
    return new Map([...query.keys()].map((key) => [key, query.getAll(key)]));
  }
};

// src/engines/cel/term.ts
var BINDINGS = ["object", "oldObject", "request", "namespaceObject", "params"];
var OPTIONAL_MARK = "!-!-";
var TOKEN = /\/\/.*|"""[^]*?"""|'''[^]*?'''|[rR]"[^"]*"|[rR]'[^']*'|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|((?:[,{]|(?<!(?<!\bin)[\w)\]}"']\s*)\[)\s*)\?/g;
var markOptionals = (source) => source.replace(TOKEN, (token, opener) => opener ? opener + OPTIONAL_MARK : token);
function optionalOperand(node) {
  const inner = (outer, op) => outer?.op === op ? outer.args : void 0;
  return inner(inner(inner(inner(node, "!_"), "-_"), "!_"), "-_");
}

// src/engines/cel/standard.ts
var MOST_ARGUMENTS = 8;
var environment = once(() => {
  const limits = { maxDepth: 1e3, maxListElements: 1e5 };
  const created2 = new (celPackage()).Environment({
    enableOptionalTypes: true,
    homogeneousAggregateLiterals: false,
    limits
  });
  for (let index = 0; index < MOST_ARGUMENTS; index++) created2.registerVariable(`a${index}`, "dyn");
  for (const [name2, type] of Object.entries({ Quantity, Ip, Cidr, Url, Version })) created2.registerType(name2, type);
  return created2;
});
var parseCel = (source) => environment().parse(markOptionals(source)).ast;
function checkStandard(source) {
  const { error } = environment().check(source);
  if (error) throw error;
}
var parsed = new BoundedMap(1e3);
function evaluateStandard(source, ...args) {
  const context = {};
  args.forEach((value, index) => context[`a${index}`] = value);
  return remember(parsed, source, () => environment().parse(source))(context);
}

// src/engines/cel/libraries/core.ts
var checked = (value) => BigInt.asIntN(64, value) === value ? value : fail("integer overflow");
function add(a, b) {
  if (typeof a === "string" && typeof b === "string") return a + b;
  if (typeof a === "bigint" && typeof b === "bigint") return checked(a + b);
  if (Array.isArray(a)) return list(b).length === 0 ? a : a.concat(b);
  return evaluateStandard("a0 + a1", a, b);
}
function select2(container3, key) {
  if (container3 instanceof Optional) return container3.hasValue ? select2(container3.value, key) : container3;
  if (container3 instanceof Map) return new Optional(container3.get(key));
  return Array.isArray(container3) ? new Optional(container3[int(key)]) : new Optional();
}
var hasField = (container3, name2) => container3 instanceof Map ? container3.has(name2) : select2(container3, name2).hasValue;
function fieldOf(container3, name2) {
  if (container3 instanceof Optional) return select2(container3, name2);
  const value = container3 instanceof Map ? container3.get(name2) : void 0;
  return value === void 0 ? fail(`no such key: ${name2}`) : value;
}
function itemOf(container3, key) {
  if (container3 instanceof Map && typeof key === "string") return fieldOf(container3, key);
  const item = Array.isArray(container3) && typeof key === "bigint" ? container3[Number(key)] : void 0;
  return item === void 0 ? evaluateStandard("a0[a1]", container3, key) : item;
}
var comparison = (operator, holds) => (a, b) => typeof a === "bigint" && typeof b === "bigint" ? holds(a, b) : evaluateStandard(`a0 ${operator} a1`, a, b);
var order = (a, b) => a instanceof Ordered && a.constructor === b?.constructor ? a.compareTo(b) : fail();
function sizeOf2(value) {
  if (typeof value === "string") return [...value].length;
  if (value instanceof Map) return value.size;
  return (value instanceof Uint8Array ? value : list(value)).length;
}
var isZero = (value) => !value || (value instanceof Map || Array.isArray(value)) && sizeOf2(value) === 0;
var present = (optionals) => list(optionals).flatMap((each) => instance(Optional, each).hasValue ? [instance(Optional, each).value] : []);
function toMap(entries) {
  const map = /* @__PURE__ */ new Map();
  for (const [key, value] of list(entries).map(list))
    map.set(map.has(key) ? fail(`insert failed: key ${String(key)} already exists`) : key, value);
  return map;
}
var size = (value) => BigInt(sizeOf2(value));
var CORE = {
  "+": add,
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  in: (item, container3) => container3 instanceof Map ? container3.has(item) : list(container3).some((each) => equal(each, item)),
  "<": comparison("<", (a, b) => a < b),
  "<=": comparison("<=", (a, b) => a <= b),
  ">": comparison(">", (a, b) => a > b),
  ">=": comparison(">=", (a, b) => a >= b),
  "!": (value) => !bool(value),
  "[]": itemOf,
  dyn: (value) => value,
  "@select": select2,
  "@list": (...items) => items,
  "@present": present,
  "@map": toMap,
  "@optionalEntry": (key, value) => new Optional(present([value]).map((held) => [key, held])[0]),
  "@merge": (maps) => toMap(list(maps).flatMap((map) => [...instance(Map, map)])),
  size,
  ".size": size,
  string: (value) => {
    if (typeof value === "number") return goFloat(value);
    if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
    if (value instanceof Optional) fail();
    if (value instanceof Opaque || ["string", "bigint", "boolean"].includes(typeof value)) return String(value);
    return value instanceof celPackage().Duration ? `${Number(value.valueOf()) / 1e3}s` : evaluateStandard("string(a0)", value);
  },
  "optional.of": (value) => new Optional(value),
  "optional.none": () => new Optional(),
  "optional.ofNonZeroValue": (value) => isZero(value) ? new Optional() : new Optional(value),
  ".hasValue": (optional) => instance(Optional, optional).hasValue,
  ".value": (optional) => instance(Optional, optional).hasValue ? present([optional])[0] : fail("optional.none() dereference"),
  "optional.unwrap": present,
  ".unwrapOpt": present,
  ".first": (items) => new Optional(list(items)[0]),
  ".last": (items) => new Optional(list(items).at(-1)),
  ".compareTo": (a, b) => BigInt(order(a, b)),
  ".isLessThan": (a, b) => order(a, b) < 0,
  ".isGreaterThan": (a, b) => order(a, b) > 0
};

// src/engines/cel/libraries/lists.ts
var LONGEST_RANGE = 1e6;
var includes = (items, sought) => list(items).some((item) => equal(item, sought));
var includesAll = (items, sought) => list(sought).every((item) => includes(items, item));
function extreme(name2, items) {
  if (list(items).length === 0) fail(`${name2} called on empty list`);
  return list(items).reduce((best, item) => compare(item, best) === (name2 === "min" ? -1 : 1) ? item : best);
}
var LISTS = {
  ".isSorted": (items) => list(items).every((item, index, all) => index === 0 || compare(all[index - 1], item) <= 0),
  ".sum": (items) => list(items).length === 0 ? 0n : list(items).reduce(add),
  ".min": (items) => extreme("min", items),
  ".max": (items) => extreme("max", items),
  ".slice": (items, start2, end) => {
    const range = `cannot slice(${int(start2)}, ${int(end)})`;
    if (int(start2) < 0 || int(end) < 0) fail(`${range}, negative indexes not supported`);
    if (int(start2) > int(end)) fail(`${range}, start index must be less than or equal to end index`);
    return int(end) > list(items).length ? fail(`${range}, list is length ${list(items).length}`) : list(items).slice(int(start2), int(end));
  },
  ".flatten": (items, depth2 = 1n) => int(depth2) < 0 ? fail("level must be non-negative") : list(items).flat(int(depth2)),
  ".distinct": (items) => list(items).filter((item, index, all) => all.findIndex((other) => equal(other, item)) === index),
  ".reverse": (items) => list(items).toReversed(),
  ".sort": (items) => list(items).toSorted(compare),
  "@sortPairs": (pairs) => list(pairs).map(list).sort(([a], [b]) => compare(a, b)).map(([, item]) => item),
  "lists.range": (length) => int(length) > LONGEST_RANGE ? fail("operation cancelled: actual cost limit exceeded") : Array.from({ length: int(length) }, (_none, index) => BigInt(index)),
  "sets.contains": includesAll,
  "sets.equivalent": (a, b) => includesAll(a, b) && includesAll(b, a),
  "sets.intersects": (a, b) => list(a).some((item) => includes(b, item))
};

// src/engines/cel/libraries/named-formats.ts
var Format = class extends Opaque {
  constructor(check4) {
    super();
    this.check = check4;
  }
  check;
  equals(other) {
    return this.check === other.check;
  }
};
var LABEL2 = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";
var NAME = "([A-Za-z0-9][-A-Za-z0-9_.]*)?[A-Za-z0-9]";
var ENDS2 = "and must start and end with an alphanumeric character";
var when = (isFaulty, complaint) => isFaulty ? [complaint] : [];
var fits2 = (pattern2, text3) => new RegExp(`^${pattern2}$`).test(text3);
function matching(pattern2, longest, rule, ...examples) {
  const complaint = `${rule} (e.g. ${examples.map((each) => `'${each}', `).join(" or ")}regex used for validation is '${pattern2}')`;
  return (text3) => [
    ...when(Buffer.byteLength(text3) > parseInt(longest), `must be no more than ${longest}`),
    ...when(!fits2(pattern2, text3), complaint)
  ];
}
var SUBDOMAIN = `${LABEL2}(\\.${LABEL2})*`;
var subdomainOf = (longest) => matching(
  SUBDOMAIN,
  longest,
  `a lowercase RFC 1123 subdomain must consist of lower case alphanumeric characters, '-' or '.', ${ENDS2}`,
  "example.com"
);
var subdomain = subdomainOf("253 characters");
var undotted = matching(
  LABEL2,
  "63 characters",
  `a lowercase RFC 1123 label must consist of lower case alphanumeric characters or '-', ${ENDS2}`,
  "my-name",
  "123-abc"
);
var label = (text3) => undotted(text3).map(
  (complaint) => complaint.startsWith("a lower") && fits2(SUBDOMAIN, text3) ? "must not contain dots" : complaint
);
var dns1035 = matching(
  "[a-z]([-a-z0-9]*[a-z0-9])?",
  "63 characters",
  "a DNS-1035 label must consist of lower case alphanumeric characters or '-', start with an alphabetic character, and end with an alphanumeric character",
  "my-name",
  "abc-123"
);
var name = matching(
  NAME,
  "63 bytes",
  `must consist of alphanumeric characters, '-', '_' or '.', ${ENDS2}`,
  "MyName",
  "my.name",
  "123-abc"
);
var qualifiedName = (text3) => {
  const [own = "", prefix, ...more] = text3.split("/").reverse();
  if (more.length > 0)
    return [
      `a valid label key ${name("").join()} with an optional DNS subdomain prefix and '/' (e.g. 'example.com/MyName')`
    ];
  const part2 = (title, value, complaints2) => [...when(value === "", "must be non-empty"), ...complaints2].map((each) => `${title} part ${each}`);
  return [
    ...prefix === void 0 ? [] : part2("prefix", prefix, prefix ? subdomainOf("253 bytes")(prefix) : []),
    ...part2("name", own, name(own))
  ];
};
var asPrefix = (check4) => (text3) => check4(text3.length > 1 && text3.endsWith("-") ? `${text3.slice(0, -2)}a` : text3);
var isDate = (text3) => /^\d{4}-\d\d-\d\d$/.test(text3) && new Date(text3).toJSON()?.startsWith(text3) === true;
var isUri = succeeds((text3) => new Url(string(text3)));
var CHECKS2 = {
  dns1123Label: label,
  dns1123Subdomain: subdomain,
  dns1035Label: dns1035,
  qualifiedName,
  dns1123LabelPrefix: asPrefix(label),
  dns1123SubdomainPrefix: asPrefix(subdomain),
  dns1035LabelPrefix: asPrefix(dns1035),
  labelValue: matching(
    `(${NAME})?`,
    "63 bytes",
    `a valid label must be an empty string or consist of alphanumeric characters, '-', '_' or '.', ${ENDS2}`,
    "MyValue",
    "my_value",
    "12345"
  ),
  uri: (text3) => when(!isUri(text3), `parse ${JSON.stringify(text3)}: ${text3 ? "invalid URI for request" : "empty url"}`),
  uuid: (text3) => when(!/^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(text3), "does not match the UUID format"),
  byte: (text3) => when(text3.length % 4 > 0 || !/^[A-Za-z\d+/]+={0,2}$/.test(text3), "invalid base64"),
  date: (text3) => when(!isDate(text3), "invalid date"),
  datetime: (text3) => when(
    !isDate(text3.slice(0, 10)) || !/^t([01]\d|2[0-3])(:[0-5]\d){2}(.\d+)?(z|[-+]\d\d:\d\d)$/i.test(text3.slice(10)),
    "invalid datetime"
  )
};
var FORMATS2 = new Map(Object.entries(CHECKS2).map(([key, check4]) => [key, new Format(check4)]));
var NAMED_FORMATS = {
  ...Object.fromEntries([...FORMATS2].map(([key, format2]) => [`format.${key}`, () => format2])),
  "format.named": (key) => new Optional(FORMATS2.get(string(key))),
  ".validate": (format2, text3) => {
    const complaints2 = instance(Format, format2).check(string(text3));
    return new Optional(complaints2.length > 0 ? complaints2 : void 0);
  }
};

// src/engines/cel/libraries/strings.ts
init_problem();

// src/engines/cel/libraries/format.ts
var ESCAPES = {
  "\x07": "a",
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "	": "t",
  "\v": "v",
  "\\": "\\",
  '"': '"'
};
var quote = (text3) => `"${[...text3].map((character) => ESCAPES[character] ? `\\${ESCAPES[character]}` : character).join("")}"`;
function show(value, nested) {
  if (typeof value === "string") return nested ? quote(value) : value;
  if (typeof value === "number") return nested ? value.toFixed(6) : goFloat(value);
  if (Array.isArray(value)) return `[${value.map((item) => show(item, true)).join(", ")}]`;
  if (value instanceof Map)
    return `{${[...value.keys()].map((key) => `${show(key, true)}:${show(value.get(key), true)}`).sort().join(", ")}}`;
  if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
  if (value === null || typeof value === "bigint" || typeof value === "boolean") return String(value);
  return fail("error during formatting: string clause cannot be used on this type");
}
function scientific(value) {
  const [digits, exponent = ""] = value.toExponential(6).split("e");
  const raised = exponent.slice(1).padStart(2, "0").replace(/\d/g, (digit) => "\u2070\xB9\xB2\xB3\u2074\u2075\u2076\u2077\u2078\u2079".charAt(Number(digit)));
  return `${digits}\xD710${exponent.startsWith("-") ? "\u207B" : ""}${raised}`;
}
function clause(verb, precision, value) {
  if (verb === "s") return show(value, false);
  if (verb === "b" && typeof value === "boolean") return value ? "1" : "0";
  if (/[dbxo]/i.test(verb) && typeof value === "bigint") return value.toString({ d: 10, b: 2, o: 8 }[verb] ?? 16);
  if (/x/i.test(verb) && typeof value === "string") return Buffer.from(value).toString("hex");
  if (verb === "e" && typeof value === "number") return scientific(value).padStart(precision);
  if (verb === "f" && typeof value === "number") {
    const digits = {
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      roundingMode: "halfEven"
    };
    return new Intl.NumberFormat("en-US", digits).format(value.toFixed(100));
  }
  return fail(`error during formatting: %${verb} cannot be used on this type`);
}
function format(template, args) {
  let used = 0;
  return template.replace(/%(?:\.(\d+))?(.?)/gs, (_whole, precision, verb) => {
    if (verb === "%") return "%";
    if (used >= args.length) fail(`index ${used} out of range`);
    const text3 = clause(verb, Number(precision ?? 6), args[used++]);
    return verb === "X" ? text3.toUpperCase() : text3;
  });
}

// src/engines/cel/libraries/strings.ts
var runes = (text3) => [...string(text3)];
function position(text3, index) {
  return int(index) >= 0 && int(index) <= text3.length ? int(index) : fail(`index out of range: ${int(index)}`);
}
var searcher = (method) => (receiver, sought, from) => {
  if (Array.isArray(receiver)) return BigInt(receiver.map((item) => equal(item, sought))[method](true));
  const text3 = runes(receiver);
  const offset = from === void 0 ? void 0 : text3.slice(0, int(from) > text3.length ? void 0 : position(text3, from)).join("").length;
  const found = string(receiver)[method](string(sought), offset);
  return BigInt(found < 0 ? found : runes(string(receiver).slice(0, found)).length);
};
function split(text3, separator, limit = -1n) {
  const parts = separator === "" ? runes(text3) : string(text3).split(string(separator));
  const count = int(limit);
  if (count === 0) return [];
  if (count < 0 || parts.length <= count) return parts;
  return [...parts.slice(0, count - 1), parts.slice(count - 1).join(string(separator))];
}
function replace(text3, old, replacement2, limit = -1n) {
  const parts = old === "" ? ["", ...runes(text3), ""] : string(text3).split(string(old));
  return parts.reduce(
    (result, part2, index) => result + (int(limit) < 0 || index <= int(limit) ? string(replacement2) : string(old)) + part2
  );
}
function pattern(source) {
  const text3 = string(source);
  try {
    return re2(text3);
  } catch (error) {
    return fail(messageOf(error));
  }
}
function findAll(text3, source, limit = -1n) {
  const matcher = pattern(source).matcher(string(text3));
  const found = [];
  for (let end = -1; found.length !== int(limit) && matcher.find(); end = matcher.end()) {
    if (matcher.end() > end) found.push(matcher.group() ?? "");
  }
  return found;
}
var matches = (text3, source) => pattern(source).test(string(text3));
var STRINGS = {
  ".startsWith": (text3, prefix) => string(text3).startsWith(string(prefix)),
  ".endsWith": (text3, suffix) => string(text3).endsWith(string(suffix)),
  ".contains": (text3, part2) => string(text3).includes(string(part2)),
  ".charAt": (text3, index) => runes(text3)[position(runes(text3), index)] ?? "",
  ".indexOf": searcher("indexOf"),
  ".lastIndexOf": searcher("lastIndexOf"),
  ".lowerAscii": (text3) => string(text3).replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  ".upperAscii": (text3) => string(text3).replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
  ".replace": replace,
  ".split": split,
  ".substring": (receiver, start2, end) => {
    const text3 = runes(receiver);
    if (end !== void 0 && int(start2) > int(end))
      fail(`invalid substring range. start: ${int(start2)}, end: ${int(end)}`);
    return text3.slice(position(text3, start2), end === void 0 ? void 0 : position(text3, end)).join("");
  },
  ".join": (items, separator = "") => list(items).map(string).join(string(separator)),
  ".format": (template, args) => format(string(template), list(args)),
  "strings.quote": (text3) => quote(string(text3)),
  matches,
  ".matches": matches,
  ".find": (text3, source) => findAll(text3, source, 1n)[0] ?? "",
  ".findAll": findAll
};

// src/engines/cel/functions.ts
var FUNCTIONS = new Map(
  Object.entries({
    ...CORE,
    ...STRINGS,
    ...LISTS,
    ...QUANTITY,
    ...NETWORK,
    ...URLS,
    ...SEMVER,
    ...NAMED_FORMATS,
    ...AUTHORIZER
  })
);

// src/engines/cel/expression.ts
var BYTES_PER_STEP = 16;
var BUILDS_A_VALUE = /^(\+|\.(?!size|startsWith|endsWith|contains)|lists)/;
function expressionOf(term) {
  let step;
  return (activation) => (step ??= stepOf(term))(activation, []);
}
function stepOf(term) {
  switch (term.op) {
    case "constant":
    case "int": {
      const value = term.op === "int" ? BigInt(term.digits) : term.value;
      return () => value;
    }
    case "local": {
      const { slot } = term;
      return (_activation, locals) => locals[slot];
    }
    case "binding": {
      const { name: name2 } = term;
      return (activation) => activation.bindings[name2];
    }
    case "variable": {
      const { index } = term;
      return (activation) => activation.variable(index);
    }
    case "field": {
      const [operand2, name2] = [stepOf(term.operand), term.name];
      return (activation, locals) => fieldOf(operand2(activation, locals), name2);
    }
    case "has": {
      const [operand2, name2] = [stepOf(term.operand), term.name];
      return (activation, locals) => hasField(operand2(activation, locals), name2);
    }
    case "call": {
      const step = callStep(FUNCTIONS.get(term.name), term.args.map(stepOf));
      return BUILDS_A_VALUE.test(term.name) ? charging(step) : step;
    }
    case "standard":
      return callStep((...args) => evaluateStandard(term.source, ...args), term.args.map(stepOf));
    case "&&":
    case "||":
      return logicalStep(term.op === "||", stepOf(term.left), stepOf(term.right));
    case "?:": {
      const [condition, ifTrue, ifFalse] = [stepOf(term.condition), stepOf(term.ifTrue), stepOf(term.ifFalse)];
      return (activation, locals) => (bool(condition(activation, locals)) ? ifTrue : ifFalse)(activation, locals);
    }
    case "or":
    case "orValue": {
      const [left, right, unwraps] = [stepOf(term.left), stepOf(term.right), term.op === "orValue"];
      return (activation, locals) => {
        const optional = instance(Optional, left(activation, locals));
        if (!optional.hasValue) return right(activation, locals);
        return unwraps ? optional.value : optional;
      };
    }
    case "optFlatMap": {
      const [operand2, body, slot] = [stepOf(term.operand), stepOf(term.body), term.slot];
      return (activation, locals) => {
        const optional = instance(Optional, operand2(activation, locals));
        locals[slot] = optional.value;
        return optional.hasValue ? body(activation, locals) : optional;
      };
    }
    default:
      return loopStep(term);
  }
}
function callStep(call2, args) {
  const [first, second, third] = args;
  if (!first) return () => call2();
  if (!second) return (activation, locals) => call2(first(activation, locals));
  if (!third) return (activation, locals) => call2(first(activation, locals), second(activation, locals));
  return (activation, locals) => call2(...args.map((arg) => arg(activation, locals)));
}
var charging = (step) => (activation, locals) => {
  const built2 = step(activation, locals);
  if (typeof built2 === "string" || Array.isArray(built2)) activation.charge(built2.length * 8);
  return built2;
};
function attempt(test, activation, locals) {
  try {
    return bool(test(activation, locals));
  } catch (error) {
    return { error };
  }
}
var logicalStep = (decisive, left, right) => (activation, locals) => {
  const first = attempt(left, activation, locals);
  if (first === decisive) return decisive;
  if (typeof first === "boolean") return bool(right(activation, locals));
  if (attempt(right, activation, locals) === decisive) return decisive;
  throw first.error;
};
function loopStep({ op, slot, pairSlot, ...terms }) {
  const [range, body, filter] = [stepOf(terms.range), stepOf(terms.body), terms.filter && stepOf(terms.filter)];
  const decisive = op === "all" || op === "exists" ? op === "exists" : void 0;
  return (activation, locals) => {
    const collection = range(activation, locals);
    const map = collection instanceof Map ? collection : void 0;
    const items = map ? [...map.keys()] : list(collection);
    const results2 = [];
    let failure2;
    for (let index = 0; index < items.length; index++) {
      activation.charge(BYTES_PER_STEP);
      locals[slot] = pairSlot === void 0 || map ? items[index] : BigInt(index);
      if (pairSlot !== void 0) locals[pairSlot] = map ? map.get(items[index]) : items[index];
      if (decisive !== void 0) {
        const answer = attempt(body, activation, locals);
        if (answer === decisive) return decisive;
        if (typeof answer !== "boolean") failure2 ??= answer;
      } else if (!filter || bool(filter(activation, locals))) results2.push(body(activation, locals));
    }
    if (failure2) throw failure2.error;
    if (decisive !== void 0) return !decisive;
    return op === "collect" ? results2 : results2.filter(bool).length === 1;
  };
}

// src/engines/cel/translate.ts
var constant = (value) => ({ op: "constant", value });
var call = (name2, ...args) => ({ op: "call", name: name2, args });
var textOf2 = ({ input, start: start2, end }) => input.slice(start2, end);
var isOptional = (node) => node.op === ".?" || node.op === "[?]" || (node.op === "." || node.op === "[]") && isOptional(node.args[0]);
var translate = (source, variables) => new Translator(variables).term(parseCel(source));
var Translator = class _Translator {
  constructor(variables, locals = []) {
    this.variables = variables;
    this.locals = locals;
  }
  variables;
  locals;
  term = (node) => {
    switch (node.op) {
      case "value":
        if (typeof node.args === "bigint") return { op: "int", digits: String(node.args) };
        return typeof node.args === "object" && node.args ? this.standard(() => textOf2(node)) : constant(node.args);
      case "id":
        return this.name(node.args);
      case ".":
      case ".?":
        return this.field(node, ...node.args);
      case "[]":
      case "[?]":
        return call(isOptional(node) ? "@select" : "[]", ...node.args.map(this.term));
      case "list":
        return this.items(node.args.map((item) => [item]));
      case "map":
        return call("@map", this.items(node.args));
      case "call":
        return this.globalCall(...node.args);
      case "rcall":
        return this.macro(...node.args) ?? this.methodCall(...node.args);
      case "?:": {
        const [condition, ifTrue, ifFalse] = node.args;
        return { op: "?:", condition: this.term(condition), ifTrue: this.term(ifTrue), ifFalse: this.term(ifFalse) };
      }
      case "&&":
      case "||":
        return { op: node.op, left: this.term(node.args[0]), right: this.term(node.args[1]) };
      case "!_":
        return call("!", this.term(node.args));
      case "-_":
        return this.standard(([operand2]) => `-${operand2}`, node.args);
      default:
        return FUNCTIONS.has(node.op) ? call(node.op, ...node.args.map(this.term)) : this.standard((operands) => operands.join(` ${node.op} `), ...node.args);
    }
  };
  name(name2) {
    if (this.locals.includes(name2)) return { op: "local", slot: this.locals.lastIndexOf(name2) };
    if (name2 === "authorizer") return call("@authorizer");
    const binding2 = BINDINGS.find((each) => each === name2);
    if (/^a\d+$/.test(name2)) throw new Error(`Unknown variable: ${name2}`);
    return binding2 ? { op: "binding", name: binding2 } : this.standard(() => name2);
  }
  isVariables(node) {
    return node.op === "id" && node.args === "variables" && !this.locals.includes("variables");
  }
  field(node, operand2, name2) {
    if (this.isVariables(operand2)) {
      if (!this.variables.includes(name2)) throw new Error(`variables.${name2} is not defined above this expression`);
      const variable = { op: "variable", index: this.variables.indexOf(name2) };
      return node.op === ".?" ? call("optional.of", variable) : variable;
    }
    if (isOptional(node)) return call("@select", this.term(operand2), constant(name2));
    return { op: "field", operand: this.term(operand2), name: name2 };
  }
  /** The items of a list, or the entries of a map as pairs. */
  items(entries) {
    const required = ([key, value]) => value ? call("@list", this.term(key), this.term(value)) : this.term(key);
    if (!entries.some(([first]) => optionalOperand(first))) return call("@list", ...entries.map(required));
    const optionals = entries.map(([first, value]) => {
      const bare2 = optionalOperand(first);
      if (!bare2) return call("optional.of", required([first, value]));
      return value ? call("@optionalEntry", this.term(bare2), this.term(value)) : this.term(bare2);
    });
    return call("@present", call("@list", ...optionals));
  }
  globalCall(name2, args) {
    const [first] = args;
    if (name2 !== "has") {
      if (FUNCTIONS.has(name2)) return call(name2, ...args.map(this.term));
      return this.standard((operands) => `${name2}(${operands.join(", ")})`, ...args);
    }
    if (args.length > 1 || first?.op !== "." && first?.op !== ".?") throw new Error("has() takes one field");
    const [operand2, field] = first.args;
    if (this.isVariables(operand2)) return constant(this.variables.includes(field));
    return { op: "has", operand: this.term(operand2), name: field };
  }
  methodCall(name2, receiver, args) {
    const [first, second] = args;
    if (receiver.op === "id" && FUNCTIONS.has(`${receiver.args}.${name2}`))
      return call(`${receiver.args}.${name2}`, ...args.map(this.term));
    if ((name2 === "or" || name2 === "orValue") && first && !second)
      return { op: name2, left: this.term(receiver), right: this.term(first) };
    if (FUNCTIONS.has(`.${name2}`)) return call(`.${name2}`, this.term(receiver), ...args.map(this.term));
    return this.standard(([own, ...rest]) => `${own}.${name2}(${rest.join(", ")})`, receiver, ...args);
  }
  macro(name2, receiver, args) {
    const slot = this.locals.length;
    const item = { op: "local", slot };
    const loop = (op, bound, wrap = (body) => body) => {
      const names = args.slice(0, bound).flatMap((each) => each.op === "id" ? each.args : []);
      const [body, filter] = args.slice(bound).map(new _Translator(this.variables, [...this.locals, ...names]).term).reverse();
      if (names.length < bound || !body) throw new Error(`${name2}() needs a simple name for its variable`);
      const pairSlot = bound > 1 ? slot + 1 : void 0;
      return { op, range: this.term(receiver), slot, pairSlot, filter, body: wrap(body) };
    };
    switch (`${name2.replace("_one", "One")}/${args.length}`) {
      case "all/2":
      case "all/3":
        return loop("all", args.length - 1);
      case "exists/2":
      case "exists/3":
        return loop("exists", args.length - 1);
      case "existsOne/2":
      case "existsOne/3":
        return loop("existsOne", args.length - 1);
      case "map/2":
      case "map/3":
        return loop("collect", 1);
      case "filter/2": {
        const { body: filter, ...rest } = loop("collect", 1);
        return { ...rest, filter, body: item };
      }
      case "transformList/3":
      case "transformList/4":
        return loop("collect", 2);
      case "transformMap/3":
      case "transformMap/4":
        return call(
          "@map",
          loop("collect", 2, (body) => call("@list", item, body))
        );
      case "transformMapEntry/3":
      case "transformMapEntry/4":
        return call("@merge", loop("collect", 2));
      case "sortBy/2":
        return call(
          "@sortPairs",
          loop("collect", 1, (body) => call("@list", body, item))
        );
      case "optMap/2":
      case "optFlatMap/2": {
        const { range, body } = loop("collect", 1);
        return { op: "optFlatMap", operand: range, slot, body: name2 === "optMap" ? call("optional.of", body) : body };
      }
      default:
        return void 0;
    }
  }
  /** Literals are written into the source, so that cel-js checks their types. */
  standard(write, ...operands) {
    const args = [];
    const source = write(
      operands.map((node) => node.op === "value" ? textOf2(node) : `a${args.push(this.term(node)) - 1}`)
    );
    checkStandard(source);
    return { op: "standard", source, args };
  }
};

// src/engines/cel/validations.ts
var LONGEST_MESSAGE = 5 * 1024;
function resultsOf({ conditions, validations }, activation, error) {
  const attempt2 = ({ source, run: run3 }) => {
    try {
      return run3(activation) === true;
    } catch (thrown) {
      return thrown instanceof Undecided ? { message: thrown.message, details: {}, error: "undecided" } : { message: `expression '${source}' resulted in error: ${celMessage(thrown)}`, details: {}, error };
    }
  };
  const answers4 = conditions.map(attempt2);
  if (answers4.includes(false)) return [];
  const failures = answers4.filter((answer) => typeof answer === "object");
  const undecided = failures.find((each) => each.error === "undecided");
  if (undecided) return [undecided];
  if (failures.length > 1)
    return [{ message: `[${failures.map(({ message }) => message).join(", ")}]`, details: {}, error }];
  if (failures.length > 0) return failures;
  const results2 = [];
  for (const validation of validations) {
    const answer = attempt2(validation);
    if (typeof answer === "object") results2.push(answer);
    else if (!answer)
      results2.push({ message: explanationOf(validation.explain, activation) || validation.message, details: {} });
  }
  return results2;
}
function explanationOf(explain2, activation) {
  try {
    const result = explain2?.(activation);
    const text3 = typeof result === "string" ? result.trim() : "";
    return text3.includes("\n") || Buffer.byteLength(text3) > LONGEST_MESSAGE ? void 0 : text3;
  } catch {
    return void 0;
  }
}

// src/engines/cel/program.ts
function checkNative(term, [list2, , field], hasParameters2) {
  if (!hasParameters2 && JSON.stringify(term).includes('{"op":"binding","name":"params"}'))
    throw new Error("params is not defined without a paramKind");
  const wanted = field === "messageExpression" ? "string" : "boolean";
  const isMistyped = term.op === "int" || term.op === "constant" && typeof term.value !== wanted;
  if (list2 !== "variables" && isMistyped) throw new Error(`it must give a ${wanted}`);
}
function loadCel(code, origin, limits, cache) {
  const { variables = [], matchCondition = [], validations = [], failurePolicy = "Fail" } = code.source;
  const faults = [];
  const known3 = code.native ? [] : [...GATEKEEPERS_VARIABLES];
  const texts3 = [];
  const key = `cel-${digestOf(code.source, code.native)}`;
  const cached = cache.getJson(key);
  const translations = cached ?? [];
  const refuse = (path41, message) => faults.push({ problem: problemAt(origin, [...code.path, ...path41], message) });
  const compile = (source, ...path41) => {
    texts3.push(source);
    try {
      const names = known3.map(({ name: name2 }) => name2);
      const term = translations[texts3.length - 1] ??= translate(source, names);
      if (code.native && !cached) checkNative(term, path41, code.native.hasParameters);
      return expressionOf(term);
    } catch (error) {
      const cause = messageOf(error).split("\n")[0];
      refuse(
        path41,
        `its CEL does not compile: ${cause}. Correct it; if the cluster takes it, gatelint lacks the feature, so ${code.native ? "name it under skip" : "use Rego or skip its constraints"}.`
      );
      return () => null;
    }
  };
  for (const [index, { name: name2, expression }] of variables.entries()) {
    if (name2.startsWith("gatekeeper_internal_") || known3.some((each) => each.name === name2))
      refuse(["variables", index], `the variable name ${name2} is reserved or taken. Choose another.`);
    known3.push({ name: name2, run: compile(expression, "variables", index, "expression") });
  }
  const checks = {
    conditions: matchCondition.map(({ expression }, index) => ({
      source: expression,
      run: compile(expression, code.native ? "matchConditions" : "matchCondition", index, "expression")
    })),
    validations: validations.map(({ expression, message, messageExpression }, index) => ({
      source: expression,
      run: compile(expression, "validations", index, "expression"),
      message: message?.trim() || `failed expression: ${expression.trim()}`,
      explain: messageExpression ? compile(messageExpression, "validations", index, "messageExpression") : void 0
    }))
  };
  if (faults.length > 0) return faults;
  if (!cached) cache.putJson(key, translations);
  return {
    usesNamespace: texts3.some((text3) => text3.includes("namespaceObject")),
    texts: texts3,
    evaluate(review, constraint, probe) {
      if (review.misconfiguration)
        return [{ message: review.misconfiguration, details: {}, known: { path: ["metadata"] } }];
      const activation = new TemplateActivation(known3, bindingsOf(review, constraint, probe), limits);
      const results2 = resultsOf(checks, activation, failurePolicy === "Fail" ? "reported" : "ignored");
      activation.charge(0);
      return results2;
    }
  };
}

// src/engines/pod-security/program.ts
init_json();

// src/engines/pod-security/baseline.ts
init_field_path();

// src/engines/pod-security/pod.ts
init_field_path();
init_json();
var Pod = class {
  constructor(object) {
    this.object = object;
  }
  object;
  at(path41, container3) {
    return { path: path41, value: valueAt(this.object, path41), container: container3 };
  }
  below({ path: path41, container: container3 }, ...steps) {
    return this.at([...path41, ...steps], container3);
  }
  itemsOf(spots) {
    return spots.flatMap((spot) => asList(spot.value).map((_item, index) => this.below(spot, index)));
  }
  inContainers(...steps) {
    return this.itemsOf(
      ["initContainers", "containers", "ephemeralContainers"].map((list2) => this.at(["spec", list2]))
    ).map(({ path: path41, value }) => this.at([...path41, ...steps], asText(childOf(value, "name")) ?? ""));
  }
  /** In the Pod's security context, and then in each container's. */
  inContexts(...steps) {
    return [this.at(["spec", "securityContext", ...steps]), ...this.inContainers("securityContext", ...steps)];
  }
  get isWindows() {
    return valueAt(this.object, ["spec", "os", "name"]) === "windows";
  }
  get hasOwnUsers() {
    return valueAt(this.object, ["spec", "hostUsers"]) === false;
  }
};
var textOf3 = ({ value }) => typeof value === "number" ? String(value) : asText(value) ?? "";

// src/engines/pod-security/wording.ts
init_collections();
var quoted = (items) => items.map((item) => `"${item}"`).join(", ");
var counted = (noun, { length }) => length === 1 ? noun : `${noun}s`;
var uses = ({ length }) => length === 1 ? "uses" : "use";
var valuesOf = (spots) => unique(spots.map(textOf3)).sort();
var containersOf2 = (spots) => unique(spots.flatMap(({ container: container3 }) => container3 ?? []));
var named3 = (noun, names) => `${counted(noun, names)} ${quoted(names)}`;
var settersOf = (spots) => [
  ...spots.some(({ container: container3 }) => container3 === void 0) ? ["pod"] : [],
  ...containersOf2(spots).length > 0 ? [named3("container", containersOf2(spots))] : []
].join(" and ");

// src/engines/pod-security/baseline.ts
var setTo = (spots, value) => spots.map(({ path: path41 }) => ({ path: path41, value }));
var CAPABILITIES = "AUDIT_WRITE CHOWN DAC_OVERRIDE FOWNER FSETID KILL MKNOD NET_BIND_SERVICE SETFCAP SETGID SETPCAP SETUID SYS_CHROOT".split(
  " "
);
var ipv4 = (names) => names.split(" ").map((name2) => `net.ipv4.${name2}`);
var SYSCTLS = [
  [
    0,
    [
      "kernel.shm_rmid_forced",
      ...ipv4("ip_local_port_range tcp_syncookies ping_group_range ip_unprivileged_port_start")
    ]
  ],
  [27, ipv4("ip_local_reserved_ports")],
  [29, ipv4("tcp_keepalive_time tcp_fin_timeout tcp_keepalive_intvl tcp_keepalive_probes")],
  [32, ipv4("tcp_rmem tcp_wmem")]
];
var HANDLERS = [
  ["livenessProbe"],
  ["readinessProbe"],
  ["startupProbe"],
  ["lifecycle", "postStart"],
  ["lifecycle", "preStop"]
];
var annotationsOf = (pod3) => childrenOf(pod3.at(["metadata", "annotations"]).value).map(([key]) => pod3.at(["metadata", "annotations", key]));
var assignment = (spot) => `${String(spot.path.at(-1))}=${JSON.stringify(textOf3(spot))}`;
var unconfined = (pod3, profile) => pod3.inContexts(profile).flatMap((spot) => spot.value ? pod3.below(spot, "type") : []).filter(({ value }) => value !== "RuntimeDefault" && value !== "Localhost");
var addedBeyond = (pod3, allowed) => pod3.itemsOf(pod3.inContainers("securityContext", "capabilities", "add")).filter((spot) => !allowed.includes(textOf3(spot)));
var ofAdded = (spots) => `${settersOf(spots)} must not include ${quoted(valuesOf(spots))} in securityContext.capabilities.add`;
function procMount(pod3) {
  const spots = pod3.inContainers("securityContext", "procMount").filter(({ value }) => (value ?? "Default") !== "Default");
  const detail = `${settersOf(spots)} must not set securityContext.procMount to ${quoted(valuesOf(spots))}`;
  return { reason: "procMount", detail, spots, remedy: setTo(spots, "Default") };
}
function seccompType(pod3) {
  const spots = unconfined(pod3, "seccompProfile");
  const detail = `${settersOf(spots)} must not set securityContext.seccompProfile.type to ${quoted(valuesOf(spots))}`;
  return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "RuntimeDefault") };
}
var BASELINE = {
  appArmor(pod3) {
    const types = unconfined(pod3, "appArmorProfile");
    const annotations = annotationsOf(pod3).filter(
      (spot) => String(spot.path.at(-1)).startsWith("container.apparmor.security.beta.kubernetes.io/") && !/^$|^runtime\/default$|^localhost\//.test(textOf3(spot))
    );
    const values = [...valuesOf(types), ...annotations.map(assignment).sort()];
    const setters = [settersOf(types), annotations.length > 0 && counted("annotation", annotations)].filter(Boolean);
    return {
      reason: counted("forbidden AppArmor profile", values),
      detail: `${setters.join(" and ")} must not set AppArmor profile type to ${quoted(values)}`,
      spots: [...types, ...annotations],
      remedy: [...setTo(types, "RuntimeDefault"), ...setTo(annotations, "runtime/default")]
    };
  },
  capabilities(pod3) {
    const spots = addedBeyond(pod3, CAPABILITIES);
    return { reason: "non-default capabilities", detail: ofAdded(spots), spots, remedy: setTo(spots) };
  },
  hostNamespaces(pod3) {
    const spots = ["hostNetwork", "hostPID", "hostIPC"].map((key) => pod3.at(["spec", key])).filter(({ value }) => value);
    const detail = spots.map(({ path: path41 }) => `${String(path41.at(-1))}=true`).join(", ");
    return { reason: "host namespaces", detail, spots, remedy: setTo(spots, false) };
  },
  volumes(pod3) {
    const volumes = pod3.itemsOf([pod3.at(["spec", "volumes"])]).filter((each) => pod3.below(each, "hostPath").value);
    const detail = named3(
      "volume",
      volumes.map((each) => textOf3(pod3.below(each, "name")))
    );
    return { reason: "hostPath volumes", detail, spots: volumes.map((each) => pod3.below(each, "hostPath")) };
  },
  hostPorts(pod3) {
    const spots = pod3.itemsOf(pod3.inContainers("ports")).map((port2) => pod3.below(port2, "hostPort")).filter(({ value }) => value);
    const ports = valuesOf(spots);
    const detail = `${settersOf(spots)} ${uses(containersOf2(spots))} ${counted("hostPort", ports)} ${ports.join(", ")}`;
    return { reason: "hostPort", detail, spots, remedy: setTo(spots) };
  },
  hostProbes(pod3, minor) {
    const spots = HANDLERS.flatMap(
      (handler) => ["httpGet", "tcpSocket"].flatMap((way) => pod3.inContainers(...handler, way, "host"))
    ).filter(({ value }) => value && minor >= 34);
    const [reason, names] = ["probe or lifecycle host", containersOf2(spots).sort()];
    return { reason, detail: `${named3("container", names)} ${uses(names)} ${named3(reason, valuesOf(spots))}`, spots };
  },
  privileged(pod3) {
    const spots = pod3.inContainers("securityContext", "privileged").filter(({ value }) => value);
    const detail = `${settersOf(spots)} must not set securityContext.privileged=true`;
    return { reason: "privileged", detail, spots, remedy: setTo(spots, false) };
  },
  procMount: (pod3, minor) => minor >= 35 && pod3.hasOwnUsers ? void 0 : procMount(pod3),
  seLinux(pod3, minor) {
    const allowed = [
      "container_t",
      "container_init_t",
      "container_kvm_t",
      ...minor >= 31 ? ["container_engine_t"] : []
    ];
    const spots = pod3.inContexts("seLinuxOptions").flatMap((options) => ["type", "user", "role"].map((key) => pod3.below(options, key))).filter((spot) => spot.value && !(spot.path.at(-1) === "type" && allowed.includes(textOf3(spot))));
    const setting2 = (key) => spots.filter(({ path: path41 }) => path41.at(-1) === key);
    const faults = [
      ...setting2("type").length > 0 ? [named3("type", valuesOf(setting2("type")))] : [],
      ...["user", "role"].filter((key) => setting2(key).length > 0).map((key) => `${key} may not be set`)
    ];
    const detail = `${settersOf(spots)} set forbidden securityContext.seLinuxOptions: ${faults.join("; ")}`;
    return { reason: "seLinuxOptions", detail, spots };
  },
  seccomp(pod3, minor) {
    if (minor >= 19) return seccompType(pod3);
    const keys = [
      "seccomp.security.alpha.kubernetes.io/pod",
      ...containersOf2(pod3.inContainers()).map((name2) => `container.seccomp.security.alpha.kubernetes.io/${name2}`)
    ];
    const spots = annotationsOf(pod3).filter(
      (spot) => keys.includes(String(spot.path.at(-1))) && !/^(runtime|docker)\/default$|^localhost\//.test(textOf3(spot))
    );
    const detail = `forbidden ${counted("annotation", spots)} ${spots.map(assignment).sort().join(", ")}`;
    return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "runtime/default") };
  },
  sysctls(pod3, minor) {
    const allowed = SYSCTLS.flatMap(([since, names]) => minor >= since ? names : []);
    const spots = pod3.itemsOf([pod3.at(["spec", "securityContext", "sysctls"])]).map((each) => pod3.below(each, "name")).filter((spot) => !allowed.includes(textOf3(spot)));
    const remedy = spots.map(({ path: path41 }) => ({ path: path41.slice(0, -1) }));
    return { reason: "forbidden sysctls", detail: spots.map(textOf3).join(", "), spots, remedy };
  },
  hostProcess(pod3) {
    const spots = pod3.inContexts("windowsOptions", "hostProcess").filter(({ value }) => value);
    const detail = `${settersOf(spots)} must not set securityContext.windowsOptions.hostProcess=true`;
    return { reason: "hostProcess", detail, spots, remedy: setTo(spots, false) };
  }
};

// src/engines/pod-security/restricted.ts
init_collections();
init_field_path();
init_json();
var VOLUMES = "configMap csi downwardAPI emptyDir ephemeral image persistentVolumeClaim projected secret".split(" ");
var isLinux = (pod3, minor) => minor < 25 || !pod3.isWindows;
var usesHostsUsers = (pod3, minor) => minor < 35 || !pod3.hasOwnUsers;
function unset(pod3, key) {
  const [own, ...containers] = pod3.inContexts(key);
  return own?.value === void 0 ? containers.filter(({ value }) => value === void 0) : [];
}
var RESTRICTED = {
  escalation: [
    8,
    (pod3, minor) => {
      const spots = pod3.inContainers("securityContext", "allowPrivilegeEscalation").filter(({ value }) => value !== false && isLinux(pod3, minor));
      const detail = `${settersOf(spots)} must set securityContext.allowPrivilegeEscalation=false`;
      return { reason: "allowPrivilegeEscalation != false", detail, spots, remedy: setTo(spots, false) };
    }
  ],
  capabilities: [
    22,
    (pod3, minor) => {
      if (!isLinux(pod3, minor)) return void 0;
      const kept = pod3.inContainers("securityContext", "capabilities", "drop").filter(({ value }) => !asList(value).includes("ALL"));
      const added = addedBeyond(pod3, ["NET_BIND_SERVICE"]);
      const details = [
        kept.length > 0 && `${settersOf(kept)} must set securityContext.capabilities.drop=["ALL"]`,
        added.length > 0 && ofAdded(added)
      ];
      const dropAll = setTo(
        kept.map((drop) => pod3.below(drop, asList(drop.value).length)),
        "ALL"
      );
      return {
        reason: "unrestricted capabilities",
        detail: details.filter(Boolean).join("; "),
        spots: [...added, ...kept],
        remedy: [...dropAll, ...setTo(added)]
      };
    }
  ],
  procMount: [35, procMount],
  volumes: [
    0,
    (pod3) => {
      const volumes = pod3.itemsOf([pod3.at(["spec", "volumes"])]).filter((volume2) => !VOLUMES.some((type) => pod3.below(volume2, type).value));
      const spots = volumes.map(
        (volume2) => pod3.below(volume2, childrenOf(volume2.value).find(([key]) => key !== "name")?.[0] ?? "unknown")
      );
      const types = unique(spots.map(({ path: path41 }) => String(path41.at(-1)))).sort();
      const names = volumes.map((volume2) => textOf3(pod3.below(volume2, "name")));
      const detail = `${named3("volume", names)} ${uses(names)} ${named3("restricted volume type", types)}`;
      return { reason: "restricted volume types", detail, spots };
    }
  ],
  runAsNonRoot: [
    0,
    (pod3, minor) => {
      if (!usesHostsUsers(pod3, minor)) return void 0;
      const denied = pod3.inContexts("runAsNonRoot").filter(({ value }) => value === false);
      const spots = denied.length > 0 ? denied : unset(pod3, "runAsNonRoot");
      const detail = denied.length > 0 ? `${settersOf(spots)} must not set securityContext.runAsNonRoot=false` : `pod or ${settersOf(spots)} must set securityContext.runAsNonRoot=true`;
      const isRoot = pod3.inContexts("runAsUser").some(({ value }) => value === 0);
      return { reason: "runAsNonRoot != true", detail, spots, remedy: isRoot ? void 0 : setTo(spots, true) };
    }
  ],
  runAsUser: [
    23,
    (pod3, minor) => {
      const spots = pod3.inContexts("runAsUser").filter(({ value }) => value === 0 && usesHostsUsers(pod3, minor));
      return { reason: "runAsUser=0", detail: `${settersOf(spots)} must not set runAsUser=0`, spots };
    }
  ],
  seccomp: [
    19,
    (pod3, minor) => {
      if (!isLinux(pod3, minor)) return void 0;
      const wrong = seccompType(pod3);
      if (wrong.spots.length > 0) return wrong;
      const spots = unset(pod3, "seccompProfile").map((profile) => pod3.below(profile, "type"));
      const detail = `pod or ${settersOf(spots)} must set securityContext.seccompProfile.type to "RuntimeDefault" or "Localhost"`;
      return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "RuntimeDefault") };
    }
  ]
};

// src/engines/pod-security/program.ts
function unmetControls(object, { level, minor }) {
  const stricter = Object.entries(RESTRICTED).filter(([, [since]]) => level === "restricted" && minor >= since);
  const controls = [
    ...Object.entries(BASELINE).flatMap(
      ([name2, control]) => stricter.some(([other]) => other === name2) ? [] : control
    ),
    ...stricter.map(([, [, control]]) => control)
  ];
  return controls.flatMap((control) => {
    const { reason, detail, spots: [first] = [], remedy } = control(new Pod(object), minor) ?? {};
    return first ? { message: `${reason} (${detail})`, details: {}, known: { path: first.path, remedy } } : [];
  });
}
var POD_SECURITY = {
  usesNamespace: false,
  texts: [],
  evaluate({ object, params }) {
    const resultsBy = (standard) => unmetControls(object ?? {}, standard);
    const told = asObjects(params?.stricter).flatMap(resultsBy);
    return resultsBy(params).filter(({ message }) => !told.some((each) => each.message === message));
  }
};

// src/engines/rego/program.ts
init_collections();
init_field_path();
init_json();
init_problem();

// src/engines/rego/compiler.ts
init_collections();
import fs6 from "node:fs";
init_problem();
init_package_files();

// src/engines/watchdog.ts
init_collections();
import vm from "node:vm";
var runner = once(() => ({ script: new vm.Script("work()"), context: vm.createContext({}) }));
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
var SHARED_SECONDS = 0.05;
function eachWithin(seconds, items, work, overran) {
  let next = 0;
  while (next < items.length) {
    const lastStart = performance.now() + SHARED_SECONDS * 1e3;
    const finished = finishesWithin(seconds + SHARED_SECONDS, () => {
      do
        work(items[next]);
      while (++next < items.length && performance.now() < lastStart);
    });
    if (!finished && next < items.length) overran(items[next++]);
  }
}

// src/engines/rego/builtins.ts
init_collections();

// src/engines/rego/go-module.ts
init_package_files();
import { randomFillSync } from "node:crypto";
import fs5 from "node:fs";
var GoMemoryExceeded = class extends Error {
};
var manifest2 = JSON.parse(fs5.readFileSync(packageFile("dist/opa/manifest.json"), "utf8"));
var COMPILER_DIGEST = manifest2.compiler.sha256;
var BAD_DESCRIPTOR = 8;
var GoModule = class {
  constructor(name2) {
    this.name = name2;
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
    const exports = this.exports ?? this.start();
    this.exports = void 0;
    const bytes2 = Buffer.from(JSON.stringify(request));
    const address = exports.reserve(bytes2.length) >>> 0;
    new Uint8Array(exports.memory.buffer).set(bytes2, address);
    const reply = shared(exports, exports.serve()).toString();
    this.exports = exports;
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
      const packed = fs5.readFileSync(packageFile(`dist/opa/${this.name}.wasm.br`));
      const wasm = process.getBuiltinModule("node:zlib").brotliDecompressSync(packed, { chunkSize: manifest2[this.name].bytes + 1 });
      this.module = new WebAssembly.Module(wasm);
    }
    const unavailable = WebAssembly.Module.imports(this.module).map(
      ({ name: name2 }) => [name2, () => BAD_DESCRIPTOR]
    );
    const wasi = { ...Object.fromEntries(unavailable), ...this.systemCalls(() => new DataView(exports.memory.buffer)) };
    const exports = new WebAssembly.Instance(this.module, { wasi_snapshot_preview1: wasi }).exports;
    return exports;
  }
  systemCalls(memory) {
    return {
      random_get: (address, size2) => {
        randomFillSync(new Uint8Array(memory().buffer, address >>> 0, size2));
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
        throw new Error(`OPA's ${this.name} crashed`);
      }
    };
  }
};
var shared = ({ memory }, word) => Buffer.from(memory.buffer, Number(BigInt.asUintN(32, word >> 32n)), Number(word & 0xffffffffn));
function onBaselineTier(work) {
  const v8 = process.getBuiltinModule("node:v8");
  const set = (flags) => flags.split(" ").forEach((flag2) => v8.setFlagsFromString(`--${flag2}`));
  set("no-wasm-dynamic-tiering no-wasm-tier-up wasm-lazy-validation");
  try {
    return work();
  } finally {
    set("wasm-tier-up wasm-dynamic-tiering");
  }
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
var MAY_BE_RESPELLED = /(?:":|[,[])-?(?:\d{7}|0\.0000|[\d.]+e)/;
function serialiseReview(review) {
  const json = JSON.stringify(review);
  if (!MAY_BE_RESPELLED.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\de]*/g, (token) => {
    if (token.startsWith('"')) return token;
    return /^-?\d{7,}$/.test(token) ? `${asDouble(Number(token))}e0` : goFloat(Number(token));
  });
}
var TOKEN2 = /"[^"\\]*(?:\\.[^"\\]*)*"|set\(\)|[[\]{}:,]|[^\s[\]{}:,]+/g;
var parseNumber = (token) => new RegoNumber(token.length > 8 && /\d{7}e0$/.test(token) ? goFloat(Number(token)) : token);
function parseValue(literal) {
  if (literal.startsWith('"')) return JSON.parse(literal);
  const tokens = literal.match(TOKEN2) ?? [];
  let position2 = 0;
  const skip = (token) => tokens[position2] === token && ++position2 > 0;
  const next = () => {
    const token = tokens[position2++] ?? "null";
    if (token === "set()") return new RegoSet([]);
    if (/^["tfn]/.test(token)) return JSON.parse(token);
    if (token !== "[" && token !== "{") return parseNumber(token);
    const items = [];
    const entries = [];
    while (position2 < tokens.length && !skip(token === "[" ? "]" : "}")) {
      const item = next();
      if (skip(":")) entries.push([item, next()]);
      else items.push(item);
      skip(",");
    }
    if (token === "[") return items;
    return items.length > 0 ? new RegoSet(items.sort(compare2)) : new RegoObject(entries.sort(compare2));
  };
  return next();
}
function printValue(value, quote2 = JSON.stringify) {
  const print = (item) => printValue(item, quote2);
  if (typeof value === "string") return quote2(value);
  if (value instanceof RegoNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (value instanceof RegoSet) return value.items.length > 0 ? `{${value.items.map(print).join(", ")}}` : "set()";
  if (value instanceof RegoObject) return `{${value.entries.map((entry) => entry.map(print).join(": ")).join(", ")}}`;
  return String(value);
}
function rankOf(value) {
  if (value === null) return 0;
  if (typeof value !== "object") return typeof value === "boolean" ? 1 : 3;
  if (value instanceof RegoNumber) return 2;
  if (Array.isArray(value)) return 4;
  return value instanceof RegoObject ? 5 : 6;
}
function membersOf(value) {
  if (value instanceof RegoSet) return value.items;
  if (value instanceof RegoObject) return value.entries;
  return Array.isArray(value) ? value : [];
}
function compare2(a, b) {
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (a instanceof RegoNumber) return Number(a.text) - Number(b.text);
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  for (let index = 0; index < Math.min(ours.length, theirs.length); index++) {
    const order2 = compare2(ours[index] ?? null, theirs[index] ?? null);
    if (order2 !== 0) return order2;
  }
  return ours.length - theirs.length;
}

// src/engines/rego/sprintf.ts
var PLAIN2 = /^[ -~\n\t\r]*$/;
var VERBS2 = new Set("vsdq%");
function sprintf(format2, args) {
  let used = 0;
  let understood = true;
  const quote2 = (text3) => {
    understood &&= PLAIN2.test(text3);
    return JSON.stringify(text3);
  };
  const formatOne = (verb, value) => {
    if (value instanceof RegoNumber) {
      const whole = /^(0|-?[1-9]\d{0,17})$/.test(value.text);
      understood &&= verb !== "q" && (whole || /[.e]/i.test(value.text) && Math.abs(Number(value.text)) % Infinity > 0);
      const text4 = whole ? value.text : goFloat(Number(value.text));
      return verb === "v" || verb === "d" && whole ? text4 : `%!${verb}(${whole ? "int" : "float64"}=${text4})`;
    }
    const text3 = typeof value === "string" ? value : printValue(value, quote2);
    if (verb === "d") return `%!d(string=${text3})`;
    return verb === "q" ? quote2(text3) : text3;
  };
  let result = "";
  let start2 = 0;
  for (let at; (at = format2.indexOf("%", start2)) >= 0; start2 = at + 2) {
    const verb = format2.charAt(at + 1);
    const value = verb === "%" ? "%" : args[used++];
    if (!VERBS2.has(verb) || value === void 0) return void 0;
    result += format2.slice(start2, at) + formatOne(verb, value);
  }
  return understood && used === args.length ? result + format2.slice(start2) : void 0;
}

// src/engines/rego/quick-builtins.ts
var FAILS = /* @__PURE__ */ Symbol("fails");
var isAscii = (value) => typeof value === "string" && new RegExp("^\\p{ASCII}*$", "u").test(value);
var onAscii = (convert) => (text3) => {
  if (typeof text3 !== "string") return FAILS;
  return isAscii(text3) ? convert(text3) : void 0;
};
function stringsOf(value) {
  const items = value instanceof RegoSet ? value.items : value;
  return Array.isArray(items) && items.every((item) => typeof item === "string") ? items : void 0;
}
var anyMatch = (matches3) => (...args) => {
  const [texts3, affixes] = args.map((arg) => stringsOf(typeof arg === "string" ? [arg] : arg));
  return texts3 && affixes ? texts3.some((text3) => affixes.some((affix) => matches3(text3, affix))) : FAILS;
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
var regexMatch = (pattern2, text3) => {
  if (typeof pattern2 !== "string" || typeof text3 !== "string") return FAILS;
  try {
    return matchesRe2(pattern2, text3);
  } catch {
    return void 0;
  }
};
var toNumber = (value) => {
  if (value instanceof RegoNumber) return value;
  if (value === null || typeof value === "boolean") return new RegoNumber(value ? "1" : "0");
  if (typeof value !== "string") return FAILS;
  const plain3 = new RegoNumber(value);
  if (plain3.whole !== void 0) return plain3;
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)) return /^[-+]?0x/i.test(value) ? void 0 : FAILS;
  if (!Number.isFinite(Number(value))) return FAILS;
  return new RegoNumber(/^-?(0|[1-9]\d*)(\.\d+)?(e|$)/i.test(value) ? value : String(Number(value)));
};
var wholeNumber = (value) => value instanceof RegoNumber ? value.whole : void 0;
var QUICK_BUILTINS = new Map(
  Object.entries({
    sprintf: (format2, args) => typeof format2 === "string" && Array.isArray(args) ? sprintf(format2, args) : FAILS,
    "strings.any_prefix_match": anyMatch((text3, prefix) => text3.startsWith(prefix)),
    "strings.any_suffix_match": anyMatch((text3, suffix) => text3.endsWith(suffix)),
    concat: (separator, items) => typeof separator === "string" ? stringsOf(items)?.join(separator) : FAILS,
    lower: onAscii((text3) => text3.toLowerCase()),
    upper: onAscii((text3) => text3.toUpperCase()),
    replace: (text3, old, replacement2) => {
      if (typeof text3 !== "string" || typeof old !== "string" || typeof replacement2 !== "string") return FAILS;
      if (old) return text3.split(old).join(replacement2);
      return Buffer.byteLength(text3) === text3.length ? ["", ...text3, ""].join(replacement2) : void 0;
    },
    indexof: (text3, part2) => isAscii(text3) && isAscii(part2) && part2 ? new RegoNumber(text3.indexOf(part2)) : void 0,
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
var REVIEW_BUILTIN = "external_data";
var opa = new GoModule("builtins");
var startedAt = `${Date.now()}000000`;
var BASELINE_MEGABYTES = 64;
function callOpaBuiltin(name2, args, limits) {
  const request = { name: name2, args: args.map((arg) => printValue(arg)), now: startedAt };
  try {
    const call2 = () => opa.call(request, limits.memoryLimit + BASELINE_MEGABYTES);
    const { value, fault: fault2 } = onBaselineTier(call2);
    if (fault2) throw new EvaluationStopped(`${name2} could not be called (${fault2}). Rewrite the policy without it.`);
    return value;
  } catch (error) {
    throw error instanceof GoMemoryExceeded ? outOfMemory(limits) : error;
  }
}
var results = new BoundedMap(5e4);
function callBuiltin(name2, args, limits) {
  const quick = QUICK_BUILTINS.get(name2)?.(...args);
  if (quick !== void 0) return quick === FAILS ? void 0 : quick;
  const [key, call2] = [`${name2} ${printValue(args)}`, () => callOpaBuiltin(name2, args, limits)];
  const literal = key.length < 2e3 ? remember(results, key, call2) : call2();
  return literal === void 0 ? void 0 : parseValue(literal);
}

// src/engines/rego/compiler.ts
var ENTRY_PACKAGE = "gatelint_entry";
var COMPILE_SECONDS = 60;
var COMPILE_MEGABYTES = 2048;
var opa2 = new GoModule("compiler");
var prefixOf = (unit) => `u${digestOf(COMPILER_DIGEST, NATIVE_BUILTINS, FORBIDDEN_BUILTINS, unit)}`;
var shipped = once(() => JSON.parse(fs6.readFileSync(packageFile("dist/rules.json"), "utf8")));
var isShipped = (unit) => shipped().map(({ prefix }) => prefix).includes(prefixOf(unit));
var wasmOf = (key, cache) => cache.get(key) ?? fs6.readFileSync(packageFile("dist/rules.wasm"));
function compileUnits(units, cache) {
  const pending = units.map((unit) => ({
    ...unit,
    prefix: prefixOf(unit)
  }));
  const compiled2 = /* @__PURE__ */ new Map();
  for (const { prefix } of pending) {
    const known3 = cache.getJson(prefix);
    const usable = known3 && (!known3.wasm || cache.get(known3.wasm)) ? known3 : shipped().find((each) => each.prefix === prefix);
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
    const own = (list2) => (list2 ?? []).filter(
      ({ file, kind, text: text3 }) => file.startsWith(`${prefix}/`) && (kind !== "name" || FORBIDDEN_BUILTINS.includes(text3))
    ).map(({ file, ...fact }) => ({ ...fact, module: Number(file.slice(prefix.length + 1)) }));
    return { prefix, facts: own(reply.facts), errors: own(reply.errors) };
  });
  const store2 = (unit) => {
    cache.putJson(unit.prefix, unit);
    return unit;
  };
  if (!reply.errors) {
    const bytes2 = opa2.attachment();
    const wasm = `${sha256(bytes2)}.wasm`;
    cache.put(wasm, bytes2);
    return results2.map((unit) => store2({ ...unit, wasm }));
  }
  const broken = results2.filter(({ errors: errors2 }) => errors2.length > 0).map(store2);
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
      modules: unit.modules.map((module, index) => ({ ...module, file: `${unit.prefix}/${index}` }))
    })),
    native: NATIVE_BUILTINS,
    entryPackage: ENTRY_PACKAGE
  };
  const failed = (text3) => ({ facts: [], errors: [{ kind: "compiler", text: text3, file: "", row: 0 }] });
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

// src/engines/rego/dialects.ts
var VERSIONS = { v0: [0], v1: [1], "likely-v0": [0, 1, 0], "likely-v1": [1, 0, 1] };
var SHARED_DATA = { gatekeeper: ["inventory"], admission: ["kubernetes"], conftest: [] };
var REVIEW = `review := ${REVIEW_BUILTIN}("review")`;
var GATEKEEPER_ENTRY = `
result contains {"msg": found.msg, "details": object.get(found, "details", {})} if {
  ${REVIEW}
  data.template.violation[found] with input as {"review": review, "parameters": input}
}`;
var AS_VIOLATION = `
violation(found) := {"msg": found.msg, "details": object.remove(found, ["msg"])} if is_object(found)
violation(found) := {"msg": found} if not is_object(found)`;
function entryOf2(dialect, hasExceptions) {
  if (dialect.name === "gatekeeper") return GATEKEEPER_ENTRY;
  const given = dialect.name === "conftest" ? "review.object" : '{"apiVersion": "admission.k8s.io/v1", "kind": "AdmissionReview", "request": review}';
  const rules = dialect.rules.map(
    (rule) => `
result contains violation(found) if {
  ${REVIEW}
  given := ${given}
  data.${dialect.package}.${rule}[found] with input as given
  ${hasExceptions ? `not excepted("${rule.replace(/^[a-z]+_?/, "")}") with input as given` : ""}
}`
  );
  return [
    AS_VIOLATION,
    hasExceptions ? `excepted(rule) if data.${dialect.package}.exception[_][_] == rule` : "",
    ...rules
  ].join("\n");
}
function unitOf({ dialect, modules: modules2 }) {
  const own = modules2.map(({ text: text3, version }, index) => ({
    text: text3,
    versions: VERSIONS[version],
    package: index === 0 && dialect.name === "gatekeeper" ? "template" : void 0
  }));
  const hasExceptions = dialect.name === "conftest" && modules2.some(({ text: text3 }) => /^exception\b/m.test(text3));
  return {
    modules: [...own, { text: `package ${ENTRY_PACKAGE}
${entryOf2(dialect, hasExceptions)}`, versions: [1] }],
    shared: SHARED_DATA[dialect.name]
  };
}
var isUnderRef = (root, ref) => ref === root || ref.startsWith(`${root}.`) || ref.startsWith(`${root}[`);
function gatekeeperObjection({ kind, text: text3, module }, { modules: modules2 }) {
  if (kind === "package" && module > 0 && (text3 === "data.lib" || !isUnderRef("data.lib", text3))) {
    return `Gatekeeper wants a library's package under lib, not ${text3.slice("data.".length)}. Rename it to lib.NAME.`;
  }
  if (text3 === "rego.v1" && modules2[module]?.version === "likely-v1") return void 0;
  if (kind === "import" && !isUnderRef("data.lib", text3) && !isUnderRef("future", text3)) {
    const remedy = text3 === "rego.v1" ? "Use code with engine: Rego and version: v1 instead." : "Import only from data.lib or future.";
    return `Gatekeeper refuses the import of ${text3}. ${remedy}`;
  }
  if (kind === "data" && !isUnderRef("data.lib", text3) && !isUnderRef("data.inventory", text3)) {
    return `Gatekeeper refuses the reference ${text3}. Read only data.inventory and data.lib.`;
  }
  return void 0;
}
function objectionsTo(code, facts) {
  const isTemplate = code.dialect.name === "gatekeeper";
  const own = facts.filter(({ module }) => module < code.modules.length);
  const objections = own.flatMap((fact) => {
    const network = fact.kind === "name" && `it calls ${fact.text}, and policies get no network here. List its constraints under skip in .gatelint.yaml.`;
    const text3 = network || isTemplate && gatekeeperObjection(fact, code);
    return text3 ? [{ ...fact, text: text3 }] : [];
  });
  const policy = own.filter(({ module }) => module === 0);
  if (isTemplate && policy[0] && !policy.some(({ kind, text: text3 }) => kind === "rule" && text3 === "violation")) {
    objections.push({
      ...policy[0],
      text: "its Rego has no rule named violation, which Gatekeeper requires. Add one."
    });
  }
  return objections;
}

// node_modules/@open-policy-agent/opa-wasm/src/index.mjs
var import_opa = __toESM(require_opa(), 1);
var loadPolicy = import_opa.default.loadPolicy;
var src_default = import_opa.default;

// src/engines/rego/instance.ts
init_problem();

// src/engines/rego/heap.ts
var TYPE = { number: 3, string: 4, array: 5, object: 6, internedString: 8 };
var STRING = { length: 1, bytes: 2, size: 12 };
var NUMBER = { asInteger: 1, content: 2, size: 24 };
var COLLECTION = { members: 1, count: 2 };
var MEMBER = { key: 0, value: 1, next: 2, sizeInArray: 8 };
var SHORT = 24;
var Heap = class {
  constructor(memory, exports) {
    this.memory = memory;
    this.exports = exports;
    [this.bytes, this.view] = [Buffer.from(memory.buffer), new DataView(memory.buffer)];
  }
  memory;
  exports;
  bytes;
  view;
  read(address) {
    const scalar = this.scalarAt(address);
    if (scalar !== void 0) return scalar;
    if (this.typeAt(address) !== TYPE.array) return parseValue(this.textAt(this.exports.opa_value_dump(address)));
    return this.membersOf(address).map((member) => this.read(this.word(member, MEMBER.value)));
  }
  /** A string, or a number unless it is a huge integer. */
  scalarAt(address) {
    const header = this.word(address, 0);
    const type = header & 255;
    if (type === TYPE.string || type === TYPE.internedString) {
      const start2 = this.word(address, STRING.bytes);
      return this.decode(start2, start2 + this.word(address, STRING.length));
    }
    if (type === TYPE.number) {
      const first = this.word(address, NUMBER.content);
      const second = this.word(address, NUMBER.content + 1);
      if ((header >> 8 & 255) !== NUMBER.asInteger) return parseNumber(this.decode(first, first + second));
      const integer2 = (second | 0) * 2 ** 32 + first;
      if (Number.isSafeInteger(integer2)) return new RegoNumber(integer2);
    }
    return void 0;
  }
  write(value) {
    if (typeof value === "string") {
      const address2 = this.allocate(STRING.size + roomFor(value));
      this.setWord(address2, 0, TYPE.string);
      this.setWord(address2, STRING.length, this.encode(value, address2 + STRING.size));
      this.setWord(address2, STRING.bytes, address2 + STRING.size);
      return address2;
    }
    const integer2 = value instanceof RegoNumber ? value.whole : void 0;
    if (integer2 === void 0) return this.parse(printValue(value));
    const address = this.allocate(NUMBER.size);
    this.setWord(address, 0, TYPE.number | NUMBER.asInteger << 8);
    this.setWord(address, NUMBER.content, integer2 | 0);
    this.setWord(address, NUMBER.content + 1, Math.floor(integer2 / 2 ** 32));
    return address;
  }
  /** Builds the value that a Rego literal spells. */
  parse(literal) {
    const address = this.allocate(roomFor(literal));
    return this.exports.opa_value_parse(address, this.encode(literal, address));
  }
  textAt(address) {
    this.refresh();
    return this.decode(address >>> 0, this.bytes.indexOf(0, address >>> 0));
  }
  /** Calls back with each collection that lies directly in one that was parsed from JSON. */
  eachCollectionIn(address, visit) {
    const isArray = this.typeAt(address) === TYPE.array;
    this.membersOf(address).forEach((member, index) => {
      const child = this.word(member, MEMBER.value);
      const type = this.typeAt(child);
      if (type === TYPE.array || type === TYPE.object)
        visit(isArray ? index : this.read(this.word(member, MEMBER.key)), child);
    });
  }
  /** A function that puts another value under a key that the object already has. */
  setterOf(object, key) {
    const member = this.memberOf(object, key);
    return (value) => this.setWord(member, MEMBER.value, value);
  }
  /** The value under a key that the object has. */
  fieldOf(object, key) {
    return this.word(this.memberOf(object, key), MEMBER.value);
  }
  memberOf(object, key) {
    return this.membersOf(object).find((each) => this.read(this.word(each, MEMBER.key)) === key);
  }
  membersOf(collection) {
    const [type, start2] = [this.typeAt(collection), this.word(collection, COLLECTION.members)];
    const count = type === TYPE.array || type === TYPE.object ? this.word(collection, COLLECTION.count) : 0;
    const members = [];
    for (let index = 0; index < count; index++) {
      if (type === TYPE.array) members.push(start2 + index * MEMBER.sizeInArray);
      else for (let next = this.word(start2, index); next; next = this.word(next, MEMBER.next)) members.push(next);
    }
    return members;
  }
  typeAt(address) {
    return this.word(address, 0) & 255;
  }
  allocate(size2) {
    const address = this.exports.opa_malloc(size2) >>> 0;
    this.refresh();
    return address;
  }
  word(address, offset) {
    this.refresh();
    return this.view.getUint32((address >>> 0) + offset * 4, true);
  }
  setWord(address, offset, value) {
    this.refresh();
    this.view.setInt32((address >>> 0) + offset * 4, value, true);
  }
  /** Growing the memory empties every view of it. */
  refresh() {
    if (this.bytes.length > 0) return;
    this.bytes = Buffer.from(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
  }
  decode(start2, end) {
    let text3 = "";
    for (let at = start2; at < end; at++) {
      const byte = this.bytes[at];
      if (byte > 127 || end - start2 > SHORT) return this.bytes.toString("utf8", start2, end);
      text3 += String.fromCharCode(byte);
    }
    return text3;
  }
  encode(text3, address) {
    for (let index = 0; index < text3.length; index++) {
      const code = text3.charCodeAt(index);
      if (code > 127 || text3.length > SHORT) return this.bytes.write(text3, address);
      this.bytes[address + index] = code;
    }
    return text3.length;
  }
};
var roomFor = (text3) => text3.length < 1e3 ? text3.length * 3 : Buffer.byteLength(text3);

// src/engines/rego/memo.ts
init_collections();
var MOST_RESULTS = 1e4;
var LONGEST_STRING = 200;
var isShort = (value) => typeof value === "string" && value.length <= LONGEST_STRING;
var FunctionMemo = class {
  constructor(heap) {
    this.heap = heap;
  }
  heap;
  results = /* @__PURE__ */ new Map();
  recall(id, argument) {
    const key = this.heap.scalarAt(argument) ?? null;
    const result = isShort(key) ? this.resultsOf(id).get(key) : void 0;
    return result === void 0 ? 0 : this.heap.write(result);
  }
  keep(id, argument, result) {
    const [key, value] = [this.heap.scalarAt(argument) ?? null, this.heap.scalarAt(result) ?? null];
    if (isShort(key) && (isShort(value) || value instanceof RegoNumber)) this.resultsOf(id).set(key, value);
  }
  resultsOf(id) {
    const { whole } = this.heap.scalarAt(id);
    if (!this.results.has(whole)) this.results.set(whole, new BoundedMap(MOST_RESULTS));
    return this.results.get(whole);
  }
};

// src/engines/rego/tracer.ts
init_collections();
function stepsOf(key) {
  if (key instanceof RegoNumber) return [Number(key.text)];
  return typeof key === "string" ? [key] : [];
}
function collectionsIn(heap, object) {
  const paths = /* @__PURE__ */ new Map();
  const visit = (address, path41) => {
    paths.set(address, path41);
    heap.eachCollectionIn(address, (step, child) => visit(child, [...path41, step]));
  };
  visit(object, []);
  return paths;
}
var ReadTracer = class {
  constructor(heap, collections, endOfConstants, reads) {
    this.heap = heap;
    this.collections = collections;
    this.endOfConstants = endOfConstants;
    this.reads = reads;
  }
  heap;
  collections;
  endOfConstants;
  reads;
  /** The reads that each collection has had, by their key. */
  seen = /* @__PURE__ */ new Map();
  note(collection, keyAddress) {
    const path41 = this.collections.get(collection >>> 0);
    if (!path41) return;
    if (collection === keyAddress) return void this.reads.push({ path: path41, kind: "scanned" });
    const describe2 = () => this.readOf(path41, keyAddress);
    const isConstant = keyAddress >>> 0 < this.endOfConstants;
    const seen = remember(this.seen, path41, () => /* @__PURE__ */ new Map());
    const read4 = isConstant ? remember(seen, keyAddress, describe2) : describe2();
    if (read4) this.reads.push(read4);
  }
  readOf(parent, keyAddress) {
    const key = this.heap.read(keyAddress);
    const steps = Array.isArray(key) ? key.flatMap(stepsOf) : stepsOf(key);
    return steps.length > 0 ? { path: [...parent, ...steps], kind: "field" } : void 0;
  }
};

// src/engines/rego/instance.ts
var { LoadedPolicy } = src_default;
var RegoConflict = class extends Error {
};
var PAGES_PER_MEGABYTE = 16;
var PolicyInstance = class {
  constructor(module, limits) {
    this.limits = limits;
    const maximum = Math.ceil(limits.memoryLimit * PAGES_PER_MEGABYTE);
    const memory = new WebAssembly.Memory({ initial: Math.min(maximum, 4 * PAGES_PER_MEGABYTE), maximum });
    const instance2 = new WebAssembly.Instance(module, { env: { memory, ...this.imports() } });
    this.exports = instance2.exports;
    this.heap = new Heap(memory, this.exports);
    const listed2 = this.heap.textAt(this.exports.opa_value_dump(this.exports.builtins()));
    const ids = JSON.parse(listed2);
    for (const [name2, id] of Object.entries(ids)) this.builtinNames[id] = name2.replace("host:", "");
    this.hooks = { read: ids.read, recall: ids.recall, keep: ids.keep };
    this.memo = new FunctionMemo(this.heap);
    this.policy = new LoadedPolicy({ instance: instance2, module }, memory, this.exports.opa_wasm_abi_minor_version.value);
    this.endOfConstants = this.policy.baseHeapPtr;
    this.endOfData = this.policy.dataHeapPtr;
  }
  limits;
  exports;
  heap;
  policy;
  builtinNames = [];
  /** The ids of the calls that opa/compiler adds to a policy. */
  hooks;
  memo;
  tracer;
  dataTracer;
  constantsRead;
  // Memory is a stack: constants, data, a review with its object, a probe's object, and what an evaluation makes.
  endOfConstants;
  endOfData;
  review;
  setData(data2) {
    this.explainingFaults(() => this.policy.setData(data2));
    this.endOfData = this.policy.dataHeapPtr;
    this.review = void 0;
  }
  /** The entry point's value for parameters given as JSON. After a throw, the instance must not be used again. */
  evaluate(entry, review, parameters, probe) {
    return this.explainingFaults(() => {
      const object = this.load(review, probe?.object ?? review.object);
      const paths = () => object.paths ??= collectionsIn(this.heap, object.address);
      this.tracer = probe?.reads && new ReadTracer(this.heap, paths(), this.endOfConstants, probe.reads);
      return this.policy.evaluate(parameters, entry)[0]?.result;
    });
  }
  /** The result of some evaluations, and the keys that they look up and their policies spell out. */
  withKeysRead(evaluate) {
    const addresses = this.constantsRead = /* @__PURE__ */ new Set();
    const result = evaluate();
    this.constantsRead = void 0;
    return [result, [...addresses].map((address) => this.heap.read(address))];
  }
  /** `reads` gets every look that some evaluations take into the collection at a path of the data. */
  withDataReads(path41, reads, evaluate) {
    const collection = path41.reduce((parent, key) => this.heap.fieldOf(parent, key), this.policy.dataAddr);
    this.dataTracer = new ReadTracer(this.heap, /* @__PURE__ */ new Map([[collection, path41]]), this.endOfConstants, reads);
    const result = evaluate();
    this.dataTracer = void 0;
    return result;
  }
  /** A review is parsed once for all its constraints and probes. */
  load(review, object) {
    if (this.review?.value !== review) {
      const { address, end } = this.parseAt(this.endOfData, { ...review, object: null });
      const setObject = this.heap.setterOf(address, "object");
      this.review = { value: review, address, setObject, object: this.parseAt(end, review.object) };
    }
    const loaded = object === review.object ? this.review.object : this.parseAt(this.review.object.end, object);
    this.review.setObject(loaded.address);
    this.policy.dataHeapPtr = loaded.end;
    return loaded;
  }
  parseAt(start2, value) {
    this.exports.opa_heap_ptr_set(start2);
    return { address: this.heap.parse(serialiseReview(value)) >>> 0, end: this.exports.opa_heap_ptr_get() };
  }
  explainingFaults(work) {
    try {
      return work();
    } catch (error) {
      if (error instanceof EvaluationStopped || error instanceof RegoConflict) throw error;
      if (/opa_malloc|memory size|string longer|Invalid string length/i.test(messageOf(error)))
        throw outOfMemory(this.limits);
      throw new EvaluationStopped(`OPA's runtime failed (${messageOf(error)}). Simplify the policy or the object.`);
    }
  }
  imports() {
    const call2 = (id, _context, ...addresses) => {
      const args = addresses.map((address) => this.heap.read(address));
      const result = callBuiltin(this.builtinNames[id] ?? "", args, this.limits);
      return result === void 0 ? 0 : this.heap.write(result);
    };
    return {
      opa_abort: (text3) => {
        const message = this.heap.textAt(text3);
        throw message.endsWith(" conflict") ? new RegoConflict(message) : new Error(message);
      },
      opa_println: () => void 0,
      opa_builtin0: call2,
      opa_builtin1: (id, context, only) => this.builtinNames[id] === REVIEW_BUILTIN ? this.review?.address : call2(id, context, only),
      opa_builtin2: (id, context, first, second) => {
        if (id === this.hooks.recall) return this.memo.recall(first, second);
        if (id !== this.hooks.read) return call2(id, context, first, second);
        this.tracer?.note(first, second);
        this.dataTracer?.note(first, second);
        if (second >>> 0 < this.endOfConstants) this.constantsRead?.add(second);
        return 0;
      },
      opa_builtin3: (id, context, first, second, third) => id === this.hooks.keep ? this.memo.keep(first, second, third) : call2(id, context, first, second, third),
      opa_builtin4: call2
    };
  }
};

// src/engines/rego/inventory-use.ts
init_collections();
var STEP2 = String.raw`(?:\.\w+|\[(?:[^[\]]|\[[^[\]]*\])*\])`;
var KIND_LOOKUP = new RegExp(String.raw`^data\.inventory(?:\.cluster|\.namespace${STEP2})${STEP2}\.(\w+)`);
var NAMESPACE_LOOKUP = /^data\.inventory\.cluster\.v1\.Namespace[.[]/;
var BY_NAMESPACE = /^data\.inventory\.(?:namespace|cluster\.v1\.Namespace)\[([\w.]+)\]/;
var OWN_NAMESPACE = /^input\.review\.(object\.metadata\.)?namespace$/;
function inventoryUseOf(code, facts) {
  const references = facts.filter(
    ({ kind, text: text3 }) => (kind === "data" || kind === "import") && !isUnderRef("data.kubernetes.admission", text3) && SHARED_DATA[code.dialect.name].some((key) => isUnderRef(`data.${key}`, text3))
  );
  if (references.length === 0) return void 0;
  const kinds = references.flatMap(({ text: text3 }) => {
    const kind = KIND_LOOKUP.exec(text3)?.[1];
    return kind && (kind !== "Namespace" || NAMESPACE_LOOKUP.test(text3)) ? kind : [];
  });
  const replacesInput = code.modules.some(({ text: text3 }) => /\bwith\s+input\b/.test(text3));
  return {
    kinds: kinds.length === references.length ? unique(kinds) : void 0,
    isLocal: !replacesInput && references.every((each) => isByOwnNamespace(each, code))
  };
}
function isByOwnNamespace({ text: text3, module, row }, { modules: modules2 }) {
  const lines = modules2[module]?.text.split("\n", row) ?? [];
  const head = lines.findLastIndex((line2) => /^[^\s#]/.test(line2));
  const rule = lines.slice(Math.max(0, head)).join("\n").replace(/#.*/g, "");
  let key = BY_NAMESPACE.exec(text3)?.[1];
  for (let depth2 = 0; key && depth2 < 4 && !OWN_NAMESPACE.test(key); depth2++) {
    const [variable = "", ...rest] = key.split(".");
    const [assignment2, ...others] = rule.matchAll(new RegExp(`(?<![\\w.])${variable} *:= *([\\w.]+) *(?:$|;)`, "gm"));
    const before = rule.slice(0, assignment2?.index);
    const isPlain2 = others.length === 0 && !before.includes("|") && before.split("{").length === before.split("}").length + 1;
    const isRedeclared = new RegExp(
      `\\b(?:some|every)\\b[\\w ,]*\\b${variable}\\b|\\b${variable}\\b[\\w ,\\]}]*:=[^]*\\b${variable}\\b[\\w ,\\]}]*:=`
    ).test(rule);
    key = assignment2 && isPlain2 && !isRedeclared ? [assignment2[1], ...rest].join(".") : void 0;
  }
  return key !== void 0 && OWN_NAMESPACE.test(key);
}

// src/engines/rego/program.ts
var NAMESPACES = ["inventory", "cluster", "v1", "Namespace"];
var modules = new BoundedMap(64);
var serialisedParameters = /* @__PURE__ */ new WeakMap();
var RegoEngine = class {
  constructor(cache, limits, inventory) {
    this.cache = cache;
    this.limits = limits;
    this.inventory = inventory;
  }
  cache;
  limits;
  inventory;
  instances = /* @__PURE__ */ new Map();
  /** For each piece of code, its program or the reasons why there is none. */
  load(codes) {
    const units = compileUnits(codes.map(unitOf), this.cache);
    return codes.map((code, index) => {
      const unit = units[index];
      const problems = problemsOf(code, unit);
      if (problems.length > 0) return problems;
      const inventory = inventoryUseOf(code, unit.facts);
      return {
        inventory,
        texts: code.modules.map(({ text: text3 }) => text3),
        usesNamespace: code.modules.some(({ text: text3 }) => text3.includes("namespaceObject")),
        evaluate: (review, constraint, probe) => {
          const parameters = remember(
            serialisedParameters,
            constraint,
            () => new TextEncoder().encode(JSON.stringify(constraint.parameters ?? {})).buffer
          );
          try {
            return this.run(
              unit,
              inventory,
              review,
              (instance2) => instance2.evaluate(unit.prefix, review, parameters, probe)
            );
          } catch (error) {
            if (error instanceof RegoConflict) return [conflictResult(code, error)];
            throw error;
          }
        }
      };
    });
  }
  run({ wasm = "" }, use, review, evaluate) {
    const namespace2 = asText(review.namespace);
    const likely = use ? likelyParts(use, namespace2) : [];
    const data2 = use && this.inventory.loaded(likely);
    const compile = () => new WebAssembly.Module(new Uint8Array(wasmOf(wasm, this.cache)));
    let running = this.instances.get(wasm);
    if (!running || running.isBusy) {
      running = { instance: new PolicyInstance(remember(modules, wasm, compile), this.limits), isBusy: false };
      this.instances.set(wasm, running);
    }
    running.isBusy = true;
    const { instance: instance2 } = running;
    if (data2 && running.data !== data2) instance2.setData(running.data = data2);
    const reads = [];
    const watchesNamespaces = use?.kinds?.includes("Namespace") && !use.isLocal && valueAt(data2, NAMESPACES);
    const traced = () => watchesNamespaces ? instance2.withDataReads(NAMESPACES, reads, () => evaluate(instance2)) : evaluate(instance2);
    const [results2, keys] = use ? instance2.withKeysRead(traced) : [traced()];
    running.isBusy = false;
    if (keys?.includes("inventory") || keys?.includes("kubernetes")) {
      const parts = reads.some(({ path: path41, kind }) => kind === "scanned" || path41.at(-1) !== namespace2) ? [{}] : likely;
      if (!data2 || !this.inventory.loaded(parts)) throw new InventoryNeeded(parts);
      this.inventory.onRead?.(parts);
    }
    return asList(results2).map((result) => {
      const { msg, details = {} } = asObject(result);
      if (typeof msg === "string") return { message: msg, details };
      throw new EvaluationStopped(
        "it gave a violation whose msg is not a string, which Gatekeeper treats as an error. Make it one."
      );
    });
  }
};
function likelyParts({ kinds, isLocal }, namespace2) {
  if (isLocal) return namespace2 ? [{ kinds, namespace: namespace2 }] : [];
  if (!kinds?.includes("Namespace")) return [{ kinds }];
  return namespace2 ? [{ kinds: kinds.filter((kind) => kind !== "Namespace") }, { kinds: ["Namespace"], namespace: namespace2 }] : [{}];
}
function problemsOf(code, { facts, errors, prefix }) {
  const explain2 = (error) => {
    if (error.module === code.modules.length) {
      return {
        ...error,
        text: 'the rule that gives its findings is not a set of them. Write it as, for example, violation contains {"msg": "\u2026"} if { \u2026 }.'
      };
    }
    const cause = error.text.replaceAll(`${prefix}.`, "").replaceAll(prefix, "").replace(/\s+/g, " ");
    const isV12 = code.modules[error.module]?.version === "v0" && /^\S+ contains |\bif \{/m.test(code.modules[error.module]?.text ?? "");
    const remedy = isV12 && error.kind === "rego_parse_error" ? "If it is Rego v1, put it under code with version: v1." : "Correct the Rego here.";
    return { ...error, text: `its Rego does not compile: ${cause}. ${remedy}` };
  };
  const objections = objectionsTo(code, facts);
  return (objections.length > 0 ? objections : errors.slice(0, 10).map(explain2)).flatMap(
    ({ kind, module, row, text: text3 }) => {
      const source = code.modules[module] ?? code.modules[0];
      if (!source) return [];
      return [
        {
          problem: problemAt(source.origin, source.path, text3, code.modules[module] ? row : 0),
          unsupported: kind === "name"
        }
      ];
    }
  );
}
function conflictResult({ modules: modules2 }, { message }) {
  const [, module = "0", row = "0"] = /\/(\d+):(\d+):/.exec(message) ?? [];
  const head = modules2[Number(module)]?.text.split("\n")[Number(row) - 1] ?? "";
  const ofRule = /^\s*\w+\(/.test(head) ? "functions must not produce multiple outputs for same inputs" : "complete rules must not produce multiple outputs";
  const cause = message.includes("object") ? "object keys must be unique" : ofRule;
  const file = module === "0" ? "template" : `libs["lib_${Number(module) - 1}"]`;
  return { message: `${file}:${row}: eval_conflict_error: ${cause}`, details: {}, error: "reported" };
}

// src/engines/load.ts
function loadPrograms(templates, cache, limits, inventory) {
  const regoCodes = templates.flatMap(({ code }) => code.engine === "rego" ? [code] : []);
  const regoPrograms = new RegoEngine(cache, limits, inventory).load(regoCodes);
  return new Map(
    templates.map((template) => {
      const { code, origin } = template;
      if (code.engine === "built-in") return [template, POD_SECURITY];
      return [
        template,
        code.engine === "cel" ? loadCel(code, origin, limits, cache) : regoPrograms[regoCodes.indexOf(code)] ?? []
      ];
    })
  );
}

// src/admission/enforcer.ts
init_collections();
init_problem();
init_report();
init_resource();
init_wording();

// src/admission/match.ts
init_json();
init_resource();
function matchesWildcard(pattern2, name2) {
  const core = pattern2.replace(/^\*|\*$/g, "");
  if (pattern2.startsWith("*")) return pattern2.endsWith("*") ? name2.includes(core) : name2.endsWith(core);
  return pattern2.endsWith("*") ? name2.startsWith(core) : name2 === core;
}
function matchesKind({ kinds = [] }, object) {
  const admits = (list2 = [], value) => list2.length === 0 || list2.includes("*") || list2.includes(value);
  return kinds.length === 0 || kinds.some((each) => admits(each.kinds, object.kind) && admits(each.apiGroups, groupOf(object)));
}
var appliesTo = ({ groups, versions, kinds }, object) => kinds.includes(object.kind) && groups.includes(groupOf(object)) && versions.includes(versionOf(object));
var homeOf = (object) => isKind(object, "", "Namespace") ? nameOf(object) : namespaceOf(object);
function matches2(...args) {
  const field = mismatch(...args);
  return field === "unknown" ? void 0 : field === void 0;
}
function mismatch(match, { object, expansion }, namespaceLabels) {
  const home = homeOf(object);
  const isClusterWide = home === void 0 || isKind(object, "", "Namespace");
  const covers2 = (patterns) => patterns?.some((pattern2) => matchesWildcard(pattern2, home ?? ""));
  const { labels, generateName } = metadataOf(object);
  const namesIt = (pattern2) => matchesWildcard(pattern2, nameOf(object)) || pattern2.endsWith("*") && matchesWildcard(pattern2, asText(generateName) ?? "");
  if (!matchesKind(match, object)) return "kinds";
  if (match.scope === (isClusterWide ? "Namespaced" : "Cluster")) return "scope";
  if (home !== void 0 && match.namespaces?.length && !covers2(match.namespaces)) return "namespaces";
  if (home !== void 0 && covers2(match.excludedNamespaces)) return "excludedNamespaces";
  if (match.labelSelector && !selects(match.labelSelector, { labels: asObject(labels), known: true }))
    return "labelSelector";
  if (match.name && !namesIt(match.name)) return "name";
  if (match.source && match.source !== "All" && match.source !== (expansion ? "Generated" : "Original"))
    return "source";
  const isSelected2 = !match.namespaceSelector || home === void 0 || selects(match.namespaceSelector, namespaceLabels());
  if (isSelected2 === void 0) return "unknown";
  return isSelected2 ? void 0 : "namespaceSelector";
}

// src/admission/violation.ts
init_report();

// src/admission/request.ts
var requestFor2 = (object, operation = "CREATE") => ({ object, operation });
var impliedMessage = ({ expansion }, message) => expansion ? `[Implied by ${expansion.name}] ${message}` : message;

// src/admission/violation.ts
var viaOf = ({ parent, object }) => parent && object.kind;
function violationOf(evaluation, { message: policyMessage, details, error, known: known3 }) {
  const { constraint, program, review, request } = evaluation;
  const action = evaluation.action ?? request.expansion?.action ?? constraint.action;
  const message = impliedMessage(request, policyMessage);
  const key = `${constraintId(constraint)} ${viaOf(request) ?? ""} ${message}`;
  return { constraint, program, review, request, action, message, policyMessage, details, error, known: known3, key };
}

// src/admission/enforcer.ts
var counts2 = ({ error }) => error !== "ignored";
var Enforcer = class {
  constructor(policies, options, services, inventory) {
    this.policies = policies;
    this.options = options;
    this.services = services;
    this.inventory = inventory;
    for (const constraint of policies.constraints) {
      const skip = options.skip.find((each) => namesConstraint(each.constraint, constraint));
      if (skip) this.skipped.set(constraint, skip.reason);
    }
  }
  policies;
  options;
  services;
  inventory;
  problems = [];
  /** The constraints that are not evaluated, or no longer, and why. */
  skipped = /* @__PURE__ */ new Map();
  /** For a problem of a template, the constraints that it costs. */
  lost = /* @__PURE__ */ new Map();
  broken = /* @__PURE__ */ new Map();
  /** The parts of the inventory that each evaluation has read. */
  reads = /* @__PURE__ */ new WeakMap();
  onRead;
  byKind = /* @__PURE__ */ new Map();
  /** Compiles the templates, and so finds their errors. */
  load = once(() => {
    const { templates, constraints } = this.policies;
    const usersOf = (template) => constraints.filter((constraint) => constraint.template === template);
    const wanted = templates.filter(
      (template) => usersOf(template).length === 0 || usersOf(template).some((each) => !this.skipped.has(each))
    );
    const programs = /* @__PURE__ */ new Map();
    const loaded = this.services.stopwatch.stage(
      "compile",
      () => loadPrograms(wanted, this.services.cache, this.options, {
        loaded: (parts) => this.inventory.loaded(parts),
        load: (parts) => this.inventory.load(parts),
        onRead: (parts) => this.onRead?.(parts)
      })
    );
    for (const [template, result] of loaded) {
      if (!Array.isArray(result)) {
        programs.set(template, result);
        continue;
      }
      this.broken.set(
        template,
        result.map(({ problem }) => problem)
      );
      const users2 = usersOf(template).filter((each) => !this.skipped.has(each));
      for (const user of users2) this.skipped.set(user, "its template could not be loaded");
      const consequence = users2.length > 0 ? ` Not enforced: ${listOf(users2.map(({ name: name2 }) => name2))}.` : "";
      for (const { problem } of result.filter(({ unsupported }) => !unsupported || users2.length > 0)) {
        const own = {
          ...problem,
          message: `Policy ${template.code.engine === "cel" && template.code.native?.name || template.kind}: ${problem.message}${consequence}`
        };
        this.problems.push(own);
        this.lost.set(
          own,
          users2.map(({ object }) => object)
        );
      }
    }
    return programs;
  });
  /** Throws what is wrong with a template that has no program. */
  programOf(template) {
    const program = this.load().get(template);
    if (!program) throw new ProblemError(...this.broken.get(template) ?? []);
    return program;
  }
  /** The constraints whose `kinds` admit the object. */
  constraintsFor(object) {
    return remember(
      this.byKind,
      `${object.apiVersion}/${object.kind}`,
      () => this.policies.constraints.flatMap((constraint) => {
        const program = this.load().get(constraint.template);
        return program && !this.skipped.has(constraint) && matchesKind(constraint.match, object) ? [{ constraint, program }] : [];
      })
    );
  }
  /** The violations of the evaluations that have any. */
  run(evaluations) {
    const postponed = /* @__PURE__ */ new Map();
    const violations = /* @__PURE__ */ new Map();
    const evaluate = (evaluation) => {
      const { constraint, program, review } = evaluation;
      if (this.skipped.has(constraint)) return;
      this.onRead = (parts) => this.reads.set(evaluation, parts);
      try {
        const results2 = this.services.stopwatch.constraint(constraint, () => program.evaluate(review, constraint));
        if (results2.length > 0)
          violations.set(
            evaluation,
            results2.filter(counts2).map((result) => violationOf(evaluation, result))
          );
      } catch (error) {
        if (error instanceof InventoryNeeded) postponed.set(evaluation, error);
        else if (error instanceof EvaluationStopped) this.stop(evaluation, error);
        else throw error;
      }
    };
    eachWithin(
      this.options.timeLimit,
      evaluations,
      evaluate,
      (evaluation) => this.stop(evaluation, outOfTime(this.options))
    );
    this.onRead = void 0;
    if (postponed.size === 0) return violations;
    this.inventory.load([...postponed.values()].flatMap(({ parts }) => parts));
    return new Map([...violations, ...this.run([...postponed.keys()])]);
  }
  /** For objects that gatelint made up: gives nothing if a constraint had to be stopped, and does not hold that against it. */
  tentatively(work) {
    const [skipped, problems] = [this.skipped.size, this.problems.length];
    const result = work();
    const stopped = [...this.skipped.keys()].slice(skipped);
    for (const constraint of stopped) this.skipped.delete(constraint);
    this.problems.length = problems;
    return stopped.length === 0 ? result : void 0;
  }
  stop({ constraint, review }, { message }) {
    this.skipped.set(constraint, "it had to be stopped");
    const object = describeRef(refOf(review.object ?? review.oldObject));
    const text3 = `Constraint ${constraint.name} was stopped on ${object} and not run again: ${message}`;
    this.problems.push(problemAt(constraint.origin, ["metadata", "name"], text3));
  }
};

// src/kubernetes/apply.ts
init_field_path();
init_json();
import { isDeepStrictEqual as isDeepStrictEqual7 } from "node:util";
function applied(way, before, stored, { type = "any" }) {
  const object = merge({ stored, before, now: way.object }, { type });
  return derive(way, object, { by: "The stored object, of which an update keeps the rest," });
}
function merge({ stored, before, now }, field) {
  if (now === void 0) return before === void 0 ? stored : void 0;
  if (Array.isArray(now) && field?.mergeKey) return mergeItems({ stored, before, now }, field, field.mergeKey);
  if (!isObject(now) || !isObject(stored)) return now;
  const merged2 = {};
  const isCleared = field?.retainKeys && !isDeepStrictEqual7(before, now);
  for (const key of /* @__PURE__ */ new Set([...Object.keys(now), ...isCleared ? [] : Object.keys(stored)])) {
    const versions = { stored: childOf(stored, key), before: childOf(before, key), now: childOf(now, key) };
    const value = merge(versions, fieldsOf(field?.type).get(key));
    if (value !== void 0 && value !== null) setKey(merged2, key, value);
  }
  return merged2;
}
function mergeItems({ stored, before, now }, field, mergeKey) {
  const twinIn = (list2, item) => asList(list2).find((other) => childOf(other, mergeKey) === childOf(item, mergeKey));
  const itemField = { ...field, type: field.type.slice("[]".length) };
  return [
    ...asList(now).map(
      (item) => merge({ stored: twinIn(stored, item), before: twinIn(before, item), now: item }, itemField) ?? item
    ),
    ...asList(stored).filter((item) => !twinIn(now, item) && !twinIn(before, item))
  ];
}
function needsReplacing(before, now) {
  const fixedPartOf = (pod3) => {
    const { tolerations, activeDeadlineSeconds, schedulingGates, ...spec2 } = asObject(pod3.spec);
    const withoutImages = containersOf(spec2).map(({ image, ...rest }) => rest);
    return { ...spec2, containers: withoutImages, initContainers: asObjects(spec2.initContainers).length };
  };
  return now.kind === "Pod" && !isDeepStrictEqual7(fixedPartOf(before), fixedPartOf(now));
}

// src/kubernetes/controllers/index.ts
init_collections();
init_json();
init_resource();

// src/kubernetes/controllers/child.ts
init_field_path();
init_json();
init_resource();
var builtIn = (name2) => `kube-system:${name2}-controller`;
var [NAME2, NAMESPACE2] = [
  ["metadata", "name"],
  ["metadata", "namespace"]
];
var INHERITED = [
  [NAME2, NAME2],
  [["metadata", "generateName"], NAME2],
  [NAMESPACE2, NAMESPACE2]
];
function asChild(parent, object, account, moves) {
  metadataOf(object).namespace = namespaceOf(parent.object);
  const author = { by: `The controller of the ${parent.object.kind}` };
  return { way: derive(parent, object, author, [...INHERITED, [["kind"], ["kind"]], ...moves]), account };
}
function ownerOf(parent) {
  const { apiVersion, kind } = parent;
  return [
    { apiVersion, kind, name: nameOf(parent), uid: metadataOf(parent).uid, controller: true, blockOwnerDeletion: true }
  ];
}
function fromTemplate(parent, path41, apiVersion, kind) {
  const template = copyOf(valueAt(parent, path41));
  if (!isObject(template)) return void 0;
  const { labels, annotations, finalizers } = metadataOf(template);
  const metadata = { labels, annotations, finalizers, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec: asObject(template.spec) };
}
function addTo(holder, key, entries) {
  holder[key] = { ...asObject(holder[key]), ...entries };
}

// src/kubernetes/controllers/pods.ts
init_json();
init_resource();
var TEMPLATE2 = ["spec", "template"];
function podOf(parent, account, adapt) {
  const pod3 = fromTemplate(parent.object, TEMPLATE2, "v1", "Pod");
  if (!pod3) return [];
  const metadata = Object.assign(metadataOf(pod3), { generateName: `${nameOf(parent.object)}-` });
  adapt?.({ metadata, spec: asObject(pod3.spec) });
  return [asChild(parent, pod3, account, [[[], TEMPLATE2]])];
}
var replicaSet = (parent) => podOf(parent, builtIn("replicaset"));
var replicationController2 = (parent) => podOf(parent, builtIn("replication"));
var NODE_TAINTS = {
  NoExecute: ["not-ready", "unreachable"],
  NoSchedule: ["disk-pressure", "memory-pressure", "pid-pressure", "unschedulable"]
};
var daemonSet = (parent) => podOf(parent, builtIn("daemon-set"), ({ metadata, spec: spec2 }) => {
  addTo(metadata, "labels", { "controller-revision-hash": TEMPLATE_HASH, "pod-template-generation": "1" });
  for (const [effect, names] of Object.entries(NODE_TAINTS)) {
    for (const name2 of spec2.hostNetwork && effect === "NoSchedule" ? [...names, "network-unavailable"] : names) {
      const key = `node.kubernetes.io/${name2}`;
      const same = asObjects(spec2.tolerations).filter(
        (each) => each.key === key && each.effect === effect && each.operator === "Exists"
      );
      for (const each of same) delete each.tolerationSeconds;
      if (same.length === 0) append(spec2, "tolerations", { key, operator: "Exists", effect });
    }
  }
  ensureObject(ensureObject(spec2, "affinity"), "nodeAffinity").requiredDuringSchedulingIgnoredDuringExecution = {
    nodeSelectorTerms: [{ matchFields: [{ key: "metadata.name", operator: "In", values: [NODE_NAME] }] }]
  };
});
var INDEX = "batch.kubernetes.io/job-completion-index";
var job2 = (parent) => podOf(parent, builtIn("job"), ({ metadata, spec: spec2 }) => {
  const { completionMode, backoffLimitPerIndex } = asObject(parent.object.spec);
  append(metadata, "finalizers", "batch.kubernetes.io/job-tracking");
  if (completionMode !== "Indexed") return;
  spec2.hostname = `${nameOf(parent.object)}-0`;
  metadata.generateName = `${spec2.hostname}-`;
  for (const key of ["labels", "annotations"]) addTo(metadata, key, { [INDEX]: "0" });
  if (backoffLimitPerIndex !== void 0)
    addTo(metadata, "annotations", { "batch.kubernetes.io/job-index-failure-count": "0" });
  const variable = {
    name: "JOB_COMPLETION_INDEX",
    valueFrom: { fieldRef: { fieldPath: `metadata.labels['${INDEX}']` } }
  };
  for (const container3 of containersOf(spec2))
    if (!asObjects(container3.env).some(({ name: name2 }) => name2 === variable.name)) append(container3, "env", variable);
});
function claimOf(parent, path41, account, template, metadata) {
  const claim2 = { apiVersion: "v1", kind: "PersistentVolumeClaim", metadata, spec: template.spec };
  return asChild(parent, copyOf(claim2), account, [[[], path41]]);
}
var statefulSet = (parent) => {
  const { ordinals, serviceName, selector: selector2, volumeClaimTemplates } = asObject(parent.object.spec);
  const index = asNumber(asObject(ordinals).start) ?? 0;
  const [account, name2, templates] = [
    builtIn("statefulset"),
    `${nameOf(parent.object)}-${index}`,
    asObjects(volumeClaimTemplates)
  ];
  const claimNameOf = (template) => `${nameOf(template)}-${name2}`;
  const claims = templates.map((template, at) => {
    const metadata = { ...metadataOf(template), name: claimNameOf(template) };
    addTo(metadata, "labels", asObject(asObject(selector2).matchLabels));
    return claimOf(parent, ["spec", "volumeClaimTemplates", at], account, template, metadata);
  });
  const pod3 = podOf(parent, account, ({ metadata, spec: spec2 }) => {
    metadata.name = name2;
    addTo(metadata, "labels", {
      "controller-revision-hash": `${nameOf(parent.object)}-${TEMPLATE_HASH}`,
      "statefulset.kubernetes.io/pod-name": name2,
      "apps.kubernetes.io/pod-index": String(index)
    });
    const volumes = [
      ...templates.map((each) => ({ name: nameOf(each), persistentVolumeClaim: { claimName: claimNameOf(each) } })),
      ...asObjects(spec2.volumes).filter((volume2) => !templates.some((each) => nameOf(each) === volume2.name))
    ];
    Object.assign(spec2, { hostname: name2, subdomain: serviceName, volumes });
  });
  return [...pod3, ...claims];
};
var ephemeralVolumes = (parent) => asObjects(asObject(parent.object.spec).volumes).flatMap(({ name: name2, ephemeral }, index) => {
  if (!ephemeral) return [];
  const template = asObject(asObject(ephemeral).volumeClaimTemplate);
  const metadata = {
    ...metadataOf(template),
    name: `${nameOf(parent.object)}-${asText(name2)}`,
    ownerReferences: ownerOf(parent.object)
  };
  return claimOf(
    parent,
    ["spec", "volumes", index, "ephemeral", "volumeClaimTemplate"],
    builtIn("ephemeral-volume"),
    template,
    metadata
  );
});
var knative = (parent) => podOf(parent, builtIn("replicaset"), ({ metadata, spec: spec2 }) => {
  const name2 = nameOf(parent.object);
  const revision = nameOf(asObject(asObject(parent.object.spec).template)) || `${name2}-00001`;
  const owner = `${revision}-deployment-${TEMPLATE_HASH}`;
  metadata.generateName = `${owner}-`;
  metadata.ownerReferences = [
    { ...ownerOf(parent.object)[0], apiVersion: "apps/v1", kind: "ReplicaSet", name: owner }
  ];
  metadata.labels = { app: revision, ...asObject(metadataOf(parent.object).labels), ...asObject(metadata.labels) };
  addTo(metadata, "labels", {
    "pod-template-hash": TEMPLATE_HASH,
    "serving.knative.dev/configuration": name2,
    "serving.knative.dev/revision": revision,
    ...parent.object.kind === "Service" ? { "serving.knative.dev/service": name2 } : {}
  });
  spec2.enableServiceLinks ??= false;
  const containers = asObjects(spec2.containers);
  containers.forEach(
    (each, index) => each.name ??= containers.length > 1 ? `user-container-${index}` : "user-container"
  );
});

// src/kubernetes/controllers/index.ts
var [LABELS, ANNOTATIONS] = [
  ["metadata", "labels"],
  ["metadata", "annotations"]
];
var FROM_TEMPLATE_LABELS = [LABELS, ["spec", "template", ...LABELS]];
function revisionOf(parent, { apiVersion, kind, name: name2, labels }) {
  const { replicas, minReadySeconds, selector: selector2, template } = copyOf(asObject(parent.spec));
  if (!isObject(template)) return void 0;
  addTo(ensureObject(template, "metadata"), "labels", labels);
  const spec2 = { replicas, minReadySeconds, selector: asObject(selector2), template };
  addTo(kind === "ReplicaSet" ? spec2.selector : spec2, kind === "ReplicaSet" ? "matchLabels" : "selector", labels);
  const metadata = { name: name2, labels: metadataOf(template).labels, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec: spec2 };
}
var replicaSetOf = (parent, hashLabel) => revisionOf(parent, {
  apiVersion: "apps/v1",
  kind: "ReplicaSet",
  name: `${nameOf(parent)}-${TEMPLATE_HASH}`,
  labels: { [hashLabel]: TEMPLATE_HASH }
});
function surgeOf(maxSurge, replicas) {
  return asNumber(maxSurge) ?? Math.ceil(replicas * (parseInt(asText(maxSurge) ?? "") || 0) / 100);
}
var deployment = (parent) => {
  const set = replicaSetOf(parent.object, "pod-template-hash");
  if (!set) return [];
  const spec2 = asObject(parent.object.spec);
  const replicas = asNumber(spec2.replicas) ?? 1;
  const { "kubectl.kubernetes.io/last-applied-configuration": applied2, ...annotations } = asObject(
    metadataOf(parent.object).annotations
  );
  metadataOf(set).annotations = {
    ...annotations,
    "deployment.kubernetes.io/revision": "1",
    "deployment.kubernetes.io/desired-replicas": String(replicas),
    "deployment.kubernetes.io/max-replicas": String(
      replicas + surgeOf(asObject(asObject(spec2.strategy).rollingUpdate).maxSurge, replicas)
    )
  };
  return [asChild(parent, set, builtIn("deployment"), [FROM_TEMPLATE_LABELS, [ANNOTATIONS, ANNOTATIONS]])];
};
var cronJob = (parent) => {
  const path41 = ["spec", "jobTemplate"];
  const run3 = fromTemplate(parent.object, path41, "batch/v1", "Job");
  if (!run3) return [];
  Object.assign(metadataOf(run3), { name: `${nameOf(parent.object)}-${SCHEDULED_MINUTE}`, finalizers: void 0 });
  addTo(metadataOf(run3), "annotations", { "batch.kubernetes.io/cronjob-scheduled-timestamp": CREATION_TIME });
  return [asChild(parent, run3, builtIn("cronjob"), [[[], path41]])];
};
var rollout = (parent) => {
  const set = replicaSetOf(parent.object, "rollouts-pod-template-hash");
  return set ? [asChild(parent, set, "argo-rollouts:argo-rollouts", [FROM_TEMPLATE_LABELS])] : [];
};
var deploymentConfig = (parent) => {
  const name2 = `${nameOf(parent.object)}-1`;
  const labels = { deployment: name2, deploymentconfig: nameOf(parent.object) };
  const controller = revisionOf(parent.object, { apiVersion: "v1", kind: "ReplicationController", name: name2, labels });
  if (!controller) return [];
  const own = asObject(metadataOf(parent.object).labels);
  metadataOf(controller).labels = { ...own, "openshift.io/deployment-config.name": nameOf(parent.object) };
  return [asChild(parent, controller, "openshift-infra:deploymentconfig-controller", [])];
};
var CONTROLLERS = new Map([
  ...["apps", "extensions"].flatMap((group) => [
    [`${group}/Deployment`, deployment],
    [`${group}/ReplicaSet`, replicaSet],
    [`${group}/DaemonSet`, daemonSet]
  ]),
  ["apps/StatefulSet", statefulSet],
  ["batch/CronJob", cronJob],
  ["batch/Job", job2],
  ["/ReplicationController", replicationController2],
  ["/Pod", ephemeralVolumes],
  ["argoproj.io/Rollout", rollout],
  ["serving.knative.dev/Service", knative],
  ["serving.knative.dev/Configuration", knative],
  ["apps.openshift.io/DeploymentConfig", deploymentConfig],
  ["/DeploymentConfig", deploymentConfig]
]);
var createdFrom = (parent) => CONTROLLERS.get(`${groupOf(parent.object)}/${parent.object.kind}`)?.(parent) ?? [];
var PARENT_KINDS = unique([...CONTROLLERS.keys()].map((type) => type.slice(type.indexOf("/") + 1)));
var CHILD_KINDS = ["Pod", "ReplicaSet", "ReplicationController", "Job", "PersistentVolumeClaim"];

// src/kubernetes/plugins.ts
init_collections();
init_field_path();
init_json();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual8 } from "node:util";
var LOOKED_UP_FOR = {
  ServiceAccount: "Pod",
  LimitRange: "Pod",
  PriorityClass: "Pod",
  RuntimeClass: "Pod",
  StorageClass: "PersistentVolumeClaim",
  IngressClass: "Ingress"
};
var specOf2 = (object) => asObject(object.spec);
var annotationsOf2 = (object) => asObject(metadataOf(object).annotations);
var plugIn = (name2, advice) => ({ by: `The ${name2} admission plug-in`, advice });
var limitRanger = (start2, lookUp) => lookUp({ kind: "LimitRange", namespace: namespaceOf(start2.object) }).reduce(
  (way, range) => edited(way, { by: `The LimitRange ${nameOf(range)}` }, (pod3) => applyRange(pod3, range)),
  start2
);
function applyRange(pod3, range) {
  const items = asObjects(specOf2(range).limits).filter(({ type }) => type === "Container");
  const notes = [];
  for (const [list2, title] of Object.entries({ containers: "container", initContainers: "init container" })) {
    for (const container3 of asObjects(specOf2(pod3)[list2])) {
      const resources2 = ensureObject(container3, "resources");
      for (const [bound, key] of Object.entries({ request: "defaultRequest", limit: "default" })) {
        const defaults = items.reduce((all, item) => ({ ...all, ...asObject(item[key]) }), {});
        const own = asObject(resources2[`${bound}s`]);
        const added = Object.keys(defaults).filter((name2) => own[name2] === void 0);
        if (added.length === 0) continue;
        resources2[`${bound}s`] = { ...defaults, ...own };
        notes.push(`${added.sort().join(", ")} ${bound} for ${title} ${asText(container3.name)}`);
      }
    }
  }
  if (notes.length > 0)
    ensureObject(metadataOf(pod3), "annotations")["kubernetes.io/limit-ranger"] = `LimitRanger plugin set: ${notes.join("; ")}`;
}
var TOKEN_PATH = "/var/run/secrets/kubernetes.io/serviceaccount";
var TOKEN_VOLUME = "kube-api-access-";
var TOKEN_SOURCES = [
  { serviceAccountToken: { expirationSeconds: 3607, path: "token" } },
  { configMap: { name: "kube-root-ca.crt", items: [{ key: "ca.crt", path: "ca.crt" }] } },
  { downwardAPI: { items: [{ path: "namespace", fieldRef: { apiVersion: "v1", fieldPath: "metadata.namespace" } }] } }
];
var ACCOUNT_SETTINGS = ["automountServiceAccountToken", "imagePullSecrets"];
var serviceAccount = (start2, lookUp) => {
  const { serviceAccountName, imagePullSecrets, automountServiceAccountToken } = specOf2(start2.object);
  if (annotationsOf2(start2.object)["kubernetes.io/config.mirror"] !== void 0) return start2;
  const name2 = asText(serviceAccountName) ?? "default";
  const [account] = lookUp({
    kind: "ServiceAccount",
    namespace: namespaceOf(start2.object),
    name: name2,
    words: ACCOUNT_SETTINGS
  });
  const secrets = !imagePullSecrets && account?.imagePullSecrets ? { imagePullSecrets: account.imagePullSecrets } : {};
  const named4 = withSpec(start2, plugIn("ServiceAccount"), {
    serviceAccountName: name2,
    serviceAccount: name2,
    ...secrets
  });
  if ((automountServiceAccountToken ?? account?.automountServiceAccountToken) === false) return named4;
  const advice = "That is the API token: automountServiceAccountToken: false, on the Pod or its ServiceAccount, leaves it out.";
  return edited(named4, plugIn("ServiceAccount", advice), (pod3) => mountToken(specOf2(pod3)));
};
function mountToken(spec2) {
  const existing = asObjects(spec2.volumes).find(({ name: name3 }) => asText(name3)?.startsWith(TOKEN_VOLUME));
  const name2 = existing?.name ?? TOKEN_VOLUME + RANDOM_SUFFIX;
  const lacking = containersOf(spec2).filter(
    (each) => !asObjects(each.volumeMounts).some(({ mountPath }) => mountPath === TOKEN_PATH)
  );
  for (const container3 of lacking) append(container3, "volumeMounts", { name: name2, readOnly: true, mountPath: TOKEN_PATH });
  if (!existing && lacking.length > 0)
    append(spec2, "volumes", { name: name2, projected: { sources: TOKEN_SOURCES, defaultMode: 420 } });
}
var SYSTEM_PRIORITIES = /* @__PURE__ */ new Map([
  ["system-cluster-critical", 2e9],
  ["system-node-critical", 2000001e3]
]);
var priority = (way, lookUp) => {
  const spec2 = specOf2(way.object);
  const name2 = asText(spec2.priorityClassName);
  const candidates = () => name2 ? lookUp({ kind: "PriorityClass", name: name2 }) : lookUp({ kind: "PriorityClass", words: ["globalDefault"] }).filter(({ globalDefault }) => globalDefault);
  const system = SYSTEM_PRIORITIES.get(name2 ?? "");
  const [chosen] = system ? [] : sortBy(candidates(), ({ value }) => [Number(value)]);
  return withSpec(way, plugIn("Priority"), {
    ...chosen && { priorityClassName: nameOf(chosen) },
    priority: spec2.priority ?? system ?? chosen?.value ?? 0,
    preemptionPolicy: spec2.preemptionPolicy ?? chosen?.preemptionPolicy ?? "PreemptLowerPriority"
  });
};
var NODE_FAILURES = ["not-ready", "unreachable"].map((name2) => ({
  key: `node.kubernetes.io/${name2}`,
  operator: "Exists",
  effect: "NoExecute",
  tolerationSeconds: 300
}));
var defaultTolerationSeconds = (way) => {
  const own = asObjects(specOf2(way.object).tolerations);
  const added = NODE_FAILURES.filter(
    (each) => !own.some(({ key, effect }) => (key ?? each.key) === each.key && (effect ?? each.effect) === each.effect)
  );
  return withSpec(way, plugIn("DefaultTolerationSeconds"), { tolerations: [...own, ...added] });
};
function toleratesAllOf(wide, narrow) {
  const isAnyValue = wide.operator === "Exists";
  const lastsAsLong = Number(narrow.tolerationSeconds ?? Infinity) <= Number(wide.tolerationSeconds ?? Infinity);
  return (wide.key === narrow.key || !wide.key && isAnyValue) && (wide.effect === narrow.effect || !wide.effect) && (wide.effect !== "NoExecute" || lastsAsLong) && (isAnyValue || narrow.operator === "Equal" && narrow.value === wide.value);
}
var runtimeClass = (way, lookUp) => {
  const name2 = asText(specOf2(way.object).runtimeClassName);
  const [runtime] = name2 ? lookUp({ kind: "RuntimeClass", name: name2 }) : [];
  if (!runtime) return way;
  return edited(way, { by: `The RuntimeClass ${name2}` }, (pod3) => {
    const [spec2, { nodeSelector, tolerations }] = [specOf2(pod3), asObject(runtime.scheduling)];
    const overhead = valueAt(runtime, ["overhead", "podFixed"]);
    if (overhead) spec2.overhead = overhead;
    if (nodeSelector) spec2.nodeSelector = { ...asObject(spec2.nodeSelector), ...asObject(nodeSelector) };
    if (!runtime.scheduling) return;
    const all = [...asObjects(spec2.tolerations), ...asObjects(tolerations)];
    spec2.tolerations = all.filter(
      (each, index) => !all.some((other, at) => isDeepStrictEqual8(other, each) ? at < index : toleratesAllOf(other, each))
    );
  });
};
var IS_DEFAULT = /(storage|ingress)class\.(beta\.)?kubernetes\.io\/is-default-class/;
var defaultClass = (kind, field, olderAnnotation) => (way, lookUp) => {
  if ((specOf2(way.object)[field] ?? annotationsOf2(way.object)[olderAnnotation]) !== void 0) return way;
  const [name2] = lookUp({ kind, words: ["is-default-class"] }).filter(
    (each) => Object.entries(annotationsOf2(each)).some(([key, value]) => IS_DEFAULT.test(key) && value === "true")
  ).map(nameOf).sort();
  return name2 ? withSpec(way, plugIn(`Default${kind}`), { [field]: name2 }) : way;
};
var protection = (prefix) => (way) => edited(way, plugIn("StorageObjectInUseProtection"), (object) => {
  const finalizer = `kubernetes.io/${prefix}-protection`;
  if (!asTexts(metadataOf(object).finalizers).includes(finalizer))
    append(metadataOf(object), "finalizers", finalizer);
});
var taintNodesByCondition = (way) => edited(way, plugIn("TaintNodesByCondition"), (node) => {
  const taint = { key: "node.kubernetes.io/not-ready", effect: "NoSchedule" };
  if (!asObjects(specOf2(node).taints).some(({ key, effect }) => key === taint.key && effect === taint.effect))
    append(specOf2(node), "taints", taint);
});
var ON_CREATE = /* @__PURE__ */ new Map([
  ["/Pod", [limitRanger, serviceAccount, priority, defaultTolerationSeconds, runtimeClass]],
  [
    "/PersistentVolumeClaim",
    [defaultClass("StorageClass", "storageClassName", "volume.beta.kubernetes.io/storage-class"), protection("pvc")]
  ],
  ["/PersistentVolume", [protection("pv")]],
  ["/Node", [taintNodesByCondition]],
  ["storage.k8s.io/VolumeAttributesClass", [protection("vac")]],
  ["networking.k8s.io/Ingress", [defaultClass("IngressClass", "ingressClassName", "kubernetes.io/ingress.class")]]
]);
var ON_UPDATE = /* @__PURE__ */ new Map([["/Pod", [defaultTolerationSeconds]]]);
function withPlugins(start2, operation, lookUp) {
  const plugins = (operation === "CREATE" ? ON_CREATE : ON_UPDATE).get(`${groupOf(start2.object)}/${start2.object.kind}`);
  return (plugins ?? []).reduce((way, plugin) => plugin(way, lookUp), start2);
}

// src/kubernetes/storing.ts
init_json();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual10 } from "node:util";

// src/kubernetes/new-pod.ts
init_field_path();
init_json();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual9 } from "node:util";
var GATED = {
  type: "PodScheduled",
  status: "False",
  reason: "SchedulingGated",
  message: "Scheduling is blocked due to non-empty scheduling gates",
  lastProbeTime: null
};
function keepsItsSpec(pod3) {
  const { affinity, topologySpreadConstraints } = asObject(pod3.spec);
  return !(affinity ?? topologySpreadConstraints ?? metadataOf(pod3).annotations);
}
function prepareNewPod(pod3) {
  const [spec2, { labels, annotations, creationTimestamp }] = [asObject(pod3.spec), metadataOf(pod3)];
  const conditions = spec2.schedulingGates ? { conditions: [{ ...GATED, lastTransitionTime: creationTimestamp }] } : {};
  pod3.status = { phase: "Pending", qosClass: qosClassOf(spec2), ...conditions };
  for (const term of [...affinityTermsOf(spec2), ...asObjects(spec2.topologySpreadConstraints)])
    selectByKeys(term, asObject(labels));
  return annotations && asObject(spec2.os).name !== "windows" ? copyAppArmorAnnotations(spec2, asObject(annotations)) : [];
}
function affinityTermsOf({ affinity }) {
  const { podAffinity, podAntiAffinity } = asObject(affinity);
  return [asObject(podAffinity), asObject(podAntiAffinity)].flatMap((each) => [
    ...asObjects(each.requiredDuringSchedulingIgnoredDuringExecution),
    ...asObjects(each.preferredDuringSchedulingIgnoredDuringExecution).map((term) => asObject(term.podAffinityTerm))
  ]);
}
function selectByKeys(term, labels) {
  if (!isObject(term.labelSelector)) return;
  for (const [field, operator] of Object.entries({ matchLabelKeys: "In", mismatchLabelKeys: "NotIn" })) {
    for (const key of asTexts(term[field])) {
      const value = childOf(labels, key);
      if (value !== void 0) append(term.labelSelector, "matchExpressions", { key, operator, values: [value] });
    }
  }
}
function appArmorProfileOf(annotation = "") {
  if (/^localhost\/./.test(annotation))
    return { type: "Localhost", localhostProfile: annotation.slice("localhost/".length) };
  if (annotation === "runtime/default") return { type: "RuntimeDefault" };
  return annotation === "unconfined" ? { type: "Unconfined" } : void 0;
}
function copyAppArmorAnnotations(spec2, annotations) {
  return ["containers", "initContainers"].flatMap(
    (list2) => asObjects(spec2[list2]).flatMap((container3, index) => {
      const key = `container.apparmor.security.beta.kubernetes.io/${asText(container3.name)}`;
      const profile = appArmorProfileOf(asText(annotations[key]));
      const isSet = asObject(container3.securityContext).appArmorProfile;
      if (!profile || isSet || isDeepStrictEqual9(profile, asObject(spec2.securityContext).appArmorProfile)) return [];
      ensureObject(container3, "securityContext").appArmorProfile = profile;
      return [
        [
          ["spec", list2, index, "securityContext", "appArmorProfile"],
          ["metadata", "annotations", key]
        ]
      ];
    })
  );
}

// src/kubernetes/storing.ts
var COUNTS_GENERATIONS = /^(admissionregistration|flowcontrol|apiextensions)\/|\.(Pod|PodTemplate|ReplicationController|Deployment|ReplicaSet|StatefulSet|DaemonSet|Job|CronJob|EndpointSlice|Ingress|IngressClass|NetworkPolicy|PodDisruptionBudget|DeviceClass|DeviceTaintRule|ResourceSlice|PriorityClass)$/;
function created(way, kind, user) {
  const named4 = withName(way);
  const prepare = kind.type ? PREPARE[`${groupOf(way.object)}/${way.object.kind}`] : void 0;
  const isPlain2 = !prepare || prepare === prepareNewPod && keepsItsSpec(way.object);
  const object = isPlain2 ? { ...named4.object } : copyOf(named4.object);
  const { resourceVersion, selfLink, deletionTimestamp, deletionGracePeriodSeconds, managedFields, ...metadata } = metadataOf(object);
  object.metadata = Object.assign(metadata, { uid: uidOf(object), creationTimestamp: CREATION_TIME });
  if (!kind.type || COUNTS_GENERATIONS.test(kind.type)) metadata.generation = 1;
  const status = fieldsOf(kind.type).get("status");
  if (status && object.kind !== "Node") object.status = withoutPhase(decode(status.type, null));
  if (kind.definition?.hasStatus) delete object.status;
  return derive(named4, object, API_SERVER, prepare?.(object, { way, user }) ?? []);
}
var withoutPhase = (status) => {
  const { phase, ...rest } = status;
  return rest;
};
function withName(way) {
  const metadata = metadataOf(way.object);
  const prefix = asText(metadata.generateName);
  if (metadata.name || !prefix) return way;
  const object = { ...way.object, metadata: { ...metadata, name: generatedName(prefix) } };
  return derive(way, object, API_SERVER, [
    [
      ["metadata", "name"],
      ["metadata", "generateName"]
    ]
  ]);
}
function job3(object, { way }) {
  const [spec2, { name: name2, generateName, uid }] = [asObject(object.spec), metadataOf(object)];
  if (spec2.manualSelector) return;
  const labels = ensureObject(ensureObject(asObject(spec2.template), "metadata"), "labels");
  for (const prefix of ["", "batch.kubernetes.io/"])
    fill(labels, { [`${prefix}job-name`]: name2, [`${prefix}controller-uid`]: uid });
  fill(ensureObject(ensureObject(spec2, "selector"), "matchLabels"), { "batch.kubernetes.io/controller-uid": uid });
  const undecoded = way.last?.from.object ?? {};
  const isShared = sizeOf(metadataOf(undecoded).labels) === 0 && templateLabelsOf(undecoded) && !generateName;
  if (isShared) metadataOf(object).labels = { ...labels };
}
function claim({ spec: written }) {
  const spec2 = asObject(written);
  const { kind, apiGroup = null, name: name2 } = asObject(spec2.dataSourceRef ?? spec2.dataSource);
  const isUsable = kind === "PersistentVolumeClaim" ? !apiGroup : kind === "VolumeSnapshot" && apiGroup === "snapshot.storage.k8s.io";
  if (spec2.dataSourceRef ?? isUsable)
    fill(spec2, { dataSource: { apiGroup, kind, name: name2 }, dataSourceRef: { apiGroup, kind, name: name2 } });
  else delete spec2.dataSource;
}
var PREPARE = {
  "/Pod": prepareNewPod,
  "batch/Job": job3,
  "/PersistentVolumeClaim": claim,
  "/Service": (service2) => allocate(asObject(service2.spec), uidOf(service2)),
  "/PersistentVolume": (volume2) => void (volume2.status = { phase: "Pending", lastPhaseTransitionTime: CREATION_TIME }),
  "/Namespace": (namespace2) => {
    namespace2.status = { phase: "Active" };
    const spec2 = asObject(namespace2.spec);
    if (!asTexts(spec2.finalizers).includes("kubernetes")) append(spec2, "finalizers", "kubernetes");
  },
  "/ServiceAccount": (account) => {
    if (account.secrets) account.secrets = asObjects(account.secrets).map(({ name: name2 }) => ({ name: name2 }));
  },
  "certificates.k8s.io/CertificateSigningRequest": ({ spec: spec2 }, { user: { username, uid, groups, extra } }) => void Object.assign(asObject(spec2), { username, uid, groups, extra }),
  "apps/DaemonSet": (set) => {
    const annotations = asObject(metadataOf(set).annotations);
    if (!(Number(annotations[TEMPLATE_GENERATION]) >= 1)) annotations[TEMPLATE_GENERATION] = "1";
  },
  "apiextensions.k8s.io/CustomResourceDefinition": ({ spec: spec2, status }) => {
    const stored = asObjects(asObject(spec2).versions).find(({ storage: storage2 }) => storage2);
    asObject(status).storedVersions = stored ? [stored.name ?? ""] : null;
  },
  "apiregistration.k8s.io/APIService": (service2) => {
    const message = "Local APIServices are always available";
    const condition = {
      type: "Available",
      status: "True",
      reason: "Local",
      message,
      lastTransitionTime: CREATION_TIME
    };
    if (!asObject(service2.spec).service) service2.status = { conditions: [condition] };
  }
};
function updated(way, old, kind) {
  return edited(way, API_SERVER, (object) => {
    const [metadata, { uid, creationTimestamp, generation }] = [metadataOf(object), metadataOf(old)];
    const contentOf = ({ metadata: metadata2, status, ...content }) => content;
    if ((fieldsOf(kind.type).get("status") ?? kind.definition?.hasStatus) && old.status) object.status = old.status;
    else if (kind.definition?.hasStatus) delete object.status;
    Object.assign(metadata, { name: nameOf(old), uid, creationTimestamp });
    if (generation)
      metadata.generation = Number(generation) + Number(!isDeepStrictEqual10(contentOf(object), contentOf(old)));
    if (kind.type !== "core/v1.Service" || !isObject(object.spec)) return;
    release2(object.spec);
    allocate(object.spec, uidOf(object));
  });
}

// src/admission/intake.ts
init_collections();
init_problem();
init_resource();

// src/admission/expand.ts
init_field_path();
init_json();
init_resource();

// src/admission/mutate.ts
init_field_path();
init_json();
init_resource();
import { isDeepStrictEqual as isDeepStrictEqual11 } from "node:util";
var AdmissionFault = class extends Error {
  /** `sharedCause` is the same for all objects that one fault of a policy hits. */
  constructor(message, sharedCause) {
    super(message);
    this.sharedCause = sharedCause;
  }
  sharedCause;
};
function mutate(start2, mutators, applies) {
  let way = start2;
  for (let round = 0; round <= mutators.length; round++) {
    const before = way.object;
    for (const mutator of mutators) if (applies(mutator, way.object)) way = applyMutator(mutator, way);
    if (way.object === before || isDeepStrictEqual11(way.object, before)) return way;
  }
  throw new AdmissionFault("the mutators keep changing it. Make them agree with each other.");
}
function applyMutator(mutator, from) {
  const { location, mustExist } = mutator;
  const written = [];
  const isExternal = asObject(mutator.parameters.assign).externalData !== void 0;
  const mayExist = (depth2) => mustExist.get(depth2) !== false;
  const mayBeMissing = (depth2) => ![...mustExist].some(([tested, exists]) => exists && tested >= depth2);
  const mismatch2 = (path41, type) => {
    throw new AdmissionFault(
      `${mutator.kind} ${mutator.name} needs ${formatPath(path41)} to be ${type}. Correct the object or the mutator's location.`
    );
  };
  const visit = (node, depth2, path41) => {
    const step = location[depth2];
    if (!step) {
      const value = newValue(mutator, node, from.object, (type) => mismatch2(path41, type));
      if (value !== void 0) written.push(...isExternal ? [path41] : differences(node, value, path41));
      return value;
    }
    if ("field" in step) {
      const parent = node === void 0 || isObject(node) ? node ?? {} : mismatch2(path41, "a mapping");
      const child = childOf(parent, step.field);
      const value = (child === void 0 ? mayBeMissing(depth2) : mayExist(depth2)) ? visit(child, depth2 + 1, [...path41, step.field]) : void 0;
      return value === void 0 ? void 0 : changed(parent, { path: [step.field], value });
    }
    const items = node === void 0 || Array.isArray(node) ? node ?? [] : mismatch2(path41, "a list");
    const isMeant = (item) => step.value === void 0 || childOf(item, step.key) === step.value;
    const isAdded = step.value !== void 0 && !items.some(isMeant);
    if (!(isAdded ? mayBeMissing(depth2) : mayExist(depth2))) return void 0;
    const all = isAdded ? [...items, { [step.key]: step.value }] : items;
    const values = all.map((item, index) => isMeant(item) ? visit(item, depth2 + 1, [...path41, index]) : void 0);
    if (values.every((value) => value === void 0)) return void 0;
    if (isAdded) written.push([...path41, items.length]);
    return all.map((item, index) => values[index] ?? item);
  };
  const object = visit(from.object, 0, []);
  const trace = (path41) => ({
    path: path41,
    place: written.some((each) => startsWith(path41, each)) ? mutator.origin.place(mutator.valuePath) : void 0,
    isExternal
  });
  return object && written.length > 0 ? { object, last: { from, by: `${mutator.kind} ${mutator.name}`, trace } } : from;
}
function differences(before, after, path41) {
  if (isDeepStrictEqual11(before, after)) return [];
  const inner = [...descendants(after)].filter(([at, value]) => !isCollection(value) && valueAt(before, at) !== value);
  return isCollection(before) && inner.length > 0 ? inner.map(([at]) => [...path41, ...at]) : [path41];
}
function newValue({ kind, parameters }, old, object, mismatch2) {
  if (kind === "AssignImage")
    return withImageParts(old === void 0 ? "" : asText(old) ?? mismatch2("a string"), parameters);
  if (kind === "ModifySet") {
    const values = asList(asObject(parameters.values).fromList);
    const items = old === void 0 || Array.isArray(old) ? old ?? [] : mismatch2("a list");
    const isIn = (list2, value2) => list2.some((item) => isDeepStrictEqual11(item, value2));
    if (parameters.operation === "prune")
      return old === void 0 ? void 0 : items.filter((item) => !isIn(values, item));
    return values.reduce((merged2, value2) => isIn(merged2, value2) ? merged2 : [...merged2, value2], items);
  }
  const { value, fromMetadata, externalData } = asObject(parameters.assign);
  if (externalData) return old ?? "unknown";
  return fromMetadata ? asText(metadataOf(object)[asText(asObject(fromMetadata).field) ?? ""]) ?? "" : value;
}
function withImageParts(image, { assignDomain, assignPath, assignTag }) {
  const [, oldDomain, path41, tag] = /^(?:([^/]*[.:][^/]*|localhost)\/)?([^:@]*)(.*)$/s.exec(image) ?? [];
  const domain = asText(assignDomain) || oldDomain;
  return `${domain ? `${domain}/` : ""}${asText(assignPath) || path41}${asText(assignTag) || tag}`;
}

// src/admission/expand.ts
var DEEPEST2 = 30;
function expand(request, expander, depth2 = 0) {
  if (depth2 >= DEEPEST2)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(
    ({ applyTo }) => applyTo.some((each) => appliesTo(each, request.object))
  );
  const children = expansions.map(({ name: name2, action, source, generated: generated2 }) => {
    const child = generate(request, source, generated2);
    if (!child)
      throw new AdmissionFault(
        `the ExpansionTemplate ${name2} expands ${formatPath(source)}, which this ${request.object.kind} does not have. Correct its templateSource, or take the kind out of its applyTo.`,
        `expansion ${name2} ${request.object.kind}`
      );
    return { ...child, expansion: { name: name2, action } };
  });
  const pod3 = expansions.length === 0 && expander.templatePods ? templatePod(request) : void 0;
  return (pod3 ? [pod3] : children).map((child) => expander.mutate(child)).flatMap((child) => [child, ...expand(child, expander, depth2 + 1)]);
}
function generate(request, path41, type, owner = {}) {
  const parent = request.object;
  const template = valueAt(parent, path41);
  if (!isObject(template)) return void 0;
  const reference = { apiVersion: parent.apiVersion, kind: parent.kind, name: nameOf(parent), uid: "", ...owner };
  const owners = asList(metadataOf(template).ownerReferences);
  const isListed = owners.map(asObject).some(({ kind, name: name2 }) => kind === reference.kind && name2 === reference.name);
  const metadata = {
    ...metadataOf(template),
    name: `${nameOf(parent)}-${type.kind}`.toLowerCase(),
    ...namespaceOf(parent) ? { namespace: namespaceOf(parent) } : {},
    ...isListed || !reference.name ? {} : { ownerReferences: [...owners, reference] }
  };
  const way = derive(request, { ...template, ...type, metadata }, { by: "Expansion" }, [...INHERITED, [[], path41]]);
  return { ...way, operation: request.operation, parent: request };
}
var TEMPLATE3 = ["spec", "template"];
var WORKLOADS = /* @__PURE__ */ new Map([
  ["Deployment", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "ReplicaSet", controller: "replicaset" }],
  ["ReplicaSet", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "ReplicaSet", controller: "replicaset" }],
  [
    "ReplicationController",
    { groups: [""], path: TEMPLATE3, owner: "ReplicationController", controller: "replication" }
  ],
  ["StatefulSet", { groups: ["apps"], path: TEMPLATE3, owner: "StatefulSet", controller: "statefulset" }],
  ["DaemonSet", { groups: ["apps", "extensions"], path: TEMPLATE3, owner: "DaemonSet", controller: "daemon-set" }],
  ["Job", { groups: ["batch"], path: TEMPLATE3, owner: "Job", controller: "job" }],
  ["CronJob", { groups: ["batch"], path: ["spec", "jobTemplate", ...TEMPLATE3], owner: "Job", controller: "job" }]
]);
function templatePod(request) {
  const workload = WORKLOADS.get(request.object.kind);
  if (!workload?.groups.includes(groupOf(request.object))) return void 0;
  const { path: path41, owner, controller } = workload;
  const pod3 = generate(request, path41, { apiVersion: "v1", kind: "Pod" }, { kind: owner, controller: true });
  return pod3 && { ...pod3, account: builtIn(controller) };
}

// src/admission/reach.ts
init_json();
init_resource();

// src/admission/surroundings.ts
init_collections();
init_json();
init_resource();
var Surroundings = class _Surroundings {
  constructor(objects, batch, answers4 = /* @__PURE__ */ new Map()) {
    this.objects = objects;
    this.batch = batch;
    this.answers = answers4;
  }
  objects;
  batch;
  answers;
  /** The sources that its lookups could not read, each with the kind that was sought there. */
  misses = /* @__PURE__ */ new Map();
  /** The same for one resource, with misses of its own. */
  around(resource) {
    return new _Surroundings(this.objects, batchOf(resource), this.answers);
  }
  kindOf(object, kubeVersion2 = this.objects.options.kubeVersion) {
    return this.ask(`${object.apiVersion}/${object.kind} ${kubeVersion2}`, (asking) => {
      const query = { kinds: ["CustomResourceDefinition"], mentions: [[object.kind], [groupOf(object)]] };
      const definitions = () => sortBy(asking.find(query), (each) => [-this.objects.rankOf(each)]).map(objectOf2);
      return describeKind(object, minorOf(kubeVersion2), definitions);
    });
  }
  /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
  placed(object, fallback = this.objects.options.namespace) {
    const wanted = this.kindOf(object).namespaced ? namespaceOf(object) ?? fallback : void 0;
    const { namespace: namespace2, ...metadata } = metadataOf(object);
    if (namespace2 === wanted) return object;
    return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
  }
  /** With `labels`, one that has none of these keys may go unseen. */
  namespace(name2, labels) {
    return this.ask(`Namespace ${name2} ${labels?.join()} ${this.batch}`, (asking) => {
      const named4 = asking.named({ kinds: ["Namespace"], name: name2 }, labels).filter((each) => groupOf(each) === "");
      const all = Object.assign({}, ...named4.map((each) => metadataOf(each).labels));
      const last = named4.at(-1);
      return last && named4.length > 1 ? { ...last, metadata: { ...metadataOf(last), labels: all } } : last;
    });
  }
  /** Every request asks this, so at first only the Namespaces that may have one of the selector's labels are read. */
  selectsNamespace(selector2, name2) {
    return this.ask(`${JSON.stringify(selector2)} ${name2} ${this.batch}`, (asking) => {
      const keys = keysOf(selector2).filter((key) => key !== NAME_LABEL);
      const likely = keys.length > 0 ? asking.namespace(name2, keys) : void 0;
      if (selects(selector2, { ...labelsOf(name2, likely), known: true })) return true;
      return selects(selector2, labelsOf(name2)) ?? selects(selector2, labelsOf(name2, asking.namespace(name2)));
    });
  }
  /** For the plug-ins. */
  lookUp({ kind, namespace: namespace2, name: name2, words }) {
    return this.ask(`${kind} ${namespace2} ${name2} ${this.batch}`, (asking) => {
      const query = { kinds: [kind], namespace: namespace2, name: name2, orUnplaced: namespace2 === this.objects.options.namespace };
      const byName2 = () => groupBy(asking.find({ ...query, mentions: words && [words] }), (each) => nameOf(objectOf2(each))).values();
      const chosen = name2 === void 0 ? [...byName2()].map((twins) => this.likeliest(twins)) : [asking.named(query, words)];
      return chosen.flatMap((twins) => twins.slice(-1)).filter((object) => asking.kindOf(object).type).map((object) => decoded({ object: asking.placed(object, namespace2) }, asking.kindOf(object)).object);
    });
  }
  /** Whether a source that names an object of the kind could not be read, which is reported. */
  hasMissed(kind) {
    return [...this.misses].some(
      ([{ isDeclared, hasFailed: hasFailed2, source }, sought]) => sought === kind && isDeclared && hasFailed2 && !this.objects.isExcluded(source.file)
    );
  }
  /** The manifests of one object. The source at hand is rendered already, so it is asked first, and for any. */
  named(query, words) {
    const own = this.batch === void 0 ? [] : this.find(query, this.batch);
    return this.likeliest(own.length > 0 ? own : this.find({ ...query, mentions: words && [words] }));
  }
  likeliest(twins) {
    const rankOf3 = (each) => this.batch !== void 0 && batchOf(each.resource) === this.batch ? Infinity : this.objects.rankOf(each);
    const best = Math.max(...twins.map(rankOf3));
    return twins.filter((each) => rankOf3(each) === best).map(objectOf2);
  }
  find(query, batch) {
    const { matches: matches3, misses } = this.objects.seen.find(query, batch);
    for (const miss of misses) this.misses.set(miss, query.kinds?.[0] ?? "");
    return matches3.filter((each) => isForCluster(objectOf2(each)));
  }
  /** An answer is worked out once, and everyone who gets it also gets its misses. */
  ask(key, answer) {
    const { value, misses } = remember(this.answers, key, () => {
      const asking = new _Surroundings(this.objects, this.batch, this.answers);
      return { value: answer(asking), misses: asking.misses };
    });
    for (const [miss, kind] of misses) this.misses.set(miss, kind);
    return value;
  }
};
var objectOf2 = ({ resource }) => resource.object;
function storedNamespace(name2, written) {
  const metadata = written ? metadataOf(written) : {};
  const labels = { ...asObject(metadata.labels), [NAME_LABEL]: name2 };
  return { ...written, apiVersion: "v1", kind: "Namespace", metadata: { ...metadata, name: name2, labels } };
}
var labelsOf = (name2, written) => ({
  labels: storedNamespace(name2, written).metadata.labels,
  known: written !== void 0
});

// src/admission/reach.ts
function isExcluded(patterns, object) {
  const home = homeOf(object);
  return home !== void 0 && patterns.some((pattern2) => matchesWildcard(pattern2, home));
}
function isSent({ rules, objectSelector, namespaceSelector }, request, surroundings) {
  if (groupOf(request.object) === "admissionregistration.k8s.io") return false;
  const always = request.operation === "DELETE" ? { operations: ["*"] } : {};
  if (rules && !rules.some((rule) => fitsRule({ ...rule, ...always }, request, surroundings))) return false;
  return isSelected({ objectSelector, namespaceSelector }, request, surroundings);
}
function fitsRule(rule, { object, operation }, surroundings) {
  const { plural: plural2, namespaced } = surroundings.kindOf(object);
  const lists = (list2, ...values) => asTexts(list2).some((each) => each === "*" || values.includes(each));
  return lists(rule.operations, operation) && lists(rule.apiGroups, groupOf(object)) && lists(rule.apiVersions, versionOf(object)) && lists(rule.resources, plural2, "*/*") && rule.scope !== (namespaced ? "Cluster" : "Namespaced");
}
function isSelected({ objectSelector, namespaceSelector }, { object, oldObject }, surroundings) {
  const hasLabels = (each) => each && selects(objectSelector, { labels: asObject(metadataOf(each).labels), known: true });
  if (!hasLabels(object) && !hasLabels(oldObject)) return false;
  const home = homeOf(object);
  if (home === void 0) return true;
  if (isKind(object, "", "Namespace")) return selects(namespaceSelector, labelsOf(home, object));
  return surroundings.selectsNamespace(namespaceSelector, home);
}

// src/admission/intake.ts
var coversOperation = (operations = [], operation) => operations.length === 0 || operations.includes("*") || operations.includes(operation);
var PLACING = { by: "Applying the manifest" };
var Intake = class {
  constructor(resource, policies, surroundings, options) {
    this.resource = resource;
    this.policies = policies;
    this.surroundings = surroundings;
    this.options = options;
  }
  resource;
  policies;
  surroundings;
  options;
  problems = [];
  /** For what the API server would refuse the manifest. Known once it has been created. */
  faults = [];
  /** The requests that policies are asked about, of those that the operation leads to. */
  requests(operation) {
    return this.refusing(() => {
      const own = { CREATE: this.creation, UPDATE: () => this.update(), DELETE: () => this.deletion() }[operation]();
      return operation === "CREATE" ? this.withChildren(own) : this.sent(own, () => [own]);
    });
  }
  /** The object as the cluster keeps it. */
  stored(written = this.resource.object) {
    const way = this.refusing(() => this.completed({ ...this.placed(written), operation: "CREATE" }));
    return (this.options.asWritten ? way : decoded(way, this.surroundings.kindOf(written))).object;
  }
  namespaceLabels(object) {
    return once(() => {
      const namespace2 = this.namespaceOf(object);
      return { labels: namespace2.object.metadata.labels, known: namespace2.known };
    });
  }
  namespaceOf(object) {
    const name2 = homeOf(object);
    if (name2 === void 0 || isKind(object, "", "Namespace"))
      return { object: storedNamespace(name2 ?? "", object), known: true };
    const written = this.surroundings.namespace(name2);
    const fresh = this.options.asWritten ? void 0 : storedNamespace(name2);
    const namespace2 = written ?? fresh;
    return { object: storedNamespace(name2, namespace2 && this.stored(namespace2)), known: written !== void 0 };
  }
  noteUnknownNamespace(object, consequence) {
    if (this.surroundings.hasMissed("Namespace")) return;
    const where2 = this.resource.delivery === void 0 ? "in the repository" : "in the repository, or is not delivered to this cluster";
    const message = `The Namespace "${homeOf(object)}" is not ${where2}, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
    this.problems.push({
      ...asWarning(problemAt(this.resource.origin, ["metadata", "namespace"], message)),
      cause: `Namespace ${homeOf(object)}`
    });
  }
  creation = once(
    () => this.completed({ ...this.placed(this.resource.object), operation: "CREATE" }, (faults) => this.faults = faults)
  );
  update() {
    const { object, earlier = this.resource } = this.resource;
    const way = this.placed(object);
    if (this.options.asWritten)
      return this.mutated({ ...way, operation: "UPDATE", oldObject: this.stored(earlier.object) });
    const before = this.placed({ ...earlier.object, apiVersion: object.apiVersion }).object;
    const [oldObject, kind] = [this.stored(before), this.surroundings.kindOf(object)];
    if (needsReplacing(before, object)) return { ...this.creation(), operation: "UPDATE", oldObject };
    return this.completed({ ...applied(way, before, oldObject, kind), operation: "UPDATE", oldObject });
  }
  deletion() {
    const way = this.options.asWritten ? this.placed(this.resource.object) : this.creation();
    return { ...way, operation: "DELETE" };
  }
  placed(written) {
    const [start2, object] = [{ object: written }, this.surroundings.placed(written, this.resource.namespace)];
    return object === written ? start2 : derive(start2, object, PLACING);
  }
  /** The API server's part, around the mutators and in its order. */
  completed(start2, onFaults) {
    if (this.options.asWritten) return this.mutated(start2);
    const { operation, oldObject } = start2;
    const kind = this.surroundings.kindOf(start2.object);
    const lookUp = this.surroundings.lookUp.bind(this.surroundings);
    const admitted2 = (way2) => ({
      ...start2,
      ...withPlugins(way2, operation === "CREATE" ? operation : "UPDATE", lookUp)
    });
    const first = onFaults ? validated(start2, kind) : { way: decoded(start2, kind), faults: [] };
    onFaults?.(first.faults);
    const unmutated = admitted2(first.way);
    const mutated = this.mutated(unmutated);
    const way = mutated.object === unmutated.object ? mutated : admitted2(decoded(mutated, kind));
    return { ...start2, ...oldObject ? updated(way, oldObject, kind) : created(way, kind, this.options.userInfo) };
  }
  /** Children are judged even if their parent is denied, so that the author hears of everything at once. */
  withChildren(request) {
    const { asWritten, workloadPods } = this.options;
    const expander = {
      expansions: this.policies.expansions,
      templatePods: Boolean(asWritten && workloadPods),
      mutate: (each) => this.mutated(each)
    };
    const children = workloadPods && !asWritten ? createdFrom(request) : [];
    return [
      ...this.sent(request, () => [request, ...expand(request, expander)]),
      ...children.flatMap(
        ({ way, account }) => this.withChildren(this.completed({ ...way, operation: "CREATE", parent: request, account }))
      )
    ];
  }
  sent(request, toWebhook) {
    if (this.reaches("validation", request)) return toWebhook();
    return this.policies.constraints.some(({ native }) => native) ? [{ ...request, isUnsent: true }] : [];
  }
  reaches(process2, request) {
    const [{ object }, { webhooks, excluded }] = [request, this.policies.reach[process2]];
    if (isExcluded(excluded, object)) return false;
    if (this.options.asWritten || request.expansion) return true;
    const answers4 = webhooks.map((webhook) => isSent(webhook, request, this.surroundings));
    if (answers4.includes(true) || !answers4.includes(void 0)) return answers4.includes(true);
    this.noteUnknownNamespace(object, "Gatekeeper's webhook was taken to select it");
    return true;
  }
  mutated(request) {
    const { mutators } = this.policies;
    if (mutators.length === 0 || !this.reaches("mutation", request)) return request;
    const applies = ({ kind, name: name2, applyTo, match }, object) => {
      if (applyTo && !applyTo.some((each) => appliesTo(each, object) && coversOperation(each.operations, request.operation)))
        return false;
      const answer = matches2(match, { ...request, object }, this.namespaceLabels(object));
      if (answer === void 0) this.noteUnknownNamespace(object, `${kind} ${name2} was not applied`);
      return answer ?? false;
    };
    return { ...request, ...mutate(request, mutators, applies) };
  }
  refusing(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AdmissionFault)) throw error;
      const { origin, object } = this.resource;
      throw causedBy(
        error.sharedCause,
        problemAt(origin, [], `${describeRef(refOf(object))} cannot be admitted: ${error.message}`)
      );
    }
  }
};

// src/admission/inventory.ts
init_collections();
init_json();
init_resource();
function treeOf(objects, pathOf) {
  const root = {};
  for (const object of objects) {
    let node = root;
    for (const key of pathOf(object, namespaceOf(object))) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key];
    }
    setKey(node, nameOf(object), object);
  }
  return root;
}
var inventoryOf = (objects) => treeOf(objects, ({ apiVersion, kind }, namespace2) => [
  ...namespace2 ? ["namespace", namespace2] : ["cluster"],
  apiVersion,
  kind
]);
var replicaOf = (objects, pluralOf) => treeOf(objects, (object, namespace2) => [pluralOf(object), ...namespace2 ? [namespace2] : []]);
var MOST_NAMESPACES = 8;
var covers = (wide, { kinds, namespace: namespace2 }) => kinds?.length === 0 || (wide.namespace ?? namespace2) === namespace2 && (!wide.kinds || (kinds?.every((each) => wide.kinds?.includes(each)) ?? false));
var GrowingInventory = class {
  constructor(objects, storing) {
    this.objects = objects;
    this.storing = storing;
  }
  objects;
  storing;
  held = [];
  data = {};
  stored = /* @__PURE__ */ new Map();
  misses = /* @__PURE__ */ new Map();
  loaded(parts) {
    return parts.every((part2) => this.has(part2)) ? this.data : void 0;
  }
  load(parts) {
    if (this.loaded(parts)) return;
    for (const part2 of parts) if (!this.has(part2)) this.held.push(part2);
    if (unique(this.held.map(({ namespace: namespace2 }) => namespace2)).length > MOST_NAMESPACES)
      this.held = this.held.map(({ kinds }) => kinds?.includes("Namespace") ? {} : { kinds });
    if (this.objects.options.exhaustive || this.held.some((each) => covers(each, {}))) this.held = [{}];
    this.data = this.storing.timed(() => this.read());
  }
  /** The sources that a part lacks, and those that its objects were completed without. */
  missesOf(part2) {
    return remember(this.misses, JSON.stringify(part2), () => [
      ...this.queriesFor(part2).flatMap((query) => this.objects.held.find(query).misses),
      ...this.matchesOf(part2).flatMap(({ resource }) => [...this.store(resource).misses])
    ]);
  }
  has(part2) {
    return part2.kinds?.length === 0 || this.held.some((each) => covers(each, part2));
  }
  read() {
    const { pluralOf, impliesNamespaces } = this.storing;
    const matches3 = sortBy(
      this.held.flatMap((part2) => this.matchesOf(part2)),
      (each) => [this.objects.rankOf(each)]
    );
    const written = matches3.flatMap(({ resource }) => this.store(resource).object ?? []);
    const isWhole = this.held.some((each) => covers(each, {}));
    const asked = this.held.flatMap(
      ({ kinds, namespace: namespace2 }) => kinds?.includes("Namespace") ?? true ? namespace2 ?? [] : []
    );
    const implied = isWhole ? unique(written.flatMap((object) => namespaceOf(object) ?? [])) : asked;
    const namespaces = (impliesNamespaces ? implied : []).flatMap(
      (name2) => this.storing.store({ object: storedNamespace(name2), origin: lineOrigin("") }).object ?? []
    );
    const objects = [...namespaces, ...written];
    const inventory = inventoryOf(objects);
    if (asked.length > 0) ["cluster", "v1", "Namespace"].reduce(ensureObject, inventory);
    return { inventory, kubernetes: pluralOf ? replicaOf(objects, pluralOf) : {} };
  }
  matchesOf(part2) {
    return this.queriesFor(part2).flatMap((query) => this.objects.held.find(query).matches).filter(({ resource }) => isForCluster(resource.object));
  }
  queriesFor({ kinds, namespace: namespace2 }) {
    if (namespace2 === void 0) return kinds?.length === 0 ? [] : [{ kinds }];
    const others = kinds?.filter((kind) => kind !== "Namespace");
    return [
      ...others?.length === 0 ? [] : [{ kinds: others, namespace: namespace2, orUnplaced: namespace2 === this.objects.options.namespace }],
      ...kinds?.includes("Namespace") ?? true ? [{ kinds: ["Namespace"], name: namespace2 }] : []
    ];
  }
  store(resource) {
    return remember(this.stored, resource, () => this.storing.store(resource));
  }
};

// src/admission/misses.ts
init_problems();
init_problem();
init_failures();
function unreadOf(sought, ofInventory, { isExcluded: isExcluded2 }) {
  const counts3 = ({ source, problems }) => !isExcluded2(source.file) || problems.some(wasStopped);
  const misses = [...sought].filter(([miss]) => counts3(miss));
  const unseen = ofInventory.filter(counts3).flatMap(({ source, problems }) => source.rendered || source.delivery ? problems.filter(isError) : problems).map((each) => explainedBy(each, "Policies that read the inventory did not see this file.", "inventory"));
  return {
    unread: [...misses.flatMap(([miss, kind]) => asLookupProblems(miss, kind)), ...unseen],
    doubts: misses.flatMap(([miss]) => isSerious(miss) ? [] : miss.problems.filter(isError))
  };
}

// src/admission/native.ts
init_collections();
init_json();
init_problem();
init_resource();
var MODES = { enforce: "deny", warn: "warn", audit: "dryrun" };
var NativeAdmission = class {
  constructor(intakeOf, kubeVersion2) {
    this.intakeOf = intakeOf;
    this.kubeVersion = kubeVersion2;
  }
  intakeOf;
  kubeVersion;
  stored = /* @__PURE__ */ new Map();
  /** The strictest first, or else the field that keeps the policy from the request. */
  applicationsOf({ native, name: name2 }, request, intake) {
    if (!native || request.expansion) return "source";
    if ("isPodSecurity" in native) return this.standardsOf(name2, request, intake);
    const isPolicy = groupOf(request.object) === "admissionregistration.k8s.io" && request.object.kind.includes("AdmissionPolicy");
    if (isPolicy || !this.matches(native.matchConstraints, name2, request, intake)) return "matchConstraints";
    const bindings = native.bindings.filter(
      ({ matchResources }) => this.matches(matchResources, name2, request, intake)
    );
    if (bindings.length === 0) return "matchResources";
    const applications = bindings.flatMap((binding2) => {
      const found = this.parametersOf(binding2, request.object, intake);
      if (typeof found !== "string") return found.map((params) => ({ action: binding2.action, params }));
      return native.failsClosed ? [{ action: "deny", misconfiguration: `failed to configure binding: ${found}` }] : [];
    });
    return applications.length > 0 ? applications : "paramRef";
  }
  matches(criteria, name2, request, intake) {
    const { object } = request;
    const fits3 = (rule) => fitsRule(rule, request, intake.surroundings) && (!rule.resourceNames || asTexts(rule.resourceNames).includes(nameOf(object)));
    const isServed2 = (version) => {
      const other = entryOf({ ...object, apiVersion: apiVersionOf(groupOf(object), version) });
      return other ? (other.removed ?? Infinity) > minorOf() : !entryOf(object);
    };
    const fitsConverted = (rule) => criteria.matchPolicy !== "Exact" && asTexts(rule.apiVersions).some(isServed2) && fits3({ ...rule, apiVersions: ["*"] });
    const [rules, exclusions] = [asObjects(criteria.resourceRules), asObjects(criteria.excludeResourceRules)];
    const isExact2 = rules.length === 0 || rules.some(fits3);
    if (exclusions.some((rule) => fits3(rule) || fitsConverted(rule)) || !(isExact2 || rules.some(fitsConverted)))
      return false;
    const selectors = {
      objectSelector: asSelector(criteria.objectSelector),
      namespaceSelector: asSelector(criteria.namespaceSelector)
    };
    const answer = isSelected(selectors, request, intake.surroundings);
    if (answer === void 0) intake.noteUnknownNamespace(object, `the policy ${name2} was not applied`);
    if (!answer || isExact2 || !entryOf(object)) return answer ?? false;
    const message = `The policy ${name2} was not decided: the API server would first convert this to another version. List this one under the policy's apiVersions.`;
    intake.problems.push({ ...asWarning(problemAt(intake.resource.origin, ["apiVersion"], message)), cause: message });
    return false;
  }
  /** Or else what is wrong with the binding. */
  parametersOf({ paramRef, parameters }, object, intake) {
    if (!paramRef) return [null];
    const [sample] = parameters;
    const kind = sample && intake.surroundings.kindOf(sample.object);
    const isNamespaced = kind?.type ?? kind?.definition ? kind.namespaced : Boolean(paramRef.namespace ?? (sample && namespaceOf(sample.object)));
    const home = paramRef.namespace ?? (object.kind === "Namespace" ? nameOf(object) : namespaceOf(object));
    if (isNamespaced && !home)
      return "cannot use namespaced paramRef in policy binding that matches cluster-scoped resources";
    if (!isNamespaced && paramRef.namespace)
      return "paramRef.namespace must not be provided for a cluster-scoped `paramKind`";
    const ownFirst = sortBy(parameters.toReversed(), (each) => [Number(batchOf(each) !== batchOf(intake.resource))]);
    const stored = ownFirst.map((each) => remember(this.stored, each, () => this.intakeOf(each).stored()));
    const found = uniqueBy(stored, (each) => identityOf(refOf(each))).filter(
      (each) => (!isNamespaced || namespaceOf(each) === home) && selects(paramRef.selector ?? {}, { labels: asObject(metadataOf(each).labels), known: true })
    );
    return found.length === 0 && paramRef.isRequired ? "no params found for policy binding with `Deny` parameterNotFoundAction" : found;
  }
  standardsOf(level, { object, operation }, intake) {
    if (object.kind !== "Pod" || operation !== "CREATE") return "kinds";
    const { labels, known: known3 } = intake.namespaceLabels(object)();
    if (!known3) intake.noteUnknownNamespace(object, "Pod Security was not applied");
    const newest = minorOf(intake.resource.kubeVersion ?? this.kubeVersion);
    const standards = Object.entries(MODES).flatMap(([mode2, action]) => {
      const [written, version] = [mode2, `${mode2}-version`].map((key) => asText(labels[POD_SECURITY_LABELS + key]));
      const isMisspelt = mode2 === "enforce" && written !== void 0 && !/^(privileged|baseline)$/.test(written);
      const minor = Math.min(newest, Number(/^v1\.(0|[1-9]\d*)$/.exec(version ?? "")?.[1] ?? newest));
      const standard = { level: isMisspelt ? "restricted" : written ?? "", minor };
      return /^(baseline|restricted)$/.test(standard.level) ? [{ action, standard }] : [];
    });
    const applications = standards.flatMap(
      ({ action, standard }, index) => standard.level === level ? [{ action, params: { ...standard, stricter: standards.slice(0, index).map((each) => each.standard) } }] : []
    );
    return applications.length > 0 ? applications : "the Namespace's labels";
  }
};

// src/admission/refusals.ts
init_problem();
init_resource();
function refusalsOf(resource, { absence }, faults) {
  const { object, origin } = resource;
  if (absence) return object.metadata ? [asWarning(problemAt(origin, [absence.field], absence.message))] : [];
  if (object.sops) return [];
  return faults.filter(({ path: path41 }) => unknownAt(resource, path41) === void 0).map((fault2) => asWarning(problemAt(origin, fault2.path, refusalOf(object, fault2))));
}

// src/admission/review.ts
init_resource();
function bareReview(object) {
  return {
    uid: "",
    kind: { group: groupOf(object), version: versionOf(object), kind: object.kind },
    resource: { group: "", version: "", resource: "" },
    name: nameOf(object) || void 0,
    namespace: namespaceOf(object),
    operation: "",
    userInfo: {},
    object,
    oldObject: null,
    options: null,
    namespaceObject: null
  };
}
var OPTION_KINDS = { CREATE: "CreateOptions", UPDATE: "UpdateOptions", DELETE: "DeleteOptions" };
function admissionReview({ object, operation, oldObject }, plural2, userInfo) {
  const bare2 = bareReview(object);
  const resource = { group: groupOf(object), version: versionOf(object), resource: plural2 };
  return {
    ...bare2,
    uid: "00000000-0000-0000-0000-000000000000",
    resource,
    requestKind: bare2.kind,
    requestResource: resource,
    operation,
    userInfo,
    oldObject: operation === "DELETE" ? object : oldObject ?? null,
    dryRun: false,
    options: { apiVersion: "meta.k8s.io/v1", kind: OPTION_KINDS[operation] }
  };
}

// src/admission/cluster.ts
var BATCH = 25;
var userOf = (account) => ({
  username: `system:serviceaccount:${account}`,
  groups: ["system:serviceaccounts", `system:serviceaccounts:${account.split(":")[0]}`, "system:authenticated"]
});
var Cluster = class _Cluster {
  constructor(policies, objects, options, services) {
    this.policies = policies;
    this.objects = objects;
    this.options = options;
    this.services = services;
    this.surroundings = new Surroundings(objects);
    this.native = new NativeAdmission((each) => this.intakeOf(each), objects.options.kubeVersion);
    const isReplicated = policies.templates.some((template) => speaks(template, "admission"));
    this.inventory = new GrowingInventory(objects, {
      store: (resource) => this.store(resource),
      pluralOf: isReplicated ? (object) => this.surroundings.kindOf(object).plural : void 0,
      impliesNamespaces: !options.asWritten,
      timed: (work) => services.stopwatch.stage("inventory", work)
    });
    this.enforcer = new Enforcer(policies, options, services, this.inventory);
  }
  policies;
  objects;
  options;
  services;
  surroundings;
  enforcer;
  inventory;
  native;
  /** The same cluster with other objects in it. */
  with(objects) {
    return new _Cluster(this.policies, objects, this.options, this.services);
  }
  admit(resource) {
    return this.admitAll([resource])[0];
  }
  /** `isDue` may spare some evaluations, which then give no violations. */
  admitAll(resources2, isDue) {
    const prepared = resources2.map((resource) => {
      const intake = this.intakeOf(resource);
      return { resource, intake, ...this.prepare(intake) };
    });
    const found = this.enforcer.run(
      prepared.flatMap(
        ({ evaluations, resource }) => isDue ? evaluations.filter((each) => isDue(each, resource)) : evaluations
      )
    );
    return prepared.map(({ evaluations, intake, ...admission }) => {
      const results2 = evaluations.flatMap((evaluation) => found.get(evaluation) ?? []);
      const violations = results2.filter(({ error }) => error !== "undecided");
      for (const { constraint, policyMessage } of results2.filter(({ error }) => error === "undecided")) {
        const message = `Constraint ${constraint.name} was not decided: ${policyMessage}. Check this in the cluster, or name the constraint under skip in .gatelint.yaml.`;
        admission.problems.push({ ...asWarning(problemAt(admission.resource.origin, [], message)), cause: message });
      }
      const parts = evaluations.flatMap((evaluation) => this.enforcer.reads.get(evaluation) ?? []);
      const ofInventory = parts.flatMap((part2) => this.inventory.missesOf(part2));
      return {
        ...admission,
        ...unreadOf(intake.surroundings.misses, ofInventory, this.objects),
        violations: uniqueBy(violations, ({ key, details }) => key + JSON.stringify(details)),
        matched: new Set(evaluations.map(({ constraint }) => constraint))
      };
    });
  }
  /** Finds what the resource needs from the rest of the cluster, which takes no compiled policy. */
  lookAround(resource) {
    if (!isGatekeepers(resource)) ignoringFailure(() => this.intakeOf(resource).requests("CREATE"));
  }
  /** What the API server would refuse the resource for, without asking the policies. */
  refusalsOf(resource) {
    const kind = this.surroundings.kindOf(resource.object, resource.kubeVersion);
    const placed2 = { object: this.surroundings.placed(resource.object, resource.namespace) };
    return refusalsOf(resource, kind, validated(placed2, kind).faults);
  }
  /** Why a constraint is not run on one of a resource's requests, if it is not. */
  mismatchOf(constraint, resource, request) {
    const { template, match, native } = constraint;
    const applications = native && this.native.applicationsOf(constraint, request, this.intakeOf(resource));
    if (applications) return typeof applications === "string" ? applications : void 0;
    if (request.isUnsent) return "the webhook's reach";
    if (!coversOperation(template.operations, request.operation)) return "operations";
    return mismatch(match, request, this.intakeOf(resource).namespaceLabels(request.object));
  }
  prepare(intake) {
    const { resource, problems } = intake;
    const { object, earlier, change, kubeVersion: kubeVersion2 } = resource;
    const isMeant = ({ constraint }) => !isGatekeepers(resource) || constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(object)));
    const requests = [];
    const on = (operation) => {
      const own = collecting(problems, () => intake.requests(operation)) ?? [];
      requests.push(...own);
      return collecting(problems, () => own.flatMap((each) => this.evaluationsOf(each, intake))) ?? [];
    };
    if (isGatekeepers(resource) && !this.enforcer.constraintsFor(object).some(isMeant))
      return { requests, evaluations: [], problems, refusals: [] };
    const evaluations = change === "removed" ? on("DELETE") : [...on("CREATE"), ...earlier && !change ? on("UPDATE") : [], ...this.byConftest(resource)];
    if (isGatekeepers(resource))
      return { requests, evaluations: evaluations.filter(isMeant), problems: [], refusals: [] };
    const kind = intake.surroundings.kindOf(object, kubeVersion2);
    const isMistyped = kind.absence?.field === "kind";
    const refusals = change || this.options.asWritten && !isMistyped ? [] : refusalsOf(resource, kind, intake.faults);
    return isMistyped ? { requests, evaluations, problems: [...problems, ...refusals], refusals: [] } : { requests, evaluations, problems, refusals };
  }
  /** Conftest is no part of admission: it gets the object as it is written. */
  byConftest({ object }) {
    const request = requestFor2(object);
    return this.enforcer.constraintsFor(object).filter(({ constraint }) => speaks(constraint.template, "conftest")).map((each) => ({ ...each, request, review: bareReview(object) }));
  }
  intakeOf(resource) {
    return new Intake(resource, this.policies, this.surroundings.around(resource), this.options);
  }
  store(resource) {
    const intake = this.intakeOf(resource);
    const object = metadataOf(resource.object).uid && !this.options.asWritten ? intake.surroundings.placed(resource.object, resource.namespace) : ignoringFailure(() => intake.stored());
    return { object, misses: [...intake.surroundings.misses.keys()].filter(isSerious) };
  }
  evaluationsOf(request, intake) {
    const { object, oldObject, operation } = request;
    const review = once(() => this.reviewOf(request));
    const reviewWithNamespace = once(() => ({
      ...review(),
      namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null
    }));
    const [labels, oldLabels] = [intake.namespaceLabels(object), intake.namespaceLabels(oldObject ?? object)];
    return this.enforcer.constraintsFor(object).flatMap(({ constraint, program }) => {
      const { template, match, name: name2 } = constraint;
      if (constraint.native) {
        const applications = this.native.applicationsOf(constraint, request, intake);
        return (typeof applications === "string" ? [] : applications).map(({ action, ...given }) => {
          const isBlind = program.usesNamespace && !labels().known;
          if (isBlind) intake.noteUnknownNamespace(object, `the policy ${name2} saw only its name`);
          const plain3 = program.usesNamespace ? reviewWithNamespace() : review();
          return {
            constraint,
            program,
            request,
            action,
            review: given.params ?? given.misconfiguration ? { ...plain3, ...given } : plain3
          };
        });
      }
      if (request.isUnsent || speaks(template, "conftest") || !coversOperation(template.operations, operation))
        return [];
      const answer = oldObject && matches2(match, { object: oldObject }, oldLabels) || matches2(match, request, labels);
      if (answer === void 0) intake.noteUnknownNamespace(object, `constraint ${name2} was not applied`);
      if (!answer) return [];
      const looksUpIt = program.inventory && !this.options.asWritten && looksUpNamespaces(template);
      if ((program.usesNamespace || looksUpIt) && !labels().known)
        intake.noteUnknownNamespace(object, `constraint ${name2} saw only its name`);
      return [{ constraint, program, request, review: program.usesNamespace ? reviewWithNamespace() : review() }];
    });
  }
  reviewOf(request) {
    const { object, operation, account, expansion } = request;
    if (expansion && !this.options.asWritten) return { ...bareReview(object), operation };
    const userInfo = account ? userOf(account) : this.options.userInfo;
    return admissionReview(request, this.surroundings.kindOf(object).plural, userInfo);
  }
};

// src/change/baseline.ts
init_collections();
init_field_path();
init_problem();
init_report();
init_resource();
init_failures();

// src/change/impact.ts
import { isDeepStrictEqual as isDeepStrictEqual13 } from "node:util";

// src/admission/dependents.ts
init_collections();
init_field_path();
init_json();
init_resource();
var Dependents = class {
  constructor(cluster) {
    this.cluster = cluster;
  }
  cluster;
  /** The kinds that admission could look up. None if that may be any. */
  kindsLookedUp() {
    const uses2 = this.readers().map(({ use }) => use.kinds);
    if (uses2.includes(void 0) || this.scansNamespaces()) return void 0;
    const parameters = this.cluster.policies.constraints.flatMap(
      ({ native }) => native && "bindings" in native ? native.bindings.flatMap(({ paramKind }) => paramKind ?? []) : []
    );
    const fixed = ["Namespace", "CustomResourceDefinition", ...Object.keys(LOOKED_UP_FOR)];
    return unique([...fixed, ...parameters, ...uses2.flatMap((kinds) => kinds ?? [])]);
  }
  /** Whether a policy may look in the inventory for another Namespace than its object's own. */
  scansNamespaces() {
    return this.readers().some(({ use }) => !use.isLocal && (use.kinds?.includes("Namespace") ?? true));
  }
  /** Every object whose verdict may differ between the two versions answers one of these. */
  of(versions) {
    const all = [...versions.before, ...versions.after];
    const direct = this.direct(versions, all);
    const isCompleting = !all.some(isNamespace) || this.cluster.policies.mutators.length > 0;
    const stored = [
      ...all.map((each) => ({ kinds: [each.kind], namespace: isNamespace(each) ? nameOf(each) : namespaceOf(each) })),
      ...isCompleting ? direct : []
    ];
    return [...direct, ...stored.flatMap((each) => this.throughInventory(each))];
  }
  /** The objects for which a policy may find one of these in the inventory. */
  throughInventory({ kinds, namespace: namespace2 }) {
    return this.readers().filter(({ use }) => !use.kinds || !kinds || kinds.some((kind) => use.kinds?.includes(kind))).map(({ use, match }) => ({
      kinds: this.leadingTo(kindsOf(match)),
      namespace: use.isLocal ? namespace2 : void 0
    }));
  }
  direct(versions, all) {
    const object = all[0];
    if (isNamespace(object)) return this.tellsApart(versions) ? [{ namespace: nameOf(object) }] : [];
    if (object.kind === "CustomResourceDefinition")
      return [{ kinds: this.leadingTo(all.flatMap((each) => asText(valueAt(each, ["spec", "names", "kind"])) ?? [])) }];
    const completed = Object.entries(LOOKED_UP_FOR).find(([kind]) => kind === object.kind)?.[1];
    const isInert = object.kind === "ServiceAccount" && !all.some((each) => ACCOUNT_SETTINGS.some((key) => each[key] !== void 0));
    if (!completed || isInert) return [];
    const namespace2 = object.kind.endsWith("Class") ? void 0 : namespaceOf(object);
    return [{ kinds: this.leadingTo([completed]), namespace: namespace2 }];
  }
  /** Whether anything that judges an object in the Namespace could see a difference between its two versions. */
  tellsApart({ before, after }) {
    const { policies, enforcer } = this.cluster;
    const isReadWhole = policies.mutators.length > 0 || policies.constraints.some(({ native, template }) => native ?? enforcer.load().get(template)?.usesNamespace);
    if (isReadWhole) return true;
    const ofConstraints = policies.constraints.flatMap(({ match }) => match.namespaceSelector ?? []);
    const ofWebhooks = policies.reach.validation.webhooks.map(({ namespaceSelector }) => namespaceSelector);
    const name2 = nameOf([...before, ...after][0] ?? {});
    const needsLabels = (selector2) => !selects(selector2, { ...labelsOf(name2), known: true });
    const isAddedOrRemoved = before.length === 0 || after.length === 0;
    if (isAddedOrRemoved && (ofConstraints.length > 0 || ofWebhooks.some(needsLabels))) return true;
    const valuesOf3 = (key, objects) => objects.map((each) => asObject(metadataOf(each).labels)[key]);
    const differs2 = (key) => before.length > 1 || after.length > 1 || valuesOf3(key, before)[0] !== valuesOf3(key, after)[0];
    return [...ofConstraints, ...ofWebhooks].flatMap(keysOf).some(differs2);
  }
  /** The kinds, and those of the objects that controllers and ExpansionTemplates make them from. */
  leadingTo(kinds) {
    if (!kinds) return void 0;
    const expanded = this.cluster.policies.expansions.flatMap(({ applyTo }) => applyTo.flatMap((each) => each.kinds));
    const own = [...kinds, ...expanded];
    return unique([...own, ...own.some((kind) => CHILD_KINDS.includes(kind)) ? PARENT_KINDS : []]).sort();
  }
  readers = once(() => {
    const { policies, enforcer } = this.cluster;
    return policies.constraints.flatMap(({ template, match }) => {
      const use = enforcer.load().get(template)?.inventory;
      return use ? { use, match } : [];
    });
  });
};
var isNamespace = (object) => isKind(object, "", "Namespace");
function kindsOf({ kinds = [] }) {
  const isOpen2 = kinds.length === 0 || kinds.some((each) => !each.kinds?.length || each.kinds.includes("*"));
  return isOpen2 ? void 0 : kinds.flatMap((each) => each.kinds ?? []);
}

// src/change/impact.ts
init_collections();
init_resource();

// src/change/touched.ts
init_collections();
import { isDeepStrictEqual as isDeepStrictEqual12 } from "node:util";
var hasSameSettings = (one, other, changed2) => one === other || isDeepStrictEqual12([one.inputs, one.settings?.(changed2)], [other.inputs, other.settings?.(changed2)]);
var readsAny = ({ inputs }, files) => inputs.some((file) => files.has(file));
var answers2 = /* @__PURE__ */ new WeakMap();
function differs(source, other, changed2) {
  const isEdited = (each) => readsAny(each, changed2) || (each.extras?.().some((file) => changed2.has(file)) ?? false);
  const known3 = remember(answers2, changed2, () => /* @__PURE__ */ new Map());
  return !other || remember(known3, source, () => isEdited(source) || isEdited(other) || !hasSameSettings(source, other, changed2));
}
function differing(now, before, changed2) {
  const earlier = new Map(before.map((source) => [source.id, source]));
  const same = new Set(now.filter((each) => !differs(each, earlier.get(each.id), changed2)).map(({ id }) => id));
  return { now: now.filter(({ id }) => !same.has(id)), before: before.filter(({ id }) => !same.has(id)) };
}

// src/change/impact.ts
var Impact = class {
  constructor(cluster, head, base, changed2) {
    this.cluster = cluster;
    this.head = head;
    this.base = base;
    this.changed = changed2;
    this.dependents = new Dependents(cluster);
  }
  cluster;
  head;
  base;
  changed;
  dependents;
  undone = /* @__PURE__ */ new Map();
  /** The untouched objects that have to be judged again answer one of these. */
  queries = once(
    () => uniqueBy(
      this.differences().flatMap(({ queries }) => queries),
      keyOf
    )
  );
  /**
   * The changed objects that a new violation of an untouched object is due to, if they can be told. Gives nothing if
   * the violation would never arise: the same constraint denies the change of that object, so the cluster keeps the old.
   */
  causesOf(resource, violation, isOnlyExplanation) {
    const { params } = violation.review;
    const parameters = this.differences().filter(
      ({ identity }) => isKubeObject(params) && identity === identityOf(refOf(params))
    );
    if (parameters.length > 0) return parameters.map((each) => this.describe(each));
    const clears = (some3) => some3.length > 0 && !this.without(some3).admit(resource).violations.some(({ key, action }) => key === violation.key && action === violation.action);
    const suspects = this.differences().filter(({ queries }) => queries.some((query) => answers(resource, query)));
    const isRefused = (each) => this.admissionsOf(each).some(
      ({ violations }) => violations.some(({ constraint, action }) => constraint === violation.constraint && action === "deny")
    );
    if (violation.program.inventory && clears(suspects.filter(isRefused))) return void 0;
    if (!(isOnlyExplanation || clears(suspects))) return [];
    const narrowed = (some3) => {
      const half = some3.length > 1 && [some3.slice(0, some3.length >> 1), some3.slice(some3.length >> 1)].find(clears);
      return half ? narrowed(half) : some3;
    };
    return narrowed(suspects).map((each) => this.describe(each));
  }
  admissions = /* @__PURE__ */ new Map();
  admissionsOf(difference) {
    return remember(
      this.admissions,
      difference,
      () => this.cluster.admitAll(difference.after.map(({ resource }) => resource))
    );
  }
  /** The cluster as it would be if the change had left these objects alone. */
  without(some3) {
    const identities = new Set(some3.map(({ identity }) => identity));
    const isUndone = ({ resource }) => identities.has(this.identityOf(resource));
    const mixed = (now, before) => ({
      find: (...args) => ({
        misses: [],
        matches: [
          ...now.find(...args).matches.filter((each) => !isUndone(each)),
          ...before.find(...args).matches.filter(isUndone)
        ]
      })
    });
    const { head, base } = this;
    return remember(
      this.undone,
      [...identities].join(),
      () => this.cluster.with({ ...head, seen: mixed(head.seen, base.seen), held: mixed(head.held, base.held) })
    );
  }
  differences = once(() => {
    const { now, before } = differing(this.head.seen.sources, this.base.seen.sources, this.changed);
    if (!this.hasOtherObjects(now, before)) return [];
    const query = { kinds: this.dependents.kindsLookedUp() };
    const byIdentity = (sources) => {
      const wanted = sources.filter((source) => this.head.options.exhaustive || mayHave(source, query));
      loadAll(wanted);
      const all = wanted.flatMap((source) => manifestsOf(source).map((resource) => ({ resource, source })));
      return groupBy(
        all.filter(({ resource }) => answers(resource, query)),
        ({ resource }) => this.identityOf(resource)
      );
    };
    const [after, earlier] = [byIdentity(now), byIdentity(before)];
    const essence = (matches3) => matches3.map(({ resource, source }) => [source.id, resource.object]);
    return unique([...after.keys(), ...earlier.keys()]).sort().map((identity) => ({ identity, before: earlier.get(identity) ?? [], after: after.get(identity) ?? [] })).filter((each) => !isDeepStrictEqual13(essence(each.before), essence(each.after))).map((each) => ({ ...each, queries: this.queriesFor(each) }));
  });
  /** What the policies could look up is known only once they are compiled, which a change to no object must not need. */
  hasOtherObjects(now, before) {
    const [own, earlier] = [now, before].map((all) => new Map(all.map((source) => [source.id, source])));
    const objectsIn2 = (source) => source && mayHave(source, {}) ? manifestsOf(source).map(({ object }) => object) : [];
    return sortBy([...now, ...before], ({ rendered: rendered3 }) => [Number(rendered3)]).some(
      ({ id }) => !isDeepStrictEqual13(objectsIn2(own?.get(id)), objectsIn2(earlier?.get(id)))
    );
  }
  queriesFor({ before, after }) {
    const placed2 = (matches3) => matches3.map(({ resource }) => this.placed(resource));
    const versions = { before: placed2(before), after: placed2(after) };
    const namespace2 = namespaceOf([...versions.before, ...versions.after][0] ?? {});
    const implied = namespace2 !== void 0 && before.length !== after.length && this.comesOrGoes(namespace2) ? this.dependents.throughInventory({ kinds: ["Namespace"], namespace: namespace2 }) : [];
    return [...this.dependents.of(versions), ...implied].map((query) => this.withDefault(query));
  }
  impliedNamespaces = /* @__PURE__ */ new Map();
  /** Without a manifest, a Namespace is in the inventory as long as any object is in it. */
  comesOrGoes(namespace2) {
    const has = ({ held }, query) => held.find(query).matches.length > 0;
    return remember(
      this.impliedNamespaces,
      namespace2,
      () => this.dependents.scansNamespaces() && !has(this.head, { kinds: ["Namespace"], name: namespace2 }) && has(this.head, this.withDefault({ namespace: namespace2 })) !== has(this.base, this.withDefault({ namespace: namespace2 }))
    );
  }
  withDefault(query) {
    return { ...query, orUnplaced: query.namespace === this.head.options.namespace };
  }
  placed({ object, namespace: namespace2 }) {
    return this.cluster.surroundings.placed(object, namespace2);
  }
  identityOf(resource) {
    return identityOf(refOf(this.placed(resource)));
  }
  describe({ before, after }) {
    const { resource } = after.at(-1) ?? before.at(-1);
    const { file, line: line2 } = resource.origin.place([]);
    const change = before.length === 0 ? "added" : "edited";
    return { change: after.length === 0 ? "removed" : change, resource: refOf(this.placed(resource)), file, line: line2 };
  }
};

// src/change/old-problems.ts
init_field_path();
init_json();
var isSameProblem = (one, other) => one.file === other.file && one.message === other.message;
var Admitted = class {
  byKind = /* @__PURE__ */ new Map();
  add({ resource, requests }) {
    if (!isGatekeepers(resource))
      for (const { object } of [resource, ...requests]) this.byKind.set(`${object.apiVersion} ${object.kind}`, object);
  }
  /** Whether a problem of the policies keeps one of them from being checked. If it is not known what was lost, it does. */
  isHindered(problem, lost) {
    const policies = lost.get(problem);
    return [...this.byKind.values()].some((object) => policies?.some((policy) => mayApply(policy, object)) ?? true);
  }
};
function mayApply(policy, object) {
  if (policy.kind === "Config") return valueAt(policy, ["spec", "match"]) !== void 0;
  const entries = asObjects(valueAt(policy, ["spec", "applyTo"]) ?? valueAt(policy, ["spec", "match", "kinds"]));
  return matchesKind(
    {
      kinds: entries.map(({ apiGroups, groups, kinds }) => ({
        apiGroups: asTexts(apiGroups ?? groups),
        kinds: asTexts(kinds)
      }))
    },
    object
  );
}

// src/change/baseline.ts
var ENFORCING = [
  "skip",
  "engine",
  "workloadPods",
  "asWritten",
  "gitops",
  "also",
  "kubeVersion",
  "namespace",
  "helm",
  "userInfo"
];
var Baseline = class {
  constructor(change, cluster, oldPolicies, forDeployed, services) {
    this.change = change;
    this.cluster = cluster;
    this.oldPolicies = oldPolicies;
    this.forDeployed = forDeployed;
    this.services = services;
    this.impact = new Impact(cluster, change.head.objects(forDeployed), change.base.objects(forDeployed), change.files);
  }
  change;
  cluster;
  oldPolicies;
  forDeployed;
  services;
  impact;
  policiesChanged = once(() => {
    const { head, base } = this.change;
    const enforced = ({ options }) => JSON.stringify(ENFORCING.map((key) => options[key]));
    const [before, now] = [this.oldPolicies(), this.cluster.policies];
    return before !== now && before.digest() !== now.digest() || enforced(base) !== enforced(head);
  });
  /** The exemptions that held in the base, and no longer hold as they did. */
  endedExemptions = once(() => {
    const inForce = ({ options }) => options.exemptions.filter((each) => !hasExpired(each));
    const keyOf4 = ({ constraint, path: path41, resource }) => JSON.stringify([constraint, path41, resource]);
    const kept = new Set(inForce(this.change.head).map(keyOf4));
    return inForce(this.change.base).filter((each) => !kept.has(keyOf4(each)));
  });
  /** Whether any object at all may get a new finding. */
  reachesAll = once(() => {
    const { head, base } = this.change;
    const isIncluding = base.options.exclude.some((each) => !head.options.exclude.includes(each));
    return this.policiesChanged() || this.endedExemptions().length > 0 || isIncluding;
  });
  /** Marks each violation as new or existing. An untouched object keeps only the problems that the base did not have. */
  compared(admission) {
    const { resource, violations, problems, unread: unread2 } = admission;
    const isUntouched = resource.change === "untouched";
    const isAsked = violations.length > 0 || isUntouched && problems.length + unread2.length > 0;
    const old = resource.earlier && isAsked ? this.oldCluster().admit(resource.earlier) : void 0;
    const keyOf4 = ({ key, action }) => key + action;
    const known3 = new Set(old?.violations.map(keyOf4));
    const marked = violations.map((each) => ({
      ...each,
      status: known3.has(keyOf4(each)) ? "existing" : "new"
    }));
    if (!isUntouched) return { ...admission, violations: marked };
    const isNew = (problem) => ![...old?.problems ?? [], ...old?.unread ?? []].some((each) => isSameProblem(each, problem));
    const isUnsure = !this.policiesChanged() && unread2.some(isNew);
    const explained2 = marked.flatMap((each) => {
      if (each.status === "existing") return each;
      const dueTo = isUnsure ? void 0 : this.impact.causesOf(resource, each, !this.policiesChanged());
      return dueTo ? { ...each, dueTo: dueTo.length > 0 ? dueTo : void 0 } : [];
    });
    const hasNews2 = explained2.some(({ status }) => status === "new");
    return {
      ...admission,
      violations: explained2,
      problems: problems.filter(isNew),
      unread: this.policiesChanged() || hasNews2 ? unread2 : unread2.filter(wasStopped)
    };
  }
  /** Warns of each constraint that the change deletes or loosens although it would have flagged this changed object. */
  weakenings({ resource, violations }) {
    if (resource.change === "untouched") return [];
    if (!this.policiesChanged()) return selfExemption(resource);
    const idOf = ({ constraint }) => constraintId(constraint);
    const flagged = this.underOldPolicies().admit(resource).violations.filter(({ action }) => action !== "dryrun");
    const weakened = [...groupBy(flagged, idOf)].flatMap(([id, old]) => {
      const [{ constraint, action }] = old;
      const asStrict = violations.filter(
        (each) => idOf(each) === id && ACTIONS.indexOf(each.action) <= ACTIONS.indexOf(action)
      );
      if (asStrict.length >= old.length) return [];
      const current = this.cluster.policies.constraints.find((each) => constraintId(each) === id);
      const object = `${describeRef(refOf(resource.object))} in ${resource.origin.file}`;
      const message = `This change ${current ? "loosens" : "deletes"} the constraint ${constraint.name}, which would have ${action === "deny" ? "denied" : "warned of"} its own ${object}. Make sure that is intended, or judge changes with policies-from: base.`;
      return [asWarning(problemAt((current ?? constraint).origin, ["metadata", "name"], message))];
    });
    return [...selfExemption(resource), ...weakened];
  }
  /** Whether the base's policies have this problem too. That of a template's code shows only when it is compiled. */
  hadToo(problem) {
    const { policies, enforcer } = this.cluster;
    if (enforcer.lost.has(problem))
      return this.oldPolicies() === policies || this.oldCluster().enforcer.load() && this.oldCluster().enforcer.problems.some((each) => isSameProblem(each, problem));
    if (!problem.file && this.oldPolicies().constraints.length === 0) return true;
    return this.oldPolicies().problems.some((each) => isSameProblem(each, problem));
  }
  oldCluster = once(() => this.withOldPolicies(this.change.base));
  underOldPolicies = once(() => this.withOldPolicies(this.change.head));
  withOldPolicies(view) {
    return new Cluster(this.oldPolicies(), view.objects(this.forDeployed), this.change.base.options, this.services);
  }
};
function policiesBefore({ head, base, files }, current, cache) {
  const { options } = head;
  const mayDiffer = () => {
    const { now, before } = differing(head.policyObjects().sources, base.policyObjects().sources, files);
    return [...now, ...before].some((source) => POLICY_QUERIES.some((query) => mayHave(source, query)));
  };
  const isRead = options.exhaustive || Boolean(options.also?.length) || [...files].some((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === options.config) || mayDiffer();
  return isRead ? loadPolicies(base, base.options, cache) : current;
}
function selfExemption({ object, origin, earlier, change }) {
  const path41 = ["metadata", "labels", IGNORE_LABEL];
  const isAdded = !change && valueAt(object, path41) !== void 0 && valueAt(earlier?.object, path41) === void 0;
  if (!isAdded || !isKind(object, "", "Namespace")) return [];
  const message = `This label takes everything in ${nameOf(object)} out of Gatekeeper's reach, and Gatekeeper refuses it unless it runs with --exempt-namespace=${nameOf(object)}. Make sure that both are intended.`;
  return [asWarning(problemAt(origin, path41, message))];
}

// src/change/change.ts
init_collections();
init_resource();
init_failures();
import { isDeepStrictEqual as isDeepStrictEqual14 } from "node:util";
var Change = class {
  constructor(head, base, files) {
    this.head = head;
    this.base = base;
    this.files = files;
  }
  head;
  base;
  files;
  touched = /* @__PURE__ */ new Map();
  touches(source) {
    return remember(this.touched, source, () => {
      const earlier = this.baseSources().get(source.id);
      if (!earlier && this.base.isDelivered(source)) return readsAny(source, this.files);
      return !earlier || differs(source, earlier, this.files) || !this.follows(source, earlier);
    });
  }
  /** Every object of a changed file, and every rendered object that differs, is touched. */
  resourcesOf(source) {
    const isTouched = this.touches(source);
    const isCompared = isTouched || this.head.options.exhaustive && this.baseSources().has(source.id);
    const pairs = isCompared && (source.rendered || !isTouched ? this.pair([source], this.earlierVersionOf(source)) : this.plainPairs());
    return manifestsOf(source).map((resource) => {
      if (this.base.leavesOut(resource)) return resource;
      const earlier = pairs ? pairs.get(resource) : resource;
      const isSame = !isCompared || (source.rendered || !readsAny(source, this.files)) && isDeepStrictEqual14(resource.object, earlier?.object);
      return { ...resource, earlier, change: isSame ? "untouched" : void 0 };
    });
  }
  /** The problems of a source that the base had too, if all that the change did to it is seen in its objects regardless. */
  harmlessProblemsOf(id) {
    const [source, earlier] = [this.headSources().get(id), this.baseSources().get(id)];
    if (!source) return [];
    const { resources: resources2, problems: all } = source.load();
    const problems = all.filter((problem) => !isUnanswered(problem));
    if (problems.length === 0 || !this.touches(source) && !(this.head.options.exhaustive && earlier)) return problems;
    const edited3 = source.inputs.filter((file) => this.files.has(file));
    const shows = (file) => resources2.some(({ origin }) => origin.file === file) && !problems.some((each) => each.file === file);
    const isSeen = edited3.length > 0 ? source.rendered && edited3.every(shows) : earlier && !readsAny(earlier, this.files) && hasSameSettings(source, earlier, this.files);
    const before = isSeen ? this.earlierVersionOf(source).flatMap((each) => each.load().problems) : [];
    return problems.filter((problem) => before.some((each) => isSameProblem(each, problem)));
  }
  /** The objects that the change takes out of the cluster. */
  removed() {
    loadAll([...this.touchedSources(), ...this.replacedSources()]);
    const broken = new Set(
      this.touchedSources().filter((source) => source.load().problems.length > 0).map(({ id }) => id)
    );
    const remaining = new Set(
      this.touchedSources().flatMap(manifestsOf).map((each) => this.identityOf(each))
    );
    const earlier = this.replacedSources().filter(({ id }) => !broken.has(id));
    const goneFrom = (source) => manifestsOf(source).filter((resource) => !remaining.has(this.identityOf(resource))).map((resource) => ({ ...resource, change: "removed" }));
    return new Map(earlier.map((source) => [source, goneFrom(source)]));
  }
  headSources = once(() => new Map(this.head.selected().map((source) => [source.id, source])));
  baseSources = once(() => new Map(this.base.selected().map((source) => [source.id, source])));
  touchedSources = once(() => this.head.selected().filter((source) => this.touches(source)));
  replacedSources = once(() => {
    const kept = new Set(
      this.head.selected().filter((source) => !this.touches(source)).map(({ id }) => id)
    );
    return this.base.selected().filter(({ id }) => !kept.has(id));
  });
  /** A source's id changes with the way by which it is delivered. */
  earlierVersionOf(source) {
    const { id, file, delivery } = source;
    const earlier = this.baseSources().get(id);
    return earlier ? [earlier] : this.replacedSources().filter((each) => each.file === file && (delivery ?? each.delivery));
  }
  /** Where no controller shows what a cluster gets, it is taken to get everything. */
  wasDeployed(earlier) {
    return this.base.placement.gets?.(earlier) ?? true;
  }
  /** Whether the cluster that a source goes to had the objects of one of the base's. If not, they are created there. */
  follows(source, earlier) {
    if (!this.head.isDeployed(source) || !source.delivery) return true;
    if (!this.wasDeployed(earlier)) return false;
    if (!earlier.delivery) return true;
    const [now, before] = [this.head.placement.deliveries, this.base.placement.deliveries];
    const [{ cluster, root }, old] = [source.delivery, earlier.delivery];
    const isNewlyListed = old.root !== root && before?.inForce().isRoot(root) && now?.files.has(old.root);
    if (isNewlyListed) return false;
    if (cluster === void 0 || old.cluster === void 0 || cluster === old.cluster) return true;
    const has = (deliveries, name2) => deliveries?.sources.some((each) => each.delivery?.cluster === name2);
    return !(now?.destinations.has(cluster) || has(before, cluster) || has(now, old.cluster));
  }
  /** Plain files are paired all at once, because objects move between them. */
  plainPairs = once(() => {
    const plain3 = (sources) => sources.filter(({ rendered: rendered3 }) => !rendered3);
    return this.pair(plain3(this.touchedSources()), plain3(this.replacedSources()));
  });
  pair(now, before) {
    loadAll([...now, ...before]);
    const withSources = (sources) => sources.flatMap((source) => manifestsOf(source).map((resource) => ({ resource, source })));
    const unclaimed = groupBy(withSources(before), ({ resource }) => this.identityOf(resource));
    const pairs = /* @__PURE__ */ new Map();
    const likeness = [
      (one, other) => one.source.id === other.source.id && one.resource.origin.file === other.resource.origin.file,
      (one, other) => one.resource.origin.file === other.resource.origin.file,
      () => true
    ];
    let left = withSources(now);
    for (const isLike of likeness) {
      for (const own of left) {
        const candidates = unclaimed.get(this.identityOf(own.resource)) ?? [];
        const index = candidates.findIndex((each) => isLike(own, each) && this.follows(own.source, each.source));
        if (index >= 0) pairs.set(own.resource, candidates.splice(index, 1)[0].resource);
      }
      left = left.filter(({ resource }) => !pairs.has(resource));
    }
    return pairs;
  }
  identityOf({ object, namespace: namespace2 }) {
    return identityOf({ ...refOf(object), namespace: namespaceOf(object) ?? namespace2 ?? this.head.options.namespace });
  }
};

// src/change/selection.ts
init_failures();
var giving = (view, source, resources2, problems = () => source.load().problems) => ({
  ...source,
  load: () => ({ resources: resources2().filter((each) => !view.leavesOut(each)), problems: problems() })
});
function selectSources(view, belongs, baseline) {
  const all = view.selected().filter((source) => belongs(view, source));
  if (!baseline) return all.map((source) => giving(view, source, () => manifestsOf(source)));
  const { change } = baseline;
  const reachesAll = baseline.reachesAll();
  const present2 = all.filter((source) => change.touches(source) || reachesAll && !source.isUnfetched).map(
    (source) => giving(
      view,
      source,
      () => change.resourcesOf(source).filter((each) => reachesAll || each.change !== "untouched")
    )
  );
  const removed = view.options.reviewDeletes ? [...change.removed()] : [];
  return [
    ...present2,
    ...removed.filter(([source]) => belongs(change.base, source)).map(([source, resources2]) => ({ ...source, load: () => ({ resources: resources2, problems: [] }) }))
  ];
}
function selectDependents(view, belongs, baseline) {
  if (!baseline || baseline.reachesAll()) return [];
  const { change, impact } = baseline;
  const { exhaustive = false } = view.options;
  const mayDepend = (source) => !source.isUnfetched && impact.queries().some((query) => mayHave(source, query));
  return view.selected().filter((source) => belongs(view, source) && (mayDepend(source) || exhaustive)).map((source) => {
    const isTouched = change.touches(source);
    const isJudged = (each) => each.change === "untouched" ? exhaustive || impact.queries().some((query) => answers(each, query)) : !isTouched;
    const problems = () => {
      const old = isTouched || mayDepend(source) ? [] : change.harmlessProblemsOf(source.id);
      const all = isTouched ? [] : source.load().problems;
      return all.filter(
        (each) => !old.includes(each) && (mayDepend(source) || !isUnanswered(each) || wasStopped(each))
      );
    };
    return giving(view, source, () => change.resourcesOf(source).filter(isJudged), problems);
  });
}

// src/change/strays.ts
init_problem();
function strayWarnings(view, change) {
  const message = "This belongs to no environment, so it was not checked. Add it to the paths of one, or exclude it.";
  return view.selected().filter((source) => change?.touches(source) ?? true).flatMap(
    (source) => manifestsOf(source).every(isGatekeepers) ? source.load().problems.map(asWarning) : [{ level: "warning", file: source.file, message, cause: message }]
  );
}

// src/gitops/clusters.ts
init_collections();
function clustersOf({ sources, destinations }, hasPolicies) {
  const all = unique(sources.flatMap(({ delivery }) => delivery?.cluster ?? []));
  const folders = all.filter((name2) => !destinations.has(name2));
  const bootstrapped = new Set(
    sources.filter(({ file }) => file.includes("/flux-system/")).map(({ delivery }) => delivery?.cluster)
  );
  const plain3 = folders.filter((folder) => /(^|\/)clusters?\//.test(folder) || bootstrapped.has(folder));
  const governed = () => unique(sources.filter(hasPolicies).map(({ delivery }) => delivery?.cluster));
  const counted2 = plain3.length > 0 || folders.length === 0 ? plain3 : governed().filter((name2) => folders.includes(name2 ?? ""));
  return all.filter((name2) => destinations.has(name2) || counted2.includes(name2)).sort();
}
function clusterOf(source, { homes }, clusters) {
  const name2 = source.delivery ? source.delivery.cluster : homes.get(source.file);
  return name2 !== void 0 && clusters.includes(name2) ? name2 : void 0;
}

// src/lookup/view.ts
init_collections();
init_globs();
import path20 from "node:path";

// src/lookup/objects.ts
init_collections();
init_problem();
init_resource();
var MOST_SLICES = 4;
var hasFailed = ({ rendered: rendered3 }, { resources: resources2, problems }) => problems.some(isError) && (!rendered3 || resources2.length === 0);
var slices = /* @__PURE__ */ new WeakMap();
var byKind = /* @__PURE__ */ new WeakMap();
function matchesIn(resources2, query) {
  const [kind, ...others] = query.kinds ?? [];
  const ofKind = () => remember(byKind, resources2, () => groupBy(resources2, ({ object }) => object.kind));
  return (kind && others.length === 0 ? ofKind().get(kind) ?? [] : resources2).filter((each) => answers(each, query));
}
var Objects = class {
  constructor(sources, strategy) {
    this.sources = sources;
    this.strategy = strategy;
  }
  sources;
  strategy;
  byType = /* @__PURE__ */ new Map();
  answers = /* @__PURE__ */ new Map();
  batches;
  find(query, batch) {
    return remember(this.answers, `${this.sources.length} ${keyOf(query)} ${batch}`, () => {
      const found = mapOverlapping(
        this.candidates(query, batch),
        (each) => this.findIn(each, query, batch !== void 0)
      );
      return { matches: found.flatMap(({ matches: matches3 }) => matches3), misses: found.flatMap(({ misses }) => misses) };
    });
  }
  /** The sources in which to look. */
  candidates(query, batch) {
    const all = batch === void 0 ? this.ofType(query) : this.withHeaders(this.inBatch(batch), query);
    return all.flatMap(({ source, headers }) => {
      const fitting = headers.filter((header) => fits(header, query));
      return fitting.length > 0 || this.strategy.isExhaustive ? { source, headers: fitting } : [];
    });
  }
  findIn({ source, headers }, query, isRendered = false) {
    const isDeclared = headers.some(({ guess }) => !guess);
    const loaded = this.load(source, query, isDeclared && isRendered, isDeclared);
    const { resources: resources2, problems } = loaded;
    return {
      matches: matchesIn(resources2, query).map((resource) => ({ resource, source })),
      // What a source would have held, had it been read, only its headers can tell.
      misses: problems.length > 0 && headers.length > 0 ? [{ source, problems, isDeclared, hasFailed: hasFailed(source, loaded) }] : []
    };
  }
  /** The whole and a slice give the same matches. If one of them does not build, the other counts. */
  load(source, query, isRendered, isDeclared) {
    const made = remember(slices, source, () => /* @__PURE__ */ new Map());
    const slice = () => remember(made, keyOf(query), () => {
      const problems = [];
      const loaded = collecting(problems, () => source.slice?.(query, (header) => fits(header, query)));
      return problems.length > 0 ? { resources: [], problems } : loaded;
    });
    if (!source.slice) return source.load();
    const isSpent = made.size >= MOST_SLICES && !made.has(keyOf(query));
    const isWhole = this.strategy.isExhaustive || isDeclared && (isRendered || isSpent || this.strategy.prefersWhole(source));
    if (!isWhole) return slice() ?? source.load();
    return hasFailed(source, source.load()) ? slice() ?? source.load() : source.load();
  }
  ofType(query) {
    const known3 = remember(this.byType, typeKeyOf(query), () => ({ asked: 0, candidates: [] }));
    for (const candidate of this.withHeaders(this.sources.slice(known3.asked), query)) known3.candidates.push(candidate);
    known3.asked = this.sources.length;
    return known3.candidates;
  }
  withHeaders(sources, query) {
    return sources.flatMap((source) => {
      const headers = source.headers(query);
      return headers.length > 0 || this.strategy.isExhaustive ? { source, headers } : [];
    });
  }
  inBatch(batch) {
    this.batches ??= groupBy(
      this.sources.filter(({ target: target2 }) => target2 !== void 0),
      ({ target: target2, delivery }) => batchOf({ target: target2, delivery: delivery?.way })
    );
    return this.batches.get(batch) ?? [];
  }
};

// src/lookup/placement.ts
var EVERYTHING = { holds: () => true, sees: () => true, enforces: () => true };

// src/lookup/view.ts
var ClusterView = class {
  constructor(repository, placement = EVERYTHING, changed2) {
    this.repository = repository;
    this.placement = placement;
    this.changed = changed2;
  }
  repository;
  placement;
  changed;
  byAudience = /* @__PURE__ */ new Map();
  get options() {
    return this.repository.options;
  }
  get delivered() {
    return this.placement.deliveries?.sources ?? [];
  }
  /** Whether what a controller delivers stands for this source. A release under `helm` is one of its own. */
  isDelivered({ file, delivery }) {
    const isConfigured = () => this.options.helm.some(({ chart }) => file === path20.posix.join(chart, "Chart.yaml"));
    return !delivery && this.placement.deliveries?.files.has(file) === true && !isConfigured();
  }
  /** Whether a controller is known to apply it. Its lookups then see only what its cluster gets. */
  isDeployed(source) {
    return source.delivery !== void 0 && (this.placement.gets?.(source) ?? false);
  }
  /** Whether `exclude` names the subchart or the template that wrote a resource. */
  leavesOut({ template }) {
    return template !== void 0 && this.repository.isExcluded(template);
  }
  sources = once(() => {
    const all = [...this.repository.written().filter((source) => !this.isDelivered(source)), ...this.delivered];
    return [...all.filter(({ file }) => file !== STANDARD_INPUT), ...all.filter(({ file }) => file === STANDARD_INPUT)];
  });
  isWanted = once(() => pathMatcher(this.options.paths));
  isSelected(source) {
    const { inputs, delivery, file } = source;
    const isWanted = this.isWanted();
    return this.placement.holds(source) && (this.options.paths.length === 0 || inputs.some(isWanted) || (delivery?.through.some(isWanted) ?? false)) && !this.repository.isExcluded(file);
  }
  /** The sources that the user wants checked. */
  selected = once(() => this.sources().filter((source) => this.isSelected(source)));
  /** Where the cluster's policies are sought. Their sources are rendered whole, since all their problems are reported. */
  policyObjects = once(() => {
    const { repository, placement, options } = this;
    const [written, isPolicy] = [repository.writtenForPolicies(), pathMatcher(options.policies)];
    const delivered = this.delivered.filter(
      ({ file, inputs }) => options.policies.length === 0 || [file, ...inputs].some(isPolicy)
    );
    const all = placement.policiesAsWritten ? written : [...delivered, ...written.filter((source) => !this.isDelivered(source))].filter(placement.enforces);
    return new Objects(
      all.filter(({ standsIn, file }) => !standsIn && !repository.isFixture(file)),
      { isExhaustive: options.exhaustive, prefersWhole: () => true }
    );
  });
  /** For the objects that a controller deploys, or else for those that are judged as they are written. */
  objects(forDeployed = false) {
    const { options, repository, changed: changed2 } = this;
    const { sees, holds, gets } = this.placement;
    return remember(this.byAudience, forDeployed && gets !== void 0, () => {
      const all = this.sources().filter((each) => !each.isUnfetched && (!forDeployed || (gets?.(each) ?? true)));
      const strategy = {
        isExhaustive: options.exhaustive,
        prefersWhole: (source) => changed2 ? source.inputs.some((file) => changed2.has(file)) : this.isSelected(source)
      };
      const [own, others] = [all.filter(holds), all.filter((each) => sees(each) && !holds(each))];
      const held = new Objects([...repository.dumps(), ...own], strategy);
      const seen = others.length > 0 ? new Objects([...repository.dumps(), ...others, ...own], strategy) : held;
      const dumps = new Set(repository.dumps());
      const rankOf3 = ({ source }) => {
        if (source.file === STANDARD_INPUT) return 3;
        if (dumps.has(source)) return 1;
        return !source.delivery && isInSampleFolder(source.file) ? 0 : 2;
      };
      return { seen, held, options, rankOf: rankOf3, isExcluded: repository.isExcluded };
    });
  }
};

// src/run/environments.ts
init_collections();

// src/run/placements.ts
init_collections();
init_globs();
function inCluster({ deliveries }, name2, clusters) {
  if (!deliveries) return EVERYTHING;
  const home = (source) => clusterOf(source, deliveries, clusters);
  const sees = (source) => name2 === void 0 || (home(source) ?? name2) === name2;
  const isKnown = deliveries.sources.some((source) => home(source) === name2);
  const inForce = deliveries.inForce();
  return {
    deliveries,
    holds: (source) => home(source) === name2,
    sees,
    gets: inForce.isKnown ? (source) => inForce.has(source, name2) : void 0,
    enforces: (source) => !isKnown || sees(source)
  };
}
function inOnlyCluster(version, others) {
  const all = inCluster(version, void 0, others);
  return { ...all, sees: all.holds, enforces: all.holds };
}
function inEnvironment({ deliveries }, name2, general) {
  const entries = general.environments.map((each) => ({ ...each, lists: pathMatcher(each.paths) }));
  const isInventory = pathMatcher(entries.flatMap(({ inventory = [] }) => inventory));
  const own = entries.find((each) => each.name === name2);
  const owners = ({ file, delivery }) => [file, ...delivery?.through.toReversed() ?? []].reduce(
    (left, each) => {
      const listing = (left.length > 0 ? left : entries).filter(({ lists }) => lists(each));
      return listing.length > 0 ? listing : left;
    },
    entries.slice(0, 0)
  );
  const holds = (source) => own ? owners(source).includes(own) : owners(source).length === 0 && !isInventory(source.file);
  const clusters = once(() => new Set(deliveries?.sources.filter(holds).map(({ delivery }) => delivery?.cluster)));
  const enforces = ({ delivery }) => delivery?.cluster === void 0 || clusters().size === 0 || clusters().has(void 0) || clusters().has(delivery.cluster);
  return {
    deliveries,
    holds,
    sees: holds,
    enforces,
    policiesAsWritten: own?.policies !== void 0
  };
}

// src/gitops/controllers.ts
init_resource();

// src/gitops/argo/application.ts
init_collections();
init_field_path();
init_json();
init_resource();

// src/gitops/applier.ts
init_json();
init_problem();
init_resource();
var specOf3 = ({ resource }) => asObject(resource.object.spec);
var homeOf2 = ({ resource }) => namespaceOf(resource.object) ?? resource.namespace;
var titleOf = ({ resource: { object } }) => `${object.kind} ${nameOf(object)}`;
var fault = (applier, path41, text3) => new ProblemError(problemAt(applier.resource.origin, ["spec", ...path41], `${titleOf(applier)}: ${text3}`));
var doubt = (applier, path41, text3) => new ProblemError(...fault(applier, path41, text3).problems.map(asWarning));
var unfollowed = ({ resource }, problems, key) => ({
  file: resource.origin.file,
  key: `unfollowed ${key}`,
  rendered: true,
  inputs: [],
  settings: () => problems.map(({ message }) => message),
  headers: () => [],
  load: () => ({ resources: [], problems })
});
var watching = (part2, { tree }, files) => ({
  ...part2,
  watched: files,
  settings: (changed2) => [part2.settings?.(changed2), digestOf(files.map((file) => [file, tree.skim(file)]))]
});
function partsOr(applier, key, make) {
  const problems = [];
  return collecting(problems, make) ?? [unfollowed(applier, problems, key)];
}
function through(earlier, { apply, move = (each) => each, words }) {
  const applied2 = (loaded) => {
    const problems = [...loaded.problems];
    return {
      resources: loaded.resources.flatMap((each) => collecting(problems, () => apply(each, problems)) ?? []),
      problems
    };
  };
  const before = (query) => words ? beforeAdding(query, words) : query;
  const { slice } = earlier;
  const later = {
    load: () => applied2(earlier.load()),
    headers: (query) => {
      if (query.mentions?.length && earlier.headers(withoutWords(query)).length === 0) return [];
      return earlier.headers(before(query)).map(move);
    },
    slice: slice && ((query, isWanted) => {
      const loaded = slice(before(query), (header) => isWanted(move(header)));
      return loaded && applied2(loaded);
    })
  };
  return { ...earlier, ...later };
}

// src/gitops/argo/clusters.ts
init_field_path();

// src/gitops/entries.ts
init_json();
init_resource();
function entriesOf({ object, origin }) {
  const entries = /* @__PURE__ */ new Map();
  for (const field of ["data", "stringData"]) {
    for (const [key, value] of Object.entries(asObject(object[field]))) {
      const written = asText(value) ?? JSON.stringify(value ?? "");
      const text3 = object.kind === "Secret" && field === "data" && !written.startsWith(ENCRYPTED) ? Buffer.from(written, "base64").toString() : written;
      const own = originUnder(origin, field, key);
      const place = (...args) => ({
        ...own.place(...args),
        ...object.kind === "Secret" && { frame: void 0 }
      });
      entries.set(key, { text: text3.startsWith(ENCRYPTED) ? void 0 : text3, origin: { file: own.file, place } });
    }
  }
  return entries;
}

// src/gitops/argo/clusters.ts
var IN_CLUSTER = "in-cluster";
var TYPE2 = "argocd.argoproj.io/secret-type";
var registeredClusters = (context) => context.findAll("Secret", TYPE2).filter(({ object }) => valueAt(object, ["metadata", "labels", TYPE2]) === "cluster").map((secret3) => {
  const [name2, server, project] = ["name", "server", "project"].map((key) => entriesOf(secret3).get(key)?.text);
  return { name: name2, server: server?.replace(/\/+$/, ""), project, secret: secret3 };
});

// src/gitops/argo/source.ts
init_field_path();
init_json();
init_resource();
import path26 from "node:path";

// src/sources/kustomize/edited.ts
init_collections();
init_json();
import path21 from "node:path";

// src/sources/kustomize/namespace.ts
init_field_path();
init_json();
init_resource();
function inNamespace(resource, namespace2, written, others) {
  const object = copyOf(resource.object);
  const [metadata, entry] = [metadataOf(object), entryOf(object)];
  if (isKind(object, "", "Namespace")) metadata.name = namespace2;
  else if (!entry?.plural || entry.namespaced) metadata.namespace = namespace2;
  const isInBuild = (kind, { name: name2, namespace: home }) => others().some(
    ({ object: other }) => other.kind === kind && nameOf(other) === name2 && (!home || home === (namespaceOf(other) ?? "default"))
  );
  for (const reference of referencesIn(object, isInBuild)) reference.namespace = namespace2;
  return stepped(
    resource,
    object,
    (path41, _row, message) => typeof valueAt(object, path41) === "string" && valueAt(object, path41) !== valueAt(resource.object, path41) ? written.place([], void 0, message) : void 0
  );
}
function referencesIn(object, isInBuild) {
  const at = (...path41) => [valueAt(object, path41)].filter(isObject);
  if (object.kind.endsWith("RoleBinding"))
    return asObjects(object.subjects).filter(
      (each) => each.kind === "ServiceAccount" && (each.name === "default" || isInBuild("ServiceAccount", each))
    );
  if (object.kind.endsWith("WebhookConfiguration"))
    return asObjects(object.webhooks).map(({ clientConfig }) => asObject(asObject(clientConfig).service)).filter((each) => isInBuild("Service", each));
  if (object.kind === "APIService") return at("spec", "service");
  return object.kind === "CustomResourceDefinition" ? at("spec", "conversion", "webhook", "clientConfig", "service") : [];
}

// src/sources/kustomize/edited.ts
function kustomizationIn(tree, folder) {
  const file = KUSTOMIZATION_NAMES.map((name2) => path21.posix.join(folder, name2)).find((each) => tree.kindOf(each));
  return file === void 0 ? void 0 : kustomizationAt(tree, file);
}
function kustomizationOf(tree, folder, fields, origin) {
  return {
    file: path21.posix.join(folder, "kustomization.yaml"),
    folder,
    fields,
    origin,
    ...referencesOf(tree, folder, fields, origin)
  };
}
function mergedByName(own, added) {
  const joined2 = added.map((entry) => {
    const { newTag, digest, ...earlier } = own.find(({ name: name2 }) => name2 === entry.name) ?? {};
    return { ...earlier, ...entry.newTag ?? entry.digest ? {} : { newTag, digest }, ...entry };
  });
  return [...own.filter(({ name: name2 }) => !added.some((entry) => entry.name === name2)), ...joined2];
}
function withEdits(fields, edits) {
  const result = { ...fields };
  for (const [key, value] of Object.entries(edits)) {
    if (key === "images" || key === "replicas") result[key] = mergedByName(asObjects(fields[key]), asObjects(value));
    else if (Array.isArray(value)) result[key] = [...asList(fields[key]), ...value];
    else result[key] = typeof value === "object" ? { ...fields[key], ...value } : value;
  }
  return result;
}
function editedBuild(tree, own, edits, options) {
  const fields = Object.fromEntries(
    Object.entries(edits.fields).filter(([, value]) => sizeOf(value) > 0 || asText(value))
  );
  const prepared = once(() => {
    const added = kustomizationOf(tree, own.folder, fields, edits.origin);
    const root = {
      ...own,
      fields: withEdits(own.fields, fields),
      entries: [...own.entries, ...added.entries],
      includes: [...own.includes, ...added.includes],
      problems: [...own.problems, ...added.problems, ...added.remote.map(({ problem }) => problem)]
    };
    return {
      root,
      layers: layersOf(tree, root),
      added: { ...added, file: edits.origin.file, includes: [own.file], files: [] }
    };
  });
  const contents = once(() => {
    const { root, layers, added } = prepared();
    const built2 = contentsOf(tree, layers, { ...options, unrestricted: true, edits: added, unedited: own });
    if (!layers.every(isSimple)) return built2;
    const layer = { ...root, origin: fields.namespace ? edits.origin : own.origin };
    return { headers: built2.headers, load: loadOnce(() => concatenated(tree, layer, root.folder)) };
  });
  return {
    // Of the edits, only components name files.
    inputs: inputsOf(fields.components ? prepared().layers : layersOf(tree, own)),
    load: () => contents().load(),
    headers: (query) => contents().headers(query),
    slice: (...args) => contents().slice?.(...args)
  };
}
var isSimple = ({ fields, problems, remote }) => problems.length + remote.length === 0 && Object.entries(fields).every(
  ([key, value]) => /^(apiVersion|kind|metadata|resources|namespace)$/.test(key) || value === null
);
function concatenated(tree, layer, target2, above = []) {
  if (above.includes(layer.file))
    return {
      resources: [],
      problems: [{ level: "error", file: layer.file, message: "This kustomization includes itself. Break the cycle." }]
    };
  const problems = [];
  const resources2 = asTexts(layer.fields.resources).flatMap((entry) => {
    const location = path21.posix.join(layer.folder, entry);
    const inner = tree.kindOf(location) === "file" ? void 0 : kustomizationIn(tree, location);
    const loaded = inner ? concatenated(tree, inner, target2, [...above, layer.file]) : fileSource(tree, location).load();
    problems.push(...loaded.problems);
    return loaded.resources.map((each) => ({ ...each, target: target2 }));
  });
  const namespace2 = asText(layer.fields.namespace);
  const written = originUnder(layer.origin, "namespace");
  return {
    resources: namespace2 ? resources2.map((each) => inNamespace(each, namespace2, written, () => resources2)) : resources2,
    problems
  };
}

// src/gitops/folders.ts
import path22 from "node:path";
function fromTop(tree, written) {
  const inside = path22.posix.join("/", written).replace(/^\/|\/$/g, "") || ".";
  const { disk } = tree;
  if (disk.top === disk.root) return inside;
  const [first = "", located] = [inside.split("/")[0], disk.relative(path22.join(disk.top, inside))];
  return tree.kindOf(first) && !tree.kindOf(disk.relative(path22.join(disk.top, first))) ? inside : located;
}
function localFolder(context, applier, { address, revision }, written, at) {
  const folder = fromTop(context.tree, written);
  if (/\$\{|\{\{/.test(written))
    throw doubt(
      applier,
      at,
      `its path ${written} has a value that is not in the repository, so what it applies was not checked.`
    );
  if (!context.isLocal(address, folder))
    throw doubt(
      applier,
      at,
      `its source${address ? ` ${address}` : ""} is remote, so what it applies was not checked. Check it in its own repository.`
    );
  const isHere = context.tree.kindOf(folder) === "directory";
  if (!/^(HEAD|main|master|)$/.test(revision ?? "") && (!isHere || folder === fromTop(context.tree, ".")))
    throw doubt(
      applier,
      at,
      `it follows ${revision}, which has other files than this branch, so what it applies was not checked. Check it there.`
    );
  if (!isHere) throw fault(applier, at, `its path ${written} is not a folder here. Correct the path.`);
  return folder;
}
function filePart({ tree, cache }, file) {
  const source = fileSource(tree, file, cache);
  return { ...source, offered: source };
}
function kustomizationPart({ tree, options }, kustomization, edits) {
  const built2 = editedBuild(tree, kustomization, edits, options);
  return { ...built2, file: kustomization.file, rendered: true, target: kustomization.folder, offered: built2 };
}

// src/gitops/releases.ts
init_collections();
init_json();
init_problem();
import path23 from "node:path";

// src/gitops/remote-charts.ts
init_problem();

// src/sources/helm/remote/fetch.ts
init_collections();
import { spawnSync } from "node:child_process";
init_package_files();
function ask(question) {
  const { NODE_EXTRA_CA_CERTS, SystemRoot } = process.env;
  const { stdout, status } = spawnSync(process.execPath, [packageFile("dist/fetch-chart.js")], {
    input: JSON.stringify(question),
    env: { NODE_EXTRA_CA_CERTS, SystemRoot },
    encoding: "utf8",
    timeout: LIMITS.fetchSeconds * 1e3,
    killSignal: "SIGKILL",
    maxBuffer: 2 * LIMITS.chartMegabytes * 2 ** 20
  });
  return status === 0 ? JSON.parse(stdout) : { error: `it did not come within the limits of ${LIMITS.fetchSeconds} s and ${LIMITS.chartMegabytes} MB` };
}
var answers3 = /* @__PURE__ */ new WeakMap();
function withRemoteChart(tree, chart, folder, cache) {
  if (chart.name !== void 0 && !/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(chart.name))
    return { error: "that is not the name of a chart" };
  const once2 = (question) => remember(
    remember(answers3, cache, () => /* @__PURE__ */ new Map()),
    digestOf(question),
    () => ask(question)
  );
  const found = once2({ find: chart });
  if (!("archive" in found)) return found;
  const key = found.archive.digest && `chart-${found.archive.digest}`;
  const cached = key ? cache.getJson(key) : void 0;
  const answer = cached ?? once2({ download: found.archive });
  if (!("files" in answer)) return answer;
  if (key && !cached) cache.putJson(key, answer);
  return {
    tree: tree.with(
      new Map(Object.entries(answer.files).map(([file, text3]) => [`${folder}/${file}`, Buffer.from(text3, "base64")]))
    )
  };
}

// src/gitops/remote-charts.ts
function withFetched(context, applier, at, wanted, render2) {
  const { options, cache, isKnown } = context;
  const tree = wanted.reduce((earlier, { chart, folder, role }) => {
    const unchecked2 = (reason) => doubt(applier, at, `${role} is remote, so what it installs was not checked. ${reason}`);
    if ((options.remoteCharts ?? "none") === "none")
      throw causedBy(
        context.hasBase ? void 0 : "remote-charts",
        ...unchecked2("Set remote-charts to known to fetch it.").problems
      );
    if (!chart)
      throw unchecked2(
        "remote-charts needs its source, which is not in this repository. Add that, or exclude this file."
      );
    if (options.remoteCharts === "known" && !isKnown(chart.address))
      throw unchecked2(
        `remote-charts is known, and the base does not name ${chart.address}. Merge the source first, or use all for a trusted change.`
      );
    const result = withRemoteChart(earlier, chart, folder, cache);
    if ("tree" in result) return result.tree;
    const name2 = [chart.name, chart.version].filter(Boolean).join(" ");
    throw fault(
      applier,
      at,
      `the chart ${name2} could not be fetched from ${chart.address}: ${result.error}. Check the address and the version.`
    );
  }, context.tree);
  return onAppliersLine(
    applier,
    at,
    (file) => wanted.some(({ folder }) => file?.startsWith(`${folder}/`)),
    () => render2(tree)
  );
}
function onAppliersLine(applier, at, isFetched, render2) {
  const own = () => applier.resource.origin.place(["spec", ...at]);
  const moved = (problem) => isFetched(problem.file) ? { ...problem, file: own().file, line: own().line, message: `${titleOf(applier)}: ${problem.message}` } : problem;
  const failures = [];
  const loaded = collecting(failures, render2);
  if (!loaded) throw new ProblemError(...failures.map(moved));
  const originOf = (origin) => ({
    file: isFetched(origin.file) ? applier.resource.origin.file : origin.file,
    place: (...args) => {
      const place = origin.place(...args);
      return isFetched(place.file) ? { ...own(), excerpt: place.excerpt ?? place.frame?.lines.join("\n") } : place;
    }
  });
  return {
    resources: loaded.resources.map((each) => ({ ...each, origin: originOf(each.origin) })),
    problems: loaded.problems.map(moved)
  };
}

// src/gitops/releases.ts
var FETCHED = ".gatelint-fetched";
var versionOf2 = (value) => typeof value === "number" ? String(value) : asText(value) || void 0;
function releasePart(context, applier, plan) {
  const { tree, options } = context;
  const { chart, at, valuesFiles = [] } = plan;
  const folder = typeof chart === "string" ? chart : FETCHED;
  const target2 = typeof chart === "string" ? chart : chart?.name ?? chart?.address.split("/").at(-1);
  const gets = (file2) => context.gets(file2, applier);
  const isFetching = (options.remoteCharts ?? "none") !== "none";
  const values = context.memo(() => valuesAsText(ignoringFailure(() => plan.values()) ?? []));
  const headersOf = (file2, own) => {
    const fetches = isFetching || own && options.allowRemote;
    const known3 = context.memo(
      () => headersOfRelease(tree, file2, own, { values: values(), namespace: plan.namespace, fetches })
    );
    return (query) => known3()(query);
  };
  const settings = [options.namespace, options.kubeVersion];
  const render2 = (version) => {
    const { kubeVersion: kubeVersion2 = options.kubeVersion, ...release3 } = plan.release(version, folder);
    const { resources: resources2, problems } = resourcesOfRelease(
      version,
      readChart(version, folder),
      { ...release3, kubeVersion: kubeVersion2, allowRemote: options.allowRemote, gets },
      plan.upgrades
    );
    return { resources: resources2.map((each) => ({ ...each, target: target2 })), problems };
  };
  if (typeof chart !== "string") {
    const load2 = () => withFetched(context, applier, at, [{ chart, folder, role: "its chart" }], render2);
    const { file: file2 } = applier.resource.origin;
    return {
      file: file2,
      key: String(at),
      rendered: true,
      target: target2,
      inputs: valuesFiles,
      settings: () => [chart, isFetching && settings],
      isUnfetched: !isFetching,
      headers: headersOf(file2),
      load: load2
    };
  }
  const file = path23.posix.join(folder, "Chart.yaml");
  if (!tree.kindOf(file)) throw fault(applier, at, `${folder} has no Chart.yaml. Correct the path.`);
  const local = readChart(tree, folder);
  const wanted = (options.allowRemote ? [] : local.remoteDependencies).map((each) => ({
    chart: each,
    folder: path23.posix.join(folder, "charts", each.name),
    role: `the dependency ${each.name} of its chart`
  }));
  return {
    file,
    rendered: true,
    target: target2,
    inputs: unique([...local.files, ...valuesFiles]),
    extras: () => extrasOf(local),
    settings: (changed2) => [settings, kindsToCompare(changed2, tree, local, values(), gets)],
    headers: headersOf(file, local),
    load: () => withFetched(context, applier, at, wanted, render2)
  };
}

// src/gitops/argo/globs.ts
init_packages();
function crossingMatcher(glob) {
  const flat2 = (text3) => text3.replaceAll("/", "\uFFFF");
  const patterns = minimatchPackage().braceExpand(glob).slice(0, 64).flatMap((each) => [each, each.replaceAll("/**/", "/")]);
  const matchers2 = patterns.map(
    (each) => new (minimatchPackage()).Minimatch(flat2(each).replace(/\*+/g, "*"), {
      dot: true,
      nonegate: true,
      nocomment: true,
      noext: true
    })
  );
  return (file) => matchers2.some((matcher) => matcher.match(flat2(file)));
}

// src/gitops/argo/helm.ts
init_globs();
init_json();
init_resource();
import path24 from "node:path";

// src/gitops/argo/environment.ts
init_json();
init_resource();
function withEnvironment(text3, applier, source) {
  const { destination, project } = specOf3(applier);
  const known3 = {
    NAME: nameOf(applier.resource.object),
    NAMESPACE: asText(asObject(destination).namespace),
    PROJECT_NAME: asText(project),
    REVISION: "a".repeat(40),
    REVISION_SHORT: "a".repeat(7),
    REVISION_SHORT_8: "a".repeat(8),
    SOURCE_PATH: asText(source.path),
    SOURCE_REPO_URL: asText(source.repoURL),
    SOURCE_TARGET_REVISION: asText(source.targetRevision)
  };
  return text3.replace(
    /\$(?:\$|\{ARGOCD_APP_([A-Z_8]+)\}|ARGOCD_APP_([A-Z_8]+))/g,
    (_all, braced, bare2) => braced ?? bare2 ? known3[braced ?? bare2 ?? ""] ?? "" : "$"
  );
}

// src/gitops/argo/helm.ts
function helmPart(context, applier, chart, source, at) {
  const [helm, origin] = [asObject(source.fields.helm), originUnder(source.origin, "helm")];
  const text3 = (value) => withEnvironment(asText(value) ?? JSON.stringify(value ?? ""), applier, source.fields);
  const located = (written, field) => locate(context, applier, typeof chart === "string" ? chart : FETCHED, text3(written), [...at, "helm", ...field]);
  const valueFiles = asTexts(helm.valueFiles).map((written, index) => located(written, ["valueFiles", index]));
  const fileParameters = asObjects(helm.fileParameters).map(({ name: name2, path: written }, index) => ({
    name: text3(name2),
    file: located(asText(written) ?? "", ["fileParameters", index])
  }));
  const matching2 = (tree, file) => isGlob(file) ? tree.filesUnder(tree.disk.folderOf(file)).filter((each) => nameMatches(file, each)) : [file];
  const valuesOf3 = (tree, isAtHand = () => true) => {
    const fromFiles = valueFiles.flatMap((pattern2, index) => {
      const files = matching2(tree, pattern2).filter((file) => tree.kindOf(file));
      if (files.length > 0 || helm.ignoreMissingValueFiles || !isAtHand(pattern2))
        return files.flatMap((file) => valuesIn(tree, file));
      throw fault(
        applier,
        [...at, "helm", "valueFiles", index],
        `the values file ${pattern2.replace(`${FETCHED}/`, "")} does not exist. Correct the path, or set ignoreMissingValueFiles.`
      );
    });
    const inline = helm.valuesObject ? [{ value: helm.valuesObject, origin: originUnder(origin, "valuesObject") }] : valuesInText(asText(helm.values) ?? "", originUnder(origin, "values"));
    const parameters = (areStrings) => asObjects(helm.parameters).flatMap(
      ({ name: name2, value, forceString }, index) => Boolean(forceString) === areStrings ? setting(text3(name2), text3(value), areStrings, originUnder(origin, "parameters", index, "value")) : []
    );
    const contents = fileParameters.map(
      ({ name: name2, file }, index) => setting(name2, tree.skim(file), true, originUnder(origin, "fileParameters", index))
    );
    return [...fromFiles, ...inline, ...parameters(false), ...parameters(true), ...contents];
  };
  const namespace2 = asText(asObject(specOf3(applier).destination).namespace) || context.options.namespace;
  const part2 = releasePart(context, applier, {
    chart,
    at: [...at, typeof chart === "string" ? "path" : "chart"],
    valuesFiles: [...valueFiles, ...fileParameters.map(({ file }) => file)].filter((file) => !file.startsWith(FETCHED)).flatMap((file) => matching2(context.tree, file)),
    values: () => valuesOf3(context.tree, (file) => !file.startsWith(FETCHED)),
    namespace: helm.namespace ? void 0 : namespace2,
    release: (tree) => ({
      name: asText(helm.releaseName) || nameOf(applier.resource.object),
      namespace: asText(helm.namespace) || namespace2,
      kubeVersion: asText(helm.kubeVersion),
      apiVersions: asTexts(helm.apiVersions),
      values: valuesOf3(tree)
    })
  });
  return helm.skipCrds ? through(part2, { apply: (each) => "isFromCrds" in each && each.isFromCrds ? void 0 : each }) : part2;
}
function locate(context, applier, folder, written, at) {
  const unchecked2 = () => doubt(
    applier,
    at,
    `its values ${written} are remote, so what it applies was not checked. Keep them in this repository.`
  );
  if (written.includes("://")) throw unchecked2();
  const [, ref, rest = ""] = /^\$([\w-]+)\/(.*)$/.exec(written) ?? [];
  if (ref === void 0)
    return written.startsWith("/") && folder !== FETCHED ? fromTop(context.tree, written) : path24.posix.join(folder, written);
  const source = asObjects(specOf3(applier).sources).find((each) => each.ref === ref);
  if (!source) throw fault(applier, at, `no source has the ref ${ref}. Add one, or correct the path.`);
  const file = fromTop(context.tree, rest);
  if (!context.isLocal(asText(source.repoURL), fromTop(context.tree, rest.split("/")[0] ?? "")) && !context.tree.kindOf(file))
    throw unchecked2();
  return file;
}

// src/gitops/argo/kustomize.ts
init_json();
import path25 from "node:path";
function editsOf({ tree }, applier, folder, source) {
  const own = asObject(source.fields.kustomize);
  const filled2 = (pairs2) => Object.fromEntries(
    Object.entries(asObject(pairs2)).map(([key, value]) => [
      key,
      withEnvironment(asText(value) ?? "", applier, source.fields)
    ])
  );
  const pairs = filled2(own.commonLabels);
  const fields = {
    namePrefix: own.namePrefix,
    nameSuffix: own.nameSuffix,
    namespace: own.namespace,
    images: asTexts(own.images).map((each) => imageOf(withEnvironment(each, applier, source.fields))),
    replicas: asObjects(own.replicas).map(({ name: name2, count }) => ({ name: name2, count: Number(count) })),
    labels: sizeOf(pairs) > 0 ? [{ pairs, includeSelectors: !own.labelWithoutSelector, includeTemplates: own.labelIncludeTemplates === true }] : [],
    commonAnnotations: own.commonAnnotationsEnvsubst ? filled2(own.commonAnnotations) : own.commonAnnotations,
    patches: own.patches,
    components: asTexts(own.components).filter(
      (each) => !own.ignoreMissingComponents || tree.kindOf(path25.posix.join(folder, each))
    )
  };
  const written = (field) => field[0] === "labels" ? ["commonLabels", ...field.slice(3)] : field;
  const place = (field, ...rest) => source.origin.place(["kustomize", ...written(field)], ...rest);
  return { fields, origin: { file: source.origin.file, place } };
}
function imageOf(text3) {
  const [, name2, image = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(text3) ?? [];
  const [, newName = image, newTag, digest] = /^(.*?)(?::([^:/@]+))?(?:@(.*))?$/s.exec(image) ?? [];
  const entries = Object.entries({
    name: name2 ?? newName,
    newName: name2 === void 0 ? void 0 : newName,
    newTag,
    digest
  });
  return Object.fromEntries(entries.filter(([, value]) => value && value !== "*"));
}

// src/gitops/argo/source.ts
function partsOfSource(context, applier, own, at) {
  const { tree } = context;
  const [address, written] = [asText(own.repoURL), originUnder(applier.resource.origin, "spec", ...at)];
  if (own.chart || address?.startsWith("oci://") && own.helm) {
    const chart = {
      address: /^\w+:\/\//.test(address ?? "") ? address ?? "" : `oci://${address}`,
      name: address?.startsWith("oci://") && own.path ? void 0 : asText(own.chart),
      version: versionOf2(own.targetRevision) ?? "*"
    };
    return [helmPart(context, applier, chart, { fields: own, origin: written }, at)];
  }
  if (own.ref && !own.path) return [];
  const folder = localFolder(
    context,
    applier,
    { address, revision: asText(own.targetRevision) },
    asText(own.path) ?? ".",
    [...at, "path"]
  );
  const overrides = ["", `-${nameOf(applier.resource.object)}`].map((suffix) => path26.posix.join(folder, `.argocd-source${suffix}.yaml`)).filter((file) => tree.kindOf(file));
  const layers = overrides.flatMap((file) => valuesIn(tree, file));
  const fields = asObject(layers.reduce((all, { value }) => asObject(merged(all, value, true)), own));
  const place = (field, ...rest) => (layers.findLast(({ value }) => valueAt(value, field) !== void 0)?.origin ?? written).place(field, ...rest);
  const source = { fields, origin: { file: written.file, place } };
  if (fields.plugin) {
    const { problems } = doubt(
      applier,
      [...at, "plugin"],
      "it is rendered by a plug-in, and plug-ins are never run, so what it applies was not checked. Pipe the output to gatelint check -."
    );
    return [watching(unfollowed(applier, problems), context, tree.filesUnder(folder))];
  }
  const chosen = ["helm", "kustomize", "directory"].find(
    (tool) => Object.values(asObject(fields[tool])).some((value) => typeof value === "object" ? sizeOf(value) : value)
  );
  const kustomization = (chosen ?? "kustomize") === "kustomize" ? kustomizationIn(tree, folder) : void 0;
  if (chosen === "kustomize" && !kustomization)
    throw fault(applier, [...at, "kustomize"], `${folder} has no kustomization. Add one, or correct the path.`);
  const isChart = chosen === "helm" || !chosen && tree.kindOf(path26.posix.join(folder, "Chart.yaml"));
  if (!kustomization && !isChart) return directoryParts(context, applier, folder, asObject(fields.directory), at);
  const part2 = kustomization ? kustomizationPart(context, kustomization, editsOf(context, applier, folder, source)) : helmPart(context, applier, folder, source, at);
  return [{ ...part2, inputs: [...part2.inputs, ...overrides] }];
}
function directoryParts(context, applier, folder, { recurse, include, exclude }, at) {
  const { tree } = context;
  const [isIncluded, isExcluded2] = [include, exclude].map(
    (glob) => asText(glob) ? crossingMatcher(asText(glob) ?? "") : void 0
  );
  const files = (recurse ? tree.filesUnder(folder) : tree.entriesOf(folder)).filter((file) => {
    const below2 = path26.posix.relative(folder, file);
    return (isIncluded?.(below2) ?? true) && !isExcluded2?.(below2);
  });
  const isManifest = (text3) => looksLikeManifest(text3) && !text3.includes("+argocd:skip-file-rendering");
  const programs = files.filter((file) => file.endsWith(".jsonnet"));
  const { problems } = programs.length > 0 ? doubt(
    applier,
    [...at, "path"],
    "Jsonnet is never run, so what its .jsonnet files make was not checked. Pipe the output to gatelint check -."
  ) : { problems: [] };
  return [
    ...files.filter((file) => isDataFile(file) && isManifest(tree.skim(file))).map((file) => filePart(context, file)),
    ...programs.length > 0 ? [{ ...unfollowed(applier, problems), inputs: programs }] : []
  ];
}

// src/gitops/argo/application.ts
function planApplication(context, applier) {
  const spec2 = specOf3(applier);
  const sources = asObjects(spec2.sources).map((each, index) => [each, ["sources", index]]);
  if (sources.length === 0 && spec2.source) sources.push([asObject(spec2.source), ["source"]]);
  const namespace2 = asText(asObject(spec2.destination).namespace);
  const name2 = nameOf(applier.resource.object);
  const tracking = trackingOf(context, applier);
  const written = originUnder(applier.resource.origin, "spec", "destination", "namespace");
  const syncing = {
    apply: (resource) => isApplied(resource) ? tracked(withFallbackNamespace(resource, namespace2, written), name2, tracking) : void 0,
    move: (header) => placedIn(header, namespace2),
    words: () => `${tracking.label} ${tracking.annotation} ${name2}`
  };
  const groups = sources.map(
    ([source, at]) => partsOr(applier, String(at), () => partsOfSource(context, applier, source, at)).map((part2) => {
      const synced = through(part2, syncing);
      return {
        ...synced,
        key: `${String(at)} ${part2.key}`,
        load: loadOnce(synced.load),
        settings: (changed2) => [part2.settings?.(changed2), tracking],
        offered: part2.offered && through(part2.offered, syncing)
      };
    })
  );
  const parts = groups.flatMap((group, index) => withoutOverridden(context, group, groups.slice(index + 1).flat()));
  return {
    destination: destinationOf(context, applier),
    parts: [...createdNamespace(context, applier, namespace2), ...parts]
  };
}
function withoutOverridden({ tree }, parts, later) {
  if (later.length === 0) return parts;
  const identity = ({ object }) => identityOf(refOf(object));
  const overridden = once(() => new Set(later.flatMap((part2) => part2.load().resources).map(identity)));
  const digests2 = /* @__PURE__ */ new Map();
  const laterOnes = (changed2) => remember(
    digests2,
    changed2,
    () => digestOf(later.map(({ inputs, settings }) => [inputs.map((file) => tree.skim(file)), settings?.(changed2)]))
  );
  return parts.map((part2) => ({
    ...through(part2, { apply: (each) => overridden().has(identity(each)) ? void 0 : each }),
    settings: (changed2) => [part2.settings?.(changed2), laterOnes(changed2)]
  }));
}
function destinationOf(context, applier) {
  const destination = asObject(specOf3(applier).destination);
  const [name2, address] = [asText(destination.name) || void 0, asText(destination.server)?.replace(/\/+$/, "")];
  if (name2 === IN_CLUSTER || name2 === void 0 && /^(https:\/\/kubernetes\.default(\.svc[\w.]*)?(:443)?)?$/.test(address ?? ""))
    return applier.cluster ?? IN_CLUSTER;
  return name2 ?? registeredClusters(context).find((each) => each.server === address)?.name ?? address ?? IN_CLUSTER;
}
var EXCLUDED = ["/Endpoints", "discovery.k8s.io/EndpointSlice", "coordination.k8s.io/Lease"];
function isApplied(resource) {
  const hooks = asText(valueAt(resource.object, ["metadata", "annotations", "argocd.argoproj.io/hook"])) ?? hookOf(resource);
  const runs = (hook) => !/^(Skip|test(-\w+)?|(pre|post)-rollback)$/.test(hook.trim());
  return (hooks?.split(",").some(runs) ?? true) && !EXCLUDED.includes(`${groupOf(resource.object)}/${resource.object.kind}`);
}
function trackingOf(context, applier) {
  const settings = asObject(context.find({ kind: "ConfigMap", name: "argocd-cm" }, applier)?.object.data);
  const method = asText(settings["application.resourceTrackingMethod"]) ?? "annotation";
  const label2 = asText(settings["application.instanceLabelKey"]) ?? "app.kubernetes.io/instance";
  return {
    label: method.includes("label") ? label2 : void 0,
    annotation: method.includes("annotation") ? "argocd.argoproj.io/tracking-id" : void 0
  };
}
function tracked(resource, application, { label: label2, annotation }) {
  const { object } = resource;
  if (object.kind === "CustomResourceDefinition") return resource;
  const id = `${application}:${groupOf(object)}/${object.kind}:${namespaceOf(object) ?? ""}/${nameOf(object)}`;
  return withMetadata(resource, {
    labels: label2 && { [label2]: application.slice(0, 63) },
    annotations: annotation && { [annotation]: id }
  });
}
function createdNamespace(context, applier, name2) {
  const { syncOptions, managedNamespaceMetadata } = asObject(specOf3(applier).syncPolicy);
  const option = asTexts(syncOptions).indexOf("CreateNamespace=true");
  if (!name2 || option < 0 || /^(default|kube-(system|public|node-lease))$/.test(name2)) return [];
  const policy = originUnder(applier.resource.origin, "spec", "syncPolicy");
  const place = ([, field, ...rest], row, message) => {
    if (field === "name")
      return applier.resource.origin.place(["spec", "destination", "namespace"], void 0, message);
    return managedNamespaceMetadata ? policy.place(["managedNamespaceMetadata", field ?? "labels", ...rest], row, message) : policy.place(["syncOptions", option]);
  };
  const object = { apiVersion: "v1", kind: "Namespace", metadata: { ...asObject(managedNamespaceMetadata), name: name2 } };
  const resource = { object, origin: { file: policy.file, place } };
  const isWritten = () => context.find({ kind: "Namespace", name: name2 }, applier) !== void 0;
  return [
    {
      file: policy.file,
      key: "namespace",
      rendered: true,
      inputs: [],
      settings: () => context.declares({ kind: "Namespace", name: name2 }, applier),
      headers: (query) => headersOfResource(resource, query),
      load: () => ({ resources: isWritten() ? [] : [resource], problems: [] })
    }
  ];
}

// src/gitops/argo/application-set.ts
init_field_path();
init_json();
init_problem();

// src/gitops/argo/generators.ts
import path28 from "node:path";
init_collections();
init_field_path();
init_globs();
init_json();
init_problem();
init_resource();

// src/gitops/argo/sprig.ts
init_field_path();
init_json();
init_packages();
import { createHash as createHash3 } from "node:crypto";
import path27 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual15 } from "node:util";
var TemplateError = class extends Error {
};
var isTrue = (value) => isCollection(value) ? sizeOf(value) > 0 : Boolean(value);
var LONGEST = 2 ** 20;
function printed(value) {
  if (Array.isArray(value)) return `[${value.map(printed).join(" ")}]`;
  if (isCollection(value))
    return `map[${Object.keys(value).sort().map((key) => `${key}:${printed(childOf(value, key))}`).join(" ")}]`;
  const text3 = String(value ?? "");
  if (text3.length > LONGEST) throw new TemplateError("a text grows too long");
  return text3;
}
var normalized = (text3) => text3.toLowerCase().replace(/[^a-z0-9.-]/g, "-").slice(0, 253).replace(/^[.-]+|[.-]+$/g, "");
function regex(pattern2) {
  try {
    return re2Package().RE2JS.compile(pattern2);
  } catch {
    throw new TemplateError(`${pattern2} is not a regular expression`);
  }
}
var indent = (width, text3) => text3.replace(/^/gm, " ".repeat(Math.min(Math.abs(Number(width)) || 0, 200)));
var OF_TEXTS = {
  lower: (text3) => text3.toLowerCase(),
  upper: (text3) => text3.toUpperCase(),
  title: (text3) => text3.replace(/\b\w/g, (letter) => letter.toUpperCase()),
  trim: (text3) => text3.trim(),
  trimAll: (letters, text3) => text3.slice(
    [...text3].findIndex((each) => !letters.includes(each)),
    [...text3].findLastIndex((each) => !letters.includes(each)) + 1
  ),
  trimPrefix: (prefix, text3) => text3.startsWith(prefix) ? text3.slice(prefix.length) : text3,
  trimSuffix: (suffix, text3) => suffix && text3.endsWith(suffix) ? text3.slice(0, -suffix.length) : text3,
  trunc: (length, text3) => Number(length) < 0 ? text3.slice(Number(length)) : text3.slice(0, Number(length)),
  substr: (start2, end, text3) => text3.slice(Math.max(0, Number(start2)), Number(end) < 0 ? void 0 : Number(end)),
  replace: (from, to, text3) => text3.split(from, LONGEST / (to.length + 1)).join(to),
  contains: (part2, text3) => text3.includes(part2),
  hasPrefix: (prefix, text3) => text3.startsWith(prefix),
  hasSuffix: (suffix, text3) => text3.endsWith(suffix),
  quote: (...texts3) => texts3.map((text3) => JSON.stringify(text3)).join(" "),
  squote: (...texts3) => texts3.map((text3) => `'${text3}'`).join(" "),
  cat: (...texts3) => texts3.join(" "),
  print: (...texts3) => texts3.join(""),
  printf: (format2, ...texts3) => format2.replace(/%[%svdtq]/g, (verb) => {
    const text3 = verb === "%%" ? "%" : texts3.shift() ?? "";
    return verb === "%q" ? JSON.stringify(text3) : text3;
  }),
  toString: (text3) => text3,
  indent,
  nindent: (width, text3) => `
${indent(width, text3)}`,
  splitList: (separator, text3) => text3.split(separator),
  split: (separator, text3) => Object.fromEntries(text3.split(separator).map((each, index) => [`_${index}`, each])),
  base: (text3) => path27.posix.basename(text3),
  dir: (text3) => path27.posix.dirname(text3),
  ext: (text3) => path27.posix.extname(text3),
  clean: (text3) => path27.posix.normalize(text3),
  b64enc: (text3) => Buffer.from(text3).toString("base64"),
  b64dec: (text3) => Buffer.from(text3, "base64").toString(),
  sha1sum: (text3) => createHash3("sha1").update(text3).digest("hex"),
  sha256sum: (text3) => createHash3("sha256").update(text3).digest("hex"),
  normalize: normalized,
  slugify: (...args) => (args.at(-1) ?? "").toLowerCase().replace(/[^a-z0-9_]+/g, "-").slice(0, args.length > 1 ? Number(args[0]) : 50).replace(/^-|-$/g, ""),
  regexMatch: (pattern2, text3) => regex(pattern2).matcher(text3).find(),
  regexFind: (pattern2, text3) => ((matcher) => matcher.find() ? matcher.group() : "")(regex(pattern2).matcher(text3)),
  regexReplaceAll: (pattern2, text3, to) => regex(pattern2).matcher(text3).replaceAll(to.replace(/\$\{(\d+)\}/g, "$$$1")),
  fromYaml: (text3) => readDocuments("", text3).documents[0]?.value,
  fromYamlArray: (text3) => readDocuments("", text3).documents[0]?.value,
  fromJson: (text3) => readDocuments("", text3).documents[0]?.value,
  int: (text3) => parseInt(text3) || 0,
  atoi: (text3) => parseInt(text3) || 0,
  add: (...numbers) => numbers.reduce((total, each) => total + Number(each), 0),
  sub: (one, other) => Number(one) - Number(other)
};
var OF_VALUES = {
  and: (...values) => values.at(values.findIndex((each) => !isTrue(each))),
  or: (...values) => values.find(isTrue) ?? values.at(-1),
  not: (value) => !isTrue(value),
  empty: (value) => !isTrue(value),
  eq: (one, ...others) => others.some((other) => isDeepStrictEqual15(one, other)),
  ne: (one, other) => !isDeepStrictEqual15(one, other),
  lt: (one, other) => (one ?? 0) < (other ?? 0),
  le: (one, other) => (one ?? 0) <= (other ?? 0),
  gt: (one, other) => (one ?? 0) > (other ?? 0),
  ge: (one, other) => (one ?? 0) >= (other ?? 0),
  len: (value) => typeof value === "string" ? value.length : sizeOf(value),
  default: (fallback, value) => isTrue(value) ? value : fallback,
  coalesce: (...values) => values.find(isTrue),
  ternary: (yes, no, condition) => isTrue(condition) ? yes : no,
  list: (...values) => values.map((each) => each ?? null),
  first: (list2) => asList(list2)[0],
  last: (list2) => asList(list2).at(-1),
  rest: (list2) => asList(list2).slice(1),
  initial: (list2) => asList(list2).slice(0, -1),
  slice: (list2, start2, end) => (typeof list2 === "string" ? list2 : asList(list2)).slice(
    Number(start2 ?? 0),
    end === void 0 ? void 0 : Number(end)
  ),
  has: (item, list2) => asList(list2).some((each) => isDeepStrictEqual15(each, item)),
  join: (separator, list2) => asList(list2).map(printed).join(printed(separator)),
  dict: (...values) => Object.fromEntries(values.flatMap((key, index) => index % 2 ? [] : [[printed(key), values[index + 1]]])),
  get: (mapping2, key) => childOf(mapping2, printed(key)) ?? "",
  hasKey: (mapping2, key) => childOf(mapping2, printed(key)) !== void 0,
  keys: (mapping2) => Object.keys(asObject(mapping2)),
  dig: (...values) => valueAt(values.at(-1), values.slice(0, -2).map(printed)) ?? values.at(-2),
  merge: (...mappings) => mappings.reduceRight((all, each) => merged(all, each), {}),
  mergeOverwrite: (...mappings) => mappings.reduce((all, each) => merged(all, each), {}),
  toJson: (value) => JSON.stringify(value ?? null),
  toYaml: (value) => yamlPackage().stringify(value ?? null, { lineWidth: 0, version: "1.1" }).trimEnd()
};
var FUNCTIONS2 = new Map([
  ...Object.entries(OF_VALUES),
  ...Object.entries(OF_TEXTS).map(([name2, call2]) => [
    name2,
    (...values) => {
      if (values.length < call2.length) throw new TemplateError(`${name2} needs ${call2.length} arguments`);
      return call2(...values.map(printed));
    }
  ])
]);

// src/gitops/argo/templating.ts
init_field_path();
init_json();

// src/gitops/pieces.ts
var joined = (pieces) => pieces.map(({ text: text3 }) => text3).join("");
function pieceAtFault(all, message, row) {
  const pieces = (row === void 0 ? all : valueInRow(all, row)).filter(({ text: text3 }) => text3 !== "");
  if (pieces.length === 1) return pieces[0]?.origin;
  const words = message.replaceAll(joined(pieces), "").split(/[^\w.-]+/);
  const spokenOf = pieces.find(({ text: text3, origin }) => origin && words.includes(text3));
  return (spokenOf ?? (words.some((word) => /^(tags?|digest|latest)$/i.test(word)) ? pieces.at(-1) : pieces[0]))?.origin;
}
function valueInRow(pieces, row) {
  let current = 1;
  return pieces.flatMap(({ text: text3, origin }) => {
    const lines = text3.split("\n");
    const line2 = lines[row - current];
    current += lines.length - 1;
    return line2 === void 0 ? [] : { origin, text: origin ? line2 : line2.replace(/^\s*(- )?([\w.-]+: +)?["']?|["']\s*$/g, "") };
  });
}

// src/gitops/argo/go-template.ts
init_field_path();
var ACTION = /\{\{(-\s)?((?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`])*?)(\s-)?\}\}/g;
var TOKEN3 = /"(?:\\.|[^"\\])*"|`[^`]*`|:=|[=|(,]|\)[\w.]*|[^\s=|(),]+/g;
var MOST_STEPS = 1e5;
var Parser = class {
  items = [];
  depth = 0;
  constructor(template) {
    let [done, trims] = [0, false];
    const addText = (text3, trimsEnd) => {
      const rest = trims ? text3.trimStart() : text3;
      this.items.push(trimsEnd ? rest.trimEnd() : rest);
    };
    for (const { 0: all, 1: left, 2: action = "", 3: right, index } of template.matchAll(ACTION)) {
      addText(template.slice(done, index), left !== void 0);
      if (!action.trim().startsWith("/*")) this.items.push(action.match(TOKEN3) ?? []);
      [done, trims] = [index + all.length, right !== void 0];
    }
    addText(template.slice(done), false);
    this.items.reverse();
  }
  /** The nodes up to an `else` or an `end`, and that action. */
  block() {
    const nodes = [];
    for (let item = this.items.pop(); item !== void 0; item = this.items.pop()) {
      if (typeof item === "string") nodes.push(item);
      else if (item[0] === "end" || item[0] === "else") return { nodes, end: item };
      else nodes.push(/^(if|with|range)$/.test(item[0] ?? "") ? this.control(item) : this.pipeline(item));
    }
    return { nodes };
  }
  control([keyword = "", ...tokens]) {
    const pipeline = this.pipeline(tokens);
    const { nodes: body, end } = this.block();
    if (!end) throw new TemplateError(`${keyword} has no end`);
    if (end[0] === "end") return { keyword, pipeline, body, otherwise: [] };
    const otherwise = end.length > 1 ? [this.control(end.slice(1))] : this.block().nodes;
    return { keyword, pipeline, body, otherwise };
  }
  pipeline(tokens) {
    if (++this.depth > 2e3) throw new TemplateError("it is too long");
    const assignment2 = tokens.slice(0, 4).findIndex((token) => token === ":=" || token === "=");
    const head = tokens.splice(0, assignment2 + 1);
    const commands = [[]];
    while (tokens.length > 0 && !tokens[0]?.startsWith(")")) {
      const token = tokens.shift() ?? "";
      if (token === "|") commands.push([]);
      else
        commands.at(-1)?.push(
          token === "(" ? { inner: this.pipeline(tokens), path: tokens.shift()?.split(".").slice(1) ?? [] } : operand(token)
        );
    }
    return { names: head.filter((token) => token.startsWith("$")), declares: head.includes(":="), commands };
  }
};
function operand(token) {
  if (token.startsWith("`")) return { literal: token.slice(1, -1) };
  if (token.startsWith('"'))
    return {
      literal: token.slice(1, -1).replace(/\\(.)/g, (_all, letter) => ({ n: "\n", t: "	" })[letter] ?? letter)
    };
  if (/^-?\d/.test(token)) return { literal: Number(token) };
  if (/^(true|false|nil)$/.test(token)) return { literal: token === "nil" ? null : token === "true" };
  const [variable = "", ...path41] = token.split(".");
  return /^[.$]/.test(token) ? { variable: variable || ".", path: path41.filter(Boolean) } : { call: token };
}
function renderGoTemplate(template, parameters, refusesMissing) {
  const outputs3 = [];
  let [reads, steps] = [[], 0];
  const step = ({ value, at }, key) => ({
    value: childOf(value, key),
    at: at && [...at, key]
  });
  const field = (held, key) => {
    const next = step(held, key);
    if (next.value === void 0 && refusesMissing) throw new TemplateError(`there is no parameter ${key}`);
    return next;
  };
  const evaluate = (expression, frame, args = []) => {
    if ("literal" in expression) return { value: expression.literal };
    if ("call" in expression) {
      const [first = { value: void 0 }, ...keys] = args;
      const call2 = FUNCTIONS2.get(expression.call);
      if (expression.call === "index") return keys.reduce((held, key) => step(held, key.value), first);
      if (!call2) throw new TemplateError(`gatelint does not have the function ${expression.call}`);
      for (const { at } of args) if (at) reads.push(at);
      return { value: call2(...args.map(({ value }) => value)) };
    }
    const start2 = "inner" in expression ? run3(expression.inner, frame) : frame.get(expression.variable)?.held;
    return expression.path.reduce(field, start2 ?? { value: void 0 });
  };
  const run3 = ({ commands }, frame) => commands.reduce(
    (piped, [first = { literal: null }, ...args]) => evaluate(first, frame, [...args.map((each) => evaluate(each, frame)), ...piped ? [piped] : []]),
    void 0
  ) ?? { value: void 0 };
  const scoped = (frame, entries) => new Map([...frame, ...entries.flatMap(([name2, held]) => name2 ? [[name2, { held }]] : [])]);
  const write = (nodes, frame) => {
    for (const node of nodes) {
      if (++steps > MOST_STEPS) throw new TemplateError("it takes too many steps");
      reads = [];
      if (typeof node === "string") outputs3.push({ text: node, reads });
      else if ("keyword" in node) {
        const {
          keyword,
          pipeline: { names },
          body,
          otherwise
        } = node;
        const held = run3(node.pipeline, frame);
        if (!isTrue(held.value)) write(otherwise, scoped(frame, []));
        else if (keyword !== "range")
          write(
            body,
            scoped(frame, [
              [names[0], held],
              [keyword === "with" ? "." : void 0, held]
            ])
          );
        else
          for (const key of keysOf2(held.value))
            write(
              body,
              scoped(frame, [
                [".", step(held, key)],
                [names.at(-1), step(held, key)],
                [names.at(-2), { value: key }]
              ])
            );
      } else {
        const [held, [name2]] = [run3(node, frame), node.names];
        const slot = name2 !== void 0 && !node.declares && frame.get(name2);
        if (name2 === void 0)
          outputs3.push({
            text: held.value === void 0 || held.value === null ? "<no value>" : printed(held.value),
            reads: held.at ? [held.at] : reads
          });
        else if (slot) slot.held = held;
        else frame.set(name2, { held });
      }
    }
  };
  const top = { value: parameters, at: [] };
  write(
    new Parser(template).block().nodes,
    scoped(/* @__PURE__ */ new Map(), [
      [".", top],
      ["$", top]
    ])
  );
  return outputs3;
}
var keysOf2 = (value) => Array.isArray(value) ? [...value.keys()] : childrenOf(value).map(([key]) => key).sort();

// src/gitops/argo/templating.ts
function renderFlat(template, parameters) {
  const find = (value, name2) => {
    if (childOf(value, name2) !== void 0 && !isCollection(childOf(value, name2))) return [name2];
    for (const { index } of name2.matchAll(/\./g)) {
      const key = Array.isArray(value) ? Number(name2.slice(0, index)) : name2.slice(0, index);
      const rest = isCollection(childOf(value, key)) ? find(childOf(value, key), name2.slice(index + 1)) : void 0;
      if (rest) return [key, ...rest];
    }
    return Array.isArray(value) && value[Number(name2)] !== void 0 ? [Number(name2)] : void 0;
  };
  return template.split(/(\{\{[^{}]*\}\})/).map((text3, index) => {
    const at = index % 2 ? find(parameters, text3.slice(2, -2).trim()) : void 0;
    return at ? { text: printed(valueAt(parameters, at)), reads: [at] } : { text: text3, reads: [] };
  });
}
function rendered2({ value, origin }, row, { isGo, refusesMissing }) {
  const filled2 = /* @__PURE__ */ new Map();
  const originOf = (reads) => reads.toReversed().flatMap(
    (at) => row.written.filter((layer) => valueAt(layer.value, at) !== void 0).slice(-1).map((layer) => originUnder(layer.origin, ...at))
  )[0];
  const fill2 = (template, path41) => {
    if (!template.includes("{{")) return template;
    const outputs3 = isGo ? renderGoTemplate(template, row.parameters, refusesMissing) : renderFlat(template, row.parameters);
    const pieces = outputs3.map(({ text: text3, reads }) => ({ text: text3, origin: originOf(reads) }));
    if (path41) filled2.set(formatPath(path41), { path: path41, template, pieces });
    return joined(pieces);
  };
  const visit = (each, path41) => {
    if (Array.isArray(each)) return each.map((item, index) => visit(item, [...path41, index]));
    if (!isObject(each)) return asText(each) === void 0 ? each ?? null : fill2(each, path41);
    const copy = {};
    for (const [key, child] of Object.entries(each)) setKey(copy, fill2(key), visit(child, [...path41, key]));
    return copy;
  };
  const place = (path41, line2, message) => {
    const field = [...filled2.values()].find((each) => startsWith(path41, each.path));
    const parameter = field && message !== void 0 ? pieceAtFault(field.pieces, message, line2) : void 0;
    if (parameter && field && line2 !== void 0) return inParameter(parameter, field.pieces, line2, message);
    return parameter?.place([], void 0, message) ?? origin.place(path41, field && line2 && rowInTemplate(field, line2), message);
  };
  return { value: visit(value, []), origin: { file: origin.file, place } };
}
function inParameter(parameter, pieces, line2, message) {
  const index = pieces.findIndex(({ origin }) => origin === parameter);
  const text3 = pieces[index]?.text ?? "";
  const row = line2 - joined(pieces.slice(0, index)).split("\n").length + 1;
  const path41 = text3.includes("\n") ? pathOfRow(text3, row) : [];
  const [whole, inner] = [parameter.place([], void 0, message), parameter.place(path41, void 0, message)];
  return path41.length > 0 && whole.line === inner.line ? parameter.place([], row - Number(text3.startsWith("\n")), message) : inner;
}
function pathOfRow(text3, row) {
  const path41 = [];
  let width = Infinity;
  for (const line2 of text3.split("\n", row).reverse()) {
    const [, indent2 = "", dash, key] = /^( *)(- )?(?:([\w.-]+):)?/.exec(line2) ?? [];
    if (indent2.length >= width || line2.trim() === "") continue;
    if (dash) path41.length = 0;
    else if (key) path41.unshift(key);
    width = indent2.length + (dash ? 1 : 0);
  }
  return path41;
}
function rowInTemplate({ template, pieces }, row) {
  const line2 = joined(pieces).split("\n")[row - 1] ?? "";
  const starts = template.split("\n").map((each) => each.split("{{")[0] ?? "");
  const fits3 = (start2 = "") => start2.trim() !== "" && line2.startsWith(start2);
  return fits3(starts[row - 1]) ? row : starts.findIndex(fits3) + 1 || 1;
}

// src/gitops/argo/generators.ts
var Generators = class {
  constructor(context, applier, style) {
    this.context = context;
    this.applier = applier;
    this.style = style;
  }
  context;
  applier;
  style;
  /** The files that they read. */
  files = [];
  /** `at` is where the spec has the generator. */
  rowsOf({ value, origin }, at) {
    const { selector: selector2, ...kinds } = asObject(value);
    const [kind = "", fields] = Object.entries(kinds)[0] ?? [];
    const own = { value: asObject(fields), origin: originUnder(origin, kind) };
    const rows = this.unselected(kind, own, [...at, kind]).map((row) => this.withValues(row, own));
    if (rows.length > LIMITS.applications)
      throw fault(this.applier, at, `it makes more than ${LIMITS.applications} Applications. Split it.`);
    return rows.filter(
      ({ parameters }) => !selector2 || selects(asSelector(selector2), { labels: flat(parameters), known: true })
    );
  }
  unselected(kind, own, at) {
    const fields = asObject(own.value);
    const children = asList(fields.generators).map((value, index) => ({
      value,
      origin: originUnder(own.origin, "generators", index)
    }));
    const rowsOf = (child, index) => child ? this.rowsOf(child, [...at, "generators", index]) : [];
    switch (kind) {
      case "list": {
        const lists = [
          { value: fields.elements ?? [], origin: originUnder(own.origin, "elements") },
          ...valuesInText(asText(fields.elementsYaml) ?? "", originUnder(own.origin, "elementsYaml"))
        ];
        return lists.flatMap(itemsOf).map(rowOf);
      }
      case "git":
        return this.fromGit(fields, at);
      case "clusters":
        return this.fromClusters(fields, at);
      case "matrix":
        return rowsOf(children[0], 0).flatMap((first) => {
          const second = children[1] && this.withFirst(children[1], first);
          return rowsOf(second, 1).map((row) => joinedRows(row, first));
        });
      case "merge": {
        const keyOf4 = ({ parameters }) => JSON.stringify(asTexts(fields.mergeKeys).map((key) => flat(parameters)[key]));
        const [first = [], ...others] = children.map(rowsOf);
        return first.map(
          (row) => others.flat().filter((other) => keyOf4(other) === keyOf4(row)).reduce(joinedRows, row)
        );
      }
      default:
        throw causedBy(
          `${kind} generator`,
          ...doubt(
            this.applier,
            at,
            `its ${kind} generator asks a cluster or an API, so its Applications were not checked.`
          ).problems
        );
    }
  }
  withFirst(child, first) {
    const [kind = "", fields] = Object.entries(asObject(child.value)).find(([key]) => key !== "selector") ?? [];
    const { values, ...rest } = asObject(fields);
    const filled2 = rendered2({ ...child, value: { ...asObject(child.value), [kind]: rest } }, first, this.style);
    const own = /\{\{/.test(JSON.stringify(values ?? "")) ? { outer: first.parameters } : {};
    return { ...filled2, value: merged(filled2.value, { [kind]: { values, ...own } }) ?? null };
  }
  /** A generator's `values` are templates over its row. */
  withValues(row, { value, origin }) {
    const { values, outer } = asObject(value);
    if (!values) return row;
    const parameters = asObject(merged(outer, row.parameters));
    return joinedRows(row, rowOf(rendered2({ value: { values }, origin }, { ...row, parameters }, this.style)));
  }
  fromGit({ repoURL, directories, files, pathParamPrefix }, at) {
    const { tree } = this.context;
    const entries = asObjects(directories ?? files).map(({ path: glob, exclude }) => ({
      glob: (asText(glob) ?? "").replace(/^\.?\/|\/$/g, ""),
      exclude
    }));
    const top = fromTop(tree, ".");
    const starts = entries.filter(({ exclude }) => !exclude).map(({ glob }) => fromTop(tree, glob.replace(/[^/]*[*?[{].*$|[^/]*$/, "")));
    const matchers2 = entries.map(({ glob, exclude }) => ({
      exclude,
      matches: directories ? (each) => nameMatches(glob, each) : crossingMatcher(glob)
    }));
    const all = unique(starts.flatMap((start2) => tree.filesUnder(start2))).map(
      (file) => top === "." ? file : path28.posix.relative(top, file)
    );
    const candidates = directories ? unique(all.flatMap(foldersAbove)).filter((each) => each && !/(^|\/)\./.test(each)) : all;
    const found = candidates.filter(
      (each) => ((matching2) => matching2.length > 0 && !matching2.some(({ exclude }) => exclude))(
        matchers2.filter(({ matches: matches3 }) => matches3(each))
      )
    );
    const sample = found[0] === void 0 ? starts[0] : fromTop(tree, directories ? found[0] : path28.posix.dirname(found[0]));
    if (!this.context.isLocal(asText(repoURL), sample ?? top))
      throw doubt(
        this.applier,
        [...at, "repoURL"],
        `its generator reads ${asText(repoURL)}, which is remote, so its Applications were not checked.`
      );
    const pathRow = (folder, filename) => ({
      parameters: this.pathParameters(folder, asText(pathParamPrefix), filename),
      written: []
    });
    if (directories) return found.map((folder) => pathRow(folder));
    return found.flatMap((each) => {
      this.files.push(fromTop(tree, each));
      const [content = { value: {}, origin: this.applier.resource.origin }] = valuesIn(tree, fromTop(tree, each));
      return (Array.isArray(content.value) ? itemsOf(content) : [content]).map(
        (item) => joinedRows(rowOf(item), pathRow(path28.posix.dirname(each), path28.posix.basename(each)))
      );
    });
  }
  pathParameters(folder, prefix, filename) {
    const [basename, segments] = [path28.posix.basename(folder), folder.split("/")];
    const names = {
      basename,
      basenameNormalized: normalized(basename),
      ...filename && { filename, filenameNormalized: normalized(filename) }
    };
    if (this.style.isGo)
      return ((own) => prefix ? { [prefix]: own } : own)({ path: { path: folder, segments, ...names } });
    const key = prefix ? `${prefix}.path` : "path";
    return Object.fromEntries([
      [key, folder],
      ...segments.map((each, index) => [`${key}[${index}]`, each]),
      ...Object.entries(names).map(([name2, text3]) => [`${key}.${name2}`, text3])
    ]);
  }
  fromClusters({ selector: selector2 }, at) {
    const known3 = registeredClusters(this.context);
    if (known3.length === 0 || known3.some(({ name: name2, server }) => name2 === void 0 || server === void 0))
      throw doubt(
        this.applier,
        at,
        "its clusters generator reads Secrets that are not in the repository, so its Applications were not checked. Add them, without their credentials."
      );
    const local = { name: IN_CLUSTER, server: "https://kubernetes.default.svc", project: "", secret: void 0 };
    const { matchLabels, matchExpressions } = asObject(selector2);
    const hasLocal = !matchLabels && !matchExpressions && !known3.some(({ server }) => server === local.server);
    return [...known3, ...hasLocal ? [local] : []].flatMap(({ name: name2 = "", server, project = "", secret: secret3 }) => {
      const { labels = {}, annotations = {} } = secret3 ? metadataOf(secret3.object) : {};
      if (!selects(asSelector(selector2), { labels: asObject(labels), known: true })) return [];
      const metadata = { labels, annotations };
      const place = (field) => ({
        ...(secret3 ?? this.applier.resource).origin.place(field),
        frame: void 0
      });
      return {
        parameters: { name: name2, nameNormalized: normalized(name2), server, project, metadata },
        written: secret3 ? [{ value: { metadata }, origin: { file: secret3.origin.file, place } }] : []
      };
    });
  }
};
var itemsOf = ({ value, origin }) => asList(value).map((item, index) => ({ value: item, origin: originUnder(origin, index) }));
var rowOf = (values) => ({ parameters: asObject(values.value), written: [values] });
var joinedRows = (earlier, later) => ({
  parameters: asObject(merged(earlier.parameters, later.parameters)),
  written: [...earlier.written, ...later.written]
});
var flat = (parameters) => Object.fromEntries(
  [...descendants(parameters)].filter(([, value]) => !isCollection(value)).map(([at, value]) => [at.join("."), printed(value)])
);

// src/gitops/argo/application-set.ts
function planApplicationSet(context, applier) {
  const spec2 = specOf3(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const style = {
    isGo: spec2.goTemplate === true,
    refusesMissing: asTexts(spec2.goTemplateOptions).includes("missingkey=error")
  };
  const generators = new Generators(context, applier, style);
  const parts = [];
  const made = asList(spec2.generators).flatMap((value, index) => {
    const problems = [];
    const generator = { value, origin: originUnder(origin, "generators", index) };
    const explained2 = (work) => collecting(problems, () => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        throw doubt(
          applier,
          ["template"],
          `its template could not be filled in, since ${error.message}. Its Applications were not checked.`
        );
      }
    });
    const rows = explained2(() => generators.rowsOf(generator, ["generators", index])) ?? [];
    const applications = rows.flatMap((row) => explained2(() => applicationOf(applier, generator, row, style)) ?? []);
    if (problems.length > 0)
      parts.push(
        watching(unfollowed(applier, problems, String(index)), context, valuesFilesOf(context, spec2.template))
      );
    return applications;
  });
  return { parts, made, claimed: generators.files };
}
function valuesFilesOf({ tree }, template) {
  const written = [...descendants(template)].flatMap(
    ([at, value]) => at.at(-1) === "path" || at.at(-2) === "valueFiles" ? asText(value) ?? [] : []
  );
  const starts = written.map((each) => each.replace(/^\$[\w-]+\//, "").replace(/[^/]*[{*].*$/s, "")).filter((each) => /\w/.test(each)).map((each) => fromTop(tree, each));
  const files = starts.flatMap((start2) => tree.kindOf(start2) === "file" ? start2 : tree.filesUnder(start2));
  return files.filter((file) => isDataFile(file) && !looksLikeManifest(tree.skim(file)) && !isKustomizationFile(file));
}
function applicationOf(applier, generator, row, style) {
  const [spec2, origin] = [specOf3(applier), originUnder(applier.resource.origin, "spec")];
  const kind = Object.keys(asObject(generator.value)).find((key) => key !== "selector") ?? "";
  const templates = [
    { value: spec2.template ?? {}, origin: originUnder(origin, "template") },
    {
      value: withoutBlanks(valueAt(generator.value, [kind, "template"]) ?? {}),
      origin: originUnder(generator.origin, kind, "template")
    }
  ].map((template) => rendered2(template, row, style));
  const patch = rendered2({ value: spec2.templatePatch ?? "", origin: originUnder(origin, "templatePatch") }, row, style);
  const layers = [...templates, ...valuesInText(asText(patch.value) ?? "", patch.origin)];
  const { metadata, spec: own } = asObject(
    layers.reduce((all, { value }) => merged(all, asObject(value), true), {})
  );
  const place = (path41, ...rest) => (layers.findLast(({ value }) => valueAt(value, path41) !== void 0) ?? templates[0] ?? generator).origin.place(
    path41,
    ...rest
  );
  const object = {
    apiVersion: "argoproj.io/v1alpha1",
    kind: "Application",
    metadata: { ...asObject(metadata), namespace: homeOf2(applier) },
    spec: own
  };
  return { object, origin: { file: origin.file, place }, unknowns: applier.resource.unknowns };
}
var withoutBlanks = (value) => JSON.parse(JSON.stringify(value, (_key, each) => each === "" || each === null ? void 0 : each));

// src/gitops/config-sync.ts
import path29 from "node:path";
init_collections();
init_field_path();
init_json();
init_resource();
var GROUP3 = "configmanagement.gke.io";
var ROOT2 = ":root_root-sync";
function planSync(context, applier) {
  const spec2 = specOf3(applier);
  const { object, origin } = applier.resource;
  const type = asText(spec2.sourceType) ?? "git";
  const fields = asObject(spec2[type]);
  const own = object.kind === "RepoSync" ? homeOf2(applier) : void 0;
  const parts = partsOr(applier, type, () => {
    if (type === "helm") return [chartPart(context, applier, own)];
    const folder = localFolder(
      context,
      applier,
      { address: asText(fields.repo ?? fields.image), revision: asText(fields.branch) },
      asText(fields.dir) ?? ".",
      [type, "dir"]
    );
    const kustomization = kustomizationIn(context.tree, folder);
    if (kustomization) return [kustomizationPart(context, kustomization, { fields: {}, origin })];
    const isHierarchy = !own && spec2.sourceFormat !== "unstructured" && context.tree.kindOf(path29.posix.join(folder, "system"));
    return isHierarchy ? hierarchy(context, folder) : manifestsUnder(context, folder);
  });
  const manager = `${own ?? ":root"}_${nameOf(object)}`;
  const namespace2 = own ?? asText(fields.deployNamespace);
  return {
    parts: parts.map(
      (part2) => through(part2, {
        apply: (each) => managed(withFallbackNamespace(each, namespace2, originUnder(origin, "metadata", "namespace")), manager),
        move: (header) => placedIn(header, namespace2),
        words: () => JSON.stringify(marksOf(manager))
      })
    )
  };
}
function planRepo(context, { resource, parent }) {
  const system = path29.posix.dirname(resource.origin.file);
  if (parent || path29.posix.basename(system) !== "system") return { parts: [] };
  return {
    parts: hierarchy(context, path29.posix.dirname(system)).map(
      (part2) => through(part2, { apply: (each) => managed(each, ROOT2), words: () => JSON.stringify(marksOf(ROOT2)) })
    )
  };
}
function chartPart(context, applier, own) {
  const { repo, chart, version, releaseName, namespace: namespace2, deployNamespace, values } = asObject(specOf3(applier).helm);
  const name2 = asText(chart) ?? "";
  const layers = [{ value: values ?? {}, origin: originUnder(applier.resource.origin, "spec", "helm", "values") }];
  return releasePart(context, applier, {
    values: () => layers,
    chart: { address: asText(repo) ?? "", name: name2, version: version === "latest" ? "*" : asText(version) ?? "*" },
    at: ["helm", "chart"],
    release: () => ({
      name: asText(releaseName) ?? name2,
      namespace: own ?? asText(namespace2 ?? deployNamespace) ?? "default",
      values: layers
    })
  });
}
var manifestsUnder = (context, folder) => context.tree.filesUnder(folder).filter((file) => isDataFile(file) && looksLikeManifest(context.tree.skim(file))).map((file) => filePart(context, file));
function hierarchy(context, top) {
  const [system, cluster, namespaced] = ["system", "cluster", "namespaces"].map(
    (name2) => manifestsUnder(context, path29.posix.join(top, name2))
  );
  const holding = (kind) => namespaced.filter((part2) => mayHave(part2, { kinds: [kind] }));
  const [holders, selectors] = [holding("Namespace"), holding("NamespaceSelector")];
  const objectsIn2 = (parts) => parts.flatMap((part2) => part2.load().resources);
  const selectorNamed = (name2) => name2 === void 0 ? void 0 : objectsIn2(selectors).find(({ object }) => nameOf(object) === name2)?.object;
  const placed2 = (part2) => {
    const below2 = holders.filter(({ file }) => isUnder(path29.posix.dirname(part2.file), file));
    const namespaces = once(() => objectsIn2(below2).filter(({ object }) => isKind(object, "", "Namespace")));
    const copiesOf = (resource) => {
      if (isKind(resource.object, "", "Namespace")) return [resource];
      const selector2 = valueAt(
        selectorNamed(asText(valueAt(resource.object, ["metadata", "annotations", `${GROUP3}/namespace-selector`]))),
        ["spec", "selector"]
      );
      return namespaces().filter(
        ({ object }) => selects(asSelector(selector2), { labels: asObject(metadataOf(object).labels), known: true })
      ).map(({ object }) => withFallbackNamespace(resource, nameOf(object), lineOrigin(part2.file)));
    };
    const settings = () => [...below2, ...selectors].filter(({ file }) => file !== part2.file).map(({ file }) => context.tree.skim(file));
    return {
      ...part2,
      settings,
      load: () => ({ ...part2.load(), resources: part2.load().resources.flatMap(copiesOf) }),
      headers: (query) => part2.headers(query).map((header) => ({ ...header, namespace: void 0 }))
    };
  };
  return [...system, ...cluster, ...namespaced.map(placed2)];
}
function managed(resource, manager) {
  const { object } = resource;
  if (groupOf(object) === GROUP3 || valueAt(object, ["metadata", "annotations", `${GROUP3}/managed`]) === "disabled")
    return void 0;
  return withMetadata(resource, marksOf(manager));
}
var marksOf = (manager) => ({
  labels: { "app.kubernetes.io/managed-by": GROUP3 },
  annotations: { [`${GROUP3}/managed`]: "enabled", "configsync.gke.io/manager": manager }
});

// src/gitops/flux/helm-release.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_resource();
import { createHash as createHash4 } from "node:crypto";
import path32 from "node:path";

// src/sources/kustomize/post-render.ts
init_collections();
function postRenderedHeaders(tree, earlier, { fields, origin }) {
  const layer = once(() => kustomizationOf(tree, ".", fields, origin));
  const before = (query) => earlier.headers(beforeEffects(query, [effectsOf(tree, layer())]));
  return { headers: (query) => afterEffects(tree, [layer()], before(query), query) };
}
function postRendered(tree, resources2, { fields, origin }) {
  if (resources2.length === 0) return [];
  const names = resources2.map((_resource, index) => `${index}.json`);
  const contents = [
    ...resources2.map(({ object }, index) => [names[index] ?? "", object]),
    ["kustomization.yaml", { ...fields, resources: names, buildMetadata: ["originAnnotations"] }]
  ];
  const files = new Map(contents.map(([name2, value]) => [name2, Buffer.from(JSON.stringify(value))]));
  return runKustomize(".", files, { blamed: origin.file }).resources.flatMap((built2) => {
    const { object, file = "" } = withoutOrigin(built2.object);
    const earlier = resources2[parseInt(file)];
    if (!earlier) return [];
    const layer = { ...kustomizationOf(tree, ".", fields, origin), files: [earlier.origin.file] };
    return {
      ...earlier,
      object,
      origin: kustomizeOrigin(tree, object, { file: earlier.origin.file, written: () => earlier }, [layer])
    };
  });
}

// src/gitops/flux/kustomization.ts
import path31 from "node:path";
init_collections();
init_field_path();
init_json();
init_resource();

// src/gitops/flux/envsubst.ts
var FORM = /^(#?)([A-Za-z_]\w*)(:[-=+?]|=|:|\^\^?|,,?|##?|%%?|\/[/#%]?|$)([^]*)$/;
var DEEPEST3 = 20;
function substituted(text3, variables, depth2 = 0) {
  const result = { pieces: [], unknowns: [], unset: [] };
  const inner = (argument) => {
    const { pieces, unknowns, unset: unset2 } = depth2 < DEEPEST3 ? substituted(argument, variables, depth2 + 1) : { ...result, pieces: [] };
    result.unknowns.push(...unknowns);
    result.unset.push(...unset2);
    return pieces;
  };
  let done = 0;
  for (const { 0: mark, index } of text3.matchAll(/\$[${]/g)) {
    if (index < done) continue;
    const end = mark === "$$" ? index + 2 : closing(text3, index);
    if (end < 0) continue;
    const placeholder = text3.slice(index, end);
    const [, length, name2, operator = "", argument = ""] = FORM.exec(placeholder.slice(2, -1)) ?? [];
    result.pieces.push({ text: text3.slice(done, index) });
    done = end;
    const entry = variables.entries.get(name2 ?? "");
    const hasDefault = /^(:[-=+?]|=)$/.test(operator);
    if (name2 === void 0) result.pieces.push({ text: mark === "$$" ? "$" : placeholder });
    else if (entry ? entry.text === void 0 : variables.areOpen && !hasDefault) {
      result.pieces.push({ text: `\${${name2}}` });
      result.unknowns.push(`\${${name2}}`);
    } else if (hasDefault && !entry?.text) result.pieces.push(...inner(argument));
    else {
      if (!entry) result.unset.push(name2);
      const value = entry?.text ?? "";
      const whole = hasDefault ? value : edited2(value, operator, joined(inner(argument)));
      result.pieces.push({ text: length ? String(Buffer.byteLength(value)) : whole, origin: entry?.origin });
    }
  }
  result.pieces.push({ text: text3.slice(done) });
  return result;
}
function closing(text3, start2) {
  let open3 = 0;
  for (let at = start2; at < Math.min(text3.length, start2 + 4096); at++) {
    if (text3.startsWith("${", at)) open3++;
    else if (text3[at] === "}" && --open3 === 0) return at + 1;
  }
  return -1;
}
function edited2(value, operator, argument) {
  if (operator.startsWith("/")) return replaced(value, operator, argument);
  if (/^[#%]/.test(operator)) return trimmed(value, operator, argument);
  if (operator === ":") {
    const [offset = 0, length] = argument.split(":").map(Number);
    const rest = value.slice(offset);
    return length === void 0 ? rest : rest.slice(0, length);
  }
  const count = operator.length === 2 ? value.length : operator.length;
  return (operator.startsWith("^") ? value.slice(0, count).toUpperCase() : value.slice(0, count).toLowerCase()) + value.slice(count);
}
function replaced(value, operator, argument) {
  const [from = "", ...rest] = argument.split(/(?<!\\)\//).map((each) => each.replace(/\\([/\\])/g, "$1"));
  const to = rest.join("/");
  if (operator === "//") return value.replaceAll(from, () => to);
  if (operator === "/#") return value.startsWith(from) ? to + value.slice(from.length) : value;
  if (operator === "/%") return value.endsWith(from) ? value.slice(0, value.length - from.length) + to : value;
  return value.replace(from, () => to);
}
function trimmed(value, operator, glob) {
  const isPrefix = operator.startsWith("#");
  const [letters, pattern2] = [value, glob].map((text3) => isPrefix ? [...text3] : [...text3].reverse());
  let lengths = [0];
  for (const letter of pattern2) {
    const [shortest = letters.length + 1] = lengths;
    lengths = letter === "*" ? Array.from({ length: letters.length + 1 - shortest }, (_none, index) => shortest + index) : lengths.filter((at) => at < letters.length && (letter === "?" || letters[at] === letter)).map((at) => at + 1);
  }
  const rest = letters.slice(lengths.filter(Boolean).at(operator.length === 2 ? -1 : 0) ?? 0);
  return (isPrefix ? rest : rest.reverse()).join("");
}

// src/gitops/flux/post-build.ts
init_collections();
init_field_path();
init_json();
init_problem();
init_resource();
var fluxSetting = ({ object }, key) => ["labels", "annotations"].map(
  (field) => asText(valueAt(object, ["metadata", field, `kustomize.toolkit.fluxcd.io/${key}`]))?.toLowerCase()
);
function variablesOf(context, applier) {
  const { substitute, substituteFrom, substituteStrategy } = asObject(specOf3(applier).postBuild);
  const variables = { entries: /* @__PURE__ */ new Map(), areOpen: false };
  const add2 = (name2, { text: text3, origin }) => variables.entries.set(name2, { text: text3?.includes("${") ? void 0 : text3?.replaceAll("\n", ""), origin });
  for (const { kind, name: name2 } of asObjects(substituteFrom)) {
    const holder = context.find(
      { kind: kind === "Secret" ? kind : "ConfigMap", name: asText(name2) ?? "", namespace: homeOf2(applier) },
      applier
    );
    variables.areOpen ||= !holder;
    for (const [key, entry] of holder ? entriesOf(holder) : []) add2(key, entry);
  }
  for (const [name2, value] of Object.entries(asObject(substitute)))
    add2(name2, {
      text: asText(value) ?? JSON.stringify(value ?? ""),
      origin: originUnder(applier.resource.origin, "spec", "postBuild", "substitute", name2)
    });
  return variables.entries.size > 0 || variables.areOpen || substituteStrategy === "Always" ? variables : void 0;
}
var needsQuotes = (text3) => /^[\s!&*[\]{}#|>@`"'%,]|^[-?:](\s|$)|: | #|[\n\t]|[\s:]$/.test(text3);
function withVariables(resource, variables, applier, problems) {
  if (fluxSetting(resource, "substitute").includes("disabled")) return resource;
  const filled2 = /* @__PURE__ */ new Map();
  const unknowns = [...resource.unknowns ?? []];
  const fill2 = (text3, path41) => {
    if (!/\$[${]/.test(text3)) return text3;
    const { pieces, unknowns: open3, unset: unset2 } = substituted(text3, variables);
    filled2.set(formatPath(path41), { path: path41, pieces });
    unknowns.push(...open3);
    for (const name2 of unset2.slice(0, 1)) {
      const message = `${titleOf(applier)} has no variable ${name2}, so it was checked as empty. Since version 1.9, its controller refuses that. Define it, give it a default, or write $\${${name2}}.`;
      if (!problems.some((each) => each.message === message))
        problems.push(asWarning(problemAt(resource.origin, path41, message)));
    }
    return joined(pieces);
  };
  const visit = (value, path41) => {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path41, index]) ?? null);
    if (isObject(value)) {
      const copy = {};
      for (const [key, child] of Object.entries(value))
        setKey(copy, fill2(key, [...path41, key]), visit(child, [...path41, key]));
      return copy;
    }
    if (typeof value !== "string") return value;
    const text3 = fill2(value, path41);
    if (text3 === value || needsQuotes(value)) return text3;
    const { documents, problems: faults } = readDocuments("", `value: ${text3}`);
    if (faults.length === 0) return asObject(documents[0]?.value).value ?? null;
    throw new ProblemError(
      problemAt(
        resource.origin,
        path41,
        `With the variables of ${titleOf(applier)} filled in, this is not YAML. Let quotes come from a variable too.`
      )
    );
  };
  const object = visit(resource.object, []);
  if (filled2.size === 0) return resource;
  const around = (path41) => [...filled2.values()].find((each) => startsWith(path41, each.path));
  const origin = {
    file: resource.origin.file,
    place: (path41, row, message) => (message === void 0 ? void 0 : pieceAtFault(around(path41)?.pieces ?? [], message, row))?.place(
      [],
      void 0,
      message
    ) ?? resource.origin.place(path41, row, message)
  };
  return { ...resource, object, origin, unknowns: unique(unknowns) };
}
function decrypted(resource) {
  const { sops, ...object } = resource.object;
  if (!isObject(sops)) return resource;
  const hidden = [...descendants(object)].some(([, value]) => asText(value)?.startsWith(ENCRYPTED));
  return { ...resource, object, unknowns: hidden ? [ENCRYPTED] : void 0 };
}

// src/gitops/flux/sources.ts
init_collections();
init_json();
init_packages();
init_resource();
import path30 from "node:path";
function referenced(context, applier, reference, home = homeOf2(applier)) {
  const { kind, name: name2, namespace: namespace2 } = asObject(reference);
  const [ownKind, ownName] = [asText(kind) ?? "", asText(name2)];
  return /^\w+$/.test(ownKind) && ownName ? context.find({ kind: ownKind, name: ownName, namespace: asText(namespace2) ?? home }, applier) : void 0;
}
function folderIn(context, applier, reference, written, at) {
  const { kind, name: name2 } = asObject(reference);
  const copied = kind === "ExternalArtifact" ? beforeCopying(context, asText(name2) ?? "", written) : void 0;
  if (copied && asObject(copied.source).kind !== kind)
    return folderIn(context, applier, copied.source, copied.path, at);
  const { url, ref } = asObject(referenced(context, applier, reference)?.object.spec);
  const [address, isBootstrapped] = [asText(url), name2 === "flux-system"];
  const revision = kind === "GitRepository" && !isBootstrapped ? asText(asObject(ref).branch ?? asObject(ref).tag) : void 0;
  return localFolder(
    isBootstrapped && !address ? { ...context, isLocal: () => true } : context,
    applier,
    { address, revision },
    written,
    at
  );
}
function beforeCopying(context, name2, written) {
  const wanted = path30.posix.join("@artifact", written, "/");
  const copies2 = context.findAll("ArtifactGenerator", name2).flatMap(({ object }) => {
    const { artifacts, sources } = asObject(object.spec);
    return asObjects(asObjects(artifacts).find((each) => each.name === name2)?.copy).flatMap(({ from, to }) => {
      const [, alias, folder = "", stars] = /^@([^/]+)\/([^*]*)(\*\*)?$/.exec(asText(from) ?? "") ?? [];
      const source = asObjects(sources).find((each) => each.alias === alias);
      const start2 = path30.posix.join(asText(to) ?? "", stars ? "" : path30.posix.basename(folder), "/");
      if (!source || !wanted.startsWith(start2)) return [];
      return {
        source: { namespace: namespaceOf(object), ...source },
        path: path30.posix.join(folder, wanted.slice(start2.length))
      };
    });
  });
  return copies2.find((each) => context.tree.kindOf(fromTop(context.tree, each.path)) === "directory");
}
var LEFT_OUT = [
  ".github/",
  ".circleci/",
  ".travis.yml",
  ".gitlab-ci.yml",
  "appveyor.yml",
  ".drone.yml",
  "cloudbuild.yaml",
  "codeship-services.yml",
  "codeship-steps.yml",
  ".goreleaser.yml",
  ".sops.yaml",
  ".flux.yaml"
];
var matchers = /* @__PURE__ */ new WeakMap();
function ignoring(tree, own = "") {
  return remember(
    remember(matchers, tree, () => /* @__PURE__ */ new Map()),
    own,
    () => {
      const top = fromTop(tree, ".");
      const lists = tree.files().filter((file) => path30.posix.basename(file) === ".sourceignore");
      const written = [
        ...lists.flatMap((file) => patternsOf(tree.skim(file), path30.posix.relative(top, path30.posix.dirname(file)))),
        ...patternsOf(own, "")
      ];
      if (written.length === 0)
        return (file) => file.split("/").some((step) => LEFT_OUT.includes(step) || LEFT_OUT.includes(`${step}/`));
      const rules = written.map((pattern2) => ({
        keeps: pattern2.startsWith("!"),
        matcher: ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(pattern2.replace(/^!/, ""))
      }));
      return (file) => rules.findLast((rule) => rule.matcher.ignores(path30.posix.relative(top, file)))?.keeps === false;
    }
  );
}
var patternsOf = (text3, folder) => text3.split(/\r?\n/).filter((line2) => line2.trim() && !line2.startsWith("#")).map((line2) => {
  const [, mark = "", pattern2 = ""] = /^(!?)(.*)$/.exec(line2) ?? [];
  return folder ? `${mark}/${folder}/${/\/./.test(pattern2) ? pattern2.replace(/^\//, "") : `**/${pattern2}`}` : line2;
});

// src/gitops/flux/kustomization.ts
function destinationOf2(applier) {
  const { secretRef, configMapRef } = asObject(specOf3(applier).kubeConfig);
  const name2 = asText(asObject(secretRef ?? configMapRef).name);
  return name2 && `${homeOf2(applier) ?? "default"}/${name2}`;
}
function planKustomization(context, applier) {
  const spec2 = specOf3(applier);
  const variables = context.memo(() => variablesOf(context, applier));
  const labels = {
    "kustomize.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
    "kustomize.toolkit.fluxcd.io/namespace": homeOf2(applier) ?? "default"
  };
  const ownWords = JSON.stringify([labels, spec2.commonMetadata]);
  const apply = (built2, problems) => {
    if (fluxSetting(built2, "reconcile").includes("disabled") || fluxSetting(built2, "ssa").includes("ignore"))
      return void 0;
    const known3 = spec2.postBuild && /\$[${]/.test(JSON.stringify(built2.object)) ? variables() : void 0;
    const resource = known3 ? withVariables(decrypted(built2), known3, applier, problems) : decrypted(built2);
    return withMetadata(
      withMetadata(resource, { labels }),
      asObject(spec2.commonMetadata),
      originUnder(applier.resource.origin, "spec", "commonMetadata")
    );
  };
  const delivered = (part2) => {
    const placeholders = once(
      () => (spec2.postBuild ? [JSON.stringify(spec2), ...part2.inputs.map((file) => wordsOf(context.tree, file))] : []).filter(
        (text3) => /\$[${]/.test(text3)
      )
    );
    const settings = (changed2) => {
      const known3 = placeholders().length > 0 ? variables() : void 0;
      const used = [...known3?.entries ?? []].filter(([name2]) => placeholders().some((text3) => text3.includes(name2)));
      return [part2.settings?.(changed2), used.map(([name2, { text: text3 }]) => [name2, text3]), known3?.areOpen];
    };
    const filledIn = context.memo(() => {
      const known3 = variables();
      return known3 ? placeholders().map((text3) => joined(substituted(text3, known3).pieces)) : [];
    });
    const words = () => [ownWords, ...placeholders().length > 0 ? filledIn() : []].join("\n");
    return { ...through(part2, { apply, words }), settings };
  };
  return {
    destination: destinationOf2(applier),
    parts: partsOr(applier, "path", () => built(context, applier).map(delivered))
  };
}
function built(context, applier) {
  const { tree } = context;
  const spec2 = specOf3(applier);
  const folder = folderIn(context, applier, spec2.sourceRef, asText(spec2.path) ?? ".", ["path"]);
  const edits = editsOf2(context, applier, folder);
  const own = kustomizationIn(tree, folder);
  if (own) return [kustomizationPart(context, own, edits)];
  const entries = listed(
    context,
    folder,
    asText(valueAt(referenced(context, applier, spec2.sourceRef)?.object, ["spec", "ignore"]))
  );
  const { namespace: namespace2, ...others } = edits.fields;
  if (Object.values(others).some((value) => sizeOf(value) > 0 || asText(value))) {
    const resources2 = entries.map((entry) => path31.posix.relative(folder, entry));
    return [kustomizationPart(context, kustomizationOf(tree, folder, { resources: resources2 }, edits.origin), edits)];
  }
  const parts = entries.map((entry) => {
    const inner = tree.kindOf(entry) === "file" ? void 0 : kustomizationIn(tree, entry);
    return inner ? kustomizationPart(context, inner, { ...edits, fields: {} }) : filePart(context, entry);
  });
  const target2 = asText(namespace2);
  if (!target2) return parts;
  const all = once(() => parts.flatMap((part2) => part2.load().resources));
  const moving = {
    apply: (each) => inNamespace(each, target2, originUnder(edits.origin, "namespace"), all),
    move: (header) => movedTo(header, target2)
  };
  const referred = once(
    () => parts.flatMap((part2) => part2.headers(REFERRED)).map((each) => [each.kind, each.namespace, each.name])
  );
  return parts.map((part2) => {
    const moved = through(part2, moving);
    const own2 = { ...moved, load: loadOnce(moved.load) };
    return { ...own2, offered: own2, settings: () => mayHave(part2, REFERRING) && referred() };
  });
}
var REFERRED = { kinds: ["ServiceAccount", "Service"] };
var REFERRING = {
  kinds: ["RoleBinding", "ClusterRoleBinding", "ValidatingWebhookConfiguration", "MutatingWebhookConfiguration"]
};
function editsOf2({ tree }, applier, folder) {
  const {
    targetNamespace: namespace2,
    namePrefix,
    nameSuffix,
    patches,
    images,
    components,
    ignoreMissingComponents
  } = specOf3(applier);
  const present2 = asTexts(components).filter(
    (each) => !ignoreMissingComponents || tree.kindOf(path31.posix.join(folder, each))
  );
  const fields = { namespace: namespace2, namePrefix, nameSuffix, patches, images, components: present2 };
  const spec2 = originUnder(applier.resource.origin, "spec");
  const place = ([first = "path", ...rest], row, message) => spec2.place([first === "namespace" ? "targetNamespace" : first, ...rest], row, message);
  return { fields, origin: { file: spec2.file, place } };
}
function listed({ tree }, folder, ignore) {
  const isIgnored = ignoring(tree, ignore);
  const files = tree.filesUnder(folder).filter((file) => !isIgnored(file));
  const whole = new Set(
    files.filter(isKustomizationFile).map((file) => path31.posix.dirname(file)).filter((each) => kustomizationIn(tree, each))
  );
  const isManifest = (file) => /\.ya?ml$/.test(file) && looksLikeManifest(tree.skim(file));
  const charts = files.filter((file) => file.endsWith("/Chart.yaml")).map((file) => path31.posix.dirname(file));
  return unique(
    files.flatMap((file) => {
      const above = foldersAbove(file);
      return above.find((each) => whole.has(each)) ?? (isManifest(file) && !charts.some((chart) => above.includes(chart)) ? file : []);
    })
  );
}
function planInstance(context, applier) {
  const { url, path: folder, kind = "GitRepository" } = asObject(specOf3(applier).sync);
  if (url === void 0) return { parts: [] };
  const metadata = { name: "flux-system", namespace: homeOf2(applier) };
  const origin = {
    file: applier.resource.origin.file,
    place: () => applier.resource.origin.place(["spec", "sync", "path"])
  };
  const spec2 = { path: folder, sourceRef: { kind, name: metadata.name } };
  const resource = {
    object: { apiVersion: "kustomize.toolkit.fluxcd.io/v1", kind: "Kustomization", metadata, spec: spec2 },
    origin
  };
  const source = {
    object: { apiVersion: "source.toolkit.fluxcd.io/v1", kind: asText(kind) ?? "", metadata, spec: { url } },
    origin
  };
  return planKustomization(context, { ...applier, resource, siblings: [source] });
}

// src/gitops/flux/helm-release.ts
var planHelmRelease = (context, applier) => ({
  destination: destinationOf2(applier),
  parts: partsOr(applier, "chart", () => [installed(context, applier)])
});
function installed(context, applier) {
  const spec2 = specOf3(applier);
  const { chart, at, template } = chartOf(context, applier);
  const names = {
    name: releaseNameOf(applier),
    namespace: asText(spec2.targetNamespace) ?? homeOf2(applier) ?? context.options.namespace
  };
  const values = context.memo(() => valuesOf2(context, applier));
  const listed2 = asTexts(template.valuesFiles);
  const filesIn = (folder) => listed2.map((file) => typeof chart === "string" ? fromTop(context.tree, file) : path32.posix.join(folder, file));
  const defaultsIn = (tree, folder) => filesIn(folder).flatMap((file, index) => {
    if (tree.kindOf(file)) return valuesIn(tree, file);
    if (template.ignoreMissingValuesFiles) return [];
    throw fault(
      applier,
      [...at.slice(0, -1), "valuesFiles", index],
      `the values file ${listed2[index]} does not exist. Correct the path.`
    );
  });
  const part2 = releasePart(context, applier, {
    chart,
    at,
    upgrades: true,
    namespace: names.namespace,
    values: () => [...typeof chart === "string" ? defaultsIn(context.tree, chart) : [], ...values().layers],
    valuesFiles: typeof chart === "string" ? filesIn(chart) : [],
    release: (tree, folder) => ({
      ...names,
      values: values().layers,
      defaults: listed2.length > 0 ? defaultsIn(tree, folder) : void 0
    })
  });
  const load2 = () => {
    const failures = [];
    const loaded = collecting(failures, part2.load);
    const { hidden, layers, settledFrom, unknowns } = values();
    if (!loaded) {
      const lacksValues = hidden !== void 0 && failures.some(({ message }) => message.includes("Helm cannot render"));
      if (!lacksValues) throw new ProblemError(...failures);
      throw doubt(
        applier,
        ["valuesFrom"],
        `its chart does not render without the values of ${hidden}, which only the cluster has, so what it installs was not checked. ${failures[0]?.message}`
      );
    }
    const settled = [applier.resource, ...layers.slice(settledFrom)].map(({ origin }) => origin.file);
    const provisional = hidden === void 0 ? void 0 : { settled, by: hidden };
    const resources2 = afterRendering(context, applier, loaded.resources).map((each) => ({
      ...asInstalled(each, names),
      unknowns,
      provisional
    }));
    const isCreated = created2 && !context.find({ kind: "Namespace", name: names.namespace }, applier);
    return { resources: [...isCreated ? [created2] : [], ...resources2], problems: loaded.problems };
  };
  const created2 = namespaceToCreate(applier);
  const settings = (changed2) => {
    const problems = [];
    const { layers, hidden } = collecting(problems, values) ?? {};
    const written = created2 && context.declares({ kind: "Namespace", name: names.namespace }, applier);
    return [
      part2.settings?.(changed2),
      template,
      layers?.map(({ value }) => value),
      hidden,
      problems,
      !part2.isUnfetched && written
    ];
  };
  const patched = postRenderersOf(applier).reduce(
    (earlier, edits) => postRenderedHeaders(context.tree, earlier, edits),
    part2
  );
  const words = () => JSON.stringify([INSTALL_WORDS, labelsOf2(applier), spec2.commonMetadata]);
  const headers = (query) => [
    ...created2 && !part2.isUnfetched ? headersOfResource(created2, query) : [],
    // The objects of crds/ go past the post-renderers.
    ...unique([part2, patched]).flatMap((each) => each.headers(beforeAdding(query, words)))
  ];
  return { ...part2, load: load2, settings, headers };
}
function chartOf(context, applier) {
  const { chart, chartRef } = specOf3(applier);
  const at = chartRef ? ["chartRef", "name"] : ["chart", "spec", "chart"];
  if (asObject(chartRef).kind === "ExternalArtifact")
    return { at, template: {}, chart: chartInArtifact(context, applier, chartRef, at) };
  const direct = chartRef ? referenced(context, applier, chartRef) : void 0;
  const template = asObject(chartRef ? direct?.object.spec : asObject(chart).spec);
  if (direct?.object.kind === "OCIRepository") {
    const { digest, semver, tag = "latest" } = asObject(template.ref);
    return {
      at,
      template,
      chart: {
        address: asText(template.url) ?? "",
        version: asText(digest ?? semver) ?? versionOf2(tag),
        insecure: template.insecure === true
      }
    };
  }
  const reference = { namespace: direct && namespaceOf(direct.object), ...asObject(template.sourceRef) };
  const name2 = asText(template.chart);
  if (name2 === void 0) return { at, template, chart: void 0 };
  if (asObject(template.sourceRef).kind !== "HelmRepository")
    return { at, template, chart: folderIn(context, applier, reference, name2, at) };
  const { url, insecure } = asObject(referenced(context, applier, reference)?.object.spec);
  const version = versionOf2(template.version) ?? "*";
  return {
    at,
    template,
    chart: typeof url === "string" ? { address: url, name: name2, version, insecure: insecure === true } : void 0
  };
}
function chartInArtifact(context, applier, reference, at) {
  const folders = [".", asText(asObject(reference).name) ?? "."].flatMap(
    (each) => ignoringFailure(() => folderIn(context, applier, reference, each, at)) ?? []
  );
  return folders.find((folder) => context.tree.kindOf(path32.posix.join(folder, "Chart.yaml")));
}
function releaseNameOf(applier) {
  const { releaseName, targetNamespace } = specOf3(applier);
  const name2 = asText(releaseName) ?? [asText(targetNamespace), nameOf(applier.resource.object)].filter(Boolean).join("-");
  return name2.length <= 53 ? name2 : `${name2.slice(0, 40)}-${createHash4("sha256").update(name2).digest("hex").slice(0, 12)}`;
}
function valuesOf2(context, applier) {
  const { valuesFrom, values } = specOf3(applier);
  const { origin, unknowns = [] } = applier.resource;
  const known3 = { layers: [], settledFrom: 0, unknowns: [...unknowns] };
  for (const [index, { kind, name: name2, valuesKey, targetPath, literal, optional }] of asObjects(valuesFrom).entries()) {
    const reference = {
      kind: kind === "Secret" ? kind : "ConfigMap",
      name: asText(name2) ?? "",
      namespace: homeOf2(applier)
    };
    const [holder, key] = [context.find(reference, applier), asText(valuesKey) ?? "values.yaml"];
    const entry = holder && entriesOf(holder).get(key);
    known3.unknowns.push(...holder?.unknowns ?? [], ...entry?.text?.includes(ENCRYPTED) ? [ENCRYPTED] : []);
    if (holder && !entry && !optional)
      throw fault(
        applier,
        ["valuesFrom", index],
        `${reference.kind} ${reference.name} has no key ${key}. Correct valuesKey.`
      );
    if (!entry && (optional || holder)) continue;
    const target2 = asText(targetPath);
    if (target2 !== void 0) {
      const placeholder = `\${${reference.name}/${key}}`;
      if (entry?.text === void 0) known3.unknowns.push(placeholder);
      const text3 = entry?.text ?? placeholder;
      const quoted2 = literal ? void 0 : /^(["'])([^]*)\1$/.exec(text3)?.[2];
      known3.layers.push(
        setting(
          target2,
          quoted2 ?? text3,
          Boolean(literal) || quoted2 !== void 0,
          entry?.origin ?? originUnder(origin, "spec", "valuesFrom", index)
        )
      );
    } else if (entry?.text !== void 0) known3.layers.push(...valuesInText(entry.text, entry.origin));
    else Object.assign(known3, { hidden: `${reference.kind} ${reference.name}`, settledFrom: known3.layers.length });
  }
  if (values) known3.layers.push({ value: values, origin: originUnder(origin, "spec", "values") });
  return known3;
}
var postRenderersOf = (applier) => asObjects(specOf3(applier).postRenderers).flatMap(
  ({ kustomize }, index) => kustomize ? {
    fields: asObject(kustomize),
    origin: originUnder(applier.resource.origin, "spec", "postRenderers", index, "kustomize")
  } : []
);
var labelsOf2 = (applier) => ({
  "helm.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
  "helm.toolkit.fluxcd.io/namespace": homeOf2(applier) ?? "default"
});
function afterRendering({ tree }, applier, rendered3) {
  const spec2 = specOf3(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const skipsHooks = ["install", "upgrade"].every((action) => valueAt(spec2, [action, "disableHooks"]));
  const crds = valueAt(spec2, ["install", "crds"]) === "Skip" ? [] : rendered3.filter(({ isFromCrds }) => isFromCrds);
  const templated = rendered3.filter((each) => !each.isFromCrds && !(skipsHooks && hookOf(each)));
  const patched = postRenderersOf(applier).reduce(
    (all, edits) => postRendered(tree, all, edits),
    templated
  );
  const labels = labelsOf2(applier);
  return [...crds, ...patched].map((each) => {
    const placed2 = withFallbackNamespace(each, asText(spec2.targetNamespace), originUnder(origin, "targetNamespace"));
    return withMetadata(withMetadata(placed2, asObject(spec2.commonMetadata), originUnder(origin, "commonMetadata")), {
      labels
    });
  });
}
function namespaceToCreate(applier) {
  const spec2 = specOf3(applier);
  const name2 = asText(spec2.targetNamespace);
  if (!name2 || !valueAt(spec2, ["install", "createNamespace"])) return void 0;
  const { origin } = applier.resource;
  const place = () => origin.place(["spec", "install", "createNamespace"]);
  return {
    object: { apiVersion: "v1", kind: "Namespace", metadata: { name: name2, labels: { name: name2 } } },
    origin: { file: origin.file, place }
  };
}

// src/gitops/controllers.ts
var PLANNERS = /* @__PURE__ */ new Map([
  ["kustomize.toolkit.fluxcd.io/Kustomization", planKustomization],
  ["helm.toolkit.fluxcd.io/HelmRelease", planHelmRelease],
  ["fluxcd.controlplane.io/FluxInstance", planInstance],
  ["argoproj.io/Application", planApplication],
  ["argoproj.io/ApplicationSet", planApplicationSet],
  ["configsync.gke.io/RootSync", planSync],
  ["configsync.gke.io/RepoSync", planSync],
  ["configmanagement.gke.io/Repo", planRepo]
]);
var plannerOf = ({ object }) => PLANNERS.get(`${groupOf(object)}/${object.kind}`);
var KINDS = [...PLANNERS.keys()].map((type) => type.slice(type.indexOf("/") + 1));
var STRUCTURE = {
  kinds: KINDS.filter((kind) => kind !== "HelmRelease"),
  apiVersion: /kustomize\.toolkit\.fluxcd\.io|fluxcd\.controlplane\.io|argoproj\.io|config(sync|management)\.gke\.io/
};
var RELEASES = { kinds: ["HelmRelease"], apiVersion: /helm\.toolkit\.fluxcd\.io/ };
var LOCAL_RELEASES = {
  ...RELEASES,
  mentions: [["GitRepository", "HelmChart", "Bucket", "ExternalArtifact", "kubeConfig"]]
};

// src/gitops/follow.ts
init_problems();
init_collections();
init_problem();
init_resource();

// src/gitops/addresses.ts
init_collections();
function bare(address) {
  const [, host = "", location = ""] = /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?([^:/]*)(?::\d+(?=\/))?[:/]*(.*)$/.exec(address.trim().toLowerCase()) ?? [];
  return `${host.replace(/^(ssh|altssh|www)\./, "")}/${location.replace(/^v3\/|\/_git(?=\/)|(\.git)?\/*$/g, "")}`;
}
var Remotes = class {
  constructor(tree) {
    this.tree = tree;
  }
  tree;
  assumed = /* @__PURE__ */ new Set();
  isLocal(address, folder) {
    if (address !== void 0 && this.isOwn(bare(address))) return true;
    if (folder === fromTop(this.tree, ".") || this.tree.kindOf(folder) !== "directory") return false;
    if (address !== void 0) this.assumed.add(address.replace(/\/\/[^@/]*:[^@/]*@/, "//"));
    return true;
  }
  isOwn(address) {
    const name2 = process.env.GITHUB_REPOSITORY?.toLowerCase();
    return address.slice(address.indexOf("/") + 1) === name2 || this.own().includes(address);
  }
  own = once(() => (this.tree.disk.git?.remoteUrls() ?? []).map(bare));
};
function addressesIn(tree) {
  const plain3 = (address) => address.replace(/^oci:\/\/|\/+$/g, "");
  const named4 = once(() => {
    const texts3 = tree.files().filter(isDataFile).map((file) => tree.skim(file));
    const theirs = texts3.filter(
      (text3) => /source\.toolkit\.fluxcd\.io|argoproj\.io|configsync\.gke\.io|^dependencies:/m.test(text3)
    );
    return new Set(
      theirs.flatMap(
        (text3) => [...text3.matchAll(/\b(?:url|repoURL|repo|repository)["']?: *["']?([^\s"',}]+)/g)].map(
          ([, address = ""]) => plain3(address)
        )
      )
    );
  });
  return (address) => named4().has(plain3(address));
}

// src/gitops/in-force.ts
import path33 from "node:path";
var InForce = class {
  constructor(all, followed2) {
    this.followed = followed2;
    const { files, homes, sources } = followed2;
    const possible = all.filter(({ source, isCovered }) => !isCovered || files.has(source.file));
    const meant = possible.filter(({ source }) => !isInSampleFolder(source.file));
    for (const { source } of meant.length > 0 ? meant : possible) {
      this.roots.add(source.file);
      if (!files.has(source.file)) this.byHand.set(path33.posix.dirname(source.file), homes.get(source.file));
    }
    this.isKnown = sources.some(
      ({ delivery, inputs }) => delivery && this.roots.has(delivery.root) && inputs.length > 0 && !delivery.way.startsWith("HelmRelease ")
    );
  }
  followed;
  /** Controllers apply folders of the repository, so what they leave out is in no cluster. */
  isKnown;
  /** The roots that someone is taken to have applied, by their file. */
  roots = /* @__PURE__ */ new Set();
  /** The folders of the roots that no controller manages, with their cluster. Their other files are applied by hand too. */
  byHand = /* @__PURE__ */ new Map();
  isRoot(file) {
    return this.roots.has(file);
  }
  /** Whether a source reaches a cluster. With a `cluster`, one that is applied by hand must not be another's. */
  has({ file, delivery }, cluster) {
    if (!this.isKnown) return true;
    return delivery ? this.roots.has(delivery.root) : this.isAppliedByHand(file, cluster);
  }
  gets(file, cluster) {
    const clusters = this.followed.files.get(file);
    if (!clusters) return !this.isKnown || this.isAppliedByHand(file, cluster);
    return cluster === void 0 || clusters.has(cluster) || clusters.has(void 0);
  }
  isAppliedByHand(file, cluster) {
    if (this.roots.has(file)) return true;
    const folder = (file.includes("/") ? foldersAbove(file).slice(1) : ["."]).findLast((each) => this.byHand.has(each));
    if (folder === void 0 || isInSampleFolder(path33.posix.relative(folder, file))) return false;
    return cluster === void 0 || (this.byHand.get(folder) ?? cluster) === cluster;
  }
};

// src/gitops/references.ts
init_problems();
init_collections();
init_resource();
var byName = /* @__PURE__ */ new WeakMap();
function among(resources2, { kind, name: name2, namespace: namespace2 }) {
  const named4 = remember(
    byName,
    resources2,
    () => groupBy(resources2, ({ object }) => `${object.kind}/${nameOf(object)}`)
  );
  const candidates = named4.get(`${kind}/${name2}`) ?? [];
  return candidates.find(({ object }) => namespaceOf(object) === namespace2) ?? candidates.find(({ object }) => !namespace2 || !namespaceOf(object));
}
var queryOf = ({ kind, name: name2, namespace: namespace2 }) => ({ kinds: [kind], name: name2, namespace: namespace2, orUnplaced: true });
var References = class {
  /** `gets` tells the files that reach an applier's cluster. */
  constructor(repository, gets) {
    this.repository = repository;
    this.gets = gets;
    this.delivered = new Objects(this.sources, this.strategy);
  }
  repository;
  gets;
  sources = [];
  clusters = /* @__PURE__ */ new Map();
  files = /* @__PURE__ */ new Set();
  delivered;
  get strategy() {
    return { isExhaustive: this.repository.options.exhaustive, prefersWhole: () => true };
  }
  /** Grows with all that is followed. */
  get size() {
    return this.sources.length;
  }
  add({ file, rendered: rendered3, inputs, offered }, cluster) {
    if (!offered) return;
    const source = { ...offered, file, id: file, rendered: rendered3, inputs, load: loadOnce(offered.load) };
    this.sources.push(source);
    this.clusters.set(source, cluster);
    for (const input of inputs) this.files.add(input);
  }
  /** A source that has the object and cannot be read is added to `problems`. */
  find(reference, applier, problems) {
    const sibling = among(applier.siblings, reference);
    if (sibling) return sibling;
    for (const candidate of this.candidates(reference, applier)) {
      const { matches: matches3, misses } = this.delivered.findIn(candidate, queryOf(reference));
      const found = among(
        matches3.map(({ resource }) => resource),
        reference
      );
      if (found) return found;
      const failures = misses.flatMap((miss) => asLookupProblems(miss, `${reference.kind} ${reference.name}`));
      problems.push(...failures.filter(({ message }) => !problems.some((each) => each.message === message)));
    }
    return void 0;
  }
  declares(reference, applier) {
    const headers = [...this.candidates(reference, applier)].flatMap((each) => each.headers);
    return headers.flatMap(({ file, guess }) => guess === "missing" ? [] : file);
  }
  findAll(kind, word, problems) {
    const { matches: matches3, misses } = this.written().find({ kinds: [kind], mentions: [[word]] });
    problems.push(...misses.flatMap((miss) => asLookupProblems(miss, kind)));
    return matches3.map(({ resource }) => resource);
  }
  /**
   * What the applier's cluster gets, the nearest first. Then come the files that nothing delivers so far: they may be
   * followed later, or be applied by hand, as a release's Secret often is.
   */
  *candidates(reference, applier) {
    const { cluster, resource } = applier;
    const steps = resource.origin.file.split("/");
    const nearestFirst = (objects) => sortBy(objects.candidates(queryOf(reference)), ({ headers }) => [
      Math.min(1, ...headers.map(({ file }) => -file.split("/").findIndex((step, depth2) => step !== steps[depth2])))
    ]);
    const offers = groupBy(nearestFirst(this.delivered), ({ source }) => {
      const own = this.clusters.get(source);
      return own === cluster ? "here" : (!own || !cluster) && "anywhere";
    });
    yield* offers.get("here") ?? [];
    yield* offers.get("anywhere") ?? [];
    const counts3 = (file) => reference.kind === "Namespace" ? this.gets(file, applier) : !isInSampleFolder(file) || isInSampleFolder(resource.origin.file);
    yield* nearestFirst(this.written()).filter(({ source: { file } }) => !this.files.has(file) && counts3(file));
  }
  /** The files of all sources but charts, each on its own. */
  written = once(() => {
    const { tree } = this.repository;
    const files = this.repository.written().flatMap(({ inputs, extras }) => extras ? [] : inputs);
    const plain3 = unique(files).filter((file) => isDataFile(file) && !file.includes("/templates/"));
    return new Objects(
      plain3.map((file) => fileSource(tree, file)),
      this.strategy
    );
  });
};

// src/gitops/roots.ts
import path34 from "node:path";
init_collections();
var pathsIn = (text3) => [...text3.matchAll(/\b(?:path|dir)["']?: *["']?([^\s"',}]+)/g)].map(
  ([, written = ""]) => written.replace(/[^/]*[*{$].*$/, "")
);
var PARTS = /(\/(flux-system|apps|applications|infra|infrastructure|system|core|platform|policy|policies|tenants))+$/;
function rootsAmong(tree, holders) {
  const named4 = new Map(
    holders.map((source) => [
      source,
      unique(
        source.inputs.map((file) => tree.skim(file)).filter((text3) => kindsInText([text3], STRUCTURE).length > 0).flatMap(pathsIn)
      ).map((each) => fromTop(tree, each))
    ])
  );
  const folders = new Map(holders.map((source) => [source, foldersAbove(source.file).slice(1)]));
  const above = (source) => folders.get(source) ?? [];
  const namers = groupBy(
    [...named4].flatMap(([source, folders2]) => folders2.map((folder) => ({ source, folder }))),
    ({ folder }) => folder
  );
  const held = groupBy(holders.flatMap(above), (folder) => folder);
  const isCovered = (source) => above(source).some((folder) => namers.get(folder)?.some((each) => each.source !== source));
  const reach = (source) => sum((named4.get(source) ?? []).map((folder) => held.get(folder)?.length ?? 0));
  const managing = (source) => named4.get(source)?.find((folder) => folder !== "." && isUnder(folder, source.file));
  const folderOf = (source) => (managing(source) ?? path34.posix.dirname(source.file)).replace(PARTS, "");
  const tops = sortBy(
    unique(holders.filter((each) => !isCovered(each) && named4.get(each)?.length).map(folderOf)),
    (folder) => [folder.length]
  );
  const clusterOf2 = (source) => tops.find((top) => !/^\.$|(^|\/)clusters$/.test(top) && isUnder(top, source.file)) ?? (managing(source) || named4.get(source)?.length && !isCovered(source) && folderOf(source) !== "." ? folderOf(source) : void 0);
  return sortBy(holders, (source) => [Number(isCovered(source)), -reach(source), source.file]).map((source) => ({
    source,
    folder: clusterOf2(source),
    isCovered: isCovered(source)
  }));
}

// src/gitops/shape.ts
import { isDeepStrictEqual as isDeepStrictEqual16 } from "node:util";
var SHAPING = [
  { apiVersion: /fluxcd\.|argoproj\.io|\.gke\.io/ },
  { kinds: ["ConfigMap", "Secret", "Namespace", "CustomResourceDefinition", "ConstraintTemplate"] }
];
var mayShape = (source) => source.extras !== void 0 || SHAPING.some((query) => mayHave(source, query));
function isInertEdit(one, other, file) {
  const types = typesOfFile(one, file);
  return !isKustomizationFile(file) && Boolean(types?.kind.length && types.apiVersion.length) && isDeepStrictEqual16(types, typesOfFile(other, file)) && SHAPING.every((query) => rulesOut(types, query)) && // Argo CD passes over a file that has this comment.
  ![one, other].some((tree) => tree.skim(file).includes("+argocd:"));
}

// src/gitops/follow.ts
var FLUX_KUSTOMIZATIONS = { kinds: ["Kustomization"], apiVersion: /kustomize\.toolkit\.fluxcd\.io/ };
var hasDeclared = (source) => declares(source, STRUCTURE) || declares(source, LOCAL_RELEASES);
var isOpaque = (source) => source.headers(STRUCTURE).some(({ guess }) => guess === "computed");
var Deliveries = class {
  /** The addresses in `base` count as known. */
  constructor(repository, cache, base) {
    this.repository = repository;
    const { tree, options } = repository;
    const gets = (file, { cluster }) => this.inForce().gets(file, cluster);
    const [references, remotes] = [new References(repository, gets), new Remotes(tree)];
    [this.references, this.remotes] = [references, remotes];
    this.context = {
      tree,
      options,
      cache,
      gets,
      declares: (reference, applier) => references.declares(reference, applier),
      memo: (make) => {
        const known3 = /* @__PURE__ */ new Map();
        return () => remember(known3, references.size, make);
      },
      isLocal: (address, folder) => remotes.isLocal(address, folder),
      isKnown: addressesIn(base ?? tree),
      hasBase: base !== void 0
    };
    const written = repository.written().filter(({ file }) => !repository.isExcluded(file));
    const declaring = new Set(written.filter((source) => declares(source, STRUCTURE) || declares(source, RELEASES)));
    this.followRoots([...declaring]);
    this.resume((source) => options.exhaustive || hasDeclared(source) || isOpaque(source), false);
    const others = written.filter(
      (each) => !declaring.has(each) && !this.files.has(each.file) && (options.exhaustive || isOpaque(each))
    );
    loadAll(others);
    this.followRoots(
      others.filter((source) => source.load().resources.some(plannerOf)),
      true
    );
  }
  repository;
  sources = [];
  /** The files of those, each with the clusters that get it. */
  files = /* @__PURE__ */ new Map();
  /** The other files that a controller reads, and for which applier. */
  read = /* @__PURE__ */ new Map();
  /** The cluster of each root, by its file. */
  homes = /* @__PURE__ */ new Map();
  /** The clusters that an applier names, as opposed to those that a folder stands for. */
  destinations = /* @__PURE__ */ new Set();
  remotes;
  roots = [];
  /** What has no appliers by its headers, or only releases of remote charts. */
  skipped = [];
  failed = [];
  /** For each source, how to get all of its applier's from other files. */
  planners = /* @__PURE__ */ new Map();
  seen = /* @__PURE__ */ new Set();
  references;
  context;
  /** Whether the version has any applier. */
  get isEmpty() {
    return this.roots.length === 0;
  }
  /** The sources with releases of remote charts. Rendering all of them for every change would be slow and show nothing. */
  get waiting() {
    return this.skipped.map(({ source }) => source).filter((source) => declares(source, RELEASES));
  }
  /** Follows the skipped sources that are wanted, and those that they lead to. */
  resume(isWanted, onlyWaiting = true) {
    const asked = /* @__PURE__ */ new Set();
    for (; ; ) {
      const fresh = this.skipped.filter((each) => !asked.has(each));
      for (const holder of fresh) asked.add(holder);
      const wanted = new Set(
        fresh.filter(({ source }) => (!onlyWaiting || declares(source, RELEASES)) && isWanted(source))
      );
      if (wanted.size === 0) return;
      this.skipped = this.skipped.filter((each) => !wanted.has(each));
      this.follow([...wanted], true);
    }
  }
  /** The sources that name appliers and could not be read. What those deliver is checked as if nothing did. */
  problems() {
    const consequence = "The GitOps objects in this were not followed, so what they deliver was checked without them.";
    return this.failed.filter(
      ({ source, parent }) => (parent ?? !this.files.has(source.file)) && !this.repository.isExcluded(source.file)
    ).flatMap(({ source }) => source.load().problems.filter(isError)).map((problem) => explainedBy(problem, consequence));
  }
  /** The deliveries of a version that only edits some files, if those have no say in what is delivered where. */
  in(other, files) {
    const isReached = ({ inputs, extras, delivery }) => [inputs, extras?.() ?? [], delivery?.watched ?? []].some((each) => each.some((file) => files.has(file)));
    const reached = [...this.repository.written(), ...this.sources].filter(isReached);
    const keepsShape = [...files].every((file) => !this.read.has(file) && isInertEdit(this.context.tree, other, file)) && !reached.some(mayShape);
    if (!keepsShape) return void 0;
    const planners = unique(reached.flatMap((source) => this.planners.get(source) ?? []));
    const edited3 = new Map(planners.flatMap((again) => again(other)).map((source) => [source.id, source]));
    return {
      ...{ files: this.files, read: this.read, homes: this.homes, destinations: this.destinations },
      sources: this.sources.map((source) => edited3.get(source.id) ?? source),
      problems: () => this.problems(),
      inForce: () => this.inForce()
    };
  }
  judged;
  inForce() {
    const size2 = this.sources.length + this.roots.length;
    if (this.judged?.size !== size2) this.judged = { size: size2, inForce: new InForce(this.roots, this) };
    return this.judged.inForce;
  }
  followRoots(sources, areRendered = false) {
    for (const root of rootsAmong(this.repository.tree, sources)) {
      const { source, folder } = root;
      if (this.files.has(source.file)) continue;
      this.roots.push(root);
      this.homes.set(source.file, folder);
      this.follow([{ source: this.asRoot(source, folder), root: source.file, cluster: folder }], areRendered);
    }
  }
  /** Level by level, so that an applier finds what its cluster gets from those beside it. */
  follow(start2, isStartWanted) {
    for (let level = start2; level.length > 0; ) {
      const wanted = new Set(level.filter(({ source }) => isStartWanted && level === start2 || hasDeclared(source)));
      for (const holder of level) if (!wanted.has(holder)) this.skipped.push(holder);
      loadAll([...wanted].map(({ source }) => source));
      const appliers = [...wanted].flatMap((holder) => this.appliersIn(holder).map((applier) => ({ applier, holder })));
      level = appliers.flatMap(({ applier, holder }) => this.apply(applier, holder.root));
    }
  }
  appliersIn(holder) {
    const { source, cluster, parent } = holder;
    if (hasFailed(source, source.load()) && hasDeclared(source)) this.failed.push(holder);
    const siblings = source.load().resources;
    return siblings.filter((each) => plannerOf(each) && !this.repository.isExcluded(each.origin.file)).map((resource) => {
      const isArgos = !parent && groupOf(resource.object) === "argoproj.io";
      if (isArgos) this.homes.set(source.file, IN_CLUSTER);
      return { resource, cluster: isArgos ? void 0 : cluster, siblings, parent };
    });
  }
  apply(applier, root) {
    const { resource, parent } = applier;
    const chain = chainOf(applier);
    const twin = chain.slice(0, -1).findLast((each) => each.cluster === applier.cluster && sameAs(each.resource) === sameAs(resource));
    if (twin && (twin === parent || twin === parent?.parent && resource.object.kind === "ApplicationSet")) return [];
    const way = chain.map((each) => describeRef(refOf(each.resource.object))).join(" > ");
    const trouble = twin ? `it is applied by what it applies: ${way}. Break the cycle.` : chain.length > LIMITS.deliveryDepth && `it is more than ${LIMITS.deliveryDepth} levels deep, so it was not followed. Flatten it.`;
    const unread2 = [];
    const planIn = (tree) => {
      const context = {
        ...this.context,
        tree,
        find: (reference, asker) => this.references.find(reference, asker, unread2),
        findAll: (kind, word) => this.references.findAll(kind, word, unread2)
      };
      return trouble ? { parts: [unfollowed(applier, doubt(applier, [], trouble).problems)] } : plannerOf(resource)?.(context, applier);
    };
    const plan = planIn(this.context.tree);
    const { parts = [], destination, claimed = [], made = [] } = plan ?? {};
    const cluster = destination ?? applier.cluster;
    if (destination !== void 0 && destination !== applier.cluster) this.destinations.add(destination);
    for (const file of claimed) this.read.set(file, way);
    const spec2 = digestOf(specOf3(applier));
    const delivery = {
      cluster,
      root,
      way: cluster === void 0 ? way : `${way} to ${cluster}`,
      through: unique(chain.map((each) => each.resource.origin.file))
    };
    const ownOf = (part2) => [resource.origin.file, resource.target, part2.file, part2.key].join(" ");
    const delivered = (part2) => sourceOf(part2, `${delivery.way} ${ownOf(part2)}`, delivery, spec2, unread2);
    const again = (tree) => (planIn(tree)?.parts ?? []).map(delivered);
    const holders = parts.flatMap((part2) => {
      const essence = [cluster, sameAs(resource), ownOf(part2), spec2].join(" ");
      if (this.seen.has(essence)) return [];
      this.seen.add(essence);
      this.references.add(part2, cluster);
      for (const file of part2.inputs) remember(this.files, file, () => /* @__PURE__ */ new Set()).add(cluster);
      const source = delivered(part2);
      this.planners.set(source, again);
      this.sources.push(source);
      return { source, root, cluster, parent: applier };
    });
    return [...holders, ...made.flatMap((each) => this.apply({ ...applier, resource: each, parent: applier }, root))];
  }
  /** A root is built as its controller would, which needs no renderer if it only lists files. */
  asRoot(source, cluster) {
    const own = isKustomizationFile(source.file) ? kustomizationAt(this.context.tree, source.file) : void 0;
    const part2 = own ? kustomizationPart(this.context, own, { fields: {}, origin: own.origin }) : { ...source, offered: source.rendered ? void 0 : source };
    this.references.add(part2, declares(source, FLUX_KUSTOMIZATIONS) ? cluster : void 0);
    return { ...source, load: part2.load };
  }
};
var chainOf = (applier) => [...applier.parent ? chainOf(applier.parent) : [], applier];
var sameAs = ({ object }) => describeRef(refOf(object));
function sourceOf(part2, id, delivery, spec2, unread2) {
  const { file, rendered: rendered3, target: target2, inputs, extras, isUnfetched, headers, slice, watched } = part2;
  const marked = ({ resources: resources2, problems }) => ({
    resources: resources2.map((each) => ({ ...each, delivery: delivery.way })),
    problems: [...problems, ...unread2]
  });
  return {
    ...{ file, id, rendered: rendered3, target: target2, inputs, extras, isUnfetched, headers },
    load: once(() => marked(loadOnce(part2.load)())),
    slice: slice && ((...args) => {
      const loaded = slice(...args);
      return loaded && marked(loaded);
    }),
    settings: (changed2) => [spec2, part2.settings?.(changed2)],
    delivery: { ...delivery, watched }
  };
}

// src/run/versions.ts
init_collections();
var opened = /* @__PURE__ */ new WeakMap();
function openVersions(inputs, own) {
  const { tree, policyTree, options, services } = inputs;
  const open3 = (version, general) => {
    const trusted = version === policyTree || version !== tree ? void 0 : policyTree;
    const known3 = remember(opened, version, () => /* @__PURE__ */ new Map());
    const key = JSON.stringify([{ ...own(general), reviewDeletes: void 0 }, trusted !== void 0]);
    return remember(known3, key, () => {
      const repository = new Repository(version, own(general), services.cache, trusted);
      if (general.gitops === false) return { repository };
      const { edited: edited3 } = version;
      const similar = edited3 && !general.exhaustive ? opened.get(edited3.from)?.get(key)?.deliveries : void 0;
      const reused = edited3 && similar instanceof Deliveries ? similar.in(version, edited3.files) : void 0;
      if (reused) return { repository, deliveries: reused };
      const deliveries = new Deliveries(repository, services.cache, inputs.base?.tree);
      const wantsAll = !inputs.base || (options.remoteCharts ?? "none") !== "none";
      deliveries.resume((source) => wantsAll || mayHave(source, WITH_POLICIES));
      return { repository, deliveries: deliveries.isEmpty ? void 0 : deliveries };
    });
  };
  const head = open3(tree, options);
  const base = inputs.base && open3(inputs.base.tree, inputs.base.options);
  const third = policyTree === tree || policyTree === inputs.base?.tree ? void 0 : open3(policyTree, options);
  const followed2 = [head, base].flatMap((each) => each?.deliveries instanceof Deliveries ? each.deliveries : []);
  const waiting = followed2.flatMap((each) => each.waiting);
  if (inputs.base && base && waiting.length > 0) {
    const reached = reachedAmong(waiting, inputs.base.files, head, base);
    for (const deliveries of followed2) deliveries.resume(({ id }) => reached.has(id));
  }
  return {
    head,
    base,
    judge: third ?? (policyTree === tree ? head : base ?? head),
    assumed: head.deliveries instanceof Deliveries ? [...head.deliveries.remotes.assumed] : []
  };
}
var WITH_POLICIES = { ...RELEASES, mentions: [POLICY_WORDS] };
var REFERRED_TO = { kinds: ["ConfigMap", "Secret", "OCIRepository", "HelmRepository"] };
function reachedAmong(waiting, files, head, base) {
  const sourcesOf = ({ repository, deliveries }) => [...repository.written(), ...deliveries?.sources ?? []];
  const { now, before } = differing(sourcesOf(head), sourcesOf(base), files);
  const changed2 = [...now, ...before];
  const names = changed2.filter(({ extras, isUnfetched }) => !extras && !isUnfetched).flatMap((source) => source.headers(REFERRED_TO)).flatMap(({ name: name2, guess }) => guess === "missing" ? [] : [name2?.includes("$") ? "" : name2 ?? ""]);
  const naming = { ...RELEASES, mentions: [unique(names)] };
  const reached = names.length > 0 ? waiting.filter((source) => mayHave(source, naming)) : [];
  return new Set([...changed2, ...reached].map(({ id }) => id));
}

// src/run/environments.ts
var checksUnnamed = ({ environments, policies }) => environments.length === 0 || policies.length > 0;
var separateClustersOf = ({ deliveries }) => deliveries ? clustersOf(deliveries, declaresPolicies) : [];
function openEnvironments(inputs, onTemplates) {
  const { options } = inputs;
  if (options.environments.length > 0) {
    const names = [...options.environments.map(({ name: name2 }) => name2), ...checksUnnamed(options) ? [void 0] : []];
    return names.flatMap((name2) => open(inputs, configured(inputs, name2), onTemplates));
  }
  const versions = openVersions(inputs, (general) => general);
  const clusters = separateClustersOf(versions.head);
  if (clusters.length <= 1) {
    const gone = versions.base ? separateClustersOf(versions.base).filter((name2) => name2 !== clusters[0]) : [];
    const isLeft = versions.base && clusters.length === 1 && separateClustersOf(versions.base).length > gone.length;
    const place = (version) => inOnlyCluster(version, isLeft && version !== versions.head ? gone : []);
    return open(inputs, { versions, place }, onTemplates);
  }
  const all = [...clusters, void 0].flatMap(
    (name2) => open(inputs, { name: name2, versions, place: (version) => inCluster(version, name2, clusters) }, onTemplates)
  );
  if (all.every(({ cluster }) => cluster.policies.constraints.length === 0)) return all;
  const ungoverned = (name2) => ({
    level: "warning",
    message: `No constraints are delivered to ${name2}, so what goes there was not checked. Deliver some, or give it policies under environments in .gatelint.yaml.`
  });
  return all.map((each) => ({
    ...each,
    isOptional: each.isOptional || each.name === void 0,
    ungoverned: each.sources.length > 0 ? [ungoverned(each.name)] : []
  }));
}
function open(inputs, perspective, onTemplates) {
  const { options, services } = inputs;
  const { name: name2, versions } = perspective;
  const { head, change } = compared(inputs, perspective);
  const judge = versions.judge === versions.head ? head : viewOf(inputs, perspective, versions.judge, options);
  const policies = services.stopwatch.stage(
    "policies",
    () => loadPolicies(judge, judge.options, services.cache, onTemplates)
  );
  const oldPolicies = once(
    () => change && judge === head ? policiesBefore(change, policies, services.cache) : policies
  );
  const notes = versions.assumed.map(
    (address) => `${address} is no remote of this repository, and was taken to be it, since the paths are folders here.`
  );
  const where2 = name2 && options.environments.length > 0 ? ` for ${name2}` : "";
  const message = `No constraints were found${where2}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
  const isDivided = head.placement.gets !== void 0;
  return (isDivided ? [true, false] : [false]).map((forDeployed) => {
    const cluster = new Cluster(policies, head.objects(forDeployed), head.options, services);
    const baseline = change && new Baseline(change, cluster, oldPolicies, forDeployed, services);
    const belongs = (view, source) => !isDivided || view.isDeployed(source) === forDeployed;
    return {
      name: name2,
      view: head,
      cluster,
      baseline,
      sources: selectSources(head, belongs, baseline),
      dependents: () => selectDependents(head, belongs, baseline),
      notes: [...notes, ...policies.notes],
      ungoverned: [{ level: "error", message }],
      isOptional: isDivided && !forDeployed
    };
  });
}
function outsideEnvironments(inputs) {
  if (checksUnnamed(inputs.options)) return [];
  const { head, change } = compared(inputs, configured(inputs, void 0));
  return strayWarnings(head, change);
}
function configured(inputs, environment2) {
  const versions = openVersions(inputs, (general) => {
    const { name: name2, paths, ...own } = general.environments.find((each) => each.name === environment2) ?? {};
    return { ...general, ...own };
  });
  return { name: environment2, versions, place: (version, general) => inEnvironment(version, environment2, general) };
}
function viewOf({ base }, { place }, version, general) {
  return new ClusterView(version.repository, place(version, general), base?.files);
}
function compared(inputs, perspective) {
  const [{ options, base }, { versions }] = [inputs, perspective];
  const head = viewOf(inputs, perspective, versions.head, options);
  const before = base && versions.base && viewOf(inputs, perspective, versions.base, base.options);
  return { head, change: before && new Change(head, before, base.files) };
}

// src/run/inputs.ts
import path40 from "node:path";

// src/config/file.ts
init_json();
init_problem();
var CONFIG_NAMES = [".gatelint.yaml", ".gatelint.yml"];
var CONFIG_SCHEMA = record(
  {
    version: { ...oneOf(1), description: "The version of this file's format." },
    ...Object.fromEntries(optionsOn("file").map(([key, { schema, description }]) => [key, { ...schema, description }]))
  },
  ["version"]
);
function readConfiguration(tree, named4) {
  const file = named4 ?? CONFIG_NAMES.find((name2) => tree.kindOf(name2));
  const problems = [];
  const [document2] = file === void 0 ? [] : documentsOf(tree, file, problems);
  if (!document2) return { options: {}, problems };
  const origin = document2.origin();
  const { version, ...settings } = asObject(document2.value);
  if (typeof version === "number" && version > 1) {
    throw failure(
      `This configuration has version ${version}, and this gatelint reads only version 1. Upgrade gatelint.`,
      file,
      origin.place(["version"]).line
    );
  }
  const faults = [...validate(CONFIG_SCHEMA, document2.value), ...faultsBeyondSchema(settings)];
  const explain2 = (fault2) => fault2.path.join() === "version" ? "version must be 1. Start the file with version: 1." : describeFault(fault2);
  const sound = Object.entries(settings).filter(([key]) => !faults.some(({ path: path41 }) => path41[0] === key));
  return {
    options: Object.fromEntries(sound),
    origin,
    problems: [...problems, ...faults.map((fault2) => problemAt(origin, fault2.path, explain2(fault2)))]
  };
}
var isDate2 = (text3) => /^\d{4}-\d\d-\d\d$/.test(text3) && new Date(text3).toJSON()?.startsWith(text3);
function faultsBeyondSchema({ exemptions, environments }) {
  const faults = [];
  const refuse = (path41, complaint) => faults.push({ path: path41, complaint });
  asList(exemptions).forEach((entry, index) => {
    if (!isObject(entry)) return;
    const { constraint, path: path41, resource, expires } = entry;
    if (!constraint && !path41 && !resource)
      refuse(["exemptions", index], "would exempt everything. Give it a constraint, a path or a resource.");
    if (typeof expires === "string" && !isDate2(expires))
      refuse(["exemptions", index, "expires"], "is not a date. Write it as YYYY-MM-DD.");
  });
  const names = asList(environments).map((entry) => asText(asObject(entry).name));
  for (const [index, name2] of names.entries())
    if (name2 && names.indexOf(name2) < index) refuse(["environments", index, "name"], "is taken. Choose another name.");
  return faults;
}

// src/config/paths.ts
init_globs();
init_problem();
import path35 from "node:path";
function anchor(disk, given) {
  const relative = disk.relative(given);
  disk.allow(disk.folderOf(relative));
  return relative;
}
function anchored(disk, options) {
  const result = { ...options };
  const anchorAll = (paths) => paths.map((each) => anchor(disk, each));
  for (const key of ["paths", "policies", "inventory"])
    if (options[key]) result[key] = anchorAll(options[key]);
  if (options.helm)
    result.helm = options.helm.map((each) => ({
      ...each,
      chart: anchor(disk, each.chart),
      values: anchorAll(each.values ?? [])
    }));
  if (options.environments) result.environments = options.environments.map((each) => anchored(disk, each));
  return result;
}
function emptyEntries(options, trees) {
  const gives = (entry, tree) => {
    const [kind, covers2] = [tree.kindOf(entry), pathMatcher([entry])];
    const isUseful = (file) => /\.(ya?ml|json|rego)$/i.test(file) && covers2(file);
    return kind === "file" || tree.files().some(isUseful) || (ignoringFailure(() => tree.walk(tree.disk.folderOf(entry))) ?? []).some(isUseful);
  };
  const isEmpty = (entry) => entry !== "." && (isGlob(entry) || trees.some((tree) => tree.kindOf(entry))) && !trees.some((tree) => gives(entry, tree));
  return [options, ...options.environments].flatMap(
    ({ paths, policies, inventory }) => Object.entries({ paths, policies, inventory }).flatMap(
      ([option, entries = []]) => entries.filter(isEmpty).map((entry) => {
        const remedy = trees[0]?.disk.listing().submodules.includes(entry) ? "Check the submodule out." : "Correct it, or remove it.";
        return {
          level: "warning",
          message: `The entry ${entry} in ${option} gives no file, so nothing was read from it. ${remedy}`
        };
      })
    )
  );
}
function missingPaths(options, trees) {
  const exists = (file) => isGlob(file) || trees.some((tree) => tree.kindOf(file));
  const config = options.config === void 0 ? [] : [options.config];
  return [options, ...options.environments].flatMap(({ paths, policies, inventory, helm }) => {
    const charts = helm?.map(({ chart }) => path35.posix.join(chart, "Chart.yaml"));
    return Object.entries({ paths, policies, inventory, helm: charts, config }).flatMap(
      ([option, files = []]) => files.filter((file) => !exists(file)).map((file) => ({
        level: "error",
        file,
        message: `There is no such file or folder. Correct the entry in ${option}.`
      }))
    );
  });
}

// src/files/cache.ts
import { randomUUID } from "node:crypto";
import fs7 from "node:fs";
import os from "node:os";
import path36 from "node:path";
init_version();
var CHECKSUM_LENGTH = 64;
function defaultCacheDirectory() {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path36.join(os.homedir(), ".cache");
  return path36.join(home, "gatelint");
}
var Cache = class {
  memory = /* @__PURE__ */ new Map();
  unwritten = /* @__PURE__ */ new Map();
  directory;
  /** Each build of gatelint has its own folder in `root`. */
  constructor(root) {
    this.directory = root && path36.join(root, `${VERSION}-${BUILD}`);
  }
  isEmpty() {
    return this.memory.size === 0 && !(this.directory && fs7.existsSync(this.directory));
  }
  get(key) {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = fs7.readFileSync(`${this.directory}${path36.sep}${key}`);
      const content = stored.subarray(CHECKSUM_LENGTH);
      if (stored.toString("latin1", 0, CHECKSUM_LENGTH) !== sha256(content)) return void 0;
      this.memory.set(key, content);
      return content;
    } catch {
      return void 0;
    }
  }
  put(key, content) {
    this.memory.set(key, content);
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
    try {
      fs7.mkdirSync(this.directory, { recursive: true, mode: 448 });
      for (const [key, content] of entries) {
        const draft = path36.join(this.directory, `${randomUUID()}.tmp`);
        fs7.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
        fs7.renameSync(draft, path36.join(this.directory, key));
      }
    } catch {
    }
  }
};

// src/files/disk.ts
init_collections();
init_globs();
import fs8 from "node:fs";
import path38 from "node:path";
init_problem();

// src/files/encoding.ts
init_collections();
import { isUtf8 } from "node:buffer";
var REMEDY = "Save the file as UTF-8.";
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf16le";
  return first === 254 && second === 255 || first === 0 && second ? "utf16be" : "utf8";
}
function toText(bytes2, encoding) {
  if (encoding !== "utf16be") return bytes2.toString(encoding);
  return Buffer.from(bytes2.subarray(0, bytes2.length & ~1)).swap16().toString("utf16le");
}
function decode2(bytes2) {
  const encoding = encodingOf(bytes2);
  let text3 = toText(bytes2, encoding);
  if (text3.startsWith("\uFEFF")) text3 = text3.slice(1);
  if (text3.includes("\r")) text3 = text3.replace(/\r+\n|\r/g, "\n");
  const lineOf = (character) => text3.slice(0, Math.max(0, text3.indexOf(character))).split("\n").length;
  if (text3.includes("\0")) {
    const message = `The file has NUL bytes, so it is binary or its encoding is UTF-32 or mixed. ${REMEDY}`;
    return { text: text3.replaceAll("\0", ""), fault: { line: lineOf("\0"), message } };
  }
  if (encoding === "utf8" && !isUtf8(bytes2)) {
    const message = `This line is not valid UTF-8, and the encoding (a legacy code page?) cannot be told. ${REMEDY}`;
    return { text: text3, fault: { line: lineOf("\uFFFD"), message } };
  }
  return { text: text3 };
}
function withEdits2(bytes2, edits) {
  const encoding = encodingOf(bytes2);
  const original = toText(bytes2, encoding);
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  const endings = original.match(/\r+\n|\r|\n/g) ?? [];
  const rows = decode2(bytes2).text.split("\n").map((line2, index) => ({ line: line2, ending: endings[index] ?? endings.at(-1) ?? "\n" }));
  for (const { startLine, endLine, lines } of sortBy(edits, (edit) => [-edit.startLine])) {
    const { ending = "\n" } = rows[startLine - 1] ?? rows.at(-1) ?? {};
    const old = rows.slice(startLine - 1, endLine);
    rows.splice(
      startLine - 1,
      old.length,
      ...lines.map((line2) => old.find((row) => row.line === line2) ?? { line: line2, ending })
    );
  }
  const text3 = mark + rows.map(({ line: line2, ending }, index) => index < rows.length - 1 ? line2 + ending : line2).join("");
  return encoding === "utf16be" ? Buffer.from(text3, "utf16le").swap16() : Buffer.from(text3, encoding);
}

// src/files/git.ts
init_collections();
init_problem();
import { spawnSync as spawnSync2 } from "node:child_process";
import path37 from "node:path";
var SUBMODULE_MODE = "160000";
var LINK_MODE = "120000";
var Git = class _Git {
  constructor(directory, prefix) {
    this.directory = directory;
    this.prefix = prefix;
  }
  directory;
  prefix;
  static around(directory) {
    const prefix = run(directory, ["rev-parse", "--show-prefix"]);
    return prefix && new _Git(directory, prefix.toString().replace(/\n$/, ""));
  }
  listing = once(() => {
    const args = [
      "-c",
      "core.quotePath=false",
      "ls-files",
      "-z",
      "-t",
      "--stage",
      "--cached",
      "--others",
      "--exclude-standard"
    ];
    const { status, stdout, stderr } = spawnGit(this.directory, args);
    if (status !== 0) throw failure("git ls-files failed in this folder. Run git status to see what is wrong.");
    const unreadable = [...stderr.toString().matchAll(/could not open directory '(.*)\/'/g)].map(
      ([, folder = ""]) => this.fromTop(folder)
    );
    const listing = { files: [], untracked: [], links: [], submodules: [], absent: [], unreadable };
    for (const entry of stdout.toString().split("\0")) {
      const file = entry.slice(entry.startsWith("?") ? 2 : entry.indexOf("	") + 1);
      if (!file || file === listing.files.at(-1)) continue;
      listing.files.push(file);
      if (entry.startsWith("S")) listing.absent.push(file);
      else if (entry.startsWith("?")) listing.untracked.push(file);
      else if (entry.startsWith(LINK_MODE, 2)) listing.links.push(file);
      else if (entry.startsWith(SUBMODULE_MODE, 2)) listing.submodules.push(file);
    }
    return listing;
  });
  isSparse() {
    return this.line(["config", "--bool", "core.sparseCheckout"]) === "true";
  }
  /** By their path from the top of the repository. Nothing if git lacks the commit. */
  entriesOf(commit) {
    const output = run(this.directory, ["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit])?.toString();
    if (output === void 0) return void 0;
    const entries = [...output.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
    return new Map(entries.map(([, mode2 = "", id = "", file = ""]) => [file, { mode: mode2, id }]));
  }
  /** As the commit names them, also where a shallow clone ends. */
  parentsOf(commit) {
    const [header = ""] = (this.line(["cat-file", "commit", commit]) ?? "").split("\n\n");
    return header.match(/(?<=^parent )\w+$/gm) ?? [];
  }
  /** The commit at which a commit has a submodule. */
  submoduleAt(commit, folder) {
    return this.line(["rev-parse", "--verify", "--quiet", `${commit}:${this.prefix}${folder}`]);
  }
  commitOf(revision) {
    return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  }
  /** The remote's address in a browser, without any credentials. */
  webAddress() {
    const remote = this.line(["remote", "get-url", "origin"]) ?? "";
    const [, host, repository] = /^(?:https:\/\/(?:[^/]*@)?|(?:ssh:\/\/)?git@)([\w.-]+)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    return host && `https://${host}/${repository}`;
  }
  remoteUrls = once(
    () => (this.line(["config", "--get-regexp", "^remote\\..*\\.(push)?url$"]) ?? "").split("\n").flatMap((line2) => line2.split(" ")[1] ?? [])
  );
  mergeBase(one, other) {
    return this.line(["merge-base", "--end-of-options", one, other]);
  }
  /** The files in which the work tree differs from the commit. */
  changedFiles(from) {
    const diff = [
      "diff",
      "--name-only",
      "-z",
      "--no-renames",
      "--no-relative",
      "--no-ext-diff",
      "--ignore-submodules=dirty",
      from,
      "--"
    ];
    const untracked = this.prefix ? this.names(["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"]) : this.listing().untracked;
    return [...this.names(diff), ...untracked].map((file) => this.fromTop(file));
  }
  contents(commit, files) {
    const input = files.map((file) => `${commit}:${path37.posix.join(this.prefix, file)}
`);
    const asked = input.map((line2) => /[\r\n]./s.test(line2) ? "\n" : line2);
    const blobs = this.batch(asked);
    if (!blobs)
      throw failure(
        "git cannot read the base's files. If this is a partial clone, let it reach its remote, or clone without a filter."
      );
    return new Map(files.map((file, index) => [file, blobs[index] ?? null]));
  }
  /** Those of the blobs that are at hand. A partial clone that lacks one may give none. */
  blobs(ids) {
    const blobs = ids.length > 0 ? this.batch(ids.map((id) => `${id}
`)) : [];
    return new Map(ids.flatMap((id, index) => blobs?.[index] ? [[id, blobs[index]]] : []));
  }
  /** The commit at which the work tree's history left `revision`. */
  baseOf(revision) {
    const mergeBase = this.mergeBase(revision, "HEAD");
    if (mergeBase) return mergeBase;
    throw failure(
      this.commitOf(revision) ? `HEAD and "${revision}" share no history in this clone. If it is shallow, run git fetch --unshallow.` : `The base "${revision}" is not a commit of this repository. Check the name, or fetch it.`
    );
  }
  batch(lines) {
    const output = run(this.directory, ["cat-file", "--batch"], lines.join(""));
    let offset = 0;
    return output && lines.map(() => {
      const start2 = output.indexOf("\n", offset) + 1;
      const [, type, size2] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, start2 - 1)) ?? [];
      offset = size2 ? start2 + Number(size2) + 1 : start2;
      return type === "blob" ? output.subarray(start2, start2 + Number(size2)) : null;
    });
  }
  fromTop(file) {
    return this.prefix ? path37.posix.relative(`/${this.prefix}`, `/${file}`) : file;
  }
  line(args) {
    return run(this.directory, args)?.toString().trim();
  }
  names(args) {
    return this.must(args).toString().split("\0").filter(Boolean);
  }
  must(args) {
    const output = run(this.directory, args);
    if (!output) throw failure(`git ${args[0]} failed in this folder. Run git status to see what is wrong.`);
    return output;
  }
};
var spawnGit = (cwd, args, input) => spawnSync2("git", ["-c", "core.fsmonitor=false", ...args], {
  cwd,
  input,
  maxBuffer: Infinity,
  env: { ...process.env, LANGUAGE: "en" }
});
function run(cwd, args, input) {
  const result = spawnGit(cwd, args, input);
  return result.status === 0 ? result.stdout : void 0;
}

// src/files/disk.ts
var NEVER_WALKED = /* @__PURE__ */ new Set([".git", "node_modules"]);
var PLAIN_FILE = fs8.constants.O_NOFOLLOW && fs8.constants.O_NOFOLLOW | fs8.constants.O_NONBLOCK;
var NOT_PLAIN = ["\0", "\r", "\uFEFF", "\uFFFD"];
var mayLeave = (file) => file.includes("..") || file.includes(".git/") || path38.isAbsolute(file);
var Disk = class {
  root;
  git;
  /** The top of the repository, or else the root. */
  top;
  given;
  linkedFolders = /* @__PURE__ */ new Map();
  constructor(directory) {
    if (!fs8.existsSync(directory) || !fs8.statSync(directory).isDirectory()) {
      throw new UsageError(`${directory} is not a folder. Name one to run in, with -C or working-directory.`);
    }
    this.root = fs8.realpathSync(directory);
    this.git = Git.around(this.root);
    this.given = [this.root];
    this.top = path38.resolve(this.root, (this.git?.prefix ?? "").replace(/[^/]+/g, ".."));
  }
  listing() {
    return this.git?.listing() ?? { files: [], untracked: [], links: [], submodules: [], absent: [], unreadable: [] };
  }
  /** The files under the root that git does not ignore. */
  files = once(() => {
    const listed2 = this.listing().files;
    return listed2.length > 0 ? listed2 : this.walk(".");
  });
  /** Spells a path as reports do: from the root, with `/`. */
  relative(file) {
    return path38.relative(this.root, path38.resolve(this.root, file.replaceAll("\\", "/"))).replaceAll(path38.sep, "/") || ".";
  }
  /** Opens a file or folder outside the root to reading, because the user named it. */
  allow(file) {
    const absolute = path38.resolve(this.root, file);
    if (!isInside(this.root, absolute) && fs8.existsSync(absolute)) this.given.push(fs8.realpathSync(absolute));
  }
  /** The path itself, or the folder under which a glob looks. */
  folderOf(pattern2) {
    const steps = pattern2.split("/");
    return !isGlob(pattern2) || this.kindOf(pattern2) ? pattern2 : steps.slice(0, steps.findIndex(isGlob)).join("/") || ".";
  }
  kindOf(file) {
    try {
      const stats = fs8.statSync(path38.resolve(this.root, file), { throwIfNoEntry: false });
      return stats && (stats.isDirectory() ? "directory" : "file");
    } catch {
      return void 0;
    }
  }
  /** Where a symbolic link leads, if the file is one and that lies in the repository. */
  linkTarget(file) {
    try {
      const absolute = path38.resolve(this.root, file);
      const real = fs8.lstatSync(absolute).isSymbolicLink() ? fs8.realpathSync(absolute) : void 0;
      const isHere = real !== void 0 && isInside(this.top, real) && !path38.relative(this.top, real).split(path38.sep).includes(".git");
      return isHere ? this.relative(real) : void 0;
    } catch {
      return void 0;
    }
  }
  /** Every file under a folder, ignored by git or not. Links to folders are not entered, so there are no loops. */
  walk(folder) {
    let entries;
    try {
      entries = fs8.readdirSync(path38.resolve(this.root, folder), { withFileTypes: true });
    } catch (error) {
      if (this.kindOf(folder) !== "directory") return [];
      throw failure(`The folder cannot be read (${messageOf(error)}). Check its permissions.`, folder);
    }
    return entries.flatMap((entry) => {
      const file = path38.posix.join(folder, entry.name);
      if (NEVER_WALKED.has(entry.name)) return [];
      return entry.isDirectory() ? this.walk(file) : [file];
    });
  }
  text(file) {
    const text3 = this.plainText(file);
    if (text3 !== void 0) return { text: text3 };
    const bytes2 = this.read(file);
    return bytes2 && decode2(bytes2);
  }
  /** The file's bytes, or nothing if there is no such file. */
  read(file) {
    const absolute = path38.resolve(this.root, file);
    try {
      let stats = fs8.lstatSync(absolute, { throwIfNoEntry: false });
      if (!stats) return void 0;
      const linked = stats.isSymbolicLink() || this.isBehindLink(file);
      if (linked || mayLeave(file)) this.guard(file, absolute, linked);
      if (linked) stats = fs8.statSync(absolute);
      if (stats.size > LIMITS.fileMegabytes * 2 ** 20) {
        throw failure(
          `The file is larger than the limit of ${LIMITS.fileMegabytes} MB. Split it, or exclude it.`,
          file
        );
      }
      return stats.isFile() ? fs8.readFileSync(absolute) : void 0;
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      const { code } = error;
      if (code === "ENOTDIR") return void 0;
      const isBadLink = code === "ELOOP" || code === "ENOENT";
      const cause = isBadLink ? "This symbolic link leads nowhere, or in a loop." : `The file cannot be read (${code}).`;
      throw failure(
        `${cause} ${isBadLink ? "Repair it, or exclude it" : "Change its permissions, or point policies and paths elsewhere"}.`,
        file
      );
    }
  }
  /**
   * An ordinary UTF-8 file in one call, which is most of the time of a small change to a large repository. Gives
   * nothing for whatever `read` or `decode` has to look at.
   */
  plainText(file) {
    try {
      if (!PLAIN_FILE || mayLeave(file) || this.isBehindLink(file)) return void 0;
      const text3 = fs8.readFileSync(`${this.root}/${file}`, { encoding: "utf8", flag: PLAIN_FILE });
      const isPlain2 = text3.length > 0 && text3.length < 2 ** 20 && !NOT_PLAIN.some((each) => text3.includes(each));
      return isPlain2 ? text3 : void 0;
    } catch {
      return void 0;
    }
  }
  isBehindLink(file) {
    const folder = path38.dirname(file);
    return remember(this.linkedFolders, folder, () => {
      const absolute = path38.resolve(this.root, folder);
      const isInRoot = folder !== "." && !mayLeave(folder);
      return isInRoot ? this.isBehindLink(folder) || fs8.lstatSync(absolute).isSymbolicLink() : fs8.realpathSync(absolute) !== absolute;
    });
  }
  guard(file, absolute, linked) {
    const real = fs8.realpathSync(absolute);
    const allowed = linked ? this.given : [...this.given, this.top];
    if (allowed.some((folder) => isInside(folder, real) && !path38.relative(folder, real).split(path38.sep).includes(".git")))
      return;
    const start2 = linked ? "This symbolic link leads" : "This path leads";
    throw failure(
      `${start2} outside the folders being checked, so it was not read. Copy the file in, or exclude it.`,
      file
    );
  }
};

// src/files/indirect.ts
import path39 from "node:path";
function withIndirectChanges(disk, contents, commit) {
  const { links, submodules } = disk.listing();
  const all = new Map(contents);
  for (const folder of submodules.filter((each) => contents.has(each))) {
    const inner = Git.around(path39.resolve(disk.root, folder));
    if (inner?.prefix !== "") continue;
    const earlier = commit && disk.git?.submoduleAt(commit, folder);
    const before = earlier && inner.commitOf(earlier) ? inner.contents(earlier, inner.changedFiles(earlier)) : new Map(inner.listing().files.map((file) => [file, null]));
    all.delete(folder);
    for (const [file, content] of before) all.set(`${folder}/${file}`, content);
  }
  for (const link of links.filter((each) => !contents.has(each))) {
    const content = all.get(disk.linkTarget(link) ?? "");
    if (content !== void 0) all.set(link, content);
  }
  return all;
}

// src/files/tree.ts
init_collections();
init_problem();
var copies = /* @__PURE__ */ new WeakMap();
var Tree = class _Tree {
  constructor(disk, replaced2 = /* @__PURE__ */ new Map(), diskTexts = /* @__PURE__ */ new Map(), diskKinds = /* @__PURE__ */ new Map(), edited3) {
    this.disk = disk;
    this.replaced = replaced2;
    this.diskTexts = diskTexts;
    this.diskKinds = diskKinds;
    this.edited = edited3;
  }
  disk;
  replaced;
  diskTexts;
  diskKinds;
  edited;
  replacedTexts = /* @__PURE__ */ new Map();
  files = once(() => {
    const [all, { submodules }] = [this.withReplaced(this.disk.files(), "."), this.disk.listing()];
    return submodules.length === 0 ? all : all.filter((file) => !submodules.some((folder) => file.startsWith(`${folder}/`)));
  });
  with(replaced2) {
    const onlyEdits = [...replaced2].every(([file, content]) => content && this.kindOf(file) === "file");
    const edited3 = onlyEdits ? { from: this, files: new Set(replaced2.keys()) } : void 0;
    return new _Tree(this.disk, new Map([...this.replaced, ...replaced2]), this.diskTexts, this.diskKinds, edited3);
  }
  replaces(file) {
    return this.replaced.has(file);
  }
  /** Every file at or under a path, ignored by git or not. */
  walk(location) {
    return this.withReplaced(this.disk.kindOf(location) === "file" ? [location] : this.disk.walk(location), location);
  }
  /** The listed files under a folder, in order. */
  filesUnder(folder) {
    const files = this.files();
    if (!isUnder(".", `${folder}/`) || files.length === 0) return this.walk(folder);
    if (folder === ".") return files;
    const firstFrom = (start2) => {
      let [low, high] = [0, files.length];
      while (low < high) {
        const middle = low + high >> 1;
        if ((files[middle] ?? "") < start2) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return files.slice(firstFrom(`${folder}/`), firstFrom(`${folder}0`));
  }
  /** The listed files right in a folder. */
  entriesOf(folder) {
    return this.filesUnder(folder).filter((file) => !file.includes("/", folder === "." ? 0 : folder.length + 1));
  }
  /** Empty for a file that cannot be read, which whoever needs the file reports. */
  skim(file) {
    const known3 = this.replaced.has(file) ? void 0 : this.diskTexts.get(file);
    return (known3 ?? ignoringFailure(() => this.text(file)))?.text ?? "";
  }
  copyOf(files) {
    const bytesOf = (file) => remember(copies, this.text(file) ?? {}, () => this.read(file) ?? Buffer.alloc(0));
    return new Map(files.map((file) => [file, bytesOf(file)]));
  }
  kindOf(file) {
    if (this.replaced.has(file)) return this.replaced.get(file) ? "file" : void 0;
    if (this.diskTexts.get(file)) return "file";
    const holdsFile = () => [...this.replaced].some(([other, content]) => content && other.startsWith(`${file}/`));
    return remember(this.diskKinds, file, () => this.disk.kindOf(file)) ?? (holdsFile() ? "directory" : void 0);
  }
  read(file) {
    const content = this.replaced.get(file);
    if (content === void 0) return this.disk.read(file);
    return content ? Buffer.from(content.buffer, content.byteOffset, content.byteLength) : void 0;
  }
  text(file) {
    if (!this.replaced.has(file)) return remember(this.diskTexts, file, () => this.disk.text(file));
    return remember(this.replacedTexts, file, () => {
      const bytes2 = this.read(file);
      return bytes2 && decode2(bytes2);
    });
  }
  /** The text of a file that is known to matter, so that an encoding that cannot be told is an error. */
  exactText(file) {
    const { text: text3, fault: fault2 } = this.text(file) ?? {};
    if (fault2) throw failure(fault2.message, file, fault2.line);
    return text3;
  }
  withReplaced(files, location) {
    const added = [...this.replaced].flatMap(([file, content]) => content && isUnder(location, file) ? file : []);
    return [...files.filter((file) => !this.replaced.has(file)), ...added].sort();
  }
};

// src/run/inputs.ts
init_problem();
function resolveInputs(invocation, stopwatch = new Stopwatch()) {
  const given = invocation.options;
  const disk = new Disk(invocation.directory);
  const contents = invocation.base ? withIndirectChanges(disk, invocation.base) : readBase(disk, invocation);
  const onDisk = new Tree(disk, invocation.absent);
  const tree = onDisk.with(invocation.head ?? /* @__PURE__ */ new Map());
  const baseTree = contents && tree.with(contents);
  const policyTree = given.policiesFrom === "base" && (invocation.diskIsBase ? onDisk : baseTree) || tree;
  const config = given.config && anchor(disk, given.config);
  const optionsFrom = (configuration2) => anchored(disk, withDefaults(configuration2?.options ?? {}, given, { config }));
  const configuration = readConfiguration(policyTree, config);
  const options = optionsFrom(configuration);
  const isReconfigured = policyTree === tree && [...contents?.keys() ?? []].some((file) => file === config || file.startsWith(".gatelint."));
  const base = !baseTree || invocation.allFiles ? void 0 : {
    tree: baseTree,
    options: isReconfigured ? optionsFrom(ignoringFailure(() => readConfiguration(baseTree, config))) : options,
    contents,
    files: new Set(contents.keys())
  };
  const trees = baseTree ? [tree, baseTree] : [tree];
  const problems = [...configuration.problems, ...missingPaths(options, trees), ...emptyEntries(options, trees)];
  stopwatch.timesConstraints = given.stats ?? false;
  const services = { cache: new Cache(cacheDirectory(disk, options, problems)), stopwatch };
  keepRenderingsIn(services.cache);
  return { tree, policyTree, options, optionsOrigin: configuration.origin, base, services, problems };
}
function readBase(disk, { options, head }) {
  const { git } = disk;
  if (options.base === void 0) return void 0;
  if (!git)
    throw failure(
      "A base needs git and a repository, and git finds none here. See what git status says, or leave --base out."
    );
  const commit = git.baseOf(options.base);
  const base = withIndirectChanges(disk, git.contents(commit, git.changedFiles(commit)), commit);
  return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
}
function cacheDirectory(disk, { cacheDir }, problems) {
  const directory = path40.resolve(disk.root, cacheDir ?? defaultCacheDirectory());
  if (!disk.git || !isInside(disk.top, directory)) return directory;
  if (cacheDir === void 0) return void 0;
  const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
  problems.push({ level: "warning", message });
  return void 0;
}

// src/run/rendered-fixes.ts
import { isDeepStrictEqual as isDeepStrictEqual17 } from "node:util";
init_collections();
init_field_path();
init_json();
init_problem();
init_report();
init_resource();
var MOST_FILES = 10;
var MOST_ROUNDS = 8;
function verifyRenderedFixes(inputs, findings, isFixing) {
  const rendered3 = findings.filter(({ fix, targets, deliveries }) => fix && (targets ?? deliveries));
  const trials = sortBy(
    groupBy(rendered3, ({ file, fix }) => JSON.stringify([file, fix])),
    ([key]) => [key]
  ).map(([, same]) => ({ file: same[0].file, fix: same[0].fix, findings: same }));
  for (const finding of rendered3) finding.fix = void 0;
  const byFile = [...groupBy(trials, ({ file }) => file).values()].slice(0, isFixing ? Infinity : MOST_FILES);
  let rounds = isFixing ? Infinity : MOST_ROUNDS;
  const verify = (some3) => {
    if (some3.length === 0 || rounds-- <= 0) return;
    const cleared = ignoringFailure(() => clearedBy(inputs, some3));
    if (!cleared && some3.length > 1) [some3.slice(0, some3.length >> 1), some3.slice(some3.length >> 1)].forEach(verify);
    for (const { fix, findings: own } of some3)
      for (const finding of own) if (cleared?.has(keyOf3(finding, finding.resource.name))) finding.fix = fix;
  };
  verify(byFile.flatMap(apart));
}
function apart(trials) {
  let lastEdited = 0;
  return sortBy(trials, ({ fix }) => [fix.startLine]).filter(
    ({ fix }) => fix.startLine > lastEdited && (lastEdited = fix.endLine)
  );
}
var keyOf3 = ({ constraint, message }, name2) => `${constraintId(constraint)} ${name2} ${message}`;
function differences2(one, other, key = "") {
  if (isDeepStrictEqual17(one, other)) return [];
  const isResized = Array.isArray(one ?? other) && childrenOf(one).length !== childrenOf(other).length;
  if (!isCollection(one ?? other) || !isCollection(other ?? one) || isResized) return [key];
  const steps = uniqueBy([...childrenOf(one), ...childrenOf(other)], ([step]) => step);
  return steps.flatMap(
    ([step]) => differences2(childOf(one, step), childOf(other, step), typeof step === "string" ? step : key)
  );
}
function clearedBy(inputs, trials) {
  const files = [...groupBy(trials, ({ file }) => file)].map(([file, own]) => {
    const before = inputs.tree.read(file) ?? Buffer.alloc(0);
    return {
      file,
      before,
      after: withEdits2(
        before,
        own.map(({ fix }) => fix)
      )
    };
  });
  const tree = inputs.tree.with(new Map(files.map(({ file, after }) => [file, after])));
  const options = { ...inputs.options, paths: [], reviewDeletes: true };
  const contents = new Map(files.map(({ file, before }) => [file, before]));
  const base = { tree: inputs.tree, options, contents, files: new Set(contents.keys()) };
  const policyTree = inputs.policyTree === inputs.tree ? tree : inputs.policyTree;
  const isMeant = (key) => /^checksum\b/.test(String(key)) || trials.some(({ fix }) => fix.description.includes(String(key)));
  const isAsMeant = ({ earlier, object, origin }) => {
    const isEdited = (key) => base.contents.has(origin.file) && /^(patch|values?)$/.test(String(key));
    return earlier !== void 0 && differences2(earlier.object, object).every((key) => isMeant(key) || isEdited(key));
  };
  const cleared = /* @__PURE__ */ new Set();
  for (const { cluster, baseline, sources } of openEnvironments({ ...inputs, tree, policyTree, options, base })) {
    if (baseline?.policiesChanged()) return void 0;
    for (const source of sources) {
      const { resources: resources2, problems } = source.load();
      const isBroken = problems.filter(isError).length > (baseline?.change.harmlessProblemsOf(source.id).length ?? 0);
      if (isBroken || !resources2.every(isAsMeant)) return void 0;
      for (const batch of chunksOf(resources2, BATCH)) {
        const keys = clearedIn(cluster, batch);
        if (!keys) return void 0;
        for (const key of keys) cleared.add(key);
      }
    }
  }
  return cleared;
}
function clearedIn(cluster, resources2) {
  const keysOf3 = ({ violations, resource }) => violations.map((each) => keyOf3(each, nameOf(resource.object)));
  const admissions = cluster.admitAll(
    resources2.flatMap(({ earlier, ...edited3 }) => earlier ? [earlier, edited3] : [])
  );
  const cleared = [];
  for (const [earlier, edited3] of chunksOf(admissions, 2)) {
    const [before, after] = [keysOf3(earlier), keysOf3(edited3)];
    const isRefused = cluster.refusalsOf(edited3.resource).length > cluster.refusalsOf(earlier.resource).length;
    if (isRefused || after.some((key) => !before.includes(key))) return void 0;
    cleared.push(...before.filter((key) => !after.includes(key)));
  }
  return cleared;
}

// src/run/check.ts
init_collections();
init_problem();
init_assemble();

// src/report/exemptions.ts
init_globs();
init_report();
function matcherFor({ constraint, path: path41, resource }) {
  const isAtPath = pathMatcher(path41 === void 0 ? [] : [path41]);
  return (finding) => {
    const { kind, namespace: namespace2, name: name2 } = finding.resource;
    const paths = [
      finding.file,
      ...(finding.targets ?? []).flatMap((target2) => [target2, `${target2}/kustomization.yaml`])
    ];
    return (constraint === void 0 || namesConstraint(constraint, finding.constraint)) && (path41 === void 0 || paths.some(isAtPath)) && (resource === void 0 || [`${kind}/${name2}`, `${kind}/${namespace2}/${name2}`].some((spelling) => nameMatches(resource, spelling)));
  };
}
function applyExemptions(report, exemptions, origin) {
  let { findings } = report;
  const summaries = exemptions.map((exemption, index) => {
    const { file = "", line: line2 = 0 } = origin?.place(["exemptions", index]) ?? {};
    const expired = hasExpired(exemption);
    const [before, covers2] = [findings.length, matcherFor(exemption)];
    if (!expired) findings = findings.filter((finding) => !covers2(finding));
    return { ...exemption, file, line: line2, expired, count: before - findings.length };
  });
  const warnings = summaries.filter(({ expired }) => expired).map(({ file, line: line2, expires }) => ({
    level: "warning",
    file,
    line: line2,
    message: `This exemption ended on ${expires} and no longer applies. Remove it, or give it a new date.`
  }));
  return { ...report, findings, exemptions: summaries, problems: [...report.problems, ...warnings] };
}

// src/report/policy-summaries.ts
init_field_path();
init_report();
init_resource();
function startOf(origin) {
  const { file, line: line2 } = origin.place([]);
  return { file, line: line2 };
}
function summarisePolicies({ policies, enforcer }, matched, environment2) {
  return {
    templates: policies.templates.flatMap(
      (template) => template.code.engine === "built-in" ? [] : {
        kind: template.kind,
        engine: template.code.engine,
        ...startOf(template.origin),
        description: descriptionOf(template),
        annotations: Object.fromEntries(
          Object.entries(template.annotations).filter(([key]) => key !== "description")
        ),
        broken: enforcer.broken.has(template) || void 0
      }
    ),
    constraints: [
      ...policies.constraints.map((constraint) => ({
        kind: constraint.kind,
        name: constraint.name,
        action: constraint.action,
        ...startOf(constraint.origin),
        environment: environment2,
        matched: matched.get(constraint) ?? 0,
        skipped: enforcer.skipped.get(constraint)
      })),
      ...policies.unusable.map(({ resource: { object, origin }, reason }) => ({
        kind: object.kind,
        name: nameOf(object),
        action: ACTIONS.find((each) => each === valueAt(object, ["spec", "enforcementAction"])) ?? "deny",
        ...startOf(origin),
        environment: environment2,
        matched: 0,
        skipped: reason
      }))
    ]
  };
}

// src/run/check.ts
init_failures();

// src/locate/findings.ts
init_field_path();
init_problem();
init_report();
init_resource();

// src/locate/cause.ts
init_field_path();

// src/locate/mentions.ts
init_collections();
init_json();
var squeeze = (text3) => text3.toLowerCase().replace(/[^a-z\d]/g, "");
var SHORTEST_STEM = 3;
var SHORTEST_PART = 5;
function isQuoted(value, message) {
  const text3 = typeof value === "string" || typeof value === "number" ? String(value) : "";
  for (let at = text3 ? message.indexOf(text3) : -1; at >= 0; at = message.indexOf(text3, at + 1)) {
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + text3.length))) return true;
  }
  return false;
}
function namer(message) {
  const words = squeeze(message);
  const has = (word, shortest) => {
    const stem = squeeze(word).replace(/(s|ed)$/, "");
    return stem.length >= shortest && words.includes(stem);
  };
  return (key) => {
    if (typeof key !== "string") return 0;
    const own = key.slice(key.lastIndexOf("/") + 1);
    if (own === "name") return Number(/(?<![\w"/<-])names?(?![\w"/>:-])/i.test(message));
    if (/containers$/i.test(own)) return 0;
    if (has(own, SHORTEST_STEM)) return 1;
    const parts = own.split(/[^a-z\d]+|(?=[A-Z][a-z])/).filter((part2) => part2.length >= SHORTEST_PART);
    return parts.filter((part2) => has(part2, SHORTEST_STEM)).length / (parts.length + 1);
  };
}
function isEcho(message, later, old, fresh) {
  if (old === void 0 || fresh === void 0 || isCollection(old) || isCollection(fresh) || old === "") return false;
  const [first = "", ...rest] = message.split(String(old));
  let ends = later.startsWith(first) ? [first.length] : [];
  for (const part2 of rest) {
    const texts3 = [String(old) + part2, String(fresh) + part2];
    ends = unique(
      ends.flatMap((end) => texts3.filter((text3) => later.startsWith(text3, end)).map((text3) => end + text3.length))
    );
  }
  return ends.includes(later.length);
}

// src/locate/blame.ts
init_collections();
init_field_path();
init_json();

// src/locate/evidence.ts
init_field_path();
init_json();

// src/locate/lacks.ts
init_collections();
init_field_path();
init_json();

// src/locate/trials.ts
init_collections();
init_field_path();
init_json();

// src/locate/prober.ts
init_collections();
init_field_path();
var MOST_SHARED_PROBES = 200;
function sharingProbes(evaluate) {
  const answers4 = new BoundedMap(MOST_SHARED_PROBES);
  return (object, reads) => {
    const answer = remember(answers4, JSON.stringify([Boolean(reads), object]), () => {
      const own = [];
      return { violations: evaluate(object, reads && own), reads: own };
    });
    for (const read4 of answer.reads) reads?.push(read4);
    return answer.violations;
  };
}
var signatureOf = ({ message, details }) => message + JSON.stringify(details);
function observe(evaluate, object) {
  const raw = [];
  const signatures = new Set(evaluate(object, raw)?.map(signatureOf));
  const times = /* @__PURE__ */ new Map();
  for (const read4 of raw.reverse()) times.set(read4, (times.get(read4) ?? 0) + 1);
  const reads = [...times].reverse().map(([{ path: path41, kind }, count]) => {
    const depth2 = existingPart(object, path41).length;
    return depth2 === path41.length ? { path: path41, kind, times: count } : { path: path41.slice(0, depth2 + 1), kind: "missing", times: count };
  });
  return { signatures, reads };
}
var BUDGET = 400;
var Prober = class {
  constructor(evaluate, violation) {
    this.evaluate = evaluate;
    this.message = violation.message;
    this.signature = signatureOf(violation);
  }
  evaluate;
  message;
  signature;
  left = BUDGET;
  /** From here on every variation seems to violate, which proves nothing. */
  get isSpent() {
    return this.left < 0;
  }
  stillViolates(object) {
    return this.violationsOf(object)?.some((each) => signatureOf(each) === this.signature) ?? false;
  }
  observe(object) {
    return observe((variant, reads) => this.violationsOf(variant, reads), object);
  }
  violationsOf(object, reads) {
    return this.left-- > 0 ? this.evaluate(object, reads) : void 0;
  }
};

// src/locate/trials.ts
var NONSENSE = "qz7";
var NUMBERS = [0, 1, 2, 1e3, 1e5];
var QUANTITIES = ["1m", "1Mi", "1000Gi", "1000"];
var isQuantity = (value) => typeof value === "string" && /^\d[\d.]*(m|[kKMGT]i?)?$/.test(value);
var Trials = class {
  constructor(object, before, prober, setting2) {
    this.object = object;
    this.before = before;
    this.prober = prober;
    this.setting = setting2;
  }
  object;
  before;
  prober;
  setting;
  outcomes = /* @__PURE__ */ new Map();
  traces = /* @__PURE__ */ new Map();
  fieldAt(path41) {
    return fieldAt(this.setting.type, path41);
  }
  /** Sets the field, or removes it. */
  set(path41, value) {
    return remember(this.outcomes, JSON.stringify([...path41, [value === void 0, value]]), () => {
      const { prober, before } = this;
      const after = prober.violationsOf(changed(this.object, { path: path41, value }));
      if (!after || after.some((each) => signatureOf(each) === prober.signature)) return "same";
      const added = after.filter((each) => !before.signatures.has(signatureOf(each)));
      if (added.some(({ error }) => error)) return "failed";
      if (added.length === 0) return "cleared";
      const old = valueAt(this.object, path41);
      return added.some(({ message }) => isEcho(prober.message, message, old, value)) ? "echoed" : "morphed";
    });
  }
  /** Whether the change does more than show in a message that prints the field's parent. */
  affects(path41, value) {
    const outcome = this.set(path41, value);
    if (outcome !== "morphed") return outcome === "cleared";
    const parent = path41.slice(0, -1);
    const holder = valueAt(this.object, parent);
    const stranger = Array.isArray(holder) ? holder.length : NONSENSE;
    return holder === void 0 || this.set([...parent, stranger], NONSENSE) === "same";
  }
  scrambled(path41) {
    const value = valueAt(this.object, path41);
    if (typeof value === "number") return value + 7919;
    return typeof value === "string" && isQuantity(value) ? `79${value}` : NONSENSE;
  }
  readsAfter(change) {
    return remember(this.traces, JSON.stringify(change), () => this.prober.observe(changed(this.object, change)).reads);
  }
  /** What the policy reads less often after the change, besides the changed field. */
  lostBy(change) {
    const tally = (looks) => {
      const counts3 = /* @__PURE__ */ new Map();
      for (const look of looks.filter(({ path: path41 }) => !startsWith(path41, change.path))) {
        const key = look.path.join("\0");
        counts3.set(key, { ...look, times: look.times + (counts3.get(key)?.times ?? 0) });
      }
      return counts3;
    };
    const after = tally(this.readsAfter(change));
    const lost = [...tally(this.before.reads)].map(([key, { path: path41, times }]) => ({ path: path41, times: times - (after.get(key)?.times ?? 0) })).filter(({ times }) => times > 0);
    return { paths: lost.map(({ path: path41 }) => path41), count: sum(lost.map(({ times }) => times)) };
  }
  /** The words that the policy knows, those of its message first. */
  words() {
    const { parameters, constants } = this.setting.vocabulary;
    const all = [...parameters, ...constants];
    return unique([...all.filter((word) => isQuoted(word, this.prober.message)), ...all]);
  }
  /** Other fields that the policy read, and may be comparing with this one. */
  partnersOf(path41) {
    const value = valueAt(this.object, path41);
    const isAlike = (other) => other.at(-1) === path41.at(-1) || typeof value === "number";
    return this.before.reads.filter((read4) => read4.kind === "field" && isAlike(read4.path) && read4.path[0] !== "metadata").map((read4) => ({ path: read4.path, value: valueAt(this.object, read4.path) ?? null })).filter((each) => typeof each.value === typeof value && !isCollection(each.value) && each.value !== value);
  }
  /** Values that the field may be allowed to have, the likeliest first. */
  candidatesFor(path41) {
    const [current, field, { vocabulary }] = [
      valueAt(this.object, path41) ?? void 0,
      this.fieldAt(path41),
      this.setting
    ];
    const type = current === void 0 ? jsonTypeOf(field?.type) : typeof current;
    if (type === "boolean") return [true, false].filter((each) => each !== current);
    if (field?.enum) return field.enum.filter((each) => each !== current);
    const words = this.words().filter((word) => !path41.includes(word));
    const isKnown = (word) => vocabulary.parameters.includes(word) || isQuoted(word, this.prober.message);
    const joined2 = words.flatMap((word) => {
      if (typeof current !== "string" || typeof word !== "string") return [];
      return [.../\w[-/.:_]$/.test(word) ? [word + current] : [], .../^[-.:@_]/.test(word) ? [current + word] : []];
    });
    const all = [
      ...type === void 0 ? [true, false] : [],
      ...words.filter(isKnown),
      ...vocabulary.samples,
      ...NUMBERS,
      ...isQuantity(current) || /^(quantity|resource)$/.test(field?.type ?? "") ? QUANTITIES : [],
      ...joined2,
      ...words
    ];
    return unique(all).filter((each) => each !== current && (type === void 0 || typeof each === type));
  }
};
function jsonTypeOf(type) {
  if (type === void 0 || type === "intOrString") return void 0;
  if (type === "bool") return "boolean";
  return /^(int|float)/.test(type) ? "number" : "string";
}

// src/locate/lacks.ts
var DEEPEST4 = 4;
var MOST_VALUES = 6;
var MOST_WORDS = 12;
function lackAt(path41, trials, depth2 = 0) {
  const type = trials.fieldAt(path41)?.type;
  const first = (values) => {
    const value = values.find((each) => each !== void 0 && trials.affects(path41, each));
    return value === void 0 ? void 0 : { change: { path: path41, value }, fields: [path41] };
  };
  const inside = () => {
    const looks = trials.readsAfter({ path: path41, value: {} }).filter((look) => startsWith(look.path, path41));
    const nameOf2 = namer(trials.prober.message);
    const keys = unique(looks.flatMap((look) => look.kind === "missing" && look.path[path41.length] || []));
    for (const key of depth2 < DEEPEST4 ? sortBy(keys, (each) => [-nameOf2(each)]) : []) {
      const lack = trials.fieldAt([...path41, key]) === null ? void 0 : lackAt([...path41, key], trials, depth2 + 1);
      if (lack) return lack;
    }
    return keys.length === 0 && !type?.includes("/") ? lackIn(path41, trials, {}) : void 0;
  };
  if (isListType(type)) return lackIn(path41, trials, []) ?? first([[{}]]);
  if (isMappingType(type))
    return inside() ?? first([{}]) ?? (type?.includes("/") ? lackIn(path41, trials, {}) : void 0);
  const scalar = () => first([...trials.candidatesFor(path41).slice(0, MOST_VALUES), ...type === "bool" ? [] : [NONSENSE]]);
  return type === void 0 ? inside() ?? scalar() ?? lackIn(path41, trials, []) : scalar();
}
function lackIn(path41, trials, collection = valueAt(trials.object, path41)) {
  if (trials.fieldAt(path41)?.type.match(/^\[\]\w+\//)) return void 0;
  const items = Array.isArray(collection) ? collection : void 0;
  const isNew = (word) => items ? !items.includes(word) : valueAt(collection, [word]) === void 0;
  const extended = (words2) => isObject(collection) ? { ...Object.fromEntries(words2.map((word) => [word, NONSENSE])), ...collection } : [...items ?? [], ...words2];
  const effectOf = (words2) => trials.set(path41, extended(words2));
  const helps = (words2) => effectOf(words2) === "cleared" || effectOf(words2) === "morphed" && effectOf([NONSENSE]) === "same";
  const words = trials.words().filter((word) => isNew(word) && !path41.includes(word)).slice(0, MOST_WORDS);
  if (words.length === 0 || !helps(words)) return void 0;
  const change = { path: path41, value: extended(words) };
  if (trials.fieldAt(path41)?.type.includes("/") || effectOf([NONSENSE]) === "cleared") return { change, fields: [path41] };
  const quoted2 = words.filter((word) => isQuoted(word, trials.prober.message));
  const [known3, likely] = [trials.setting.vocabulary.parameters, quoted2.length > 0 ? quoted2 : words];
  const isNeeded = (word) => words.length === 1 || effectOf(words.filter((each) => each !== word)) !== effectOf(words);
  const needed = likely.filter(
    (word) => quoted2.length === 1 && known3.includes(word) || helps([word]) || isNeeded(word)
  );
  if (items) return { change, fields: needed.length > 0 ? [[...path41, items.length]] : [path41] };
  const isChoice = needed.length > 1 && needed.every((word) => effectOf([word]) === "cleared");
  return {
    change,
    fields: needed.length > 0 && needed.length < MOST_WORDS && !isChoice ? needed.map((word) => [...path41, String(word)]) : [path41]
  };
}

// src/locate/evidence.ts
var MOST_VALUES2 = 20;
function examine(suspect, trials) {
  const { path: path41, state, role } = suspect;
  const value = valueAt(trials.object, path41);
  const found = (reason, to) => ({ ...suspect, reason, change: { path: path41, value: to } });
  const passing = (values) => values.slice(0, MOST_VALUES2).find((each) => trials.affects(path41, each));
  const related = () => {
    const known3 = trials.setting.vocabulary.inInventory(path41).filter((each) => typeof each === typeof value);
    const other = passing(isObject(value) ? known3.map((each) => ({ ...value, ...each })) : known3);
    return other === void 0 ? void 0 : found("unrelated", other);
  };
  const byRemoval = () => {
    if (trials.set(path41) === "cleared") return found("present");
    return trials.set(path41) === "morphed" ? found("printed") : void 0;
  };
  if (state !== "present") {
    const lack = state === "missing" ? lackAt(path41, trials) : lackIn(path41, trials);
    if (lack) return { ...suspect, reason: "lacking", change: lack.change, lack };
    const mayGo = Array.isArray(value) && value.length === 0 && suspect.named === 1 && !trials.fieldAt(path41)?.required;
    return related() ?? (mayGo ? byRemoval() : void 0);
  }
  if (isCollection(value)) return related() ?? byRemoval();
  if (typeof value === "boolean") return trials.affects(path41, !value) ? found("forbidden", !value) : byRemoval();
  const scrambled = trials.scrambled(path41);
  const effect = trials.set(path41, scrambled);
  const agrees = (other) => trials.set(path41, other.value) === "cleared" && trials.set(other.path, value) === "cleared";
  const partner = role === "switch" ? void 0 : trials.partnersOf(path41).find(agrees);
  if (partner) return { ...found("unrelated", partner.value), partner: partner.path };
  if (effect === "cleared") return found("forbidden", scrambled);
  if (role === "switch") return void 0;
  const allowed = passing(trials.candidatesFor(path41));
  if (allowed !== void 0) return found("wrong", allowed);
  return related() ?? (effect === "echoed" || effect === "morphed" ? found("printed") : byRemoval());
}

// src/locate/suspects.ts
init_collections();
init_field_path();
init_json();

// src/locate/read-tree.ts
init_collections();
init_field_path();
init_json();
var unread = () => ({ children: /* @__PURE__ */ new Map(), missing: /* @__PURE__ */ new Set(), scanned: false, order: 0 });
var isTakenWhole = (tree) => tree.children.size === 0 && tree.missing.size === 0;
function readTreeOf(reads) {
  const root = unread();
  reads.forEach(({ path: path41, kind }, order2) => {
    const existing = kind === "missing" ? path41.slice(0, -1) : path41;
    const node = existing.reduce((parent, step) => remember(parent.children, step, unread), root);
    const key = path41.at(-1);
    node.order = order2;
    if (kind === "scanned") node.scanned = true;
    if (kind === "missing" && typeof key === "string") node.missing.add(key);
  });
  return root;
}
function onlyRead(value, tree) {
  if (isTakenWhole(tree)) return value;
  if (Array.isArray(value)) return value.map((item, index) => onlyRead(item, tree.children.get(index) ?? unread()));
  if (!isObject(value)) return value;
  const kept = {};
  for (const key of tree.scanned ? Object.keys(value) : tree.children.keys()) {
    const child = childOf(value, key);
    if (child !== void 0) setKey(kept, String(key), onlyRead(child, tree.children.get(key) ?? unread()));
  }
  return kept;
}

// src/locate/suspects.ts
var ROLES = ["setting", "metadata", "name", "switch"];
var NAMES3 = /* @__PURE__ */ new Set(["name", "namespace", "generateName", "kind", "apiGroup"]);
var OPT_OUT = /exempt|exclu|ignor|skip|bypass|opt-?out|waive|break-?glass|deletionTimestamp/i;
var PERMIT = /allow|permit|disable|override|insecure|unsafe/i;
var ENVELOPE = /* @__PURE__ */ new Set(["review", "request", "parameters", "items"]);
var isInItem = (path41) => path41.some((step) => typeof step === "number");
var isExcuse = (path41) => OPT_OUT.test(String(path41.at(-1))) || path41.includes("metadata") && PERMIT.test(String(path41.at(-1)));
function roleOf(path41, isMentioned2) {
  const key = path41.at(-1);
  if (path41.length === 1 && (key === "kind" || key === "apiVersion")) return isMentioned2 ? "name" : "switch";
  if (OPT_OUT.test(String(key)) || path41.includes("os")) return isMentioned2 ? "metadata" : "switch";
  if (NAMES3.has(key) && path41.at(-2) !== "labels") return "name";
  return path41.includes("metadata") || key === "image" && !isMentioned2 ? "metadata" : "setting";
}
function suspectsOf(object, type, reads, message) {
  const nameOf2 = namer(message);
  const found = [];
  const add2 = (path41, state, order2, value) => {
    const word = typeof path41.at(-1) === "number" ? Math.floor(nameOf2(value)) : 0;
    const named4 = Math.max(word, nameOf2(path41.findLast((step) => typeof step === "string")));
    const quoted2 = isQuoted(value, message);
    const isMentioned2 = named4 === 1 || quoted2 && path41[0] !== "kind";
    found.push({ path: path41, state, role: roleOf(path41, isMentioned2), named: named4, isQuoted: quoted2, order: order2 });
  };
  const visit = (path41, value, tree) => {
    const [children, isWhole] = [childrenOf(value), isTakenWhole(tree)];
    for (const key of tree.missing) {
      const isPossible = fieldAt(type, [...path41, key]) !== null && !(path41.length === 0 && ENVELOPE.has(key));
      const isAsked = !/^(init|ephemeral)Containers$/.test(key) || /\b(init|sidecar)/i.test(message);
      if (isPossible && isAsked) add2([...path41, key], "missing", tree.order);
    }
    if (value === null) return add2(path41, "missing", tree.order);
    const isFlat = isCollection(value) && children.every(([, child]) => !isCollection(child));
    if (isFlat && (tree.scanned || isWhole || Array.isArray(value))) add2(path41, "collection", tree.order);
    if (path41.length > 0 && isWhole && children.length !== 1) {
      if (!isCollection(value) || children.length > 0 || !Array.isArray(value)) add2(path41, "present", tree.order, value);
      return;
    }
    const implied = isWhole || Array.isArray(value) ? { ...unread(), order: tree.order } : void 0;
    for (const [step, child] of children) {
      const read4 = tree.children.get(step) ?? implied;
      if (read4) visit([...path41, step], child, read4);
    }
  };
  visit([], object, reads);
  return sortBy(found, ({ role, named: named4, isQuoted: isQuoted2, state, path: path41, order: order2 }) => [
    Math.max(1, ROLES.indexOf(role)),
    -Math.max(named4, Number(isQuoted2)),
    ROLES.indexOf(role),
    Number(state !== "present"),
    Number(!isInItem(path41)),
    -path41.length,
    -order2
  ]);
}

// src/locate/blame.ts
var isMentioned = ({ named: named4, isQuoted: isQuoted2 }) => named4 > 0 || isQuoted2;
var areSiblings = (one, other) => {
  const holderOf = ({ path: path41 }) => path41.slice(
    0,
    path41.findLastIndex((step) => typeof step === "string")
  ).join("\0");
  return holderOf(one) === holderOf(other);
};
var isReference = ({ path: path41 }) => path41.length > 1 && typeof path41.at(-2) === "string" && path41.at(-2) !== "metadata";
var isQuantity2 = ({ path: path41 }) => path41.at(-3) === "resources";
var mayBeGuard = ({ reason, role, named: named4 }) => reason === "forbidden" && (role !== "setting" || named4 === 0);
var Inquiry = class {
  constructor(suspects, trials) {
    this.suspects = suspects;
    this.trials = trials;
  }
  suspects;
  trials;
  evidence = /* @__PURE__ */ new Map();
  /** Nothing if no field was seen to decide the violation. */
  blame() {
    const [likeliest2, next] = this.suspects;
    const isPlain2 = likeliest2?.role === "setting" && likeliest2.named === 1 && (next?.role ?? "name") === "name" && !next?.named;
    const lead = this.first(
      (each) => this.isTelling(each) || isPlain2 && each.path === likeliest2.path && each.reason === "printed"
    );
    return lead && this.widened(this.follow(lead));
  }
  /** The best of the fainter evidence. */
  guess() {
    const judged = this.suspects.filter(({ role }) => role === "setting" || role === "metadata");
    const absent = judged.find(({ state, named: named4, path: path41 }) => state !== "present" && named4 > 0 && !isExcuse(path41));
    const faint = this.first(({ reason, role }) => reason === "printed" && (role === "setting" || role === "metadata")) ?? this.first(
      ({ reason, role, lack }) => reason !== "present" && role === "metadata" && !(absent && lack?.fields.some(isExcuse))
    ) ?? this.first(
      ({ reason, role, named: named4, path: path41 }) => (reason !== "printed" || named4 > 0 && !absent) && role === "name" && !this.isKey(path41)
    );
    if (faint) return this.follow(faint);
    if (absent) return { path: absent.path };
    const item = this.neededItem();
    const present2 = this.first(({ reason, role }) => reason === "present" && role !== "switch" && role !== "name");
    if (present2 && startsWith(present2.path, item ?? [])) return { path: present2.path, evidence: present2 };
    const within2 = judged.filter(({ path: path41 }) => startsWith(path41, item ?? []));
    const [only, ...others] = within2.some(isMentioned) ? within2.filter(isMentioned) : within2;
    if (item && (!only || !isMentioned(only))) return { path: item };
    if (!only) return this.byName();
    const depth2 = only.path.findIndex((step, index) => others.some(({ path: path41 }) => path41[index] !== step));
    return depth2 < 0 ? { path: only.path } : { path: only.path.slice(0, depth2), isUnsure: true };
  }
  /** An item that survived isolation is needed for the violation, whatever is wrong with it. */
  neededItem() {
    const inItems = this.suspects.filter(({ path: path41, state }) => state === "present" && isInItem(path41));
    const [last] = sortBy(inItems, ({ isQuoted: isQuoted2, path: path41, order: order2 }) => [Number(!isQuoted2), -path41.length, -order2]);
    if (last?.role === "name" && isReference(last)) return last.path.slice(0, -1);
    return last?.path.slice(0, last.path.findLastIndex((step) => typeof step === "number") + 1);
  }
  byName() {
    const evidence = this.first(({ role, reason, path: path41 }) => role === "name" && reason !== "printed" && !this.isKey(path41)) ?? this.first(({ path: path41 }) => path41.join() === "kind") ?? this.first(({ reason }) => reason !== "printed");
    return evidence && { path: evidence.path, evidence };
  }
  /** Takes in what stands beside the cause and is as much to blame. */
  widened(blame) {
    const { evidence, path: path41 } = blame;
    if (!evidence || blame.shared) return blame;
    const isParentNamed = namer(this.trials.prober.message)(path41.at(-2)) === 1;
    if (evidence.reason === "present" && !isMentioned(evidence) && isParentNamed && evidence.role === "setting")
      return { path: path41.slice(0, -1) };
    const isWord2 = (each) => each.role === evidence.role && typeof valueAt(this.trials.object, each.path) === "string";
    const other = evidence.reason === "forbidden" && evidence.role === "setting" && isWord2(evidence) ? this.suspects.find(
      (each) => each.path !== path41 && isWord2(each) && areSiblings(each, evidence) && this.examined(each)?.reason === "forbidden"
    ) : void 0;
    if (!other) return blame;
    return isMentioned(other) && !isMentioned(evidence) ? { path: other.path, shared: path41 } : { ...blame, shared: other.path };
  }
  examined(suspect) {
    return remember(this.evidence, suspect, () => examine(suspect, this.trials));
  }
  first(fits3) {
    for (const suspect of this.suspects) {
      const evidence = this.examined(suspect);
      if (evidence && fits3(evidence)) return evidence;
    }
    return void 0;
  }
  /** A name that joins two lists, or that the policy looks the object's surroundings up by. */
  isKey(path41) {
    const valueOf2 = (other) => valueAt(this.trials.object, other);
    const isTwin = (other) => other.path !== path41 && isInItem(other.path) && valueOf2(other.path) === valueOf2(path41);
    return path41.join() === "metadata,namespace" || isInItem(path41) && this.suspects.some(isTwin);
  }
  /** Whether the evidence is of a kind that a guard, an opt-out or a printed field would not give as well. */
  isTelling(evidence) {
    const { reason, role, named: named4, isQuoted: isQuoted2, path: path41 } = evidence;
    if (role === "switch" || reason === "printed") return false;
    if (reason === "unrelated") return true;
    if (evidence.lack?.fields.some(isExcuse) || reason === "present" && typeof valueAt(this.trials.object, path41) === "boolean")
      return false;
    if (reason === "present")
      return role !== "name" && (named4 > 0 || role === "setting" && !isCollection(valueAt(this.trials.object, path41)));
    if (role === "setting") return true;
    if (role === "metadata") return isMentioned(evidence) || this.namesALack(evidence);
    if (path41.join() === "metadata,namespace") return reason === "forbidden" && named4 > 0;
    return !this.isKey(path41) && (named4 > 0 || isReference(evidence) || reason === "forbidden" && isQuoted2);
  }
  namesALack({ lack }) {
    return lack?.fields.some((path41) => this.trials.prober.message.includes(String(path41.at(-1)))) ?? false;
  }
  /** Goes on through the rule, from a field that matters to any that the rule stops reading once that one is changed. */
  follow(lead, passed = []) {
    const { trials } = this;
    const isRival = (other) => ![lead.path, ...passed].some((path41) => startsWith(path41, other.path) || startsWith(other.path, path41)) && other.role !== "switch" && // An image is read to see whether it is exempt, and a named limit is not the guard of its neighbour.
    (isMentioned(other) || other.path.at(-1) !== "image" && !(lead.named === 1 && isQuantity2(lead) && isQuantity2(other))) && (other.role !== "name" || lead.role === "name" || other.named > 0 || isReference(other));
    const rivals = this.suspects.filter(isRival);
    const blame = { path: lead.path, evidence: lead, shared: lead.partner };
    if (rivals.length === 0) return blame;
    const lost = trials.lostBy(lead.change);
    const isStillRead = ({ path: path41 }) => trials.readsAfter(lead.change).some((read4) => startsWith(read4.path, path41));
    for (const rival of rivals.filter(({ path: path41 }) => lost.paths.some((each) => startsWith(each, path41)))) {
      const later = this.examined(rival);
      if (!later && rival.named === 1 && rival.role !== "name" && mayBeGuard(lead) && !isStillRead(rival))
        return { path: rival.path };
      if (!later || later.path.join() === lead.partner?.join() || !this.mayRelieve(later, lead)) continue;
      if (later.reason === "printed" || !isStillRead(rival) || trials.lostBy(later.change).count < lost.count)
        return this.follow(later, [...passed, lead.path]);
    }
    return blame;
  }
  /** Whether a condition that comes later can be the cause, rather than an exception to the earlier one. */
  mayRelieve(later, lead) {
    const isLeadAGuard = lead.role !== "setting" && lead.reason === "forbidden" || lead.reason === "present";
    const isType = lead.path.at(-1) === "type" && !isMentioned(lead) && areSiblings(lead, later);
    if (later.reason === "printed")
      return (isLeadAGuard || isType) && later.role !== "name" && !(lead.reason === "present" && lead.named > 0);
    if (!this.isTelling(later)) return !this.isTelling(lead) && later.reason !== "present";
    if (later.reason === "lacking" && lead.reason === "lacking") return later.named > lead.named;
    const isThreshold = typeof valueAt(this.trials.object, lead.path) === "number" && !areSiblings(lead, later);
    const isFaint = later.reason === "present" || later.reason === "lacking" && !isThreshold;
    return isLeadAGuard || !isFaint || isMentioned(later) || this.namesALack(later) || !isMentioned(lead);
  }
};

// src/locate/isolate.ts
init_collections();
init_field_path();
init_json();
var sizeOf3 = (tree) => tree ? 1 + sum([...tree.children.values()].map(sizeOf3)) : 0;
function mostRead(children, tree) {
  const sizes = children.map(([step]) => sizeOf3(tree.children.get(step)));
  const largest = sizes.reduce((one, other) => Math.max(one, other));
  return sizes.indexOf(largest) === sizes.lastIndexOf(largest) ? children[sizes.indexOf(largest)] : void 0;
}
function isolate(start2, reads, prober, fewest) {
  let object = start2;
  const keptSteps = /* @__PURE__ */ new Map();
  const visit = (path41, tree) => {
    const value = valueAt(object, path41);
    if (!isCollection(value)) return;
    const isList = Array.isArray(value);
    let kept = childrenOf(value);
    const keepsOnly = (rest) => {
      const variant = changed(object, {
        path: path41,
        value: isList ? rest.map(([, item]) => item) : Object.fromEntries(rest)
      });
      const holds = prober.stillViolates(variant);
      if (holds) [object, kept] = [variant, rest];
      return holds;
    };
    const dropHalves = (entries) => {
      for (const half of [entries.slice(entries.length >> 1), entries.slice(0, entries.length >> 1)]) {
        const dropped = new Set(half);
        if (kept.length > 1 && !keepsOnly(kept.filter((entry) => !dropped.has(entry))) && half.length > 1)
          dropHalves(half);
      }
    };
    const isGoneThrough = path41.length > 0 && (isList || tree.scanned || isTakenWhole(tree));
    if (isGoneThrough && kept.length > 0 && (isList && fewest > 0 || !keepsOnly([])) && kept.length > 1) {
      const likeliest2 = mostRead(kept, tree);
      if (!likeliest2 || !keepsOnly([likeliest2])) dropHalves(kept);
    }
    if (isList)
      keptSteps.set(
        JSON.stringify(path41),
        kept.map(([step]) => step)
      );
    if (isTakenWhole(tree) && kept.length > 1) return;
    kept.forEach(([step], index) => visit([...path41, isList ? index : step], tree.children.get(step) ?? unread()));
  };
  visit([], reads);
  const originalPath = (path41) => path41.map(
    (step, depth2) => typeof step === "number" ? keptSteps.get(JSON.stringify(path41.slice(0, depth2)))?.[step] ?? step : step
  );
  return { object, originalPath };
}

// src/locate/remedy.ts
init_field_path();
init_json();

// src/locate/harm.ts
var lastKeyOf = (path41) => String(path41.findLast((step) => typeof step === "string"));
var EXTRAS = /* @__PURE__ */ new Set([
  ...["hostPort", "hostIP", "hostAliases", "nodePort", "externalIPs", "loadBalancerIP", "seLinuxOptions", "procMount"],
  ...["add", "caps", "sysctls", "tolerations", "env"]
]);
var GRANTS = /* @__PURE__ */ new Set(["verbs", "resources", "apiGroups", "resourceNames", "nonResourceURLs"]);
var NARROWS = /select|match|host|domain|name|principal|from|^to$|when|source|dest|target|cidr|ips?$|range|method|path|port|verb|resource|group|rule|subject|except|not[A-Z_]|allow|deny|block|white|drop|filter|only|limit|polic|auth|tls|cert|secur|secret|probe|ref|label|role|account|user|image|command|arg|volume|container|template|value|data|schedule/i;
var IDENTIFIES = /^(apiVersion|kind|name|namespace|image|hosts?|key|path|mountPath|port|.*[a-z]Port|.*Name)$|role|account/;
var isPlain = (path41) => !path41.some((step) => typeof step === "string" && NARROWS.test(step));
function mayRemoveField(path41, isBuiltIn) {
  if (EXTRAS.has(lastKeyOf(path41))) return true;
  if (path41.at(-2) === "annotations") return !NARROWS.test(lastKeyOf(path41).replace(/.*\//, ""));
  return !isBuiltIn && path41.length > 1 && isPlain(path41);
}
function mayRemoveItem(path41, isBuiltIn, isLast) {
  const list2 = lastKeyOf(path41);
  if (EXTRAS.has(list2)) return true;
  return !isLast && (isBuiltIn ? path41[0] === "rules" && GRANTS.has(list2) : isPlain(path41));
}
var maySetValue = (path41) => !IDENTIFIES.test(lastKeyOf(path41)) && !path41.some((step) => /selector|matchLabels|^rules$|^args$|^command$/i.test(String(step)));

// src/locate/remedy.ts
var MOST_VALUES3 = 40;
function remedyFor(evidence, trials) {
  const { path: path41, reason, role, lack } = evidence;
  if (lack) return addition2(evidence, lack.fields, trials);
  if (reason === "unrelated" || role === "switch") return {};
  const value = valueAt(trials.object, path41);
  if (isExcuse(path41) && (value === false || value === "false")) return {};
  if (typeof value === "boolean")
    return trials.set(path41, !value) === "cleared" ? { remedy: { path: path41, value: !value } } : {};
  const isBuiltIn = trials.fieldAt([]) !== void 0;
  const removal = (target2) => trials.set(target2) === "cleared" ? { remedy: { path: target2 } } : {};
  const isNamedItem = reason === "forbidden" && typeof path41.at(-2) === "number" && /^(name|key)$/.test(String(path41.at(-1)));
  const item = isNamedItem ? path41.slice(0, -1) : path41;
  if (typeof item.at(-1) === "number")
    return mayRemoveItem(item, isBuiltIn, false) ? removal(item) : {};
  if (reason === "wrong" && maySetValue(path41)) {
    const [only, ...others] = allowedAt(path41, trials) ?? [];
    if (only !== void 0 && others.length === 0) return { remedy: { path: path41, value: only } };
  }
  return mayRemoveField(path41, isBuiltIn) && isForbiddenOutright(evidence, trials) ? removal(path41) : {};
}
function isForbiddenOutright({ path: path41, reason, change }, trials) {
  const isOnlyZero = reason === "wrong" && change.value === 0 && allowedAt(path41, trials)?.length === 1;
  if (reason !== "present" && reason !== "printed" && !isOnlyZero) return false;
  const value = valueAt(trials.object, path41);
  if (typeof value === "string" && trials.setting.vocabulary.testsText) return false;
  const stranger = isCollection(value) ? [Array.isArray(value) ? [NONSENSE] : { [NONSENSE]: NONSENSE }] : [];
  if (stranger.some((each) => trials.set(path41, each) === "cleared")) return false;
  return isOnlyZero || trials.set(path41, false) === (trials.setting.engine === "rego" ? "cleared" : "same");
}
function allowedAt(path41, trials) {
  const field = trials.fieldAt(path41);
  const isInList = typeof path41.at(-1) === "number";
  const list2 = path41.slice(0, -1);
  const passes = (value) => (isInList ? trials.set(list2, [...asList(valueAt(trials.object, list2)), value]) : trials.set(path41, value)) === "cleared";
  if (field?.type === "resource" || field?.type === "quantity") return void 0;
  const candidates = trials.candidatesFor(path41);
  if (field?.type === "bool" || field?.enum) return candidates.filter(passes);
  const { samples } = trials.setting.vocabulary;
  if ([NONSENSE, ...samples].some(passes) || candidates.length > MOST_VALUES3) return void 0;
  const passing = [];
  for (const value of candidates.filter((each) => !isCollection(each))) {
    const isRespelt = passing.some(
      (each) => JSON.stringify(each).toLowerCase() === JSON.stringify(value).toLowerCase()
    );
    if (isRespelt || !passes(value)) continue;
    const beside = typeof value === "number" ? [value - 1, value + 1].filter((each) => each >= 0) : [];
    const others = typeof value === "string" ? [`${value}1`, `1${value}`, .../^\d/.test(value) ? ["1m", "1000Ti"] : []] : beside;
    if (others.some((each) => each !== value && passes(each))) return void 0;
    passing.push(value);
  }
  return trials.prober.isSpent ? void 0 : passing;
}
function addition2(evidence, fields, trials) {
  const nameOf2 = namer(trials.prober.message);
  const isOneOfMany = (path42) => trials.before.reads.some(
    (read4) => read4.kind === "missing" && read4.path.slice(0, -1).join() === path42.slice(0, -1).join() && read4.path.at(-1) !== path42.at(-1) && trials.fieldAt(read4.path)?.type.includes("/") && trials.set(read4.path, {}) === "cleared"
  );
  if (fields.some((path42) => isCollection(valueAt(trials.object, path42)) || isOneOfMany(path42))) return {};
  const blanks = fields.map((path42) => {
    const pattern2 = trials.setting.vocabulary.patternFor(path42.at(-1));
    const type = trials.fieldAt(path42)?.type;
    const isScalar = !isListType(type) && !isMappingType(type);
    const allowed2 = pattern2 === void 0 && fields.length === 1 && isScalar ? allowedAt(path42, trials) : void 0;
    return { path: path42, pattern: pattern2, allowed: allowed2?.length ? allowed2 : void 0 };
  });
  const [{ path: path41 = [], allowed = [] } = {}] = blanks;
  const [only] = allowed;
  const isMeant = evidence.role === "setting" || nameOf2(path41.at(-1)) > 0;
  if (!isMeant || isExcuse(path41) && only !== "false") return {};
  return only !== void 0 && allowed.length === 1 && maySetValue(path41) ? { remedy: { path: path41, value: only } } : { blanks };
}

// src/locate/cause.ts
var SHORTEST_KEY = 7;
var UNKNOWN_CAUSE = { path: ["metadata"] };
var UNFINISHED_CAUSE = { path: ["metadata"] };
var isFound = (cause) => cause !== UNKNOWN_CAUSE && cause !== UNFINISHED_CAUSE;
function causeFinder(evaluate, setting2) {
  const { whole } = setting2;
  const reads = readTreeOf(observe(evaluate, whole).reads);
  if (isTakenWhole(reads)) return (violation) => byMessage(whole, violation.message);
  const trimmed2 = onlyRead(whole, reads);
  const causeIn = (start2, violation) => {
    const prober = new Prober(evaluate, violation);
    const inquire = (fewest) => {
      const isolated = isolate(start2, reads, prober, fewest);
      const opened2 = open2(isolated.object, prober, setting2);
      return opened2 && { ...isolated, ...opened2, found: opened2.inquiry.blame() };
    };
    const emptied = inquire(0);
    if (!emptied) return void 0;
    const second = emptied.found || !JSON.stringify(emptied.object).includes("[]") ? void 0 : inquire(1);
    const { object, originalPath, found, inquiry, trials, fields } = second?.found ? second : emptied;
    const lone = found ? object : withoutAccomplices(object, fields, prober);
    const accomplice = lone === object ? void 0 : open2(lone, prober, setting2)?.inquiry.blame();
    const blame = found ?? (accomplice?.evidence?.state === "present" ? { path: accomplice.path } : inquiry.guess());
    if (!blame || blame.path.length === 0) return byMessage(whole, violation.message);
    const { path: path41, evidence, shared: shared2, isUnsure } = blame;
    const { remedy, blanks } = evidence && !shared2 ? remedyFor(evidence, trials) : {};
    const inWhole = (field) => {
      const list2 = valueAt(object, field) === void 0 ? valueAt(whole, originalPath(field.slice(0, -1))) : void 0;
      return Array.isArray(list2) ? [...originalPath(field.slice(0, -1)), list2.length] : originalPath(field);
    };
    return {
      path: originalPath(path41),
      lacking: evidence ? evidence.state !== "present" : valueAt(object, path41) === void 0,
      shared: shared2 && originalPath(shared2),
      isUnsure,
      remedy: remedy && [{ ...remedy, path: inWhole(remedy.path) }],
      blanks: blanks?.map((blank) => ({ ...blank, path: inWhole(blank.path) }))
    };
  };
  return (violation) => causeIn(trimmed2, violation) ?? causeIn(whole, violation) ?? UNKNOWN_CAUSE;
}
function byMessage(object, message) {
  const nameOf2 = namer(message);
  const isNamed = ([path41]) => String(path41.at(-1)).length >= SHORTEST_KEY && nameOf2(path41.at(-1)) === 1;
  const [only, ...others] = [...descendants(object)].filter(isNamed);
  return only && others.length === 0 ? { path: only[0] } : UNKNOWN_CAUSE;
}
function open2(object, prober, setting2) {
  const before = prober.observe(object);
  if (!before.signatures.has(prober.signature)) return void 0;
  const trials = new Trials(object, before, prober, setting2);
  const suspects = suspectsOf(object, setting2.type, readTreeOf(before.reads), prober.message);
  const fields = suspects.filter(({ state, role }) => state === "present" && role === "setting").map(({ path: path41 }) => path41);
  return { trials, fields, inquiry: new Inquiry(suspects, trials) };
}
function withoutAccomplices(object, fields, prober) {
  const suspected = new Set(fields.map(formatPath));
  const lastFirst = [...descendants(object)].filter(([path41]) => suspected.has(formatPath(path41))).reverse();
  return lastFirst.reduce((rest, [path41]) => {
    const variant = typeof path41.at(-1) === "string" && changed(rest, { path: path41 });
    return variant && prober.stillViolates(variant) ? variant : rest;
  }, object);
}

// src/locate/echoes.ts
init_collections();
init_report();
init_resource();
function rankOf2({ parent, expansion, object }) {
  if (!parent) return 0;
  if (expansion) return parent.parent ? 3 : 1;
  return object.kind === "Pod" ? 2 : 4;
}
function gistOf({ policyMessage, request }) {
  let gist = policyMessage;
  for (let each = request; each; each = each.parent)
    for (const word of [nameOf(each.object), each.object.kind].filter(Boolean)) gist = gist.replaceAll(word, "\0");
  return gist;
}
function withoutEchoes2(items) {
  if (!items.some(({ violation }) => violation.request.parent)) return items;
  const echoes = /* @__PURE__ */ new Set();
  for (const same of groupBy(
    items,
    ({ violation, field }) => `${violation.constraint.kind}/${violation.constraint.name} ${field}`
  ).values()) {
    const ordered2 = sortBy(same, ({ violation }) => [ACTIONS.indexOf(violation.action), rankOf2(violation.request)]);
    const kept = [];
    for (const own of groupBy(ordered2, ({ violation: { request } }) => request.parent && request).values()) {
      const unpaired = new Set(kept);
      const pairWith = (fits3) => {
        for (const item of own.filter((each) => !echoes.has(each))) {
          const twin = [...unpaired].find((other) => fits3(item, other));
          if (twin && unpaired.delete(twin)) echoes.add(item);
        }
      };
      pairWith((item, other) => gistOf(item.violation) === gistOf(other.violation));
      pairWith(({ field }) => field !== void 0);
      kept.push(...own.filter((each) => !echoes.has(each)));
    }
  }
  return items.filter((item) => !echoes.has(item));
}

// src/locate/edits.ts
init_collections();
init_field_path();
init_resource();
init_wording();

// src/locate/gap.ts
init_field_path();
init_wording();
var MOST_LISTED = 8;
function writtenPath(way, field) {
  const { path: path41, filled: filled2 } = traceField(way, field);
  return [...path41, ...filled2?.path ?? []];
}
function nameOfField(object, path41) {
  const own = path41.findLastIndex((step) => typeof step === "string");
  return formatPath(path41.slice(Math.min(own, existingPart(object, path41).length)));
}
function hintOf({ allowed, pattern: pattern2 }) {
  if (pattern2 !== void 0) return `<a value that matches ${pattern2}>`;
  return allowed && allowed.length <= MOST_LISTED ? `<${listOf(allowed.map(yamlScalar), "or")}>` : "<fill in>";
}
function gapOf(way, { blanks = [] }, { object }) {
  const lines = [];
  const names = blanks.map((blank, index) => {
    const path41 = writtenPath(way, blank.path);
    const start2 = Math.min(existingPart(object, path41).length, path41.length - 1);
    for (let depth2 = index === 0 ? start2 : path41.length - 1; depth2 < path41.length; depth2++) {
      const step = path41[depth2] ?? "";
      const head = typeof step === "number" ? "-" : `${yamlScalar(step)}:`;
      lines.push(`${"  ".repeat(depth2 - start2)}${head}${depth2 === path41.length - 1 ? ` ${hintOf(blank)}` : ""}`);
    }
    return nameOfField(object, path41);
  });
  return lines.length > 0 ? { description: `Add ${listOf(names)}`, lines } : void 0;
}

// src/locate/line-edits.ts
init_collections();
init_field_path();
init_json();
var linesOf2 = /* @__PURE__ */ new WeakMap();
function editAt(tree, place, object, changes) {
  const [first, ...others] = changes;
  if (!first || place.frame === void 0) return void 0;
  const known3 = existingPart(object, first.path);
  const old = valueAt(object, known3);
  if (known3.length === first.path.length && first.value !== void 0)
    return others.length === 0 ? replacement(tree, place, old, first.value) : void 0;
  const document2 = documentsOf(tree, place.file, []).findLast(({ firstLine }) => firstLine <= place.line);
  const path41 = document2?.pathsAt(place).find((each) => typeof each.at(-1) === typeof known3.at(-1));
  return path41 && document2?.edit(changes.map((each) => ({ ...each, path: [...path41, ...each.path.slice(known3.length)] })));
}
function replacement(tree, { file, line: line2, column }, old, value) {
  const text3 = remember(linesOf2, tree.text(file) ?? {}, () => new Lines(tree.skim(file))).textOf(line2 - 1);
  const [before, rest] = [text3.slice(0, column - 1), text3.slice(column - 1)];
  const [, key, quote2 = "", written, tail = ""] = /^([^:#]*: +)(["']?)([^\s"',\]}]+)\2(\s*[,\]}].*|\s+#.*|\s*)$/.exec(rest) ?? [];
  if (key === void 0 || isCollection(old) || isCollection(value) || written !== String(old)) return void 0;
  const fresh = quote2 && /^[\w./-]*$/.test(String(value)) ? quote2 + String(value) + quote2 : yamlScalar(value);
  return { startLine: line2, endLine: line2, lines: [before + key + fresh + tail] };
}

// src/locate/edits.ts
function proposedChanges({ request }, { remedy = [] }, { place }, { object }) {
  const changes = remedy.flatMap(({ path: judged, value }) => {
    const path41 = writtenPath(request, judged);
    const added = path41.slice(existingPart(object, path41).length);
    const isWritable = value === void 0 ? added.length === 0 : added.slice(0, -1).every((step) => typeof step === "string");
    return isWritable && typeof path41.at(-1) === typeof judged.at(-1) ? [{ path: path41, value }] : [];
  });
  return !place && changes.length === remedy.length ? changes : [];
}
function withEmptiedParents(object, change) {
  const { path: path41, value } = change;
  const parent = path41.slice(0, -1);
  if (value !== void 0 || childrenOf(valueAt(object, parent)).length > 1) return change;
  const isHarmless = typeof path41.at(-1) === "string" || mayRemoveItem(path41, entryOf(object) !== void 0, true);
  return isHarmless && parent.length > 1 && typeof parent.at(-1) === "string" ? withEmptiedParents(object, { path: parent }) : void 0;
}
function describe(object, changes) {
  const phrases = changes.map(({ path: path41, value }) => {
    const own = path41.findLastIndex((step) => typeof step === "string");
    const field = nameOfField(object, path41);
    const item = own < path41.length - 1 ? valueAt(object, path41) : void 0;
    if (value === void 0)
      return typeof item === "string" ? `remove ${JSON.stringify(item)} from ${String(path41[own])}` : `remove ${field}`;
    const text3 = JSON.stringify(value);
    return own < path41.length - 1 ? `add ${text3} to ${field.replace(/\[\d+\]$/, "")}` : `set ${field} to ${text3}`;
  });
  return listOf(unique(phrases)).replace(/./, (first) => first.toUpperCase());
}
var inOrder2 = (changes) => sortBy(
  uniqueBy(changes, (change) => JSON.stringify(change)),
  ({ path: path41, value }) => [Number(value === void 0), value === void 0 ? -Number(path41.at(-1)) || 0 : 0]
);
function editOf2(tree, proposals) {
  const [{ admission, finding }] = proposals;
  const { resource } = admission;
  let { object } = resource;
  const changes = [];
  const wanted = inOrder2(proposals.flatMap((each) => each.changes));
  for (const proposed of wanted) {
    const change = withEmptiedParents(object, proposed);
    if (!change) return void 0;
    changes.push(change);
    object = changed(object, change);
  }
  const lines = batchOf(resource) === void 0 ? resource.origin.edit?.(changes) : renderedEdit(tree, resource, finding, changes);
  return lines && { proposals, changes, fix: { description: describe(resource.object, wanted), ...lines } };
}
function renderedEdit(tree, { object, origin }, finding, changes) {
  const [{ path: path41 }] = changes;
  const known3 = existingPart(object, path41);
  const place = known3.join() === finding.fieldPath.join() ? finding : origin.place(known3, void 0, finding.message);
  return place.file === finding.file ? editAt(tree, place, object, changes) : void 0;
}
function editsOf3(tree, proposals) {
  const singles = proposals.flatMap((proposal) => editOf2(tree, [proposal]) ?? []);
  const sourcesOf = ({ changes }) => changes.flatMap(({ path: path41, value }) => value === void 0 ? formatPath(path41.slice(0, -1)) : []);
  const collide = (one, other) => one.proposals[0]?.finding.file === other.proposals[0]?.finding.file && (one.fix.startLine <= other.fix.endLine && other.fix.startLine <= one.fix.endLine || sourcesOf(one).some((parent) => sourcesOf(other).includes(parent)));
  let edits = [];
  for (const single of singles) {
    const met = edits.filter((edit) => collide(edit, single));
    const rest = edits.filter((edit) => !met.includes(edit));
    const joined2 = met.length === 0 ? single : editOf2(
      tree,
      [...met, single].flatMap((edit) => edit.proposals)
    );
    if (joined2 && !rest.some((edit) => collide(edit, joined2))) edits = [...rest, joined2];
  }
  return edits;
}

// src/locate/filling.ts
init_field_path();
var LONGEST_VALUE = 120;
function describeFilling({ object }, cause, { filled: filled2 }) {
  if (!filled2) return void 0;
  const { by, advice, path: path41 } = filled2;
  const item = path41.slice(0, path41.findLastIndex((step) => typeof step === "number") + 1);
  const text3 = JSON.stringify(valueAt(object, cause.path));
  const isWrong = !cause.lacking && text3 !== void 0 && text3 !== "{}";
  if (!isWrong && item.length === 0) return void 0;
  const field = formatPath(isWrong ? path41 : item).replace(/^\[\d+\]$/, "an item").replace(/^\[\d+\]\.(.*)/, "an item with $1");
  const shown = isWrong && text3.length <= LONGEST_VALUE ? `: ${text3}` : "";
  return `${by} fills in ${field}${shown}.${advice ? ` ${advice}` : ""}`;
}

// src/locate/fix.ts
init_collections();
init_field_path();
init_problem();
var resourceWith = (edits, { resource }) => ({
  ...resource,
  object: inOrder2(edits.flatMap(({ changes }) => changes)).reduce(changed, resource.object)
});
function isSound(edits, before, after) {
  const others = new Set(before.violations.map(({ key }) => key));
  for (const { violation } of edits.flatMap(({ proposals }) => proposals)) others.delete(violation.key);
  return after !== void 0 && !after.problems.some(isError) && after.refusals.length <= before.refusals.length && after.violations.every(({ key }) => others.has(key));
}
var mentions = /* @__PURE__ */ new WeakMap();
function mayRead({ constraint, program }, object, { path: path41 }) {
  if (typeof valueAt(object, path41) !== "boolean" || fieldAt(object, path41)?.type !== "bool" || constraint.native)
    return true;
  const key = path41.at(-1);
  return remember(
    remember(mentions, constraint, () => /* @__PURE__ */ new Map()),
    key,
    () => [...program.texts, JSON.stringify(constraint.parameters ?? {})].some(
      (text3) => text3.includes(String(key)) || /\bwalk\(|marshal\(/.test(text3)
    )
  );
}
function admitted(cluster, trials) {
  const byResource = new Map(trials.map((trial) => [resourceWith(trial.edits, trial.admission), trial]));
  const isDue = (evaluation, resource) => {
    const { admission, edits } = byResource.get(resource);
    return edits.some(
      ({ changes, proposals }) => proposals.some(({ violation }) => violation.constraint === evaluation.constraint) || changes.some((change) => mayRead(evaluation, admission.resource.object, change))
    );
  };
  const isDirect = cluster.policies.mutators.length === 0;
  return cluster.enforcer.tentatively(() => cluster.admitAll([...byResource.keys()], isDirect ? isDue : void 0));
}
function addVerifiedFixes(cluster, tree, proposals) {
  const trials = [...groupBy(proposals, ({ admission }) => admission)].map(([admission, own]) => {
    const isValid = (edit) => {
      const { length } = cluster.refusalsOf(resourceWith([edit], admission));
      return length === 0 || length <= cluster.refusalsOf(admission.resource).length;
    };
    return { admission, edits: editsOf3(tree, own).filter(isValid) };
  }).filter(({ edits }) => edits.length > 0);
  const together = admitted(cluster, trials);
  trials.forEach(({ admission, edits }, index) => {
    const withNext = (kept, edit) => {
      const more = [...kept, edit];
      return isSound(more, admission, admitted(cluster, [{ admission, edits: more }])?.[0]) ? more : kept;
    };
    const sound = isSound(edits, admission, together?.[index]) ? edits : edits.reduce(withNext, []);
    for (const { proposals: own, fix } of sound) for (const { finding } of own) finding.fix = fix;
  });
}

// src/locate/inquiries.ts
init_collections();
init_field_path();
init_resource();

// src/locate/vocabulary.ts
init_collections();
init_field_path();
init_json();
init_resource();
var MOST_OF_A_KEY = 6;
var LITERAL = /["'`]([\w./:@*-]{1,80}|\^[^\s"'`]{1,80})["'`]/g;
var PLUMBING = /^(msg|details|parameters|review|object|operation|spec|metadata|CREATE|UPDATE|DELETE|exempt\w*|\w*[cC]ontainers)$/;
var TEXT_TEST = /\b(regex|glob|net|strings|semver)\.|\b(re_match|matches|startswith|endswith|contains|split|indexof)\(/i;
var SELECTORS = /* @__PURE__ */ new Set(["matchLabels", "selector"]);
var isWord = (value) => typeof value === "string" || typeof value === "number";
var isPattern = (word) => typeof word === "string" && /^\^|\$$|\.[*+]/.test(word);
var sampleOf = (pattern2) => pattern2.replace(/\[\^?\\?(.)[^\]]*\]/g, (_class, first) => first === "." ? "\\." : first).replace(/\((?:\?:)?([^|()]*)[^()]*\)/g, "$1").replace(/\|.*/, "").replace(/(\\?.)\{(\d{1,2})(,\d*)?\}/g, (_all, atom, count) => atom.repeat(Number(count))).replace(
  /\\(.)|[.^$*+?]/g,
  (mark, escaped) => escaped === void 0 ? mark.replace(/[^.]/, "").replace(".", "a") : { d: "1", w: "a" }[escaped] ?? escaped
);
var objectsIn = (data2, kinds) => isKubeObject(data2) ? [data2].filter(({ kind }) => kinds?.includes(kind) ?? true) : childrenOf(data2).flatMap(([, child]) => objectsIn(child, kinds));
function indexOf(inventory) {
  const index = /* @__PURE__ */ new Map();
  for (const [path41, value] of descendants(inventory)) {
    const isSelector = SELECTORS.has(path41.at(-1)) && isObject(value) && childrenOf(value).every(([, each]) => isWord(each));
    const known3 = isWord(value) || isSelector ? remember(index, isSelector ? "labels" : path41.at(-1), () => []) : void 0;
    if (known3 && known3.length < MOST_OF_A_KEY && !known3.includes(value)) known3.push(value);
  }
  return index;
}
var Vocabulary = class {
  constructor(given, code, inventory) {
    this.given = given;
    this.inventory = inventory;
    const isExemption = (path41) => path41.some((step) => /exempt|exclu|ignor|skip/i.test(String(step)));
    const values = [...descendants(given)].flatMap(
      ([path41, value]) => isWord(value) && !isExemption(path41) ? [value] : []
    );
    const constants = unique(code.flatMap((text3) => [...text3.matchAll(LITERAL)].map(([, word = ""]) => word)));
    this.testsText = code.some((text3) => TEXT_TEST.test(text3));
    const all = unique([...values, ...constants]);
    this.samples = all.filter(isPattern).map(sampleOf);
    this.parameters = unique(values).filter((word) => !isPattern(word));
    this.constants = constants.filter(
      (word) => !isPattern(word) && !values.includes(word) && !PLUMBING.test(word) && valueAt(given, [word]) === void 0
    );
  }
  given;
  inventory;
  parameters;
  constants;
  /** For the patterns among both. */
  samples;
  /** The policy may pass a string that none of these is. */
  testsText;
  index = once(() => indexOf(this.inventory));
  inInventory(path41) {
    const [index, key] = [this.index(), path41.at(-1)];
    const isReference2 = typeof key === "string" && /.Name$/.test(key);
    return [...index.get(key) ?? [], ...isReference2 && index.get("name") || []];
  }
  /** The pattern that the parameters give beside a key, as they do for a required label. */
  patternFor(key) {
    const [path41] = [...descendants(this.given)].find(([, value]) => value === key) ?? [];
    const beside = path41 && valueAt(this.given, path41.slice(0, -1));
    const fits3 = ([name2, value]) => isWord(value) && value !== key && value !== "" && (isPattern(value) || /regex|pattern/i.test(String(name2)));
    return isCollection(beside) ? childrenOf(beside).find(fits3)?.[1] : void 0;
  }
};

// src/locate/inquiries.ts
var vocabularies = /* @__PURE__ */ new WeakMap();
function causesOf(violations, inventory, seconds) {
  const causes = /* @__PURE__ */ new Map();
  const evaluations = [...groupBy(violations, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values()
  ]);
  const runaways = /* @__PURE__ */ new Set();
  const inquire = (group) => {
    const [{ constraint, program, review, request }] = group;
    const { code } = constraint.template;
    for (const violation of group)
      if (violation.known)
        causes.set(violation, {
          ...violation.known,
          lacking: valueAt(request.object, violation.known.path) === void 0
        });
    if (runaways.has(constraint) || code.engine === "built-in" || review.misconfiguration) return;
    const evaluate = (object, reads) => {
      try {
        return program.evaluate(review, constraint, { object, reads });
      } catch (error) {
        if (error instanceof EvaluationStopped) return void 0;
        throw error;
      }
    };
    const { metadata, apiVersion, kind, ...given } = review.params ?? {};
    const parts = program.inventory && partsForAny(program.inventory);
    const vocabulary = remember(
      remember(vocabularies, constraint, () => /* @__PURE__ */ new Map()),
      review.params,
      () => new Vocabulary(
        constraint.parameters ?? given,
        program.texts,
        parts ? objectsIn(inventory.loaded(parts), parts[0]?.kinds) : []
      )
    );
    const causeOf = causeFinder(group.length > 1 ? sharingProbes(evaluate) : evaluate, {
      whole: request.object,
      type: refOf(request.object),
      engine: code.engine,
      vocabulary
    });
    for (const violation of group)
      causes.set(violation, causeOf({ message: violation.policyMessage, details: violation.details }));
  };
  eachWithin(seconds, evaluations, inquire, ([{ constraint }]) => runaways.add(constraint));
  for (const violation of violations)
    if (runaways.has(violation.constraint) && !causes.has(violation)) causes.set(violation, UNFINISHED_CAUSE);
  return causes;
}

// src/locate/findings.ts
function locate2(cluster, admissions, isReported, {
  tree,
  timeLimit,
  asWritten,
  environment: environment2
}) {
  const reportedOf = ({ resource, violations }) => violations.filter((each) => isReported(each, resource));
  for (const { program } of admissions.flatMap(reportedOf))
    if (program.inventory) cluster.enforcer.inventory.load(partsForAny(program.inventory));
  const causes = causesOf(
    admissions.filter(({ resource }) => resource.change !== "removed").flatMap(reportedOf),
    cluster.enforcer.inventory,
    timeLimit
  );
  const traced = admissions.flatMap((admission) => {
    const all = reportedOf(admission).map((violation) => {
      const cause = causes.get(violation) ?? UNKNOWN_CAUSE;
      const provenance = traceField(violation.request, cause.path);
      return { admission, violation, cause, provenance, field: isFound(cause) ? fieldOf2(provenance) : void 0 };
    });
    return (asWritten ? all : withoutEchoes2(all)).filter(({ provenance }) => !provenance.isExternal);
  });
  const outcomes = mapOverlapping(traced, (each) => placed(each, cluster, environment2));
  const proposals = outcomes.filter((each) => "finding" in each);
  addVerifiedFixes(
    cluster,
    tree,
    proposals.filter(({ changes }) => changes.length > 0)
  );
  return { findings: proposals.map(({ finding }) => finding), problems: outcomes.filter((each) => "level" in each) };
}
function placed({ admission, violation, cause, provenance }, cluster, environment2) {
  const { resource } = admission;
  const unknown = isFound(cause) && !provenance.place && unknownAt(resource, provenance.path);
  const undecided = (reason) => `Constraint ${violation.constraint.name} was not decided: ${reason}. Give that a value here, or check it in the cluster.`;
  if (unknown) {
    const message = undecided(
      `it depends on ${unknown === ENCRYPTED ? "an encrypted field" : unknown}, whose value is not in the repository`
    );
    return asWarning(problemAt(resource.origin, provenance.path, message));
  }
  const ref = refOf(cluster.surroundings.placed(resource.object, resource.namespace));
  const finding = findingOf(violation, resource, ref, provenance, environment2);
  if (!provenance.place && isProvisional(finding, resource, provenance)) {
    const message = undecided(
      `it says "${finding.message}", but ${resource.provisional?.by}, which only the cluster can read, may set the field`
    );
    return { level: "warning", file: finding.file, line: finding.line, message };
  }
  finding.filledIn = describeFilling(violation.request, cause, provenance);
  finding.note = noteOn2(violation, cause, resource, finding);
  finding.gap = provenance.place ? void 0 : gapOf(violation.request, cause, resource);
  return { finding, admission, violation, changes: proposedChanges(violation, cause, provenance, resource) };
}
function noteOn2({ request, message }, cause, { origin }, { file }) {
  const { shared: shared2, isUnsure } = cause;
  if (cause === UNFINISHED_CAUSE) return "The time limit stopped the search for the field, so this marks the object.";
  if (isUnsure)
    return "No single field was found to be the cause, so this marks the parent of those that the policy reads.";
  if (!shared2) return void 0;
  const { path: path41, place = origin.place(path41, void 0, message) } = traceField(request, shared2);
  return `The cause is this together with ${formatPath(shared2.slice(-2))}, on line ${place.line}${place.file === file ? "" : ` of ${place.file}`}.`;
}
function isProvisional({ file, excerpt }, { provisional, object }, { path: path41 }) {
  if (!provisional) return false;
  const isSettled = provisional.settled.includes(file);
  return excerpt === void 0 ? !isSettled : isSettled || valueAt(object, path41) === void 0;
}
var fieldOf2 = ({ path: path41, filled: filled2 }) => formatPath([...path41, ...filled2?.path ?? []]);
function stableMessage({ message, request }, { name: name2 }) {
  const own = nameOf(request.object);
  return request.account && own ? message.replaceAll(own, `${name2}-${request.object.kind}`.toLowerCase()) : message;
}
function findingOf(violation, resource, ref, { path: path41, place }, environment2) {
  const { constraint, action, message, details, status } = violation;
  const fieldPath = place ? path41 : existingPart(resource.object, path41);
  const { file, line: line2, column, ...context } = place ?? resource.origin.place(fieldPath, void 0, message);
  const via = viaOf(violation.request);
  return {
    constraint: { kind: constraint.kind, name: constraint.name },
    action,
    message,
    details,
    resource: ref,
    file,
    line: line2,
    column,
    fieldPath,
    fingerprint: digestOf(
      constraintId(constraint),
      identityOf(ref),
      via,
      stableMessage(violation, ref),
      resource.target,
      environment2
    ),
    status,
    untouched: resource.change === "untouched" || void 0,
    dueTo: violation.dueTo,
    via,
    targets: resource.target === void 0 ? void 0 : [resource.target],
    deliveries: resource.delivery === void 0 ? void 0 : [resource.delivery],
    environment: environment2,
    ...ref.kind === "Secret" ? {} : context
  };
}

// src/run/judging.ts
init_collections();
init_globs();
init_assemble();

// src/run/ledger.ts
init_collections();
var Ledger = class {
  /** `counts` tells the files that the run answers for, and `isSought` those in which policies are sought. */
  constructor(counts3, isSought, isPolicy) {
    this.counts = counts3;
    this.isSought = isSought;
    this.isPolicy = isPolicy;
  }
  counts;
  isSought;
  isPolicy;
  settled = [];
  checked = /* @__PURE__ */ new Map();
  read({ rendered: rendered3, inputs, target: target2, file }) {
    if (rendered3)
      for (const input of inputs.filter(this.counts))
        this.settled.push({ file: input, state: "input", renders: [target2 ?? file] });
  }
  admitted({ rendered: rendered3, file }, { resource, matched }) {
    if (rendered3 || !this.counts(file)) return;
    if (matched.size === 0 && this.isPolicy(resource))
      return void this.settled.push(
        this.isSought(file) ? { file, state: "policy" } : { file, state: "left-out", option: "policies" }
      );
    const tally = remember(this.checked, file, () => ({ objects: 0, constraints: /* @__PURE__ */ new Set() }));
    tally.objects++;
    for (const constraint of matched) tally.constraints.add(constraint);
  }
  /** The problems left these files unchecked, in whole or in part. */
  missed(files, [problem]) {
    if (problem)
      for (const file of files.filter(this.counts))
        this.settled.push({ file, state: "unchecked", reason: problem.message });
  }
  entries() {
    const checked2 = [...this.checked].map(([file, { objects, constraints }]) => ({
      file,
      state: "checked",
      objects,
      constraints: constraints.size
    }));
    return [...this.settled, ...checked2];
  }
};

// src/run/judging.ts
var Judging = class {
  constructor(inputs, environment2) {
    this.inputs = inputs;
    this.environment = environment2;
    const { policies } = environment2.view.options;
    this.ledger = new Ledger(
      (file) => inputs.base?.contents.has(file) ?? true,
      pathMatcher(policies.length > 0 ? policies : ["."]),
      (resource) => this.isPolicy(resource)
    );
  }
  inputs;
  environment;
  report = problemsOnly([]);
  ledger;
  admitted = new Admitted();
  matches = /* @__PURE__ */ new Map();
  files = /* @__PURE__ */ new Set();
  /** Of `areDependents`, only the objects that have something new count, so the report does not show how many were tried. */
  judge(sources, areDependents = false) {
    const { cluster, baseline } = this.environment;
    const { stopwatch } = this.inputs.services;
    const sourceOf2 = stopwatch.stage("sources", () => read3(sources, this.report, this.ledger, baseline));
    for (const resources2 of chunksOf([...sourceOf2.keys()], BATCH)) {
      const admitted2 = stopwatch.stage("admission", () => cluster.admitAll(resources2));
      const compared2 = stopwatch.stage("base", () => {
        for (const admission of admitted2) addProblems(this.report, baseline?.weakenings(admission) ?? []);
        return admitted2.map((admission) => baseline?.compared(admission) ?? admission);
      });
      const admissions = areDependents ? compared2.filter(hasNews) : compared2;
      stopwatch.stage("locate", () => this.addFindings(admissions));
      for (const admission of admissions)
        this.count(admission, sourceOf2.get(admission.resource), areDependents);
    }
  }
  addFindings(admissions) {
    const { name: name2, cluster, baseline } = this.environment;
    const { onlyNew, timeLimit, asWritten } = this.inputs.options;
    const ended = baseline?.endedExemptions().map(matcherFor) ?? [];
    const counts3 = (status, isUntouched) => status !== "existing" || !(onlyNew || isUntouched);
    const isLocated = ({ status }, { change }) => ended.length > 0 || counts3(status, change === "untouched");
    const setting2 = { tree: this.inputs.tree, timeLimit, asWritten, environment: name2 };
    const { findings, problems } = locate2(cluster, admissions, isLocated, setting2);
    addProblems(this.report, problems);
    for (const problem of problems) this.ledger.missed([problem.file ?? ""], [problem]);
    for (const finding of findings) {
      if (ended.some((covers2) => covers2(finding))) finding.status = "new";
      if (counts3(finding.status, finding.untouched ?? false)) this.report.findings.push(finding);
    }
  }
  count(admission, source, isDependent) {
    const { report, ledger } = this;
    const { cluster, baseline, ungoverned, sources } = this.environment;
    const { resource, matched, problems, refusals, unread: unread2, doubts } = admission;
    addProblems(report, problems, filesOf(source));
    addProblems(report, unread2, ["*"]);
    addProblems(report, refusals);
    if (baseline) addBaseProblems(report, doubts);
    this.admitted.add(admission);
    ledger.admitted(source, admission);
    ledger.missed([resource.origin.file], [...problems, ...unread2.filter(({ cause }) => cause !== "inventory")]);
    if (cluster.policies.constraints.length === 0 && !this.isPolicy(resource))
      ledger.missed([resource.origin.file], ungoverned);
    if (matched.size === 0 && this.isPolicy(resource)) return;
    if (!isDependent || !sources.some(({ id }) => id === source.id)) this.files.add(source.id);
    report.summary = { resources: report.summary.resources + 1, files: this.files.size };
    for (const constraint of matched) this.matches.set(constraint, (this.matches.get(constraint) ?? 0) + 1);
  }
  isPolicy(resource) {
    return isGatekeepers(resource) || isNativePolicy(resource, this.inputs.options);
  }
};
var hasNews = ({ resource, violations, problems, unread: unread2 }) => resource.change !== "untouched" || violations.some(({ status }) => status === "new") || problems.length + unread2.length > 0;
function read3(sources, report, ledger, baseline) {
  const sourceOf2 = /* @__PURE__ */ new Map();
  for (const [index, { resources: resources2, problems: all }] of loadAll(sources).entries()) {
    const source = sources[index];
    const harmless = all.length > 0 ? baseline?.change.harmlessProblemsOf(source.id) ?? [] : [];
    const old = all.filter((problem) => harmless.includes(problem));
    const problems = all.filter((problem) => !old.includes(problem));
    addProblems(report, problems, filesOf(source));
    addBaseProblems(report, old, filesOf(source));
    ledger.read(source);
    ledger.missed(resources2.length > 0 ? problems.map(({ file = "" }) => file) : filesOf(source), problems);
    for (const resource of resources2) sourceOf2.set(resource, source);
  }
  return sourceOf2;
}
var filesOf = ({ inputs, delivery }) => [
  ...inputs,
  ...delivery?.watched ?? [],
  ...delivery?.through.slice(-1) ?? []
];

// src/run/threads/shares.ts
import os2 from "node:os";
init_collections();
var OBJECTS_PER_THREAD = 400;
var MOST_THREADS = 4;
function inShard(sources, shard = "1/1") {
  const { index, count } = parseShard(shard);
  return count === 1 ? sources : sources.filter(({ id }) => parseInt(sha256(id).slice(0, 8), 16) % count === index - 1);
}
function objectsOf(text3) {
  const count = text3.match(/^[ -]{0,8}"?apiVersion"?: *\S/gm)?.length ?? 0;
  return text3.startsWith("{{") ? count / 4 : count;
}
function workIn(tree, sources) {
  const counts3 = /* @__PURE__ */ new Map();
  const objectsIn2 = (file) => remember(counts3, file, () => objectsOf(tree.skim(file)));
  const work = /* @__PURE__ */ new Map();
  for (const { id, inputs } of sources) work.set(id, (work.get(id) ?? 0) + Math.max(1, sum(inputs.map(objectsIn2))));
  return work;
}
function threadsFor(work) {
  const sizes = [...work.values()];
  const [total, largest] = [sum(sizes), sizes.reduce((one, other) => Math.max(one, other), 0)];
  const useful = Math.min(total, total - largest + OBJECTS_PER_THREAD) / OBJECTS_PER_THREAD;
  return Math.max(1, Math.min(os2.availableParallelism(), MOST_THREADS, Math.floor(useful)));
}
function deal(work, threads = threadsFor(work)) {
  const shares2 = Array.from({ length: threads }, () => ({ ids: /* @__PURE__ */ new Set(), total: 0 }));
  for (const [id, size2] of sortBy(work, ([, each]) => [-each])) {
    const least = shares2.reduce((one, other) => other.total < one.total ? other : one);
    least.ids.add(id);
    least.total += size2;
  }
  return shares2.map(({ ids }) => ids);
}

// src/run/check.ts
function check2(inputs, environment2, share) {
  const { name: name2, cluster, baseline, sources, notes, isOptional: isOptional2 } = environment2;
  const judging = new Judging(inputs, environment2);
  const isIdle = isOptional2 && sources.length === 0;
  if (!isIdle && (baseline?.policiesChanged() ?? true)) cluster.enforcer.load();
  const own = sources.filter(({ id }) => share.ids.has(id));
  for (const batch of chunksOf(own, BATCH)) {
    judging.judge(batch);
    share.advance(batch.length);
  }
  const { report, ledger, matches: matches3, admitted: admitted2 } = judging;
  const describePolicies = () => {
    const described = { ...problemsOnly([]), ...summarisePolicies(cluster, matches3, name2) };
    addPolicyProblems(described, environment2, admitted2);
    return described;
  };
  const dependents = share.takesDependents ? inputs.services.stopwatch.stage("base", environment2.dependents) : [];
  const early = inputs.options.exhaustive && baseline?.impact.queries().length === 0 ? describePolicies() : void 0;
  for (const batch of chunksOf(inShard(dependents, inputs.options.shard), BATCH)) judging.judge(batch, true);
  if (isIdle && report.summary.resources === 0) return report;
  const { templates, constraints, problems, baseProblems = [], unchecked: unchecked2 } = early ?? describePolicies();
  addProblems(report, problems, unchecked2);
  addBaseProblems(report, baseProblems);
  return applyExemptions(
    { ...report, notes, coverage: ledger.entries(), templates, constraints },
    inputs.options.exemptions,
    inputs.optionsOrigin
  );
}
function addPolicyProblems(report, { view, cluster, baseline, ungoverned }, admitted2) {
  const { policies, enforcer } = cluster;
  const own = [...policies.problems, ...enforcer.problems];
  const lost = new Map([...policies.lost, ...enforcer.lost]);
  const isUngoverned = policies.constraints.length + policies.unusable.length === 0 && !own.some(isError);
  for (const problem of [...own, ...isUngoverned ? ungoverned : []]) {
    if (baseline && !wasStopped(problem) && !admitted2.isHindered(problem, lost) && baseline.hadToo(problem))
      addBaseProblems(report, [problem]);
    else addProblems(report, [problem], isError(problem) ? ["*"] : []);
  }
  if (baseline) addBaseProblems(report, policies.doubts);
  for (const problem of view.placement.deliveries?.problems() ?? []) {
    if (!baseline || wasStopped(problem) || admitted2.isHindered(problem, lost)) addProblems(report, [problem], ["*"]);
    else addBaseProblems(report, [problem]);
  }
}

// src/run/threads/thread.ts
init_package_files();
import { parentPort, Worker as Worker2 } from "node:worker_threads";
var resourceLimits = { maxYoungGenerationSizeMb: 48 };
var Thread = class {
  constructor(name2, workerData) {
    this.name = name2;
    this.worker = new Worker2(packageFile(`dist/threads/${name2}.js`), { workerData, execArgv: [], resourceLimits });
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

// src/run/threads/checkers.ts
var READ_AHEAD = 1e3;
function readAhead({ services }, environments, share) {
  const own = environments.flatMap(({ sources, cluster }) => sources.map(({ id, load: load2 }) => ({ id, load: load2, cluster }))).filter(({ id }) => share.ids.has(id)).slice(0, READ_AHEAD);
  services.stopwatch.stage("sources", () => {
    const loaded = loadAll(own);
    const objects = own.flatMap(
      ({ cluster }, at) => loaded[at]?.resources.map((resource) => ({ cluster, resource })) ?? []
    );
    for (const { cluster, resource } of objects.slice(0, BATCH)) cluster.lookAround(resource);
  });
}
async function checkOnThreads(invocation, inputs, environments, { precompiler, onProgress }) {
  const {
    options,
    base,
    services: { cache, stopwatch }
  } = inputs;
  const sources = inShard(
    environments.flatMap((each) => each.sources),
    options.shard
  );
  const [own = /* @__PURE__ */ new Set(), ...others] = deal(workIn(inputs.tree, sources), options.workers);
  const done = new Int32Array(new SharedArrayBuffer(4));
  const advance = (count) => {
    const finished = Atomics.add(done, 0, count) + count;
    onProgress?.(finished, sources.length);
  };
  const share = { ids: own, advance, takesDependents: true };
  const checkers = others.filter(({ size: size2 }) => size2 > 0).map(
    (ids) => startChecker({
      invocation: { ...invocation, base: base?.contents },
      cached: cache.entries(),
      rendered: [...renderings],
      done,
      ids
    })
  );
  try {
    const sharesRenders = checkers.length > 0 && sources.some(({ rendered: rendered3 }) => rendered3);
    if (precompiler || sharesRenders) readAhead(inputs, environments, share);
    if (precompiler) await stopwatch.waiting("compile", precompiler.finish());
    if (checkers.length > 0) for (const { cluster } of environments) cluster.enforcer.load();
    for (const { interim } of sharesRenders ? checkers : [])
      for (const [key, rendering] of await interim) renderings.set(key, rendering);
    for (const checker of checkers) checker.send({ cached: cache.entries(), rendered: [...renderings] });
    const reports = environments.map((environment2) => check2(inputs, environment2, share));
    const results2 = await Promise.all(checkers.map(({ answer }) => answer));
    for (const { timings } of results2) stopwatch.add(timings);
    return [...reports, ...results2.flatMap((result) => result.reports)];
  } finally {
    for (const checker of checkers) checker.stop();
  }
}
function startChecker(assignment2) {
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  v8.setFlagsFromString("--heap-growing-percent=50");
  return new Thread("checker", assignment2);
}

// src/run/threads/compiler-thread.ts
import os3 from "node:os";
var startCompilerThread = (cache) => os3.availableParallelism() > 1 && cache.isEmpty() ? new Thread("compiler") : void 0;

// src/run/threads/precompiler.ts
function mayEvaluate({ tree, base }) {
  const isManifest = (file) => isDataFile(file) && looksLikeManifest(tree.skim(file));
  return !base || [...base.contents.keys()].some((file) => file.endsWith(".rego") || isManifest(file));
}
var Precompiler = class _Precompiler {
  constructor(inputs, thread) {
    this.inputs = inputs;
    this.thread = thread;
  }
  inputs;
  thread;
  templates;
  compiled;
  /** `started` is a thread that the caller has started already. */
  static startIfUseful(inputs, started) {
    const thread = started ?? (mayEvaluate(inputs) ? startCompilerThread(inputs.services.cache) : void 0);
    return thread && new _Precompiler(inputs, thread);
  }
  /** Takes the templates of the first environment. The others tend to share them. */
  take = (templates) => {
    if (this.templates) return;
    this.templates = templates;
    const units = templates.flatMap(({ code }) => code.engine === "rego" ? unitOf(code) : []);
    if (units.every(isShipped)) return this.stop();
    this.thread.send(units);
    this.compiled = this.thread.answer;
  };
  async finish() {
    const { options, services } = this.inputs;
    for (const { code, origin } of this.templates ?? [])
      if (code.engine === "cel") loadCel(code, origin, options, services.cache);
    for (const [key, content] of await this.compiled?.catch(() => void 0) ?? []) services.cache.put(key, content);
    this.stop();
  }
  stop() {
    this.thread.stop();
  }
};

// src/run/run.ts
async function run2(invocation, { stopwatch = new Stopwatch(), onProgress, compiler } = {}) {
  checkOptions(invocation.options);
  const problems = [];
  let reports = [];
  const inputs = collecting(problems, () => resolveInputs(invocation, stopwatch));
  if (inputs) {
    const precompiler = Precompiler.startIfUseful(inputs, compiler);
    try {
      const environments = stopwatch.stage("discovery", () => openEnvironments(inputs, precompiler?.take));
      reports = await checkOnThreads(invocation, inputs, environments, { precompiler, onProgress });
      const findings = reports.flatMap((report) => report.findings);
      stopwatch.stage("locate", () => verifyRenderedFixes(inputs, findings, invocation.options.fix ?? false));
      reports.push(problemsOnly(outsideEnvironments(inputs)));
      reports.push(accountForTheRest(inputs, environments, reports));
      problems.push(...inputs.problems);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
    } finally {
      precompiler?.stop();
    }
  }
  const options = inputs?.options ?? withDefaults(invocation.options);
  const withoutBase = invocation.options.paths?.length && options.paths.join() !== "." ? "paths" : "all";
  return assemble([...reports, problemsOnly(problems)], {
    gate: gateOf(options),
    scope: inputs?.base ? "change" : withoutBase,
    shard: options.shard === void 0 ? void 0 : parseShard(options.shard)
  });
}

// src/index.ts
var check3 = ({
  directory = ".",
  ...options
} = {}) => run2({ directory, options });
var formatReport = async (report, format2) => [...await render(report, format2)].join("");
export {
  check3 as check,
  formatReport
};
