package {
  import flash.display.Sprite;
  import flash.utils.Dictionary;
  public class Main extends Sprite {
    private var ch:String = "0";
    private var total:uint;
    include "counter.as";
    public function Main() {
      integers();
      loops();
      functions();
      scopes();
      errors();
    }
    private function integers():void {
      var n:int = 7, u:uint = 0, half:Number = n / 2;
      n /= 2; u--; total -= 1;
      trace(n, u, half, total, u + 1, u++ > 0, u, n % 2, -7 % 2);
      n = 0x7fffffff; n += 1; u = 3; u *= -1;
      trace(n, u, int(u), u >> 1, u >>> 1, n << 1, 010, 1e21, 0.1 + 0.2);
      var v:Vector.<uint> = new <uint>[1, 2], i:int = 0;
      v[i++] -= 2; v[1]++;
      trace(v, i, v[1]--, v[1]);
      var s:String = null, b:Boolean = s, o:Object = undefined, any:* = [5][3], a:Array = any;
      s += 1; s ||= "no"; o ||= 4; b &&= true;
      trace(s, b, o, a, any, "5" == any, int("-0x10"), int(true), uint(-1.5));
    }
    private function loops():void {
      var sparse:Array = [];
      sparse[5] = "five"; sparse[1] = "one";
      var seen:Array = [];
      for each (var word:String in sparse) seen.push(word);
      for (var key:* in sparse) seen.push(typeof key);
      for each (var none:* in null) seen.push(none);
      outer: for (var i:int = 0; i < 3; i++) for (var j:int = 0; j < 3; j++) { if (j > i) continue outer; if (i == 2) break outer; seen.push(i + "" + j); }
      var later:Array = [];
      for (var k:int = 0; k < 2; k++) later.push(function ():int { return k; });
      trace(seen, word, i, j, later[0](), later[1]());
      var counts:Dictionary = new Dictionary(), sum:int;
      counts[this] = 1; counts[sparse] = 2; counts[this]++;
      for (var owner:Object in counts) sum += counts[owner];
      switch (sum) { case 4: var named:String = "four"; case 5: trace(named, counts[String(sparse)]); break; default: trace("other"); }
      if (ch == "0") { next(); if (ch == "1") trace("stepped", count); }
    }
    private function functions():void {
      trace(early(2), all(1, "b"), nothing(), (function (n:int):int { return n ? n * arguments.callee(n - 1) : 1; })(4.2));
      function early(by:int):String { return ch + by; }
      var shape:Object = { size: 2, area: function ():Number { return this.size * this.size; } };
      var make:Class = Dictionary, method:Function = next;
      method();
      trace(shape.area(), shape.area.call({ size: 3 }), new make() is Dictionary, count, all.apply(null, [0, 1, 2]));
    }
    private function all(first:int, second:* = 0, third:* = 0):int { return arguments.length; }
    private function nothing():int { if (ch == "never") return 1; return undefined; }
    private function scopes():void {
      var x:int = 1, point:Object = { x: 5, y: 6 };
      with (point) { x += y; ch = "w"; }
      with (Math) trace(max(x, point.x), ch, floor(PI));
      trace(typeof x, typeof Main, typeof next, typeof XML("<a/>"), typeof null, void 0, "y" in point, this is Sprite, x is Number);
    }
    private function errors():void {
      for each (var thrown:* in [new ArgumentError("bad", 7), "text", 3, new Problem()]) {
        try { try { throw thrown; } catch (e:ArgumentError) { trace(e, e.errorID, e.name); } catch (s:String) { trace(s.length); } finally { trace("finally"); } }
        catch (n:int) { trace(n + 1); } catch (other:Error) { trace(other, other is Problem, other.message); }
      }
      try { var missing:Object = {}; missing.a.b; } catch (e:Error) { trace(e.errorID, e is TypeError); }
      try { missing.run(); } catch (e:Error) { trace(e.errorID); }
    }
  }
}
class Problem extends Error { public function Problem() { super("a problem"); } }
