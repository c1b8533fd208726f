// run: --swf-version 6 --exact
reply = new LoadVars();
reply.decode("ok=false");
if (reply.ok) trace("accepted"); else trace("refused");
