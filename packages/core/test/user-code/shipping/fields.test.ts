import { reasonFor, run, shipped } from "./trip";

/** An aggregate with fields of many kinds, whose `reduce` has the given body. */
const withBody = (body: string) =>
  run(`
    class Scale { constructor(by) { this.by = by; } apply(x) { return x * this.by; } bump() { this.by++; } }
    class Base extends Aggregator { offset(x) { return x + this.k; } get base() { return 7; } }
    return new (class Own extends Base {
      static LIMIT = 40; static TABLE = [4, 5]; static twice(x) { return 2 * x + Own.LIMIT; }
      Scale = Scale; k = 3; text = "a-b"; weights = [1, 2, 3]; typed = Float64Array.of(4, 5, 6);
      grid = [[1, 2], [3, 4]]; rows = [{ n: 1, tags: ["a"] }, { n: 2, tags: [] }];
      table = new Map([[1, 10]]); lists = new Map([[1, [5]]]); known = new Set([1]);
      config = { rate: 2, deep: { list: [9] } }; bare = Object.assign(Object.create(null), { 1: 8 });
      day = new Date(0); word = /\\d/; everyWord = /\\d/g; scale = new Scale(5);
      square = (x) => x * x; addK = (x) => x + this.k; steps = [(x) => x + 1, (x) => x * 2];
      chain = { n: 1, next: { n: 2, next: null } }; schema = new StructType().add("a", DoubleType);
      heir = Object.create({ inherited: 1 }); socket = Promise.resolve(); tag = Symbol("tag");
      get double() { return this.k * 2; }
      get leak() { return this.weights; }
      helper(x) { return x <= 0 ? this.k : this.helper(x - 1); }
      offset(x) { return super.offset(x) * super.base; }
      count() { this.k++; }
      log() { console.log(this); }
      merge(a) { return a; }
      reduce(b, x) { ${body} }
    })()`);

test.each([
  "return this.k * x",
  "return this.text.split('-').reverse()",
  "return this.weights[x] + this.typed[x] + this.weights.length + this.grid[x][0]",
  "return (this.table.get(x) ?? 0) + this.table.size + this.lists.get(x)?.[0]",
  "return this.known.has(x) && this.weights.includes(x)",
  "return this.config.deep.list[0] + this.config['rate'] + this.bare[x]",
  "const { k, weights: [first], config: { rate } } = this; return k + first + rate",
  "const w = this.weights; let s = 0; for (let i = 0; i < w.length; i++) s += w[i]; return s",
  "var self = this, t; return (t = self.lists.get(x)) === void 0 ? 0 : t[0]",
  "let s = 0; for (const row of this.rows) s += row.n + row.tags.length; return s",
  "let s = 0; for (const [k, v] of this.table) s += k * v; return s",
  "let s = 0; for (let at = this.chain; at; at = at.next) s += at.n; return s",
  "return this.rows.filter((r) => r.n > x).map(({ n }) => n)",
  "let rows = this.rows; rows = rows.filter((r) => r.n > x); return rows[0].n",
  "return this.rows.find((r) => r.n === x).n",
  "return this.rows.reduce((all, r) => [...all, r.n], [])",
  "return [...this.weights].sort((p, q) => q - p).concat(this.weights.slice().reverse())",
  "return [Math.max(...this.typed), Array.from(this.known), new Map(this.table).size]",
  "return [Object.keys(this.config), 'rate' in this.config, Object.entries(this.bare)]",
  "const names = []; for (const name in this.heir) names.push(name); return names",
  "return `${this.weights} ${JSON.stringify(this.config)} ${this.day.getTime()} ${+this.day}`",
  "return this.word.test(x) + String(x).replace(this.word, '#')",
  "return this.helper(x) + this.double + this.offset(x)",
  "return this.scale.apply(x) + this.square(x) + this.addK(x) + this.steps[x](x)",
  "return [1, 2].map(this.square).map(this.addK).map((y) => y * this.k)",
  "return this.steps.reduce((y, step) => step(y), x)",
  "return this.schema.fieldIndex('a') + this.schema.simpleString()",
  "return new this.Scale(x + 1).apply(4)",
  "return Own.LIMIT + Own.TABLE[x] + Own.twice(x)",
  "return this.missing === undefined && this.weights != null",
  "return { n: x, next() { return this.n + 1; } }.next()",
])("travels: %s", (body) => {
  const original = withBody(body);
  expect(shipped(original).reduce({}, 1)).toEqual(original.reduce({}, 1));
});

test.each([
  ["this.k = x", "reduce writes to `this.k`"],
  ["this.k++", "writes to `this.k`"],
  ["this.cache ??= x", "writes to `this.cache`"],
  ["delete this.config?.rate", "writes to `this.config.rate`"],
  ["[this.k] = b", "writes to `this.k`"],
  ["({ a: this.k = 1 } = b)", "writes to `this.k`"],
  ["({ ...this.k } = b)", "writes to `this.k`"],
  ["for (this.k of b);", "writes to `this.k`"],
  ["this.typed[x] += 1", "writes to `this.typed[...]`"],
  ["this.weights.length = 0", "writes to `this.weights.length`"],
  ["this.weights.push(x)", "calls `this.weights.push`"],
  ["this.weights['sort']()", "calls `this.weights.sort`"],
  ["this.weights[b]()", "calls `this.weights[...]`"],
  ["this.weights.push.call(b)", "`this.weights`"],
  ["(this.weights?.pop)()", "`this.weights`"],
  ["this.table.set(x, 1)", "calls `this.table.set`"],
  ["this.lists.get(x).push(1)", "calls `this.lists[...].push`"],
  ["this.day.setTime(x)", "calls `this.day.setTime`"],
  ["this.everyWord.test(x)", "calls `this.everyWord.test`"],
  ["this.typed.subarray(1).fill(0)", "calls `this.typed.fill`"],
  ["new Uint8Array(this.typed.buffer)", "`this.typed`"],
  ["const w = this.weights; w[0] = x", "writes to `this.weights.0`"],
  ["let w = []; const f = () => w.push(x); w = this.weights; f()", "push"],
  ["const { config: { deep } } = this; deep.list.pop()", "this.config.deep.list.pop"],
  ["const { rate, ...rest } = this.config; return rest", "passes on `this.config"],
  ["(x ? b : this.weights).push(1)", "push"],
  ["(b || this.weights).push(1)", "push"],
  ["((w = this.weights) => w.pop())()", "pop"],
  ["return this.weights", "passes on `this.weights`"],
  ["b.list = this.weights", "passes on `this.weights`"],
  ["return { ...this.config }", "passes on `this.config"],
  ["let a = this.rows; while (x--) a = a.entries()", "passes on `this.rows[...]`"],
  ["return this.grid.slice()", "passes on `this.grid"],
  ["return this.rows.map((r) => r)", "passes on `this.rows[...]`"],
  ["return this.rows.reduce((first) => first)", "passes on `this.rows[...]`"],
  ["this.rows.forEach((r) => r.n++)", "writes to `this.rows[...].n`"],
  ["this.weights.forEach((w, i, all) => all.pop())", "pop"],
  ["this.weights.forEach((...all) => all[2].pop())", "passes on `this.weights`"],
  ["this.weights.forEach(b)", "passes on `this.weights`"],
  ["this.lists.forEach((list) => list.pop())", "pop"],
  ["for (const [, list] of this.lists) list.pop()", "pop"],
  ["Object.values(this.config)[1].list.pop()", "pop"],
  ["this.config[x].list.pop()", "pop"],
  ["Object.assign(this.config, b)", "passes on `this.config`"],
  ["const Array = b; Array.from(this.weights)", "passes on `this.weights`"],
  ["b.tag`${this.weights}`", "passes on `this.weights`"],
  ["return this", "passes on `this`"],
  ["b.visit(this)", "passes on `this`"],
  ["return this[x]()", "use .fromModule()"],
  ["return this.leak.length", "leak passes on `this.weights`"],
  ["this.count()", "count writes to `this.k`"],
  ["this.log()", "log "],
  ["this.scale.bump()", "bump writes to `this.by`"],
  ["return [x].map(this.helper)", "helper uses `this` but is not called as a method"],
  ["this.square.calls = 1", "writes to `this.square.calls`"],
  ["return this.toColumn()", "`this.toColumn`"],
  ["return super.toColumn()", "`super.toColumn`"],
  ["super.k = 1", "uses `super`"],
  ["return this.constructor.LIMIT", "`this.constructor`"],
  ["Own.LIMIT++", "writes to `Own.LIMIT`"],
  ["Own.TABLE.push(x)", "calls `Own.TABLE.push`"],
  ["return new Own()", "the class Own"],
  ["return this.socket.then(b)", "cannot be copied"],
  ["return x === this.tag", "the field `tag` holds Symbol(tag)"],
])("stays: %s", (body, reason) => {
  expect(reasonFor(withBody(body))).toContain(reason);
});

test("a field that no function reads stays behind, and says so if it is read", () => {
  const copy = shipped(withBody("return this.k"));
  expect(() => copy.weights).toThrow(/"weights" was not sent/);
  expect(copy.constructor.name).toBe("Own");
  expect("toColumn" in copy).toBe(false);
});

test("fields are judged anew each time", () => {
  const aggregate = withBody("return this.k");
  aggregate.k = 5;
  expect(shipped(aggregate).reduce()).toBe(5);
  aggregate.k = [];
  expect(reasonFor(aggregate)).toContain("passes on `this.k`");
});

test("two fields that share an object, and a cycle, arrive so", () => {
  const aggregate = withBody("return [this.a === this.b.inner, this.b.owner.k]");
  aggregate.a = [1];
  aggregate.b = { inner: aggregate.a, owner: aggregate };
  expect(shipped(aggregate).reduce()).toEqual([true, 3]);
});
