#initclip
// A line of text that scrolls through a window without end.
function Ticker() {
	this.strip_mc.label_txt.autoSize = "left";
	this.strip_mc.setMask(this.window_mc);
	setInterval(this, "scroll", 30);
}
Ticker.prototype = new MovieClip();
Object.registerClass("TickerSymbol", Ticker);

Ticker.prototype.separator = "  \u2022  ";

Ticker.prototype.setText = function (message) {
	var field = this.strip_mc.label_txt;
	var lap = message.toUpperCase() + this.separator;
	field.text = lap;
	this.lapWidth = field.textWidth;
	// The window must still be full when a whole lap has gone by.
	while (field.textWidth < this.lapWidth + this.window_mc._width) {
		field.text += lap;
	}
	this.strip_mc._x = 0;
	// A new text rests for a moment, so that its start can be read.
	this.restUntil = getTimer() + 1500;
};

Ticker.prototype.scroll = function () {
	if (getTimer() < this.restUntil) {
		return;
	}
	this.strip_mc._x -= 1;
	if (this.strip_mc._x <= -this.lapWidth) {
		this.strip_mc._x += this.lapWidth;
	}
};
#endinitclip
