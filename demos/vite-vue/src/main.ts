import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import SeatPicker from './views/SeatPicker.vue';
import WhatsOn from './views/WhatsOn.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: WhatsOn },
    { path: '/films/:id', component: SeatPicker, props: true },
    { path: '/:unknown(.*)', redirect: '/' },
  ],
});

createApp(App).use(router).mount('#cinema');
