' Wraps UTF-8 text to a column and highlights a word in each paragraph. One call of _UCHARPOS measures a whole
' paragraph; the line breaks and the highlights all come from the positions that it gives.
'
'   qbwasm run examples/wrap-text.bas --screenshot wrap-text.png
OPTION _EXPLICIT
$EMBED:'../tests/fonts/DejaVuSans.ttf','face'

CONST UTF8 = 8, MARGIN = 24, LABEL_WIDTH = 110, COLUMN_WIDTH = 480

DIM AS LONG bodyFont, labelFont, top, i
DIM AS STRING language, word, paragraph

SCREEN _NEWIMAGE(2 * MARGIN + LABEL_WIDTH + COLUMN_WIDTH, 386, 32)
bodyFont = _LOADFONT(_EMBEDDED$("face"), 18, "memory")
labelFont = _LOADFONT(_EMBEDDED$("face"), 13, "memory")
_FONT bodyFont
_PRINTMODE _KEEPBACKGROUND
CLS , _RGB32(252, 250, 245)

top = MARGIN
FOR i = 1 TO 5
    READ language, word, paragraph
    COLOR _RGB32(120, 116, 108)
    _UPRINTSTRING (MARGIN, top + 4), language, , UTF8, labelFont
    COLOR _RGB32(30, 30, 36)
    top = DrawParagraph(paragraph, word, MARGIN + LABEL_WIDTH, top) + 16
NEXT
END

DATA "English","river","The ferry crosses the river at dawn, and by noon the river is so still that the old bridge seems to stand twice."
DATA "Deutsch","Fluss","Über den Fluss fährt früh die Fähre, und mittags liegt der Fluss so still, dass die Brücke doppelt dasteht."
DATA "Ελληνικά","ποτάμι","Το πορθμείο περνά το ποτάμι την αυγή, και το μεσημέρι το ποτάμι είναι τόσο ήσυχο που η γέφυρα φαίνεται διπλή."
DATA "Русский","река","На рассвете река несёт паром, а к полудню река так тиха, что старый мост кажется двойным."
DATA "Tiếng Việt","sông","Chuyến phà qua sông lúc bình minh, đến trưa mặt sông lặng đến mức cây cầu cũ như hiện ra hai lần."

' Returns the y just below the paragraph.
FUNCTION DrawParagraph& (text AS STRING, word AS STRING, x AS LONG, top AS LONG)
    DIM AS LONG count, first, last, y
    DIM AS LONG pixel(0 TO LEN(text)), offset(0 TO LEN(text))
    count = _UCHARPOS(text, pixel(), UTF8)
    FindOffsets text, offset()
    y = top
    DO WHILE first < count
        last = EndOfLine(text, pixel(), offset(), first, count)
        Highlight text, word, pixel(), offset(), first, last, x, y
        _UPRINTSTRING (x, y), MID$(text, offset(first), offset(last) - offset(first)), , UTF8
        y = y + _ULINESPACING + 2
        first = last
    LOOP
    DrawParagraph = y
END FUNCTION

' Notes at which byte each character starts, and where the text ends.
SUB FindOffsets (text AS STRING, offset() AS LONG)
    DIM AS LONG i, count
    FOR i = 1 TO LEN(text)
        IF (ASC(text, i) AND &HC0) <> &H80 THEN offset(count) = i: count = count + 1
    NEXT
    offset(count) = LEN(text) + 1
END SUB

' The first character of the next line. A word that is wider than the column is broken.
FUNCTION EndOfLine& (text AS STRING, pixel() AS LONG, offset() AS LONG, first AS LONG, count AS LONG)
    DIM AS LONG i, afterSpace
    FOR i = first + 1 TO count - 1
        IF ASC(text, offset(i)) = 32 THEN
            afterSpace = i + 1
        ELSEIF pixel(i + 1) - pixel(first) > COLUMN_WIDTH THEN
            EndOfLine = _IIF(afterSpace, afterSpace, i)
            EXIT FUNCTION
        END IF
    NEXT
    EndOfLine = count
END FUNCTION

SUB Highlight (text AS STRING, word AS STRING, pixel() AS LONG, offset() AS LONG, first AS LONG, last AS LONG, x AS LONG, y AS LONG)
    DIM AS LONG i, length, shift
    length = _UCHARPOS(word, , UTF8)
    shift = x - pixel(first)
    FOR i = first TO last - length
        IF MID$(text, offset(i), LEN(word)) = word THEN
            LINE (shift + pixel(i) - 1, y)-(shift + pixel(i + length), y + _UFONTHEIGHT), _RGB32(255, 221, 120), BF
        END IF
    NEXT
END SUB
