import { Entry, Slider } from 'detent/react';
import { redirect } from 'next/navigation';

async function send(form) {
  'use server';
  const sent = [...form].filter(([name]) => !name.startsWith('$'));
  redirect(`/order?${new URLSearchParams(sent)}`);
}

export default async function Page({ searchParams }) {
  return (
    <form action={send}>
      <Slider progressive label="Price" names="from to" thumbLabels={['From', 'To']} defaultValue={[20, 80]} />
      <Entry progressive label="Title" name="title" required />
      <Entry progressive label="Count" name="count" type="number" defaultValue={1200} />
      <button type="submit">Send</button>
      <output className="block">{JSON.stringify(await searchParams)}</output>
    </form>
  );
}
