import { AUTHORIZER } from "./libraries/authorizer.ts";
import { CORE } from "./libraries/core.ts";
import { LISTS } from "./libraries/lists.ts";
import { NAMED_FORMATS } from "./libraries/named-formats.ts";
import { NETWORK } from "./libraries/network.ts";
import { QUANTITY } from "./libraries/quantity.ts";
import { SEMVER } from "./libraries/semver.ts";
import { STRINGS } from "./libraries/strings.ts";
import { URLS } from "./libraries/url.ts";
import type { CelFunction } from "./values.ts";

/** All that gatelint implements itself. Every other function and operator is cel-js's. */
export const FUNCTIONS = new Map<string, CelFunction>(
  Object.entries({
    ...CORE,
    ...STRINGS,
    ...LISTS,
    ...QUANTITY,
    ...NETWORK,
    ...URLS,
    ...SEMVER,
    ...NAMED_FORMATS,
    ...AUTHORIZER,
  }),
);
