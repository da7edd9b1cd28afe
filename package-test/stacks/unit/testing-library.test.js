import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Entry, Slider } from 'detent/react';
import { userEdit } from 'detent/testing';
import { createElement as h, useState } from 'react';

afterEach(cleanup);

function Order({ sent = [], ...props }) {
  const [volume, setVolume] = useState(30);
  const [title, setTitle] = useState('');
  const send = (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(event.target)));
  };
  const field = (name, value, set) => ({
    ...props,
    name,
    value,
    'data-testid': name,
    onChange: (event) => set(event.detail.value),
  });
  return h(
    'form',
    { onSubmit: send },
    h(Slider, { ...field('volume', volume, (value) => setVolume(Math.min(value, 80))), label: 'Volume' }),
    h(Entry, { ...field('title', title, setTitle), label: 'Title', required: true }),
    h('button', { type: 'submit' }, 'Send'),
    h('output', null, `${title} at ${volume}`),
  );
}

const shown = () => screen.getByRole('status').textContent;

test('userEdit drives a controlled React control, whose state has the last word', async () => {
  render(h(Order));
  await act(() => userEdit(screen.getByTestId('volume'), 95));
  await act(() => userEdit(screen.getByTestId('title'), 'Lamp'));
  expect([shown(), screen.getByTestId('volume').value]).toEqual(['Lamp at 80', 80]);
});

test("user-event's keys reach a control that has the focus, and its form validates and submits", async () => {
  const [user, sent] = [userEvent.setup(), []];
  render(h(Order, { sent }));
  await user.click(screen.getByRole('button', { name: 'Send' }));
  expect(sent).toEqual([]);
  screen.getByTestId('volume').focus();
  await user.keyboard('{ArrowRight}{ArrowRight}');
  expect(shown()).toBe(' at 32');
  screen.getByTestId('title').focus();
  await user.keyboard('Lamp{Enter}');
  expect([shown(), sent]).toEqual(['Lamp at 32', [{ volume: '32', title: 'Lamp' }]]);
});

test('with progressive, queries, fireEvent and user-event work as on native inputs', async () => {
  const [user, sent] = [userEvent.setup(), []];
  render(h(Order, { sent, progressive: true }));
  const volume = screen.getByRole('slider', { name: 'Volume' });
  expect(screen.getByLabelText('Volume')).toBe(volume);
  expect(screen.getByDisplayValue('30')).toBe(volume);

  fireEvent.change(volume, { target: { value: '70' } });
  expect(shown()).toBe(' at 70');
  await user.tab();
  expect(document.activeElement).toBe(volume);
  await user.keyboard('{ArrowRight}');
  await user.type(screen.getByLabelText('Title'), 'Lamp{Enter}');
  expect([shown(), sent]).toEqual(['Lamp at 71', [{ volume: '71', title: 'Lamp' }]]);

  const title = screen.getByRole('textbox', { name: 'Title' });
  fireEvent.change(title, { target: { value: 'Desk' } });
  expect(shown()).toBe('Desk at 71');
  await user.clear(title);
  await user.tab();
  await act(() => userEdit(volume, 95));
  expect([shown(), volume.value]).toEqual([' at 80', '80']);
});
