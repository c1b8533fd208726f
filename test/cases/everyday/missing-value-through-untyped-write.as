hero = {gun: {ammo: 1}};
function wipe(o, key) { o[key] = null; }
wipe(hero, "gun");
trace(hero.gun.ammo);
boss = {hp: 1};
path = "bo" + "ss";
set(path, undefined);
trace(boss.hp);
pet = {toy: {size: 2}};
function give(to, things) { to.toy = things[4]; }
give([pet, 0][0], []);
trace(pet.toy.size);
list = [[1]];
trace(list.splice(list[3], 1)[0]);
function Panel() { this.createEmptyMovieClip("back", 1); this.back._x = 2; }
Panel.prototype = new MovieClip();
function Dialog() {}
Dialog.prototype = new Panel();
trace("end");
