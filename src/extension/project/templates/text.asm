; wyvern: machine={machine} dialect=lwasm
; Press F5 to run this. F9 puts a breakpoint on a line.

        include "{family}-system.inc"

        org     $4000

start   ldx     #SYS_SCREEN+2*32
        lda     #$8F            ; a green block; bits 6-4 are the colour
paint   sta     ,x+
        adda    #$10
        ora     #$80
        cmpx    #SYS_SCREEN+3*32
        blo     paint

        ldx     #greeting
print   lda     ,x+
        beq     done
        jsr     [ROM_CHROUT]
        bra     print
done    rts

greeting
        fcn     "HELLO, WORLD!"

        end     start
