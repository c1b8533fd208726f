// run: --frames 2
// Flash 8's compiler did not know setTimeout, so code named it in quotes.
_global["setTimeout"](function () { trace("later"); }, 0);
trace(_global["parseInt"]("3px"));

function Source() {}
Source.prototype.greet = function () { return "hello"; };
var Alias = function () {};
Alias.prototype = Source.prototype;
var mixed = {};
for (var key in Source.prototype) mixed[key] = Source.prototype[key];
trace(mixed.greet());
