import prism.BrickKind;
import prism.Pen;

class prism.Brick extends MovieClip {
	// Of its cell in the wall, mortar included.
	public static var WIDTH:Number = 46;
	public static var HEIGHT:Number = 22;

	// Comes from the init object.
	public var kind:BrickKind;
	private var strength:Number;

	public function Brick() {
		strength = kind.strength;
		// The unseen cell leaves no gap for the ball to slip through.
		Pen.roundBox(this, -WIDTH / 2, -HEIGHT / 2, WIDTH, HEIGHT, 0, 0, 0);
		Pen.roundBox(this, -21, -9, 42, 18, 4, kind.color, 100);
		Pen.roundBox(this, -21, 3, 42, 6, 3, 0x1C0F47, 20);
		Pen.roundBox(this, -18, -7, 36, 4, 2, 0xFFFFFF, 42);
		if (kind.hasCapsule) {
			Pen.roundBox(this, -7, -1, 14, 6, 3, 0xFFFFFF, 100);
		}
	}

	/** Tells whether the blow broke it. */
	public function strike():Boolean {
		strength--;
		_alpha = 100 * strength / kind.strength;
		return strength <= 0;
	}
}
