// The wallbox: a second window that sends songs to the jukebox.
var requestedTitle = "";

var sender = new LocalConnection();
sender.onStatus = function (info) {
	if (info.level == "status") {
		message_txt.text = requestedTitle + " is on the playlist.";
	} else {
		message_txt.text = "No jukebox is listening. Open it in another window.";
	}
};

function requestSong(song) {
	requestedTitle = song.title;
	sender.send(REQUEST_LINE, "request", song);
}

function showCards(records) {
	for (var i = 0; i < records.getLength(); i++) {
		var card = cards_mc.attachMovie("SongCardSymbol", "card" + i, i, {song: records.getItemAt(i)});
		card._x = (i % 4) * 192;
		card._y = Math.floor(i / 4) * 232;
	}
}

function showFault(fault) {
	message_txt.text = "The catalogue does not answer.";
}

gateway.getService("jukebox.catalogue", {onResult: showCards, onStatus: showFault}).search("");
