import { asText } from "../../model/json.ts";
import { type Applier, homeOf, specOf } from "../applier.ts";

/** The account that the controller impersonates, or else its own. Whose keys a kubeConfig has is not known. */
export function accountOf(applier: Applier, controller: string): string | undefined {
  const { serviceAccountName, kubeConfig } = specOf(applier);
  if (asText(serviceAccountName)) return `${homeOf(applier) ?? "default"}:${asText(serviceAccountName)}`;
  return kubeConfig ? undefined : `flux-system:${controller}`;
}
