// Help for files, folders and connections. index.ts gives the format.

export const FILE_HELP = `
Open: Opens a file under a number, by which other statements then name it.
  Open path$ [For mode] [Access rights] [Shared|Lock rights] As [#]file [Len = recordLength]
  Open mode$, [#]file, path$[, recordLength]
Output: Makes OPEN start an empty file to write text to.
Append: Makes OPEN add text to the end of a file, or adds a module to the end of the program.
Binary: Makes OPEN read and write bytes at any position.
Random: Makes OPEN read and write records of one length.
Access: Tells OPEN whether the program may READ the file, WRITE it or both.
Close: Closes the given files, or all of them.
  Close [[#]file[, ...]]
Reset: Closes all files.
  Reset
FreeFile: Gives a number that no open file has.
  FreeFile -> long
EOF: Tells whether reading has reached the end of a file.
  EOF(file) -> long
LOF: Gives the length of an open file, in bytes.
  LOF(file) -> integer64
Loc: Gives the position or the record that a file has reached.
  Loc(file) -> integer64
Seek: Sets or gives the byte or record, counted from 1, that is read or written next.
  Seek [#]file, position
  Seek(file) -> integer64
Get: Reads a variable or a record from a file, or copies a part of the screen into an array.
  Get [#]file[, position][, variable]
  Get [Step](x1, y1)-[Step](x2, y2), array[, offscreenColor]
Put: Writes a variable or a record to a file, or draws a picture that GET copied.
  Put [#]file[, position][, variable]
  Put [Step](x, y), array[, [_Clip] PSet|PReset|And|Or|Xor][, omittedColor]
Field: Lays string variables over the record of a RANDOM file.
  Field [#]file, width As variable$[, ...]
Lock: Keeps other programs from a file, or from some of its bytes or records.
  Lock [#]file[, first To last]
Unlock: Undoes a LOCK.
  Unlock [#]file[, first To last]
FileAttr: Gives the mode of an open file for attribute 1, or its handle for attribute 2.
  FileAttr(file, attribute) -> long
_ReadFile$: Gives all the bytes of a file.
  _ReadFile$(path$) -> string
_WriteFile: Makes a string the whole contents of a file.
  _WriteFile path$, contents$
_Embedded$: Gives the bytes of a file that $EMBED put in the program.
  _Embedded$(handle$) -> string
BSave: Saves bytes of the segment that DEF SEG chose to a file.
  BSave path$, offset, length
BLoad: Loads a file that BSAVE wrote back into memory.
  BLoad path$[, offset]
Kill: Deletes a file, or those that match a pattern.
  Kill path$
Name: Renames or moves a file or a folder.
  Name oldPath$ As newPath$
MkDir: Makes a folder.
  MkDir path$
RmDir: Removes an empty folder.
  RmDir path$
ChDir: Changes the current folder.
  ChDir path$
Files: Prints the names of the files that match a pattern.
  Files [pattern$]
_Files$: Gives the first name that matches a pattern, or with no pattern the next, and "" after the last.
  _Files$[(pattern$)] -> string
_FileExists: Tells whether there is a file at a path.
  _FileExists(path$) -> long
_DirExists: Tells whether there is a folder at a path.
  _DirExists(path$) -> long
_FullPath$: Gives the absolute path of a file or a folder.
  _FullPath$(path$) -> string
_CWD$: Gives the current folder.
  _CWD$ -> string
_StartDir$: Gives the folder that the program was started from.
  _StartDir$ -> string
_Dir$: Gives the path of one of the user's folders, such as "documents".
  _Dir$(kind$) -> string
_OpenHost: Listens on a port, as in "TCP/IP:8080", and gives a handle, or 0 if it cannot.
  _OpenHost(address$) -> long
_OpenConnection: Gives a handle for a client that is waiting at a host, or 0 if there is none.
  _OpenConnection(host) -> long
_OpenClient: Connects to a host or requests a web address, and gives a handle, or 0 if it cannot.
  _OpenClient(address$) -> long
_Connected: Tells whether a connection is still open.
  _Connected(connection) -> long
_ConnectionAddress$: Gives the protocol, port and address of a connection.
  _ConnectionAddress$(connection) -> string
_ConnectionAddress: Is another spelling of _CONNECTIONADDRESS$.
  _ConnectionAddress(connection) -> string
_StatusCode: Gives the HTTP status of the answer to a request, such as 200.
  _StatusCode(connection) -> long
`;
