// run: --swf-version 6
createEmptyMovieClip("hero", 1);
createEmptyMovieClip("row1", 2);
hero.lives = 3;
tellTarget ("/HERO") { Lives--; }
trace(eval("_ROOT.Hero.LIVES"));
set("/Hero:Score", 10);
trace(hero.score);
n = 1;
set("ROW" + n + ".Width", 4);
trace(row1.width);
tellTarget ("Row" + n) { width++; }
trace(eval("/row" + n + ":WIDTH"));
slot = "Ammo";
hero[slot] = 6;
hero.ammo++;
trace(hero.ammo + " " + hero[slot]);
hero.walkLeft = function () { return "left"; };
side = "left";
trace(hero["Walk" + side]());
axis = "_X";
hero[axis] = 5;
trace(hero._x);
hero["Ran" + side] = 2;
trace(hero.ranLeft);
