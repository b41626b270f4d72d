// A program's connections under Node, which adds TCP/IP to what every host has.

import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { Inbox } from "../host/inbox.ts";
import { type Connection, Network, truth } from "../host/network.ts";
import type { Reply, Request } from "../host/requests.ts";

function overSocket(socket: Socket, address: string): Connection {
  const inbox = new Inbox(() => socket.resume());
  const noteClosed = (): void => void (inbox.isOpen = false);
  socket.setNoDelay().on("end", noteClosed).on("close", noteClosed).on("error", noteClosed);
  socket.on("data", (chunk: Buffer) => inbox.add(chunk) || socket.pause());
  return {
    address,
    close: () => socket.destroy(),
    use(what, { count, bytes }) {
      if (what === "receive") return inbox.take(count);
      if (what === "send") return new Promise((sent) => socket.write(bytes, () => sent({})));
      if (what === "ended") return truth(inbox.fellShort ?? false);
      if (what === "length") return { value: inbox.size };
      // A loop that reads while it is connected must get the last bytes.
      return what === "connected" ? truth(inbox.isOpen || (inbox.size > 0 && !inbox.sawEnd)) : undefined;
    },
  };
}

async function openClient(text: string): Promise<Connection> {
  const [, port, host] = text.split(":");
  const socket = connect({ port: parseInt(port), host, family: 4 });
  await once(socket, "connect");
  return overSocket(socket, `TCP/IP:${socket.remotePort}:${host}`);
}

async function openHost(text: string, listensOn: string): Promise<Connection> {
  const port = parseInt(text.split(":")[1]);
  const waiting: Connection[] = [];
  const server = createServer((socket) =>
    waiting.push(overSocket(socket, `TCP/IP:${socket.remotePort}:${socket.remoteAddress}`)),
  );
  await once(server.listen(port, listensOn), "listening");
  server.on("error", () => {});
  return {
    address: `TCP/IP:${port}:127.0.0.1`,
    accept: () => waiting.shift(),
    use: (what) => (what === "connected" ? truth(true) : undefined),
    close() {
      server.close();
      for (const client of waiting) client.close();
    },
  };
}

export class Connections extends Network {
  /** `listensOn` is the address at which _OPENHOST listens. */
  constructor(listensOn = process.env.QBWASM_LISTEN || "0.0.0.0") {
    super({ connect: openClient, listen: (text) => openHost(text, listensOn) });
  }

  override async answer(request: Request): Promise<Reply> {
    return super.answer(request);
  }
}
