/** What a first look at the whole program shows, before any name is resolved. */
import { REGISTER } from "../prepare/registers/locals.js";
import type { Expression, FunctionNode, Node, TypeName } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import { forEachChild } from "../parse/walk.js";
import { getOrCreate } from "../collections.js";
import { borrowedFunctions, isOfInstances } from "./borrowed-functions.js";
import type { ClassInfo, Unit } from "./model.js";
import { NameValues } from "./name-values.js";
import { RunTimeNames } from "./run-time-names.js";
import {
  declaredNames,
  dottedName,
  isNullish,
  lastName,
  memberName,
  propertyName,
  stringValue,
  walkOwn,
  writtenBy,
} from "./syntax.js";
import type { Timelines } from "./timelines.js";

export interface TimelineName {
  annotation?: TypeName;
  unit: Unit;
  writes: number;
}

export interface Registration {
  linkage: string;
  className: string;
  unit: Unit;
}

/** `Owner.prototype.name = …` or `Owner.name = …`, where the owner may be a built-in. */
export interface Extension {
  owner: string;
  name: string;
  isStatic: boolean;
  /** It runs as its script does, not in some function later. */
  atTopLevel: boolean;
  unit: Unit;
}

interface Place {
  unit: Unit;
  locals: Set<string>[];
  /** Variables that the enclosing top-level `for` loops start by assigning. */
  counters: string[];
  /** Inside `tellTarget`, where bare names are those of another timeline. */
  retargeted?: boolean;
}

export class Survey {
  /** For each timeline, the variables that its code assigns. */
  readonly timelineNames = new Map<ClassInfo, Map<string, TimelineName>>();
  readonly globalNames = new Set<string>();
  /** Members that something assigns to, on whatever object. */
  readonly assignedMembers = new Set<string>();
  /** Those assigned on an object that may be any clip: after a dot, by a path, in `tellTarget` or by an init object. */
  readonly sentNames = new Set<string>();
  /** Those of them that go to an object other than `_root` in so many words. */
  readonly sentOffRoot = new Set<string>();
  readonly runTimeNames: RunTimeNames = new RunTimeNames((part) => this.looksNumeric(part));
  /** Names that are given a value which is plainly no function. */
  readonly dataNames = new Set<string>();
  /** The members of classes and of object literals. */
  readonly declaredMembers = new Set<string>();
  /** Those of them that are given text. */
  private readonly textNames = new Set<string>();
  readonly accessorNames = new Set<string>();
  readonly deletedNames = new Set<string>();
  /** Names that `++` or `--` is applied to. */
  readonly counterNames = new Set<string>();
  readonly memberNames = new Set<string>();
  readonly strings = new Set<string>();
  readonly registrations: Registration[] = [];
  readonly addedFields: Extension[] = [];
  readonly extensions: Extension[] = [];
  /** Something assigns to `_global[name]` or hands `_global` on, so any bare name may be a global. */
  computesGlobals = false;
  /** `eval`, `set` or a `for..in` over a timeline may reach variables that no name in the code shows. */
  inspectsTimelines = false;
  /** Some function reads `arguments.caller`. */
  asksForCaller = false;
  /** Up to SWF 5, the functions that are given to other clips: their bare names are those of the clip that they run on. */
  readonly runOnReceiver = new Set<Node>();
  /** Method names in intervals, which become ordinary calls. */
  private readonly intervalMethods = new Set<Node>();
  /** Free names that are used other than as the counter of a top-level loop. */
  private readonly sharedNames = new Set<string>();
  /** Values that are only looked into, not handed on. */
  private readonly receivers = new Set<Node>();
  private readonly trees: Node[] = [];
  private knownValues?: NameValues;

  constructor(
    private readonly timelines: Timelines,
    private readonly swfVersion: number,
  ) {}

  add(units: Unit[]): void {
    const treesOf = (unit: Unit): Node[] =>
      unit.script ? [unit.script.program] : [unit.info!.declaration!, ...(unit.classUnit!.epilogue ?? [])];
    if (this.swfVersion <= 5)
      for (const node of borrowedFunctions(units.flatMap(treesOf))) this.runOnReceiver.add(node);
    for (const unit of units) {
      const place = { unit, locals: [], counters: [] };
      const trees = treesOf(unit);
      for (const tree of trees) this.visit(tree, place);
      this.trees.push(...trees);
    }
    this.knownValues = undefined;
  }

  get values(): NameValues {
    const isSpelled = (name: string): boolean => this.strings.has(name) || this.timelines.hasOnStage(name);
    return (this.knownValues ??= new NameValues(this.trees, isSpelled));
  }

  /** Code refers to a variable or a member of this name. */
  isNamed(name: string): boolean {
    return this.sharedNames.has(name) || this.memberNames.has(name);
  }

  /** A timeline variable that only counts top-level loops can be a local of those loops. */
  isPrivateCounter(name: string): boolean {
    return !(this.inspectsTimelines || this.isNamed(name) || this.strings.has(name) || this.sentNames.has(name));
  }

  /** It is a number, or arithmetic on counters, and so no part of a path but digits. */
  looksNumeric(node: Expression): boolean {
    return this.isCounted(node) || this.values.isNumeric(node);
  }

  private isCounted(node: Expression): boolean {
    if (node.type === "Literal") return Number.isInteger(node.value);
    if (node.type === "Identifier") return this.counterNames.has(node.name) && !this.textNames.has(node.name);
    if (node.type !== "BinaryExpression") return false;
    return "+-*".includes(node.operator) && this.isCounted(node.left) && this.isCounted(node.right);
  }

  private visit(root: Node, place: Place): void {
    const visit = (node: Node): void => {
      const target = writtenBy(node);
      if (target) this.noteWrite(target, node, place);
      this.runTimeNames.note(node);
      switch (node.type) {
        case "Identifier":
          if (node.name === "_global" && !this.receivers.delete(node)) this.computesGlobals = true;
          return this.noteName(node.name, place);
        case "Literal":
          if (this.intervalMethods.has(node)) this.memberNames.add(String(node.value));
          if (typeof node.value === "string" && !this.intervalMethods.has(node)) this.strings.add(node.value);
          if (typeof node.value === "string" && node.value.endsWith("_global.")) this.computesGlobals = true;
          return;
        case "SlashPath":
          this.inspectsTimelines = true;
          return;
        case "MemberExpression":
          if (!node.computed) this.memberNames.add(memberName(node)!);
          this.asksForCaller ||= memberName(node) === "caller" && lastName(node.object) === "arguments";
          if (lastName(node.object) === "_global") this.receivers.add(node.object);
          break;
        case "TellTargetStatement":
          visit(node.target);
          return this.visit(node.body, { ...place, retargeted: true });
        case "Property":
          this.declaredMembers.add(propertyName(node));
          this.noteMember(propertyName(node), node.value);
          break;
        case "FieldDefinition":
          this.declaredMembers.add(node.key.name);
          if (node.value) this.noteMember(node.key.name, node.value);
          break;
        case "MethodDefinition":
          if (node.kind === "get" || node.kind === "set") this.accessorNames.add(node.key.name);
          this.declaredMembers.add(node.key.name);
          this.assignedMembers.add(node.key.name);
          break;
        case "VariableDeclarator":
        case "FunctionDeclaration":
          if (place.locals.length > 0) break;
          this.noteName(node.id.name, place);
          if (place.retargeted) this.noteSent(node.id.name);
          else this.noteTimelineName(place.unit.timeline, node.id.name, place, node.id.annotation);
          if (node.type === "VariableDeclarator" && node.init) this.noteMember(node.id.name, node.init);
          break;
        case "CallExpression":
          this.noteCall(node.callee, node.arguments, place);
          break;
        case "ForInStatement":
        case "ForStatement": {
          if (node.type === "ForInStatement") this.receivers.add(node.right);
          if (node.type === "ForInStatement" && isTimeline(node.right)) this.inspectsTimelines = true;
          const counters = place.locals.length === 0 ? loopCounters(node) : [];
          if (counters.length === 0) break;
          const inside = { ...place, counters: [...place.counters, ...counters] };
          return forEachChild(node, (child) => this.visit(child, inside));
        }
      }
      if (isFunction(node)) this.visitFunction(node, place);
      else forEachChild(node, visit);
    };
    visit(root);
  }

  private visitFunction(node: FunctionNode, place: Place): void {
    const locals = new Set(node.params.map((param) => param.name));
    if (hasFreeNames(place.unit)) declaredNames(node.body, (id) => locals.add(id.name));
    this.visit(node.body, {
      unit: place.unit,
      locals: [...place.locals, locals],
      counters: [],
      retargeted: this.runOnReceiver.has(node),
    });
  }

  private noteName(name: string, place: Place): void {
    if (isFree(name, place) && !place.counters.includes(name)) this.sharedNames.add(name);
  }

  private noteSent(name: string, owner?: string): void {
    this.sentNames.add(name);
    if (owner !== "_root" && owner !== "_level0") this.sentOffRoot.add(name);
  }

  private noteMember(name: string, value: Expression | undefined): void {
    this.assignedMembers.add(name);
    const isData = value?.type === "Literal" || value?.type === "ArrayExpression" || value?.type === "ObjectExpression";
    if (isData && !isNullish(value)) this.dataNames.add(name);
    if (stringValue(value) !== undefined) this.textNames.add(name);
  }

  private noteTimelineName(timeline: ClassInfo, name: string, { unit }: Place, annotation?: TypeName): void {
    if (REGISTER.test(name)) return;
    const names = getOrCreate(this.timelineNames, timeline, () => new Map<string, TimelineName>());
    const entry = getOrCreate(names, name, (): TimelineName => ({ unit, writes: 0 }));
    if (annotation && !entry.annotation) Object.assign(entry, { annotation, unit });
    entry.writes++;
  }

  private noteWrite(target: Expression, write: Node, place: Place): void {
    const isEval = target.type === "CallExpression";
    const path = target.type === "SlashPath" ? target.path : isEval ? stringValue(target.arguments[0]) : undefined;
    if (path !== undefined) return this.notePathWrite(path, place);
    const name = target.type === "MemberExpression" ? memberName(target) : dottedName(target)?.[0];
    const owner = target.type === "MemberExpression" ? dottedName(target.object)?.join(".") : undefined;
    if (name === undefined) {
      if (owner === "_global") this.computesGlobals = true;
      return;
    }
    if (write.type === "UnaryExpression") return void this.deletedNames.add(name);
    if (write.type === "UpdateExpression") this.counterNames.add(name);
    if (target.type !== "MemberExpression" && place.locals.some((locals) => locals.has(name))) return;
    this.noteMember(name, write.type === "AssignmentExpression" && write.operator === "=" ? write.right : undefined);
    const atTopLevel = place.locals.length === 0;
    const isSent = target.type === "MemberExpression" ? owner !== "_global" : place.retargeted;
    if (isSent) this.noteSent(name, owner);
    const isOfClips = isSent && !isOfInstances(owner);
    if (this.swfVersion <= 5 && isOfClips && write.type === "AssignmentExpression" && isFunction(write.right))
      this.runOnReceiver.add(write.right);
    if (target.type !== "MemberExpression") {
      if (isSent) return;
      if (isFree(name, place)) this.noteTimelineName(place.unit.timeline, name, place);
    } else if (owner === "_global") {
      this.globalNames.add(name);
    } else if (owner === "_root" || owner === "_level0") {
      if (!target.computed) this.noteTimelineName(this.timelines.root, name, place);
    } else if (target.object.type === "ThisExpression" && atTopLevel) {
      this.noteTimelineName(place.unit.timeline, name, place);
    } else if (owner && /^[A-Z]/.test(owner)) {
      const isStatic = !owner.endsWith(".prototype");
      const className = isStatic ? owner : owner.slice(0, -".prototype".length);
      const { unit } = place;
      this.extensions.push({ owner: className, name, isStatic, atTopLevel, unit });
      if (isStatic || write.type !== "AssignmentExpression" || write.right.type !== "FunctionExpression") return;
      // What an added method stores on its receiver is added to the class as well.
      walkOwn(write.right, (node) => {
        const field = writtenBy(node);
        const stored =
          field?.type === "MemberExpression" && field.object.type === "ThisExpression" && memberName(field);
        if (stored) this.addedFields.push({ owner: className, name: stored, isStatic, atTopLevel: false, unit });
      });
    }
  }

  private notePathWrite(path: string, place: Place): void {
    const steps = path.split(/[./:]/);
    const name = steps.pop()!;
    this.assignedMembers.add(name);
    if (steps.join() === "_global") this.globalNames.add(name);
    else if (steps.length > 0 || place.retargeted) this.noteSent(name);
    else if (isFree(name, place)) this.noteTimelineName(place.unit.timeline, name, place);
  }

  private noteCall(callee: Expression, args: Expression[], place: Place): void {
    if (lastName(callee) === "ASSetPropFlags") this.receivers.add(args[0]);
    const [first, last] = [stringValue(args[0]), args.at(-1)];
    if (callee.type === "Identifier" && callee.name === "set" && first) this.notePathWrite(first, place);
    if (last?.type === "ObjectExpression" && /^(attachMovie|duplicateMovieClip)$/.test(lastName(callee) ?? ""))
      for (const property of last.properties) this.noteSent(propertyName(property));
    if (callee.type === "Identifier" && (callee.name === "eval" || callee.name === "set"))
      this.inspectsTimelines = true;
    if (callee.type === "Identifier" && /^set(Interval|Timeout)$/.test(callee.name) && args.length > 2)
      this.intervalMethods.add(args[1]);
    if (callee.type !== "MemberExpression" || memberName(callee) !== "registerClass") return;
    const linkage = stringValue(args[0]);
    const className = args[1] && dottedName(args[1])?.filter((part) => part !== "_global" && part !== "_root");
    if (linkage !== undefined && className)
      this.registrations.push({ linkage, className: className.join("."), unit: place.unit });
  }
}

/** Bare names in an AS2 class are its members; elsewhere they are variables of a timeline. */
function hasFreeNames(unit: Unit): boolean {
  return !unit.info || unit.info.prototypal;
}

function isFree(name: string, place: Place): boolean {
  return hasFreeNames(place.unit) && !place.locals.some((locals) => locals.has(name));
}

function isTimeline(node: Expression): boolean {
  return node.type === "ThisExpression" || ["_root", "_parent", "_level0"].includes(dottedName(node)?.at(-1) ?? "");
}

/** The variables that a loop assigns before anything in it can read them. */
export function loopCounters(loop: Node): string[] {
  const head = loop.type === "ForStatement" ? loop.init : loop.type === "ForInStatement" ? loop.left : null;
  if (head?.type === "Identifier" && loop.type === "ForInStatement") return [head.name];
  if (head?.type === "AssignmentExpression" && head.operator === "=" && head.left.type === "Identifier") {
    return head.right.type === "Literal" ? [head.left.name] : [];
  }
  if (head?.type !== "VariableDeclaration") return [];
  const isAssigned = head.declarations.every(({ init }) => init || loop.type === "ForInStatement");
  return isAssigned ? head.declarations.map(({ id }) => id.name) : [];
}
