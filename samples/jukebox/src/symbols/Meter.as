#initclip
// A row of lamps that shows the volume of a Sound.
function Meter() {
	this.level = -1;
}
Meter.prototype = new MovieClip();
Object.registerClass("MeterSymbol", Meter);

Meter.prototype.lamps = 20;

Meter.prototype.setSound = function (sound, color) {
	this.sound = sound;
	this.color = color;
};

Meter.prototype.onEnterFrame = function () {
	var level = Math.round(this.lamps * this.sound.getVolume() / 100);
	if (level != this.level) {
		this.level = level;
		this.drawLamps();
	}
};

Meter.prototype.drawLamps = function () {
	this.clear();
	for (var i = 0; i < this.lamps; i++) {
		var left = i * 8;
		this.beginFill(this.color, i < this.level ? 100 : 14);
		this.moveTo(left, 0);
		this.lineTo(left + 6, 0);
		this.lineTo(left + 6, 10);
		this.lineTo(left, 10);
		this.endFill();
	}
};
#endinitclip
