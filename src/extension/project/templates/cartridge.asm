; wyvern: machine={machine} dialect=lwasm
; A cartridge: a program at $C000 is ROM, and starts at power-on.
; Press F5 to run this, then click the screen and press keys.

        include "{family}-system.inc"

; A cartridge cannot write to itself, so its variables are in RAM.
presses equ     $0600
STACK   equ     $1000           ; even a 4K machine has RAM below this
BAR     equ     SYS_SCREEN+4*32

        org     $C000

start   orcc    #$50            ; the cartridge goes on asking for FIRQ
        lds     #STACK
        clr     presses         ; RAM starts with anything in it

        ldx     #SYS_SCREEN
        stx     SYS_CURSOR
        lda     #$60            ; a space, as the VDG has it
clear   sta     ,x+
        cmpx    #SYS_SCREEN_END
        blo     clear

        ldx     #greeting
print   lda     ,x+
        beq     wait
        jsr     [ROM_CHROUT]
        bra     print

; There is nothing to return to, so it goes round for ever.
wait    jsr     [ROM_POLCAT]
        beq     wait
        ldx     #BAR
        ldb     presses
        abx
        lda     #$BF            ; a red block for each key
        sta     ,x
        inc     presses
        bra     wait

greeting
        fcn     "CARTRIDGE READY. PRESS KEYS."

        end     start
