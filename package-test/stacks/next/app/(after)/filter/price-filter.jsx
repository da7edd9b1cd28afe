'use client';

import { Slider } from 'detent/react';
import { useRouter } from 'next/navigation';

export function PriceFilter({ price }) {
  const router = useRouter();
  const show = (event) => router.replace(`?price=${event.detail.value}`, { scroll: false });
  return <Slider label="Price" value={price} onChange={show} />;
}
