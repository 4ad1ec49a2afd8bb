import { remember, unique } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asList, asObject, asObjects, asText, asTexts, type Json } from "../model/json.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { apiVersionOf, isKind, type Resource } from "../model/resource.ts";
import { listOf } from "../model/wording.ts";
import { excludedFrom } from "./reach.ts";
import type { Template } from "./types.ts";

/** A need is met if any of its alternatives is synced. An alternative is `apiVersion/kind`, or `/kind` for any version. */
function needsOf({ annotations, code }: Template): string[][] {
  if (code.engine !== "rego") return [];
  const declared = annotations["metadata.gatekeeper.sh/requires-sync-data"];
  try {
    const requirements = JSON.parse(declared?.trim().replace(/^"|"$/g, "") ?? "") as Json;
    return asList(requirements).map((alternatives) =>
      asList(alternatives)
        .map(asObject)
        .flatMap(({ groups, versions, kinds }) =>
          asTexts(groups).flatMap((group) =>
            asTexts(versions).flatMap((version) =>
              asTexts(kinds).map((kind) => `${apiVersionOf(group, version)}/${kind}`),
            ),
          ),
        ),
    );
  } catch {
    // Without a usable annotation, the kinds that the policy's references spell out.
    const reference =
      /data\.inventory(?:\.cluster|\.namespace(?:\[[^\]]*\]|\.\w+))(?:\[[^\]]*\]|\.\w+)(?:\["(\w+)"\]|\.(\w+))/g;
    return unique(
      code.modules.flatMap(({ text }) => [...text.matchAll(reference)].map(([, quoted, bare]) => `/${quoted ?? bare}`)),
    ).map((kind) => [kind]);
  }
}

const namespaceLookers = new WeakMap<Template, boolean>();

export const looksUpNamespaces = (template: Template): boolean =>
  remember(namespaceLookers, template, () =>
    needsOf(template)
      .flat()
      .some((need) => need.endsWith("/Namespace")),
  );

/** What Gatekeeper copies into its inventory. */
export interface Sync {
  /** As `group/kind`. None if the repository does not say. */
  kinds?: string[];
  excluded: string[];
}

const syncersAmong = (resources: Resource[], configs: Resource[]) => [
  ...configs,
  ...resources.filter(({ object }) => isKind(object, "syncset.gatekeeper.sh", "SyncSet")),
];

const listIn = ({ object }: Resource) =>
  valueAt(object, ["spec", "sync", "syncOnly"]) ?? valueAt(object, ["spec", "gvks"]);

export function syncOf(resources: Resource[], configs: Resource[]): Sync {
  const lists = syncersAmong(resources, configs).map(listIn);
  // The operator can add to the Config whatever the constraints match.
  const isAutomatic = resources.some(
    ({ object }) => valueAt(object, ["spec", "audit", "auditFromCache"]) === "Automatic",
  );
  const kinds = lists.flatMap(asObjects).map(({ group, kind }) => `${asText(group) ?? ""}/${asText(kind)}`);
  const excluded = configs.map(({ object }) => excludedFrom("sync", asObjects(valueAt(object, ["spec", "match"]))));
  return {
    kinds: lists.some(Array.isArray) && !isAutomatic ? kinds : undefined,
    // Of several clusters' Configs, the one that syncs more counts.
    excluded: excluded.flat().filter((pattern) => excluded.every((each) => each.includes(pattern))),
  };
}

/** Warns of kinds that a template looks up and the repository's Config and SyncSets do not sync. */
export function unsyncedKinds(resources: Resource[], configs: Resource[], templates: Template[]): Problem[] {
  const syncers = syncersAmong(resources, configs);
  const synced = syncers
    .flatMap((each) => asObjects(listIn(each)))
    .map(({ group, version, kind }) => `${apiVersionOf(asText(group) ?? "", asText(version) ?? "")}/${asText(kind)}`);
  const isSynced = (need: string) =>
    synced.some((each) => (need.startsWith("/") ? each.endsWith(need) : each === need));
  return (syncers.length === 0 ? [] : templates).flatMap((template) =>
    needsOf(template)
      .filter((alternatives) => alternatives.length > 0 && !alternatives.some(isSynced))
      .map((alternatives) => {
        const kinds = listOf(
          alternatives.map((each) => each.replace(/^\//, "")),
          "or",
        );
        const message = `Policy ${template.kind} looks up ${kinds}, which no Config or SyncSet here syncs, so the cluster would not see those objects. Sync the kind in ${syncers[0]?.origin.file}.`;
        return asWarning(problemAt(template.origin, ["metadata", "name"], message));
      }),
  );
}
