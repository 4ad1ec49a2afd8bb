// Runs a Go Wasm module's start-up once, here, and gives a module that begins where that ended.
// Wizer does the same, but with a real clock and real random bytes, so its output differs every time.
const SECTION = { memory: 5, global: 6, export: 7, data: 11, dataCount: 12 };
const [I32, I64, GLOBAL_EXPORT, END] = [0x7f, 0x7e, 3, 0x0b];
const CONSTANT = { [I32]: 0x41, [I64]: 0x42 };
const BAD_DESCRIPTOR = 8;
// Zeros are left out of the data where there are at least this many in a row.
const GAP = 4096;

/** LEB128. */
function encode(number, { signed = false } = {}) {
  const [value, low] = [BigInt(number) >> 7n, Number(BigInt(number) & 0x7fn)];
  const isLast = value === (signed && low & 0x40 ? -1n : 0n);
  return isLast ? [low] : [low | 0x80, ...encode(value, { signed })];
}

function readerOf(bytes, at = 0) {
  const byte = () => bytes[at++];
  const number = () => {
    const first = byte();
    return first & 0x80 ? (first & 0x7f) + 128 * number() : first;
  };
  return { byte, number, take: (count = Infinity) => bytes.subarray(at, (at += count)), more: () => at < bytes.length };
}

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const sized = (bytes) => join(encode(bytes.length), bytes);
const vector = (items) => join(encode(items.length), Buffer.concat(items));
const constant = (type, value) => join([CONSTANT[type]], encode(value, { signed: true }), [END]);

function sectionsOf(wasm) {
  const [reader, sections] = [readerOf(wasm, 8), []];
  while (reader.more()) sections.push([reader.byte(), reader.take(reader.number())]);
  return sections;
}

function rewritten(wasm, replacements) {
  const sections = sectionsOf(wasm).map(([id, body]) => join([id], sized(replacements[id]?.(readerOf(body)) ?? body)));
  return join(wasm.subarray(0, 8), ...sections);
}

function globalTypesOf(wasm) {
  const reader = readerOf(sectionsOf(wasm).find(([id]) => id === SECTION.global)[1]);
  return Array.from({ length: reader.number() }, () => {
    const [type] = reader.take(3);
    reader.number();
    reader.byte();
    return type;
  });
}

function initialise(wasm, environment) {
  const module = new WebAssembly.Module(wasm);
  const text = Buffer.from(`${environment}\0`);
  const memory = () => Buffer.from(exports.memory.buffer);
  const put = (address, value) => memory().writeUInt32LE(value, address);
  const calls = {
    args_sizes_get: (count, size) => [put(count, 0), put(size, 0)],
    environ_sizes_get: (count, size) => [put(count, 1), put(size, text.length)],
    environ_get: (list, address) => [put(list, address), text.copy(memory(), address)],
    random_get: (address, size) => memory().fill(1, address, address + size),
    clock_time_get: (_clock, _precision, address) => memory().writeBigUInt64LE(1n, address),
    sched_yield: () => undefined,
  };
  const systemCall =
    (name) =>
    (...args) => {
      calls[name]?.(...args);
      return name in calls ? 0 : BAD_DESCRIPTOR;
    };
  const wasi = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, systemCall(name)]));
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi });
  exports._initialize();
  return { exports, memory: memory() };
}

function segmentsOf(memory) {
  const [segments, gap] = [[], Buffer.alloc(GAP)];
  for (let start = 0; start < memory.length; start++) {
    if (memory[start] === 0) continue;
    const found = memory.indexOf(gap, start);
    const end = found < 0 ? memory.length : found;
    segments.push(join([0], constant(I32, start), sized(memory.subarray(start, end))));
    start = end;
  }
  return segments;
}

/** `unused` are the contents of embedded files that the program never reads. They are left out. */
export function preinitialise(wasm, { environment, unused }) {
  const types = globalTypesOf(wasm);
  const globalExports = types.map((_type, index) => join(sized(`g${index}`), [GLOBAL_EXPORT], encode(index)));
  const exposed = rewritten(wasm, {
    [SECTION.export]: (reader) => join(encode(reader.number() + types.length), reader.take(), ...globalExports),
  });
  const { exports, memory } = initialise(exposed, environment);
  for (const content of unused) {
    const at = memory.indexOf(content);
    if (at >= 0) memory.fill(0, at, at + content.length);
  }
  const segments = segmentsOf(memory);
  return rewritten(wasm, {
    [SECTION.memory]: () => vector([join([0], encode(memory.length / 2 ** 16))]),
    [SECTION.global]: () =>
      vector(types.map((type, index) => join([type, 1], constant(type, exports[`g${index}`].value)))),
    [SECTION.dataCount]: () => Buffer.from(encode(segments.length)),
    [SECTION.data]: () => vector(segments),
  });
}
