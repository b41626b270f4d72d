// A program's TCP/IP and HTTP connections, by handle. What arrives is kept until the program GETs it.

import { once } from "node:events";
import { connect, createServer, type Server, type Socket } from "node:net";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { type Reply, type Request, textsOf } from "../requests.ts";

/** wasm-runtime/services/network.ts has the same order. */
const REQUESTS = "connect listen fetch accept send receive ended length connected address status close".split(" ");
const BAD_FILE_NUMBER = 52;
const INVALID_HANDLE = 258;
/** Past this much unread, the sender has to wait. */
const MOST_UNREAD = 64 << 20;
const FIRST_HANDLE = -2;

const truth = (holds: boolean): Reply => ({ value: -Number(holds) });
const ignore = (): void => {};

class Inbox {
  size = 0;
  isOpen = true;
  /** Whether the last GET fell short. It is unknown after one that takes whatever has come. */
  fellShort?: boolean;
  /** The program has read since the other end closed. */
  sawEnd = false;
  private chunks: Buffer[] = [];

  constructor(readonly source: Readable) {
    const close = (): void => void (this.isOpen = false);
    source.on("end", close).on("close", close).on("error", close);
    source.on("data", (chunk: Buffer) => {
      this.chunks.push(chunk);
      if ((this.size += chunk.length) > MOST_UNREAD) source.pause();
    });
  }

  /** A negative count takes everything. */
  take(count: number): Reply {
    this.source.resume();
    this.sawEnd = !this.isOpen;
    this.fellShort = count < 0 ? undefined : count > this.size;
    if (this.fellShort) return {};
    const length = count < 0 ? this.size : count;
    if (this.chunks.length === 0 || this.chunks[0].length < length) this.chunks = [Buffer.concat(this.chunks)];
    const [first] = this.chunks;
    this.chunks[0] = first.subarray(length);
    this.size -= length;
    return { value: 1, bytes: new Uint8Array(first.subarray(0, length)) };
  }
}

type Connection = { address: string } & (
  | { kind: "socket"; socket: Socket; inbox: Inbox }
  | { kind: "host"; server: Server; waiting: Connection[] }
  | { kind: "web"; response: Response; inbox: Inbox }
);

function overSocket(socket: Socket, address: string): Connection {
  return { kind: "socket", address, socket: socket.setNoDelay(), inbox: new Inbox(socket) };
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
  return { kind: "host", address: `TCP/IP:${port}:127.0.0.1`, server: server.on("error", ignore), waiting };
}

/** The text is a URL, or `HTTP:` before one, which may then lack its scheme. */
async function openWeb(text: string): Promise<Connection> {
  const given = text.replace(/^https?:(?!\/)/i, "");
  const url = /^\w+:\/\//.test(given) ? given : `http://${given}`;
  if (!/^https?:/i.test(url)) throw new Error("not a web address");
  // LOF is the length that the server states, which must then be that of the content.
  const response = await fetch(url, { headers: { "accept-encoding": "identity" } });
  const inbox = new Inbox(response.body ? Readable.fromWeb(response.body as ReadableStream) : Readable.from([]));
  const address = `HTTP:${response.url.replace(/(%[\dA-F]{2})+/gi, (codes) => Buffer.from(codes.replaceAll("%", ""), "hex").toString())}`;
  return { kind: "web", address, response, inbox };
}

function close(connection: Connection): void {
  if (connection.kind !== "host") return void connection.inbox.source.destroy();
  connection.server.close();
  connection.waiting.forEach(close);
}

function useSocket(
  { socket, inbox }: Connection & { kind: "socket" },
  what: string,
  bytes: Uint8Array,
): Promise<Reply> | Reply {
  if (what === "send") return new Promise((sent) => socket.write(bytes, () => sent({})));
  if (what === "ended") return truth(inbox.fellShort ?? false);
  if (what === "length") return { value: inbox.size };
  // A loop that reads while it is connected must get the last bytes.
  return what === "connected" ? truth(inbox.isOpen || (inbox.size > 0 && !inbox.sawEnd)) : { error: BAD_FILE_NUMBER };
}

function useWeb({ response, inbox }: Connection & { kind: "web" }, what: string): Reply {
  if (what === "ended") return truth(inbox.fellShort ?? (!inbox.isOpen && inbox.size === 0));
  if (what === "length") return { value: Number.parseInt(response.headers.get("content-length") ?? "-1") };
  if (what === "status") return { value: response.status };
  return what === "connected" ? truth(inbox.isOpen) : { error: BAD_FILE_NUMBER };
}

export class Connections {
  private readonly open = new Map<number, Connection>();

  /** `listensOn` is the address at which _OPENHOST listens. */
  constructor(private readonly listensOn = process.env.QBWASM_LISTEN || "0.0.0.0") {}

  private add(connection?: Connection): Reply {
    if (!connection) return { value: 0 };
    let handle = FIRST_HANDLE;
    while (this.open.has(handle)) handle--;
    this.open.set(handle, connection);
    return { value: handle };
  }

  private close(handle: number): Reply {
    const connection = this.open.get(handle);
    if (connection) close(connection);
    if (handle === 0) this.closeAll();
    this.open.delete(handle);
    return {};
  }

  closeAll(): void {
    this.open.forEach(close);
    this.open.clear();
  }

  /** A connection that cannot be made, for whatever reason, has handle 0. */
  async answer(request: Request): Promise<Reply> {
    const what = REQUESTS[request.what];
    const opener = { connect: openClient, listen: openHost, fetch: openWeb }[what];
    if (opener) return this.add(await opener(textsOf(request)[0], this.listensOn).catch(() => undefined));
    if (what === "close") return this.close(request.number);

    const connection = this.open.get(request.number);
    if (what === "accept")
      return connection?.kind === "host" ? this.add(connection.waiting.shift()) : { error: INVALID_HANDLE };
    if (!connection) return { error: BAD_FILE_NUMBER };
    if (what === "address") return { value: 1, bytes: new TextEncoder().encode(connection.address) };
    if (connection.kind === "host") return what === "connected" ? truth(true) : { error: BAD_FILE_NUMBER };
    if (what === "receive") return connection.inbox.take(request.count);
    return connection.kind === "web" ? useWeb(connection, what) : useSocket(connection, what, request.bytes);
  }
}
