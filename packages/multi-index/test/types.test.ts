// Compiles small programs against the built declarations, as a user's editor would.
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const PRELUDE = `
import { MultiIndex, merge, transaction, type CustomIndex, type UniqueIndex } from "@holdfast/multi-index";
import { live, totals } from "@holdfast/multi-index/live";
import { query } from "@holdfast/multi-index/query";
import { spatial } from "@holdfast/multi-index/spatial";
interface City { id: number; name: string; country: "FR" | "DE"; founded?: Date; tags: string[]; x: number }
declare const city: City;
const of = MultiIndex.of<City>();
const cities = of
  .unique("id")
  .hashed("country")
  .hashed("tags", { multi: true })
  .hashed("pair", (c) => [c.country, c.x])
  .ordered("founded")
  .ordered("place", (c) => [c.country, c.name])
  .ordered("words", (c) => c.name.split(" "), { multi: true, compare: (a, b) => a.localeCompare(b) })
  .ordered("sorted", "name", { unique: true, compare: new Intl.Collator().compare })
  .ordered("top", (c) => [c.country, c.x], { order: ["asc", "desc"] })
  .custom("sums", totals((c) => c.country, (c) => c.x))
  .custom("pairs", totals((c) => [c.country, c.name]))
  .sequenced("recent", { where: (c) => c.x > 0 })
  .custom("area", spatial((c) => ({ minX: c.x, maxX: c.x, minY: 0, maxY: 0 })))
  .build();
const by = cities.by;
interface Circle { kind: "circle"; id: number; radius: number; labels: string[] }
interface Square { kind: "square"; id: number; side: number }
type Shape = Circle | Square;
const isCircle = (s: Shape): s is Circle => s.kind === "circle";
const shapes = MultiIndex.of<Shape>();
interface User { email?: string; owner: { id: number }; code: string & { brand: "code" }; any: unknown; object: object }
const users = MultiIndex.of<User>();
const collator = new Intl.Collator();
declare const column: "founded" | "place" | "sorted";
const small = of.unique("id").hashed("country").ordered("x").sequenced("recent").build();`;

/** Each expression compiles, and an editor shows this type for it. */
const HOVERS = {
  'of.unique("id").ordered("name").build()':
    "MultiIndex<City, { readonly id: UniqueIndex<City, number>; readonly name: OrderedIndex<City, string>; }>",
  "by.country": 'HashedIndex<City, "FR" | "DE">',
  "by.tags": "HashedIndex<City, string>",
  "by.pair": 'HashedIndex<City, readonly ["FR" | "DE", number]>',
  "by.founded": "OrderedIndex<City, Date | undefined>",
  "by.words": "OrderedIndex<City, string>",
  "by.sorted": "UniqueOrderedIndex<City, string>",
  "by.recent": "SequencedIndex<City>",
  "by.area": "SpatialIndex<City>",
  "by.id.update(1, (c) => ({ ...c, x: 1 }))": "City | undefined",
  '[...by.place.prefix(["FR"], { gte: ["FR", "M"], lt: ["FR"], after: city, limit: 5 })]': "City[]",
  '[...by.sorted.range({ prefix: "Pa", reverse: true })]': "City[]",
  'by.place.floor(["FR"])': "City | undefined",
  '[...cities.intersect(by.country.getAll("FR"), [city])]': "City[]",
  "[...by.tags.entries()]": "[string, City][]",
  "cities.transaction(() => cities.size)": "number",
  "cities.transaction(() => {})": "void",
  "cities.transaction(() => by.id.get(1))": "City | undefined",
  "cities.transaction(() => { throw new Error(); })": "never",
  "((table: MultiIndex<City, { id: UniqueIndex<City, number> }>) => table.size)(cities)": "number",
  "((table: MultiIndex<object, { id: UniqueIndex<object, unknown> }>) => table.size)(cities)": "number",
  "((table: MultiIndex<City>) => table.size)(cities)": "number",
  'of.custom("n", (): CustomIndex<City, number, number[]> => null!).build().by.n': "number[]",
  'MultiIndex.of<any>().unique("id").hashed("tags", { multi: true }).build().by.tags.has("a")': "boolean",
  'MultiIndex.of<{ t?: readonly number[] }>().hashed("t", { multi: true }).build().by.t.count(1)': "number",

  'of.ordered("name", { order: "desc" }).build().by.name': "OrderedIndex<City, string>",
  "by.top": 'OrderedIndex<City, readonly ["FR" | "DE", number]>',
  '[...by.place.prefix(["FR"], { startsWith: "Pa", offset: 5 })]': "City[]",
  'by.top.positionOf(city, { prefix: ["FR"], reverse: true })': "number | undefined",
  "[city].map(by.top.positionOf, by.top)": "(number | undefined)[]",
  "[...cities.union(...[by.id.getAll(1)], [city])]": "City[]",
  "cities.updateAll([city], (c) => ({ ...c, x: 1 }))": "number",
  "by.tags.forEach((c, tag, index) => index.has(tag + c.name))": "void",
  "cities.forEach((c, position) => c.x + position)": "void",
  "cities.dump().records": "City[]",
  "cities.load(null, { revive: (c) => ({ ...c, founded: new Date(c.founded!) }) }).by.id":
    "UniqueIndex<City, number>",
  "cities.load(null, { revive: (row: [number]) => ({ ...city, id: row[0] }) }).size": "number",

  'live(by.top, { prefix: ["FR"], limit: 50 }).get()': "readonly City[]",
  'live(by.top, { key: ["FR", 1] }).get()': "readonly City[]",
  'live(by.country, { key: "FR", limit: 5 }).get()': "readonly City[]",
  "live(by.id, { key: 1 }).get()": "readonly City[]",
  "live(by.sorted).get()": "readonly City[]",
  "live(by.country).get()": "readonly City[]",
  "live(by.recent, { reverse: true, limit: 3 }).get()": "readonly City[]",
  "live(cities).subscribe((rows) => rows[0]?.name)": "() => void",
  "by.sums": 'Totals<"FR" | "DE">',
  "by.pairs": 'Totals<readonly ["FR" | "DE", string]>',
  'by.sums.get("FR").sum': "number",
  'live(by.sums, { key: "FR" }).get()': "Total",
  "live(by.sums).get()": 'readonly (readonly ["FR" | "DE", Total])[]',

  'live(by.pairs, { prefix: ["FR"], offset: 1, limit: 2 }).get()':
    'readonly (readonly [readonly ["FR" | "DE", string], Total])[]',
  "live(by[column], { limit: 5, reverse: true }).get()": "readonly City[]",
  "live(by[column], { limit: 5, after: city }).get()": "readonly City[]",
  '(<C extends "founded" | "place">(name: C) => live(by[name], { limit: 5 }).get().length)("place")':
    "number",
  'of.custom("t", totals((c) => c.tags, { multi: true })).build().by.t': "Totals<string>",
  'of.custom("t", totals((c) => c.tags, (c) => c.x, { multi: true })).build().by.t': "Totals<string>",
  "[...cities.intersect(...city.tags.map((tag) => by.tags.getAll(tag)))]": "City[]",

  '[...query(cities, { match: { country: { in: ["FR"] }, tags: { all: new Set(city.tags) }, id: undefined } })]':
    "City[]",
  'query(cities, { match: { founded: { lt: new Date() }, place: { prefix: ["FR"] } }, orderBy: column }).page()':
    "City[]",
  "query(cities, { where: (c) => c.name, orderBy: (a, b) => a.x - b.x }).live({ limit: 5 }).get()":
    "QueryPage<City>",
  'query(cities, { orderBy: "recent" }).facets("country")': 'Map<"FR" | "DE", number>',
  'query(cities).liveFacets("tags").get()': "ReadonlyMap<string, number>",
  'query(shapes.ordered("radius", { where: isCircle }).build(), { match: { radius: { gt: 1 } } }).page()':
    "Shape[]",
  "merge(by.sorted, [city], { within: query(cities), equals: (a, b) => a.x === b.x })": "MergeResult",
  "transaction([cities, users.build()], () => cities.size)": "number",

  // A where narrows the key only in what would not compile otherwise.
  'users.ordered("email", { where: (u) => u.email !== undefined }).build().by.email':
    "OrderedIndex<User, string | undefined>",
  'users.ordered("email", { where: (u) => u.email !== undefined, compare: collator.compare }).build().by.email':
    "OrderedIndex<User, string>",
  'users.ordered("e", "email", { where: (u) => u.email, unique: true, compare: collator.compare }).build().by.e':
    "UniqueOrderedIndex<User, string>",
  'users.ordered("e", (u) => u.email, { where: (u) => u.email !== undefined, compare: collator.compare }).build().by.e':
    "OrderedIndex<User, string>",
  'users.ordered("email", { where: (u) => u.email, compare: (a: string, b: string) => a.localeCompare(b) }).build().by.email':
    "OrderedIndex<User, string>",
  'shapes.ordered("radius", { where: (s) => s.kind === "circle" }).build().by.radius':
    "OrderedIndex<Circle, number>",
  'shapes.ordered("r", "radius", { where: isCircle, unique: true, order: "desc" }).build().by.r':
    "UniqueOrderedIndex<Circle, number>",
  'shapes.ordered("r", (s: Circle) => [s.id, s.radius], { where: (s) => s.kind === "circle" }).build().by.r':
    "OrderedIndex<Circle, readonly [number, number]>",
  'shapes.hashed("labels", { where: (s) => s.kind === "circle", multi: true }).build().by.labels':
    "HashedIndex<Circle, string>",
  'shapes.hashed("s", (s: Square) => s.side, { where: (s) => s.kind === "square" }).build().by.s':
    "HashedIndex<Square, number>",
  'shapes.unique("s", "side", { where: (s) => s.kind === "square" }).build().by.s':
    "UniqueIndex<Square, number>",
  'shapes.hashed("kind", { where: isCircle }).build().by.kind': 'HashedIndex<Shape, "circle" | "square">',
  'shapes.ordered("size", (s) => (s.kind === "circle" ? s.radius : s.side), { where: isCircle }).build().by.size':
    "OrderedIndex<Shape, number>",

  // Only a key that can never be ordered is refused.
  'users.ordered("owner", { compare: (a, b) => a.id - b.id }).build().by.owner':
    "OrderedIndex<User, { id: number; }>",
  'users.ordered("o", (u) => u, { compare: (a, b) => a.owner.id - b.owner.id }).build().by.o':
    "OrderedIndex<User, User>",
  'users.ordered("code").ordered("any").ordered("object").build().by.object': "OrderedIndex<User, object>",
  'users.ordered("a", (u) => u.any).ordered("c", (u) => u.code).ordered("o", "object").build().by.a':
    "OrderedIndex<User, unknown>",
  'users.ordered("d", () => new Date()).ordered("l", (u) => [u.email]).build().by.l':
    "OrderedIndex<User, readonly [string | undefined]>",
  'MultiIndex.of<any>().ordered("a").ordered("b", (r) => r.b).ordered("c", "c").build().by.b':
    "OrderedIndex<any, any>",
  '(<T extends { n: number }>() => MultiIndex.of<T>().ordered("n").ordered("m", (r) => r.n).build().size)()':
    "number",
  '(<T extends object, K>(key: (r: T) => K) => MultiIndex.of<T>().ordered("k", key).build().size)((c: City) => c.x)':
    "number",
};

/** Each expression is refused, with a message that contains this text. */
const ERRORS = {
  "by.nmae": "Property 'nmae' does not exist",
  'by.id.get("1")': "'string' is not assignable to parameter of type 'number'",
  'by.country.getAll("XX")': `'"XX"' is not assignable to parameter of type '"FR" | "DE"'`,
  "by.country.range({})": "Property 'range' does not exist on type 'HashedIndex<City,",
  'by.country.get("FR")': "Property 'get' does not exist on type 'HashedIndex<City,",
  "by.founded.upsert(city)": "Property 'upsert' does not exist on type 'OrderedIndex<City,",
  "by.recent.getAll(1)": "Property 'getAll' does not exist on type 'SequencedIndex<City>'",
  'by.pair.has(["FR"])': "Source has 1 element(s) but target requires 2",
  "by.founded.range({ gte: 5 })": "'number' is not assignable to type 'Date'",
  'by.founded.prefix("a")': "not assignable to parameter of type 'never'",
  "by.place.prefix([1])": "is not assignable",
  "by.id.update(1, () => ({ id: 1 }))": "is missing the following properties from type 'City'",
  "by.id = by.id": "read-only property",
  'of.hashed("contry")': `'"contry"' is not assignable to parameter of type '"id" | "name" | "country" |`,
  'of.hashed("name", { multi: true })': "multi needs a list of keys",
  'of.ordered("name", { compare: (a: number, b: number) => a - b })':
    "'string' is not assignable to type 'number'",
  "cities.transaction(async () => {})": "a transaction cannot be async",
  'of.ordered("name", { order: "down" })': "No overload matches",
  'of.ordered("name", { order: ["desc"] })': "No overload matches",
  'of.ordered("p", (c) => [c.x, c.id], { order: ["asc", "desc", "asc"] })': "No overload matches",
  'users.ordered("owner").build()': "needs the compare option",
  'users.ordered("o", "owner", { unique: true }).build()': "needs the compare option",
  'users.ordered("o", (u) => u.owner).build()': "needs the compare option",
  'users.ordered("email", { compare: collator.compare })': "No overload matches",
  'shapes.hashed("radius")': `'"radius"' is not assignable`,
  'shapes.hashed("r", (s: Circle) => s.radius, { where: (s) => s.kind === "square" })': "No overload matches",
  'live(by.country, { key: "XX" })': `Type '"XX"' is not assignable to type '"FR" | "DE"`,
  'live(by.country, { gte: "FR" })': "'gte' does not exist in type",
  "live(by.top, { limt: 5 })": "Did you mean to write 'limit'?",
  "live(by[column], { gte: new Date() })": "'gte' does not exist",
  'query(small, { match: { contry: { eq: "FR" } } })': "Did you mean to write 'country'?",
  'query(small, { match: { country: { in: ["XX"] } } })': `Type '"XX"' is not assignable to type '"FR" | "DE"'`,
  'query(small, { match: { country: { lt: "FR" } } })': "'lt' does not exist in type 'KeyCondition<",
  'query(small, { match: { country: "FR" } })': "has no properties in common with type 'KeyCondition<",
  'query(cities, { match: { tags: { in: "old" } } })': "Type 'string' is not assignable",
  'query(small, { orderBy: "country" })': `Type '"country"' is not assignable to type '"x" | "recent" |`,
  'query(small).facets("recent")': `'"recent"' is not assignable to parameter of type '"id" | "country" | "x"'`,
  "merge(by.country, [city])": "not assignable to parameter of type 'UniqueIndex<City,",
  "merge(by.id, [{ id: 1 }])": "is missing the following properties from type 'City'",
  "transaction([cities], async () => {})": "a transaction cannot be async",
  'of.ordered("nmae").build()': `'"nmae"' is not assignable to parameter of type '"id" | "name" |`,
  'of.ordered("nmae", { order: "desc" }).build()': `'"nmae"' is not assignable to parameter of type '"id" | "name" |`,
  "live(by.top, { prefix: [1] })": "No overload matches",
  'live(by.sums, { key: "XX" })': `Type '"XX"' is not assignable to type '"FR" | "DE"`,
  "live(by.area)": "No overload matches",
  "live(by.top).get().push(city)": "'push' does not exist on type 'readonly City[]'",
  'by.sums.get("XX")': `'"XX"' is not assignable`,
  'of.custom("t", totals((c) => c.id, (c) => c.name))': "'string' is not assignable to type 'number'",
  "new MultiIndex()": "private",
  "MultiIndex.of<string>()": "does not satisfy the constraint 'object'",
};

/** The type and the errors of each expression. */
function compile(expressions, extension) {
  const path = resolve(`test/in-memory.${extension}`);
  const text = PRELUDE + expressions.map((code, i) => `\nconst result${i} = ${code};`).join("");
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile;
  host.readFile = (name) => (resolve(name) === path ? text : readFile(name));
  const program = ts.createProgram([path], options, host);
  const source = program.getSourceFile(path);
  const checker = program.getTypeChecker();
  const statements = source.statements.slice(-expressions.length);
  const ours = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const diagnostics = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  const message = (diagnostic) => ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
  const results = statements.map(({ pos, end, declarationList }) => ({
    type: checker.typeToString(
      checker.getTypeAtLocation(declarationList.declarations[0].name),
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    ),
    errors: diagnostics
      .filter(({ file, start }) => file === source && start >= pos && start < end)
      .map(message)
      .join("\n"),
  }));
  const elsewhere = diagnostics
    .filter(({ file, start }) => file !== source || start < statements[0].pos)
    .map(message);
  return { results: new Map(expressions.map((code, i) => [code, results[i]])), elsewhere };
}

const { results, elsewhere } = compile([...Object.keys(HOVERS), ...Object.keys(ERRORS)], "mts");

test("the declarations compile with no types of Node, the DOM or rbush", () => {
  expect(elsewhere).toEqual([]);
});

test.each(Object.entries(HOVERS))("%s is %s", (code, type) => {
  expect(results.get(code)).toEqual({ type, errors: "" });
});

test.each(Object.entries(ERRORS))("%s does not compile", (code, message) => {
  expect(results.get(code).errors).toContain(message);
});

test("no error blames a private field, or a comparator for a misspelt field", () => {
  for (const [code, { errors }] of results) {
    if (code.startsWith("live(") || code.startsWith("query(")) expect(errors).not.toContain("#private");
    if (code.includes('"nmae"')) expect(errors).not.toContain("needs the compare option");
  }
});

test("CommonJS gets the same types", () => {
  const codes = ["by.area", "live(by.sorted).get()", 'query(cities).liveFacets("tags").get()'];
  const commonjs = compile(codes, "cts");
  expect(commonjs.elsewhere).toEqual([]);
  expect(codes.map((code) => commonjs.results.get(code))).toEqual(codes.map((code) => results.get(code)));
});
