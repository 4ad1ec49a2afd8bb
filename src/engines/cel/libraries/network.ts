import type { IPv4, IPv6 } from "ipaddr.js";
import { ipaddrPackage as ipaddr } from "../../../model/packages.ts";
import { fail, instance, type Library, Opaque, string, succeeds } from "../values.ts";

export class Ip extends Opaque {
  constructor(readonly address: IPv4 | IPv6) {
    super();
  }

  equals(other: Ip): boolean {
    return this.toString() === other.toString();
  }

  isIn(...ranges: string[]): boolean {
    return ranges.map(parseCidr).some((range) => range.contains(this));
  }

  override toString(): string {
    return this.address instanceof ipaddr().IPv6 ? this.address.toRFC5952String() : this.address.toString();
  }
}

export class Cidr extends Opaque {
  constructor(
    readonly ip: Ip,
    readonly bits: number,
  ) {
    super();
  }

  equals(other: Cidr): boolean {
    return this.toString() === other.toString();
  }

  contains({ address }: Ip): boolean {
    return address.kind() === this.ip.address.kind() && address.match(this.ip.address, this.bits);
  }

  override toString(): string {
    return `${this.ip.toString()}/${this.bits}`;
  }
}

function parseIp(source: unknown): Ip {
  const text = string(source);
  // ipaddr.js also takes octal, short and zoned forms, which Kubernetes does not.
  const isStrict = text.includes(":")
    ? /^[\da-f:.]+$/i.test(text) && !/[\da-f]{5}/i.test(text) && ipaddr().IPv6.isValid(text)
    : ipaddr().IPv4.isValidFourPartDecimal(text);
  const address = isStrict
    ? ipaddr().parse(text)
    : fail(`IP Address "${text}" parse error during conversion from string`);
  return address.range() === "ipv4Mapped" ? fail(`IPv4-mapped IPv6 address "${text}" is not allowed`) : new Ip(address);
}

function parseCidr(source: unknown): Cidr {
  const [, address, bits] = /^(.*)\/(0|[1-9]\d*)$/.exec(string(source)) ?? [];
  const ip = address === undefined ? undefined : parseIp(address);
  const isValid = ip && Number(bits) <= ip.address.toByteArray().length * 8;
  return isValid
    ? new Cidr(ip, Number(bits))
    : fail(`network address parse error during conversion from string: "${string(source)}"`);
}

const within =
  (...ranges: string[]) =>
  (value: unknown) =>
    instance(Ip, value).isIn(...ranges);
const [UNSPECIFIED, LOOPBACK, LINK_LOCAL] = [
  ["0.0.0.0/32", "::/128"],
  ["127.0.0.0/8", "::1/128"],
  ["169.254.0.0/16", "fe80::/10"],
];

export const NETWORK: Library = {
  ip: parseIp,
  isIP: succeeds(parseIp),
  "ip.isCanonical": (text) => parseIp(text).toString() === text,
  ".family": (value) => (instance(Ip, value).address.kind() === "ipv4" ? 4n : 6n),
  ".isUnspecified": within(...UNSPECIFIED),
  ".isLoopback": within(...LOOPBACK),
  ".isLinkLocalUnicast": within(...LINK_LOCAL),
  ".isLinkLocalMulticast": within("224.0.0.0/24", ...[..."0123456789abcdef"].map((flags) => `ff${flags}2::/16`)),
  ".isGlobalUnicast": (value) =>
    !instance(Ip, value).isIn(
      ...UNSPECIFIED,
      ...LOOPBACK,
      ...LINK_LOCAL,
      "224.0.0.0/4",
      "255.255.255.255/32",
      "ff00::/8",
    ),
  cidr: parseCidr,
  isCIDR: succeeds(parseCidr),
  ".containsIP": (range, ip) => instance(Cidr, range).contains(ip instanceof Ip ? ip : parseIp(ip)),
  ".containsCIDR": (range, other) => {
    const inner = other instanceof Cidr ? other : parseCidr(other);
    return instance(Cidr, range).bits <= inner.bits && instance(Cidr, range).contains(inner.ip);
  },
  ".ip": (range) => instance(Cidr, range).ip,
  ".prefixLength": (range) => BigInt(instance(Cidr, range).bits),
  ".masked": (range) => {
    const cidr = instance(Cidr, range);
    const family = cidr.ip.address.kind() === "ipv4" ? ipaddr().IPv4 : ipaddr().IPv6;
    return new Cidr(new Ip(family.networkAddressFromCIDR(cidr.toString())), cidr.bits);
  },
};
