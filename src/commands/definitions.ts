import { type Command, Option } from "commander";
import type { CatalogueOptions } from "../authoring/catalogue.ts";
import type { CreateOptions } from "../authoring/create.ts";
import { optionsOn } from "../config/options.ts";
import type { CompilerThread } from "../run/threads/compiler-thread.ts";
import { ACTION_REFERENCE } from "../version.ts";
import { addFlags, flagOf, givenOptions } from "./flags.ts";
import type { Terminal } from "./terminal.ts";
import type { VerifyFlags } from "./verify.ts";

interface Caller {
  terminal: Terminal;
  compiler?: CompilerThread;
  directory: () => string;
  exit: (code: number) => void;
}

/** Adds the commands and their flags. A command's code is loaded only when it runs. */
export function defineCommands(program: Command, given: Omit<Caller, "directory">): void {
  const caller = { ...given, directory: () => program.opts<{ C?: string }>().C ?? "." };
  defineChecking(program, caller);
  defineAuthoring(program, caller);
}

function defineChecking(program: Command, { terminal, compiler, directory, exit }: Caller): void {
  const checkFlags = optionsOn("flag").map(([key]) => key);
  addFlags(program.command("check"), checkFlags)
    .description("Check manifests against the repository's policies.")
    .argument("[PATH...]", "Files, folders or globs to check, or - for standard input. Default: all.")
    .action(async (paths: string[], _flags, command: Command) => {
      const given = { ...givenOptions(command), paths: paths.length > 0 ? paths : undefined };
      exit(await (await import("./check.ts")).checkCommand(directory(), given, terminal, compiler));
    });

  addFlags(program.command("explain"), [
    "config",
    "policies",
    "inventory",
    "namespace",
    "kubeVersion",
    "asWritten",
    "gitops",
    "fetch",
    "remoteCharts",
    "allowRemote",
    "engine",
    "conftestPackages",
    "cacheDir",
  ])
    .description(
      "Show what changes an object before the webhook sees it, and why each constraint did or did not apply.",
    )
    .option(flagOf("format"), "One of: text, json. Default: text.")
    .argument("<FILE[:LINE]>", "A manifest, or a patch, values file or GitOps object that has a part in some.")
    .action(async (place: string, _flags, command: Command) => {
      exit((await import("./explain.ts")).explainCommand(directory(), place, givenOptions(command), terminal));
    });

  addFlags(program.command("merge"), ["format", "output", "complianceOnly"])
    .description("Join the JSON reports of shards into one verdict.")
    .argument("<REPORT...>", "Files, folders or globs.")
    .action(async (reports: string[], _flags, command: Command) => {
      exit(await (await import("./merge.ts")).mergeCommand(directory(), reports, givenOptions(command), terminal));
    });

  addFlags(program.command("verify"), ["config", "engine", "timeLimit", "memoryLimit", "cacheDir"])
    .description("Run gator Suites.")
    .argument("<SUITE...>", "Suite files, folders, or FOLDER/... for all under it.")
    .option("-r, --run <FILTER>", "Run only what matches REGEX, or TEST-REGEX//CASE-REGEX.")
    .option("-v, --verbose", "List every case, with what its policy prints.")
    .option("--json", "Print every case's outcome and messages as JSON.")
    .action(async (targets: string[], flags: VerifyFlags, command: Command) => {
      exit((await import("./verify.ts")).verifyCommand(directory(), targets, givenOptions(command), flags, terminal));
    });
}

function defineAuthoring(program: Command, { terminal, directory, exit }: Caller): void {
  const authoring = () => import("./authoring.ts");
  const onPolicies = (name: string, description: string) =>
    program.command(name).description(description).argument("[DIR]", "The folder of the policies.", ".");

  program
    .command("init")
    .description("Add ready rules (at warn), a workflow and, if needed, a .gatelint.yaml. Nothing is overwritten.")
    .argument("[RULE...]", "The rules to copy. Default: required-labels.")
    .option("--action <REFERENCE>", "What the workflow's step uses.", ACTION_REFERENCE)
    .option("--list", "List the rules instead.")
    .action(async (rules: string[], flags: { action: string; list?: boolean }) =>
      exit(await (await import("./init.ts")).initCommand(directory(), rules, flags, terminal)),
    );

  onPolicies("create", "Write a template and a constraint for each Rego policy, as Konstraint does.")
    .option("-o, --output <DIR>", "Write all files to this folder, not beside their policies.")
    .option("-d, --dryrun", "Give every constraint the action dryrun.")
    .option("--skip-constraints", "Write only templates.")
    .option("--partial-constraints", "Write constraints, with blank parameters, for policies that take some.")
    .addOption(
      new Option("--constraint-template-version <VERSION>", "The templates' API version.")
        .choices(["v1", "v1beta1"])
        .default("v1"),
    )
    .option("--check", "Write nothing, and exit 1 if a file is missing or out of date.")
    .action(async (folder: string, flags: CreateOptions) =>
      exit((await authoring()).createCommand(directory(), folder, flags, terminal)),
    );

  onPolicies("doc", "Write the catalogue of policies as Markdown.")
    .option("-o, --output <FILE>", "The file to write.", "policies.md")
    .option("--url <URL>", "Link to the policies under this address.")
    .option("--no-rego", "Leave the policies' code out.")
    .action(async (folder: string, flags: CatalogueOptions) =>
      exit((await authoring()).docCommand(directory(), folder, flags, terminal)),
    );

  onPolicies("convert", "Rewrite Konstraint's older @-tags as OPA METADATA.").action(async (folder: string) =>
    exit((await authoring()).convertCommand(directory(), folder, terminal)),
  );
}
