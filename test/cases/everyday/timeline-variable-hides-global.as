_global.level = "global";
_global.mode = "global";
createEmptyMovieClip("m", 1);
trace(level + " " + mode);
m._parent.level = "sent";
set("mo" + "de", "set");
trace(level + " " + mode);
shared = _global;
shared.bonus = 5;
trace(bonus);
trace(escape("a b"));
escape = "route";
trace(escape);
function hit() { return "first"; }
name = "hit";
this[name] = function () { return "second"; };
trace(hit());
