import { builtInBareNames, builtInMembers, builtInStatics } from "../built-ins.js";
import { dottedName } from "../match.js";
import { namesOn, type SourceProgram } from "../program.js";
import type { Occurrence } from "./occurrences.js";

/** Keywords were the only names whose case counted, so `True` was a variable, and one that people meant as `true`. */
const KEYWORDS = ["true", "false", "null", "this", "super"];
/** Flash calls these by itself, so a function under such a name is meant for it. */
const CALLED_BY_FLASH = /^(?:on.|_|tostring$|valueof$)/;

const fold = (name: string): string => name.toLowerCase();

function groupByFolded<T>(items: Iterable<T>, nameOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = fold(nameOf(item));
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Chooses the one spelling for each name, as a player that ignores case would have matched them. */
export class Spellings {
  /** Timeline variables are members of a clip, so all names but locals are matched together. */
  private readonly shared: Map<string, Occurrence[]>;
  private readonly members = groupByFolded(new Set(builtInMembers()), String);
  private readonly globals = groupByFolded([...builtInBareNames, ...KEYWORDS], String);
  private readonly statics = groupByFolded(builtInStatics, ([name]) => name);
  /** Spellings that the stage or a class declaration fixes. */
  private readonly declared: Map<string, string[]>;
  private readonly classNames: Map<string, string[]>;
  private readonly choices = new Map<string, Choice>();

  constructor(occurrences: readonly Occurrence[], { classes, stage = [] }: SourceProgram) {
    const isShared = (each: Occurrence): boolean => (!each.local || !!each.asClass) && !this.staticFor(each);
    this.shared = groupByFolded(occurrences.filter(isShared), ({ name }) => name);
    const inClasses = classes.flatMap(({ declaration: { id, body } }) => [
      ...id.name.split(".").slice(0, -1),
      ...body.flatMap((member) => ("key" in member ? member.key.name : [])),
    ]);
    this.classNames = groupByFolded(
      classes.map(({ declaration }) => declaration.id.name.split(".").at(-1)!),
      String,
    );
    const onStage = stage.flatMap(namesOn);
    this.declared = groupByFolded(new Set([...onStage, ...inClasses]), String);
  }

  of(occurrence: Occurrence): string {
    const { name, local, form } = occurrence;
    const builtInStatic = this.staticFor(occurrence);
    if (builtInStatic) return builtInStatic;
    const choice = this.choiceFor(fold(name));
    const outer = choice.userClass ?? (form === "bare" || isOnGlobal(occurrence) ? choice.global : undefined);
    if (local?.name === name) return name;
    // `var color = new Color(clip)` worked, since a local exists only once it is set. The two stay apart.
    if (outer && (name === outer || occurrence.asClass || this.selectsStatic(occurrence))) {
      return local && name !== outer ? local.name : outer;
    }
    if (outer && !local && !choice.isVariable && (form === "bare" || isOnGlobal(occurrence))) return outer;
    const variable = local?.name ?? (choice.fixed.includes(name) ? name : (choice.fixed[0] ?? choice.variable ?? name));
    // A class that is defined elsewhere, such as in another movie, is not the variable that holds its instance.
    return occurrence.asClass && /^[A-Z]/.test(name) && /^[a-z]/.test(variable) ? name : variable;
  }

  /** Whether anything defines the name in the very spelling of this occurrence. */
  isDefinedAsWritten({ name }: Occurrence): boolean {
    return this.shared.get(fold(name))?.some((each) => each.name === name && each.access === "define") ?? false;
  }

  /** Whether anything gives the name a value, in any spelling. */
  isDefined({ name }: Occurrence): boolean {
    const { isVariable, fixed, global } = this.choiceFor(fold(name));
    return isVariable || fixed.length > 0 || global !== undefined || this.members.has(fold(name));
  }

  /** Whether this is a name that is defined or built in. `ball` beside a class `Ball` is rather an instance on the stage. */
  isKnown(occurrence: Occurrence): boolean {
    if (occurrence.asClass || this.selectsStatic(occurrence) || this.staticFor(occurrence)) return true;
    const { userClass, global = "" } = this.choiceFor(fold(occurrence.name));
    return !userClass && !/^[A-Z]/.test(global) && this.isDefined(occurrence);
  }

  isBuiltInMember(name: string): boolean {
    return this.members.get(fold(name))?.includes(name) ?? false;
  }

  private staticOf(owner: string | undefined, name: string | undefined): string | undefined {
    const [[, statics] = ["", []]] = this.statics.get(fold(owner ?? "")) ?? [];
    return statics.find((each) => fold(each) === name?.toLowerCase());
  }

  private staticFor({ receiver, name }: Occurrence): string | undefined {
    return receiver && this.staticOf(dottedName(receiver), name);
  }

  private selectsStatic({ name, selected }: Occurrence): boolean {
    return this.staticOf(name, selected) !== undefined;
  }

  private choiceFor(key: string): Choice {
    if (!this.choices.has(key)) this.choices.set(key, this.choose(key));
    return this.choices.get(key)!;
  }

  private choose(key: string): Choice {
    const all = this.shared.get(key) ?? [];
    const definitions = all.filter(({ access }) => access === "define");
    const constructor = all.some(({ asClass }) => asClass) ? definitions.find((each) => each.holdsFunction) : undefined;
    const userClass = this.classNames.get(key)?.[0] ?? constructor?.name;
    const variables = definitions.filter(({ name }) => name !== userClass);
    const declared = this.declared.get(key) ?? [];
    const builtIn = this.members.get(key) ?? [];
    const global = this.globals.get(key)?.[0];
    return {
      userClass,
      global,
      isVariable: variables.length > 0 || declared.length > 0,
      fixed: [...declared, ...(meansBuiltIn(key, builtIn, all, variables) ? builtIn : [])],
      variable: (
        variables.find(({ form }) => form === "instance") ??
        variables[0] ??
        all.find(({ name }) => name !== global && name !== userClass)
      )?.name,
    };
  }
}

/** What one name, with case ignored, can stand for. */
interface Choice {
  userClass?: string;
  /** A built-in that bare names reach. */
  global?: string;
  /** The program also keeps a value of its own under the name. */
  isVariable: boolean;
  /** Spellings that cannot change, the preferred one first. */
  fixed: string[];
  variable?: string;
}

function meansBuiltIn(key: string, spellings: string[], all: Occurrence[], definitions: Occurrence[]): boolean {
  if (definitions.length === 0 || CALLED_BY_FLASH.test(key) || all.some(({ name }) => spellings.includes(name)))
    return true;
  // `field.autosize = true` sets a built-in; a function, a clip or a plain variable is the program's own.
  return definitions.some(({ form, holdsFunction }) => form === "member" && !holdsFunction);
}

function isOnGlobal({ receiver }: Occurrence): boolean {
  return receiver?.type === "Identifier" && fold(receiver.name) === "_global";
}
