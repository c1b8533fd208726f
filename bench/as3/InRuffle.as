package {
  import flash.display.Sprite;
  import flash.external.ExternalInterface;

  public class InRuffle extends Sprite {
    public function InRuffle() {
      ExternalInterface.addCallback("aes", Workloads.aes);
      ExternalInterface.addCallback("md5", Workloads.md5);
    }
  }
}
