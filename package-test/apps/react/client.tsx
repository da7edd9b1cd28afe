import 'detent/preflight.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './app.js';

hydrateRoot(
  document.querySelector('main') as Element,
  <StrictMode>
    <App />
  </StrictMode>,
);
