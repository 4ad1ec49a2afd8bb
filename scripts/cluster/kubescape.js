// The policies of kubescape/cel-admission-library, with the objects of their own tests.
import fs from "node:fs";
import path from "node:path";
import { binding, boundTo } from "../../__tests__/support/cluster/native-samples.js";
import { objectsIn } from "../../__tests__/support/cluster/samples.js";

/** A change is written as `spec.containers.[0].image=nginx`. */
function apply(object, change) {
  const [, field, text] = /^([^=]*)=(.*)$/s.exec(change);
  const steps = field
    .split(/(?<!\\)\./)
    .map((step) => (/^\[\d+\]$/.test(step) ? Number(step.slice(1, -1)) : step.replaceAll("\\.", ".")));
  const parent = steps
    .slice(0, -1)
    .reduce((each, step, depth) => (each[step] ??= typeof steps[depth + 1] === "number" ? [] : {}), object);
  try {
    parent[steps.at(-1)] = JSON.parse(text.replace(/^(True|False)$/, (word) => word.toLowerCase()));
  } catch {
    parent[steps.at(-1)] = text;
  }
}

/** Every test's object under its policy, bound once to deny and once to warn, and `pods` under every policy. */
export function kubescapeSamples(checkout, pods) {
  const read = (...file) => objectsIn(fs.readFileSync(path.join(checkout, ...file), "utf8"))[0];
  const [surroundings, samples] = [new Map(), []];
  const keep = (object) => surroundings.set(`${object.kind} ${object.metadata.name}`, object);
  keep(read("configuration", "policy-configuration-definition.yaml"));
  for (const control of fs.readdirSync(path.join(checkout, "controls"))) {
    const tests = path.join(checkout, "controls", control, "tests.json");
    if (!fs.existsSync(tests)) continue;
    const policy = read("controls", control, "policy.yaml");
    const own = JSON.parse(fs.readFileSync(tests, "utf8")).map((test) => {
      const object = read("test-resources", test.template);
      for (const change of test.field_change_list ?? []) apply(object, change);
      return { object, parameters: test.param_template };
    });
    for (const { object, parameters = "default-control-configuration.yaml" } of [
      ...own,
      ...pods.map((pod) => ({ object: pod })),
    ]) {
      const name = path.basename(parameters, ".yaml");
      keep({ ...read("test-resources", parameters), metadata: { name } });
      keep(policy);
      for (const action of ["Deny", "Warn"]) {
        const sample = `${control}-${action}-${name}`.toLowerCase().slice(0, 60).replace(/-$/, "");
        const spec = { validationActions: [action], paramRef: { name, parameterNotFoundAction: "Deny" } };
        keep(binding(policy.metadata.name, boundTo(sample, spec), sample));
        const metadata = { name: "generated", ...object.metadata, labels: { ...object.metadata?.labels, sample } };
        samples.push({ name: sample, object: { ...object, metadata } });
      }
    }
  }
  return { surroundings: [...surroundings.values()], samples };
}
