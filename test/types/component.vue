<script setup lang="ts">
import { SchemaField, SchemaForm } from 'schema-form-element/vue';
import { ref } from 'vue';
import { expectType, type Order } from './expect.js';

const order = ref<Order | null>(null);
const save = (value: Order) => value;
const count = (value: number) => value;
</script>

<template>
  <SchemaForm id="order" ref="editor" key="a" v-model="order" class="wide" style="margin: 0" />
  <SchemaForm v-model.lazy="order" :schema="{}" @input="save($event.target.value)" />
  <SchemaForm v-model="order" @change="expectType($event.detail.value.item).toBe<string>()" />
  <!-- @vue-expect-error an order is not a number -->
  <SchemaForm v-model="order" @input="count($event.target.value)" />
  <!-- @vue-expect-error not a choice -->
  <SchemaForm extra-keys="hide" />
  <SchemaForm :components="{ text: SchemaField }" compact>
    <template #widget-card="{ field, label }">
      <b :title="label.trim()" />
      <SchemaField :field="field('item')" class="wide" />
    </template>
    <template #widget-all="{ fields, options }">
      <SchemaField v-for="each in fields" :key="each.id" :field="each" />
      <i v-for="option in options" :key="option.value" />
    </template>
  </SchemaForm>
</template>
