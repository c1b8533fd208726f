#initclip
// One song of the wallbox. Its song comes in the init object of attachMovie.
function SongCard() {
	this.title_txt.text = this.song.title;
	this.detail_txt.text = this.song.genre + "  \u00B7  " + formatTime(this.song.seconds);
	this.picture_mc.loadMovie("covers/" + this.song.id + ".jpg");
	this.glow_mc._visible = false;
}
SongCard.prototype = new MovieClip();
Object.registerClass("SongCardSymbol", SongCard);

SongCard.prototype.onRollOver = function () {
	this.glow_mc._visible = true;
};

SongCard.prototype.onRollOut = function () {
	this.glow_mc._visible = false;
};

SongCard.prototype.onDragOut = function () {
	this.onRollOut();
};

SongCard.prototype.onRelease = function () {
	_root.requestSong(this.song);
};
#endinitclip
