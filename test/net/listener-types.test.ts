import { test } from "vitest";
import { expectTrace } from "../convert/support.js";

test("a class with private handlers can listen to a FileReference", async () => {
  const files = {
    "main.as": "new Uploader();",
    "Uploader.as": `class Uploader {
      function Uploader() {
        var file = new flash.net.FileReference();
        file.addListener(this);
        trace(file.removeListener(this));
      }
      private function onSelect():Void {}
    }`,
  };
  await expectTrace(files, ["true"]);
});
