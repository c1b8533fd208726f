interface Range {
  first: number;
  last: number;
  allowed: boolean;
}

/** Keeps what `TextField.restrict` allows. A letter that is allowed only in the other case is changed to it. */
export function applyRestriction(restriction: string, text: string): string {
  const ranges = parseRanges(restriction);
  const allows = (character: string): boolean => {
    const code = character.codePointAt(0) ?? 0;
    return ranges.findLast(({ first, last }) => code >= first && code <= last)?.allowed ?? restriction.startsWith("^");
  };
  return Array.from(text, (character) => {
    const candidates = /[a-z]/i.test(character)
      ? [character, character.toUpperCase(), character.toLowerCase()]
      : [character];
    return candidates.find(allows) ?? "";
  }).join("");
}

/** Each `^` switches between allowing and refusing. A range with no start begins at the first character of all. */
function parseRanges(restriction: string): Range[] {
  const ranges: Range[] = [];
  const codeOf = (source: string): number => source.codePointAt(source.startsWith("\\") ? 1 : 0) ?? 0;
  let allowed = true;
  for (const [token, from, to] of restriction.matchAll(/\^|(\\.|[^\\^-])?(?:-+(\\.|[^\\^-])?)?/gsu)) {
    if (token === "^") allowed = !allowed;
    else if (from || to) {
      const first = codeOf(from ?? "");
      ranges.push({ first, last: Math.max(first, codeOf(to ?? "")), allowed });
    }
  }
  return ranges;
}
