// What a message says of a field. This orders the experiments and breaks ties; it proves nothing by itself.
import { unique } from "../model/collections.ts";
import { isCollection, type Json } from "../model/json.ts";

const squeeze = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, "");
const SHORTEST_STEM = 3;
const SHORTEST_PART = 5;

/** Whether the message has the value, other than as a part of a longer word. */
export function isQuoted(value: Json | undefined, message: string): boolean {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  for (let at = text ? message.indexOf(text) : -1; at >= 0; at = message.indexOf(text, at + 1)) {
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + text.length))) return true;
  }
  return false;
}

/** How much of a key the message has, in any spelling: 1 for all of it, a share for some of its words, or 0. */
export function namer(message: string): (key: Json | undefined) => number {
  const words = squeeze(message);
  const has = (word: string, shortest: number) => {
    const stem = squeeze(word).replace(/(s|ed)$/, "");
    return stem.length >= shortest && words.includes(stem);
  };
  return (key) => {
    if (typeof key !== "string") return 0;
    // Most keys of labels and annotations start with a domain that messages leave out.
    const own = key.slice(key.lastIndexOf("/") + 1);
    if (own === "name") return Number(/(?<![\w"/<-])names?(?![\w"/>:-])/i.test(message));
    // Every message about a Pod has this word.
    if (/containers$/i.test(own)) return 0;
    if (has(own, SHORTEST_STEM)) return 1;
    const parts = own.split(/[^a-z\d]+|(?=[A-Z][a-z])/).filter((part) => part.length >= SHORTEST_PART);
    return parts.filter((part) => has(part, SHORTEST_STEM)).length / (parts.length + 1);
  };
}

/** Whether `later` is `message` with `fresh` printed in some of the places that had `old`. */
export function isEcho(message: string, later: string, old: Json | undefined, fresh: Json | undefined): boolean {
  if (old === undefined || fresh === undefined || isCollection(old) || isCollection(fresh) || old === "") return false;
  const [first = "", ...rest] = message.split(String(old));
  let ends = later.startsWith(first) ? [first.length] : [];
  for (const part of rest) {
    const texts = [String(old) + part, String(fresh) + part];
    ends = unique(
      ends.flatMap((end) => texts.filter((text) => later.startsWith(text, end)).map((text) => end + text.length)),
    );
  }
  return ends.includes(later.length);
}

const LONGEST_DEFAULT = 40;

/** Whether `later` is `message` with `fresh` printed where that had the policy's word for a field that is not there. */
export function isEchoOfDefault(message: string, later: string, fresh: Json | undefined): boolean {
  if (fresh === undefined || isCollection(fresh) || fresh === "") return false;
  const [start = "", end, ...more] = later.split(String(fresh));
  const gap = message.length - start.length - (end?.length ?? 0);
  return (
    end !== undefined &&
    more.length === 0 &&
    gap >= 0 &&
    gap <= LONGEST_DEFAULT &&
    gap < message.length / 2 &&
    message.startsWith(start) &&
    message.endsWith(end)
  );
}
