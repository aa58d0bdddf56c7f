package org.leechcodes.cli.console;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.io.RowReader;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.IoErrors;

/** A command's three streams, its progress line, and Ctrl-C. */
public class Console {
  public static final int DONE = 0;
  public static final int DATA_LOST = 1;

  private static final int GRACE_SECONDS = 20;
  private static final long TICK_NANOS = 200_000_000;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> said = new HashSet<>();
  private boolean progressIsUp;
  private long lastTick = System.nanoTime();
  private volatile boolean cancellable;
  private volatile boolean cancelled;

  public Console(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** Returns whether a signal is already ending the JVM. */
  protected boolean isEnding() {
    return cancelled;
  }

  /**
   * Gives a command that polls {@link #isCancelled} the time to save, then removes partial files.
   */
  protected void interrupt(CountDownLatch finished) {
    cancelled = true;
    try {
      if (cancellable && !finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        warn("stopped before the last counts were saved");
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
    AtomicFile.discardAll();
  }

  /**
   * Returns whether the user has interrupted. From the first call on, an interrupt waits for us.
   */
  public boolean isCancelled() {
    cancellable = true;
    return cancelled;
  }

  /** Asks a command that polls {@link #isCancelled} to save and stop. */
  public void cancel() {
    cancelled = true;
  }

  public InputStream open(String file) {
    return file.equals("-") ? in : IoErrors.open(Path.of(file));
  }

  public RowReader rows(String file) {
    return rows(open(file), file);
  }

  /** Reads a file that is open already. */
  public RowReader rows(InputStream opened, String file) {
    return new RowReader(opened, name(file)).reportingTo(this::note);
  }

  public static String name(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  public OutputStream out() {
    return out;
  }

  public void print(String text) {
    write("-", stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes a file atomically, or standard output for "-". */
  public void write(String file, AtomicFile.Content content) {
    showNotes();
    if (!file.equals("-")) {
      AtomicFile.write(Path.of(file), content);
      return;
    }
    progress("");
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException failure) {
      throw IoErrors.cannot("write", "standard output", failure);
    }
  }

  /** Does as {@link #write}, and sends nothing down a pipe until all of it has been made. */
  public void writeWhole(String file, AtomicFile.Content content) {
    if (!file.equals("-") && !AtomicFile.isStream(Path.of(file))) {
      write(file, content);
      return;
    }
    try (FileChannel spool = IoErrors.openSpool()) {
      OutputStream held = new BufferedOutputStream(Channels.newOutputStream(spool));
      content.writeTo(held);
      held.flush();
      write(file, stream -> Channels.newInputStream(spool.position(0)).transferTo(stream));
    } catch (IOException failure) {
      throw IoErrors.cannot("write", "a temporary file", failure);
    }
  }

  /** Keeps a remark until there is output, so that a refusal that it explains can be one line. */
  public synchronized void note(Note note) {
    String text = Advice.on(note);
    if (said.add(text)) {
      notes.add(text);
    }
  }

  public synchronized void showNotes() {
    notes.forEach(this::line);
    notes.clear();
  }

  /** Writes a refusal, with the waiting remarks on the same line. */
  public synchronized void refuse(String message) {
    line(notes.isEmpty() ? message : message + " (" + String.join(". ", notes) + ")");
    notes.clear();
  }

  /** Writes one line to standard error. */
  public synchronized void warn(String message) {
    showNotes();
    line(message);
  }

  private void line(String message) {
    progress("");
    err.println("leech: " + message.replaceAll("\\p{Cntrl}+", " "));
  }

  /** Replaces the progress line, if standard error is a terminal. An empty text removes it. */
  public synchronized void progress(String text) {
    if (showsProgress && (progressIsUp || !text.isEmpty())) {
      err.print("\r\033[K" + text.substring(0, Math.min(text.length(), 79)));
      err.flush();
      progressIsUp = !text.isEmpty();
    }
  }

  /** Shows progress a few times a second, however often it is called. */
  public synchronized void tick(Supplier<String> text) {
    if (showsProgress && System.nanoTime() - lastTick > TICK_NANOS) {
      lastTick = System.nanoTime();
      progress(text.get());
    }
  }

  public void printStackTrace(Throwable bug) {
    bug.printStackTrace(err);
  }

  /** Refuses an output that is one of the command's inputs. */
  public static void requireDistinct(String output, String... inputs) {
    for (String input : inputs) {
      try {
        Path written = Path.of(output);
        Path read = Path.of(input.equals("-") ? "/dev/stdin" : input);
        if (!output.equals("-")
            && Files.isRegularFile(written)
            && Files.exists(read)
            && Files.isSameFile(written, read)) {
          throw new BadInputException(
              "the output %s is also an input; choose another name", output);
        }
      } catch (IOException failure) {
        throw IoErrors.cannot("read", input, failure);
      }
    }
  }
}
