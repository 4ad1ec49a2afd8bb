import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  packageFile
} from "./chunk-IWXFGLCB.js";
import {
  asObject,
  isCollection,
  isObject,
  setKey
} from "./chunk-BSM3TC5S.js";
import {
  BoundedMap,
  once,
  remember
} from "./chunk-C4TAATFY.js";

// src/model/problem.ts
function problemAt(origin, path, message, row) {
  const { file, line } = origin.place(path, row);
  return { level: "error", file, line, message };
}
var asWarning = (problem) => ({ ...problem, level: "warning" });
var ProblemError = class extends Error {
  problems;
  constructor(...problems) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
};
var failure = (message, file, line) => new ProblemError({ level: "error", file, line, message });
function collecting(problems, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return void 0;
  }
}
var UsageError = class extends Error {
};
var messageOf = (error) => typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);

// src/model/field-path.ts
function childOf(parent, step) {
  if (Array.isArray(parent)) return typeof step === "number" ? parent[step] : void 0;
  return isObject(parent) && Object.hasOwn(parent, step) ? parent[step] : void 0;
}
var valueAt = (root, path) => path.reduce(childOf, root);
function childrenOf(parent) {
  if (Array.isArray(parent)) return [...parent.entries()];
  return Object.entries(asObject(parent)).filter((entry) => entry[1] !== void 0);
}
function* descendants(root, path = []) {
  for (const [step, child] of childrenOf(root)) {
    const childPath = [...path, step];
    yield [childPath, child];
    if (isCollection(child)) yield* descendants(child, childPath);
  }
}
function changed(root, { path, value }) {
  const rebuild = (node, depth) => {
    const step = path[depth];
    if (step === void 0) return value;
    const child = rebuild(childOf(node, step), depth + 1);
    if (Array.isArray(node)) return node.toSpliced(Number(step), 1, ...child === void 0 ? [] : [child]);
    const { [step]: _removed, ...rest } = asObject(node);
    if (child !== void 0) setKey(rest, String(step), child);
    return rest;
  };
  return rebuild(root, 0);
}
function existingPart(root, path) {
  let node = root;
  const missing = path.findIndex((step) => (node = childOf(node, step)) === void 0);
  return missing < 0 ? path : path.slice(0, missing);
}
var startsWith = (path, prefix) => prefix.length <= path.length && prefix.every((step, index) => step === path[index]);
function formatPath(path) {
  const format = (step) => /^[a-z_][\w-]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`;
  return path.map(format).join("").replace(/^\./, "");
}
function fromPointer(root, pointer) {
  const path = [];
  for (const escaped of pointer.split("/").slice(1)) {
    const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    path.push(Array.isArray(valueAt(root, path)) && /^\d+$/.test(key) ? Number(key) : key);
  }
  return path;
}

// src/model/packages.ts
import { createRequire } from "node:module";
var load = createRequire(import.meta.url);
var onDemand = (name) => once(() => load(packageFile(`dist/packages/${name}.cjs`)));
var ajvPackage = onDemand("ajv");
var re2Package = onDemand("re2js");
var yamlPackage = onDemand("yaml");

// src/model/re2.ts
var compiled = new BoundedMap(1e3);
var re2 = (pattern) => remember(compiled, pattern, () => re2Package().RE2JS.compile(pattern));

export {
  problemAt,
  asWarning,
  ProblemError,
  failure,
  collecting,
  UsageError,
  messageOf,
  childOf,
  valueAt,
  childrenOf,
  descendants,
  changed,
  existingPart,
  startsWith,
  formatPath,
  fromPointer,
  ajvPackage,
  yamlPackage,
  re2
};
