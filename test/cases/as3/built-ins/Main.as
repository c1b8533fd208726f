package {
  import flash.display.Sprite;
  public class Main extends Sprite {
    public function Main() {
      var list:Array = [10, 9, "b", "A", 1];
      trace(list.sort(), list.sort(Array.CASEINSENSITIVE | Array.DESCENDING), [3, 20, 1].sort(Array.NUMERIC | Array.RETURNINDEXEDARRAY), [1, 1].sort(Array.UNIQUESORT));
      var rows:Array = [];
      for (var i:int = 0; i < 9; i++) rows.push({ group: i % 2, id: i });
      var ids:Function = function (row:Object, ...rest):int { return row.id; };
      trace(rows.sortOn("group", Array.NUMERIC).map(ids), rows.sortOn(["group", "id"], [Array.DESCENDING, Array.NUMERIC]).map(ids));
      trace(rows.sort(function (a:Object, b:Object):int { return a.group - b.group; }).map(ids));
      trace([1, [2, 3]].concat(4, [5]).length, new Array(3).length, Array(1, 2), [null, undefined, 1].join("-"), [1, 2].indexOf("1"));

      var text:String = "a.b a+b";
      trace(text.match(/z/g).length, text.match(/z/), text.search("."), text.search("("), text.replace(".", "!"), text.split(/[.+]/), "b".localeCompare("d"));
      var found:Object = new RegExp("(?P<word>\\w+)\\s(\\d+)").exec("room 12");
      trace(found.word, found[2], found.index, new RegExp("a.b", "s").test("a\nb"), /a/gi.source, /a/gi, "aXb".replace(/x/i, function (m:String, at:int, all:String):String { return m + at; }));
      trace((255).toString(16), (1.005).toFixed(1), (1234.5).toPrecision(2), parseInt("0x1f"), parseInt("08"), parseFloat("1.5e2px"), isNaN(Number("1a")), isFinite(1 / 0));
      trace(escape("a b/é"), unescape("%u20AC"), encodeURIComponent("a b/é"), decodeURI("%20%2F"), isXMLName("a:b"), int.MIN_VALUE, uint.MAX_VALUE, Boolean("0"));
      try { decodeURI("%"); } catch (e:URIError) { trace(e.errorID); }

      var date:Date = new Date(Date.UTC(2009, 1, 3, 4, 5, 6));
      date.dateUTC += 30;
      trace(date.toUTCString(), date.monthUTC, date.time, Date.parse("2009/02/03 04:05:06 GMT+0100"), new Date(2001, 0, 2).toDateString(), new Date(NaN));

      trace(JSON.stringify([new Plain(), new <int>[1], undefined, "\n"]), JSON.parse('{"a":[1,{"b":null}]}').a[1].b, JSON.stringify({ a: 1 }, function (k:String, v:*):* { return v is int ? v + 1 : v; }));
      try { JSON.parse("{a:1}"); } catch (e:SyntaxError) { trace(e.errorID); }

      var numbers:Vector.<Number> = Vector.<Number>(["3", 1.5, 2]);
      var grid:Vector.<Vector.<int>> = new Vector.<Vector.<int>>(1);
      grid[0] = new <int>[7.7];
      trace(numbers.sort(Array.NUMERIC), numbers.filter(function (n:Number, ...rest):Boolean { return n > 1.5; }), numbers.splice(0, 1), grid[0][0], grid is Vector.<*>, grid[0] is Vector.<uint>);
      var loose:* = numbers;
      loose[2] = "4";
      trace(loose[2] + 1, loose.length);
      try { trace(numbers[9]); } catch (e:RangeError) { trace(e.errorID); }
    }
  }
}
class Plain { public var shown:int = 1; private var kept:int = 2; }
