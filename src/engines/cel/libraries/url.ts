import { fail, instance, type Library, Opaque, string, succeeds } from "../values.ts";

// The WHATWG parser normalises what Go's keeps, such as default ports and dot segments.
const SYNTAX =
  /^(?:(?<scheme>[a-z][a-z\d+.-]*):(?:\/\/(?:[^/?#]*@)?(?<host>(?<hostname>\[[^\]/]*\]|[^\s/?#:\\^`{|}]*)(?::(?<port>\d*))?)(?=[/?#]|$)|(?!\/\/)(?:[^/?#][^?#]*)?)|(?=\/))(?<path>\/[^?#]*)?(?:\?(?<query>[^#]*))?(?:#.*)?$/i;

export class Url extends Opaque {
  readonly parts: Partial<Record<"scheme" | "host" | "hostname" | "port" | "path" | "query", string>>;

  constructor(readonly text: string) {
    super();
    const parts = /\p{Cc}/u.test(text) ? undefined : SYNTAX.exec(text)?.groups;
    const isValid = parts && !/%(?![\da-f]{2})/i.test(parts.path ?? "");
    this.parts = isValid
      ? parts
      : fail(`URL parse error during conversion from string: parse "${text}": invalid URI for request`);
  }

  equals(other: Url): boolean {
    return this.text === other.text;
  }
}

const parse = (text: unknown) => new Url(string(text));
const part = (value: unknown, name: keyof Url["parts"]) => instance(Url, value).parts[name] ?? "";

export const URLS: Library = {
  url: parse,
  isURL: succeeds(parse),
  ".getScheme": (url) => part(url, "scheme").toLowerCase(),
  ".getHost": (url) => part(url, "host"),
  ".getHostname": (url) => part(url, "hostname").replace(/^\[|\]$/g, ""),
  ".getPort": (url) => part(url, "port"),
  ".getEscapedPath": (url) => part(url, "path").replace(/[^\w.~!$&'()*+,;=:@/[\]%-]/gu, encodeURIComponent),
  ".getQuery": (url) => {
    const query = new URLSearchParams(part(url, "query"));
    return new Map([...query.keys()].map((key) => [key, query.getAll(key)]));
  },
};
