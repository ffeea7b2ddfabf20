; The ROM's entry points in each family. Define COCO to test a CoCo's.

POLCAT  equ     $A000
CHROUT  equ     $A002
JOYIN   equ     $A00A

        ifdef   COCO
FAMILY  equ     $20
WAITKEY equ     $ADFB
PRINT   equ     $B99C
PRINTD  equ     $BDCC
NEWLINE equ     $B958
CLS     equ     $A928
FILLSCR equ     $A92A
RANDOM  equ     $BF3B
USRARG  equ     $B3ED
USRRES  equ     $B4F4
        else
FAMILY  equ     0
WAITKEY equ     $852B
PRINT   equ     $90E5
PRINTD  equ     $957A
NEWLINE equ     $90A1
CLS     equ     $BA77
FILLSCR equ     $BA79
RANDOM  equ     $978E
USRARG  equ     $8B2D
USRRES  equ     $8C37
        endc

CURSOR  equ     $0088
TIMER   equ     $0112
AXES    equ     $015A
SCREEN  equ     $0400
