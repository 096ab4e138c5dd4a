// Stores a column of repetitive text as one byte a row, and saves the dictionary that decodes it.
import { Interner } from "@holdfast/arena";

const methods = ["GET", "GET", "POST", "GET", "DELETE", "POST", "GET"];

const dictionary = new Interner();
const column = Uint8Array.from(methods, (method) => dictionary.intern(method));
console.log(`encoded: ${column.join(" ")}`);

// A search compares numbers. `get` adds nothing, so a word that was never seen matches no row.
for (const method of ["GET", "PATCH"]) {
  const id = dictionary.get(method);
  console.log(`${method}: ${column.filter((cell) => cell === id).length} rows`);
}

const saved = JSON.stringify(dictionary);
const restored = Interner.fromJSON(JSON.parse(saved));
console.log(`decoded: ${Array.from(column, (id) => restored.resolve(id)).join(" ")}`);
