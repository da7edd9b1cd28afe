import './kit.js';
import { APPLICATIONS } from '../write-path/applications.js';
import { findFault } from '../write-path/commands.js';
import { inBrowser } from '../write-path/in-browser.js';
import { Rendered } from '../write-path/react-application.js';

const applications = { ...APPLICATIONS, react: Rendered };

globalThis.findFault = (name, ...rest) => findFault(inBrowser, applications[name], ...rest);
