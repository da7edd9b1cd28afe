import './site.css';

export { default } from '../shell.jsx';
