; Changes every byte of the screen, again and again, and never waits.
        include "start.inc"
sweep   ldu     #SCREEN
change  ldb     ,u
        addb    #$13
        stb     ,u+
        cmpu    #SCREEN+BYTES
        blo     change
        bra     sweep
irq     rti
        include "finish.inc"
