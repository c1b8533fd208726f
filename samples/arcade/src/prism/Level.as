/** A <level> element of the level file. */
class prism.Level {
	public var name:String;
	public var speed:Number;
	// Arrays of BrickKind, with undefined for a gap.
	public var rows:Array;

	public function Level(node:XMLNode, kindsByKey:Object) {
		name = node.attributes.name;
		speed = Number(node.attributes.speed);
		rows = [];
		for (var row:XMLNode = node.firstChild; row != null; row = row.nextSibling) {
			var keys:String = row.firstChild.nodeValue;
			var kinds:Array = [];
			for (var i:Number = 0; i < keys.length; i++) {
				kinds.push(kindsByKey[keys.charAt(i)]);
			}
			rows.push(kinds);
		}
	}
}
