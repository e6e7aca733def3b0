# Finds the other places where a word is written.
#   fragdist alike letters/ -o out --pipeline pipelines/alike-words.yaml --query word.png

level: word
remove-rules: true
ignore: [size, aspect]   # a hand writes one word larger or wider from line to line
nearest: 20
