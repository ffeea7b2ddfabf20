; wyvern: board=tandy1000
;
; A sunset in 320x200 with 16 colours, on the Tandy 1000's video.
;
; The picture is drawn once. The floor moves because palette entries 8-15 are
; turned round in each vertical retrace.

        include "tandy1000.inc"

LINE_BYTES      equ     160     ; two pixels a byte
LINES           equ     200
HORIZON         equ     128
SUN_CENTRE      equ     92
SUN_RADIUS      equ     52      ; in lines
SUN_INK         equ     6       ; palette entries
FLOOR_INK       equ     8

        org     $4000

start   ldx     #crtc_table
        clra
crtc    ldb     ,x+
        std     T1K_CRTC_INDEX  ; the register's number, then its value
        inca
        cmpa    #16
        bne     crtc

        ldx     #sky_colours
        lda     #T1K_PALETTE
colours ldb     ,x+
        bsr     array
        inca
        cmpa    #T1K_PALETTE+FLOOR_INK
        bne     colours
        bsr     roll
        ldd     #T1K_CONTROL*256+T1K_16_COLOURS
        bsr     array
        lda     #T1K_PAGES_32K
        sta     T1K_PAGES
        lda     #T1K_320X200X16
        sta     T1K_MODE

draw    bsr     sky
        jsr     sun
        inc     line
        lda     line
        cmpa    #HORIZON
        bne     draw
ground  jsr     floor
        inc     line
        lda     line
        cmpa    #LINES
        bne     ground

animate bsr     retrace
        bsr     retrace
        bsr     retrace
        bsr     roll
        bra     animate

; Wait for the next vertical retrace to begin.
retrace lda     #T1K_RETRACE
leaving bita    T1K_STATUS
        bne     leaving
waiting bita    T1K_STATUS
        beq     waiting
        rts

; Set register A of the video array to B.
array   sta     T1K_ARRAY_INDEX
        stb     T1K_ARRAY_DATA
        rts

; Move the floor's colours on by one entry.
roll    inc     phase
        ldb     phase
        andb    #7
        ldx     #floor_colours
        abx
        lda     #T1K_PALETTE+FLOOR_INK
roll1   ldb     ,x+
        bsr     array
        inca
        cmpa    #T1K_PALETTE+16
        bne     roll1
        ldd     #T1K_MASK*256+$0F       ; this also takes the index off the palette
        bra     array

; Point at byte B of the present line. Lines are dealt to four banks in turn.
seek    clra
        pshs    d
        lda     line
        anda    #3
        ldb     #T1K_BANK_SIZE/256
        mul
        stb     ,s
        lda     line
        lsra
        lsra
        ldb     #LINE_BYTES
        mul
        addd    ,s++
        std     T1K_POINTER
        rts

; One line of sky: entries 0-5, dithered into each other.
sky     clrb
        bsr     seek
        ldb     line
        andb    #3
        aslb
        aslb
        ldx     #dither
        abx
        bsr     shades
        pshs    b
        bsr     shades
        puls    a
        ldx     #LINE_BYTES/2
sky1    std     T1K_DATA
        leax    -1,x
        bne     sky1
        rts

; Two pixels of sky in B, from the next two thresholds at X.
shades  bsr     shade
        ldb     #16
        mul
        pshs    b
        bsr     shade
        tfr     a,b
        orb     ,s+
        rts
shade   lda     line
        ldb     #10
        mul
        addb    ,x+
        adca    #0
        rts

; The sun's part of the line, with gaps that widen towards the horizon.
sun     lda     line
        suba    #SUN_CENTRE-8
        bmi     solid
        tfr     a,b
        lsra
        lsra
        lsra
        andb    #7
        pshs    a
        cmpb    ,s+
        blo     sun_end
solid   lda     line
        suba    #SUN_CENTRE
        bpl     below
        nega
below   tfr     a,b
        mul
        pshs    d
        ldd     #SUN_RADIUS*SUN_RADIUS
        subd    ,s++
        ble     sun_end
        clr     ,-s             ; a square root: count the odd numbers that fit
root    inc     ,s
        subb    ,s
        sbca    #0
        subb    ,s
        sbca    #0
        bpl     root
        puls    a
        ldb     #154            ; lines to bytes: a pixel is 5/6 as wide as it is tall
        mul
        pshs    a
        ldb     #LINE_BYTES/2
        subb    ,s
        jsr     seek
        puls    b
        lda     #SUN_INK*$11
sun1    sta     T1K_DATA
        sta     T1K_DATA
        decb
        bgt     sun1
sun_end rts

; One line of floor. The distance sets both the colour and the squares' width.
floor   clrb
        jsr     seek
        lda     line
        suba    #HORIZON-10
        pshs    a
        ldx     #0
        ldd     #30000
divide  leax    1,x
        subb    ,s
        sbca    #0
        bcc     divide
        leas    1,s
        stx     step
        tfr     x,d
        aslb
        rola
        aslb
        rola
        anda    #7
        ora     #FLOOR_INK
        sta     ink
        ldx     #0              ; X goes across the squares, from 0 at the centre
        ldy     #LINE_BYTES
        ldd     #0
        subd    step
back    leax    d,x
        leay    -1,y
        bne     back
        ldy     #LINE_BYTES
floor1  bsr     square
        ldb     #16
        mul
        pshs    b
        bsr     square
        ora     ,s+
        sta     T1K_DATA
        leay    -1,y
        bne     floor1
        rts

; The next pixel of floor in A.
square  tfr     x,d
        addd    step
        tfr     d,x
        anda    #$40
        beq     square1
        lda     #4
square1 eora    ink
        rts

crtc_table
        fcb     $71,$50,$58,$10,$3F,$06,$32,$38,$02,$03,$06,$07,0,0,0,0
sky_colours
        fcb     T1K_BLACK,T1K_BLUE,T1K_MAGENTA,T1K_RED
        fcb     T1K_LIGHT_RED,T1K_LIGHT_RED,T1K_YELLOW,T1K_WHITE
floor_colours
        fcb     T1K_BLACK,T1K_BLACK,T1K_BLACK,T1K_BLACK
        fcb     T1K_LIGHT_MAGENTA,T1K_MAGENTA,T1K_MAGENTA,T1K_MAGENTA
        fcb     T1K_BLACK,T1K_BLACK,T1K_BLACK,T1K_BLACK
        fcb     T1K_LIGHT_MAGENTA,T1K_MAGENTA,T1K_MAGENTA
dither  fcb     0,128,32,160,192,64,224,96,48,176,16,144,240,112,208,80

line    fcb     0
phase   fcb     0
ink     fcb     0
step    fdb     0

        end     start
