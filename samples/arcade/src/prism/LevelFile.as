import mx.utils.Delegate;
import prism.BrickKind;
import prism.Level;

/** Loads levels from XML, and then calls onLoad(success). */
class prism.LevelFile {
	public var levels:Array;
	public var onLoad:Function;
	private var xml:XML;

	public function load(url:String):Void {
		levels = [];
		xml = new XML();
		xml.ignoreWhite = true;
		xml.onLoad = Delegate.create(this, onXmlLoaded);
		xml.load(url);
	}

	private function onXmlLoaded(success:Boolean):Void {
		if (success && xml.status == 0) {
			read(xml.firstChild.firstChild, xml.firstChild.lastChild);
		}
		onLoad(levels.length > 0);
	}

	private function read(brickList:XMLNode, levelList:XMLNode):Void {
		var kindsByKey:Object = {};
		for (var brick:XMLNode = brickList.firstChild; brick != null; brick = brick.nextSibling) {
			kindsByKey[brick.attributes.key] = new BrickKind(brick);
		}
		for (var level:XMLNode = levelList.firstChild; level != null; level = level.nextSibling) {
			levels.push(new Level(level, kindsByKey));
		}
	}
}
