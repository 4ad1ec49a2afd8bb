import { asObject, asObjects, type Json, type JsonObject } from "../../model/json.ts";
import { quantityOf } from "../quantity.ts";
import { eachContainer } from "./containers.ts";
import { type Check, type Complain, under } from "./faults.ts";
import {
  checkForm,
  checkForms,
  checkOneOf,
  checkPresent,
  checkRange,
  DIRECT_PATH,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  matching,
  RELATIVE_PATH,
  repeats,
  withRequired,
} from "./rules.ts";

/** The kubelet keeps names that start with .. for itself. */
const FILE_PATH: Form = { ...RELATIVE_PATH, fits: (path) => RELATIVE_PATH.fits(path) && !path.startsWith("..") };
const OWN_METADATA = matching(
  /^metadata\.(name|namespace|uid|(labels|annotations)(\['.+'\])?)$/,
  "a field of the metadata that a volume can show, such as metadata.labels",
);
const ISCSI_NAME = matching(
  /^(iqn\.\d{4}-\d\d\.[^:]+:\S+|eui.[a-zA-Z\d]{16}|naa.[a-zA-Z\d]{32})$/,
  "an iSCSI name, such as iqn.2001-04.com.example:disk",
);
const DRIVER: Form = {
  fits: (name) => name.length <= 63 && DNS_NAME.fits(name.toLowerCase()),
  remedy: "a DNS name of at most 63 characters",
};
const MANAGED_DISK = matching(/^\/subscriptions\//, "an id that starts with /subscriptions/, or another kind");
const BLOB_DISK = matching(/^https:\/\//, "an address that starts with https://, or the kind Managed");

/** Each use of a volume must find one of the right sort. `claims` are the volumes that a controller adds. */
export function checkMounts(spec: JsonObject, complain: Complain, claims: (Json | undefined)[] = []): void {
  const volumes = new Map<Json | undefined, JsonObject>([
    ...asObjects(spec.volumes).map((volume) => [volume.name, volume] as const),
    ...claims.map((name) => [name, { persistentVolumeClaim: {} }] as const),
  ]);
  const use =
    (key: string, ...sorts: string[]): Check =>
    ({ [key]: name }, complainOfUse) => {
      const volume = volumes.get(name);
      if (!name) return;
      if (!volume) complainOfUse([key], `is ${JSON.stringify(name)}, and no volume has that name. Add the volume.`);
      else if (sorts.length > 0 && !sorts.some((sort) => volume[sort]))
        complainOfUse([key], `is ${JSON.stringify(name)}, a volume of another sort. Use ${sorts.join(" or ")}.`);
    };
  eachContainer(spec, complain, (each, complainOfIt) => {
    eachIn(each, "volumeMounts", complainOfIt, use("name"));
    eachIn(each, "volumeDevices", complainOfIt, use("name", "persistentVolumeClaim", "ephemeral"));
    eachIn(each, "env", complainOfIt, ({ valueFrom }, complainOfVariable) => {
      const { fileKeyRef } = asObject(valueFrom);
      if (fileKeyRef)
        use("volumeName", "emptyDir")(asObject(fileKeyRef), under(complainOfVariable, "valueFrom", "fileKeyRef"));
    });
  });
}

const files =
  (...required: string[]): Check =>
  (source, complain) => {
    checkPresent(source, required, complain);
    checkRange(source, "defaultMode", [0, 0o777], complain);
  };

const file: Check = (item, complain) => {
  checkForm(item.path, FILE_PATH, ["path"], complain);
  checkRange(item, "mode", [0, 0o777], complain);
};

const projected: Check = (volume, complain) => {
  files()(volume, complain);
  const isRepeated = repeats();
  eachIn(volume, "sources", complain, (source, complainOfSource) => {
    // The other sources are dropped unless a feature gate is on.
    const sorts = ["secret", "configMap", "downwardAPI", "serviceAccountToken"];
    checkOneOf(source, sorts, complainOfSource, true);
    for (const sort of sorts)
      eachIn(asObject(source[sort]), "items", under(complainOfSource, sort), ({ path }, complainOfItem) => {
        if (path && isRepeated(path)) complainOfItem(["path"], `is ${JSON.stringify(path)} again. Give each its own.`);
      });
  });
};

const secretByName =
  (key: string): Check =>
  (source, complain) => {
    if (source[key]) checkPresent(asObject(source[key]), ["name"], under(complain, key));
  };

const partitioned: Check = (disk, complain) => checkRange(disk, "partition", [0, 255], complain);

export const VOLUME_CHECKS: Record<string, Check> = {
  "core/v1.Volume": ({ name, ...sources }, complain) => {
    checkForm(name, DNS_LABEL, ["name"], complain);
    checkOneOf(sources, Object.keys(sources), complain, true);
  },
  "core/v1.KeyToPath": file,
  "core/v1.DownwardAPIVolumeFile": (item, complain) => {
    file(item, complain);
    checkOneOf(item, ["fieldRef", "resourceFieldRef"], complain);
    checkForm(asObject(item.fieldRef).fieldPath, OWN_METADATA, ["fieldRef", "fieldPath"], complain);
    if (item.resourceFieldRef && !item.fieldRef)
      checkPresent(asObject(item.resourceFieldRef), ["containerName"], under(complain, "resourceFieldRef"));
  },
  "core/v1.SecretVolumeSource": files("secretName"),
  "core/v1.ConfigMapVolumeSource": files("name"),
  "core/v1.DownwardAPIVolumeSource": files(),
  "core/v1.ProjectedVolumeSource": projected,
  "core/v1.SecretProjection": files("name"),
  "core/v1.ConfigMapProjection": files("name"),
  "core/v1.ServiceAccountTokenProjection": (token, complain) => {
    file(token, complain);
    checkRange(token, "expirationSeconds", [600, 2 ** 32], complain);
  },
  "core/v1.EmptyDirVolumeSource": ({ sizeLimit }, complain) => {
    if ((quantityOf(sizeLimit)?.nanos ?? 0n) < 0n) complain(["sizeLimit"], "is negative. Use 0 or more.");
  },
  "core/v1.EphemeralVolumeSource": (source, complain) => checkPresent(source, ["volumeClaimTemplate"], complain),
  "core/v1.HostPathVolumeSource": withRequired({ path: DIRECT_PATH }),
  "core/v1.NFSVolumeSource": withRequired({ path: matching(/^\//, "a path that starts with /") }),
  "core/v1.GitRepoVolumeSource": withRequired({ directory: RELATIVE_PATH }),
  "core/v1.CSIVolumeSource": (source, complain) => {
    checkForm(source.driver, DRIVER, ["driver"], complain);
    secretByName("nodePublishSecretRef")(source, complain);
  },
  "core/v1.ISCSIVolumeSource": (source, complain) => {
    checkForm(source.iqn, ISCSI_NAME, ["iqn"], complain);
    checkForms(source, { initiatorName: ISCSI_NAME }, complain);
    checkRange(source, "lun", [0, 255], complain);
    if (source.chapAuthDiscovery ?? source.chapAuthSession) checkPresent(source, ["secretRef"], complain);
  },
  "core/v1.FCVolumeSource": (source, complain) => {
    checkOneOf(source, ["targetWWNs", "wwids"], complain);
    if (!source.targetWWNs) return;
    if (source.lun === undefined) checkPresent(source, ["lun"], complain);
    checkRange(source, "lun", [0, 255], complain);
  },
  "core/v1.AzureDiskVolumeSource": ({ kind, diskURI }, complain) =>
    checkForm(diskURI, kind === "Managed" ? MANAGED_DISK : BLOB_DISK, ["diskURI"], complain),
  "core/v1.AWSElasticBlockStoreVolumeSource": partitioned,
  "core/v1.GCEPersistentDiskVolumeSource": partitioned,
  "core/v1.CinderVolumeSource": secretByName("secretRef"),
  "core/v1.FlockerVolumeSource": (source, complain) => checkOneOf(source, ["datasetName", "datasetUUID"], complain),
  "core/v1.QuobyteVolumeSource": withRequired({ registry: matching(/:/, "host:port, or several with commas between") }),
  "core/v1.ScaleIOVolumeSource": (source, complain) => checkPresent(source, ["volumeName"], complain),
  "core/v1.StorageOSVolumeSource": (source, complain) => {
    checkPresent(source, ["volumeName"], complain);
    checkForms(source, { volumeName: DNS_LABEL, volumeNamespace: DNS_LABEL }, complain);
    secretByName("secretRef")(source, complain);
  },
};
