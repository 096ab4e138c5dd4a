// Loads classes on demand. They refer to each other, and to themselves, by handle, so a cycle needs no second
// pass, and a reference to an unloaded class cannot reach whatever is loaded in its place.
import { Arena, type Handle } from "@holdfast/arena";

interface LoadedClass {
  name: string;
  uses: Handle<LoadedClass>[];
}

const classFiles = new Map([
  ["Order", ["Customer", "Coupon"]],
  ["Customer", ["Order", "Customer"]],
  ["Coupon", []],
  ["Invoice", ["Order"]],
]);

const byName = new Map<string, Handle<LoadedClass>>();
const classes = new Arena<LoadedClass>({
  dispose({ name }) {
    byName.delete(name);
    console.log(`unloaded ${name}`);
  },
});

function load(name: string): Handle<LoadedClass> {
  const uses = classFiles.get(name);
  if (!uses) throw new Error(`There is no class ${name}.`);
  return (
    byName.get(name) ??
    classes.insertWith((self) => {
      // Known before its dependencies load, so that they can refer back to it.
      byName.set(name, self);
      return { name, uses: uses.map(load) };
    })
  );
}

function printClasses(): void {
  for (const { name, uses } of classes.values()) {
    const names = uses.map((used) => classes.get(used)?.name ?? "(unloaded)");
    console.log(`${name} uses ${names.join(", ") || "nothing"}`);
  }
}

load("Order");
printClasses();

classes.delete(byName.get("Coupon"));
load("Invoice"); // Takes the slot that Coupon had.
printClasses();

classes.clear();
