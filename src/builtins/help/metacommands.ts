// Help for metacommands and the Append family. index.ts gives the format.

export const METACOMMAND_HELP = `
$If: Compiles the lines up to the next branch only if a test of flags holds.
  $If flag [= value] Then
$ElseIf: Starts a branch of an $IF that is tried when those before it were left out.
  $ElseIf flag [= value] Then
$Else: Starts the branch of an $IF that is compiled when no other is.
  $Else
$End: Closes an $IF.
  $End If
$EndIf: Closes an $IF, as $END IF does.
  $EndIf
$Let: Sets a flag for $IF to test.
  $Let flag = value
$Error: Stops the build with a message.
  $Error message
$Include: Reads another source file in place of this line.
  '$Include:'file'
$IncludeOnce: Keeps the file that it stands in from being included a second time.
  $IncludeOnce
$UseLibrary: Adds the parts of a library to the start and the end of the program.
  $UseLibrary:'author/library'
$Embed: Puts a file inside the program, under a handle for _EMBEDDED$.
  $Embed:'file','handle'[,'stored'|'deflate'|'auto']
$Dynamic: Makes the arrays that are declared after it resizable.
  '$Dynamic
$Static: Gives the arrays that are declared after it with constant bounds a fixed size.
  '$Static
$Checking: Turns the checks for run-time errors off or on, for the lines after it.
  $Checking:On|Off
$Asserts: Turns on the checks of _ASSERT.
  $Asserts[:Console]
$Color: Defines named constants for the 16 text colours or for 32-bit colours.
  $Color:0|32
$Console: Gives the program a console, beside its window or in place of it.
  $Console[:Only]
$ScreenHide: Starts the program with its window hidden.
  $ScreenHide
$ScreenShow: Starts the program with its window shown.
  $ScreenShow
$Resize: Says whether the user may resize the window, and whether the picture is then scaled.
  $Resize:On|Off|Stretch|Smooth
$ExeIcon: Names the program's icon.
  $ExeIcon:'file'
$VersionInfo: Sets a property of a Windows executable, and has no effect on a module.
  $VersionInfo:key=value
$NoPrefix: Lets keywords be written without their leading underscore.
  $NoPrefix
$Unstable: Turns on a feature that QB64-PE counts as experimental.
  $Unstable:feature
$Debug: Turns on the debugger of QB64-PE's IDE, and has no effect here.
  $Debug
$ErrorLocation: Is accepted and has no effect, since a run-time error always names its line.
  $ErrorLocation:On|Off
$Format: Turns the formatter's indenting and spacing off or on, for the lines after it.
  '$Format:On|Off
`;
