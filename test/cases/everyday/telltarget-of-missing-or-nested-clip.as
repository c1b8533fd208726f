// run: --swf-version 6
createEmptyMovieClip("a", 1).createEmptyMovieClip("b", 1);
createEmptyMovieClip("b", 2);
where = "root";
b.where = "outer b";
a.b.where = "inner b";
tellTarget ("a") {
   tellTarget ("b") { trace(where); }
}
tellTarget ("nothing") {
   trace(where);
   hits = 1;
   _x = 50;
}
trace(hits + " " + _x);
