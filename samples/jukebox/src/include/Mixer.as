// Two decks behind one volume and pan. A new song loads on the spare deck,
// then fades in while the live deck fades out.
//
// The listener hears onSongEnding, onSilence and onLoadError.
function Mixer(speakers, listener) {
	this.listener = listener;
	this.fadeTime = 0;
	// "stopped", "loading", "playing" or "ending"
	this.state = "stopped";
	// A volume belongs to a clip, so each deck needs a clip of its own.
	this.master = new Sound(speakers);
	this.deckA = this.createDeck(speakers.createEmptyMovieClip("a_mc", 1));
	this.deckB = this.createDeck(speakers.createEmptyMovieClip("b_mc", 2));
	this.live = this.deckB;
	this.spare = this.deckA;
	setInterval(this, "watchEnd", 100);
}

Mixer.prototype.createDeck = function (clip) {
	var mixer = this;
	var deck = new Sound(clip);
	deck.setVolume(0);
	deck.onLoad = function (success) {
		mixer.deckLoaded(success);
	};
	deck.onSoundComplete = function () {
		mixer.deckFinished(deck);
	};
	return deck;
};

Mixer.prototype.play = function (url) {
	this.state = "loading";
	this.spare.silence();
	this.spare.loadSound(url, false);
};

Mixer.prototype.stop = function () {
	this.state = "stopped";
	this.live.silence();
	this.spare.silence();
	this.listener.onSilence();
};

Mixer.prototype.isPlaying = function () {
	return this.state != "stopped";
};

Mixer.prototype.deckLoaded = function (success) {
	if (this.state != "loading") {
		return;
	}
	if (success) {
		this.crossFade();
	} else {
		this.stop();
		this.listener.onLoadError();
	}
};

Mixer.prototype.crossFade = function () {
	var outgoing = this.live;
	this.live = this.spare;
	this.spare = outgoing;
	this.state = "playing";
	// After silence there is nothing to fade from.
	var milliseconds = outgoing.getVolume() > 0 ? this.fadeTime : 0;
	outgoing.fadeOut(milliseconds);
	this.live.fadeIn(milliseconds);
};

Mixer.prototype.watchEnd = function () {
	if (this.state == "playing" && this.live.duration - this.live.position <= this.fadeTime) {
		this.state = "ending";
		this.listener.onSongEnding();
	}
};

Mixer.prototype.deckFinished = function (deck) {
	deck.silence();
	if (deck != this.live) {
		return;
	}
	// With no fade, the song ends before watchEnd has seen it coming.
	if (this.state == "playing") {
		this.state = "ending";
		this.listener.onSongEnding();
	}
	if (this.state == "ending") {
		this.stop();
	}
};
