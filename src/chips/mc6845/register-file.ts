import { ADDRESS_MASK, addressIn, Interlace, ModeControl, Register } from './registers';
import { MC6845, type Variant } from './variants';

/** The side of the CRTC that faces the CPU: its registers, and the modes that they select. */
export class RegisterFile {
  /** The address register. */
  selected = 0;
  readonly registers: Uint8Array;
  /** The 6545 has latched a light pen address that has not been read. */
  protected lightPenFull = false;
  /** The 6545 is waiting for blanking in which to make an update. */
  protected updatePending = false;

  constructor(readonly variant: Variant = MC6845) {
    this.registers = new Uint8Array(variant.registerBits.length);
  }

  select(value: number): void {
    this.selected = value & 0x1f;
  }

  write(value: number): void {
    const { selected } = this;
    if (selected === Register.Dummy) this.requestUpdate();
    else if (selected < this.registers.length && !this.selectsLightPen()) this.setRegister(selected, value);
  }

  /** Only on the 6545 does reading have side effects. */
  read(): number {
    if (this.selected === Register.Dummy) this.requestUpdate();
    else if (this.selectsLightPen()) this.lightPenFull = false;
    return this.peek();
  }

  peek(): number {
    const readable = this.selected >= this.variant.firstReadable && this.selected <= Register.LightPenLow;
    return readable ? this.registers[this.selected] : 0;
  }

  setRegister(register: number, value: number): void {
    this.registers[register] = value & ((1 << this.variant.registerBits[register]) - 1);
  }

  get updateAddress(): number {
    return addressIn(this.registers, Register.UpdateHigh);
  }

  /** Ends one of the 6545's update cycles, moving R18 and R19 on to the next address. */
  completeUpdate(): void {
    this.setAddress(Register.UpdateHigh, (this.updateAddress + 1) & ADDRESS_MASK);
    this.updatePending = false;
  }

  /** Even fields scan the even lines, and odd fields the odd ones. */
  get interlacesVideo(): boolean {
    return (this.registers[Register.InterlaceMode] & Interlace.SyncAndVideo) === Interlace.SyncAndVideo;
  }

  /** The row counter moves on only after every second row of characters. */
  get pairsRows(): boolean {
    return this.interlacesVideo && this.variant.pairsRows;
  }

  get linesPerRow(): number {
    return this.registers[Register.MaxScanLine] + (this.interlacesVideo && !this.variant.pairsRows ? 2 : 1);
  }

  /** MA8–MA13 count rows and MA0–MA7 columns. */
  get addressesRowColumn(): boolean {
    return this.modeControl(ModeControl.RowColumn);
  }

  get displaySkew(): number {
    return this.variant.displaySkew(this.registers[Register.InterlaceMode]);
  }

  get cursorSkew(): number {
    return this.variant.cursorSkew(this.registers[Register.InterlaceMode]);
  }

  protected setAddress(high: Register, address: number): void {
    this.registers[high] = address >> 8;
    this.registers[high + 1] = address & 0xff;
  }

  private selectsLightPen(): boolean {
    return this.selected === Register.LightPenHigh || this.selected === Register.LightPenLow;
  }

  private modeControl(bit: ModeControl): boolean {
    return this.variant.is6545 && (this.registers[Register.InterlaceMode] & bit) !== 0;
  }

  private requestUpdate(): void {
    if (!this.modeControl(ModeControl.Transparent)) return;
    if (this.modeControl(ModeControl.Interleaved)) this.completeUpdate();
    else this.updatePending = true;
  }
}
