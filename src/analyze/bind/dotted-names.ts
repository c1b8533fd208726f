/** Binds `a.b`, which may be a member, or a class with its package. */
import { missingClass } from "../../diagnostics/conversion.js";
import type { Expression, MemberExpression } from "../../parse/ast.js";
import { literal, member, reference, runtimeCall, runtimeReference } from "../bound.js";
import { classOf, dottedName, isPlainName, memberName, runtimeNameOf } from "../syntax.js";
import { bindExpression } from "./expressions.js";
import { findVariable, type Scope, useClass } from "./scope.js";
import {
  bindClass,
  isClassMember,
  isTimelineVariable,
  ONLY_WHEN_CALLED,
  respelled,
  underGlobal,
  type Use,
} from "./names.js";

export function bindMember(node: MemberExpression, scope: Scope, use: Use): Expression {
  const qualified = use === "write" ? undefined : bindQualifiedName(node, scope, use);
  if (qualified) return qualified;
  const name = memberName(node);
  let object = bindExpression(node.object, scope);
  if (name === undefined || !isPlainName(name))
    return member(node, object, node.computed ? bindExpression(node.property, scope) : literal(node.property, name!));
  if (object.type === "Identifier" && object.ref?.kind === "arguments" && name === "callee" && use !== "write") {
    object.ref.fn.refersToItself = true;
    return reference(node, name, { kind: "callee", fn: object.ref.fn });
  }
  const { classes } = scope.world;
  if (use !== "write" && runtimeNameOf(object) === "_global" && (classes.get(name) || classes.isPackage(name)))
    scope.world.looksUpClasses = true;
  // Flash's compiler sends `Child.count` to the class that declares it.
  const info = classOf(object);
  const owner = info?.prototypal ? undefined : (info?.find(name, true) ?? info?.staticScope?.find(name, true))?.owner;
  if (owner && owner !== info) object = useClass(object, owner, scope);
  if (
    use === "read" &&
    /^__[gs]et__./.test(name) &&
    (!scope.world.survey.assignedMembers.has(name) || scope.world.survey.accessorNames.has(name.slice(7))) &&
    object.type !== "Super"
  ) {
    return runtimeCall(
      node,
      name.startsWith("__get__") ? "getterOf" : "setterOf",
      object,
      literal(node, name.slice(7)),
    );
  }
  return member(node, object, respelled(name, scope));
}

/** `pkg.Class`, `_global.pkg.Class`, `_global.trace`, and `_root.Class` for a lifted one. */
function bindQualifiedName(node: MemberExpression, scope: Scope, use: Use): Expression | undefined {
  const parts = dottedName(node) ?? quotedGlobal(node);
  if (!parts || findVariable(parts[0], scope) || isClassMember(parts[0], scope)) return undefined;
  const { classes, survey } = scope.world;
  const prefix = /^(_global|_root|_level0)$/.test(parts[0]) ? parts.shift() : undefined;
  const name = parts.join(".");
  const info = classes.get(name);
  if (info && (!prefix || prefix === "_global" || info.prototypal)) return bindClass(node, info, scope);
  if (prefix === "_global" && parts.length === 1 && !survey.globalNames.has(name)) {
    const exported = classes.builtins.exportFor(name);
    if (exported && (use === "call" || !ONLY_WHEN_CALLED.has(name))) return runtimeReference(node, exported);
    if (classes.isPackage(name)) scope.world.looksUpClasses = true;
  }
  return prefix ? undefined : bindMissingClass(node, parts, scope);
}

/** `_global["setTimeout"]`, which is how code got past a compiler that did not know the name. */
function quotedGlobal(node: MemberExpression): string[] | undefined {
  const name = memberName(node);
  return name && isPlainName(name) && dottedName(node.object)?.join() === "_global" ? ["_global", name] : undefined;
}

/** `com.example.Thing`, where nothing defines `com` as a variable and no such class was found. */
function bindMissingClass(node: MemberExpression, parts: string[], scope: Scope): Expression | undefined {
  const { classes, survey } = scope.world;
  const [head] = parts;
  const isPackage = classes.isPackage(head) || /^(com|org|net|mx|flash)$/.test(head);
  const endsWithClass =
    /^[A-Z]/.test(parts.at(-1)!) && parts.slice(0, -1).every((part) => /^[a-z]/.test(part) && part !== "prototype");
  // A script may well test whether the class is there, and has to find that it is not.
  if (scope.unit.script && isPackage && endsWithClass && !isTimelineVariable(head, scope)) {
    if (!survey.globalNames.has(head)) scope.world.report(missingClass(node, parts.join(".")));
    return underGlobal(node, parts);
  }
  if (!isPackage || !endsWithClass || isTimelineVariable(head, scope) || survey.globalNames.has(head)) return undefined;
  return useClass(node, classes.require(parts.join("."), node, scope.unit), scope);
}
