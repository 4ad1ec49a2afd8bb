import type { Report } from "../../model/report.ts";
import { annotationsFor } from "../annotations.ts";
import { coverageOf, headlineOf, type RenderContext } from "../phrases.ts";

const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (value: string | number) => data(String(value)).replace(/[:,]/g, encodeURIComponent);

export function renderGithub(report: Report, { prefix }: RenderContext): string {
  const commands = annotationsFor(report.findings, report.problems, prefix).map(
    ({ level, title, file, startLine, startColumn, message }) => {
      const properties = Object.entries({ title, file, line: startLine, col: startColumn });
      return `::${level} ${properties.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${property(value)}`)).join(",")}::${data(message)}`;
    },
  );
  return `${[...commands, `${headlineOf(report)}. ${coverageOf(report)}`].join("\n")}\n`;
}
