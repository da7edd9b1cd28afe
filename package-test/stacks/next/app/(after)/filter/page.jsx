import { PriceFilter } from './price-filter.jsx';

export default async function Page({ searchParams }) {
  const { price = '50' } = await searchParams;
  return (
    <>
      <PriceFilter price={Math.min(Number(price), 90)} />
      <output>{JSON.stringify({ price })}</output>
    </>
  );
}
