import { remember } from "../model/collections.ts";
import type { Step } from "../model/field-path.ts";
import { isCollection, isObject, type Json, type JsonObject, setKey, sizeOf } from "../model/json.ts";
import { complaints } from "../model/schema-faults.ts";
import { DEFAULTS } from "./defaults/index.ts";
import { SCALARS } from "./scalars.ts";
import { type Field, fieldsOf } from "./tables.ts";
import type { Faults } from "./validation/faults.ts";
import { CHECKS } from "./validation/index.ts";
import { isEnforced } from "./validation/unenforced.ts";

type Decoder = (value: Json, faults?: Faults) => Json;

const decoders = new Map<string, Decoder>();

/**
 * The value as Go gives it back after reading it into the type and applying the defaults. The result shares nothing
 * that a later step may change. A value of the wrong type stays, so that policies can still judge it.
 */
export const decode = (type: string, value: Json, faults?: Faults): Json => decoderOf(type)(value, faults);

const decoderOf = (type: string): Decoder => remember(decoders, type, () => makeDecoder(type));

function makeDecoder(type: string): Decoder {
  if (type === "any") return (value) => value;
  if (type === "resources") return mapDecoder("resource");
  if (type.startsWith("[]")) return listDecoder(type.slice(2));
  if (type.startsWith("{}")) return mapDecoder(type.slice(2));
  // Go reads these leniently.
  if (type.startsWith("?")) return (value) => (isObject(value) ? decode(type.slice(1), value) : value);
  const scalar = SCALARS[type];
  if (!scalar) return structDecoder(type);
  return (value, faults) => {
    const decoded = value === null ? scalar.zero : scalar.read(value);
    return decoded === undefined ? mistyped(value, scalar.name, faults) : decoded;
  };
}

function mistyped(value: Json, wanted: string, faults?: Faults): Json {
  faults?.shape(faults.isSecret ? `must be ${wanted}. Change its value.` : complaints.type(value, wanted));
  return value;
}

function below(step: Step, decoder: Decoder, value: Json, faults?: Faults): Json {
  faults?.path.push(step);
  const decoded = decoder(value, faults);
  faults?.path.pop();
  return decoded;
}

function listDecoder(itemType: string): Decoder {
  return (value, faults) => {
    if (!Array.isArray(value)) return value === null ? null : mistyped(value, "a list", faults);
    const decoder = decoderOf(itemType);
    return value.map((item, index) => below(index, decoder, item, faults));
  };
}

function mapDecoder(valueType: string): Decoder {
  return (value, faults) => {
    if (!isObject(value)) return value === null ? null : mistyped(value, "a mapping", faults);
    const [decoder, decoded] = [decoderOf(valueType), {}];
    for (const key of Object.keys(value)) setKey(decoded, key, below(key, decoder, value[key] ?? null, faults));
    return decoded;
  };
}

/** A field, with what decoding asks of it for every object worked out once. */
class Slot {
  readonly isStruct: boolean;
  readonly isRequired: boolean;
  readonly allowed?: string[];
  private decoder?: Decoder;

  constructor(
    holder: string,
    readonly key: string,
    readonly field: Field,
  ) {
    this.isStruct = /^\w+\//.test(field.type);
    this.isRequired = Boolean(field.required) && isEnforced("required", holder, key);
    this.allowed = field.enum && isEnforced("enum", holder, key) ? field.enum : undefined;
  }

  /** Whether Go's `omitempty` leaves the value out. */
  isEmpty(value: Json | undefined): boolean {
    if (value === undefined || value === null) return true;
    if (this.isStruct || this.field.pointer || this.field.type === "any") return false;
    return isCollection(value) ? sizeOf(value) === 0 : !value;
  }

  decode(value: Json, faults?: Faults): Json {
    const { key } = this;
    this.decoder ??= decoderOf(this.field.type);
    if (!faults?.checksValues || !this.isStruct) return below(key, this.decoder, value, faults);
    // What a missing field lacks in turn is no news, and a template's metadata is not an object's.
    const isMissing = value === null && this.isRequired;
    faults.checksValues = !(isMissing || key === "status" || (key === "metadata" && faults.path.length > 0));
    const decoded = below(key, this.decoder, value, faults);
    faults.checksValues = true;
    return decoded;
  }

  check(written: Json | undefined, decoded: Json | undefined, faults: Faults): void {
    const { key, allowed } = this;
    if (this.isRequired && this.isEmpty(this.isStruct ? written : decoded)) faults.value([key], complaints.missing());
    if (!allowed || !decoded) return;
    const checkOne = (each: Json, path: Step[]) => {
      if (each && !allowed.includes(each as string)) faults.value(path, complaints.notAllowed(each, allowed));
    };
    if (Array.isArray(decoded)) decoded.forEach((each, index) => checkOne(each, [key, index]));
    else checkOne(decoded, [key]);
  }
}

function structDecoder(type: string): Decoder {
  const all = [...fieldsOf(type)].map(([key, field]) => new Slot(type, key, field));
  const slots = new Map(all.map((slot) => [slot.key, slot]));
  const always = all.filter(({ field }) => field.always);
  const marked = all.filter(({ isRequired, allowed }) => isRequired || allowed);
  const [setDefaults, check] = [DEFAULTS[type], CHECKS[type]];

  return (value, faults) => {
    if (value !== null && !isObject(value)) return mistyped(value, "a mapping", faults);
    const written = value ?? {};
    const decoded: JsonObject = {};
    for (const key of Object.keys(written)) {
      const slot = slots.get(key);
      const child = written[key];
      if (!slot) faults?.shape(complaints.unknownField(key, [...slots.keys()]), [key]);
      if (!slot || child === null || child === undefined) continue;
      const result = slot.decode(child, faults);
      if (slot.field.always || !slot.isEmpty(result)) decoded[key] = result;
    }
    for (const slot of always)
      if (decoded[slot.key] === undefined) decoded[slot.key] = slot.field.pointer ? null : slot.decode(null, faults);
    setDefaults?.(decoded);
    if (!faults?.checksValues) return decoded;
    for (const slot of marked) slot.check(written[slot.key], decoded[slot.key], faults);
    check?.(decoded, faults.value);
    return decoded;
  };
}
