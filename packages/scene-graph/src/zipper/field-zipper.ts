// The shape of a tree whose children are in named fields.
//
// 1. The children of a node are the nodes in its fields, in one sequence, field after field.
// 2. Each child carries the name of its field, so no edit to its siblings can move it to another.
// 3. An element of a list that is not a node is a hole. Edits neither add nor remove holes, so the number of
//    them before a child gives its place in any version of the list.
import {
  checkOptions,
  codedError,
  describeValue,
  FUNCTION,
  invalidArgument,
  type OptionRules,
} from "@holdfast/writer/internal";
import { EMPTY, expose, type Sequence, sliceOf, toArray, withItemAt } from "./sequence.js";
import { type Addition, type Draft, withPrototypeOf, type ZipperShape } from "./shape.js";
import { startAt, type Zipper } from "./zipper.js";

/** How {@link fieldZipper} finds the children of a node. The defaults suit an ESTree. */
export interface FieldZipperOptions<T> {
  /** Tells nodes from the other objects in a field. Default: those whose `type` is a string. */
  isNode?: ((value: object) => unknown) | undefined;
  /**
   * The fields to look in, in the order of the walk, as a table of visitor keys gives them. By default, and where
   * this returns nothing, they are the node's own fields, except `parent`. That includes the `tokens` and `comments`
   * that some parsers attach.
   */
  fields?: ((node: T) => readonly string[] | null | undefined) | undefined;
}

const OPTION_RULES: OptionRules<FieldZipperOptions<unknown>> = { isNode: FUNCTION, fields: FUNCTION };

/**
 * A {@link Zipper} on a tree whose children are in named fields, each of which holds a node or a list of them, as
 * in the ESTree of acorn. The focus is always a node: `null` fields and the holes of lists are passed over and
 * kept. Every child stays in its field, whatever happens to its siblings.
 *
 * The tree is read in place, and must not be changed by other means. The first step into a node takes O(children).
 * @throws `ERR_INVALID_ARGUMENT` if `root` is not a node, and `ERR_INVALID_OPTION` for a malformed or misspelt option.
 */
export function fieldZipper<T extends object>(root: T, options?: FieldZipperOptions<T>): Zipper<T> {
  checkOptions(options, OPTION_RULES);
  const shape = new FieldShape<T>(options ?? {});
  return startAt(shape, new Child(shape.checked("root", root), undefined, undefined));
}

type Fields = Record<string, unknown>;

class Child<T> {
  /** Kept once read, because each `remove()` in a row steps into the same node: the sibling before. */
  children: Sequence<Child<T>> | undefined;

  constructor(
    readonly node: T,
    /** `undefined` for the root. */
    readonly field: string | undefined,
    /** `undefined` outside a list, and `Infinity` after all holes. */
    readonly holesBefore: number | undefined,
  ) {}
}

class FieldShape<T extends object> implements ZipperShape<T, Child<T>> {
  readonly #isNode: (value: unknown) => value is T;
  readonly #fieldsOf: (node: T) => readonly string[];
  /** Completes "… must be". */
  readonly #expected: string;

  constructor({ isNode = hasType, fields }: FieldZipperOptions<T>) {
    this.#isNode = (value): value is T =>
      typeof value === "object" && value !== null && !Array.isArray(value) && Boolean(isNode(value));
    this.#fieldsOf = (node) => {
      const names = fields?.(node) ?? Object.keys(node).filter((name) => name !== "parent");
      if (!Array.isArray(names)) throw invalidArgument("The result of fields", "an array of names", names);
      return names;
    };
    this.#expected =
      isNode === hasType ? "an object whose type is a string" : "an object that isNode accepts";
  }

  /** Refuses a value that is not a node. It would become a hole, and the walk would pass over it. */
  checked(name: string, node: T): T {
    if (!this.#isNode(node)) throw invalidArgument(name, this.#expected, node);
    return node;
  }

  nodeOf(child: Child<T>): T {
    return child.node;
  }

  fieldOf(child: Child<T>): string | undefined {
    return child.field;
  }

  isInList(child: Child<T>): boolean {
    return child.holesBefore !== undefined;
  }

  children(parent: Child<T>): Sequence<Child<T>> {
    parent.children ??= this.#readChildren(parent.node);
    return parent.children;
  }

  withChildren(parent: Child<T>, children: Child<T>[]): Child<T> {
    const { node } = parent;
    const byField = groupByField(children);
    const changes: [field: string, value: unknown][] = [];
    for (const field of this.#fieldsOf(node)) {
      const old = (node as Fields)[field];
      const own = byField.get(field) ?? [];
      if (Array.isArray(old)) changes.push([field, this.#relisted(old, own)]);
      else if (this.#isNode(old)) changes.push([field, own[0]?.node ?? null]);
    }
    const copy = withPrototypeOf(node, { ...node, ...Object.fromEntries(changes) });
    return new Child(copy, parent.field, parent.holesBefore);
  }

  draft(parent: Child<T>, children: Sequence<Child<T>>): Draft<T, Child<T>> {
    const node = withPrototypeOf(parent.node, { ...parent.node });
    const fields = this.#fieldsOf(parent.node).filter((field) => {
      const old = (node as Fields)[field];
      return Array.isArray(old) || this.#isNode(old);
    });
    let built: Fields | undefined;
    const read = (field: string): unknown => {
      built ??= this.withChildren(parent, toArray(children)).node as Fields;
      return built[field];
    };
    for (const field of fields) Object.defineProperty(node, field, { get: () => read(field) });

    const finish = (): Child<T> => {
      // A node that the predicate froze refuses this, and keeps its getters.
      for (const field of fields) Reflect.defineProperty(node, field, { value: read(field), writable: true });
      return new Child(node, parent.field, parent.holesBefore);
    };
    return { node, finish };
  }

  inPlaceOf({ field, holesBefore }: Child<T>, node: T): Child<T> {
    return new Child(this.checked("node", node), field, holesBefore);
  }

  beside(child: Child<T>, node: T): Child<T> {
    if (this.isInList(child)) return this.inPlaceOf(child, node);
    const message = `Cannot insert beside the only node of the field ${describeValue(child.field)}. Replace it.`;
    throw codedError("ERR_NOT_IN_LIST", message);
  }

  joined(
    parent: Child<T>,
    children: Sequence<Child<T>>,
    { node, end, field = this.#onlyListOf(parent.node) }: Addition<T>,
  ): Sequence<Child<T>> | undefined {
    if (children.size === 0) return undefined;
    const neighbour = expose(children, end).item;
    if (neighbour.field !== field || !this.isInList(neighbour)) return undefined;
    const holesBefore = end === "start" ? 0 : Infinity;
    return withItemAt(end, children, new Child(this.checked("node", node), field, holesBefore));
  }

  withAdded(stale: Child<T>, children: Sequence<Child<T>>, addition: Addition<T>): T {
    const parent = this.withChildren(stale, toArray(children)).node;
    const { node, end, field = this.#onlyListOf(parent) } = addition;
    this.checked("node", node);
    if (!this.#fieldsWithRoom(parent).includes(field)) throw noRoom(this.#fieldsWithRoom(parent), field);
    const old = (parent as Fields)[field];
    let value: unknown = node;
    if (Array.isArray(old)) value = end === "start" ? [node, ...old] : [...old, node];
    return withPrototypeOf(parent, { ...parent, [field]: value });
  }

  #readChildren(parent: T): Sequence<Child<T>> {
    const children: Child<T>[] = [];
    for (const field of this.#fieldsOf(parent)) {
      const value = (parent as Fields)[field];
      if (this.#isNode(value)) children.push(new Child(value, field, undefined));
      if (!Array.isArray(value)) continue;
      let holes = 0;
      for (const element of value) {
        if (this.#isNode(element)) children.push(new Child(element, field, holes));
        else holes++;
      }
    }
    return children.length > 0 ? sliceOf(children) : EMPTY;
  }

  /** The holes of `old` with these children among them. If that is no change, it is `old` itself. */
  #relisted(old: readonly unknown[], children: Child<T>[]): readonly unknown[] {
    // Unlike `filter` alone, spreading keeps the gaps of a sparse array.
    const holes = [...old].filter((element) => !this.#isNode(element));
    const list: unknown[] = [];
    let placed = 0;
    for (const { node, holesBefore } of children) {
      while (placed < Math.min(holesBefore!, holes.length)) list.push(holes[placed++]);
      list.push(node);
    }
    while (placed < holes.length) list.push(holes[placed++]);
    const isSame = list.length === old.length && list.every((element, at) => Object.is(element, old[at]));
    return isSame ? old : list;
  }

  /** Where a child goes if no field is named. A list of numbers, such as a `range`, is not a candidate. */
  #onlyListOf(parent: T): string {
    const lists = this.#fieldsOf(parent).filter((field) => {
      const value = (parent as Fields)[field];
      return Array.isArray(value) && (isEmpty(value[0]) || this.#isNode(value[0]));
    });
    if (lists.length === 1) return lists[0]!;
    throw noRoom(this.#fieldsWithRoom(parent), undefined);
  }

  #fieldsWithRoom(parent: T): string[] {
    return this.#fieldsOf(parent).filter((field) => {
      const value = (parent as Fields)[field];
      return isEmpty(value) || Array.isArray(value);
    });
  }
}

function groupByField<T>(children: Child<T>[]): Map<string | undefined, Child<T>[]> {
  const groups = new Map<string | undefined, Child<T>[]>();
  for (const child of children) {
    const group = groups.get(child.field);
    if (group) group.push(child);
    else groups.set(child.field, [child]);
  }
  return groups;
}

function hasType(value: object): boolean {
  return typeof (value as Fields).type === "string";
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null;
}

function noRoom(open: string[], field: unknown): Error {
  const choices = open.length > 0 ? open.join(", ") : "it has none";
  return invalidArgument("field", `the name of a list or an empty field of the focus (${choices})`, field);
}
