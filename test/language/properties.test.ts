import { afterEach, describe, expect, it } from "vitest";
import * as flash from "../../runtime/language/index.js";
import { configure } from "../../runtime/core/settings.js";

const { ASSetPropFlags, deleteMember, dictionary, getMember, invoke, keys, maybe, setMember, watch } = flash;

afterEach(() => configure({ swfVersion: 8 }));

describe("keys", () => {
  it("visits a literal in written order, after what was added to it", () => {
    const grown = Object.assign(dictionary({ a: 1, b: 2 }), { c: 3, d: 4 });
    expect([keys({ a: 1, b: 2 }), keys(grown), keys(["x", "y"]), keys(undefined)].map(String)).toEqual([
      "a,b",
      "d,c,a,b",
      "1,0",
      "",
    ]);
  });

  it("visits inherited names first, each once", () => {
    const child = Object.assign(Object.create({ a: 1, b: 2 }), { b: 3, c: 4 });
    expect(keys(child)).toEqual(["a", "c", "b"]);
  });

  it("keeps the order of integer keys that went through setMember", () => {
    const byId = {};
    for (const key of [7, "x", 2, 9]) setMember(byId, key, true);
    expect(keys(byId)).toEqual(["9", "2", "x", "7"]);
  });

  it("hides methods unless they are exposed, and shows a class's own statics", () => {
    class Shape {
      static make() {}
      area() {}
    }
    class Square extends Shape {}
    expect([keys(new Shape()), keys(Shape), keys(Square)]).toEqual([[], ["make"], []]);
    flash.exposeMembers(Shape);
    expect(keys(new Square())).toEqual(["area"]);
  });
});

describe("ASSetPropFlags", () => {
  it("protects, and gives up each protection again", () => {
    const config = { mode: "a", size: 1 };
    ASSetPropFlags(config, "mode", 7);
    config.mode = "b";
    expect([keys(config), deleteMember(config, "mode"), config.mode]).toEqual([["size"], false, "a"]);
    ASSetPropFlags(config, null, 0, 7);
    config.mode = "c";
    expect([keys(config), config.mode, deleteMember(config, "mode")]).toEqual([["mode", "size"], "c", true]);
  });

  it("lets an instance shadow a read-only member of its prototype", () => {
    const parent = { size: 1 };
    ASSetPropFlags(parent, ["size"], 4);
    const child = Object.create(parent);
    child.size = 2;
    expect([parent.size, child.size]).toEqual([1, 2]);
  });

  it("leaves the host's own members alone", () => {
    const before = Object.getOwnPropertyDescriptors(Object.prototype);
    ASSetPropFlags(Object.prototype, null, 4, 1);
    expect(Object.entries(Object.getOwnPropertyDescriptors(Object.prototype))).toEqual(Object.entries(before));
  });
});

describe("watch", () => {
  it("waits for a property that does not exist yet, and outlasts its deletion", () => {
    const box = {};
    watch(box, "n", (name, before, after, extra) => `${name}:${before}>${after}${extra}`, "!");
    expect([keys(box), flash.hasMember(box, "n")]).toEqual([[], false]);
    box.n = 1;
    expect([keys(box), box.n]).toEqual([["n"], "n:undefined>1!"]);
    deleteMember(box, "n");
    box.n = 2;
    expect([box.n, flash.unwatch(box, "n"), flash.unwatch(box, "n")]).toEqual(["n:undefined>2!", true, false]);
    expect(Object.getOwnPropertyDescriptor(box, "n").writable).toBe(true);
  });

  it("hands its result to an inherited setter", () => {
    class Gauge {
      set level(value) {
        this.stored = value;
      }
    }
    const gauge = new Gauge();
    watch(gauge, "level", (_name, _before, after) => after * 2);
    gauge.level = 4;
    expect(gauge.stored).toBe(8);
  });
});

describe("virtual members", () => {
  it("ignores writes to a property without a setter", () => {
    const box = {};
    const getter = () => 3;
    expect([flash.addProperty(box, "n", getter), flash.addProperty(box, "n", getter, null)]).toEqual([false, true]);
    box.n = 9;
    expect([box.n, flash.getterOf(Object.create(box), "n")]).toEqual([3, getter]);
  });

  it.each([
    [6, 1],
    [8, 65],
  ])("lets a setter of SWF %d assign its own property, running %d times", (swfVersion, times) => {
    configure({ swfVersion });
    let runs = 0;
    const box = {};
    const set = (value) => ((box.n = value), runs++);
    flash.addProperty(box, "n", () => box.n, set);
    box.n = "kept";
    expect([box.n, runs]).toEqual(["kept", times]);
  });

  it("resolves only what is missing, for every instance of a class", () => {
    class Remote {
      known = 1;
      __resolve(name) {
        return `${name}${this.known}`;
      }
    }
    flash.resolving(Remote.prototype);
    const remote = new Remote();
    expect([remote.known, remote.other, remote instanceof Remote, keys(remote)]).toEqual([
      1,
      "other1",
      true,
      ["known"],
    ]);
    expect(Remote.prototype.__proto__).toBe(Object.prototype);
  });
});

describe("member access", () => {
  it("does nothing through a missing value or a primitive", () => {
    maybe(undefined).x = 1;
    maybe("text").x = 1;
    expect([maybe(null).go(), invoke({ n: 1 }, "n"), setMember(5, "x", 2), getMember(null, "x")]).toEqual([
      undefined,
      undefined,
      2,
      undefined,
    ]);
  });

  it("gives undefined for a built-in method on the wrong kind of object", () => {
    expect(invoke(Object.create(new flash.Date()), "getTime")).toBeUndefined();
  });

  it("hides what only the host has", () => {
    const found = [getMember([], "map"), getMember("ab", 0), getMember(keys, "name"), invoke(1.5, "toFixed")];
    expect(found).toEqual([undefined, undefined, undefined, undefined]);
  });

  it("folds case up to SWF 6", () => {
    const box = { Width: 1 };
    expect(getMember(box, "width")).toBeUndefined();
    configure({ swfVersion: 6 });
    setMember(box, "WIDTH", 2);
    expect([box, invoke("ab", "TOUPPERCASE")]).toEqual([{ Width: 2 }, "AB"]);
  });

  it("stores any __proto__ but inherits only from objects", () => {
    const box = {};
    setMember(box, "__proto__", "text");
    expect([getMember(box, "__proto__"), getMember(box, "length")]).toEqual(["text", undefined]);
    setMember(box, "__proto__", { length: 2 });
    expect(getMember(box, "length")).toBe(2);
  });

  it("picks the scope that has a name", () => {
    const [inner, outer] = [{ a: undefined }, { b: 1 }];
    expect([flash.owner("a", inner, outer), flash.owner("z", inner, outer)]).toEqual([inner, outer]);
  });

  it("gives arguments a callee and a caller", () => {
    function inner() {
      return flash.argumentsOf(arguments, inner);
    }
    const outer = () => flash.callFunction(inner, ...flash.inFlashOrder(2, 1));
    const args = flash.callFunction(outer);
    expect([args, args.callee, args.caller]).toEqual([[1, 2], inner, outer]);
  });
});

describe("AsBroadcaster", () => {
  it("tells each listener once, but not one that is removed meanwhile", () => {
    const [source, log] = [{}, []];
    flash.AsBroadcaster.initialize(source);
    const second = { onPing: (n) => log.push(`second ${n}`) };
    const first = { onPing: () => log.push(source.removeListener(second)) };
    for (const listener of [first, first, second]) source.addListener(listener);
    source.broadcastMessage("onPing", 1);
    source.broadcastMessage("onPing", 2);
    expect([log, keys(source)]).toEqual([[true, false], []]);
  });
});
