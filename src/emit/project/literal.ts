/** Source text that goes into a literal as it is. Everything else is quoted. */
export class Code {
  constructor(readonly text: string) {}
}

const plainKey = /^([A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/;
const lineWidth = 80;

export function printKey(key: string): string {
  // In a literal, `__proto__:` sets the prototype, even in quotes.
  if (key === "__proto__") return '["__proto__"]';
  return plainKey.test(key) ? key : JSON.stringify(key);
}

function printProperty(key: string, value: unknown, indent: string): string {
  return value instanceof Code && value.text === key ? key : `${printKey(key)}: ${literal(value, indent)}`;
}

/** Prints data as a TypeScript expression. Properties that are undefined are left out. */
export function literal(value: unknown, indent = ""): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);

  const inner = `${indent}  `;
  const isArray = Array.isArray(value);
  const items = isArray
    ? value.map((item) => literal(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => printProperty(key, item, inner));
  const [open, close] = isArray ? "[]" : "{}";
  const line = items.join(", ");
  if (indent !== "" && line.length < lineWidth && !line.includes("\n")) {
    return isArray || items.length === 0 ? open + line + close : `{ ${line} }`;
  }
  return items.length === 0
    ? open + close
    : `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}
