type Json = null | boolean | number | string | Json[] | JsonObject;
interface JsonObject {
	[key: string]: Json | undefined;
}
declare const STATES: readonly [
	"unchecked",
	"checked",
	"policy",
	"input",
	"left-out",
	"not-kubernetes"
];
/** What became of a file. */
export interface Coverage {
	file: string;
	state: (typeof STATES)[number];
	/** For `checked`: its objects, and the constraints that applied to any of them. */
	objects?: number;
	constraints?: number;
	/** For `input`: the kustomizations, charts or appliers that read it. */
	renders?: string[];
	/** For `left-out`: the option that did so, or `Suite` for a fixture. */
	option?: string;
	/** For `unchecked`. A problem says the same. */
	reason?: string;
}
type Step = string | number;
type FieldPath = readonly Step[];
interface ResourceRef {
	apiVersion: string;
	kind: string;
	namespace?: string;
	name: string;
}
interface Frame {
	line: number;
	lines: string[];
}
interface Place {
	file: string;
	line: number;
	column: number;
	frame?: Frame;
	/** The rendered YAML, when the place is a template and does not show the value. */
	excerpt?: string;
}
interface LineEdit {
	startLine: number;
	endLine: number;
	lines: string[];
}
/** Something that could not be read, compiled, rendered or decided. */
export interface Problem {
	level: "error" | "warning";
	file?: string;
	line?: number;
	/** The cause and the remedy. */
	message: string;
	/** In how many places it arose, if in several. */
	count?: number;
	/** Problems with the same are joined. Only a shard's report still has it. */
	cause?: string;
}
declare const ACTIONS: readonly [
	"deny",
	"warn",
	"dryrun"
];
export type Action = (typeof ACTIONS)[number];
interface ConstraintRef {
	kind: string;
	name: string;
}
interface Fix extends LineEdit {
	description: string;
	/** One sentence on what the fix may stop, if it takes away a privilege or changes storage or exposure. */
	caution?: string;
}
interface Gap {
	description: string;
	lines: string[];
}
interface ChangedObject {
	change: "added" | "edited" | "removed";
	resource: ResourceRef;
	/** For a removed object, where the base had it. */
	file: string;
	line: number;
}
export interface Finding extends Place {
	constraint: ConstraintRef;
	action: Action;
	/** The policy's text, with a Secret's values masked. */
	message: string;
	details: Json;
	resource: ResourceRef;
	fieldPath: FieldPath;
	/** Stays the same when lines move or the file is renamed. */
	fingerprint: string;
	/** Only with a base. */
	status?: "new" | "existing";
	/** The change did not touch this object, and yet brings the violation. */
	untouched?: true;
	/** The changed objects that an untouched one's violation is due to. Without any, it is a policy or the configuration. */
	dueTo?: ChangedObject[];
	/** The line of the change that brings an unedited object to this verdict, if the finding's own line is not in the diff. */
	broughtBy?: {
		file: string;
		line: number;
	};
	/** The kind that was judged in the resource's stead, such as a Deployment's Pod. */
	via?: string;
	/** Says what the cluster filled in, if that is the cause and so stands on no line. */
	filledIn?: string;
	/** Names another field that shares the blame, or says that the line is not certain. */
	note?: string;
	/** The kustomizations or charts in whose output it was found. */
	targets?: string[];
	/** To which cluster, and by which objects, GitOps delivers it. */
	deliveries?: string[];
	/** The template that lacks the field, if the finding is on the chart's value for it. */
	template?: string;
	environment?: string;
	fix?: Fix;
	gap?: Gap;
}
interface TemplateSummary {
	kind: string;
	engine: "rego" | "cel";
	file: string;
	line: number;
	description?: string;
	annotations: Record<string, string>;
	/** It could not be loaded. */
	broken?: true;
}
interface ConstraintSummary extends ConstraintRef {
	action: Action;
	file: string;
	line: number;
	environment?: string;
	/** How many of the checked objects it applies to. */
	matched: number;
	/** Why it was not evaluated, or not to the end. */
	skipped?: string;
}
interface ExemptionSummary {
	constraint?: string;
	path?: string;
	resource?: string;
	reason: string;
	expires?: string;
	file: string;
	line: number;
	expired: boolean;
	/** How many findings it took out of the report. */
	count: number;
}
type FailOn = "deny" | "warn" | "never";
interface Gate {
	failOn: FailOn;
	strict: boolean;
	policyImpact: "fail" | "report";
}
interface Summary {
	files: number;
	resources: number;
	constraints: number;
	deny: number;
	warn: number;
	dryrun: number;
	exempted: number;
}
interface Shard {
	index: number;
	count: number;
}
interface Report$1 {
	version: 1;
	result: "passed" | "failed" | "error";
	findings: Finding[];
	problems: Problem[];
	summary: Summary;
	templates: TemplateSummary[];
	constraints: ConstraintSummary[];
	exemptions: ExemptionSummary[];
	/** Files whose findings may be incomplete because of a problem; `*` stands for all. */
	unchecked: string[];
	/** What became of each file that the change touches or, without one, that may hold Kubernetes objects. */
	coverage?: Coverage[];
	/** Problems that the base had too, and that keep nothing of the change from being checked. */
	baseProblems?: Problem[];
	/** What was assumed. These are no problems. */
	notes?: string[];
	gate: Gate;
	/** Which manifests were in scope: all, those of a change, or those under some paths. */
	scope: "all" | "change" | "paths";
	shard?: Shard;
}
declare const FORMATS: readonly [
	"text",
	"json",
	"sarif",
	"junit",
	"github",
	"markdown",
	"html",
	"prometheus",
	"gitlab"
];
export type Format = (typeof FORMATS)[number];
declare const NATIVE_ADMISSION: readonly [
	"validating-admission-policies",
	"pod-security"
];
interface HelmRelease {
	chart: string;
	values?: string[];
	releaseName?: string;
	namespace?: string;
	kubeVersion?: string;
}
interface EnvironmentOptions {
	name: string;
	paths: string[];
	policies?: string[];
	namespace?: string;
	kubeVersion?: string;
	inventory?: string[];
	helm?: HelmRelease[];
}
interface Exemption {
	constraint?: string;
	path?: string;
	resource?: string;
	reason: string;
	/** The last day on which it holds, as YYYY-MM-DD. */
	expires?: string;
}
interface ProviderAnswer {
	key: string;
	value?: Json;
	error?: string;
}
interface ProviderStandIn {
	provider: string;
	answers: ProviderAnswer[];
}
/** What a check takes. `docs/configuration.md` describes each option. */
export interface CheckOptions {
	paths: string[];
	exclude: string[];
	policies: string[];
	base?: string;
	onlyNew: boolean;
	policiesFrom: "head" | "base";
	policyImpact: "fail" | "report";
	failOn: FailOn;
	strict: boolean;
	namespace: string;
	kubeVersion?: string;
	asWritten?: boolean;
	also?: (typeof NATIVE_ADMISSION)[number][];
	workloadPods: boolean;
	inventory: string[];
	engine: "cel" | "rego";
	reviewDeletes: boolean;
	userInfo: JsonObject;
	conftestPackages: string[];
	fetch?: "none" | "known" | "all";
	allowRemote: boolean;
	gitops?: boolean;
	remoteCharts?: "none" | "known" | "all";
	exhaustive?: boolean;
	timeLimit: number;
	memoryLimit: number;
	config?: string;
	cacheDir?: string;
	workers?: number;
	shard?: string;
	helm: HelmRelease[];
	environments: EnvironmentOptions[];
	exemptions: Exemption[];
	skip: {
		constraint: string;
		reason: string;
	}[];
	externalData?: ProviderStandIn[];
}
/**
 * Checks the manifests in a folder, as `gatelint check` does. What could not be checked is among the report's
 * problems; only wrong options make it reject.
 */
export declare const check: ({ directory, ...options }?: Partial<CheckOptions> & {
	directory?: string;
}) => Promise<Report$1>;
/** A report as text in one of the CLI's formats. */
export declare const formatReport: (report: Report$1, format: Format) => Promise<string>;

export {
	Report$1 as Report,
};

export {};
