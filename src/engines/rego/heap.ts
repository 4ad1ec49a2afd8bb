import type { Step } from "../../model/field-path.ts";
import { parseNumber, parseValue, printValue, RegoNumber, type RegoValue } from "./values.ts";

export interface HeapExports {
  opa_malloc(size: number): number;
  opa_value_dump(value: number): number;
  opa_value_parse(text: number, length: number): number;
}

// The layout of values, from OPA's wasm/src/value.h. Offsets are in 32-bit words.
const TYPE = { number: 3, string: 4, array: 5, object: 6, internedString: 8 };
const STRING = { length: 1, bytes: 2, size: 12 };
const NUMBER = { asInteger: 1, content: 2, size: 24 };
const COLLECTION = { members: 1, count: 2 };
const MEMBER = { key: 0, value: 1, next: 2, sizeInArray: 8 };

// Up to this length a loop is quicker than a call into Node.
const SHORT = 24;

/**
 * The values in a policy module's memory, by address. Strings and numbers are read and written in place,
 * because printing and parsing them took longer than the policies themselves.
 */
export class Heap {
  private bytes: Buffer;
  private view: DataView;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly exports: HeapExports,
  ) {
    [this.bytes, this.view] = [Buffer.from(memory.buffer), new DataView(memory.buffer)];
  }

  read(address: number): RegoValue {
    const scalar = this.scalarAt(address);
    if (scalar !== undefined) return scalar;
    if (this.typeAt(address) !== TYPE.array) return parseValue(this.textAt(this.exports.opa_value_dump(address)));
    return this.membersOf(address).map((member) => this.read(this.word(member, MEMBER.value)));
  }

  /** A string, or a number unless it is a huge integer. */
  scalarAt(address: number): string | RegoNumber | undefined {
    const header = this.word(address, 0);
    const type = header & 0xff;
    if (type === TYPE.string || type === TYPE.internedString) {
      const start = this.word(address, STRING.bytes);
      return this.decode(start, start + this.word(address, STRING.length));
    }
    if (type === TYPE.number) {
      // The two words are the halves of an integer, or else the place and length of the number's text.
      const first = this.word(address, NUMBER.content);
      const second = this.word(address, NUMBER.content + 1);
      if (((header >> 8) & 0xff) !== NUMBER.asInteger) return parseNumber(this.decode(first, first + second));
      const integer = (second | 0) * 2 ** 32 + first;
      if (Number.isSafeInteger(integer)) return new RegoNumber(integer);
    }
    return undefined;
  }

  write(value: RegoValue): number {
    if (typeof value === "string") {
      const address = this.allocate(STRING.size + roomFor(value));
      this.setWord(address, 0, TYPE.string);
      this.setWord(address, STRING.length, this.encode(value, address + STRING.size));
      this.setWord(address, STRING.bytes, address + STRING.size);
      return address;
    }
    const integer = value instanceof RegoNumber ? value.whole : undefined;
    if (integer === undefined) return this.parse(printValue(value));
    const address = this.allocate(NUMBER.size);
    this.setWord(address, 0, TYPE.number | (NUMBER.asInteger << 8));
    this.setWord(address, NUMBER.content, integer | 0);
    this.setWord(address, NUMBER.content + 1, Math.floor(integer / 2 ** 32));
    return address;
  }

  /** Builds the value that a Rego literal spells. */
  parse(literal: string): number {
    const address = this.allocate(roomFor(literal));
    return this.exports.opa_value_parse(address, this.encode(literal, address));
  }

  textAt(address: number): string {
    this.refresh();
    return this.decode(address >>> 0, this.bytes.indexOf(0, address >>> 0));
  }

  /** Calls back with each collection that lies directly in one that was parsed from JSON. */
  eachCollectionIn(address: number, visit: (step: Step, child: number) => void): void {
    const isArray = this.typeAt(address) === TYPE.array;
    this.membersOf(address).forEach((member, index) => {
      const child = this.word(member, MEMBER.value);
      const type = this.typeAt(child);
      if (type === TYPE.array || type === TYPE.object)
        visit(isArray ? index : (this.read(this.word(member, MEMBER.key)) as string), child);
    });
  }

  /** A function that puts another value under a key that the object already has. */
  setterOf(object: number, key: string): (value: number) => void {
    const member = this.memberOf(object, key);
    return (value) => this.setWord(member, MEMBER.value, value);
  }

  /** The value under a key that the object has. */
  fieldOf(object: number, key: string): number {
    return this.word(this.memberOf(object, key), MEMBER.value);
  }

  private memberOf(object: number, key: string): number {
    return this.membersOf(object).find((each) => this.read(this.word(each, MEMBER.key)) === key) as number;
  }

  private membersOf(collection: number): number[] {
    const [type, start] = [this.typeAt(collection), this.word(collection, COLLECTION.members)];
    const count = type === TYPE.array || type === TYPE.object ? this.word(collection, COLLECTION.count) : 0;
    const members: number[] = [];
    for (let index = 0; index < count; index++) {
      if (type === TYPE.array) members.push(start + index * MEMBER.sizeInArray);
      // An object has buckets, each a linked list.
      else for (let next = this.word(start, index); next; next = this.word(next, MEMBER.next)) members.push(next);
    }
    return members;
  }

  private typeAt(address: number): number {
    return this.word(address, 0) & 0xff;
  }

  private allocate(size: number): number {
    const address = this.exports.opa_malloc(size) >>> 0;
    this.refresh();
    return address;
  }

  private word(address: number, offset: number): number {
    this.refresh();
    return this.view.getUint32((address >>> 0) + offset * 4, true);
  }

  private setWord(address: number, offset: number, value: number): void {
    this.refresh();
    this.view.setInt32((address >>> 0) + offset * 4, value, true);
  }

  /** Growing the memory empties every view of it. */
  private refresh(): void {
    if (this.bytes.length > 0) return;
    this.bytes = Buffer.from(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
  }

  private decode(start: number, end: number): string {
    let text = "";
    for (let at = start; at < end; at++) {
      const byte = this.bytes[at] as number;
      if (byte > 0x7f || end - start > SHORT) return this.bytes.toString("utf8", start, end);
      text += String.fromCharCode(byte);
    }
    return text;
  }

  private encode(text: string, address: number): number {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f || text.length > SHORT) return this.bytes.write(text, address);
      this.bytes[address + index] = code;
    }
    return text.length;
  }
}

const roomFor = (text: string) => (text.length < 1000 ? text.length * 3 : Buffer.byteLength(text));
