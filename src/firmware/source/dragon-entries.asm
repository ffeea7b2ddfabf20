; The Dragon's entry points.

; The jump table leads to the direct entries, for programs that read it.
        ifdef   DRAGON64
        entry   $8000,$BB3C
        entry   $BB3C,set_up_hardware
        else
        entry   $8000,$BB40
        endc
        entry   $8003,$BB88
        entry   $8006,$BBE5
        entry   $8009,$BBB5
        entry   $800C,$BCAB
        entry   $800F,$BD1A
        entry   $8012,$BD52
        entry   $8015,$BDCF
        entry   $8018,$BDDC
        entry   $801B,$BE68
        entry   $801E,$BE12
        entry   $8021,$BDE7
        entry   $8024,$BDAD
        entry   $8027,$BDA5
        entry   $802A,serial_in
        entry   $802D,serial_out
        entry   $8030,serial_rate

; The pointers. Programs take a 0 in bit 5 of the first byte to mean a Dragon.
        org     $A000
        fdb     $8006           ; POLCAT
        fdb     $B54A           ; CHROUT
        fdb     $8021           ; CSRDON
        fdb     $B93E           ; BLKIN
        fdb     $B999           ; BLKOUT
        fdb     $8012           ; JOYIN
        fdb     $801B           ; WRTLDR

; Others know a Dragon by this word.
        org     $B4B3
        fdb     $2843

; The direct entries.
        entry   $8371,returned
        entry   $852B,wait_for_key
        entry   $8B2D,usr_argument
        entry   $8C37,usr_result
        entry   $90A1,new_line
        entry   $90E5,print_text
        entry   $957A,print_number
        entry   $978E,random_byte
        entry   $A0EA,wait_with_cursor
        entry   $B54A,output_character
        entry   $B93E,read_block
        entry   $B999,write_block
        entry   $BAA0,beep
        entry   $BAEC,listen_to_tape
        entry   $BB40,set_up_hardware
        entry   $BB88,set_driver_variables
        entry   $BBB5,blink_cursor
        entry   $BBE5,poll_keyboard
        entry   $BCAB,print_character
        entry   $BD1A,send_to_printer
        entry   $BD41,select_source
        entry   $BD52,read_joysticks
        entry   $BDA5,read_bit
        entry   $BDAD,read_byte
        entry   $BDCF,motor_on
        entry   $BDDC,motor_off
        entry   $BDE7,find_leader
        entry   $BE12,write_byte
        entry   $BE68,write_leader

        short_entry $BA77,to_clear_screen
        entry   $BA79,fill_screen
to_clear_screen
        jmp     clear_screen

        short_entry $BAC3,to_sound_off
        entry   $BAC5,sound_on
to_sound_off
        jmp     sound_off

entry_irq       equ     $9D3D
entry_firq      equ     $B469
entry_reset     equ     $B3B4
