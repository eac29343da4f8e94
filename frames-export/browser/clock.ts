import type p5 from 'p5';

/** Makes p5's sense of time follow the frame's number, and not the wall. */
export function setClock(p: p5, index: number, fps: number): void {
  const millis = (): number => (1000 * index) / fps;
  // frameRate() reads _frameRate, and p5 counts its frames from 1.
  Object.assign(p, { millis, deltaTime: 1000 / fps, _frameRate: fps, frameCount: index + 1 });
}
