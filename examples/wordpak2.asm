; wyvern: machine=coco2 board=wordpak2
;
; WordPak II: two ribbons that wind up the screen for ever.
;
; Nothing is moved in memory. The control latch lifts the picture a line at a
; time; after ten, the CRTC's start address moves on by a row, and one new row
; is written just below the screen.

        include "wordpak.inc"

ROW_LINES equ   10
RIBBON  equ     11              ; characters across
WAVE    equ     32              ; rows before it repeats

        org     $4000

start   ldx     #crtc_values
        clra
register
        ldb     ,x+
        std     WORDPAK2_CRTC_INDEX
        inca
        cmpa    #CRTC_UPDATE_LOW
        bls     register

first_rows
        bsr     add_row
        lda     phase
        cmpa    #WORDPAK2_ROWS
        bne     first_rows

scroll  bsr     add_row
        ldb     #1
lift    bsr     next_frame
        incb
        cmpb    #ROW_LINES
        bne     lift
        clrb
        bsr     next_frame
        ldd     top
        addd    #WORDPAK_COLUMNS
        std     top
        lda     #CRTC_START_LOW
        std     WORDPAK2_CRTC_INDEX
        lda     #CRTC_START_HIGH
        ldb     top
        std     WORDPAK2_CRTC_INDEX
        bra     scroll

; Waits for vertical blanking to begin, then lifts the picture by B lines.
next_frame
        lda     #CRTC_V_BLANKING
blank   bita    WORDPAK2_STATUS
        bne     blank
shown   bita    WORDPAK2_STATUS
        beq     shown
        tfr     b,a
        ora     #WORDPAK2_80_COLUMNS+WORDPAK2_SMOOTH_SCROLL
        sta     WORDPAK2_CONTROL
        rts

; Writes the next row. The update address is already there, as it counts up.
add_row lda     #CRTC_UPDATE
        sta     WORDPAK2_CRTC_INDEX
        ldx     #sine
        ldb     phase
        inc     phase
        andb    #WAVE-1
        lda     b,x
        sta     front
        eorb    #WAVE/2
        lda     b,x
        sta     back
        ldx     #name
        clrb
cell    tfr     b,a
        suba    front
        cmpa    #RIBBON
        bhs     behind
        lda     a,x
        ora     #WORDPAK_INVERSE
        bra     put
behind  tfr     b,a
        suba    back
        cmpa    #RIBBON
        lda     #'#             ; a load leaves the carry alone
        blo     put
        lda     #32
put     tst     WORDPAK2_STATUS
        bpl     put
        sta     WORDPAK2_RAM
        incb
        cmpb    #WORDPAK_COLUMNS
        bne     cell
        rts

crtc_values
        fcb     110,WORDPAK_COLUMNS     ; R0, R1  a line: total less one, shown
        fcb     86,$18                  ; R2, R3  sync: start, widths
        fcb     26,0                    ; R4, R5  rows less one, extra lines
        fcb     WORDPAK2_ROWS,25        ; R6, R7  rows shown, vertical sync
        fcb     $78,ROW_LINES-1         ; R8, R9  transparent RAM, row height
        fcb     CRTC_CURSOR_HIDDEN,9    ; R10, R11
        fdb     0,0,0,0                 ; R12-R19  start, cursor, pen, update

name    fcc     "  WordPak  "
sine    fcb     34,40,45,51,55,59,62,63,64,63,62,59,55,51,45,40
        fcb     34,28,23,17,13,9,6,5,4,5,6,9,13,17,23,28

top     fdb     0               ; the address of the top row
phase   fcb     0               ; rows written
front   fcb     0               ; the columns at which the ribbons begin
back    fcb     0

        end     start
