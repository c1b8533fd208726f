package reader {
	/** An RSS 2.0 feed. */
	public class Feed {
		private static const dc:Namespace = new Namespace("http://purl.org/dc/elements/1.1/");
		private static const LONG_READ:int = 10;

		private var channel:XML;

		public function Feed(rss:XML) {
			channel = rss.channel[0];
		}

		public function get title():String {
			return channel.title;
		}

		public function get minutes():int {
			var total:int = 0;
			for each (var length:XML in channel..@minutes) total += int(length);
			return total;
		}

		public function titlesBy(author:String):Array {
			var titles:Array = [];
			for each (var title:XML in channel.item.(dc::creator == author).title) titles.push(title.toString());
			return titles;
		}

		/** A new document with the items of one category. */
		public function digest(topic:String):XML {
			var result:XML = <digest topic={topic} from={title}/>;
			for each (var item:XML in channel.item.(category.contains(topic))) {
				var story:XML = <story by={item.dc::creator}>{item.title.text()}</story>;
				if (item.@minutes >= LONG_READ) story.@long = true;
				result.appendChild(story);
			}
			return result;
		}
	}
}
