; Modes: draws some shapes in PMODE 3, then shows the same bytes in each of the
; 14 classes of graphics mode. Any key moves on to the next.
;
; A class is one of the SAM's seven ways to count addresses, with the VDG
; taking 16 bytes a line (wide) or 32 (narrow). The register panel names each one.
; After the BASIC program in Paul Burgin's notes on the Dragon's hardware.

POLCAT  equ     $A000           ; points to the ROM's "poll the keyboard"
CHROUT  equ     $A002           ; points to the ROM's "print a character"
CURSOR  equ     $88
VDG_MODE        equ     $FF22
SAM_V0          equ     $FFC0   ; a pair for each bit: even clears it, odd sets it
SAM_CLEAR_F0    equ     $FFC6
SAM_SET_F0      equ     $FFC7

WIDE    equ     $80             ; for VDG_MODE, both in four colours
NARROW  equ     $A0

TEXT    equ     $0400
SCREEN  equ     $0600           ; 128 by 192, four pixels to a byte
WIDTH   equ     32              ; in bytes
LARGEST equ     9216            ; bytes, in class 5 narrow

YELLOW  equ     %01010101       ; four pixels of each
BLUE    equ     %10101010
RED     equ     %11111111

RADIUS  equ     60              ; in rows; a pixel is two rows wide
STEPS   equ     191             ; to a line, enough for the longest

        org     $4000

start   bsr     clear
        sta     SAM_SET_F0      ; the screen moves from $0400 to $0600
        lda     #6
        ldb     #NARROW
        bsr     set_mode
        bsr     disc
        lbsr    lines
        bsr     print

again   sta     SAM_CLEAR_F0    ; back to the text screen
        clra
        clrb
        bsr     show
        sta     SAM_SET_F0
browse  ldb     #WIDE           ; A is the SAM's mode
        bsr     show
        ldb     #NARROW
        bsr     show
        inca
        cmpa    #7
        blo     browse
        bra     again

; Shows SAM mode A with VDG mode B until a key is pressed.
show    pshs    a
        bsr     set_mode
wait    jsr     [POLCAT]
        beq     wait
        puls    a,pc

; Gives A to the SAM, a bit at a time, and B to the VDG.
set_mode
        stb     VDG_MODE
        ldx     #SAM_V0
next_bit
        tfr     a,b
        andb    #1
        sta     b,x             ; only the address matters
        lsra
        leax    2,x
        cmpx    #SAM_V0+6
        blo     next_bit
        rts

clear   ldx     #SCREEN
        ldd     #0
green   std     ,x++
        cmpx    #SCREEN+LARGEST
        blo     green
        rts

print   ldx     #TEXT+6*32+2
        stx     <CURSOR
        ldx     #prompt
letter  lda     ,x+
        beq     printed
        jsr     [CHROUT]
        bra     letter
printed rts

; Fills a circle, by trying each point in a quarter of its square.
disc    lda     #YELLOW
        sta     ink
        ldb     #RADIUS         ; rows from the centre
disc_row
        clra                    ; pixels from the centre
disc_point
        bsr     inside
        bhi     disc_next
        bsr     mirror
        inca
        bra     disc_point
disc_next
        decb
        bpl     disc_row
        rts

; Compares the distance to the point A across and B down with RADIUS.
inside  pshs    d
        tfr     b,a
        mul
        pshs    d
        lda     2,s
        lsla
        tfr     a,b
        mul
        addd    ,s++
        cmpd    #RADIUS*RADIUS
        puls    d,pc

; Plots the four points that are A across and B down from the centre.
mirror  bsr     pair            ; once as a call, then again by falling in
pair    bsr     point
        nega
        bsr     point
        negb
        rts

point   pshs    d
        adda    #63
        addb    #96
        bsr     plot
        puls    d,pc

; Draws each line of the table. X and Y hold a pixel and 256ths of one.
lines   ldu     #shapes
line    pulu    a,x,y
        sta     ink
        lda     #STEPS+1
        sta     steps_left
step    pshs    x,y
        lda     ,s              ; the whole pixels
        ldb     2,s
        bsr     plot
        puls    x,y
        ldd     ,u
        leax    d,x
        ldd     2,u
        leay    d,y
        dec     steps_left
        bne     step
        leau    4,u
        cmpu    #shapes_end
        blo     line
        rts

; Sets the pixel in column A of row B to the ink. Loses D, X and Y.
plot    pshs    a
        lda     #WIDTH
        mul
        addd    #SCREEN
        tfr     d,x
        ldb     ,s
        lsrb
        lsrb
        abx                     ; the byte
        puls    b
        andb    #3
        ldy     #masks
        lda     ink
        eora    ,x              ; the bits that differ from the ink,
        anda    b,y             ; in this pixel only,
        eora    ,x              ; are flipped
        sta     ,x
        rts

masks   fcb     %11000000,%00110000,%00001100,%00000011
prompt  fcn     "PRESS ANY KEY TO CHANGE MODE"

; stroke ink,x0,y0,x1,y1
stroke  macro
        fcb     \1
        fdb     \2*256+128,\3*256+128
        fdb     (\4-\2)*256/STEPS,(\5-\3)*256/STEPS
        endm

shapes  stroke  YELLOW,0,0,127,0        ; the outer box
        stroke  YELLOW,0,191,127,191
        stroke  YELLOW,0,0,0,191
        stroke  YELLOW,127,0,127,191
        stroke  RED,0,0,127,191         ; the diagonal
        stroke  RED,1,1,126,1           ; the inner box
        stroke  RED,1,190,126,190
        stroke  RED,1,1,1,190
        stroke  RED,126,1,126,190
        stroke  BLUE,63,0,0,191
shapes_end

ink     rmb     1
steps_left
        rmb     1

        end     start
