$CONSOLE
_DEST _CONSOLE
TYPE Registers
  AS INTEGER ax, bx, cx, dx, bp, si, di, flags
END TYPE
DIM AS Registers given, returned
ON ERROR GOTO report

' The mouse driver answers, and other interrupts change nothing.
given.si = 7: CALL INTERRUPT(&H33, given, returned): PRINT returned.ax; returned.bx; returned.si
given.ax = &H3000: INTERRUPT &H21, given, returned: PRINT returned.ax; returned.bx
CALL INTERRUPTX(&H33, given, returned)

' push bp; mov bp,sp; mov bx,[bp+10]; mov ax,[bx]; int 33h; mov si,[bp+8]; mov [si],ax; mov di,[bp+6]; mov [di],bx; pop bp
code$ = Bytes$("5589E58B5E0A8B07CD338B760889048B7E06891D5DCA0600")
DEF SEG = VARSEG(code$)
CALL ABSOLUTE(0, installed%, buttons%, SADD(code$))
PRINT installed%; buttons%

' mov ax,2000h; push ax; pop es; mov ch,65; mov es:[5],ch; mov word es:[6],4342h
code$ = Bytes$("B800205007B54126882E050026C70606004243CB")
DEF SEG = VARSEG(code$): CALL ABSOLUTE(SADD(code$))
DEF SEG = &H2000: PRINT PEEK(5); PEEK(6); PEEK(7)
SYSTEM

report: PRINT "error"; ERR: RESUME NEXT

FUNCTION Bytes$ (digits$)
  FOR i = 1 TO LEN(digits$) STEP 2: all$ = all$ + CHR$(VAL("&H" + MID$(digits$, i, 2))): NEXT
  Bytes$ = all$
END FUNCTION
