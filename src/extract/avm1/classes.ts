/** Recognises the code that an ActionScript 2 class is compiled to. */
import { isIdentifier, isWord } from "../print/names.js";
import { isNot, pathOf, someExpression, textOf, type Expression, type Statement } from "./tree.js";

export interface ClassMember {
  name: string;
  kind: "field" | "method" | "get" | "set";
  isStatic: boolean;
  value: Expression;
}

export interface RecoveredClass {
  name: string;
  base?: string;
  interfaces: string[];
  /** The constructor is a method with the name of the class. */
  members: ClassMember[];
  isInterface: boolean;
}

function globalName(node: Expression): string | undefined {
  const path = pathOf(node);
  const names = path?.[0] === "_global" ? path.slice(1) : path;
  return names?.length && isIdentifier(names[0]) && names.every(isWord) ? names.join(".") : undefined;
}

/** Splits an init script into the classes that it defines and the statements that are left. */
export function recoverClasses(body: readonly Statement[]): { classes: RecoveredClass[]; rest: Statement[] } {
  const classes: RecoveredClass[] = [];
  const rest = body.filter((statement) => {
    const guard = guardOf(statement);
    const found = guard && new ClassReader(guard.name).read(guard.body);
    if (found) classes.push(found);
    return !found;
  });
  return { classes, rest: classes.length > 0 ? rest.filter((statement) => !makesPackage(statement)) : rest };
}

/** `if (!a.b.Name) { … }` */
function guardOf(statement: Statement): { name: string; body: Statement[] } | undefined {
  if (statement.kind !== "if" || statement.otherwise.length > 0 || !isNot(statement.test)) return undefined;
  const name = globalName(statement.test.parts[0]);
  return name ? { name, body: statement.body } : undefined;
}

function makesPackage(statement: Statement): boolean {
  const [only, second] = guardOf(statement)?.body ?? [];
  if (second || only?.kind !== "expression" || only.value.kind !== "assign") return false;
  const [, value] = only.value.parts;
  return value.kind === "object"
    ? value.parts.length === 0
    : value.kind === "new" && globalName(value.parts[0]) === "Object";
}

type Holder = "class" | "prototype";

class ClassReader {
  private readonly found: RecoveredClass;
  private readonly registers = new Map<number, Holder>();
  private construct?: Expression;
  private hidesMembers = false;

  constructor(private readonly name: string) {
    this.found = { name, interfaces: [], members: [], isInterface: false };
  }

  read(body: readonly Statement[]): RecoveredClass | undefined {
    if (!body.every((statement) => this.take(statement)) || this.construct?.kind !== "function") return undefined;
    const { found, construct } = this;
    const isEmpty = construct.code.body.length === 0 && construct.code.parameters.length === 0;
    found.isInterface = isEmpty && !this.hidesMembers && !found.base && found.members.length === 0;
    const name = this.name.split(".").at(-1)!;
    if (found.members.some((each) => each.name === name && !each.isStatic)) return undefined;
    found.members.unshift({ name, kind: "method", isStatic: false, value: construct });
    return found;
  }

  private take(statement: Statement): boolean {
    if (statement.kind === "extends") return this.holder(statement.type) === "class" && this.inherit(statement.base);
    if (statement.kind === "implements") {
      const names = statement.interfaces.map(globalName);
      this.found.interfaces = names.filter((name) => name !== undefined);
      return this.holder(statement.type) === "class" && !names.includes(undefined);
    }
    if (statement.kind !== "expression") return makesPackage(statement);
    const { value } = statement;
    if (value.kind === "call") return this.takeCall(value.parts);
    return this.holder(value) !== undefined || (value.kind === "assign" && this.takeMember(...value.parts));
  }

  private inherit(base: Expression): boolean {
    this.found.base = globalName(base);
    return this.found.base !== undefined;
  }

  /** Whether an expression gives the class or its prototype. It takes note of what the expression stores on the way. */
  private holder(node: Expression): Holder | undefined {
    if (node.kind === "register") return this.registers.get(node.index);
    if (node.kind === "assign") return this.stored(...node.parts);
    if (globalName(node) === this.name) return "class";
    const isPrototype = node.kind === "member" && textOf(node.parts[1]) === "prototype";
    return isPrototype && this.holder(node.parts[0]) === "class" ? "prototype" : undefined;
  }

  private stored(target: Expression, value: Expression): Holder | undefined {
    const [copy, inner] =
      value.kind === "assign" && value.parts[0].kind === "register" ? value.parts : [undefined, value];
    const holder = target.kind === "register" ? this.holder(value) : this.holder(target);
    if (!holder) return undefined;
    if (target.kind !== "register") {
      if (holder === "class" && !this.construct) this.construct = inner;
      // For Flash Player 6, a class inherits from an instance.
      else if (holder === "class" || inner.kind !== "new" || !this.inherit(inner.parts[0])) return undefined;
    }
    for (const each of [target, copy]) if (each?.kind === "register") this.registers.set(each.index, holder);
    return holder;
  }

  private takeMember(target: Expression, value: Expression): boolean {
    const holder = target.kind === "member" && this.holder(target.parts[0]);
    const name = textOf(target.parts[1]);
    if (!holder || name === undefined || !isWord(name)) return false;
    if (someExpression(value, ({ kind }) => kind === "register")) return false;
    const isStatic = holder === "class";
    const earlier = this.found.members.findIndex((each) => each.name === name && each.isStatic === isStatic);
    if (earlier >= 0) this.found.members.splice(earlier, 1);
    this.found.members.push({ name, kind: value.kind === "function" ? "method" : "field", isStatic, value });
    return true;
  }

  private takeCall([callee, ...args]: Expression[]): boolean {
    if (globalName(callee) === "ASSetPropFlags")
      return (this.hidesMembers = args.length > 0 && this.holder(args[0]) !== undefined);
    const holder =
      callee.kind === "member" && textOf(callee.parts[1]) === "addProperty" && this.holder(callee.parts[0]);
    const name = textOf(args[0]);
    if (!holder || name === undefined || !isWord(name)) return false;
    for (const kind of ["get", "set"] as const) {
      const accessor = this.found.members.find(
        (each) => each.name === `__${kind}__${name}` && each.isStatic === (holder === "class"),
      );
      if (accessor?.value.kind !== "function") continue;
      Object.assign(accessor, { name, kind });
      if (kind === "set") dropGetterCall(accessor.value.code.body, name);
    }
    return true;
  }
}

/** The compiler ends a setter with a call of the getter, which gives an assignment its value. */
function dropGetterCall(body: Statement[], name: string): void {
  const last = body.at(-1);
  const call = last?.kind === "return" || last?.kind === "expression" ? last.value : undefined;
  if (call?.kind === "call" && textOf(call.parts[0].parts[1]) === `__get__${name}`) body.pop();
}
