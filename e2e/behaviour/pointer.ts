export const pointer = {
  async 'a press on the track sends the nearest thumb, and a drag stops at the end'(user) {
    await user.meets({ value: [20, 80] });
    await user.drags(60, 115);
    await user.movesTo(50);
    await user.caused('input [20,60]', 'input [20,100]', 'change [20,100]');
  },

  async 'a press off the centre of a thumb, or on a track that takes none, moves nothing'(user) {
    await user.meets({ max: 1000, value: 500, trackPress: 'none' });
    await user.drags(51);
    await user.drags(10, 20);
    await user.caused();
  },

  async 'Shift drags at a fifth of the speed, and Escape takes the whole drag back'(user) {
    await user.meets({ value: 20 });
    await user.holds(20, 30);
    await user.driver.keyboard.down('Shift');
    await user.movesTo(80);
    await user.driver.keyboard.up('Shift');
    await user.presses('Escape');
    await user.movesTo(90);
    await user.letsGo();
    await user.caused('input 30', 'input 40', 'input 20', 'discard 20');
  },

  async 'the fill is dragged whole'(user) {
    await user.meets({ value: [20, 50], dragRange: true });
    await user.drags(35, 100);
    await user.committed([70, 100]);
  },

  async 'a write from code does not fight a drag'(user) {
    await user.meets({ value: 10 });
    await user.holds(80);
    await user.driver.evaluate(() => (control.value = 15));
    await user.sees({ value: 80, committedValue: 15, pending: true });
    await user.letsGo();
    await user.committed(80);
  },

  async 'vertical has min at the bottom, and right to left has it on the right'(user) {
    await user.meets({ value: 10, orientation: 'vertical' });
    await user.drags(75);
    await user.presses('ArrowUp');
    await user.committed(75, 76);
    await user.meets({ value: 10, dir: 'rtl' });
    await user.drags(25);
    await user.presses('ArrowLeft');
    await user.committed(75, 76);
  },

  async 'disabling cancels a drag, and readonly takes no input'(user) {
    await user.meets({ value: 20 });
    await user.holds(60);
    await user.driver.evaluate(() => (control.disabled = true));
    await user.letsGo();
    await user.caused('input 60', 'input 20', 'discard 20');
    await user.meets({ value: 20, readonly: true });
    await user.drags(60);
    await user.presses('End');
    await user.caused();
  },
};
