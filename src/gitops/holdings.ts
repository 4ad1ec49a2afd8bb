import type { Tree } from "../files/tree.ts";
import { groupBy, remember, sortBy, unique } from "../model/collections.ts";
import { asObject, asText } from "../model/json.ts";
import { ENCRYPTED, nameOf, namespaceOf, type Origin, type Resource } from "../model/resource.ts";
import { isDataFile, type Loaded } from "../sources/manifests.ts";
import { fileSource } from "../sources/source.ts";
import { originUnder } from "../sources/steps.ts";
import type { Applier, Part, Reference } from "./applier.ts";

interface Offer {
  cluster?: string;
  load: () => Loaded;
}

/** The objects that controllers read from their cluster: sources, variables, values, settings. */
export class Holdings {
  private readonly offers = new Map<string, Offer[]>();
  private readonly declaring = new Map<string, string[]>();
  private readonly naming = new Map<string, string[]>();
  private readonly byName = new WeakMap<Resource[], Map<string, Resource[]>>();

  constructor(private readonly tree: Tree) {}

  add({ inputs, offered }: Part, cluster?: string): void {
    const offer = offered && { cluster, load: offered };
    if (offer) for (const file of inputs) remember(this.offers, file, () => []).push(offer);
  }

  /** What was applied with the applier, else what else its cluster gets, else the nearest that nothing delivers. */
  find(reference: Reference, { siblings, cluster, resource }: Applier): Resource | undefined {
    const sibling = this.among(siblings, reference);
    const holders = sibling ? [] : this.filesWith(reference.kind, reference.name);
    if (holders.length === 0) return sibling;
    const distance = (file: string) =>
      file.split("/").findIndex((step, depth) => step !== resource.origin.file.split("/")[depth]);
    const files = sortBy(holders, (file) => [-distance(file)]);
    const offers = unique(files.flatMap((file) => this.offers.get(file) ?? []));
    const loads = [
      ...offers.filter((each) => each.cluster === cluster),
      ...offers.filter((each) => each.cluster !== cluster && (!each.cluster || !cluster)),
      ...files.filter((file) => !this.offers.has(file)).map((file) => fileSource(this.tree, file)),
    ];
    for (const { load } of loads) {
      const found = this.among(load().resources, reference);
      if (found) return found;
    }
    return undefined;
  }

  findAll(kind: string, word: string): Resource[] {
    return this.filesWith(kind, word)
      .flatMap((file) => fileSource(this.tree, file).load().resources)
      .filter(({ object }) => object.kind === kind);
  }

  private among(resources: Resource[], { kind, name, namespace }: Reference): Resource | undefined {
    const named = remember(this.byName, resources, () =>
      groupBy(resources, ({ object }) => `${object.kind}/${nameOf(object)}`),
    );
    const candidates = named.get(`${kind}/${name}`) ?? [];
    return (
      candidates.find(({ object }) => namespaceOf(object) === namespace) ??
      candidates.find(({ object }) => !namespace || !namespaceOf(object))
    );
  }

  private filesWith(kind: string, word: string): string[] {
    const files = remember(this.declaring, kind, () => {
      const declares = new RegExp(`^(kind: *["']?|\\s*"kind": *")${kind}\\b|^${kind}Generator`, "im");
      const marks = [new RegExp(kind.slice(1)), declares];
      return this.tree.files().filter((file) => isDataFile(file) && marks.every((mark) => this.tree.has(file, mark)));
    });
    return remember(this.naming, `${kind} ${word}`, () => files.filter((file) => this.tree.skim(file).includes(word)));
  }
}

export interface Entry {
  /** None if it is encrypted. */
  text?: string;
  origin: Origin;
}

/** The keys of a ConfigMap or a Secret. */
export function entriesOf({ object, origin }: Resource): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const field of ["data", "stringData"]) {
    for (const [key, value] of Object.entries(asObject(object[field]))) {
      const written = asText(value) ?? JSON.stringify(value ?? "");
      const text =
        object.kind === "Secret" && field === "data" && !written.startsWith(ENCRYPTED)
          ? Buffer.from(written, "base64").toString()
          : written;
      const own = originUnder(origin, field, key);
      // The lines of a Secret are never shown.
      const place: Origin["place"] = (...args) => ({
        ...own.place(...args),
        ...(object.kind === "Secret" && { frame: undefined }),
      });
      entries.set(key, { text: text.startsWith(ENCRYPTED) ? undefined : text, origin: { file: own.file, place } });
    }
  }
  return entries;
}
