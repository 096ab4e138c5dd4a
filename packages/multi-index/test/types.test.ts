// Compiles small programs against the built declarations, as a user's editor would.
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const PRELUDE = `
import { MultiIndex, type CustomIndex, type UniqueIndex } from "@holdfast/multi-index";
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
  .sequenced("recent", { where: (c) => c.x > 0 })
  .custom("area", spatial((c) => ({ minX: c.x, maxX: c.x, minY: 0, maxY: 0 })))
  .build();
const by = cities.by;`;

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

test("CommonJS gets the same types", () => {
  const commonjs = compile(["by.area"], "cts");
  expect([commonjs.elsewhere, commonjs.results.get("by.area")]).toEqual([[], results.get("by.area")]);
});
