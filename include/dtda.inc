; Tandy's Deluxe Text Display Adapter, at its usual address: board=dtda
;
; R0-R11 for 80x25: $61,$50,$52,$0F,$19,$06,$19,$19,$02,$0D,$0B,$0C

                include "crtc.inc"

DTDA_BASE       equ     $FF80
DTDA_POINTER    equ     DTDA_BASE+0     ; 16 bits, into the card's memory
DTDA_DATA       equ     DTDA_BASE+2     ; STD stores a character and its attribute
DTDA_CRTC_INDEX equ     DTDA_BASE+4
DTDA_CRTC_DATA  equ     DTDA_BASE+5
DTDA_MODE       equ     DTDA_BASE+8     ; write only
DTDA_STATUS     equ     DTDA_BASE+10    ; read only

DTDA_COLUMNS    equ     80
DTDA_ROWS       equ     25
DTDA_RAM_SIZE   equ     $1000

; DTDA_MODE
DTDA_HIGH_RES   equ     $01             ; always set
DTDA_COLOUR     equ     $04
DTDA_VIDEO_ON   equ     $08
DTDA_BLINK_ON   equ     $20             ; or else DTDA_BLINK brightens the background

; DTDA_STATUS
DTDA_RETRACE    equ     $01             ; horizontal
DTDA_DOT_LIT    equ     $08

; A colour attribute is background * 16 + foreground.
DTDA_BLACK      equ     0
DTDA_BLUE       equ     1
DTDA_GREEN      equ     2
DTDA_CYAN       equ     3
DTDA_RED        equ     4
DTDA_MAGENTA    equ     5
DTDA_YELLOW     equ     6
DTDA_WHITE      equ     7
DTDA_BRIGHT     equ     $08             ; add to any of those
DTDA_BLINK      equ     $80

; Monochrome attributes, which also take DTDA_BRIGHT and DTDA_BLINK
DTDA_UNDERLINE  equ     $01
DTDA_NORMAL     equ     $07
DTDA_REVERSE    equ     $70
