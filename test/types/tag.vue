<script setup lang="ts">
import type {} from 'schema-form-element/vue';
import { ref } from 'vue';
import { expectType, type Order } from './expect.js';

const order = ref<Order | null>(null);
</script>

<template>
  <schema-form
    v-model="order"
    :schema="{}"
    class="order"
    validate-on="input"
    @change="expectType($event.detail.value.item).toBe<string>()"
    @schema-error="expectType($event.detail.message).toBe<string>()"
  />
  <!-- @vue-expect-error not a choice -->
  <schema-form defaults="all" />
</template>
