// Sound files for tests.

/** A sine in 16-bit mono, with one character for each byte. */
export function waveFile({ hertz, seconds, rate = 8000 }) {
  const samples = Int16Array.from(
    { length: seconds * rate },
    (_, i) => 16000 * Math.sin((2 * Math.PI * hertz * i) / rate),
  );
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).toString("latin1");
  const [PCM_MONO, SIXTEEN_BITS] = [0x0001_0001, 0x0010_0002];
  const body = `WAVEfmt ${words(16, PCM_MONO, rate, 2 * rate, SIXTEEN_BITS)}data${words(samples.byteLength)}`;
  return `RIFF${words(body.length + samples.byteLength)}${body}${Buffer.from(samples.buffer).toString("latin1")}`;
}
