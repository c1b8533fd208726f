// 2,000 drawn clips, each moved by its own handler.
function drift() {
  this._x = (this._x + this.speedX) % 550;
  this._y = (this._y + this.speedY) % 400;
}

for (var index = 0; index < 2000; index++) {
  var kite = this.createEmptyMovieClip("kite" + index, index);
  kite.beginFill((index * 8191) % 0x1000000);
  kite.moveTo(0, -6);
  kite.lineTo(5, 0);
  kite.curveTo(0, 12, -5, 0);
  kite.endFill();
  kite._x = (index * 37) % 550;
  kite._y = (index * 91) % 400;
  kite.speedX = 0.5 + (index % 7) / 4;
  kite.speedY = 0.5 + (index % 5) / 4;
  kite.onEnterFrame = drift;
}
