// Images in the bare runtime, for tests of drawing and of image files.
import { builtInFonts } from "../../src/builtins/vga-fonts.ts";
import { loadRuntime } from "./runtime.ts";

// From wasm-runtime/images/image.ts.
const [PIXELS, WIDTH, HEIGHT, BYTES_PER_PIXEL, DIRTY_TILES] = [0, 4, 8, 12, 200];
const HAS_CONSOLE = 1;
const EBADF = 8;
/** Hardware images are drawn only where there is a window. This one takes no notice of anything. */
const ENVIRONMENT = "QBWASM_HOST_WINDOW=9\0";

export function loadImageRuntime() {
  const runtime = loadRuntime({
    environ_sizes_get(count, size) {
      bytes().writeUInt32LE(1, count);
      bytes().writeUInt32LE(ENVIRONMENT.length, size);
      return 0;
    },
    environ_get(_pointers, text) {
      bytes().write(ENVIRONMENT, text, "latin1");
      return 0;
    },
    fd_write: () => EBADF,
  });
  const { exports, bytes } = runtime;

  /** A view of the text that outlasts `release`: it lies in an image that is never freed. */
  function keep(text) {
    const { byteOffset } = pixelsOf(newImage(text.length, 1, 256, Buffer.from(text, "latin1")));
    return BigInt(byteOffset) | (BigInt(text.length) << 32n);
  }

  /** Makes the image the destination. */
  function fieldOf(handle, offset) {
    exports.chooseDestination(handle);
    return bytes().readUInt32LE(exports.destination.value + offset);
  }

  /** Makes the image the destination. The result is the image's own memory, until that grows. */
  function pixelsOf(handle) {
    const field = (offset) => fieldOf(handle, offset);
    const [start, count] = [field(PIXELS), field(WIDTH) * field(HEIGHT)];
    return new (field(BYTES_PER_PIXEL) === 4 ? Uint32Array : Uint8Array)(exports.memory.buffer, start, count);
  }

  function newImage(width, height, mode, pixels = []) {
    const handle = exports.newImage(width, height, mode, 1);
    pixelsOf(handle).set(pixels);
    return handle;
  }

  exports.openScreen(keep(builtInFonts()), HAS_CONSOLE);
  return { ...runtime, pixelsOf, newImage, isTracked: (handle) => fieldOf(handle, DIRTY_TILES) !== 0 };
}
