// A worker that plays MOD, S3M, XM and IT.

import startLibopenmpt from "chiptune3/libopenmpt.worklet.js";
import { TrackerSong } from "../../host/sound/music/tracker-song.ts";
import { serveSongs } from "../page/sound/music-worker.ts";

serveSongs(startLibopenmpt().then((library) => ({ open: (file) => new TrackerSong(file, library) })));
