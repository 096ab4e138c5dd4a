import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { installedFile } from "./on-demand.js";
import { run, writeFiles } from "./shell.js";

/** A Verdaccio on loopback. */
export interface LocalRegistry {
  url: string;
  /** Makes npm and pnpm use this registry alone, and hides the user's own credentials from them. */
  env: NodeJS.ProcessEnv;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function answers(url: string): Promise<boolean> {
  for (let attempt = 0; attempt < 240; attempt++) {
    const response = await fetch(`${url}-/ping`).catch(() => undefined);
    if (response?.ok) return true;
    await setTimeout(250);
  }
  return false;
}

/** Other packages are read through from the usual registry. Verdaccio never passes a publish on. */
export async function startRegistry(directory: string): Promise<LocalRegistry> {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  writeFiles(directory, {
    "config.yaml": {
      storage: "storage",
      web: { enable: false },
      uplinks: { usual: { url: run(".", "npm", ["config", "get", "registry"]).trim() } },
      packages: {
        "@holdfast/*": { access: "$all", publish: "$all" },
        "**": { access: "$all", proxy: "usual" },
      },
      log: { type: "stdout", level: "error" },
    },
    // npm wants a token before it publishes, though this registry checks none.
    npmrc: `registry=${url}\n@holdfast:registry=${url}\n//${address}/:_authToken=rehearsal\n`,
  });
  const verdaccio = installedFile("verdaccio", "6.8.0", "bin/verdaccio");
  const server = spawn(process.execPath, [verdaccio, "--config", "config.yaml", "--listen", address], {
    cwd: directory,
    stdio: "inherit",
  });
  const stop = (): void => void server.kill();
  if (!(await answers(url))) {
    stop();
    throw new Error(`Verdaccio did not start at ${url}.`);
  }
  const userconfig = join(directory, "npmrc");
  const env = {
    npm_config_registry: url,
    npm_config_userconfig: userconfig,
    NPM_CONFIG_REGISTRY: url,
    NPM_CONFIG_USERCONFIG: userconfig,
  };
  return { url, env, stop };
}
