import { fail, type Library, Undecided } from "../values.ts";

const METHODS =
  "path group serviceAccount resource subresource namespace name fieldSelector labelSelector check allowed reason errored error";

/** Only a cluster knows who may do what. The methods are here so that such an expression compiles. */
export const AUTHORIZER: Library = {
  "@authorizer": () => {
    throw new Undecided("it asks the authorizer, which only a cluster has");
  },
  ...Object.fromEntries(METHODS.split(" ").map((name) => [`.${name}`, () => fail()])),
};
