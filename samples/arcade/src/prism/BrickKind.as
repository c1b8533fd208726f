/** A <brick> element of the level file. */
class prism.BrickKind {
	public var color:Number;
	public var points:Number;
	// The blows that it takes.
	public var strength:Number = 1;
	public var hasCapsule:Boolean;

	public function BrickKind(node:XMLNode) {
		color = parseInt(node.attributes.color, 16);
		points = Number(node.attributes.points);
		hasCapsule = node.attributes.capsule == "yes";
		if (node.attributes.strength != undefined) {
			strength = Number(node.attributes.strength);
		}
	}
}
