const KEY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n#]*?)[ \t]*:[ \t]+`;
const VALUE_START = new RegExp(
  String.raw`(( *)(?:- +)*)(?:${KEY})?(?:[&!]\S* +)*(["'[{]|[|>][-+\d]*[ \t]*(?:#.*)?$)`,
  "my",
);
const FLOW_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?<=\s)#[^\n]*|[[\]{}]|[^\s[\]{},:"'][^\s[\]{},]*/gs;
const LONGEST_KEY = 1024;

/**
 * kubectl lets a quoted string or a bracketed collection go on at any indent; the YAML specification does not.
 * This indents such lines, which changes no value and no line number.
 */
export function indentContinuations(text: string): string {
  const lineEnd = (from: number) => text.indexOf("\n", from) + 1 || text.length;
  let result = "";
  let blockIndent = Infinity;
  for (let start = 0, end; start < text.length; start = end) {
    end = lineEnd(start);
    const line = text.slice(start, Math.min(end, start + LONGEST_KEY));
    const indent = line.search(/\S/);
    const insideBlock = indent < 0 || indent > blockIndent;
    VALUE_START.lastIndex = 0;
    const [head, dashes = "", , opener] = (insideBlock ? undefined : VALUE_START.exec(line)) ?? [];
    if (!insideBlock) blockIndent = opener && "|>".includes(opener.charAt(0)) ? indent : Infinity;
    if (head && blockIndent === Infinity) end = lineEnd(endOfFlow(text, start + head.length - 1));
    result += text.slice(start, end).replace(/\n(?=.)/g, `\n${" ".repeat(dashes.length + 1)}`);
  }
  return result;
}

function endOfFlow(text: string, start: number): number {
  let depth = 0;
  FLOW_TOKEN.lastIndex = start;
  for (let token; (token = FLOW_TOKEN.exec(text));) {
    if (token[0] === "[" || token[0] === "{") depth++;
    else if (token[0] === "]" || token[0] === "}") depth--;
    if (depth <= 0) return FLOW_TOKEN.lastIndex;
  }
  return text.length;
}
