package org.leechcodes.cli.console;

import java.util.Map;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;

/** Puts into options what the library's refusals and notes say about settings. */
public final class Advice {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(
              "class-path", "a class of your own goes in LEECH_CLASSPATH, or in --jars on Spark"),
          Map.entry("interference", "give it with --interference DB"),
          Map.entry("scale", "use --snr"),
          Map.entry("code", "name that file with --code"),
          Map.entry("code-header", "if that row is a heading, add --code-header"),
          Map.entry("encoding", "--encoding names another code page"),
          Map.entry("gain", "give a lower --gain"),
          Map.entry("gram", "if it is one, add --gram"),
          Map.entry("header", "if that row is a heading, add --header"),
          Map.entry("heap", "the launcher takes that in LEECH_JAVA_OPTS"),
          Map.entry(
              "lift",
              "give the size of its blocks with --lift Z, or to simulate a 5G code block its bits with -k K"),
          Map.entry("metric", "choose the rate with --metric"),
          Map.entry("partial", "complete the shards, or merge what there is with --partial"),
          Map.entry("positions", "see info --positions"),
          Map.entry("prime", "give it with -p"),
          Map.entry("redraw", "to keep its graph with new coefficients, add --redraw -p PRIME"),
          Map.entry("transpose", "if so, add --transpose"),
          Map.entry("x", "choose the scale with --x"));

  private Advice() {}

  public static String on(BadInputException refusal) {
    return on(
        new Note(
            refusal.getMessage(name -> (name.length() == 1 ? "-" : "--") + name),
            refusal.setting().orElse("")));
  }

  public static String on(Note note) {
    return note.setting().isEmpty()
        ? note.text()
        : note.text() + "; " + WORDS.getOrDefault(note.setting(), "see --" + note.setting());
  }
}
