// A host's services beyond WASI. Each is a descriptor that the program writes and reads, and whose number it finds in
// the variable QBWASM_HOST_<name>. So a module needs no other imports, and runs on a host that has none of them.

export interface Device {
  /** Takes all of one `fd_write`. The bytes are the module's memory, so copy what must last. */
  write(source: Uint8Array): void;
  /** Fills `target`, and returns the count of bytes. A write-only device has no such method. */
  read?(target: Uint8Array): number;
}

/** Devices by their names, which are in capitals. */
export type Devices = Record<string, Device>;

/** Devices' descriptors start here, far above those of files. */
const FIRST_DESCRIPTOR = 1_000_000_000;

export function devicesByDescriptor(devices: Devices): Map<number, Device> {
  return new Map(Object.values(devices).map((device, index) => [FIRST_DESCRIPTOR + index, device]));
}

export type HostSettings = Record<string, string | number>;

/** WASI has no working folder, time zone or terminal size, so these go in the environment. ENVIRON$ hides them. */
export function hostVariables(settings: HostSettings): string[] {
  return Object.entries(settings).map(([name, value]) => `QBWASM_HOST_${name}=${value}`);
}

export const localTimeZone = (): HostSettings => ({ MINUTES_EAST: -new Date().getTimezoneOffset() });

export function deviceVariables(devices: Devices): string[] {
  return hostVariables(Object.fromEntries(Object.keys(devices).map((name, index) => [name, FIRST_DESCRIPTOR + index])));
}
