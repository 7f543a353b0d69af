module example {
  requires dev.caretline.all;
}
