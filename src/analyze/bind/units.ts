/** Binds the code of each class and script. */
import { getOrCreate } from "../../collections.js";
import { REGISTER } from "../../prepare/registers/locals.js";
import type { BlockStatement, Expression, FunctionExpression, Node, Statement } from "../../parse/ast.js";
import { isFunction, spanOf } from "../../parse/nodes.js";
import { forEachChild } from "../../parse/walk.js";
import { assignment, blockOf, call, member, statementOf } from "../bound.js";
import { type ClassInfo, FunctionInfo, type Unit, Variable } from "../model.js";
import { declaredNames, isSuperCall, someOwn, writtenBy } from "../syntax.js";
import { VOID } from "../types/type.js";
import type { World } from "../world.js";
import { bindExpression } from "./expressions.js";
import { bindBody, bindFunctionDeclaration } from "./functions.js";
import { addVariable, rootTimeline, type Scope, useClass, useVariable } from "./scope.js";
import { bindStatement } from "./statements.js";

export function bindUnit(unit: Unit, world: World): void {
  if (unit.script) bindScript(unit, world);
  else if (unit.info!.kind === "class") bindClass(unit, world);
  for (const root of unit.roots) index(root.node!, undefined, root, unit);
}

function functionOf(body: BlockStatement): FunctionExpression {
  return { type: "FunctionExpression", ...spanOf(body), id: null, params: [], body };
}

function topLevelScope(name: string, kind: "script" | "initialiser", unit: Unit, world: World): Scope {
  const fn = new FunctionInfo(name, kind, unit);
  fn.result.fix(VOID);
  return { world, unit, fn, frames: [], timeline: rootTimeline, home: rootTimeline };
}

function finish({ fn, unit }: Scope, body: BlockStatement): FunctionInfo {
  fn.node = { ...functionOf(body), fn };
  unit.roots.push(fn);
  unit.functions.push(fn);
  return fn;
}

function bindScript(unit: Unit, world: World): void {
  const { program, role } = unit.script!;
  const hasHandlers = role.kind === "button" || role.kind === "instance" || role.kind === "loose";
  const handlers = hasHandlers ? program.body.filter((node) => node.type === "EventHandler") : [];
  const rest = program.body.filter((node) => !handlers.includes(node as never));
  if (
    handlers.length === 0 ||
    rest.some((node) => node.type !== "ImportDeclaration" && node.type !== "EmptyStatement")
  ) {
    unit.entries.push({ fn: bindTimelineCode(blockOf(program, rest), unit, world) });
  }
  for (const handler of handlers) unit.entries.push({ fn: bindTimelineCode(handler.body, unit, world), handler });
}

function bindTimelineCode(code: BlockStatement, unit: Unit, world: World): FunctionInfo {
  const scope = topLevelScope("script", "script", unit, world);
  const { fn } = scope;
  const timeline = new Variable("timeline", "parameter", fn, unit.timeline.instanceType);
  Object.assign(timeline, { writes: 1, invented: true, captured: true });
  fn.required = fn.parameters.push(timeline);
  scope.timeline = scope.home = (at) => useVariable(at, timeline, scope);

  // A decompiler's registers belong to the script alone, also inside `with` and `tellTarget`.
  const registers = new Map<string, Variable>();
  declaredNames(
    code,
    ({ name }) => void (REGISTER.test(name) && getOrCreate(registers, name, () => addVariable(name, "var", fn))),
  );
  if (registers.size > 0) scope.frames = [{ variables: registers }];

  // Functions keep their place as declarations, and are handed to the timeline before anything else runs.
  const declarations = code.body.filter((node) => node.type === "FunctionDeclaration");
  const variables = new Map(declarations.map((node) => [node, addVariable(node.id.name, "function", fn)]));
  const names = world.survey.timelineNames.get(unit.timeline);
  const isDirect = ([node, { name }]: [Statement & { body: BlockStatement }, Variable]): boolean =>
    names?.get(name)?.writes === 1 &&
    !world.survey.assignedMembers.has(name) &&
    !world.survey.deletedNames.has(name) &&
    !world.survey.runTimeNames.mayBeSpelled(name) &&
    !world.options.exact &&
    !someOwn(node.body, (inner) => inner.type === "ThisExpression" || inner.type === "Super");
  scope.declaredFunctions = new Set(declarations.map(({ id }) => id.name));
  scope.scriptFunctions = new Map([...variables].filter(isDirect).map(([, variable]) => [variable.name, variable]));
  const published = [...variables].map(([node, variable]) => {
    const handOver = assignment(
      node.id,
      member(node.id, scope.timeline(node.id), variable.name),
      useVariable(node.id, variable, scope),
    );
    return statementOf({ ...handOver, implied: true });
  });
  const body = code.body.flatMap((node) =>
    node.type === "FunctionDeclaration"
      ? bindFunctionDeclaration(node, variables.get(node)!, scope)
      : bindStatement(node, scope),
  );
  return finish(scope, { ...code, body: [...published, ...body] });
}

function bindClass(unit: Unit, world: World): void {
  const info = unit.info!;
  const declaration = info.declaration!;
  const scope = topLevelScope(info.name, "initialiser", unit, world);
  if (info.base) unit.uses.add(info.base);
  const initialisers: Statement[] = [];
  for (const definition of declaration.body) {
    if (definition.type === "FieldDefinition" && definition.value) {
      const self = useClass(definition.key, info, scope);
      const holder: Expression = definition.static
        ? self
        : { ...member(definition.key, self, "prototype"), implied: true };
      const stored = assignment(
        definition,
        member(definition.key, holder, definition.key.name),
        bindExpression(definition.value, scope),
      );
      unit.fieldValues.set(definition, stored);
      initialisers.push(statementOf(stored));
    }
    const fn = definition.type === "MethodDefinition" && world.methods.get(definition);
    // A method that an edit left alone is bound already.
    if (fn && !fn.node) bindMethod(definition.value, fn, info, scope);
  }
  if (!info.constructorFn) {
    const fn = (info.constructorFn = new FunctionInfo(info.name, "constructor", unit));
    fn.self.fix(info.instanceType);
    fn.result.fix(VOID);
    bindMethod({ ...functionOf(blockOf(spanOf(declaration.id), [])), implied: true }, fn, info, scope);
  }
  unit.initialiser = finish(scope, blockOf(spanOf(declaration), initialisers));
  const { epilogue } = unit.classUnit!;
  if (epilogue?.length) {
    const after = topLevelScope("epilogue", "script", unit, world);
    unit.epilogue = finish(
      after,
      blockOf(
        spanOf(declaration),
        epilogue.flatMap((node) => bindStatement(node, after)),
      ),
    );
  }
}

function bindMethod(node: FunctionExpression, fn: FunctionInfo, info: ClassInfo, scope: Scope): void {
  const impliesSuper = fn.kind === "constructor" && info.base && !info.prototypal && !someOwn(node.body, isSuperCall);
  const superCall = statementOf(call(node.body, { type: "Super", ...spanOf(node.body) }, []));
  const source = impliesSuper ? { ...node, body: { ...node.body, body: [superCall, ...node.body.body] } } : node;
  fn.node = bindBody(source, fn, scope);
  scope.unit.roots.push(fn);
}

/** Gives every node its parent and its function, and lists it for the passes that need no order. */
function index(node: Node, parent: Node | undefined, within: FunctionInfo, unit: Unit): void {
  const visit = (child: Node): void => {
    const outerParent = parent;
    const outerFunction = within;
    child.parent = parent;
    child.within = within;
    unit.nodes.push(child);
    if (child.type === "CallExpression" || child.type === "NewExpression") unit.calls.push(child);
    else if (child.type === "MemberExpression") unit.accesses.push(child);
    else if (child.type === "Identifier") unit.names.push(child);
    else if (writtenBy(child)) unit.writes.push(child);
    if (child.type === "ObjectExpression") unit.objects.push(child);
    else if (child.type === "ForInStatement") unit.enumerated.push(child.right);
    parent = child;
    if (isFunction(child)) within = child.fn!;
    if (child.type === "Identifier" && child.ref?.kind === "scoped")
      [...child.ref.candidates, child.ref.fallback].forEach(visit);
    else forEachChild(child, visit);
    parent = outerParent;
    within = outerFunction;
  };
  visit(node);
}
