import { asObject, asText, type JsonObject } from "../../model/json.ts";
import { nameOf } from "../../model/resource.ts";
import { type Applier, specOf } from "../applier.ts";

/** Fills in `$ARGOCD_APP_NAME` and the like. Those that depend on the commit get a stand-in. */
export function withEnvironment(text: string, applier: Applier, source: JsonObject): string {
  const { destination, project } = specOf(applier);
  const known: Record<string, string | undefined> = {
    NAME: nameOf(applier.resource.object),
    NAMESPACE: asText(asObject(destination).namespace),
    PROJECT_NAME: asText(project),
    REVISION: "a".repeat(40),
    REVISION_SHORT: "a".repeat(7),
    REVISION_SHORT_8: "a".repeat(8),
    SOURCE_PATH: asText(source.path),
    SOURCE_REPO_URL: asText(source.repoURL),
    SOURCE_TARGET_REVISION: asText(source.targetRevision),
  };
  return text.replace(
    /\$(?:\$|\{ARGOCD_APP_([A-Z_8]+)\}|ARGOCD_APP_([A-Z_8]+))/g,
    (_all, braced?: string, bare?: string) => ((braced ?? bare) ? (known[braced ?? bare ?? ""] ?? "") : "$"),
  );
}
