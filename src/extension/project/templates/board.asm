; wyvern: machine={machine} board=dtda dialect=lwasm
; 80 columns of text on the Deluxe Text Display Adapter,
; which the first line fits.
; Press F5 to run this. F9 puts a breakpoint on a line.

        include "dtda.inc"

COLOURS equ     DTDA_BLUE*16+DTDA_BRIGHT+DTDA_WHITE
MIDDLE  equ     12*DTDA_COLUMNS+30

        org     $4000

; The board shows nothing until its CRTC describes a frame.
start   ldx     #timing
        clra
program ldb     ,x+
        std     DTDA_CRTC_INDEX ; register A gets the value B
        inca
        cmpx    #timing_end
        blo     program

; Its memory is behind a pointer, which moves on by itself.
        ldx     #0
        stx     DTDA_POINTER
        lda     #32             ; a space
        ldb     #COLOURS
blank   std     DTDA_DATA       ; a character and its colours
        leax    1,x
        cmpx    #DTDA_COLUMNS*DTDA_ROWS
        blo     blank

        lda     #DTDA_VIDEO_ON+DTDA_COLOUR+DTDA_HIGH_RES
        sta     DTDA_MODE

        ldx     #MIDDLE*2       ; two bytes to a character
        stx     DTDA_POINTER
        ldx     #greeting
print   lda     ,x+
        beq     done
        std     DTDA_DATA
        bra     print
done    rts

timing  fcb     97              ; R0: 98 characters to a line,
        fcb     DTDA_COLUMNS    ; R1: of which these show
        fcb     82              ; R2: where HSYNC starts
        fcb     15              ; R3: and how long it lasts
        fcb     25              ; R4: 26 rows to a frame,
        fcb     6               ; R5: and 6 lines more
        fcb     DTDA_ROWS       ; R6: the rows that show
        fcb     25              ; R7: where VSYNC starts
        fcb     2               ; R8: not interlaced
        fcb     13              ; R9: 14 lines to a row
        fcb     CRTC_CURSOR_HIDDEN,0 ; R10, R11: no cursor
        fdb     0               ; R12, R13: show from address 0
timing_end

greeting
        fcn     "Hello, 80 columns!"

        end     start
