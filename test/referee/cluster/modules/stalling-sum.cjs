const { stallOnce } = require("./stall.cjs");

/** A sum that stalls at a row whose second argument names a file. */
exports.stallingSum = {
  zero: () => 0,
  reduce(total, [x, file]) {
    if (file !== "") stallOnce(file);
    return total + x;
  },
  merge: (a, b) => a + b,
  finish: (total) => total,
};
