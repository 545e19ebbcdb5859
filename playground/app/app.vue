<template>
  <AppFrame><NuxtPage /></AppFrame>
</template>
