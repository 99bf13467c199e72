import './entries/on-demand.js';

export * from './entries/element-api.js';
