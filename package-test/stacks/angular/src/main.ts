import 'detent';
import { afterNextRender, Component, CUSTOM_ELEMENTS_SCHEMA, ElementRef, inject, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { DetentValueAccessor } from 'detent/angular';
import { attachControl } from 'detent/control';

@Component({
  selector: 'app-stars',
  template: '<button type="button" (click)="control.update(stars() + 1)">{{ stars() }} stars</button>',
})
class Stars {
  readonly stars = signal(0);
  readonly control = attachControl(inject(ElementRef).nativeElement, { value: 0, show: this.stars.set });
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, FormsModule, DetentValueAccessor, Stars],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="form">
      <dt-slider id="volume" formControlName="volume" label="Volume" [max]="1000" step="10" />
      <dt-slider id="price" formControlName="price" label="Price" commit="confirm" />
      <dt-entry formControlName="count" type="number" label="Count" />
      <dt-slider id="doomed" formControlName="doomed" label="Doomed" [save]="fail" />
    </form>
    <dt-entry [(ngModel)]="title" label="Title" />
    <dt-slider id="gain" [(ngModel)]="gain" label="Gain" />
    <dt-slider id="bound" label="Bound" />
    <dt-dial [(ngModel)]="gain" label="Tone" />
    <dt-pad [(ngModel)]="place" label="Place" />
    <app-stars dtControl [(ngModel)]="stars" />
    <dt-slider id="adopting" label="Adopting"><input type="range" [(ngModel)]="adopted" /></dt-slider>
    <button type="button" (click)="lock()">Lock</button>
    <output>{{ report() }}</output>
  `,
})
class App {
  readonly form = new FormGroup({
    volume: new FormControl(300),
    price: new FormControl([20, 80]),
    count: new FormControl<number | null>(null),
    doomed: new FormControl(10),
  });
  readonly title = signal('Lamp');
  readonly gain = signal(5);
  readonly stars = signal(3);
  readonly adopted = signal(20);
  readonly place = signal([10, 20]);
  readonly fail = () => Promise.reject(new Error('Offline'));
  changes = 0;

  constructor() {
    this.form.valueChanges.subscribe(() => this.changes++);
    const volume = this.gain;
    const volumeChanges = toObservable(volume);
    afterNextRender(() => {
      const slider = document.querySelector('dt-slider#bound') as HTMLElementTagNameMap['dt-slider'];
      slider.bind({ get: volume, set: volume.set, subscribe: (l: () => void) => volumeChanges.subscribe(l) });
    });
  }

  lock() {
    this.form.reset({ volume: 0, price: [0, 100] });
    this.form.controls.volume.disable();
    this.gain.set(70);
    this.adopted.set(90);
  }

  report() {
    const { form, changes } = this;
    const those = (flag: 'touched' | 'dirty' | 'invalid') =>
      Object.entries(form.controls).flatMap(([name, control]) => (control[flag] ? name : []));
    const flags = { touched: those('touched'), dirty: those('dirty'), invalid: those('invalid') };
    const models = { title: this.title(), gain: this.gain(), stars: this.stars(), adopted: this.adopted() };
    return JSON.stringify({ ...form.getRawValue(), ...flags, ...models, changes, place: this.place() });
  }
}

bootstrapApplication(App);
