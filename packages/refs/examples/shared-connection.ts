// Three owners talk over one TCP connection. None knows of the others, and the last to finish closes it.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { RwLock, type Shared, share } from "@holdfast/refs";

let connections = 0;
const echoServer = createServer((peer) => {
  connections++;
  peer.pipe(peer);
});
await once(echoServer.listen(0, "127.0.0.1"), "listening");
const socket = connect((echoServer.address() as AddressInfo).port, "127.0.0.1").setEncoding("utf8");

/** Takes over `holder`. The lock keeps each request together with its reply. */
async function owner(holder: Shared<RwLock<Socket>>, name: string, requests: number): Promise<void> {
  await using connection = holder;
  for (let request = 1; request <= requests; request++) {
    using turn = await connection.value.write();
    turn.value.write(`${name} ${request}\n`);
    let reply = "";
    while (!reply.endsWith("\n")) reply += await once(turn.value, "data");
    console.log(`echo: ${reply.trim()}`);
  }
}

const first = share(new RwLock(socket), async () => {
  await once(socket.end(), "close");
  console.log("connection closed");
});
const owners = [owner(first.clone(), "chat", 3), owner(first.clone(), "metrics", 1), owner(first, "mail", 2)];
await Promise.all(owners);

await once(echoServer.close(), "close");
console.log(`connections made: ${connections}`);
