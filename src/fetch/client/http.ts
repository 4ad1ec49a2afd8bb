import { Agent, EnvHttpProxyAgent, fetch, type RequestInit, type Response } from "undici";
import { FETCH_BYTES } from "../../model/limits.ts";
import { isLoopback, withoutLogin } from "../addresses.ts";

// Node's own fetch ignores the proxy variables. Like Helm, this asks a proxy for plain HTTP without a tunnel.
const [direct, proxied] = [new Agent(), new EnvHttpProxyAgent({ proxyTunnel: false })];

/** It follows redirects, and drops the authorization if one leads to another host. */
export const send = (url: string, init: RequestInit = {}): Promise<Response> =>
  fetch(withoutLogin(url), { ...init, dispatcher: isLoopback(url) ? direct : proxied });

/** Of all answers to this process together. */
let received = 0;

export async function bodyOf(response: Response): Promise<Buffer> {
  if (!response.ok) throw new Error(`status ${response.status}`);
  const pieces: Uint8Array[] = [];
  for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((received += piece.length) > FETCH_BYTES) throw new Error("gatelint: too large");
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
