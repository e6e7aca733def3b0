# Each fragment's nearest neighbours, for an archive too large for matrices.
# The same command starts the run and, after any stop, finishes it.
#   fragdist measure archive/ -o out --pipeline pipelines/archive-neighbours.yaml

nearest: 8         # time and disk grow with the fragments, not with their pairs
matrix: none
units: mm          # comparable between scans of different resolutions
assume-dpi: 300    # for images that state no resolution
save: [index]      # page.fragdist answers later questions without the scan
page-timeout: 600  # seconds; one pathological page does not hold up the night
resume: true
