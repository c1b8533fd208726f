// The display, the transport buttons and the sliders.
function setUpPlayer() {
	setUpTransport(previous_ib, "PreviousIcon", "playPrevious");
	setUpTransport(play_ib, "PlayIcon", "playSelected");
	setUpTransport(stop_ib, "StopIcon", "stopPlaying");
	setUpTransport(next_ib, "NextIcon", "playNext");
	play_ib.setStyleProperty("face", 0xFFB13D);

	volume_mc.setValue(settings_so.data.volume);
	volume_mc.setChangeHandler("onLevelChange");
	pan_mc.setRange(-100, 100);
	pan_mc.setValue(settings_so.data.pan);
	pan_mc.setChangeHandler("onLevelChange");
	applyLevels();

	meterA_mc.setSound(mixer.deckA, 0xFFC15E);
	meterB_mc.setSound(mixer.deckB, 0xFF6F91);
	setInterval(showTime, 100);
	onSilence();
}

function setUpTransport(button, icon, handler) {
	button.setIcon(icon);
	button.setSize(42, 42);
	button.setStyleProperty("shadow", 0x120A1C);
	button.setClickHandler(handler);
}

function onLevelChange() {
	saveSetting("volume", volume_mc.getValue());
	saveSetting("pan", pan_mc.getValue());
	applyLevels();
}

function applyLevels() {
	var volume = volume_mc.getValue();
	var pan = pan_mc.getValue();
	mixer.master.setVolume(volume);
	mixer.master.setPan(pan);
	volume_txt.text = volume + "%";
	pan_txt.text = pan == 0 ? "C" : (pan < 0 ? "L" : "R") + Math.abs(pan);
}

function showTime() {
	var position = mixer.isPlaying() ? mixer.live.position : 0;
	var duration = mixer.isPlaying() ? mixer.live.duration : 0;
	elapsed_txt.text = formatTime(position / 1000);
	total_txt.text = "/ " + formatTime(duration / 1000);
	progress_mc._xscale = duration > 0 ? 100 * position / duration : 0;
}

function playSong(index) {
	if (!playlist.has(index)) {
		return;
	}
	var song = playlist.songs[index];
	playlist.setCurrent(song);
	mixer.play("songs/" + song.id + ".mp3");
	ticker_mc.setText(song.title + " \u2013 " + song.genre);
	turntable_mc.showCover("covers/" + song.id + ".jpg");
	turntable_mc.setSpinning(true);
}

function playSelected() {
	var index = playlist_lb.getSelectedIndex();
	playSong(playlist.has(index) ? index : 0);
}

function playPrevious() {
	playSong(Math.max(0, playlist.getCurrentIndex() - 1));
}

function playNext() {
	var index = playlist.getCurrentIndex() + 1;
	playSong(repeat_ch.getValue() && !playlist.has(index) ? 0 : index);
}

function stopPlaying() {
	mixer.stop();
}

// What the mixer reports.

function onSongEnding() {
	playNext();
}

function onSilence() {
	playlist.setCurrent(null);
	turntable_mc.setSpinning(false);
	ticker_mc.setText("Pick a song and press play");
}

function onLoadError() {
	ticker_mc.setText("That song did not load");
}
