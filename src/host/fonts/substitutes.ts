// Freely licensed fonts that stand in for those of Windows. Arimo, Tinos and Cousine have the very widths of Arial,
// Times New Roman and Courier New; for the rest, the stand-in is the nearest in width and kind.

export interface Substitute {
  family: string;
  /** The font's file in node_modules. An installed qbwasm has only the copy that `vendoredFont` names. */
  path: string;
  /** The line that tells the user of the substitution. */
  notice: string;
}

interface Family {
  name: string;
  licence: string;
  licencePath: string;
  /** The files of its regular, bold, italic and bold italic styles, in node_modules. */
  paths: string[];
  /** The Windows files that it replaces, with no extension. Each string is one family, in the order of `paths`. */
  replaces: string[];
}

function googleFamily(name: string, replaces: string[]): Family {
  const styles = ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"];
  const folder = `@expo-google-fonts/${name.toLowerCase()}`;
  const paths = styles.map((style) => `${folder}/${style}/${name}_${style}.ttf`);
  return { name, licence: "SIL Open Font License", licencePath: `${folder}/LICENSE_FONT`, paths, replaces };
}

function dejaVuFamily(name: string, slant: string, replaces: string[]): Family {
  const styles = ["", "-Bold", `-${slant}`, `-Bold${slant}`];
  const paths = styles.map((style) => `dejavu-fonts-ttf/ttf/${name.replaceAll(" ", "")}${style}.ttf`);
  return { name, licence: "Bitstream Vera licence", licencePath: "dejavu-fonts-ttf/LICENSE", paths, replaces };
}

export const SUBSTITUTE_FAMILIES = [
  googleFamily("Arimo", [
    "arial arialbd ariali arialbi",
    "arialn arialnb arialni arialnbi",
    "calibri calibrib calibrii calibriz",
    "candara candarab candarai candaraz",
    "corbel corbelb corbeli corbelz",
    "segoeui segoeuib segoeuii segoeuiz",
    "trebuc trebucbd trebucit trebucbi",
    "tahoma tahomabd",
    "micross",
    "framd",
    "- impact",
  ]),
  googleFamily("Tinos", [
    "times timesbd timesi timesbi",
    "cambria cambriab cambriai cambriaz",
    "constan constanb constani constanz",
    "georgia georgiab georgiai georgiaz",
    "pala palab palai palabi",
    "gara garabd garait",
    "sylfaen",
    "cyberbit",
  ]),
  googleFamily("Cousine", ["cour courbd couri courbi"]),
  dejaVuFamily("DejaVu Sans Mono", "Oblique", ["lucon", "consola consolab consolai consolaz", "cascadiamono"]),
  dejaVuFamily("DejaVu Sans", "Oblique", [
    "verdana verdanab verdanai verdanaz",
    "comic comicbd comici comicz",
    "l_10646",
    "arialuni",
    "seguisym",
    "- ariblk",
  ]),
];

export const substitutePaths = (): string[] => SUBSTITUTE_FAMILIES.flatMap(({ paths }) => paths);

/** The name by which Node finds the package's gzipped copy of a substitute. scripts/vendor.ts makes the copies. */
export const vendoredFont = (path: string): string => `#vendor/${path.slice(path.lastIndexOf("/") + 1)}.gz`;

/** The font that stands in for a file of Windows, such as `arial.ttf`. The name must have no folder. */
export function substituteFor(leaf: string): Substitute | undefined {
  const stem = /^(\w+)\.tt[fc]$/i.exec(leaf)?.[1].toLowerCase() ?? "";
  for (const { name, licence, paths, replaces } of SUBSTITUTE_FAMILIES) {
    const style = Math.max(...replaces.map((files) => files.split(" ").indexOf(stem)));
    const notice = `note: the font ${leaf.toLowerCase()} was not found, so ${name} (${licence}) stands in for it\n`;
    if (style >= 0) return { family: name, path: paths[style], notice };
  }
  return undefined;
}
