import GUI from 'lil-gui';
import { START, type Subject } from '../../subject.js';

const subject: Subject = (stage, count) => {
  const gui = new GUI({ container: stage });
  const controllers = Array.from({ length: count }, (_, index) =>
    gui.add({ level: START }, 'level', 0, 100, 1).name(`Level ${index}`),
  );
  return (valueAt) => {
    for (const [index, controller] of controllers.entries()) controller.setValue(valueAt(index));
  };
};

export default subject;
