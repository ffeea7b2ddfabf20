; wyvern: board=dgd1v:map1=high,s1=blue+green-lo
;
; The dragon curve, in amber, on the DGD-1V.
;
; The options on the first line are the card's jumpers. Move them in the Chips
; view: S1 changes the colour, and S2 where and when the card answers.

        include "dgd1v.inc"

SEGMENTS        equ     4096
SEGMENT_LENGTH  equ     3
START_X         equ     240
START_Y         equ     152

        org     $4000

start   lda     #DGD_MAP1       ; the card answers only while MAP1 is high
        sta     DGD_MAP
        bsr     clear
        bsr     frame

        ldx     #START_X
        ldy     #START_Y
segment ldb     heading
        andb    #3
        aslb
        ldu     #steps
        leau    b,u
        lda     #SEGMENT_LENGTH
stride  ldb     ,u
        leax    b,x
        ldb     1,u
        leay    b,y
        bsr     plot
        deca
        bne     stride

; The bit above the lowest set bit of the count says which way to turn.
        ldd     count
        addd    #1
        std     count
        cmpd    #SEGMENTS
        beq     done
lowest  lsra
        rorb
        bcc     lowest
        andb    #1
        aslb
        decb                    ; 1 for right, -1 for left
        addb    heading
        stb     heading
        bra     segment

done    clr     DGD_MAP         ; the picture stays when the card is mapped out
idle    bra     idle

clear   ldx     #DGD_BASE
        ldd     #0
clear1  std     ,x++
        cmpx    #DGD_BASE+DGD_HIDDEN_ROWS
        bne     clear1
        rts

; A line around the edge of the screen.
frame   ldx     #DGD_BASE
        ldd     #$FF00+DGD_COLUMNS
frame1  sta     (DGD_HEIGHT-1)*DGD_STRIDE,x
        sta     ,x+
        decb
        bne     frame1
        ldx     #DGD_BASE+DGD_STRIDE
        ldd     #$8001
frame2  sta     ,x
        stb     DGD_COLUMNS-1,x
        leax    DGD_STRIDE,x
        cmpx    #DGD_BASE+(DGD_HEIGHT-1)*DGD_STRIDE
        bne     frame2
        rts

; Light the pixel at (X,Y).
plot    pshs    a,b,x,u
        tfr     y,d
        lda     #DGD_STRIDE
        mul
        addd    #DGD_BASE
        tfr     d,u
        tfr     x,d
        lsra
        rorb
        lsrb
        lsrb
        leau    b,u
        tfr     x,d
        andb    #7
        ldx     #bits
        lda     b,x
        ora     ,u
        sta     ,u
        puls    a,b,x,u,pc

bits    fcb     $80,$40,$20,$10,$08,$04,$02,$01
steps   fcb     1,0,0,1,-1,0,0,-1       ; east, south, west, north
heading fcb     0
count   fdb     0

        end     start
