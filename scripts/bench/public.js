// The work that is timed on public repositories. Each is copied, so that its checkout stays as it is.
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { Repository, scratch } from "../../__tests__/support/repository.js";

/**
 * A checkout is recognised by `file`. With `edit` that file is changed, and the peer renders `folders`. `without` finds
 * the entries of the first folder's kustomization that lead to remote files.
 */
const PUBLIC_WORK = [
  {
    title: "One line in `minio/base` of OCP-on-NERC/nerc-ocp-config",
    file: "minio/base/deployment.yaml",
    edit: ["image: quay.io/minio/minio:RELEASE", "image: quay.io/minio/minio:OTHER"],
    folders: ["minio/overlays/nerc-ocp-obs", "minio/overlays/nerc-ocp-test"],
    policies: ["four"],
  },
  {
    title: "One line in operate-first/apps",
    file: "cloudbeaver/base/deployment.yaml",
    edit: ["cloudbeaver:21.1.1", "cloudbeaver:21.1.2"],
    folders: ["osc/osc-cl1", "osc/osc-cl2", "moc/smaug", "moc/smaug-stage"].map(
      (each) => `cloudbeaver/overlays/${each}`,
    ),
    policies: ["all"],
  },
  {
    title: "One line in kubeflow/manifests",
    file: "applications/tensorboard/tensorboards-web-app/upstream/base/deployment.yaml",
    edit: ["containerPort: 5000", "containerPort: 5001"],
    folders: ["example"],
    without: /^- \.\.\/applications\/(pipeline|trainer)\/.*/gm,
    policies: ["all"],
  },
  {
    title: "The charts of prometheus-community/helm-charts",
    file: "charts/kube-prometheus-stack/Chart.yaml",
    policies: ["four", "all"],
  },
];

const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");

/** The others need dependencies from elsewhere, or have Helm download a schema. */
const selfContainedCharts = (repository) =>
  fs
    .readdirSync(repository.path("charts"))
    .map((name) => `charts/${name}`)
    .filter((folder) => !/^dependencies:/m.test(repository.read(`${folder}/Chart.yaml`)))
    .filter((folder) => !/"\$ref"\s*:\s*"\w+:/.test(textOf(repository.path(`${folder}/values.schema.json`))));

/** Kustomize would try to download whatever it does not find on disk, so the peer is never given that. */
function requireLocal(folder) {
  const file = ["yaml", "yml"].map((each) => path.join(folder, `kustomization.${each}`)).find(fs.existsSync);
  const fields = parse(fs.readFileSync(file, "utf8"), { uniqueKeys: false });
  const address = JSON.stringify(fields).match(/(?<=[[,]|"path":)"([^"=]*=)?https?:\/\/[^"]*"/)?.[0];
  if (address) throw new Error(`${file} names ${address}, which Kustomize would download.`);
  for (const entry of ["resources", "bases", "components"].flatMap((key) => fields[key] ?? [])) {
    const stats = fs.statSync(path.join(folder, entry), { throwIfNoEntry: false });
    if (!stats) throw new Error(`${file} names ${entry}, which is not in the checkout.`);
    if (stats.isDirectory()) requireLocal(path.join(folder, entry));
  }
}

/** Each piece of work on a checkout: its repository, how the peer renders it, and gatelint's arguments. */
export function publicWork(checkout, policySets) {
  const known = PUBLIC_WORK.find(({ file }) => fs.existsSync(path.join(checkout, file)));
  if (!known) throw new Error(`${checkout} is none of the repositories that scripts/bench/public.js lists.`);
  const { title, file, edit, folders, without, policies } = known;
  const commit = new Repository({}, checkout).git("rev-parse", "--short=8", "HEAD");
  return policies.map((set) => {
    const directory = scratch();
    fs.cpSync(checkout, directory, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (each) => path.basename(each) !== ".git",
    });
    const repository = new Repository({}, directory);
    const top = `${folders?.[0]}/kustomization.yaml`;
    if (without) repository.write({ [top]: repository.read(top).replace(without, "") });
    for (const folder of folders ?? []) requireLocal(repository.path(folder));
    repository.commit(policySets[set]);
    const named = { title: `${title} at \`${commit}\``, repository };
    if (!edit) return { ...named, renderer: "helm template", folders: selfContainedCharts(repository), args: [] };
    const edited = repository.read(file).replace(...edit);
    if (edited === repository.read(file)) throw new Error(`${file} in ${checkout} no longer has "${edit[0]}".`);
    repository.branch().commit({ [file]: edited });
    return { ...named, renderer: "kustomize build", folders, args: ["--base", "main"] };
  });
}
