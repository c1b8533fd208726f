// run: --swf-version 6
where = "nothing" + random(1);
trace(eval(where) + 1);
found = eval(where);
trace(found * 2);
trace("[" + eval(where) + "]");
row = [1];
function twice(n) { return n * 2; }
trace(twice(row[0]) + twice(row[5]));
function gap(a, b) { return a._x - b._x; }
createEmptyMovieClip("m", 1)._x = 8;
trace(gap(m, this["foe" + 1]));
trace(Math.max(row[3], -1));
flags = {on: "true"};
function isOn(value) { return value ? "yes" : "no"; }
trace(isOn(flags.on) + " " + isOn(1));
