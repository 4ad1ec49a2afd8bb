import { LIMITS } from "../../../model/limits.ts";
import { messageOf } from "../../../model/problem.ts";

export const MOST_BYTES = LIMITS.chartMegabytes * 2 ** 20;
export const TOO_LARGE = `it is larger than the limit of ${LIMITS.chartMegabytes} MB`;

async function send(url: URL, headers: Record<string, string>): Promise<Response> {
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.protocol} is not a protocol for charts`);
  try {
    return await fetch(url, { headers });
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new Error(`${url.host} cannot be reached (${messageOf(cause)})`, { cause: error });
  }
}

/** Registries want a token even from those who have no account. */
async function anonymousToken(challenge: string): Promise<string> {
  const { realm = "", ...parameters } = Object.fromEntries(
    [...challenge.matchAll(/(\w+)="([^"]*)"/g)].map(([, key = "", value = ""]) => [key, value]),
  );
  const url = new URL(realm);
  for (const [key, value] of Object.entries(parameters)) url.searchParams.set(key, value);
  const { token, access_token } = JSON.parse((await bodyOf(await send(url, {}), url)).toString()) as Record<
    string,
    string
  >;
  return token ?? access_token ?? "";
}

async function bodyOf(response: Response, { host }: URL): Promise<Buffer> {
  if (response.status === 401 || response.status === 403)
    throw new Error(`${host} wants credentials, and gatelint passes on none`);
  if (!response.ok) throw new Error(`${host} answered ${response.status}`);
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += piece.length) > MOST_BYTES) throw new Error(TOO_LARGE);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export async function getPage(address: string, accept = "*/*"): Promise<{ body: Buffer; next?: string }> {
  const url = Object.assign(new URL(address), { username: "", password: "" });
  let response = await send(url, { accept });
  const challenge =
    response.status === 401 ? /^Bearer .*/i.exec(response.headers.get("www-authenticate") ?? "")?.[0] : undefined;
  if (challenge) response = await send(url, { accept, authorization: `Bearer ${await anonymousToken(challenge)}` });
  const next = /<([^>]+)>;\s*rel="?next/.exec(response.headers.get("link") ?? "")?.[1];
  return { body: await bodyOf(response, url), next: next && new URL(next, url).href };
}

export const get = async (address: string, accept?: string): Promise<Buffer> => (await getPage(address, accept)).body;
