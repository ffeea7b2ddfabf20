; wyvern: board=dtda
;
; Text80: 80 columns of colour text on the Deluxe Text Display Adapter.
;
; The comment on the first line fits the board. Step through set_up_crtc with
; the Chips view open to see R0-R15 take their meanings.

        include "dtda.inc"

POLCAT  equ     $A000
COLUMNS equ     DTDA_COLUMNS
ROWS    equ     DTDA_ROWS

PAPER   equ     DTDA_BLUE*16+DTDA_WHITE
TITLE   equ     DTDA_WHITE*16+DTDA_BLACK
TYPED   equ     DTDA_BLUE*16+DTDA_BRIGHT+DTDA_YELLOW

        org     $4000

start   bsr     set_up_crtc
        lda     #DTDA_VIDEO_ON+DTDA_COLOUR+DTDA_HIGH_RES
        sta     DTDA_MODE

        ldx     #0
        stx     DTDA_POINTER
        ldd     #$2000+TITLE
        ldx     #COLUMNS
        bsr     repeat
        ldb     #PAPER
        ldx     #COLUMNS*(ROWS-1)
        bsr     repeat

        ldu     #messages
        bsr     print_all
        bsr     colour_bars
        bsr     character_set

        ldd     #(20*COLUMNS+10)*2
        std     DTDA_POINTER
echo    jsr     place_cursor
wait    jsr     [POLCAT]        ; click the screen, then type
        cmpa    #32
        blo     wait
        ldb     #TYPED
        std     DTDA_DATA
        bra     echo

set_up_crtc
        ldx     #crtc_values
        clra
register
        ldb     ,x+
        std     DTDA_CRTC_INDEX ; A picks the register, B is its value
        inca
        cmpa    #16
        bne     register
        rts

; Stores character A with attribute B, X times.
repeat  std     DTDA_DATA
        leax    -1,x
        bne     repeat
        rts

; Prints the messages at U: each is a place, an attribute and some text.
print_all
        ldx     ,u++
        bmi     printed
        stx     DTDA_POINTER
        ldb     ,u+
letter  lda     ,u+
        beq     print_all
        std     DTDA_DATA
        bra     letter
printed rts

colour_bars
        ldd     #(5*COLUMNS+8)*2
        std     DTDA_POINTER
        ldd     #$DB00          ; a solid block, in colour 0
bar     ldx     #4
        bsr     repeat
        incb
        cmpb    #16
        bne     bar
        rts

character_set
        ldx     #(10*COLUMNS+8)*2
        ldd     #$001B          ; character 0, bright cyan on blue
set_row stx     DTDA_POINTER
glyph   std     DTDA_DATA
        inca
        bita    #63
        bne     glyph
        leax    2*COLUMNS*2,x
        tsta
        bne     set_row
        rts

; Puts the CRTC's cursor where the next character will go.
place_cursor
        ldd     DTDA_POINTER
        lsra                    ; two bytes to a cell
        rorb
        pshs    a
        lda     #CRTC_CURSOR_LOW
        std     DTDA_CRTC_INDEX
        puls    b
        lda     #CRTC_CURSOR_HIGH
        std     DTDA_CRTC_INDEX
        rts

crtc_values
        fcb     97              ; R0  characters in a line, less one
        fcb     COLUMNS         ; R1  characters shown
        fcb     82,15           ; R2, R3  horizontal sync: start, width
        fcb     25,6            ; R4, R5  rows in a frame, less one; extra lines
        fcb     ROWS            ; R6  rows shown
        fcb     25              ; R7  vertical sync
        fcb     2               ; R8  no interlace
        fcb     13              ; R9  lines in a row, less one
        fcb     11,12           ; R10, R11  the cursor's first and last lines
        fdb     0               ; R12, R13  start address
        fdb     0               ; R14, R15  cursor address

messages
        fdb     26*2
        fcb     TITLE
        fcn     "Deluxe Text Display Adapter"
        fdb     (3*COLUMNS+8)*2
        fcb     PAPER
        fcn     "Sixteen colours"
        fdb     (8*COLUMNS+8)*2
        fcb     PAPER
        fcn     "256 characters"
        fdb     (20*COLUMNS+8)*2
        fcb     PAPER
        fcn     ">"
        fdb     -1

        end     start
