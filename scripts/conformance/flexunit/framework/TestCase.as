package flexunit.framework {
  public class TestCase extends Assert {
    public var methodName:String;

    public function TestCase(methodName:String = null) {
      this.methodName = methodName;
    }

    public function setUp():void {}

    public function tearDown():void {}
  }
}
