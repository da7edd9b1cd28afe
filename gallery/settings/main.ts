import 'detent/entry';
import 'detent/group';
import 'detent/slider';
import type { SaveErrorDetail } from 'detent/core';
import { find } from '../html.js';
import { restoreTheme } from '../shell/theme.js';
import { listen } from './api.js';
import { euros, monthlyPrice } from './price.js';
import type { Push, Workspace } from './protocol.js';
import { startSection } from './section.js';
import { showConnection, showServer } from './server-panel.js';
import { listWorkspaces, titleOf } from './workspace-list.js';

restoreTheme();

const main = find(document, 'main');
const question = find(document, 'dialog');
const message = find(document, 'p#message');
const general = startSection('general');
const plan = startSection('plan');

/** What the server last pushed. The groups know which of it is only an echo, or older than what they have sent. */
const workspaces = new Map<string, Workspace>();
let current = location.hash.slice(1);

function show(): void {
  if (!workspaces.has(current)) current = [...workspaces.keys()][0] ?? '';
  const workspace = workspaces.get(current);
  if (!workspace) return;
  general.record = plan.record = current;
  general.values = workspace.general;
  plan.values = workspace.plan;
  listWorkspaces(workspaces, current, choose);
  main.inert = false;
}

function open(record: string): void {
  current = record;
  history.replaceState(null, '', `#${record}`);
  show();
}

/** A change of record drops what waits for Apply or Retry, so the user is asked first. */
function choose(record: string): void {
  if (record === current) return;
  if (plan.pending || general.state.failed) {
    find(question, 'button#leave').onclick = () => open(record);
    question.showModal();
  } else open(record);
}

function onPush(push: Push): void {
  showServer(push);
  if (!push.workspaces) return;
  for (const [record, workspace] of Object.entries(push.workspaces)) workspaces.set(record, workspace);
  show();
}

/** The bar of a group tells of the record that is shown. This is for one that the user has left. */
function onSaveError({ detail: { record, error } }: CustomEvent<SaveErrorDetail<unknown>>): void {
  if (record === current) return;
  const title = titleOf(workspaces.get(String(record)));
  message.textContent = `Your changes to ${title} were not saved. ${(error as Error).message}`;
}

find(general, 'dt-slider[name=hours]').format = (hour) => `${hour}:00`;
plan.subscribe(({ values, committedValues }) => {
  const [price, before] = [monthlyPrice(values), monthlyPrice(committedValues)];
  find(plan, 'b#price').textContent = euros.format(price);
  find(plan, 'span#was').textContent = price === before ? '' : `was ${euros.format(before)}`;
  find(plan, 'span#over').hidden = values.budget === null || price <= values.budget;
});
general.addEventListener('saveerror', onSaveError);
plan.addEventListener('saveerror', onSaveError);
find(document, 'button#dismiss').onclick = () => message.replaceChildren();
find(document, 'button#second-tab').onclick = () => window.open(location.href, '_blank', 'noopener');
listen(onPush, showConnection);
