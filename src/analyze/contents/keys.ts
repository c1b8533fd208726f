/** Where a computed key or a path leads: to an element, to the members that its text can name, or anywhere. */
import { append } from "../../collections.js";
import type { Expression } from "../../parse/ast.js";
import { FunctionInfo } from "../model.js";
import { joinedParts, patternOf } from "../run-time-names.js";
import { stringValue } from "../syntax.js";
import { NUMBER } from "../types/type.js";
import { Cell, Kind } from "./cell.js";
import type { Contents } from "./contents.js";

interface Access {
  key: Expression;
  /** What it reads into, or what it writes. */
  cell: Cell;
  writes: boolean;
  /** Absent for a path. */
  receiver?: Cell;
}

const MOST_TEXTS = 500;

export class Keys {
  /** The texts that computed keys write under, by their lower case. */
  private readonly spellings = new Map<string, Set<string>>();
  /** For the key of each write, the lists of the names that it can spell. */
  private readonly written = new Map<Expression, string[][]>();
  private readonly writtenNames = new Set<string>();
  private readonly untold = new Set<Expression>();
  /** The writes whose names have yet to be given their values. */
  private readonly unsent: { text: Expression; names: string[]; access: Access }[] = [];
  /** For each name: the keys such as `"walk" + side` that are written to and may make it, in whatever case. */
  private readonly assembled = new Map<string, Expression[]>();
  private readonly waiting: Access[] = [];

  constructor(private readonly contents: Contents) {}

  /** Without a receiver, the key is a path. */
  read(receiver: Cell | undefined, key: Expression): Cell {
    const cell = new Cell();
    if (this.link(key, { key, cell, writes: false })) return cell;
    const unseen = this.contents.places.ofKinds(Kind.unseen);
    receiver?.watch(() => receiver.has(Kind.unseen) && !cell.has(Kind.unseen) && cell.admit(unseen));
    this.waiting.push({ key, cell, writes: false });
    return cell.admit(receiver ? receiver.elements : this.contents.of(key));
  }

  write(receiver: Cell | undefined, key: Expression, cell: Cell): void {
    const access = { key, cell, writes: true, receiver };
    if (this.link(key, access)) return;
    receiver?.elements.admit(cell);
    this.waiting.push(access);
  }

  namesWrittenBy(key: Expression): string[] {
    return this.written.get(key)?.flat() ?? [];
  }

  /** Whether some computed key or path can spell this name for a write. */
  mayWrite(name: string): boolean {
    return this.writtenNames.has(name);
  }

  /** The key may be a text that the code does not spell, even in part. */
  isUntold(key: Expression): boolean {
    return this.untold.has(key);
  }

  /** Whether a computed key may make the member under another spelling, which up to SWF 6 is the same member. */
  isWrittenInOtherCase(name: string): boolean {
    const isOther = (text: string): boolean => text !== name && text.toLowerCase() === name.toLowerCase();
    if (this.assembled.get(name)?.some((key) => this.textsOf(key)?.some(isOther) ?? true)) return true;
    const spellings = this.spellings.get(name.toLowerCase());
    return spellings !== undefined && (spellings.size > 1 || !spellings.has(name));
  }

  /** Whether the key may be a text that passes the test, or a text that is not written out. */
  mayBeText(key: Expression, test: (text: string) => boolean): boolean {
    return this.contents
      .of(key)
      .origins(Kind.text)
      .some((origin) => {
        if (!origin || origin instanceof FunctionInfo) return true;
        const text = stringValue(origin);
        return text === undefined ? !this.isNumbered(origin) : test(text);
      });
  }

  /** Every text that a key of several parts can add up to, where all are written out and there are few. */
  private textsOf(key: Expression): string[] | undefined {
    let texts = [""];
    for (const part of joinedParts(key)) {
      const cell = this.contents.of(part);
      const choices = cell
        .origins(Kind.text)
        .map((one) => (one instanceof FunctionInfo ? undefined : stringValue(one)));
      if (cell.kinds !== Kind.text || choices.includes(undefined)) return undefined;
      if (texts.length * choices.length > MOST_TEXTS) return undefined;
      texts = texts.flatMap((start) => ["", ...choices].map((choice) => start + choice));
    }
    return texts;
  }

  /** It is a written stem and numbers, as `"enemy" + i` is. */
  isNumbered(key: Expression): boolean {
    const [stem, ...rest] = joinedParts(key);
    const isNumber = (part: Expression): boolean =>
      part.type === "Literal"
        ? !/\p{L}/u.test(String(part.value))
        : this.contents.typing.typeOf(part) === NUMBER || !this.contents.of(part).has(Kind.text);
    return stringValue(stem) !== undefined && rest.length > 0 && rest.every(isNumber);
  }

  /** Follows the keys that are variables, now that it is known what those hold. */
  resolve(): void {
    const { contents } = this;
    for (const access of this.waiting.splice(0)) {
      const key = contents.of(access.key);
      const texts = key.origins(Kind.text);
      const strays = texts.filter((text) => !text || text instanceof FunctionInfo || !this.link(text, access));
      const isUntold = strays.length > 0 || key.has(Kind.key | Kind.unseen);
      if (isUntold || key.kinds === 0) this.untold.add(access.key);
      // An array's keys are its indices, even as text.
      const holder = access.key.parent?.type === "MemberExpression" ? contents.of(access.key.parent.object) : undefined;
      if (isUntold && !access.writes && holder?.kinds !== Kind.array)
        access.cell.admit(contents.places.ofKinds(Kind.unseen));
    }
    contents.places.linkPatterns();
    for (const { text, names, access } of this.unsent.splice(0)) {
      const isInAnyCase = stringValue(text) === undefined && !this.isNumbered(text);
      for (const name of names) {
        if (isInAnyCase) append(this.assembled, name, text);
        if (access.receiver) contents.send(access.receiver, name, access.cell);
        else contents.places.named(name).blind.admit(access.cell);
        contents.places.named(name).all.admit(access.cell);
      }
    }
    for (const names of [...this.written.values()].flat()) for (const name of names) this.writtenNames.add(name);
  }

  /** False unless `text` spells out at least a part of a name. */
  private link(text: Expression, access: Access): boolean {
    const { key, cell, writes } = access;
    const { places } = this.contents;
    const name = stringValue(text)?.split(/[./:]/).at(-1);
    if (name !== undefined) {
      const folded = name.toLowerCase();
      if (writes) this.spellings.set(folded, (this.spellings.get(folded) ?? new Set<string>()).add(name));
      // Up to SWF 6 the text reaches a member in any case.
      const others = this.contents.world.options.swfVersion <= 6 ? places.spellingsOf(name) : [];
      const names = [...new Set([name, ...others])];
      if (writes) append(this.written, key, names);
      if (writes) this.unsent.push({ text, names, access });
      else for (const one of names) cell.admit(places.named(one).all);
      return !/^\d+$/.test(name);
    }
    const pattern = patternOf(text, (part) => this.contents.typing.typeOf(part) === NUMBER);
    if (!pattern) return false;
    const { read, written, names } = places.matching(pattern);
    if (writes) append(this.written, key, names);
    if (writes) this.unsent.push({ text, names, access });
    if (writes) written.admit(cell);
    else cell.admit(read);
    return true;
  }
}
