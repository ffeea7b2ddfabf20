; Reading the keyboard.

SHIFT_ROW       equ     $40     ; in the last column
CAPS_TOGGLE     equ     $12     ; SHIFT and 0

; Returns in A the code of a key that has gone down since the last call, or 0
; with Z set. Keeps the other registers.
poll_keyboard
        pshs    b,x
        bsr     find_new_key
        bmi     no_key
        bsr     key_code
        cmpa    #CAPS_TOGGLE
        beq     toggle_caps
        sta     >LAST_KEY
        bra     have_key
toggle_caps
        com     >CAPS_LOCK
no_key  clra
have_key
        ldb     #$FF
        stb     PIA0_B
        tsta
        puls    b,x,pc

; Returns in A a new key's row * 8 + column, or N set if there is none. Other
; new keys are left for later calls.
find_new_key
        ldd     #$FFFE
        pshs    d               ; 0,s the key found; 1,s the column strobe
        ifndef  COCO
        sta     >ALL_KEY_ROWS
        endc
        ldx     #KEY_COLUMNS
scan_column
        ldb     1,s
        bsr     read_rows
        ifndef  COCO
        tfr     a,b
        andb    >ALL_KEY_ROWS
        stb     >ALL_KEY_ROWS
        endc
        tfr     a,b
        orb     ,x
        stb     ,x              ; forget keys that have been let go
        coma
        anda    ,x              ; down, and not yet reported
        beq     next_column
        tst     ,s
        bpl     next_column
        pshs    a
        nega
        anda    ,s+             ; the lowest of them
        tfr     a,b
        eorb    ,x
        stb     ,x
        pshs    a
        tfr     x,d
        subb    #(KEY_COLUMNS&$FF)+8
        puls    a
count_row
        addb    #8
        lsra
        bcc     count_row
        stb     ,s
next_column
        leax    1,x
        orcc    #CARRY
        rol     1,s
        bcs     scan_column
        lda     ,s++
        rts

; Returns in A the rows of the column that B strobes, 0 for a key that is down.
; SHIFT is left out, and so are rows that a fire button is holding low.
read_rows
        lda     #$FF
        sta     PIA0_B
        lda     PIA0_A
        coma
        stb     PIA0_B
        ora     PIA0_A
        ora     #$80            ; the comparator
        tstb
        bmi     rows_read
        ora     #SHIFT_ROW
rows_read
        rts

; Turns row * 8 + column in A into a character.
key_code
        ifndef  COCO
        cmpa    #48             ; the Dragon wires its two rows of digits first
        bhs     in_order
        suba    #16
        bpl     in_order
        adda    #48
in_order
        endc
        ldb     #$7F
        stb     PIA0_B
        ldb     PIA0_A
        andb    #SHIFT_ROW      ; 0 while SHIFT is down
        tsta
        beq     other_key
        suba    #26
        bhi     other_key
        adda    #'Z
        tstb
        beq     code_done
        tst     >CAPS_LOCK
        bne     code_done
        ora     #$20
code_done
        rts
other_key
        ldx     #plain_codes
        tstb
        bne     look_up_key
        ldx     #shifted_codes
look_up_key
        lda     a,x
        rts

; @, up, down, left, right, space; the digits and signs; ENTER, CLEAR, BREAK.
plain_codes
        fcb     '@,$5E,$0A,$08,$09,$20
        fcc     "0123456789:;,-./"
        fcb     $0D,$0C,$03,0,0,0,0
shifted_codes
        fcb     $13,$5F,$5B,$15,$5D,$20,CAPS_TOGGLE
        fcc     |!"#$%&'()*+<=>?|
        fcb     $0D,$5C,$03,0,0,0,0

; Makes every key that is down count as new.
forget_keys
        ldx     #ALL_KEY_ROWS
        lda     #$FF
forget_column
        sta     ,x+
        cmpx    #KEY_COLUMNS+8
        blo     forget_column
        rts

; Waits for a key and returns it in A.
wait_for_key
        jsr     poll_keyboard
        beq     wait_for_key
        rts

; Waits for a key, with a blinking cursor, and returns it in A.
wait_with_cursor
        pshs    b,x
keep_waiting
        jsr     blink_cursor
        jsr     poll_keyboard
        beq     keep_waiting
        ldb     #BLANK
        ldx     >CURSOR
        stb     ,x
        tsta
        puls    b,x,pc
