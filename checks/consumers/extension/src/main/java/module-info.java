module example.pairs {
  requires transitive dev.caretline;

  provides dev.caretline.Extension with
      example.pairs.BracketPairs;
}
