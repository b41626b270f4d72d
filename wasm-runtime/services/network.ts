// TCP/IP and HTTP connections, which the host keeps (src/node-host/connections.ts). Their handles are negative.
// In a program that opens any, GET, PUT, EOF, LOF and CLOSE are swapped for the functions here that take either kind.
import { COLON } from "../base/characters";
import { byteAt, EMPTY, lengthOf, startOf, Str } from "../base/view";
import { BAD_FILE_NUMBER, ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { askDevice, replyBytes } from "../host/requests";
import { findDevice } from "../host/settings";
import { fileGet, fileGetString, filePut, filePutString } from "../io/files/get-put";
import { closeAllFiles, closeFile } from "../io/files/open-close";
import { fileEnded, fileLength } from "../io/files/position";
import { notesDevice, sayOnce } from "../io/notices";
import { flushOutput } from "../output/exit";
import { upperCase } from "../strings/building";
import { startsWith } from "../strings/pieces";
import { assignString } from "../strings/variables";

/** src/node-host/connections.ts has the same order. */
enum Request {
  Connect,
  Listen,
  Fetch,
  Accept,
  Send,
  Receive,
  Ended,
  Length,
  Connected,
  Address,
  Status,
  Close,
}

const ALL_THAT_CAME = -1;

/** The descriptor of the NETWORK device, or 0 until the program first opens a connection. */
let device = 0;

function colonsIn(text: Str): i32 {
  let count = 0;
  for (let i = 0; i < lengthOf(text); i++) count += i32(byteAt(text, i) == COLON);
  return count;
}

function open(request: Request, address: Str): i32 {
  device = findDevice(ascii("NETWORK"));
  flushOutput();
  if (notesDevice() && request != Request.Fetch) sayOnce(ascii("note: a page cannot use TCP/IP\n"));
  else if (device) return <i32>askDevice(device, request, 0, 0, address);
  else if (notesDevice()) sayOnce(ascii("note: there is no network: it needs `qbwasm build --allow-net`\n"));
  else sayOnce(ascii("note: there is no network: it needs `qbwasm run --allow-net`\n"));
  return 0;
}

function openTcp(request: Request, address: Str, colons: i32): i32 {
  if (startsWith(upperCase(address), ascii("TCP/IP:")) && colonsIn(address) == colons) return open(request, address);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function openClient(address: Str): i32 {
  const capitals = upperCase(address);
  const isWeb = startsWith(capitals, ascii("HTTP:")) || startsWith(capitals, ascii("HTTPS:"));
  return isWeb ? open(Request.Fetch, address) : openTcp(Request.Connect, address, 2);
}

export function openHost(address: Str): i32 {
  return openTcp(Request.Listen, address, 1);
}

function use(request: Request, handle: i32, count: i32 = 0, bytes: Str = EMPTY): i64 {
  if (device) return askDevice(device, request, handle, count, bytes);
  raise(request == Request.Accept ? INVALID_HANDLE : BAD_FILE_NUMBER);
  return 0;
}

export function acceptConnection(host: i32): i32 {
  return <i32>use(Request.Accept, host);
}

export function isConnected(handle: i32): i32 {
  return <i32>use(Request.Connected, handle);
}

export function connectionAddress(handle: i32): Str {
  return use(Request.Address, handle) ? replyBytes : EMPTY;
}

export function statusCode(handle: i32): i32 {
  return <i32>use(Request.Status, handle);
}

/** GET from a file or a connection. A connection leaves the variable as it is until enough has come to fill it. */
export function eitherGet(number: i32, position: i64, hasPosition: bool, bytes: Str): void {
  if (number >= 0) fileGet(number, position, hasPosition, bytes);
  else if (use(Request.Receive, number, lengthOf(bytes)))
    memory.copy(startOf(bytes), startOf(replyBytes), lengthOf(bytes));
}

export function eitherGetString(number: i32, position: i64, hasPosition: bool, variable: usize): void {
  if (number >= 0) fileGetString(number, position, hasPosition, variable);
  else if (use(Request.Receive, number, ALL_THAT_CAME)) assignString(variable, replyBytes);
}

export function eitherPut(number: i32, position: i64, hasPosition: bool, bytes: Str): void {
  if (number >= 0) filePut(number, position, hasPosition, bytes);
  else use(Request.Send, number, 0, bytes);
}

export function eitherPutString(number: i32, position: i64, hasPosition: bool, text: Str): void {
  if (number >= 0) filePutString(number, position, hasPosition, text);
  else use(Request.Send, number, 0, text);
}

export function eitherEnded(number: i32): i32 {
  return number >= 0 ? fileEnded(number) : <i32>use(Request.Ended, number);
}

export function eitherLength(number: i32): i64 {
  return number >= 0 ? fileLength(number) : use(Request.Length, number);
}

export function closeEither(number: i32): void {
  if (number >= 0) closeFile(number);
  else if (device) use(Request.Close, number);
}

/** CLOSE with no number. To the host, handle 0 stands for every connection. */
export function closeEverything(): void {
  closeAllFiles();
  if (device) use(Request.Close, 0);
}
