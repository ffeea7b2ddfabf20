; The worst for the VDG: 6K of random bytes, shown from another page in each frame.
PAGES   equ     16              ; of 512 bytes
SCREEN  equ     $4000

        org     $3000
start   orcc    #$50
        ldx     #SCREEN
        ldd     #$ACE1
fill    ldy     #8
bit     lsra
        rorb
        bcc     next
        eora    #$B4
next    leay    -1,y
        bne     bit
        stb     ,x+
        cmpx    #SCREEN+PAGES*512+6144
        blo     fill

        lda     #$E8            ; 128 by 192 in four colours
        sta     $FF22
        sta     $FFC3
        sta     $FFC5
        lda     #$35            ; the frame interrupt only wakes SYNC
        sta     $FF03
frame   sync
        lda     $FF02
        incb
        andb    #PAGES-1
        orb     #SCREEN/512
        tfr     b,a
        ldx     #$FFC6
offset  lsra
        bcs     one
        sta     ,x
        bra     set
one     sta     1,x
set     leax    2,x
        cmpx    #$FFD4
        blo     offset
        bra     frame
        end     start
