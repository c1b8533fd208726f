export { check, type CheckOptions, type CheckResult, type ModuleStatus } from "./check/check.js";
export type { Severity } from "./diagnostics/diagnostic.js";
export type { Config } from "./project/config/schema.js";
export { convert, type ConvertOptions, type ConvertResult } from "./project/convert.js";
export type { Finding, Position } from "./project/findings/finding.js";
export type { Options } from "./project/options.js";
export type { FileChanges } from "./project/output/output-sync.js";
export type { Progress } from "./project/progress.js";
export { UsageError } from "./project/usage-error.js";
