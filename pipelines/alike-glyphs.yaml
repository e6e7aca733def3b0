# Sorts the letters of a printed book into its types, and lists each one's look-alikes.
#   fragdist alike book.pdf -o out --pipeline pipelines/alike-glyphs.yaml

level: component   # the dot of an i is a shape of its own; join-within: 4 keeps it with its stem
min-area: 12       # pixels; smaller specks have no shape to compare
nearest: 10
cluster: auto      # run.json gives the threshold; a lower one splits more
