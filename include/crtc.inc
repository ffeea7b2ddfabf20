; The 6845 CRT controller's registers. Write one of these numbers to a board's
; index port, then the value to its data port. STD to the index port does both.
;
; Every CRTC board's file includes this one, so the names are SET, not EQU.

CRTC_H_TOTAL            set     0       ; characters in a line, less one
CRTC_H_DISPLAYED        set     1       ; characters shown
CRTC_HSYNC_POSITION     set     2
CRTC_SYNC_WIDTH         set     3       ; HSYNC; on later chips, plus 16 * VSYNC
CRTC_V_TOTAL            set     4       ; rows in a frame, less one
CRTC_V_ADJUST           set     5       ; extra lines
CRTC_V_DISPLAYED        set     6       ; rows shown
CRTC_VSYNC_POSITION     set     7
CRTC_MODE               set     8
CRTC_MAX_SCAN_LINE      set     9       ; lines in a row, less one
CRTC_CURSOR_START       set     10      ; first line, plus a CRTC_CURSOR_ mode
CRTC_CURSOR_END         set     11      ; last line
CRTC_START_HIGH         set     12      ; takes effect at the next frame
CRTC_START_LOW          set     13
CRTC_CURSOR_HIGH        set     14
CRTC_CURSOR_LOW         set     15
CRTC_PEN_HIGH           set     16      ; read only
CRTC_PEN_LOW            set     17
CRTC_UPDATE_HIGH        set     18      ; these three are the 6545's
CRTC_UPDATE_LOW         set     19
CRTC_UPDATE             set     31

; CRTC_MODE
CRTC_INTERLACE_SYNC     set     $01
CRTC_INTERLACE_VIDEO    set     $03

; CRTC_CURSOR_START
CRTC_CURSOR_STEADY      set     $00
CRTC_CURSOR_HIDDEN      set     $20
CRTC_CURSOR_FAST        set     $40     ; blinks every 16 frames
CRTC_CURSOR_SLOW        set     $60     ; blinks every 32 frames

; The 6545's status, read from the index port
CRTC_V_BLANKING         set     $20
CRTC_PEN_FULL           set     $40
CRTC_UPDATE_READY       set     $80
