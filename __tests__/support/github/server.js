import http from "node:http";
import { text } from "node:stream/consumers";
import { departuresOf } from "./description.js";
import { Refusal } from "./pull-request.js";
import { answerGraphql, refuseWrite, ROUTES } from "./routes.js";

export const TOKEN = "ghs_standin0123456789";

/** For a fault to give: a 200 whose body ends in the middle. */
export const BROKEN_OFF = Symbol("broken off");

/** A stand-in for GitHub's API on loopback, over one pull request. */
export class StandIn {
  /** `METHOD /last/segments` of every request. */
  requests = [];
  /** Requests that GitHub's descriptions do not allow. */
  departures = [];
  permissions = { pullRequests: "write", contents: "read" };
  #faults = [];

  constructor(pull, { enterprise = false } = {}) {
    this.pull = pull;
    this.base = enterprise ? "/api/v3" : "";
    this.graphqlPath = enterprise ? "/api/graphql" : "/graphql";
  }

  /** Lets `fault` handle the next requests that match. It gets a function that does what the request asks. */
  intercept(pattern, fault, times = 1) {
    this.#faults.push({ pattern, fault, times });
  }

  async during(work) {
    const server = http.createServer((request, response) => this.#serve(request, response));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    this.origin = `http://127.0.0.1:${server.address().port}`;
    try {
      return await work();
    } finally {
      server.closeAllConnections();
      server.close();
    }
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.origin);
    const send = (status, body, headers) =>
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
    try {
      const body = JSON.parse((await text(request)) || "null");
      const name = `${request.method} ${url.pathname.replace(/.*\/repos\/[^/]+\/[^/]+/, "")}`;
      this.requests.push(name);
      if (request.headers.authorization !== `token ${TOKEN}`) throw new Refusal(401, "Bad credentials");
      const fault =
        this.#faults.find((each) => each.pattern.test(name) && each.times-- > 0)?.fault ?? ((proceed) => proceed());
      const reply = await fault(() => this.#answer(request.method, url, body));
      if (reply === BROKEN_OFF)
        response.writeHead(200, { "content-type": "application/json" }).write('[{"sha":"', () => response.destroy());
      else if (Array.isArray(reply)) send(200, ...page(reply, url));
      else if (reply === undefined) send(204);
      else send(name.startsWith("POST") && name.endsWith("/comments") ? 201 : 200, reply);
    } catch (error) {
      if (!(error instanceof Refusal)) this.departures.push(error.stack);
      send(error.status ?? 500, { message: error.message, errors: error.errors }, error.headers);
    }
  }

  async #answer(method, url, body) {
    if (url.pathname === this.graphqlPath) {
      const reply = await answerGraphql(this.pull, body, this.permissions.contents === "write");
      if (!reply.data) this.departures.push(...reply.errors.map(String));
      return reply;
    }
    for (const [route, handle] of Object.entries(ROUTES)) {
      const pattern = route.replace(" ", ` ${this.base}`).replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
      const match = new RegExp(`^${pattern}$`).exec(`${method} ${url.pathname}`);
      if (!match) continue;
      this.departures.push(...departuresOf(route, url.searchParams, body));
      if (method !== "GET" && this.permissions.pullRequests !== "write") throw refuseWrite();
      const params = Object.fromEntries(
        Object.entries(match.groups).map(([key, value]) => [key, decodeURIComponent(value)]),
      );
      return handle(this.pull, { params, query: url.searchParams, body });
    }
    throw new Error(`The stand-in has no route for ${method} ${url.pathname}`);
  }
}

function page(items, url) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  url.searchParams.set("page", number + 1);
  return [
    items.slice((number - 1) * size, number * size),
    number * size < items.length ? { link: `<${url}>; rel="next"` } : {},
  ];
}
