import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** This process's peak resident size. On Linux `maxRSS` would start from the size of its parent. */
export function peakMb() {
  const kilobytes = existsSync(STATUS) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))?.[1];
  return Number(kilobytes || process.resourceUsage().maxRSS) / 1024;
}
