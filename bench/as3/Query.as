package {
  public class Query {
    /** About 100 bytes a song. */
    public static function markup(songs:int):String {
      var parts:Array = [];
      for (var i:int = 0; i < songs; i++) {
        parts.push('<song id="' + i + '" secs="' + (i % 300) + '"><title>The song with number ' + i + "</title><artist>Band " + (i % 97) + "</artist></song>");
      }
      return "<list>" + parts.join("") + "</list>";
    }

    public static function run(text:String):int {
      var list:XML = new XML(text);
      var total:int = list..artist.length();
      for each (var title:XML in list.song.(@secs > 100 && artist != "Band 3").title) total += title.toString().length;
      return total;
    }
  }
}
