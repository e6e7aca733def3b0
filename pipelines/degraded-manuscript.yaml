# Handwriting on stained, faded or unevenly lit paper. Look at overlay.png first.
#   fragdist measure folio.jpg -o out --pipeline pipelines/degraded-manuscript.yaml

binarize: auto     # follows stains and shadows; the others are sauvola, otsu or a grey level
min-area: 12       # pixels, for 300 dpi: drops flecks of the paper and keeps the dots of a pen
join-within: 2     # pixels; rejoins strokes that fading has broken
nearest: 8
save: [overlay, labels]
