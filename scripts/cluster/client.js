import https from "node:https";
import { text } from "node:stream/consumers";

/** Talks to the API server itself, since starting kubectl for each object would take most of the time. */
export class Client {
  #resources = new Map();

  constructor(server, token, ca) {
    Object.assign(this, { server, token, agent: new https.Agent({ ca, keepAlive: true }) });
  }

  async send(method, path, body) {
    const headers = {
      authorization: `Bearer ${this.token}`,
      "content-type": method === "PATCH" ? "application/merge-patch+json" : "application/json",
    };
    const response = await new Promise((resolve, reject) =>
      https
        .request(this.server + path, { method, headers, agent: this.agent }, resolve)
        .on("error", reject)
        .end(JSON.stringify(body)),
    );
    const [status, content] = [response.statusCode, await text(response)];
    const warnings = (response.headersDistinct.warning ?? []).map((header) =>
      Buffer.from(header, "latin1")
        .toString()
        .replace(/^299 - "|"$/g, "")
        .replace(/\\(.)/g, "$1"),
    );
    const reply = content.startsWith("{") ? JSON.parse(content) : { message: content };
    return { status, ok: status < 300, warnings, body: reply };
  }

  /** The address of the object's collection, or nothing if the cluster does not serve its kind. */
  async pathOf({ apiVersion, kind, metadata }) {
    const root = `/${apiVersion.includes("/") ? "apis" : "api"}/${encodeURI(apiVersion)}`;
    const find = () => this.#resources.get(root)?.find((each) => each.kind === kind && !each.name.includes("/"));
    if (!find()) this.#resources.set(root, (await this.send("GET", root)).body.resources);
    const resource = find();
    return (
      resource &&
      `${root}${resource.namespaced ? `/namespaces/${metadata?.namespace ?? "default"}` : ""}/${resource.name}`
    );
  }

  /** Unknown fields are refused, as they are from kubectl. */
  async create(object, { dryRun = false } = {}) {
    const path = await this.pathOf(object);
    if (!path)
      return {
        status: 404,
        ok: false,
        body: { message: `no matches for kind ${object.kind} in ${object.apiVersion}` },
      };
    return this.send("POST", `${path}?fieldValidation=Strict${dryRun ? "&dryRun=All" : ""}`, object);
  }

  async createAll(objects) {
    for (const object of objects) {
      const { ok, status, body } = await this.create(object);
      // A namespace's default ServiceAccount may be there first.
      const patched =
        status === 409 && (await this.send("PATCH", `${await this.pathOf(object)}/${object.metadata.name}`, object));
      if (!ok && !patched.ok) throw new Error(`${object.kind} ${object.metadata.name}: ${body.message}`);
    }
  }
}
