// Frame 1: what the jukebox and the wallbox both need.
#include "NetServices.as"
#include "DataGlue.as"
#include "../include/Sound.as"
#include "../include/Mixer.as"
#include "../include/Playlist.as"

// The name under which the jukebox listens for the wallbox.
_global.REQUEST_LINE = "nightOwlRequests";

// 75 becomes "1:15".
_global.formatTime = function (seconds) {
	var whole = Math.floor(seconds);
	var rest = whole % 60;
	return Math.floor(whole / 60) + (rest < 10 ? ":0" : ":") + rest;
};

globalStyleFormat.textSize = 13;
globalStyleFormat.textColor = 0x33263D;
globalStyleFormat.textSelected = 0xFFFFFF;
globalStyleFormat.selection = 0xC93C6C;
globalStyleFormat.background = 0xFFFDF9;
globalStyleFormat.face = 0xEADCC8;
globalStyleFormat.shadow = 0xC9B8A2;
globalStyleFormat.scrollTrack = 0xF3EADC;
globalStyleFormat.focusRectOuter = 0xC93C6C;
globalStyleFormat.check = 0xC93C6C;
globalStyleFormat.applyChanges();

// A gatewayUrl in the FlashVars wins over this one.
NetServices.setDefaultGatewayUrl("/gateway");
var gateway = NetServices.createGatewayConnection();

if (_root.view == "wallbox") {
	gotoAndStop("wallbox");
} else {
	gotoAndStop("jukebox");
}
