/** Ends the parse of a file. `parse` turns it into a diagnostic. */
export class ParseFailure extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}
