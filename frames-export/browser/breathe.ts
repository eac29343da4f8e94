let lastBreath = 0;

/**
 * Lets the page answer and repaint, if it has been kept busy for a while. It waits for a message, because
 * a background tab gets no animation frames and only one timer a second.
 */
export async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < 15) return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  lastBreath = performance.now();
}
