import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { runFiles, runScript } from "../support/index.js";

describe("loading XML", () => {
  it("parses a file after the script has ended, with progress", async () => {
    const source = `
      var doc = new XML();
      doc.ignoreWhite = true;
      doc.onLoad = function (ok) { trace([ok, this.loaded, this.getBytesTotal(), this]); };
      doc.load("menu.xml");
      trace([doc.loaded, doc.getBytesLoaded()]);`;
    const trace = await runFiles({ "main.as": source, "menu.xml": "\ufeff<menu>\r\n <é/>\r\n</menu>" }, { frames: 3 });
    expect(trace).toEqual(["false,0", "true,true,26,<menu><é /></menu>"]);
  });

  it("keeps the document when the file is missing", async () => {
    const source = `
      var doc = new XML("<old/>");
      doc.onLoad = function (ok) { trace([ok, this.loaded, this]); };
      doc.load("none.xml");`;
    expect(await runScript(source, { frames: 3 })).toEqual(["false,false,<old />"]);
  });

  it("serves as the base of a class", async () => {
    const trace = await runFiles(
      {
        "Feed.as": `class Feed extends XML {
          var ignoreWhite = true;
          function Feed(url) { load(url); }
          function onData(source) { super.onData(source.toUpperCase()); }
          function onLoad(ok) { trace(firstChild); }
        }`,
        "Main.as": `class Main { static function main() { new Feed("feed.xml"); } }`,
        "feed.xml": " <a> <b/> </a>",
      },
      { frames: 3 },
    );
    expect(trace).toEqual(["<A><B /></A>"]);
  });

  it("posts with its type and headers, and loads the answer", async () => {
    const server = createServer(async (request, response) => {
      const { "content-type": type, "x-user": user } = request.headers;
      response.end(`<got type="${type}" user="${user}">${await text(request)}</got>`);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void server.close());
    const source = `
      var question = new XML("<ask/>");
      question.contentType = "text/xml";
      question.addRequestHeader("X-User", "ada");
      var answer = new XML();
      answer.onHTTPStatus = function (status) { trace(status); };
      answer.onLoad = function () { trace(this); };
      question.sendAndLoad("http://127.0.0.1:${server.address().port}/", answer);`;
    const trace = await runScript(source, { frames: 3, allowNetwork: true });
    expect(trace).toEqual(["200", '<got type="text/xml" user="ada"><ask /></got>']);
  });
});
