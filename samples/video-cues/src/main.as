// Frame 1. The film's cue points swap the picture and the caption beside it.
import mx.controls.MediaPlayback;
#include "chapters.as"

var player:MediaPlayback;
var PICTURE_WIDTH:Number = 512;
var buttons:Array = [];
var current:Number = -1;

function loadPicture(holder:MovieClip, name:String, width:Number):Void {
	var image:MovieClip = holder.createEmptyMovieClip("image_mc", 1);
	holder._xscale = holder._yscale = 100 * width / PICTURE_WIDTH;
	image.loadMovie("media/" + name + ".jpg");
}

function fadeIn(clip:MovieClip):Void {
	clip._alpha = 0;
	clip.onEnterFrame = function() {
		this._alpha += 10;
		if (this._alpha >= 100) {
			this._alpha = 100;
			delete this.onEnterFrame;
		}
	};
}

function showChapter(index:Number):Void {
	if (index == current) {
		return;
	}
	current = index;
	var chapter:Object = chapters[index];
	hour_txt.text = chapter.hour;
	heading_txt.text = chapter.heading;
	caption_txt.htmlText = "<textformat leading='6'>" + chapter.caption + "</textformat>";
	loadPicture(picture_mc, chapter.name, 244);
	fadeIn(picture_mc);
	for (var i:Number = 0; i < buttons.length; i++) {
		buttons[i].highlight_mc._alpha = i == index ? 100 : 0;
	}
}

function chapterAt(time:Number):Number {
	var index:Number = chapters.length - 1;
	while (index > 0 && chapters[index].time > time) {
		index--;
	}
	return index;
}

function addButton(index:Number):Void {
	var chapter:Object = chapters[index];
	var button:MovieClip = attachMovie("ChapterButton", chapter.name + "_mc", index, {_x:28 + 229 * index, _y:500});
	button.hour_txt.text = chapter.hour;
	button.heading_txt.text = chapter.heading;
	loadPicture(button.thumbnail_mc, chapter.name, 64);
	button.onRelease = function() {
		player.play(chapter.time);
	};
	button.onRollOver = function() {
		this.highlight_mc._alpha = index == current ? 100 : 35;
	};
	button.onRollOut = button.onDragOut = function() {
		this.highlight_mc._alpha = index == current ? 100 : 0;
	};
	buttons.push(button);
}

var listener:Object = new Object();
listener.cuePoint = function(event:Object):Void {
	showChapter(chapterAt(event.cuePointTime));
};
// Dragging the playhead jumps over cue points.
listener.playheadChange = function(event:Object):Void {
	showChapter(chapterAt(player.totalTime * event.detail / 100));
};

// Smooths the scaled pictures.
_quality = "BEST";
title_txt.text = "A Day at Gannet Point";

player.setSize(640, 396);
player.autoSize = false;
player.controllerPolicy = "on";
player.addEventListener("cuePoint", listener);
player.addEventListener("playheadChange", listener);
for (var i:Number = 0; i < chapters.length; i++) {
	player.addCuePoint(chapters[i].name, chapters[i].time);
	addButton(i);
}
player.setMedia("media/lighthouse.flv", "FLV");
showChapter(0);
