import path from "node:path";
import { foldersAbove } from "../../files/paths.ts";
import { asSelector, selects } from "../../kubernetes/selector.ts";
import { unique } from "../../model/collections.ts";
import { descendants, type FieldPath } from "../../model/field-path.ts";
import { nameMatches } from "../../model/globs.ts";
import {
  asList,
  asObject,
  asObjects,
  asText,
  asTexts,
  isCollection,
  type Json,
  type JsonObject,
  merged,
} from "../../model/json.ts";
import { LIMITS } from "../../model/limits.ts";
import { causedBy } from "../../model/problem.ts";
import { metadataOf } from "../../model/resource.ts";
import { type Values, valuesIn, valuesInText } from "../../sources/helm/values.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault } from "../applier.ts";
import { fromTop } from "../folders.ts";
import { IN_CLUSTER, registeredClusters } from "./clusters.ts";
import { crossingMatcher } from "./globs.ts";
import { normalized, printed } from "./sprig.ts";
import { rendered, type Row, type Style } from "./templating.ts";

/** The rows of an ApplicationSet's generators. */
export class Generators {
  /** The files that they read. */
  readonly files: string[] = [];

  constructor(
    private readonly context: Context,
    private readonly applier: Applier,
    private readonly style: Style,
  ) {}

  /** `at` is where the spec has the generator. */
  rowsOf({ value, origin }: Values, at: FieldPath): Row[] {
    const { selector, ...kinds } = asObject(value);
    const [kind = "", fields] = Object.entries(kinds)[0] ?? [];
    const own = { value: asObject(fields), origin: originUnder(origin, kind) };
    const rows = this.unselected(kind, own, [...at, kind]).map((row) => this.withValues(row, own));
    if (rows.length > LIMITS.applications)
      throw fault(this.applier, at, `it makes more than ${LIMITS.applications} Applications. Split it.`);
    return rows.filter(
      ({ parameters }) => !selector || selects(asSelector(selector), { labels: flat(parameters), known: true }),
    );
  }

  private unselected(kind: string, own: Values, at: FieldPath): Row[] {
    const fields = asObject(own.value);
    const children = asList(fields.generators).map((value, index) => ({
      value,
      origin: originUnder(own.origin, "generators", index),
    }));
    const rowsOf = (child: Values | undefined, index: number) =>
      child ? this.rowsOf(child, [...at, "generators", index]) : [];
    switch (kind) {
      case "list": {
        const lists = [
          { value: fields.elements ?? [], origin: originUnder(own.origin, "elements") },
          ...valuesInText(asText(fields.elementsYaml) ?? "", originUnder(own.origin, "elementsYaml")),
        ];
        return lists.flatMap(itemsOf).map(rowOf);
      }
      case "git":
        return this.fromGit(fields, at);
      case "clusters":
        return this.fromClusters(fields, at);
      case "matrix":
        return rowsOf(children[0], 0).flatMap((first) => {
          // The second may use the first's parameters. What it leaves to the template's own has to stay as it is.
          const second = children[1] && this.withFirst(children[1], first);
          return rowsOf(second, 1).map((row) => joinedRows(row, first));
        });
      case "merge": {
        const keyOf = ({ parameters }: Row) =>
          JSON.stringify(asTexts(fields.mergeKeys).map((key) => flat(parameters)[key]));
        const [first = [], ...others] = children.map(rowsOf);
        return first.map((row) =>
          others
            .flat()
            .filter((other) => keyOf(other) === keyOf(row))
            .reduce(joinedRows, row),
        );
      }
      default:
        throw causedBy(
          `${kind} generator`,
          ...doubt(
            this.applier,
            at,
            `its ${kind} generator asks a cluster or an API, so its Applications were not checked.`,
          ).problems,
        );
    }
  }

  private withFirst(child: Values, first: Row): Values {
    const [kind = "", fields] = Object.entries(asObject(child.value)).find(([key]) => key !== "selector") ?? [];
    const { values, ...rest } = asObject(fields);
    const filled = rendered({ ...child, value: { ...asObject(child.value), [kind]: rest } }, first, this.style);
    const own = /\{\{/.test(JSON.stringify(values ?? "")) ? { outer: first.parameters } : {};
    return { ...filled, value: merged(filled.value, { [kind]: { values, ...own } }) ?? null };
  }

  /** A generator's `values` are templates over its row. */
  private withValues(row: Row, { value, origin }: Values): Row {
    const { values, outer } = asObject(value);
    if (!values) return row;
    const parameters = asObject(merged(outer, row.parameters));
    return joinedRows(row, rowOf(rendered({ value: { values }, origin }, { ...row, parameters }, this.style)));
  }

  private fromGit({ repoURL, directories, files, pathParamPrefix }: JsonObject, at: FieldPath): Row[] {
    const { tree } = this.context;
    const entries = asObjects(directories ?? files).map(({ path: glob, exclude }) => ({
      glob: (asText(glob) ?? "").replace(/^\.?\/|\/$/g, ""),
      exclude,
    }));
    const top = fromTop(tree, ".");
    const starts = entries
      .filter(({ exclude }) => !exclude)
      .map(({ glob }) => fromTop(tree, glob.replace(/[^/]*[*?[{].*$|[^/]*$/, "")));
    const matchers = entries.map(({ glob, exclude }) => ({
      exclude,
      matches: directories ? (each: string) => nameMatches(glob, each) : crossingMatcher(glob),
    }));
    const all = unique(starts.flatMap((start) => tree.filesUnder(start))).map((file) =>
      top === "." ? file : path.posix.relative(top, file),
    );
    const candidates = directories
      ? unique(all.flatMap(foldersAbove)).filter((each) => each && !/(^|\/)\./.test(each))
      : all;
    const found = candidates.filter((each) =>
      ((matching) => matching.length > 0 && !matching.some(({ exclude }) => exclude))(
        matchers.filter(({ matches }) => matches(each)),
      ),
    );
    const sample =
      found[0] === undefined ? starts[0] : fromTop(tree, directories ? found[0] : path.posix.dirname(found[0]));
    if (!this.context.isLocal(asText(repoURL), sample ?? top))
      throw doubt(
        this.applier,
        [...at, "repoURL"],
        `its generator reads ${asText(repoURL)}, which is remote, so its Applications were not checked.`,
      );
    const pathRow = (folder: string, filename?: string): Row => ({
      parameters: this.pathParameters(folder, asText(pathParamPrefix), filename),
      written: [],
    });
    if (directories) return found.map((folder) => pathRow(folder));
    return found.flatMap((each) => {
      this.files.push(fromTop(tree, each));
      const [content = { value: {}, origin: this.applier.resource.origin }] = valuesIn(tree, fromTop(tree, each));
      return (Array.isArray(content.value) ? itemsOf(content) : [content]).map((item) =>
        joinedRows(rowOf(item), pathRow(path.posix.dirname(each), path.posix.basename(each))),
      );
    });
  }

  private pathParameters(folder: string, prefix?: string, filename?: string): JsonObject {
    const [basename, segments] = [path.posix.basename(folder), folder.split("/")];
    const names = {
      basename,
      basenameNormalized: normalized(basename),
      ...(filename && { filename, filenameNormalized: normalized(filename) }),
    };
    if (this.style.isGo)
      return ((own) => (prefix ? { [prefix]: own } : own))({ path: { path: folder, segments, ...names } });
    const key = prefix ? `${prefix}.path` : "path";
    return Object.fromEntries([
      [key, folder],
      ...segments.map((each, index) => [`${key}[${index}]`, each]),
      ...Object.entries(names).map(([name, text]) => [`${key}.${name}`, text]),
    ]) as JsonObject;
  }

  private fromClusters({ selector }: JsonObject, at: FieldPath): Row[] {
    const known = registeredClusters(this.context);
    if (known.length === 0 || known.some(({ name, server }) => name === undefined || server === undefined))
      throw doubt(
        this.applier,
        at,
        "its clusters generator reads Secrets that are not in the repository, so its Applications were not checked. Add them, without their credentials.",
      );
    const local = { name: IN_CLUSTER, server: "https://kubernetes.default.svc", project: "", secret: undefined };
    const { matchLabels, matchExpressions } = asObject(selector);
    const hasLocal = !matchLabels && !matchExpressions && !known.some(({ server }) => server === local.server);
    return [...known, ...(hasLocal ? [local] : [])].flatMap(({ name = "", server, project = "", secret }) => {
      const { labels = {}, annotations = {} } = secret ? metadataOf(secret.object) : {};
      if (!selects(asSelector(selector), { labels: asObject(labels), known: true })) return [];
      const metadata = { labels, annotations };
      const place = (field: FieldPath) => ({
        ...(secret ?? this.applier.resource).origin.place(field),
        frame: undefined,
      });
      return {
        parameters: { name, nameNormalized: normalized(name), server, project, metadata },
        written: secret ? [{ value: { metadata }, origin: { file: secret.origin.file, place } }] : [],
      };
    });
  }
}

const itemsOf = ({ value, origin }: Values): Values[] =>
  asList(value).map((item, index) => ({ value: item, origin: originUnder(origin, index) }));

const rowOf = (values: Values): Row => ({ parameters: asObject(values.value), written: [values] });

const joinedRows = (earlier: Row, later: Row): Row => ({
  parameters: asObject(merged(earlier.parameters, later.parameters)),
  written: [...earlier.written, ...later.written],
});

const flat = (parameters: Json): JsonObject =>
  Object.fromEntries(
    [...descendants(parameters)]
      .filter(([, value]) => !isCollection(value))
      .map(([at, value]) => [at.join("."), printed(value)]),
  );
