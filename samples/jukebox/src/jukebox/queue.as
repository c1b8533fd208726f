// The playlist's list box and the controls around it.
function setUpQueue() {
	setUpButton(up_pb, "Up", 60, "moveUp");
	setUpButton(down_pb, "Down", 60, "moveDown");
	setUpButton(remove_pb, "Remove", 76, "removeSelected");
	playlist_lb.setSize(360, 160);
	playlist_lb.setAutoHideScrollBar(true);

	repeat_ch.setLabel("Repeat");
	repeat_ch.setValue(settings_so.data.repeat);
	repeat_ch.setChangeHandler("onRepeatChange");

	fade_cb.setSize(170, 26);
	fade_cb.addItem("No cross-fade", 0);
	fade_cb.addItem("1 second cross-fade", 1000);
	fade_cb.addItem("3 second cross-fade", 3000);
	fade_cb.addItem("5 second cross-fade", 5000);
	fade_cb.setChangeHandler("onFadeChange");
	for (var i = 0; i < fade_cb.getLength(); i++) {
		if (fade_cb.getItemAt(i).data == settings_so.data.fadeTime) {
			fade_cb.setSelectedIndex(i);
		}
	}
}

function onRepeatChange() {
	saveSetting("repeat", repeat_ch.getValue());
}

function onFadeChange() {
	mixer.fadeTime = fade_cb.getSelectedItem().data;
	saveSetting("fadeTime", mixer.fadeTime);
}

function onPlaylistChange() {
	var selected = playlist_lb.getSelectedIndex();
	var scrolled = playlist_lb.getScrollPosition();
	var seconds = 0;
	playlist_lb.removeAll();
	for (var i = 0; i < playlist.songs.length; i++) {
		var song = playlist.songs[i];
		var mark = song == playlist.current ? "  \u266B" : "";
		playlist_lb.addItem((i + 1) + ".  " + song.title + "  \u00B7  " + formatTime(song.seconds) + mark);
		seconds += song.seconds;
	}
	playlist_lb.setSelectedIndex(selected);
	playlist_lb.setScrollPosition(scrolled);
	empty_txt._visible = playlist.songs.length == 0;
	length_txt.text = formatTime(seconds) + " in all";
	saveSetting("songs", playlist.songs);
}

function moveUp() {
	moveSelected(-1);
}

function moveDown() {
	moveSelected(1);
}

function moveSelected(step) {
	var index = playlist_lb.getSelectedIndex();
	if (playlist.has(index) && playlist.has(index + step)) {
		playlist.swap(index, index + step);
		playlist_lb.setSelectedIndex(index + step);
	}
}

function removeSelected() {
	var index = playlist_lb.getSelectedIndex();
	if (!playlist.has(index)) {
		return;
	}
	var wasOn = index == playlist.getCurrentIndex();
	playlist.remove(index);
	if (wasOn && playlist.has(index)) {
		playSong(index);
	} else if (wasOn) {
		mixer.stop();
	}
}
