import mx.utils.Delegate;
import prism.*;

/** Moves the pieces and finds what hits what. Listeners hear onBrickBroken, onBallLost and onCleared. */
class prism.Court {
	public static var WIDTH:Number = 640;
	public static var TOP:Number = 40;
	public static var BOTTOM:Number = 480;

	public var paused:Boolean = false;

	// AsBroadcaster fills these in.
	public var addListener:Function;
	private var broadcastMessage:Function;

	private var clip:MovieClip;
	private var wall:MovieClip;
	private var effects:MovieClip;
	private var paddle:Paddle;
	private var ball:Ball;
	private var capsule:Capsule;
	private var bricks:Array;
	private var speed:Number;

	public function Court(clip:MovieClip) {
		AsBroadcaster.initialize(this);
		this.clip = clip;
		effects = clip.createEmptyMovieClip("effects_mc", 2);
		paddle = Paddle(clip.attachMovie("Paddle", "paddle_mc", 4, {_x:WIDTH / 2, _y:446}));
		ball = Ball(clip.attachMovie("Ball", "ball_mc", 5));
		ball.restOn(paddle);
		clip.onEnterFrame = Delegate.create(this, step);
	}

	public function build(level:Level):Void {
		speed = level.speed;
		bricks = [];
		// The new wall takes the depth of the old one, which removes it.
		wall = clip.createEmptyMovieClip("wall_mc", 1);
		for (var row:Number = 0; row < level.rows.length; row++) {
			for (var column:Number = 0; column < level.rows[row].length; column++) {
				var kind:BrickKind = level.rows[row][column];
				if (kind != undefined) {
					addBrick(kind, 44 + column * Brick.WIDTH, 80 + row * Brick.HEIGHT);
				}
			}
		}
	}

	public function serve():Void {
		ball.launch(speed);
		play("bounce");
	}

	private function addBrick(kind:BrickKind, x:Number, y:Number):Void {
		var depth:Number = bricks.length;
		bricks.push(wall.attachMovie("Brick", "brick" + depth, depth, {kind:kind, _x:x, _y:y}));
	}

	private function step():Void {
		if (paused) {
			return;
		}
		paddle.steer();
		if (!ball.flying) {
			ball.restOn(paddle);
			return;
		}
		Spark.trail(effects, ball._x, ball._y);
		moveCapsule();
		moveBall();
		if (bricks.length == 0) {
			endRally("reward", "onCleared");
		} else if (ball._y > BOTTOM + Ball.RADIUS) {
			endRally("miss", "onBallLost");
		}
	}

	// One axis at a time, so that it is plain which side of a brick was struck.
	private function moveBall():Void {
		ball._x += ball.dx;
		var sideX:Number = ball._x + (ball.dx > 0 ? Ball.RADIUS : -Ball.RADIUS);
		if (sideX < 0 || sideX > WIDTH || strikeAt(sideX, ball._y)) {
			ball.dx = -ball.dx;
		}

		ball._y += ball.dy;
		var sideY:Number = ball._y + (ball.dy > 0 ? Ball.RADIUS : -Ball.RADIUS);
		if (sideY < TOP || strikeAt(ball._x, sideY)) {
			ball.dy = -ball.dy;
		} else if (ball.dy > 0 && sideY >= paddle._y && paddle.hitTest(ball)) {
			ball.deflect(paddle.offsetOf(ball._x));
			play("bounce");
		}
	}

	// Strikes the brick at a point, and tells whether there was one.
	private function strikeAt(x:Number, y:Number):Boolean {
		for (var i:Number = 0; i < bricks.length; i++) {
			var brick:Brick = bricks[i];
			if (brick.hitTest(x, y, false)) {
				if (brick.strike()) {
					bricks.splice(i, 1);
					shatter(brick);
				} else {
					play("bounce");
				}
				return true;
			}
		}
		return false;
	}

	private function shatter(brick:Brick):Void {
		if (brick.kind.hasCapsule && capsule == null) {
			capsule = Capsule(clip.attachMovie("Capsule", "capsule_mc", 3, {_x:brick._x, _y:brick._y}));
		}
		Spark.burst(effects, brick._x, brick._y, brick.kind.color);
		play("shatter");
		broadcastMessage("onBrickBroken", brick.kind.points);
		brick.removeMovieClip();
	}

	private function moveCapsule():Void {
		if (capsule == null) {
			return;
		}
		capsule.fall();
		if (capsule.hitTest(paddle)) {
			paddle.setSpan(Paddle.WIDE);
			play("reward");
			removeCapsule();
		} else if (capsule._y > BOTTOM) {
			removeCapsule();
		}
	}

	private function removeCapsule():Void {
		if (capsule != null) {
			capsule.removeMovieClip();
			capsule = null;
		}
	}

	private function endRally(sound:String, message:String):Void {
		removeCapsule();
		paddle.setSpan(Paddle.NORMAL);
		ball.restOn(paddle);
		play(sound);
		broadcastMessage(message);
	}

	private function play(linkage:String):Void {
		var sound:Sound = new Sound(clip);
		sound.attachSound(linkage);
		sound.start();
	}
}
