import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";

const CART = `/* Licence. */

import shop.Item; // the goods

/** Holds what the visitor chose. */
class shop.Cart implements shop.Priced {
  public static var LIMIT:Number = 10; // per order
  [Inspectable(defaultValue="guest")]
  public var owner:String = "guest";
  private var items:Array;

  // Starts empty.
  function Cart() {
    items = new Array(); /* filled by add */
  }

  function add(item:Item, count:Number):Boolean {
    if (count == undefined) count = 1; // most callers
    // Too many?
    if (items.length + count > LIMIT) {
      return false;
    } else {
      // Room enough.
      while (count-- > 0) items.push(item);
    }

    return true;
    // unreachable
  }

  function price():Number {
    var i:Number, total = 0;
    for (i = 0; i < items.length; i++) total += items[i].cost;
    switch (owner) {
      // Staff pay half.
      case "staff":
        total /= 2;
        break;
      // nobody else
    }
    return Math.max(/* never negative */ 0, total);
  }

  function describe():Object {
    return {
      owner: owner, // who
      // how much
      price: price()
    };
  }
  // End of class.
}
// End of file.
`;

const program = {
  "shop/Cart.as": CART,
  "shop/Item.as": "class shop.Item { var cost:Number; }",
  "shop/Priced.as": "interface shop.Priced { function price():Number; }",
};

test("a class reads as if ported by hand", async () => {
  expect((await convertInMemory(program)).modules["shop/Cart.ts"]).toMatchSnapshot();
});

test("every comment survives, in order", async () => {
  const comments = (text) => text.match(/\/\*.*?\*\/|\/\/.*/g).filter((comment) => !comment.includes("Inspectable"));
  expect(comments((await convertInMemory(program)).modules["shop/Cart.ts"])).toEqual(comments(CART));
});

test("text of the source stays text", async () => {
  const { modules } = await convertInMemory('// @ts-nocheck\nvar o = {}; o["a\\"];alert(1)//"] = "</script>\\u2028";');
  expect(modules["MainTimeline.ts"]).not.toContain("@ts-nocheck");
  expect(modules["MainTimeline.ts"]).toContain(`['a"];alert(1)//']`);
});
