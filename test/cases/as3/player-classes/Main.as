// run: --frames 12
package {
  import flash.display.Sprite;
  import flash.errors.*;
  import flash.events.*;
  import flash.geom.*;
  import flash.net.*;
  import flash.utils.*;
  import flash.xml.*;
  public class Main extends Sprite {
    public function Main() {
      bytes();
      reflection();
      geometry();
      var document:XMLDocument = new XMLDocument();
      document.ignoreWhite = true;
      document.parseXML('<a xmlns:p="urn:p"> <p:b id="x">1 &lt; 2</p:b> <c/></a>');
      var node:XMLNode = document.firstChild.firstChild;
      node.parentNode.insertBefore(document.createTextNode("&"), node.nextSibling);
      trace(node.localName, node.namespaceURI, node.attributes.id, node.firstChild.nodeValue, document);
      var variables:URLVariables = new URLVariables("a=1%202&a=3");
      trace(variables.a, variables, new ProgressEvent(ProgressEvent.PROGRESS, false, false, 1, 2));
      var timer:Timer = new Timer(50, 2);
      timer.addEventListener(TimerEvent.TIMER, onTimer);
      timer.addEventListener(TimerEvent.TIMER_COMPLETE, onTimer);
      timer.start();
      clearTimeout(setTimeout(trace, 10, "never"));
      setTimeout(trace, 300, "timeout", 1);
    }
    private function onTimer(event:TimerEvent):void {
      trace(event.type, event.target.currentCount, Timer(event.currentTarget).running);
    }
    private function hex(data:ByteArray):String {
      var text:String = "";
      for (var i:int = 0; i < data.length; i++) text += (data[i] | 0x100).toString(16).substr(1);
      return text;
    }
    private function bytes():void {
      var data:ByteArray = new ByteArray();
      data.writeShort(-2); data.endian = Endian.LITTLE_ENDIAN; data.writeFloat(1.5); data.writeUTF("é"); data.writeMultiByte("é", "iso-8859-1");
      data[12] = 257; data[0] ^= 1;
      data.position = 0;
      trace(hex(data), data.readUnsignedShort(), data.readFloat(), data.readUTF(), data.bytesAvailable, data[99], data is IDataInput);
      try { data.readDouble(); } catch (e:EOFError) { trace(e.errorID, e is IOError); }
      data.clear();
      data.writeUTFBytes("again again again again again again");
      data.compress();
      var packed:uint = data.length;
      data.uncompress();
      trace(packed < data.length, data.position, data);
      registerClassAlias("Note", Note);
      var note:Note = new Note();
      note.text = "hi";
      data.clear();
      data.writeObject([note, new Note(), 300, 1.5, { k: "hi" }, new <int>[1]]);
      data.position = 0;
      var copy:Array = data.readObject();
      trace(hex(data), copy[0] is Note, copy[1].text, copy[0].text, copy[4].k, copy[5] is Vector.<int>);
    }
    private function reflection():void {
      var type:Class = getDefinitionByName("flash.geom.Point") as Class;
      trace(getQualifiedClassName(this), getQualifiedClassName(new type()), getQualifiedSuperclassName(this), getQualifiedClassName(1), getQualifiedClassName(1.5), getQualifiedClassName(new <int>[]));
      var described:XML = describeType(new Note());
      trace(described.variable.@name, described.variable.@type, described.method.@name);
      var echo:Echo = new Echo();
      echo.a = 1;
      trace(echo.b, echo[2], echo.shout(1, 2), "c" in echo, delete echo.d, echo.own);
      for (var key:String in echo) trace(key);
    }
    private function geometry():void {
      var matrix:Matrix = new Matrix();
      matrix.scale(2, 4); matrix.translate(1, 1);
      var moved:Point = matrix.transformPoint(new Point(1, 1));
      matrix.invert();
      var box:Rectangle = new Rectangle(0, 0, 4, 4);
      box.left = 1;
      trace(moved, matrix, Point.interpolate(moved, new Point(), 0.5), box.union(new Rectangle(3, 3, 4, 4)), box.intersection(new Rectangle(3, 3, 4, 4)), box.containsPoint(moved));
    }
  }
}
import flash.utils.Proxy;
import flash.utils.flash_proxy;
class Note { public var text:String; public function clear():void {} }
dynamic class Echo extends Proxy {
  public var own:String = "own";
  override flash_proxy function getProperty(name:*):* { return "got " + name; }
  override flash_proxy function setProperty(name:*, value:*):void { trace("set", name, value); }
  override flash_proxy function callProperty(name:*, ...args):* { return name + args.length; }
  override flash_proxy function hasProperty(name:*):Boolean { return true; }
  override flash_proxy function deleteProperty(name:*):Boolean { return false; }
  override flash_proxy function nextNameIndex(index:int):int { return index < 2 ? index + 1 : 0; }
  override flash_proxy function nextName(index:int):String { return "key" + index; }
}
