<template>
  <Button>Go</Button>
</template>
