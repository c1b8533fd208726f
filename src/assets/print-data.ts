/** Prints plain data as a TypeScript literal. A movie has too much of it to send through Prettier. */
import { printKey } from "../emit/project/literal.js";

const WIDTH = 120;
/** Room for the key in front of a value. */
const LEAD = 12;

export function printData(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => printData(item, inner))
    : Object.entries(value).map(([key, item]) => `${printKey(key)}: ${printMember(key, item, inner)}`);
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || items.length === 0 ? `${open}${items.join(", ")}${close}` : `{ ${items.join(", ")} }`;
  const isNumbers = isList && value.every((item) => typeof item === "number");
  if (isNumbers || (indent !== "" && indent.length + LEAD + line.length <= WIDTH && !line.includes("\n"))) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

/** TypeScript gives up on the union of a thousand literals' types, unless each says what it is. */
const MOST_UNTYPED_FRAMES = 200;

export function hasManyFrames(data: object): boolean {
  return "frames" in data && Array.isArray(data.frames) && data.frames.length > MOST_UNTYPED_FRAMES;
}

function printMember(key: string, value: unknown, indent: string): string {
  if (key !== "frames" || !hasManyFrames({ frames: value })) return printData(value, indent);
  const inner = `${indent}  `;
  return `[\n${(value as unknown[]).map((frame) => `${inner}${printData(frame, inner)} as Frame,\n`).join("")}${indent}]`;
}
