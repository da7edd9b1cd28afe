import detent from './detent.js';

// As the manual advises for a page with thousands of rows.
document.head.append(
  Object.assign(document.createElement('style'), { textContent: '#stage > div { content-visibility: auto }' }),
);

export default detent;
