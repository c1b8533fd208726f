// Inherited names come newest first, whether they hold methods or values.
function Mixed() { this.a = 1; }
Mixed.prototype.b = 2;
Mixed.prototype.c = function () {};
Mixed.prototype.d = [];
Mixed.prototype.e = function () {};
for (var key in new Mixed()) trace(key);

// The first member of a literal is its newest.
function Literal() {}
Literal.prototype = { x: function () {}, y: function () {} };
for (var key in new Literal()) trace(key);
