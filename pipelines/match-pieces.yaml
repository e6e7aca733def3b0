# How torn pieces fit together, from any number of scans.
#   fragdist match scans/ -o out --pipeline pipelines/match-pieces.yaml

background: auto   # or a name, or a colour in quotes such as "#1e7a3c"
assume-dpi: 300    # for images that state no resolution; all pieces must come out at one scale
top: 10            # mates listed for each piece in candidates.csv
