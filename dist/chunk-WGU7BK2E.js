import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  AdmissionFault,
  bareReview,
  expand,
  impliedMessage,
  inventoryOf
} from "./chunk-Y636SDTA.js";
import {
  problemsOnly
} from "./chunk-VVFV4D7O.js";
import {
  conform,
  fileSource,
  readConstraint,
  readExpansion,
  readTemplate,
  withoutNulls
} from "./chunk-DPOMZFDZ.js";
import {
  Enforcer,
  digestOf,
  matches,
  matchesKind
} from "./chunk-67FMCWMC.js";
import {
  listOfType,
  openRecord,
  text,
  texts
} from "./chunk-LAUIHJAY.js";
import {
  ProblemError,
  UsageError,
  collecting,
  failure,
  messageOf,
  re2
} from "./chunk-NBCAV3GC.js";
import {
  placeOf
} from "./chunk-TB67U5C5.js";
import {
  asObject,
  groupOf,
  isKind,
  isObject,
  metadataOf,
  nameOf,
  namespaceOf,
  plural
} from "./chunk-BSM3TC5S.js";
import {
  remember
} from "./chunk-C4TAATFY.js";

// src/verify/assertion.ts
function failureOf({ violations = "yes", message }, messages) {
  const wanted = typeof violations === "boolean" ? violations ? "yes" : "no" : violations;
  if (typeof wanted === "number" ? wanted < 0 : wanted !== "yes" && wanted !== "no")
    return "violations must be yes, no or a count. Change its value.";
  let count;
  try {
    const pattern = re2(message ?? "");
    count = messages.filter((each) => pattern.test(each)).length;
  } catch (error) {
    return `message is not a valid regular expression (${messageOf(error)}). Write it in RE2 syntax.`;
  }
  if (wanted === "yes" ? count > 0 : count === (wanted === "no" ? 0 : wanted)) return void 0;
  const expected = { yes: "at least 1", no: "none" }[wanted] ?? `exactly ${wanted}`;
  const got = `got ${plural(count, "violation")}${message === void 0 ? "" : ` containing "${message}"`} but want ${expected}`;
  return [got, ...messages.map((each) => `- ${each}`)].join("\n");
}

// src/verify/gator-review.ts
var typed = (object) => ({ apiVersion: "", kind: "", ...object });
function gatorMessages(object, setting) {
  if (isKind(object, "admission.k8s.io", "AdmissionReview")) return judge(requestOf(object), "Original", setting);
  const original = { object, source: "Original", writes: [] };
  try {
    const subjects = [
      original,
      ...expand(original, { expansions: setting.expansions, workloadPods: false, mutate: (subject) => subject })
    ];
    return subjects.flatMap(
      (subject) => judge(bareReview(subject.object), subject.source, setting).map((message) => impliedMessage(subject, message))
    );
  } catch (error) {
    throw error instanceof AdmissionFault ? failure(`The object cannot be expanded: ${error.message}`) : error;
  }
}
function requestOf({ request }) {
  const { object, oldObject, operation, kind } = asObject(request);
  if (!isObject(oldObject) && (!isObject(object) || operation === "DELETE")) {
    throw failure(
      `The AdmissionReview has no request with ${operation === "DELETE" ? "an oldObject" : "an object"}. Add one.`
    );
  }
  const review = {
    ...bareReview(typed({})),
    object: null,
    ...asObject(request),
    kind: { group: "", version: "", kind: "", ...asObject(kind) }
  };
  return { ...review, object: operation === "DELETE" ? review.oldObject : review.object };
}
function judge(review, source, setting) {
  const { constraint, inventory } = setting;
  const objects = [review.object, review.oldObject].filter(isObject).map(typed);
  for (const object of constraint.reachesGator ? objects.filter((each) => matchesKind(constraint.match, each)) : []) {
    const namespace = isKind(object, "", "Namespace") ? object : inventory.find((each) => isKind(each, "", "Namespace") && nameOf(each) === namespaceOf(object));
    let lacksNamespace = false;
    const namespaceLabels = () => (lacksNamespace = !namespace, { labels: asObject(metadataOf(namespace ?? {}).labels), known: true });
    const answer = matches(constraint.match, { object, source, namespaceLabels });
    if (!answer)
      matches({ ...constraint.match, name: void 0, source: void 0 }, { object, source, namespaceLabels });
    if (lacksNamespace) {
      const cause = "failed to run Match criteria: namespace selector for namespace-scoped object but missing Namespace";
      return [`unable to match constraints: error matching the requested object: ${nameOf(object)} :${cause}`];
    }
    if (answer) return setting.evaluate(review);
  }
  return [];
}

// src/verify/suite.ts
import path from "node:path";
var flag = { type: "boolean" };
var assertion = openRecord({ violations: { type: ["integer", "boolean", "string"] }, message: text });
var testCase = openRecord({
  name: text,
  object: text,
  inventory: texts,
  assertions: listOfType(assertion),
  skip: flag
});
var test = openRecord({
  name: text,
  template: text,
  constraint: text,
  expansion: text,
  invalid: flag,
  cases: listOfType(testCase),
  skip: flag
});
var SUITE = openRecord({ tests: listOfType(test), skip: flag });
function findSuites(tree, target, cache, problems) {
  const isRecursive = /(^|[/\\])\.\.\.$/.test(target);
  const location = tree.disk.relative(isRecursive ? target.slice(0, -3) : target);
  tree.disk.allow(location);
  if (!tree.kindOf(location))
    throw new UsageError(`${location} does not exist. Name a Suite file, a folder, or FOLDER/... for all under it.`);
  const files = tree.walk(location).filter((file) => /\.ya?ml$/i.test(file) && (isRecursive || [file, path.posix.dirname(file)].includes(location)));
  return files.filter((file) => collecting(problems, () => tree.text(file))?.text.includes("test.gatekeeper.sh")).flatMap((file) => {
    const loaded = fileSource(tree, file).load();
    problems.push(...loaded.problems);
    return loaded.resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"));
  }).flatMap(
    (resource) => collecting(problems, () => ({
      ...conform(resource, SUITE, withoutNulls(resource.object), cache),
      origin: resource.origin
    })) ?? []
  );
}
function objectsIn(tree, suite, name, role) {
  if (!name) throw failure(`No ${role} is named. Add one.`);
  const file = path.posix.join(path.posix.dirname(suite.origin.file), name);
  if (!tree.kindOf(file))
    throw failure(`The ${role} file ${file} does not exist. Correct the path, which starts at the Suite's folder.`);
  const { resources, problems } = fileSource(tree, file).load();
  const [first, ...rest] = resources;
  if (!first || problems[0])
    throw failure(
      problems[0]?.message ?? `The ${role} file has no Kubernetes object. Add one.`,
      file,
      problems[0]?.line
    );
  return [first, ...rest];
}

// src/verify/run.ts
function verify(tree, targets, options, services) {
  const problems = [];
  const isWanted = filterOf(options.run);
  const suites = targets.flatMap((target) => findSuites(tree, target, services.cache, problems));
  if (suites.length === 0 && problems.length === 0) {
    problems.push({
      level: "error",
      message: `No Suite was found in ${targets.join(", ")}. Write FOLDER/... to search under a folder too.`
    });
  }
  const runner = new SuiteRunner(tree, suites, options, services);
  const results = suites.flatMap(
    (suite) => (suite.tests ?? []).flatMap((test2, index) => {
      const cases = test2.cases?.length && !test2.invalid ? test2.cases : [void 0];
      return cases.map((each, caseIndex) => {
        const named = { suite: suite.origin.file, test: test2.name ?? "", name: each && (each.name ?? "") };
        if (suite.skip || test2.skip || each?.skip || !isWanted(named.test, named.name ?? ""))
          return { ...named, outcome: "skipped" };
        const { messages, path: path2, message } = runner.run(suite, test2, each);
        if (message === void 0) return { ...named, outcome: "passed", messages };
        const place = suite.origin.place(["tests", index, ...each ? ["cases", caseIndex] : [], ...path2 ?? []]);
        return { ...named, outcome: "failed", messages, failure: { ...place, message } };
      });
    })
  );
  return { results, problems };
}
function filterOf(run = "") {
  try {
    const [first, second, third] = run.split("//").map(re2);
    if (!first || third) throw new Error("it has more than one //");
    return (test2, name) => second ? first.test(test2) && second.test(name) : first.test(test2) || first.test(name);
  } catch (error) {
    throw new UsageError(`--run is not a valid filter: ${messageOf(error)}. Write REGEX or TEST-REGEX//CASE-REGEX.`);
  }
}
var SuiteRunner = class {
  constructor(tree, suites, options, services) {
    this.tree = tree;
    this.options = options;
    this.services = services;
    for (const suite of suites)
      for (const test2 of suite.tests ?? []) collecting([], () => this.templateOf(suite, test2));
    this.enforcer = new Enforcer(
      { templates: [...this.templates.values()], constraints: [] },
      { ...options, skip: [] },
      services,
      { loaded: () => this.data, load: () => void 0 }
    );
  }
  tree;
  options;
  services;
  templates = /* @__PURE__ */ new Map();
  enforcer;
  data = {};
  run(suite, test2, each) {
    try {
      const template = this.templateOf(suite, test2);
      const program = this.enforcer.programOf(template);
      const resource = this.objectOf(suite, test2.constraint, "constraint", "constraints");
      if (resource.object.kind !== template.kind)
        throw failure(`The constraint is not of the template's kind, ${template.kind}. Change one of them.`);
      if (test2.invalid) {
        const isAccepted = collecting([], () => readConstraint(resource, template, this.services.cache));
        return isAccepted ? { path: ["invalid"], message: "The constraint is valid, but the test wants it refused." } : {};
      }
      const constraint = readConstraint(resource, template, this.services.cache);
      if (!each) return {};
      const evaluate = (review) => {
        const found = [...this.enforcer.run([{ constraint, program, review }]).values()].flat().map(({ message }) => message);
        if (this.enforcer.skipped.has(constraint)) throw new ProblemError(...this.enforcer.problems.slice(-1));
        return found;
      };
      const messages = this.messagesOf(suite, test2, each, constraint, evaluate);
      const failures = (each.assertions ?? []).map((assertion2) => failureOf(assertion2, messages));
      const index = failures.findIndex((message) => message !== void 0);
      return { messages, path: ["assertions", index], message: failures[index] };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return {
        message: error.problems.map((problem) => [placeOf(problem), problem.message].filter(Boolean).join(": ")).join("\n")
      };
    }
  }
  messagesOf(suite, test2, each, constraint, evaluate) {
    if (!each.assertions?.length) throw failure("The case has no assertions. Add one, such as violations: no.");
    const [{ object }, ...others] = objectsIn(this.tree, suite, each.object, "object");
    if (others.length > 0) throw failure(`${each.object} has ${others.length + 1} objects. Give each its own case.`);
    const expansions = test2.expansion ? objectsIn(this.tree, suite, test2.expansion, "expansion").map(
      (found) => readExpansion(found, this.services.cache)
    ) : [];
    const inventory = (each.inventory ?? []).flatMap((file) => objectsIn(this.tree, suite, file, "inventory")).map((found) => found.object);
    this.data = inventory.length > 0 ? { inventory: inventoryOf(inventory) } : {};
    return gatorMessages(object, { constraint, expansions, inventory, evaluate });
  }
  templateOf(suite, test2) {
    const resource = this.objectOf(suite, test2.template, "template", "templates");
    return remember(
      this.templates,
      resource.origin.file,
      () => readTemplate(resource, this.options.engine, this.services.cache)
    );
  }
  objectOf(suite, file, role, group) {
    const found = objectsIn(this.tree, suite, file, role).find(
      ({ object }) => groupOf(object) === `${group}.gatekeeper.sh`
    );
    if (!found) throw failure(`${file} holds no ${role}. Name a file that does.`);
    return found;
  }
};

// src/verify/findings.ts
var titleOf = ({ test: test2, name }) => name === void 0 ? test2 : `${test2}//${name}`;
function suitesPart(tree, targets, options, services) {
  const { results, problems } = verify(tree, targets, options, services);
  const findings = results.flatMap((result) => {
    if (!result.failure) return [];
    return {
      ...result.failure,
      constraint: { kind: "Suite", name: result.test },
      action: "deny",
      details: {},
      resource: { apiVersion: "test.gatekeeper.sh/v1alpha1", kind: "Suite", name: titleOf(result) },
      fieldPath: [],
      fingerprint: digestOf("Suite", titleOf(result), result.failure.message)
    };
  });
  return { ...problemsOnly(problems), findings };
}

export {
  verify,
  titleOf,
  suitesPart
};
