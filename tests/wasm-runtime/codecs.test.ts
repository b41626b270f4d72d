import { createHash } from "node:crypto";
import { constants, deflateSync, gzipSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import { loadRuntime } from "../support/runtime.ts";

const { exports: runtime, put, get, release, takeError } = loadRuntime();
const putBytes = (bytes) => put(Buffer.from(bytes).toString("latin1"));
const getBytes = (view) => Buffer.from(get(view), "latin1");
const check = (arbitraries, assertions, runs) =>
  checkProperty(fc.property(...arbitraries, assertions).afterEach(release), runs);

/** Noise in which each byte value is `skew` times rarer than the last, which makes long codes. */
function noise(seed, size, skew) {
  const words = createHash("shake128", { outputLength: 4 * size })
    .update(String(seed))
    .digest();
  const byteFor = (word) => (skew === 1 ? word : -Math.log((word + 1) / 2 ** 32) / Math.log(skew));
  return Buffer.alloc(size).map((_, index) => byteFor(words.readUInt32LE(4 * index)));
}

const short = fc.uint8Array({ maxLength: 200, size: "max" }).map((bytes) => Buffer.from(bytes));
const noisy = fc.tuple(fc.nat(), fc.nat(40_000), fc.constantFrom(1, 1.05, 1.7)).map((parts) => noise(...parts));
const repeated = fc.tuple(short, fc.nat(300)).map(([unit, times]) => Buffer.concat(Array(times).fill(unit)));
const data = fc.array(fc.oneof(short, noisy, repeated), { maxLength: 4 }).map((parts) => Buffer.concat(parts));
const zlibOptions = fc.record({
  level: fc.nat(9),
  memLevel: fc.integer({ min: 1, max: 9 }),
  strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE),
});

test("zlib unpacks what _DEFLATE$ packs", () => {
  const unpacks = (bytes, level) => inflateSync(getBytes(runtime.deflate(putBytes(bytes), level))).equals(bytes);
  check([fc.oneof(short, data), fc.integer({ min: -1, max: 11 })], unpacks, 200);
});

test("_DEFLATE$ packs about as well as zlib", () => {
  const isTight = (bytes) => get(runtime.deflate(putBytes(bytes), -1)).length < deflateSync(bytes).length * 1.1 + 16;
  check([data], isTight, 40);
});

test("_INFLATE$ unpacks what zlib packs", () => {
  const unpacks = (bytes, options) =>
    getBytes(runtime.inflateText(putBytes(deflateSync(bytes, options)))).equals(bytes);
  check([fc.oneof(short, data), zlibOptions], unpacks, 200);
});

test("_INFLATE$ with a size cuts the data or pads it with zeros", () => {
  check([fc.oneof(short, repeated), zlibOptions, fc.nat(600)], (bytes, options, size) => {
    const unpacked = runtime.inflateTextOfSize(putBytes(deflateSync(bytes, options)), BigInt(size));
    return getBytes(unpacked).equals(Buffer.concat([bytes], size).fill(0, Math.min(size, bytes.length)));
  });
  runtime.inflateTextOfSize(put(""), 1n << 40n);
  assert.is(takeError(), 7);
});

test("damaged data unpacks to nothing, or to what was packed", () => {
  const skewed = fc.nat().map((seed) => noise(seed, 500, 1.7));
  const packable = fc.oneof(short, repeated, skewed);
  const flips = fc.array(fc.nat(), { maxLength: 3 });
  const survives = (bytes, options, flipped, cut) => {
    const packed = deflateSync(bytes, options);
    for (const bit of flipped) packed[(bit >> 3) % packed.length] ^= 1 << (bit & 7);
    const damaged = putBytes(packed.subarray(0, cut ?? undefined));
    assert.is(get(runtime.inflateTextOfSize(damaged, 300n)).length, 300);
    const unpacked = getBytes(runtime.inflateText(damaged));
    return unpacked.length === 0 || unpacked.equals(bytes);
  };
  check([packable, zlibOptions, flips, fc.option(fc.nat(200), { freq: 2 })], survives, 2000);
  check([short], (junk) => get(runtime.inflateText(putBytes([0x78, 0x9c, ...junk]))) === "", 2000);
});

test("the checksums are those of zlib and gzip", () => {
  const agree = (bytes) => {
    assert.is(runtime.adler32(putBytes(bytes)) >>> 0, deflateSync(bytes).subarray(-4).readUInt32BE());
    assert.is(runtime.crc32(putBytes(bytes)) >>> 0, gzipSync(bytes).subarray(-8).readUInt32LE());
  };
  check([fc.oneof(short, repeated)], agree, 200);
  agree(Buffer.alloc(3_000_001, 255));
});

test("_MD5$ is the MD5 digest", () => {
  check([short], (bytes) => {
    assert.is(get(runtime.md5(putBytes(bytes))), createHash("md5").update(bytes).digest("hex").toUpperCase());
  });
});

test("base64 is exchanged with Node", () => {
  check([short], (bytes) => {
    assert.is(get(runtime.encodeBase64(putBytes(bytes))), bytes.toString("base64"));
    assert.equal(getBytes(runtime.decodeBase64(put(bytes.toString("base64")))), bytes);
  });
});

test("malformed base64 decodes to nothing", () => {
  for (const text of ["QQ=", "QQ", "QU JD", "Q===", "====", "QQ==QQ==", "QU-_", "QQ=A"]) {
    assert.is(get(runtime.decodeBase64(put(text))), "", text);
  }
});

test.run();
