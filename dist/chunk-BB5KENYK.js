import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  APPLY_TO,
  MATCH,
  TARGET,
  checkMatch,
  conform,
  readConstraint,
  readDocuments,
  readExpansion,
  readTemplate,
  refusal,
  withoutNulls
} from "./chunk-DPOMZFDZ.js";
import {
  digestOf
} from "./chunk-67FMCWMC.js";
import {
  describeFault,
  listOfType,
  oneOf,
  openRecord,
  record,
  text,
  validate
} from "./chunk-LAUIHJAY.js";
import {
  ProblemError,
  asWarning,
  collecting,
  failure,
  problemAt,
  startsWith,
  valueAt
} from "./chunk-NBCAV3GC.js";
import {
  apiVersionOf,
  asList,
  asObject,
  asText,
  asTexts,
  groupOf,
  isKind,
  listOf,
  nameOf,
  nearestWord
} from "./chunk-BSM3TC5S.js";
import {
  ACTIONS,
  groupBy,
  sortBy,
  unique
} from "./chunk-C4TAATFY.js";

// src/policies/rego/file.ts
var COMMENT_OR_STRING = /#.*|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;
var V1_HEAD = /^(?!import )\w[^\n{]*\b(if|contains)\b(?!\()|^\} if\b/m;
var codeOf = (text2) => text2.replace(COMMENT_OR_STRING, (token) => token.startsWith("#") ? "" : '""');
var isV1 = (text2) => /^import rego\.v1/m.test(text2) || V1_HEAD.test(codeOf(text2)) && !/^import future\.keywords/m.test(text2);
function regoFile(text2, origin, path2 = []) {
  const code = codeOf(text2.replace(/\["(\w+)"\]/g, ".$1"));
  const [, indent = "", name = ""] = /^([ \t]*)package\s+([\w.]+)/m.exec(code) ?? [];
  const heads = [
    ...code.matchAll(new RegExp(`^${indent}(?:default\\s+)?(?!package\\b|import\\b|else\\b)(\\w+)(?![\\w(])`, "gm"))
  ];
  return {
    text: text2,
    origin,
    path: path2,
    version: isV1(text2) ? "likely-v1" : "likely-v0",
    package: name,
    rules: unique(heads.map(([, rule = ""]) => rule)),
    references: unique([...code.matchAll(/(?<![\w.])data\.([\w.]*\w)/g)].map(([, reference = ""]) => reference))
  };
}
var lineOrigin = (file, line = 1) => ({
  file,
  place: (_path, row) => ({ file, line: row || line, column: 1 })
});
var isWithin = (reference, name) => `${reference}.`.startsWith(`${name}.`);
function librariesOf(policy, all) {
  const home = policy[0]?.origin.file.split("/") ?? [];
  const nearness = ({ origin }) => origin.file.split("/").findIndex((step, depth) => step !== home[depth]);
  const found = new Set(policy);
  const visit = (file) => {
    for (const reference of file.references) {
      const exact = all.filter((each) => isWithin(reference, each.package));
      const longest = sortBy(exact, (each) => [-each.package.length])[0]?.package;
      const named = longest === void 0 ? all.filter((each) => isWithin(each.package, reference)) : exact.filter((each) => each.package === longest);
      for (const library of named.filter(
        (each) => !named.some((other) => other.package === each.package && nearness(other) > nearness(each))
      )) {
        if (!found.has(library) && !policy.some((each) => each.package === library.package) && found.add(library))
          visit(library);
      }
    }
  };
  policy.forEach(visit);
  return [...found].slice(policy.length);
}

// src/policies/rego/header.ts
var TAG = /^@(title|enforcement|kinds|matchlabels|matchExpression|namespaces|excludedNamespaces|parameter|skip-constraint)\b\s*(.*)/i;
function headerOf({ text: text2, origin: { file } }) {
  const lines = text2.split("\n");
  const above = lines.slice(
    0,
    Math.max(
      0,
      lines.findIndex((line) => /^\s*package\s/.test(line))
    )
  );
  const blockEnd = (start2) => start2 + [...above.slice(start2), ""].findIndex((line) => !line.startsWith("#"));
  const start = above.findLastIndex((line) => /^#\s*METADATA\s*$/.test(line)) + 1;
  if (start > 0) {
    const yaml = above.slice(0, blockEnd(start)).map((line, index) => index < start ? "" : line.replace("#", " "));
    const {
      documents: [document],
      problems
    } = readDocuments(file, yaml.join("\n"));
    if (problems.length > 0)
      throw new ProblemError(
        ...problems.map((each) => ({ ...each, message: `In the METADATA header: ${each.message}` }))
      );
    return { metadata: asObject(document?.value), origin: document?.origin() ?? lineOrigin(file) };
  }
  const comments = above.map((line) => line.replace(/^#\s?/, "").trimEnd());
  const isTag = (comment) => TAG.test(comment.trim());
  if (!comments.some(isTag)) return void 0;
  const first = above.slice(0, comments.findIndex(isTag)).findLastIndex((line) => !line.startsWith("#")) + 1;
  const tagLines = [first, blockEnd(comments.findLastIndex(isTag))];
  return {
    metadata: fromTags(comments.slice(...tagLines), file, first + 1),
    origin: lineOrigin(file, first + 1),
    tagLines
  };
}
function fromTags(comments, file, firstLine) {
  const [metadata, custom, matchers, parameters] = [
    {},
    {},
    {},
    {}
  ];
  const kinds = /* @__PURE__ */ new Map();
  const selector = {};
  const prose = [];
  let parameter;
  comments.forEach((comment, index) => {
    const [, tag, rest = ""] = TAG.exec(comment.trim()) ?? [];
    const words = rest.split(/\s+/).filter(Boolean);
    const pairs = (separator, example) => words.map(
      (word) => word.includes(separator) ? word.split(separator) : malformed(example)
    );
    const malformed = (example) => {
      throw failure(`This @${tag} tag cannot be read. Write it like @${tag} ${example}.`, file, firstLine + index);
    };
    if (parameter && comment.trim().startsWith("--")) {
      return void (parameter.description = [parameter.description, comment.trim().slice(2).trim()].filter(Boolean).join(" "));
    }
    parameter = void 0;
    switch (tag?.toLowerCase()) {
      case void 0:
        return void prose.push(comment);
      case "title":
        return void (metadata.title = rest);
      case "enforcement":
        return void (custom.enforcement = rest);
      case "skip-constraint":
        return void (custom.skipConstraint = true);
      case "kinds":
        return pairs("/", "apps/Deployment core/Pod").forEach(
          ([group, kind]) => kinds.set(group, [...kinds.get(group) ?? [], kind])
        );
      case "matchlabels":
        return void (selector.matchLabels = { ...selector.matchLabels, ...Object.fromEntries(pairs("=", "tier=web")) });
      case "matchexpression": {
        const [key, operator = malformed("tier In web,api"), values] = words;
        return void (selector.matchExpressions ??= []).push({ key, operator, values: values?.split(",") });
      }
      case "parameter": {
        const [declaration = "", description] = rest.split(/ --(.*)/).map((part) => part.trim());
        const [name = "", type = malformed("labels array string"), itemType] = declaration.split(/\s+/);
        return void (parameter = parameters[name] = {
          type,
          description,
          items: type === "array" ? { type: itemType ?? malformed("labels array string") } : void 0
        });
      }
      default:
        matchers[tag?.toLowerCase() === "namespaces" ? "namespaces" : "excludedNamespaces"] = words;
    }
  });
  const filled = (value) => Object.values(value).some((each) => each !== void 0) ? value : void 0;
  const kindMatchers = [...kinds].map(([group, names]) => ({
    apiGroups: [group === "core" ? "" : group],
    kinds: names
  }));
  const allMatchers = filled({ kinds: filled(kindMatchers), labelSelector: filled(selector), ...matchers });
  const all = {
    ...metadata,
    description: prose.join("\n").trim() || void 0,
    custom: filled({ ...custom, matchers: allMatchers, parameters: filled(parameters) })
  };
  return JSON.parse(JSON.stringify(all));
}

// src/policies/rego/konstraint.ts
import path from "node:path";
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
    throw new ProblemError(...faults.map((fault) => problemAt(header.origin, fault.path, describeFault(fault))));
  const { title, description, custom = {} } = header?.metadata ?? {};
  const folder = path.basename(path.resolve(root, path.dirname(file.origin.file)));
  const kind = folder.split(/[-_ .]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("");
  return { kind, file, libraries: librariesOf([file], all), title, description, custom, header };
}
function isForGatekeeper({ header, custom, file, libraries }) {
  const isMatched = custom.matchers ?? custom.enforcement ?? header?.tagLines;
  return header !== void 0 && (isMatched !== void 0 || [file, ...libraries].some((each) => each.text.includes("input.review")));
}
var hasParameters = ({ custom }) => Object.keys(custom.parameters ?? {}).length > 0;
var KEYWORD_IMPORTS = ["contains", "every", "if", "in"].map((word) => `import future.keywords.${word}`).join("\n");
function embedded({ text: source }) {
  const lines = source.replaceAll("	", "  ").split("\n").map((line) => line.trimEnd());
  const bare = lines.filter((line) => !line.startsWith("#")).join("\n").trim();
  return isV1(source) ? bare.replace(/\n+import rego\.v1$/m, "").replace(/^package .*/m, `$&

${KEYWORD_IMPORTS}`) : bare;
}
function viaHeader({ header, file }, links) {
  const place = (fieldPath) => {
    const [from = fieldPath, to = []] = links.find(([prefix]) => startsWith(fieldPath, prefix)) ?? [];
    return (header ?? file).origin.place([...to, ...fieldPath.slice(from.length)]);
  };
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
  return {
    object,
    origin: viaHeader(policy, [
      [
        ["spec", "crd", "spec", "validation", "openAPIV3Schema", "properties"],
        ["custom", "parameters"]
      ]
    ])
  };
}
function constraintResource(policy, action = policy.custom.enforcement) {
  const { annotations, labels, matchers, parameters } = policy.custom;
  const blanks = Object.fromEntries(Object.keys(asObject(parameters)).map((name) => [name, null]));
  const spec = {
    enforcementAction: action === "deny" ? void 0 : action,
    match: matchers,
    parameters: hasParameters(policy) ? blanks : void 0
  };
  const object = {
    apiVersion: "constraints.gatekeeper.sh/v1beta1",
    kind: policy.kind,
    metadata: { annotations, labels, name: policy.kind.toLowerCase() },
    spec: Object.values(spec).some(Boolean) ? spec : void 0
  };
  return {
    object,
    origin: viaHeader(policy, [
      [
        ["spec", "match"],
        ["custom", "matchers"]
      ]
    ])
  };
}

// src/policies/rego/load.ts
import { isDeepStrictEqual } from "node:util";

// src/policies/rego/plain.ts
var ADMISSION_PACKAGE = "kubernetes.admission";
var ADMISSION = [{ kind: "OpaAdmission", dialect: "admission", rules: /^deny$/, action: "deny" }];
var CONFTEST = [
  { kind: "ConftestDeny", dialect: "conftest", rules: /^(deny|violation)(_\w+)?$/, action: "deny" },
  { kind: "ConftestWarn", dialect: "conftest", rules: /^warn(_\w+)?$/, action: "warn" }
];
function plainConstraints(meant, all, problems) {
  return [...groupBy(meant, (file) => file.package)].flatMap(([name, files]) => {
    const modules = [...files, ...librariesOf(files, all)];
    const flavours = name === ADMISSION_PACKAGE ? ADMISSION : CONFTEST;
    const constraints = flavours.flatMap(({ kind, dialect, rules: pattern, action }) => {
      const rules = [...new Set(files.flatMap((file) => file.rules))].filter((rule) => pattern.test(rule));
      const first = files.find((file) => file.rules.some((rule) => pattern.test(rule)));
      if (!first) return [];
      const origin = { file: first.origin.file, place: () => first.origin.place(first.path) };
      const code = { engine: "rego", dialect: { name: dialect, package: name, rules }, modules };
      const template = { kind, annotations: {}, code, operations: [], origin };
      return [
        { kind, name, template, action, reachesGator: false, match: {}, object: { apiVersion: "", kind }, origin }
      ];
    });
    if (constraints.length > 0)
      problems.push(...unsuppliedData(modules, name === ADMISSION_PACKAGE ? ["kubernetes"] : []));
    return constraints;
  });
}
function unsuppliedData(modules, supplied) {
  const provided = [...supplied, ...modules.map((each) => each.package)];
  return modules.flatMap(
    ({ references, origin, path: path2, text: text2 }) => references.filter((reference) => !provided.some((name) => isWithin(reference, name) || isWithin(name, reference))).map((reference) => {
      const row = text2.split("\n").findIndex((line) => line.includes(`data.${reference}`)) + 1;
      return asWarning(
        problemAt(
          origin,
          path2,
          `data.${reference} is in no Rego file, so rules that need it find nothing. Write it as a Rego package.`,
          row
        )
      );
    })
  );
}

// src/policies/rego/load.ts
function readRegoFiles(tree, files, problems) {
  return files.filter((file) => /(?<!_test)\.rego$/i.test(file)).flatMap((file) => collecting(problems, () => regoFile(tree.exactText(file) ?? "", lineOrigin(file))) ?? []);
}
function configMapModules(resources) {
  return resources.filter(
    ({ object }) => isKind(object, "", "ConfigMap") && valueAt(object, ["metadata", "labels", "openpolicyagent.org/policy"]) === "rego"
  ).flatMap(
    ({ object, origin }) => Object.entries(asObject(object.data)).flatMap(
      ([key, text2]) => typeof text2 === "string" ? regoFile(text2, origin, ["data", key]) : []
    )
  );
}
function konstraintTemplate(policy, cache) {
  const { title, description = title, custom, file, libraries } = policy;
  const annotations = { ...custom.annotations, ...description ? { description } : {} };
  const code = { engine: "rego", dialect: { name: "gatekeeper" }, modules: [file, ...libraries] };
  return { ...readTemplate(templateResource(policy), "rego", cache), annotations, code };
}
function regoPolicies(modules, context) {
  const { root, options, problems } = context;
  const isConftest = ({ package: name, origin }) => options.conftestPackages.includes(name) || name === "main" && (origin.file.startsWith("policy/") || options.policies.length > 0);
  const candidates = modules.filter((file) => file.rules.includes("violation") && file.path.length === 0);
  const konstraint = candidates.flatMap((file) => collecting(problems, () => readKonstraint(file, modules, root)) ?? []).filter(isForGatekeeper);
  const isPlain = (file) => file.package === ADMISSION_PACKAGE || isConftest(file) && file.path.length === 0;
  const plain = plainConstraints(
    modules.filter((file) => isPlain(file) && !konstraint.some((policy) => policy.file === file)),
    modules,
    problems
  );
  const generated = konstraint.filter(({ custom }) => !custom.skipTemplate).flatMap((policy) => collecting(problems, () => enforce(policy, konstraint, context)) ?? []);
  return {
    templates: [...generated.map(({ template }) => template), ...plain.map(({ template }) => template)],
    constraints: [...generated.flatMap(({ constraint }) => constraint ?? []), ...plain]
  };
}
function enforce(policy, all, { resources, cache, problems }) {
  const { kind, custom, file } = policy;
  const name = kind.toLowerCase();
  const first = all.find((each) => each.kind === kind && !each.custom.skipTemplate);
  if (first !== policy) {
    problems.push(
      problemAt(
        file.origin,
        [],
        `This policy and ${first?.file.origin.file} would both be named ${kind}, after their folders. Give each its own folder name.`
      )
    );
    return void 0;
  }
  const constraints = resources.filter(
    ({ object }) => groupOf(object) === "constraints.gatekeeper.sh" && object.kind === kind
  );
  const namesake = constraints.find(({ object }) => nameOf(object) === name);
  const written = resources.find(({ object }) => object.kind === "ConstraintTemplate" && nameOf(object) === name);
  if (written) {
    const message2 = `This was generated from ${file.origin.file}, which has changed since. The YAML is what counts; run gatelint create to renew it.`;
    const matches = [namesake?.object, constraintResource(policy).object].map(
      (object) => valueAt(object, ["spec", "match"])
    );
    if (isStale(written, policy, cache)) problems.push(asWarning(problemAt(written.origin, [], message2)));
    if (namesake && custom.matchers && !hasParameters(policy) && !isDeepStrictEqual(matches[0], matches[1]))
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
    const modules = code.engine === "rego" ? code.modules.map((each) => embedded(each).replace(/\s+/g, " ")).sort() : [];
    return [modules, valueAt(resource.object, ["spec", "crd", "spec", "validation", "openAPIV3Schema", "properties"])];
  };
  return collecting([], () => !isDeepStrictEqual(essence(written), essence(templateResource(policy)))) ?? false;
}

// src/policies/load.ts
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";

// src/policies/foreign.ts
var ENGINES = {
  "Kyverno policies": (object) => /(^|\.)kyverno\.io$/.test(groupOf(object)) && object.kind.endsWith("Policy"),
  ValidatingAdmissionPolicies: (object) => isKind(object, "admissionregistration.k8s.io", "ValidatingAdmissionPolicy")
};
function foreignPolicies(resources) {
  return Object.entries(ENGINES).flatMap(([name, isIts]) => {
    const [first, ...others] = resources.filter(({ object }) => isIts(object));
    const message = `${name} are not evaluated (${others.length + 1} found), so the cluster may refuse more than gatelint does. Check them with another tool; to drop this warning, narrow policies.`;
    return first ? [asWarning(problemAt(first.origin, ["kind"], message))] : [];
  });
}

// src/policies/mutator.ts
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/policies/location.ts
var WORD = String.raw`[\w-]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
var STEP = new RegExp(String.raw`\s*(${WORD})\s*(?:\[\s*(${WORD})\s*:\s*(\*|${WORD})\s*\]\s*)?(?:\.(?!$)|$)`, "gy");
var unquoted = (word) => /^["']/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
function parseLocation(text2) {
  const matches = [...text2.matchAll(STEP)];
  if (matches.length === 0 || matches.map(([whole]) => whole).join("") !== text2) return void 0;
  return matches.flatMap(([, field = "", key, value = ""]) => {
    const item = key && {
      key: unquoted(key),
      value: value === "*" ? void 0 : /^\d+$/.test(value) ? Number(value) : unquoted(value)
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
  const spec = record({ applyTo: APPLY_TO, match: MATCH, location: text, parameters }, [
    "location",
    "parameters",
    ...needsApplyTo ? ["applyTo"] : []
  ]);
  return openRecord({ spec }, ["spec"]);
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
  if (!Object.hasOwn(SCHEMAS, resource.object.kind)) return void 0;
  const kind = resource.object.kind;
  const { spec } = conform(
    resource,
    SCHEMAS[kind],
    withoutNulls(resource.object, (path2) => path2.includes("value")),
    cache
  );
  const { applyTo, match = {}, parameters } = spec;
  checkMatch(resource, match);
  const parse = (location2, path2) => {
    const steps = parseLocation(location2);
    if (!steps)
      throw refusal(resource, path2, `"${location2}" is not a path. Write it like spec.containers[name: *].image.`);
    return steps;
  };
  const location = parse(spec.location, ["spec", "location"]);
  const mustExist = new Map(kind === "AssignMetadata" ? [[location.length - 1, false]] : []);
  parameters.pathTests?.forEach(({ subPath, condition }, index) => {
    const path2 = ["spec", "parameters", "pathTests", index, "subPath"];
    const steps = parse(subPath, path2);
    if (!isDeepStrictEqual2(steps, location.slice(0, steps.length)))
      throw refusal(resource, path2, "a subPath must be a start of the location. Change one of them.");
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
  const objection = objectionTo(mutator);
  if (objection) throw refusal(resource, objection.path ?? ["spec", "location"], objection.message);
  return mutator;
}
function objectionTo({
  kind,
  location,
  parameters,
  valuePath
}) {
  const fields = location.map((step) => "field" in step ? step.field : void 0);
  const [parent, last] = [location.at(-2), location.at(-1)];
  const { value, fromMetadata, externalData } = asObject(parameters.assign);
  const ofValue = (message) => ({ path: valuePath, message });
  if (externalData)
    return ofValue(
      "it takes its value from an external provider, which gatelint cannot ask. Leave it out of policies."
    );
  if (parameters.assign && value === void 0 === (fromMetadata === void 0))
    return ofValue("assign needs either value or fromMetadata. Give one.");
  if (kind === "AssignMetadata") {
    if (value !== void 0 && typeof value !== "string")
      return ofValue("a label or annotation must be a string. Put it in quotes.");
    const isAllowed = fields.length === 3 && fields[0] === "metadata" && ["labels", "annotations"].includes(fields[1] ?? "") && fields[2] !== void 0;
    return isAllowed ? void 0 : { message: "it can set only a label or an annotation. Use metadata.labels.KEY or metadata.annotations.KEY." };
  }
  if (fields[0] === "metadata") return { message: "it cannot change metadata. Use AssignMetadata." };
  if (parent && "key" in parent && parent.key === fields.at(-1))
    return { message: "it would change the key by which it finds the item. Set another field." };
  if (last && "key" in last && (kind !== "Assign" || last.value === void 0 || asObject(value)[last.key] !== last.value)) {
    return { message: "only Assign may end at a list item, and its value must have that item's key. End at a field." };
  }
  const { assignDomain, assignPath, assignTag } = parameters;
  const isImage = (assignDomain ?? assignPath ?? assignTag) !== void 0 && (typeof assignTag !== "string" || /^[:@]/.test(assignTag));
  return kind !== "AssignImage" || isImage ? void 0 : ofValue("it needs assignDomain, assignPath, or an assignTag that starts with : or @. Give one.");
}

// src/policies/settings.ts
var isConfig = ({ object }) => isKind(object, "config.gatekeeper.sh", "Config");
function excludedNamespaces(resources) {
  const entries = resources.filter(isConfig).flatMap(({ object }) => asList(valueAt(object, ["spec", "match"])).map(asObject));
  const from = (process) => entries.filter(({ processes }) => asTexts(processes).some((each) => each === "*" || each === process)).flatMap((entry) => asTexts(entry.excludedNamespaces));
  return { validation: from("webhook"), mutation: from("mutation-webhook") };
}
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
      code.modules.flatMap(({ text: text2 }) => [...text2.matchAll(reference)].map(([, quoted, bare]) => `/${quoted ?? bare}`))
    ).map((kind) => [kind]);
  }
}
function unsyncedKinds(resources, templates) {
  const syncers = resources.filter((each) => isConfig(each) || isKind(each.object, "syncset.gatekeeper.sh", "SyncSet"));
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

// src/policies/load.ts
var isGatekeepers = ({ object }) => groupOf(object).endsWith(".gatekeeper.sh");
function loadPolicies(repository, options, cache) {
  const loaded = repository.policySources().map((source) => source.load());
  const problems = loaded.flatMap((each2) => each2.problems);
  const found = loaded.flatMap((each2) => each2.resources);
  const resources = withoutCopies(
    found.filter((resource) => isGatekeepers(resource) && resource.object.kind !== "Suite"),
    problems
  );
  const each = (group, read) => resources.filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`).flatMap((resource) => collecting(problems, () => read(resource)) ?? []);
  const modules = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules, { root: repository.tree.disk.root, resources, options, cache, problems });
  const templates = [
    ...each("templates", (resource) => readTemplate(resource, options.engine, cache)),
    ...fromRego.templates
  ];
  const constraints = [
    ...each("constraints", (resource) => constraintOf(resource, templates, resources, cache)),
    ...fromRego.constraints
  ];
  const used = unique(constraints.map(({ template }) => template));
  problems.push(...unsyncedKinds(resources, used), ...used.flatMap(ignoredConditions), ...foreignPolicies(found));
  return {
    templates,
    constraints,
    expansions: each("expansion", (resource) => readExpansion(resource, cache)),
    mutators: sortBy(
      each("mutations", (resource) => readMutator(resource, cache)),
      ({ kind, name }) => [kind, name]
    ),
    excluded: excludedNamespaces(resources),
    digest: digestOf(
      resources.map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec])).sort(),
      fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text: text2 }) => text2))
    ),
    problems
  };
}
function ignoredConditions({ kind, code, origin }) {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}
function constraintOf(resource, templates, all, cache) {
  const { kind } = resource.object;
  const template = templates.find((each) => each.kind === kind);
  if (template) return readConstraint(resource, template, cache);
  const defines = ({ object }) => isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") && valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind;
  const meant = nearestWord(
    kind,
    templates.map((each) => each.kind)
  );
  const remedy = all.some(defines) ? "Correct the errors in its template." : meant ? `Did you mean ${meant}?` : "Add the template, or point policies at it.";
  throw refusal(
    resource,
    ["kind"],
    `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`
  );
}
function withoutCopies(resources, problems) {
  return [...groupBy(resources, ({ object }) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`).values()].map(
    ([first, ...others]) => {
      for (const other of others.filter(({ object }) => !isDeepStrictEqual3(object.spec, first.object.spec))) {
        const where = ({ target, origin }) => target ? `${origin.file} as rendered by ${target}` : origin.file;
        const message = `${other.object.kind} ${nameOf(other.object)} in ${where(other)} differs from the one in ${where(first)}, and a cluster can hold only one. Rename one, or give each cluster its own policies under environments in .gatelint.yaml.`;
        problems.push(problemAt(other.origin, ["metadata", "name"], message));
      }
      return first;
    }
  );
}

// src/policies/types.ts
var speaks = ({ code }, dialect) => code.engine === "rego" && code.dialect.name === dialect;
var descriptionOf = ({ annotations }) => annotations.description?.trim() || void 0;

export {
  headerOf,
  readKonstraint,
  hasParameters,
  embedded,
  templateResource,
  constraintResource,
  readRegoFiles,
  konstraintTemplate,
  isGatekeepers,
  loadPolicies,
  speaks,
  descriptionOf
};
