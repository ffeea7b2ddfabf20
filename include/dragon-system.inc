; The Dragon's hardware, system variables and ROM entry points.

                        include "mainboard.inc"

SYS_LEADER_LENGTH       equ     $0090   ; word: bytes in a tape leader
SYS_CAPS_LOCK           equ     $0149   ; $FF for capitals

; The Dragon 64's serial port
ACIA_DATA               equ     $FF04
ACIA_STATUS             equ     $FF05
ACIA_COMMAND            equ     $FF06
ACIA_CONTROL            equ     $FF07

; Sets up the PIAs and the SAM without using RAM, then jumps to Y.
ROM_SET_UP_HARDWARE     equ     $8000

; Resets what the keyboard and tape routines keep. Loses A and X.
ROM_SET_DRIVER_VARIABLES equ     $8003

; Returns in A the code of a key that has gone down since the last call, or 0
; with Z set. Keeps the other registers.
ROM_POLL_KEYBOARD       equ     $8006

; Flips the cell under the cursor once in every 256 calls.
ROM_BLINK_CURSOR        equ     $8009

; Prints A at the cursor, scrolling if need be. Changes only CC.
ROM_PRINT_CHARACTER     equ     $800C

; Sends A to the printer. Changes only CC.
ROM_SEND_TO_PRINTER     equ     $800F

; Stores all four axes, 0 to 63, at SYS_JOYSTICKS. Leaves the sound off,
; because the DAC and the selector that it needs are the sound's too. Loses A,
; B and X.
ROM_READ_JOYSTICKS      equ     $8012

; Starts the motor and lets it come up to speed. Loses A and X.
ROM_MOTOR_ON            equ     $8015

; Stops the motor and allows interrupts again. Loses A.
ROM_MOTOR_OFF           equ     $8018

; Masks interrupts, starts the motor and writes a leader. Loses A and X.
ROM_WRITE_LEADER        equ     $801B

; Writes A. Changes only CC.
ROM_WRITE_BYTE          equ     $801E

; Masks interrupts, starts the motor and waits for a leader. Loses A, B and X.
ROM_FIND_LEADER         equ     $8021

; Returns the next byte in A. Loses B.
ROM_READ_BYTE           equ     $8024

; Returns the next bit in C. Loses B. Only half of the cycle is timed, so the
; wave may be either way up, and the caller has the other half, about 180
; cycles, in which to come back.
ROM_READ_BIT            equ     $8027

; Waits for a byte and returns it in A. DTR is on only meanwhile.
ROM_SERIAL_IN           equ     $802A

; Sends A. Changes only CC.
ROM_SERIAL_OUT          equ     $802D

; Sets the rate whose code in the 6551 is B. Changes only CC.
ROM_SERIAL_RATE         equ     $8030

; The program has returned. BASIC would print its prompt here.
ROM_RETURNED            equ     $8371

; Waits for a key and returns it in A.
ROM_WAIT_FOR_KEY        equ     $852B

; Returns the whole part of the accumulator in D, or the nearest that fits.
ROM_USR_ARGUMENT        equ     $8B2D

; Puts D, which is signed, in the accumulator. Changes only CC.
ROM_USR_RESULT          equ     $8C37

; Ends the line on the current device. Changes only CC.
ROM_NEW_LINE            equ     $90A1

; Prints the text that starts at X+1 and ends with a zero byte. Leaves X at
; that byte, so that another call prints the text that follows.
ROM_PRINT_TEXT          equ     $90E5

; Prints D in decimal, unsigned and with no padding.
ROM_PRINT_NUMBER        equ     $957A

; Leaves a new byte at SYS_RANDOM, from a 32-bit shift register. The feedback
; is inverted so that a seed of zero is as good as any. Changes only CC.
ROM_RANDOM_BYTE         equ     $978E

; Counts frames. DP is the interrupted program's, so addresses are extended.
ROM_FRAME_INTERRUPT     equ     $9D3D

; Waits for a key, with a blinking cursor, and returns it in A.
ROM_WAIT_WITH_CURSOR    equ     $A0EA

; Starts the machine again, through the warm vector if that is set.
ROM_RESET               equ     $B3B4

; A cartridge that drives CART takes the machine over.
ROM_CARTRIDGE_INTERRUPT equ     $B469

; Sends A to the current device. Changes only CC. Nothing is pushed before the
; hook is called, so it can take over by dropping its return address.
ROM_OUTPUT_CHARACTER    equ     $B54A

; Reads the next block to SYS_BLOCK_ADDRESS, and sets SYS_BLOCK_TYPE and
; SYS_BLOCK_LENGTH. Returns SYS_TAPE_STATUS in A, with Z set if all is well,
; and X after the data. Masks interrupts. Loses B.
ROM_READ_BLOCK          equ     $B93E

; Writes the block that SYS_BLOCK_TYPE, SYS_BLOCK_LENGTH and SYS_BLOCK_ADDRESS
; describe. Returns X after the data. Masks interrupts. Loses A and B.
ROM_WRITE_BLOCK         equ     $B999

; Clears the screen and homes the cursor. Loses B.
ROM_CLEAR_SCREEN        equ     $BA77

; Fills the screen with B and homes the cursor.
ROM_FILL_SCREEN         equ     $BA79

; Sounds SYS_PITCH for B times four frames; a SYS_PITCH of 89 is middle C. The
; frame interrupt times it, so that is switched on. Keeps the registers.
ROM_BEEP                equ     $BAA0

; Turns the sound off. Loses A.
ROM_SOUND_OFF           equ     $BAC3

; Joins the selected source to the speaker. Loses A.
ROM_SOUND_ON            equ     $BAC5

; Lets the tape be heard. Returns 0 in B, and loses A.
ROM_LISTEN_TO_TAPE      equ     $BAEC

; Sets the analogue selector to B: a joystick axis, or a source of sound. Loses
; A.
ROM_SELECT_SOURCE       equ     $BD41
