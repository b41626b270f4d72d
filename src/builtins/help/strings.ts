// Help for strings, and for conversions to and from them. index.ts gives the format.

export const STRING_HELP = `
Len: Gives the number of bytes in a string, or the size of a variable.
  Len(value) -> long
Left$: Gives the first characters of a string.
  Left$(text$, count) -> string
Right$: Gives the last characters of a string.
  Right$(text$, count) -> string
Mid$: Gives or overwrites the part of a string that starts at a position, counted from 1.
  Mid$(text$, start[, count]) -> string
  Mid$(variable$, start[, count]) = text$
InStr: Gives the position at which one string first occurs in another, or 0.
  InStr([start, ]text$, wanted$) -> long
_InStrRev: Gives the position at which one string last occurs in another, or 0.
  _InStrRev([start, ]text$, wanted$) -> long
LCase$: Gives a string with its letters in lower case.
  LCase$(text$) -> string
UCase$: Gives a string with its letters in capitals.
  UCase$(text$) -> string
LTrim$: Gives a string without the spaces at its start.
  LTrim$(text$) -> string
RTrim$: Gives a string without the spaces at its end.
  RTrim$(text$) -> string
_Trim$: Gives a string without the spaces at either end.
  _Trim$(text$) -> string
Space$: Gives a string of spaces.
  Space$(count) -> string
String$: Gives a string that repeats one character.
  String$(count, character$) -> string
  String$(count, code) -> string
Asc: Gives or sets the code of one character of a string, by default the first.
  Asc(text$[, position]) -> long
  Asc(variable$[, position]) = code
Chr$: Gives the character that has a code from 0 to 255.
  Chr$(code) -> string
_StrCmp: Gives -1, 0 or 1, as the first string sorts before, with or after the second.
  _StrCmp(first$, second$) -> long
_StriCmp: Compares two strings as _STRCMP does, but without regard to letter case.
  _StriCmp(first$, second$) -> long
LSet: Puts text at the left of a string, which is padded with spaces and keeps its length.
  LSet variable$ = text$
RSet: Puts text at the right of a string, which is padded with spaces and keeps its length.
  RSet variable$ = text$
Str$: Gives a number as text, with a space in front unless it is negative.
  Str$(value) -> string
_ToStr$: Gives a number as text with no space in front, to an optional number of digits.
  _ToStr$(value[, digits]) -> string
Val: Reads the number at the start of a string, or gives 0 if there is none.
  Val(text$[, type]) -> number
Hex$: Gives a whole number in base 16.
  Hex$(value) -> string
Oct$: Gives a whole number in base 8.
  Oct$(value) -> string
_Bin$: Gives a whole number in base 2.
  _Bin$(value) -> string
MKI$: Gives the 2 bytes of an INTEGER.
  MKI$(value) -> string
MKL$: Gives the 4 bytes of a LONG.
  MKL$(value) -> string
MKS$: Gives the 4 bytes of a SINGLE.
  MKS$(value) -> string
MKD$: Gives the 8 bytes of a DOUBLE.
  MKD$(value) -> string
MKSMBF$: Gives the 4 bytes of a number in Microsoft Binary Format, as GW-BASIC stored it.
  MKSMBF$(value) -> string
MKDMBF$: Gives the 8 bytes of a number in Microsoft Binary Format, as GW-BASIC stored it.
  MKDMBF$(value) -> string
_MK$: Gives the bytes of a number as a given type.
  _MK$(type, value) -> string
CVI: Reads an INTEGER from its 2 bytes.
  CVI(bytes$) -> integer
CVL: Reads a LONG from its 4 bytes.
  CVL(bytes$) -> long
CVS: Reads a SINGLE from its 4 bytes.
  CVS(bytes$) -> single
CVD: Reads a DOUBLE from its 8 bytes.
  CVD(bytes$) -> double
CVSMBF: Reads a number from 4 bytes in Microsoft Binary Format.
  CVSMBF(bytes$) -> single
CVDMBF: Reads a number from 8 bytes in Microsoft Binary Format.
  CVDMBF(bytes$) -> double
_CV: Reads a number of a given type from its bytes.
  _CV(type, bytes$) -> number
_Base64Encode$: Writes bytes as text in base 64.
  _Base64Encode$(bytes$) -> string
_Base64Decode$: Gives the bytes that a text in base 64 stands for.
  _Base64Decode$(text$) -> string
_EncodeURL$: Writes the characters that an address may not hold as % and two digits.
  _EncodeURL$(address$) -> string
_DecodeURL$: Turns each % and two digits in an address back into its character.
  _DecodeURL$(address$) -> string
_Deflate$: Compresses bytes in zlib's format.
  _Deflate$(bytes$[, level]) -> string
_Inflate$: Gives back the bytes that _DEFLATE$ compressed.
  _Inflate$(compressed$[, originalSize]) -> string
_Adler32: Gives the Adler-32 checksum of a string.
  _Adler32(bytes$) -> ulong
_Crc32: Gives the CRC-32 checksum of a string.
  _Crc32(bytes$) -> ulong
_Md5$: Gives the MD5 digest of a string, as 32 hexadecimal digits.
  _Md5$(bytes$) -> string
`;
