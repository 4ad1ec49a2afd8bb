// A rule's conditions run in order, and changing any of them clears the violation. The guards come first: with one of
// them changed, the rule stops early and reads less. With the cause changed, it gets as far as before, and passes.
import { remember, sortBy } from "../model/collections.ts";
import { type FieldPath, startsWith, valueAt } from "../model/field-path.ts";
import { isCollection } from "../model/json.ts";
import { type Evidence, examine } from "./evidence.ts";
import { namer } from "./mentions.ts";
import { isExcuse, isInItem, type Suspect } from "./suspects.ts";
import type { Trials } from "./trials.ts";

export interface Blame {
  path: FieldPath;
  /** None where the field is to blame only because nothing else is. */
  evidence?: Evidence;
  /** Another field that is as much to blame. */
  shared?: FieldPath;
  /** No experiment told the fields under `path` apart. */
  isUnsure?: true;
}

const isMentioned = ({ named, isQuoted }: Suspect) => named > 0 || isQuoted;
const areSiblings = (one: Suspect, other: Suspect) => {
  const holderOf = ({ path }: Suspect) =>
    path
      .slice(
        0,
        path.findLastIndex((step) => typeof step === "string"),
      )
      .join("\0");
  return holderOf(one) === holderOf(other);
};

/** Such as `roleRef.name`, and unlike a container's name or the object's own, which every message prints. */
const isReference = ({ path }: Suspect) =>
  path.length > 1 && typeof path.at(-2) === "string" && path.at(-2) !== "metadata";

const isQuantity = ({ path }: Suspect) => path.at(-3) === "resources";

const mayBeGuard = ({ reason, role, named }: Evidence) => reason === "forbidden" && (role !== "setting" || named === 0);

export class Inquiry {
  private readonly evidence = new Map<Suspect, Evidence | undefined>();

  constructor(
    private readonly suspects: Suspect[],
    private readonly trials: Trials,
  ) {}

  /** Nothing if no field was seen to decide the violation. */
  blame(): Blame | undefined {
    const [likeliest, next] = this.suspects;
    // Beside the only setting, which the message names and prints, there are just the names that it prints too.
    const isPlain =
      likeliest?.role === "setting" && likeliest.named === 1 && (next?.role ?? "name") === "name" && !next?.named;
    const lead = this.first(
      (each) => this.isTelling(each) || (isPlain && each.path === likeliest.path && each.reason === "printed"),
    );
    return lead && this.widened(this.follow(lead));
  }

  /** The best of the fainter evidence. */
  guess(): Blame | undefined {
    const judged = this.suspects.filter(({ role }) => role === "setting" || role === "metadata");
    const absent = judged.find(({ state, named, path }) => state !== "present" && named > 0 && !isExcuse(path));
    const faint =
      this.first(({ reason, role }) => reason === "printed" && (role === "setting" || role === "metadata")) ??
      this.first(
        ({ reason, role, lack }) =>
          reason !== "present" && role === "metadata" && !(absent && lack?.fields.some(isExcuse)),
      ) ??
      this.first(
        ({ reason, role, named, path }) =>
          (reason !== "printed" || (named > 0 && !absent)) && role === "name" && !this.isKey(path),
      );
    if (faint) return this.follow(faint);
    if (absent) return { path: absent.path };
    const item = this.neededItem();
    const present = this.first(({ reason, role }) => reason === "present" && role !== "switch" && role !== "name");
    if (present && startsWith(present.path, item ?? [])) return { path: present.path, evidence: present };
    const within = judged.filter(({ path }) => startsWith(path, item ?? []));
    const [only, ...others] = within.some(isMentioned) ? within.filter(isMentioned) : within;
    if (item && (!only || !isMentioned(only))) return { path: item };
    if (!only) return this.byName();
    const depth = only.path.findIndex((step, index) => others.some(({ path }) => path[index] !== step));
    return depth < 0 ? { path: only.path } : { path: only.path.slice(0, depth), isUnsure: true };
  }

  /** An item that survived isolation is needed for the violation, whatever is wrong with it. */
  private neededItem(): FieldPath | undefined {
    const inItems = this.suspects.filter(({ path, state }) => state === "present" && isInItem(path));
    const [last] = sortBy(inItems, ({ isQuoted, path, order }) => [Number(!isQuoted), -path.length, -order]);
    if (last?.role === "name" && isReference(last)) return last.path.slice(0, -1);
    return last?.path.slice(0, last.path.findLastIndex((step) => typeof step === "number") + 1);
  }

  private byName(): Blame | undefined {
    // If nothing else matters, the policy forbids the kind itself.
    const evidence =
      this.first(({ role, reason, path }) => role === "name" && reason !== "printed" && !this.isKey(path)) ??
      this.first(({ path }) => path.join() === "kind") ??
      this.first(({ reason }) => reason !== "printed");
    return evidence && { path: evidence.path, evidence };
  }

  /** Takes in what stands beside the cause and is as much to blame. */
  private widened(blame: Blame): Blame {
    const { evidence, path } = blame;
    if (!evidence || blame.shared) return blame;
    const isParentNamed = namer(this.trials.prober.message)(path.at(-2)) === 1;
    if (evidence.reason === "present" && !isMentioned(evidence) && isParentNamed && evidence.role === "setting")
      return { path: path.slice(0, -1) };
    // Two words side by side, such as a rule's verb and its resource, are wrong only together.
    const isWord = (each: Suspect) =>
      each.role === evidence.role && typeof valueAt(this.trials.object, each.path) === "string";
    const other =
      evidence.reason === "forbidden" && evidence.role === "setting" && isWord(evidence)
        ? this.suspects.find(
            (each) =>
              each.path !== path &&
              isWord(each) &&
              areSiblings(each, evidence) &&
              this.examined(each)?.reason === "forbidden",
          )
        : undefined;
    if (!other) return blame;
    // An item such as a toleration is known by its key.
    const isKey = other.path.at(-1) === "key" && other.isQuoted;
    return isKey || (isMentioned(other) && !isMentioned(evidence))
      ? { path: other.path, shared: path }
      : { ...blame, shared: other.path };
  }

  private examined(suspect: Suspect): Evidence | undefined {
    return remember(this.evidence, suspect, () => examine(suspect, this.trials));
  }

  private first(fits: (evidence: Evidence) => boolean): Evidence | undefined {
    for (const suspect of this.suspects) {
      const evidence = this.examined(suspect);
      if (evidence && fits(evidence)) return evidence;
    }
    return undefined;
  }

  /** A name that joins two lists, or that the policy looks the object's surroundings up by. */
  private isKey(path: FieldPath): boolean {
    const valueOf = (other: FieldPath) => valueAt(this.trials.object, other);
    const isTwin = (other: Suspect) =>
      other.path !== path && isInItem(other.path) && valueOf(other.path) === valueOf(path);
    return path.join() === "metadata,namespace" || (isInItem(path) && this.suspects.some(isTwin));
  }

  /** Whether the evidence is of a kind that a guard, an opt-out or a printed field would not give as well. */
  private isTelling(evidence: Evidence): boolean {
    const { reason, role, named, isQuoted, path } = evidence;
    if (role === "switch" || reason === "printed") return false;
    if (reason === "unrelated") return true;
    if (
      evidence.lack?.fields.some(isExcuse) ||
      (reason === "present" && typeof valueAt(this.trials.object, path) === "boolean")
    )
      return false;
    // A rule asks for these to tell workloads from other objects.
    if (reason === "present" && /^(spec|template|jobTemplate)$/.test(String(path.at(-1)))) return false;
    if (reason === "present")
      return role !== "name" && (named > 0 || (role === "setting" && !isCollection(valueAt(this.trials.object, path))));
    if (role === "setting") return true;
    if (role === "metadata") return isMentioned(evidence) || this.namesALack(evidence);
    if (path.join() === "metadata,namespace") return reason === "forbidden" && named > 0;
    return !this.isKey(path) && (named > 0 || isReference(evidence) || (reason === "forbidden" && isQuoted));
  }

  private namesALack({ lack }: Evidence): boolean {
    return lack?.fields.some((path) => this.trials.prober.message.includes(String(path.at(-1)))) ?? false;
  }

  /** Goes on through the rule, from a field that matters to any that the rule stops reading once that one is changed. */
  private follow(lead: Evidence, passed: FieldPath[] = []): Blame {
    const { trials } = this;
    const isRival = (other: Suspect) =>
      ![lead.path, ...passed].some((path) => startsWith(path, other.path) || startsWith(other.path, path)) &&
      other.role !== "switch" &&
      // An image is read to see whether it is exempt, and a named limit is not the guard of its neighbour.
      (isMentioned(other) ||
        (other.path.at(-1) !== "image" && !(lead.named === 1 && isQuantity(lead) && isQuantity(other)))) &&
      (other.role !== "name" || lead.role === "name" || other.named > 0 || isReference(other));
    const rivals = this.suspects.filter(isRival);
    const blame: Blame = { path: lead.path, evidence: lead, shared: lead.partner };
    if (rivals.length === 0) return blame;
    const lost = trials.lostBy(lead.change);
    const isStillRead = ({ path }: Suspect) =>
      trials.readsAfter(lead.change).some((read) => startsWith(read.path, path));
    for (const rival of rivals.filter(({ path }) => lost.paths.some((each) => startsWith(each, path)))) {
      const later = this.examined(rival);
      // No value was found for it, but the message is about it, and the rule gets to it only past the guard.
      if (!later && rival.named === 1 && rival.role !== "name" && mayBeGuard(lead) && !isStillRead(rival))
        return { path: rival.path };
      if (!later || later.path.join() === lead.partner?.join() || !this.mayRelieve(later, lead)) continue;
      if (later.reason === "printed" || !isStillRead(rival) || trials.lostBy(later.change).count < lost.count)
        return this.follow(later, [...passed, lead.path]);
    }
    return blame;
  }

  /** Whether a condition that comes later can be the cause, rather than an exception to the earlier one. */
  private mayRelieve(later: Evidence, lead: Evidence): boolean {
    const isLeadAGuard = (lead.role !== "setting" && lead.reason === "forbidden") || lead.reason === "present";
    // A type says which of the fields beside it counts.
    const isType = lead.path.at(-1) === "type" && !isMentioned(lead) && areSiblings(lead, later);
    if (later.reason === "printed")
      return (isLeadAGuard || isType) && later.role !== "name" && !(lead.reason === "present" && lead.named > 0);
    if (!this.isTelling(later)) return !this.isTelling(lead) && later.reason !== "present";
    // A field that is missing in two places can be given in either, and the nearer one is examined first.
    if (later.reason === "lacking" && lead.reason === "lacking") return later.named > lead.named;
    const isThreshold = typeof valueAt(this.trials.object, lead.path) === "number" && !areSiblings(lead, later);
    const isFaint = later.reason === "present" || (later.reason === "lacking" && !isThreshold);
    return isLeadAGuard || !isFaint || isMentioned(later) || this.namesALack(later) || !isMentioned(lead);
  }
}
