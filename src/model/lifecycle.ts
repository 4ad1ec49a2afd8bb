// Whether an edited object is updated or created anew, and what becomes of one that leaves the repository.
import { asObject, asText } from "./json.ts";
import { type Applying, metadataOf, nameOf, type Resource } from "./resource.ts";

export interface Lifecycle {
  /** When it is deleted and created again, in place of an update. */
  replaced: "always" | "if-refused" | "never";
  /** When it is deleted, in relation to the other objects of the change that removes it. */
  pruned: "first" | "last" | "never";
  /** How to have it replaced, as a sentence. */
  advice: string;
}

const FLUX = "kustomize.toolkit.fluxcd.io/";
const ARGO = "argocd.argoproj.io/";

const ADVICE: Record<Applying["tool"], string> = {
  Flux: `annotate it with ${FLUX}force: enabled`,
  "Argo CD": `annotate it with ${ARGO}sync-options: Force=true,Replace=true`,
  Helm: "delete it in the cluster before the upgrade",
  "Config Sync": "delete it in the cluster",
};

/** Where no controller is known, the object's annotations say which it is meant for, and it is taken to be pruned. */
export function lifecycleOf({ object, applying }: Resource): Lifecycle {
  const { annotations, labels } = metadataOf(object);
  const marks = { ...asObject(labels), ...asObject(annotations) };
  const markFor = (key: string, ...tools: Applying["tool"][]) =>
    !applying || tools.includes(applying.tool) ? asText(marks[key]) : undefined;
  const own = markFor(`${ARGO}sync-options`, "Argo CD")?.split(",") ?? [];
  const has = (option: string) => [...own, ...(applying?.syncOptions ?? [])].some((each) => each.trim() === option);
  const isHook = (markFor("helm.sh/hook", "Helm", "Argo CD") ?? markFor(`${ARGO}hook`, "Argo CD")) !== undefined;
  const isForced = applying?.forces ?? markFor(`${FLUX}force`, "Flux")?.toLowerCase() === "enabled";
  const isKept =
    isHook ||
    applying?.prunes === false ||
    has("Prune=false") ||
    markFor(`${FLUX}prune`, "Flux")?.toLowerCase() === "disabled" ||
    markFor("helm.sh/resource-policy", "Helm") === "keep" ||
    markFor("client.lifecycle.config.k8s.io/deletion", "Config Sync") === "detach";
  // Flux never updates this one, so only its creation in a cluster that lacks it can be refused.
  const isOnlyCreated = markFor(`${FLUX}ssa`, "Flux")?.toLowerCase() === "ifnotpresent";
  const isNewEachTime = isHook || isOnlyCreated || !nameOf(object) || (has("Force=true") && has("Replace=true"));
  const turn = applying?.tool === "Argo CD" && !has("PruneLast=true") ? "first" : "last";
  const otherwise = isForced ? "if-refused" : "never";
  return {
    replaced: isNewEachTime ? "always" : otherwise,
    pruned: isKept ? "never" : turn,
    advice: `To have it replaced, give it a new name or ${applying ? ADVICE[applying.tool] : "delete it in the cluster first"}.`,
  };
}
