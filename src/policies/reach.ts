import { asSelector, type Selector } from "../kubernetes/selector.ts";
import { valueAt } from "../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject } from "../model/json.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, isKind, nameOf, namespaceOf, type Resource } from "../model/resource.ts";

/** Which requests the API server sends to one of Gatekeeper's webhooks. */
export interface Webhook {
  namespaceSelector: Selector;
  objectSelector: Selector;
  rules: JsonObject[];
  /** The expressions of its `matchConditions`. */
  conditions: string[];
  failsClosed: boolean;
}

/** A request counts if any of the webhooks is sent it, and its namespace is not excluded by the Config. */
export interface Reach {
  webhooks: Webhook[];
  excluded: string[];
}

export const IGNORE_LABEL = "admission.gatekeeper.sh/ignore";
const HOME = "gatekeeper-system";

/** As Gatekeeper's own manifests and chart install it. */
const DEFAULT_SELECTOR: Selector = {
  matchExpressions: [
    { key: IGNORE_LABEL, operator: "DoesNotExist" },
    { key: "kubernetes.io/metadata.name", operator: "NotIn", values: [HOME] },
  ],
};

const OPERATORS_EXCLUSIONS = {
  excludedNamespaces: [
    "kube-*",
    "multicluster-engine",
    "hypershift",
    "hive",
    "rhacs-operator",
    "open-cluster-*",
    "openshift-*",
  ],
  processes: ["webhook", "mutation-webhook"],
};

const webhooksIn = ({ object }: Resource, name?: string): JsonObject[] =>
  groupOf(object) === "admissionregistration.k8s.io"
    ? asObjects(object.webhooks).filter((each) =>
        new RegExp(`^(${name ?? "validation|mutation"})\\.gatekeeper\\.sh$`).test(asText(each.name) ?? ""),
      )
    : [];

export const configuresWebhooks = (resource: Resource): boolean => webhooksIn(resource).length > 0;

/** The Configs that Gatekeeper would read. It passes over the others, which is added to `problems`. */
export function effectiveConfigs(resources: Resource[], problems: Problem[]): Resource[] {
  const homes = resources
    .flatMap((each) => webhooksIn(each))
    .flatMap((each) => asText(valueAt(each, ["clientConfig", "service", "namespace"])) ?? []);
  // Where nothing says where Gatekeeper runs, a namespace that is named after it will do.
  const isHome = (name: string) => (homes.length > 0 ? homes.includes(name) : name.includes("gatekeeper"));
  return resources.filter(({ object, origin }) => {
    if (!isKind(object, "config.gatekeeper.sh", "Config")) return false;
    const home = namespaceOf(object);
    const passOver = (field: string, which: string, remedy: string) => {
      const message = `Gatekeeper reads only the Config ${which}, so this one excludes and syncs nothing. ${remedy}`;
      problems.push(asWarning(problemAt(origin, ["metadata", field], message)));
      return false;
    };
    if (nameOf(object) !== "config") return passOver("name", 'named "config"', "Rename it.");
    if (home === undefined || isHome(home)) return true;
    const remedy = `Move it to ${homes[0] ?? `${HOME}, or, if Gatekeeper runs here, add its webhook configuration to the repository`}.`;
    return passOver("namespace", "in its own namespace", remedy);
  });
}

/** The namespaces that the entries of a Config's `match` take out of one of Gatekeeper's processes. */
export const excludedFrom = (process: string, entries: JsonObject[]): string[] =>
  entries
    .filter(({ processes }) => asTexts(processes).some((each) => each === "*" || each === process))
    .flatMap((entry) => asTexts(entry.excludedNamespaces));

/** From the Config, the webhook configurations, and the object by which the Gatekeeper operator writes both. */
export function reachOf(resources: Resource[], configs: Resource[]): Record<"validation" | "mutation", Reach> {
  const operator = resources.find(({ object }) => isKind(object, "operator.gatekeeper.sh", "Gatekeeper"))?.object;
  const settings = asObject(operator?.spec);
  const own = configs.flatMap(({ object }) => asObjects(valueAt(object, ["spec", "match"])));
  const { matches, disableDefaultMatches } = asObject(settings.config);
  // The operator leaves a Config alone that has matches of its own.
  const entries =
    own.length > 0 || !operator
      ? own
      : [...(disableDefaultMatches ? [] : [OPERATORS_EXCLUSIONS]), ...asObjects(matches)];

  const reach = (name: string, process: string, ofOperator: Json | undefined): Reach => {
    const configured = resources.flatMap((each) => webhooksIn(each, name));
    const operations = asObject(ofOperator).operations ?? ["CREATE", "UPDATE"];
    const everyKind = { apiGroups: ["*"], apiVersions: ["*"], resources: ["*"], operations };
    const fallback = { namespaceSelector: asObject(ofOperator).namespaceSelector ?? (DEFAULT_SELECTOR as JsonObject) };
    return {
      webhooks: (configured.length > 0 ? configured : [fallback]).map(
        ({ namespaceSelector, objectSelector, rules, matchConditions, failurePolicy }: JsonObject) => ({
          namespaceSelector: asSelector(namespaceSelector),
          objectSelector: asSelector(objectSelector),
          rules: rules ? asObjects(rules) : [everyKind],
          conditions: asObjects(matchConditions).flatMap(({ expression }) => asText(expression) ?? []),
          failsClosed: failurePolicy !== "Ignore",
        }),
      ),
      excluded: excludedFrom(process, entries),
    };
  };
  const mutation = reach("mutation", "mutation-webhook", settings.mutatingWebhookConfig ?? settings.webhook);
  return {
    validation: reach("validation", "webhook", settings.webhook),
    mutation: settings.mutatingWebhook === "Disabled" ? { ...mutation, webhooks: [] } : mutation,
  };
}
