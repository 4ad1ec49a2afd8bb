// What `external_data` gives a policy, and which of its results hold although a key had no answer.
import type { ProviderStandIn } from "../../config/types.ts";
import { unique, uniqueBy } from "../../model/collections.ts";
import { asList, asObject, asText, type Json } from "../../model/json.ts";
import { answerFor, answersOf, unansweredText } from "../external-data.ts";
import type { PolicyResult } from "../program.ts";

/** Gives nothing for a request that Gatekeeper cannot read. */
export type Provide = (request: Json) => Json | undefined;

interface Asked {
  provider: string;
  key: string;
  isAnswered: boolean;
}

/** A key with no answer is left out, or is given a value that passes elsewhere if `isHopeful`. */
function providing(standIns: ProviderStandIn[], asked: Asked[], isHopeful: boolean): Provide {
  return (request) => {
    const [provider, keys] = [asText(asObject(request).provider), asList(asObject(request).keys)];
    if (provider === undefined || !keys.every((key) => typeof key === "string")) return undefined;
    const usual = answersOf(standIns, provider).find(({ error }) => !error);
    const answers = keys.flatMap((key) => {
      const answer = answerFor(standIns, provider, key);
      asked.push({ provider, key, isAnswered: answer !== undefined });
      return answer || isHopeful ? { ...(answer ?? usual ?? { value: key }), key } : [];
    });
    return {
      responses: answers.flatMap(({ key, value = null, error }) => (error ? [] : [[key, value]])),
      errors: answers.flatMap(({ key, error }) => (error ? [[key, error]] : [])),
      // Gatekeeper sends no request for no keys.
      status_code: keys.length > 0 ? 200 : 0,
      system_error: "",
    };
  };
}

/** For a variation of the object, whose made-up keys nobody need answer. */
export const silently = (standIns: ProviderStandIn[]): Provide => providing(standIns, [], false);

/** The results that do not depend on a key with no answer, and an undecided one for each such key. */
export function withStandIns(
  standIns: ProviderStandIn[],
  evaluate: (provide: Provide, isRepeat: boolean) => PolicyResult[],
): PolicyResult[] {
  const all: Asked[] = [];
  const results = evaluate(providing(standIns, all, false), false);
  const asked = uniqueBy(all, ({ provider, key }) => `${provider} ${key}`);
  const [answered, open] = [
    asked.filter(({ isAnswered }) => isAnswered),
    asked.filter(({ isAnswered }) => !isAnswered),
  ];
  const named = ({ message }: PolicyResult, some: Asked[]) =>
    some.filter(
      ({ key }) =>
        message.split(/[^\w./:@+-]+|[.:](?!\w)/).includes(key) || (/[^\w./:@+-]/.test(key) && message.includes(key)),
    );
  const holding = () => {
    const hopeful = evaluate(providing(standIns, [], true), true);
    const isAboutOthers = (each: PolicyResult) => named(each, open).length === 0 && named(each, answered).length > 0;
    const kept = results.filter(
      (each) => hopeful.some(({ message }) => message === each.message) || (hopeful.length > 0 && isAboutOthers(each)),
    );
    return kept.length > 0 ? kept : hopeful.filter(isAboutOthers);
  };
  const providers = unique(answered.map(({ provider }) => provider));
  return [
    ...(open.length > 0 && results.length > 0 ? holding() : results).map((each): PolicyResult => {
      const [only, ...others] = named(each, answered);
      return providers.length > 0
        ? { ...each, standIn: { providers, key: others.length === 0 ? only?.key : undefined } }
        : each;
    }),
    ...open.map(({ provider, key }): PolicyResult => ({
      message: unansweredText(provider, key),
      details: {},
      error: "undecided",
      standIn: { providers: [provider], key },
    })),
  ];
}
