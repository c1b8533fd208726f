// Counts down to zero, a number each second.
function Countdown(from) {
	this.remaining = from;
}

Countdown.prototype.start = function() {
	trace("Counting down from " + this.remaining);
	this.timer = setInterval(this, "tick", 1000);
};

Countdown.prototype.tick = function() {
	this.remaining--;
	if (this.remaining > 0) {
		trace(this.remaining + "...");
	} else {
		clearInterval(this.timer);
		trace("Hello from Flash MX!");
	}
};

var countdown = new Countdown(3);
countdown.start();
