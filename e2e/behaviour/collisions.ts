function meeting(collision, afterDrag, afterKey) {
  return async (user) => {
    await user.meets({ value: [20, 40, 60], minGap: 5, collision });
    await user.drags(20, 70);
    await user.presses('ArrowLeft');
    await user.committed(afterDrag, afterKey);
  };
}

export const collisions = {
  'a thumb stops at its neighbour': meeting('stop', [35, 40, 60], [34, 40, 60]),
  'a thumb pushes its neighbours': meeting('push', [70, 75, 80], [69, 75, 80]),
  'a thumb swaps with its neighbours, and the focus goes along': meeting('swap', [40, 60, 70], [40, 60, 69]),

  async 'of stacked thumbs, the first move picks one that can go'(user) {
    await user.meets({ value: [100, 100] });
    await user.drags(100, 60);
    await user.committed([60, 100]);
  },
};
