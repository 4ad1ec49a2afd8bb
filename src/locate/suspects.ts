import { sortBy } from "../model/collections.ts";
import { childOf, childrenOf, type FieldPath, type Step } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import { isTakenWhole, type ReadTree, unread } from "./read-tree.ts";
import type { Trials } from "./trials.ts";

/** A field that may be the cause, how much it would mean if the test held, and the test. */
export interface Suspect {
  path: FieldPath;
  /** The field lacks something, rather than having a wrong value. */
  lacking: boolean;
  /** The key that it lacks, if the policy asked for one. */
  missing?: string;
  weight: number;
  holds(): boolean;
}

const WEIGHTS = {
  flipClears: 100,
  quotedAndReplaceable: 90,
  anyOtherValueClears: 85,
  parameterClears: 80,
  fillingHelps: 75,
  constantClears: 70,
  removalClears: 65,
  flipChanges: 60,
  quotedAndChanges: 50,
  fillingElsewhereHelps: 45,
  removalChanges: 30,
  groupClears: 20,
  lacksSomething: 5,
  wasRead: 5,
  /** Added when the message names the field. */
  mentioned: 12,
};

/** Below this, nothing has been seen to clear the violation. */
export const CONVINCING = WEIGHTS.removalClears;

// Names are quoted in most messages and join lists to each other, so they are the cause only if nothing else is.
const IDENTITY_KEYS = new Set<Step | undefined>(["name", "namespace", "generateName", "kind", "apiVersion"]);
const IDENTITY_SHARE = 0.08;
// Any other kind clears a violation, since policies ask for the kind first.
const TYPE_SHARE = 0.055;

const squeeze = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, "");

/** Whether the message has the value, other than as a part of a longer word. */
export function isQuoted(value: Json, message: string): boolean {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  for (let at = text ? message.indexOf(text) : -1; at >= 0; at = message.indexOf(text, at + 1)) {
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + text.length))) return true;
  }
  return false;
}

/** The likeliest first. The message only orders the suspects; the policy's answers decide. */
export function suspectsOf(reads: ReadTree, trials: Trials, message: string): Suspect[] {
  const lineup = new Lineup(trials, message, hasItem(trials.object, reads));
  lineup.visit([], trials.object, reads);
  return sortBy(lineup.found, ({ weight, path, order }) => [-weight, -path.length, -order]);
}

const isInItem = (path: FieldPath) => path.some((step) => typeof step === "number");

/** Whether a list that the policy read still has an item. */
const hasItem = (value: Json | undefined, tree: ReadTree): boolean =>
  Array.isArray(value)
    ? value.length > 0
    : [...tree.children].some(([step, child]) => hasItem(childOf(value, step), child));

const always = () => true;

class Lineup {
  readonly found: (Suspect & { order: number })[] = [];
  private readonly words: string;

  constructor(
    private readonly trials: Trials,
    private readonly message: string,
    private readonly isAboutAnItem: boolean,
  ) {
    this.words = squeeze(message);
  }

  visit(path: FieldPath, value: Json, tree: ReadTree): void {
    const children = childrenOf(value);
    this.suspectLack(path, value, tree);
    const isWhole = isTakenWhole(tree);
    if (path.length > 0 && isWhole && children.length !== 1) return this.suspectValue(path, value, tree.order);
    const implied = isWhole || Array.isArray(value) ? { ...unread(), order: tree.order } : undefined;
    for (const [step, child] of children) {
      const read = tree.children.get(step) ?? implied;
      if (read) this.visit([...path, step], child, read);
    }
  }

  private suspectValue(path: FieldPath, value: Json, order: number): void {
    const { trials } = this;
    const key = path.at(-1);
    const quoted = isQuoted(value, this.message);
    const isIdentity = IDENTITY_KEYS.has(key) && !(key === "apiVersion" && quoted);
    const shareOfIdentity = path.length === 1 ? TYPE_SHARE : IDENTITY_SHARE;
    // A word in a list is named by itself as well.
    const named = Math.max(
      this.bonus(path.findLast((step) => typeof step === "string")),
      typeof key === "number" ? this.bonus(value) : 0,
    );
    const add = (weight: number, holds: () => boolean) =>
      this.found.push({
        path,
        lacking: false,
        weight: (weight + named) * (isIdentity ? shareOfIdentity : 1),
        holds,
        order,
      });
    if (!isIdentity)
      this.found.push({ path, lacking: false, weight: WEIGHTS.wasRead + named / 10, holds: always, order });
    if (value === null) add(WEIGHTS.fillingHelps, () => trials.fills(path));
    else if (typeof value === "boolean") {
      add(WEIGHTS.flipClears, () => trials.set(path, !value) === "cleared");
      add(WEIGHTS.flipChanges, () => trials.set(path, !value) === "morphed");
    } else if (!isCollection(value)) {
      add(quoted ? WEIGHTS.quotedAndReplaceable : WEIGHTS.parameterClears, () => trials.accepts(path, "parameters"));
      add(WEIGHTS.anyOtherValueClears, () => trials.scramble(path) === "cleared");
      add(quoted ? WEIGHTS.quotedAndReplaceable - 1 : WEIGHTS.constantClears, () => trials.accepts(path, "constants"));
      add(quoted ? WEIGHTS.quotedAndChanges : WEIGHTS.removalChanges, () => trials.scramble(path) === "morphed");
    }
    // Without a quoted value there is no message, which is no sign that the value is wrong.
    if (!quoted) add(WEIGHTS.removalClears, () => trials.set(path) === "cleared");
    add(WEIGHTS.removalChanges, () => trials.set(path) !== "same");
  }

  private suspectLack(path: FieldPath, value: Json, tree: ReadTree): void {
    const { trials } = this;
    const children = childrenOf(value);
    const isFlat = children.every(([, child]) => !isCollection(child));
    const weight = isInItem(path) || !this.isAboutAnItem ? WEIGHTS.fillingHelps : WEIGHTS.fillingElsewhereHelps;
    const add = (total: number, holds: () => boolean, missing?: string) =>
      this.found.push({ path, lacking: true, missing, weight: total, holds, order: tree.order });
    for (const key of tree.missing) {
      add(weight + this.bonus(key), () => trials.fills([...path, key]), key);
      add(WEIGHTS.lacksSomething + (weight + this.bonus(key)) / 100, always, key);
    }
    if (isCollection(value) && isFlat && (tree.scanned || isTakenWhole(tree))) {
      // A message that lists what is there changes with any addition, so only an emptied collection is suspected first.
      const ifEmptied = weight + this.bonus(path.at(-1));
      add(children.length === 0 ? ifEmptied : WEIGHTS.removalChanges + 1, () => trials.extends(path));
      if (children.length === 0) add(WEIGHTS.lacksSomething + (ifEmptied - 1) / 100, always);
    }
    // An item that survived isolation is needed for the violation, whatever is wrong with it.
    if (typeof path.at(-1) === "number") add(WEIGHTS.wasRead, always);
    // Settings that are wrong only together are blamed as a group.
    if (tree.children.size > 1 && isFlat && children.every(([step]) => !IDENTITY_KEYS.has(step)))
      add(WEIGHTS.groupClears, () => trials.set(path) === "cleared");
  }

  private bonus(word: Json | undefined): number {
    const stem = typeof word === "string" ? squeeze(word).replace(/s$/, "") : "";
    return stem.length > 2 && this.words.includes(stem) ? WEIGHTS.mentioned : 0;
  }
}
