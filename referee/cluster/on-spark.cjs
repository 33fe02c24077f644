// Loaded before an example, so that its `createSession()` gives a session on Spark.
const path = require.resolve("../../dist/index.cjs");
const library = require(path);
const engine = library.sparkEngine({ remote: process.env.EXAMPLE_REMOTE });

require.cache[path].exports = {
  ...library,
  createSession: (options) => library.createSession({ ...options, engine }),
};
process.on("exit", () => {
  const started = require.resolve("../../dist/spark-source.cjs") in require.cache;
  if (!started) process.exitCode = 3;
});
