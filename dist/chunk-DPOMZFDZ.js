import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  digestOf,
  sha256
} from "./chunk-67FMCWMC.js";
import {
  Disk,
  LIMITS,
  decode,
  isInside
} from "./chunk-3UAURHMW.js";
import {
  isGlob,
  pathMatcher
} from "./chunk-IAI7ANPB.js";
import {
  describeFault,
  listOfType,
  oneOf,
  openRecord,
  optionsOn,
  record,
  text,
  texts,
  validate,
  withDefaults
} from "./chunk-LAUIHJAY.js";
import {
  ProblemError,
  changed,
  childOf,
  collecting,
  descendants,
  failure,
  fromPointer,
  messageOf,
  problemAt,
  re2,
  valueAt,
  yamlPackage
} from "./chunk-NBCAV3GC.js";
import {
  VERSION
} from "./chunk-6M3BBWFG.js";
import {
  apiVersionOf,
  asList,
  asObject,
  asText,
  asTexts,
  groupOf,
  isCollection,
  isKind,
  isKubeObject,
  isObject,
  listOf,
  metadataOf,
  nameOf,
  setKey
} from "./chunk-BSM3TC5S.js";
import {
  ACTIONS,
  BoundedMap,
  constraintId,
  once,
  remember,
  sortBy,
  strictest,
  unique
} from "./chunk-C4TAATFY.js";

// src/sources/fixtures.ts
import path from "node:path";
function fixturesOf(suites) {
  const files = suites.flatMap(({ file, load }) => {
    const tests = load().resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite")).flatMap(({ object }) => asList(object.tests).map(asObject));
    const inputs = tests.flatMap((test) => [
      ...asList(test.cases).map(asObject).flatMap(({ object = null, inventory }) => asTexts([object, ...asList(inventory)])),
      ...test.invalid ? asTexts([test.constraint ?? null]) : []
    ]);
    return inputs.map((input) => path.posix.join(path.posix.dirname(file), input));
  });
  return new Set(files);
}

// src/sources/helm/source.ts
import path6 from "node:path";

// src/sources/yaml/edit.ts
import { isDeepStrictEqual } from "node:util";

// src/sources/yaml/continuations.ts
var KEY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n#]*?)[ \t]*:[ \t]+`;
var VALUE_START = new RegExp(
  String.raw`(( *)(?:- +)*)(?:${KEY})?(?:[&!]\S* +)*(["'[{]|[|>][-+\d]*[ \t]*(?:#.*)?$)`,
  "my"
);
var FLOW_TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?<=\s)#[^\n]*|[[\]{}]|[^\s[\]{},:"'][^\s[\]{},]*/gs;
var LONGEST_KEY = 1024;
function indentContinuations(text2) {
  const lineEnd2 = (from) => text2.indexOf("\n", from) + 1 || text2.length;
  let result = "";
  let blockIndent = Infinity;
  for (let start = 0, end; start < text2.length; start = end) {
    end = lineEnd2(start);
    const line = text2.slice(start, Math.min(end, start + LONGEST_KEY));
    const indent = line.search(/\S/);
    const insideBlock = indent < 0 || indent > blockIndent;
    VALUE_START.lastIndex = 0;
    const [head, dashes = "", , opener] = (insideBlock ? void 0 : VALUE_START.exec(line)) ?? [];
    if (!insideBlock) blockIndent = opener && "|>".includes(opener.charAt(0)) ? indent : Infinity;
    if (head && blockIndent === Infinity) end = lineEnd2(endOfFlow(text2, start + head.length - 1));
    result += text2.slice(start, end).replace(/\n(?=.)/g, `
${" ".repeat(dashes.length + 1)}`);
  }
  return result;
}
function endOfFlow(text2, start) {
  let depth = 0;
  FLOW_TOKEN.lastIndex = start;
  for (let token; token = FLOW_TOKEN.exec(text2); ) {
    if (token[0] === "[" || token[0] === "{") depth++;
    else if (token[0] === "]" || token[0] === "}") depth--;
    if (depth <= 0) return FLOW_TOKEN.lastIndex;
  }
  return text2.length;
}

// src/sources/yaml/scalars.ts
var spelled = (value, spellings) => spellings.split(" ").map((word) => [word, value]);
var WORDS = new Map([
  ...spelled(true, "y Y yes Yes YES true True TRUE on On ON"),
  ...spelled(false, "n N no No NO false False FALSE off Off OFF"),
  ...spelled(null, " ~ null Null NULL"),
  ...spelled(NaN, ".nan .NaN .NAN"),
  ...spelled(Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"),
  ...spelled(-Infinity, "-.inf -.Inf -.INF")
]);
var INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
var FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
var BARE_FRACTION = /^\.\d+(_\d+)*(e[-+]?\d+(_\d+)*)?$/i;
function typePlainScalar(text2) {
  const word = text2.length <= 5 ? WORDS.get(text2) : void 0;
  if (word !== void 0) return word;
  if (!/^[-+\d]/.test(text2) && !BARE_FRACTION.test(text2)) return text2;
  const digits = text2.replaceAll("_", "");
  const [, sign, magnitude] = INTEGER.exec(digits.replace(/^0b([-+])(?=[01]+$)/, "$10b")) ?? [];
  if (magnitude) {
    const value = BigInt(magnitude.replace(/^0(?=\d)/, "0o"));
    const fits = sign === "-" ? value <= 2n ** 63n : value < 2n ** (sign ? 63n : 64n);
    if (fits) return Number(sign === "-" ? -value : value);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 : text2;
}

// src/sources/yaml/outline.ts
var YamlFault = class extends Error {
  constructor(message, line = 0) {
    super(message);
    this.line = line;
  }
  line;
};
var tooDeep = () => new YamlFault(`Values are nested deeper than the limit of ${LIMITS.nestingDepth} levels. Flatten the document.`);
function lineAt(text2, offset) {
  let line = 0;
  for (let at = text2.indexOf("\n"); at >= 0 && at < offset; at = text2.indexOf("\n", at + 1)) line++;
  return line;
}
var parse = (text2) => yamlPackage().parseDocument(text2, {
  schema: "failsafe",
  uniqueKeys: false,
  prettyErrors: false,
  resolveKnownTags: false
});
function outlineOf(original) {
  let text2 = original;
  let document = parse(text2);
  const [error] = document.errors;
  if (error) {
    text2 = indentContinuations(original);
    document = parse(text2);
    const [remaining] = document.errors;
    if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
    if (remaining) {
      const isUnclosed = remaining.code === "MISSING_CHAR" || /^\s*$|^[[{"']/.test(text2.slice(remaining.pos[0]));
      const [{ message, pos }, source] = isUnclosed ? [error, original] : [remaining, text2];
      const line = lineAt(source, Math.min(pos[0], source.trimEnd().length));
      throw new YamlFault(`This is not valid YAML: ${message.replace(/:.*/s, "")}. Correct the syntax here.`, line);
    }
  }
  return { root: new OutlineBuilder(text2).entryOf(document.contents, 0), text: text2 };
}
var OutlineBuilder = class {
  constructor(text2) {
    this.text = text2;
  }
  text;
  anchors = /* @__PURE__ */ new Map();
  aliased = 0;
  entryOf(node, depth, keyStart) {
    const [valueStart, end] = node?.range ?? [keyStart ?? 0, keyStart ?? 0];
    if (yamlPackage().isAlias(node)) return this.follow(node.source, valueStart, depth);
    if (depth > LIMITS.nestingDepth) throw tooDeep();
    const entry = { value: null, start: keyStart ?? valueStart, valueStart, end, size: 1, height: 0 };
    if (yamlPackage().isScalar(node)) entry.value = this.scalar(node);
    else if (node) {
      entry.flow = node.flow;
      entry.children = yamlPackage().isMap(node) ? this.fields(node, depth) : new Map(node.items.map((item, index) => [index, this.entryOf(item, depth + 1)]));
      const object = {};
      const list = [];
      for (const [step, child] of entry.children) {
        if (typeof step === "string") setKey(object, step, child.value);
        else list.push(child.value);
        entry.size += child.size;
        entry.height = Math.max(entry.height, child.height + 1);
      }
      entry.value = yamlPackage().isMap(node) ? object : list;
    }
    if (node?.anchor) this.anchors.set(node.anchor, entry);
    return entry;
  }
  fields(map, depth) {
    const fields = /* @__PURE__ */ new Map();
    for (const pair of map.items) {
      const key = this.entryOf(pair.key, depth + 1);
      const entry = this.entryOf(pair.value, depth + 1, pair.key.range[0]);
      if (key.value === "<<" && yamlPackage().isScalar(pair.key) && pair.key.type === "PLAIN") {
        const merged = Array.isArray(entry.value) ? [...entry.children?.values() ?? []].reverse() : [entry];
        for (const { children, value } of merged) {
          if (!children || Array.isArray(value))
            this.refuse("Only mappings can be merged. Put one after <<.", key.start);
          for (const [step, child] of children) fields.set(step, child);
        }
      } else if (typeof key.value === "object") {
        this.refuse(
          "This key is not a string. If it is a {{ template }}, render it first or exclude the file.",
          key.start
        );
      } else fields.set(String(key.value), entry);
    }
    return fields;
  }
  scalar(node) {
    const text2 = node.source;
    if (node.tag?.endsWith(":binary")) return Buffer.from(text2, "base64").toString();
    const typed = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
    const value = typed ? typePlainScalar(text2) : text2;
    if (typeof value === "number" && !Number.isFinite(value)) {
      this.refuse(`${text2} is not a number that Kubernetes can store. Quote it.`, node.range[0]);
    }
    return value;
  }
  follow(name, offset, depth) {
    const entry = this.anchors.get(name);
    if (!entry)
      this.refuse(
        "This alias has no finished anchor above it in the document. Define one, or quote the value.",
        offset
      );
    if (depth + entry.height > LIMITS.nestingDepth) throw tooDeep();
    if ((this.aliased += entry.size) > LIMITS.aliasValues) {
      this.refuse(`Aliases expand to more than the limit of ${LIMITS.aliasValues} values. Nest fewer aliases.`, offset);
    }
    return entry;
  }
  refuse(message, offset) {
    throw new YamlFault(message, lineAt(this.text, offset));
  }
};

// src/sources/yaml/edit.ts
function editFor({ root, text: text2 }, change, read) {
  const parent = change.path.slice(0, -1).reduce((entry2, step) => entry2?.children?.get(step), root);
  const entry = parent?.children?.get(change.path.at(-1) ?? "");
  if (!parent || !entry) return void 0;
  const [from, to] = change.value === void 0 ? removalSpan(text2, parent, entry) : [entry.valueStart, entry.end];
  const inserted = change.value === void 0 ? "" : JSON.stringify(change.value);
  const edited = text2.slice(0, from) + inserted + text2.slice(to);
  if (!isDeepStrictEqual(read(edited), changed(root.value, change))) return void 0;
  const [start, end] = [lineStart(text2, from), lineEnd(text2, to - 1)];
  const replacement = text2.slice(start, from) + inserted + text2.slice(to, end);
  const lines = replacement ? replacement.replace(/\n$/, "").split("\n") : [];
  return { startLine: lineAt(text2, from), endLine: lineAt(text2, to - 1), lines };
}
var lineStart = (text2, offset) => text2.slice(0, offset).lastIndexOf("\n") + 1;
var lineEnd = (text2, offset) => text2.indexOf("\n", offset) + 1 || text2.length;
function removalSpan(text2, parent, entry) {
  const siblings = [...parent.children?.values() ?? []];
  const index = siblings.indexOf(entry);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  const lead = text2.slice(lineStart(text2, entry.start), entry.start);
  const ownsItsLines = !parent.flow && (Array.isArray(parent.value) ? /^ *- +$/ : /^ *$/).test(lead);
  if (ownsItsLines) return [lineStart(text2, entry.start), lineEnd(text2, entry.end - 1)];
  return next ? [entry.start, next.start] : [previous?.end ?? entry.start, entry.end];
}

// node_modules/js-yaml/dist/js-yaml.mjs
var NOT_RESOLVED = /* @__PURE__ */ Symbol("NOT_RESOLVED");
function defineScalarTag(tagName, options) {
  return {
    tagName,
    nodeKind: "scalar",
    implicit: options.implicit ?? false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    implicitFirstChars: options.implicitFirstChars ?? null,
    resolve: options.resolve,
    checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
    identify: options.identify,
    represent: options.represent ?? ((data) => String(data)),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineSequenceTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "sequence",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addItem: options.addItem,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
function defineMappingTag(tagName, options) {
  const carrierIsResult = options.finalize === void 0;
  return {
    tagName,
    nodeKind: "mapping",
    implicit: false,
    matchByTagPrefix: options.matchByTagPrefix ?? false,
    create: options.create,
    addPair: options.addPair,
    has: options.has,
    keys: options.keys,
    get: options.get,
    finalize: options.finalize ?? ((carrier) => carrier),
    carrierIsResult,
    identify: options.identify,
    represent: options.represent ?? ((data) => data),
    representTagName: options.representTagName ?? (() => tagName)
  };
}
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
  resolve: (source) => source,
  identify: (data) => typeof data === "string"
});
var NULL_VALUES$1 = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES$1.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: ["n"],
  resolve: (source, isExplicit) => {
    if (source === "null" || isExplicit && source === "") return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var NULL_VALUES = [
  "",
  "~",
  "null",
  "Null",
  "NULL"
];
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
  implicit: true,
  implicitFirstChars: [
    "",
    "~",
    "n",
    "N"
  ],
  resolve: (source) => {
    if (NULL_VALUES.indexOf(source) !== -1) return null;
    return NOT_RESOLVED;
  },
  identify: (object) => object === null,
  represent: () => "null"
});
var TRUE_VALUES$2 = [
  "true",
  "True",
  "TRUE"
];
var FALSE_VALUES$2 = [
  "false",
  "False",
  "FALSE"
];
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "t",
    "T",
    "f",
    "F"
  ],
  resolve: (source) => {
    if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: ["t", "f"],
  resolve: (source) => {
    if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
    if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var TRUE_VALUES = [
  "true",
  "True",
  "TRUE",
  "y",
  "Y",
  "yes",
  "Yes",
  "YES",
  "on",
  "On",
  "ON"
];
var FALSE_VALUES = [
  "false",
  "False",
  "FALSE",
  "n",
  "N",
  "no",
  "No",
  "NO",
  "off",
  "Off",
  "OFF"
];
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
  implicit: true,
  implicitFirstChars: [
    "y",
    "Y",
    "n",
    "N",
    "t",
    "T",
    "f",
    "F",
    "o",
    "O"
  ],
  resolve: (source) => {
    if (TRUE_VALUES.indexOf(source) !== -1) return true;
    if (FALSE_VALUES.indexOf(source) !== -1) return false;
    return NOT_RESOLVED;
  },
  identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
  represent: (object) => object ? "true" : "false"
});
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
  let value = source;
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$2(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger$2,
  checkPattern: checkYamlInteger$2,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
  let value = source;
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
  return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
  } else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
  const result = parseYamlInteger$1(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlInteger$1,
  checkPattern: checkYamlInteger$1,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
  let value = source.replace(/_/g, "");
  let sign = 1;
  if (value[0] === "-" || value[0] === "+") {
    if (value[0] === "-") sign = -1;
    value = value.slice(1);
  }
  if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
  if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
  if (value.includes(":")) {
    let result = 0;
    for (const part of value.split(":")) result = result * 60 + Number(part);
    return sign * result;
  }
  if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
  return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
  return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
  if (!checkYamlInteger(source)) return NOT_RESOLVED;
  const result = parseYamlInteger(source);
  return Number.isFinite(result) ? result : NOT_RESOLVED;
}
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ..."0123456789"
  ],
  resolve: resolveYamlInteger,
  checkPattern: checkYamlInteger,
  identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
  represent: (object) => object.toString(10)
});
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
  return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
  if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
  let value = source.toLowerCase();
  const sign = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  const result = sign * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat$2,
  checkPattern: checkYamlFloat$2,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$2
});
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
  return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
  if (isExplicit) {
    if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
    let value = source.toLowerCase();
    const sign = value[0] === "-" ? -1 : 1;
    if ("+-".includes(value[0])) value = value.slice(1);
    if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    if (value === ".nan") return NaN;
    const result2 = sign * parseFloat(value);
    return Number.isFinite(result2) ? result2 : NOT_RESOLVED;
  }
  if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
  const result = Number(source);
  if (Number.isFinite(result)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: ["-", ..."0123456789"],
  resolve: resolveYamlFloat$1,
  checkPattern: checkYamlFloat$1,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat$1
});
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
  return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
  if (!checkYamlFloat(source)) return NOT_RESOLVED;
  let value = source.toLowerCase().replace(/_/g, "");
  const sign = value[0] === "-" ? -1 : 1;
  if ("+-".includes(value[0])) value = value.slice(1);
  if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (value === ".nan") return NaN;
  let result = 0;
  if (value.includes(":")) {
    for (const part of value.split(":")) result = result * 60 + Number(part);
    result *= sign;
  } else result = sign * parseFloat(value);
  if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
  return NOT_RESOLVED;
}
function representYamlFloat(object) {
  if (isNaN(object)) return ".nan";
  if (object === Number.POSITIVE_INFINITY) return ".inf";
  if (object === Number.NEGATIVE_INFINITY) return "-.inf";
  if (Object.is(object, -0)) return "-0.0";
  const result = object.toString(10);
  return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  implicitFirstChars: [
    "-",
    "+",
    ".",
    ..."0123456789"
  ],
  resolve: resolveYamlFloat,
  checkPattern: checkYamlFloat,
  identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
  represent: representYamlFloat
});
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
  implicit: true,
  implicitFirstChars: ["<"],
  resolve: (source, isExplicit) => {
    if (source === "<<" || isExplicit && source === "") return "<<";
    return NOT_RESOLVED;
  },
  identify: () => false
});
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
  const input = source.replace(/\s/g, "");
  if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
  const binary = atob(input);
  const result = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
  return result;
}
function representYamlBinary(object) {
  let binary = "";
  for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
  return btoa(binary);
}
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
  resolve: resolveYamlBinary,
  identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
  represent: representYamlBinary
});
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
  const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
  date.setUTCFullYear(year, month, day);
  return date;
}
function checkYamlTimestamp(source) {
  return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
  let match = YAML_DATE_REGEXP.exec(source);
  if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
  if (match === null) return NOT_RESOLVED;
  const year = +match[1];
  const month = +match[2] - 1;
  const day = +match[3];
  if (!match[4]) {
    const date2 = makeUtcDate(year, month, day);
    if (date2.getUTCFullYear() !== year || date2.getUTCMonth() !== month || date2.getUTCDate() !== day) return NOT_RESOLVED;
    return date2;
  }
  const hour = +match[4];
  const minute = +match[5];
  const second = +match[6];
  let fraction = 0;
  if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
  if (match[7]) {
    let value = match[7].slice(0, 3);
    while (value.length < 3) value += "0";
    fraction = +value;
  }
  const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
  if (match[9]) {
    const offsetHour = +match[10];
    const offsetMinute = +(match[11] || 0);
    if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
    const offset = (offsetHour * 60 + offsetMinute) * 6e4;
    date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
  }
  return date;
}
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
  implicit: true,
  implicitFirstChars: [..."0123456789"],
  resolve: resolveYamlTimestamp,
  checkPattern: checkYamlTimestamp,
  identify: (object) => object instanceof Date,
  represent: (object) => object.toISOString()
});
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
  create: () => [],
  addItem: (container, item) => {
    container.push(item);
  },
  identify: Array.isArray
});
function isPlainObject(data) {
  if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || prototype === Object.prototype;
}
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
  create: () => ({
    list: [],
    seen: /* @__PURE__ */ new Set()
  }),
  addItem: (carrier, item) => {
    let key;
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve an ordered map item";
      key = item.keys().next().value;
    } else if (isPlainObject(item)) {
      const itemKeys = Object.keys(item);
      if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
      key = itemKeys[0];
    } else return "cannot resolve an ordered map item";
    if (carrier.seen.has(key)) return "duplicate key in ordered map";
    carrier.seen.add(key);
    carrier.list.push(item);
    return "";
  },
  finalize: (carrier) => carrier.list,
  identify: () => false
});
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
  create: () => [],
  addItem: (container, item) => {
    if (item instanceof Map) {
      if (item.size !== 1) return "cannot resolve a pairs item";
      container.push(item.entries().next().value);
      return "";
    }
    if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
    const object = item;
    const keys = Object.keys(object);
    if (keys.length !== 1) return "cannot resolve a pairs item";
    container.push([keys[0], object[keys[0]]]);
    return "";
  },
  identify: () => false
});
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container, key, value) => {
    if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
    const normalizedKey = String(key);
    if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container[normalizedKey] = value;
    return "";
  },
  has: (container, key) => {
    if (key !== null && typeof key === "object") return false;
    return Object.prototype.hasOwnProperty.call(container, String(key));
  },
  keys: (container) => Object.keys(container),
  get: (container, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
    return container[normalizedKey];
  }
});
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
  create: () => /* @__PURE__ */ new Set(),
  identify: (data) => data instanceof Set,
  represent: (data) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of data) map.set(key, null);
    return map;
  },
  addPair: (container, key, value) => {
    if (value !== null) return "cannot resolve a set item";
    container.add(key);
    return "";
  },
  has: (container, key) => container.has(key),
  keys: (container) => container.keys(),
  get: () => null
});
function createTagDefinitionMap() {
  return {
    scalar: /* @__PURE__ */ Object.create(null),
    sequence: /* @__PURE__ */ Object.create(null),
    mapping: /* @__PURE__ */ Object.create(null)
  };
}
function createTagDefinitionListMap() {
  return {
    scalar: [],
    sequence: [],
    mapping: []
  };
}
function compileTags(tags) {
  const result = [];
  for (const tag of tags) {
    let index = result.length;
    for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
      const previous = result[previousIndex];
      if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
        index = previousIndex;
        break;
      }
    }
    result[index] = tag;
  }
  return result;
}
var Schema = class Schema2 {
  tags;
  /** @internal */
  implicitScalarTags;
  /**
  * Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
  * the resolvers that may match that key, in schema order; a key absent from
  * the map uses
  * {@link Schema.implicitScalarAnyFirstChar}
  * (resolvers that declared no first-char constraint, so they apply to any
  * first character).
  */
  implicitScalarByFirstChar;
  implicitScalarAnyFirstChar;
  /**
  * The default scalar tag (`!!str`), resolved once so the composer's fallback
  * for unresolved plain scalars avoids a keyed lookup per scalar.
  *
  * @internal
  */
  defaultScalarTag;
  /**
  * The default container tags (`!!seq` / `!!map`), used by the dumper: when a
  * value is identified by its default tag, the tag is implicit and not
  * printed. Undefined if the schema does not define them (then such values
  * can't be dumped).
  *
  * @internal
  */
  defaultSequenceTag;
  /** @internal */
  defaultMappingTag;
  exact;
  prefix;
  constructor(tags) {
    const compiledTags = compileTags(tags);
    const implicitScalarTags = [];
    const exact = createTagDefinitionMap();
    const prefix = createTagDefinitionListMap();
    for (const tag of compiledTags) {
      if (tag.nodeKind === "scalar" && tag.implicit) {
        if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
        implicitScalarTags.push(tag);
      }
      switch (tag.nodeKind) {
        case "scalar":
          if (tag.matchByTagPrefix) prefix.scalar.push(tag);
          else exact.scalar[tag.tagName] = tag;
          break;
        case "sequence":
          if (tag.matchByTagPrefix) prefix.sequence.push(tag);
          else exact.sequence[tag.tagName] = tag;
          break;
        case "mapping":
          if (tag.matchByTagPrefix) prefix.mapping.push(tag);
          else exact.mapping[tag.tagName] = tag;
      }
    }
    const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
    const keys = /* @__PURE__ */ new Set();
    for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
    const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
    for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
    const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
    if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
    this.tags = compiledTags;
    this.implicitScalarTags = implicitScalarTags;
    this.implicitScalarByFirstChar = implicitScalarByFirstChar;
    this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
    this.defaultScalarTag = defaultScalarTag;
    this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
    this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
    this.exact = exact;
    this.prefix = prefix;
  }
  /** @internal */
  lookupScalarTag(tagName) {
    const exactTag = this.exact.scalar[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupSequenceTag(tagName) {
    const exactTag = this.exact.sequence[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  lookupMappingTag(tagName) {
    const exactTag = this.exact.mapping[tagName];
    if (exactTag) return exactTag;
    for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
  }
  /** @internal */
  resolveImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag2 of candidates) {
      const value = tag2.resolve(source, false, tag2.tagName);
      if (value !== NOT_RESOLVED) return {
        value,
        tag: tag2
      };
    }
    const tag = this.defaultScalarTag;
    return {
      value: tag.resolve(source, false, tag.tagName),
      tag
    };
  }
  /** @internal */
  checkImplicitScalarTag(source) {
    const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
    for (const tag of candidates) if (tag.checkPattern(source)) return tag;
    return this.defaultScalarTag;
  }
  /**
  * Creates a new schema with the specified tags added. If a tag already
  * exists, it is replaced by the specified tag.
  *
  * @example
  *
  * ```javascript
  * import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
  *
  * const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
  * ```
  */
  withTags(...tags) {
    let flatTags = [];
    for (const tag of tags) flatTags = flatTags.concat(tag);
    return new Schema2([...this.tags, ...flatTags]);
  }
};
var FAILSAFE_SCHEMA = new Schema([
  strTag,
  seqTag,
  mapTag
]);
var JSON_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullJsonTag,
  boolJsonTag,
  intJsonTag,
  floatJsonTag
]);
var CORE_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullCoreTag,
  boolCoreTag,
  intCoreTag,
  floatCoreTag
]);
var YAML11_SCHEMA = new Schema([
  ...FAILSAFE_SCHEMA.tags,
  nullYaml11Tag,
  boolYaml11Tag,
  intYaml11Tag,
  floatYaml11Tag,
  timestampTag,
  mergeTag,
  binaryTag,
  omapTag,
  pairsTag,
  setTag
]);
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
  ...intYaml11Tag,
  checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
  ...floatYaml11Tag,
  checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => /* @__PURE__ */ new Map(),
  addPair: (container, key, value) => {
    container.set(key, value);
    return "";
  },
  has: (container, key) => container.has(key),
  keys: (container) => container.keys(),
  get: (container, key) => container.get(key),
  identify: (data) => data instanceof Map || isPlainObject(data),
  represent: (data) => {
    if (data instanceof Map) return data;
    const map = /* @__PURE__ */ new Map();
    const obj = data;
    for (const key of Object.keys(obj)) map.set(key, obj[key]);
    return map;
  }
});
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
  if (Array.isArray(key)) {
    let result = "";
    for (let index = 0; index < key.length; index++) {
      if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
      let item = key[index];
      if (Array.isArray(item)) return null;
      if (index > 0) result += ",";
      const remaining = MAX_SEQ_KEY_LENGTH - result.length;
      if (item === null || item === void 0) item = "";
      else if (typeof item === "object") {
        const cls = Object.prototype.toString.call(item);
        if (cls === "[object Object]") item = "[object Object]";
        else if (cls === "[object Uint8Array]") item = "[Binary]";
      }
      const part = String(item);
      if (part.length > remaining) return result + part.slice(0, remaining) + "...";
      result += part;
    }
    return result;
  }
  if (typeof key === "object" && key !== null) {
    const cls = Object.prototype.toString.call(key);
    if (cls === "[object Object]") return "[object Object]";
    if (cls === "[object Uint8Array]") return null;
  }
  return String(key);
}
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
  create: () => ({}),
  identify: isPlainObject,
  represent: (o) => {
    const map = /* @__PURE__ */ new Map();
    for (const key of Object.keys(o)) map.set(key, o[key]);
    return map;
  },
  addPair: (container, key, value) => {
    const normalizedKey = normalizeKey(key);
    if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
    if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
      value,
      enumerable: true,
      configurable: true,
      writable: true
    });
    else container[normalizedKey] = value;
    return "";
  },
  has: (container, key) => {
    const normalizedKey = normalizeKey(key);
    return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
  },
  keys: (container) => Object.keys(container),
  get: (container, key) => {
    const normalizedKey = String(key);
    if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
    return container[normalizedKey];
  }
});
var DEFAULT_SNIPPET_OPTIONS = {
  maxLength: 79,
  indent: 1,
  linesBefore: 3,
  linesAfter: 2
};
function getLine(buffer, lineStart2, lineEnd2, position, maxLineLength) {
  let head = "";
  let tail = "";
  const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
  if (position - lineStart2 > maxHalfLength) {
    head = " ... ";
    lineStart2 = position - maxHalfLength + head.length;
  }
  if (lineEnd2 - position > maxHalfLength) {
    tail = " ...";
    lineEnd2 = position + maxHalfLength - tail.length;
  }
  return {
    str: head + buffer.slice(lineStart2, lineEnd2).replace(/\t/g, "\u2192") + tail,
    pos: position - lineStart2 + head.length
  };
}
function padStart(string, max) {
  return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
  if (!mark.buffer) return null;
  const opts = {
    ...DEFAULT_SNIPPET_OPTIONS,
    ...options
  };
  const re = /\r?\n|\r|\0/g;
  const lineStarts = [0];
  const lineEnds = [];
  let match;
  let foundLineNo = -1;
  while (match = re.exec(mark.buffer)) {
    lineEnds.push(match.index);
    lineStarts.push(match.index + match[0].length);
    if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
  }
  if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
  let result = "";
  const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
  const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
  for (let i = 1; i <= opts.linesBefore; i++) {
    if (foundLineNo - i < 0) break;
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
    result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line2.str}
${result}`;
  }
  const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
  result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}
`;
  result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^
`;
  for (let i = 1; i <= opts.linesAfter; i++) {
    if (foundLineNo + i >= lineEnds.length) break;
    const line2 = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
    result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line2.str}
`;
  }
  return result.replace(/\n$/, "");
}
function formatError(exception, compact) {
  let where = "";
  if (!exception.mark) return exception.reason;
  if (exception.mark.name) where += `in "${exception.mark.name}" `;
  where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
  if (!compact && exception.mark.snippet) where += `

${exception.mark.snippet}`;
  return `${exception.reason} ${where}`;
}
var YAMLException = class YAMLException2 extends Error {
  reason;
  mark;
  /**
  * Optional `mark` contains source snippet data. Usually, use
  * {@link YAMLException.throwAt} instead of passing it directly.
  */
  constructor(reason, mark) {
    super();
    this.name = "YAMLException";
    this.reason = reason;
    this.mark = mark;
    this.message = formatError(this, false);
    if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
  }
  /**
  * Returns the formatted error, omitting the source snippet in compact mode.
  */
  toString(compact) {
    return `${this.name}: ${formatError(this, compact)}`;
  }
  /**
  * Builds a YAMLException with a source snippet and throws it. `source` is
  * the raw input text; `position` is an offset into it.
  */
  static throwAt(source, position, message, filename = "") {
    let line = 0;
    let lineStart2 = 0;
    for (let index = 0; index < position; index++) {
      const ch = source.charCodeAt(index);
      if (ch === 10) {
        line++;
        lineStart2 = index + 1;
      } else if (ch === 13) {
        line++;
        if (source.charCodeAt(index + 1) === 10) index++;
        lineStart2 = index + 1;
      }
    }
    const mark = {
      name: filename,
      buffer: source,
      position,
      line,
      column: position - lineStart2
    };
    mark.snippet = makeSnippet(mark);
    throw new YAMLException2(message, mark);
  }
};
var EVENT_ID = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6
};
var SCALAR_STYLE = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5
};
var COLLECTION_STYLE = {
  BLOCK: 1,
  FLOW: 2
};
var CHOMPING_MODE = {
  CLIP: 1,
  STRIP: 2,
  KEEP: 3
};
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
  switch (c) {
    case 48:
      return "\0";
    case 97:
      return "\x07";
    case 98:
      return "\b";
    case 116:
      return "	";
    case 9:
      return "	";
    case 110:
      return "\n";
    case 118:
      return "\v";
    case 102:
      return "\f";
    case 114:
      return "\r";
    case 101:
      return "\x1B";
    case 32:
      return " ";
    case 34:
      return '"';
    case 47:
      return "/";
    case 92:
      return "\\";
    case 78:
      return "\x85";
    case 95:
      return "\xA0";
    case 76:
      return "\u2028";
    case 80:
      return "\u2029";
    default:
      return "";
  }
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
  simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
  simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
  if (c <= 65535) return String.fromCharCode(c);
  return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  return 8;
}
function skipFoldedBreaks(input, position, end) {
  let breaks = 0;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10) {
      breaks++;
      position++;
    } else if (ch === 13) {
      breaks++;
      position++;
      if (input.charCodeAt(position) === 10) position++;
    } else if (ch === 32 || ch === 9) position++;
    else break;
  }
  return {
    position,
    breaks
  };
}
function foldedBreaks(count) {
  if (count === 1) return " ";
  return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 39) {
      result += input.slice(captureStart, position) + "'";
      position += 2;
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
  let result = "";
  let position = start;
  let captureStart = start;
  let captureEnd = start;
  while (position < end) {
    const ch = input.charCodeAt(position);
    if (ch === 92) {
      result += input.slice(captureStart, position);
      position++;
      const escaped = input.charCodeAt(position);
      if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
      else if (escaped < 256 && simpleEscapeCheck[escaped]) {
        result += simpleEscapeMap[escaped];
        position++;
      } else {
        let hexLength = escapedHexLen$1(escaped);
        let hexResult = 0;
        for (; hexLength > 0; hexLength--) {
          position++;
          const digit = fromHexCode$1(input.charCodeAt(position));
          hexResult = (hexResult << 4) + digit;
        }
        result += charFromCodepoint(hexResult);
        position++;
      }
      captureStart = captureEnd = position;
    } else if (ch === 10 || ch === 13) {
      result += input.slice(captureStart, captureEnd);
      const fold = skipFoldedBreaks(input, position, end);
      result += foldedBreaks(fold.breaks);
      position = captureStart = captureEnd = fold.position;
    } else {
      position++;
      if (ch !== 32 && ch !== 9) captureEnd = position;
    }
  }
  return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
  const textIndent = indent < 0 ? 0 : indent;
  const region = input.slice(start, end).replace(/\r\n?/g, "\n");
  const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
  let result = "";
  let didReadContent = false;
  let emptyLines = 0;
  let atMoreIndented = false;
  for (const line of lines) {
    let column = 0;
    while (column < textIndent && line.charCodeAt(column) === 32) column++;
    if (indent < 0 || column >= line.length) {
      emptyLines++;
      continue;
    }
    const content = line.slice(textIndent);
    const first = content.charCodeAt(0);
    if (folded) {
      if (first === 32 || first === 9) {
        atMoreIndented = true;
        result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
      } else if (atMoreIndented) {
        atMoreIndented = false;
        result += "\n".repeat(emptyLines + 1);
      } else if (emptyLines === 0) {
        if (didReadContent) result += " ";
      } else result += "\n".repeat(emptyLines);
    } else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
    result += content;
    didReadContent = true;
    emptyLines = 0;
  }
  if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
  else if (chomping !== CHOMPING_MODE.STRIP) {
    if (didReadContent) result += "\n";
  }
  return result;
}
function getScalarValue(input, scalar) {
  if (scalar.valueStart === NO_RANGE$3) return "";
  const { valueStart, valueEnd } = scalar;
  if (scalar.fast) return input.slice(valueStart, valueEnd);
  switch (scalar.style) {
    case SCALAR_STYLE.SINGLE_QUOTED:
      return getSingleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.DOUBLE_QUOTED:
      return getDoubleQuotedValue(input, valueStart, valueEnd);
    case SCALAR_STYLE.LITERAL_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
    case SCALAR_STYLE.FOLDED_BLOCK:
      return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
    default:
      return getPlainValue(input, valueStart, valueEnd);
  }
}
var DEFAULT_TAG_HANDLERS = Object.assign(/* @__PURE__ */ Object.create(null), {
  "!": "!",
  "!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
  filename: "",
  schema: CORE_SCHEMA,
  json: false,
  maxTotalMergeKeys: 1e4,
  maxAliases: -1
};
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
  filename: "",
  maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
  state.events.push({
    type: EVENT_ID.DOCUMENT,
    explicitStart,
    explicitEnd,
    directives: state.directives
  });
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.SEQUENCE,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
  state.events.push({
    type: EVENT_ID.MAPPING,
    start,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style
  });
}
function insertFlowPairMappingEvent(state, snapshot) {
  state.events.splice(snapshot.eventsLength, 0, {
    type: EVENT_ID.MAPPING,
    start: snapshot.position,
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1,
    style: COLLECTION_STYLE.FLOW
  });
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
  state.events.push({
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
    anchorStart,
    anchorEnd,
    tagStart,
    tagEnd,
    style,
    chomping,
    indent,
    fast
  });
}
function addAliasEvent(state, anchorStart, anchorEnd) {
  state.events.push({
    type: EVENT_ID.ALIAS,
    anchorStart,
    anchorEnd
  });
}
function addPopEvent(state) {
  state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
  addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
  return {
    anchorStart: NO_RANGE$1,
    anchorEnd: NO_RANGE$1,
    tagStart: NO_RANGE$1,
    tagEnd: NO_RANGE$1
  };
}
function snapshotState(state) {
  return {
    position: state.position,
    line: state.line,
    lineStart: state.lineStart,
    lineIndent: state.lineIndent,
    firstTabInLine: state.firstTabInLine,
    eventsLength: state.events.length
  };
}
function restoreState(state, snapshot) {
  state.position = snapshot.position;
  state.line = snapshot.line;
  state.lineStart = snapshot.lineStart;
  state.lineIndent = snapshot.lineIndent;
  state.firstTabInLine = snapshot.firstTabInLine;
  state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
  YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
  return c === 10 || c === 13;
}
function isWhiteSpace(c) {
  return c === 9 || c === 32;
}
function isWsOrEol(c) {
  return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
  return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
  return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
  return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
  if (c >= 48 && c <= 57) return c - 48;
  const lc = c | 32;
  if (lc >= 97 && lc <= 102) return lc - 97 + 10;
  return -1;
}
function escapedHexLen(c) {
  if (c === 120) return 2;
  if (c === 117) return 4;
  if (c === 85) return 8;
  return 0;
}
function isSimpleEscape(c) {
  return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
  if (state.input.charCodeAt(state.position) === 10) state.position++;
  else {
    state.position++;
    if (state.input.charCodeAt(state.position) === 10) state.position++;
  }
  state.line++;
  state.lineStart = state.position;
  state.lineIndent = 0;
  state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
  let lineBreaks = 0;
  let ch = state.input.charCodeAt(state.position);
  let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
  while (ch !== 0) {
    while (isWhiteSpace(ch)) {
      hasSeparation = true;
      if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
      ch = state.input.charCodeAt(++state.position);
    }
    if (allowComments && hasSeparation && ch === 35) do
      ch = state.input.charCodeAt(++state.position);
    while (!isEol(ch) && ch !== 0);
    if (!isEol(ch)) break;
    consumeLineBreak(state);
    lineBreaks++;
    hasSeparation = true;
    ch = state.input.charCodeAt(state.position);
    while (ch === 32) {
      state.lineIndent++;
      ch = state.input.charCodeAt(++state.position);
    }
  }
  return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
  const ch = state.input.charCodeAt(position);
  if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
    const following = state.input.charCodeAt(position + 3);
    return following === 0 || isWsOrEol(following);
  }
  return false;
}
function skipByteOrderMark(state) {
  if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
    state.position++;
    state.lineStart = state.position;
  }
}
function testDocumentBoundary(state) {
  if (state.position !== state.lineStart) return false;
  if (testDocumentSeparator(state)) return true;
  if (state.input.charCodeAt(state.position) !== 65279) return false;
  const snapshot = snapshotState(state);
  skipByteOrderMark(state);
  skipSeparationSpace(state, true);
  const ch = state.input.charCodeAt(state.position);
  const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
  restoreState(state, snapshot);
  return result;
}
function skipUntilLineEnd(state) {
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
  const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
  if (match !== null) {
    state.position = start + match.index + match[0].length - 1;
    throwError(state, "the stream contains non-printable characters");
  }
}
function readTagProperty(state, props, inFlow) {
  if (state.input.charCodeAt(state.position) !== 33) return false;
  if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
  const start = state.position;
  let isVerbatim = false;
  let isNamed = false;
  let tagHandle = "!";
  let ch = state.input.charCodeAt(++state.position);
  if (ch === 60) {
    isVerbatim = true;
    ch = state.input.charCodeAt(++state.position);
  } else if (ch === 33) {
    isNamed = true;
    tagHandle = "!!";
    ch = state.input.charCodeAt(++state.position);
  }
  let suffixStart = state.position;
  let tagName;
  if (isVerbatim) {
    while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
    if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
    tagName = state.input.slice(suffixStart, state.position);
    state.position++;
  } else {
    while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
      if (ch === 33) {
        if (!isNamed) {
          tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
          if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
          isNamed = true;
          suffixStart = state.position + 1;
        } else throwError(state, "tag suffix cannot contain exclamation marks");
      }
      ch = state.input.charCodeAt(++state.position);
    }
    tagName = state.input.slice(suffixStart, state.position);
    if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
  }
  if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
  if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
  props.tagStart = start;
  props.tagEnd = state.position;
  return true;
}
function readAnchorProperty(state, props) {
  if (state.input.charCodeAt(state.position) !== 38) return false;
  if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
  props.anchorStart = start;
  props.anchorEnd = state.position;
  return true;
}
function readAlias(state, props) {
  if (state.input.charCodeAt(state.position) !== 42) return false;
  if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
  state.position++;
  const start = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
  if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
  addAliasEvent(state, start, state.position);
  return true;
}
function readFlowScalarBreak(state, nodeIndent) {
  skipSeparationSpace(state, false);
  if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 39) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 39) {
      if (state.input.charCodeAt(state.position + 1) === 39) {
        simple = false;
        state.position += 2;
        continue;
      }
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
  if (state.input.charCodeAt(state.position) !== 34) return false;
  state.position++;
  const start = state.position;
  let simple = true;
  while (state.input.charCodeAt(state.position) !== 0) {
    const ch = state.input.charCodeAt(state.position);
    if (ch === 34) {
      const end = state.position;
      state.position++;
      addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
      return true;
    }
    if (ch === 92) {
      simple = false;
      const escaped = state.input.charCodeAt(++state.position);
      if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
      else if (isSimpleEscape(escaped)) state.position++;
      else {
        let hexLength = escapedHexLen(escaped);
        if (hexLength === 0) throwError(state, "unknown escape sequence");
        while (hexLength-- > 0) {
          state.position++;
          if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
        }
        state.position++;
      }
    } else if (isEol(ch)) {
      simple = false;
      readFlowScalarBreak(state, nodeIndent);
    } else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
    else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
    else state.position++;
  }
  throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  let chomping = CHOMPING_MODE.CLIP;
  let indent = -1;
  let detectedIndent = false;
  if (ch !== 124 && ch !== 62) return false;
  const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    const current = state.input.charCodeAt(state.position);
    const digit = fromDecimalCode(current);
    if (current === 43 || current === 45) {
      if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
      chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
      state.position++;
    } else if (digit >= 0) {
      if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
      if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
      indent = parentIndent + digit - 1;
      detectedIndent = true;
      state.position++;
    } else break;
  }
  let hadWhitespace = false;
  while (isWhiteSpace(state.input.charCodeAt(state.position))) {
    hadWhitespace = true;
    state.position++;
  }
  if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
  let contentIndent = detectedIndent ? indent : -1;
  let maxLeadingIndent = 0;
  const valueStart = state.position;
  let valueEnd = state.position;
  while (state.input.charCodeAt(state.position) !== 0) {
    const linePosition = state.position;
    let column = 0;
    while (state.input.charCodeAt(linePosition + column) === 32) column++;
    const first = state.input.charCodeAt(linePosition + column);
    if (first === 0) {
      if (contentIndent >= 0) {
        if (column > contentIndent) valueEnd = linePosition + column;
      } else if (column > 0) valueEnd = linePosition + column;
      break;
    }
    if (testDocumentBoundary(state)) break;
    if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
    if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
      if (first === 9 && column < parentIndent) {
        state.position = linePosition + column;
        throwError(state, "tab characters must not be used in indentation");
      }
      if (column >= parentIndent && column < maxLeadingIndent) {
        state.position = linePosition + column;
        throwError(state, "bad indentation of a mapping entry");
      }
    }
    if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
    const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
    if (first !== 0 && !isEol(first) && column < requiredIndent) {
      state.lineIndent = column;
      state.position = linePosition + column;
      break;
    }
    skipUntilLineEnd(state);
    valueEnd = state.position;
    if (isEol(state.input.charCodeAt(state.position))) {
      consumeLineBreak(state);
      valueEnd = state.position;
    }
  }
  checkPrintable(state, valueStart, valueEnd);
  addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
  return true;
}
function canStartPlainScalar(state, nodeContext) {
  const ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
  if (ch === 63 || ch === 45) {
    const following = state.input.charCodeAt(state.position + 1);
    if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
  }
  return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
  if (!canStartPlainScalar(state, nodeContext)) return false;
  const start = state.position;
  let end = state.position;
  let ch = state.input.charCodeAt(state.position);
  const inFlow = nodeContext === CONTEXT_FLOW_IN;
  let multiline = false;
  while (ch !== 0) {
    if (testDocumentBoundary(state)) break;
    if (ch === 58) {
      const following = state.input.charCodeAt(state.position + 1);
      if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
    } else if (ch === 35) {
      if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
    } else if (inFlow && isFlowIndicator(ch)) break;
    else if (isEol(ch)) {
      const savedPosition = state.position;
      const savedLine = state.line;
      const savedLineStart = state.lineStart;
      const savedLineIndent = state.lineIndent;
      skipSeparationSpace(state, false);
      if (state.lineIndent >= nodeIndent) {
        multiline = true;
        ch = state.input.charCodeAt(state.position);
        continue;
      }
      state.position = savedPosition;
      state.line = savedLine;
      state.lineStart = savedLineStart;
      state.lineIndent = savedLineIndent;
      break;
    }
    if (!isWhiteSpace(ch)) end = state.position + 1;
    ch = state.input.charCodeAt(++state.position);
  }
  if (end === start) return false;
  checkPrintable(state, start, end);
  addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
  return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
  const startLine = state.line;
  skipSeparationSpace(state, true);
  if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
  const ch = state.input.charCodeAt(state.position);
  const isMapping = ch === 123;
  const start = state.position;
  let readNext = true;
  if (ch !== 91 && ch !== 123) return false;
  const terminator = isMapping ? 125 : 93;
  if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
  state.position++;
  while (state.input.charCodeAt(state.position) !== 0) {
    skipFlowSeparationSpace(state, nodeIndent);
    let ch2 = state.input.charCodeAt(state.position);
    if (ch2 === terminator) {
      state.position++;
      addPopEvent(state);
      return true;
    } else if (!readNext) throwError(state, "missed comma between flow collection entries");
    else if (ch2 === 44) throwError(state, "expected the node content, but found ','");
    let isPair = false;
    let isExplicitPair = false;
    if (ch2 === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
      isPair = isExplicitPair = true;
      state.position += 1;
      skipFlowSeparationSpace(state, nodeIndent);
    }
    const entryLine = state.line;
    const entryStart = snapshotState(state);
    const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
    skipFlowSeparationSpace(state, nodeIndent);
    ch2 = state.input.charCodeAt(state.position);
    if ((isMapping || isExplicitPair || state.line === entryLine) && ch2 === 58) {
      isPair = true;
      state.position++;
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) {
        insertFlowPairMappingEvent(state, entryStart);
        if (!keyWasRead) addEmptyScalarEvent(state);
      } else if (!keyWasRead) addEmptyScalarEvent(state);
      if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
      skipFlowSeparationSpace(state, nodeIndent);
      if (!isMapping) addPopEvent(state);
    } else if (isMapping && isPair) {
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
    } else if (isMapping) addEmptyScalarEvent(state);
    else if (isPair) {
      insertFlowPairMappingEvent(state, entryStart);
      if (!keyWasRead) addEmptyScalarEvent(state);
      addEmptyScalarEvent(state);
      addPopEvent(state);
    }
    ch2 = state.input.charCodeAt(state.position);
    if (ch2 === 44) {
      readNext = true;
      state.position++;
    } else readNext = false;
  }
  throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
  if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
  addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
  while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
    if (state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const entryLine = state.line;
    state.position++;
    const hadBreak = skipSeparationSpace(state, true) > 0;
    if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
    if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
    else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
    skipSeparationSpace(state, true);
    if (state.lineIndent < nodeIndent || state.position >= state.length) break;
    if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
    if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
  }
  addPopEvent(state);
  return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
  let atExplicitKey = false;
  let detected = false;
  let mappingOpened = false;
  let pendingExplicitKey = false;
  if (state.firstTabInLine !== -1) return false;
  let ch = state.input.charCodeAt(state.position);
  while (ch !== 0) {
    if (!atExplicitKey && state.firstTabInLine !== -1) {
      state.position = state.firstTabInLine;
      throwError(state, "tab characters must not be used in indentation");
    }
    const following = state.input.charCodeAt(state.position + 1);
    const entryLine = state.line;
    if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
      if (!mappingOpened) {
        addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
        mappingOpened = true;
      }
      if (ch === 63) {
        if (atExplicitKey) addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = true;
      } else if (atExplicitKey) atExplicitKey = false;
      else {
        addEmptyScalarEvent(state);
        detected = true;
        atExplicitKey = false;
      }
      state.position += 1;
      pendingExplicitKey = true;
    } else {
      if (atExplicitKey) {
        addEmptyScalarEvent(state);
        atExplicitKey = false;
      }
      const beforeKey = snapshotState(state);
      if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
      if (state.line === entryLine) {
        ch = state.input.charCodeAt(state.position);
        while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
        if (ch === 58) {
          ch = state.input.charCodeAt(++state.position);
          if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
          if (!mappingOpened) {
            state.events.splice(beforeKey.eventsLength, 0, {
              type: EVENT_ID.MAPPING,
              start: beforeKey.position,
              anchorStart: props.anchorStart,
              anchorEnd: props.anchorEnd,
              tagStart: props.tagStart,
              tagEnd: props.tagEnd,
              style: COLLECTION_STYLE.BLOCK
            });
            mappingOpened = true;
          }
          detected = true;
          atExplicitKey = false;
          pendingExplicitKey = false;
        } else if (detected) throwError(state, "expected ':' after a mapping key");
        else {
          if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
            restoreState(state, beforeKey);
            return false;
          }
          return true;
        }
      } else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
      else {
        if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
          restoreState(state, beforeKey);
          return false;
        }
        return true;
      }
    }
    if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
    if (!atExplicitKey) {
      if (pendingExplicitKey) {
        addEmptyScalarEvent(state);
        pendingExplicitKey = false;
      }
    }
    skipSeparationSpace(state, true);
    ch = state.input.charCodeAt(state.position);
    if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
    else if (state.lineIndent < nodeIndent) break;
  }
  if (!detected) return false;
  if (atExplicitKey) addEmptyScalarEvent(state);
  if (mappingOpened) addPopEvent(state);
  return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
  if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
  state.depth++;
  let indentStatus = 1;
  let atNewLine = false;
  let hasContent = false;
  let propertyStart = null;
  const props = emptyProperties();
  let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
  let allowBlockCollections = allowBlockScalars;
  const allowBlockStyles = allowBlockScalars;
  if (allowToSeek && skipSeparationSpace(state, true)) {
    atNewLine = true;
    if (state.lineIndent > parentIndent) indentStatus = 1;
    else if (state.lineIndent === parentIndent) indentStatus = 0;
    else indentStatus = -1;
  }
  if (indentStatus === 1) while (true) {
    const ch = state.input.charCodeAt(state.position);
    if (ch !== 33 && ch !== 38) break;
    if (atNewLine && indentStatus !== 1) break;
    if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
      const fallbackState = snapshotState(state);
      const flowIndent = parentIndent + 1;
      if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
        state.depth--;
        return true;
      }
      restoreState(state, fallbackState);
    }
    if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
    const propertyState = snapshotState(state);
    if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
    if (propertyStart === null) propertyStart = propertyState;
    if (skipSeparationSpace(state, true)) {
      atNewLine = true;
      allowBlockCollections = allowBlockStyles;
      if (state.lineIndent > parentIndent) indentStatus = 1;
      else if (state.lineIndent === parentIndent) indentStatus = 0;
      else indentStatus = -1;
    } else allowBlockCollections = false;
  }
  if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
  if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
    const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
    const blockIndent = state.position - state.lineStart;
    if (indentStatus === 1) {
      if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
      else {
        const ch = state.input.charCodeAt(state.position);
        if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
          const fallbackState = snapshotState(state);
          const propertyIndent = propertyStart.position - propertyStart.lineStart;
          restoreState(state, propertyStart);
          if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
          else restoreState(state, fallbackState);
        }
        if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
      }
    } else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
  }
  allowBlockScalars = allowBlockScalars && !hasContent;
  if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
    addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
    hasContent = true;
  }
  state.depth--;
  return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
  if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
  state.position++;
  const nameStart = state.position;
  while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
  const name = state.input.slice(nameStart, state.position);
  const args = [];
  if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
  while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
    while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
    if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
    const start = state.position;
    while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
    args.push(state.input.slice(start, state.position));
  }
  if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
  if (name === "YAML") {
    if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
    if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
    const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
    if (match === null) throwError(state, "ill-formed argument of the YAML directive");
    if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
    state.directives.push({
      kind: "yaml",
      version: args[0]
    });
  } else if (name === "TAG") {
    if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
    const [handle, prefix] = args;
    if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
    if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
    if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
    state.tagHandlers[handle] = prefix;
    state.directives.push({
      kind: "tag",
      handle,
      prefix
    });
  }
  return true;
}
function readDocument(state) {
  state.directives = [];
  state.tagHandlers = /* @__PURE__ */ Object.create(null);
  let hasDirectives = false;
  skipSeparationSpace(state, true);
  while (readDirective(state)) {
    hasDirectives = true;
    skipSeparationSpace(state, true);
  }
  let explicitStart = false;
  let explicitEnd = false;
  let allowCompact = true;
  if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
    explicitStart = true;
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    allowCompact = state.line > markerLine;
  } else if (hasDirectives) throwError(state, "directives end mark is expected");
  const documentEventIndex = state.events.length;
  if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
    const markerLine = state.line;
    state.position += 3;
    skipSeparationSpace(state, true);
    if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    return;
  }
  addDocumentEvent(state, explicitStart, false);
  if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
  skipSeparationSpace(state, true);
  if (state.position === state.lineStart && testDocumentSeparator(state)) {
    explicitEnd = state.input.charCodeAt(state.position) === 46;
    if (explicitEnd) {
      const markerLine = state.line;
      state.position += 3;
      skipSeparationSpace(state, true);
      if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
    }
  }
  const documentEvent = state.events[documentEventIndex];
  if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
  addPopEvent(state);
  if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
function parseEvents(input, options) {
  const length = input.length;
  const state = {
    ...DEFAULT_PARSER_OPTIONS,
    ...options,
    input: `${input}\0`,
    length,
    position: 0,
    line: 0,
    lineStart: 0,
    lineIndent: 0,
    firstTabInLine: -1,
    depth: 0,
    directives: [],
    tagHandlers: /* @__PURE__ */ Object.create(null),
    events: []
  };
  const nullpos = input.indexOf("\0");
  if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
  while (state.position < state.length) {
    skipByteOrderMark(state);
    skipSeparationSpace(state, true);
    if (state.position >= state.length) break;
    const documentStart = state.position;
    readDocument(state);
    if (state.position === documentStart)
      throwError(state, "can not read a document");
  }
  return state.events;
}
var DEFAULT_LOAD_OPTIONS = {
  ...DEFAULT_PARSER_OPTIONS,
  ...DEFAULT_CONSTRUCTOR_OPTIONS
};
function hasBit(mask, bit) {
  return (mask & 1 << bit) !== 0;
}
var DEFAULT_SCALAR_STYLE_RULES = {
  applyQuoteFlowKeysOption,
  doubleQuoteForInvisibles,
  doubleQuoteWhitespaceOnly,
  applyForceQuotesOption,
  tryLongOrMultilineAsBlock,
  forbidRootBlockScalarWithIndentIndicator,
  quoteInvalidPlain,
  fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
  if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
  return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
  if (!layout.presenterOptions.quoteFlowKeys) return;
  if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
  layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
  if (!layout.presenterOptions.forceQuotes) return;
  if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
  if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
  layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
  if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
  const value = layout.node.value;
  const multiline = value.indexOf("\n") !== -1;
  if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
    if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
    return;
  }
  const w = layout.presenterOptions.lineWidth;
  if (w === -1) {
    if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
    return;
  }
  const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
  let position = 0;
  let shouldFold = false;
  while (position <= value.length) {
    let lineEnd2 = value.length;
    const nextLineBreak = value.indexOf("\n", position);
    if (nextLineBreak !== -1) lineEnd2 = nextLineBreak;
    const line = value.slice(position, lineEnd2);
    if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
    if (nextLineBreak === -1) break;
    position = nextLineBreak + 1;
  }
  if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
  else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
  if (layout.parent !== null) return;
  if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
  if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
  if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
  if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var DEFAULT_PRESENTER_OPTIONS = {
  indent: 2,
  seqNoIndent: false,
  seqInlineFirst: true,
  lineWidth: 80,
  flowBracketPadding: false,
  flowSkipCommaSpace: false,
  flowSkipColonSpace: false,
  quoteFlowKeys: false,
  quoteStyle: "single",
  forceQuotes: false,
  scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
  tagBeforeAnchor: false
};
var DEFAULT_DUMP_OPTIONS = {
  ...DEFAULT_PRESENTER_OPTIONS,
  schema: DUMP_SCHEMA,
  skipInvalid: false,
  noRefs: false,
  flowLevel: -1,
  sortKeys: false,
  transform: () => {
  }
};
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
var EVENT_MAPPING = EVENT_ID.MAPPING;
var EVENT_SCALAR = EVENT_ID.SCALAR;
var EVENT_ALIAS = EVENT_ID.ALIAS;
var EVENT_POP = EVENT_ID.POP;
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;

// src/sources/yaml/quick-outline.ts
var FLOW_END = /(?:[\s,]|#.*)*[\]}]/y;
function quickOutline(text2, value) {
  const open = [];
  let root;
  let key;
  for (const event of parseEvents(text2, { maxDepth: LIMITS.nestingDepth })) {
    const parent = open.at(-1);
    if (event.type === EVENT_ID.POP && parent) {
      FLOW_END.lastIndex = parent.end;
      if (parent.flow && FLOW_END.test(text2)) parent.end = FLOW_END.lastIndex;
      open.pop();
      const outer = open.at(-1);
      if (outer) outer.end = parent.end;
    }
    if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.MAPPING && event.type !== EVENT_ID.SEQUENCE) continue;
    const isScalar = event.type === EVENT_ID.SCALAR;
    const quote = Number(
      isScalar && (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED)
    );
    const flow = !isScalar && event.style === COLLECTION_STYLE.FLOW;
    let [start, end] = isScalar ? [event.valueStart - quote, event.valueEnd + quote] : [event.start, event.start + Number(flow)];
    const isBlock = isScalar && (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK);
    if (start < 0 || isBlock) {
      if (!key) return void 0;
      [start, end] = isBlock ? [key.end + text2.slice(key.end, start + 1).search(/[|>]/), end] : [key.end + 1, key.end + 1];
    }
    if (isScalar && !key && parent && !Array.isArray(parent.value)) {
      key = { name: getScalarValue(text2, event), start, end };
      continue;
    }
    const step = key?.name ?? parent?.children?.size ?? 0;
    if (parent?.children?.has(step)) return void 0;
    const entry = {
      value: parent ? childOf(parent.value, step) ?? null : value,
      start: key?.start ?? start,
      valueStart: start,
      end,
      flow
    };
    root ??= entry;
    key = void 0;
    parent?.children?.set(step, entry);
    if (parent) parent.end = end;
    if (!isScalar) open.push(Object.assign(entry, { children: /* @__PURE__ */ new Map() }));
  }
  return root && { root, text: text2 };
}

// src/sources/yaml/quick-read.ts
var TOO_DEEP = /* @__PURE__ */ Symbol("too deep");
function quickRead(text2) {
  const root = [];
  const open = [];
  let key;
  let events;
  try {
    events = parseEvents(text2, { maxDepth: LIMITS.nestingDepth });
  } catch (error) {
    return String(error).includes("exceeded maxDepth") ? TOO_DEEP : void 0;
  }
  for (const event of events) {
    if (event.type === EVENT_ID.ALIAS) return void 0;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) {
      if (event.type === EVENT_ID.POP) open.pop();
      else open.push(root);
      continue;
    }
    if (event.anchorStart >= 0 || event.tagStart >= 0) return void 0;
    let value;
    if (event.type === EVENT_ID.SCALAR) {
      value = getScalarValue(text2, event);
      if (event.style === SCALAR_STYLE.PLAIN) value = typePlainScalar(value);
      if (typeof value === "number" && !Number.isFinite(value)) return void 0;
    } else value = event.type === EVENT_ID.MAPPING ? {} : [];
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== void 0) {
      setKey(parent, key, value);
      key = void 0;
    } else if (typeof value === "string" && value !== "<<") key = value;
    else return void 0;
    if (typeof value === "object" && value !== null) open.push(value);
  }
  return root.length > 1 ? void 0 : root[0] ?? null;
}

// src/sources/yaml/documents.ts
var outlines = new BoundedMap(32);
function valueOf(text2, value) {
  if (value === TOO_DEEP) throw tooDeep();
  return value === void 0 ? outlineOf(text2).root.value : value;
}
function unlessFaulty(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof YamlFault) return void 0;
    throw error;
  }
}
var YamlDocument = class {
  constructor(file, text2, firstLine) {
    this.file = file;
    this.text = text2;
    this.firstLine = firstLine;
    const quick = quickRead(text2);
    this.isOrdinary = quick !== void 0;
    this.value = valueOf(text2, quick);
  }
  file;
  text;
  firstLine;
  value;
  isOrdinary;
  /** The origin of the value at `root`. */
  origin(root = []) {
    return {
      file: this.file,
      place: (path12, row) => this.place([...root, ...path12], row),
      edit: ({ path: path12, value }) => {
        const outline = this.outline();
        if (outline?.text !== this.text || this.holdsSecret()) return void 0;
        const edit = editFor(
          outline,
          { path: [...root, ...path12], value },
          (text2) => unlessFaulty(() => valueOf(text2, quickRead(text2)))
        );
        return edit && { ...edit, startLine: edit.startLine + this.firstLine, endLine: edit.endLine + this.firstLine };
      }
    };
  }
  place(path12, row) {
    const start = path12.length === 0 ? this.text.search(/^[\w"']/m) : -1;
    if (start >= 0 && !/^\s*[^\s#-]/m.test(this.text.slice(0, start))) {
      const index2 = lineAt(this.text, start);
      return { file: this.file, line: this.firstLine + index2, column: 1, frame: this.frameAt(index2) };
    }
    const outline = this.outline();
    if (!outline) return { file: this.file, line: this.firstLine, column: 1 };
    const { text: text2 } = outline;
    let entry = outline.root;
    for (const step of path12) {
      const child = entry.children?.get(step);
      if (!child) break;
      entry = child;
    }
    const inLiteralBlock = row !== void 0 && text2[entry.valueStart] === "|";
    const index = inLiteralBlock ? lineAt(text2, entry.valueStart) + row : lineAt(text2, entry.start);
    const column = inLiteralBlock ? 1 : entry.start - text2.slice(0, entry.start).lastIndexOf("\n");
    return { file: this.file, line: this.firstLine + index, column, frame: this.frameAt(index) };
  }
  outline() {
    return remember(
      outlines,
      this,
      () => (this.isOrdinary ? quickOutline(this.text, this.value) : void 0) ?? unlessFaulty(() => outlineOf(this.text))
    );
  }
  holdsSecret() {
    return /\bkind["']?\s*:\s*["']?Secret(List)?\b|\bsecretGenerator\b/.test(this.text);
  }
  frameAt(index) {
    if (this.holdsSecret()) return void 0;
    const first = Math.max(0, index - 1);
    const lines = this.text.split("\n", index + 2).slice(first);
    if (lines.at(-1) === "") lines.pop();
    return {
      line: this.firstLine + first,
      lines: lines.map((line) => line.length > 200 ? `${line.slice(0, 200)}\u2026` : line)
    };
  }
};
function readDocuments(file, text2) {
  const documents = [];
  const problems = [];
  let firstLine = 1;
  for (const part of text2.split(/(?<=\n)(?=---(?:\s|$))/)) {
    try {
      const document = new YamlDocument(file, part.replace(/(?<=^|\n)%(?=YAML |TAG )/g, "#"), firstLine);
      if (document.value !== null) documents.push(document);
    } catch (error) {
      if (!(error instanceof YamlFault)) throw error;
      problems.push({ level: "error", file, line: firstLine + error.line, message: error.message });
    }
    firstLine += lineAt(part, part.length);
  }
  return { documents, problems };
}
function documentsOf(tree, file, problems) {
  const read = readDocuments(file, collecting(problems, () => tree.exactText(file)) ?? "");
  problems.push(...read.problems);
  return read.documents;
}

// src/sources/manifests.ts
var isDataFile = (file) => /\.(ya?ml|json)$/i.test(file);
var looksLikeManifest = (text2) => /\bapiVersion["']?\s*[:\s]/.test(text2) && /\bkind["']?\s*[:\s]/.test(text2);
function readManifests(file, { text: text2, fault }) {
  if (!looksLikeManifest(text2)) return { resources: [], problems: [] };
  if (fault) return { resources: [], problems: [{ level: "error", file, ...fault }] };
  const { documents, problems } = readDocuments(file, text2);
  const resources = documents.flatMap((document) => resourcesIn(document, problems));
  return { resources, problems };
}
function resourcesIn(document, problems) {
  const collect = (value, path12, list) => {
    const type = list && list.kind !== "List" ? { apiVersion: list.apiVersion, kind: list.kind.slice(0, -4) } : void 0;
    const object = type && isObject(value) ? { ...type, ...value } : value;
    if (!isKubeObject(object)) {
      if (isObject(object) && isObject(object.metadata) && (asText(object.kind) ?? asText(object.apiVersion))) {
        const message = `This object has no ${asText(object.kind) ? "apiVersion" : "kind"}, so it was not checked. Add one.`;
        problems.push({ ...problemAt(document.origin(path12), [], message), level: "warning" });
      }
      return [];
    }
    if (!object.kind.endsWith("List") || !Array.isArray(object.items))
      return [{ object, origin: document.origin(path12) }];
    return asList(object.items).flatMap((item, index) => collect(item, [...path12, "items", index], object));
  };
  return collect(document.value, []);
}
var TOOL_GROUPS = /(^|\.)(config\.k8s\.io|config\.kubernetes\.io|kpt\.dev|eksctl\.io|backstage\.io|kind\.x-k8s\.io)$|^skaffold$/;
var TOOL_KINDS = /* @__PURE__ */ new Set([
  "Config",
  "Policy",
  "AdmissionReview",
  "EncryptionConfiguration",
  "AdmissionConfiguration"
]);
function isForCluster(object) {
  const group = groupOf(object);
  if (TOOL_GROUPS.test(group) || object.apiVersion === "builtin") return false;
  if (isObject(object.metadata)) {
    const { annotations } = object.metadata;
    return !(isObject(annotations) && annotations["config.kubernetes.io/local-config"] === "true");
  }
  return !group.includes(".") && !TOOL_KINDS.has(object.kind);
}

// src/sources/source.ts
var loadOnce = (load) => once(() => {
  const problems = [];
  return collecting(problems, load) ?? { resources: [], problems };
});
function fileSource(tree, file) {
  const load = loadOnce(() => readManifests(file, tree.text(file) ?? { text: "" }));
  return { file, id: file, rendered: false, inputs: [file], load };
}

// src/sources/helm/chart.ts
import path2 from "node:path";
var DEEPEST = 16;
function readChart(tree, folder, depth = 0) {
  const inside = (...names) => path2.posix.join(folder, ...names);
  const valueOf2 = (file) => asObject(documentsOf(tree, inside(file), [])[0]?.value);
  const metadata = valueOf2("Chart.yaml");
  const dependencies = asList(metadata.dependencies ?? valueOf2("requirements.yaml").dependencies).map(asObject);
  const [templates = [], vendored = [], crds = []] = ["templates", "charts", "crds"].map(
    (name) => tree.walk(inside(name))
  );
  const texts2 = templates.map((file) => collecting([], () => tree.text(file))?.text ?? "").filter((text2) => text2.includes(".Files"));
  const isUsed = (name) => /^(Chart|requirements)\.(yaml|lock)$|^values\.(yaml|schema\.json)$|^\.helmignore$/.test(name) || texts2.some((text2) => text2.includes(name) || /\.Files\.(Glob "\*|\w+ [^"])/.test(text2));
  const others = (texts2.length > 0 && folder !== "." ? tree.walk(folder) : tree.entriesOf(folder)).filter(
    (file) => isUsed(path2.posix.relative(folder, file).split("/")[0] ?? "")
  );
  const unpacked = vendored.filter((file) => path2.posix.relative(inside("charts"), file).replace(/^[^/]+/, "") === "/Chart.yaml").map((file) => path2.posix.dirname(file));
  const isVendored = (name = "") => vendored.some(
    (file) => file.startsWith(inside("charts", `${name}/`)) || file.startsWith(inside("charts", `${name}-`))
  );
  const linked = dependencies.filter(({ name, repository }) => /^file:\/\/[^/]/.test(asText(repository) ?? "") && !isVendored(asText(name))).map(({ repository }) => inside(asText(repository)?.slice("file://".length) ?? "").replace(/\/$/, "")).filter((each) => tree.kindOf(path2.posix.join(each, "Chart.yaml")));
  const subcharts = (depth < DEEPEST ? unique([...unpacked, ...linked]) : []).flatMap((each) => {
    const chart = readChart(tree, each, depth + 1);
    const aliases = dependencies.filter(({ name }) => name === chart.name).map(({ alias }) => asText(alias) ?? chart.name);
    return (aliases.length > 0 ? aliases : [chart.name]).map((name) => ({
      name,
      chart,
      linked: linked.includes(each)
    }));
  });
  const files = unique([
    ...others,
    ...templates,
    ...vendored,
    ...crds,
    ...subcharts.flatMap(({ chart }) => chart.files)
  ]);
  return { folder, name: asText(metadata.name) ?? "", isLibrary: metadata.type === "library", files, subcharts };
}
function layoutOf(chart, at = chart.folder) {
  const own = chart.files.map((file) => [
    path2.posix.join(at, path2.posix.relative(chart.folder, file)),
    file
  ]);
  const below = chart.subcharts.flatMap(
    ({ chart: sub, linked }) => layoutOf(
      sub,
      path2.posix.join(
        at,
        linked ? `charts/${path2.posix.basename(sub.folder)}` : path2.posix.relative(chart.folder, sub.folder)
      )
    )
  );
  return [
    ...own.filter(([, file]) => at === chart.folder || !path2.posix.relative(chart.folder, file).startsWith("../")),
    ...below
  ];
}
function resolveTemplate(top, name) {
  const charts = [top];
  let chart = top;
  let steps = name.split("/").slice(1);
  while (steps[0] === "charts") {
    const sub = chart.subcharts.find((each) => each.name === steps[1]);
    if (!sub) return { file: path2.posix.join(chart.folder, "Chart.yaml"), charts };
    charts.push(chart = sub.chart);
    steps = steps.slice(2);
  }
  return { file: path2.posix.join(chart.folder, ...steps), charts };
}

// src/sources/helm/origin.ts
import path5 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/sources/helm/render.ts
import path4 from "node:path";

// src/sources/sandbox.ts
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path3 from "node:path";
var BASIC_ENVIRONMENT = ["PATH", "PATHEXT", "SystemRoot"];
var NETWORK_ENVIRONMENT = [
  "HOME",
  "USERPROFILE",
  "APPDATA",
  "SSH_AUTH_SOCK",
  "SSL_CERT_FILE",
  "SSL_CERT_DIR",
  "HTTP_PROXY",
  "HTTPS_PROXY",
  "NO_PROXY"
];
var LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;
var renderings = new BoundedMap(256);
function renderInSandbox(request) {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file, bytes]) => [file, sha256(bytes)])
  );
  return remember(renderings, key, () => {
    const scratch = fs.realpathSync(fs.mkdtempSync(path3.join(os.tmpdir(), "gatelint-")));
    try {
      return run(request, scratch);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  });
}
function run({ commands, files, allowRemote }, scratch) {
  const depth = [...files.keys()].reduce(
    (deepest, file) => Math.max(deepest, file.split("/").lastIndexOf("..") + 1),
    0
  );
  const root = path3.join(scratch, ...Array(depth + 1).fill("tree"));
  for (const [file, bytes] of files) {
    fs.mkdirSync(path3.dirname(path3.join(root, file)), { recursive: true });
    fs.writeFileSync(path3.join(root, file), bytes);
  }
  const passed = [...BASIC_ENVIRONMENT, ...allowRemote ? NETWORK_ENVIRONMENT : []].filter(
    (name) => process.env[name]
  );
  const nowhere = path3.join(scratch, "none");
  const env = {
    ...{
      HOME: scratch,
      TMPDIR: scratch,
      TEMP: scratch,
      KUBECONFIG: nowhere,
      HELM_PLUGINS: nowhere,
      GIT_TERMINAL_PROMPT: "0"
    },
    GIT_ALLOW_PROTOCOL: allowRemote ? "https:http:ssh" : "none",
    ...Object.fromEntries(passed.map((name) => [name, process.env[name]]))
  };
  for (const [program = "", ...args] of commands) {
    const options = {
      cwd: scratch,
      env,
      encoding: "utf8",
      maxBuffer: LONGEST_OUTPUT,
      timeout: LIMITS.renderSeconds * 1e3,
      killSignal: "SIGKILL"
    };
    const { error, status, stdout, stderr } = spawnSync(
      program,
      args.map((arg) => arg.replace(/^(--[\w-]+=)?\{\}/, (_all, flag = "") => `${flag}${root}`)),
      options
    );
    const code = error && "code" in error ? error.code : void 0;
    if (code === "ENOENT") continue;
    if (code === "ETIMEDOUT") return { error: `it ran for longer than the limit of ${LIMITS.renderSeconds} s` };
    if (error)
      return {
        error: code === "ENOBUFS" ? `its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB` : error.message
      };
    return status === 0 ? { output: stdout } : { error: tidy(stderr, root) || `it exited with ${status}` };
  }
  return { missing: true };
}
function tidy(stderr, root) {
  const fromError = stderr.slice(Math.max(0, stderr.search(/^error: /im))).replace(/^error: |\s*Use --debug flag.*/gis, "");
  return fromError.replaceAll(root + path3.sep, "").replaceAll(root, ".").replace(/\s+/g, " ").trim().replace(/\.$/, "").slice(0, 1e3);
}

// src/sources/helm/render.ts
function renderChart(tree, chart, release, replaced = /* @__PURE__ */ new Map()) {
  const chartFile = path4.posix.join(chart.folder, "Chart.yaml");
  const missing = release.values.find((file) => !tree.kindOf(file));
  if (missing)
    throw failure(
      `The values file ${missing} does not exist. Correct the entry under helm in .gatelint.yaml.`,
      chartFile
    );
  const values = release.values.map((file, index) => [`.gatelint-values/${index}.yaml`, file]);
  const contents = new Map([
    ...tree.copyOf([...chart.files, ...release.values]),
    ...[...replaced].map(([file, text2]) => [file, Buffer.from(text2)])
  ]);
  const files = new Map(
    [...layoutOf(chart), ...values].map(([place, file]) => [place, contents.get(file) ?? Buffer.alloc(0)])
  );
  const reachesOut = chart.files.some(
    (file) => file.endsWith(".schema.json") && /"\$ref"\s*:\s*"\w+:/.test(tree.text(file)?.text ?? "")
  );
  const flags = [
    ...[
      "--include-crds",
      "--skip-tests",
      `--namespace=${release.namespace}`,
      ...values.map(([place]) => `--values={}/${place}`)
    ],
    ...release.allowRemote ? ["--dependency-update"] : reachesOut ? ["--skip-schema-validation"] : []
  ];
  const command = ["helm", "template", ...flags, "--", release.releaseName ?? "release-name", `{}/${chart.folder}`];
  const result = renderInSandbox({ commands: [command], files, allowRemote: release.allowRemote });
  if ("missing" in result)
    throw failure(
      "helm is not on the PATH, so this chart was not rendered. Install Helm, or exclude the chart.",
      chartFile
    );
  if ("error" in result) {
    const [, name, line] = /([^\s("]+\/templates\/[^\s:)"]+)(?::(\d+))?/.exec(result.error) ?? [];
    const { file } = resolveTemplate(chart, name ?? "./Chart.yaml");
    const remedy = result.error.includes("missing in charts/") ? "Run helm dependency build first, or opt in to downloads with allow-remote." : "Correct it, or give the chart its values under helm in .gatelint.yaml.";
    throw failure(
      `Helm cannot render this chart: ${result.error}. ${remedy}`,
      file,
      line && file !== chartFile ? Number(line) : void 0
    );
  }
  const { documents, problems } = readDocuments(chartFile, result.output);
  let template = "./Chart.yaml";
  const objects = documents.flatMap((document) => {
    template = /^# Source: (.+)/m.exec(document.text)?.[1] ?? template;
    return resourcesIn(document, problems).map((resource) => ({ ...resource, template }));
  });
  return {
    objects,
    problems: problems.map((problem) => ({
      ...problem,
      line: void 0,
      message: `In this chart's output: ${problem.message}`
    }))
  };
}

// src/sources/helm/template-lines.ts
var LINE = /^( *)(- +)?(?:["']?([\w./-]+)["']?:(?: +|$))?(.*)$/;
function lineInTemplate(text2, kind, path12, namesOfItems) {
  const open = [];
  let best;
  let isRightKind = true;
  const itemNames = /* @__PURE__ */ new Map();
  const consider = (line, column) => {
    const fits = open.length <= path12.length && open.every(
      ({ step }, depth) => step === path12[depth] || typeof step === "number" && typeof path12[depth] === "number"
    );
    if (!fits || !isRightKind) return;
    const agreement = open.reduce((total, entry, depth) => {
      const name = itemNames.get(entry);
      return total + (name === void 0 ? Number(entry.step === path12[depth]) : name === namesOfItems[depth] ? 2 : -1e3);
    }, 0);
    const score = open.length * 100 + agreement;
    if (score > (best?.score ?? 0)) best = { line, column, depth: open.length, score };
  };
  text2.split("\n").forEach((source, index) => {
    const [, spaces = "", dash, key, rest = ""] = LINE.exec(source) ?? [];
    if (source.startsWith("---")) [open.length, isRightKind] = [0, true];
    const column = spaces.length + (dash?.length ?? 0);
    const enter = (indent, step) => {
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
      open.push({ indent, step: step(open.at(-1)), items: 0 });
    };
    const literal = rest.includes("{{") ? void 0 : rest.replace(/ #.*|["']/g, "").trim();
    if (key === "kind" && column === 0 && literal) isRightKind = literal === kind;
    if (dash) enter(spaces.length + 0.5, (parent) => parent ? parent.items++ : 0);
    const item = open.findLast(({ indent }) => indent < column);
    if (key === "name" && literal && typeof item?.step === "number") itemNames.set(item, literal);
    if (dash) consider(index + 1, column + 1);
    if (!key) return;
    enter(column, () => key);
    consider(index + 1, column + 1);
  });
  return best;
}

// src/sources/helm/origin.ts
var MOST_RENDERS = 6;
function helmOrigin(tree, chart, release, all, rendered) {
  const { file, charts } = resolveTemplate(chart, rendered.template);
  const ofTemplate = (objects) => objects.filter(({ template, object }) => template === rendered.template && object.kind === rendered.object.kind);
  const valuesFiles = [
    ...release.values.toReversed(),
    ...charts.map(({ folder }) => path5.posix.join(folder, "values.yaml"))
  ];
  const inValues = (fieldPath, message) => {
    const value = valueAt(rendered.object, fieldPath);
    const rest = typeof value === "string" ? message.replaceAll(value, "") : message;
    const candidates = valuesFiles.flatMap((each) => documentsOf(tree, each, [])).flatMap(
      (document) => [...descendants(document.value)].filter(([, written]) => mayGive(written, value)).map(([at, written]) => ({ document, at, written }))
    );
    const likeliest = sortBy(candidates, ({ at, written }) => [
      -sharedEnding(at, fieldPath),
      // Of an image's repository and tag, the one that the message speaks of.
      -Number(written !== value && rest.split(/\W+/).some((word) => word === at.at(-1) || word === written)),
      -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
      -JSON.stringify(written).length
    ]);
    const source = likeliest.slice(0, MOST_RENDERS).find(({ document, at, written }) => {
      const text2 = JSON.stringify(changed(document.value, { path: at, value: varied(written) }));
      const objects = collecting([], () => renderChart(tree, chart, release, /* @__PURE__ */ new Map([[document.file, text2]])).objects) ?? [];
      const after = valueAt(ofTemplate(objects)[ofTemplate(all).indexOf(rendered)]?.object, fieldPath);
      return (after !== void 0 || typeof written === "boolean" && at.at(-1) === fieldPath.at(-1)) && !isDeepStrictEqual2(after, value);
    });
    const place = source?.document.place(source.at);
    return place && {
      ...place,
      frame: place.frame && {
        line: place.line,
        lines: place.frame.lines.slice(place.line - place.frame.line).slice(0, 1)
      }
    };
  };
  const inTemplate = (fieldPath, row) => {
    const text2 = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth2) => valueAt(rendered.object, [...fieldPath.slice(0, depth2 + 1), "name"]));
    const { line, column, depth } = lineInTemplate(text2, rendered.object.kind, fieldPath, names) ?? {
      line: 1,
      column: 1,
      depth: 0
    };
    if (row !== void 0) return { file, line: depth === fieldPath.length ? line + row : line, column };
    const frame = depth > 0 ? { line, lines: text2.split("\n", line).slice(-1) } : void 0;
    return { file, line, column, frame, excerpt: rendered.origin.place(fieldPath).frame?.lines.join("\n") };
  };
  return {
    file,
    place: (fieldPath, row, message) => (message === void 0 ? void 0 : inValues(fieldPath, message)) ?? inTemplate(fieldPath, row)
  };
}
function mayGive(written, value) {
  if (isCollection(written) || isCollection(value)) return isDeepStrictEqual2(written, value);
  if (written === null || written === "") return written === value;
  return String(written) === String(value) || typeof value === "string" && typeof written !== "boolean" && value.includes(String(written));
}
function varied(value) {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return value + 1;
  if (!isCollection(value)) return `${value ?? ""}x`;
  return Array.isArray(value) ? [...value, value[0] ?? "x"] : { ...value, gatelint: "x" };
}
function sharedEnding(one, other) {
  const differing = one.toReversed().findIndex((step, index) => step !== other.at(-1 - index));
  return differing < 0 ? one.length : differing;
}

// src/sources/helm/source.ts
function findCharts(tree, files, { helm, namespace, allowRemote }) {
  const charts = files.filter((file) => file === "Chart.yaml" || file.endsWith("/Chart.yaml")).map((file) => readChart(tree, path6.posix.dirname(file)));
  const dependencies = new Set(charts.flatMap(({ subcharts }) => subcharts.map(({ chart }) => chart.folder)));
  const sources = charts.flatMap((chart) => {
    const configured = helm.filter((release) => release.chart === chart.folder);
    const releases = configured.length > 0 || chart.isLibrary || dependencies.has(chart.folder) ? configured : [{ chart: chart.folder }];
    return releases.map((release) => {
      const label = [release.releaseName, release.namespace, ...release.values ?? []].filter(Boolean).join(", ");
      const target2 = releases.length > 1 && label ? `${chart.folder} (${label})` : chart.folder;
      return chartSource(tree, chart, { namespace, values: [], ...release, allowRemote }, target2);
    });
  });
  return {
    sources,
    claimed: [...charts.flatMap((chart) => chart.files), ...helm.flatMap((release) => release.values ?? [])]
  };
}
function chartSource(tree, chart, release, target2) {
  const load = loadOnce(() => {
    const { objects, problems } = renderChart(tree, chart, release);
    const resources = objects.map((each) => ({
      object: each.object,
      target: target2,
      namespace: release.namespace,
      origin: helmOrigin(tree, chart, release, objects, each)
    }));
    return { resources, problems };
  });
  const file = path6.posix.join(chart.folder, "Chart.yaml");
  return { file, id: `${file} ${target2}`, rendered: true, inputs: unique([...chart.files, ...release.values]), load };
}

// src/sources/kustomize/source.ts
import path9 from "node:path";

// src/sources/kustomize/kustomization.ts
import path7 from "node:path";
var KUSTOMIZATION_NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];
var PLUGIN_FIELDS = ["generators", "transformers", "validators"];
var FOLDER_FIELDS = ["resources", "bases", "components", ...PLUGIN_FIELDS];
var FILE_KEYS = /* @__PURE__ */ new Set([
  "path",
  "paths",
  "files",
  "envs",
  "env",
  "crds",
  "configurations",
  "patches",
  "patchesStrategicMerge",
  "valuesFile",
  "additionalValuesFiles"
]);
var REMOTE = /^([a-z][\w+.-]*:\/\/|git::|[\w.-]+@[\w.-]+:|[\w-]+(\.[\w-]+)+[/:][\w.-]+\/[\w.-]+)/i;
var OPT_IN = "Vendor it, or opt in with allow-remote.";
function readKustomization(tree, file) {
  const problems = [];
  const [document] = documentsOf(tree, file, problems);
  const fields = asObject(document?.value);
  if (!(asText(fields.apiVersion) ?? "kustomize.config.k8s.io/").startsWith("kustomize.config.k8s.io/"))
    return void 0;
  const origin = document?.origin() ?? { file, place: () => ({ file, line: 1, column: 1 }) };
  const found = {
    file,
    folder: path7.posix.dirname(file),
    fields,
    origin,
    includes: [],
    files: [],
    problems,
    remote: []
  };
  const refer = (reference, at, mayBeFolder) => {
    const target2 = path7.posix.join(found.folder, reference).replace(/(?<=.)\/$/, "");
    const kind = reference.includes("://") || path7.isAbsolute(reference) ? void 0 : tree.kindOf(target2);
    const included = kind === "directory" && KUSTOMIZATION_NAMES.map((name) => path7.posix.join(target2, name)).find((each) => tree.kindOf(each));
    if (kind === "file") return found.files.push(target2), target2;
    if (included && mayBeFolder) found.includes.push(included);
    else if (!kind && REMOTE.test(reference))
      found.remote.push(problemAt(origin, at, `${reference} is remote, so this was not rendered. ${OPT_IN}`));
    else
      problems.push(
        problemAt(
          origin,
          at,
          `${reference} is not a file${mayBeFolder ? " or a folder with a kustomization" : ""} here. Correct the path.`
        )
      );
    return void 0;
  };
  const referWithin = (value, at) => {
    for (const [where, text2] of descendants(value)) {
      const key = where.findLast((step) => typeof step === "string");
      const isFileField = FILE_KEYS.has(key) && !where.some((step) => /labels|annotations|pairs|fieldspecs|^fields$|valuesInline|^target/i.test(String(step)));
      if (typeof text2 !== "string" || !text2 || !isFileField || /\n|: /.test(text2)) continue;
      refer(key === "files" ? text2.slice(text2.indexOf("=") + 1) : text2, at ?? where, false);
    }
  };
  for (const field of FOLDER_FIELDS) {
    asList(fields[field]).forEach((entry, index) => {
      if (typeof entry !== "string") return;
      const isInline = entry.includes("\n") || entry.startsWith("{");
      const named2 = isInline ? void 0 : refer(entry, [field, index], true);
      if (!PLUGIN_FIELDS.includes(field)) return;
      const configurations = named2 ? documentsOf(tree, named2, problems) : isInline ? readDocuments(file, entry).documents : [];
      for (const { value } of configurations) referWithin(value, [field, index]);
    });
  }
  referWithin(fields);
  collecting(problems, () => referToCharts(tree, found));
  return found;
}
function referToCharts(tree, found) {
  const { fields, folder, origin } = found;
  const home = path7.posix.join(folder, asText(asObject(fields.helmGlobals).chartHome) ?? "charts");
  asList(fields.helmCharts).map(asObject).forEach((chart, index) => {
    const at = ["helmCharts", index];
    const name = asText(chart.name) ?? "";
    const files = [name, `${name}-${asText(chart.version)}`].flatMap(
      (each) => tree.walk(path7.posix.join(home, each))
    );
    const pulled = path7.posix.join(home, chart.version ? `${name}-${asText(chart.version)}` : "", name, "Chart.yaml");
    found.files.push(...files);
    if ([...descendants({ ...chart, valuesInline: null })].some(([, value]) => asText(value)?.startsWith("-"))) {
      found.problems.push(
        problemAt(origin, at, "A field of this chart starts with -, so helm would take it for a flag. Change it.")
      );
    } else if (chart.repo && !files.includes(pulled)) {
      found.remote.push(
        problemAt(origin, at, `The chart ${name} would have to be downloaded, so this was not rendered. ${OPT_IN}`)
      );
    }
  });
}

// src/sources/kustomize/patches.ts
import path8 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
var MERGE_KEYS = ["name", "mountPath", "containerPort", "port", "ip", "topologyKey", "devicePath"];
function pathIn(source, rendered, fieldPath) {
  const found = [];
  for (const step of fieldPath) {
    const item = childOf(rendered, step);
    const key = MERGE_KEYS.find((each) => childOf(item, each) !== void 0);
    const isSame = (other) => key ? childOf(other, key) === childOf(item, key) : isDeepStrictEqual3(other, item);
    const index = typeof step === "number" && !isSame(childOf(source, step) ?? null) ? asList(source).findIndex(isSame) : void 0;
    const own = index === void 0 || index < 0 && !key && isObject(item) ? step : index;
    if (childOf(source, own) === void 0) break;
    found.push(own);
    [source, rendered] = [childOf(source, own), item];
  }
  return found;
}
function patchesOf(tree, { fields, folder, origin, file }) {
  return ["patchesStrategicMerge", "patches", "patchesJson6902"].flatMap(
    (field) => asList(fields[field]).flatMap((entry, index) => {
      const spelledOut = typeof entry !== "string" ? entry : /\n|: /.test(entry) ? { patch: entry } : { path: entry };
      const { path: named2, patch, target: target2 } = asObject(spelledOut);
      const selector2 = isObject(target2) ? target2 : void 0;
      if (typeof named2 === "string") {
        const documents2 = documentsOf(tree, path8.posix.join(folder, named2), []);
        return documents2.map((document) => ({
          value: document.value,
          target: selector2,
          place: (at) => document.place(at)
        }));
      }
      const holder = typeof entry === "string" ? [field, index] : [field, index, "patch"];
      const { documents } = readDocuments(file, asText(patch) ?? "");
      return documents.map((document) => ({
        value: document.value,
        target: selector2,
        place: (at) => origin.place(holder, document.place(at).line)
      }));
    })
  );
}
function aimsAt({ value, target: target2 }, object, writtenName) {
  const fits = (pattern, ...names) => {
    try {
      return typeof pattern !== "string" || names.some((name2) => re2(`^(?:${pattern})$`).test(name2));
    } catch {
      return false;
    }
  };
  const { kind, name } = target2 ?? { kind: childOf(value, "kind"), name: nameOf(asObject(value)) };
  const isHalfRenamed = typeof name === "string" && name.includes(writtenName) && nameOf(object).includes(name);
  return fits(kind, object.kind) && (isHalfRenamed || fits(name, writtenName, nameOf(object)));
}
function patchWritings(tree, layer, object, writtenName, fieldPath) {
  const within = (patch, holder, depth) => {
    const source = valueAt(patch.value, holder);
    const rest = pathIn(source, valueAt(object, fieldPath.slice(0, depth)), fieldPath.slice(depth));
    const value = rest.length === fieldPath.length - depth ? valueAt(source, rest) : void 0;
    return value === void 0 ? [] : [{ value, place: () => patch.place([...holder, ...rest]) }];
  };
  const operationWritings = (patch, operation, index) => {
    const steps = fromPointer(object, asText(childOf(operation, "path")) ?? "/none");
    const isAppended = (item, depth) => pathIn([item ?? null], valueAt(object, fieldPath.slice(0, depth)), [fieldPath[depth] ?? 0]).length > 0;
    const leadsThere = steps.every(
      (step, depth) => step === fieldPath[depth] || step === "-" && isAppended(childOf(operation, "value"), depth)
    );
    return leadsThere ? within(patch, [index, "value"], steps.length) : [];
  };
  return patchesOf(tree, layer).filter((patch) => aimsAt(patch, object, writtenName)).flatMap(
    (patch) => Array.isArray(patch.value) ? patch.value.flatMap((operation, index) => operationWritings(patch, operation, index)) : within(patch, [], 0)
  ).reverse();
}

// src/sources/kustomize/origin.ts
function kustomizeOrigin(tree, object, file, layers) {
  const generator = layers.find((layer) => layer.file === file);
  const base = once(() => {
    const namesakes = fileSource(tree, file).load().resources.filter((each) => each.object.kind === object.kind);
    return sortBy(namesakes, (each) => [
      nameOf(object).includes(nameOf(each.object)) ? -nameOf(each.object).length : 0
    ])[0];
  });
  const reaches = (layer, depth = 0) => [layer.file, ...layer.files].includes(file) || depth < layers.length && layers.some((inner) => layer.includes.includes(inner.file) && reaches(inner, depth + 1));
  return {
    file,
    place(path12, row, message = "") {
      const written = base();
      const own = pathIn(written?.object, object, path12);
      const name = nameOf(written?.object ?? object);
      const value = valueAt(object, path12);
      const inBase = own.length === path12.length ? valueAt(written?.object, own) : void 0;
      const above = layers.filter((layer) => layer.fields.kind === "Component" || reaches(layer));
      const writings = above.flatMap((layer) => [
        ...fieldWritings(layer, object, name, path12, message),
        ...patchWritings(tree, layer, object, name, path12)
      ]);
      const writing = isCollection(value) ? inBase === void 0 ? writings.at(-1) : void 0 : writings.find((each) => each.value === value);
      const replacement = inBase === value || isCollection(value) ? void 0 : above.flatMap((layer) => replacementsOf(layer, path12))[0];
      const identifies = path12.length === 2 && path12[0] === "metadata" && path12[1] === "name";
      if (writing && !identifies) return writing.place();
      return replacement?.() ?? written?.origin.place(own, row) ?? generator?.origin.place(generatorPath(generator, object)) ?? { file, line: 1, column: 1 };
    }
  };
}
function fieldWritings({ fields, origin }, object, name, path12, message) {
  const value = valueAt(object, path12) ?? null;
  const [parent, key] = [path12.at(-2), path12.at(-1) ?? ""];
  const at = (...where) => {
    const written = valueAt(fields, where);
    return written === void 0 ? [] : [{ value: written, place: () => origin.place(where) }];
  };
  const entries = (field) => [...asList(fields[field]).map(asObject).entries()].reverse();
  if (parent === "labels" || parent === "matchLabels")
    return [...entries("labels").flatMap(([index]) => at("labels", index, "pairs", key)), ...at("commonLabels", key)];
  if (parent === "annotations") return at("commonAnnotations", key);
  if (parent === "metadata" && key === "namespace") return at("namespace");
  if (key === "replicas")
    return entries("replicas").flatMap(
      ([index, entry]) => asText(entry.name)?.includes(name) ? at("replicas", index, "count") : []
    );
  if (key !== "image" || typeof value !== "string") return [];
  return entries("images").flatMap(([index, { name: old, newName, newTag, digest }]) => {
    const [repository, tag = ""] = value.split(/(?=@|:[^/]*$)/);
    if (repository !== (newName ?? old) || newTag && tag !== `:${asText(newTag)}`) return [];
    const isAboutTag = /\b(tags?|digests?|latest)\b/i.test(message.replaceAll(value, ""));
    const field = newName && !(isAboutTag && (newTag ?? digest)) ? "newName" : newTag ? "newTag" : "digest";
    return at("images", index, field).map((writing) => ({ ...writing, value }));
  });
}
function replacementsOf({ fields, origin }, path12) {
  const aimsThere = (where, text2) => where.includes("fieldPaths") && asText(text2)?.endsWith(`.${path12.at(-1)}`);
  return [...descendants(fields.replacements)].filter(([where, text2]) => aimsThere(where, text2)).map(
    ([where]) => () => origin.place(["replacements", ...where])
  );
}
function generatorPath({ fields }, object) {
  const field = { ConfigMap: "configMapGenerator", Secret: "secretGenerator" }[object.kind] ?? "helmCharts";
  return [
    field,
    Math.max(
      0,
      asList(fields[field]).findIndex((entry) => nameOf(object).includes(asText(asObject(entry).name) ?? ""))
    )
  ];
}

// src/sources/kustomize/source.ts
var ORIGIN = "config.kubernetes.io/origin";
function findKustomizations(tree, files, allowRemote) {
  const known = /* @__PURE__ */ new Map();
  const read = (file) => remember(known, file, () => readKustomization(tree, file));
  const all = files.filter((file) => KUSTOMIZATION_NAMES.includes(file.slice(file.lastIndexOf("/") + 1))).flatMap((file) => read(file) ?? []);
  const layersOf = (outer, seen = /* @__PURE__ */ new Set()) => seen.has(outer) ? [] : [
    outer,
    ...outer.includes.toReversed().flatMap((file) => read(file) ?? []).flatMap((inner) => layersOf(inner, seen.add(outer)))
  ];
  const layers = new Map(all.map((each) => [each, layersOf(each)]));
  const included = new Set([...layers.values()].flatMap((each) => each.slice(1)));
  const includesItself = (each) => layers.get(each)?.some(({ includes }) => includes.includes(each.file));
  const inputsOf = (each) => unique((layers.get(each) ?? []).flatMap(({ file, files: named2 }) => [file, ...named2]));
  const roots = all.filter((each) => !included.has(each) && each.fields.kind !== "Component" || includesItself(each));
  return {
    claimed: all.flatMap(inputsOf),
    sources: roots.map((root) => {
      const inputs = inputsOf(root);
      return {
        file: root.file,
        id: root.file,
        rendered: true,
        inputs,
        load: loadOnce(() => render(tree, root, layers.get(root) ?? [], inputs, allowRemote))
      };
    })
  };
}
function render(tree, root, layers, inputs, allowRemote) {
  const problems = layers.flatMap((layer) => [...layer.problems, ...allowRemote ? [] : layer.remote]);
  if (problems.length > 0) throw new ProblemError(...problems);
  const files = tree.copyOf(inputs);
  const asked = asTexts(root.fields.buildMetadata);
  files.set(
    root.file,
    Buffer.from(JSON.stringify({ ...root.fields, buildMetadata: unique([...asked, "originAnnotations"]) }))
  );
  const args = [`{}/${root.folder}`, ...layers.some(({ fields }) => fields.helmCharts) ? ["--enable-helm"] : []];
  const result = renderInSandbox({
    commands: [
      ["kustomize", "build", ...args],
      ["kubectl", "kustomize", ...args]
    ],
    files,
    allowRemote
  });
  if ("missing" in result)
    throw failure(
      "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder.",
      root.file
    );
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${result.error}. Correct it, or exclude this folder; plug-ins are never run.`,
      root.file
    );
  const loaded = readManifests(root.file, { text: result.output });
  const resources = loaded.resources.map(({ object: annotated }) => {
    const { [ORIGIN]: note, ...annotations } = asObject(metadataOf(annotated).annotations);
    const { path: written, configuredIn, repo } = asObject(readDocuments("", asText(note) ?? "").documents[0]?.value);
    const from = repo ? void 0 : asText(written ?? configuredIn);
    const value = Object.keys(annotations).length > 0 ? annotations : void 0;
    const object = asked.includes("originAnnotations") ? annotated : changed(annotated, { path: ["metadata", "annotations"], value });
    return {
      object,
      target: root.folder,
      origin: kustomizeOrigin(tree, object, from ? path9.posix.join(root.folder, from) : root.file, layers)
    };
  });
  return { resources, problems: loaded.problems.map((problem) => ({ ...problem, line: void 0 })) };
}

// src/sources/repository.ts
var STANDARD_INPUT = "-";
var POLICY_MARK = /\.gatekeeper\.sh\\?\/v\d|openpolicyagent\.org\/policy|kyverno\.io\/v\d|ValidatingAdmissionPolicy/;
var Repository = class {
  constructor(tree, options) {
    this.tree = tree;
    this.options = options;
    this.isExcluded = pathMatcher(options.exclude);
  }
  tree;
  options;
  sourcesByFile = /* @__PURE__ */ new Map();
  isExcluded;
  /** The files that git lists, and those that the user named although it does not. */
  manifestFiles = once(() => unique([...this.tree.files(), ...this.unlisted(this.options.paths)]));
  policyFiles = once(() => {
    const { policies } = this.options;
    if (policies.length === 0) return this.tree.files();
    return unique([...this.tree.files(), ...this.unlisted(policies)]).filter(pathMatcher(policies));
  });
  /** All that is applied to this environment's cluster. */
  sources = once(() => {
    const isInventory = pathMatcher(this.options.inventory);
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.manifestFiles()).filter(
      ({ file }) => this.options.belongs(file) && !fixtures.has(file) && !isInventory(file)
    );
  });
  /** The sources that the user wants checked. */
  selected = once(() => {
    const isWanted = pathMatcher(this.options.paths);
    const wanted = (source) => this.options.paths.length === 0 || source.inputs.some(isWanted);
    return this.sources().filter((source) => wanted(source) && !this.isExcluded(source.file));
  });
  policySources = once(() => {
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.policyFiles()).filter(
      (source) => !fixtures.has(source.file) && this.mentions(source, POLICY_MARK)
    );
  });
  /** The objects that the cluster holds, narrowed to the sources whose text has all the given words. */
  surroundings(...words) {
    const dumps = this.options.inventory.flatMap((location) => this.dumpsAt(location));
    const loaded = [...dumps, ...this.sources()].filter((source) => words.every((word) => this.mentions(source, word))).map((source) => ({ ...source.load(), quiet: this.isExcluded(source.file) }));
    return {
      resources: loaded.flatMap(({ resources }) => resources).filter(({ object }) => isForCluster(object)),
      problems: loaded.flatMap(({ problems, quiet }) => quiet ? [] : problems)
    };
  }
  manifestsOf(source) {
    return source.load().resources.filter(({ object }) => isForCluster(object));
  }
  fixtures = once(() => {
    const candidates = unique([...this.manifestFiles(), ...this.policyFiles()]).filter(isDataFile);
    return fixturesOf(
      candidates.map((file) => this.plain(file)).filter((source) => this.mentions(source, /test\.gatekeeper\.sh/))
    );
  });
  sourcesAmong(files) {
    const kustomize = findKustomizations(this.tree, files, this.options.allowRemote);
    const claimed = new Set(kustomize.claimed);
    const helm = findCharts(
      this.tree,
      files.filter((file) => !claimed.has(file)),
      this.options
    );
    const inCharts = new Set(helm.claimed);
    const plain = files.filter((file) => isDataFile(file) && !claimed.has(file) && !inCharts.has(file));
    const piped = files.includes(STANDARD_INPUT) ? [STANDARD_INPUT] : [];
    return [
      ...kustomize.sources.filter(({ file }) => !inCharts.has(file)),
      ...helm.sources,
      ...[...plain, ...piped].map((file) => this.plain(file))
    ];
  }
  plain(file) {
    return remember(this.sourcesByFile, file, () => fileSource(this.tree, file));
  }
  dumpsAt(location) {
    if (this.tree.kindOf(location) === "file") return [this.plain(location)];
    return this.under(location).filter(isDataFile).map((file) => this.plain(file));
  }
  /** The files on disk that a path or glob names. */
  under(pattern) {
    return this.tree.walk(this.tree.disk.folderOf(pattern)).filter(pathMatcher([pattern]));
  }
  unlisted(patterns) {
    const listed = new Set(this.tree.files());
    const hasFiles = (pattern, covers = pathMatcher([pattern])) => this.tree.files().some((file) => covers(file) && this.tree.kindOf(file) === "file");
    const isListed = (pattern) => listed.has(pattern) && this.tree.kindOf(pattern) === "file" || hasFiles(pattern);
    return patterns.filter((pattern) => !isListed(pattern)).flatMap((pattern) => this.under(pattern));
  }
  mentions(source, word) {
    return source.inputs.some((file) => word.test(collecting([], () => this.tree.text(file))?.text ?? ""));
  }
};

// src/model/stopwatch.ts
var Stopwatch = class {
  timings = { stages: {}, constraints: {} };
  insideStages = 0;
  /** Stages start each other lazily, so each counts only its own time. */
  stage(name, work) {
    const [start, insideBefore] = [performance.now(), this.insideStages];
    try {
      return work();
    } finally {
      const elapsed = performance.now() - start;
      this.count("stages", name, elapsed - (this.insideStages - insideBefore));
      this.insideStages = insideBefore + elapsed;
    }
  }
  constraint(constraint, work) {
    const start = performance.now();
    const result = work();
    this.count("constraints", constraintId(constraint), performance.now() - start);
    return result;
  }
  add(other) {
    for (const table of ["stages", "constraints"]) {
      for (const [name, milliseconds] of Object.entries(other[table])) this.count(table, name, milliseconds);
    }
  }
  count(table, name, milliseconds) {
    this.timings[table][name] = (this.timings[table][name] ?? 0) + milliseconds;
  }
};

// src/workspace.ts
import path11 from "node:path";

// src/sources/cache.ts
import { randomUUID } from "node:crypto";
import fs2 from "node:fs";
import os2 from "node:os";
import path10 from "node:path";
var CHECKSUM_LENGTH = 64;
function defaultCacheDirectory() {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path10.join(os2.homedir(), ".cache");
  return path10.join(home, "gatelint");
}
var Cache = class {
  memory = /* @__PURE__ */ new Map();
  directory;
  /** Each version of gatelint has its own folder in `root`. */
  constructor(root) {
    this.directory = root && path10.join(root, VERSION);
  }
  get(key) {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = fs2.readFileSync(path10.join(this.directory, key));
      const content = stored.subarray(CHECKSUM_LENGTH);
      return stored.toString("latin1", 0, CHECKSUM_LENGTH) === sha256(content) ? content : void 0;
    } catch {
      return void 0;
    }
  }
  put(key, content) {
    this.memory.set(key, content);
    if (!this.directory) return;
    try {
      fs2.mkdirSync(this.directory, { recursive: true, mode: 448 });
      const draft = path10.join(this.directory, `${randomUUID()}.tmp`);
      fs2.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
      fs2.renameSync(draft, path10.join(this.directory, key));
    } catch {
    }
  }
  /** What this process has put, for another thread to adopt. */
  entries() {
    return this.memory;
  }
  adopt(entries) {
    for (const [key, content] of entries) this.memory.set(key, Buffer.from(content));
  }
  getJson(key) {
    const content = this.get(key);
    return content && JSON.parse(content.toString());
  }
  putJson(key, value) {
    this.put(key, Buffer.from(JSON.stringify(value)));
  }
};

// src/sources/config-file.ts
var CONFIG_NAMES = [".gatelint.yaml", ".gatelint.yml"];
var CONFIG_SCHEMA = record(
  {
    version: { ...oneOf(1), description: "The version of this file's format." },
    ...Object.fromEntries(optionsOn("file").map(([key, { schema, description }]) => [key, { ...schema, description }]))
  },
  ["version"]
);
function readConfiguration(tree, named2) {
  const file = named2 ?? CONFIG_NAMES.find((name) => tree.kindOf(name));
  const problems = [];
  const [document] = file === void 0 ? [] : documentsOf(tree, file, problems);
  if (!document) return { options: {}, problems };
  const origin = document.origin();
  const { version, ...settings } = asObject(document.value);
  if (typeof version === "number" && version > 1) {
    throw failure(
      `This configuration has version ${version}, and this gatelint reads only version 1. Upgrade gatelint.`,
      file,
      origin.place(["version"]).line
    );
  }
  const faults = [...validate(CONFIG_SCHEMA, document.value), ...faultsBeyondSchema(settings)];
  const explain = (fault) => fault.path.join() === "version" ? "version must be 1. Start the file with version: 1." : describeFault(fault);
  const sound = Object.entries(settings).filter(([key]) => !faults.some(({ path: path12 }) => path12[0] === key));
  return {
    options: Object.fromEntries(sound),
    origin,
    problems: [...problems, ...faults.map((fault) => problemAt(origin, fault.path, explain(fault)))]
  };
}
var isDate = (text2) => /^\d{4}-\d\d-\d\d$/.test(text2) && new Date(text2).toJSON()?.startsWith(text2);
function faultsBeyondSchema({ exemptions, environments }) {
  const faults = [];
  const refuse = (path12, complaint) => faults.push({ path: path12, complaint });
  asList(exemptions).forEach((entry, index) => {
    if (!isObject(entry)) return;
    const { constraint, path: path12, resource, expires } = entry;
    if (!constraint && !path12 && !resource)
      refuse(["exemptions", index], "would exempt everything. Give it a constraint, a path or a resource.");
    if (typeof expires === "string" && !isDate(expires))
      refuse(["exemptions", index, "expires"], "is not a date. Write it as YYYY-MM-DD.");
  });
  const names = asList(environments).map((entry) => asText(asObject(entry).name));
  names.forEach(
    (name, index) => name && names.indexOf(name) < index && refuse(["environments", index, "name"], "is taken. Choose another name.")
  );
  return faults;
}

// src/sources/tree.ts
var isUnder = (folder, file) => folder === "." ? !file.startsWith("../") : file === folder || file.startsWith(`${folder}/`);
var Tree = class _Tree {
  constructor(disk, overlay = /* @__PURE__ */ new Map(), diskTexts = /* @__PURE__ */ new Map()) {
    this.disk = disk;
    this.overlay = overlay;
    this.diskTexts = diskTexts;
  }
  disk;
  overlay;
  diskTexts;
  files = once(() => this.overlaid(this.disk.files(), "."));
  with(overlay) {
    return new _Tree(this.disk, new Map([...this.overlay, ...overlay]), this.diskTexts);
  }
  /** Every file at or under a path, ignored by git or not. */
  walk(location) {
    return this.overlaid(this.disk.kindOf(location) === "file" ? [location] : this.disk.walk(location), location);
  }
  /** The listed files right in a folder. */
  entriesOf(folder) {
    const files = isUnder(".", `${folder}/`) && this.files().length > 0 ? this.files() : this.walk(folder);
    return files.filter((file) => isUnder(folder, file) && !file.includes("/", folder === "." ? 0 : folder.length + 1));
  }
  copyOf(files) {
    return new Map(files.map((file) => [file, this.read(file) ?? Buffer.alloc(0)]));
  }
  kindOf(file) {
    if (this.overlay.has(file)) return this.overlay.get(file) ? "file" : void 0;
    const holdsFile = () => [...this.overlay].some(([other, content]) => content && other.startsWith(`${file}/`));
    return this.disk.kindOf(file) ?? (holdsFile() ? "directory" : void 0);
  }
  read(file) {
    const content = this.overlay.get(file);
    if (content === void 0) return this.disk.read(file);
    return content ? Buffer.from(content.buffer, content.byteOffset, content.byteLength) : void 0;
  }
  text(file) {
    const load = () => {
      const bytes = this.read(file);
      return bytes && decode(bytes);
    };
    return this.overlay.has(file) ? load() : remember(this.diskTexts, file, load);
  }
  /** The text of a file that is known to matter, so that an encoding that cannot be told is an error. */
  exactText(file) {
    const { text: text2, fault } = this.text(file) ?? {};
    if (fault) throw failure(fault.message, file, fault.line);
    return text2;
  }
  overlaid(files, location) {
    const added = [...this.overlay.keys()].filter((file) => isUnder(location, file));
    return unique([...files, ...added]).filter((file) => this.overlay.get(file) !== null).sort();
  }
};

// src/workspace.ts
var Workspace = class {
  problems = [];
  /** The job, with its base read from git. */
  job;
  /** The version that is being checked. */
  tree;
  configuration;
  options;
  services;
  disk;
  judge;
  base;
  constructor(job, stopwatch = new Stopwatch()) {
    this.disk = new Disk(job.directory);
    this.job = { ...job, base: job.base ?? this.readBase(job) };
    const onDisk = new Tree(this.disk);
    this.tree = onDisk.with(job.head ?? /* @__PURE__ */ new Map());
    const base = this.job.base && this.tree.with(this.job.base);
    this.judge = base && job.options.policiesFrom === "base" ? job.diskIsBase ? onDisk : base : this.tree;
    const config = job.options.config && this.anchor(job.options.config);
    const optionsFrom = (configuration) => this.anchored(withDefaults(configuration?.options ?? {}, job.options, { config }));
    this.configuration = readConfiguration(this.judge, config);
    this.options = optionsFrom(this.configuration);
    const isReconfigured = base && this.judge === this.tree && [...this.job.base?.keys() ?? []].some((file) => file === config || file.startsWith(".gatelint."));
    this.base = base && {
      tree: base,
      options: isReconfigured ? optionsFrom(collecting([], () => readConfiguration(base, config))) : this.options
    };
    this.services = { cache: new Cache(this.cacheDirectory()), stopwatch };
    this.problems.push(...this.configuration.problems, ...this.missingPaths());
  }
  /** The names of the environments to check. No name stands for the manifests that belong to none. */
  environments() {
    const { environments, policies } = this.options;
    return [
      ...environments.map(({ name }) => name),
      ...environments.length === 0 || policies.length > 0 ? [void 0] : []
    ];
  }
  /** The versions of the repository as one environment sees them. */
  sidesOf(environment) {
    const sideOf = (tree, general) => {
      const { name, paths, ...own } = general.environments.find((each) => each.name === environment) ?? {};
      const options = { ...general, ...own };
      const isListed = pathMatcher(
        paths ?? general.environments.flatMap((each) => [...each.paths, ...each.inventory ?? []])
      );
      return {
        options,
        repository: new Repository(tree, { ...options, belongs: (file) => isListed(file) === (paths !== void 0) })
      };
    };
    const head = sideOf(this.tree, this.options);
    const base = this.base && {
      ...sideOf(this.base.tree, this.base.options),
      changedFiles: new Set(this.job.base?.keys())
    };
    return { head, base, judge: this.judge === this.tree ? head : sideOf(this.judge, this.options) };
  }
  readBase({ options, head }) {
    if (options.base === void 0) return void 0;
    if (!this.disk.git)
      throw failure(
        "A base needs git and a repository, and this folder has none. Run in a clone, or leave --base out."
      );
    const base = this.disk.git.overlayOfBase(options.base);
    return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
  }
  /** Spells a path from the root, and opens it to reading if it lies outside. */
  anchor(given) {
    const relative = this.disk.relative(given);
    this.disk.allow(this.disk.folderOf(relative));
    return relative;
  }
  anchored(options) {
    const anchored = { ...options };
    const anchorAll = (paths) => paths.map((each) => this.anchor(each));
    for (const key of ["paths", "policies", "inventory"])
      if (options[key]) anchored[key] = anchorAll(options[key]);
    if (options.helm)
      anchored.helm = options.helm.map((each) => ({
        ...each,
        chart: this.anchor(each.chart),
        values: anchorAll(each.values ?? [])
      }));
    if (options.environments) anchored.environments = options.environments.map((each) => this.anchored(each));
    return anchored;
  }
  missingPaths() {
    const exists = (file) => isGlob(file) || [this.tree, this.base?.tree].some((tree) => tree?.kindOf(file));
    return [this.options, ...this.options.environments].flatMap(({ paths, policies, inventory, helm }) => {
      const charts = helm?.map(({ chart }) => path11.posix.join(chart, "Chart.yaml"));
      const config = this.options.config === void 0 ? [] : [this.options.config];
      return Object.entries({ paths, policies, inventory, helm: charts, config }).flatMap(
        ([option, files = []]) => files.filter((file) => !exists(file)).map((file) => ({
          level: "error",
          file,
          message: `There is no such file or folder. Correct the entry in ${option}.`
        }))
      );
    });
  }
  cacheDirectory() {
    const { cacheDir } = this.options;
    if (cacheDir === void 0) return defaultCacheDirectory();
    const directory = path11.resolve(this.disk.root, cacheDir);
    if (!this.disk.git || !isInside(this.disk.root, directory)) return directory;
    const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
    this.problems.push({ level: "warning", message });
    return void 0;
  }
};

// src/policies/shape.ts
function refusal({ object, origin }, path12, message) {
  return new ProblemError(problemAt(origin, path12, `${object.kind} ${nameOf(object)}: ${message}`));
}
function withoutNulls(value, keep = () => false) {
  const nulls = [...descendants(value)].filter(
    ([path12, child]) => child === null && typeof path12.at(-1) === "string" && !keep(path12)
  );
  return nulls.reduce((rest, [path12]) => changed(rest, { path: path12 }), value);
}
function conform(resource, schema, data, cache, root = []) {
  const key = `valid-${digestOf(schema, data)}`;
  const known = cache.getJson(key);
  if (known !== void 0) return known;
  const copy = JSON.parse(JSON.stringify(data));
  const faults = validate(schema, copy).map((fault) => ({ ...fault, path: [...root, ...fault.path] }));
  if (faults.length > 0) {
    throw new ProblemError(...faults.flatMap((fault) => refusal(resource, fault.path, describeFault(fault)).problems));
  }
  cache.putJson(key, copy);
  return copy;
}

// src/policies/match-schema.ts
var selector = record({
  matchLabels: { type: "object", additionalProperties: text },
  matchExpressions: listOfType(
    record({ key: text, operator: oneOf("In", "NotIn", "Exists", "DoesNotExist"), values: texts }, ["key", "operator"])
  )
});
var MATCH = record({
  kinds: listOfType(record({ apiGroups: texts, kinds: texts })),
  scope: text,
  namespaces: texts,
  excludedNamespaces: texts,
  name: text,
  labelSelector: selector,
  namespaceSelector: selector,
  source: oneOf("All", "Original", "Generated")
});
var some = listOfType(text, 1);
var APPLY_TO = listOfType(
  record({ groups: some, versions: some, kinds: some, operations: listOfType(oneOf("CREATE", "UPDATE", "*")) }, [
    "groups",
    "versions",
    "kinds"
  ]),
  1
);
var WILDCARD = /^\*?[-:a-z\d]*\*?$/;
var LABEL_VALUE = /^([a-z\d]([-\w.]{0,61}[a-z\d])?)?$/i;
var LABEL_KEY = /^([a-z\d]([-a-z\d.]{0,251}[a-z\d])?\/)?[a-zA-Z\d]([-\w.]{0,61}[a-zA-Z\d])?$/;
function checkMatch(resource, match) {
  const refuseUnless = (valid, path12, message) => {
    if (!valid) throw refusal(resource, ["spec", "match", ...path12], message);
  };
  const checkWildcard = (pattern, ...path12) => {
    const remedy = "Use lower-case letters, digits, - and :, with * only at the start or the end.";
    refuseUnless(WILDCARD.test(pattern), path12, `Gatekeeper does not accept the name "${pattern}". ${remedy}`);
  };
  checkWildcard(match.name ?? "", "name");
  for (const field of ["namespaces", "excludedNamespaces"]) {
    match[field]?.forEach((pattern, index) => checkWildcard(pattern, field, index));
  }
  for (const field of ["labelSelector", "namespaceSelector"]) {
    const checkLabel = (key, values, ...path12) => {
      const wrong = LABEL_KEY.test(key) ? values.find((value) => !LABEL_VALUE.test(value)) : key;
      const message = `"${wrong}" is not valid in a label. Use up to 63 letters, digits, -, _ and dots.`;
      refuseUnless(wrong === void 0, [field, ...path12], message);
    };
    for (const [key, value] of Object.entries(match[field]?.matchLabels ?? {}))
      checkLabel(key, [value], "matchLabels", key);
    match[field]?.matchExpressions?.forEach(({ key, operator, values = [] }, index) => {
      checkLabel(key, values, "matchExpressions", index);
      const needsValues = operator.endsWith("In");
      const message = needsValues ? `${operator} needs values. List at least one.` : `${operator} takes no values. Remove them.`;
      refuseUnless(needsValues === values.length > 0, [field, "matchExpressions", index], message);
    });
  }
}

// src/policies/parameter-schema.ts
var TYPES = ["object", "array", "string", "integer", "number", "boolean"];
var PRESERVE = "x-kubernetes-preserve-unknown-fields";
var INT_OR_STRING = "x-kubernetes-int-or-string";
var NUMERIC = [
  "minimum",
  "maximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties"
];
function toParameterSchema(root, legacy, refuse) {
  const convert = (node, path12, structural = true) => {
    if (!isObject(node)) return refuse(path12, "this part of the schema must be a mapping, such as {type: string}.");
    const open = legacy || !structural || node[PRESERVE] === true;
    if (structural) checkStructure(node, path12, legacy, refuse);
    const schema = valueRules(node, path12, refuse);
    if (isObject(node.properties)) {
      const entries = Object.entries(node.properties);
      schema.properties = Object.fromEntries(
        entries.map(([key, child]) => [key, convert(child ?? {}, [...path12, "properties", key], structural)])
      );
    }
    if (isObject(node.items)) schema.items = convert(node.items, [...path12, "items"], structural);
    if (isObject(node.additionalProperties)) {
      schema.additionalProperties = convert(node.additionalProperties, [...path12, "additionalProperties"], structural);
    } else if (node.additionalProperties === false || !open && node.additionalProperties !== true) {
      schema.additionalProperties = false;
    }
    for (const junction of ["allOf", "anyOf", "oneOf"]) {
      const branches = asList(node[junction]).map(
        (branch, index) => convert(branch, [...path12, junction, index], false)
      );
      if (branches.length > 0) schema[junction] = branches;
    }
    if (node.not) schema.not = convert(node.not, [...path12, "not"], false);
    return schema;
  };
  return convert(root, []);
}
function checkStructure(node, path12, legacy, refuse) {
  if (node.type && !TYPES.includes(asText(node.type) ?? "")) {
    refuse([...path12, "type"], `${JSON.stringify(node.type)} is not a schema type. Use ${listOf(TYPES, "or")}.`);
  }
  if (!legacy && !node.type && !node[PRESERVE] && !node[INT_OR_STRING]) {
    refuse(path12, "a v1 template needs a type at every level of its schema. Add one here, or set legacySchema: true.");
  }
  if (Array.isArray(node.items) || !legacy && node.type === "array" && !isObject(node.items)) {
    refuse([...path12, "items"], "an array needs one schema for its items. Write, for example, items: {type: string}.");
  }
  if (node.properties !== void 0 && !isObject(node.properties)) {
    refuse([...path12, "properties"], "properties must map each name to its schema. Make it a mapping.");
  }
  if (node.required !== void 0 && !Array.isArray(node.required)) {
    refuse([...path12, "required"], "required must be a list of names. Put it on the parent, as required: [name].");
  }
  for (const key of ["$ref", "patternProperties", "definitions", "dependencies", "uniqueItems"]) {
    if (node[key]) refuse([...path12, key], `Kubernetes does not allow ${key} in a schema. Remove it.`);
  }
}
function valueRules(node, path12, refuse) {
  const schema = {};
  const types = node[INT_OR_STRING] ? ["integer", "string"] : TYPES.filter((type) => type === node.type);
  if (node.nullable) schema["x-nullable"] = true;
  if (types.length > 0) schema.type = node.nullable ? [...types, "null"] : types.length > 1 ? types : types[0];
  for (const key of NUMERIC.filter((each) => node[each] !== void 0)) {
    if (typeof node[key] !== "number") refuse([...path12, key], `${key} must be a number. Change its value.`);
    const exclusive = `exclusive${key.replace("m", "M")}`;
    schema[node[exclusive] === true ? exclusive : key] = node[key];
  }
  for (const key of ["enum", "required"]) if (asList(node[key]).length > 0) schema[key] = node[key];
  if (node.default !== void 0) schema.default = node.default;
  if (typeof node.pattern === "string") {
    try {
      re2(node.pattern);
    } catch (error) {
      refuse([...path12, "pattern"], `the pattern is not valid (${messageOf(error)}). Write it in RE2 syntax.`);
    }
    schema.pattern = node.pattern;
  }
  return schema;
}
function keepsNull(schema, path12) {
  let node = schema;
  for (const step of path12) {
    const child = typeof step === "number" ? node.items : asObject(node.properties)[step] ?? node.additionalProperties;
    if (!isObject(child)) return true;
    node = child;
  }
  return node["x-nullable"] === true;
}

// src/policies/constraint.ts
var enforcementPoints = listOfType(record({ name: text }, ["name"]));
var CONSTRAINT = record(
  {
    apiVersion: oneOf("constraints.gatekeeper.sh/v1beta1", "constraints.gatekeeper.sh/v1alpha1"),
    kind: text,
    metadata: openRecord({ name: text }, ["name"]),
    spec: record({
      enforcementAction: oneOf(...ACTIONS, "scoped"),
      scopedEnforcementActions: listOfType(
        record({ action: oneOf(...ACTIONS), enforcementPoints }, ["action", "enforcementPoints"])
      ),
      match: MATCH,
      parameters: {}
    }),
    status: {}
  },
  ["metadata"]
);
function readConstraint(resource, template, cache) {
  const { object, origin } = resource;
  const tidy2 = withoutNulls(object, (path12) => path12.length > 2 && path12[1] === "parameters");
  const { spec: spec2 = {} } = conform(resource, CONSTRAINT, tidy2, cache);
  const name = nameOf(object);
  if (name.length > 63 || !name.split(".").every((label) => /^[a-z\d]([-a-z\d]*[a-z\d])?$/.test(label))) {
    throw refusal(
      resource,
      ["metadata", "name"],
      "this is not a valid name. Use up to 63 lower-case letters, digits, - and dots."
    );
  }
  const match = spec2.match ?? {};
  checkMatch(resource, match);
  const parameters = object.spec ? parametersOf(resource, spec2.parameters, template, cache) : void 0;
  return {
    kind: object.kind,
    name,
    template,
    ...enforcementOf(resource, spec2),
    match,
    parameters,
    object: parameters === void 0 ? tidy2 : { ...tidy2, spec: { ...asObject(tidy2.spec), parameters } },
    origin
  };
}
function parametersOf(resource, given, { parameterSchema }, cache) {
  if (parameterSchema) {
    const parameters = given === void 0 ? void 0 : withoutNulls(given, (path12) => keepsNull(parameterSchema, path12));
    const schema = openRecord({ parameters: parameterSchema });
    return conform(resource, schema, { parameters }, cache, ["spec"]).parameters;
  }
  if (given === void 0) return void 0;
  const message = "its template declares no parameters. Remove them, or describe them in the template's openAPIV3Schema.";
  throw refusal(resource, ["spec", "parameters"], message);
}
function enforcementOf(resource, spec2) {
  const { enforcementAction = "deny", scopedEnforcementActions: scoped = [] } = spec2;
  if (enforcementAction !== "scoped") return { action: enforcementAction, reachesGator: true };
  if (scoped.length === 0) {
    throw refusal(
      resource,
      ["spec", "enforcementAction"],
      "a scoped action needs scopedEnforcementActions. List at least one."
    );
  }
  const actionAt = (...points) => strictest(
    scoped.filter((each) => each.enforcementPoints.some(({ name }) => points.includes(name))).map((each) => each.action)
  );
  const gator = actionAt("gator.gatekeeper.sh", "*");
  return {
    action: gator ?? actionAt("validation.gatekeeper.sh", "vap.k8s.io") ?? "dryrun",
    reachesGator: gator !== void 0
  };
}

// src/policies/expansion.ts
var generatedGVK = record({ group: text, version: text, kind: text }, ["version", "kind"]);
var spec = record(
  { applyTo: APPLY_TO, templateSource: text, generatedGVK, enforcementAction: oneOf(...ACTIONS, "") },
  ["applyTo", "templateSource", "generatedGVK"]
);
var EXPANSION = openRecord({ metadata: openRecord({ name: text }, ["name"]), spec }, ["metadata", "spec"]);
function readExpansion(resource, cache) {
  const { applyTo, templateSource, generatedGVK: generatedGVK2, enforcementAction } = conform(
    resource,
    EXPANSION,
    withoutNulls(resource.object),
    cache
  ).spec;
  return {
    name: nameOf(resource.object),
    applyTo,
    source: templateSource.split("."),
    generated: { apiVersion: apiVersionOf(generatedGVK2.group ?? "", generatedGVK2.version), kind: generatedGVK2.kind },
    action: enforcementAction || void 0,
    origin: resource.origin
  };
}

// src/policies/template.ts
var TARGET = "admission.k8s.gatekeeper.sh";
var TARGET_PATH = ["spec", "targets", 0];
var SCHEMA_PATH = ["spec", "crd", "spec", "validation", "openAPIV3Schema"];
var crd = openRecord(
  {
    names: openRecord({ kind: text }, ["kind"]),
    validation: openRecord({ legacySchema: { type: "boolean" }, openAPIV3Schema: { type: "object" } })
  },
  ["names"]
);
var target = openRecord(
  {
    target: oneOf(TARGET),
    rego: text,
    libs: texts,
    operations: listOfType(oneOf("CREATE", "UPDATE", "DELETE", "CONNECT", "*")),
    code: listOfType(openRecord({ engine: text, source: { type: "object" } }, ["engine", "source"]))
  },
  ["target"]
);
var TEMPLATE = openRecord(
  {
    apiVersion: oneOf(...["v1", "v1beta1", "v1alpha1"].map((version) => `templates.gatekeeper.sh/${version}`)),
    metadata: openRecord({ name: text, annotations: { type: "object", additionalProperties: text } }, ["name"]),
    spec: openRecord({ crd: openRecord({ spec: crd }, ["spec"]), targets: listOfType(target, 1) }, ["crd", "targets"])
  },
  ["metadata", "spec"]
);
var REGO_SOURCE = openRecord({ rego: text, libs: texts, version: text }, ["rego"]);
var named = listOfType(openRecord({ name: text, expression: text }, ["name", "expression"]));
var CEL_SOURCE = openRecord({
  variables: named,
  matchConditions: named,
  matchCondition: named,
  validations: listOfType(openRecord({ expression: text, message: text, messageExpression: text }, ["expression"])),
  failurePolicy: oneOf("Fail", "Ignore")
});
function readTemplate(resource, preferred, cache) {
  const { metadata, spec: spec2 } = conform(resource, TEMPLATE, withoutNulls(resource.object), cache);
  const { names, validation } = spec2.crd.spec;
  if (nameOf(resource.object) !== names.kind.toLowerCase()) {
    const message = `its name must be its kind in lower case. Name it ${names.kind.toLowerCase()}.`;
    throw refusal(resource, ["metadata", "name"], message);
  }
  if (!/^[a-z]([-a-z\d]*[a-z\d])?$/i.test(names.kind)) {
    throw refusal(
      resource,
      ["spec", "crd", "spec", "names", "kind"],
      "its kind is not a valid name. Use letters and digits."
    );
  }
  if (spec2.targets.length > 1)
    throw refusal(resource, ["spec", "targets", 1], "Gatekeeper allows one target. Remove the others.");
  const legacy = validation?.legacySchema ?? !resource.object.apiVersion.endsWith("/v1");
  const openApi = validation?.openAPIV3Schema ?? (legacy ? {} : void 0);
  const refuse = (path12, message) => {
    throw refusal(resource, [...SCHEMA_PATH, ...path12], message);
  };
  const [first, second] = preferred === "cel" ? [celCode, regoCode] : [regoCode, celCode];
  const code = first(resource, spec2.targets[0], cache) ?? second(resource, spec2.targets[0], cache);
  if (!code)
    throw refusal(
      resource,
      TARGET_PATH,
      "it has no code. Add rego, or code for the engine Rego or K8sNativeValidation."
    );
  return {
    kind: names.kind,
    annotations: metadata.annotations ?? {},
    code,
    parameterSchema: openApi === void 0 ? void 0 : toParameterSchema(openApi, legacy, refuse),
    operations: spec2.targets[0].operations ?? [],
    origin: resource.origin
  };
}
function sourceFor(target2, engine) {
  const index = target2.code?.findIndex((code2) => code2.engine === engine) ?? -1;
  const code = target2.code?.[index];
  return code && { source: code.source, path: [...TARGET_PATH, "code", index, "source"] };
}
function regoCode(resource, target2, cache) {
  const found = target2.rego ? { source: { rego: target2.rego, libs: target2.libs }, path: TARGET_PATH } : sourceFor(target2, "Rego");
  if (!found) return void 0;
  const { rego = "", libs = [], version } = conform(resource, REGO_SOURCE, found.source, cache, found.path);
  const module = (source, ...path12) => ({
    text: source,
    version: version === "v1" ? "v1" : "v0",
    origin: resource.origin,
    path: [...found.path, ...path12]
  });
  const modules = [module(rego, "rego"), ...libs.map((lib, index) => module(lib, "libs", index))];
  return { engine: "rego", dialect: { name: "gatekeeper" }, modules };
}
function celCode(resource, target2, cache) {
  const found = sourceFor(target2, "K8sNativeValidation");
  if (!found) return void 0;
  return {
    engine: "cel",
    source: conform(resource, CEL_SOURCE, found.source, cache, found.path),
    path: found.path
  };
}

export {
  refusal,
  withoutNulls,
  conform,
  MATCH,
  APPLY_TO,
  checkMatch,
  readConstraint,
  readExpansion,
  TARGET,
  readTemplate,
  readDocuments,
  documentsOf,
  fileSource,
  STANDARD_INPUT,
  Repository,
  Stopwatch,
  Workspace
};
