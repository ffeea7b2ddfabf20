/** The Chips view's page. Variables, just above it, has the CPU, so the video chips come first. */
import { RegisterPanel } from './register-panel';

const panel = new RegisterPanel(['crtc', 'sam', 'vdg', 'pia', 'board', 'cpu']);
document.body.append(panel.element);
panel.watch(true);
