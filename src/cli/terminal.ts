import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  // On a pipe `isTTY` is undefined, whatever its type says, and given that picocolors turns colour on in CI.
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isInteractive(stream)));
}

export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Keeps the control characters of a user's file from acting on the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}
