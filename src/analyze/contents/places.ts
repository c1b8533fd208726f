/** The cells of variables, members and types. Members of untyped objects are told apart by name alone. */
import { append, getOrCreate } from "../../collections.js";
import { type ClassInfo, type FunctionInfo, type Member, type Slot, Variable } from "../model.js";
import type { Type } from "../types/type.js";
import type { World } from "../world.js";
import { Cell, Kind } from "./cell.js";

interface Name {
  /** What is stored under the name on objects of which nothing is known. */
  blind: Cell;
  /** What is stored under it through untyped references to instances of a class. */
  sent: Map<ClassInfo, Cell>;
  members: Map<Member, Cell>;
  /** What is stored under it on any object. */
  all: Cell;
}

interface Matched {
  pattern: RegExp;
  read: Cell;
  written: Cell;
  /** Those that the code spells out elsewhere. */
  names: string[];
}

/** It is a method of one of the player's classes. */
function needsObject(builtIn: FunctionInfo | undefined): boolean {
  return builtIn?.member !== undefined && !builtIn.member.isStatic;
}

function mayHave(info: ClassInfo, { owner, isStatic }: Member): boolean {
  return !isStatic && (info.isA(owner) || owner.isA(info) || info.kind === "interface");
}

export class Places {
  /** The members that code assigns to. */
  readonly assigned = new Set<Member>();
  private readonly slots = new Map<Slot, Cell>();
  private readonly names = new Map<string, Name>();
  private readonly spellings = new Map<string, string[]>();
  private readonly patterns = new Map<string, Matched>();
  private readonly stems = new Map<string, Cell>();
  private readonly unlinked: Matched[] = [];
  private readonly made = new Map<ClassInfo | FunctionInfo | number, Cell>();

  constructor(private readonly world: World) {}

  /** A value of nothing but these kinds, which must not be containers. */
  ofKinds(kinds: number): Cell {
    return getOrCreate(this.made, kinds, () => new Cell(kinds));
  }

  ofFunction(fn: FunctionInfo): Cell {
    return getOrCreate(this.made, fn, () => new Cell(Kind.function | (fn.usesThis ? Kind.method : 0), fn));
  }

  /** A value that is known to be of the type, since the player made it. */
  ofType(type: Type): Cell {
    switch (type.kind) {
      case "number":
      case "boolean":
      case "class":
        return this.ofKinds(Kind[type.kind]);
      case "string":
        return this.ofKinds(Kind.text);
      case "function":
        return type.fn?.unit
          ? this.ofFunction(type.fn)
          : this.ofKinds(Kind.function | (needsObject(type.fn) ? Kind.method : 0));
      case "instance":
        return getOrCreate(this.made, type.of, () => Cell.ofInstances(type.of));
      case "array": {
        const array = new Cell(Kind.array);
        if (!type.cell) array.elements.admit(this.ofType(type.element));
        return array;
      }
      default:
        return this.ofKinds(type.kind === "any" || type.kind === "mixed" ? Kind.unseen : 0);
    }
  }

  ofSlot(slot: Slot): Cell {
    return getOrCreate(this.slots, slot, () => this.declaring(slot, new Cell()));
  }

  /** What the program stores in a member. One that a built-in has holds its own value as well. */
  ofMember(member: Member): Cell {
    let top = member;
    while (top.overridden) top = top.overridden;
    const { blind, sent, members, all } = this.named(top.name);
    return getOrCreate(members, top, () => {
      const cell = new Cell().admit(blind);
      all.admit(cell);
      for (const [info, stored] of sent) if (mayHave(info, top)) cell.admit(stored);
      return top.api ? cell : this.declaring(top.slot, cell);
    });
  }

  /** What is stored under a name on an instance of the class, or of an heir. */
  sentTo(info: ClassInfo, name: string): Cell {
    const { sent, members } = this.named(name);
    return getOrCreate(sent, info, () => {
      const stored = new Cell();
      for (const [member, cell] of members) if (mayHave(info, member)) cell.admit(stored);
      return stored;
    });
  }

  /** The members of this name that the receiver may have. Without one, any object is meant. */
  membersNamed(name: string, receiver: Cell | undefined): Member[] {
    const members = [...this.named(name).members.keys()].flatMap((member) => [member, ...member.overriders]);
    if (!receiver || receiver.isVague) return members;
    return members.filter((member) => receiver.classes.some((info) => mayHave(info, member)));
  }

  /** Every way in which the code spells a name. */
  spellingsOf(name: string): readonly string[] {
    return this.spellings.get(name.toLowerCase()) ?? [];
  }

  /** Whether code stores anything in a built-in's member, as opposed to overriding it in a class. */
  isReplaced(member: Member): boolean {
    const { blind, sent } = this.named(member.name);
    const isSent = [...sent].some(([info, stored]) => stored.kinds !== 0 && mayHave(info, member));
    return this.assigned.has(member) || blind.kinds !== 0 || isSent;
  }

  /** Puts in what the members of a class or a timeline hold before any code runs. */
  declare(info: ClassInfo): void {
    for (const member of [...info.members.values(), ...info.statics.values()]) {
      if (member.api) continue;
      const cell = this.ofMember(member);
      if (member.fn) cell.admit(this.ofType(member.fn.type));
      if (member.placed && member.slot.type.kind === "instance") cell.admit(this.ofType(member.slot.type));
      if (member.getter) cell.admit(this.ofSlot(member.getter.result));
      if (member.setter?.parameters[0]) this.ofSlot(member.setter.parameters[0]).admit(cell);
    }
  }

  /** A child hides a method of its name, and a text field stores its text in its variable. */
  declareStage(): void {
    const { stage = [], anyClip } = this.world.timelines;
    for (const { instances, otherNames = [] } of stage) {
      for (const name of otherNames) this.named(name).blind.admit(this.ofKinds(Kind.text));
      for (const { name } of instances)
        this.named(name).blind.admit(anyClip.find(name) ? Cell.ofAnyObject() : this.ofKinds(0));
    }
  }

  named(name: string): Name {
    return getOrCreate(this.names, name, () => {
      const blind = new Cell();
      append(this.spellings, name.toLowerCase(), name);
      return { blind, sent: new Map(), members: new Map(), all: new Cell().admit(blind) };
    });
  }

  /** The members that keys such as `"enemy" + i` reach. Call `linkPatterns` once all names are known. */
  matching(pattern: RegExp): Matched {
    return getOrCreate(this.patterns, pattern.source, () => {
      // Keys with the same written parts reach each other's members, whatever stands between those.
      const stem = pattern.source.replaceAll("\\d+", ".*").toLowerCase();
      const [written, shared] = [new Cell(), getOrCreate(this.stems, stem, () => new Cell())];
      const matched = { pattern, written, read: new Cell().admit(shared.admit(written)), names: [] };
      this.unlinked.push(matched);
      return matched;
    });
  }

  linkPatterns(): void {
    for (const { pattern, read, names } of this.unlinked.splice(0)) {
      for (const [name, { all }] of this.names) {
        if (!pattern.test(name)) continue;
        names.push(name);
        read.admit(all);
      }
    }
  }

  /** Callers that the analysis cannot see are taken to keep to a declared type. */
  private declaring(slot: Slot, cell: Cell): Cell {
    const isOnlyKey = slot instanceof Variable && slot.kind === "var" && slot.sources.size === 0;
    const isDeclared = !isOnlyKey && slot.fixed && slot.type.kind !== "any" && slot.type.kind !== "function";
    return isDeclared ? cell.admit(this.ofType(slot.type)) : cell;
  }
}
