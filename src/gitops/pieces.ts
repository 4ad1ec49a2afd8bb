import type { Origin } from "../model/resource.ts";

/** A stretch of a text that was put together. One that came from a variable or a parameter has its origin. */
export interface Piece {
  text: string;
  origin?: Origin;
}

export const joined = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

/** The variable or parameter to change, unless the fault is more likely in the text around it. */
export function pieceAtFault(all: Piece[], message: string, row?: number): Origin | undefined {
  const pieces = (row === undefined ? all : valueInRow(all, row)).filter(({ text }) => text !== "");
  if (pieces.length === 1) return pieces[0]?.origin;
  const words = message.replaceAll(joined(pieces), "").split(/[^\w.-]+/);
  const spokenOf = pieces.find(({ text, origin }) => origin && words.includes(text));
  // What is wrong with an image is its registry, unless the message is about its end.
  return (spokenOf ?? (words.some((word) => /^(tags?|digest|latest)$/i.test(word)) ? pieces.at(-1) : pieces[0]))
    ?.origin;
}

/** The pieces of one line of YAML, without its key and its quotes. */
function valueInRow(pieces: Piece[], row: number): Piece[] {
  let current = 1;
  return pieces.flatMap(({ text, origin }) => {
    const lines = text.split("\n");
    const line = lines[row - current];
    current += lines.length - 1;
    return line === undefined
      ? []
      : { origin, text: origin ? line : line.replace(/^\s*(- )?([\w.-]+: +)?["']?|["']\s*$/g, "") };
  });
}
