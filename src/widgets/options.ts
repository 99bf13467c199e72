export * from './parts/options.js';
