/** Flash puts a field's first value on the prototype. It may go on each instance only where nothing can tell. */
import { getOrCreate } from "../../collections.js";
import { postOrder } from "../../graphs.js";
import type { FieldDefinition, Node } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import type { Calls } from "../calls.js";
import type { ClassInfo, FunctionInfo } from "../model.js";
import { classOf, isConstant, isMemberNamed, isReceiver, isWritten, memberName, propertyName } from "../syntax.js";
import type { Typing } from "../types/typing.js";
import type { Usage } from "../usage.js";
import type { World } from "../world.js";

/** Stands for every member, which code can get at by a computed name or by handing `this` on. */
const ANY_NAME = "*";

export class FirstValues {
  /** Names that an init object, a component parameter or a parent may give a clip before it is constructed. */
  private readonly givenEarly = new Set<string | undefined>();
  /** Classes whose prototype may be given to an object that their constructor did not make. */
  private readonly lendPrototype = new Set<ClassInfo>();
  private setsPrototypes = false;
  private readonly touched = new Map<ClassInfo, Set<string>>();
  private readonly steps = new Map<FunctionInfo, { names: Set<string>; next: FunctionInfo[] }>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
    private readonly calls: Calls,
    private readonly usage: Usage,
  ) {
    for (const unit of world.units) {
      for (const { properties } of unit.objects) for (const key of properties) this.givenEarly.add(propertyName(key));
      for (const node of unit.accesses) {
        const isOwn = node.object.type === "ThisExpression" || node.within!.kind === "initialiser";
        if (isWritten(node) && !isOwn) this.givenEarly.add(memberName(node));
        this.setsPrototypes ||= isWritten(node) && memberName(node) === "__proto__";
        const lender = isMemberNamed(node, "prototype") && !isReceiver(node) ? classOf(node.object) : undefined;
        for (const info of lender?.lineage() ?? []) this.lendPrototype.add(info);
      }
    }
  }

  isShared(info: ClassInfo, field: FieldDefinition): boolean {
    const { name } = field.key;
    const member = info.members.get(name);
    const root = info.lineage().at(-1)!;
    if (member?.field !== field || !isConstant(info.unit!.fieldValues.get(field)!.right)) return true;
    if (root.kind === "external" || info.adopts || info.enumerated || member.overridden) return true;
    // An heir of a lifted class need not run its constructor.
    if ((info.prototypal && (info.heirs.length > 0 || this.setsPrototypes)) || this.lendPrototype.has(info))
      return true;
    const isRedefined = info
      .descendants()
      .some((heir) => heir.declaration?.body.some((other) => "key" in other && other.key.name === name));
    if (isRedefined || this.world.survey.deletedNames.has(name) || this.usage.prototypeNames.has(name)) return true;
    if (info.isA("MovieClip") && (this.setsPrototypes || this.mayBeGivenEarly(info, name))) return true;
    const touched = getOrCreate(this.touched, info, () => this.touchedEarly(info));
    return touched.has(name) || touched.has(ANY_NAME);
  }

  private mayBeGivenEarly(info: ClassInfo, name: string): boolean {
    const { survey, isApplication, options, timelines } = this.world;
    const declared = info.declaration!.body.filter((node) => "key" in node && node.key.name === name);
    const isOffered = declared.some(
      (node) => "key" in node && ((!node.private && !isApplication) || node.metadata.length > 0),
    );
    const isChild = timelines.hasOnStage(name);
    return options.exact || isOffered || isChild || this.givenEarly.has(name) || survey.strings.has(name);
  }

  /** The members that code may use before the class's fields are initialised: base constructors, and a clip's setters. */
  private touchedEarly(info: ClassInfo): Set<string> {
    const family = info.isA("MovieClip") ? [...info.lineage(), ...info.descendants()] : [];
    const early = family.flatMap((owner) =>
      [...owner.members.values()].flatMap(({ name, fn, setter }) => {
        if (setter?.node && this.mayBeGivenEarly(owner, name)) return setter;
        return name === "onConstruct" && fn ? fn : [];
      }),
    );
    const constructors = (info.base?.lineage() ?? []).flatMap(({ constructorFn }) => constructorFn ?? []);
    let touchesAll = false;
    const running = postOrder([...constructors, ...early], (fn) => {
      touchesAll ||= this.stepsOf(fn).names.has(ANY_NAME);
      return touchesAll ? [] : this.stepsOf(fn).next;
    });
    return new Set(touchesAll ? [ANY_NAME] : running.flatMap((fn) => [...this.stepsOf(fn).names]));
  }

  private stepsOf(fn: FunctionInfo): { names: Set<string>; next: FunctionInfo[] } {
    return getOrCreate(this.steps, fn, () => {
      const names = new Set<string>();
      const next: FunctionInfo[] = [];
      const visit = (node: Node): void => {
        if (node.type === "ThisExpression" && !isReceiver(node) && !this.isOnlyKept(node)) names.add(ANY_NAME);
        if (node.type === "Identifier" && node.ref?.kind === "scoped") names.add(ANY_NAME);
        if (node.type !== "MemberExpression" || (node.object.type !== "ThisExpression" && node.object.type !== "Super"))
          return;
        const name = memberName(node) ?? ANY_NAME;
        const member = this.typing.memberOf(node);
        names.add(name);
        next.push(...this.calls.named(name));
        for (const one of member ? [member, ...member.overriders] : [])
          next.push(...[one.getter, one.setter].filter((half) => half !== undefined));
        // It may hold a function that was written under another name.
        const isCalled = node.parent!.type === "CallExpression" && node.parent!.callee === node;
        if (isCalled && member?.kind === "field" && member.slot.sources.size > 0) names.add(ANY_NAME);
      };
      if (fn.node) walk(fn.node.body, visit);
      return { names, next };
    });
  }

  /** It goes to a built-in such as `Key.addListener`, which calls nothing of it at once. */
  private isOnlyKept({ parent }: Node): boolean {
    const callee = parent!.type === "CallExpression" ? this.typing.calleeOf(parent!) : undefined;
    return (
      callee !== undefined && !callee.unit && /^(addListener|initialize|bind|setInterval|setTimeout)$/.test(callee.name)
    );
  }
}
