declare module 'jpeg-js/lib/encoder.js' {
  export { encode as default } from 'jpeg-js';
}
