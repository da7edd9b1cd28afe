import type { Plan } from './protocol.js';

const EXTRAS: Readonly<Record<string, number>> = { backups: 15, audit: 25, support: 40 };

export const euros: Intl.NumberFormat = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
});

export function monthlyPrice({ seats, storage, extras, cycle }: Plan): number {
  const full = extras.reduce((sum, extra) => sum + (EXTRAS[extra] ?? 0), seats * 8 + storage * 0.02);
  return Math.round(cycle === 'yearly' ? full * 0.8 : full);
}
