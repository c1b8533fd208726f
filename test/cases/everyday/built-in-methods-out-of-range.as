list = [1, 2, 3];
function cut(from, at, count) { return from.splice(at, count); }
trace(cut(list, 1, -1));
trace(cut(list, 1));
trace(list);
function find(within, what) { return within.indexOf(what); }
trace(find(list, 2) + " " + find("abc", "c"));
text = "one";
trace(text.substr(0, text.indexOf(" ")));
back = -1;
trace(text.lastIndexOf("o", back));
trace("".split("").length);
code = 0;
trace(String.fromCharCode(code).length);
function peek(thing) { return typeof thing.filter + " " + typeof thing.replace + " " + typeof thing[0]; }
trace(peek([]) + ", " + peek("text"));
seen = [];
words = "fill at length".split(" ");
for (i = 0; i < 2; i++) trace(seen[words[i]]);
