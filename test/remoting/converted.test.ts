import { expect, it } from "vitest";
import { AmfTypedObject } from "../../runtime/core/amf/index.js";
import { convertProject, runFiles, runScript, typeErrors } from "../support/index.js";
import { startGateway } from "./gateway.js";

const serverInfo = { columnNames: ["ID", "NAME"], initialData: [[7, "Blue"]], totalCount: 1 };
const methods = { "music.getSongs": () => new AmfTypedObject("RecordSet", { serverInfo }) };
const online = { allowNetwork: true, frames: 5 };

const search = (url) => `
  #include "NetServices.as"
  #include "NetDebug.as"
  #include "DataGlue.as"
  attachMovie("FListBoxSymbol", "list", 1);
  NetServices.setDefaultGatewayUrl("${url}");
  songs = NetServices.createGatewayConnection().getService("music", this);
  songs.getSongs("blue");
  songs.missing();
  function getSongs_Result(result) {
    DataGlue.bindFormatStrings(list, result, "#NAME#!", "#ID#");
    result.addItem({ ID: 8, NAME: "Red" });
    trace(result.items[0].NAME + " " + list.getLength() + " " + list.getItemAt(1).label);
  }
  function missing_Status(fault) { trace(fault.code); }`;

const client = (url) => ({
  "Main.as": `
    import mx.remoting.*;
    import mx.rpc.*;
    class Main {
      static function main(root:MovieClip) { new Main(); }
      function Main() {
        var call:PendingCall = new Service("${url}", null, "music").getSongs();
        call.responder = new RelayResponder(this, "found", "failed");
      }
      function found(event:ResultEvent):Void { trace(RecordSet(event.result).getItemAt(0).ID); }
    }`,
});

it.each([{ swfVersion: 6 }, { swfVersion: 6, exact: true }, {}])("fills a list from a gateway: %o", async (options) => {
  const { url } = await startGateway(methods);
  expect(await runScript(search(url), { ...online, ...options })).toEqual(["Blue 2 Red!", "Server.Processing"]);
});

it("calls a gateway from ActionScript 2", async () => {
  expect(await runFiles(client((await startGateway(methods)).url), online)).toEqual(["7"]);
});

it.each([search, client])("converts to code that passes tsc: %#", async (program) => {
  expect(await typeErrors((await convertProject(program("/gateway"))).out)).toEqual([]);
});
