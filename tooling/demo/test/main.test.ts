import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { dataPath, findTool } from "../../config/testing.js";

const MAIN = resolve("dist/main.js");
const gltf = (nodes) => JSON.stringify({ asset: { version: "2.0" }, nodes });
const ARM = gltf([
  { name: "hand\n", translation: [1, 0, 0] },
  {
    name: "arm",
    translation: [5, 0, 0],
    rotation: [0, 0, Math.SQRT1_2, Math.SQRT1_2],
    scale: [2, 2, 2],
    children: [0, 2],
  },
  { translation: [0, 1 / 3, -1e-9] },
]);
const ARM_TREE = "arm (5, 0, 0)\n├── hand (5, 2, 0)\n└── node 2 (4.3333, 0, 0)\n";

let folder;
const save = (name, content) => fs.writeFileSync(join(folder, name), content);
const read = (name) => fs.readFileSync(join(folder, name), "utf8");

/** Runs the built program as npm does: in another folder than the user's. */
function start(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8", env });
  return { status, stdout, stderr };
}

function expectFailure(result, status, message) {
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^holdfast: .*\n$/) });
  expect(result.stderr).toMatch(message);
}

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "holdfast-demo-"));
  save("arm.gltf", ARM);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("with no file, shows its own scene in world space", () => {
  const stdout = `quay (0, 0, 0)
├── crane (10, 0, 0)
│   ├── jib (10, 20, 0)
│   │   ├── counterweight (10, 20, 4)
│   │   └── hook (10, 12, -12)
│   │       └── container (10, 10.5, -12)
│   └── cab (11, 18, 0)
└── ship (10, -2, -12)
`;
  expect(start()).toEqual({ status: 0, stdout, stderr: "" });
});

test("reads a file from the user's folder", () => {
  expect(start("arm.gltf")).toEqual({ status: 0, stdout: ARM_TREE, stderr: "" });
  expect(start("arm.gltf", "-o", "-").stdout).toBe(ARM_TREE);
});

test("without npm, paths start from the working folder", () => {
  const env = { ...process.env, INIT_CWD: undefined };
  expect(`${execFileSync(process.execPath, [MAIN, "arm.gltf"], { cwd: folder, env })}`).toBe(ARM_TREE);
});

test.skipIf(!dataPath())("prints the fox's skeleton", () => {
  const lines = start(dataPath("gltf", "Fox.gltf")).stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(26);
  expect(lines).toContain("        └── b_Hip_01 (0, 42.9381, -26.7486)");
});

test("says so when a file has no nodes", () => {
  save("empty.gltf", gltf());
  expect(start("empty.gltf")).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("has no nodes"),
  });
});

describe("a faulty file that still loads", () => {
  beforeEach(() =>
    save(
      "faulty.gltf",
      gltf([
        { name: "a", rotation: [0, 0, 0, 0] },
        { name: "b", scale: [1, 1, 1, 1] },
      ]),
    ),
  );

  test("is drawn, with a line on stderr for each fault", () => {
    expect(start("faulty.gltf")).toEqual({
      status: 0,
      stdout: "a (0, 0, 0)\nb (0, 0, 0)\n",
      stderr: expect.stringMatching(
        /^holdfast: warning: .*nodes\[0\]\.rotation.*\nholdfast: warning: .*nodes\[1\]\.scale.*\n$/,
      ),
    });
  });

  test("is refused with --strict", () => {
    expectFailure(start("--strict", "faulty.gltf"), 1, "nodes[0].rotation");
  });
});

test("marks a hidden node", () => {
  save("hidden.gltf", gltf([{ extensions: { KHR_node_visibility: { visible: false } } }]));
  expect(start("hidden.gltf").stdout).toBe("node 0 (0, 0, 0) [hidden]\n");
});

describe.skipIf(process.platform !== "linux" || !findTool("script"))("in a terminal 20 columns wide", () => {
  function inTerminal(options = "") {
    const env = { ...process.env, NODE: process.execPath, MAIN, INIT_CWD: folder };
    const command = `stty cols 20 rows 24; "$NODE" "$MAIN" arm.gltf ${options}`;
    return execFileSync("script", ["-qec", command, "/dev/null"], { encoding: "utf8", env }).replaceAll(
      "\r",
      "",
    );
  }

  test("a tree fits, and has no colour", () => {
    expect(inTerminal()).toBe("arm (5, 0, 0)\n├ hand (5, 2, 0)\n└ node 2 (4.3333, 0…\n");
  });

  test("a file and the other formats stay whole", () => {
    inTerminal("-o out.txt");
    expect(read("out.txt")).toBe(ARM_TREE);
    expect(inTerminal("-f dot")).toContain("node 2 (4.3333, 0, 0)");
  });
});

test("--help explains every option", () => {
  const stdout = expect.stringMatching(/^Usage: npm start.*--format.*--output.*--strict.*--help/s);
  expect(start("missing.gltf", "--help")).toEqual({ status: 0, stdout, stderr: "" });
});

describe("--format", () => {
  test.skipIf(!findTool("dot"))("dot is read by Graphviz", () => {
    const input = start("arm.gltf", "--format", "dot").stdout;
    const plain = execFileSync("dot", ["-Tplain"], { input, encoding: "utf8" });
    expect(plain).toContain('"hand (5, 2, 0)"');
    expect(plain.match(/^edge \w+ \w+/gm)).toEqual(["edge n0 n1", "edge n0 n2"]);
  });

  test("mermaid is a flowchart", () => {
    expect(start("--format=mermaid", "arm.gltf").stdout).toMatch(
      /^flowchart TD\n.*"hand \(5, 2, 0\)".*n0 --> n1/s,
    );
  });
});

describe("--output", () => {
  test("replaces a file in the user's folder", () => {
    save("out.txt", "old");
    expect(start("arm.gltf", "--output", "out.txt")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect([read("out.txt"), fs.readdirSync(folder)]).toEqual([ARM_TREE, ["arm.gltf", "out.txt"]]);
  });

  test("leaves the file alone when the input is bad", () => {
    save("out.txt", "old");
    expect(start("missing.gltf", "--output", "out.txt").status).toBe(1);
    expect(read("out.txt")).toBe("old");
  });

  test("never overwrites the input", () => {
    expectFailure(start("arm.gltf", "--output", "./arm.gltf"), 2, "overwrite the input");
    expect(read("arm.gltf")).toBe(ARM);
  });

  test("names a place that cannot be written", () => {
    expectFailure(start("--output", "nowhere/out.txt"), 1, /Cannot open .*out\.txt: no such file/);
  });
});

test.each([
  ["is missing", undefined, "no such file"],
  ["is cut short", ARM.slice(0, 60), "JSON"],
  ["is not glTF", '{"name": "other"}', "asset"],
  ["is glTF 1.0", '{"asset": {"version": "1.0"}}', "1.0"],
  ["has a loop", gltf([{ children: [1] }, { children: [0] }]), "nodes["],
])("a file that %s gets one line and status 1", (_name, content, message) => {
  if (content) save("bad.gltf", content);
  const result = start("bad.gltf");
  expectFailure(result, 1, message);
  expect(result.stderr).toContain("bad.gltf");
});

test("a folder is not taken for a file", () => {
  expectFailure(start("."), 1, "it is a folder");
});

test.each([
  [["--colour"], "Unknown option --colour"],
  [["--format", "svg"], "tree, dot, mermaid"],
  [["--strict=no"], "--strict takes no value"],
  [["--output"], "--output needs a value"],
  [["--output", "--format", "dot"], "--output needs a value"],
  [["a.gltf", "b.gltf"], "Expected one file"],
  [[""], "empty"],
])("the arguments %j get one line and status 2", (args, message) => {
  expectFailure(start(...args), 2, message);
});

describe.skipIf(process.platform !== "linux")("in a shell", () => {
  const shell = (command) =>
    spawnSync("sh", ["-c", command, process.execPath, MAIN, join(folder, "arm.gltf")], { encoding: "utf8" });

  test("stops quietly under head", () => {
    save("arm.gltf", gltf(Array(20_000).fill({ name: "one of many" })));
    expect(shell('{ "$0" "$1" "$2"; echo $? >&2; } | head -1')).toMatchObject({
      stdout: "one of many (0, 0, 0)\n",
      stderr: "0\n",
    });
  });

  test("reports a full disk", () => {
    const { status, stdout, stderr } = shell('"$0" "$1" > /dev/full');
    expectFailure({ status, stdout, stderr }, 1, "Cannot write to stdout: no space left");
  });
});
