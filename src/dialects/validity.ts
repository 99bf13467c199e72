export { validityFlag } from '../json/validity.js';
