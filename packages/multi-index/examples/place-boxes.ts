// Places boxes on a sheet, each in the first spot where it overlaps no other.
import { MultiIndex } from "@holdfast/multi-index";
import { type Box, spatial } from "@holdfast/multi-index/spatial";

interface Placed {
  name: string;
  box: Box;
}

const WIDTH = 12;
const HEIGHT = 5;
const sheet = MultiIndex.of<Placed>()
  .unique("name")
  .custom(
    "area",
    spatial((placed) => placed.box),
  )
  .build();

/** A box includes its edges, so this one covers exactly `width` by `height` cells. */
function cells(x: number, y: number, width = 1, height = 1): Box {
  return { minX: x, minY: y, maxX: x + width - 1, maxY: y + height - 1 };
}

function place(name: string, width: number, height: number): void {
  for (let y = 0; y + height <= HEIGHT; y++) {
    for (let x = 0; x + width <= WIDTH; x++) {
      const box = cells(x, y, width, height);
      if (sheet.by.area.collides(box)) continue;
      sheet.insert({ name, box });
      return;
    }
  }
  throw new RangeError(`No room for ${name}`);
}

place("A", 5, 3);
place("B", 4, 2);
place("C", 6, 2);
place("D", 3, 2);
try {
  // These two go together or not at all.
  sheet.transaction(() => {
    place("E", 2, 2);
    place("F", 9, 2);
  });
} catch (error) {
  console.log(`${(error as Error).message}; E is ${sheet.by.name.has("E") ? "placed" : "taken back"}`);
}

for (let y = 0; y < HEIGHT; y++) {
  const row = Array.from({ length: WIDTH }, (_, x) => sheet.by.area.search(cells(x, y)).next().value);
  console.log(row.map((placed) => placed?.name ?? ".").join(""));
}
