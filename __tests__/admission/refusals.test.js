// What the API server refuses because of another object: a CRD's rules, a LimitRange, a class or a mutator.
import { deployment, object, pod, widget } from "../support/manifests.js";
import { changed, NOTHING_DENIED, warned } from "../support/updates.js";

const warningsOf = async (base, head, ...args) => warned(await changed({ ...NOTHING_DENIED, ...base }, head, ...args));
const matching = (...patterns) => patterns.map((each) => expect.stringMatching(each));

describe("a CRD's rule", () => {
  const [text, texts] = [{ type: "string" }, { type: "array", items: { type: "string" } }];
  const properties = {
    size: { type: "integer" },
    "max-size": { type: "integer" },
    namespace: text,
    wait: { ...text, format: "duration" },
    zones: { ...texts, "x-kubernetes-list-type": "set" },
    steps: texts,
  };
  const definition = (rule) => {
    const spec = { type: "object", properties, "x-kubernetes-validations": [rule] };
    const schema = { openAPIV3Schema: { type: "object", properties: { spec } } };
    return object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com", {
      spec: {
        group: "example.com",
        scope: "Namespaced",
        names: { kind: "Widget", plural: "widgets" },
        versions: [{ name: "v1", served: true, storage: true, schema }],
      },
    });
  };
  const edited = (rule, before, after, ...args) =>
    warningsOf(
      { "crd.yaml": definition(rule), ...(before && { "w.yaml": widget(before) }) },
      { "w.yaml": widget(after) },
      ...args,
    );
  const GROWS = { rule: "self.size >= oldSelf.size", message: "only grows" };
  const STARTS_SMALL = { rule: "oldSelf.hasValue() || self.size < 3", optionalOldSelf: true, message: "starts small" };

  test.concurrent.each([
    [
      "is told on its fieldPath, with its messageExpression",
      { rule: "self.size < 3", fieldPath: ".size", messageExpression: "'too big: ' + string(self.size)" },
      [undefined, { namespace: "a", size: 5 }],
      [/^w.yaml:8 .*too big: 5\.$/],
    ],
    [
      "reads escaped names",
      { rule: "self.size <= self.max__dash__size && self.__namespace__ == 'a'" },
      [undefined, { size: 1, "max-size": 2, namespace: "a" }],
      [],
    ],
    ["reads a duration as one", { rule: "self.wait > duration('1m')" }, [undefined, { wait: "30s" }], [/self.wait >/]],
    ["fails on a field that is not there", { rule: "self.size > 0" }, [undefined, { wait: "1s" }], [/Add the field/]],
    ["with oldSelf skips a new object", GROWS, [undefined, { size: 1 }], []],
    ["with oldSelf judges an edit", GROWS, [{ size: 2 }, { size: 1 }], [/only grows/]],
    ["with an optional oldSelf judges a new object", STARTS_SMALL, [undefined, { size: 5 }], [/starts small/]],
    ["with an optional oldSelf is given the old one", STARTS_SMALL, [{ size: 1 }, { size: 5 }], []],
    [
      "takes a set in any order",
      { rule: "self.zones == oldSelf.zones" },
      [{ zones: ["a", "b"] }, { zones: ["b", "a"] }],
      [],
    ],
    [
      "takes a list in its order",
      { rule: "self.steps == oldSelf.steps" },
      [{ steps: ["a", "b"] }, { steps: ["b", "a"] }],
      [/breaks a rule/],
    ],
    ["that cannot run says so", { rule: "self.size.isFancy()" }, [undefined, { size: 1 }], [/was not checked/]],
  ])("%s", async (_why, rule, versions, patterns) => {
    expect(await edited(rule, ...versions)).toEqual(matching(...patterns));
  });

  test("that takes too long is stopped, and says so", async () => {
    const rule = { rule: `${[..."abcde"].map((each) => `self.steps.all(${each}, `).join("")}a != 'x')))))` };
    const steps = Array.from({ length: 200 }, (_none, index) => `s${index}`);
    const limits = ["--time-limit", "0.1", "--memory-limit", "2000"];
    expect(await edited(rule, undefined, { steps }, ...limits)).toEqual(matching(/was not checked: it ran for longer/));
  });
});

describe("a LimitRange", () => {
  const range = (item) => object("v1", "LimitRange", "bounds", { spec: { limits: [item] } }, { namespace: "shop" });
  const using = (request, limit) => ({ resources: { requests: { memory: request }, limits: { memory: limit } } });
  const claim = (storage) =>
    object(
      "v1",
      "PersistentVolumeClaim",
      "data",
      { spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage } } } },
      { namespace: "shop" },
    );
  const RATIO = { type: "Container", maxLimitRequestRatio: { memory: 2 } };

  test.concurrent.each([
    [
      { type: "Container", min: { memory: "1Gi" } },
      deployment("a", using("512Mi", "2Gi")),
      [/Pods of this Deployment.*at least 1Gi/],
    ],
    [{ type: "Container", min: { memory: "1Gi" } }, deployment("a", using("1024Mi", "2Gi")), []],
    [RATIO, pod("a", using("1Gi", "3Gi")), [/at most 2 times the request/]],
    [RATIO, pod("a", using("1Gi", "2Gi")), []],
    [
      { type: "Pod", max: { memory: "3Gi" } },
      pod("a", using("1Gi", "2Gi"), { name: "side", ...using("1Gi", "2Gi") }),
      [/whose sum is 4Gi.*at most 3Gi/],
    ],
    [{ type: "PersistentVolumeClaim", max: { storage: "5Gi" } }, claim("6Gi"), [/^a.yaml:11 .*at most 5Gi/]],
  ])("holds objects to %j (%#)", async (item, manifest, patterns) => {
    expect(await warningsOf({ "r.yaml": range(item) }, { "a.yaml": manifest })).toEqual(matching(...patterns));
  });

  test("whose default limit is below a request gets the blame", async () => {
    const base = { "r.yaml": range({ type: "Container", default: { memory: "1Gi" } }) };
    const head = { "a.yaml": deployment("a", { resources: { requests: { memory: "2Gi" } } }) };
    expect(await warningsOf(base, head)).toEqual(matching(/^a.yaml:\d+ The API server would refuse the Pods/));
  });
});

test("a class that the change removes is missed by an untouched workload, unless it only moves", async () => {
  const urgent = object("scheduling.k8s.io/v1", "PriorityClass", "urgent", { value: 9 });
  const base = { "c.yaml": urgent, "a.yaml": `${deployment("a")}      priorityClassName: urgent\n` };
  expect(await warningsOf(base, { "c.yaml": null })).toEqual(
    matching(/^a.yaml:18 .*urgent, which this change removes/),
  );
  expect(await warningsOf(base, { "c.yaml": null, "d.yaml": urgent })).toEqual([]);
});

test("a Pod that a mutator makes invalid is refused, and the mutator is named", async () => {
  const mutator = object("mutations.gatekeeper.sh/v1", "Assign", "pull", {
    spec: {
      applyTo: [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }],
      location: "spec.containers[name: *].imagePullPolicy",
      parameters: { assign: { value: "Often" } },
    },
  });
  expect(await warningsOf({ "policy/m.yaml": mutator }, { "a.yaml": deployment("a") })).toEqual(
    matching(/Pods of this Deployment.*Often.*The mutator on line \d+ of policy\/m.yaml/),
  );
});
