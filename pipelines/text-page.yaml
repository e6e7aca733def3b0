# Every distance on a page of text, with a picture for checking what was found.
#   fragdist measure scan.pdf -o out --pipeline pipelines/text-page.yaml

mode: ink
level: component   # word, line or block measures between groups instead
matrix: npy        # 4 bytes a cell: 100 MB for 5,000 fragments; condensed is half of that
tolerance: 1       # pixels; no distance is further from the true one
units: px          # or mm, pt
save: [overlay]
