// The table that gives images their handles. The software image in slot n has handle -n. A slot is
//
//   | its image if that is a software one, or 0 | its image, or else one more than twice the next free slot's number |
//
// The first field lets the usual look-up be a single load. In slot 0 it holds page 0 of the screen.
import { reserve } from "../memory/heap";
import { BLENDS, FLAGS, HANDLE, handleOf, IS_HARDWARE } from "./image";

/** A hardware image's handle is this plus its slot. */
const HARDWARE_HANDLES = -0x1000000;
/** What a keyword gives when it cannot make an image. */
export const NO_IMAGE = -1;
export const FIRST_SLOT = 2;

const SOFTWARE_IMAGE = 0;
const OCCUPANT = 4;
const SLOT_SIZE = 8;

let slots: usize = 0;
export let slotCount = 0;
let freeSlot = 0;

function addressOf(slot: i32): usize {
  return slots + slot * SLOT_SIZE;
}

/** The software or hardware image in a slot, or 0 if there is none. */
export function imageInSlot(slot: i32): usize {
  if (<u32>slot >= <u32>slotCount) return 0;
  const occupant = load<usize>(addressOf(slot), OCCUPANT);
  return occupant & 1 ? 0 : occupant;
}

function slotOfHandle(handle: i32): i32 {
  return handle < HARDWARE_HANDLES / 2 ? handle - HARDWARE_HANDLES : -handle;
}

/** The software or hardware image with this negative handle, or 0. */
export function findImage(handle: i32): usize {
  const image = imageInSlot(slotOfHandle(handle));
  return image && handleOf(image) == handle ? image : 0;
}

/** The software image with this negative handle, or the first page for 0. Otherwise 0. */
// @inline
export function findSoftwareImage(handle: i32): usize {
  return <u32>-handle < <u32>slotCount ? load<usize>(addressOf(-handle), SOFTWARE_IMAGE) : 0;
}

function addSlot(): i32 {
  slots = reserve(slots, slotCount * SLOT_SIZE, (slotCount + 1) * SLOT_SIZE);
  store<u64>(addressOf(slotCount), 0);
  return slotCount++;
}

export function giveHandle(image: usize): void {
  while (slotCount < FIRST_SLOT) addSlot();
  const slot = freeSlot ? freeSlot : addSlot();
  freeSlot = load<i32>(addressOf(slot), OCCUPANT) >> 1;
  store<usize>(addressOf(slot), image, SOFTWARE_IMAGE);
  store<usize>(addressOf(slot), image, OCCUPANT);
  store<i32>(image, -slot, HANDLE);
}

/** Lets the handle 0 find this page too. It must already have a handle of its own. */
export function shareHandleZero(page: usize): void {
  store<usize>(addressOf(0), page, SOFTWARE_IMAGE);
}

/** Turns a new 32-bit image into a hardware one, with another handle. It blends, even if its original did not. */
export function makeHardware(image: usize): void {
  store<usize>(addressOf(-handleOf(image)), 0, SOFTWARE_IMAGE);
  store<i32>(image, IS_HARDWARE, FLAGS);
  store<i32>(image, 1, BLENDS);
  store<i32>(image, HARDWARE_HANDLES - handleOf(image), HANDLE);
}

export function releaseHandle(image: usize): void {
  const slot = slotOfHandle(handleOf(image));
  if (!slot) return;
  store<usize>(addressOf(slot), 0, SOFTWARE_IMAGE);
  store<i32>(addressOf(slot), 2 * freeSlot + 1, OCCUPANT);
  freeSlot = slot;
}
