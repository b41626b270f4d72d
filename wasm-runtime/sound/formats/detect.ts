// Tells a sound file's format from its bytes.
import { Str } from "../../base/view";
import { accept, readBig, readByte, seek, skip, startReading } from "../../codecs/reader";
import { Clip } from "../clips";
import { readAiff } from "./aiff";
import { readMidi } from "./midi";
import { readMp3 } from "./mp3";
import { channelsOfMod, readMod, readXm } from "./trackers/mod-xm";
import { readS3mOrIt } from "./trackers/s3m-it";
import { readWav } from "./wav";
import { readFlac, readOgg } from "./xiph";

const S3M_SIGNATURE = 44;

export function skipId3Tags(): void {
  while (accept(tag("ID3"))) {
    const hasFooter = readBig(3) & 16;
    let size = 0;
    for (let i = 0; i < 4; i++) size = (size << 7) | (readByte() & 127);
    skip(size + (hasFooter ? 10 : 0));
  }
}

/** Makes a clip from a file of any format. Returns 0 if the file is damaged, or of no known format. */
export function readClip(file: Str): Clip {
  startReading(file);
  if (accept(tag("RIFF")) || accept(tag("RF64"))) {
    skip(4);
    if (accept(tag("WAVE"))) return readWav();
    if (!accept(tag("RMIDdata"))) return 0;
    skip(4);
  }
  if (accept(tag("MThd"))) return readMidi();
  if (accept(tag("FORM"))) return readAiff();
  if (accept(tag("OggS"))) return readOgg();
  if (accept(tag("Extended")) && accept(tag(" ")) && (accept(tag("Module: ")) || accept(tag("module: "))))
    return readXm();
  if (accept(tag("IMPM"))) return readS3mOrIt(true);
  seek(S3M_SIGNATURE);
  if (accept(tag("SCRM"))) return readS3mOrIt(false);
  const channels = channelsOfMod();
  if (channels) return readMod(channels);
  seek(0);
  skipId3Tags();
  return accept(tag("fLaC")) ? readFlac() : readMp3();
}
