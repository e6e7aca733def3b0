# What ./fit installs. The same versions on the same kind of CPU give the same weights.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pytorch-cpu=2.10
  - numpy=2.5
  - pillow=12.3
  - py-opencv=4.13=headless*
  - ruff=0.16
  - mypy=1.20
