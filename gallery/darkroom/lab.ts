import type { Jobs, Reply } from './lab-worker.js';

const worker = new Worker(new URL('lab-worker.ts', import.meta.url), { type: 'module' });
const broken = new Promise<Reply>((resolve) => {
  worker.onerror = () => resolve({ error: 'The editor has stopped working. Reload the page' });
});
let queue: Promise<unknown> = Promise.resolve();

/** Has the worker do a job, after all those asked for before. */
export async function inLab<Job extends keyof Jobs>(
  job: Job,
  ...inputs: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const send = (): Promise<Reply> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage({ job, inputs });
    });
  const turn = queue.then(() => Promise.race([broken, send()]));
  queue = turn;
  const reply = await turn;
  if ('error' in reply) throw new Error(reply.error);
  return reply.result as Awaited<ReturnType<Jobs[Job]>>;
}
