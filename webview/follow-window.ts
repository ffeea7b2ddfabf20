import { arrange } from './page-layout';

/** Gives style.css the page's arrangement, now and whenever the panel is resized. */
export function followWindow(): void {
  const { style, classList } = document.body;
  let [width, tallest] = [0, 0];
  const follow = (): void => {
    tallest = Math.max(innerHeight, innerWidth === width ? tallest : 0);
    width = innerWidth;
    const { pictureHeight, toolsWidth } = arrange(width, innerHeight, tallest);
    style.setProperty('--picture-height', `${pictureHeight}px`);
    style.setProperty('--tools-width', `${toolsWidth ?? 0}px`);
    classList.toggle('tools-beside', toolsWidth !== undefined);
  };
  window.addEventListener('resize', follow);
  follow();
}
