import { Component, inject } from '@angular/core';
import { Repairs, STAGES } from './repairs';

@Component({ selector: 'app-board', templateUrl: './board.html' })
export class Board {
  protected readonly repairs = inject(Repairs);
  protected readonly stages = STAGES;
  protected readonly actions = ['Start', 'Finish', 'Hand over'];
}
