// ValidatingAdmissionPolicies, and objects with what the control plane says of them. conformance:cluster asks it again.
const apiVersion = "admissionregistration.k8s.io/v1";

export const rule = (resources, more) => ({
  apiGroups: ["*"],
  apiVersions: ["*"],
  operations: ["CREATE", "UPDATE"],
  resources,
  ...more,
});

export const admissionPolicy = (name, spec) => ({
  apiVersion,
  kind: "ValidatingAdmissionPolicy",
  metadata: { name },
  spec: {
    matchConstraints: { resourceRules: [rule(["configmaps"])] },
    validations: [{ expression: "false", message: name }],
    ...spec,
  },
});

export const binding = (policyName, spec, name = policyName) => ({
  apiVersion,
  kind: "ValidatingAdmissionPolicyBinding",
  metadata: { name },
  spec: { policyName, validationActions: ["Deny"], ...spec },
});

export const namespace = (name, labels) => ({ apiVersion: "v1", kind: "Namespace", metadata: { name, labels } });
const map = (name, metadata, data) => ({
  apiVersion: "v1",
  kind: "ConfigMap",
  metadata: { name, namespace: "plain", ...metadata },
  data,
});

const capped = {
  paramKind: { apiVersion: "v1", kind: "ConfigMap" },
  validations: [
    {
      expression: "params == null || int(object.data.size) <= int(params.data.most)",
      messageExpression: "'over ' + params.data.most",
    },
  ],
};
const by = (paramRef, action = "Deny") => ({ paramRef: { ...paramRef, parameterNotFoundAction: action } });
const saying = (expression) => ({ validations: [{ expression: "false", messageExpression: expression }] });
const WARN = { validationActions: ["Warn"] };
const NO_PARAMETERS =
  "deny: failed to configure binding: no params found for policy binding with `Deny` parameterNotFoundAction";
const large = { data: { size: "5" } };

// The policy, its binding, the object, and the verdict.
const ROWS = {
  denies: [{}, {}, {}, ["deny: denies"]],
  warns: [{}, WARN, {}, ["warn: warns"]],
  "another-kind": [{ matchConstraints: { resourceRules: [rule(["secrets", "configmaps/status"])] } }, {}, {}, []],
  "only-updates": [{ matchConstraints: { resourceRules: [rule(["*"], { operations: ["UPDATE"] })] } }, {}, {}, []],
  "cluster-scope": [{ matchConstraints: { resourceRules: [rule(["*"], { scope: "Cluster" })] } }, {}, {}, []],
  "by-name": [
    { matchConstraints: { resourceRules: [rule(["*/*"], { resourceNames: ["by-name"] })] } },
    {},
    {},
    ["deny: by-name"],
  ],
  excluded: [
    {},
    { matchResources: { excludeResourceRules: [rule(["configmaps"], { resourceNames: ["excluded"] })] } },
    {},
    [],
  ],
  "in-live": [
    {},
    { matchResources: { namespaceSelector: { matchLabels: { stage: "live" } } } },
    { metadata: { namespace: "live" } },
    ["deny: in-live"],
  ],
  "not-in-live": [{}, { matchResources: { namespaceSelector: { matchLabels: { stage: "live" } } } }, {}, []],
  "beyond-gatekeeper": [{}, {}, { metadata: { namespace: "gatekeeper-system" } }, ["deny: beyond-gatekeeper"]],
  unmet: [{ matchConditions: [{ name: "a", expression: "has(object.data)" }] }, {}, {}, []],
  variables: [
    {
      variables: [{ name: "params", expression: "namespaceObject.metadata.name + ' ' + request.operation" }],
      ...saying("variables.params"),
    },
    {},
    {},
    ["deny: plain CREATE"],
  ],
  fails: [
    { validations: [{ expression: "object.data.a == 1" }] },
    WARN,
    {},
    ["warn: expression 'object.data.a == 1' resulted in error: no such key: data"],
  ],
  "fails-open": [{ validations: [{ expression: "object.data.a == 1" }], failurePolicy: "Ignore" }, {}, {}, []],
  "no-message": [{ validations: [{ expression: "1 > 2" }] }, {}, {}, ["deny: failed expression: 1 > 2"]],
  named: [capped, by({ name: "small", namespace: "live" }), large, ["deny: over 1"]],
  nearby: [capped, by({ name: "small" }), large, ["deny: over 2"]],
  selected: [
    capped,
    { ...by({ selector: { matchLabels: { caps: "yes" } } }), ...WARN },
    large,
    ["warn: over 2", "warn: over 3"],
  ],
  lacking: [capped, { ...by({ name: "none" }), ...WARN }, large, [NO_PARAMETERS]],
  "may-lack": [capped, by({ name: "none" }, "Allow"), large, []],
  "lacks-open": [{ ...capped, failurePolicy: "Ignore" }, by({ name: "none" }), large, []],
  "no-reference": [capped, {}, large, []],
  format: [
    saying("format.dns1123Label().validate('a.b').value()[0] + ' %.2e'.format([1052.03])"),
    {},
    {},
    ["deny: must not contain dots 1.052030×10⁰³"],
  ],
};

/** Each policy is bound only to the object that has its name as a label. */
export const boundTo = (name, spec = {}) => ({
  ...spec,
  matchResources: { ...spec.matchResources, objectSelector: { matchLabels: { sample: name } } },
});

export const NATIVE_SURROUNDINGS = [
  namespace("plain"),
  namespace("live", { stage: "live" }),
  map("small", { namespace: "live" }, { most: "1" }),
  map("small", { labels: { caps: "yes" } }, { most: "2" }),
  map("medium", { labels: { caps: "yes" } }, { most: "3" }),
  ...Object.entries(ROWS).flatMap(([name, [policy, bound]]) => [
    admissionPolicy(name, policy),
    binding(name, boundTo(name, bound)),
  ]),
];

export const NATIVE_SAMPLES = Object.entries(ROWS).map(([name, [, , { metadata, data }, verdict]]) => ({
  name,
  object: map(name, { ...metadata, labels: { sample: name } }, data),
  verdict,
}));

/** Policies that the API server refuses, with the field at fault. */
export const REFUSED_POLICIES = [
  [admissionPolicy("a", { matchConstraints: {} }), "matchConstraints"],
  [admissionPolicy("a", { validations: undefined }), "spec"],
  [admissionPolicy("a", { validations: [{ expression: "object.a ==" }] }), "expression"],
  [admissionPolicy("a", { validations: [{ expression: "'yes'" }] }), "expression"],
  [admissionPolicy("a", { validations: [{ expression: "params.a == 1" }] }), "expression"],
  [admissionPolicy("a", { validations: [{ expression: "variables.anyObject != null" }] }), "expression"],
  [admissionPolicy("a", { validations: [{ expression: "true", message: "a\nb" }] }), "message"],
  [admissionPolicy("a", { matchConditions: [{ name: "a", expression: "nothing" }] }), "expression"],
  [admissionPolicy("a", { variables: [{ name: "a-b", expression: "1" }] }), "name"],
  [admissionPolicy("a", { failurePolicy: "Open" }), "failurePolicy"],
  [binding("a", { validationActions: ["Deny", "Warn"] }), "validationActions"],
  [binding("a", { paramRef: { name: "a" } }), "paramRef"],
  [binding("a", by({})), "paramRef"],
];
