/** The names of scripts and handlers, which the source does not give. */
import type { Analysis } from "../../analyze/analyze.js";
import type { ClassInfo, ScriptFunction } from "../../analyze/model.js";
import { lastName } from "../../analyze/syntax.js";
import { jumpIn } from "../../analyze/timelines/forms.js";
import { commonStem } from "../../analyze/timelines/names.js";
import { camelCase, freeName, pascalCase } from "../../collections.js";
import type { Expression, Literal } from "../../parse/ast.js";
import { eventsName, isDeclarable, scriptFunctionNames } from "../names.js";
import type { WrittenScript } from "./plan.js";

export function nameScripts(scripts: WrittenScript[], timeline: ClassInfo | undefined, analysis: Analysis): void {
  const given = new Set<string>();
  // The type checker must not take a variable of any clip for one of these methods.
  const isTaken = (name: string): boolean =>
    given.has(name) || (timeline ? analysis.survey.isNamed(name) || !!timeline.find(name) : !isDeclarable(name));
  for (const script of scripts) {
    const wanted = timeline ? methodName(script.copies, scripts, analysis) : functionName(script.copies, analysis);
    const isNumbered = /\d$/.test(wanted);
    script.name = isTaken(wanted) && isNumbered ? freeName(`${wanted}Script`, isTaken) : freeName(wanted, isTaken);
    given.add(script.name);
  }
}

function methodName(copies: ScriptFunction[], all: WrittenScript[], analysis: Analysis): string {
  const [{ fn, handler }] = copies;
  const { role } = fn.unit!.script!;
  if (role.kind === "frame") {
    const jump = copies.length > 1 && jumpName(copies[0]);
    const frames = copies.map((copy) => frameName(copy, analysis));
    if (jump) return `${jump}Here`;
    return frames.length === 1
      ? `frame${frames[0]}`
      : `frame${frames[0]}And${frames.length === 2 ? frames[1] : "Others"}`;
  }
  if (!handler)
    return scriptFunctionNames(fn.unit!)[0].replace(/^init$/, `init${ownerName(copies, analysis) ?? "Symbol"}`);
  const events = eventsName(handler);
  // A clip's own handlers need the instance's name only to be told from those of another instance.
  const rivals = all.filter(({ copies: [other] }) => other.handler && eventsName(other.handler) === events);
  const owner = isOnButton(copies[0], analysis) || rivals.length > 1 ? ownerName(copies, analysis) : undefined;
  if (owner && (owner !== fn.unit!.timeline.name || isOnButton(copies[0], analysis))) return `on${owner}${events}`;
  const place = rivals.length > 1 && role.kind === "instance" && copies.length === 1 ? `OfFrame${role.frame}` : "";
  return `handle${events}${place}`;
}

function functionName(copies: ScriptFunction[], analysis: Analysis): string {
  const [{ fn, handler }] = copies;
  const jump = jumpName(copies[0]);
  if (jump) return jump;
  const owner = ownerName(copies, analysis);
  if (handler) return `on${owner ?? "Clip"}${eventsName(handler)}`;
  return camelCase(`${fn.unit!.timeline.name} frame${frameName(copies[0], analysis)}`);
}

function frameName({ fn }: ScriptFunction, { timelines }: Analysis): string {
  const { role } = fn.unit!.script!;
  if (role.kind !== "frame") return "";
  const label = role.label ?? timelines.placements.labelOf(role.timeline, role.frame);
  return label && /^\p{L}/u.test(label) ? pascalCase(label) : String(role.frame);
}

function isOnButton({ fn }: ScriptFunction, { timelines }: Analysis): boolean {
  const { role } = fn.unit!.script!;
  return role.kind === "button" || (role.kind === "instance" && timelines.isButton(role.symbol));
}

/** What the buttons or instances are called that the handlers belong to, or the symbol of an init script. */
function ownerName(copies: ScriptFunction[], analysis: Analysis): string | undefined {
  const { placements } = analysis.timelines;
  const roles = copies.map(({ fn }) => fn.unit!.script!.role);
  const names = roles.flatMap((role) => {
    if (role.kind === "instance") return role.name ?? placements.instanceOf(role)?.name ?? [];
    return role.kind === "button" ? placements.instanceNames(role.symbol) : [];
  });
  const name = new Set(names).size === 1 ? names[0] : commonStem(names);
  const symbol = "symbol" in roles[0] ? roles[0].symbol : undefined;
  const fallback = isOnButton(copies[0], analysis) ? (symbol?.name ?? `Button${symbol?.id}`) : undefined;
  const chosen = name ?? (roles[0].kind === "init" ? symbol?.name : fallback);
  return chosen && pascalCase(chosen);
}

/** `stop`, or `rootGotoAndPlayMenu`, for a script that does only that. */
function jumpName({ fn }: ScriptFunction): string | undefined {
  const { body } = fn.node!.body;
  const call = body.length === 1 ? jumpIn(body[0]) : undefined;
  if (!call) return undefined;
  const steps = (node: Expression): string[] =>
    node.type === "MemberExpression"
      ? [...steps(node.object), lastName(node) ?? ""]
      : [node.type === "Identifier" && node.ref?.kind === "runtime" ? node.name : ""];
  return camelCase([...steps(call.callee), ...call.arguments.map((frame) => (frame as Literal).value)].join(" "));
}
