import { labelled } from '../../labels.js';

export default labelled((labels) => ({ marks: labels.map((label, value) => ({ value, label })) }));
