// Trace spans that inherit fields from the spans around them.
import { drawTree, foldSubtree, type NodeId, Tree } from "@holdfast/scene-graph";

interface Span {
  name: string;
  ownMs: number;
  fields: Record<string, string>;
}

const trace = new Tree<Span>();
const request = trace.add({ name: "request", ownMs: 2, fields: { user: "u7", level: "info" } });
const load = trace.add({ name: "load", ownMs: 5, fields: { level: "debug" } }, request);
trace.add({ name: "query", ownMs: 30, fields: {} }, load);
trace.add({ name: "render", ownMs: 8, fields: {} }, request);

/** The field of the nearest span that sets it. */
function field(span: NodeId, name: string): string | undefined {
  return trace.get(trace.closest(span, ({ fields }) => Object.hasOwn(fields, name)))?.fields[name];
}

drawTree(process.stdout, trace, {
  label: ({ name }, span) => `${name} user=${field(span, "user")} level=${field(span, "level")}`,
});

const total = foldSubtree(trace, request, ({ ownMs }, below: number[]) =>
  below.reduce((a, b) => a + b, ownMs),
);
console.log(`total: ${total} ms`);
