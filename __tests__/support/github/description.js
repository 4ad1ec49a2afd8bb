// Holds the stand-in's clients to GitHub's published descriptions, so that it cannot share their mistakes.
import fs from "node:fs";
import { Ajv } from "ajv";
import { buildSchema } from "graphql";
import { projectFile } from "../process.js";

const read = (file) => fs.readFileSync(projectFile(`node_modules/@octokit/${file}`), "utf8");
const rest = JSON.parse(read("openapi/generated/api.github.com.json"));
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
const resolve = (node) =>
  node.$ref
    ? node.$ref
        .split("/")
        .slice(1)
        .reduce((parent, key) => parent[key], rest)
    : node;

/** GitHub refuses unknown keys in a review's comments, though its description does not say so. */
function closed(node) {
  const schema = resolve(node);
  const properties =
    schema.properties &&
    Object.fromEntries(Object.entries(schema.properties).map(([key, child]) => [key, closed(child)]));
  return {
    ...schema,
    ...(properties && { properties, additionalProperties: false }),
    ...(schema.items && { items: closed(schema.items) }),
  };
}

/** How a request departs from the OpenAPI description of its route. */
export function departuresOf(route, query, body) {
  const [method, template] = route.split(" ");
  const operation = rest.paths[template]?.[method.toLowerCase()];
  if (!operation) return [`${route} is not in GitHub's description`];
  const known = (operation.parameters ?? []).map((parameter) => resolve(parameter).name);
  const faults = [...query.keys()]
    .filter((name) => !known.includes(name))
    .map((name) => `${route} has no parameter ${name}`);
  const schema = operation.requestBody?.content["application/json"].schema;
  return schema && !ajv.validate(closed(schema), body) ? [...faults, `${route}: ${ajv.errorsText()}`] : faults;
}

let schema;
export const graphqlSchema = () =>
  (schema ??= buildSchema(read("graphql-schema/schema.graphql"), { assumeValid: true }));
