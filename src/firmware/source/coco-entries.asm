; The CoCo's entry points.

; The pointers. Programs take a 1 in bit 5 of the first byte to mean a CoCo.
        org     $A000
        fdb     $A1C1           ; POLCAT
        fdb     $A282           ; CHROUT
        fdb     $A77C           ; CSRDON
        fdb     $A70B           ; BLKIN
        fdb     $A7F4           ; BLKOUT
        fdb     $A9DE           ; JOYIN
        fdb     $A7D8           ; WRTLDR

; The direct entries.
        entry   $8CC6,wait_with_cursor
        entry   $A199,blink_cursor
        entry   $A1C1,poll_keyboard
        entry   $A282,output_character
        entry   $A2BF,send_to_printer
        entry   $A30A,print_character
        entry   $A70B,read_block
        entry   $A749,read_byte
        entry   $A755,read_bit
        entry   $A77C,find_leader
        entry   $A7CA,motor_on
        entry   $A7D8,write_leader
        entry   $A7EB,motor_off
        entry   $A7F4,write_block
        entry   $A82A,write_byte
        entry   $A951,beep
        entry   $A99D,listen_to_tape
        entry   $A9A2,select_source
        entry   $A9B3,frame_interrupt   ; the handler without Extended BASIC
        entry   $A9DE,read_joysticks
        entry   $AC73,returned
        entry   $ADFB,wait_for_key
        entry   $B3ED,usr_argument
        entry   $B4F4,usr_result
        entry   $B958,new_line
        entry   $B99C,print_text
        entry   $BDCC,print_number
        entry   $BF3B,random_byte

        short_entry $A928,to_clear_screen
        entry   $A92A,fill_screen
to_clear_screen
        jmp     clear_screen

        short_entry $A974,to_sound_off
        entry   $A976,sound_on
to_sound_off
        jmp     sound_off

entry_irq       equ     $894C
entry_firq      equ     $A0F6
entry_reset     equ     $A027
