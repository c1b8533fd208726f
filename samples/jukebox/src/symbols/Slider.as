#initclip
// A horizontal slider. It names its change handler as the Flash MX components do.
function Slider() {
	this.setRange(0, 100);
}
Slider.prototype = new MovieClip();
Object.registerClass("SliderSymbol", Slider);

Slider.prototype.travel = 140;

Slider.prototype.setRange = function (minimum, maximum) {
	this.minimum = minimum;
	this.maximum = maximum;
};

Slider.prototype.setChangeHandler = function (handler) {
	this.changeHandler = handler;
};

Slider.prototype.getValue = function () {
	return this.value;
};

Slider.prototype.setValue = function (value) {
	this.value = Math.max(this.minimum, Math.min(this.maximum, Math.round(value)));
	this.knob_mc._x = this.placeOf(this.value);
	// The lit part runs from zero to the knob.
	this.lit_mc.clear();
	this.lit_mc.lineStyle(4, 0xFF6F91);
	this.lit_mc.moveTo(this.placeOf(0), 0);
	this.lit_mc.lineTo(this.knob_mc._x, 0);
};

Slider.prototype.placeOf = function (value) {
	return this.travel * (value - this.minimum) / (this.maximum - this.minimum);
};

Slider.prototype.followMouse = function () {
	this.setValue(this.minimum + (this.maximum - this.minimum) * this._xmouse / this.travel);
	this._parent[this.changeHandler](this);
	updateAfterEvent();
};

Slider.prototype.onPress = function () {
	this.onMouseMove = this.followMouse;
	this.followMouse();
};

Slider.prototype.onRelease = function () {
	delete this.onMouseMove;
};

Slider.prototype.onReleaseOutside = function () {
	this.onRelease();
};
#endinitclip
