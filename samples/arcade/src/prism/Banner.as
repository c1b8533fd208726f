import mx.transitions.Tween;
import mx.transitions.easing.Back;
import prism.Pen;

/** A message over the court. */
class prism.Banner extends MovieClip {
	private var title_txt:TextField;
	private var hint_txt:TextField;

	public function Banner() {
		Pen.headline(title_txt, 8);
	}

	public function show(title:String, hint:String):Void {
		title_txt.text = title;
		hint_txt.text = hint;
		_visible = true;
		new Tween(this, "_yscale", Back.easeOut, 40, 100, 16, false);
	}

	public function hide():Void {
		_visible = false;
	}
}
