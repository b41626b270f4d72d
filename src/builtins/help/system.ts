// Help for time, the environment, other programs, dialogs and the log. index.ts gives the format.

export const SYSTEM_HELP = `
Sleep: Waits for a number of seconds or until a key is pressed.
  Sleep [seconds]
_Delay: Waits for a number of seconds, which may have a fraction.
  _Delay seconds
_Limit: Waits just long enough to keep a loop to a number of rounds a second.
  _Limit roundsPerSecond
Date$: Gives today's date, as mm-dd-yyyy.
  Date$ -> string
Time$: Gives the time of day, as hh:mm:ss.
  Time$ -> string
_Uptime: Gives the seconds since the program started.
  _Uptime -> double
Command$: Gives the program's arguments, or one of them by its number.
  Command$[(index)] -> string
_CommandCount: Gives the number of the program's arguments.
  _CommandCount -> long
Environ: Sets an environment variable, from a string such as "NAME=value".
  Environ setting$
Environ$: Gives the value of an environment variable by its name, or its whole setting by its number.
  Environ$(name$) -> string
  Environ$(index) -> string
_EnvironCount: Gives the number of environment variables.
  _EnvironCount -> long
_OS$: Names the system and its width, as in "[LINUX][64BIT]".
  _OS$ -> string
_CompileDate$: Gives the date on which the program was compiled.
  _CompileDate$ -> string
_CompileTime$: Gives the time of day at which the program was compiled.
  _CompileTime$ -> string
_CompilerVersion$: Gives the version of the compiler.
  _CompilerVersion$ -> string
Shell: Runs a command of the system, and as a function gives its exit code.
  Shell [_Hide] [_DontWait] [command$]
  Shell(command$) -> integer64
_ShellHide: Runs a command with no console window, and gives its exit code.
  _ShellHide(command$) -> integer64
_Hide: Makes SHELL open no console window, or hides a cursor or the pointer.
_DontWait: Makes SHELL go on without waiting for the command to end.
_Clipboard$: Gives or sets the text on the clipboard.
  _Clipboard$ -> string
  _Clipboard$ = text$
_ClipboardImage: Gives a new image of the picture on the clipboard, or puts an image there.
  _ClipboardImage -> long
  _ClipboardImage = image
_MessageBox: Shows a message, and as a function gives the button that the user chose.
  _MessageBox [title$][, message$][, icon$]
  _MessageBox([title$][, message$][, buttons$][, icon$][, defaultButton]) -> long
_InputBox$: Asks for a line of text in a dialog, and gives "" if it is cancelled.
  _InputBox$([title$][, message$][, default$]) -> string
_NotifyPopup: Shows a notice that needs no answer.
  _NotifyPopup [title$][, message$][, icon$]
_OpenFileDialog$: Lets the user choose files to open, and gives their paths with | between them.
  _OpenFileDialog$([title$][, start$][, patterns$][, description$][, allowsSeveral]) -> string
_SaveFileDialog$: Lets the user choose where to save a file, and gives its path.
  _SaveFileDialog$([title$][, start$][, patterns$][, description$]) -> string
_SelectFolderDialog$: Lets the user choose a folder, and gives its path.
  _SelectFolderDialog$([title$][, start$]) -> string
_ColorChooserDialog: Lets the user choose a 32-bit colour, and gives 0 if it is cancelled.
  _ColorChooserDialog([title$][, default]) -> ulong
_PrintImage: Would send an image to the printer, but has no effect, as in QB64-PE on Linux.
  _PrintImage image
_LogTrace: Writes a message to the log at its most detailed level.
  _LogTrace message$
_LogInfo: Writes a message to the log as information.
  _LogInfo message$
_LogWarn: Writes a message to the log as a warning.
  _LogWarn message$
_LogError: Writes a message to the log as an error.
  _LogError message$
_LogMinLevel: Gives the lowest level that is logged, from 1 for traces to 4 for errors, or 5 for none.
  _LogMinLevel -> long
`;
