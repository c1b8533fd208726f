// run: --exact
createEmptyMovieClip("holder", 1);
percent = holder.getBytesLoaded() / holder.getBytesTotal() * 100;
trace(percent >= 100 ? "loaded" : "waiting");
amount = parseInt("abc");
trace(amount <= 0 ? "rejected" : "accepted");
function gap(a, b) { var dx = a._x - b._x; return Math.sqrt(dx * dx); }
trace(gap(holder, _root["foe" + 1]) <= 50 ? "near" : "far");
