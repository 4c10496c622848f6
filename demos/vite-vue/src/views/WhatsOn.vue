<script setup lang="ts">
import FilmPoster from '../components/FilmPoster.vue';
import { FILMS } from '../films';
</script>

<template>
  <h1>On screen tonight</h1>
  <ul>
    <li v-for="film in FILMS" :id="film.id" :key="film.id">
      <FilmPoster :film="film" />
      <p>{{ film.genre }} · {{ film.minutes }} min</p>
      <RouterLink class="ticket-button" :to="`/films/${film.id}`">Book for {{ film.startsAt }}</RouterLink>
    </li>
  </ul>
</template>

<style scoped>
ul { display: grid; grid-template-columns: repeat(auto-fit, minmax(210px, 1fr)); gap: 40px 24px; padding: 0; list-style: none; }
p { width: fit-content; color: var(--dim); }
</style>
