import type { FunctionDeclaration, FunctionExpression, FunctionNode } from "../../parse/ast.js";
import { runtimeCall } from "../bound.js";
import { declareFunction } from "../classes/members.js";
import type { FunctionInfo, Variable } from "../model.js";
import { declaredNames } from "../syntax.js";
import { ANY, VOID } from "../types/type.js";
import { addVariable, type Scope, useThis, useVariable } from "./scope.js";
import { bindBlock } from "./statements.js";

export function bindFunctionExpression(node: FunctionNode, scope: Scope): FunctionExpression {
  const fn = nestedFunction(node, scope);
  return (fn.node = { ...bindBody(node, fn, scope), type: "FunctionExpression", trivia: undefined });
}

export function bindFunctionDeclaration(
  node: FunctionDeclaration,
  variable: Variable,
  scope: Scope,
): FunctionDeclaration {
  const fn = nestedFunction(node, scope);
  variable.writes++;
  return (fn.node = { ...bindBody(node, fn, scope), id: useVariable(node.id, variable, scope) });
}

function nestedFunction(node: FunctionNode, scope: Scope): FunctionInfo {
  const fn = declareFunction(node, node.id?.name ?? "", "function", scope.unit, scope.world.classes);
  fn.parent = scope.fn;
  return fn;
}

export function bindBody<Source extends FunctionNode>(node: Source, fn: FunctionInfo, outer: Scope): Source {
  fn.source = node;
  outer.unit.functions.push(fn);
  const variables = declareLocals(node, fn, outer);
  // A function belongs to the timeline that defined it, whatever `tellTarget` it stands in.
  const scope: Scope = {
    ...outer,
    fn,
    frames: [{ variables }, ...outer.frames],
    timeline: outer.home,
    variables: undefined,
    retargeted: false,
  };
  if (outer.world.survey.runOnReceiver.has(node)) {
    scope.timeline = (at) => runtimeCall(at, "clipOr", useThis(at, scope), outer.home(at));
    scope.retargeted = true;
  }
  return { ...node, body: bindBlock(node.body, scope, true), fn };
}

function declareLocals(node: FunctionNode, fn: FunctionInfo, { world, unit }: Scope): Map<string, Variable> {
  const variables = new Map(fn.parameters.map((parameter) => [parameter.name, parameter]));
  declaredNames(node.body, (id, declaration) => {
    const annotated = world.classes.typeNamed(id.annotation, unit);
    // `Object` says nothing of a local's members, which are better inferred.
    const declared = annotated === VOID ? ANY : id.annotation?.name === "Object" ? undefined : annotated;
    const known = variables.get(id.name);
    if (!known) {
      const isHoisted = declaration.type === "FunctionDeclaration" && node.body.body.includes(declaration);
      variables.set(id.name, addVariable(id.name, isHoisted ? "function" : "var", fn, declared));
    } else if (known.kind === "function") {
      known.kind = "var";
    } else if (declared && known.kind !== "parameter") {
      const agrees = known.type === declared || (known.type.kind === "array" && declared.kind === "array");
      known.fix(known.fixed && !agrees ? ANY : declared);
    }
  });
  return variables;
}
