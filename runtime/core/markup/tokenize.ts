import { decodeEntities } from "./entities.js";

/** The values of `XML.status`. */
export const Status = {
  ok: 0,
  openCdata: -2,
  openDeclaration: -3,
  openDoctype: -4,
  openComment: -5,
  malformedElement: -6,
  openAttributeValue: -8,
  missingEndTag: -9,
  missingStartTag: -10,
};

export type Token =
  /** `raw` is the text as it was written, with its entities. */
  | { kind: "text"; text: string; raw: string }
  | { kind: "start"; name: string; attributes: Map<string, string>; isEmpty: boolean }
  | { kind: "end"; name: string }
  | { kind: "declaration" | "doctype" | "comment"; raw: string }
  | { kind: "error"; status: number };

type Scanned = [token: Token, end: number];

/** Splits markup as leniently as Flash does. An error is the last token. */
export function* tokenize(source: string): Generator<Token> {
  for (let position = 0; position < source.length;) {
    const [token, end] = source[position] === "<" ? scanMarkup(source, position) : scanText(source, position);
    yield token;
    position = end;
  }
}

function failure(status: number): Scanned {
  return [{ kind: "error", status }, Infinity];
}

function matchAt(pattern: RegExp, source: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

function scanText(source: string, start: number): Scanned {
  const [raw] = matchAt(/[^<]+/y, source, start)!;
  return [{ kind: "text", text: decodeEntities(raw), raw }, start + raw.length];
}

function scanMarkup(source: string, start: number): Scanned {
  function section(pattern: RegExp, status: number, token: (match: RegExpExecArray) => Token): Scanned {
    const match = matchAt(pattern, source, start);
    return match ? [token(match), start + match[0].length] : failure(status);
  }
  switch (matchAt(/<(?:\/|\?|!--|!\[CDATA\[|!DOCTYPE)/iy, source, start)?.[0].toUpperCase()) {
    case "</":
      return section(/<\/([^>]*)>/y, Status.malformedElement, ([, name]) => ({ kind: "end", name: name.trim() }));
    case "<?":
      return section(/<\?.*?\?>/sy, Status.openDeclaration, ([raw]) => ({ kind: "declaration", raw }));
    case "<!--":
      return section(/<!--.*?-->/sy, Status.openComment, ([raw]) => ({ kind: "comment", raw }));
    case "<![CDATA[":
      return section(/.{9}(.*?)\]\]>/sy, Status.openCdata, ([, text]) => ({ kind: "text", text, raw: text }));
    case "<!DOCTYPE":
      return scanDoctype(source, start);
    default:
      return scanStartTag(source, start);
  }
}

/** It may hold declarations of its own, in brackets. */
function scanDoctype(source: string, start: number): Scanned {
  for (let position = start, depth = 0; position < source.length; position++) {
    if (source[position] === "<") depth++;
    if (source[position] === ">" && --depth === 0) {
      return [{ kind: "doctype", raw: source.slice(start, position + 1) }, position + 1];
    }
  }
  return failure(Status.openDoctype);
}

function scanStartTag(source: string, start: number): Scanned {
  const [name] = matchAt(/(?:[^\s/>]|\/(?!>))*/y, source, start + 1)!;
  const attributes = new Map<string, string>();
  let position = start + 1 + name.length;
  for (;;) {
    const close = matchAt(/\s*(\/?)>/y, source, position);
    if (close) return [{ kind: "start", name, attributes, isEmpty: close[1] === "/" }, position + close[0].length];
    const attribute = matchAt(/\s*([^\s=>]+)\s*=\s*(["'])/y, source, position);
    if (!attribute) return failure(Status.malformedElement);
    const [opening, key, quote] = attribute;
    const valueEnd = source.indexOf(quote, position + opening.length);
    if (valueEnd < 0) return failure(Status.openAttributeValue);
    if (!attributes.has(key)) attributes.set(key, decodeEntities(source.slice(position + opening.length, valueEnd)));
    position = valueEnd + 1;
  }
}
