name: checkout
description: Stands in for actions/checkout, which no package holds.
inputs:
  fetch-depth:
    description: The number of commits to fetch; 0 is all history of every branch.
    default: '1'
  persist-credentials:
    description: Whether later steps can reach the remote.
    default: 'true'
runs:
  using: node24
  main: main.mjs
