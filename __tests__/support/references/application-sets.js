// Each Application has its Namespace created, with annotations that show the parameters and one expression.
import { ADDRESS } from "../gitops.js";
import { configMap, inBase64, samplesOf, yamlOf } from "./sample.js";

const clusterSecret = (name, labels) => ({
  apiVersion: "v1",
  kind: "Secret",
  metadata: {
    name,
    namespace: "argocd",
    labels: { "argocd.argoproj.io/secret-type": "cluster", ...labels },
    annotations: { owner: `${name}-team` },
  },
  data: inBase64({ name: `${name}_1`, server: `https://${name}.example.com`, config: "{}" }),
});

export const CLUSTERS = [clusterSecret("east", { stage: "prod" }), clusterSecret("west", { stage: "test" })];

// `$v` is a text from the generator.
const EXPRESSIONS = String.raw`
$v | upper | quote
$v | title | replace "e" "3" | trunc 5
$v | trimPrefix "a" | trimSuffix "t" | squote
$v | b64enc
$v | sha256sum | trunc 8
$v | kebabcase
$v | snakecase | camelcase
$v | normalize
$v | slugify 6 false
printf "%s_%03d %q %v" $v 7 $v (list 1 "a")
printf "%5.2f|%-6s|%x" 1.5 $v 255
splitList "e" $v | join "+"
(split "e" $v)._0
regexReplaceAll "[aeiou]+" $v "<$0>"
regexFind "[a-z]{2}" $v
ternary "long" "short" (gt (len $v) 4)
dict "z" $v "a" 1 | toJson
dict "z" $v "a" (list 1 "true") | toYaml
dict "z" "<&>" | toPrettyJson
(fromYaml "a: {b: 1000000}").a.b
fromYamlArray "[1, b]" | last
merge (dict "a" "" "b" 1) (dict "a" $v "b" 2) | toJson
mergeOverwrite (dict "a" 1) (dict "a" $v) | toJson
dig "a" "b" $v (dict "a" (dict))
list 3 1 3 | uniq | sortAlpha
add 1 (mul 2 3) (div 7 2) (mod 7 4)
divf 1 3
semverCompare ">=1.2" "1.10.0"
coalesce "" 0 $v
.missing
.missing | default $v
.missing.deeper
index . "missing"
hasKey . "missing"
or $v (fail "no")
and "" (fail "no")
eq 1 "1"
$v | indent 2 | nindent 1
substr 1 3 $v
env "HOME"
upper 3
range $i, $e := until 3 }}{{ $i }}{{ if eq $e 1 }}{{ break }}{{ end }},{{ end
range $k, $e := dict "z" 1 "a" 2 }}{{ $k }}={{ $e }} {{ end
range 2 }}x{{ end
with .missing }}a{{ else with $v }}{{ . }}{{ end
define "t" }}[{{ . }}]{{ end }}{{ template "t" $v
$v -}}  a  {{- /* note */ -}}  {{ 1.0
if $v`
  .trim()
  .split("\n");

// Each gives a generator, the parameter that tells its rows apart in Go's style and in the flat one, and the others.
function list({ pick, some }, isGo, key = "id") {
  const element = (id) => ({
    [key]: id,
    ...some(2, { stage: pick("prod", "test"), [`${key}Text`]: pick("Two Words", 'a"b', "a\\b", "1.10", "") }),
    ...(isGo && some(3, { count: pick(3, 1000000, 1.5, true, ["a"], { b: "c" }) })),
    // Argo CD panics if both children of a matrix have values.
    ...(key === "id" && some(4, { values: { size: "big" } })),
  });
  const elements = pick(["alpha"], ["alpha", "beta"], ["beta", "gamma", "delta"]).map(element);
  return {
    generator: { list: isGo ? pick({ elements }, { elements: [], elementsYaml: yamlOf(elements) }) : { elements } },
    keys: [[`.${key}`, key]],
    flat: ["stage", `${key}Text`, "values.size"],
  };
}

function folders({ name, pick, oneIn, some }, isGo) {
  const directories = [{ path: `${name}/${pick("teams/*", "teams/*/*", "teams/[ab]*", "*/alpha", "teams/**")}` }];
  if (oneIn(3)) directories.push({ path: `${name}/teams/${pick("alpha", "b*", "*/deep")}`, exclude: true });
  const prefix = oneIn(4) ? "own." : "";
  const values = some(3, { values: { folder: `in-{{ ${isGo ? "." : ""}${prefix}path.basename }}` } });
  return {
    generator: {
      git: { repoURL: ADDRESS, revision: "HEAD", directories, ...values, ...(prefix && { pathParamPrefix: "own" }) },
    },
    keys: [[`.${prefix}path.basenameNormalized`, `${prefix}path.basenameNormalized`]],
    flat: [...["path", "path.basename", "path[1]"].map((key) => prefix + key), "values.folder"],
  };
}

function files({ name, pick, oneIn, some }) {
  const patterns = [{ path: `${name}/${pick("teams/*/team.yaml", "teams/**/*.json", "teams/*.yaml", "**/team.*")}` }];
  if (oneIn(4)) patterns.push({ path: `${name}/teams/alpha/*`, exclude: true });
  return {
    generator: { git: { repoURL: ADDRESS, revision: "HEAD", files: patterns, ...some(4, { values: { size: "s" } }) } },
    keys: [[".team", "team"]],
    flat: ["path", "path.filename", "path.filenameNormalized", "limits.pods", "tags.0", "on", "values.size"],
  };
}

function clusters({ pick, some }, isGo) {
  const selector = pick(
    {},
    { matchLabels: { stage: "prod" } },
    { matchLabels: { "argocd.argoproj.io/secret-type": "cluster" } },
    { matchExpressions: [{ key: "stage", operator: pick("In", "NotIn"), values: ["test"] }] },
  );
  return {
    generator: { clusters: { selector, ...some(3, { values: { at: isGo ? "{{ .server }}" : "{{server}}" } }) } },
    keys: [[".nameNormalized", "nameNormalized"]],
    flat: ["name", "server", "project", "metadata.labels.stage", "metadata.annotations.owner", "values.at"],
  };
}

function matrix(dice, isGo) {
  const children = [dice.pick(folders, files, clusters, merge)(dice, isGo), list(dice, isGo, "second")];
  if (dice.oneIn(2)) children.reverse();
  return {
    generator: { matrix: { generators: children.map(({ generator }) => generator) } },
    keys: children.flatMap(({ keys }) => keys),
    flat: children.flatMap(({ flat }) => flat),
  };
}

function merge(dice, isGo) {
  const children = dice.times(2, 3, () => list(dice, isGo));
  const generators = children.map(({ generator }) => generator);
  return { ...children[0], generator: { merge: { mergeKeys: ["id"], generators } } };
}

const FILES = {
  "app/shown.yaml": yamlOf(configMap("shown")),
  "teams/alpha/team.yaml": "team: alpha\nstage: prod\nlimits: {pods: 1000000}\ntags: [a, b]\n",
  "teams/alpha/deep/team.yaml": "team: deep\nlimits: {pods: 1.50}\n",
  "teams/Beta_2/team.json": '{"team": "beta", "stage": "test", "on": true}\n',
  "teams/bravo/team.yaml": "- {team: one, stage: prod}\n- {team: two}\n",
  "teams/.hidden/note.txt": "\n",
};

export const applicationSets = samplesOf("set", 4 * EXPRESSIONS.length, (dice) => {
  const { name, seed, pick, oneIn, some } = dice;
  const isGo = seed % 4 < 3;
  const hasExpression = seed % 4 === 0;
  const { generator, keys, flat } = (hasExpression ? list : pick(list, folders, files, clusters, matrix, merge))(
    dice,
    isGo,
  );
  const id = [name, ...keys.map(([go, plain]) => (isGo ? `{{ ${go} }}` : `{{${plain}}}`))].join("-");
  const shown = hasExpression ? `{{ $v := .id }}{{ ${EXPRESSIONS[seed / 4]} }}` : "{{ toJson . }}";
  const annotations = isGo ? { shown } : { shown: flat.map((key) => pick(`{{${key}}}`, `{{ ${key} }}`)).join("|") };
  const policy = (annotations) => ({ managedNamespaceMetadata: { annotations } });
  const selector = { matchExpressions: [{ key: "stage", operator: pick("In", "NotIn"), values: ["prod"] }] };
  const own = { metadata: {}, spec: { project: "", destination: {}, syncPolicy: policy({ from: "generator" }) } };
  if (oneIn(6)) Object.values(generator)[0].template = own;
  const spec = {
    ...(isGo && { goTemplate: true, ...some(4, { goTemplateOptions: ["missingkey=error"] }) }),
    generators: [{ ...generator, ...(!hasExpression && some(6, { selector })) }],
    template: {
      metadata: { name: id },
      spec: {
        project: "default",
        source: { repoURL: ADDRESS, path: `${name}/app` },
        destination: { name: "in-cluster", namespace: id },
        syncPolicy: { syncOptions: ["CreateNamespace=true"], ...policy({ ...annotations, from: "template" }) },
      },
    },
    ...(isGo && some(6, { templatePatch: yamlOf({ spec: { syncPolicy: policy({ from: pick(id, null) }) } }) })),
  };
  const metadata = { name, namespace: "argocd" };
  return { applier: { apiVersion: "argoproj.io/v1alpha1", kind: "ApplicationSet", metadata, spec }, files: FILES };
});
