// Kubernetes' `format` library. Policies print its complaints, so they are worded as the API server words them.
import { instance, type Library, Opaque, Optional, string, succeeds } from "../values.ts";
import { Url } from "./url.ts";

type Check = (text: string) => string[];

export class Format extends Opaque {
  constructor(readonly check: Check) {
    super();
  }

  equals(other: Format): boolean {
    return this.check === other.check;
  }
}

const LABEL = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";
const NAME = "([A-Za-z0-9][-A-Za-z0-9_.]*)?[A-Za-z0-9]";
const ENDS = "and must start and end with an alphanumeric character";

const when = (isFaulty: boolean, complaint: string) => (isFaulty ? [complaint] : []);
const fits = (pattern: string, text: string) => new RegExp(`^${pattern}$`).test(text);

function matching(pattern: string, longest: string, rule: string, ...examples: string[]): Check {
  const complaint = `${rule} (e.g. ${examples.map((each) => `'${each}', `).join(" or ")}regex used for validation is '${pattern}')`;
  return (text) => [
    ...when(Buffer.byteLength(text) > parseInt(longest), `must be no more than ${longest}`),
    ...when(!fits(pattern, text), complaint),
  ];
}

const SUBDOMAIN = `${LABEL}(\\.${LABEL})*`;
const subdomainOf = (longest: string) =>
  matching(
    SUBDOMAIN,
    longest,
    `a lowercase RFC 1123 subdomain must consist of lower case alphanumeric characters, '-' or '.', ${ENDS}`,
    "example.com",
  );
const subdomain = subdomainOf("253 characters");
const undotted = matching(
  LABEL,
  "63 characters",
  `a lowercase RFC 1123 label must consist of lower case alphanumeric characters or '-', ${ENDS}`,
  "my-name",
  "123-abc",
);
const label: Check = (text) =>
  undotted(text).map((complaint) =>
    complaint.startsWith("a lower") && fits(SUBDOMAIN, text) ? "must not contain dots" : complaint,
  );
const dns1035 = matching(
  "[a-z]([-a-z0-9]*[a-z0-9])?",
  "63 characters",
  "a DNS-1035 label must consist of lower case alphanumeric characters or '-', start with an alphabetic character, and end with an alphanumeric character",
  "my-name",
  "abc-123",
);
const name = matching(
  NAME,
  "63 bytes",
  `must consist of alphanumeric characters, '-', '_' or '.', ${ENDS}`,
  "MyName",
  "my.name",
  "123-abc",
);

const qualifiedName: Check = (text) => {
  const [own = "", prefix, ...more] = text.split("/").reverse();
  if (more.length > 0)
    return [
      `a valid label key ${name("").join()} with an optional DNS subdomain prefix and '/' (e.g. 'example.com/MyName')`,
    ];
  const part = (title: string, value: string, complaints: string[]) =>
    [...when(value === "", "must be non-empty"), ...complaints].map((each) => `${title} part ${each}`);
  return [
    ...(prefix === undefined ? [] : part("prefix", prefix, prefix ? subdomainOf("253 bytes")(prefix) : [])),
    ...part("name", own, name(own)),
  ];
};

/** A generated name may end in a dash. */
const asPrefix =
  (check: Check): Check =>
  (text) =>
    check(text.length > 1 && text.endsWith("-") ? `${text.slice(0, -2)}a` : text);

const isDate = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && (new Date(text).toJSON() as string | null)?.startsWith(text) === true;
const isUri = succeeds((text) => new Url(string(text)));

const CHECKS: Record<string, Check> = {
  dns1123Label: label,
  dns1123Subdomain: subdomain,
  dns1035Label: dns1035,
  qualifiedName,
  dns1123LabelPrefix: asPrefix(label),
  dns1123SubdomainPrefix: asPrefix(subdomain),
  dns1035LabelPrefix: asPrefix(dns1035),
  labelValue: matching(
    `(${NAME})?`,
    "63 bytes",
    `a valid label must be an empty string or consist of alphanumeric characters, '-', '_' or '.', ${ENDS}`,
    "MyValue",
    "my_value",
    "12345",
  ),
  uri: (text) => when(!isUri(text), `parse ${JSON.stringify(text)}: ${text ? "invalid URI for request" : "empty url"}`),
  uuid: (text) => when(!/^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(text), "does not match the UUID format"),
  byte: (text) => when(text.length % 4 > 0 || !/^[A-Za-z\d+/]+={0,2}$/.test(text), "invalid base64"),
  date: (text) => when(!isDate(text), "invalid date"),
  datetime: (text) =>
    when(
      !isDate(text.slice(0, 10)) || !/^t([01]\d|2[0-3])(:[0-5]\d){2}(.\d+)?(z|[-+]\d\d:\d\d)$/i.test(text.slice(10)),
      "invalid datetime",
    ),
};

const FORMATS = new Map(Object.entries(CHECKS).map(([key, check]) => [key, new Format(check)]));

export const NAMED_FORMATS: Library = {
  ...Object.fromEntries([...FORMATS].map(([key, format]) => [`format.${key}`, () => format])),
  "format.named": (key) => new Optional(FORMATS.get(string(key))),
  ".validate": (format, text) => {
    const complaints = instance(Format, format).check(string(text));
    return new Optional(complaints.length > 0 ? complaints : undefined);
  },
};
