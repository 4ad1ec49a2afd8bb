// What policies print is untrusted, may be endless, and may have a Secret's values.
import type { Printed } from "../engines/program.ts";
import { descendants } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { isKubeObject } from "../model/resource.ts";
import { shorten } from "../model/wording.ts";
import { masked, valuesOfSecret } from "../sources/secrets.ts";

const MOST = { lines: 100, characters: 2000 };

/** The lines of one evaluation. */
export class Prints {
  private readonly lines: Printed[] = [];
  private dropped = 0;

  /** `secrets` is asked for when the first line comes. */
  constructor(private readonly secrets: () => string[]) {}

  add(printed: Printed): void {
    if (this.lines.length >= MOST.lines) this.dropped++;
    // It is cut only after it is masked, or half of a value could be left.
    else this.lines.push({ ...printed, text: shorten(masked(printed.text, this.secrets()), MOST.characters) });
  }

  all(): Printed[] {
    const last = this.lines.at(-1);
    return last && this.dropped > 0
      ? [...this.lines, { ...last, text: `…and ${this.dropped} more, not shown.` }]
      : this.lines;
  }
}

/** The values of every Secret in a review or an inventory. */
export const secretsIn = (data: Json): string[] =>
  [...descendants([data])].flatMap(([, each]) => (isKubeObject(each) ? valuesOfSecret(each) : []));
