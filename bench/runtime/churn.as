// Each frame makes 1,000 drawn clips with new names, and each clip removes itself in the next frame.
var made = 0;

this.onEnterFrame = function () {
  for (var count = 0; count < 1000; count++) {
    made++;
    var spark = this.createEmptyMovieClip("spark" + made, made);
    spark.lineStyle(1, 0xFF6600);
    spark.lineTo(4, 4);
    spark._x = made % 550;
    spark.onEnterFrame = function () {
      this.removeMovieClip();
    };
  }
};
