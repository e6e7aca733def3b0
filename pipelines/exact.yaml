# Exact distances between all patches of ink, down to single pixels: a reference for other methods.
#   fragdist measure scan.pdf -o out --pipeline pipelines/exact.yaml

tolerance: 0       # exact, up to the rounding of a float32
min-area: 1        # keep every speck
matrix: condensed  # each pair once, in the order of SciPy's pdist
save: [labels]     # the pixels that the distances refer to
