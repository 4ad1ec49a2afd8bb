// Stand-ins for Gatekeeper's providers of external data. They answer from the configuration, and nothing is asked.
import type { ProviderAnswer, ProviderStandIn } from "../config/types.ts";
import { descendants, type FieldPath } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";

/** Only `*` is special, and it stands for any text. */
function fits(pattern: string, key: string): boolean {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === undefined) return pattern === key;
  const end = middle.reduce(
    (from, piece) => (from < 0 || !key.includes(piece, from) ? -1 : key.indexOf(piece, from) + piece.length),
    key.startsWith(first) ? first.length : -1,
  );
  return end >= 0 && end + last.length <= key.length && key.endsWith(last);
}

export const answersOf = (standIns: ProviderStandIn[], provider: string): ProviderAnswer[] =>
  standIns.flatMap((each) => (each.provider === provider ? each.answers : []));

export const answerFor = (standIns: ProviderStandIn[], provider: string, key: string): ProviderAnswer | undefined =>
  answersOf(standIns, provider).find((each) => fits(each.key, key));

export const unansweredText = (provider: string, key: string): string =>
  `no stand-in for the provider ${provider} fits the key ${key}. Add an answer under externalData in .gatelint.yaml.`;

/** The field that a key is the value of. A container is often called like its image. */
export const pathOfKey = (object: Json, key: string | undefined): FieldPath | undefined =>
  key === undefined
    ? undefined
    : [...descendants(object)]
        .filter(([, value]) => value === key)
        .map(([path]) => path)
        .sort((one, other) => Number(other.at(-1) === "image") - Number(one.at(-1) === "image"))[0];
