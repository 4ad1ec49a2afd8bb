// Small manifests and policies for tests that need many variations.
import { stringify } from "yaml";

export const yamlOf = (...objects) =>
  objects
    .map((object) => stringify(object, { version: "1.1", lineWidth: 0, aliasDuplicateObjects: false }))
    .join("---\n");

/** `labels:` is on line 6. */
export const configMap = (name, labels = { tier: "web" }) =>
  yamlOf({ apiVersion: "v1", kind: "ConfigMap", metadata: { name, namespace: "shop", labels } });

/** The first container's name is on line 8, its image on line 9, and its other fields follow. */
export const pod = (name, ...containers) =>
  yamlOf({
    apiVersion: "v1",
    kind: "Pod",
    metadata: { name, namespace: "shop" },
    spec: {
      containers: (containers.length > 0 ? containers : [{}]).map((fields) => ({
        name: "web",
        image: "registry.example.com/web:1",
        ...fields,
      })),
    },
  });

export const object = (apiVersion, kind, name, rest, metadata) =>
  yamlOf({ apiVersion, kind, metadata: { name, ...metadata }, ...rest });

/** Its container's name is on line 16, and the given fields start on line 18. */
export const deployment = (name, fields = {}) => {
  const [labels, containers] = [{ app: name }, [{ name: "web", image: "registry.example.com/web:1", ...fields }]];
  const spec = { selector: { matchLabels: labels }, template: { metadata: { labels }, spec: { containers } } };
  return object("apps/v1", "Deployment", name, { spec }, { namespace: "shop" });
};

export const widget = (spec, name = "w") =>
  yamlOf({ apiVersion: "example.com/v1", kind: "Widget", metadata: { name, namespace: "shop" }, spec });

/** A template and its constraint, both named after the kind. `code` is Rego v1 without its package, or a CEL source. */
export function policy(kind, code, { description, schema, annotations, ...spec } = {}) {
  const name = kind.toLowerCase();
  const engine =
    typeof code === "string"
      ? { engine: "Rego", source: { version: "v1", rego: `package p\n${code}\n` } }
      : { engine: "K8sNativeValidation", source: code };
  const openAPIV3Schema = schema ?? { type: "object", "x-kubernetes-preserve-unknown-fields": true };
  return yamlOf(
    {
      apiVersion: "templates.gatekeeper.sh/v1",
      kind: "ConstraintTemplate",
      metadata: { name, annotations: { description, ...annotations } },
      spec: {
        crd: { spec: { names: { kind }, validation: { openAPIV3Schema } } },
        targets: [{ target: "admission.k8s.gatekeeper.sh", code: [engine] }],
      },
    },
    { apiVersion: "constraints.gatekeeper.sh/v1beta1", kind, metadata: { name }, spec },
  );
}

/** A policy that says whatever a Widget's `spec.say` lists. */
export const parrot = (options) =>
  policy("Parrot", 'violation contains {"msg": text} if some text in input.review.object.spec.say', options);
