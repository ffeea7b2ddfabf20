; The start of a 16K system ROM: PMODE 4 at SCREEN, and the frame interrupt
; enabled at the PIA but masked.
SCREEN  equ     $0E00
BYTES   equ     6144
TOTAL   equ     $00             ; a variable for the data breakpoint

        org     $8000
reset   orcc    #$50
        sta     $FFDD           ; 64K chips
        lds     #$0400
        ldd     #$F804
        std     $FF22           ; the mode pins are outputs
        sta     $FF22
        ldd     #$FF35
        std     $FF02
        lda     #$34
        sta     $FF01
        sta     $FFC3
        sta     $FFC5           ; SAM mode 6
        sta     $FFC7
        sta     $FFC9
        sta     $FFCB           ; screen at $0E00
        ifdef   FAST
        sta     $FFD7
        endc
