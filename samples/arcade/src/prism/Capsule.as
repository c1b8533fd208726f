/** Falls from a marked brick. Catching it widens the paddle. */
class prism.Capsule extends MovieClip {
	public function fall():Void {
		_y += 2.2;
		_rotation = 12 * Math.sin(_y / 18);
	}
}
