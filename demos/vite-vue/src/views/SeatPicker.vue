<script setup lang="ts">
import { computed, ref } from 'vue';
import FilmPoster from '../components/FilmPoster.vue';
import { FILMS, TICKET_PRICE } from '../films';

const SEATS = [...'ABCDE'].flatMap((row) => Array.from({ length: 10 }, (_, index) => `${row}${index + 1}`));

const props = defineProps<{ id: string }>();
const film = computed(() => FILMS.find(({ id }) => id === props.id));
const taken = ref(['B4', 'B5', 'C5', 'C6', 'C7', 'D2', 'D3', 'E8', 'E9']);
const chosen = ref<string[]>([]);
const reserved = ref<string[]>([]);

function reserve(): void {
  reserved.value = chosen.value.splice(0);
  taken.value.push(...reserved.value);
}
</script>

<template>
  <div v-if="film" class="booking">
    <FilmPoster :film="film" />
    <form @submit.prevent="reserve">
      <h1>Choose your seats</h1>
      <fieldset>
        <legend>Screen</legend>
        <label v-for="seat in SEATS" :key="seat">
          <input v-model="chosen" type="checkbox" :value="seat" :disabled="taken.includes(seat)" />
          {{ seat }}
        </label>
      </fieldset>
      <footer>
        <output id="total">Total: ${{ chosen.length * TICKET_PRICE }}</output>
        <button type="submit" class="ticket-button" :disabled="chosen.length === 0">Reserve seats</button>
      </footer>
      <p role="status">{{ reserved.length ? `Reserved ${reserved.join(', ')} for ${film.startsAt}.` : '' }}</p>
    </form>
  </div>
  <h1 v-else>That film is not on tonight</h1>
</template>

<style scoped>
.booking {
  display: grid; gap: 56px; align-items: start;
  @media (width > 760px) { grid-template-columns: 1fr 2fr; }
}
fieldset { display: grid; grid-template-columns: repeat(10, 1fr); gap: 10px 6px; min-width: 0; margin: 0; padding: 0; border: 0; }
legend { width: 100%; margin-bottom: 24px; padding: 12px 0 0; border-top: 3px solid var(--dim); border-radius: 50% 50% 0 0; color: var(--dim); text-align: center; }
input { position: absolute; opacity: 0; }
label {
  padding: 12px 0; border-radius: 12px 12px 4px 4px; background: var(--velvet); font-size: 13px; text-align: center; cursor: pointer;
  &:has(:checked) { background: var(--glow); color: #241703; }
  &:has(:disabled) { opacity: 0.3; cursor: default; }
  &:has(:focus-visible) { outline: 2px solid; }
}
footer { display: flex; align-items: center; justify-content: space-between; margin-top: 32px; font-size: 20px; }
</style>
