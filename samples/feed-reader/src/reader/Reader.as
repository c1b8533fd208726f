package reader {
	import flash.display.Sprite;
	import flash.events.Event;
	import flash.events.IOErrorEvent;
	import flash.net.URLLoader;
	import flash.net.URLRequest;

	/** Loads a feed, and prints a digest of it. */
	public class Reader extends Sprite {
		private var loader:URLLoader = new URLLoader();

		public function Reader() {
			loader.addEventListener(Event.COMPLETE, onLoaded);
			loader.addEventListener(IOErrorEvent.IO_ERROR, onFailed);
			loader.load(new URLRequest("feeds/harbour.xml"));
		}

		private function onLoaded(event:Event):void {
			loader.removeEventListener(Event.COMPLETE, onLoaded);
			var feed:Feed = new Feed(new XML(loader.data));
			trace(feed.title + ": " + feed.minutes + " minutes of reading");
			trace("By the harbour office: " + feed.titlesBy("Harbour office").join("; "));
			trace(feed.digest("history").toXMLString());
		}

		private function onFailed(event:IOErrorEvent):void {
			trace(event.text);
		}
	}
}
