import { groupBy } from "../model/collections.ts";
import type { Json } from "../model/json.ts";
import { describeRef } from "../model/resource.ts";
import { shorten } from "../model/wording.ts";
import { forTerminal, oneLine } from "../report/escape.ts";
import { problemBlock } from "../report/formats/text.ts";
import { describePrinted } from "../report/phrases.ts";
import type { Asked, ExplainedObject, Explanation, Outcome, Step } from "./explanation.ts";

const inside = (lines: string[]) => lines.map((line) => `  ${line}`);

function stepLines({ by, differences }: Step): string[] {
  const line = (mark: string, field: string, value?: Json) =>
    value === undefined ? [] : `${mark} ${field}: ${shorten(JSON.stringify(value), 100)}`;
  return [
    `${by}:`,
    ...inside(
      differences.flatMap(({ field, before, after }) => [line("-", field, before), line("+", field, after)].flat()),
    ),
  ];
}

function outcomeLines(outcomes: Outcome[]): string[] {
  const headingOf = ({ outcome, field, reason }: Outcome) =>
    ({
      passed: "passed",
      violated: "",
      "not-matched": `not matched by ${field}`,
      "not-evaluated": `not evaluated, as ${reason}`,
    })[outcome];
  const violated = outcomes.flatMap(({ action, constraint, messages = [] }) =>
    messages.map((message) => `violated: ${constraint.name} (${action}): ${oneLine(message)}`),
  );
  const others = [
    ...groupBy(
      outcomes.filter(({ messages }) => !messages),
      headingOf,
    ),
  ].map(([heading, all]) => `${heading}: ${all.map(({ constraint }) => constraint.name).join(", ")}`);
  const prints = outcomes.flatMap(({ constraint, printed = [] }) =>
    printed.map((each) => `${constraint.name} at ${describePrinted(each)}`),
  );
  return [...prints, ...violated, ...others];
}

const askedLines = ({ steps, constraints }: Asked) => [...steps.flatMap(stepLines), ...outcomeLines(constraints)];

function objectBlock(object: ExplainedObject): string {
  const { resource, file, line, target, delivery, environment, reviewed, children } = object;
  const lines = [
    `${file}:${line}: ${describeRef(resource)}${environment ? ` (${environment})` : ""}`,
    ...inside([
      ...(target === undefined ? [] : [`rendered by ${target}`]),
      ...(delivery ? [`delivered by ${delivery}`] : []),
      ...askedLines(object),
      ...(reviewed
        ? []
        : ["not shown to the policies: it is one itself, is outside the webhook's reach, or cannot be admitted"]),
      ...children.flatMap((child) => [`leads to a ${child.resource.kind}`, ...inside(askedLines(child))]),
    ]),
  ];
  return forTerminal(lines.map((each) => each.replaceAll("\n", " ")).join("\n"));
}

export const renderExplanation = ({ objects, problems }: Explanation): string =>
  `${[...objects.map(objectBlock), ...problems.map((each) => problemBlock(each))].join("\n\n")}\n`;
