// Help for sound and music. index.ts gives the format.

export const SOUND_HELP = `
Beep: Plays a short tone.
  Beep
Sound: Plays a tone in hertz for a number of ticks, of which a second has 18.2, or holds and releases the voices.
  Sound frequency, ticks[, volume][, pan][, waveform][, waveformParameter][, voice]
  Sound Wait|Resume
Play: Plays music that is written as letters, on up to four voices, or gives the seconds that a voice has left.
  Play music$[, voice1$][, voice2$][, voice3$]
  Play[(voice)] -> double
_Wave: Gives a voice of SOUND and PLAY a waveform of the program's own, from an array of bytes.
  _Wave voice, samples[, count]
_SndOpen: Loads a sound and gives its handle, or 0 if it cannot.
  _SndOpen(path$[, options$]) -> long
_SndNew: Makes a silent sound, whose samples _MEMSOUND can then fill.
  _SndNew(frames[, channels][, bits][, sampleRate]) -> long
_SndCopy: Gives the handle of a new copy of a sound.
  _SndCopy(sound) -> long
_SndClose: Frees a sound.
  _SndClose sound
_SndPlay: Plays a sound once, while the program goes on.
  _SndPlay sound
_SndLoop: Plays a sound over and over.
  _SndLoop sound
_SndPlayCopy: Plays a copy of a sound, so that it can overlap itself.
  _SndPlayCopy sound[, volume][, x][, y][, z]
_SndPlayFile: Loads a sound, plays it once and frees it.
  _SndPlayFile path$[, ignored][, volume]
_SndPause: Pauses a sound, which _SNDPLAY then continues.
  _SndPause sound
_SndStop: Stops a sound.
  _SndStop sound
_SndPlaying: Tells whether a sound is playing.
  _SndPlaying(sound) -> long
_SndPaused: Tells whether a sound is paused.
  _SndPaused(sound) -> long
_SndVol: Sets the volume of a sound, from 0 to 1.
  _SndVol sound, volume
_SndBal: Places a sound round the listener, with x from -1 on the left to 1 on the right.
  _SndBal sound[, x][, y][, z][, channel]
_SndLen: Gives the length of a sound, in seconds.
  _SndLen(sound) -> double
_SndGetPos: Gives how many seconds into a sound playing has got.
  _SndGetPos(sound) -> double
_SndSetPos: Moves to a number of seconds into a sound.
  _SndSetPos sound, seconds
_SndLimit: Makes a sound stop after a number of seconds.
  _SndLimit sound, seconds
_SndRate: Gives the number of samples that are played in a second.
  _SndRate -> long
_SndOpenRaw: Gives the handle of a new queue for _SNDRAW.
  _SndOpenRaw -> long
_SndRaw: Queues one sample, from -1 to 1, for both speakers or for each.
  _SndRaw left[, right][, queue]
_SndRawBatch: Queues an array of SINGLE samples.
  _SndRawBatch samples[, channels][, queue][, frames]
_SndRawLen: Gives the seconds of queued samples that have yet to play.
  _SndRawLen[(queue)] -> double
_SndRawDone: Says that no more samples are coming for now.
  _SndRawDone [queue]
_MIDISoundBank: Chooses the instruments that MIDI files are played with.
  _MIDISoundBank path$[, options$]
`;
