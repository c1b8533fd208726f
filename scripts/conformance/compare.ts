export function linesOf(text: string): string[] {
  return text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").split("\n");
}

/** Undefined where the traces match. */
export function firstDifference(expected: string[], actual: string[]): string | undefined {
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, index) => expected[index] !== actual[index]);
  return at < 0 ? undefined : `line ${at + 1} is ${JSON.stringify(actual[at])}, not ${JSON.stringify(expected[at])}`;
}

export const rowsOf = (list: string): string[][] =>
  linesOf(list).flatMap((line) => (line.startsWith("#") ? [] : [line.split("\t")]));
