import { ignoringCase } from "../../language/ignoring-case.js";
import { dictionary } from "../../language/keys.js";
import { Status, tokenize } from "../../core/markup/tokenize.js";
import { type Branch, ELEMENT, TEXT, branchOf } from "./tree.js";
import { XMLNode } from "./xml-node.js";

export interface Parsed {
  status: number;
  xmlDecl?: string;
  docTypeDecl?: string;
  /** The elements that have an `id` attribute, with its value. */
  identified: [id: string, element: XMLNode][];
}

/** Adds what the markup describes to `root`. After an error, the nodes before it stay. */
export function parseInto(root: Branch, source: string, ignoreWhite: boolean): Parsed {
  const parsed: Parsed = { status: Status.ok, identified: [] };
  let open = root;
  for (const token of tokenize(source)) {
    switch (token.kind) {
      case "text":
        if (ignoreWhite ? /[^ \t\r\n]/.test(token.raw) : token.raw)
          open.insert(branchOf(new XMLNode(TEXT, token.text)));
        break;
      case "start": {
        const element = branchOf(new XMLNode(ELEMENT, token.name));
        element.attributes = ignoringCase(dictionary(Object.fromEntries(token.attributes)));
        if (token.attributes.has("id")) parsed.identified.push([token.attributes.get("id")!, element.node]);
        open.insert(element);
        if (!token.isEmpty) open = element;
        break;
      }
      case "end":
        if (open === root || !isNamed(open, token.name)) return { ...parsed, status: mismatch(open, token.name) };
        open = open.parent!;
        break;
      case "declaration":
        if (/^<\?xml/i.test(token.raw)) parsed.xmlDecl = (parsed.xmlDecl ?? "") + token.raw;
        break;
      case "doctype":
        parsed.docTypeDecl = token.raw;
        break;
      case "error":
        return { ...parsed, status: token.status };
    }
  }
  return open === root ? parsed : { ...parsed, status: Status.missingEndTag };
}

function isNamed(element: Branch, name: string): boolean {
  return element.text?.toLowerCase() === name.toLowerCase();
}

function mismatch(open: Branch, endTag: string): number {
  return open.lineage().some((element) => isNamed(element, endTag)) ? Status.missingEndTag : Status.missingStartTag;
}
