import { duplicateMember } from "../../diagnostics/conversion.js";
import type { ClassMember, FieldDefinition, FunctionNode, MethodDefinition, Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { someNode, walk } from "../../parse/walk.js";
import { type ClassInfo, FunctionInfo, type FunctionKind, Member, type Unit, Variable } from "../model.js";
import { lastName, memberName } from "../syntax.js";
import { ANY, isAssignable, VOID } from "../types/type.js";
import type { World } from "../world.js";
import type { ClassIndex } from "./class-index.js";

/** A function with its parameters and declared types; its body is bound later. */
export function declareFunction(
  node: FunctionNode,
  name: string,
  kind: FunctionKind,
  unit: Unit,
  classes: ClassIndex,
): FunctionInfo {
  const fn = new FunctionInfo(name, kind, unit);
  // `function f(Void)` is a habit from C for "no parameters".
  const params = node.params.length === 1 && node.params[0].name === "Void" ? [] : node.params;
  for (const param of params) {
    const declared = classes.typeNamed(param.annotation, unit);
    const variable = new Variable(param.name, "parameter", fn, declared === VOID ? ANY : declared);
    variable.writes = 1;
    fn.parameters.push(variable);
  }
  fn.required = params.length;
  const result = classes.typeNamed(node.returnType, unit);
  if (result) fn.result.fix(result);
  return fn;
}

/** Gives each class its members, base classes first. */
export function declareMembers(world: World): void {
  const ordered = world.classes.units.toSorted((a, b) => a.info!.lineage().length - b.info!.lineage().length);
  for (const unit of ordered) {
    for (const definition of unit.info!.declaration!.body) declareMember(definition, unit, world);
  }
  for (const unit of ordered) if (unit.info!.prototypal) discoverFields(unit.info!);
}

export function declareMember(definition: ClassMember, unit: Unit, { classes, methods, report }: World): void {
  if (definition.type === "FieldDefinition") declareField(definition, unit, classes);
  if (definition.type !== "MethodDefinition") return;
  const fn = declareFunction(definition.value, definition.key.name, definition.kind, unit, classes);
  if (declareMethod(definition, fn, unit.info!)) methods.set(definition, fn);
  else report(duplicateMember(definition.key, definition.key.name));
}

function declareField(field: FieldDefinition, unit: Unit, classes: ClassIndex): void {
  const info = unit.info!;
  const { name } = field.key;
  const annotated = classes.typeNamed(field.annotation, unit);
  const declared = annotated === VOID ? ANY : keepsRecords(field, info) ? undefined : annotated;
  const isAlsoMethod = info.declaration!.body.some(
    (other) => other.type === "MethodDefinition" && other.key.name === name && other.static === field.static,
  );
  if (isAlsoMethod || (field.static ? info.statics : info.members).has(name)) return;
  const inherited = info.base?.find(name, field.static);
  // Declaring an inherited member again changes nothing at run time, and TypeScript allows it only as a narrowing.
  const narrows = inherited?.kind === "field" && !inherited.api && inherited.slot.fixed;
  if (inherited && !field.static && !(narrows && declared && isAssignable(declared, inherited.slot.type))) return;
  const member = info.add(new Member(name, "field", info, field.static, declared));
  member.field = field;
  member.isProtected = field.private;
}

/** It is declared `Object`, which says less than the object literals that the class stores in it. */
function keepsRecords({ annotation, key }: FieldDefinition, { declaration }: ClassInfo): boolean {
  const storesRecord = (node: Node): boolean =>
    node.type === "AssignmentExpression" &&
    node.right.type === "ObjectExpression" &&
    node.right.properties.length > 0 &&
    lastName(node.left) === key.name;
  return annotation?.name === "Object" && someNode(declaration!, storesRecord);
}

function declareMethod(method: MethodDefinition, fn: FunctionInfo, info: ClassInfo): boolean {
  fn.self.fix(method.static ? info.classType : info.instanceType);
  if (method.kind === "constructor") {
    fn.result.fix(VOID);
    return (info.constructorFn ??= fn) === fn;
  }
  const { name } = method.key;
  const kind = method.kind === "method" ? "method" : "accessor";
  const role = ({ method: "fn", get: "getter", set: "setter" } as const)[method.kind];
  const existing = (method.static ? info.statics : info.members).get(name);
  if (existing && (existing.kind !== kind || existing[role])) return false;
  const member = existing ?? info.add(new Member(name, kind, info, method.static));
  member.isProtected = method.private && (!existing || existing.isProtected);
  member.initialised = true;
  member[role] = fn;
  fn.member = member;
  if (role === "fn") member.slot.fix(fn.type);
  if (role === "getter") {
    if (fn.result.type === VOID) fn.result.fix(ANY);
    member.slot = fn.result;
  }
  if (role === "setter") fn.result.fix(VOID);
  return true;
}

/** A lifted class declares no fields: whatever its methods reach through `this` is one. */
function discoverFields(info: ClassInfo): void {
  const heirs = info.descendants();
  for (const method of info.declaration!.body) {
    if (method.type !== "MethodDefinition" || method.static) continue;
    walk(method.value.body, (node) => {
      const name = node.type === "MemberExpression" && node.object.type === "ThisExpression" && memberName(node);
      if (name && canDiscover(info, name, false, heirs)) info.discover(name);
      return !isFunction(node);
    });
  }
}

const UNDECLARABLE = new Set(
  `constructor prototype __proto__ __constructor__ __resolve toString valueOf hasOwnProperty isPrototypeOf
   isPropertyEnumerable addProperty watch unwatch`.split(/\s+/),
);

/** Whether `name` can be declared on `info` without clashing with what it inherits or with what its heirs declare. */
export function canDiscover(info: ClassInfo, name: string, isStatic: boolean, heirs = info.descendants()): boolean {
  if (UNDECLARABLE.has(name) || info.find(name, isStatic)) return false;
  if (isStatic && ["name", "length", "call", "apply", "bind"].includes(name)) return false;
  return !heirs.some((heir) => (isStatic ? heir.statics : heir.members).has(name));
}
