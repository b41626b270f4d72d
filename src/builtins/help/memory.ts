// Help for blocks of memory, addresses and the emulated PC. index.ts gives the format.

export const MEMORY_HELP = `
_Mem: Is the type of a block of memory, and gives the block of a variable or of some addresses.
  _Mem(variable) -> mem
  _Mem(address, size) -> mem
_MemNew: Sets aside a new block of a number of bytes.
  _MemNew(size) -> mem
_MemElement: Gives the block of one element of an array.
  _MemElement(element) -> mem
_MemImage: Gives the block that holds an image's pixels.
  _MemImage[(image)] -> mem
_MemSound: Gives the block that holds a sound's samples.
  _MemSound(sound[, channel]) -> mem
_MemEmbedded: Gives the block that holds a file that $EMBED put in the program.
  _MemEmbedded(handle$) -> mem
_MemExists: Tells whether a block can still be used.
  _MemExists(block) -> long
_MemFree: Frees a block.
  _MemFree block
_MemGet: Reads from an address in a block, into a variable or as a value of a type.
  _MemGet block, address, variable
  _MemGet(block, address, type) -> number or string
_MemPut: Writes a value at an address in a block.
  _MemPut block, address, value [As type]
_MemFill: Fills some bytes of a block with copies of a value.
  _MemFill block, address, size, value [As type]
_MemCopy: Copies bytes from one block to another, or within one.
  _MemCopy source, address, size To target, targetAddress
_Offset: Is the whole-number type of an address, whose suffix is %&, and gives the address of a variable.
  _Offset(variable) -> offset
Def Seg: Chooses the segment that PEEK, POKE, BLOAD and BSAVE work in, or goes back to the default.
  Def Seg [= segment]
Seg: Makes DEF choose a segment of memory.
Peek: Gives the byte at an offset in the current segment.
  Peek(offset) -> long
Poke: Writes a byte at an offset in the current segment.
  Poke offset, value
VarSeg: Gives the segment of a variable, for DEF SEG.
  VarSeg(variable) -> number
VarPtr: Gives the offset of a variable in its segment.
  VarPtr(variable) -> number
VarPtr$: Gives a string by which DRAW and PLAY can refer to a variable.
  VarPtr$(variable) -> string
SAdd: Gives the offset of a string's characters in their segment.
  SAdd(variable$) -> number
Fre: Gives a number of free bytes, for old programs that ask.
  Fre(kind) -> long
SetMem: Is accepted for old programs, in which it resized the heap.
  SetMem(change) -> long
Inp: Reads a byte from an emulated port, such as the keyboard's or the palette's.
  Inp(port) -> long
Out: Writes a byte to an emulated port, such as the palette's.
  Out port, value
Wait: Waits until some bits of an emulated port are set, as for the display's retrace.
  Wait port, mask[, flippedBits]
INTERRUPT: Calls the emulated mouse driver, &H33, with registers in a record.
  Call INTERRUPT(number, registersIn, registersOut)
INTERRUPTX: Does as INTERRUPT does, with a record that also has DS and ES.
  Call INTERRUPTX(number, registersIn, registersOut)
Absolute: Runs the few instructions of machine code that old programs use to reach the mouse.
  Call Absolute([argument, ]offset)
`;
