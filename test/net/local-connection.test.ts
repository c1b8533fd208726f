import { expect, it } from "vitest";
import { runScript } from "../support/index.js";

const setUp = `
  var receiver = new LocalConnection(), sender = new LocalConnection();
  receiver.take = function (a, b) { trace("took " + a.list + " " + b.getTime()); };
  sender.onStatus = function (info) { trace(info.level); };`;

it("calls later, with copies of the arguments, whatever the case of the name", async () => {
  const script = `
    receiver.connect("Inbox");
    var message = { list: [1, 2] };
    trace(sender.send("localhost:inBOX", "take", message, new Date(7)));
    message.list.push(3);`;
  expect(await runScript(setUp + script, { frames: 2 })).toEqual(["true", "status", "took 1,2 7"]);
});

it("gives a name to one receiver at a time", async () => {
  const script = `
    trace([receiver.connect("a"), receiver.connect("b"), sender.connect("a"), sender.connect("x:y")].join());
    receiver.close();
    trace(sender.connect("a"));`;
  expect(await runScript(setUp + script)).toEqual(["true,false,false,false", "true"]);
});

it("reports a call that finds nobody, and refuses its own methods' names", async () => {
  const script = `
    receiver.connect("a");
    trace([sender.send("a", "close"), sender.send("", "take"), sender.send("b", "take"), sender.send("a", "take")].join());
    receiver.close();`;
  expect(await runScript(setUp + script, { frames: 2 })).toEqual(["false,false,true,true", "error", "error"]);
});
