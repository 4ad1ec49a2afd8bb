// Kubernetes' schema marks these, but its API server takes an object that breaks them.
// `npm run conformance:cluster` tries every mark that is not listed here.
const UNENFORCED = {
  required: new Set<string>([]),
  enum: new Set<string>([]),
};

export const isEnforced = (mark: keyof typeof UNENFORCED, type: string, key: string): boolean =>
  !UNENFORCED[mark].has(`${type}.${key}`);
