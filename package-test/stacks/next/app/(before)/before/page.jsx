export { default } from '../../panel.jsx';
