import { nodeOf } from "../display/node.js";
import type { Face } from "../display/parts.js";
import { resolveVariable } from "../display/targets.js";
import { toText } from "../../language/convert.js";
import { setMember } from "../../language/members.js";
import { afterScripts } from "../time/actions.js";
import type { TextNode } from "./text-node.js";

/** Even `undefined` is a value that a field shows. */
const NOTHING = /* @__PURE__ */ Symbol("nothing");

const connected = /* @__PURE__ */ new Set<VariableBinding>();

function readAll(): void {
  for (const binding of connected) binding.read(true);
}

export function fieldBoundTo(timeline: Face<"clip">, path: string): TextNode | undefined {
  const wanted = resolveVariable(timeline, path);
  return Array.from(connected).find((binding) => {
    const variable = binding.variable();
    return wanted && variable?.holder === wanted.holder && variable.name === wanted.name;
  })?.node;
}

/**
 * Ties a field to a variable. Variables are plain properties, so the field looks for a new value whenever its text
 * is asked for and after every run of scripts.
 */
export class VariableBinding {
  path: string | null = null;
  /** The value that the text last agreed with. */
  private known: unknown = NOTHING;

  constructor(readonly node: TextNode) {}

  /** A variable that exists fills the field. One that does not takes the field's text, if there is any. */
  connect(): void {
    this.disconnect();
    if (this.path === null) return;
    this.known = NOTHING;
    connected.add(this);
    afterScripts(readAll);
    this.read(true);
    if (this.known === NOTHING && this.node.document.text !== "") this.write();
  }

  disconnect(): void {
    connected.delete(this);
  }

  /** In Flash a timeline's variable shows at once, and another object's only when the scripts are done. */
  read(ofAnyObject = false): void {
    const variable = this.variable();
    if (!variable || !(variable.name in variable.holder) || !(ofAnyObject || nodeOf(variable.holder))) return;
    const value: unknown = variable.holder[variable.name];
    if (Object.is(value, this.known)) return;
    this.known = value;
    this.node.document.htmlText = toText(value);
  }

  write(): void {
    const variable = this.variable();
    if (!variable) return;
    this.known = this.node.document.htmlText;
    setMember(variable.holder, variable.name, this.known);
  }

  variable(): ReturnType<typeof resolveVariable> {
    const timeline = this.path === null ? undefined : this.node.timeline();
    return timeline && resolveVariable(timeline, this.path!);
  }
}
