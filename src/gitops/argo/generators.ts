import { asSelector, selects } from "../../kubernetes/selector.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { asObject, asText, asTexts, isObject, merged } from "../../model/json.ts";
import { LIMITS } from "../../model/limits.ts";
import { causedBy, type Problem } from "../../model/problem.ts";
import { itemsOf, type Values, valuesInText, valuesUnder } from "../../sources/helm/values.ts";
import { type Applier, type Context, doubt, fault } from "../applier.ts";
import { fromClusters } from "./clusters.ts";
import { fromGit } from "./git-generator.ts";
import { flat, joinedRows, type Row, rowOf } from "./parameters.ts";
import { rendered, type Style } from "./templating.ts";

/** The rows of one of an ApplicationSet's generators. */
export class Generators {
  /** The files that they read. */
  readonly files: string[] = [];
  /** Why there may be more rows than these, by the generator's place. */
  readonly doubts = new Map<string, Problem[]>();

  constructor(
    private readonly context: Context,
    private readonly applier: Applier,
    private readonly style: Style,
  ) {}

  /** `at` is where the spec has the generator. */
  rowsOf(generator: Values, at: FieldPath): Row[] {
    const { selector, ...kinds } = asObject(generator.value);
    const rows = Object.keys(kinds).flatMap((kind) =>
      this.unselected(kind, valuesUnder(generator, kind), [...at, kind]),
    );
    this.limit(rows.length, at);
    return rows.filter(
      ({ parameters }) => !selector || selects(asSelector(selector), { labels: flat(parameters), known: true }),
    );
  }

  private limit(count: number, at: FieldPath): void {
    if (count > LIMITS.applications)
      throw fault(this.applier, at, `it makes more than ${LIMITS.applications} Applications. Split it.`);
  }

  private refusal(at: FieldPath, cause: string, remedy: string) {
    return fault(this.applier, at, `${cause}, so Argo CD makes none of its Applications. ${remedy}`);
  }

  private unselected(kind: string, own: Values, at: FieldPath): Row[] {
    const fields = asObject(own.value);
    const children = itemsOf(valuesUnder(own, "generators"));
    switch (kind) {
      case "list":
        return this.fromList(own, at);
      case "git": {
        const { rows, files } = fromGit(this.context, this.applier, fields, { at, isGo: this.style.isGo });
        for (const file of files) this.files.push(file);
        return rows.map((row) => this.withValues(row, own));
      }
      case "clusters":
        return this.fromClusters(own, at);
      case "matrix":
        return this.product(children, at);
      case "merge":
        return this.mergedRows(children, asTexts(fields.mergeKeys), at);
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

  private fromList(own: Values, at: FieldPath): Row[] {
    const elements = itemsOf(valuesUnder(own, "elements")).map(rowOf);
    for (const [index, { parameters }] of this.style.isGo ? [] : elements.entries()) {
      const { values = {}, ...others } = parameters;
      const entries = Object.entries(isObject(values) ? { ...others, ...values } : { values: null });
      const [key] = entries.find(([, value]) => typeof value !== "string") ?? [];
      if (key !== undefined)
        throw this.refusal(
          [...at, "elements", index],
          `the parameter ${key} is no string`,
          "Quote it, or set goTemplate.",
        );
    }
    const text = valuesUnder(own, "elementsYaml");
    return [
      ...elements,
      ...valuesInText(asText(text.value) ?? "", text.origin)
        .flatMap(itemsOf)
        .map(rowOf),
    ];
  }

  private fromClusters(own: Values, at: FieldPath): Row[] {
    const { selector, flatList } = asObject(own.value);
    const { rows: bare, isIncomplete } = fromClusters(this.context, selector);
    const message =
      "its clusters generator reads Secrets that are not in the repository, so their Applications were not checked. Add them, without their credentials.";
    if (isIncomplete) this.doubts.set(String(at), doubt(this.applier, at, message).problems);
    // A guessed row has no labels, and a Secret that is not at hand would give it those that the template asks for.
    const readsMetadata = /metadata[^\w{},:]+(labels|annotations)/.test(
      JSON.stringify(this.applier.resource.object.spec),
    );
    const rows = bare.filter(({ isAssumed }) => !(isAssumed && readsMetadata)).map((row) => this.withValues(row, own));
    if (!flatList) return rows;
    const clusters = rows.map(({ parameters }) => parameters);
    return [{ parameters: { clusters }, written: [], isAssumed: isIncomplete || undefined }];
  }

  private product(children: Values[], at: FieldPath): Row[] {
    const [first, second] = children;
    if (!first || !second || children.length > 2)
      throw this.refusal(at, "its matrix does not have exactly two generators", "Give it two.");
    const [firsts, rows] = [this.rowsOf(first, [...at, "generators", 0]), [] as Row[]];
    // The second may use the first's parameters. If it does not, the size is known before anything is built.
    const secondsOf = (generator: Values) => this.rowsOf(generator, [...at, "generators", 1]);
    const fixed = firsts.length > 0 && !JSON.stringify(second.value).includes("{{") ? secondsOf(second) : undefined;
    this.limit(firsts.length * (fixed?.length ?? 0), at);
    for (const outer of firsts) {
      const inner = fixed ?? secondsOf(this.withFirst(second, outer));
      this.limit(rows.length + inner.length, at);
      for (const row of inner) {
        const [own, other] = this.style.isGo ? [{}, {}] : [flat(row.parameters), flat(outer.parameters)];
        const key = Object.keys(own).find((each) => Object.hasOwn(other, each) && own[each] !== other[each]);
        if (key !== undefined)
          throw this.refusal(at, `both generators of its matrix set ${key}`, "Rename one, or set pathParamPrefix.");
        rows.push(joinedRows(row, outer));
      }
    }
    return rows;
  }

  private mergedRows(children: Values[], keys: string[], at: FieldPath): Row[] {
    if (children.length < 2 || keys.length === 0)
      throw this.refusal(at, "its merge lacks mergeKeys or a second generator", "Add what is missing.");
    const [first = new Map<string, Row>(), ...others] = children.map((child, index) => {
      const rows = this.rowsOf(child, [...at, "generators", index]);
      const byKey = new Map(
        rows.map((row) => {
          const parameters = this.style.isGo ? row.parameters : flat(row.parameters);
          return [JSON.stringify(keys.map((key) => parameters[key])), row];
        }),
      );
      if (byKey.size === rows.length) return byKey;
      const remedy = "Choose keys that tell them apart. With goTemplate, a key cannot be a nested one.";
      throw this.refusal([...at, "generators", index], "two rows of its merge have the same mergeKeys", remedy);
    });
    return [...first].map(([key, row]) => others.flatMap((each) => each.get(key) ?? []).reduce(joinedRows, row));
  }

  /** What the generator leaves to its own rows has to stay as it is. */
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
    const own = rowOf(rendered({ value: { values }, origin }, { ...row, parameters }, this.style));
    return joinedRows(row, { ...own, textMaps: [["values"]] });
  }
}
