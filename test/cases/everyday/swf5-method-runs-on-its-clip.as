// run: --swf-version 5
createEmptyMovieClip("ball", 1);
speed = 1;
ball.speed = 5;
MovieClip.prototype.roll = function () { _x += speed; rolled = true; };
ball.roll();
trace(ball._x + " " + _x + " " + ball.rolled + " [" + rolled + "]");
box = {};
box.read = function () { return speed; };
trace(box.read());
