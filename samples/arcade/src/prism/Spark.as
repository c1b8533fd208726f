import prism.Pen;

/** A speck that drifts, shrinks and removes itself. */
class prism.Spark extends MovieClip {
	// These come from the init object.
	private var color:Number;
	private var size:Number;
	private var dx:Number = 0;
	private var dy:Number = 0;
	private var gravity:Number = 0;
	private var fade:Number = 2;

	public static function burst(layer:MovieClip, x:Number, y:Number, color:Number):Void {
		for (var i:Number = 0; i < 16; i++) {
			var angle:Number = Math.random() * 2 * Math.PI;
			var speed:Number = 1 + Math.random() * 2.5;
			var dx:Number = speed * Math.cos(angle);
			var dy:Number = speed * Math.sin(angle);
			emit(layer, {_x:x, _y:y, color:color, size:5 + random(7), dx:dx, dy:dy, gravity:0.12});
		}
	}

	public static function trail(layer:MovieClip, x:Number, y:Number):Void {
		emit(layer, {_x:x, _y:y, _alpha:48, color:0x8FE6FF, size:18, fade:3});
	}

	private static function emit(layer:MovieClip, settings:Object):Void {
		var depth:Number = layer.getNextHighestDepth();
		layer.attachMovie("Spark", "spark" + depth, depth, settings);
	}

	public function Spark() {
		Pen.roundBox(this, -size / 2, -size / 2, size, size, size / 2, color, 100);
		_xscale = _yscale = _alpha;
	}

	public function onEnterFrame():Void {
		dy += gravity;
		_x += dx;
		_y += dy;
		_alpha -= fade;
		_xscale = _yscale = _alpha;
		if (_alpha <= 0) {
			this.removeMovieClip();
		}
	}
}
