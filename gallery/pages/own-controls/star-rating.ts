import { attachControl, type Control } from 'detent/control';

/** Fills a box with five stars, and makes it a control. */
export function starRating(box: HTMLElement, name: string, value: number): Control<number> {
  const stars = [1, 2, 3, 4, 5].map((count) => {
    const star = Object.assign(document.createElement('button'), { type: 'button', textContent: '★' });
    star.setAttribute('aria-label', `${count} of 5`);
    star.onclick = () => control.update(count);
    return star;
  });
  box.append(...stars);
  const control = attachControl(box, {
    name,
    value,
    show(shown) {
      for (const [index, star] of stars.entries()) {
        star.classList.toggle('lit', index < shown);
        star.setAttribute('aria-pressed', String(index + 1 === shown));
      }
    },
  });
  return control;
}

export const markup = '<div class="stars" role="group" aria-label="Rating"></div>';

export function start(stage: HTMLElement): void {
  starRating(stage.firstElementChild as HTMLElement, 'rating', 3);
}
