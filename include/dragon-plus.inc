; Compusense's Dragon Plus: board=dragon-plus
;
; R0-R11 for 80x24: $71,$50,$5D,$37,$19,$1E,$18,$19,$A2,$0A,$60,$0A

                include "crtc.inc"

PLUS_CRTC_INDEX equ     $FFE0
PLUS_CRTC_DATA  equ     $FFE1
PLUS_CONTROL    equ     $FFE2           ; when written
PLUS_STATUS     equ     $FFE2           ; when read

PLUS_COLUMNS    equ     80
PLUS_ROWS       equ     24
PLUS_VIDEO_RAM  equ     $0000           ; while PLUS_OVERLAY is set
PLUS_RAM_SIZE   equ     $0800
PLUS_INVERSE    equ     $80             ; add to a character

; PLUS_CONTROL. Each of these hides the interrupt vectors at $0100, so mask
; interrupts first. A bank also hides any code and stack below $8000.
PLUS_OVERLAY    equ     $01
PLUS_BANK_A     equ     $02
PLUS_BANK_B     equ     $06

; PLUS_STATUS
PLUS_DISPLAYING equ     $01
