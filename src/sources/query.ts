// What a lookup asks for, and what can be said of a source's objects before it is rendered.
import { remember } from "../model/collections.ts";
import { nameOf, namespaceOf, type Resource } from "../model/resource.ts";

/** The objects that a lookup wants. A field that is left out fits every object. */
export interface Query {
  kinds?: readonly string[];
  /** It is also tried on whole texts, so it has no anchors. */
  apiVersion?: RegExp;
  /** Of each list, at least one word is part of one of the object's keys or values. */
  mentions?: readonly (readonly string[])[];
  namespace?: string;
  /** An object that names no namespace counts as being in `namespace`. */
  orUnplaced?: boolean;
  name?: string;
  /** The source fetches its remote parts, if it may, to answer for those too. */
  fetches?: boolean;
}

/** An object that a source may have. A field that is left out may have any value. */
export interface Header {
  file: string;
  kind?: string;
  /** Empty if the object names none. */
  namespace?: string;
  name?: string;
  /** The name may have got a prefix or a suffix. */
  isRenamed?: boolean;
  /**
   * No file names this object. It stands for what only rendering can show (`computed`), for a part that has yet to be
   * fetched (`remote`), or for one that cannot be rendered at all (`missing`), such as a base that may not be fetched.
   */
  guess?: "computed" | "remote" | "missing";
}

export interface HasHeaders {
  /** A header for every object that may have the query's kind, API version and words. Nothing is rendered for this. */
  headers: (query: Query) => Header[];
}

/** A variable, which Flux or Kustomize fills in later, may stand for anything. */
const isOpen = (text?: string): text is undefined => text === undefined || text.includes("$");

export const fits = ({ namespace, name, isRenamed }: Header, query: Query): boolean =>
  (query.namespace === undefined ||
    isOpen(namespace) ||
    query.namespace === namespace ||
    (namespace === "" && query.orUnplaced === true)) &&
  (query.name === undefined || isOpen(name) || (isRenamed ? query.name.includes(name) : query.name === name));

export const headersFitting = (source: HasHeaders, query: Query): Header[] =>
  source.headers(query).filter((header) => fits(header, query));

/** False only if it is proven that the source has no such object. */
export const mayHave = (source: HasHeaders, query: Query): boolean => headersFitting(source, query).length > 0;

export const isRemote = ({ guess }: Header): boolean => guess === "remote";

/** Whether it has a part that is yet to be fetched. */
export const hasRemotePart = (source: HasHeaders): boolean => source.headers(NOTHING).some(isRemote);

const NOTHING: Query = { kinds: [] };

/** Like `headersFitting`, with the source's remote parts fetched if that takes it. */
export const fetchedHeaders = (source: HasHeaders, query: Query, local = headersFitting(source, query)): Header[] =>
  local.some(isRemote) ? headersFitting(source, { ...query, fetches: true }) : local;

/** Whether one of the source's files names such an object. */
export const declares = (source: HasHeaders, query: Query): boolean =>
  headersFitting(source, query).some(({ guess }) => !guess);

export function answers({ object, namespace: fallback }: Resource, query: Query): boolean {
  const { kinds, apiVersion, mentions = [], namespace, name } = query;
  const own = namespaceOf(object) ?? fallback;
  return (
    (kinds?.includes(object.kind) ?? true) &&
    (apiVersion?.test(object.apiVersion) ?? true) &&
    (name === undefined || name === nameOf(object)) &&
    (namespace === undefined || (own === undefined ? query.orUnplaced === true : own === namespace)) &&
    (mentions.length === 0 || hasWords(JSON.stringify(object), query))
  );
}

/** The header of an object that a controller makes up, if it is of the query's type. */
export const headersOfResource = (resource: Resource, query: Query): Header[] =>
  answers(resource, { ...query, namespace: undefined, name: undefined })
    ? [
        {
          file: resource.origin.file,
          kind: resource.object.kind,
          namespace: namespaceOf(resource.object) ?? "",
          name: nameOf(resource.object),
        },
      ]
    : [];

export const hasWords = (text: string, { mentions = [] }: Query): boolean =>
  mentions.every((words) => words.some((word) => text.includes(word)));

const wordless = new WeakMap<Query, Query>();

export const withoutWords = (query: Query): Query =>
  remember(wordless, query, () => ({ ...query, mentions: undefined }));

/** The query for objects that are yet to go through a step. That step may add the words that `added` has. */
export function beforeAdding(query: Query, added: () => string): Query {
  if (!query.mentions?.length) return query;
  const text = added();
  const left = query.mentions.filter((words) => !words.some((word) => text.includes(word)));
  return left.length === query.mentions.length ? query : { ...query, mentions: left };
}

/** What Kustomize's `namespace` does to an object. A Namespace gets it as its name. */
export const movedTo = <Each extends Header>(header: Each, namespace: string | undefined): Each => ({
  ...header,
  namespace,
  ...(header.kind === "Namespace" && { name: namespace, isRenamed: false }),
});

/** What a controller's default namespace does to an object. */
export const placedIn = (header: Header, namespace: string | undefined): Header =>
  namespace && header.namespace === "" ? { ...header, namespace } : header;

const typeKeys = new WeakMap<Query, string>();

/** The same for two queries that have the same headers. */
export const typeKeyOf = (query: Query): string =>
  remember(typeKeys, query, () => JSON.stringify([query.kinds, query.apiVersion?.source, query.mentions]));

export const keyOf = (query: Query): string =>
  JSON.stringify([typeKeyOf(query), query.namespace, query.orUnplaced, query.name]);
