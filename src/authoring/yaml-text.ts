import type { Json } from "../model/json.ts";
import { yamlPackage } from "../model/packages.ts";

/** YAML laid out as Konstraint writes it, and quoted so that kubectl reads the same values. */
export const yamlText = (value: Json, { sorted = false } = {}): string =>
  yamlPackage().stringify(value, { version: "1.1", lineWidth: 0, indentSeq: false, sortMapEntries: sorted });
