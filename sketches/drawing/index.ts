// The p5 pieces that any sketch may use. Like lib/index.ts, all of this is public.

export { caption } from './caption.ts';
export { outlineMaps, type OutlineOptions } from './outlines.ts';
export { traceOrbit } from './trace.ts';
