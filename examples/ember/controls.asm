; The keyboard and the right joystick, read straight from the PIAs.

; What is pressed. Each is also the bit of its key's column.
UP              equ     %00001000
DOWN            equ     %00010000
LEFT            equ     %00100000
RIGHT           equ     %01000000
FIRE            equ     %10000000

DRAGON_ROW      equ     %00100000       ; the row of the arrows and SPACE
COCO_ROW        equ     %00001000
COCO_ROM        equ     %00100000       ; set in ROM_POLCAT's top byte on a CoCo
RIGHT_BUTTON    equ     %00000001

C2_LOW          equ     PIA_C2_OUTPUT+PIA_DATA
C2_HIGH         equ     C2_LOW+PIA_C2_HIGH

find_keys
        ldb     #DRAGON_ROW
        lda     ROM_POLCAT
        bita    #COCO_ROM
        beq     found@
        ldb     #COCO_ROW
found@  stb     key_row
        rts

; Returns in A what is pressed, on whichever the player chose.
read_controls
        tst     use_stick
        bne     read_stick
read_keys
        clra
        ldb     #UP
column@ comb                    ; a low bit selects the column
        stb     PIA0_B
        comb
        pshs    b
        ldb     PIA0_A
        bitb    key_row
        bne     next@
        ora     ,s
next@   puls    b
        lslb
        bne     column@
        rts

; Returns FIRE in A if the button is down, or else 0 with Z set.
read_button
        lda     #$FF            ; no column, or a key could pass for the button
        sta     PIA0_B
        ldb     PIA0_A
        bitb    #RIGHT_BUTTON
        bne     up@
        lda     #FIRE
        rts
up@     clra
        rts

read_stick
        bsr     read_button
        ldb     #C2_LOW         ; the DAC does the measuring, so silence it
        stb     PIA1_B_CONTROL
        ldb     #C2_HIGH        ; the Y axis
        stb     PIA0_A_CONTROL
        ldb     #UP
        bsr     read_axis
        ldb     #C2_LOW         ; the X axis, which is also the DAC's way out
        stb     PIA0_A_CONTROL
        ldb     #LEFT
; Adds B to A if the stick is in the first third of its travel, or twice B if
; it is in the last. Bit 7 of PIA0_A is set while it is at or above the DAC.
read_axis
        pshs    b
        ldb     #21*4
        stb     PIA1_A
        tst     PIA0_A
        bpl     pushed@
        ldb     #43*4
        stb     PIA1_A
        tst     PIA0_A
        bpl     done@
        lsl     ,s
pushed@ ora     ,s
done@   clr     PIA1_A
        puls    b,pc

key_row         fcb     DRAGON_ROW
use_stick       fcb     0
