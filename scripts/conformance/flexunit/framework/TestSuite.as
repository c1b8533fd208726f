package flexunit.framework {
  import flash.utils.describeType;
  import flash.utils.getQualifiedClassName;

  /** Runs each test as it is added, and traces a line for each that fails. */
  public class TestSuite {
    public var count:int;
    public var passed:int;

    public function addTestSuite(type:Class):void {
      for each (var method:XML in describeType(new type()).method.(@name.indexOf("test") == 0)) {
        var test:TestCase = new type();
        test.methodName = method.@name;
        addTest(test);
      }
    }

    public function addTest(test:TestCase):void {
      count++;
      try {
        test.setUp();
        test[test.methodName]();
        test.tearDown();
        passed++;
      } catch (error:Error) {
        trace("  " + getQualifiedClassName(test) + "." + test.methodName + ": " + error);
      }
    }
  }
}
