import mx.utils.Delegate;
import prism.*;

/** The rules: lives, score, and what follows what. */
class prism.Game {
	private static var LIVES:Number = 3;

	private var court:Court;
	private var hud:Hud;
	private var banner:Banner;
	private var levelFile:LevelFile;
	private var levelIndex:Number;
	private var score:Number;
	private var lives:Number;
	// What the space bar does now.
	private var nextAction:Function;
	private var spaceHeld:Boolean = false;

	public static function main(timeline:MovieClip):Void {
		var game:Game = new Game(timeline);
		game.load("levels.xml");
	}

	public function Game(timeline:MovieClip) {
		court = new Court(timeline.createEmptyMovieClip("court_mc", 1));
		hud = Hud(timeline.attachMovie("Hud", "hud_mc", 2));
		banner = Banner(timeline.attachMovie("Banner", "banner_mc", 3, {_x:320, _y:300}));
		court.addListener(this);
		Key.addListener(this);
	}

	public function load(url:String):Void {
		banner.show("PRISM", "Loading...");
		levelFile = new LevelFile();
		levelFile.onLoad = Delegate.create(this, onLevelsLoaded);
		levelFile.load(url);
	}

	private function onLevelsLoaded(success:Boolean):Void {
		if (success) {
			newGame();
			prompt("PRISM", "Arrow keys move.  Space serves and pauses.", serve);
		} else {
			banner.show("NO LEVELS", "The level file is missing or damaged.");
		}
	}

	private function onKeyDown():Void {
		// A held key repeats, which would serve and then pause.
		if (Key.getCode() == Key.SPACE && !spaceHeld && nextAction != null) {
			spaceHeld = true;
			banner.hide();
			nextAction.call(this);
		}
	}

	private function onKeyUp():Void {
		spaceHeld = Key.isDown(Key.SPACE);
	}

	private function onBrickBroken(points:Number):Void {
		score += points;
		hud.showScore(score);
	}

	private function onBallLost():Void {
		lives--;
		hud.showLives(lives);
		if (lives > 0) {
			nextAction = serve;
		} else {
			prompt("GAME OVER", score + " points.  Press Space to try again.", newGame);
		}
	}

	private function onCleared():Void {
		if (levelIndex + 1 < levelFile.levels.length) {
			startLevel(levelIndex + 1);
			prompt("LEVEL " + (levelIndex + 1), "Press Space to serve.", serve);
		} else {
			prompt("YOU WIN", score + " points.  Press Space to play again.", newGame);
		}
	}

	private function newGame():Void {
		score = 0;
		lives = LIVES;
		hud.showScore(score);
		hud.showLives(lives);
		startLevel(0);
		nextAction = serve;
	}

	private function startLevel(index:Number):Void {
		var level:Level = levelFile.levels[index];
		levelIndex = index;
		court.build(level);
		hud.showLevel(index + 1, level.name);
	}

	private function serve():Void {
		court.serve();
		nextAction = pause;
	}

	private function pause():Void {
		court.paused = true;
		prompt("PAUSED", "Press Space to go on.", resume);
	}

	private function resume():Void {
		court.paused = false;
		nextAction = pause;
	}

	private function prompt(title:String, hint:String, action:Function):Void {
		banner.show(title, hint);
		nextAction = action;
	}
}
