package {
  import flash.display.Sprite;
  public class Main extends Sprite {
    namespace atom = "urn:atom";
    private var title:String = "of the class";
    private var feed:XML = <feed xmlns="urn:atom"><entry n="1"><title>One</title></entry></feed>;
    public function Main() {
      trace(feed.entry.length(), opened(), defaulted(), <a/>.namespace().uri == "");
      var id:int = 2, attribute:String = "lang";
      var shelf:XML = <shelf><!-- gone --><book id="1" {attribute}="en"><title>A</title><length>9</length></book><book id="2"><title>B</title><note><![CDATA[{<b>}]]></note></book></shelf>;
      trace(shelf.book.(@id == id).title, shelf.book.(title == "A").@id, shelf.book.@lang, shelf..@id.length(), shelf.book[0].length, shelf..note);
      trace(shelf.book.(@id > 1).title[0].toLowerCase(), shelf.book.(title.length() && @id != 1).@id, shelf.book[0].@*.length(), shelf.book[5]);
      var holder:Object = { data: shelf };
      holder.data.book[1].title = "C";
      holder.data.book[1].@id++;
      holder.data.book += <book id="9"/>;
      delete holder.data.book[0].length;
      for each (var book:* in holder.data.book) trace(book.@id, book.title, book.title == "C", "title" in book, book.*.length());
      trace(holder.data..title.length(), holder.data.book.(@id > 2).length(), holder.data.book[0].title.charAt(0), typeof holder.data);
      var both:XMLList = <><i>1</i><i>2</i></> + <i>{"3rd"}</i>;
      var count:int = both[1], text:String = both[2];
      trace(both.length(), count, text, both[0] * 3, both[0] < both[1], both[0] == <i>1</i>, XML("<z/>").name() == "z", XMLList(both[0]).length());
      XML.prettyPrinting = false;
      trace(shelf.toXMLString());
    }
    private function opened():String {
      use namespace atom;
      return feed.entry.title + feed.atom::entry.@n;
    }
    private function defaulted():String {
      default xml namespace = new Namespace("urn:atom");
      return feed.entry.title + " " + <made/>.name();
    }
  }
}
