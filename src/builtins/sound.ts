// Tones, tunes, recordings and raw streams.
import { type Builtin, func, oneOf, optional, statement, withDefault } from "./row.ts";

const single = optional("single");
const tune = optional("string");
const stream = optional("long");
const zero = withDefault("long", 0);
const voice = withDefault("ulong", 0);
const fullVolume = withDefault("single", 1);
const requirements = withDefault("string", "");

export const soundBuiltins: Builtin[] = [
  statement("BEEP", [], "beepStatement"),
  statement("SOUND", ["single", "single", single, single, optional("long"), single, voice], "soundStatement"),
  statement("SOUND", [oneOf("WAIT", "RESUME")], "holdOrReleaseVoices"),
  statement("_WAVE", ["ulong", "array", optional("ulong")], "defineWave"),
  statement("PLAY", ["string", tune, tune, tune], "playStatement"),
  func("PLAY", [voice], "double", "secondsLeftToPlay"),

  func("_SNDOPEN", ["string", requirements], "long", "openSound"),
  func(
    "_SNDNEW",
    ["ulong", withDefault("long", 1), withDefault("long", 32), withDefault("ulong", 48000)],
    "long",
    "newSound",
  ),
  func("_SNDCOPY", ["long"], "long", "copySound"),
  func("_MEMSOUND", ["long", zero], "mem", "soundBlock"),
  statement("_SNDCLOSE", ["long"], "closeSound"),
  statement("_MIDISOUNDBANK", ["string", requirements], "chooseSoundBank"),

  statement("_SNDPLAY", ["long"], "playSound"),
  statement("_SNDLOOP", ["long"], "loopSound"),
  statement("_SNDPAUSE", ["long"], "pauseSound"),
  statement("_SNDSTOP", ["long"], "stopSound"),
  statement("_SNDPLAYCOPY", ["long", fullVolume, single, single, single], "playSoundCopy"),
  statement("_SNDPLAYFILE", ["string", zero, fullVolume], "playSoundFile"),
  statement("_SNDSETPOS", ["long", "double"], "seekSound"),
  statement("_SNDLIMIT", ["long", "double"], "limitSound"),
  statement("_SNDVOL", ["long", "single"], "setSoundVolume"),
  statement("_SNDBAL", ["long", single, single, single, zero], "setSoundBalance"),
  func("_SNDPLAYING", ["long"], "long", "soundIsPlaying"),
  func("_SNDPAUSED", ["long"], "long", "soundIsPaused"),
  func("_SNDGETPOS", ["long"], "double", "soundPosition"),
  func("_SNDLEN", ["long"], "double", "soundLength"),

  func("_SNDRATE", [], "long", "soundRate"),
  func("_SNDOPENRAW", [], "long", "openStream"),
  statement("_SNDRAW", ["single", single, stream], "queueFrame"),
  statement("_SNDRAWBATCH", ["array", withDefault("long", 1), stream, optional("ulong")], "queueFrames"),
  statement("_SNDRAWDONE", [stream], "finishStream"),
  func("_SNDRAWLEN", [stream], "double", "secondsInStream"),
];
