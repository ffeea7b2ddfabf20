; wyvern: machine={machine} dialect=lwasm
; A ball that moves once a frame, timed by the frame interrupt.
; Press F5 to run this. F9 puts a breakpoint on a line.

        include "{family}-system.inc"

PICTURE equ     $2000           ; set_mode points the SAM here
ACROSS  equ     32              ; bytes in a row, 4 pixels each
DOWN    equ     96              ; rows
SIZE    equ     4               ; rows in the ball
BLUE    equ     %10101010       ; four pixels of colour 2
YELLOW  equ     %01010101       ; four pixels of colour 1

        org     $4000

start   orcc    #$50            ; no interrupts until we are ready
        bsr     set_mode
        bsr     clear
        bsr     hook_irq
        andcc   #$EF            ; let IRQ in

frame   lda     #YELLOW
        bsr     draw
        lda     frames
wait    cwai    #$EF            ; sleep until an interrupt
        cmpa    frames
        beq     wait
        lda     #BLUE           ; the beam is below the picture now
        bsr     draw
        ldx     #ball_x
        bsr     bounce
        ldx     #ball_y
        bsr     bounce
        bra     frame

; 128x96 in four colours. The VDG and the SAM must each be told.
set_mode
        lda     PIA1_B
        anda    #$07            ; these bits are not the VDG's
        ora     #VDG_CG3
        sta     PIA1_B
        sta     SAM_SET_V2      ; V = 4
        sta     SAM_CLEAR_F1    ; F was $0400/512...
        sta     SAM_SET_F4      ; ...and is now PICTURE/512
        rts

clear   ldx     #PICTURE
        lda     #BLUE
wipe    sta     ,x+
        cmpx    #PICTURE+ACROSS*DOWN
        blo     wipe
        rts

; IRQ goes to three bytes of RAM, so put a jump there.
hook_irq
        lda     #$7E            ; JMP
        sta     SYS_IRQ_SLOT
        ldx     #on_irq
        stx     SYS_IRQ_SLOT+1
        lda     PIA0_B_CONTROL
        ora     #PIA_C1_INTERRUPTS
        sta     PIA0_B_CONTROL
        rts

on_irq  lda     PIA0_B          ; reading this acknowledges it
        inc     frames
        rti

; Fills the ball's place with the byte in A.
draw    pshs    a
        lda     ball_y
        ldb     #ACROSS
        mul
        addd    #PICTURE
        tfr     d,x
        ldb     ball_x
        abx
        puls    a
        ldb     #SIZE
row     sta     ,x
        leax    ACROSS,x
        decb
        bne     row
        rts

; Moves the coordinate at X, and turns it round at either end.
bounce  lda     ,x
        adda    1,x
        sta     ,x
        beq     turn
        cmpa    2,x
        blo     moved
turn    neg     1,x
moved   rts

ball_x  fcb     5,1,ACROSS-1    ; place, step, last place
ball_y  fcb     20,1,DOWN-SIZE
frames  fcb     0

        end     start
