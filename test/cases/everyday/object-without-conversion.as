row = {toString: "column", size: 2};
function describe(value) { trace("row " + value); trace(value * 2); trace(value == 2); }
describe(row);
describe(2);
