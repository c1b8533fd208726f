// run: --swf-version 4
typed = "12 apples";
blank = "none";
trace(typed * 2);
blank -= 3;
trace(blank);
run = 0;
trace(7 / run * 2);
trace("won: " add (blank < 0));
