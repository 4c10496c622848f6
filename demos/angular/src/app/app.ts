import { Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav class="tabs" aria-label="Workshop">
      <img src="wheel.svg" alt="" width="26" height="26" />
      <b>Spoke</b>
      <a routerLink="/" routerLinkActive ariaCurrentWhenActive="page" [routerLinkActiveOptions]="{ exact: true }">Repairs</a>
      <a routerLink="/check-in" routerLinkActive ariaCurrentWhenActive="page">Check in a bike</a>
    </nav>
    <main><router-outlet /></main>
  `,
})
export class App {}
