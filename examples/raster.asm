; Raster: text and both sets of graphics colours on one screen, by changing the
; VDG's mode as the beam goes down. The sun is one shape in one colour: the
; moving horizon is only a change of colour set.
;
; Put a breakpoint on the STA in split and watch Beam in the Chips view.

HS_DATA         equ     $FF00   ; reading it clears the flag from line sync
HS_CONTROL      equ     $FF01
FS_DATA         equ     $FF02   ; the same for field sync
FS_CONTROL      equ     $FF03   ; bit 7 is the flag
VDG_MODE        equ     $FF22
SAM_SET_V1      equ     $FFC3
SAM_SET_V2      equ     $FFC5
SAM_SET_F0      equ     $FFC7

TEXT    equ     $00             ; for VDG_MODE
SKY     equ     $E8             ; buff, cyan, magenta, orange
SEA     equ     $E0             ; green, yellow, blue, red

SCREEN  equ     $0600
WIDTH   equ     32              ; in bytes
HEIGHT  equ     192
CAPTION equ     12              ; lines of text above the scene, and below it
SCENE   equ     HEIGHT-2*CAPTION
RADIUS  equ     48              ; of the sun, in lines; a pixel is two lines wide
PLAIN   equ     %10101010       ; four pixels of magenta, or of blue

        org     $4000

start   orcc    #$50            ; a masked interrupt still ends a SYNC
        lbsr    paint
        sta     SAM_SET_V1      ; mode 6: 32 new bytes on every line
        sta     SAM_SET_V2
        sta     SAM_SET_F0      ; the screen moves from $0400 to $0600
        ldd     #$3534
        sta     HS_CONTROL      ; interrupt on every line,
        stb     FS_CONTROL      ; and not at the end of the picture

        bsr     finish_frame    ; machines differ, so count a whole frame
        bsr     finish_frame
        leax    CAPTION-HEIGHT,x
        stx     above_scene

; From one split to the next there is only a line, 57 cycles, so sums come first.
frame   bsr     tide
        bsr     finish_frame
        ldx     above_scene
        lda     #SKY
        bsr     split
        ldx     sky_lines
        lda     #SEA
        bsr     split
        ldx     sea_lines
        lda     #TEXT
        bsr     split
        bra     frame

; Sets VDG mode A as the Xth line from now begins, before the beam is in sight.
split   tst     HS_DATA
        leax    -1,x
        beq     last_line
        sync
        bra     split
last_line
        sync
        sta     VDG_MODE
        rts

; Waits for the end of the picture, and counts the lines until then in X.
finish_frame
        ldx     #0
        tst     FS_DATA
count   tst     HS_DATA
        sync
        leax    1,x
        tst     FS_CONTROL
        bpl     count
        rts

; Shares the scene between the sky and the sea.
tide    ldb     time
        bpl     ebb
        comb                    ; up to 127, then back down
ebb     lsrb
        lsrb
        addb    #SCENE/2
        clra
        std     sky_lines
        ldd     #SCENE
        subd    sky_lines
        std     sea_lines
        inc     time
        rts

paint   ldx     #SCREEN
        ldu     #title
        bsr     caption
        ldb     #-SCENE/2       ; lines from the middle of the sun
paint_line
        bsr     scene_line
        incb
        cmpb    #SCENE/2
        bne     paint_line
        ldu     #footer
; Text takes each line of a letter from a new row of bytes, so repeat the row.
caption ldy     #CAPTION
caption_line
        clrb
letter  lda     b,u
        anda    #$3F            ; ASCII to the VDG's green-on-dark codes
        sta     ,x+
        incb
        cmpb    #WIDTH
        blo     letter
        leay    -1,y
        bne     caption_line
        rts

; Paints the line that is B from the middle at X, and moves X to the next.
scene_line
        pshs    b
        ldd     #PLAIN*256+WIDTH
plain   sta     ,x+
        decb
        bne     plain
        ldb     ,s
        bmi     upper
        bitb    #%110           ; the lower half has slits
        beq     painted
        negb
upper   negb
        tfr     b,a
        mul
        std     down_squared
        clrb                    ; pixels from the middle
ray     pshs    b
        lslb
        tfr     b,a
        mul
        addd    down_squared
        cmpd    #RADIUS*RADIUS
        puls    b
        bhs     painted
        bsr     shine
        comb                    ; the same on the left
        bsr     shine
        negb                    ; back again, and one further
        bra     ray
painted puls    b,pc

; Lights the pixel that is B from the middle of the line that ends at X.
shine   pshs    b
        ldu     #masks
        andb    #3
        lda     b,u
        ldb     ,s
        asrb
        asrb
        subb    #WIDTH/2
        ora     b,x
        sta     b,x
        puls    b,pc

masks   fcb     %11000000,%00110000,%00001100,%00000011
title   fcc     "     SUNSET IN THREE SPLITS     "
footer  fcc     "  TEXT AND TWO SETS OF COLOURS  "

time    fcb     0
above_scene
        rmb     2               ; lines from the end of one picture to the sky
sky_lines
        rmb     2
sea_lines
        rmb     2
down_squared
        rmb     2

        end     start
