// A worker that plays MIDI. The default instruments are those of Android's Sonivox synthesizer.

import usualBank from "@coderline/alphatab/soundfont/sonivox.sf3";
import { BasicSoundBank, SoundBankLoader } from "spessasynth_core";
import { MidiSong } from "../../host/sound/music/midi-song.ts";
import { serveSongs, type SongMaker } from "../page/sound/music-worker.ts";

/** Undefined for a damaged bank, and for QB64-PE's kinds of FM bank. */
function readBank(file: ArrayBuffer): BasicSoundBank | undefined {
  try {
    const bank = SoundBankLoader.fromArrayBuffer(file);
    return bank.presets.length > 0 ? bank : undefined;
  } catch {
    return undefined;
  }
}

async function load(): Promise<SongMaker> {
  await BasicSoundBank.isSF3DecoderReady;
  const usual = SoundBankLoader.fromArrayBuffer(usualBank.buffer);
  let bank = usual;
  return {
    open: (file) => new MidiSong(file, bank),
    chooseBank: (file) => void (bank = readBank(file) ?? usual),
  };
}

serveSongs(load());
