; Hello: writes a greeting straight into the text screen, then echoes the keys.
;
; Press F5 to run it. To watch it work, put a breakpoint on a STA with F9,
; restart, and step with F10: each store shows on the screen at once.

SCREEN  equ     $0400           ; 32 columns, 16 rows
CURSOR  equ     $88             ; where the ROM prints next
POLCAT  equ     $A000           ; points to the ROM's "poll the keyboard"
CHROUT  equ     $A002           ; points to the ROM's "print a character"

        org     $4000

start   lda     #$BF            ; a red block
        sta     SCREEN          ; step over this and watch the top left corner

        ldx     #SCREEN+5*32+9
        ldu     #greeting
        bsr     show

        ldx     #SCREEN+7*32
        bsr     rainbow

        ldx     #SCREEN+9*32
        stx     <CURSOR
echo    jsr     [POLCAT]        ; click the screen, then type
        beq     echo
        jsr     [CHROUT]
        bra     echo

; Copies the text at U, which ends with a zero, to the screen at X.
show    lda     ,u+
        beq     shown
        ora     #$40            ; ASCII to the VDG's dark-on-green codes
        sta     ,x+
        bra     show
shown   rts

; Draws a row of the eight colours at X.
rainbow lda     #$8F            ; bit 7: blocks; bits 6-4: colour; 3-0: quarters
colour  ldb     #4
block   sta     ,x+
        decb
        bne     block
        adda    #$10
        bcc     colour
        rts

greeting
        fcn     "HELLO, DRAGON!"

        end     start
