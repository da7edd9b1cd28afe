export const keys = {
  async 'arrows, pages and ends step exactly'(user) {
    await user.meets({ max: 2, step: 0.1, value: 0.2 });
    await user.presses('Tab', 'ArrowRight', 'PageUp', 'Shift+ArrowLeft', 'ArrowDown', 'End', 'End', 'Home');
    await user.committed(0.3, 0.5, 0.3, 0.2, 2, 0);
  },

  async 'each thumb is a tab stop'(user) {
    await user.meets({ value: [20, 80] });
    await user.presses('Tab', 'ArrowUp', 'Tab', 'ArrowUp', 'Tab', 'ArrowUp');
    await user.committed([21, 80], [21, 81]);
  },

  async 'a key commits when it is let go'(user) {
    await user.meets({ value: null });
    await user.presses('Tab');
    await user.driver.keyboard.down('ArrowRight');
    await user.caused('input 50');
    await user.driver.keyboard.up('ArrowRight');
    await user.caused('change 50');
  },
};
