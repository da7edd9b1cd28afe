import { labelled } from '../../labels.js';

export default labelled((tickLabels) => ({ tickLabels, ticks: 'always' }));
