IF _FILEEXISTS("saves/runs.txt") THEN runs = VAL(_READFILE$("saves/runs.txt")) ELSE MKDIR "saves"
_WRITEFILE "saves/runs.txt", STR$(runs + 1)
_TITLE "run" + STR$(runs + 1)
