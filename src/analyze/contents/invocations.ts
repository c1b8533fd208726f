/** Carries arguments to parameters and results back, for the program's functions and the built-ins that pass values on. */
import { append, getOrCreate } from "../../collections.js";
import type { Expression, MemberExpression } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import { childCreatedBy } from "../created-children.js";
import { type ClassInfo, FunctionInfo } from "../model.js";
import { classOf, isMemberNamed, lastName, runtimeNameOf, stringValue } from "../syntax.js";
import { ANY, areRelated } from "../types/type.js";
import type { Call } from "../types/typing.js";
import { Cell, Kind } from "./cell.js";
import type { Contents } from "./contents.js";

/** A call of whatever `callee` turns out to hold. */
interface Indirect {
  callee: Cell;
  args: Cell[];
  /** Stands for every argument, with `apply`. */
  spread?: Cell;
  result: Cell;
  known: readonly FunctionInfo[];
}

export class Invocations {
  readonly constructions = new Map<ClassInfo, Call[]>();
  private readonly argumentLists = new Map<FunctionInfo, Cell>();
  private readonly indirect: Indirect[] = [];
  private readonly initObjects: Cell[] = [];

  constructor(
    private readonly contents: Contents,
    private readonly calls: Calls,
  ) {}

  argumentsOf(fn: FunctionInfo): Cell {
    return getOrCreate(this.argumentLists, fn, () => new Cell(Kind.array));
  }

  resultOf(node: Call): Cell {
    const { contents } = this;
    const { places, typing } = contents;
    const type = typing.typeOf(node);
    if (node.type === "CallExpression" && node.castTo)
      return type === ANY || type.kind === "array" ? contents.of(node.arguments[0]) : places.ofType(type);
    const { targets, args, complete } = this.calls.of(node);
    const result = new Cell();
    for (const fn of targets) {
      // A call that is matched by name alone is not meant for a function that declares other types.
      const isMeant = complete || args.every((arg, i) => this.suits(arg, fn, i));
      if (isMeant)
        this.enter(
          fn,
          args.map((arg) => contents.of(arg)),
          result,
        );
    }
    const named = typing.calleeOf(node);
    if (!named && node.callee.type !== "Super" && !classOf(node.callee))
      this.callLater(contents.of(node.callee), node.arguments, result, targets);
    if (node.type === "NewExpression") return this.ofNew(node);
    const helper = runtimeNameOf(node.callee);
    const special = helper ? this.ofHelper(helper, node) : !complete && this.ofBuiltInMethod(node);
    if (special) return result.admit(special);
    return named && !named.unit ? result.admit(places.ofType(type)) : result;
  }

  /** Follows the calls of function values, now that it is known where those go. */
  resolve(): void {
    const { places } = this.contents;
    for (const { callee, args, spread, result, known } of this.indirect.splice(0)) {
      if (callee.has(Kind.unseen)) result.admit(places.ofKinds(Kind.unseen));
      for (const fn of callee.origins(Kind.function)) {
        if (fn instanceof FunctionInfo && !known.includes(fn))
          this.enter(fn, spread ? fn.parameters.map(() => spread) : args, result);
      }
    }
    for (const origin of this.initObjects.splice(0).flatMap((cell) => cell.origins(Kind.object))) {
      const members =
        origin && !(origin instanceof FunctionInfo) && origin.type === "ObjectExpression" && origin.shape!.members;
      for (const [name, member] of members || []) places.named(name).blind.admit(places.ofMember(member));
    }
  }

  private suits(argument: Expression, { parameters }: FunctionInfo, index: number): boolean {
    const parameter = parameters[index];
    const isShared = this.calls.named(parameter?.owner.name).length > 1;
    return !parameter?.fixed || !isShared || areRelated(this.contents.typing.typeOf(argument), parameter.type);
  }

  private enter(fn: FunctionInfo, args: Cell[], result: Cell): void {
    const { places } = this.contents;
    for (const [index, cell] of args.entries()) {
      if (index < fn.parameters.length) places.ofSlot(fn.parameters[index]).admit(cell);
      if (fn.readsArguments) this.argumentsOf(fn).elements.admit(cell);
    }
    result.admit(places.ofSlot(fn.result));
  }

  private callLater(callee: Cell, args: Expression[], result: Cell, known: readonly FunctionInfo[] = []): void {
    this.indirect.push({ callee, args: args.map((arg) => this.contents.of(arg)), result, known });
  }

  private ofNew(node: Call): Cell {
    const type = this.contents.typing.typeOf(node);
    if (type.kind === "instance") {
      for (const info of type.of.lineage()) append(this.constructions, info, node);
      return this.contents.places.ofType(type);
    }
    if (type.kind !== "array") return Cell.ofAnyObject();
    const [array, only] = [new Cell(Kind.array), this.contents.of(node.arguments[0] ?? node.callee)];
    // One number is the length.
    if (node.arguments.length > 0 && this.contents.typing.typeOf(node.arguments[0]).kind !== "number")
      only.watch(() => only.has(~Kind.number) && array.elements.admit(only));
    return array;
  }

  private ofHelper(name: string, { arguments: args }: Call): Cell | undefined {
    const { contents } = this;
    if (name === "getVariable") return contents.keys.read(undefined, args[1]);
    if (name === "setVariable") contents.keys.write(undefined, args[1], contents.of(args[2]));
    if (/^set(Interval|Timeout)$/.test(name) && args[0])
      this.callLater(contents.of(args[0]), args.slice(2), new Cell());
    if (name === "findTarget") return this.ofTarget(args[0], args[1]);
    if (name === "owner") return Cell.joining(args.slice(1).map((scope) => contents.of(scope)));
    return name === "setVariable" ? contents.of(args[2]) : undefined;
  }

  /** A clip stands for itself and a path for any clip. Up to SWF 6 a missing target is the timeline. */
  private ofTarget(timeline: Expression, target: Expression): Cell {
    const { contents } = this;
    const { timelines, options } = contents.world;
    const [given, found] = [contents.of(target), new Cell()];
    if (contents.typing.typeOf(target).kind !== "instance")
      return contents.places.ofType(timelines.anyClip.instanceType);
    given.watch(() => given.has(~Kind.object) && found.admit(contents.places.ofType(timelines.anyClip.instanceType)));
    return options.swfVersion < 7 ? found.admit(given).admit(contents.of(timeline)) : found.admit(given);
  }

  private ofBuiltInMethod(node: Call): Cell | undefined {
    const { contents } = this;
    const { places, keys } = contents;
    const { callee, arguments: args } = node;
    const name = lastName(callee) ?? "";
    if (callee.type !== "MemberExpression" || !(BUILTIN_MEMBER_NAMES.has(name) || name === "addProperty"))
      return undefined;
    const result = new Cell();
    if (name === "broadcastMessage" && args[0]) this.callLater(keys.read(undefined, args[0]), args.slice(1), result);
    if (name === "addProperty" && args[1] && stringValue(args[0])) {
      const { blind } = places.named(stringValue(args[0])!);
      this.callLater(contents.of(args[1]), [], blind);
      if (args[2]) this.indirect.push({ callee: contents.of(args[2]), args: [blind], result, known: [] });
    }
    if (/^(attachMovie|duplicateMovieClip)$/.test(name) && args.length > 2)
      this.initObjects.push(contents.of(args.at(-1)!));
    const passed = this.ofReflection(name, callee, args) ?? this.ofArrayMethod(name, callee, args);
    if (passed) return passed;
    const child = childCreatedBy(node);
    const isKnown = contents.typing.calleeOf(node) !== undefined || contents.typing.typeOf(node).kind === "instance";
    const made = isKnown
      ? places.ofType(contents.typing.typeOf(node))
      : contents.ofBuiltIn(callee.object, name, ({ fn }) => fn && places.ofType(fn.result.type));
    if (child?.key && args.length > 1 && !isKeptAs(node, child.name))
      keys.write(contents.of(callee.object), child.key, made);
    return made;
  }

  private ofReflection(name: string, { object }: MemberExpression, args: Expression[]): Cell | undefined {
    const [callee, result] = [this.contents.of(object), new Cell()];
    if (name === "call") this.callLater(callee, args.slice(1), result);
    else if (name === "apply")
      this.indirect.push({
        callee,
        args: [],
        spread: args[1] && this.contents.of(args[1]).elements,
        result,
        known: [],
      });
    else if (name === "bind") return this.bound(object);
    else return undefined;
    return result;
  }

  /** What `Delegate.create` gives runs the same code, but brings its own `this`. */
  private bound(method: Expression): Cell {
    const type = this.contents.typing.typeOf(method);
    return new Cell(Kind.function, type.kind === "function" && type.fn?.unit ? type.fn : undefined);
  }

  private ofArrayMethod(name: string, { object }: MemberExpression, args: Expression[]): Cell | undefined {
    const { contents } = this;
    const array = contents.of(object);
    if (/^(push|unshift|splice)$/.test(name))
      for (const added of args.slice(name === "splice" ? 2 : 0)) array.elements.admit(contents.of(added));
    if (name === "sort" && args[0])
      this.indirect.push({
        callee: contents.of(args[0]),
        args: [],
        spread: array.elements,
        result: new Cell(),
        known: [],
      });
    if (name === "pop" || name === "shift") return array.elements;
    if (!/^(slice|splice|concat|reverse|sort|sortOn)$/.test(name)) return undefined;
    const result = new Cell().admit(array);
    for (const added of name === "concat" ? args.map((arg) => contents.of(arg)) : []) {
      result.elements.admit(added.elements);
      added.watch(() => added.has(~Kind.array) && result.elements.admit(added));
    }
    return result;
  }
}

/** As in `grid = Grid(attachMovie(id, "grid", 1))`, where the variable hides the child from the start. */
function isKeptAs(creation: Call, name: string | undefined): boolean {
  const { parent, callee } = creation;
  const holder = parent!.type === "CallExpression" && parent!.castTo ? parent!.parent! : parent!;
  const target = holder.type === "AssignmentExpression" && holder.operator === "=" && holder.left;
  if (!target || !isMemberNamed(target, name ?? "") || callee.type !== "MemberExpression") return false;
  return target.object.type === "ThisExpression" && callee.object.type === "ThisExpression";
}
