/** Starts a headless browser on a page, with a new profile. No driver is attached, since one slows WebAssembly down. */
import { spawn, type ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Browser {
  name: string;
  /** What its program may be called. */
  programs: string[];
  /** Readies the empty folder `profile`, and returns the arguments before the URL. */
  prepare(profile: string): string[];
}

/** A new profile would otherwise look for updates and send reports while it is timed. */
const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
};

export const BROWSERS: Browser[] = [
  {
    name: 'Chromium',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    prepare: (profile) => [
      ...['--headless', '--disable-gpu', '--no-first-run', `--user-data-dir=${profile}`],
      ...['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
      // It does not start as root otherwise.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  {
    name: 'Firefox',
    programs: ['firefox-esr', 'firefox'],
    prepare(profile: string): string[] {
      const lines = Object.entries(FIREFOX_PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
      writeFileSync(join(profile, 'user.js'), lines.join(''));
      return ['--headless', '--no-remote', '--profile', profile];
    },
  },
];

export const launch = (browser: Browser, program: string, profile: string, url: string): ChildProcess =>
  spawn(program, [...browser.prepare(profile), url], { stdio: 'ignore' });
