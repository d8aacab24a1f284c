// Loaded into each measured process. On exit it writes the process's CPU time and peak memory to descriptor 3.
const { readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux maxRSS starts at the parent's, and VmHWM does not.
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'latin1') : '';
  const peakKb = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS);
  writeSync(3, JSON.stringify({ cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMb: peakKb / 1024 }));
});
