<script setup lang="ts">
import { Button, Checkbox, email, InputText, minLength, mustMatch, required, ValidateForm } from 'strapvue'
import { reactive, ref } from 'vue'

const account = reactive({ email: null, password: null, again: null, terms: false })
const saved = ref(false)
</script>

<template>
  <ValidateForm :model="account" @valid-submit="saved = true" @field-changed="saved = false">
    <InputText name="email" label="Email" type="email" :rules="[required(), email()]" />
    <InputText
      name="password"
      label="Password"
      type="password"
      hint="At least 8 characters."
      required
      :rules="[minLength(8)]"
    />
    <InputText name="again" label="Repeat the password" type="password" :rules="[mustMatch('password')]" />
    <Checkbox name="terms" label="I accept the terms" required />
    <Button type="submit">Sign up</Button>
    <span class="ms-3" role="status">{{ saved ? 'Signed up.' : '' }}</span>
  </ValidateForm>
</template>
