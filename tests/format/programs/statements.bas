'Spacing, and what is written out in full.
option base 1
defint a-c,x - z
_define q as _unsigned long
declare sub show(a as integer,B%)
const Limit=1,title$="x",mask=&hff or 1e3,none=not LIMIT
dim shared grid(1 to 5,-2 to 3) as long,text as string*5,line$
dim as integer sprite(30),n
x=1e5+1.0+01+.50+1d-05+&o17+007&
x=- 1:x=1- -x:x=-(1):x=2*-x:x=not-1:x=not(1):x=(1)and-2:x=2^-1
if x=>1 or x=<2 or x><3 or x< >4 then 10
10 print"a"x"b";x,;-1;tab(3)"c"-1
020 print using"##";x;x,
?"open
print #1,using "a";x
print ,x;:print ;
input;"a",x
line input ; "a";line$
line(1,2)-(3,4),1,bf
line-(3,4),,b,&hff
line step(1,2)-step(3,-4)
circle step(1,2),3,,,,.5
get(1,2)-(3,4),sprite
put(1,2),sprite(),pset
get #1,,x
_putimage ,1,2
_maptriangle _seamless(1,2)-(3,4)-(5,6),1 to(1,2)-(3,4)-(5,6),,_smooth
_maptriangle (1,2)-(3,4)-(5,6) to (1,2)-(3,4)-(5,6)
_fullscreen _squarepixels,_smooth
view screen(1,2)-(3,4)
view print 1 to 2
locate ,5
color(1)
open"a"for input access read lock write as #1 len=5
line$=inkey$+input$(1,#1)
def seg=0
mid$(line$,1,2)="a"
call SHOW(1,b)
SHOW(1),b
on x goto 10,20,,10
on timer(1)gosub 10
timer on:key(1)on:key list:strig(0) on
x=1::x=2:
x=1'comment   
x=1:rem  comment
select case(x)
case is>1,<2,=3,-1 to-2
end select
data  1 , 2,a b  ,"x , y" , ,it's  :print
data"a",  "b
sub show(a as integer,B%)static
end sub
