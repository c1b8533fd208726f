import { describe, expect, it } from "vitest";
import { installHost } from "../../runtime/language/host.js";
import * as flash from "../../runtime/language/index.js";

const { FlashObject, callSuper, cast, construct, lazyBase, runConstructor, superOf, withoutConstructor } = flash;

describe("runConstructor", () => {
  it("runs the whole chain on the very object, and leaves objects made meanwhile alone", () => {
    class Part extends FlashObject {}
    class Base extends FlashObject {
      part = new Part();
    }
    class Child extends Base {
      constructor(size) {
        super();
        this.self = this;
        this.area = size * this.height;
      }
    }
    const target = { height: 3 };
    runConstructor(Child, target, 2);
    expect([target.self === target, target.area, target.part instanceof Part]).toEqual([true, 6, true]);
    expect(new Child(1).self).not.toBe(target);
  });

  it("forwards from a class with another base", () => {
    class Counter {
      step = 2;
      constructor() {
        this.next = () => (this.count += this.step);
      }
    }
    const target = runConstructor(Counter, { count: 1 });
    target.next();
    expect(target).toMatchObject({ count: 3, step: 2 });
  });

  it("serves apply and call on a class", () => {
    class Named extends FlashObject {
      constructor(name) {
        super();
        this.name = name;
      }
    }
    const [first, second] = [{}, {}];
    flash.applyFunction(Named, first, ["a"]);
    flash.invoke(Named, "call", second, "b");
    expect([first, second]).toEqual([{ name: "a" }, { name: "b" }]);
  });
});

describe("construct", () => {
  it("ignores what a constructor returns, and what is no function", () => {
    function Box() {
      this.size = 1;
      return [];
    }
    expect([construct(Box).size, construct(undefined), construct("Box")]).toEqual([1, undefined, undefined]);
  });

  it("converts as Flash does when boxing", () => {
    expect([construct(Number, "010").valueOf(), construct(Array, -1).length]).toEqual([8, 0]);
  });
});

describe("prototype inheritance", () => {
  it("runs the parent once and shares its state", () => {
    let runs = 0;
    class Parent {
      static kind = "parent";
      constructor() {
        this.items = [++runs];
      }
    }
    class Child extends withoutConstructor(Parent) {}
    flash.inheritFrom(Child, new Parent());
    const [one, two] = [new Child(), new Child()];
    expect([runs, one.items === two.items, one instanceof Parent, Child.kind]).toEqual([1, true, true, "parent"]);
    expect(Object.getPrototypeOf(runConstructor(Child, {}))).toBe(Object.prototype);
  });

  it("keeps an array an array", () => {
    class Stack extends Array {}
    class Child extends withoutConstructor(Stack) {}
    expect(Array.isArray(new Child())).toBe(true);
  });

  it("finds super through three levels of functions", () => {
    const log = [];
    function A(x) {
      log.push(`A${x}`);
    }
    function B(x) {
      callSuper(this, B, x + 1);
    }
    function C(x) {
      callSuper(this, C, x + 1);
    }
    B.prototype = construct(A, 0);
    C.prototype = construct(B, 0);
    A.prototype.name = () => "a";
    B.prototype.name = function name() {
      return `${superOf(this, name).name()}b`;
    };
    C.prototype.name = function name() {
      return `${superOf(this, name).name()}c`;
    };
    expect([construct(C, 10).name(), log]).toEqual(["abc", ["A0", "A1", "A12"]]);
  });

  it("shares field values until an instance assigns its own", () => {
    class Cart {}
    flash.onPrototype(Cart, { total: 0 });
    const cart = new Cart();
    expect(flash.keys(cart)).toEqual([]);
    cart.total += 5;
    expect([flash.keys(cart), new Cart().total]).toEqual([["total"], 0]);
  });
});

describe("import cycles", () => {
  it("links a base that loads after its subclass", () => {
    class Leaf extends lazyBase(() => Node) {}
    class Node {
      static count = 4;
      constructor(name) {
        this.name = name;
      }
      greet() {
        return `hi ${this.name}`;
      }
    }
    expect([Leaf.count, new Leaf("x").greet(), new Leaf() instanceof Node]).toEqual([4, "hi x", true]);
    expect(flash.getMember(Leaf.prototype, "__proto__")).toBe(Node.prototype);
  });

  it("runs initialisers in the given order once all have loaded", () => {
    const log = [];
    const cycle = flash.importCycle(["a", "b", "c"]);
    cycle.loaded("b", () => log.push("b"));
    cycle.loaded("c");
    expect(log).toEqual([]);
    cycle.loaded("a", () => log.push("a"));
    expect(log).toEqual(["a", "b"]);
  });
});

describe("interfaces and names", () => {
  it("tests and casts through parents of both kinds", () => {
    const Readable = flash.defineInterface();
    const Seekable = flash.defineInterface(Readable);
    class File {}
    class Log extends File {}
    flash.implement(File, Seekable);
    const log = new Log();
    expect([log instanceof Readable, {} instanceof Readable, cast(log, Seekable) === log]).toEqual([true, false, true]);
    expect([cast(new File(), Log), cast("text", String), cast(log, undefined)]).toEqual([null, null, null]);
  });

  it("exposes a class under its package", () => {
    flash.exposeClass("shop.model.Cart", Map);
    flash.exposeClass("shop.Till", Set);
    expect(flash._global.shop).toEqual({ model: { Cart: Map }, Till: Set });
  });

  it("reports a missing class once", () => {
    const errors = [];
    installHost({ console: { trace() {}, reportError: (error) => errors.push(error) } });
    class Child extends flash.missingClass("lib.Gone") {}
    expect([new Child(), new Child()]).toHaveLength(2);
    expect(errors).toEqual([expect.stringContaining("lib.Gone")]);
  });
});

describe("Error and Date", () => {
  it("prints an error as its message, which a subclass may put on its prototype", () => {
    class Timeout extends flash.Error {}
    flash.onPrototype(Timeout, { message: "too slow" });
    expect([`${new flash.Error()}`, `${new flash.Error("x")}`, `${new Timeout()}`]).toEqual(["Error", "x", "too slow"]);
    expect(new Timeout()).toBeInstanceOf(Error);
  });

  it("counts small years from 1900 and prints in Flash's form", () => {
    const date = new flash.Date(99, 11, 5, 7, 8, 9);
    expect([date.getFullYear(), date.getYear()]).toEqual([1999, 99]);
    expect(`${date}`).toMatch(/^Sun Dec 5 07:08:09 GMT[+-]\d{4} 1999$/);
  });

  it("follows the player's clock", async () => {
    const { runTimers } = await import("../../runtime/core/time/clock.js");
    const before = new flash.Date();
    runTimers(5000);
    expect(new flash.Date() - before).toBe(5000);
  });
});
