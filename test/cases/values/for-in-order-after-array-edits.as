// run: --exact
function order(l) { var s = ""; for (var i in l) s += l[i]; return s; }
a = []; a[2] = "c"; a[0] = "a"; a[1] = "b";
trace(order(a));
b = ["x", "y", "z"]; b.unshift("w");
trace(order(b));
