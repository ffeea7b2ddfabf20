; Changes the mode and the colour set inside every line, timed from HS.
        include "start.inc"
        ldx     #SCREEN
paint   tfr     x,d
        stb     ,x+
        cmpx    #SCREEN+BYTES
        blo     paint
        ldd     #$3534
        sta     $FF01           ; wake at HS
        stb     $FF03
        ldx     #$FF22
line    tst     $FF00
        ldd     #$E8F0
        sync
        fill    $12,8
        sta     ,x
        fill    $12,4
        stb     ,x
        bra     line
irq     rti
        include "finish.inc"
