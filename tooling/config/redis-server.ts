// Redis servers of the caller's own, on loopback, that keep nothing once removed. For tests and benchmarks.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const HOST = "127.0.0.1";
// Below the ports that the system hands out, so that no connection takes a server's port while it restarts.
// A cluster node also listens 10,000 higher.
const FIRST_PORT = 12_000;
const PORT_COUNT = 10_000;
const MAX_TRIES = 10;

export interface RedisServer {
  readonly host: string;
  readonly port: number;
  readonly url: string;
  /** Starts it again after `kill`, on the same port, with what a SAVE left. */
  start(): Promise<void>;
  kill(): Promise<void>;
  pause(): void;
  resume(): void;
  remove(): Promise<void>;
}

export async function startRedis(program: string, extraArgs: string[] = []): Promise<RedisServer> {
  for (let tries = 1; ; tries++) {
    const server = newServer(program, FIRST_PORT + Math.floor(Math.random() * PORT_COUNT), extraArgs);
    try {
      await server.start();
      return server;
    } catch (error) {
      // The port may be taken.
      await server.remove();
      if (tries === MAX_TRIES) throw error;
    }
  }
}

function newServer(program: string, port: number, extraArgs: string[]): RedisServer {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-redis-"));
  const args = ["--bind", HOST, "--port", `${port}`, "--save", "", "--dir", folder, ...extraArgs];
  let child: ChildProcess;

  const killAtExit = (): boolean => child.kill("SIGKILL");
  process.on("exit", killAtExit);

  function start(): Promise<void> {
    child = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
    let log = "";
    return new Promise((resolve, reject) => {
      child.stdout!.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready to accept connections")) resolve();
      });
      child.once("error", reject).once("exit", () => reject(new Error(`redis-server stopped:\n${log}`)));
    });
  }

  async function kill(): Promise<void> {
    if (child.kill("SIGKILL")) await once(child, "exit");
  }

  return {
    host: HOST,
    port,
    url: `redis://${HOST}:${port}`,
    start,
    kill,
    pause: () => child.kill("SIGSTOP"),
    resume: () => child.kill("SIGCONT"),
    async remove() {
      await kill();
      process.off("exit", killAtExit);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
