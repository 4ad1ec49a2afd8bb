// The two things that Helm cannot ask a registry for: all of its tags, and an artifact that is no chart.
import type { Response } from "undici";
import { sha256 } from "../../model/digest.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject } from "../../model/json.ts";
import { isLoopback } from "../addresses.ts";
import { bodyOf, send } from "./http.ts";
import { loginFor } from "./logins.ts";

const MANIFESTS = "application/vnd.oci.image.manifest.v1+json, application/vnd.docker.distribution.manifest.v2+json";

const parsed = (bytes: Buffer): JsonObject => asObject(JSON.parse(bytes.toString()) as Json);

export class Registry {
  private readonly root: URL;
  private authorization?: string;

  constructor(artifact: string, insecure = false) {
    const [host = "", ...steps] = artifact.slice("oci://".length).split("/");
    const scheme = insecure || isLoopback(host) ? "http" : "https";
    this.root = new URL(`${scheme}://${host.replace(/^docker\.io$/, "registry-1.docker.io")}/v2/${steps.join("/")}/`);
  }

  async tags(page = "tags/list"): Promise<string[]> {
    const response = await this.get(page);
    const next = /<([^>]+)>;\s*rel="?next/.exec(response.headers.get("link") ?? "")?.[1];
    return [...asTexts(parsed(await bodyOf(response)).tags), ...(next ? await this.tags(next) : [])];
  }

  async artifact(reference: string): Promise<{ digest: string; layers: { title?: string; bytes: Buffer }[] }> {
    const manifest = await this.content("manifests", reference);
    const layers = [];
    for (const layer of asObjects(parsed(manifest).layers)) {
      const title = asText(valueAt(layer, ["annotations", "org.opencontainers.image.title"]));
      layers.push({ title, bytes: await this.content("blobs", asText(layer.digest) ?? "") });
    }
    if (layers.length === 0) throw new Error("no layers");
    return { digest: `sha256:${sha256(manifest)}`, layers };
  }

  private async content(kind: string, reference: string): Promise<Buffer> {
    if (!/^\w[\w.:-]*$/.test(reference)) throw new Error("not found");
    const bytes = await bodyOf(await this.get(`${kind}/${reference}`));
    if (reference.includes(":") && reference !== `sha256:${sha256(bytes)}`) throw new Error("another digest");
    return bytes;
  }

  private async get(location: string): Promise<Response> {
    const url = new URL(location, this.root);
    if (url.origin !== this.root.origin) throw new Error("another host");
    const ask = () =>
      send(url.href, {
        headers: { accept: MANIFESTS, ...(this.authorization && { authorization: this.authorization }) },
      });
    const response = await ask();
    const isOwn = new URL(response.url).origin === url.origin;
    const challenge = response.status === 401 && isOwn ? response.headers.get("www-authenticate") : null;
    if (!challenge) return response;
    this.authorization = await this.answer(challenge);
    return ask();
  }

  /** Registries want a token even from those who have no account. */
  private async answer(challenge: string): Promise<string | undefined> {
    const login = loginFor(this.root.host);
    const basic = login && "basic" in login ? `Basic ${login.basic}` : undefined;
    if (!/^Bearer /i.test(challenge)) return basic;
    const { realm = "", ...wanted } = Object.fromEntries(
      [...challenge.matchAll(/(realm|service|scope)="([^"]*)"/g)].map(([, key = "", value = ""]) => [key, value]),
    );
    const url = new URL(realm);
    if (url.protocol !== "https:" && url.protocol !== this.root.protocol) throw new Error("a login in the clear");
    let response;
    if (login && "refreshToken" in login) {
      const grant = { grant_type: "refresh_token", refresh_token: login.refreshToken, client_id: "gatelint" };
      response = await send(url.href, { method: "POST", body: new URLSearchParams({ ...wanted, ...grant }) });
    } else {
      for (const [key, value] of Object.entries(wanted)) url.searchParams.set(key, value);
      response = await send(url.href, { headers: basic ? { authorization: basic } : {} });
    }
    const { token, access_token } = parsed(await bodyOf(response));
    return `Bearer ${asText(token ?? access_token) ?? ""}`;
  }
}
