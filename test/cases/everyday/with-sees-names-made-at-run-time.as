createEmptyMovieClip("pen", 1);
prefix = "sp";
pen[prefix + "eed"] = 2;
set("pen.weight", 3);
fields = "age,size".split(",");
for (i = 0; i < fields.length; i++) pen[fields[i]] = 4 + i;
speed = weight = age = 0;
function look() {
   var size = 0;
   with (pen) {
      trace(speed + " " + weight + " " + age + " " + size);
      speed++;
      size = 9;
   }
   return size;
}
trace(look());
trace(speed + " " + pen["spe" + "ed"]);
function declare(o) {
   with (o) {
      var count = 7;
   }
   return count;
}
tally = {count: 1};
trace(declare(tally) + " " + tally.count);
with ({Key: "mine", escape: function () { return "own"; }}) trace(Key + " " + escape(" "));
