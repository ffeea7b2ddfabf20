; Tune: plays the Ode to Joy through the 6-bit DAC. The right joystick bends it:
; left and right for pitch, up and down for tempo.
;
; The DAC also measures the joysticks, so they are read between notes, with the
; sound switched off.

CHROUT  equ     $A002           ; points to the ROM's "print a character"
JOYIN   equ     $A00A           ; points to the ROM's "read the joysticks"
STICK_X equ     $015A           ; 0 to 63
STICK_Y equ     $015B

SOURCE_LOW      equ     $FF01   ; bit 3 of these two picks the source of sound
SOURCE_HIGH     equ     $FF03
DAC             equ     $FF20   ; bits 7-2
SOUND_ENABLE    equ     $FF23
LOW     equ     $34             ; bit 3 of a PIA's control register drives a pin
HIGH    equ     $3C

STAVE   equ     $0400+9*32-4    ; a note's place is this plus its top byte
BLOCK   equ     $BF             ; red
SPACE   equ     $60

RATE    equ     888625/61       ; samples a second: the loop in play is 61 cycles
FADE    equ     8               ; the volume falls by this much, 31 times a note

        org     $4000

start   orcc    #$50            ; an interrupt would be heard
        ldx     #title
print   lda     ,x+
        beq     again
        jsr     [CHROUT]
        bra     print

again   ldu     #tune
next    bsr     read_stick
        bsr     bend
        ldb     ,u
        ldx     #STAVE
        abx
        lda     #BLOCK
        sta     ,x
        bsr     play
        lda     #SPACE
        sta     ,x
        leau    3,u
        cmpu    #tune_end
        blo     next
        bra     again

read_stick
        lda     #LOW
        sta     SOUND_ENABLE
        pshs    u
        jsr     [JOYIN]
        clr     DAC
        ldd     #LOW*256+HIGH
        sta     SOURCE_LOW      ; source 0 is the DAC
        sta     SOURCE_HIGH
        stb     SOUND_ENABLE
        puls    u,pc

; Works out step and length for the note at U.
bend    lda     STICK_X
        adda    #96             ; in 128ths of the true pitch
        pshs    a
        ldb     1,u
        mul
        tfr     a,b
        clra
        std     step
        puls    a
        ldb     ,u
        mul
        addd    step
        std     step
        lda     STICK_Y
        adda    #60             ; samples to each fade of a quaver
        ldb     2,u
        mul
        std     length
        rts

; Plays one note. The phase goes once round 65,536 for each cycle of the wave.
play    pshs    x
        ldx     #wave
        clr     phase           ; start from silence, or it would click
        lda     #256-FADE
fade    sta     volume
        ldy     length
sample  ldd     phase           ; 6 cycles
        addd    step            ; 7
        std     phase           ; 6
        lsra                    ; 2
        lsra                    ; 2
        lsra                    ; 2
        lda     a,x             ; 5
        ldb     volume          ; 5
        mul                     ; 11
        anda    #%11111100      ; 2
        sta     DAC             ; 5
        leay    -1,y            ; 5
        bne     sample          ; 3
        lda     volume
        suba    #FADE
        bne     fade
        puls    x,pc

; One cycle of a sine wave.
wave    fcb     0,2,10,21,37,57,79,103,128,152,176,198,218,234,245,253
        fcb     255,253,245,234,218,198,176,152,128,103,79,57,37,21,10,2

title   fcb     13,13,13
        fcc     "           ODE TO JOY"
        fcb     13,13
        fcn     "   BEND IT WITH THE JOYSTICK"

SO_LOW  equ     392             ; in Hz
DO      equ     523
RE      equ     587
MI      equ     659
FA      equ     698
SO      equ     784

; note pitch,quavers. The pitch is kept as twice its step.
note    macro
        fdb     \1*2*65536/RATE
        fcb     \2
        endm

; The first three bars of a line.
theme   macro
        note    MI,2
        note    MI,2
        note    FA,2
        note    SO,2
        note    SO,2
        note    FA,2
        note    MI,2
        note    RE,2
        note    DO,2
        note    DO,2
        note    RE,2
        note    MI,2
        endm

tune    theme
        note    MI,3
        note    RE,1
        note    RE,4

        theme
        note    RE,3
        note    DO,1
        note    DO,4

        note    RE,2
        note    RE,2
        note    MI,2
        note    DO,2
        note    RE,2
        note    MI,1
        note    FA,1
        note    MI,2
        note    DO,2
        note    RE,2
        note    MI,1
        note    FA,1
        note    MI,2
        note    RE,2
        note    DO,2
        note    RE,2
        note    SO_LOW,4

        theme
        note    RE,3
        note    DO,1
        note    DO,4
tune_end

phase   rmb     2
step    rmb     2
length  rmb     2               ; in samples, of each fade
volume  rmb     1

        end     start
