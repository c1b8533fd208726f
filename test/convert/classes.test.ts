import { describe, expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

describe("constructors", () => {
  test("a late super() runs the parent where it stands, on the same object", () =>
    expectTrace(
      classes(
        "var c:Child = new Child(); trace(c.size + ' ' + (Base.last == c));",
        "class Base { static var last:Base; var size:Number = 1; function Base(n) { last = this; trace('base ' + n + ' ' + size); } }",
        "class Child extends Base { function Child() { size = 2; super(size + 1); trace('child'); } }",
      ),
      ["base 3 2", "child", "2 true"],
    ));

  test("a class without a constructor passes its parent nothing", () =>
    expectTrace(
      classes("new Child(5);", "class Base { function Base(n:Number) { trace(n); } }", "class Child extends Base {}"),
      ["undefined"],
    ));

  test("the parent's constructor sees a subclass's initialiser, and may overwrite it", () =>
    expectTrace(
      classes(
        "trace(new Child().count);",
        "class Base { function Base() { init(); } function init() {} }",
        "class Child extends Base { var count:Number = 4; function init() { trace(count); count = 9; } }",
      ),
      ["4", "9"],
    ));

  test("an init object wins over a registered class's initialiser", () =>
    expectTrace(
      classes(
        "Object.registerClass('ball', Ball); _root.attachMovie('ball', 'a', 1, {speed: 7}); _root.attachMovie('ball', 'b', 2);",
        "class Ball extends MovieClip { var speed:Number = 1; function Ball() { trace(_name + ' ' + speed); } }",
      ),
      ["a 7", "b 1"],
    ));

  test("a constructor can be applied to an object made by hand", () =>
    expectTrace(
      classes(
        "var kind:Function = Thing; var made:Object = {}; made.__proto__ = kind.prototype; kind.apply(made, [3]); trace(made.twice());",
        "class Thing { var n:Number; function Thing(n:Number) { this.n = n; } function twice() { return n * 2; } }",
      ),
      ["6"],
    ));
});

describe("members", () => {
  test("an inherited static is one variable, and a redeclared one is another", () =>
    expectTrace(
      classes(
        "Child.count = 5; Child.bump(); trace(Base.count + ' ' + Child.own + ' ' + Child.name);",
        "class Base { static var count:Number = 0; static var own:Number = 1; static var early = late; static var late = 2; }",
        "class Child extends Base { static var own:Number; static var name:String = 'kid'; static function bump() { count++; } }",
      ),
      ["6 undefined kid"],
    ));

  test("overriding half an accessor keeps the other half", () =>
    expectTrace(
      classes(
        "var c:Child = new Child(); c.size = 2; trace(c.size); trace(c.__get__size());",
        "class Base { private var n:Number; function get size():Number { return n; } function set size(v:Number) { n = v; } }",
        "class Child extends Base { function set size(v:Number) { super.size = v * 10; } }",
      ),
      ["20", "20"],
    ));

  test("an accessor answers to its compiled name, though another class has a method of that name", () =>
    expectTrace(
      classes(
        `var parts = [new Menu(), new Skin()];
         for (var i = 0; i < 2; i++) { parts[i].__set__shown(i); var half = parts[i].__set__shown; half.call(parts[i], 5); }`,
        "class Menu { function set shown(v:Number) { trace('menu ' + v); } }",
        "class Skin { function __set__shown(v:Number) { trace('skin ' + v); } }",
      ),
      ["menu 0", "menu 5", "skin 1", "skin 5"],
    ));

  test("a method or an accessor may take the place of an inherited field", () =>
    expectTrace(
      classes(
        "new Base().fire(); new Child().fire();",
        "class Base { var onFire:Function; var label:String = 'plain'; function fire() { onFire(1); trace(label); } }",
        "class Child extends Base { function onFire(n) { trace('fired ' + n); } function get label():String { return 'special'; } }",
      ),
      ["plain", "fired 1", "special"],
    ));

  test("overrides may differ in their parameters, and calls in their arguments", () =>
    expectTrace(
      classes(
        "var b:Base = new Child(); b.say(); b.say(1, 2, 3); new Base().say('x', 'y');",
        "class Base { function say(a) { trace('base ' + a); } }",
        "class Child extends Base { private function say(a, b:Number) { trace('child ' + b); super.say(a); } }",
      ),
      ["child undefined", "base undefined", "child 2", "base 1", "base x"],
    ));

  test("a private member can be reached by brackets and from a subclass through the parent's type", () =>
    expectTrace(
      classes(
        "trace(new Base()['secret'] + new Child().peek(new Base()));",
        "class Base { private var secret:Number = 1; private var other:Number = 2; }",
        "class Child extends Base { function peek(b:Base) { return b.other; } }",
      ),
      ["3"],
    ));

  test("for..in shows the fields that have a value, and delete uncovers the initialiser", () =>
    expectTrace(
      classes(
        "var p:Point = new Point(); p.y = 5; for (var k in p) trace(k); delete p.y; trace(p.y);",
        "class Point { var x:Number = 0; var y:Number = 1; var z:Number; function Point() { z = 2; } function length() {} }",
      ),
      ["x", "y", "z", "1"],
    ));

  test("__resolve answers for a dynamic class", () =>
    expectTrace(
      classes(
        "trace(new Remote().anything(2));",
        "dynamic class Remote { function __resolve(name:String) { return function (n) { return name + n; }; } }",
      ),
      ["anything2"],
    ));
});

describe("names", () => {
  test("two classes of one name, and names that JavaScript has taken", () =>
    expectTrace(
      classes(
        "var keys = new a.Item(); var maybe = new b.Item(); for (var let in keys) trace(let); trace(maybe.other().id + a.Math.twice(2));",
        "class a.Item { var id:String; function Item() { id = 'a'; } }",
        "class b.Item extends a.Item { function other():a.Item { return new a.Item(); } }",
        "class a.Math { static function twice(n:Number):Number { return _global.Math.abs(n) * 2; } }",
      ),
      ["id", "a4"],
    ));

  test("a class can be found by name under _global", () =>
    expectTrace(
      classes(
        "var name:String = 'Dog'; trace(new _global.pets[name]().speak() + eval('pets.' + name).LEGS);",
        "class pets.Dog { static var LEGS = 4; function speak() { return 'woof'; } }",
      ),
      ["woof4"],
    ));

  test("interfaces inherit, for instanceof, casts and catch", () =>
    expectTrace(
      classes(
        `var x:Object = new Puppy(); trace((x instanceof Animal) + ' ' + (Pet(x) != null) + ' ' + Pet({}));
         try { throw x; } catch (e:Error) { trace('error'); } catch (a:Animal) { trace(a.name()); }`,
        "interface Animal { function name():String; }",
        "interface Pet extends Animal {}",
        "class Dog implements Pet { function name():String { return 'rex'; } }",
        "class Puppy extends Dog {}",
      ),
      ["true true null", "rex"],
    ));

  test("a class that is only named as a type is still initialised", () =>
    expectTrace(
      classes(
        "var p:Plugin; trace('main');",
        "class Plugin { static var ready = announce(); static function announce() { trace('plugin'); } }",
      ),
      ["plugin", "main"],
    ));

  test("a missing class gets one diagnostic and a placeholder", async () => {
    const program = classes(
      "trace('runs');",
      "import lib.Widget; class A extends Widget { var other:Widget; function go() { resize(1); other.hide(); return Widget.SIZE; } }",
      "import lib.Widget; class B { function make():Widget { return Widget(new A()); } }",
    );
    const { findings, modules } = await convertInMemory(program);
    expect(findings.map(({ code }) => code)).toEqual(["missing-class"]);
    expect(modules["lib/Widget.ts"]).toContain("missingClass");
    await expectTrace(program, ["runs"]);
  });
});

describe("types", () => {
  test("are inferred where the uses agree, and stay any where they do not", async () => {
    const { modules } = await convertInMemory(
      classes(
        "var d = new Deck(); d.add(new Card(), 2); d.tag('a'); d.tag(1);",
        "class Card {}",
        "class Deck { var cards = []; var total = 0; function add(card, n) { cards.push(card); total += n; return cards[0]; } function tag(t) {} }",
      ),
    );
    expect(modules["Deck.ts"]).toContain("cards: Card[]");
    expect(modules["Deck.ts"]).toContain("add(card: Card, n: number): Card");
    expect(modules["Deck.ts"]).toContain("tag(t: any): void");
  });

  test("that disagree with the values still type-check and change nothing", () =>
    expectTrace(
      classes(
        `var n:Number = 5; var s:String = '5'; var flag:Boolean = false; var list:Array = [[1], 'a']; list.push(list);
         trace((n == s) + ' ' + (s * 2) + ' ' + (flag + 1) + ' ' + (flag == true) + ' ' + (1 == 2) + ' ' + list[2].length);
         switch (n) { case '5': trace('text'); break; default: trace('other'); }
         var mode = 1; if (mode == 1) { if (mode == 2) trace('never'); }
         if (Quiet.nothing()) trace('never');`,
        "class Quiet { static function nothing():Void {} }",
      ),
      ["true 10 1 false false 3", "other"],
    ));
});

test("a clip's constructor finds its children from the stage still without their classes", () =>
  expectTrace(
    classes(
      "Object.registerClass('panel', Panel); Object.registerClass('knob', Knob); setTimeout(_root.attachMovie('panel', 'p', 1), 'init', 50);",
      "class Knob extends MovieClip { var turns:Array; function Knob() { turns = []; } function hello() { trace('hello'); } }",
      "class Panel extends MovieClip { var knob:Knob; function Panel() { init(); } function init() { knob.hello(); trace(knob.turns.length); } }",
    ),
    ["undefined", "hello", "0"],
    { frames: 4, library: { knob: { frames: [{}] }, panel: { children: [{ name: "knob", symbol: "knob" }] } } },
  ));

test("a class is found under _global by a literal key, and a function takes a name", () =>
  expectTrace(
    classes(
      "var f = function () {}; f.name = 'x'; trace(new _global['Thing']().n + f.name);",
      "class Thing { var n = 1; }",
    ),
    ["1x"],
  ));

test("a class may extend Math, and an Array's subclass may have methods that JavaScript has since gained", () =>
  expectTrace(
    classes(
      "var list:List = new List(); list.push(4); trace(More.half(list.find(0)) + More.abs(-1));",
      "class More extends Math { static function half(n:Number):Number { return floor(n / 2); } }",
      "class List extends Array { function find(index:Number):Number { return this[index]; } }",
    ),
    ["3"],
  ));

test("an element that instanceof has tested can be passed on as that class", () =>
  expectTrace(
    classes(
      "var all:Array = [new Shape(), new Box()]; for (var i = 0; i < 2; i++) if (all[i] instanceof Box) Box.show(all[i]);",
      "class Shape {}",
      "class Box extends Shape { var side = 2; static function show(box:Box) { trace(box.side); } }",
    ),
    ["2"],
  ));

describe("reflection", () => {
  test("finds a class's name by searching the packages under _global", () =>
    expectTrace(
      classes(
        "trace(Names.find(_global, new shop.goods.Tea().__proto__)); _global.ASSetPropFlags(_global, null, 0, true); trace(Names.find(_global, Number.prototype));",
        "class shop.goods.Tea {}",
        `class Names { static function find(pack, proto):String {
           for (var name:String in pack) {
             if (pack[name].prototype === proto) return name;
             var rest:String = pack[name].__constructor__ === Object ? find(pack[name], proto) : undefined;
             if (rest) return name + "." + rest;
           } } }`,
      ),
      ["shop.goods.Tea", "Number"],
    ));

  test("__constructor__ is the class of an instance, and the parent of a prototype", () =>
    expectTrace(
      classes(
        "var b:Object = new B(); trace(b.__constructor__ == B); trace(b.__proto__.__constructor__ == A);",
        "class A {}",
        "class B extends A {}",
      ),
      ["true", "true"],
    ));
});

test("super as the receiver of apply is this", () =>
  expectTrace(
    classes(
      "new B().add(2);",
      "class A { var items:Array; function A() { items = [1]; } function add(n) { trace(items.concat(n)); } }",
      "class B extends A { function add(n) { super.add.apply(super, arguments); } }",
    ),
    ["1,2"],
  ));

test("a method named trace can call the instruction", () =>
  expectTrace(classes('Log.trace("a");', 'class Log { static function trace(text) { trace("> " + text); } }'), [
    "> a",
  ]));

test.each(["first", "Skin.prototype.first"])("a field's first value can be another field's, named as %s", (name) =>
  expectTrace(
    classes("trace(new Skin().shown);", `class Skin { var first:String = "up"; var shown:String = ${name}; }`),
    ["up"],
  ),
);

test("a class can be applied to an object that was built by hand", () =>
  expectTrace(
    classes(
      "var make = function (type, args) { var o = {}; o.__proto__ = type.prototype; type.apply(o, args); return o; }; trace(make(_global['Box'], [3]).size);",
      "class Box { var size:Number; function Box(n:Number) { size = n; } }",
    ),
    ["3"],
  ));

test("calling a field that an untyped reference set to a number does nothing", () =>
  expectTrace(
    classes(
      "var w:Widget = new Widget(); var loose:Object = w; loose.hook = 0; w.start();",
      "class Widget { var hook:Function; function start() { if (hook != undefined) hook(); trace('started'); } }",
    ),
    ["started"],
  ));

test("a constant key can name a handler", () =>
  expectTrace(
    classes('var f:Function = function () { trace(1); }; var key = "onPress"; _root[key] = f; _root[key]();'),
    ["1"],
  ));

test("a program's own style classes make _global.style", () =>
  expectTrace(
    classes(
      'var linkage = "Button"; if (_global.style == undefined) _global.style = new mx.styles.CSSStyleDeclaration(); trace(_global.style.own());',
      'class mx.styles.CSSStyleDeclaration { function own() { return "mine"; } }',
    ),
    ["mine"],
  ));

test("a mix-in that is no clip keeps its own _parent", () =>
  expectTrace(
    classes(
      "var depths:Depths = new Depths(); depths._parent = _root; trace(depths.holder());",
      "class Depths { var _parent:MovieClip; function holder() { return _parent._target; } }",
    ),
    ["/"],
  ));
