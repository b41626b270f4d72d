// A program's connections, by handle. HTTP is here, since every host has `fetch`. Node adds TCP/IP.

import { Inbox } from "./inbox.ts";
import { type Reply, type Request, textsOf } from "./requests.ts";

/** The kinds of request, in the order in which wasm-runtime/services/network.ts numbers them. */
const REQUESTS = "connect listen fetch accept send receive ended length connected address status close".split(" ");
const BAD_FILE_NUMBER = 52;
const INVALID_HANDLE = 258;
const FIRST_HANDLE = -2;

export interface Connection {
  address: string;
  /** Only a listener, from _OPENHOST, has this. It gives a client that has connected, if there is one. */
  accept?(): Connection | undefined;
  /** Undefined for a request that does not apply to this kind of connection. */
  use(what: string, request: Request): Promise<Reply> | Reply | undefined;
  close(): void;
}

/** Takes the text that the program gave, and fails if no connection can be made. */
export type Opener = (text: string) => Promise<Connection>;

export const truth = (holds: boolean): Reply => ({ value: -Number(holds) });

function withoutEscapes(url: string): string {
  const bytesOf = (codes: string): number[] =>
    codes
      .split("%")
      .slice(1)
      .map((code) => parseInt(code, 16));
  return url.replace(/(%[\dA-F]{2})+/gi, (codes) => new TextDecoder().decode(Uint8Array.from(bytesOf(codes))));
}

class WebConnection implements Connection {
  readonly address: string;
  private resume?: () => void;
  private readonly inbox = new Inbox(() => this.resume?.());
  private readonly body?: ReadableStreamDefaultReader<Uint8Array>;

  constructor(private readonly response: Response) {
    this.address = `HTTP:${withoutEscapes(response.url)}`;
    this.body = response.body?.getReader();
    const close = (): void => void (this.inbox.isOpen = false);
    this.readBody().then(close, close);
  }

  private async readBody(): Promise<void> {
    for (let chunk; (chunk = (await this.body?.read())?.value);)
      if (!this.inbox.add(chunk)) await new Promise<void>((resolve) => (this.resume = resolve));
  }

  use(what: string, { count }: Request): Reply | undefined {
    const { inbox, response } = this;
    if (what === "receive") return inbox.take(count);
    if (what === "ended") return truth(inbox.fellShort ?? (!inbox.isOpen && inbox.size === 0));
    if (what === "length") return { value: Number.parseInt(response.headers.get("content-length") ?? "-1") };
    if (what === "status") return { value: response.status };
    return what === "connected" ? truth(inbox.isOpen) : undefined;
  }

  close(): void {
    this.body?.cancel().catch(() => {});
  }
}

/** The text is a URL, or `HTTP:` before one, which may then lack its scheme. */
async function openWeb(text: string): Promise<Connection> {
  const given = text.replace(/^https?:(?!\/)/i, "");
  const url = /^\w+:\/\//.test(given) ? given : `http://${given}`;
  if (!/^https?:/i.test(url)) throw new Error("not a web address");
  // LOF is the length that the server states, which must then be that of the content. A page's program must not act
  // as its player, so it gets no cookies.
  return new WebConnection(await fetch(url, { headers: { "accept-encoding": "identity" }, credentials: "omit" }));
}

export class Network {
  private readonly open = new Map<number, Connection>();

  constructor(private readonly sockets: { connect?: Opener; listen?: Opener } = {}) {}

  private add(connection?: Connection): Reply {
    if (!connection) return { value: 0 };
    let handle = FIRST_HANDLE;
    while (this.open.has(handle)) handle--;
    this.open.set(handle, connection);
    return { value: handle };
  }

  private close(handle: number): Reply {
    this.open.get(handle)?.close();
    if (handle === 0) this.closeAll();
    this.open.delete(handle);
    return {};
  }

  closeAll(): void {
    for (const connection of this.open.values()) connection.close();
    this.open.clear();
  }

  /** A connection that cannot be made, for whatever reason, has handle 0. */
  answer(request: Request): Promise<Reply> | Reply {
    const what = REQUESTS[request.what];
    if (what === "connect" || what === "listen" || what === "fetch") {
      const opening = (what === "fetch" ? openWeb : this.sockets[what])?.(textsOf(request)[0]);
      return opening?.catch(() => undefined).then((connection) => this.add(connection)) ?? this.add();
    }
    if (what === "close") return this.close(request.number);
    const connection = this.open.get(request.number);
    if (what === "accept") return connection?.accept ? this.add(connection.accept()) : { error: INVALID_HANDLE };
    if (connection && what === "address") return { value: 1, bytes: new TextEncoder().encode(connection.address) };
    return connection?.use(what, request) ?? { error: BAD_FILE_NUMBER };
  }
}
