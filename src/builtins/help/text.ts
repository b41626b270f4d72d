// Help for printing, typed input and fonts. index.ts gives the format.

export const TEXT_HELP = `
Print: Writes values at the cursor or to a file; a semicolon joins them, and a comma moves to the next zone.
  Print [items]
  Print Using template$; items
  Print #file, [items]
Using: Makes PRINT lay out its values by a template, such as "###.##".
Write: Writes values with commas between them and quotes round strings, as INPUT reads them.
  Write [value[, ...]]
  Write #file, [value[, ...]]
LPrint: Writes values to the printer.
  LPrint [items]
  LPrint Using template$; items
LPos: Gives the column that the printer has reached.
  LPos(printer) -> long
Tab: Moves PRINT on to a column.
  Tab(column) -> string
Spc: Makes PRINT skip some columns.
  Spc(count) -> string
Input: Reads values that are separated by commas, from the keyboard or a file.
  Input [;] ["prompt";] variable[, ...]
  Input #file, variable[, ...]
Line Input: Reads a whole line, commas and all, from the keyboard or a file.
  Line Input [;] ["prompt";] variable$
  Line Input #file, variable$
Input$: Waits for a number of characters, from the keyboard or a file.
  Input$(count[, file]) -> string
Cls: Clears the screen, or another image, to its background or to a colour.
  Cls [method][, color][, image]
Color: Sets the colours of the text and the drawing that follow.
  Color [foreground][, background][, border][, image]
Locate: Moves the text cursor, and sets whether and how it shows.
  Locate [row][, column][, visible][, top][, bottom]
CsrLin: Gives the row of the text cursor.
  CsrLin -> long
Pos: Gives the column of the text cursor.
  Pos(ignored) -> long
Width: Sets the columns and rows of the screen, or the length of a file's lines.
  Width [columns][, rows][, bufferColumns][, bufferRows]
  Width #file, columns
Width LPrint: Sets the length of the printer's lines.
  Width LPrint columns
View Print: Keeps printing and scrolling to some rows, or frees them again.
  View Print [top To bottom]
_Blink: Sets or tells whether text in colours 16 to 31 blinks, or has a bright background instead.
  _Blink On|Off
  _Blink -> long
_ControlChr: Sets whether PRINT obeys control characters or draws them, or tells whether it draws them.
  _ControlChr On|Off
  _ControlChr -> long
_PrintString: Draws text at a position, and leaves the cursor where it is.
  _PrintString [Step](x, y), text$[, image]
_PrintWidth: Gives the width that a text would take in an image's font.
  _PrintWidth(text$[, image]) -> long
_PrintMode: Sets or tells whether text is drawn with its background.
  _PrintMode _KeepBackground|_OnlyBackground|_FillBackground[, image]
  _PrintMode[(image)] -> long
_KeepBackground: Makes _PRINTMODE draw letters and leave what is behind them.
_OnlyBackground: Makes _PRINTMODE draw the background of letters and not the letters.
_FillBackground: Makes _PRINTMODE draw both letters and their background.
_LoadFont: Loads a font at a height in pixels, and gives its handle, or 0 or less if it cannot.
  _LoadFont(path$, height[, options$][, index]) -> long
_Font: Sets or gives the font that an image prints in.
  _Font font[, image]
  _Font[(image)] -> long
_FreeFont: Frees a font that no image is using.
  _FreeFont font
_FontHeight: Gives the height of a font, in pixels.
  _FontHeight[(font)] -> long
_FontWidth: Gives the width of a font's characters in pixels, or 0 if they differ.
  _FontWidth[(font)] -> long
_MapUnicode: Sets or gives the Unicode character that a loaded font draws for a code from 0 to 255.
  _MapUnicode codePoint To code
  _MapUnicode(code) -> long
_UPrintString: Draws text in UTF-8, UTF-16, UTF-32 or the code page, without clipping its letters.
  _UPrintString (x, y), text$[, maxWidth][, encoding][, font][, image]
_UPrintWidth: Gives the width in pixels that _UPRINTSTRING would draw.
  _UPrintWidth(text$[, encoding][, font]) -> long
_UCharPos: Counts the characters of a text, and fills an array with the x at which each starts.
  _UCharPos(text$[, positions()][, encoding][, font]) -> long
_UFontHeight: Gives the height in pixels that _UPRINTSTRING's letters can reach.
  _UFontHeight[(font)] -> long
_ULineSpacing: Gives the distance in pixels from one line of a font to the next.
  _ULineSpacing[(font)] -> long
_Console: Gives the console's handle for _DEST and _SOURCE, or shows or hides the console.
  _Console -> long
  _Console On|Off
_ConsoleTitle: Sets the title of the console's window.
  _ConsoleTitle title$
_Echo: Writes a line to the console, whatever _DEST is.
  _Echo text$
_ConsoleCursor: Would set the cursor of a Windows console, but has no effect, as in QB64-PE on Linux.
  _ConsoleCursor _Show|_Hide[, size]
_Show: Makes _CONSOLECURSOR show the cursor.
_ConsoleFont: Would set the font of a Windows console, but has no effect, as in QB64-PE on Linux.
  _ConsoleFont name$, size
_ConsoleInput: Would wait for an event of a Windows console, but gives 0, as in QB64-PE on Linux.
  _ConsoleInput[(mode)] -> long
_CInp: Would give the key of a Windows console's event, but gives 0, as in QB64-PE on Linux.
  _CInp[(mode)] -> long
`;
