; What a game does, with no waiting: sprites drawn through a mask, a scrolling
; band, the keyboard, some sound, and a frame interrupt.
SPRITES equ     $0500           ; X, Y, and a step for each
COUNT   equ     12
FRAMES  equ     $02

        include "start.inc"
        ldx     #SPRITES
        ldd     #$0105
seed    std     ,x++
        addd    #$0B25
        cmpx    #SPRITES+4*COUNT
        blo     seed
        andcc   #$EF

play    ldy     #SPRITES
each    bsr     move
        bsr     draw
        leay    4,y
        cmpy    #SPRITES+4*COUNT
        blo     each
        bsr     scroll
        bsr     keys
        bra     play

move    ldd     ,y
        adda    2,y
        addb    3,y
        andb    #$7F
        std     ,y
        rts

draw    pshs    y
        lda     1,y
        ldb     #32
        mul
        addd    #SCREEN
        tfr     d,x
        ldb     ,y
        lsrb
        lsrb
        lsrb
        abx
        leau    reset,pcr       ; any bytes will do for a shape
        lda     #12
        sta     ,-s
row     ldd     ,x
        anda    ,u
        andb    1,u
        eora    2,u
        orb     3,u
        std     ,x
        leau    4,u
        leax    32,x
        dec     ,s
        bne     row
        lda     ,x
        anda    #$FC
        sta     $FF20
        puls    a,y,pc

scroll  ldu     #SCREEN+160*32+2
shift   pulu    d,x,y
        leau    -2,u
        pshu    d,x,y
        leau    8,u
        cmpu    #SCREEN+BYTES-6
        blo     shift
        rts

keys    ldb     #$FE
column  stb     $FF02
        lda     $FF00
        coma
        lsla
        bne     pressed
        orcc    #$01
        rolb
        bcs     column
pressed rts

irq     lda     $FF02
        inc     FRAMES
        rti
        include "finish.inc"
