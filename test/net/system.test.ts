import { expect, it } from "vitest";
import { headlessPage } from "../../runtime/core/net/page.js";
import { freshPlayer } from "../support/fresh-player.js";

function playerIn(language: string, readFile?: () => Uint8Array) {
  const page = headlessPage();
  return freshPlayer({ page: { ...page, environment: { ...page.environment, language } }, readFile });
}

it("describes the host, also as a server string", async () => {
  const { System, LoadVars, getVersion } = await playerIn("de-AT");
  const fields = new LoadVars();
  fields.decode(System.capabilities.serverString);
  expect(System.capabilities).toMatchObject({ language: "de", playerType: "StandAlone", version: getVersion() });
  expect(fields).toMatchObject({ L: "de", MP3: "t", DEB: "f", R: "1280x1024", V: getVersion() });
});

it("reads text in the language's code page with useCodepage", async () => {
  const { System, LoadVars, advanceFrames } = await playerIn("ru", () => Buffer.from([0x61, 0x3d, 0xe4, 0xe0]));
  const vars = new LoadVars();
  System.useCodepage = true;
  vars.load("a.txt");
  await advanceFrames(1);
  expect(vars.a).toBe("да");
});

it("says why what needs a media server does not work", async () => {
  const { NetConnection, SharedObject, advanceFrames, errors } = await playerIn("en");
  const codes: string[] = [];
  const connection = new NetConnection();
  connection.onStatus = ({ code }) => void codes.push(code);
  connection.connect(null);
  connection.connect("rtmp:/chat");
  await advanceFrames(1);
  expect(codes).toEqual(["Success", "Closed", "Failed"].map((code) => `NetConnection.Connect.${code}`));
  expect(SharedObject.getRemote("room")).toBeNull();
  expect(errors).toEqual([expect.stringContaining("Media Server"), expect.stringContaining("Media Server")]);
});

it("writes and reads the XML of the external API", async () => {
  const { ExternalInterface, XML } = await playerIn("en");
  const value = { list: [1.5, true, null], text: "a<b" };
  const text = ExternalInterface._toXML(value);
  expect(text).toContain('<property id="text"><string>a&lt;b</string></property>');
  expect(ExternalInterface._toAS(new XML(text).firstChild)).toEqual(value);
});
