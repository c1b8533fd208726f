import prism.Pen;

/** The strip above the court. */
class prism.Hud extends MovieClip {
	private var score_txt:TextField;
	private var level_txt:TextField;

	public function Hud() {
		Pen.headline(score_txt, 2);
		Pen.headline(level_txt, 3);
	}

	public function showScore(score:Number):Void {
		score_txt.text = ("00000" + score).substr(-6);
	}

	public function showLevel(number:Number, name:String):Void {
		level_txt.text = "LEVEL " + number + " \u00B7 " + name.toUpperCase();
	}

	public function showLives(count:Number):Void {
		var row:MovieClip = createEmptyMovieClip("lives_mc", 1);
		for (var i:Number = 0; i < count; i++) {
			row.attachMovie("Life", "life" + i, i, {_x:616 - 22 * i, _y:20, _xscale:80, _yscale:80});
		}
	}
}
