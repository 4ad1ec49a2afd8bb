import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  AdmissionFault,
  admissionReview,
  bareReview,
  expand,
  impliedMessage,
  inventoryOf,
  mutate,
  replicaOf,
  traceField
} from "./chunk-Y636SDTA.js";
import {
  assemble,
  problemsOnly
} from "./chunk-VVFV4D7O.js";
import {
  checkOptions,
  parseShard
} from "./chunk-F6PTB4QC.js";
import {
  descriptionOf,
  isGatekeepers,
  loadPolicies,
  speaks
} from "./chunk-BB5KENYK.js";
import {
  Stopwatch,
  Workspace
} from "./chunk-DPOMZFDZ.js";
import {
  Enforcer,
  EvaluationStopped,
  NAME_LABEL,
  appliesTo,
  digestOf,
  eachWithin,
  homeOf,
  matches,
  matchesWildcard,
  namesConstraint,
  sha256
} from "./chunk-67FMCWMC.js";
import {
  nameMatches,
  pathMatcher
} from "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-LAUIHJAY.js";
import {
  ProblemError,
  asWarning,
  changed,
  childOf,
  childrenOf,
  collecting,
  descendants,
  existingPart,
  formatPath,
  problemAt,
  startsWith,
  valueAt
} from "./chunk-NBCAV3GC.js";
import {
  packageFile
} from "./chunk-IWXFGLCB.js";
import {
  asObject,
  describeRef,
  groupOf,
  identityOf,
  isCollection,
  isKind,
  isObject,
  metadataOf,
  nameOf,
  namespaceOf,
  refOf,
  setKey
} from "./chunk-BSM3TC5S.js";
import {
  ACTIONS,
  chunksOf,
  constraintId,
  groupBy,
  once,
  remember,
  sortBy,
  unique,
  uniqueBy
} from "./chunk-C4TAATFY.js";

// src/admission/kinds.ts
var CLUSTER_SCOPED = {
  "": "Namespace Node PersistentVolume ComponentStatus",
  "admissionregistration.k8s.io": "MutatingWebhookConfiguration ValidatingWebhookConfiguration ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding MutatingAdmissionPolicy MutatingAdmissionPolicyBinding",
  "apiextensions.k8s.io": "CustomResourceDefinition",
  "apiregistration.k8s.io": "APIService",
  "authentication.k8s.io": "TokenReview SelfSubjectReview",
  "authorization.k8s.io": "SubjectAccessReview SelfSubjectAccessReview SelfSubjectRulesReview",
  "certificates.k8s.io": "CertificateSigningRequest ClusterTrustBundle",
  extensions: "PodSecurityPolicy",
  "flowcontrol.apiserver.k8s.io": "FlowSchema PriorityLevelConfiguration",
  "internal.apiserver.k8s.io": "StorageVersion",
  "networking.k8s.io": "IngressClass IPAddress ServiceCIDR",
  "node.k8s.io": "RuntimeClass",
  policy: "PodSecurityPolicy",
  "rbac.authorization.k8s.io": "ClusterRole ClusterRoleBinding",
  "resource.k8s.io": "DeviceClass DeviceTaintRule ResourceSlice",
  "scheduling.k8s.io": "PriorityClass",
  "storage.k8s.io": "StorageClass CSIDriver CSINode VolumeAttachment VolumeAttributesClass",
  "storagemigration.k8s.io": "StorageVersionMigration",
  apps: "",
  autoscaling: "",
  batch: "",
  "coordination.k8s.io": "",
  "discovery.k8s.io": "",
  "events.k8s.io": ""
};
function guessPlural(kind) {
  const name = kind.toLowerCase();
  return name === "endpoints" ? name : `${name.replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;
}
function describeKind(object, definitions) {
  const { kind } = object;
  const group = groupOf(object);
  const plural = guessPlural(kind);
  if (Object.hasOwn(CLUSTER_SCOPED, group))
    return { namespaced: !CLUSTER_SCOPED[group]?.split(" ").includes(kind), plural };
  if (group.endsWith(".gatekeeper.sh")) return { namespaced: kind === "Config", plural };
  const spec = definitions().filter((each) => isKind(each, "apiextensions.k8s.io", "CustomResourceDefinition")).map((each) => asObject(each.spec)).find((each) => each.group === group && asObject(each.names).kind === kind);
  const declared = asObject(spec?.names).plural;
  return { namespaced: spec?.scope !== "Cluster", plural: typeof declared === "string" ? declared : plural };
}

// src/admission/surroundings.ts
var Surroundings = class {
  constructor(repository) {
    this.repository = repository;
  }
  repository;
  /** Files that could not be read for the inventory. */
  problems = [];
  kinds = /* @__PURE__ */ new Map();
  kindOf(object) {
    const definitions = () => this.repository.surroundings(/CustomResourceDefinition/, new RegExp(object.kind.replace(/\W/g, "."))).resources.map((each) => each.object);
    return remember(this.kinds, `${object.apiVersion}/${object.kind}`, () => describeKind(object, definitions));
  }
  /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
  placed(object, fallback = this.repository.options.namespace) {
    const wanted = this.kindOf(object).namespaced ? namespaceOf(object) ?? fallback : void 0;
    const { namespace, ...metadata } = metadataOf(object);
    if (namespace === wanted) return object;
    return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
  }
  /** The Namespace of that name, preferably from the same kustomization or chart. */
  namespace(name, target) {
    const candidates = this.namespaces().get(name) ?? [];
    return (candidates.findLast((each) => each.target === target) ?? candidates.at(-1))?.object;
  }
  everything() {
    const { resources, problems } = this.repository.surroundings();
    for (const { file, line, message } of problems) {
      this.problems.push({
        level: "warning",
        file,
        line,
        message: `Policies that read the inventory did not see this file. ${message}`
      });
    }
    return resources;
  }
  namespaces = once(() => {
    const byName = /* @__PURE__ */ new Map();
    for (const resource of this.repository.surroundings(/\bNamespace(List)?\b/).resources) {
      if (isKind(resource.object, "", "Namespace")) remember(byName, nameOf(resource.object), () => []).push(resource);
    }
    return byName;
  });
};
function storedNamespace(name, written) {
  const metadata = written ? metadataOf(written) : {};
  const labels = { ...asObject(metadata.labels), [NAME_LABEL]: name };
  return { ...written, apiVersion: "v1", kind: "Namespace", metadata: { ...metadata, name, labels } };
}

// src/admission/intake.ts
var coversOperation = (operations = [], operation) => operations.length === 0 || operations.includes("*") || operations.includes(operation);
var Intake = class {
  constructor(resource, policies, surroundings) {
    this.resource = resource;
    this.policies = policies;
    this.surroundings = surroundings;
  }
  resource;
  policies;
  surroundings;
  problems = [];
  original(operation, written = this.resource.object) {
    const object = this.surroundings.placed(written, this.resource.namespace);
    return this.refusing(() => this.mutated({ object, source: "Original", writes: [] }, operation));
  }
  generated(original, { workloadPods }) {
    const { expansions } = this.policies;
    return this.refusing(
      () => expand(original, { expansions, workloadPods, mutate: (subject) => this.mutated(subject, "CREATE") })
    );
  }
  candidate(object, source) {
    const namespaceLabels = once(() => {
      const namespace = this.namespaceOf(object);
      return { labels: namespace.object.metadata.labels, known: namespace.known };
    });
    return { object, source, namespaceLabels };
  }
  namespaceOf(object) {
    const name = homeOf(object);
    if (name === void 0 || isKind(object, "", "Namespace"))
      return { object: storedNamespace(name ?? "", object), known: true };
    const written = this.surroundings.namespace(name, this.resource.target);
    return {
      object: storedNamespace(name, written && this.original("CREATE", written).object),
      known: written !== void 0
    };
  }
  isExempt(object, process) {
    const home = homeOf(object);
    return home !== void 0 && this.policies.excluded[process].some((pattern) => matchesWildcard(pattern, home));
  }
  noteUnknownNamespace(object, consequence) {
    const message = `The Namespace "${homeOf(object)}" is not in the repository, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
    this.problems.push(asWarning(problemAt(this.resource.origin, ["metadata", "namespace"], message)));
  }
  mutated(subject, operation) {
    if (this.policies.mutators.length === 0 || operation === "DELETE" || this.isExempt(subject.object, "mutation"))
      return subject;
    return mutate(subject, this.policies.mutators, ({ kind, name, applyTo, match }, { object, source }) => {
      if (applyTo && !applyTo.some((each) => appliesTo(each, object) && coversOperation(each.operations, operation)))
        return false;
      const answer = matches(match, this.candidate(object, source));
      if (answer === void 0) this.noteUnknownNamespace(object, `${kind} ${name} was not applied`);
      return answer ?? false;
    });
  }
  refusing(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AdmissionFault)) throw error;
      const { origin, object } = this.resource;
      throw new ProblemError(
        problemAt(origin, [], `${describeRef(refOf(object))} cannot be admitted: ${error.message}`)
      );
    }
  }
};

// src/admission/cluster.ts
var viaOf = ({ subject }) => subject.parent && subject.object.kind;
var verdictKey = (verdict) => JSON.stringify([constraintId(verdict.constraint), viaOf(verdict), verdict.message]);
function verdictOf(task, violation) {
  const action = task.subject.expansion?.action ?? task.constraint.action;
  return {
    ...task,
    ...violation,
    action,
    message: impliedMessage(task.subject, violation.message),
    policyMessage: violation.message
  };
}
var CONTROLLER_GROUPS = ["system:serviceaccounts", "system:serviceaccounts:kube-system", "system:authenticated"];
var Cluster = class {
  constructor(policies, repository, options, services) {
    this.policies = policies;
    this.options = options;
    this.surroundings = new Surroundings(repository);
    const stored = (resource) => collecting([], () => this.intakeOf(resource).original("CREATE").object) ?? [];
    let loaded;
    const data = () => {
      const objects = this.surroundings.everything().flatMap(stored);
      const replicated = policies.templates.some((template) => speaks(template, "admission")) ? objects : [];
      return {
        inventory: inventoryOf(objects),
        kubernetes: replicaOf(replicated, (object) => this.surroundings.kindOf(object).plural)
      };
    };
    this.enforcer = new Enforcer(policies, options, services, {
      loaded: () => loaded,
      load: () => void (loaded ??= services.stopwatch.stage("inventory", data))
    });
  }
  policies;
  options;
  surroundings;
  enforcer;
  admit(request) {
    return this.admitAll([request])[0];
  }
  admitAll(requests) {
    const prepared = requests.map((request) => ({ request, ...this.prepare(request) }));
    const violations = this.enforcer.run(prepared.flatMap(({ tasks }) => tasks));
    return prepared.map(({ request, tasks, problems }) => {
      const verdicts = tasks.flatMap(
        (task) => (violations.get(task) ?? []).map((violation) => verdictOf(task, violation))
      );
      const matched = new Set(tasks.map(({ constraint }) => constraint));
      return {
        request,
        verdicts: uniqueBy(verdicts, (verdict) => verdictKey(verdict) + JSON.stringify(verdict.details)),
        matched,
        problems
      };
    });
  }
  prepare({ resource, before, deleting }) {
    const intake = this.intakeOf(resource);
    const { problems } = intake;
    const tasksFor = (operation, old) => collecting(problems, () => this.tasksFor(intake, operation, old)) ?? [];
    const tasks = deleting ? tasksFor("DELETE") : [...tasksFor("CREATE"), ...before ? tasksFor("UPDATE", before) : [], ...this.conftestTasks(resource)];
    const namesGroup = ({ constraint }) => constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(resource.object)));
    return isGatekeepers(resource) ? { tasks: tasks.filter(namesGroup), problems: [] } : { tasks, problems };
  }
  /** Conftest is no part of admission: it gets the object as it is written. */
  conftestTasks({ object }) {
    const subject = { object, source: "Original", writes: [] };
    const candidates = this.enforcer.candidatesFor(object).filter(({ constraint }) => speaks(constraint.template, "conftest"));
    return candidates.map((candidate) => ({ ...candidate, subject, review: bareReview(object) }));
  }
  intakeOf(resource) {
    return new Intake(resource, this.policies, this.surroundings);
  }
  tasksFor(intake, operation, before) {
    const original = intake.original(operation);
    if (intake.isExempt(original.object, "validation")) return [];
    const oldObject = before && intake.original("CREATE", before).object;
    const generated = operation === "CREATE" ? intake.generated(original, this.options) : [];
    return [original, ...generated].flatMap((subject) => {
      const { object, source } = subject;
      const review = once(() => this.reviewOf(subject, operation, oldObject));
      const reviewWithNamespace = once(() => ({
        ...review(),
        namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null
      }));
      const [candidate, formerly] = [
        intake.candidate(object, source),
        oldObject && intake.candidate(oldObject, source)
      ];
      return this.enforcer.candidatesFor(object).flatMap(({ constraint, program }) => {
        if (speaks(constraint.template, "conftest") || !coversOperation(constraint.template.operations, operation))
          return [];
        const answer = formerly && matches(constraint.match, formerly) || matches(constraint.match, candidate);
        if (answer === void 0) intake.noteUnknownNamespace(object, `constraint ${constraint.name} was not applied`);
        if (!answer) return [];
        if (!program.usesNamespace) return [{ constraint, program, subject, review: review() }];
        if (!candidate.namespaceLabels().known)
          intake.noteUnknownNamespace(object, `constraint ${constraint.name} saw only its name`);
        return [{ constraint, program, subject, review: reviewWithNamespace() }];
      });
    });
  }
  reviewOf({ object, controller }, operation, oldObject) {
    const userInfo = controller ? { username: `system:serviceaccount:kube-system:${controller}`, groups: CONTROLLER_GROUPS } : this.options.userInfo;
    return admissionReview(object, { operation, oldObject, userInfo, plural: this.surroundings.kindOf(object).plural });
  }
};

// src/locate/read-tree.ts
var unread = () => ({ children: /* @__PURE__ */ new Map(), missing: /* @__PURE__ */ new Set(), scanned: false, order: 0 });
var isTakenWhole = (tree) => tree.children.size === 0 && tree.missing.size === 0;
function readTreeOf(reads) {
  const root = unread();
  reads.forEach(({ path, kind }, order) => {
    const existing = kind === "missing" ? path.slice(0, -1) : path;
    const node = existing.reduce((parent, step) => remember(parent.children, step, unread), root);
    const key = path.at(-1);
    node.order = order;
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

// src/locate/isolate.ts
function isolate(start, reads, prober) {
  let object = start;
  const keptSteps = /* @__PURE__ */ new Map();
  const visit = (path, tree) => {
    const value = valueAt(object, path);
    if (!isCollection(value)) return;
    const isList = Array.isArray(value);
    let kept = childrenOf(value);
    const tryWithout = (entries) => {
      const dropped = new Set(entries);
      const rest = kept.filter((entry) => !dropped.has(entry));
      const variant = changed(object, {
        path,
        value: isList ? rest.map(([, item]) => item) : Object.fromEntries(rest)
      });
      if (prober.stillViolates(variant)) [object, kept] = [variant, rest];
      else if (entries.length > 1) {
        tryWithout(entries.slice(entries.length >> 1));
        if (kept.length > 1) tryWithout(entries.slice(0, entries.length >> 1));
      }
    };
    if (kept.length > 0 && path.length > 0 && (isList || tree.scanned || isTakenWhole(tree))) tryWithout(kept);
    if (isList)
      keptSteps.set(
        JSON.stringify(path),
        kept.map(([step]) => step)
      );
    if (isTakenWhole(tree) && kept.length > 1) return;
    kept.forEach(([step], index) => visit([...path, isList ? index : step], tree.children.get(step) ?? unread()));
  };
  visit([], reads);
  const originalPath = (path) => path.map(
    (step, depth) => typeof step === "number" ? keptSteps.get(JSON.stringify(path.slice(0, depth)))?.[step] ?? step : step
  );
  return { object, originalPath };
}

// src/locate/prober.ts
var signatureOf = ({ message, details }) => message + JSON.stringify(details);
function observe(evaluate, object) {
  const raw = [];
  const signatures = new Set(evaluate(object, raw).map(signatureOf));
  const reads = raw.map((read) => {
    const depth = existingPart(object, read.path).length;
    return depth === read.path.length ? read : { path: read.path.slice(0, depth + 1), kind: "missing" };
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
  stillViolates(object) {
    return this.violationsOf(object)?.some((each) => signatureOf(each) === this.signature) ?? false;
  }
  outcomeOf(object, before, change) {
    const after = this.violationsOf(changed(object, change));
    if (!after || after.some((each) => signatureOf(each) === this.signature)) return "same";
    const added = after.filter((each) => !before.signatures.has(signatureOf(each)));
    return added.some(({ error }) => error) ? "same" : added.length > 0 ? "morphed" : "cleared";
  }
  observe(object) {
    return observe((variant, reads) => this.violationsOf(variant, reads) ?? [], object);
  }
  violationsOf(object, reads) {
    try {
      return this.left-- > 0 ? this.evaluate(object, reads) : void 0;
    } catch (error) {
      if (error instanceof EvaluationStopped) return void 0;
      throw error;
    }
  }
};

// src/locate/suspects.ts
var WEIGHTS = {
  flipClears: 100,
  quotedAndReplaceable: 90,
  anyOtherValueClears: 85,
  parameterClears: 80,
  fillingHelps: 75,
  constantClears: 70,
  removalClears: 65,
  flipChanges: 60,
  quotedAndChanges: 50,
  fillingElsewhereHelps: 45,
  removalChanges: 30,
  groupClears: 20,
  lacksSomething: 5,
  wasRead: 5,
  /** Added when the message names the field. */
  mentioned: 12
};
var CONVINCING = WEIGHTS.removalClears;
var IDENTITY_KEYS = /* @__PURE__ */ new Set(["name", "namespace", "generateName", "kind", "apiVersion"]);
var IDENTITY_SHARE = 0.08;
var TYPE_SHARE = 0.055;
var squeeze = (text) => text.toLowerCase().replace(/[^a-z\d]/g, "");
function isQuoted(value, message) {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  for (let at = text ? message.indexOf(text) : -1; at >= 0; at = message.indexOf(text, at + 1)) {
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + text.length))) return true;
  }
  return false;
}
function suspectsOf(reads, trials, message) {
  const found = [];
  const words = squeeze(message);
  const bonus = (word) => {
    const stem = typeof word === "string" ? squeeze(word).replace(/s$/, "") : "";
    return stem.length > 2 && words.includes(stem) ? WEIGHTS.mentioned : 0;
  };
  const isInItem = (path) => path.some((step) => typeof step === "number");
  const hasItem = (value, tree) => Array.isArray(value) ? value.length > 0 : [...tree.children].some(([step, child]) => hasItem(childOf(value, step), child));
  const isAboutAnItem = hasItem(trials.object, reads);
  const suspectValue = (path, value, order) => {
    const key = path.at(-1);
    const quoted = isQuoted(value, message);
    const isIdentity = IDENTITY_KEYS.has(key) && !(key === "apiVersion" && quoted);
    const share = !isIdentity ? 1 : path.length === 1 ? TYPE_SHARE : IDENTITY_SHARE;
    const named = Math.max(
      bonus(path.findLast((step) => typeof step === "string")),
      typeof key === "number" ? bonus(value) : 0
    );
    const add = (weight, holds) => found.push({ path, lacking: false, weight: (weight + named) * share, holds, order });
    if (!isIdentity)
      found.push({ path, lacking: false, weight: WEIGHTS.wasRead + named / 10, holds: () => true, order });
    if (value === null) add(WEIGHTS.fillingHelps, () => trials.fills(path));
    else if (typeof value === "boolean") {
      add(WEIGHTS.flipClears, () => trials.set(path, !value) === "cleared");
      add(WEIGHTS.flipChanges, () => trials.set(path, !value) === "morphed");
    } else if (!isCollection(value)) {
      add(quoted ? WEIGHTS.quotedAndReplaceable : WEIGHTS.parameterClears, () => trials.accepts(path, "parameters"));
      add(WEIGHTS.anyOtherValueClears, () => trials.scramble(path) === "cleared");
      add(quoted ? WEIGHTS.quotedAndReplaceable - 1 : WEIGHTS.constantClears, () => trials.accepts(path, "constants"));
      add(quoted ? WEIGHTS.quotedAndChanges : WEIGHTS.removalChanges, () => trials.scramble(path) === "morphed");
    }
    if (!quoted) add(WEIGHTS.removalClears, () => trials.set(path) === "cleared");
    add(WEIGHTS.removalChanges, () => trials.set(path) !== "same");
  };
  const suspectLack = (path, value, tree) => {
    const weight = isInItem(path) || !isAboutAnItem ? WEIGHTS.fillingHelps : WEIGHTS.fillingElsewhereHelps;
    const add = (total, holds) => found.push({ path, lacking: true, weight: total, holds, order: tree.order });
    for (const key of tree.missing) {
      add(weight + bonus(key), () => trials.fills([...path, key]));
      add(WEIGHTS.lacksSomething + (weight + bonus(key)) / 100, () => true);
    }
    if (isCollection(value) && (tree.scanned || isTakenWhole(tree)) && childrenOf(value).every(([, child]) => !isCollection(child))) {
      const isEmptied = childrenOf(value).length === 0;
      add(isEmptied ? weight + bonus(path.at(-1)) : WEIGHTS.removalChanges + 1, () => trials.extends(path));
      if (isEmptied) add(WEIGHTS.lacksSomething + (weight + bonus(path.at(-1)) - 1) / 100, () => true);
    }
  };
  const visit = (path, value, tree) => {
    suspectLack(path, value, tree);
    const children = childrenOf(value);
    if (typeof path.at(-1) === "number")
      found.push({ path, lacking: true, weight: WEIGHTS.wasRead, holds: () => true, order: tree.order });
    if (tree.children.size > 1 && children.every(([step, child]) => !IDENTITY_KEYS.has(step) && !isCollection(child))) {
      found.push({
        path,
        lacking: true,
        weight: WEIGHTS.groupClears,
        holds: () => trials.set(path) === "cleared",
        order: tree.order
      });
    }
    const whole = isTakenWhole(tree);
    if (path.length > 0 && whole && children.length !== 1) return suspectValue(path, value, tree.order);
    for (const [step, child] of children) {
      const read = tree.children.get(step) ?? (whole || Array.isArray(value) ? { ...unread(), order: tree.order } : void 0);
      if (read) visit([...path, step], child, read);
    }
  };
  visit([], trials.object, reads);
  return sortBy(found, ({ weight, path, order }) => [-weight, -path.length, -order]);
}

// src/locate/remedy.ts
var ESSENTIAL = /* @__PURE__ */ new Set([
  ...[
    "metadata",
    "name",
    "namespace",
    "spec",
    "template",
    "selector",
    "matchLabels",
    "containers",
    "initContainers",
    "image"
  ],
  ...[
    "command",
    "args",
    "volumes",
    "mountPath",
    "port",
    "ports",
    "containerPort",
    "schedule",
    "rules",
    "roleRef",
    "data"
  ]
]);
function remedyFor(path, trials, message) {
  const value = valueAt(trials.object, path);
  const removal = (target) => {
    const field = target.findLast((step) => typeof step === "string");
    return !ESSENTIAL.has(field) && trials.set(target) === "cleared" ? { path: target } : void 0;
  };
  if (value === void 0) return void 0;
  if (typeof value === "boolean")
    return trials.set(path, !value) === "cleared" ? { path, value: !value } : removal(path);
  if (typeof path.at(-1) === "number") return removal(path);
  if (typeof path.at(-2) === "number" && (path.at(-1) === "name" || path.at(-1) === "key")) {
    return trials.scramble(path) === "cleared" ? removal(path.slice(0, -1)) : void 0;
  }
  const isForbidden = () => isCollection(value) || trials.scramble(path) === "same" && !trials.accepts(path, "parameters") && !trials.accepts(path, "constants");
  const change = isQuoted(value, message) ? void 0 : removal(path);
  return change && isForbidden() ? change : void 0;
}

// src/locate/trials.ts
var MOST_VALUES = 12;
var DEEPEST_FILL = 3;
function vocabularyOf(parameters, constants) {
  const isExemption = (path) => path.some((step) => /exempt|exclu|ignor|skip/i.test(String(step)));
  const values = [...descendants(parameters)].flatMap(
    ([path, value]) => (typeof value === "string" || typeof value === "number") && !isExemption(path) ? [value] : []
  );
  return { parameters: unique(values), constants };
}
var Trials = class {
  constructor(object, before, prober, vocabulary) {
    this.object = object;
    this.before = before;
    this.prober = prober;
    this.vocabulary = vocabulary;
  }
  object;
  before;
  prober;
  vocabulary;
  outcomes = /* @__PURE__ */ new Map();
  /** Sets the field, or removes it. */
  set(path, value) {
    return remember(
      this.outcomes,
      JSON.stringify([...path, [value === void 0, value]]),
      () => this.prober.outcomeOf(this.object, this.before, { path, value })
    );
  }
  /** Gives the field a value that no policy has heard of. */
  scramble(path) {
    const value = valueAt(this.object, path);
    return this.set(path, typeof value === "number" ? value + 7919 : "qz7");
  }
  /** Whether one of the constraint's parameters, or of the policy's own constants, would be accepted there. */
  accepts(path, source) {
    const current = valueAt(this.object, path);
    const extremes = source === "constants" && typeof current === "number" ? [0, 1, 2, 1e3, 1e5] : [];
    const values = [...this.vocabulary[source], ...extremes].filter(
      (value) => typeof value === typeof current && value !== current
    );
    return values.slice(0, MOST_VALUES).some((value) => this.set(path, value) === "cleared");
  }
  /** Whether giving the absent field a value, or fields of its own, does anything to the violation. */
  fills(path, depth = 0) {
    const { parameters, constants } = this.vocabulary;
    const spelledOut = constants.filter((word) => this.prober.message.includes(word) && !path.includes(word));
    const values = [true, false, ...this.mentionedFirst(parameters).slice(0, 2), ...spelledOut.slice(0, 4)];
    const deeper = depth < DEEPEST_FILL ? this.prober.observe(changed(this.object, { path, value: {} })).reads : [];
    const inside = deeper.filter((read) => startsWith(read.path, path));
    const missing = unique(inside.filter(({ kind }) => kind === "missing").map((read) => read.path[path.length] ?? ""));
    if (missing.length > 0)
      return missing.some((key) => typeof key === "string" && this.fills([...path, key], depth + 1));
    return values.some((value) => this.set(path, value) !== "same") || this.extends(path, {}) || this.extends(path, []);
  }
  /** Whether adding the words that the policy knows, as items or as keys, does anything to the violation. */
  extends(path, collection = valueAt(this.object, path)) {
    const { parameters, constants } = this.vocabulary;
    const words = this.mentionedFirst([...parameters, ...constants]).slice(0, MOST_VALUES);
    if (!isCollection(collection) || words.length === 0) return false;
    const extended = isObject(collection) ? { ...Object.fromEntries(words.map((word) => [word, "qz7"])), ...collection } : [...collection, ...words];
    return this.set(path, extended) !== "same";
  }
  mentionedFirst(values) {
    const isMentioned = (value) => this.prober.message.includes(String(value));
    return [...values.filter(isMentioned), ...values.filter((value) => !isMentioned(value))];
  }
};

// src/locate/cause.ts
var UNKNOWN_CAUSE = { path: ["metadata"] };
function causeFinder(evaluate, object, vocabulary) {
  const reads = readTreeOf(observe(evaluate, object).reads);
  if (isTakenWhole(reads)) return () => UNKNOWN_CAUSE;
  const trimmed = onlyRead(object, reads);
  return (violation) => {
    const prober = new Prober(evaluate, violation);
    const isolated = isolate(prober.stillViolates(trimmed) ? trimmed : object, reads, prober);
    const inquiry = inquire(isolated.object, prober, vocabulary);
    if (!inquiry?.culprit) return UNKNOWN_CAUSE;
    const { culprit, trials, suspects } = inquiry;
    if (culprit.weight < CONVINCING) {
      const fields = suspects.filter(({ lacking }) => !lacking).map(({ path }) => path);
      const lone = withoutAccomplices(isolated.object, fields, prober);
      const second = lone === isolated.object ? void 0 : inquire(lone, prober, vocabulary)?.culprit;
      if (second && !second.lacking && second.weight >= CONVINCING) return { path: isolated.originalPath(second.path) };
    }
    const remedy = culprit.lacking ? void 0 : remedyFor(culprit.path, trials, prober.message);
    return {
      path: isolated.originalPath(culprit.path),
      remedy: remedy && { ...remedy, path: isolated.originalPath(remedy.path) }
    };
  };
}
function inquire(object, prober, vocabulary) {
  const before = prober.observe(object);
  if (!before.signatures.has(prober.signature)) return void 0;
  const trials = new Trials(object, before, prober, vocabulary);
  const suspects = suspectsOf(readTreeOf(before.reads), trials, prober.message);
  return { trials, suspects, culprit: suspects.find((suspect) => suspect.holds()) };
}
function withoutAccomplices(object, fields, prober) {
  const suspected = new Set(fields.map(formatPath));
  const lastFirst = [...descendants(object)].filter(([path]) => suspected.has(formatPath(path))).reverse();
  return lastFirst.reduce((rest, [path]) => {
    const variant = typeof path.at(-1) === "string" && changed(rest, { path });
    return variant && prober.stillViolates(variant) ? variant : rest;
  }, object);
}

// src/locate/fix.ts
function withEmptiedParents(object, change) {
  const parent = change.path.slice(0, -1);
  const empties = change.value === void 0 && parent.length > 1 && childrenOf(valueAt(object, parent)).length === 1;
  return empties ? withEmptiedParents(object, { path: parent }) : change;
}
function describe({ path, value }) {
  const field = formatPath(path.slice(path.findLastIndex((step) => typeof step === "string")));
  return value === void 0 ? `Remove ${field}` : `Set ${field} to ${JSON.stringify(value)}`;
}
function addVerifiedFixes(cluster, proposals) {
  const trials = proposals.flatMap((proposal) => {
    const { resource } = proposal.request;
    const change = withEmptiedParents(resource.object, proposal.change);
    const edit = resource.origin.edit?.(change);
    const request = { ...proposal.request, resource: { ...resource, object: changed(resource.object, change) } };
    return edit ? [{ ...proposal, request, fix: { description: describe(change), ...edit } }] : [];
  });
  const admissions = cluster.enforcer.tentatively(() => cluster.admitAll(trials.map(({ request }) => request)));
  admissions?.forEach((after, index) => {
    const { finding, verdicts, verdict, fix } = trials[index];
    const others = new Set(verdicts.map(verdictKey));
    others.delete(verdictKey(verdict));
    if (after.verdicts.every((each) => others.has(verdictKey(each))) && !after.problems.some(({ level }) => level === "error"))
      finding.fix = fix;
  });
}

// src/locate/findings.ts
var vocabularies = /* @__PURE__ */ new WeakMap();
function causesOf(verdicts, seconds) {
  const causes = /* @__PURE__ */ new Map();
  const evaluations = [...groupBy(verdicts, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values()
  ]);
  const runaways = /* @__PURE__ */ new Set();
  const inquire2 = (group) => {
    const [{ constraint, program, review, subject }] = group;
    if (runaways.has(constraint)) return;
    const evaluate = (object, reads) => program.evaluate({ ...review, object }, constraint, reads);
    const vocabulary = remember(vocabularies, constraint, () => vocabularyOf(constraint.parameters, program.constants));
    const causeOf = causeFinder(evaluate, subject.object, vocabulary);
    for (const verdict of group)
      causes.set(verdict, causeOf({ message: verdict.policyMessage, details: verdict.details }));
  };
  eachWithin(seconds, evaluations, inquire2, ([{ constraint }]) => runaways.add(constraint));
  return causes;
}
function locate(cluster, judgements, timeLimit, environment) {
  if (judgements.some(({ reported }) => reported.some(({ program }) => program.usesInventory)))
    cluster.enforcer.inventory.load();
  const causes = causesOf(
    judgements.flatMap(({ request, reported }) => request.deleting ? [] : reported),
    timeLimit
  );
  const proposals = [];
  const findings = judgements.flatMap(({ request, verdicts, reported }) => {
    if (reported.length === 0) return [];
    const ref = refOf(cluster.surroundings.placed(request.resource.object, request.resource.namespace));
    const own = reported.map((verdict) => {
      const { path, remedy } = causes.get(verdict) ?? UNKNOWN_CAUSE;
      const field = traceField(verdict.subject, path);
      const finding = findingOf(verdict, request, ref, field, environment);
      if (remedy && !field.mutator)
        proposals.push({
          finding,
          request,
          verdicts,
          verdict,
          change: { ...remedy, path: traceField(verdict.subject, remedy.path).path }
        });
      return finding;
    });
    return withoutEchoes(own);
  });
  addVerifiedFixes(cluster, proposals);
  return findings;
}
function findingOf(verdict, { resource }, ref, field, environment) {
  const { constraint, action, message, details, status, untouched } = verdict;
  const { mutator } = field;
  const fieldPath = mutator ? field.path : existingPart(resource.object, field.path);
  const { file, line, column, ...context } = mutator ? mutator.origin.place(mutator.valuePath) : resource.origin.place(fieldPath, void 0, message);
  const via = viaOf(verdict);
  return {
    constraint: { kind: constraint.kind, name: constraint.name },
    action,
    message,
    details,
    resource: ref,
    file,
    line,
    column,
    fieldPath,
    fingerprint: digestOf(constraintId(constraint), identityOf(ref), via, message, resource.target, environment),
    status,
    untouched,
    via,
    targets: resource.target === void 0 ? void 0 : [resource.target],
    environment,
    ...ref.kind === "Secret" ? {} : context
  };
}
function withoutEchoes(findings) {
  const spot = ({ constraint, message, fieldPath }) => JSON.stringify([constraint, message, fieldPath]);
  const own = new Set(findings.some(({ via }) => via) ? findings.filter(({ via }) => !via).map(spot) : []);
  return findings.filter((finding) => !finding.via || !own.has(spot(finding)));
}

// src/report/exemptions.ts
function matcherFor({ constraint, path, resource }) {
  const isAtPath = pathMatcher(path === void 0 ? [] : [path]);
  return (finding) => {
    const { kind, namespace, name } = finding.resource;
    const paths = [
      finding.file,
      ...(finding.targets ?? []).flatMap((target) => [target, `${target}/kustomization.yaml`])
    ];
    return (constraint === void 0 || namesConstraint(constraint, finding.constraint)) && (path === void 0 || paths.some(isAtPath)) && (resource === void 0 || [`${kind}/${name}`, `${kind}/${namespace}/${name}`].some((spelling) => nameMatches(resource, spelling)));
  };
}
function applyExemptions(part, exemptions, origin) {
  const today = (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);
  let { findings } = part;
  const summaries = exemptions.map((exemption, index) => {
    const { file = "", line = 0 } = origin?.place(["exemptions", index]) ?? {};
    const expired = exemption.expires !== void 0 && exemption.expires < today;
    const [before, covers] = [findings.length, matcherFor(exemption)];
    if (!expired) findings = findings.filter((finding) => !covers(finding));
    return { ...exemption, file, line, expired, count: before - findings.length };
  });
  const warnings = summaries.filter(({ expired }) => expired).map(({ file, line, expires }) => ({
    level: "warning",
    file,
    line,
    message: `This exemption ended on ${expires} and no longer applies. Remove it, or give it a new date.`
  }));
  return { ...part, findings, exemptions: summaries, problems: [...part.problems, ...warnings] };
}

// src/report/policy-summaries.ts
function startOf(origin) {
  const { file, line } = origin.place([]);
  return { file, line };
}
function summarisePolicies({ policies, enforcer }, matched, environment) {
  return {
    templates: policies.templates.map((template) => ({
      kind: template.kind,
      engine: template.code.engine,
      ...startOf(template.origin),
      description: descriptionOf(template),
      annotations: Object.fromEntries(Object.entries(template.annotations).filter(([key]) => key !== "description")),
      broken: enforcer.broken.has(template) || void 0
    })),
    constraints: policies.constraints.map((constraint) => ({
      kind: constraint.kind,
      name: constraint.name,
      action: constraint.action,
      ...startOf(constraint.origin),
      environment,
      matched: matched.get(constraint) ?? 0,
      skipped: enforcer.skipped.get(constraint)
    }))
  };
}

// src/report/tally.ts
var Tally = class {
  findings = [];
  problems = [];
  unchecked = /* @__PURE__ */ new Set();
  matched = /* @__PURE__ */ new Map();
  files = /* @__PURE__ */ new Set();
  resources = 0;
  add(answers, findings) {
    for (const finding of findings) this.findings.push(finding);
    for (const { request, matched, problems, warnings } of answers) {
      this.addProblems(problems, request.source.inputs);
      this.addProblems(warnings);
      if (matched.size === 0 && isGatekeepers(request.resource)) continue;
      this.resources++;
      this.files.add(request.source.id);
      for (const constraint of matched) this.matched.set(constraint, (this.matched.get(constraint) ?? 0) + 1);
    }
  }
  /** `affected` are the files whose findings the problems leave incomplete. */
  addProblems(problems, affected = []) {
    this.problems.push(...problems);
    if (problems.length > 0) for (const file of affected) this.unchecked.add(file);
  }
  toPart(cluster, environment) {
    for (const problem of [...cluster.policies.problems, ...cluster.enforcer.problems])
      this.addProblems([problem], problem.level === "error" ? ["*"] : []);
    this.addProblems(cluster.surroundings.problems, ["*"]);
    if (cluster.policies.constraints.length === 0 && !this.unchecked.has("*")) {
      const message = `No constraints were found${environment ? ` for ${environment}` : ""}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
      this.addProblems([{ level: "error", message }], ["*"]);
    }
    return {
      findings: this.findings,
      problems: this.problems,
      unchecked: [...this.unchecked],
      summary: { files: this.files.size, resources: this.resources },
      ...summarisePolicies(cluster, this.matched, environment)
    };
  }
};

// src/check.ts
var BATCH = 25;
function checkScope({ options, configuration, services: { stopwatch } }, scope, share) {
  const { cluster, environment } = scope;
  const tally = new Tally();
  if (scope.coversPolicies) cluster.enforcer.load();
  for (const sources of chunksOf(
    scope.sources().filter(({ id }) => share.takes(id)),
    BATCH
  )) {
    const readings = stopwatch.stage("sources", () => sources.map((source) => scope.read(source)));
    for (const { source, problems } of readings) tally.addProblems(problems, source.inputs);
    for (const requests of chunksOf(
      readings.flatMap((reading) => reading.requests),
      BATCH
    )) {
      const admissions = stopwatch.stage("admission", () => cluster.admitAll(requests));
      const judgements = stopwatch.stage("base", () => admissions.map((admission) => scope.answerFor(admission)));
      tally.add(
        judgements,
        stopwatch.stage("locate", () => locate(cluster, judgements, options.timeLimit, environment))
      );
    }
    share.advance(sources.length);
  }
  return applyExemptions(tally.toPart(cluster, environment), options.exemptions, configuration.origin);
}

// src/workers.ts
import os from "node:os";
import { Worker } from "node:worker_threads";
var SOURCES_PER_THREAD = 400;
var MOST_THREADS = 4;
var threadsFor = (sources) => Math.max(1, Math.min(os.availableParallelism(), MOST_THREADS, Math.floor(sources / SOURCES_PER_THREAD)));
function shareTaker(shard, thread, threads) {
  const { index, count } = parseShard(shard ?? "1/1");
  if (count * threads === 1) return () => true;
  return (id) => parseInt(sha256(id).slice(0, 8), 16) % (count * threads) === thread * count + index - 1;
}
function startWorkers(threads, shared) {
  return Array.from({ length: threads - 1 }, (_none, index) => {
    const workerData = { ...shared, thread: index + 1, threads };
    const worker = new Worker(packageFile("dist/worker.js"), { workerData, execArgv: [] });
    return new Promise((resolve, reject) => {
      worker.once("message", resolve).once("error", reject).once("exit", () => reject(new Error("a worker thread ended without a result")));
    });
  });
}

// src/change/baseline.ts
function compareWithBase(verdicts, { counterpart, untouched }, base) {
  const key = (verdict) => verdictKey(verdict) + verdict.action;
  const earlier = new Set(
    counterpart && verdicts.length > 0 ? base().admit({ resource: counterpart }).verdicts.map(key) : []
  );
  const rated = verdicts.map((verdict) => ({
    ...verdict,
    status: earlier.has(key(verdict)) ? "existing" : "new",
    untouched
  }));
  return untouched ? rated.filter(({ status }) => status === "new") : rated;
}
function weakenings(request, verdicts, now, underOldPolicies) {
  const idOf = ({ constraint }) => constraintId(constraint);
  const flagged = underOldPolicies.admit(request).verdicts.filter(({ action }) => action !== "dryrun");
  return [...groupBy(flagged, idOf)].flatMap(([id, old]) => {
    const [{ constraint, action }] = old;
    const asStrict = verdicts.filter(
      (each) => idOf(each) === id && ACTIONS.indexOf(each.action) <= ACTIONS.indexOf(action)
    );
    if (asStrict.length >= old.length) return [];
    const current = now.policies.constraints.find((each) => constraintId(each) === id);
    const subject = `${describeRef(refOf(request.resource.object))} in ${request.resource.origin.file}`;
    const message = `This change ${current ? "loosens" : "deletes"} the constraint ${constraint.name}, which would have ${action === "deny" ? "denied" : "warned of"} its own ${subject}. Make sure that is intended, or judge changes with policies-from: base.`;
    return [asWarning(problemAt((current ?? constraint).origin, ["metadata", "name"], message))];
  });
}

// src/change/change.ts
import { isDeepStrictEqual } from "node:util";
var Change = class {
  constructor(head, base, files) {
    this.head = head;
    this.base = base;
    this.files = files;
  }
  head;
  base;
  files;
  touches(source) {
    const earlier = this.baseSources().get(source.id);
    const isReconfigured = source.rendered && !isDeepStrictEqual(this.head.options.helm, this.base.options.helm);
    return !earlier || isReconfigured || this.readsChangedFile(source) || this.readsChangedFile(earlier);
  }
  readsChangedFile({ inputs }) {
    return inputs.some((file) => this.files.has(file));
  }
  has(isIt) {
    return [...this.files].some(isIt);
  }
  /** Every object of a changed file, and every rendered object that differs, is touched. */
  requestsFor(source) {
    const resources = this.head.manifestsOf(source);
    if (!this.touches(source))
      return resources.map((resource) => ({ resource, counterpart: resource, untouched: true }));
    const pairs = source.rendered ? this.pair([source], this.earlierVersionOf(source)) : this.plainPairs();
    return resources.map((resource) => {
      const counterpart = pairs.get(resource);
      if (source.rendered && isDeepStrictEqual(resource.object, counterpart?.object))
        return { resource, counterpart, untouched: true };
      return { resource, counterpart, before: counterpart?.object };
    });
  }
  /** The objects that the change takes out of the cluster. */
  removed() {
    const broken = new Set(
      this.touchedSources().filter((source) => source.load().problems.length > 0).map(({ id }) => id)
    );
    const remaining = new Set(
      this.touchedSources().flatMap((source) => this.head.manifestsOf(source)).map((each) => this.identityOf(each))
    );
    const earlier = this.replacedSources().filter(({ id }) => !broken.has(id));
    const goneFrom = (source) => this.base.manifestsOf(source).filter((resource) => !remaining.has(this.identityOf(resource)));
    return new Map(earlier.map((source) => [source, goneFrom(source)]));
  }
  baseSources = once(() => new Map(this.base.selected().map((source) => [source.id, source])));
  touchedSources = once(() => this.head.selected().filter((source) => this.touches(source)));
  replacedSources = once(() => {
    const kept = new Set(
      this.head.selected().filter((source) => !this.touches(source)).map(({ id }) => id)
    );
    return this.base.selected().filter(({ id }) => !kept.has(id));
  });
  earlierVersionOf({ id }) {
    const earlier = this.baseSources().get(id);
    return earlier ? [earlier] : [];
  }
  /** Plain files are paired all at once, because objects move between them. */
  plainPairs = once(() => {
    const plain = (sources) => sources.filter(({ rendered }) => !rendered);
    return this.pair(plain(this.touchedSources()), plain(this.replacedSources()));
  });
  pair(now, before) {
    const unclaimed = groupBy(
      before.flatMap((source) => this.base.manifestsOf(source)),
      (each) => this.identityOf(each)
    );
    const resources = now.flatMap((source) => this.head.manifestsOf(source));
    const pairs = /* @__PURE__ */ new Map();
    for (const anyFile of [false, true]) {
      for (const resource of resources.filter((each) => !pairs.has(each))) {
        const candidates = unclaimed.get(this.identityOf(resource)) ?? [];
        const index = candidates.findIndex(({ origin }) => anyFile || origin.file === resource.origin.file);
        if (index >= 0) pairs.set(resource, candidates.splice(index, 1)[0]);
      }
    }
    return pairs;
  }
  identityOf({ object, namespace }) {
    return [
      groupOf(object),
      object.kind,
      namespaceOf(object) ?? namespace ?? this.head.options.namespace,
      refOf(object).name
    ].join("/");
  }
};

// src/change/scope.ts
var Scope = class {
  constructor(sides, services, environment) {
    this.sides = sides;
    this.services = services;
    this.environment = environment;
    const { head, judge, base } = sides;
    const policies = services.stopwatch.stage(
      "policies",
      () => loadPolicies(judge.repository, judge.options, services.cache)
    );
    this.cluster = new Cluster(policies, head.repository, head.options, services);
    this.change = base && new Change(head.repository, base.repository, base.changedFiles);
  }
  sides;
  services;
  environment;
  cluster;
  change;
  /** Whether every template's errors matter, even if no manifest needs it. */
  get coversPolicies() {
    return !this.change || this.policiesChanged();
  }
  sources = once(() => {
    const selected = this.sides.head.repository.selected();
    const own = this.coversPolicies ? selected : selected.filter((source) => this.change?.touches(source));
    return [...own, ...this.deletions().keys()];
  });
  read(source) {
    const reading = (requests2, problems2) => ({
      source,
      requests: requests2.map((request) => ({ ...request, source })),
      problems: problems2
    });
    const removed = this.deletions().get(source);
    if (removed)
      return reading(
        removed.map((resource) => ({ resource, deleting: true })),
        []
      );
    const { problems } = source.load();
    if (!this.change)
      return reading(
        this.sides.head.repository.manifestsOf(source).map((resource) => ({ resource })),
        problems
      );
    const requests = this.change.requestsFor(source).filter(({ untouched }) => !untouched || this.policiesChanged());
    return reading(requests, this.change.touches(source) ? problems : problems.map(asWarning));
  }
  answerFor(admission) {
    const { request, verdicts } = admission;
    if (!this.change) return { ...admission, reported: verdicts, warnings: [] };
    const rated = compareWithBase(verdicts, request, this.baseCluster);
    return {
      ...admission,
      reported: this.sides.head.options.onlyNew ? rated.filter(({ status }) => status === "new") : rated,
      warnings: this.policiesChanged() && !request.untouched ? weakenings(request, verdicts, this.cluster, this.underOldPolicies()) : []
    };
  }
  /** The objects that the change removes, by their source in the base. */
  deletions = once(
    () => this.change && this.sides.head.options.reviewDeletes ? this.change.removed() : /* @__PURE__ */ new Map()
  );
  basePolicies = once(() => {
    const { head, judge, base } = this.sides;
    const { change } = this;
    if (!base || !change || judge !== head) return this.cluster.policies;
    const readsChange = ({ repository }) => repository.policySources().some((source) => change.readsChangedFile(source));
    const mayDiffer = change.has((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === head.options.config) || readsChange(head) || readsChange(base);
    return mayDiffer ? loadPolicies(base.repository, base.options, this.services.cache) : this.cluster.policies;
  });
  policiesChanged = once(() => {
    const { head, base = head } = this.sides;
    const enforced = ({ options: { skip, engine, workloadPods, namespace, helm, userInfo } }) => JSON.stringify([skip, engine, workloadPods, namespace, helm, userInfo]);
    return this.basePolicies().digest !== this.cluster.policies.digest || enforced(base) !== enforced(head);
  });
  baseCluster = once(() => this.withOldPolicies((this.sides.base ?? this.sides.head).repository));
  underOldPolicies = once(() => this.withOldPolicies(this.sides.head.repository));
  withOldPolicies(repository) {
    return new Cluster(this.basePolicies(), repository, (this.sides.base ?? this.sides.head).options, this.services);
  }
};

// src/change/strays.ts
function strayWarnings({ head: { repository }, base }) {
  const change = base && new Change(repository, base.repository, base.changedFiles);
  const message = "This belongs to no environment, so it was not checked. Add it to the paths of one, or exclude it.";
  return repository.selected().filter((source) => change?.touches(source) ?? true).flatMap(
    (source) => repository.manifestsOf(source).every(isGatekeepers) ? source.load().problems.map(asWarning) : [{ level: "warning", file: source.file, message }]
  );
}

// src/run.ts
var scopesOf = (workspace) => workspace.environments().map((name) => new Scope(workspace.sidesOf(name), workspace.services, name));
async function runJob(job, { stopwatch = new Stopwatch(), onProgress } = {}) {
  checkOptions(job.options);
  const problems = [];
  const parts = [];
  const workspace = collecting(problems, () => new Workspace(job, stopwatch));
  try {
    if (workspace) parts.push(...await checkWorkspace(workspace, onProgress));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
  }
  const { failOn, strict, policyImpact, paths, shard } = workspace?.options ?? withDefaults(job.options);
  return assemble([...parts, problemsOnly(problems)], {
    gate: { failOn, strict, policyImpact },
    scope: workspace?.job.base ? "change" : job.options.paths?.length && paths.join() !== "." ? "paths" : "all",
    shard: shard === void 0 ? void 0 : parseShard(shard)
  });
}
async function checkWorkspace(workspace, onProgress) {
  const { options, services } = workspace;
  const scopes = services.stopwatch.stage("discovery", () => scopesOf(workspace));
  const isInShard = shareTaker(options.shard, 0, 1);
  const total = services.stopwatch.stage(
    "discovery",
    () => scopes.flatMap((scope) => scope.sources()).filter(({ id }) => isInShard(id)).length
  );
  const threads = options.workers ?? threadsFor(total);
  if (threads > 1 && total > 0) for (const { cluster } of scopes) cluster.enforcer.load();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const others = startWorkers(threads, { job: workspace.job, cached: services.cache.entries(), done });
  const advance = (sources) => {
    const count = Atomics.add(done, 0, sources) + sources;
    onProgress?.(count, total);
  };
  const own = scopes.map(
    (scope) => checkScope(workspace, scope, { takes: shareTaker(options.shard, 0, threads), advance })
  );
  const results = await Promise.all(others);
  for (const { timings } of results) services.stopwatch.add(timings);
  const strays = workspace.environments().includes(void 0) ? [] : strayWarnings(workspace.sidesOf(void 0));
  return [...own, ...results.flatMap(({ parts }) => parts), problemsOnly([...workspace.problems, ...strays])];
}

export {
  checkScope,
  shareTaker,
  scopesOf,
  runJob
};
