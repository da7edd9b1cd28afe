import { OverlayScrollbars } from 'overlayscrollbars';
import 'overlayscrollbars/overlayscrollbars.css';
import { scrollArea } from '../../subject.js';

export default scrollArea('div', (area) => OverlayScrollbars(area, {}));
