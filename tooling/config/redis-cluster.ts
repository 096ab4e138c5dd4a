// A Redis Cluster of the caller's own, on loopback. For tests.
import { setTimeout as sleep } from "node:timers/promises";
import { type RedisServer, startRedis } from "./redis-server.js";

const SLOT_COUNT = 16_384;
// A node that a test pauses is not to be declared failed, and one that loses its last slot is to stay a master.
const NODE_ARGS = [
  "--cluster-enabled",
  "yes",
  "--cluster-node-timeout",
  "60000",
  "--cluster-allow-replica-migration",
  "no",
];

/** The part of an ioredis client by which a node is set up. */
interface AdminClient {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
  disconnect(): void;
}

export interface ClusterNode<Admin> {
  readonly server: RedisServer;
  readonly admin: Admin;
  readonly id: string;
}

export interface RedisCluster<Admin> {
  readonly nodes: readonly ClusterNode<Admin>[];
  /** Adds a master that has no slots. */
  addNode(): Promise<ClusterNode<Admin>>;
  remove(): Promise<void>;
}

/** Starts masters that share the slots evenly. */
export async function startCluster<Admin extends AdminClient>(
  program: string,
  masters: number,
  connect: (server: RedisServer) => Admin,
): Promise<RedisCluster<Admin>> {
  const nodes: ClusterNode<Admin>[] = [];

  async function startNode(firstSlot: number, endSlot: number): Promise<ClusterNode<Admin>> {
    const server = await startRedis(program, NODE_ARGS);
    const admin = connect(server);
    const slots = Array.from({ length: endSlot - firstSlot }, (_, index) => firstSlot + index);
    if (slots.length > 0) await admin.call("CLUSTER", "ADDSLOTS", ...slots);
    await admin.call("CLUSTER", "SET-CONFIG-EPOCH", nodes.length + 1);
    for (const other of nodes) await admin.call("CLUSTER", "MEET", other.server.host, other.server.port);
    const node = { server, admin, id: String(await admin.call("CLUSTER", "MYID")) };
    nodes.push(node);
    return node;
  }

  async function isJoined({ admin }: ClusterNode<Admin>): Promise<boolean> {
    const known = String(await admin.call("CLUSTER", "NODES"));
    const info = String(await admin.call("CLUSTER", "INFO"));
    return info.includes("cluster_state:ok") && nodes.every(({ id }) => known.includes(id));
  }

  async function untilJoined(): Promise<void> {
    for (const node of nodes) while (!(await isJoined(node))) await sleep(20);
  }

  const boundary = (index: number): number => Math.round((SLOT_COUNT * index) / masters);
  for (let index = 0; index < masters; index++) await startNode(boundary(index), boundary(index + 1));
  await untilJoined();
  return {
    nodes,
    async addNode() {
      const node = await startNode(0, 0);
      await untilJoined();
      return node;
    },
    async remove() {
      for (const { server, admin } of nodes) {
        admin.disconnect();
        await server.remove();
      }
    },
  };
}
