import { Injectable, signal } from '@angular/core';

export const STAGES = ['Waiting', 'On the stand', 'Ready to ride'];
export const SERVICES = [
  { name: 'Puncture', price: 15 },
  { name: 'Brake bleed', price: 40 },
  { name: 'Wheel truing', price: 30 },
  { name: 'Full service', price: 120 },
];

export interface Repair {
  ticket: number;
  bike: string;
  service: (typeof SERVICES)[number];
  /** An index into `STAGES`. */
  stage: number;
}

@Injectable({ providedIn: 'root' })
export class Repairs {
  private readonly repairs = signal<Repair[]>([
    { ticket: 201, bike: 'Green tourer', service: SERVICES[3], stage: 2 },
    { ticket: 202, bike: 'Cargo trike', service: SERVICES[1], stage: 1 },
    { ticket: 203, bike: 'Steel racer', service: SERVICES[2], stage: 1 },
    { ticket: 204, bike: 'Folding commuter', service: SERVICES[0], stage: 0 },
    { ticket: 205, bike: 'Yellow tandem', service: SERVICES[3], stage: 0 },
    { ticket: 206, bike: 'Muddy hardtail', service: SERVICES[1], stage: 0 },
  ]);

  at(stage: number): Repair[] {
    return this.repairs().filter((repair) => repair.stage === stage);
  }

  add(bike: string, service: Repair['service']): void {
    this.repairs.update((all) => [
      ...all,
      { ticket: all[all.length - 1].ticket + 1, bike, service, stage: 0 },
    ]);
  }

  advance(repair: Repair): void {
    this.repairs.update((all) => all.map((one) => (one === repair ? { ...one, stage: one.stage + 1 } : one)));
  }
}
