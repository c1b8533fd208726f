import prism.Paddle;

class prism.Ball extends MovieClip {
	public static var RADIUS:Number = 6;
	// From the vertical, off the very end of the paddle.
	private static var WIDEST_ANGLE:Number = Math.PI / 3;

	public var flying:Boolean = false;
	// In pixels a frame.
	public var dx:Number = 0;
	public var dy:Number = 0;
	private var speed:Number;

	public function restOn(paddle:Paddle):Void {
		flying = false;
		_x = paddle._x;
		_y = paddle._y - RADIUS - 1;
	}

	public function launch(speed:Number):Void {
		this.speed = speed;
		flying = true;
		deflect(0.4);
	}

	/** Sends it upward: to the left at an offset of -1, and to the right at 1. */
	public function deflect(offset:Number):Void {
		dx = speed * Math.sin(offset * WIDEST_ANGLE);
		dy = -speed * Math.cos(offset * WIDEST_ANGLE);
	}
}
