// Decodes Ogg Vorbis for a browser that cannot, such as an older Safari.

export async function decodeVorbis(file: ArrayBuffer): Promise<AudioBuffer> {
  // The library compiles its decoder when it is imported, which most browsers never need.
  const { StbVorbis } = await import("stb-vorbis");
  await StbVorbis.ready;
  const { sampleRate, channels } = StbVorbis.decode(file);
  const buffer = new AudioBuffer({ sampleRate, length: channels[0].length, numberOfChannels: channels.length });
  channels.forEach((samples, index) => buffer.getChannelData(index).set(samples));
  return buffer;
}
