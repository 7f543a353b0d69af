package dev.caretline.conformance;

import dev.caretline.LineReader;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs a {@link Job} on the process's terminal for each folder named in JOBS. */
public final class Probe implements Job.Reports {
  private final OutputStream results;

  private Probe(OutputStream results) {
    this.results = results;
  }

  /** Takes the paths JOBS and RESULTS. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      System.err.println("usage: probe JOBS RESULTS");
      System.exit(2);
    }
    try (BufferedReader jobs =
            new BufferedReader(new FileReader(arguments[0], StandardCharsets.UTF_8));
        OutputStream results = new FileOutputStream(arguments[1])) {
      Probe probe = new Probe(results);
      for (String folder; (folder = jobs.readLine()) != null; ) {
        Job job = new Job(Path.of(folder), probe);
        try (LineReader reader = job.builder().build()) {
          probe.add("ready " + processId());
          job.play(reader);
        }
        probe.add("end");
      }
    }
  }

  @Override
  public void add(String report) throws IOException {
    results.write((report + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static String processId() {
    return Long.toString(ProcessHandle.current().pid());
  }
}
