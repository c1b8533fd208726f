// Fades for every Sound object.

// Slides the volume to a level. A sound that is faded to 0 stops there.
Sound.prototype.fadeTo = function (volume, milliseconds) {
	clearInterval(this.fadeInterval);
	this.fadeFrom = this.getVolume();
	this.fadeTarget = volume;
	this.fadeStart = getTimer();
	this.fadeLength = milliseconds;
	this.fadeInterval = setInterval(this, "stepFade", 30);
};

Sound.prototype.stepFade = function () {
	var elapsed = getTimer() - this.fadeStart;
	if (elapsed < this.fadeLength) {
		this.setVolume(this.fadeFrom + (this.fadeTarget - this.fadeFrom) * elapsed / this.fadeLength);
	} else if (this.fadeTarget == 0) {
		this.silence();
	} else {
		clearInterval(this.fadeInterval);
		this.setVolume(this.fadeTarget);
	}
};

Sound.prototype.fadeIn = function (milliseconds) {
	this.setVolume(0);
	this.start();
	this.fadeTo(100, milliseconds);
};

Sound.prototype.fadeOut = function (milliseconds) {
	this.fadeTo(0, milliseconds);
};

// Stops at once, even in the middle of a fade.
Sound.prototype.silence = function () {
	clearInterval(this.fadeInterval);
	this.setVolume(0);
	this.stop();
};
