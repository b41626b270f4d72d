// Other programs, the network, dialogs, the printer, the log, and what is left of QuickBASIC's.
import { assignment, type Builtin, func, oneOf, optional, statement, withDefault } from "./row.ts";

const blank = withDefault("string", "");
const zero = withDefault("long", 0);

export const serviceBuiltins: Builtin[] = [
  statement("SHELL", [blank], "shell"),
  statement("SHELL", [oneOf("_HIDE", "_DONTWAIT"), blank], "shellWith"),
  ...["SHELL", "_SHELLHIDE"].map((name) => func(name, ["string"], "integer64", "shellStatus")),

  func("_OPENCLIENT", ["string"], "long", "openClient"),
  func("_OPENHOST", ["string"], "long", "openHost"),
  func("_OPENCONNECTION", ["file"], "long", "acceptConnection"),
  func("_CONNECTED", ["file"], "long", "isConnected"),
  ...["_CONNECTIONADDRESS", "_CONNECTIONADDRESS$"].map((name) => func(name, ["file"], "string", "connectionAddress")),
  func("_STATUSCODE", ["file"], "long", "statusCode"),

  func("_INPUTBOX$", [blank, blank, optional("string")], "string", "inputBox"),
  func("_OPENFILEDIALOG$", [blank, blank, blank, blank, zero], "string", "openFileDialog"),
  func("_SAVEFILEDIALOG$", [blank, blank, blank, blank], "string", "saveFileDialog"),
  func("_SELECTFOLDERDIALOG$", [blank, blank], "string", "folderDialog"),
  func("_COLORCHOOSERDIALOG", [blank, withDefault("ulong", 0)], "ulong", "colorDialog"),
  assignment("_CLIPBOARDIMAGE", "long", "setClipboardImage"),
  func("_CLIPBOARDIMAGE", [], "long", "clipboardImage"),

  func("LPOS", ["long"], "long", "printerColumn"),
  statement("WIDTH LPRINT", ["long"], "setPrinterWidth"),
  statement("WIDTH", ["file", "long"], "setFileWidth"),

  statement("_LOGTRACE", ["string"], "logTrace"),
  statement("_LOGINFO", ["string"], "logInformation"),
  statement("_LOGWARN", ["string"], "logWarning"),
  statement("_LOGERROR", ["string"], "logError"),
  func("_LOGMINLEVEL", [], "long", "leastLogLevel"),

  ...["_CINP", "_CONSOLEINPUT"].map((name) => func(name, [zero], "long", "noConsoleEvent")),

  ...["FRE", "SETMEM"].map((name) => func(name, ["long"], "long", "freeMemory")),
  func("FRE", ["string"], "long", "freeStringSpace"),
  func("FILEATTR", ["file", "long"], "long", "fileAttribute"),
  statement("TRON", [], "startTracing"),
  statement("TROFF", [], "stopTracing"),
];
