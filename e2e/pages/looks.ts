import './kit.js';
import { defineLook } from 'detent/looks';
import 'detent/looks/compact';
import 'detent/looks/cupertino';
import 'detent/looks/fluent';
import 'detent/looks/material';
import 'detent/looks/prominent';

Object.assign(globalThis, { defineLook });
