/** Where a computed key or a path leads: to an element, to the members that its text can name, or anywhere. */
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

  /** Whether a computed key may make the member under another spelling, which up to SWF 6 is the same member. */
  isWrittenInOtherCase(name: string): boolean {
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
      // An array's keys are its indices, even as text.
      const holder = access.key.parent?.type === "MemberExpression" ? contents.of(access.key.parent.object) : undefined;
      if (isUntold && !access.writes && holder?.kinds !== Kind.array)
        access.cell.admit(contents.places.ofKinds(Kind.unseen));
    }
    contents.places.linkPatterns();
  }

  /** False unless `text` spells out at least a part of a name. */
  private link(text: Expression, { cell, writes }: Access): boolean {
    const { places, typing } = this.contents;
    const name = stringValue(text)?.split(/[./:]/).at(-1);
    if (name !== undefined) {
      const folded = name.toLowerCase();
      if (writes) this.spellings.set(folded, (this.spellings.get(folded) ?? new Set<string>()).add(name));
      if (writes) places.named(name).blind.admit(cell);
      else cell.admit(places.named(name).all);
      return !/^\d+$/.test(name);
    }
    const pattern = patternOf(text, (part) => typing.typeOf(part) === NUMBER);
    if (pattern && writes) places.matching(pattern).written.admit(cell);
    else if (pattern) cell.admit(places.matching(pattern).read);
    return pattern !== undefined;
  }
}
