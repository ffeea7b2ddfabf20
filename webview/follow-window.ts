import { arrange } from './page-layout';

/** Gives style.css the page's arrangement, now and whenever the panel is resized. */
export function followWindow(): void {
  const { style, classList } = document.body;
  let [shape, tallest] = ['', 0];
  const follow = (): void => {
    const now = `${innerWidth} ${outerHeight}`;
    tallest = Math.max(innerHeight, now === shape ? tallest : 0);
    shape = now;
    const { pictureHeight, toolsWidth } = arrange(innerWidth, innerHeight, tallest);
    style.setProperty('--picture-height', `${pictureHeight}px`);
    style.setProperty('--tools-width', `${toolsWidth ?? 0}px`);
    classList.toggle('tools-beside', toolsWidth !== undefined);
  };
  window.addEventListener('resize', follow);
  follow();
}
