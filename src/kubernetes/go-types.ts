import { remember } from "../model/collections.ts";
import type { Step } from "../model/field-path.ts";
import { isCollection, isObject, type Json, type JsonObject, setKey, sizeOf } from "../model/json.ts";
import { complaints } from "../model/schema-faults.ts";
import { DEFAULTS } from "./defaults/index.ts";
import { SCALARS } from "./scalars.ts";
import { type Field, tables } from "./tables.ts";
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

const isStruct = ({ type }: Field) => /^\w+\//.test(type);

/** Whether Go's `omitempty` leaves the value out. */
function isEmpty(value: Json | undefined, field: Field): boolean {
  if (value === undefined || value === null) return true;
  if (field.pointer || field.type === "any" || isStruct(field)) return false;
  return isCollection(value) ? sizeOf(value) === 0 : !value;
}

function structDecoder(type: string): Decoder {
  const fields = new Map(Object.entries(tables().types[type] ?? {}));
  const always = [...fields].filter(([, field]) => field.always);
  const required = [...fields].filter(([key, field]) => field.required && isEnforced("required", type, key));
  const enums = [...fields].filter(([key, field]) => field.enum && isEnforced("enum", type, key));
  const [setDefaults, check] = [DEFAULTS[type], CHECKS[type]];

  const decodeField = (key: string, field: Field, value: Json, faults?: Faults) => {
    const checked = faults?.checksValues ?? false;
    // What a missing field lacks in turn is no news, and a template's metadata is not an object's.
    const isMissing = value === null && required.some(([name]) => name === key);
    if (
      faults &&
      (isMissing || (isStruct(field) && (key === "status" || (key === "metadata" && faults.path.length > 0))))
    )
      faults.checksValues = false;
    const decoded = below(key, decoderOf(field.type), value, faults);
    if (faults) faults.checksValues = checked;
    return decoded;
  };

  return (value, faults) => {
    if (value !== null && !isObject(value)) return mistyped(value, "a mapping", faults);
    const [written, decoded] = [value ?? {}, {} as JsonObject];
    for (const key of Object.keys(written)) {
      const [field, child] = [fields.get(key), written[key]];
      if (!field) faults?.shape(complaints.unknownField(key, [...fields.keys()]), [key]);
      if (!field || child === null || child === undefined) continue;
      const result = decodeField(key, field, child, faults);
      if (field.always || !isEmpty(result, field)) decoded[key] = result;
    }
    for (const [key, field] of always)
      if (decoded[key] === undefined) decoded[key] = field.pointer ? null : decodeField(key, field, null, faults);
    setDefaults?.(decoded);
    if (!faults?.checksValues) return decoded;
    for (const [key, field] of required)
      if (isEmpty(isStruct(field) ? written[key] : decoded[key], field)) faults.value([key], complaints.missing());
    for (const [key, { enum: allowed = [] }] of enums) {
      const given = decoded[key];
      for (const [index, each] of (Array.isArray(given) ? given : [given]).entries()) {
        if (typeof each === "string" && each && !allowed.includes(each))
          faults.value(Array.isArray(given) ? [key, index] : [key], complaints.notAllowed(each, allowed));
      }
    }
    check?.(decoded, faults.value);
    return decoded;
  };
}
