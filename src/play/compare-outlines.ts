import type { NodeOutline } from "../../runtime/hosts/replay/outline.js";

/** Says how the first node of a display list that is not as expected differs. */
export function compareOutlines(expected: NodeOutline[], actual: NodeOutline[]): string | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected.at(index), actual.at(index)];
    if (!wanted || !found || wanted.path !== found.path) {
      if (wanted && !actual.some(({ path }) => path === wanted.path)) return `${wanted.path} is missing.`;
      if (found && !expected.some(({ path }) => path === found.path)) return `${found.path} should not be there.`;
      return `${(found ?? wanted)!.path} is at another depth.`;
    }
    const fact = Object.keys(wanted.facts).find((name) => !Object.is(wanted.facts[name], found.facts[name]));
    if (fact === undefined) continue;
    const [value, expectedValue] = [found, wanted].map(({ facts }) => JSON.stringify(facts[fact]) ?? "none");
    const isDigest = /^"#[\da-f]+"$/.test(value) && fact !== "text";
    return `The ${fact} of ${found.path} ${isDigest ? "differs" : `is ${value}, and not ${expectedValue}`}.`;
  }
  return undefined;
}
