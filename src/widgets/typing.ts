export * from './parts/typing.js';
