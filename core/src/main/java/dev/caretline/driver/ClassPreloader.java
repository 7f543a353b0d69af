package dev.caretline.driver;

import java.util.StringTokenizer;

/**
 * Loads the editor's classes on another processor, while the first reader is set up and its
 * terminal is opened. In a new JVM the loading takes as long as all the rest.
 *
 * <p>It initialises no class. So it runs none of their code, it cannot deadlock with a thread that
 * does, and nobody needs to wait for it.
 */
public final class ClassPreloader extends Thread {
  /**
   * What is loaded between {@code build()} and the first key, by package. A name that is missing
   * here costs only time. {@code LaunchTest} prints the list anew when it is out of date.
   */
  private static final String CLASSES =
      """
      .driver. TerminalChoice BlockingReader LineSplitter TerminalHost Mailbox TerminalClaim
      .driver. ReadLoop Deadlines
      .application. LiveSettings
      . ReadResult Limit Style Prompt$Fixed LineState
      .host. Host
      .completion.commands. CompletionPlugin CompletionCommand
      .completion. Completion Word Completer
      .completion.match. WordSyntax
      .commands. CommonPlugin Moving Changing Killing Selecting Arguments Macros Miscellany
      .commands. SttyBindings Changing$1 Typing
      .engine. Step Sequences Editor Registry PluginState CommandTrail ActivePlugins Engine
      .engine. LineCycle Dispatcher Step$Wait SequenceFilter TypeAhead ByteFeed Invocation
      .engine. Step$Outcome Step$Run Step$HandBack
      .emacs. EmacsPlugin
      .input. Keymap Keymaps$Defaults SpecialKeys Input Keymaps Decoder$Receiver Resolver
      .input. SequenceScanner SequenceScanner$State Decoder Macro Stroke
      .text. Notation RegionalRun$Keeper RegionalRun Charsets Printable Widths
      .vi. ViPlugin
      .display. Drawable ScreenEffects Display$Sink Composer Palette Display Painter Row
      .display. WrappedLayout View Display$Start LineSnapshot Pen Colouring Frame Printout
      .settings. LimitExceeded EditingMode Settings KeymapName Extra ColorVariable
      .settings. PromptOptions$Constant PromptOptions CoreVariable
      .buffer. Region Buffer GapText UndoLog UndoLog$Entry KillRing
      .process. TerminalType
      .history.commands. Browser Drafts HistoryKeys Browsing Searching ReusingWords
      .history.commands. Browsing$Resumption
      .history.file. FileVersion FileBytes FileForm FileForm$EntryTooLong BlockReader
      .history.change. Storage$Extent Storage$Reading
      .history.list. Block
      .inputrc.load. InitFileReader InitFileReader$Purpose Parser InitFilePlugin$Commands
      """;

  private static volatile boolean started;

  private ClassPreloader() {
    super(null, null, "caretline-preloader", 0, false);
    setDaemon(true);
  }

  /** Starts to load, unless that has been done or no processor is to spare. */
  public static void startOnce() {
    if (started) {
      return;
    }
    started = true;
    try {
      if (Runtime.getRuntime().availableProcessors() > 1) {
        new ClassPreloader().start();
      }
    } catch (OutOfMemoryError | SecurityException noThread) {
      // Each class is then loaded when it is needed.
    }
  }

  @Override
  public void run() {
    // Taken from this class, so that it holds where the library has been relocated.
    String own = getClass().getPackageName();
    String root = own.substring(0, own.lastIndexOf('.'));
    for (StringTokenizer rows = new StringTokenizer(CLASSES, "\n"); rows.hasMoreTokens(); ) {
      StringTokenizer names = new StringTokenizer(rows.nextToken());
      String prefix = root + names.nextToken();
      try {
        while (names.hasMoreTokens()) {
          // Asking for its members has the JVM verify a class.
          var unused =
              Class.forName(prefix + names.nextToken(), false, getClass().getClassLoader())
                  .getConstructors();
        }
      } catch (ClassNotFoundException | LinkageError | RuntimeException absent) {
        // The program goes without that module.
      }
    }
  }
}
