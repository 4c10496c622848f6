<script setup lang="ts">
import type { Film } from '../films';

defineProps<{ film: Film }>();
</script>

<template>
  <div class="poster" :style="{ '--sky': film.colours[0], '--sun': film.colours[1] }">
    <h2>{{ film.title }}</h2>
  </div>
</template>

<style scoped>
.poster {
  display: grid; align-items: end; aspect-ratio: 2 / 3; border-radius: 10px;
  background: linear-gradient(transparent 52%, #0008 52%, #000b), radial-gradient(circle at 50% 42%, var(--sun) 26%, var(--sky) 26.5%);
}
h2 { margin: 0 12px 32px; font-size: 22px; font-weight: 300; letter-spacing: 0.14em; text-align: center; text-transform: uppercase; }
</style>
