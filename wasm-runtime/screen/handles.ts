// The table that gives images their handles. The software image in slot n has handle -n.
import { reserve } from "../memory/heap";
import { BLENDS, FLAGS, HANDLE, handleOf, IS_HARDWARE } from "./image";

/** A hardware image's handle is this plus its slot. */
const HARDWARE_HANDLES = -0x1000000;
/** What a keyword gives when it cannot make an image. */
export const NO_IMAGE = -1;
export const FIRST_SLOT = 2;

/** A slot holds its image, or else one more than twice the number of the next free slot. */
let slots: usize = 0;
export let slotCount = 2;
let freeSlot = 0;

/** 0 if there is none. */
// @inline
export function imageInSlot(slot: i32): usize {
  if (slot < FIRST_SLOT || slot >= slotCount) return 0;
  const entry = load<usize>(slots + (slot << 2));
  return entry & 1 ? 0 : entry;
}

function slotOfHandle(handle: i32): i32 {
  return handle < HARDWARE_HANDLES / 2 ? handle - HARDWARE_HANDLES : -handle;
}

/** The software or hardware image with this negative handle, or 0. */
// @inline
export function findImage(handle: i32): usize {
  const image = imageInSlot(slotOfHandle(handle));
  return image && handleOf(image) == handle ? image : 0;
}

/** The same for a software image alone. */
// @inline
export function findSoftwareImage(handle: i32): usize {
  const image = imageInSlot(-handle);
  return image && handleOf(image) == handle ? image : 0;
}

export function giveHandle(image: usize): void {
  let slot = freeSlot;
  if (slot) {
    freeSlot = load<i32>(slots + (slot << 2)) >> 1;
  } else {
    slot = slotCount++;
    slots = reserve(slots, slot << 2, slotCount << 2);
  }
  store<usize>(slots + (slot << 2), image);
  store<i32>(image, -slot, HANDLE);
}

/** Turns a new 32-bit image into a hardware image, which changes its handle. It blends, even if its original did not. */
export function makeHardware(image: usize): void {
  store<i32>(image, IS_HARDWARE, FLAGS);
  store<i32>(image, 1, BLENDS);
  store<i32>(image, HARDWARE_HANDLES - handleOf(image), HANDLE);
}

export function releaseHandle(image: usize): void {
  const slot = slotOfHandle(handleOf(image));
  if (!slot) return;
  store<i32>(slots + (slot << 2), 2 * freeSlot + 1);
  freeSlot = slot;
}
