// Help for declarations, types and assignments. index.ts gives the format.

export const DECLARATION_HELP = `
Dim: Declares variables and arrays.
  Dim [Shared] name[(bounds)] [As type][, ...]
  Dim [Shared] As type name[(bounds)][, ...]
ReDim: Declares an array whose size can change, or gives it new bounds.
  ReDim [_Preserve|_Retain] [Shared] name(bounds) [As type][, ...]
_Preserve: Makes REDIM keep the elements in the order in which they are stored.
_Retain: Makes REDIM keep each element at the subscripts that it had.
Shared: Lets procedures use variables of the main module, or other programs use an open file.
  Shared name[()] [As type][, ...]
Static: Makes a procedure's variables keep their values from one call to the next.
  Static name[(bounds)] [As type][, ...]
Common: Declares variables of the main module, as DIM does.
  Common [Shared] name[()] [As type][, ...]
Const: Names a value that is worked out when the program is compiled.
  Const name = value[, ...]
As: Comes before a type, a file's number or a new name.
Type: Defines a record, whose members are declared up to END TYPE.
  Type name ... End Type
_Dynamic: Marks an array in a TYPE as one that REDIM can resize.
_Static: Marks an array in a TYPE as one of a fixed size.
Sub: Defines a procedure that is called as a statement.
  Sub name [(parameter [As type][, ...])] [Static] ... End Sub
Function: Defines a procedure that gives a result, by assigning to its own name.
  Function name [(parameter [As type][, ...])] [Static] ... End Function
Def: Defines a function in the older way, under a name that starts with FN.
  Def fnName[(parameter[, ...])] = value
  Def fnName[(parameter[, ...])] ... End Def
Declare: Lists the procedures of a library, and is passed over in front of a SUB or FUNCTION.
  Declare [Dynamic|CustomType|Static] Library [name$] ... End Declare
Library: Makes DECLARE start a list of procedures that are written in another language.
Dynamic: Makes DECLARE LIBRARY name a shared library.
CustomType: Makes DECLARE LIBRARY take the types of its parameters as the program gives them.
Alias: Gives the name that a procedure has in its library.
ByVal: Passes a library's procedure a value, and not the address of a variable.
Option: Sets the lowest subscript of arrays, or requires names to be declared.
  Option Base 0|1
  Option _Explicit|_ExplicitArray
Base: Makes OPTION set the lowest subscript of arrays that do not give one.
_Explicit: Makes OPTION require every variable and array to be declared.
_ExplicitArray: Makes OPTION require every array to be declared.
DefInt: Makes INTEGER the type of undeclared names that start with the given letters.
  DefInt letter[-letter][, ...]
DefLng: Makes LONG the type of undeclared names that start with the given letters.
  DefLng letter[-letter][, ...]
DefSng: Makes SINGLE the type of undeclared names that start with the given letters.
  DefSng letter[-letter][, ...]
DefDbl: Makes DOUBLE the type of undeclared names that start with the given letters.
  DefDbl letter[-letter][, ...]
DefStr: Makes STRING the type of undeclared names that start with the given letters.
  DefStr letter[-letter][, ...]
_Define: Sets the type of undeclared names that start with the given letters.
  _Define letter[-letter][, ...] As type
_Bit: Is a whole number of one bit, or of up to 64 as in _BIT * 4, whose suffix is a backtick.
_Byte: Is a whole number of 8 bits, from -128 to 127, whose suffix is %%.
Integer: Is a whole number of 16 bits, from -32,768 to 32,767, whose suffix is %.
Long: Is a whole number of 32 bits, up to 2,147,483,647, whose suffix is &.
_Integer64: Is a whole number of 64 bits, whose suffix is &&.
_Unsigned: Makes a whole-number type start at zero and reach twice as high, as ~ does in a suffix.
Single: Is a floating-point number of about 7 digits, whose suffix is !, and the type of undeclared names.
Double: Is a floating-point number of about 15 digits, whose suffix is #.
_Float: Is a floating-point number of about 19 digits, whose suffix is ##.
String: Is a run of bytes of any length, or of a fixed one as in STRING * 8, whose suffix is $.
Let: Assigns a value to a variable, and may be left out.
  Let variable = value
Swap: Exchanges the values of two variables of one type.
  Swap first, second
Erase: Frees dynamic arrays, and empties static ones.
  Erase array[, ...]
Clear: Empties all variables and arrays.
  Clear
LBound: Gives the lowest subscript of an array, in its first dimension or another.
  LBound(array[, dimension]) -> number
UBound: Gives the highest subscript of an array, in its first dimension or another.
  UBound(array[, dimension]) -> number
_ArrayCopy: Copies an array, or a block of its elements, to another of the same type.
  _ArrayCopy source([low To high]) To target([start])
Data: Lists values for READ to take in order.
  Data item[, ...]
Read: Takes the next items of DATA into variables.
  Read variable[, ...]
Restore: Makes READ start again from the first DATA, or from the first after a label.
  Restore [label]
Rem: Makes the rest of the line a comment, as an apostrophe does.
  Rem text
`;
