// The fields that a mutator takes from a provider of external data, filled in from the stand-ins.
import type { ProviderStandIn } from "../config/types.ts";
import { answerFor, unansweredText } from "../engines/external-data.ts";
import { changed, type FieldPath } from "../model/field-path.ts";
import { asObject, asText } from "../model/json.ts";
import type { Way } from "../model/way.ts";
import { AdmissionFault, type Placeholder } from "./mutate.ts";

/** A field whose provider has no stand-in stays as it is. `onOpen` hears of one whose key has no answer. */
export function withAnswers(
  start: Way,
  placeholders: Iterable<Placeholder>,
  { standIns, username }: { standIns: ProviderStandIn[]; username: string },
  onOpen: (path: FieldPath, message: string) => void,
): Way {
  let way = start;
  for (const placeholder of placeholders) {
    const { mutator, path, old } = placeholder;
    const settings = asObject(asObject(mutator.parameters.assign).externalData);
    const [provider, by] = [asText(settings.provider) ?? "", `${mutator.kind} ${mutator.name}`];
    if (!standIns.some((each) => each.provider === provider)) continue;
    const isOwnValue = settings.dataSource !== "Username" && old !== undefined;
    // Gatekeeper takes the field's value for the key whenever there is one.
    const key = asText(old) ?? (settings.dataSource === "Username" ? username : "");
    const answer = answerFor(standIns, provider, key);
    if (!answer) {
      onOpen(
        path,
        `${by} was not applied, so what depends on the field was not checked: ${unansweredText(provider, key)}`,
      );
      continue;
    }
    const fallbacks: Record<string, string> = { Ignore: key, UseDefault: asText(settings.default) ?? "" };
    const policy = asText(settings.failurePolicy) ?? "Fail";
    const value = asText(answer.value) ?? (Object.hasOwn(fallbacks, policy) ? fallbacks[policy] : undefined);
    if (value === undefined)
      throw new AdmissionFault(
        `${by} fails, since the stand-in for ${provider} answers ${key} with ${answer.error ? `the error "${answer.error}"` : "a value that is no string"}. Change the object, or the answer under externalData.`,
      );
    placeholder.provenance = {
      path,
      standIn: provider,
      place: isOwnValue ? undefined : mutator.origin.place(mutator.valuePath),
    };
    way = { object: changed(way.object, { path, value }), last: { from: way, by, trace: (each) => ({ path: each }) } };
  }
  return way;
}
