import { groupBy, unique } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import { listOf } from "../model/wording.ts";
import { placeOf } from "./phrases.ts";

const PLACES_SHOWN = 3;

/** Problems with one cause become the first of them, with a count and a few of the other places. */
export function joinCauses(problems: Problem[]): Problem[] {
  return [...groupBy(problems, (problem) => problem.cause ?? problem).values()].map(
    ([{ cause, ...first }, ...others]) => {
      const places = unique(others.map(placeOf)).filter((place) => place !== placeOf(first));
      if (places.length === 0) return first;
      const more = places.length > PLACES_SHOWN ? [`${places.length - PLACES_SHOWN} more`] : [];
      const count = places.length + 1;
      return {
        ...first,
        message: `${first.message} This has one cause in ${count} places; the others are ${listOf([...places.slice(0, PLACES_SHOWN), ...more])}.`,
        count,
      };
    },
  );
}
