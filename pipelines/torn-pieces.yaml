# Pieces of paper laid on a scanner: a transparent picture and an outline of each, and their gaps.
#   fragdist measure pieces.png -o out --pipeline pipelines/torn-pieces.yaml

mode: pieces
background: auto   # or a name, or a colour in quotes such as "#1e7a3c"
min-area: auto     # lower it if small scraps are dropped as dust
units: mm
save: [cutouts, geojson, overlay]
