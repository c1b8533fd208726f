// run: --exact
vars = new LoadVars();
vars.decode("count=3\r\n&code=0123&blank=");
trace(vars.count * 1);
trace(vars.count == 3);
trace(vars.code * 1);
trace(vars.blank - 1);
createTextField("age", 1, 0, 0, 50, 20);
age.text = "";
trace(Math.round(age.text));
