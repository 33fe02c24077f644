// Compiles the program on standard input as typing.fixture.ts, strictly and not, and prints its
// errors. It runs as a process of its own, since the compiler is slow inside Jest's sandbox.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");

const root = join(__dirname, "../../../..");
const fixture = join(__dirname, "typing.fixture.ts");
const source = readFileSync(0, "utf8");
const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const base = ts.parseJsonConfigFileContent(config, ts.sys, root).options;

const host = ts.createCompilerHost(base);
const { getSourceFile, readFile } = host;
const parsed = new Map();
host.readFile = (path) => (path.endsWith("typing.fixture.ts") ? source : readFile(path));
host.getSourceFile = (path, ...rest) => {
  if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
  return parsed.get(path);
};

function errorsWith(strict) {
  const program = ts.createProgram([fixture], { ...base, types: [], strict }, host);
  const file = program.getSourceFile(fixture);
  return program.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, " "),
    underlined: source.slice(start, start + length),
  }));
}

console.log(JSON.stringify({ strict: errorsWith(true), lax: errorsWith(false) }));
