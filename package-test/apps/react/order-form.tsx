import { Entry, Slider } from 'detent/react';
import { Controller, useForm } from 'react-hook-form';

export interface Order {
  title: string;
  price: [number, number];
  count: number | null;
}

export function OrderForm({ onSend }: { onSend: (order: Order) => void }) {
  const { control, handleSubmit, reset } = useForm<Order>({
    defaultValues: { title: '', price: [20, 80], count: null },
  });
  return (
    <form onSubmit={handleSubmit(onSend)}>
      <Controller
        name="title"
        control={control}
        rules={{ required: 'Give a title' }}
        render={({ field, fieldState }) => <Entry {...field} label="Title" hint={fieldState.error?.message} />}
      />
      <Controller
        name="price"
        control={control}
        render={({ field }) => <Slider {...field} id="price" label="Price" disabled={false} />}
      />
      <Controller
        name="count"
        control={control}
        render={({ field }) => <Entry {...field} type="number" label="Count" />}
      />
      <button type="submit">Send</button>
      <button type="button" onClick={() => reset()}>
        Start again
      </button>
    </form>
  );
}
