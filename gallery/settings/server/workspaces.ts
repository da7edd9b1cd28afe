import type { Workspace } from '../protocol.js';

/** What a new account starts with. */
export const WORKSPACES: Readonly<Record<string, Workspace>> = {
  studio: {
    general: {
      name: 'Design studio',
      about: 'Brand work, prototypes and the shared type library.',
      zone: 'Europe/Lisbon',
      digest: 'daily',
      mentions: true,
      hours: [9, 18],
    },
    plan: { seats: 12, storage: 500, extras: ['backups'], cycle: 'yearly', budget: 250, email: 'studio@example.com' },
  },
  podcast: {
    general: {
      name: 'Podcast',
      about: 'Scripts, raw takes and the release calendar.',
      zone: 'America/New_York',
      digest: 'weekly',
      mentions: true,
      hours: [12, 22],
    },
    plan: { seats: 4, storage: 1200, extras: [], cycle: 'monthly', budget: 80, email: 'podcast@example.com' },
  },
  lab: {
    general: {
      name: 'Field lab',
      about: 'Sensor logs from the estuary, and the papers made of them.',
      zone: 'Asia/Tokyo',
      digest: 'never',
      mentions: false,
      hours: [6, 14],
    },
    plan: {
      seats: 27,
      storage: 1800,
      extras: ['backups', 'audit'],
      cycle: 'yearly',
      budget: null,
      email: 'lab@example.com',
    },
  },
};
