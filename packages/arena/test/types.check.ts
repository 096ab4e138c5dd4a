// Compiled by `tsc`, never run.
import { expectTypeOf } from "vitest";
import { Arena, Columns, type Handle, SecondaryMap } from "../src/index.js";

type Animal = { name: string; friend?: Handle<Animal> };
type Dog = Animal & { breed: string };

const animals = new Arena<Animal>();
const dogs = new Arena<Dog>();
const animal = animals.insertWith((self) => ({ name: "cat", friend: self }));
const dog = dogs.insert({ name: "Rex", breed: "collie" });

expectTypeOf(animals.get(animals.get(animal)?.friend)).toEqualTypeOf<Animal | undefined>();
expectTypeOf(Arena.fromJSON(animals.toJSON())).toEqualTypeOf<Arena<Animal>>();
expectTypeOf(Arena.fromJSON<Dog>(JSON.parse("{}") as unknown)).toEqualTypeOf<Arena<Dog>>();
expectTypeOf(Arena.fromJSON(JSON.parse("{}"), { revive: String })).toEqualTypeOf<Arena<string>>();
// @ts-expect-error: a subtype's handle
animals.get(dog);
// @ts-expect-error: a supertype's handle
dogs.get(animal);
// @ts-expect-error: a bare number
dogs.get(1);

const ages = new SecondaryMap<Handle<Dog>, number>(dogs);
// @ts-expect-error: another arena's handle
ages.get(animal);
// @ts-expect-error: another arena
new SecondaryMap<Handle<Dog>, number>(animals);

const columns = new Columns(dogs, { x: Float32Array, chip: BigUint64Array });
expectTypeOf(columns.get(dog)).toEqualTypeOf<{ x: number; chip: bigint } | undefined>();
expectTypeOf(columns.column("x")).toExtend<Float32Array>();
// @ts-expect-error: no such field
columns.column("y");
// @ts-expect-error: a number in a bigint column
columns.write(dog, "chip", 1);

expectTypeOf(SecondaryMap.fromJSON(dogs, ages.toJSON())).toEqualTypeOf<typeof ages>();
expectTypeOf(SecondaryMap.fromJSON(dogs, JSON.parse("{}"), { revive: Number })).toEqualTypeOf<typeof ages>();
const schema = { x: Float32Array, chip: BigUint64Array };
expectTypeOf(Columns.fromJSON(dogs, columns.toJSON(), { schema })).toEqualTypeOf<typeof columns>();
expectTypeOf(Columns.fromJSON(dogs, columns.toJSON()).read(dog, "x")).toEqualTypeOf<
  number | bigint | undefined
>();
