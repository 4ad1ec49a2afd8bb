// etcd, the API server, the controllers and Gatekeeper's webhooks, as processes on loopback. No Pod ever runs.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { objectsIn } from "../../__tests__/support/cluster/samples.js";
import { Repository } from "../../__tests__/support/repository.js";
import { TOOLS_FOLDER } from "../tools.js";
import { Client } from "./client.js";

export const PROGRAMS = ["etcd", "kube-apiserver", "kube-controller-manager", "kubectl", "gatekeeper"];
const [STORE, PEERS, API, WEBHOOK] = [2379, 2380, 6443, 8443];
const CONTROLLERS =
  "deployment replicaset replicationcontroller statefulset daemonset job cronjob ephemeral-volume serviceaccount";

export async function waitFor(what, isReady) {
  const deadline = Date.now() + 300_000;
  while (!(await isReady().catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(250);
  }
}

const flags = (values) =>
  Object.entries(values).flatMap(([name, value]) => [value].flat().map((each) => `--${name}=${each}`));

export class ControlPlane {
  folder = new Repository();
  #processes = [];
  #logOffset = 0;

  /** `manifests` is the file with which Gatekeeper is installed. */
  static async start(manifests) {
    const plane = new ControlPlane();
    process.on("exit", () => plane.stop());
    await plane.#startKubernetes();
    await plane.#startGatekeeper(objectsIn(fs.readFileSync(manifests, "utf8")));
    return plane;
  }

  stop() {
    for (const each of this.#processes) each.kill("SIGKILL");
  }

  kubectlApply(object) {
    const args = [
      "apply",
      "--kubeconfig",
      this.folder.path("kubeconfig"),
      "--cache-dir",
      this.folder.path("cache"),
      "-f",
      "-",
    ];
    execFileSync(path.join(TOOLS_FOLDER, "kubectl"), args, { input: JSON.stringify(object), stdio: "pipe" });
  }

  /** The violations that Gatekeeper has logged since the last call. */
  newViolations() {
    const log = fs.readFileSync(this.folder.path("gatekeeper.log"));
    const [start, end] = [this.#logOffset, log.lastIndexOf("\n") + 1];
    this.#logOffset = end;
    return log
      .toString("utf8", start, end)
      .split("\n")
      .filter((line) => line.includes('"event_type":"violation"'))
      .map((line) => JSON.parse(line));
  }

  #run(program, values, env) {
    const log = fs.openSync(this.folder.path(`${program}.log`), "w");
    const child = spawn(path.join(TOOLS_FOLDER, program), flags(values), {
      stdio: ["ignore", log, log],
      env: { HOME: this.folder.directory, ...env },
    });
    this.#processes.push(child);
    child.unref();
  }

  async #startKubernetes() {
    const [key, certificate, kubeconfig] = ["tls.key", "tls.crt", "kubeconfig"].map((name) => this.folder.path(name));
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1".split(
      " ",
    );
    execFileSync("openssl", [...request, "-keyout", key, "-out", certificate], { stdio: "pipe" });
    const [token, server, store] = [randomUUID(), `https://127.0.0.1:${API}`, `http://127.0.0.1:${STORE}`];
    const only = (field, value) => ({ [`${field}s`]: [{ name: "only", [field]: value }] });
    this.folder.write({
      tokens: `${token},gatelint,,system:masters\n`,
      kubeconfig: JSON.stringify({
        "current-context": "only",
        ...only("cluster", { server, "certificate-authority": certificate }),
        ...only("user", { token }),
        ...only("context", { cluster: "only", user: "only" }),
      }),
    });
    this.client = new Client(server, token, fs.readFileSync(certificate));
    this.#run("etcd", {
      "data-dir": this.folder.path("etcd"),
      "unsafe-no-fsync": true,
      "listen-client-urls": store,
      "advertise-client-urls": store,
      "listen-peer-urls": `http://127.0.0.1:${PEERS}`,
    });
    this.#run("kube-apiserver", {
      "etcd-servers": store,
      "bind-address": "127.0.0.1",
      "advertise-address": "127.0.0.1",
      "secure-port": API,
      "endpoint-reconciler-type": "none",
      "service-cluster-ip-range": "127.96.0.0/16",
      "allow-privileged": true,
      "authorization-mode": "RBAC",
      "token-auth-file": this.folder.path("tokens"),
      "tls-cert-file": certificate,
      "tls-private-key-file": key,
      "service-account-issuer": server,
      "service-account-key-file": certificate,
      "service-account-signing-key-file": key,
    });
    await waitFor("the API server", async () => (await this.client.send("GET", "/readyz")).ok);
    this.#run("kube-controller-manager", {
      kubeconfig,
      controllers: CONTROLLERS.replaceAll(" ", ","),
      "secure-port": 0,
      "leader-elect": false,
      "use-service-account-credentials": true,
      "service-account-private-key-file": key,
      "kube-api-qps": 100,
      "kube-api-burst": 200,
    });
    // A DaemonSet makes a Pod only for a Node that is ready.
    const labels = { "kubernetes.io/os": "linux", "kubernetes.io/arch": "amd64" };
    await this.client.createAll([{ apiVersion: "v1", kind: "Node", metadata: { name: "node", labels } }]);
    await this.client.send("PATCH", "/api/v1/nodes/node", { spec: { taints: null } });
  }

  async #startGatekeeper(manifests) {
    await this.client.createAll(
      manifests.filter(({ kind }) => kind === "Namespace" || kind === "CustomResourceDefinition"),
    );
    await waitFor("Gatekeeper's CRDs", () =>
      this.client.pathOf({ apiVersion: "templates.gatekeeper.sh/v1", kind: "ConstraintTemplate" }),
    );
    const settings = {
      operation: ["webhook", "mutation-webhook", "status", "mutation-status", "generate"],
      host: "127.0.0.1",
      port: WEBHOOK,
      "health-addr": 0,
      "prometheus-port": 0,
      "cert-dir": this.folder.directory,
      "disable-cert-rotation": true,
      "debug-use-fake-pod": true,
      "log-denies": true,
      "exempt-namespace-prefix": "s-",
      "default-create-vap-for-templates": false,
      "default-create-vap-binding-for-constraints": false,
    };
    this.#run("gatekeeper", settings, {
      KUBECONFIG: this.folder.path("kubeconfig"),
      POD_NAMESPACE: "gatekeeper-system",
      POD_NAME: "gatekeeper",
    });
    await waitFor("Gatekeeper", async () => this.folder.read("gatekeeper.log").includes("Serving webhook server"));
    const configurations = manifests.filter(({ kind }) => kind.endsWith("WebhookConfiguration"));
    for (const webhook of configurations.flatMap(({ webhooks }) => webhooks)) {
      const url = `https://127.0.0.1:${WEBHOOK}${webhook.clientConfig.service.path}`;
      const caBundle = Buffer.from(this.folder.read("tls.crt")).toString("base64");
      // A busy machine must not let a request through unseen.
      Object.assign(webhook, { clientConfig: { url, caBundle }, failurePolicy: "Fail", timeoutSeconds: 30 });
    }
    await this.client.createAll(configurations);
  }

  /** Creates objects in order, each as soon as its kind is served, and waits until the policies are in force. */
  async install(objects) {
    for (const object of objects) {
      await waitFor(`the kind ${object.kind}`, () => this.client.pathOf(object));
      await this.client.createAll([object]);
    }
    for (const object of objects.filter(({ apiVersion }) => /^(constraints|mutations|expansion)\./.test(apiVersion))) {
      const address = `${await this.client.pathOf(object)}/${object.metadata.name}`;
      await waitFor(
        object.metadata.name,
        async () => (await this.client.send("GET", address)).body.status.byPod.length > 0,
      );
    }
  }
}
