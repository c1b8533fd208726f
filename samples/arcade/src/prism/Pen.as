/** The game's shapes and lettering. */
class prism.Pen {
	public static function roundBox(clip:MovieClip, x:Number, y:Number, width:Number, height:Number, radius:Number, color:Number, alpha:Number):Void {
		var right:Number = x + width;
		var bottom:Number = y + height;
		clip.beginFill(color, alpha);
		clip.moveTo(x + radius, y);
		clip.lineTo(right - radius, y);
		clip.curveTo(right, y, right, y + radius);
		clip.lineTo(right, bottom - radius);
		clip.curveTo(right, bottom, right - radius, bottom);
		clip.lineTo(x + radius, bottom);
		clip.curveTo(x, bottom, x, bottom - radius);
		clip.lineTo(x, y + radius);
		clip.curveTo(x, y, x + radius, y);
		clip.endFill();
	}

	public static function headline(field:TextField, letterSpacing:Number):Void {
		var format:TextFormat = field.getNewTextFormat();
		format.bold = true;
		format.letterSpacing = letterSpacing;
		field.setNewTextFormat(format);
	}
}
