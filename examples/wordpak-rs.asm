; wyvern: machine=coco2 board=wordpak-rs
;
; WordPak-RS: a bar chart in 80 columns.
;
; The board's RAM is outside the CPU's map. Each byte goes to the CRTC's update
; address, which then moves on, so the screen is written like a teleprinter.

        include "wordpak.inc"

BAR     equ     WORDPAK_INVERSE+32

        org     $4000

start   ldx     #crtc_values
        clra
register
        ldb     ,x+
        std     WORDPAK_RS_CRTC_INDEX
        inca
        cmpa    #CRTC_UPDATE_LOW
        bls     register
        lda     #CRTC_UPDATE
        sta     WORDPAK_RS_CRTC_INDEX

        ldx     #title
        ldb     #WORDPAK_INVERSE
        bsr     print
        lda     #BAR
        bsr     end_row

        ldx     #chart
entry   bsr     new_row
        clrb
        bsr     print
        lda     #BAR
        ldb     ,x+             ; cycles, at three characters each
bar     bsr     put
        bsr     put
        bsr     put
        decb
        bne     bar
        bsr     new_row
        tst     ,x
        bne     entry
        bsr     new_row
        bsr     new_row
done    bra     done

; Prints the text at X, with B added to each character.
print   pshs    b
letter  lda     ,x+
        beq     printed
        ora     ,s
        bsr     put
        bra     letter
printed puls    b,pc

new_row lda     #32
; Fills the rest of the row with A.
end_row bsr     put
        tst     column
        bne     end_row
        rts

put     tst     WORDPAK_RS_STATUS
        bpl     put
        sta     WORDPAK_RS_RAM
        pshs    a
        lda     column
        inca
        cmpa    #WORDPAK_COLUMNS
        bne     moved
        clra
moved   sta     column
        puls    a,pc

column  fcb     0

crtc_values
        fcb     111,WORDPAK_COLUMNS     ; R0, R1  a line: total less one, shown
        fcb     87,$3C                  ; R2, R3  sync: start, widths
        fcb     28,10                   ; R4, R5  rows less one, extra lines
        fcb     WORDPAK_RS_ROWS,26      ; R6, R7  rows shown, vertical sync
        fcb     $78,9                   ; R8, R9  transparent RAM, row height
        fcb     CRTC_CURSOR_HIDDEN,9    ; R10, R11
        fdb     0,0,0,0                 ; R12-R19  start, cursor, pen, update

title   fcn     "  WordPak-RS              The cycles that the 6809 takes"

chart   fcn     "  NOP          2 "
        fcb     2
        fcn     "  BRA          3 "
        fcb     3
        fcn     "  LDA ,X       4 "
        fcb     4
        fcn     "  RTS          5 "
        fcb     5
        fcn     "  TFR          6 "
        fcb     6
        fcn     "  BSR          7 "
        fcb     7
        fcn     "  EXG          8 "
        fcb     8
        fcn     "  LBSR         9 "
        fcb     9
        fcn     "  MUL         11 "
        fcb     11
        fcn     "  RTI (IRQ)   15 "
        fcb     15
        fcn     "  SWI         19 "
        fcb     19
        fcb     0

        end     start
