import { expect } from '../harness/test.js';

export const policies = {
  async 'live commits each change, and the way back from Escape'(user) {
    await user.meets({ value: 20, commit: 'live' });
    await user.holds(40, 60);
    await user.presses('Escape');
    await user.letsGo();
    await user.committed(40, 60, 20);
  },

  async 'release commits once, as the gesture ends'(user) {
    await user.meets({ value: 20 });
    await user.holds(40, 60);
    await user.waits(400);
    await user.sees({ value: 60, committedValue: 20, pending: true });
    await user.letsGo();
    const events = await user.driver.events('editstart', 'input', 'change', 'editend');
    expect(events).toEqual(['editstart 20', 'input 40', 'input 60', 'change 60', 'editend 60']);
  },

  async 'debounce commits after a pause, or at once on blur'(user) {
    await user.meets({ value: 20, commit: 'debounce', commitDelay: 200 });
    await user.holds(40);
    await user.waits(199);
    await user.movesTo(60);
    await user.letsGo();
    await user.waits(199);
    await user.committed();
    await user.waits(1);
    await user.committed(60);
    await user.presses('End', 'Tab');
    await user.committed(100);
  },

  async 'throttle commits the first change, and then the last of each delay'(user) {
    await user.meets({ value: 20, commit: 'throttle' });
    await user.drags(40, 60, 80);
    await user.waits(299);
    await user.committed(40);
    await user.waits(1);
    await user.committed(80);
  },

  async 'confirm waits for Apply or Discard, and the keys then return to the thumb'(user) {
    await user.meets({ value: 20, commit: 'confirm' });
    await user.drags(40);
    await user.clicks('Discard');
    await user.caused('input 40', 'input 20', 'discard 20');
    await user.presses('End');
    await user.driver.evaluate(() => $('#after').focus());
    await user.waits(5000);
    await user.clicks('Apply');
    await user.caused('input 100', 'change 100');
    await user.presses('Home', 'Escape', 'ArrowLeft', 'Enter');
    await user.caused('input 0', 'input 100', 'discard 100', 'input 99', 'change 99');
  },
};
