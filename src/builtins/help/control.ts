// Help for control flow, errors and events. index.ts gives the format.

export const CONTROL_HELP = `
If: Runs statements only when a condition is not zero.
  If condition Then statements [Else statements]
  If condition Then ... [ElseIf condition Then ...] [Else ...] End If
Then: Ends the condition of an IF, and starts a block if nothing follows it on the line.
ElseIf: Starts a branch of an IF block that is tried when those before it were not taken.
  ElseIf condition Then
Else: Starts the branch of an IF or a SELECT CASE that runs when no other does.
EndIf: Closes an IF block, as END IF does.
Select: Runs the first CASE that matches a value.
  Select Case value ... End Select
  Select EveryCase value ... End Select
Case: Starts the branch of a SELECT CASE for some values, ranges or comparisons.
  Case value[, ...]
  Case low To high
  Case Is > value
  Case Else
EveryCase: Makes a SELECT run every CASE that matches, and not only the first.
Is: Stands for the selected value in a CASE that compares it.
For: Repeats the statements up to NEXT while it counts a variable from one value to another.
  For counter = first To last [Step increment]
To: Stands between the two ends of a range, or between a source and its target.
Step: Gives a FOR loop its increment, or makes a point relative to the last one drawn.
Next: Closes a FOR loop.
  Next [counter[, ...]]
Do: Repeats the statements up to LOOP, with an optional test before each round.
  Do [While condition]
  Do Until condition
Loop: Closes a DO loop, with an optional test after each round.
  Loop [While condition]
  Loop Until condition
While: Repeats the statements up to WEND, or those of a DO loop, as long as a condition is not zero.
  While condition ... Wend
Wend: Closes a WHILE loop.
Until: Repeats a DO loop as long as a condition is zero.
Exit: Leaves the innermost block of the kind that it names.
  Exit For|Do|While|Select|Case|Sub|Function|Def
_Continue: Skips to the next round of the innermost loop.
  _Continue
GoTo: Jumps to a label or a line number.
  GoTo label
GoSub: Jumps to a label, from where RETURN comes back.
  GoSub label
Return: Goes back to the statement after the latest GOSUB, or to a label instead.
  Return [label]
On: Picks a label by number, names the handler of errors or of an event, or turns a setting on.
  On number GoTo|GoSub label[, ...]
  On Error GoTo [_NewHandler] label
  On Timer([timer, ]seconds) handler
  On Key(number) handler
  On Strig(button[, controller]) handler
Off: Turns a setting or the trapping of an event off.
Free: Gives back a timer that _FREETIMER handed out.
Call: Runs a SUB, with its arguments in brackets.
  Call name[(argument[, ...])]
Calls: Is an older spelling of CALL.
  Calls name[(argument[, ...])]
End: Ends the program and leaves its window open, or closes the block that it names.
  End [exitCode]
  End If|Select|Sub|Function|Type|Declare|Def
System: Ends the program and closes its window at once.
  System [exitCode]
Stop: Ends the program, or holds an event back until its trapping is turned on again.
  Stop
Run: Starts this program afresh, or runs another in its place.
  Run [label]
  Run program$
Chain: Would hand over to another program, but has no effect, as in QB64-PE on Linux.
  Chain program$
Error: Raises the run-time error that has a given number.
  Error number
Resume: Leaves an error handler, to retry the statement that failed, skip it or go to a label.
  Resume [Next|label]
_NewHandler: Makes ON ERROR remember the handler that it replaces.
_LastHandler: Makes ON ERROR go back to the handler that _NEWHANDLER replaced.
Err: Gives the number of the latest error.
  Err -> ulong
Erl: Gives the last line number that the program passed before the latest error.
  Erl -> double
_ErrorLine: Gives the line of the main file at which the latest error arose.
  _ErrorLine -> long
_ErrorMessage$: Gives the text for the latest error, or for an error's number.
  _ErrorMessage$[(number)] -> string
_InclErrorFile$: Gives the name of the included file in which the latest error arose.
  _InclErrorFile$ -> string
_InclErrorLine: Gives the line of the included file at which the latest error arose.
  _InclErrorLine -> long
_Assert: Raises an error if a condition is zero, in a program that has $ASSERTS.
  _Assert condition[, message$]
Timer: Gives the seconds since midnight, or switches the timer of an ON TIMER.
  Timer[(accuracy)] -> single
  Timer[(timer)] On|Off|Stop|Free
_FreeTimer: Gives the number of an unused timer, for ON TIMER.
  _FreeTimer -> long
Tron: Prints each line number that the program passes from now on, in square brackets.
  Tron
Troff: Ends the printing of line numbers that TRON began.
  Troff
`;
