import flash.filters.GlowFilter;
import prism.Court;
import prism.Pen;

/** Its origin is the middle of its top edge. */
class prism.Paddle extends MovieClip {
	public static var NORMAL:Number = 88;
	public static var WIDE:Number = 136;
	private static var TOP_SPEED:Number = 9;

	private var span:Number;
	private var velocity:Number = 0;

	public function Paddle() {
		filters = [new GlowFilter(0x38B8FF, 0.9, 16, 16, 1.2, 2)];
		setSpan(NORMAL);
	}

	public function setSpan(pixels:Number):Void {
		span = pixels;
		clear();
		Pen.roundBox(this, -span / 2, 0, span, 12, 6, 0x38B8FF, 100);
		Pen.roundBox(this, -span / 2 + 12, 0, span - 24, 12, 2, 0xF2F6FF, 100);
		Pen.roundBox(this, -span / 2 + 4, 7, span - 8, 5, 2.5, 0x1C0F47, 22);
	}

	public function steer():Void {
		var wanted:Number = 0;
		if (Key.isDown(Key.LEFT)) {
			wanted -= TOP_SPEED;
		}
		if (Key.isDown(Key.RIGHT)) {
			wanted += TOP_SPEED;
		}
		velocity += (wanted - velocity) * 0.35;
		_x = Math.max(span / 2, Math.min(Court.WIDTH - span / 2, _x + velocity));
	}

	/** From -1 at its left end to 1 at its right. */
	public function offsetOf(x:Number):Number {
		return Math.max(-1, Math.min(1, (x - _x) / (span / 2)));
	}
}
