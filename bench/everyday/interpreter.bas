' Runs a small stack machine: one SELECT CASE in a loop, with SUBs to push and pop.
$CONSOLE:ONLY
DEFINT A-Z
DIM SHARED stack(255) AS LONG, top, code(99), slots(9) AS LONG
FOR i = 0 TO 31: READ code(i): NEXT
DATA 2,0,1,1,4,9,3,0,1,7,6,2,1,4,1,9973,7,3,1,2,0,2,2,12,11,0,13,0,0,0,0,0
slots(2) = 2000000
DO
    op = code(pc): pc = pc + 1
    SELECT CASE op
        CASE 1: Push CLNG(code(pc)): pc = pc + 1
        CASE 2: Push slots(code(pc)): pc = pc + 1
        CASE 3: slots(code(pc)) = Pop&: pc = pc + 1
        CASE 4: b& = Pop&: Push Pop& + b&
        CASE 5: b& = Pop&: Push Pop& - b&
        CASE 6: b& = Pop&: Push Pop& * b&
        CASE 7: b& = Pop&: Push Pop& MOD b&
        CASE 8: Push -Pop&
        CASE 9: b& = Pop&: Push b&: Push b&
        CASE 10: pc = code(pc)
        CASE 11: IF Pop& THEN pc = code(pc) ELSE pc = pc + 1
        CASE 12: b& = Pop&: Push Pop& < b&
        CASE ELSE: EXIT DO
    END SELECT
LOOP
PRINT slots(0); slots(1)
SYSTEM

SUB Push (value&)
    top = top + 1: stack(top) = value&
END SUB

FUNCTION Pop&
    Pop& = stack(top): top = top - 1
END FUNCTION
