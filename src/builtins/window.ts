// The window, the desktop and the input devices.
import { type Builtin, func, optional, type Parameter, statement, withDefault } from "./row.ts";

const anyOf = (...words: string[]): Parameter => ({ words, optional: true });
const zero = withDefault("long", 0);
const blank = withDefault("string", "");
const device = optional("long");
const control = withDefault("long", 1);

export const windowBuiltins: Builtin[] = [
  statement("_FULLSCREEN", [anyOf("_STRETCH", "_SQUAREPIXELS", "_OFF", "OFF"), anyOf("_SMOOTH")], "setFullScreen"),
  func("_FULLSCREEN", [], "long", "fullScreenMethod"),
  func("_SMOOTH", [], "long", "fullScreenIsSmooth"),
  statement(
    "_ALLOWFULLSCREEN",
    [anyOf("_STRETCH", "_SQUAREPIXELS", "_OFF", "_ALL", "OFF"), anyOf("_SMOOTH", "_OFF", "_ALL", "OFF")],
    "arrangeWindow",
  ),
  statement("_RESIZE", [anyOf("ON", "OFF"), anyOf("_STRETCH", "_SMOOTH")], "arrangeWindow"),
  statement("_SCREENMOVE", ["long", "long"], "arrangeWindow"),
  statement("_SCREENMOVE", [anyOf("_MIDDLE")], "adjustWindow"),
  statement("_FPS", [anyOf("_AUTO")], "adjustWindow"),
  statement("_FPS", ["long"], "adjustWindow"),
  statement("_SCREENICON", [], "leaveWindow"),
  statement("_FINISHDROP", [], "leaveWindow"),
  statement("_ICON", [optional("long"), optional("long")], "setIcon"),
  statement("_SCREENHIDE", [], "hideScreen"),
  statement("_SCREENSHOW", [], "showScreen"),
  func("_SCREENHIDE", [], "long", "screenIsHidden"),
  func("_SCREENEXISTS", [], "long", "windowExists"),
  func("_WINDOWHASFOCUS", [], "long", "windowHasFocus"),
  ...["_RESIZE", "_SCREENX", "_SCREENY", "_SCREENICON", "_EXIT", "_WINDOWHANDLE", "_TOTALDROPPEDFILES"].map((name) =>
    func(name, [], "long", "alwaysZero"),
  ),
  ...["_RESIZEWIDTH", "_SCALEDWIDTH"].map((name) => func(name, [], "long", "screenWidthInPixels")),
  ...["_RESIZEHEIGHT", "_SCALEDHEIGHT"].map((name) => func(name, [], "long", "screenHeightInPixels")),
  func("_DESKTOPWIDTH", [], "long", "desktopWidth"),
  func("_DESKTOPHEIGHT", [], "long", "desktopHeight"),
  func("_SCREENIMAGE", [zero, zero, zero, zero], "long", "desktopImage"),
  statement("_ACCEPTFILEDROP", [anyOf("ON", "OFF")], "acceptDrops"),
  func("_ACCEPTFILEDROP", [], "long", "dropsAreAccepted"),
  ...["_DROPPEDFILE", "_DROPPEDFILE$"].map((name) => func(name, [optional("long")], "string", "droppedFile")),
  statement("_CLIPBOARD$", ["string"], "setClipboard"),
  func("_CLIPBOARD$", [], "string", "clipboardText"),
  ...["_MESSAGEBOX", "_NOTIFYPOPUP"].map((name) => statement(name, [blank, blank, blank], "showMessage")),
  func("_MESSAGEBOX", [blank, blank, blank, blank, withDefault("long", 1)], "long", "askMessage"),

  func("_KEYDOWN", ["long"], "long", "keyIsDown"),
  ...["_CAPSLOCK", "_NUMLOCK", "_SCROLLLOCK"].map((name) => func(name, [], "long", "alwaysZero")),
  func("_MOUSEINPUT", [], "long", "mouseInput"),
  func("_MOUSEX", [], "single", "mouseX"),
  func("_MOUSEY", [], "single", "mouseY"),
  func("_MOUSEMOVEMENTX", [], "single", "mouseMovementX"),
  func("_MOUSEMOVEMENTY", [], "single", "mouseMovementY"),
  func("_MOUSEBUTTON", ["long"], "long", "mouseButton"),
  func("_MOUSEWHEEL", [], "long", "mouseWheel"),
  statement("_MOUSEMOVE", ["single", "single"], "moveMouse"),
  statement("_MOUSEHIDE", [], "hideMouse"),
  statement("_MOUSESHOW", [blank], "showMouse"),
  func("_MOUSEHIDDEN", [], "long", "mouseIsHidden"),

  func("_DEVICES", [], "long", "deviceCount"),
  func("_DEVICE$", [device], "string", "deviceName"),
  func("_DEVICEINPUT", [device], "long", "deviceInput"),
  func("_LASTBUTTON", [device], "long", "buttonCount"),
  func("_LASTAXIS", [device], "long", "axisCount"),
  func("_LASTWHEEL", [device], "long", "wheelCount"),
  func("_BUTTON", [control], "long", "deviceButton"),
  func("_BUTTONCHANGE", [control], "long", "deviceButtonChange"),
  func("_AXIS", [control], "single", "deviceAxis"),
  func("_WHEEL", [control], "single", "deviceWheel"),
  ...["STICK", "STRIG"].map((name) => func(name, ["long", control], "long", "absentJoystick")),
];
