package {
  import flash.display.Sprite;
  import flash.events.Event;
  import shop.*;
  public class Main extends Sprite {
    public function Main() {
      trace("start");
      trace(Special.label, Item.count);
      trace(Item.FIRST is Special, Item.FIRST.describe(), Colour.RED.name, Colour.all.length);
      discount += 2.7;
      trace(discount, withTax(10.9), shop.withTax(1));
      var item:Item = new Special("b");
      item.price = 4.5;
      trace(item.price, item.stock::left, item.left, item.secretOfBase(), Special(item).secretOfSpecial());
      trace(item is IPriced, (item as IPriced).price, item as Colour, Object(item) is IPriced, {} is IPriced);
      var loose:* = item;
      loose.weight = "7.9";
      loose["weight"] += 1.5;
      trace(item.weight, loose.scaled("3.5"), loose.describe == item.describe, [1.5, 2.5].map(twice));
      var late:Late = new Late("kind", 3);
      trace(late.type, late.cancelable, late.size, late.first, late.second, new Stored(5).value, new Stored(5).type);
      trace(item, Item, String(new Colour("x")), "" + late.first);
      var bag:Bag = new Bag();
      bag.extra = 1;
      for (var key:String in bag) trace(key, delete bag[key], "extra" in bag, bag.hasOwnProperty("fixed"));
      try { Colour(loose); } catch (e:TypeError) { trace(e.errorID); }
    }
    private function twice(value:int, index:int, all:Array):int { return value * 2; }
  }
}
import flash.events.Event;
class Late extends Event {
  public var first:int = second + 1;
  public var second:int = 10;
  public var size:int;
  public function Late(type:String, size:int) {
    this.size = size * 2;
    super(type + this.size, false, this.size > 4);
  }
}
class Stored extends Event {
  public var value:int;
  public function Stored(value:int) { this.value = value; super("stored"); }
}
dynamic class Bag { public var fixed:int; }
