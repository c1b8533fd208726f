// Flies that chase a moving lure: prototype methods, nested objects and arithmetic, with no display.
function Fly(index) {
  this.x = (index * 37) % 550;
  this.y = (index * 91) % 400;
  this.speedX = 0;
  this.speedY = 0;
}

Fly.prototype.chase = function (room) {
  this.speedX = this.speedX * room.drag + (room.lure.x - this.x) / 400;
  this.speedY = this.speedY * room.drag + (room.lure.y - this.y) / 400;
  this.x += this.speedX;
  this.y += this.speedY;
  if (this.y > room.floor) {
    this.y = room.floor;
    this.speedY = -this.speedY;
  }
};

function swarm(count, moments) {
  var room = {drag: 0.995, floor: 400, lure: {x: 0, y: 0}};
  var flies = [];
  for (var index = 0; index < count; index++) {
    flies.push(new Fly(index));
  }
  for (var moment = 0; moment < moments; moment++) {
    room.lure.x = (moment * 3) % 550;
    room.lure.y = (moment * 2) % 400;
    for (var each = 0; each < flies.length; each++) {
      flies[each].chase(room);
    }
  }
  return Math.round(flies[0].x + flies[count - 1].y);
}

trace(swarm(1000, 4000));
