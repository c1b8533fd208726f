package shop {
  public final class Colour {
    public static const all:Array = [];
    public static const RED:Colour = new Colour("red");
    public static const BLUE:Colour = new Colour("blue");
    public var name:String;
    public function Colour(name:String) { this.name = name; all.push(this); }
  }
}
