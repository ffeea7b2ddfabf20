; Sound effects, played through the DAC in the time that each frame has to
; spare. An effect is a square wave that slides in pitch as it fades.

; effect frames,half_period,slide,hiss
;
; Frames is at most 31. The half period is in steps of 13 cycles, and the slide
; is added to it each frame. Hiss masks a random number that lengthens it.
effect  macro
        fcb     \1,\2,\3,\4
        endm

roar    effect  8,8,3,$0F
crackle effect  14,12,2,$3F
chime   effect  16,22,-1,0
fanfare effect  30,70,-2,0
shriek  effect  31,16,3,$07

; Starts the effect at X, unless the one that is playing would outlast it.
start_sound
        ldd     ,x
        cmpa    frames_left
        blo     done@
        std     frames_left     ; and half_period
        ldd     2,x
        std     slide           ; and hiss
done@   rts

; Returns when the beam leaves the picture.
wait_for_frame
        tst     frames_left
        beq     quiet@
        bsr     play_sound
quiet@  sync
        lda     PIA0_B          ; acknowledges the frame interrupt
        rts

; Plays the effect until the frame ends, then moves it on.
play_sound
        lda     #C2_HIGH
        sta     PIA1_B_CONTROL  ; sound on
        lda     frames_left
        lsla
        lsla
        lsla
        pshs    a               ; the volume
edge@   lda     PIA1_A
        anda    #%11111100
        eora    ,s
        sta     PIA1_A
        bsr     noise
        anda    hiss
        adda    half_period
hold@   ldb     PIA0_B_CONTROL
        bmi     done@           ; PIA_C1_FLAG: the frame has ended
        deca
        bne     hold@
        bra     edge@
done@   clr     PIA1_A
        dec     frames_left
        lda     half_period
        adda    slide
        sta     half_period
        puls    a,pc

; Returns a random byte in A, and loses B. How often it is called depends on
; the cycles to spare, so sharing the game's seed would let any edit change
; where the bats appear.
noise   ldd     noise_bits
        lsra
        rorb
        bcc     keep@
        eora    #$B4
keep@   std     noise_bits
        eora    noise_bits+1
        rts

noise_bits      fdb     $6809
frames_left     fcb     0
half_period     fcb     0
slide           fcb     0
hiss            fcb     0
