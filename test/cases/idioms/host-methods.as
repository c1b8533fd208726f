// Flash lacked these methods, so programs wrote their own, which need not do what JavaScript's do.
if (Array.prototype.indexOf == undefined) {
	Array.prototype.indexOf = function (value) {
		for (var i = 0; i < this.length; i++) if (this[i] == value) return i;
		return false;
	};
}
String.prototype.replace = function (a, b) { return this.split(a).join(b); };
Math.sign = function (n) { return n < 0 ? -1 : 1; };
String.prototype.oldSplit = String.prototype.split;
String.prototype.split = function (separator) { trace("split"); return this.oldSplit(separator); };

trace([1, 2].indexOf(5));
trace("abc".indexOf("c"));
trace("aXaX".replace("X", "$&"));
trace(Math.sign(0));
trace(escape("a b"));
