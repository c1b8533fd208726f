createEmptyMovieClip("a", 1);
createEmptyMovieClip("b", 2);
function stop() { trace("own stop"); }
stop();
this.stop();
a.removeMovieClip = 0;
a.removeMovieClip();
trace(typeof a);
removeMovieClip(a);
trace(typeof a);
// In a path, the child comes before the variable.
b = "text";
setProperty("b", _x, 7);
trace(getProperty("/b", _x) + " " + b);
