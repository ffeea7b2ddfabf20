; Writing to the text screen.

; Sends A to the current device. Changes only CC. Nothing is pushed before the
; hook is called, so it can take over by dropping its return address.
output_character
        jsr     >OUTPUT_HOOK
        pshs    b
        ldb     >DEVICE
        cmpb    #PRINTER
        puls    b
        lbeq    send_to_printer
        lbhi    send_to_tape    ; $FF is the only DEVICE above it

; Prints A at the cursor, scrolling if need be. Changes only CC.
print_character
        pshs    d,x
        ldx     >CURSOR
        cmpa    #$08
        beq     backspace
        cmpa    #$0D
        beq     end_line
        cmpa    #$20
        blo     printed         ; other control codes do nothing
        tsta
        bmi     store_code      ; semigraphics
        cmpa    #$60
        blo     bright_code
        anda    #$1F            ; lower case shows as inverse capitals
        bra     store_code
bright_code
        ora     #$40
store_code
        sta     ,x+
move_cursor
        cmpx    #SCREEN_END
        blo     keep_cursor
        bsr     scroll
keep_cursor
        stx     >CURSOR
printed puls    d,x,pc

backspace
        cmpx    #SCREEN
        bls     printed
        lda     #BLANK
        sta     ,-x
        bra     keep_cursor

end_line
        lda     #BLANK
        sta     ,x+
        tfr     x,d
        bitb    #31
        bne     end_line
        bra     move_cursor

; Moves the text up a line. Returns X at the start of the last.
scroll  ldx     #SCREEN
scroll_word
        ldd     32,x
        std     ,x++
        cmpx    #SCREEN_END-32
        blo     scroll_word
        ldb     #BLANK
; Fills from X to the end of the screen with B.
fill_to_end
        pshs    x
fill_cell
        stb     ,x+
        cmpx    #SCREEN_END
        blo     fill_cell
        puls    x,pc

; Clears the screen and homes the cursor. Loses B.
clear_screen
        ldb     #BLANK
; Fills the screen with B and homes the cursor.
fill_screen
        pshs    x
        ldx     #SCREEN
        stx     >CURSOR
        bsr     fill_to_end
        puls    x,pc

; Ends the line on the current device. Changes only CC.
new_line
        pshs    a
        lda     #$0D
        jsr     output_character
        puls    a,pc

; Prints the text that starts at X+1 and ends with a zero byte. Leaves X at
; that byte, so that another call prints the text that follows.
print_text
        pshs    a
next_character
        leax    1,x
        lda     ,x
        beq     text_done
        jsr     output_character
        bra     next_character
text_done
        puls    a,pc

; Prints D in decimal, unsigned and with no padding.
print_number
        pshs    d,x,y
        ldx     #powers_of_ten
skip_power
        cmpd    ,x++
        bhs     first_digit
        cmpx    #powers_end
        blo     skip_power
first_digit
        leax    -2,x
next_digit
        ldy     #'0-1
count_digit
        leay    1,y
        subd    ,x
        bcc     count_digit
        addd    ,x++
        exg     d,y
        tfr     b,a
        jsr     output_character
        tfr     y,d
        cmpx    #powers_end
        blo     next_digit
        puls    d,x,y,pc
powers_of_ten
        fdb     10000,1000,100,10,1
powers_end

; Flips the cell under the cursor once in every 256 calls.
blink_cursor
        dec     >BLINK_COUNTER
        bne     blink_done
        pshs    a,x
        ldx     >CURSOR
        lda     ,x
        eora    #$40
        sta     ,x
        puls    a,x
blink_done
        rts
