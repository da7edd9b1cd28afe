import { scrollArea } from '../../subject.js';

export default scrollArea('div', (area) => area.style.setProperty('overflow', 'auto'));
