// run: --exact
cart = [{price: 1.1}, {price: 2.2}];
sum = 0;
for (i in cart) sum += cart[i].price;
trace("Total: " + sum);
row = new XML('<row price="1.1" count="3"/>').firstChild.attributes;
trace("Line: " + row.price * row.count);
