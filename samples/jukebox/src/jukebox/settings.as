// What the jukebox remembers from one visit to the next.
function openSettings() {
	var stored = SharedObject.getLocal("nightOwl");
	if (stored.data.version == undefined) {
		stored.data.version = 1;
		stored.data.volume = 80;
		stored.data.pan = 0;
		stored.data.fadeTime = 3000;
		stored.data.repeat = true;
		stored.data.songs = [];
	}
	return stored;
}

function saveSetting(name, value) {
	settings_so.data[name] = value;
	settings_so.flush();
}
