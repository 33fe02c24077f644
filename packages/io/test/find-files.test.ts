import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../../../test/support/scratch-folder";
import { findFiles } from "../src/find-files";
import { OptionReader } from "../src/option-reader";

const NAMES = [
  "d/b.json",
  "d/a.json",
  "d/c.txt",
  "d/_SUCCESS",
  "d/.a.crc",
  "d/e/f.json",
  "x [1]#.json",
  "p/y=1/a.json",
  "none/_x",
];
const root = scratchFolder(Object.fromEntries(NAMES.map((name) => [name, ""])));

function find(locations: string[], options: Record<string, string> = {}): string[] {
  const from = locations.map((location) =>
    location.includes(":") ? location : join(root, location),
  );
  return findFiles(from, new OptionReader(options, "reading")).map(({ name }) =>
    relative(root, name),
  );
}

test.each<[string[], string[]]>([
  [["d"], ["d/a.json", "d/b.json", "d/c.txt", "d/e/f.json"]],
  [
    ["d/b.json", "d/_SUCCESS"],
    ["d/b.json", "d/_SUCCESS"],
  ],
  [["d/*.json"], ["d/a.json", "d/b.json"]],
  [["d/[!a].????"], ["d/b.json"]],
  [["d/{c.txt,a.*,a.json}"], ["d/a.json", "d/c.txt"]],
  [["d/**/*.json"], ["d/a.json", "d/b.json", "d/e/f.json"]],
  [["d/**"], ["d/a.json", "d/b.json", "d/c.txt", "d/e/f.json"]],
  [["x [1]#.json"], ["x [1]#.json"]],
])("%j finds %j", (locations, names) => {
  expect(find(locations)).toEqual(names);
});

test("takes a file: URL", () => {
  expect(find([pathToFileURL(join(root, "x [1]#.json")).href])).toEqual(["x [1]#.json"]);
});

test("options narrow a folder", () => {
  expect(find(["d"], { pathglobfilter: "*.json", recursivefilelookup: "false" })).toEqual([
    "d/a.json",
    "d/b.json",
  ]);
});

test("a column in folder names is not lost without a word", () => {
  const [file] = findFiles([join(root, "p")], new OptionReader({}, "reading"));
  expect(file.partition).toEqual([["y", "1"]]);
  expect(find(["p"], { recursivefilelookup: "true" })).toEqual(["p/y=1/a.json"]);
});

test("says why there is nothing to read", () => {
  expect(() => find(["d/a.json", "gone.json"])).toThrow(/PATH_NOT_FOUND.*gone.json does not exist/);
  expect(() => find(["d/*.csv"])).toThrow("matches no file");
  expect(() => find(["none"])).toThrow("holds no file");
  expect(() => find(["s3://bucket/a.json"])).toThrow("not a local file");
});
