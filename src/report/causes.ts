import { LOOKUP } from "../lookup/problems.ts";
import { groupBy, unique } from "../model/collections.ts";
import { isError, type Problem } from "../model/problem.ts";
import { listOf } from "../model/wording.ts";
import { placeOf } from "./phrases.ts";

const PLACES_SHOWN = 3;

/** A source that is reported as broken need not be reported again by each lookup that met it. */
export function withoutEchoes(problems: Problem[]): Problem[] {
  const isEcho = ({ cause }: Problem) => cause?.startsWith(`${LOOKUP} `);
  const byFile = groupBy(problems.filter(isError), ({ file }) => file);
  return problems.filter(
    (each) => !isEcho(each) || !byFile.get(each.file)?.some(({ message }) => each.message.endsWith(message)),
  );
}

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
