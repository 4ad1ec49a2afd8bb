import { asObjects, type JsonObject } from "../../model/json.ts";
import type { PolicyResult, Program } from "../program.ts";
import { BASELINE } from "./baseline.ts";
import { Pod } from "./pod.ts";
import { RESTRICTED } from "./restricted.ts";

/** A level of the Pod Security Standards, as a minor version of Kubernetes defines it. */
export interface Standard extends JsonObject {
  level: string;
  minor: number;
}

/** One result for each control that the Pod does not meet. */
export function unmetControls(object: JsonObject, { level, minor }: Standard): PolicyResult[] {
  const stricter = Object.entries(RESTRICTED).filter(([, [since]]) => level === "restricted" && minor >= since);
  const controls = [
    ...Object.entries(BASELINE).flatMap(([name, control]) =>
      stricter.some(([other]) => other === name) ? [] : control,
    ),
    ...stricter.map(([, [, control]]) => control),
  ];
  return controls.flatMap((control) => {
    const { reason, detail, spots: [first] = [], remedy } = control(new Pod(object), minor) ?? {};
    return first ? { message: `${reason} (${detail})`, details: {}, known: { path: first.path, remedy } } : [];
  });
}

/** Its parameters are a standard, and under `stricter` those that the Namespace applies with more force. */
export const POD_SECURITY: Program = {
  usesNamespace: false,
  texts: [],
  evaluate({ object, params }) {
    const resultsBy = (standard: unknown) => unmetControls(object ?? {}, standard as Standard);
    const told = asObjects(params?.stricter).flatMap(resultsBy);
    return resultsBy(params).filter(({ message }) => !told.some((each) => each.message === message));
  },
};
