import { Component, inject, signal } from '@angular/core';
import { Router } from '@angular/router';
import { Repairs, SERVICES } from './repairs';

@Component({ selector: 'app-check-in', templateUrl: './check-in.html' })
export class CheckIn {
  private readonly repairs = inject(Repairs);
  private readonly router = inject(Router);
  protected readonly services = SERVICES;
  protected readonly chosen = signal(SERVICES[0]);

  protected save(event: Event, bike: string): void {
    event.preventDefault();
    this.repairs.add(bike, this.chosen());
    this.router.navigateByUrl('/');
  }
}
