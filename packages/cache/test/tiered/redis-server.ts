import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const HOST = "127.0.0.1";

async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, HOST), "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a redis-server of the test's own, on a free loopback port, that keeps nothing on disk. */
export async function startRedis(program: string) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "holdfast-redis-"));
  let child: ChildProcess;

  function start(): Promise<void> {
    const args = ["--bind", HOST, "--port", `${port}`, "--save", "", "--dir", folder];
    child = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
    let log = "";
    return new Promise((resolve, reject) => {
      child.stdout.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready to accept connections")) resolve();
      });
      child.once("error", reject).once("exit", () => reject(new Error(`redis-server stopped:\n${log}`)));
    });
  }

  async function kill(): Promise<void> {
    if (child.kill("SIGKILL")) await once(child, "exit");
  }

  await start();
  return {
    url: `redis://${HOST}:${port}`,
    start,
    kill,
    pause: () => child.kill("SIGSTOP"),
    resume: () => child.kill("SIGCONT"),
    async remove() {
      await kill();
      rmSync(folder, { recursive: true });
    },
  };
}
