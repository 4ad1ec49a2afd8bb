import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ajvPackage,
  formatPath,
  fromPointer,
  re2
} from "./chunk-NBCAV3GC.js";
import {
  listOf,
  nearestWord
} from "./chunk-BSM3TC5S.js";
import {
  once,
  remember
} from "./chunk-C4TAATFY.js";

// src/model/schema.ts
var describeFault = ({ path, complaint }) => `${formatPath(path) || "The document"} ${complaint}`;
var regExp = Object.assign(
  (pattern) => {
    const expression = re2(pattern);
    return { test: (text2) => expression.test(text2), toString: () => pattern };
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
function validate(schema, data) {
  const check = remember(validators, schema, () => ajv().compile(schema));
  check(data);
  const insideAlternative = (error) => /\/(anyOf|oneOf)\/\d/.test(error.schemaPath) || error.keyword === "if";
  return (check.errors ?? []).filter((error) => !insideAlternative(error)).map((error) => explain(error, data));
}
var TYPE_NAMES = {
  array: "a list",
  object: "a mapping",
  string: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false"
};
function explain(error, data) {
  const path = fromPointer(data, error.instancePath);
  const params = error.params;
  const given = Array.isArray(error.data) ? "a list" : error.data && typeof error.data === "object" ? "a mapping" : JSON.stringify(error.data);
  const fault = (complaint, key) => ({
    path: typeof key === "string" ? [...path, key] : path,
    complaint
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const known = Object.keys(error.parentSchema?.properties ?? {});
      const meant = nearestWord(String(params.additionalProperty), known);
      const remedy = meant ? `Did you mean "${meant}"?` : known.length ? `Use ${listOf(known, "or")}.` : "Remove it.";
      return fault(`is not a known key. ${remedy}`, params.additionalProperty);
    }
    case "required":
      return fault("is missing. Add it.", params.missingProperty);
    case "enum": {
      const allowed = params.allowedValues.map((value) => JSON.stringify(value));
      return fault(`is ${given}, which is not allowed. Use ${listOf(allowed, "or")}.`);
    }
    case "type": {
      const types = [params.type].flat().map((type) => TYPE_NAMES[type] ?? type);
      const quotable = params.type === "string" && typeof error.data !== "object";
      return fault(
        `must be ${listOf(types, "or")}, not ${given}. ${quotable ? "Put it in quotes." : "Change its value."}`
      );
    }
    default:
      return fault(`is ${given}, but ${error.message}. Change its value.`);
  }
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

// src/config/options.ts
var FORMATS = ["text", "json", "sarif", "junit", "github", "markdown", "html", "prometheus"];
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
var section = (item, description) => ({
  on: ["file"],
  schema: listOfType(item),
  default: [],
  description
});
var filled = { type: "string", minLength: 1 };
var release = record({ chart: filled, values: texts, releaseName: filled, namespace: filled }, ["chart"]);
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
    "Whether untouched manifests that a policy change newly breaks fail the check."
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
  workloadPods: switchOption(ALL, true, "Review the Pods that workloads would create."),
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
    description: "Where compiled policies are kept, instead of the user's cache folder."
  },
  workers: {
    on: CALLER,
    schema: { type: "integer", minimum: 1, maximum: 64 },
    value: "COUNT",
    description: "Threads to use, instead of as many as pay off."
  },
  shard: { on: CALLER, schema: filled, value: "I/N", description: "Take share I of N of the work, such as `2/8`." },
  helm: section(release, "How to render charts: values files, release name and namespace."),
  environments: section(
    record(
      {
        name: filled,
        paths: listOfType(text, 1),
        policies: texts,
        namespace: filled,
        inventory: texts,
        helm: listOfType(release)
      },
      ["name", "paths"]
    ),
    "Clusters with their own manifests, policies, default namespace and inventory."
  ),
  exemptions: section(
    record({ constraint: filled, path: filled, resource: filled, reason: filled, expires: filled }, ["reason"]),
    "Findings to leave out, each with a reason."
  ),
  skip: section(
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
  comments: switchOption(["input"], true, "Post review comments."),
  annotations: switchOption(["input"], true, "Annotate problems, and the findings that have no comment."),
  maxComments: {
    on: ["input"],
    schema: { type: "integer", minimum: 0 },
    default: 30,
    description: "The most review comments to keep. The other findings are listed in one comment."
  },
  suites: listOption(["input"], "PATH", "gator Suites to run as well, such as `policy/...`."),
  merge: listOption(
    ["input"],
    "PATH",
    "Join these JSON reports of shards (files, folders or globs) instead of checking."
  )
};
var optionsOn = (surface) => Object.entries(OPTIONS).filter(([, spec]) => spec.on.includes(surface));
var kebabCase = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
function withDefaults(...layers) {
  const defaults = Object.entries(OPTIONS).map(([key, spec]) => [key, spec.default]);
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== void 0);
  return Object.fromEntries([...defaults, ...given]);
}

export {
  describeFault,
  validate,
  text,
  oneOf,
  listOfType,
  texts,
  openRecord,
  record,
  OPTIONS,
  optionsOn,
  kebabCase,
  withDefaults
};
