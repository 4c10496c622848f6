import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, type Routes } from '@angular/router';
import { App } from './app/app';
import { Board } from './app/board';
import { CheckIn } from './app/check-in';

const routes: Routes = [
  { path: '', component: Board },
  { path: 'check-in', component: CheckIn },
  { path: '**', redirectTo: '' },
];

bootstrapApplication(App, { providers: [provideRouter(routes)] }).catch(console.error);
