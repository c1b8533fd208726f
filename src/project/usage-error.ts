/** The command, its options or its config cannot be acted on. The command line exits with status 2. */
export class UsageError extends Error {
  override name = "UsageError";
}
