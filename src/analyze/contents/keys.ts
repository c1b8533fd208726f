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
}

export class Keys {
  /** The texts that computed keys write under, by their lower case. */
  private readonly spellings = new Map<string, Set<string>>();
  /** For the key of each write, the lists of the names that it can spell. */
  private readonly written = new Map<Expression, string[][]>();
  private readonly writtenNames = new Set<string>();
  private readonly untold = new Set<Expression>();
  /** Keys such as `"walk" + side` that are written to, with the names that they match. */
  private readonly assembled: [key: Expression, names: string[]][] = [];
  /** The names that those may make in any case. */
  private readonly inAnyCase = new Set<string>();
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
    if (this.link(key, { key, cell, writes: true })) return;
    receiver?.elements.admit(cell);
    this.waiting.push({ key, cell, writes: true });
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
    if (this.inAnyCase.has(name)) return true;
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
    for (const [key, names] of this.assembled.splice(0))
      if (!this.isNumbered(key)) for (const name of names) this.inAnyCase.add(name);
    for (const names of [...this.written.values()].flat()) for (const name of names) this.writtenNames.add(name);
  }

  /** False unless `text` spells out at least a part of a name. */
  private link(text: Expression, { key, cell, writes }: Access): boolean {
    const { places } = this.contents;
    const name = stringValue(text)?.split(/[./:]/).at(-1);
    if (name !== undefined) {
      const folded = name.toLowerCase();
      if (writes) this.spellings.set(folded, (this.spellings.get(folded) ?? new Set<string>()).add(name));
      // Up to SWF 6 the text reaches a member in any case.
      const others = this.contents.world.options.swfVersion <= 6 ? places.spellingsOf(name) : [];
      const names = [...new Set([name, ...others])];
      if (writes) append(this.written, key, names);
      for (const { blind, all } of names.map((one) => places.named(one))) {
        if (writes) blind.admit(cell);
        else cell.admit(all);
      }
      return !/^\d+$/.test(name);
    }
    const pattern = patternOf(text, (part) => this.contents.typing.typeOf(part) === NUMBER);
    if (!pattern) return false;
    const { read, written, names } = places.matching(pattern);
    if (writes) append(this.written, key, names);
    if (writes) this.assembled.push([text, names]);
    if (writes) written.admit(cell);
    else cell.admit(read);
    return true;
  }
}
