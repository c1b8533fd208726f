// run: --exact
node = new XML("<n>12</n>").firstChild.firstChild;
trace(node == "12");
trace(node > 5);
trace(node * 2);
deck = [4, 7, 9];
card = deck.splice(1, 1);
trace(card == 7);
picks = [];
trace(picks == "");
