package flexunit.framework {
  /** As in FlexUnit, each assertion may start with a message. */
  public class Assert {
    public static function assertEquals(...args):void {
      var actual:* = args.pop(), expected:* = args.pop();
      check(expected == actual, args, "expected <" + expected + "> but was <" + actual + ">");
    }

    public static function assertStrictlyEquals(...args):void {
      var actual:* = args.pop(), expected:* = args.pop();
      check(expected === actual, args, "expected <" + expected + "> but was <" + actual + ">");
    }

    public static function assertTrue(...args):void {
      check(args.pop(), args, "expected true");
    }

    public static function assertFalse(...args):void {
      check(!args.pop(), args, "expected false");
    }

    public static function assertNull(...args):void {
      check(args.pop() == null, args, "expected null");
    }

    public static function assertNotNull(...args):void {
      check(args.pop() != null, args, "expected a value");
    }

    public static function fail(message:String = ""):void {
      check(false, [], message);
    }

    private static function check(holds:Boolean, message:Array, fault:String):void {
      if (!holds) throw new Error(message.concat(fault).join(": "));
    }
  }
}
