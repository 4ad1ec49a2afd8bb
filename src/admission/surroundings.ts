import { describeKind, type KindInfo } from "../kubernetes/kinds.ts";
import { once, remember } from "../model/collections.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import { isKind, type KubeObject, metadataOf, nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import type { Repository } from "../sources/repository.ts";
import { NAME_LABEL } from "./match.ts";

/** What the cluster holds besides the object under review. Each part is read only when something needs it. */
export class Surroundings {
  /** Files that could not be read for the inventory. */
  readonly problems: Problem[] = [];
  private readonly kinds = new Map<string, KindInfo>();

  constructor(private readonly repository: Repository) {}

  kindOf(object: KubeObject): KindInfo {
    const definitions = () =>
      this.repository
        .surroundings(/CustomResourceDefinition/, new RegExp(object.kind.replace(/\W/g, ".")))
        .resources.map((each) => each.object);
    return remember(this.kinds, `${object.apiVersion}/${object.kind}`, () => describeKind(object, definitions));
  }

  /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
  placed(object: KubeObject, fallback = this.repository.options.namespace): KubeObject {
    const wanted = this.kindOf(object).namespaced ? (namespaceOf(object) ?? fallback) : undefined;
    const { namespace, ...metadata } = metadataOf(object);
    if (namespace === wanted) return object;
    return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
  }

  /** The Namespace of that name, preferably from the same kustomization or chart. */
  namespace(name: string, target?: string): KubeObject | undefined {
    const candidates = this.namespaces().get(name) ?? [];
    return (candidates.findLast((each) => each.target === target) ?? candidates.at(-1))?.object;
  }

  everything(): Resource[] {
    const { resources, problems } = this.repository.surroundings();
    for (const { file, line, message } of problems) {
      this.problems.push({
        level: "warning",
        file,
        line,
        message: `Policies that read the inventory did not see this file. ${message}`,
      });
    }
    return resources;
  }

  private readonly namespaces = once(() => {
    const byName = new Map<string, Resource[]>();
    for (const resource of this.repository.surroundings(/\bNamespace(List)?\b/).resources) {
      if (isKind(resource.object, "", "Namespace")) remember(byName, nameOf(resource.object), () => []).push(resource);
    }
    return byName;
  });
}

/** A Namespace as the API server stores it, with the label that carries its name. */
export function storedNamespace(
  name: string,
  written?: KubeObject,
): KubeObject & { metadata: JsonObject & { labels: JsonObject } } {
  const metadata = written ? metadataOf(written) : {};
  const labels = { ...asObject(metadata.labels), [NAME_LABEL]: name };
  return { ...written, apiVersion: "v1", kind: "Namespace", metadata: { ...metadata, name, labels } };
}
