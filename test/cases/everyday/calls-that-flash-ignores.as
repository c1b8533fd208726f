function Door() {}
Door.prototype.open = function () { this.open = true; trace("opens"); };
Door.prototype.knock = function () { return this.answer(); };
Door.prototype.answer = function () { return "who"; };
door = new Door();
door.open();
door.open();
function run(callback) { return callback(); }
trace(run(door.knock));
trace(run(5));
table = [door.knock, "text", Door];
for (i = 0; i < 3; i++) { var f = table[i]; run(f); }
function initial(s:String) { return s.charAt(0); }
loose = {value: 12};
trace(initial(loose["value"]));
function bang(d:Door) { return d.knock(); }
trace(bang(table[1]));
nobody = undefined;
trace(door.knock.call(nobody));
trace(door.knock.apply(door, 3));
halt = this.stop;
trace(run(halt) + " " + this.play.call(nobody));
