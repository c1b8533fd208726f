package shop {
  public class Special extends Item {
    public static var label:String = "special " + note("Special's statics");
    private var secret:String = "special";
    private var marks:Array = ["*"];
    public function Special(name:String) { super(name); }
    override public function get price():Number { return super.price / 2; }
    override public function describe():String { return super.describe() + marks.join(""); }
    public function secretOfSpecial():String { return secret; }
  }
}
