; Keys: shows the keyboard as the hardware sees it, a matrix of switches.
;
; A 0 written to a bit of $FF02 strobes a column, and each key that is down in
; it reads as a 0 in $FF00. Click the screen and hold several keys. Hold three
; corners of a rectangle, and the fourth lights up too.

KEY_ROWS        equ     $FF00
KEY_COLUMNS     equ     $FF02
RESET_VECTOR    equ     $FFFE
COCO_RESET      equ     $A027

SCREEN  equ     $0400
WIDTH   equ     32
GRID    equ     SCREEN+5*WIDTH+7        ; the key in row 0 of column 0
ROWS    equ     7
PITCH   equ     3                       ; two letters and a gap to a column
BRIGHT  equ     $40                     ; in a character: dark on green

        org     $4000

start   bsr     layout
frame   sync                    ; wait for the end of the picture
        ldx     #GRID
        ldb     #%11111110      ; column 0
scan    stb     KEY_COLUMNS
        lda     KEY_ROWS
        ora     #%10000000      ; bit 7 is the joystick's
        bsr     show_hex
        bsr     light
        leax    PITCH,x
        orcc    #1
        rolb                    ; the 0 moves to the next column
        bcs     scan
        bra     frame

; Lights the keys of the column at X whose bits in A are 0.
light   pshs    b,x
        ldy     #ROWS
key     ldb     #BRIGHT
        lsra
        bcc     down
        clrb
down    bsr     shade
        bsr     shade
        leax    WIDTH-2,x
        leay    -1,y
        bne     key
        puls    b,x,pc

; Gives the character at X the background B, and moves on.
shade   pshs    b
        ldb     ,x
        andb    #~BRIGHT
        orb     ,s
        stb     ,x+
        puls    b,pc

; Writes A in hex under the column at X.
show_hex
        pshs    d
        ldu     #digits
        tfr     a,b
        lsra
        lsra
        lsra
        lsra
        andb    #$0F
        lda     a,u
        ldb     b,u
        anda    #~BRIGHT
        andb    #~BRIGHT
        std     (ROWS+1)*WIDTH,x
        puls    d,pc

layout  ldx     #SCREEN
        ldu     #form
        bsr     copy
        ldx     #GRID
        ldd     RESET_VECTOR
        cmpd    #COCO_RESET
        beq     coco
        ldu     #number_keys    ; a Dragon has the digits first
        bsr     copy
        ldu     #letter_keys
        bra     last_rows
coco    ldu     #letter_keys
        bsr     copy
        ldu     #number_keys
last_rows
        bsr     copy
        ldu     #other_keys
; Copies the text at U to X. A 13 starts the next row, and a 0 ends the text.
copy    tfr     x,y
letter  lda     ,u+
        beq     copied
        cmpa    #13
        beq     new_row
        anda    #~BRIGHT        ; ASCII to the VDG's green-on-dark codes
        sta     ,y+
        bra     letter
new_row leax    WIDTH,x
        bra     copy
copied  rts

digits  fcc     "0123456789ABCDEF"

form    fcc     "                                "
        fcc     "         THE KEY MATRIX         "
        fcc     "                                "
        fcc     " $FF02 FE FD FB F7 EF DF BF 7F  "
        fcc     "                                "
        fcc     " BIT 0                          "
        fcc     "     1                          "
        fcc     "     2                          "
        fcc     "     3                          "
        fcc     "     4                          "
        fcc     "     5                          "
        fcc     "     6                          "
        fcc     "                                "
        fcc     " $FF00                          "
        fcc     "                                "
        fcn     "                                "

number_keys
        fcc     " 0  1  2  3  4  5  6  7"
        fcb     13
        fcc     " 8  9  :  ;  ,  -  .  /"
        fcb     13,0
letter_keys
        fcc     " @  A  B  C  D  E  F  G"
        fcb     13
        fcc     " H  I  J  K  L  M  N  O"
        fcb     13
        fcc     " P  Q  R  S  T  U  V  W"
        fcb     13
        fcc     " X  Y  Z UP DN LT RT SP"
        fcb     13,0
other_keys
        fcn     "EN CL BR             SH"

        end     start
