import type { Node, Statement } from "../../parse/ast.js";
import * as build from "../build.js";
import { dottedName, isDynamicLookup, isString, lastName } from "../match.js";
import { chainIn } from "./assignments.js";
import type { Candidate } from "./candidates.js";
import { runsOnRoot } from "./choose.js";
import type { NameIndex } from "./name-index.js";
import { isSelfExport } from "./obstacles.js";

/** Calls whose strings name library symbols or are only shown. */
const TAKES_NO_VARIABLE = new Set(["registerClass", "attachMovie", "trace"]);

/** A class is no variable any more. This puts it back on its timeline, or on `_global`, where code may look for it. */
export class Exposure {
  /** The words at the end of strings that may be paths. */
  private readonly quoted = new Set<string>();
  /** The paths of objects that are enumerated or indexed. */
  private readonly searched = new Set<string | undefined>();
  private constructsUnknown = false;

  constructor(private readonly index: NameIndex) {
    for (const node of index.nodes) {
      const parent = index.parents.get(node);
      if (
        isString(node) &&
        !(parent?.type === "CallExpression" && TAKES_NO_VARIABLE.has(lastName(parent.callee) ?? ""))
      ) {
        this.quoted.add(node.value.split(/[./:]/).at(-1)!);
      }
      if (node.type === "ForInStatement") this.searched.add(index.pathOf(node.right));
      if (node.type === "MemberExpression" && node.computed && index.pathOf(node.object) !== "_root") {
        this.searched.add(index.pathOf(node.object));
      }
      if (node.type === "NewExpression" && this.isLookedUp(node.callee)) this.constructsUnknown = true;
      if (node.type === "CallExpression" && lastName(node.callee) === "registerClass" && node.arguments[1]) {
        this.constructsUnknown ||= this.isLookedUp(node.arguments[1]);
      }
    }
  }

  statementsFor(candidate: Candidate): Statement[] {
    const { name, definition } = candidate;
    const simpleName = name.split(".").at(-1)!;
    const isReachedOtherwise =
      this.constructsUnknown ||
      this.quoted.has(simpleName) ||
      this.index
        .named(simpleName)
        .some(({ node, written }) => !written && node.type === "MemberExpression" && this.index.pathOf(node) !== name);
    return this.homesOf(candidate)
      .filter((home) => isReachedOtherwise || this.searched.has(home.replace(/^_(?:global|root)\./, "")))
      .map((home) => {
        const holder = home === "this" ? build.self(definition.node) : build.path(definition.node, home);
        return build.assign(build.indexed(holder, simpleName), build.path(definition.node, name));
      });
  }

  /** The objects that held the function. */
  private homesOf({ name, definition, script }: Candidate): string[] {
    const timeline = runsOnRoot(script) ? "_root" : "this";
    const exports = this.index
      .references(name)
      .filter((use) => use.written && isSelfExport(use.statement, name, this.index));
    const targets = [
      ...(chainIn(definition.statement)?.targets ?? [definition.node]),
      ...exports.map(({ node }) => node),
    ];
    const homeOf = (target: Node): string =>
      (target.type === "MemberExpression"
        ? (dottedName(target.object) ?? this.index.pathOf(target.object))
        : undefined) ?? timeline;
    return [...new Set(targets.map(homeOf))];
  }

  /** `this[name]`, `eval(name)`, or a variable, which may hold either. */
  private isLookedUp(value: Node): boolean {
    if (value.type === "MemberExpression") return value.computed;
    if (value.type !== "Identifier") return isDynamicLookup(value);
    const path = this.index.pathOf(value);
    return !path || (!this.index.functions.has(path) && this.index.references(path).some(({ written }) => written));
  }
}
