; The CoCo's hardware, system variables and ROM entry points.

                        include "mainboard.inc"

SYS_LEADER_LENGTH       equ     $0092   ; word: bytes in a tape leader
SYS_CAPS_LOCK           equ     $011A   ; $FF for capitals

; Counts frames. DP is the interrupted program's, so addresses are extended.
ROM_FRAME_INTERRUPT     equ     $894C

; Waits for a key, with a blinking cursor, and returns it in A.
ROM_WAIT_WITH_CURSOR    equ     $8CC6

; Starts the machine again, through the warm vector if that is set.
ROM_RESET               equ     $A027

; A cartridge that drives CART takes the machine over.
ROM_CARTRIDGE_INTERRUPT equ     $A0F6

; Flips the cell under the cursor once in every 256 calls.
ROM_BLINK_CURSOR        equ     $A199

; Returns in A the code of a key that has gone down since the last call, or 0
; with Z set. Keeps the other registers.
ROM_POLL_KEYBOARD       equ     $A1C1

; Sends A to the current device. Changes only CC. Nothing is pushed before the
; hook is called, so it can take over by dropping its return address.
ROM_OUTPUT_CHARACTER    equ     $A282

; Sends A to the printer. Changes only CC.
ROM_SEND_TO_PRINTER     equ     $A2BF

; Prints A at the cursor, scrolling if need be. Changes only CC.
ROM_PRINT_CHARACTER     equ     $A30A

; Reads the next block to SYS_BLOCK_ADDRESS, and sets SYS_BLOCK_TYPE and
; SYS_BLOCK_LENGTH. Returns SYS_TAPE_STATUS in A, with Z set if all is well,
; and X after the data. Masks interrupts. Loses B.
ROM_READ_BLOCK          equ     $A70B

; Returns the next byte in A. Loses B.
ROM_READ_BYTE           equ     $A749

; Returns the next bit in C. Loses B. Only half of the cycle is timed, so the
; wave may be either way up, and the caller has the other half, about 180
; cycles, in which to come back.
ROM_READ_BIT            equ     $A755

; Masks interrupts, starts the motor and waits for a leader. Loses A, B and X.
ROM_FIND_LEADER         equ     $A77C

; Starts the motor and lets it come up to speed. Loses A and X.
ROM_MOTOR_ON            equ     $A7CA

; Masks interrupts, starts the motor and writes a leader. Loses A and X.
ROM_WRITE_LEADER        equ     $A7D8

; Stops the motor and allows interrupts again. Loses A.
ROM_MOTOR_OFF           equ     $A7EB

; Writes the block that SYS_BLOCK_TYPE, SYS_BLOCK_LENGTH and SYS_BLOCK_ADDRESS
; describe. Returns X after the data. Masks interrupts. Loses A and B.
ROM_WRITE_BLOCK         equ     $A7F4

; Writes A. Changes only CC.
ROM_WRITE_BYTE          equ     $A82A

; Clears the screen and homes the cursor. Loses B.
ROM_CLEAR_SCREEN        equ     $A928

; Fills the screen with B and homes the cursor.
ROM_FILL_SCREEN         equ     $A92A

; Sounds SYS_PITCH for B times four frames; a SYS_PITCH of 89 is middle C. The
; frame interrupt times it, so that is switched on. Keeps the registers.
ROM_BEEP                equ     $A951

; Turns the sound off. Loses A.
ROM_SOUND_OFF           equ     $A974

; Joins the selected source to the speaker. Loses A.
ROM_SOUND_ON            equ     $A976

; Lets the tape be heard. Returns 0 in B, and loses A.
ROM_LISTEN_TO_TAPE      equ     $A99D

; Sets the analogue selector to B: a joystick axis, or a source of sound. Loses
; A.
ROM_SELECT_SOURCE       equ     $A9A2

; Stores all four axes, 0 to 63, at SYS_JOYSTICKS. Leaves the sound off,
; because the DAC and the selector that it needs are the sound's too. Loses A,
; B and X.
ROM_READ_JOYSTICKS      equ     $A9DE

; The program has returned. BASIC would print its prompt here.
ROM_RETURNED            equ     $AC73

; Waits for a key and returns it in A.
ROM_WAIT_FOR_KEY        equ     $ADFB

; Returns the whole part of the accumulator in D, or the nearest that fits.
ROM_USR_ARGUMENT        equ     $B3ED

; Puts D, which is signed, in the accumulator. Changes only CC.
ROM_USR_RESULT          equ     $B4F4

; Ends the line on the current device. Changes only CC.
ROM_NEW_LINE            equ     $B958

; Prints the text that starts at X+1 and ends with a zero byte. Leaves X at
; that byte, so that another call prints the text that follows.
ROM_PRINT_TEXT          equ     $B99C

; Prints D in decimal, unsigned and with no padding.
ROM_PRINT_NUMBER        equ     $BDCC

; Leaves a new byte at SYS_RANDOM, from a 32-bit shift register. The feedback
; is inverted so that a seed of zero is as good as any. Changes only CC.
ROM_RANDOM_BYTE         equ     $BF3B
