import './entries/all-parts.js';

export * from './entries/element-api.js';
