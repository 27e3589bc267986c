export { default } from '../library/shared.js';
