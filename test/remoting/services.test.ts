import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { installHeadlessHost } from "../../runtime/headless.js";
import { NetConnection, NetServices, RecordSet, RelayResponder, Service, XML, _root } from "../../runtime/index.js";
import { advanceFrames, registerClass, remotingOptions, start } from "../../runtime/index.js";
import { AmfTypedObject } from "../../runtime/core/amf/index.js";
import { serve, startGateway } from "./gateway.js";

const spy = () => vi.fn<(value: any) => void>();
const output = { trace: spy(), reportError: spy() };
installHeadlessHost({ fetch, console: output });
start({});
beforeEach(() => void vi.clearAllMocks());

const settle = () => advanceFrames(4);
const serviceAt = (url, client?) => NetServices.createGatewayConnection(url)!.getService("shop", client);
const shop = {
  "shop.add": (a, b) => a + b,
  "shop.echo": (value) => value,
  "shop.fail"() {
    throw new Error("Sold out");
  },
};

describe("a service", () => {
  it("sends one frame's calls in one request, and routes each answer by its method's name", async () => {
    const { url, requests } = await startGateway(shop);
    const client = { add_Result: spy(), fail_Status: spy(), onResult: spy() };
    const service = serviceAt(url, client);
    service.add(1, 2);
    service.fail();
    service.echo("x");
    await settle();
    expect(requests).toMatchObject([
      { type: "application/x-amf", messages: [1, 2, 3].map((n) => ({ response: `/${n}` })) },
    ]);
    expect(client.add_Result.mock.calls).toEqual([[3]]);
    expect(client.fail_Status.mock.calls).toMatchObject([[{ description: "Sold out" }]]);
    expect(client.onResult.mock.calls).toEqual([["x"]]);
  });

  it("with no client takes a responder first, and sends the arguments as they were", async () => {
    const [onResult, list] = [spy(), [1]];
    serviceAt((await startGateway(shop)).url).echo({ onResult }, list);
    list.push(2);
    await settle();
    expect(onResult.mock.calls).toEqual([[[1]]]);
  });

  it("passes an unhandled fault to _root, or else traces it", async () => {
    const service = serviceAt((await startGateway(shop)).url, {});
    service.fail();
    await settle();
    const onStatus = (_root.onStatus = spy());
    service.fail();
    await settle();
    delete _root.onStatus;
    expect([output.trace.mock.calls, onStatus.mock.calls.length]).toEqual([[[expect.stringContaining("Sold out")]], 1]);
  });

  it("carries registered classes and XML both ways, and no clips", async () => {
    class Song {
      title?: string;
      seen = this.title;
    }
    function Album(this: any) {
      this.seen = this.title;
    }
    registerClass("Song", Song);
    registerClass("Album", Album);
    const onResult = spy();
    const sent = [new Song(), Object.assign(new Album(), { title: "Blue" }), new XML("<a>b</a>"), _root];
    serviceAt((await startGateway(shop)).url, { onResult }).echo(sent);
    await settle();
    const [song, album, xml, clip] = onResult.mock.calls[0][0];
    expect([song instanceof Song, album.seen, xml.firstChild.nodeName, clip]).toEqual([true, "Blue", "a", undefined]);
  });

  it("keeps credentials and the gateway's session", async () => {
    const { url, requests } = await startGateway(shop, [
      { name: "AppendToGatewayUrl", mustUnderstand: false, value: "?session=1" },
      { name: "RequestPersistentHeader", mustUnderstand: true, value: { name: "Token", data: 7 } },
    ]);
    NetServices.setDefaultGatewayUrl(url);
    const connection = NetServices.createGatewayConnection()!;
    connection.setCredentials("ann", "secret");
    for (let count = 0; count < 3; count++) {
      connection.getService("shop", { onResult() {} }).echo();
      await settle();
    }
    expect(requests[2]).toMatchObject({
      url: "/gateway?session=1",
      headers: [
        { name: "Credentials", value: { userid: "ann", password: "secret" } },
        { name: "Token", value: 7 },
      ],
    });
  });

  it("in ActionScript 2 answers through the pending call's responder", async () => {
    const service = new Service((await startGateway(shop)).url, null, "shop");
    const target = { done: spy(), failed: spy() };
    service.add(2, 3).responder = service.fail().responder = new RelayResponder(target, "done", "failed");
    await settle();
    expect(target.done.mock.calls).toEqual([[{ result: 5 }]]);
    expect(target.failed.mock.calls).toMatchObject([[{ fault: { faultstring: "Sold out" } }]]);
  });
});

describe("a bad gateway", () => {
  async function down() {
    const server = await serve(() => {});
    await server.stop();
    return server;
  }
  function slow() {
    const { timeout } = remotingOptions;
    remotingOptions.timeout = 50;
    onTestFinished(() => void (remotingOptions.timeout = timeout));
    return serve(() => {});
  }

  it.each([
    ["is down", down, "Failed"],
    ["is slow", slow, "Failed"],
    ["answers 500", () => serve((_, response) => response.writeHead(500).end()), "Failed"],
    ["answers a page", () => serve((_, response) => response.end("<html>Warning")), "BadVersion"],
    ["answers another call", () => serve((_, response) => response.end(Buffer.alloc(6))), "BadVersion"],
  ])("that %s reaches the status handler", async (_, open, code) => {
    const client = { add_Result: spy(), add_Status: spy() };
    serviceAt((await open()).url, client).add(1, 2);
    await settle();
    expect(client.add_Status.mock.calls).toMatchObject([[{ level: "error", code: `NetConnection.Call.${code}` }]]);
    expect(client.add_Result).not.toHaveBeenCalled();
  });

  it("is told to a plain connection's onStatus, and to the responder only where there is none", async () => {
    const connection = new NetConnection();
    const [onStatus, responder] = [spy(), { onStatus: spy() }];
    connection.connect((await down()).url);
    for (connection.onStatus of [onStatus, undefined]) {
      connection.call("shop.add", responder);
      await settle();
    }
    expect([onStatus.mock.calls.length, responder.onStatus.mock.calls.length]).toEqual([1, 1]);
  });
});

describe("a gateway's RecordSet", () => {
  const rows = [1, 2, 3, 4, 5].map((id) => [id, `Song ${id}`]);

  async function query(sent) {
    const serverInfo = {
      totalCount: 5,
      columnNames: ["ID", "NAME"],
      initialData: rows.slice(0, sent),
      serviceName: "pager",
      id: "q",
    };
    const { url, requests } = await startGateway({
      "shop.find": () => new AmfTypedObject("RecordSet", { serverInfo }),
      "pager.getRecords": (_, from, count) => ({ Cursor: from, Page: rows.slice(from - 1, from - 1 + count) }),
      "pager.release": () => null,
    });
    const onResult = spy();
    serviceAt(url, { onResult }).find();
    await settle();
    const calls = () =>
      requests.slice(1).flatMap(({ messages }) => messages.map(({ target, value }) => `${target} ${value}`));
    return { set: onResult.mock.calls[0][0], calls };
  }

  it("has records named by its columns", async () => {
    const { set } = await query(5);
    expect([set instanceof RecordSet, set.isLocal(), set.items[4]]).toEqual([true, true, { ID: 5, NAME: "Song 5" }]);
  });

  it("fetches a held-back record once, when it is read", async () => {
    const { set, calls } = await query(1);
    expect([set.getLength(), set.getItemAt(3), set.getItemAt(3)]).toEqual([5, "in progress", "in progress"]);
    await settle();
    expect([set.getItemAt(3).ID, set.getNumberAvailable(), calls()]).toEqual([4, 2, ["pager.getRecords q,4,1"]]);
  });

  it("fetches everything by pages, and then lets the gateway forget it", async () => {
    const { set, calls } = await query(1);
    set.setDeliveryMode("fetchall", 3);
    await settle();
    await settle();
    expect(set.items.map((record) => record.ID)).toEqual([1, 2, 3, 4, 5]);
    expect(calls()).toEqual(["pager.getRecords q,2,2", "pager.getRecords q,4,2", "pager.release q"]);
  });
});
