import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { read } from "../support";

const judged = (text: string) => {
  const { details, notes } = read(text.replaceAll("/", "\n"));
  return `${details.header ? "header" : "row"}${notes.includes("CSV_AMBIGUOUS_HEADER") ? "?" : ""}`;
};

test.each([
  ["region,2020/N,-29.6/S,-14.6", "header"],
  ["State,2020/Alabama,5024279/Alaska,733391", "header"],
  ["kind,True,False/f,10,11", "header"],
  ["fund,2024-01-31,2024-02-29/A,1.5,2", "header"],
  ["2024-01-31,2024-02-29/1,2/3,4", "header"],
  [",0,1/0,0,10/1,20,30", "header?"],
  ["land,2019,2020,2021/AT,1,2,5", "header"],
  ["name,city/Ann,Oslo", "header"],
  ['"","1.5","2"/"1",0,7/"2",3,1', "header"],
  [",16.5,17,17.5,18/71,0,2,1,1/70,3,1,0,9", "header?"],
  ["stadt,farbe/Köln,Rot/Bonn,Blau", "header"],
  ["sex,0,1/female,81,233/male,468,109", "header?"],
  ["0,1,2/0.5,1.5,2.25/3.5,4.5,0.1", "header?"],
  ["size,10,20,50/A,1.5,2.5,3.5/B,2.5,3.5,4.5", "header?"],
  ["Ann,New York/Bo,Oslo/Cy,", "header?"],
  ["0,1/1.5,2/3.5,4", "header?"],
  ["Acme,2020/Bolt,3500/Cog,2900", "row?"],
  ["0,1,2/5,9,4/7,7,1", "row?"],
  ["Ann,2020/Bo,1999/Cy,2011", "row"],
  ["Ann,30/Bo,1.5", "row"],
  ["1,2,3/4,5,6", "row"],
  ["0,0,0/0.5,1.5,2.5/1.5,2.5,3.5", "row"],
  ["2024-01-31,1/2024-02-01,2", "row"],
])("the first line of %s is a %s", (text, verdict) => {
  expect(judged(text)).toBe(verdict);
});

test("a second file settles whether words are a header", () => {
  const rowsIn = (first: string, second: string): number =>
    read([join(scratchFolder({ a: first, b: second }))]).rows.length;
  expect(rowsIn("Ann,Oslo\nBo,Rome\n", "Cy,Bern\n")).toBe(3);
  expect(rowsIn("Wer,Wo\nBo,Rome\n", "Wer,Wo\nCy,Bern\n")).toBe(2);
});

test.each<[string, string, unknown[][]]>([
  [
    "one column whose cells hold a delimiter",
    "tags\nred\nred;blue\ngreen;blue\nred;green\n",
    [["red"], ["red;blue"], ["green;blue"], ["red;green"]],
  ],
  ["lists under one word", "genres\njazz;soul\nrock;pop\n", [["jazz;soul"], ["rock;pop"]]],
  [
    "a title of one word",
    "Bericht\nWer,Wo\nAnn,Oslo\nBo,Rom\n",
    [
      ["Ann", "Oslo"],
      ["Bo", "Rom"],
    ],
  ],
  [
    "a title above a year",
    "Growth\nstate,2020\nAL,1.5\nAK,2.5\n",
    [
      ["AL", 1.5],
      ["AK", 2.5],
    ],
  ],
  [
    "groups above years",
    "Where,Rate,\nstate,2020,2021\nAL,1.5,2\nAK,2.5,3\n",
    [
      ["AL", 1.5, 2],
      ["AK", 2.5, 3],
    ],
  ],
  [
    "a code in a bad row",
    "zip,s\n02134,a,x\n10001,b\n",
    [
      ["02134", "a", "02134,a,x"],
      ["10001", "b", null],
    ],
  ],
  [
    "comments above the header",
    "# made 2024-01-31, by us\n# in kg\nname,kg\nx,1.5\n",
    [["x", 1.5]],
  ],
  [
    "a header that starts with a hash",
    "#id,n\n1,2\n3,4\n",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    "R's names of rows",
    "mpg\tcyl\nFiat\t21\t6\nSaab\t22.5\t4\n",
    [
      ["Fiat", 21, 6],
      ["Saab", 22.5, 4],
    ],
  ],
  [
    "R's NA",
    '"s","x"\n"NA",1.5\nNA,NA\n',
    [
      ["NA", 1.5],
      [null, null],
    ],
  ],
])("%s", (_, text, rows) => {
  expect(read(text).values).toEqual(rows);
});

test("a code page is found although two of its bytes happen to be UTF-8", () => {
  const { values, notes } = read(Buffer.from("name\nJos\xe9\nA\xc3\xa9\nZo\xeb\n", "latin1"));
  expect(values).toEqual([["José"], ["AÃ©"], ["Zoë"]]);
  expect(notes).toContain("CSV_ENCODING_GUESSED");
});

test.each([8192, 2])("several texts are null, with %i rows in a batch", (batchRows) => {
  const text = `n,s\n${'1,N/A\n-999,NULLS\nNULL,"N/A"\n'.repeat(40)}`;
  const { values } = read(text, {
    options: { nullValue: ["N/A", "NULL", "-999"] },
    tuning: { batchRows },
  });
  expect(values.slice(-3)).toEqual([
    [1, null],
    [null, "NULLS"],
    [null, "N/A"],
  ]);
});
