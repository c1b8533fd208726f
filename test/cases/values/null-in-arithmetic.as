// run: --exact
ticks = null;
ticks++;
trace(ticks);
unit = {hp: null};
unit.hp += 5;
trace(unit.hp);
best = null;
if (3 > best) best = 3;
trace(best);
