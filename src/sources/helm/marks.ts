// Which line of which template wrote a line of the output. Each key that a template spells out gets a YAML anchor with
// a number. That changes no value and no indentation, and it survives conditions, loops and named templates.
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import type { Chart } from "./chart.ts";
import { withoutChance } from "./random.ts";

export interface TemplateLine {
  file: string;
  line: number;
  column: number;
}

export const ACTION = /\{\{(?:-? *\/\*[^]*?\*\/ *-?\}\}|(?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^"`])*?\}\})/g;

const KEY = /^( *(?:- +)*)(?=["']?\w[\w./-]*["']?:(?:\s|$|\0))|^( *- +)(?=["']?[\w\0][^:\n]*$)/gm;
const MARK = /&gatelint(\d+) /g;

/** A chart's checks of its values would refuse a probe. */
const FAIL = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|(?<![\w.$])(fail)\b/g;

export const isTemplate = (file: string): boolean => /(^|\/)templates\//.test(file);

const marked = new WeakMap<Chart, { texts: Map<string, string>; lines: TemplateLine[] }>();

/** The chart's templates with their marks, by file, and the line that each mark's number stands for. */
export const markedTemplates = (tree: Tree, chart: Chart): { texts: Map<string, string>; lines: TemplateLine[] } =>
  remember(marked, chart, () => {
    const lines: TemplateLine[] = [];
    const texts = chart.files.filter(isTemplate).map((file): [string, string] => {
      const text = file.endsWith("NOTES.txt")
        ? ""
        : withMarks(tree.skim(file), (at) => lines.push({ file, ...at }) - 1);
      const lenient = text.replace(ACTION, (action) =>
        action.replace(FAIL, (whole, name?: string) => (name ? 'printf "%.0s"' : whole)),
      );
      return [file, withoutChance(lenient)];
    });
    return { texts: new Map(texts), lines };
  });

function withMarks(text: string, numberFor: (at: Omit<TemplateLine, "file">) => number): string {
  const literal = text.replace(ACTION, (action) => action.replace(/[^\n]/g, "\0"));
  let [result, from, line] = ["", 0, 1];
  for (const { index, 0: lead } of literal.matchAll(KEY)) {
    const piece = text.slice(from, index + lead.length);
    line += piece.split("\n").length - 1;
    from = index + lead.length;
    // What an action writes into a list item may start with an anchor of its own.
    result += literal[from] === "\0" ? piece : `${piece}&gatelint${numberFor({ line, column: lead.length + 1 })} `;
  }
  return result + text.slice(from);
}

/** The output as it would be without marks, and the number of the mark on each line that has one. */
export function withoutMarks(output: string): { text: string; marks: Map<number, number> } {
  const marks = new Map<number, number>();
  const lines = output.split("\n").map((text, index) =>
    text.replace(MARK, (_mark, number: string) => {
      marks.set(index + 1, Number(number));
      return "";
    }),
  );
  return { text: lines.join("\n"), marks };
}
