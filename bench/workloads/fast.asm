; The busy loop after POKE 65495,0, with which the ROM's cycles take half the time.
FAST    equ     1
        include "busy.asm"
