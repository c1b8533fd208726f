package {
  import com.hurlant.crypto.hash.MD5;
  import com.hurlant.crypto.symmetric.AESKey;
  import com.hurlant.util.Hex;
  import flash.utils.ByteArray;

  /** Each gives a result by which the two players can be seen to have done the same. */
  public class Workloads {
    private static function bytes(length:int):ByteArray {
      var data:ByteArray = new ByteArray();
      for (var i:int = 0; i < length; i++) data.writeByte(i * 31 + (i >> 8));
      return data;
    }

    public static function aes():String {
      var data:ByteArray = bytes(32 * 1024);
      var key:AESKey = new AESKey(Hex.toArray("000102030405060708090a0b0c0d0e0f"));
      for (var at:uint = 0; at < data.length; at += 16) key.encrypt(data, at);
      data.length = 16;
      return Hex.fromArray(data);
    }

    public static function md5():String {
      return Hex.fromArray(new MD5().hash(bytes(256 * 1024)));
    }
  }
}
