import { camelCase } from "../../collections.js";
import { misplacedCode } from "../../diagnostics/conversion.js";
import type {
  BlockStatement,
  CatchClause,
  Expression,
  ForInStatement,
  ForStatement,
  FunctionDeclaration,
  Statement,
  TellTargetStatement,
  VariableDeclaration,
  WithStatement,
} from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import { someNode } from "../../parse/walk.js";
import { assignment, blockOf, operation, reference, statementOf } from "../bound.js";
import type { Variable } from "../model.js";
import { joinedParts } from "../run-time-names.js";
import { loopCounters } from "../survey.js";
import {
  classOf,
  dottedName,
  isPlainName,
  lastName,
  runtimeNameOf,
  stringValue,
  variableOf,
  writtenBy,
} from "../syntax.js";
import { jumpIn } from "../timelines/forms.js";
import { ANY } from "../types/type.js";
import { isGivenToObjects } from "./evidence.js";
import { bindExpression, bindTarget } from "./expressions.js";
import { bindFunctionDeclaration, bindFunctionExpression } from "./functions.js";
import { bindClipTarget } from "./paths.js";
import {
  addVariable,
  type ExpressionMaker,
  findVariable,
  rootTimeline,
  type Scope,
  unusedName,
  useClass,
  useVariable,
  withFrame,
} from "./scope.js";

export function bindBlock(node: BlockStatement, scope: Scope, isFunctionBody = false): BlockStatement {
  const body: Statement[] = [];
  for (const statement of node.body) body.push(...bindStatement(statement, scope));
  if (!isFunctionBody || !body.some(({ implied }) => implied)) return blockOf(node, body);
  // Functions that share their name with a variable became assignments, but are still defined first.
  const isHoisted = (statement: Statement): boolean =>
    statement.implied === true &&
    node.body.some((source) => source.type === "FunctionDeclaration" && source.start === statement.start);
  return blockOf(node, [...body.filter(isHoisted), ...body.filter((statement) => !isHoisted(statement))]);
}

function bindNested(node: Statement, scope: Scope): Statement {
  const body = bindStatement(node, scope);
  return body.length === 1 ? body[0] : blockOf(spanOf(node), body);
}

export function bindStatement(node: Statement, scope: Scope): Statement[] {
  const expression = (source: Expression): Expression => bindExpression(source, scope);
  switch (node.type) {
    case "ExpressionStatement":
      return [statementOf(expression(node.expression), node)];
    case "VariableDeclaration":
      return bindDeclaration(node, scope);
    case "BlockStatement":
      return [bindBlock(node, scope)];
    case "IfStatement": {
      const [test, consequent] = [expression(node.test), bindNested(node.consequent, scope)];
      return [{ ...node, test, consequent, alternate: node.alternate && bindNested(node.alternate, scope) }];
    }
    case "ReturnStatement":
      if (node.argument && lastName(node.argument) !== "undefined") scope.fn.returnsValue = true;
      return [{ ...node, argument: node.argument && expression(node.argument) }];
    case "ThrowStatement":
      return [{ ...node, argument: expression(node.argument) }];
    case "WhileStatement":
    case "DoWhileStatement":
      return [{ ...node, test: expression(node.test), body: bindNested(node.body, scope) }];
    case "ForStatement":
    case "ForInStatement":
      return [bindFor(node, scope)];
    case "SwitchStatement": {
      const cases = node.cases.map((branch) => ({
        ...branch,
        test: branch.test && expression(branch.test),
        consequent: branch.consequent.flatMap((statement) => bindStatement(statement, scope)),
      }));
      return [{ ...node, discriminant: expression(node.discriminant), cases }];
    }
    case "TryStatement": {
      const block = bindBlock(node.block, scope);
      const handlers = node.handlers.map((handler) => bindCatch(handler, scope));
      return [{ ...node, block, handlers, finalizer: node.finalizer && bindBlock(node.finalizer, scope) }];
    }
    case "FunctionDeclaration":
      return [bindNamedFunction(node, scope)];
    case "WithStatement":
      return [bindWith(node, scope)];
    case "TellTargetStatement":
      return bindAimedActions(node, scope) ?? [bindTellTarget(node, scope)];
    case "IfFrameLoadedStatement":
      // A converted movie has all its frames from the start.
      return [{ type: "BlockStatement", ...spanOf(node), body: bindStatement(node.body, scope), trivia: node.trivia }];
    case "IncludeDirective":
    case "UndecompiledCode":
    case "BreakStatement":
    case "ContinueStatement":
    case "EmptyStatement":
      return [{ ...node }];
    case "ImportDeclaration":
      return [nothing(node)];
    case "EventHandler":
    case "InitClipBlock":
    case "ClassDeclaration":
      scope.world.report(misplacedCode(node));
      return [nothing(node)];
  }
}

/** Keeps the comments of a statement that does nothing at run time. */
function nothing(node: Statement): Statement {
  return { type: "EmptyStatement", ...spanOf(node), trivia: node.trivia };
}

function isTimelineLevel(name: string, scope: Scope): boolean {
  return scope.fn.kind === "script" && findVariable(name, scope)?.owner !== scope.fn;
}

function bindDeclaration(node: VariableDeclaration, scope: Scope): Statement[] {
  if (node.declarations.every(({ id }) => !isTimelineLevel(id.name, scope))) return bindLocalDeclaration(node, scope);
  const statements = timelineAssignments(node, scope).map((stored) => statementOf(stored));
  if (statements.length === 0) return [nothing(node)];
  const { trailing, ...before } = node.trivia ?? {};
  statements[0].trivia = before;
  statements.at(-1)!.trivia = { ...statements.at(-1)!.trivia, trailing };
  return statements;
}

/** Inside `with`, `var` assigns to the object's member of that name if it has one. */
function bindLocalDeclaration(node: VariableDeclaration, scope: Scope): Statement[] {
  const [innermost] = scope.frames;
  const isHidden =
    innermost &&
    "object" in innermost &&
    node.declarations.some(({ id, init }) => init && isGivenToObjects(id.name, scope));
  if (!isHidden) return [bindLocals(node, scope)];
  const bare = { ...node, declarations: node.declarations.map((declarator) => ({ ...declarator, init: null })) };
  return [bindLocals(bare, scope), ...timelineAssignments(node, scope).map((stored) => statementOf(stored))];
}

function timelineAssignments(node: VariableDeclaration, scope: Scope): Expression[] {
  return node.declarations.flatMap(({ id, init, ...at }) =>
    init ? assignment(at, bindTarget(reference(id, id.name), scope), bindExpression(init, scope)) : [],
  );
}

function bindLocals(node: VariableDeclaration, scope: Scope, assignsAll = false): VariableDeclaration {
  const declarations = node.declarations.map((declarator) => {
    const variable = findVariable(declarator.id.name, scope)!;
    if (declarator.init || assignsAll) variable.writes++;
    return {
      ...declarator,
      id: useVariable(declarator.id, variable, scope),
      init: declarator.init && bindExpression(declarator.init, { ...scope, declaring: variable }),
    };
  });
  return { ...node, declarations };
}

function bindNamedFunction(node: FunctionDeclaration, scope: Scope): Statement {
  const variable = scope.fn.kind === "script" ? undefined : findVariable(node.id.name, scope);
  if (variable?.kind === "function") return bindFunctionDeclaration(node, variable, scope);
  const stored = assignment(
    node,
    bindTarget(reference(node.id, node.id.name), scope),
    bindFunctionExpression(node, scope),
  );
  return { ...statementOf(stored), trivia: node.trivia, implied: true };
}

function bindFor(node: ForStatement | ForInStatement, outer: Scope): Statement {
  const source = node.type === "ForStatement" ? node.init : node.left;
  const counters = outer.fn.kind === "script" && !outer.retargeted ? loopCounters(node) : [];
  const arePrivate =
    counters.length > 0 &&
    !outer.world.options.exact &&
    !counters.some((name) => outer.world.timelines.hasOnStage(name)) &&
    outer.frames.every((frame) => "variables" in frame) &&
    counters.every((name) => isTimelineLevel(name, outer) && outer.world.survey.isPrivateCounter(name));
  const variables = arePrivate
    ? new Map(counters.map((name) => [name, addVariable(name, "var", outer.fn)]))
    : undefined;
  const scope = variables ? withFrame(outer, { variables }) : outer;
  const head = variables && source ? asDeclaration(source) : source;
  const isLocal =
    head?.type === "VariableDeclaration" && head.declarations.every(({ id }) => !isTimelineLevel(id.name, scope));
  const locals = isLocal ? bindLocals(head, scope, node.type === "ForInStatement") : undefined;
  if (node.type === "ForInStatement") {
    const name =
      node.left.type === "VariableDeclaration" ? reference(node.left, node.left.declarations[0].id.name) : node.left;
    return {
      ...node,
      left: locals ?? bindTarget(name, scope),
      right: bindExpression(node.right, outer),
      body: bindNested(node.body, scope),
    };
  }
  const init =
    locals ??
    (head?.type === "VariableDeclaration"
      ? sequenceOf(timelineAssignments(head, scope))
      : head && bindExpression(head, scope));
  const [test, update] = [node.test, node.update].map((part) => part && bindExpression(part, scope));
  return { ...node, init, test, update, body: bindNested(node.body, scope) };
}

function sequenceOf(expressions: Expression[]): Expression | null {
  return expressions.length > 1
    ? { type: "SequenceExpression", ...spanOf(expressions[0]), expressions }
    : (expressions[0] ?? null);
}

/** `i = 0` or `key` at the head of a loop, as if `var` stood before it. */
function asDeclaration(head: VariableDeclaration | Expression): VariableDeclaration {
  if (head.type === "VariableDeclaration") return head;
  const [name, init] = head.type === "AssignmentExpression" ? [head.left, head.right] : [head, null];
  return declarationOf(reference(name, lastName(name)!), init);
}

function declarationOf(id: Expression & { type: "Identifier" }, init: Expression | null): VariableDeclaration {
  return {
    type: "VariableDeclaration",
    ...spanOf(id),
    declarations: [{ type: "VariableDeclarator", ...spanOf(id), id, init }],
  };
}

function bindCatch(node: CatchClause, outer: Scope): CatchClause {
  const declared = outer.world.classes.typeNamed(node.param.annotation, outer.unit) ?? ANY;
  if (declared.kind === "instance") outer.unit.uses.add(declared.of);
  if (declared.kind === "instance") declared.of.usedAsValue = true;
  const variable = addVariable(node.param.name, "caught", outer.fn, declared);
  variable.writes = 1;
  const scope = withFrame(outer, { variables: new Map([[variable.name, variable]]) });
  return {
    ...node,
    param: useVariable(node.param, variable, scope),
    body: bindBlock(node.body, scope),
    caughtType: declared,
  };
}

/** `ghost` for `this.ghost`, `this.ghost[i]`, `this["ghost" + i]` and `findTarget(this, ghost)`. */
function nameOfPlace(value: Expression): string | undefined {
  if (value.type === "CallExpression")
    return runtimeNameOf(value.callee) === "findTarget" ? nameOfPlace(value.arguments[1]) : undefined;
  if (value.type === "BinaryExpression") return /\w*$/.exec(stringValue(joinedParts(value)[0]) ?? "")![0] || undefined;
  if (value.type !== "MemberExpression" || !value.computed) return variableOf(value) ? undefined : lastName(value);
  return value.property.type === "BinaryExpression" && stringValue(value.property.left)
    ? nameOfPlace(value.property)
    : nameOfPlace(value.object);
}

function holderFor(value: Expression, fallback: string, kind: Variable["kind"], scope: Scope): Variable {
  const wanted = nameOfPlace(value)?.replace(/^_+/, "");
  const name = wanted && isPlainName(wanted) ? camelCase(wanted) : fallback;
  // The holder of a `tellTarget` has a block to itself, so it can share its name with that of another.
  const isApart = (other: Variable): boolean =>
    kind === "var" &&
    other.invented &&
    other.kind === "var" &&
    !scope.retargeted &&
    !scope.frames.some((frame) => "object" in frame);
  const holder = addVariable(unusedName(name, scope, isApart), kind, scope.fn);
  holder.writes = 1;
  holder.invented = true;
  return holder;
}

function bindWith(node: WithStatement, scope: Scope): Statement {
  const object = bindExpression(node.object, scope);
  const variable = variableOf(object);
  const isReassigned = (name: string): boolean =>
    someNode(node.body, (inner) => lastName(writtenBy(inner) ?? inner) === name && !!writtenBy(inner));
  const hasClosures = someNode(node.body, (inner) => inner.type === "FunctionExpression");
  const isStable =
    object.type === "ThisExpression" ||
    classOf(object) ||
    runtimeNameOf(object) ||
    (variable && !isReassigned(variable.name));
  const holder =
    isStable && (!hasClosures || classOf(object)) ? undefined : holderFor(object, "subject", "scope", scope);
  if (holder && hasClosures) holder.captured = true;
  const info = classOf(object);
  const body = bindNested(
    node.body,
    withFrame(scope, {
      object: (at) =>
        holder ? useVariable(at, holder, scope) : info ? useClass(at, info, scope) : { ...object, ...spanOf(at) },
    }),
  );
  return { ...node, object, holder, body };
}

/** `_root`, a timeline of the script's own, its parent, or a child that is on all of its frames. */
function isSurelyThere(clip: Expression, scope: Scope): boolean {
  if (clip.type !== "MemberExpression") return clip.type !== "CallExpression";
  const [name, { root }] = [lastName(clip)!, scope.world.timelines];
  const holder = runtimeNameOf(clip.object) ? root : variableOf(clip.object) && scope.unit.timeline;
  return name === "_parent" ? holder !== undefined && holder !== root : holder?.find(name)?.initialised === true;
}

/** A `tellTarget` whose clip can be named in each statement needs neither a variable nor a block. */
function bindAimedActions(node: TellTargetStatement, scope: Scope): Statement[] | undefined {
  const { body, trivia } = node.body.type === "BlockStatement" ? node.body : { body: [node.body], trivia: undefined };
  const isAction = (statement: Statement): boolean => jumpIn(statement)?.callee.type === "Identifier";
  const isInWith = scope.frames.some((frame) => "object" in frame);
  const path = stringValue(node.target) ?? dottedName(node.target)?.join(".");
  const isRoot = path === "/" || path === "_root";
  const isShort = body.length === 1 && isAction(body[0]) && !isInWith;
  if (!(isRoot || isShort) || body.length === 0 || trivia?.leading || trivia?.closing) return undefined;
  const timeline = (): Expression => bindClipTarget(node.target, node, scope, scope.home);
  const inside: Scope = { ...scope, retargeted: true, timeline, variables: undefined };
  const statements = body.flatMap((statement) => bindStatement(statement, inside));
  return node.trivia?.leading || node.trivia?.trailing ? [nothing(node), ...statements] : statements;
}

function bindTellTarget(node: TellTargetStatement, scope: Scope): Statement {
  // Its path starts from the script's own clip, even inside another `tellTarget`.
  const target = bindClipTarget(node.target, node, scope, scope.home);
  const holder = holderFor(target, "target", "var", scope);
  const timeline: ExpressionMaker = (at) => useVariable(at, holder, scope);
  // Where no such clip is found, actions do nothing, but variables are those of `_root`.
  let store: Variable | undefined;
  const orRoot: ExpressionMaker = (at) =>
    useVariable(at, (store ??= holderFor(reference(at, `${holder.name}OrRoot`), "target", "var", scope)), scope);
  const inside: Scope = {
    ...scope,
    retargeted: true,
    timeline,
    variables: isSurelyThere(target, scope) ? undefined : orRoot,
  };
  const body = bindNested(node.body, inside);
  const { closing, ...around } = body.type === "BlockStatement" ? (body.trivia ?? {}) : {};
  const declaration = { ...declarationOf(useVariable(node.target, holder, scope), target), trivia: around };
  const at = node.target;
  const either = operation(
    { type: "LogicalExpression", operator: "||", ...spanOf(at) },
    timeline(at),
    rootTimeline(at),
  );
  either.implied = true;
  const statements = body.type === "BlockStatement" ? body.body : [body];
  return {
    type: "BlockStatement",
    ...spanOf(node),
    body: [declaration, ...(store ? [declarationOf(useVariable(at, store, scope), either)] : []), ...statements],
    trivia: { ...node.trivia, closing },
  };
}
