import { asObject, asText, type JsonObject } from "../../model/json.ts";
import { type Applier, type Context, specOf } from "../applier.ts";
import { instanceNameOf } from "./settings.ts";

/** What Go's `os.Expand` takes for a variable. */
const VARIABLE = /\$(?:\{([^}]*)\}|([*#$@!?\d-])|(\w+)|\{)/g;

/** Fills in `$ARGOCD_APP_NAME` and the like, and drops any other variable. Those of the commit get a stand-in. */
export function withEnvironment(text: string, context: Context, applier: Applier, source: JsonObject): string {
  if (!text.includes("$")) return text;
  const { destination, project } = specOf(applier);
  const known = new Map([
    ["$", "$"],
    ["ARGOCD_APP_NAME", instanceNameOf(context, applier)],
    ["ARGOCD_APP_NAMESPACE", asText(asObject(destination).namespace)],
    ["ARGOCD_APP_PROJECT_NAME", asText(project)],
    ["ARGOCD_APP_REVISION", "a".repeat(40)],
    ["ARGOCD_APP_REVISION_SHORT", "a".repeat(7)],
    ["ARGOCD_APP_REVISION_SHORT_8", "a".repeat(8)],
    ["ARGOCD_APP_SOURCE_PATH", asText(source.path)],
    ["ARGOCD_APP_SOURCE_REPO_URL", asText(source.repoURL)],
    ["ARGOCD_APP_SOURCE_TARGET_REVISION", asText(source.targetRevision)],
  ]);
  return text.replace(VARIABLE, (all, braced?: string, sign?: string, bare?: string) =>
    // Flux has filled this one in before Argo CD reads it.
    applier.resource.unknowns?.includes(all) ? all : (known.get(braced ?? sign ?? bare ?? "") ?? ""),
  );
}
