; PBJ's WordPak II and WordPak-RS: board=wordpak2 or board=wordpak-rs
;
; R0-R11 for the II, 80x24: $6E,$50,$56,$18,$1A,$00,$18,$19,$78,$09,$60,$09
; R0-R11 for the RS, 80x25: $6F,$50,$57,$3C,$1C,$0A,$19,$1A,$78,$09,$60,$09
;
; To reach the RAM, load CRTC_UPDATE_HIGH and CRTC_UPDATE_LOW and select
; CRTC_UPDATE. Then, for each byte, wait for CRTC_UPDATE_READY in the status
; and read or write the RAM port.

                        include "crtc.inc"

WORDPAK2_CRTC_INDEX     equ     $FF98   ; when written
WORDPAK2_STATUS         equ     $FF98   ; when read
WORDPAK2_CRTC_DATA      equ     $FF99
WORDPAK2_RAM            equ     $FF9B
WORDPAK2_CONTROL        equ     $FF9C   ; write only
WORDPAK2_ROWS           equ     24

WORDPAK_RS_CRTC_INDEX   equ     $FF76
WORDPAK_RS_STATUS       equ     $FF76
WORDPAK_RS_CRTC_DATA    equ     $FF77
WORDPAK_RS_RAM          equ     $FF79
WORDPAK_RS_ROWS         equ     25

WORDPAK_COLUMNS         equ     80
WORDPAK_RAM_SIZE        equ     $0800
WORDPAK_INVERSE         equ     $80     ; add to a character

; WORDPAK2_CONTROL
WORDPAK2_80_COLUMNS     equ     $40     ; switches the monitor from the VDG
WORDPAK2_SMOOTH_SCROLL  equ     $80     ; add the lines to move up by, 0 to 15
