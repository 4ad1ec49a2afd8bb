// Pods that set, at random, what Pod Security looks at.
import fc from "fast-check";

const rarely = (arbitrary, freq = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary, weight: 1 });
const oneOf = (...values) => fc.constantFrom(...values);
const someOf = (...values) => fc.shuffledSubarray(values, { minLength: 1, maxLength: Math.min(3, values.length) });
const profile = oneOf({ type: "RuntimeDefault" }, { type: "Unconfined" }, { type: "Localhost", localhostProfile: "p" });

const shared = {
  runAsNonRoot: rarely(fc.boolean(), 1),
  runAsUser: rarely(oneOf(0, 1000)),
  seccompProfile: rarely(profile, 1),
  appArmorProfile: rarely(profile, 8),
  seLinuxOptions: rarely(
    fc.record({
      type: rarely(oneOf("container_t", "container_engine_t", "spc_t"), 1),
      user: rarely(oneOf("u")),
      role: rarely(oneOf("r")),
    }),
  ),
  windowsOptions: rarely(fc.record({ hostProcess: fc.boolean() }), 20),
};
const host = rarely(oneOf("10.0.0.1", "node"), 1);
const handler = fc.record({ httpGet: fc.record({ port: oneOf(80), host }) });
const container = (name) =>
  fc.record({
    name: oneOf(name),
    image: oneOf("web:1", "quay.io/web:latest"),
    ports: rarely(fc.tuple(fc.record({ containerPort: oneOf(80), hostPort: rarely(oneOf(0, 80, 443, 8080), 1) }))),
    livenessProbe:
      name === "init" ? oneOf(undefined) : rarely(fc.record({ tcpSocket: fc.record({ port: oneOf(80), host }) })),
    lifecycle:
      name === "init"
        ? oneOf(undefined)
        : rarely(fc.record({ preStop: rarely(handler, 1), postStart: rarely(handler, 1) })),
    securityContext: rarely(
      fc.record({
        ...shared,
        privileged: rarely(fc.boolean()),
        allowPrivilegeEscalation: rarely(fc.boolean(), 1),
        procMount: rarely(oneOf("Default", "Unmasked"), 10),
        capabilities: rarely(
          fc.record({
            add: rarely(someOf("CHOWN", "NET_BIND_SERVICE", "NET_RAW", "NET_ADMIN"), 1),
            drop: rarely(someOf("ALL", "all", "KILL"), 0),
          }),
          1,
        ),
      }),
      0,
    ),
  });

const SYSCTLS = [
  "kernel.msgmax",
  "kernel.shm_rmid_forced",
  "net.ipv4.ip_local_reserved_ports",
  "net.ipv4.tcp_fin_timeout",
  "net.ipv4.tcp_rmem",
];
const VOLUMES = [
  { name: "a", emptyDir: {} },
  { name: "b", hostPath: { path: "/b" } },
  { name: "c", hostPath: { path: "/c" } },
  { name: "d", nfs: { server: "d", path: "/d" } },
  { name: "e", image: { reference: "e:1" } },
];
const mark = oneOf("runtime/default", "docker/default", "localhost/p", "unconfined");

const pod = fc.record({
  metadata: fc.record({
    annotations: rarely(
      fc.record({
        "container.apparmor.security.beta.kubernetes.io/web": rarely(mark, 1),
        "seccomp.security.alpha.kubernetes.io/pod": rarely(mark, 1),
        "container.seccomp.security.alpha.kubernetes.io/web": rarely(mark, 1),
      }),
    ),
  }),
  spec: fc.record({
    ...Object.fromEntries(
      ["hostNetwork", "hostPID", "hostIPC", "hostUsers"].map((key) => [key, rarely(fc.boolean(), 6)]),
    ),
    os: rarely(fc.record({ name: oneOf("linux", "windows") }), 8),
    securityContext: rarely(
      fc.record({
        ...shared,
        sysctls: rarely(someOf(...SYSCTLS).map((names) => names.map((name) => ({ name, value: "1" })))),
      }),
      1,
    ),
    volumes: rarely(someOf(...VOLUMES), 2),
    initContainers: rarely(fc.tuple(container("init"))),
    containers: fc.oneof(fc.tuple(container("web")), fc.tuple(container("web"), container("side"))),
  }),
});

/** Each with a standard to hold it to. */
export const riskyPods = (seed, numRuns) =>
  fc
    .sample(
      fc.record({
        level: oneOf("baseline", "restricted"),
        minor: fc.oneof(fc.integer({ min: 0, max: 36 }), oneOf(36)),
        pod,
      }),
      {
        seed,
        numRuns,
        unbiased: true,
      },
    )
    .map((each) => JSON.parse(JSON.stringify({ ...each, pod: { apiVersion: "v1", kind: "Pod", ...each.pod } })));
