import SimpleBar from 'simplebar';
import 'simplebar/dist/simplebar.css';
import { scrollArea } from '../../subject.js';

export default scrollArea('div', (area) => new SimpleBar(area));
