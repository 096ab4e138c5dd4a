// One report, sent to stdout or, with `--output FILE`, to a file that is never left half written.
import { parseArgs } from "node:util";
import { indent, type Writer, writeTable } from "@holdfast/writer";
import { withOutput } from "@holdfast/writer/node";

const stock: [item: string, count: number][] = [
  ["緑茶", 12],
  ["coffee", 140],
  ["crème", 3],
];

function writeReport(out: Writer): void {
  out.write("Stock\n");
  writeTable(indent(out), stock, { header: ["item", "count"], align: ["left", "right"] });
  out.write(`Total: ${stock.reduce((sum, [, count]) => sum + count, 0)}\n`);
}

const { values } = parseArgs({ options: { output: { type: "string" } } });
withOutput(values.output, writeReport, { atomic: true });
