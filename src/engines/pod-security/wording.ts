import { unique } from "../../model/collections.ts";
import { type Spot, textOf } from "./pod.ts";

export const quoted = (items: string[]): string => items.map((item) => `"${item}"`).join(", ");

export const counted = (noun: string, { length }: unknown[]): string => (length === 1 ? noun : `${noun}s`);

export const uses = ({ length }: unknown[]): string => (length === 1 ? "uses" : "use");

export const valuesOf = (spots: Spot[]): string[] => unique(spots.map(textOf)).sort();

export const containersOf = (spots: Spot[]): string[] => unique(spots.flatMap(({ container }) => container ?? []));

export const named = (noun: string, names: string[]): string => `${counted(noun, names)} ${quoted(names)}`;

/** Such as `pod and container "web"`. */
export const settersOf = (spots: Spot[]): string =>
  [
    ...(spots.some(({ container }) => container === undefined) ? ["pod"] : []),
    ...(containersOf(spots).length > 0 ? [named("container", containersOf(spots))] : []),
  ].join(" and ");
