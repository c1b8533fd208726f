// The jukebox: the player on top, the search and the playlist below it.
#include "../jukebox/settings.as"
#include "../jukebox/player.as"
#include "../jukebox/search.as"
#include "../jukebox/queue.as"

var settings_so = openSettings();
var playlist = new Playlist(settings_so.data.songs, this);
var mixer = new Mixer(this.createEmptyMovieClip("speakers_mc", 1), this);

// Songs that are picked in the wallbox arrive here.
var receiver = new LocalConnection();
receiver.request = function (song) {
	playlist.add(song);
	if (!mixer.isPlaying()) {
		playSong(playlist.songs.length - 1);
	}
};
receiver.connect(REQUEST_LINE);

function openWallbox() {
	getURL("?view=wallbox", "_blank");
}

function setUpButton(button, label, width, handler) {
	button.setLabel(label);
	button.setSize(width, 26);
	button.setClickHandler(handler);
}

setUpButton(wallbox_pb, "Open wallbox", 112, "openWallbox");
setUpPlayer();
setUpSearch();
setUpQueue();
