package shop {
  public class Item implements IPriced {
    public static var count:int = note("Item's statics");
    private static var first:Item;
    public static function get FIRST():Item { return first ||= new Special("a"); }
    public var weight:int;
    public var left:String = "public";
    stock var left:String = "in stock";
    private var secret:String = "base";
    private var cents:int;
    protected var name:String;
    { trace("Item's block"); }
    public function Item(name:String) { this.name = name; count++; trace("made", describe()); }
    public static function note(text:String):int { trace(text); return 0; }
    public function get price():Number { return cents / 100; }
    public function set price(value:Number):void { cents = value * 100; }
    public function describe():String { return name; }
    public function scaled(by:int):int { return weight * by; }
    public function secretOfBase():String { return secret; }
  }
}
