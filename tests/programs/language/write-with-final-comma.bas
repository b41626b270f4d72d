' A comma at the end of WRITE is written, and the line goes on.
WRITE 1, "a",
WRITE 2
OPEN "list.txt" FOR OUTPUT AS #1
WRITE #1, 3,
WRITE #1, 4
CLOSE
PRINT _READFILE$("list.txt");
