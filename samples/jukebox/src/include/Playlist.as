// The songs in their order, and which of them is on. The listener hears onPlaylistChange.
function Playlist(songs, listener) {
	this.songs = songs;
	this.listener = listener;
	this.current = null;
}

// -1 while no song is on.
Playlist.prototype.getCurrentIndex = function () {
	for (var i = 0; i < this.songs.length; i++) {
		if (this.songs[i] == this.current) {
			return i;
		}
	}
	return -1;
};

Playlist.prototype.setCurrent = function (song) {
	this.current = song;
	this.listener.onPlaylistChange();
};

Playlist.prototype.has = function (index) {
	return index != undefined && index >= 0 && index < this.songs.length;
};

// Each entry is a copy, so that one song can be on the list twice.
Playlist.prototype.add = function (song) {
	this.songs.push({id: song.id, title: song.title, genre: song.genre, seconds: song.seconds});
	this.listener.onPlaylistChange();
};

Playlist.prototype.remove = function (index) {
	this.songs.splice(index, 1);
	this.listener.onPlaylistChange();
};

Playlist.prototype.swap = function (first, second) {
	var song = this.songs[first];
	this.songs[first] = this.songs[second];
	this.songs[second] = song;
	this.listener.onPlaylistChange();
};
