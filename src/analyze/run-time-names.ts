/** Which members and variables a program may make by names that it spells only as it runs. */
import type { Expression, Node } from "../parse/ast.js";
import { lastName, memberName, stringValue, writtenBy } from "./syntax.js";

/** For each call that makes a variable or a child, which of its arguments is the name. */
const NAME_POSITIONS = new Map(Object.entries({ set: 0, createEmptyMovieClip: 0, createTextField: 0, attachMovie: 1 }));

/** What brings in names that the code need not hold at all. */
const LOADERS = /^(load(Variables|Movie)(Num)?|loadClip|LoadVars|attributes|SharedObject|LocalConnection)$/;

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

export function isJoin(node: Node): node is Node & { type: "BinaryExpression" } {
  return node.type === "BinaryExpression" && (node.operator === "+" || node.operator === "add");
}

/** The operands of `a + b + c`. */
export function joinedParts(node: Expression): Expression[] {
  const parts: Expression[] = [];
  let rest = node;
  for (; isJoin(rest); rest = rest.left) parts.push(rest.right);
  return [rest, ...parts.reverse()];
}

/** The names that a path such as `"menu.item" + i` can end in, unless none of its parts is written out. */
export function patternOf(path: Expression, isNumber: (part: Expression) => boolean): RegExp | undefined {
  let pattern = "";
  let isSpelled = false;
  for (const part of joinedParts(path)) {
    const steps = stringValue(part)?.split(/[./:]/);
    if (steps && steps.length > 1) [pattern, isSpelled] = ["", false];
    const text = steps?.at(-1)!.replace(/\W/g, "\\$&");
    // Two wildcards in a row would take exponential time to match.
    const wildcard = pattern.endsWith(".*") ? "" : isNumber(part) ? "\\d+" : ".*";
    pattern += text ?? wildcard;
    isSpelled ||= Boolean(text);
  }
  return isSpelled ? new RegExp(`^${pattern}$`, "i") : undefined;
}

export class RunTimeNames {
  /** Data or code from outside may bring any name. */
  loads = false;
  /** Some name is taken whole from a variable, so any text of the program may end up as one. */
  private takesAnyText = false;
  private readonly texts = new Set<string>();
  private readonly keys: Expression[] = [];
  private readonly joins: Expression[] = [];
  private known?: { words: Set<string>; patterns: RegExp[]; answers: Map<string, boolean> };

  constructor(private readonly isNumber: (part: Expression) => boolean) {}

  /** Takes every node of the parsed program, parents first. */
  note(node: Node): void {
    this.known = undefined;
    const text = node.type === "SlashPath" ? node.path : stringValue(node);
    if (text) this.texts.add(text);
    if (isJoin(node) && (stringValue(node.left) ?? stringValue(node.right))) this.joins.push(node);
    if (LOADERS.test(lastName(node) ?? "")) this.loads = true;
    const key = madeName(node);
    if (key) this.keys.push(key);
    if (key && !stringValue(key) && !joinedParts(key).some(stringValue)) this.takesAnyText = true;
  }

  /** Whether an object may have a member of this name though no code assigns to it in so many words. */
  mayBeMade(name: string): boolean {
    return this.loads || this.mayBeSpelled(name);
  }

  /** Whether the program's own texts can add up to the name of something that it makes. Case is ignored. */
  mayBeSpelled(name: string): boolean {
    const { words, patterns, answers } = (this.known ??= this.gather());
    if (!answers.has(name))
      answers.set(name, words.has(name.toLowerCase()) || patterns.some((pattern) => pattern.test(name)));
    return answers.get(name)!;
  }

  private gather(): NonNullable<RunTimeNames["known"]> {
    const texts = this.takesAnyText ? [...this.texts] : [];
    const paths = this.takesAnyText ? [...this.keys, ...this.joins] : this.keys;
    const patterns = new Map(
      paths.flatMap((path) => patternOf(path, this.isNumber) ?? []).map((one) => [one.source, one]),
    );
    const words = new Set(texts.flatMap((text) => text.toLowerCase().match(WORD) ?? []));
    return { words, patterns: [...patterns.values()], answers: new Map() };
  }
}

/** The expression that gives the name of what the node makes. */
function madeName(node: Node): Expression | undefined {
  const target = node.type === "UnaryExpression" ? undefined : writtenBy(node);
  if (target?.type === "MemberExpression") return memberName(target) === undefined ? target.property : undefined;
  if (target?.type === "CallExpression") return target.arguments[0];
  if (node.type !== "CallExpression") return undefined;
  const callee = lastName(node.callee) ?? "";
  // The global `duplicateMovieClip` takes its target first.
  if (callee === "duplicateMovieClip") return node.arguments[Number(node.callee.type === "Identifier")];
  const position = callee === "addProperty" ? 0 : NAME_POSITIONS.get(callee);
  return position === undefined ? undefined : node.arguments[position];
}
