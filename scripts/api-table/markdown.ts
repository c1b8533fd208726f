import type { ApiExport, ApiSupport, ApiTable } from "../../src/analyze/api-table.js";

type Entry = [name: string, support: ApiSupport];

const INTRODUCTION = `# Flash API

What the runtime provides of Flash Player 8. A member is implemented unless it is listed as partial or unavailable, and the converter reports those where a program uses them. \`Object\`, \`Array\`, \`String\`, \`Number\`, \`Boolean\`, \`Function\` and \`Math\` are JavaScript's own: see [the language runtime](language.md).

\`npm run docs\` generates this page from the runtime's declarations.`;

/** The page that lists each member of the Flash API as implemented, partial or unavailable. */
export function apiMarkdown(table: ApiTable): string {
  const named = Object.values(table).filter((entry) => entry.flashName !== undefined);
  named.sort((a, b) => a.flashName!.localeCompare(b.flashName!, "en"));
  const objects = named.filter((entry) => hasSection(entry, table));
  const globals = named.filter((entry) => !hasSection(entry, table)).map((entry): Entry => [entry.flashName!, entry]);
  const sections = objects.flatMap((entry) => [`## ${entry.flashName}`, ...describeObject(entry, table)]);
  return [INTRODUCTION, "## Globals", ...listBySupport(globals), ...sections].join("\n\n") + "\n";
}

/** An instance of a class, such as `_root`, is described by that class. */
function hasSection({ kind, type = "", statics = {} }: ApiExport, table: ApiTable): boolean {
  const isInstance = table[type]?.kind === "class" || table[table[type]?.base ?? ""]?.kind === "class";
  return kind === "class" || (kind === "value" && !isInstance && Object.keys(statics).length > 0);
}

function describeObject(entry: ApiExport, table: ApiTable): string[] {
  if (entry.unavailable !== undefined) return [`Unavailable: ${escape(entry.unavailable)}`];
  const base = table[entry.base ?? ""]?.flashName;
  return [
    ...(base ? [`Extends \`${base}\`.`] : []),
    ...(entry.partial === undefined ? [] : [`Partial: ${escape(entry.partial)}`]),
    ...listBySupport(membersOf(entry, table)),
  ];
}

/** With those of bases that ActionScript cannot name. */
function membersOf(entry: ApiExport, table: ApiTable): Entry[] {
  const base = table[entry.base ?? ""];
  const inherited = base && !base.flashName ? membersOf(base, table) : [];
  return Object.entries({ ...Object.fromEntries(inherited), ...entry.statics, ...entry.members });
}

function listBySupport(entries: Entry[]): string[] {
  const implemented: string[] = [];
  const limited = new Map<string, string[]>();
  for (const [name, { partial, unavailable }] of entries.toSorted(([a], [b]) => a.localeCompare(b, "en"))) {
    const limit = unavailable === undefined ? partial && `partial: ${partial}` : `unavailable: ${unavailable}`;
    if (limit) limited.set(limit, [...(limited.get(limit) ?? []), `\`${name}\``]);
    else implemented.push(`\`${name}\``);
  }
  const bullets = Array.from(limited, ([limit, names]) => `- ${names.join(", ")}, ${escape(limit)}`);
  return [implemented.length > 0 ? `Implemented: ${implemented.join(", ")}` : "", bullets.join("\n")].filter(Boolean);
}

/** Escapes Markdown outside code spans. */
function escape(text: string): string {
  return text.replace(/`[^`]*`|[*_<]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}
