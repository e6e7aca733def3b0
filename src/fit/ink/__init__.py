"""Fits the network behind `--binarize auto`. docs/developing.md has the command."""
