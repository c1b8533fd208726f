grid = [0, {}, "wall"];
for (i = 0; i < 3; i++) {
   cell = grid[i];
   if (cell != null) { cell.a = 1; cell.b = 2; cell.c = 3; cell.n++; delete cell.length; }
}
trace(grid[1].c);
hero = {hp: 1};
function reset(scope) { scope.hero = 0; }
reset(this);
hero.hp = 5;
trace(hero);
function label(thing, text) { thing.name = text; return thing.name; }
trace(label(function () {}, "fn"));
function shorten(list, by) { list.length = list.length - by; return list.length; }
trace(shorten([1, 2, 3], 1.5));
trace(new Array(-1 * -2.5).length);
function Gauge() {}
Gauge.prototype.addProperty("full", function () { return true; }, null);
gauge = new Gauge();
key = "full";
gauge[key] = false;
trace(gauge.full);
