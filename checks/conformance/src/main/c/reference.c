/* Does what the probe does, for the first job alone, with the system's GNU Readline. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <termios.h>
#include <unistd.h>

#include <readline/history.h>
#include <readline/readline.h>

static FILE *results;
static char folder[4096];
static char *words; /* The whole file, each word followed by a newline. */

static const char *path_of(const char *name) {
  static char path[sizeof folder + 16];
  snprintf(path, sizeof path, "%s/%s", folder, name);
  return path;
}

static char *contents(const char *name) {
  FILE *file = fopen(path_of(name), "r");
  char *text = NULL;
  size_t room = 0;
  return !file ? NULL : getdelim(&text, &room, '\0', file) < 0 ? "" : text;
}

static void report(const char *kind, const char *text, size_t length) {
  fputs(kind, results);
  for (size_t i = 0; i < length; i++) fprintf(results, "%02x", text[i] & 0xff);
  fputs("\n", results);
  fflush(results);
}

static int report_state(int count, int key) {
  char kind[32];
  int point = rl_point;
  for (int i = 0; i < rl_point; i++) point -= (rl_line_buffer[i] & 0xc0) == 0x80;
  snprintf(kind, sizeof kind, "state %d ", point);
  report(kind, rl_line_buffer, rl_end);
  exit(0);
}

static char *generate(const char *start, int called_before) {
  static char *rest;
  int any_case = strcmp(rl_variable_value("completion-ignore-case"), "off");
  if (!called_before) rest = words;
  for (char *end; (end = strchr(rest, '\n'));) {
    char *word = rest;
    rest = end + 1;
    if (!(any_case ? strncasecmp : strncmp)(word, start, strlen(start))) return strndup(word, end - word);
  }
  return NULL;
}

static char **complete(const char *start, int from, int to) {
  rl_attempted_completion_over = 1;
  return rl_completion_matches(start, generate);
}

int main(int count, char **arguments) {
  FILE *jobs = count == 3 ? fopen(arguments[1], "r") : NULL;
  if (!jobs || fscanf(jobs, "%4095[^\n]", folder) != 1 || !(results = fopen(arguments[2], "w"))) {
    fputs("usage: reference JOBS RESULTS\n", stderr);
    return 2;
  }
  setlocale(LC_ALL, "");
  struct termios modes;
  tcgetattr(0, &modes);
  modes.c_iflag &= ~IXON; /* C-q and C-s are keys in the cases. */
  tcsetattr(0, TCSANOW, &modes);

  char *prompt = contents("prompt");
  if ((words = contents("words"))) rl_attempted_completion_function = complete;
  setenv("INPUTRC", path_of("inputrc"), 1);
  rl_readline_name = "probe";
  freopen("/dev/null", "w", stderr); /* Complaints about the init file are no part of the screen, */
  rl_initialize();
  dup2(1, 2); /* but the bell is. */
  setvbuf(stderr, NULL, _IONBF, 0);
  read_history(path_of("history"));

  /* The report key, and the keys that Caretline binds by default where Readline does not. */
  Keymap keymaps[] = {emacs_standard_keymap, vi_insertion_keymap, vi_movement_keymap};
  for (int i = 0; i < 3; i++) {
    rl_bind_key_in_map(0x1e, report_state, keymaps[i]);
    for (const char *digit = "1478"; *digit; digit++) {
      char keys[] = {'\033', '[', *digit, '~', 0};
      rl_bind_keyseq_if_unbound_in_map(keys, strchr("17", *digit) ? rl_beg_of_line : rl_end_of_line, keymaps[i]);
    }
    rl_bind_keyseq_in_map("\033[", rl_skip_csi_sequence, keymaps[i]);
  }

  while (isatty(0)) {
    char *line = readline(prompt);
    report(line ? "line " : "eof", line, line ? strlen(line) : 0);
    if (line && *line) add_history(line);
    free(line);
  }
}
