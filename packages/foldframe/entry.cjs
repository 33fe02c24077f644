// The package's entry point, which the build copies to dist/index.cjs. Compiling the library takes
// longer than a small query does, so the build keeps V8's bytecode for it. V8 refuses bytecode from
// another version or other flags, and then compiles as usual.
module.exports = isNodesOwnModule() ? loadWithBytecode() : require("./library.cjs");

/** False in a bundle, in Jest's sandbox, and in Bun and Deno, where the loader is not ours to skip. */
function isNodesOwnModule() {
  if (process.versions.bun || process.versions.deno || typeof module.load !== "function")
    return false;
  return require("node:fs").existsSync(`${module.path}/library.cjs`);
}

function loadWithBytecode() {
  const fs = require("node:fs");
  const [filename, bytecode] = ["library.cjs", "library.bytecode"].map((name) =>
    require("node:path").join(module.path, name),
  );
  const source = `(function (module, exports, require, __filename) {${fs.readFileSync(filename, "latin1")}\n})`;
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  // The build asks this for the bytecode.
  module.script = new (require("node:vm").Script)(source, { filename, cachedData });
  const library = { exports: {} };
  module.script.runInThisContext()(
    library,
    library.exports,
    require("node:module").createRequire(filename),
    filename,
  );
  library.exports.createSession[Symbol.for("foldframe.internals")].noteEntry(module.filename);
  return library.exports;
}
