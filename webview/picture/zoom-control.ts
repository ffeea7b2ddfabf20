import { Dropdown } from '../controls/widgets';
import { recall, remember } from '../host';
import { nextZoom, type Zoom, ZOOMS } from './geometry';
import type { Monitor } from './monitor';

/** A wheel's notch is about 100; a pinch on a touchpad comes as many small turns. */
const WHEEL_PER_STEP = 40;

/** Zooms a monitor from a list or with Ctrl and the wheel, and pans it by dragging. */
export class ZoomControl {
  /** The left button is the fire button, so only the middle one drags. */
  mouseIsJoystick = false;
  private readonly list = new Dropdown<Zoom>(
    'Zoom',
    (zoom) => (zoom === 'fit' ? 'Fit' : `${zoom}×`),
    (zoom) => this.zoomTo(zoom),
  );
  readonly element = this.list.element;
  private zoom: Zoom = 'fit';
  private turned = 0;

  constructor(private readonly monitor: Monitor) {
    const { element } = monitor;
    this.element.title = 'Zoom. Or turn the wheel over the picture with Ctrl held, and drag it to pan';
    element.addEventListener('wheel', (event) => this.turn(event), { passive: false });
    element.addEventListener('pointerdown', (event) => this.drag(event), { capture: true });
    this.zoomTo(recall().zoom ?? 'fit');
  }

  /** What is at `anchor` on the page stays there. */
  private zoomTo(zoom: Zoom, anchor = this.monitor.middle): void {
    const { monitor } = this;
    const point = monitor.pointAt(anchor);
    this.zoom = zoom;
    this.list.show(ZOOMS, zoom);
    remember({ zoom });
    monitor.frame({ zoom });
    if (point) monitor.bring(point, anchor);
  }

  private turn(event: WheelEvent): void {
    const fitted = this.monitor.layout?.fitted;
    if (!(event.ctrlKey || event.metaKey) || !fitted) return;
    event.preventDefault();
    this.turned += event.deltaY;
    if (Math.abs(this.turned) < WHEEL_PER_STEP) return;
    const zoom = nextZoom(this.zoom === 'fit' ? fitted : this.zoom, fitted, this.turned < 0 ? 1 : -1);
    this.turned = 0;
    if (zoom) this.zoomTo(zoom, event);
  }

  private drag(start: PointerEvent): void {
    const { monitor } = this;
    const point = monitor.pointAt(start);
    const pans = start.button === 1 || (start.button === 0 && !this.mouseIsJoystick);
    if (!point || !pans || start.target === monitor.scroller) return;
    const dragging = new AbortController();
    window.addEventListener('pointermove', (event) => monitor.bring(point, event), dragging);
    for (const ending of ['pointerup', 'pointercancel'])
      window.addEventListener(ending, () => dragging.abort(), dragging);
  }
}
