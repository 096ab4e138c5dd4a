import { execFile, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

export const isLinux = process.platform === "linux";

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "holdfast-writer-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A program that uses the built package. */
const program = (body: string) => `
  import fs from "node:fs";
  import { fromWritable, openOutput, withOutput, withStream } from "@holdfast/writer/node";
  ${body}`;

/** The source of an expression that starts a worker which runs `body`. */
export function inWorker(body: string) {
  const source = `const { fromWritable, openOutput } = require("@holdfast/writer/node");
    const { parentPort } = require("node:worker_threads");
    (async () => { ${body} })();`;
  return `new (await import("node:worker_threads")).Worker(${JSON.stringify(source)}, { eval: true, execArgv: [] })`;
}

export function run(body: string) {
  const args = ["--input-type=module", "-e", program(body)];
  return spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
}

/** Runs a shell command in which `program` stands for the program. */
export function runInShell(command: string, body: string) {
  return spawnSync("sh", ...shellArguments(command, body));
}

/** As `runInShell`, for tests that mostly wait and so run side by side. It rejects if the shell fails. */
export function startInShell(command: string, body: string) {
  return promisify(execFile)("sh", ...shellArguments(command, body));
}

function shellArguments(command: string, body: string) {
  const line = command.replace("program", '"$NODE" --input-type=module -e "$PROGRAM"');
  const env = { ...process.env, NODE: process.execPath, PROGRAM: program(body), SHELL: "/bin/sh" };
  return [["-c", line], { encoding: "utf8", env, maxBuffer: 2 ** 26 }] as const;
}

export function start(body: string) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", program(body)]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const exited = new Promise((resolve) => child.on("exit", (code, signal) => resolve(signal ?? code)));
  return { child, exited, stderr: text(child.stderr) };
}
