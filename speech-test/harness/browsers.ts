import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from '../../scripts/chromium.js';
import type { Desktop } from './desktop.js';

// No driver is attached, since those change how a browser treats the focus.

const CHROMIUM_FLAGS = [
  '--force-renderer-accessibility',
  '--no-first-run',
  '--disable-gpu',
  '--password-store=basic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // The second hides the bar that warns of the first.
  ...(process.getuid?.() === 0 ? ['--no-sandbox', '--test-type'] : []),
];

/** No network, and no page or prompt of Firefox's own. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.newtab.preload': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'termsofuse.bypassNotification': true,
};

function find(...names: string[]): string {
  const path = onPath(...names);
  if (!path) throw new Error(`${names[0]} is not on the PATH.`);
  return path;
}

export function openBrowser(desktop: Desktop, name: string, url: string): void {
  const profile = desktop.folder(name);
  if (name === 'chromium') {
    desktop.start(find('chromium', 'chromium-browser'), [...CHROMIUM_FLAGS, `--user-data-dir=${profile}`, url]);
    return;
  }
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  desktop.start(find('firefox-esr', 'firefox'), ['--no-remote', '--profile', profile, url]);
}
