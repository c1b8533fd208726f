import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";

/** Gives up on the whole movie. */
export class Refusal extends Error {
  constructor(readonly diagnose: (movie: Location) => Diagnostic) {
    super("The movie was refused.");
  }
}

/** Gives up on the asset that is being read. The message continues "Skipped the asset: ". */
export class Unusable extends Error {}
