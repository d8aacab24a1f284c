// Preloaded into the bundle: on SIGUSR2, a minute passes at once for the deadline that began last.
const realSetInterval = globalThis.setInterval;
let tick;

globalThis.setInterval = (callback, milliseconds, ...rest) => {
  if (milliseconds === 1000) tick = callback;
  return realSetInterval(callback, milliseconds, ...rest);
};

process.on('SIGUSR2', () => {
  for (let second = 0; second < 60; second++) tick();
});
