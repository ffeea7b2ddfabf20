; wyvern: board=dragon-plus
;
; Dragon Plus: a memory viewer in 80 columns. Click the screen, then press the
; up and down arrows to turn the pages.
;
; The board's video RAM can only be reached in place of $0000-$07FF, where the
; interrupt vectors are. So the page is made in a buffer, and copied across
; with interrupts masked.

        include "dragon-plus.inc"

POLCAT  equ     $A000
KEY_UP  equ     $5E
KEY_DOWN equ    $0A
LINES   equ     16
PAGE_SIZE equ   LINES*16

buffer  equ     $5000
buffer_end equ  buffer+PLUS_COLUMNS*PLUS_ROWS

        org     $4000

start   ldx     #crtc_values
        clra
register
        ldb     ,x+
        std     PLUS_CRTC_INDEX ; A picks the register, B is its value
        inca
        cmpa    #CRTC_CURSOR_LOW
        bls     register
        jsr     draw_frame

        ldy     #start          ; the page on show
turn    bsr     draw_page
        bsr     show_buffer
wait    jsr     [POLCAT]
        cmpa    #KEY_DOWN
        beq     forward
        cmpa    #KEY_UP
        bne     wait
        leay    -PAGE_SIZE,y
        bra     turn
forward leay    PAGE_SIZE,y
        bra     turn

show_buffer
        pshs    cc
        orcc    #$50
        lda     #PLUS_OVERLAY
        sta     PLUS_CONTROL
        ldx     #buffer
        ldu     #PLUS_VIDEO_RAM
copy    ldd     ,x++
        std     ,u++
        cmpx    #buffer_end
        bne     copy
        clr     PLUS_CONTROL
        puls    cc,pc

; Writes the page at Y into the buffer.
draw_page
        pshs    y
        ldu     #buffer+5*PLUS_COLUMNS
line    leax    3,u
        tfr     y,d
        bsr     hex
        tfr     b,a
        bsr     hex
        leax    2,x
        leau    60,u
        ldb     #16
byte    lda     ,y+
        sta     ,u+
        leax    1,x
        bsr     hex
        decb
        bne     byte
        leau    PLUS_COLUMNS-76,u
        cmpu    #buffer+(5+LINES)*PLUS_COLUMNS
        bne     line
        puls    y,pc

; Writes A at X as two hex digits.
hex     pshs    a
        lsra
        lsra
        lsra
        lsra
        bsr     digit
        puls    a
digit   anda    #$0F
        adda    #$90            ; DAA carries 10-15 over into the letters
        daa
        adca    #$40
        daa
        sta     ,x+
        rts

; Clears the buffer, writes the labels, and inverts the top and bottom rows.
draw_frame
        ldx     #buffer
        lda     #32
clear   sta     ,x+
        cmpx    #buffer_end
        bne     clear
        ldu     #labels
label   ldx     ,u++
        beq     bars
letter  lda     ,u+
        beq     label
        sta     ,x+
        bra     letter
bars    ldx     #buffer
        bsr     invert
        ldx     #buffer_end-PLUS_COLUMNS
invert  ldb     #PLUS_COLUMNS
flip    lda     ,x
        ora     #PLUS_INVERSE
        sta     ,x+
        decb
        bne     flip
        rts

crtc_values
        fcb     113,PLUS_COLUMNS        ; R0, R1  a line: total less one, shown
        fcb     93,$37                  ; R2, R3  sync: start, widths
        fcb     25,30                   ; R4, R5  rows less one, extra lines
        fcb     PLUS_ROWS,25            ; R6, R7  rows shown, vertical sync
        fcb     $A2,10                  ; R8, R9  skews, lines in a row less one
        fcb     CRTC_CURSOR_HIDDEN,10   ; R10, R11
        fdb     0,0                     ; R12-R15  start and cursor addresses

labels  fdb     buffer+27
        fcn     "Dragon Plus memory viewer"
        fdb     buffer+3*PLUS_COLUMNS+3
        fcn     "Addr   +0 +1 +2 +3 +4 +5 +6 +7 +8 +9 +A +B +C +D +E +F   Characters"
        fdb     buffer+4*PLUS_COLUMNS+3
        fcn     "----   -----------------------------------------------   ----------------"
        fdb     buffer_end-PLUS_COLUMNS+3
        fcb     24,25           ; the font's arrows
        fcn     " Turn the page"
        fdb     0

        end     start
