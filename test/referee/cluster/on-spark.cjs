// Stands in for foldframe in an example, so that its `createSession()` gives a session on Spark.
const library = require("../../../dist/index.cjs");

const engine = library.sparkEngine({ remote: process.env.EXAMPLE_REMOTE });

module.exports = {
  ...library,
  createSession: (options) => library.createSession({ ...options, engine }),
};
