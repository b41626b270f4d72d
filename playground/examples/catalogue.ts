// The examples, in the order in which a beginner might read them. scripts/bundle-playground.ts packs their files.

export interface Example {
  id: string;
  title: string;
  about: string;
  /** Whether it does enough work to need -O2. */
  optimize?: boolean;
  /** Where its main file is in the repository, if that is not <id>.bas in this folder. */
  source?: string;
  /** Its other files: by their paths in the project, where they are in the repository. */
  others?: Record<string, string>;
}

const HERE = "playground/examples";
const STARFALL = "examples/starfall";
const FONT = `${STARFALL}/Cantarell-ASCII.otf`;

/** The site has this font already, as a stand-in for those of Windows. */
export const SITE_FONT = "fonts/DejaVuSans.ttf";
export const isSiteFont = (source: string): boolean => source === SITE_FONT;

const starfallAssets = (folder: string): Record<string, string> =>
  Object.fromEntries(
    ["Cantarell-ASCII.otf", "sprites.png", "chime.wav"].map((name) => [folder + name, `${STARFALL}/${name}`]),
  );

/** What a new visitor sees. */
export const WELCOME: Example = { id: "sunflower", title: "Sunflower", about: "Change a number, and press Run." };

export const CHAPTERS: Record<string, Example[]> = {
  "First steps": [
    { id: "hello", title: "Hello", about: "PRINT writes on the screen, and COLOR and LOCATE say how and where." },
    { id: "guess", title: "Guess the number", about: "INPUT asks, IF decides, and DO goes round again." },
    { id: "times-table", title: "Times table", about: "One FOR loop inside another, lined up by PRINT USING." },
    { id: "calendar", title: "Calendar", about: "A FUNCTION, a SUB and DATA work out this month." },
  ],
  "Pictures and sound": [
    { id: "landscape", title: "Landscape", about: "LINE, CIRCLE and PAINT, in any colour that _RGB32 can mix." },
    WELCOME,
    { id: "bounce", title: "Bouncing balls", about: "An array of records, moved and drawn sixty times a second." },
    { id: "kaleidoscope", title: "Kaleidoscope", about: "Hold the mouse button and draw. Any key clears it." },
    { id: "tree", title: "Tree in the wind", about: "A SUB that calls itself draws every branch." },
    { id: "piano", title: "Piano", about: "SOUND plays a note for each key, and PLAY a whole tune." },
    { id: "life", title: "Life", about: "Conway's cells live and die in an array. Draw more with the mouse." },
    {
      id: "mandelbrot",
      title: "Mandelbrot",
      about: "Millions of sums for each picture. Click to zoom in.",
      optimize: true,
    },
  ],
  "All of QB64": [
    { id: "maze", title: "Maze, the old way", about: "Line numbers, GOTO and GOSUB run just as they always did." },
    { id: "fire", title: "Fire", about: "_MEM reads and writes the screen's bytes directly.", optimize: true },
    {
      id: "fonts",
      title: "Fonts",
      about: "_LOADFONT loads a font file from the project, at any size.",
      others: { "fonts/cantarell.otf": FONT },
    },
    {
      id: "embedded",
      title: "Embedded files",
      about: "$EMBED puts a picture and a sound inside the program. Click for a chime.",
      others: { "assets/sprites.png": `${STARFALL}/sprites.png`, "assets/chime.wav": `${STARFALL}/chime.wav` },
    },
    { id: "guest-book", title: "Guest book", about: "A file that the program writes is still there at the next run." },
    {
      id: "globe",
      title: "Globe",
      about: "$INCLUDE brings in a small library for 3D, from two other files.",
      others: { "space/space.bi": `${HERE}/space/space.bi`, "space/space.bm": `${HERE}/space/space.bm` },
    },
  ],
  Games: [
    { id: "snake", title: "Snake", about: "Steer with the arrow keys, and do not bite yourself." },
    { id: "bricks", title: "Bricks", about: "Move the bat with the mouse or the arrow keys." },
    { id: "corridors", title: "Corridors", about: "A ray caster. Walk with the arrow keys.", optimize: true },
    {
      id: "starfall",
      title: "Starfall",
      about: "A whole game, with sprites, sound, a font and a saved best score.",
      optimize: true,
      source: `${STARFALL}/starfall.bas`,
      others: starfallAssets(""),
    },
  ],
};

export const EXAMPLES = Object.values(CHAPTERS).flat();

/** The main file comes first. */
export function sourcesOf({ id, source = `${HERE}/${id}.bas`, others }: Example): Record<string, string> {
  return { [`${id}.bas`]: source, ...others };
}

/** A link of format 1 holds only a main file. These are the other files of the examples that it may name. */
export const FORMAT_1_FILES = new Map([
  [`${STARFALL}/starfall.bas`, starfallAssets(`${STARFALL}/`)],
  ["examples/wrap-text.bas", { "tests/fonts/DejaVuSans.ttf": SITE_FONT }],
]);
