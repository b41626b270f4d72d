'Indentation.
if x then
	print 1
elseif y then print 2
else
'comment
   
again:
100 print 3
endif
if x then if y then
print
end if
end if
if x then for i=1 to 2:print:next else print
for i=1 to 2:for j=1 to 2
print
print:next j,i
do:x=1
x=2:loop:do
while x
wend
loop
select case x
'before the first case
case 1:if x then
print
end if:case 2
select everycase y
case else
print
end select
end select
type pair:first as long
second as long
end type
for i=1 _
   to 2
print i,  _
 i
next
sub nothing
print
end sub
