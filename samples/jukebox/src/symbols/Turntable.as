#initclip
// A sleeve whose cover dissolves into the next, and a record that slides out of it and spins.
function Turntable() {
	this.spinning = false;
	this.coverDepth = 0;
}
Turntable.prototype = new MovieClip();
Object.registerClass("TurntableSymbol", Turntable);

Turntable.prototype.setSpinning = function (spinning) {
	this.spinning = spinning;
};

Turntable.prototype.showCover = function (url) {
	this.oldCover.removeMovieClip();
	this.oldCover = this.cover;
	this.coverDepth++;
	this.cover = this.covers_mc.createEmptyMovieClip("cover" + this.coverDepth, this.coverDepth);
	this.cover._alpha = 0;
	this.cover.createEmptyMovieClip("picture_mc", 1).loadMovie(url);
};

Turntable.prototype.onEnterFrame = function () {
	var restingPlace = this.spinning ? 184 : 130;
	this.record_mc._x += (restingPlace - this.record_mc._x) / 6;
	if (this.spinning) {
		this.record_mc.disc_mc._rotation += 6;
	}
	// A picture has no width until it has loaded.
	if (this.cover._width > 0 && this.cover._alpha < 100) {
		this.cover._alpha = Math.min(100, this.cover._alpha + 8);
	}
};
#endinitclip
