import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();

test("names, types and cells stay text", () => {
  const markup = `</td><img src=x onerror="alert('&')">`;
  const rows = [{ [markup]: markup, nested: { [markup]: 1 } }];
  const html = session.createDataFrame(rows).toHTML({ truncate: Infinity });
  const tags = new Set([...html.matchAll(/<\/?(\w+)/g)].map((match) => match[1]));
  expect([...tags].sort().join(" ")).toBe("br div small table tbody td th thead tr");
  expect(html.split("&#60;/td&#62;&#60;img src=x onerror=&#34;alert(&#39;&#38;")).toHaveLength(4);
});

test("numbers are right-aligned and whole, and only a real null is dimmed", () => {
  const frame = session.sql(
    "SELECT 9007199254740993 AS n, 'NULL' AS s, NULL AS z, 'abcdefgh' AS t",
  );
  const html = frame.toHTML({ truncate: 6 });
  expect(html).toMatch(/>n<br><small[^>]*>bigint</);
  expect(html).toContain('text-align:right">9007199254740993</td>');
  expect(html).toContain('text-align:left">NULL</td>');
  expect(html.match(/<i [^>]*opacity[^>]*>NULL/g)).toHaveLength(1);
  expect(html).toContain(">abc...<");
});

test("a long and wide frame is cut, and says so", () => {
  const html = session.range(1e15).select("id", "id", "id").toHTML({ rows: 3, columns: 2 });
  expect(html.match(/<td/g)).toHaveLength(6);
  expect(html).toContain("first 3 rows, 2 of 3 columns");
  expect(session.range(0).toHTML()).toContain("0 rows, 1 column");
});

test("bad options are refused", () => {
  const frame = session.range(1);
  expect(errorOf(() => frame.toHTML({ row: 1 } as never)).message).toContain('Did you mean "rows"');
  expect(errorOf(() => frame.toHTML({ rows: -1 })).code).toBe("INVALID_ARGUMENT");
});
